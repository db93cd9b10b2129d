import numpy as np
import pytest
from scipy.optimize import minimize

import barycentra as bc
import truth
from barycentra._free.locations import maximise_on_simplex


def test_known_answer_on_a_line():
    result = bc.FreeSupportBarycenter(4).solve([[0, 2], [0, 3, 6]])
    order = np.argsort(result.barycenter.points[:, 0])
    np.testing.assert_allclose(result.barycenter.points[order, 0], [0, 1.5, 2.5, 4])
    np.testing.assert_allclose(result.barycenter.masses[order], np.array([2, 1, 1, 2]) / 6)
    assert result.value == pytest.approx(1.75)
    assert (result.lower_bound, result.gap, result.converged) == (None, None, True)


def test_translates_average_to_a_translate():
    cloud, shifts = np.random.default_rng(0).random((12, 2)), np.array([[0, 0], [8, 0], [0, 4]])
    result = bc.FreeSupportBarycenter().solve([cloud + shift for shift in shifts], [2, 1, 1])
    moved = bc.Measure(cloud + np.array([2, 1]))
    assert result.value == pytest.approx(15, rel=1e-8)
    assert bc.transport(result.barycenter, moved).value < 15e-8


def test_ball_center_of_points_is_the_smallest_enclosing_circle():
    points = [[[-2, 0]], [[2, 0]], [[0, 4]], [[0, 1]], [[0.5, 1]]]
    result = bc.FreeSupportBallCenter(1).solve(points)
    np.testing.assert_allclose(result.barycenter.points, [[0, 1.5]], atol=1e-6)
    assert result.value == pytest.approx(6.25)


@pytest.mark.parametrize(
    "cost", [None, bc.Cost(power=1), bc.Cost("cityblock", 1), bc.Cost("haversine")]
)
@pytest.mark.parametrize("solver", [bc.FreeSupportBarycenter, bc.FreeSupportBallCenter])
def test_value_falls_and_is_the_true_cost(solver, cost):
    random = np.random.default_rng(1)
    inputs = [
        bc.Measure(random.normal(k, 1 + k, (9, 2)), truth.unit(random.random(9))) for k in range(3)
    ]
    result = solver(5, tol=1e-3).solve(inputs, cost=cost)
    values = [record.value for record in result.history]
    assert values == sorted(values, reverse=True) and values[-1] < 0.99 * values[0]
    center = result.barycenter
    matrices = [(cost or bc.Cost()).matrix(center.points, measure.points) for measure in inputs]
    costs = [
        truth.transport_value(c, center.masses, m.masses)
        for c, m in zip(matrices, inputs, strict=True)
    ]
    np.testing.assert_allclose(result.costs, costs, rtol=1e-7)
    assert result.value == pytest.approx(
        np.mean(costs) if solver is bc.FreeSupportBarycenter else max(costs)
    )


def test_other_costs_reach_their_known_optimum():
    corners = [[[0, 0]], [[2, 0]], [[1, 3**0.5]]]
    median = bc.FreeSupportBarycenter().solve(corners, support=[[5, 5]], cost=bc.Cost(power=1))
    np.testing.assert_allclose(median.barycenter.points, [[1, 3**-0.5]], atol=1e-3)
    date_line = bc.FreeSupportBallCenter(1).solve(
        [[[0, 170]], [[0, -150]]], cost=bc.Cost("haversine")
    )
    np.testing.assert_allclose(date_line.barycenter.points, [[0, -170]], atol=1e-2)


def test_start_and_warm_start():
    inputs = list(np.random.default_rng(2).random((3, 10, 2)))
    start = np.random.default_rng(3).random((6, 2))
    first = bc.FreeSupportBarycenter().solve(inputs, support=start)
    on_start = bc.barycenter([bc.Measure(cloud) for cloud in inputs], support=start)
    assert first.history[0].value == pytest.approx(on_start.value)
    assert bc.FreeSupportBarycenter().solve(inputs, warm_start=first).iterations == 2
    with pytest.raises(bc.InputError, match=r"size is 5, .* 6 points"):
        bc.FreeSupportBarycenter(5).solve(inputs, support=start)


@pytest.mark.parametrize("seed", range(4))
def test_location_dual_matches_a_general_solver(seed):
    random = np.random.default_rng(seed)
    gains, vectors = random.random(8), random.normal(size=(8, 5))

    def loss(weights):
        return np.sum((weights @ vectors) ** 2) - weights @ gains

    total = {"type": "eq", "fun": lambda weights: weights.sum() - 1}
    expected = minimize(loss, np.full(8, 1 / 8), bounds=[(0, 1)] * 8, constraints=total, tol=1e-13)
    assert loss(maximise_on_simplex(gains, vectors)) == pytest.approx(expected.fun, abs=1e-8)
