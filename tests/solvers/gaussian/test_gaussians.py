"""Single Gaussians, against closed forms, POT and a general optimiser."""

import pickle
from dataclasses import replace

import numpy as np
import ot
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.figure import Figure
from scipy import linalg, optimize

import barycentra as bc
import paths


def gaussians(count, order, rank=None, seed=0, units=1.0):
    random = np.random.default_rng(seed)
    roots = random.normal(size=(count, rank or order + 2, order)) * units
    return [bc.Gaussian(random.normal(size=order) * units, root.T @ root) for root in roots]


def by_traces(a, b):
    root = linalg.sqrtm(a.covariance)
    cross = np.trace(linalg.sqrtm(root @ b.covariance @ root)).real
    return np.square(a.mean - b.mean).sum() + np.trace(a.covariance + b.covariance) - 2 * cross


@pytest.mark.parametrize("order", [1, 2, 3, 7, 24, 65])
def test_transport_has_the_cost_and_the_map_of_the_formula(order):
    a, b = gaussians(2, order)
    result = bc.transport(a, b)
    assert result.value == pytest.approx(by_traces(a, b), rel=1e-10)
    assert result.lower_bound == result.upper_bound and bc.verify(result, a, b)
    matrix, shift = ot.gaussian.bures_wasserstein_mapping(
        a.mean, b.mean, a.covariance, b.covariance
    )
    points = np.random.default_rng(1).normal(size=(5, order))
    np.testing.assert_allclose(result.map(points), points @ matrix + shift, atol=1e-6)
    np.testing.assert_allclose(points @ result.matrix + result.shift, result.map(points), atol=1e-9)
    third = result.interpolate(1 / 3)
    costs = [bc.transport(third, end).value for end in (a, b)]
    assert costs == pytest.approx([result.value / 9, 4 * result.value / 9], rel=1e-10)


def test_singular_sources_move_by_their_mean_partner():
    line, plane = bc.Gaussian(0, [[1, 0], [0, 0]]), bc.Gaussian(0, [[4, 2], [2, 10]])
    spreading = bc.transport(line, plane)
    assert spreading.value == pytest.approx(1 + 14 - 2 * 2)
    np.testing.assert_allclose(spreading.map([[1, 0]]), [[2, 1]])
    np.testing.assert_allclose(spreading.interpolate(1).covariance, plane.covariance)
    across = bc.transport(line, bc.Gaussian(1, [[0, 0], [0, 9]]))
    assert across.value == pytest.approx(12) and across.map([[5, 0]]).tolist() == [[1, 1]]
    assert bc.transport(bc.Gaussian(0, 0), bc.Gaussian(2, 0)).value == 4


def test_a_small_cost_is_not_lost_beside_large_traces():
    (a,) = gaussians(1, 6)
    b = bc.Gaussian(a.mean, (1 + 1e-7) ** 2 * a.covariance)
    assert bc.transport(a, b).value == pytest.approx(1e-14 * np.trace(a.covariance), rel=1e-6)
    assert bc.barycenter([a, a, a]).status == bc.ball_center([a, a, a]).status == "optimal"


@pytest.mark.parametrize("threads", paths.THREADS)
@pytest.mark.parametrize("switches", [0, paths.ALL_SWITCHES])
def test_barycenter_agrees_with_pot_on_every_path(switches, threads):
    inputs, weights = gaussians(37, 9), np.arange(37) / 666
    means, covariances = (np.array([vars(g)[k] for g in inputs]) for k in ("mean", "covariance"))
    mean, covariance = ot.gaussian.bures_wasserstein_barycenter(
        means, covariances, weights, eps=1e-12
    )
    with paths.taken(switches):
        result = bc.barycenter(inputs, weights, threads=threads, tol=1e-12)
    assert result.status == "optimal" and bc.verify(result, inputs, weights, tol=1e-12)
    np.testing.assert_allclose(result.barycenter.covariance, covariance, atol=1e-5)
    np.testing.assert_allclose(result.barycenter.mean, mean)
    costs = [by_traces(result.barycenter, own) for own in inputs]
    np.testing.assert_allclose(result.costs, costs, rtol=1e-10)


