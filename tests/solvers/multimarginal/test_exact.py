import numpy as np
import pytest
from scipy.stats import special_ortho_group

import awkward
import barycentra as bc
import paths
import truth
from barycentra._runtime.native import kernels
from barycentra._solvers.hub import PointSets

STRATEGIES = ["auto", "one", "best", "all", "dantzig-wolfe"]


def random_inputs(count, atoms, dimension, seed=0):
    random = np.random.default_rng(seed)
    return [
        bc.Measure(random.random((atoms, dimension)), truth.unit(random.random(atoms)))
        for _ in range(count)
    ]


def check_plans(result, inputs):
    center = result.barycenter
    assert len(center) <= sum(map(len, inputs)) - len(inputs) + 1
    behind = [
        measure.points[picks] for measure, picks in zip(inputs, result.indices.T, strict=True)
    ]
    np.testing.assert_allclose(center.points, np.tensordot(result.weights, behind, 1), atol=1e-12)
    for measure, plan, cost in zip(inputs, result.plans, result.costs, strict=True):
        assert (np.diff(plan.indptr) == 1).all()
        matrix = truth.squared(center.points, measure.points)
        np.testing.assert_allclose(plan.sum(0), truth.unit(measure.masses), atol=1e-9)
        assert truth.plan_cost(plan, matrix) == pytest.approx(cost, abs=1e-12)


@pytest.mark.parametrize("strategy", STRATEGIES)
@pytest.mark.parametrize("seed", range(30))
def test_awkward_problems_match_the_full_program(seed, strategy):
    clouds, masses, weights = awkward.point_sets(seed)
    inputs = [bc.Measure(*pair) for pair in zip(clouds, masses, strict=True)]
    result = bc.ExactBarycenter(strategy).solve(inputs, weights)
    assert result.value == pytest.approx(
        truth.multimarginal_value(clouds, masses, weights), abs=1e-7
    )
    check_plans(result, inputs)
    occupied = np.ix_(*[np.flatnonzero(a) for a in masses])
    sums = sum(duals[at] for duals, at in zip(result.potentials, occupied, strict=True))
    assert (sums <= truth.tuple_costs(clouds, weights)[occupied] + 1e-12).all()
    bound = sum(duals @ a for duals, a in zip(result.potentials, masses, strict=True))
    assert result.lower_bound == pytest.approx(bound, abs=1e-9)


def test_known_answer_on_a_line():
    result = bc.barycenter([bc.Measure([0, 2]), bc.Measure([0, 3, 6])])
    np.testing.assert_allclose(result.barycenter.points[:, 0], [0, 1.5, 2.5, 4], atol=1e-14)
    np.testing.assert_allclose(result.barycenter.masses, np.array([2, 1, 1, 2]) / 6)
    assert (result.value, result.method) == (pytest.approx(1.75), "sorting")


@pytest.mark.parametrize(("count", "atoms", "dimension"), [(8, 25, 2), (6, 15, 3), (5, 9, 12)])
def test_rescored_and_invariant(count, atoms, dimension):
    inputs = random_inputs(count, atoms, dimension)
    result = bc.ExactBarycenter().solve(inputs)
    check_plans(result, inputs)
    rescored = np.mean([bc.transport(result.barycenter, measure).value for measure in inputs])
    assert rescored == pytest.approx(result.value, rel=1e-7)
    assert result.value <= bc.FreeSupportBarycenter(tol=1e-2).solve(inputs).value
    turn = special_ortho_group.rvs(dimension, random_state=0)
    moved = [bc.Measure(1e-6 * (m.points @ turn + 1e4), m.masses) for m in inputs]
    assert bc.ExactBarycenter().solve(moved).value == pytest.approx(
        1e-12 * result.value, rel=1e-7, abs=0
    )


@pytest.mark.parametrize("strategy", STRATEGIES)
@pytest.mark.parametrize("iterations", [0, 1, 2])
def test_an_early_stop_leaves_a_feasible_barycenter(strategy, iterations):
    inputs = random_inputs(4, 7, 2)
    optimum = truth.multimarginal_value(
        [m.points for m in inputs], [m.masses for m in inputs], [1] * 4
    )
    with pytest.warns(bc.ConvergenceWarning, match="max_iter"):
        result = bc.ExactBarycenter(strategy, max_iter=iterations).solve(inputs)
    check_plans(result, inputs)
    assert all(
        r.lower_bound - 1e-12 <= optimum <= r.upper_bound + 1e-12 for r in [*result.history, result]
    )


@pytest.mark.parametrize("dimension", [4, 5])
def test_boxes_and_sets_agree_where_both_serve(dimension):
    clouds = list(np.random.default_rng(0).normal(size=(4, 6, dimension)))
    sets, by_sets = (
        PointSets.reduced(clouds, np.full(4, 0.25))[0],
        bc.ExactBarycenter().solve(clouds),
    )
    assert not sets.suits_boxes
    with paths.taken():
        assert kernels.suits_boxes(dimension, sets.sizes)
        by_boxes = bc.ExactBarycenter().solve(clouds)
    assert bc.verify(by_sets, clouds) and by_boxes.value == pytest.approx(by_sets.value, rel=1e-7)


def test_a_chosen_pair():
    inputs = random_inputs(4, 4, 2)
    result = bc.ExactBarycenter("dantzig-wolfe", pair=(3, 1)).solve(inputs)
    assert result.value == pytest.approx(bc.ExactBarycenter().solve(inputs).value)
    with pytest.raises(bc.InputError, match="pair"):
        bc.ExactBarycenter("dantzig-wolfe", pair=(0, 7)).solve(inputs)


def test_a_scan_that_could_not_finish_is_refused():
    with pytest.raises(bc.InputError, match=r"1e30 tuples.*'auto'"):
        bc.ExactBarycenter("best").solve(random_inputs(30, 10, 2))


@pytest.mark.parametrize("dimension", [1, 2, 3, 5, 8])
def test_pricing_matches_brute_force(dimension):
    random, sizes = np.random.default_rng(dimension), np.array([9, 30, 1, 40, 31])
    sets = PointSets(
        random.normal(size=(sizes.sum(), dimension)), sizes, truth.unit(random.random(5))
    )
    prices = 0.1 * random.normal(size=sizes.sum())
    costs = truth.tuple_costs(sets.split(sets.points), sets.weights) + sum(
        np.ix_(*sets.split(prices))
    )
    priced = sets.priced(prices)
    tuples, found, least, _ = kernels.scan_tuples(priced, 50, np.inf, np.inf, 2)
    np.testing.assert_allclose(found, np.sort(costs, None)[:50], atol=1e-12)
    np.testing.assert_allclose(costs[tuple((tuples - sets.starts[:-1]).T)], found, atol=1e-12)
    np.testing.assert_allclose(
        kernels.scan_by_pair(priced, np.inf, 2)[1], costs.min((2, 3, 4)).ravel(), atol=1e-12
    )
    for breadth in (0, 0.8):
        _, found, bound, finished = priced.search(least + 0.1, 0, breadth, np.inf, 2**62, 2)
        assert finished and (found.min(), bound) == pytest.approx((least, least), abs=1e-12)
