"""Mixtures of Gaussians, against POT and a linear program over all tuples."""

import itertools
from dataclasses import replace

import numpy as np
import ot
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize

import barycentra as bc
import paths


def mixtures(sizes, order, seed=0, rank=None):
    random = np.random.default_rng(seed)
    roots = [random.normal(size=(size, rank or order + 1, order)) for size in sizes]
    return [
        bc.GaussianMixture(
            0.1 + random.random(len(own)),
            random.normal(size=(len(own), order)),
            own.swapaxes(1, 2) @ own,
        )
        for own in roots
    ]


def over_all_tuples(inputs, weights):
    tuples, costs = np.array(list(itertools.product(*(range(len(m)) for m in inputs)))), []
    for picks in tuples:
        means = np.array([m.means[k] for m, k in zip(inputs, picks, strict=True)])
        matrices = np.array([m.covariances[k] for m, k in zip(inputs, picks, strict=True)])
        mean, matrix = ot.gaussian.bures_wasserstein_barycenter(means, matrices, weights, eps=1e-9)
        costs.append(
            weights @ (np.square(means - mean).sum(1) + np.trace(matrices, 0, 1, 2))
            - np.trace(matrix)
        )
    rows = np.vstack([own == np.unique(own)[:, None] for own in tuples.T])
    return optimize.linprog(costs, A_eq=rows, b_eq=np.concatenate([m.masses for m in inputs])).fun


def test_transport_and_its_map_agree_with_pot():
    a, b = mixtures([4, 6], 3)
    result, parts = (
        bc.transport(a, b),
        (a.means, b.means, a.covariances, b.covariances, a.masses, b.masses),
    )
    assert result.value == pytest.approx(ot.gmm.gmm_ot_loss(*parts), rel=1e-9)
    assert result.status == "optimal" and bc.verify(result, a, b)
    np.testing.assert_allclose(result.plan.toarray(), ot.gmm.gmm_ot_plan(*parts), atol=1e-12)
    points = np.random.default_rng(0).normal(size=(9, 3))
    np.testing.assert_allclose(
        result.map(points), ot.gmm.gmm_ot_apply_map(points, *parts), atol=1e-6
    )
    assert bc.transport(a, result.interpolate(0.5)).value == pytest.approx(result.value / 4)
    assert bc.pairwise_costs([a, b, a])[0].tolist() == pytest.approx(
        [0, result.value, 0], abs=1e-20
    )
    assert not hasattr(result, "matrix")


def test_the_cost_bounds_that_of_the_distributions_from_above():
    a, b = mixtures([3, 2], 1)
    x = np.linspace(-20, 20, 4001)

    def sampled(mixture):
        variances = mixture.covariances[:, 0]
        bumps = np.exp(-np.square(x - mixture.means) / (2 * variances)) / np.sqrt(variances)
        return bc.Measure(x, mixture.masses @ bumps)

    assert 0 < bc.transport(sampled(a), sampled(b), normalize=True).value < bc.transport(a, b).value


def test_components_without_width_are_points():
    random = np.random.default_rng(0)
    clouds = [bc.Measure(random.random((n, 2)), random.random(n)) for n in (4, 5, 3)]
    inputs = [bc.GaussianMixture(c.masses, c.points, np.zeros((len(c), 2, 2))) for c in clouds]
    assert bc.barycenter(inputs).value == pytest.approx(bc.barycenter(clouds).value, rel=1e-7)
    expected = bc.transport(*clouds[:2], normalize=True).map(clouds[0].points)
    np.testing.assert_allclose(bc.transport(*inputs[:2]).map(clouds[0].points), expected)


@pytest.mark.parametrize("threads", paths.THREADS)
def test_barycenter_is_the_best_over_all_tuples(threads):
    inputs, weights = mixtures([3, 4, 1, 3], 3), np.array([0.1, 0.2, 0.3, 0.4])
    best = over_all_tuples(inputs, weights)
    with paths.taken(0):
        result = bc.barycenter(inputs, weights, threads=threads)
    assert result.status == "optimal" and result.value == pytest.approx(best, rel=1e-7)
    assert bc.verify(result, inputs, weights) and len(result.barycenter) <= 11 - 4 + 1
    with paths.taken():
        local = bc.barycenter(inputs, weights, threads=threads)
    assert local.status == "converged" and bc.verify(local, inputs, weights)
    assert 0.7 * best < local.lower_bound < best < local.value * (1 + 1e-7) < 1.02 * best


@pytest.mark.parametrize("groups", [None, list("abb")])
def test_ball_center_costs_what_the_barycenter_with_its_weights_does(groups):
    inputs = mixtures([3, 2, 3], 2)
    result = bc.ball_center(inputs, groups=groups)
    assert result.status == "optimal" and bc.verify(result, inputs, groups=groups)
    assert result.value == pytest.approx(over_all_tuples(inputs, result.weights), rel=1e-7)
    costs = [bc.transport(result.barycenter, own).value for own in inputs]
    assert result.costs == pytest.approx(costs, rel=1e-6) and len(result.barycenter) <= 8
    with paths.taken():
        local = bc.ball_center(inputs, groups=groups)
    assert local.lower_bound <= result.value <= local.value * (1 + 1e-7) < 1.05 * result.value
    assert bc.verify(local, inputs, groups=groups)


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.lists(st.integers(1, 5), min_size=1, max_size=4), st.integers(1, 4), st.integers(1, 5))
def test_any_mixtures_end_with_a_proof(sizes, order, rank):
    inputs, weights = mixtures(sizes, order, sum(sizes), rank), np.arange(len(sizes)) != 1
    mean, center = bc.barycenter(inputs, weights), bc.ball_center(inputs)
    assert mean.status == center.status == "optimal"
    assert bc.verify(mean, inputs, weights) and bc.verify(center, inputs)


def test_many_gaussians_beside_mixtures_with_an_empty_component():
    a, b, *singles = mixtures([3, 3] + [1] * 70, 2)
    inputs = [bc.Gaussian(own.means[0], own.covariances[0]) for own in singles]
    inputs += [a, bc.GaussianMixture([1, 0, 1], b.means, b.covariances)]
    result = bc.barycenter(inputs)
    assert result.status == "optimal" and bc.verify(result, inputs)
    assert isinstance(result.barycenter, bc.GaussianMixture) and result.plans[-1][:, [1]].sum() == 0


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
@pytest.mark.parametrize("limit", [{"time_limit": 0}, {"max_iter": 1}, {"max_iter": 3}])
def test_bounds_hold_after_an_early_stop(limit):
    inputs = mixtures([4, 4, 4], 2)
    stopped, best = bc.ball_center(inputs, **limit), bc.ball_center(inputs).value
    assert stopped.status in limit and stopped.lower_bound <= best <= stopped.upper_bound
    assert bc.verify(stopped, inputs)


def test_a_forged_proof_fails():
    inputs = mixtures([3, 3, 3], 3)
    result = bc.barycenter(inputs)
    proof = result._proof
    for forged in (
        replace(proof, tuples=proof.tuples[:1], stretches=proof.stretches[:1]),
        replace(proof, potentials=[2 * g for g in proof.potentials]),
        replace(proof, potentials=None),
    ):
        assert not bc.verify(replace(result, _proof=forged), inputs)
