"""Regularised averages that store no plans: shared, truncated and streamed kernels."""

import pickle
import tracemalloc
from dataclasses import replace
from unittest import mock

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse, special

import barycentra as bc
import paths
from barycentra._costs import gibbs
from barycentra._costs.matrices import held
from barycentra._problems import average
from barycentra._results.implied_plans import ImpliedPlans
from barycentra._runtime.native import kernels
from barycentra._solvers.entropic import point_kernel

KINDS = {
    "entropic": {},
    "debiased": {"debiased": True},
    "supervised": {"method": "supervised"},
    "priced": {"penalty": 0.01},
    "unbalanced": {"relaxation": (0.3, 2)},
}


def histograms(size=150, count=4, dimension=2, *, shared=True, empty=0.0, seed=0):
    """Bumps of unequal totals on a faint floor."""
    random = np.random.default_rng(seed)
    support, inputs = random.random((size, dimension)), []
    for t in range(count):
        points = support if shared else random.random((size - 7 * t, dimension))
        masses = 1e-4 + np.exp(-np.square(points - random.random(dimension)).sum(1) / 0.1)
        masses[1:] *= random.random(len(points) - 1) >= empty
        inputs.append(bc.Measure(points, masses * random.uniform(1, 1.5) / masses.sum()))
    return support, inputs


def unstored(inputs, *, entries=250, **options):
    """With room for so many entries per node."""
    with (
        paths.taken(),
        mock.patch.object(
            point_kernel,
            "size_switch",
            lambda usual, _=0: entries * (usual == point_kernel._STORED_PER_ATOM),
        ),
    ):
        result = bc.barycenter(inputs, **options)
    assert isinstance(vars(result)["plans"], ImpliedPlans)
    return result


def assert_same(result, stored, slack=1e-6):
    assert result.converged and stored.converged
    assert result.objective == pytest.approx(stored.objective, slack, abs=1e-9)
    assert np.abs(result.barycenter.masses - stored.barycenter.masses).sum() < slack
    for plan, truth in zip(result.plans, stored.plans, strict=True):
        assert np.abs(plan - truth).sum() < slack


def bregman(costs, masses, weights, reg, sweeps):
    """Iterative Bregman projections, with logarithms."""
    g = [np.zeros(len(b)) for b in masses]
    for _ in range(sweeps):
        logs = np.array([special.logsumexp(v - c / reg, 1) for v, c in zip(g, costs, strict=True)])
        center = weights @ logs
        g = [
            np.log(b) - special.logsumexp((center - own)[:, None] - c / reg, 0)
            for b, own, c in zip(masses, logs, costs, strict=True)
        ]
    return np.exp(center)


@pytest.mark.parametrize("shared", [True, False])
@pytest.mark.parametrize("entries", [0, 250])
def test_the_barycenter_is_that_of_plain_projections(shared, entries):
    support, inputs = histograms(70, 3, shared=shared)
    weights = np.array([0.2, 0.3, 0.5])
    result = unstored(inputs, entries=entries, weights=weights, support=support, reg=0.03)
    costs = [bc.Cost().matrix(support, m.points) for m in inputs]
    truth = bregman(costs, [m.masses / m.masses.sum() for m in inputs], weights, 0.03, 400)
    np.testing.assert_allclose(result.barycenter.masses, truth, 1e-6, 1e-11)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("form", "reg", "entries"),
    [
        ("points", 0.05, 250),
        ("points", 0.05, 0),
        ("points", 1e-3, 250),
        ("points", 1e-3, 0),
        ("matrix", 0.05, 250),
        ("matrix", 1e-3, 250),
        ("function", 0.05, 0),
        ("function", 3e-3, 250),
        ("own points", 0.05, 250),
        ("own points", 1e-3, 0),
        ("own function", 0.05, 0),
    ],
)
def test_every_kind_of_average_and_cost_agrees_with_stored_plans(kind, form, reg, entries):
    size = 24 if "function" in form else 90
    support, inputs = histograms(size, 3, shared="own" not in form, empty=0.3)
    cost = bc.Cost.from_function(bc.Cost().matrix) if "function" in form else bc.Cost()
    cost = cost.matrix(support, support) if form == "matrix" else cost
    stated = {"support": support, "cost": cost, "reg": reg, "weights": [1, 2, 4]}
    options = stated | KINDS[kind]
    result = unstored(inputs, entries=entries, **options)
    report = bc.verify(result, inputs, **stated)
    assert report, report
    assert "_made_plans" not in vars(result)
    if kind != "debiased":  # whose optimum is too flat to compare masses
        assert_same(result, bc.barycenter(inputs, **options))


@settings(max_examples=25)
@given(
    seed=st.integers(0, 10**6),
    count=st.integers(1, 12),
    cost=st.sampled_from([bc.Cost(), bc.Cost("cityblock", 1), bc.Cost(period=1)]),
    dimension=st.sampled_from([1, 3, 12]),
    reg=st.sampled_from([1, 0.02, 2e-3]),
    threads=st.sampled_from(paths.THREADS),
)
def test_any_count_of_inputs_and_threads(seed, count, cost, dimension, reg, threads):
    _, inputs = histograms(40 + seed % 50, count, dimension, empty=seed % 3 / 3, seed=seed)
    result = unstored(inputs, cost=cost, reg=reg, threads=threads)
    assert_same(result, bc.barycenter(inputs, cost=cost, reg=reg))


