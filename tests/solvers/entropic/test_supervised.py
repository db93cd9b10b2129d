import numpy as np
import ot
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse
from scipy.special import logsumexp, xlogy

import awkward
import barycentra as bc
import truth

inf = np.inf
any_reg = pytest.mark.parametrize("reg", [0, 1e-6, 1e-2, 1, 100])


def dense(plan):
    return plan.toarray() if sparse.issparse(plan) else plan


def problem(seed):
    random = np.random.default_rng(seed)
    rows, columns = random.integers(1, 16, 2)
    [cost] = awkward.cost_matrices(random, rows, [columns])
    cost[random.random(cost.shape) < random.choice([0, 0.5, 0.8])] = inf
    return (
        cost,
        awkward.masses(random, rows),
        random.choice([1, 1, 0.4, 3]) * awkward.masses(random, columns),
    )


@pytest.mark.parametrize("seed", range(80))
def test_awkward_transport_matches_highs(seed):
    cost, a, b = problem(seed)
    penalty = "auto" if seed % 4 else 0.37
    moved, value = truth.supervised_answer([cost], [b], source=a, price=None if seed % 4 else 0.74)
    for reg, tolerance in ((0, 1e-7), (1e-6, 1e-4)):
        result = bc.SupervisedTransport(reg, penalty).solve(a, b, cost=cost)
        plan = dense(result.plan)
        assert (result.transported, result.value) == pytest.approx((moved, value), abs=tolerance)
        assert plan.min() >= 0 and not plan[cost == inf].any()
        np.testing.assert_allclose(plan.sum(1) + result.blocked_source, a, atol=1e-12)
        np.testing.assert_allclose(plan.sum(0) + result.blocked_target, b, atol=1e-12)
        assert reg or result.lower_bound <= result.value <= result.lower_bound + 1e-9


def plain_sweeps(cost, a, b, reg, penalty):
    """The paper's iteration, in the log domain."""
    g = np.zeros(len(b))
    for _ in range(3000):
        f = np.minimum(penalty, reg * (np.log(a) - logsumexp((g - cost) / reg, axis=1)))
        g = np.minimum(penalty, reg * (np.log(b) - logsumexp((f[:, None] - cost) / reg, axis=0)))
    return np.exp((f[:, None] + g - cost) / reg)


@pytest.mark.parametrize("penalty", [0, 0.2, 1])
def test_finite_penalty_matches_the_papers_iteration(penalty):
    random = np.random.default_rng(0)
    cost = np.where(random.random((7, 9)) < 0.4, random.random((7, 9)), inf)
    a, b = 5 * random.random(7), 3 * random.random(9)
    result = bc.SupervisedTransport(0.1, penalty).solve(a, b, cost=cost)
    plan = plain_sweeps(cost, a, b, 0.1, penalty)
    np.testing.assert_allclose(result.plan, plan, atol=1e-6)
    blocked, entropy = a.sum() + b.sum() - 2 * plan.sum(), (xlogy(plan, plan) - plan).sum()
    assert result.objective == pytest.approx(
        truth.plan_cost(plan, cost) + penalty * blocked + 0.1 * entropy
    )


@given(st.integers(0, 10**4), st.sampled_from([1e-9, 1e9]), st.sampled_from([0, 0.05]))
def test_auto_scales_with_the_masses_and_reports_a_sufficient_penalty(seed, scale, reg):
    cost, a, b = problem(seed)
    first = bc.SupervisedTransport(reg).solve(a, b, cost=cost)
    scaled = bc.SupervisedTransport(reg).solve(scale * a, scale * b, cost=cost)
    assert (scaled.value / scale, scaled.transported / scale) == pytest.approx(
        (first.value, first.transported), abs=1e-6
    )
    if reg:
        np.testing.assert_allclose(scaled.plan / scale, first.plan, atol=1e-6)
        again = bc.SupervisedTransport(reg, first.penalty).solve(a, b, cost=cost)
        np.testing.assert_allclose(again.plan, first.plan, atol=1e-6)