@pytest.mark.parametrize("order", [5, 70])
def test_axes_in_any_units_are_each_accurate(order):
    """A block on a far smaller scale does not disturb the other, and is a problem of its own."""
    large, small = gaussians(6, order - 3), gaussians(6, 3, seed=1)
    inputs = [
        bc.Gaussian(
            np.r_[b.mean, 1e9 * a.mean],
            linalg.block_diag(1e-12 * b.covariance, 1e12 * a.covariance),
        )
        for a, b in zip(large, small, strict=True)
    ]
    found = bc.barycenter(inputs).barycenter.covariance
    for block, own in ((1e12 * found[:3, :3], small), (1e-12 * found[3:, 3:], large)):
        expected = bc.barycenter(own, tol=1e-13).barycenter.covariance
        np.testing.assert_allclose(block, expected, atol=3e-4 * expected.max())


def test_the_map_between_correlated_axes_in_any_units_gives_each_covariance():
    units = np.array([1e-8, 1e8, 1, 1e-4, 1e4])
    a, b = gaussians(2, 5, units=units)
    matrix = bc.transport(a, b).matrix
    errors = (matrix @ a.covariance @ matrix - b.covariance) / np.outer(units, units)
    assert np.abs(errors).max() < 1e-10


def test_commuting_covariances_average_their_deviations():
    random = np.random.default_rng(0)
    axes, deviations = np.linalg.qr(random.normal(size=(8, 8)))[0], random.random((5, 8))
    deviations[deviations < 0.3] = deviations[:, 0] = 0
    result = bc.barycenter([bc.Gaussian(0, axes * own**2 @ axes.T) for own in deviations])
    assert result.value == pytest.approx(deviations.var(0).sum(), rel=1e-8)
    expected = axes * deviations.mean(0) ** 2 @ axes.T
    np.testing.assert_allclose(result.barycenter.covariance, expected, atol=1e-4)


@pytest.mark.parametrize("groups", [None, list("aabbcc")])
def test_ball_center_agrees_with_a_general_optimiser(groups):
    inputs, members = gaussians(6, 2), np.unique(groups or range(6), return_inverse=True)[1]

    def slack(x):
        root = np.array([x[3:5], [0, x[5]]])
        costs = [by_traces(bc.Gaussian(x[1:3], root.T @ root), own) for own in inputs]
        return x[0] - np.bincount(members, costs) / np.bincount(members)

    rule = {"type": "ineq", "fun": slack}
    best = optimize.minimize(lambda x: x[0], [30, 0, 0, 2, 0, 2], constraints=rule, tol=1e-10)
    result = bc.ball_center(inputs, groups=groups)
    assert result.status == "optimal" and result.value == pytest.approx(best.fun, rel=1e-7)
    assert bc.verify(result, inputs, groups=groups)
    assert bc.barycenter(inputs, result.weights).value == pytest.approx(result.value, rel=1e-7)


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.integers(1, 9), st.integers(1, 12), st.integers(1, 14), st.integers(0, 6), st.integers(0))
def test_singular_and_badly_scaled_inputs_end_with_a_proof(count, order, rank, decades, seed):
    units = 10 ** np.random.default_rng(seed).uniform(-decades, decades, order)
    inputs = gaussians(count, order, rank, seed, units)
    mean, center = bc.barycenter(inputs), bc.ball_center(inputs)
    assert mean.status == center.status == "optimal"
    assert bc.verify(mean, inputs) and bc.verify(center, inputs)
    assert mean.lower_bound <= center.value * (1 + 1e-12)
    assert center.lower_bound <= mean.costs.max() * (1 + 1e-12)


def test_many_inputs_of_low_rank():
    inputs = gaussians(100, 16, rank=3)
    result = bc.barycenter(inputs)
    assert result.status == "optimal" and bc.verify(result, inputs)


def test_pairwise_costs():
    inputs = gaussians(7, 3)
    expected = [[by_traces(a, b) for b in inputs] for a in inputs]
    np.testing.assert_allclose(bc.pairwise_costs(inputs), expected, atol=1e-10)