@pytest.mark.parametrize("count", [1, 4, 5, 13])
@pytest.mark.parametrize("shape", [(3, 5), (41, 31), (70, 577)])
def test_a_shared_kernel_multiplies_as_numpy_does(shape, count):
    random = np.random.default_rng(0)
    cost, v = random.random(shape), random.random((count, shape[1]))
    v[:, 1:] *= random.random((count, shape[1] - 1)) < 0.7
    places = np.flatnonzero(v)
    native = kernels.Kernels([held(cost)] * count, 2, places)
    tops = native.share(0.1)
    kernel, x = np.exp(-cost / 0.1 - tops[:, :1]), v.ravel()[places]
    np.testing.assert_allclose(native.times(x)[0], v @ kernel.T, 1e-12)
    both = [v @ kernel.T, v @ (kernel * cost).T]
    np.testing.assert_allclose(native.times(x, priced=True), both, 1e-12)
    sums, _, factors, _ = native.marginal(x, tops, 0.0, np.full(count, 1 / count), 0.0)
    np.testing.assert_allclose(sums, (factors.T @ kernel).ravel()[places], 1e-12)


@pytest.mark.parametrize("threads", [1, 16])
@pytest.mark.parametrize("switches", [0, paths.ALL_SWITCHES])
@pytest.mark.parametrize(("tail", "seed"), [("outlier", 0), ("cauchy", 1), ("cauchy", 3)])
def test_light_atoms_that_lie_far_out_get_their_mass(tail, seed, switches, threads):
    """Marginals and potentials together prove the optimum, and the checker computes both anew."""
    random = np.random.default_rng(seed)
    near, heavy = random.random((60, 2)), random.standard_cauchy((60, 2))
    points = np.r_[near, [[200, 0]]] if tail == "outlier" else heavy
    masses = 1e-4 + np.exp(-bc.Cost().matrix(points[:3], points) / 0.8)
    inputs = [bc.Measure(points, own) for own in masses]
    with paths.taken(switches):
        result = bc.barycenter(inputs, reg=0.1, threads=threads, max_iter=400)
    assert result.converged and bc.verify(result, inputs, reg=0.1)
    for plan, own in zip(result.plans, masses, strict=True):
        np.testing.assert_allclose(plan.sum(0), own / own.sum(), rtol=1e-3)


def test_inputs_get_their_own_kernels_where_a_shared_one_would_underflow():
    """Most pairs are near, but one input has to come from 40 away: exp(-1600 / 4 / reg)."""
    points = np.r_[np.linspace(0, 1, 80), 40][:, None]
    inputs = [bc.Measure(points, np.r_[np.ones(80), far]) for far in (0, 30)]
    assert_same(unstored(inputs, reg=0.3), bc.barycenter(inputs, reg=0.3))


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("max_iter", [0, 3, 12])
def test_a_stopped_run_has_the_plans_that_it_says(kind, max_iter):
    inputs = histograms(200)[1]
    result = unstored(inputs, reg=5e-4, max_iter=max_iter, **KINDS[kind])
    assert not bc.verify(result, inputs).failures
    costs = bc.Cost().matrix(inputs[0].points, inputs[0].points)
    paid = [(plan * costs).sum() for plan in result.plans]
    np.testing.assert_allclose(result.costs, paid, 1e-8, 1e-200)


@pytest.mark.parametrize("by_matrix", [False, True])
def test_plans_are_made_on_request_after_saving_too(by_matrix, tmp_path):
    support, inputs = histograms(300, 6)
    cost = bc.Cost().matrix(support, support) if by_matrix else bc.Cost()
    result, truth = unstored(inputs, cost=cost, reg=2e-4), bc.barycenter(inputs, reg=2e-4)
    result.save(tmp_path / "result.npz")
    assert (tmp_path / "result.npz").stat().st_size < 8 * 300**2 * (by_matrix + 0.3)
    assert bc.verify(bc.load(tmp_path / "result.npz"), inputs, cost=cost)
    copies = [bc.load(tmp_path / "result.npz"), pickle.loads(pickle.dumps(result))]
    if by_matrix:
        cost += 1
    with mock.patch.object(gibbs, "fits_in_memory", lambda size: False):
        assert all(map(sparse.issparse, result.plans))
    assert all(isinstance(plan, np.ndarray) for copy in copies for plan in copy.plans)
    for copy in (result, *copies):
        assert_same(copy, truth)


def test_a_result_is_refuted_if_its_plans_are_of_other_costs_or_potentials():
    support, inputs = histograms()
    result = unstored(inputs, reg=0.02)
    plans, (f, g) = vars(result)["plans"], result.potentials[0]
    forgeries = [
        {"plans": replace(plans, cost=bc.Cost(power=1))},
        {"plans": replace(plans, support=support + 0.1)},
        {"plans": replace(plans, clouds=[support[::-1]])},
        {"plans": ImpliedPlans(bc.Cost().matrix(support, support) + 1)},
        {"plans": plans, "potentials": [(f, g[::-1]), *result.potentials[1:]]},
        {"plans": plans, "costs": result.costs[::-1]},
    ]
    assert bc.verify(replace(result, plans=plans), inputs)
    for forgery in forgeries:
        assert bc.verify(replace(result, **forgery), inputs).failures
    assert bc.verify(result, inputs, reg=0.03).failures


def test_the_gate_computes_some_entries():
    inputs = histograms()[1]
    wrong = ImpliedPlans(bc.Cost(power=1), inputs[0].points, [inputs[0].points])
    with (
        mock.patch.object(average.AverageProblem, "implied_plans", lambda _: wrong),
        paths.taken(),
        pytest.warns(bc.SolverFaultWarning, match="row sums"),
    ):
        assert bc.verify(bc.barycenter(inputs, reg=0.02), inputs)


def test_inputs_on_the_same_points_need_no_matrix_each():
    inputs = histograms(1500, 8, 3, empty=0.2)[1]
    tracemalloc.start()
    result = bc.barycenter(inputs, reg=0.02)
    report = bc.verify(result, inputs)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.converged and report
    assert peak < 8 * 1500**2