@pytest.mark.parametrize(
    ("cutoff", "moved", "value"),
    [
        (50, 0.0203518, 0.000826354),
        (70, 0.0845595, 0.00886370),
        (100, 0.4865376, 0.1121787),
        (110, 0.7301169, 0.2073980),
    ],
)
@pytest.mark.parametrize("reg", [0, 0.01])
def test_two_bumps_under_a_cutoff(cutoff, moved, value, reg):
    cells = np.arange(200)
    a, b = (truth.unit(np.exp(-((cells / 200 - c) ** 2) / 0.01) + 0.001) for c in (0.2, 0.8))
    result = bc.transport(bc.Measure(cells, a), bc.Measure(cells, b), cutoff=cutoff, reg=reg)
    assert (result.transported, result.value / 200**2) == pytest.approx((moved, value), rel=2e-6)
    assert sparse.issparse(result.plan)


@pytest.mark.parametrize("reg", [0.1, 0.003])
def test_without_forbidden_pairs_it_is_sinkhorn(reg):
    random = np.random.default_rng(1)
    cost, (a, b) = truth.squared(*random.random((2, 150, 2))), random.dirichlet(np.ones(150), 2)
    expected = ot.sinkhorn(a, b, cost, reg, method="sinkhorn_log", numItermax=10**5, stopThr=1e-11)
    result = bc.SupervisedTransport(reg).solve(a, b, cost=cost)
    assert np.abs(result.plan - expected).sum() < 1e-7
    u, v = result.potentials
    np.testing.assert_allclose(np.exp((u[:, None] + v - cost) / reg), expected, atol=1e-8)
    assert bc.SupervisedTransport(reg).solve(a, b, cost=cost, warm_start=result).iterations <= 1


@any_reg
def test_small_cases(reg):
    solver = bc.SupervisedTransport(reg)
    result = solver.solve(bc.Measure([0, 1, 2], [0.5, 0, 0.5]), bc.Measure([0, 1, 2], [0, 1, 0]))
    np.testing.assert_allclose(dense(result.plan), [[0, 0.5, 0], [0, 0, 0], [0, 0.5, 0]], atol=1e-8)
    result = solver.solve([0.6, 0.4], [0.3, 0.7], cost=[[0, 1], [inf, 0]])
    np.testing.assert_allclose(dense(result.plan), [[0.3, 0.3], [0, 0.4]], atol=1e-7)
    assert result.value == pytest.approx(0.3, abs=1e-7)
    result = solver.solve([1, 2], [3], cost=[[inf], [inf]])
    assert (result.transported, result.value, result.converged) == (0, 0, True)
    assert (result.blocked_source.tolist(), result.blocked_target.tolist()) == ([1, 2], [3])


@pytest.mark.parametrize("reg", [0, 1e-3])
@pytest.mark.parametrize("huge", [1e20, inf])
def test_one_huge_cost(huge, reg):
    cost = [[8, 6, 5, huge], [3, 1, 1, 1], [2, 8, 6, 9], [5, 6, 9, 7]]
    assert bc.SupervisedTransport(reg).solve(
        [0.25] * 4, [0.25] * 4, cost=cost
    ).value == pytest.approx(3.5)


def test_underflow_forbids_nothing():
    result = bc.SupervisedTransport(1e-4).solve(bc.Measure([0, 1]), bc.Measure([1, 100]))
    assert (result.transported, result.value) == pytest.approx((1, (1 + 99**2) / 2))


@pytest.mark.parametrize("reg", [0, 0.01])
def test_long_line_in_linear_memory(reg):
    line = bc.Measure(np.arange(100_000))
    result = bc.transport(line, line, cutoff=1, reg=reg)
    assert result.value < 1e-12 and result.transported == pytest.approx(1)