def test_names_are_matched():
    a, b = gaussians(2, 3)
    names, order = list("xyz"), list("zxy")
    first, second = (
        (pd.Series(g.mean, names), pd.DataFrame(g.covariance, names, names)) for g in (a, b)
    )
    inputs = [
        bc.Gaussian(first[0], first[1].loc[order, order[::-1]]),
        bc.Gaussian(second[0][order], second[1]),
    ]
    found, expected = bc.barycenter(inputs).barycenter, bc.barycenter([a, b]).barycenter
    np.testing.assert_allclose(found.covariance, expected.covariance)
    assert found.columns.tolist() == names
    moved = bc.transport(*inputs).map(pd.DataFrame([a.mean], columns=names)[order])
    np.testing.assert_allclose(moved[0], second[0][order])


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: bc.Gaussian(0, [[1, 2], [2, 1]]), "covariance has the eigenvalue -1"),
        (lambda: bc.Gaussian(0, [[1e8, 0], [0, -1e-4]]), "positive semidefinite"),
        (lambda: bc.Gaussian(0, [[0, 1], [1, 5]]), "positive semidefinite"),
        (lambda: bc.Gaussian(0, -1), "positive semidefinite"),
        (lambda: bc.Gaussian(0, [[1, 0.5], [0.4, 1]]), r"covariance\[0, 1\] is 0.5.*symmetric"),
        (lambda: bc.Gaussian(0, [[1, 0], [0, np.nan]]), r"covariance\[1, 1\] is nan"),
        (lambda: bc.Gaussian([np.inf], 1), r"mean\[0\] is inf"),
        (lambda: bc.Gaussian([0, 0, 0], np.eye(2)), "mean has shape"),
        (lambda: bc.Gaussian([0, 0], [1, 1]), "square"),
        (lambda: bc.GaussianMixture([1, 1, 1], [0, 1, 2], [1, 1, -1]), r"covariances\[2\]"),
        (lambda: bc.GaussianMixture([1, 1], np.eye(2), np.eye(2)), "covariances has shape"),
        (lambda: bc.GaussianMixture([1, -1], [0, 1], [1, 1]), r"masses\[1\]"),
        (lambda: bc.barycenter([*gaussians(1, 2), *gaussians(1, 3)]), r"inputs\[1\] is in 3"),
        (lambda: bc.barycenter([bc.Gaussian(0, 1), bc.Measure([0])]), r"inputs\[1\] is a Measure"),
        (lambda: bc.barycenter(bc.Gaussian(0, 1)), "list"),
        (lambda: bc.barycenter(gaussians(2, 2), reg=1), "does not take reg"),
        (lambda: bc.barycenter(gaussians(2, 2), method="free"), "not take Gaussians"),
        (lambda: bc.transport(*gaussians(2, 2), cost=bc.Cost(power=1)), "does not take cost"),
        (lambda: bc.pairwise_costs(gaussians(2, 2), cost=bc.Cost(power=1)), "cost"),
        (lambda: bc.Transport().solve(*gaussians(2, 2)), "source is a Gaussian"),
    ],
)
def test_bad_input_is_named(make, words):
    with pytest.raises(bc.InputError, match=words):
        make()


@pytest.mark.parametrize("dtype", [np.float64, np.float32])
def test_rounding_does_not_make_a_covariance_indefinite(dtype):
    samples = np.random.default_rng(0).normal(size=(4, 30)).astype(dtype)
    matrix = samples.T @ samples
    matrix[0, 1] = np.nextafter(matrix[0, 1], 0)
    cost = bc.transport(bc.Gaussian(0, matrix), bc.Gaussian(0, 0 * matrix)).value
    assert cost == pytest.approx(np.trace(matrix), rel=1e-6)
    assert bc.Gaussian(0, [[1, 1e-17], [1e-17, -1e-17]]).covariance[0, 0] == 1


def test_forged_results_fail():
    inputs = gaussians(4, 3)
    result, others = bc.barycenter(inputs), gaussians(4, 3, seed=1)
    assert not bc.verify(result, others) and not bc.verify(result, inputs, [1, 2, 3, 4])
    assert not bc.verify(replace(result, barycenter=inputs[0]), inputs)
    assert not bc.verify(bc.transport(*inputs[:2]), *others[:2])
    for factor in (2, -1):
        proof = replace(result._proof, stretches=result._proof.stretches * [1, 1, factor])
        assert not bc.verify(replace(result, _proof=proof), inputs)


@pytest.mark.parametrize("order", [1, 3])
def test_results_save_pickle_and_plot(order, tmp_path):
    inputs = gaussians(3, order)
    bc.write(tmp_path / "r.npz", result := bc.ball_center(inputs))
    for back in (bc.load(tmp_path / "r.npz"), pickle.loads(pickle.dumps(result))):
        assert bc.verify(back, inputs) and not back.barycenter.covariance.flags.writeable
    first, second, third = Figure().subplots(3)
    assert len(bc.plot.barycenter(inputs, result, ax=first).lines) == 4
    assert len(bc.plot.plan(bc.transport(*inputs[:2]), ax=second).lines) == 5
    x = bc.plot.masses(inputs[0], ax=third).lines[0].get_xdata()
    deviations = 4 if order == 1 else 1
    assert np.ptp(x) == pytest.approx(2 * deviations * inputs[0].covariance[0, 0] ** 0.5, rel=1e-3)