@pytest.mark.parametrize("metric", ["euclidean", "cityblock", "chebyshev", "haversine"])
def test_cutoff_is_a_distance_in_the_costs_metric(metric):
    x, y = np.random.default_rng(2).uniform(-60, 60, (2, 30, 2))
    distances = bc.Cost(metric, 1).matrix(x, y)
    cutoff = np.sort(distances, None)[60]
    cost = np.where(distances <= cutoff, distances**3, inf)
    result = bc.transport(bc.Measure(x), bc.Measure(y), cost=bc.Cost(metric, 3), cutoff=cutoff)
    uniform = np.full(30, 1 / 30)
    assert (result.transported, result.value) == pytest.approx(
        truth.supervised_answer([cost], [uniform], source=uniform)
    )


def test_cutoff_on_points_beside_a_cost_matrix():
    ends, cost = bc.Measure([0, 1, 9]), np.array([[5.0, 1, 0], [1, 5, 0], [0, 0, 7]])
    for form, value in ((cost, 3), (sparse.csr_array(cost * [1, 1, 0]), 2 / 3)):
        assert bc.transport(ends, ends, cost=form, cutoff=2).value == pytest.approx(value)
    with pytest.raises(bc.InputError, match="need points"):
        bc.SupervisedTransport().solve([1], [1], cost=[[1]], cutoff=1)


def test_plans_map_new_points():
    result = bc.transport(bc.Measure([0, 10], [1, 1]), bc.Measure([2, 50], [0.5, 1]), cutoff=3)
    np.testing.assert_allclose(result.map([0.1, 9]), [1.1, 9])  # half of the first atom moves by 2


@pytest.mark.parametrize("seed", range(30))
def test_awkward_barycenters_match_highs(seed):
    random, costs, masses = awkward.fixed_support_problem(seed, 7)
    masses = [b * random.uniform(0.5, 2) for b in masses]
    weights, penalty = truth.unit(random.random(len(costs)) + 0.1), "auto" if seed % 3 else 0.4137
    expected = truth.supervised_answer(
        costs, masses, weights, price=None if seed % 3 else 0.4137 * len(costs)
    )
    for reg, tolerance in ((0, 1e-7), (1e-4, 2e-3)):
        result = bc.SupervisedBarycenter(reg, penalty).solve(masses, weights, cost=costs)
        assert (result.transported, result.value) == pytest.approx(expected, abs=tolerance)
        for plan, b, blocked in zip(result.plans, masses, result.blocked, strict=True):
            np.testing.assert_allclose(plan.sum(1), result.barycenter.masses, atol=1e-8)
            np.testing.assert_allclose(plan.sum(0) + blocked, b, atol=1e-6)


@pytest.mark.parametrize("reg", [0, 1])
@pytest.mark.parametrize("weights", [(1, 1), (0.1, 0.9), (0, 1)])
def test_uniform_blocks_can_only_meet_in_the_middle(weights, reg):
    cells = np.arange(51)
    inputs = [bc.Measure(cells, abs(cells - c) <= 5) for c in (10, 40)]
    result = bc.barycenter(inputs, weights, cutoff=15, reg=reg)
    np.testing.assert_allclose(result.barycenter.masses, abs(cells - 25) <= 5, atol=1e-4)
    np.testing.assert_allclose(result.costs, 11 * 15**2, rtol=1e-5)


@pytest.mark.parametrize("reg", [0, 0.05])
def test_the_barycenter_takes_the_shape_of_the_input_without_weight(reg):
    rising, cells = np.arange(1.0, 11), np.arange(50)
    inputs = [bc.Measure(cells[5:15], rising), bc.Measure(cells[35:45], rising[::-1])]
    for weights, shape in (((1, 0), rising[::-1]), ((0, 1), rising)):
        result = bc.SupervisedBarycenter(reg).solve(inputs, weights, support=cells, cutoff=15)
        np.testing.assert_allclose(result.barycenter.masses[20:30], shape, atol=1e-3)


@pytest.mark.parametrize("reg", [0, 1])
def test_inputs_out_of_reach_give_an_empty_barycenter(reg, tmp_path):
    result = bc.barycenter([bc.Measure([0]), bc.Measure([9], [2])], cutoff=1, reg=reg)
    result.save(tmp_path / "r")
    assert not bc.load(tmp_path / "r").barycenter.masses.any()
    assert [part.tolist() for part in result.blocked] == [[1], [2]]
