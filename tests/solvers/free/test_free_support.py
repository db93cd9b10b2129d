import dataclasses

import numpy as np
import pytest
from scipy.optimize import minimize

import awkward
import barycentra as bc
import paths
import truth
from barycentra._math.ball_weights import nearest_center
from barycentra._solvers.free import alternation, bounds, matching


def test_known_answer_on_a_line():
    result = bc.FreeSupportBarycenter(4).solve([[0, 2], [0, 3, 6]])
    order = np.argsort(result.barycenter.points[:, 0])
    np.testing.assert_allclose(result.barycenter.points[order, 0], [0, 1.5, 2.5, 4])
    np.testing.assert_allclose(result.barycenter.masses[order], np.array([2, 1, 1, 2]) / 6)
    assert result.value == pytest.approx(1.75)
    assert (result.lower_bound, result.status) == (pytest.approx(1.75), "optimal")


def sheared_clouds(count):
    random = np.random.default_rng(0)
    shears = np.eye(2) + 0.3 * random.normal(size=(count, 2, 2))
    return [
        bc.Measure(random.normal(size=(100, 2)) ** (1 + t % 2) @ shears[t]) for t in range(count)
    ]


@pytest.mark.parametrize("threads", [1, 16])
def test_many_inputs_start_near_their_barycenter(threads, monkeypatch):
    inputs, weights = sheared_clouds(37), np.arange(37) % 5
    monkeypatch.setattr(alternation, "_TRIVIAL_WORK", 0)
    with paths.taken(0):
        result = bc.FreeSupportBarycenter(threads=threads, tol=1e-3).solve(inputs, weights)
        monkeypatch.setattr(matching, "_FIRST_BATCH", 100)
        plain = bc.FreeSupportBarycenter(threads=threads, tol=1e-3).solve(inputs, weights)
    assert bc.verify(result, inputs, weights)
    values = [record.value for record in result.history]
    assert values == sorted(values, reverse=True)
    assert values[0] < 1.02 * result.value < 0.95 * plain.history[0].value
    assert result.value == pytest.approx(plain.value, rel=3e-3)


@pytest.mark.parametrize("tol", [1e-2, 1e-4])
def test_a_move_to_the_partners_means_gains_less_than_tol_in_the_end(tol, monkeypatch):
    monkeypatch.setattr(alternation, "_TRIVIAL_WORK", 0)
    inputs = sheared_clouds(20)
    result = bc.FreeSupportBarycenter(tol=tol).solve(inputs)
    center, costs = result.barycenter, [bc.transport(result.barycenter, x).value for x in inputs]
    np.testing.assert_allclose(result.costs, costs, rtol=1e-6)
    pulls = [plan @ item.points for plan, item in zip(result.plans, inputs, strict=True)]
    moves = np.mean(pulls, 0) / center.masses[:, None] - center.points
    assert center.masses @ np.square(moves).sum(1) <= tol * result.value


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
    assert loss(nearest_center(gains, vectors)) == pytest.approx(expected.fun, abs=1e-8)


@pytest.fixture
def fixed_masses(monkeypatch):
    monkeypatch.setattr(alternation, "_TRIVIAL_WORK", 0)
    monkeypatch.setattr(alternation, "_WORK_PER_GAIN", 1e-9)


@pytest.mark.parametrize("pairs", [True, False])
@pytest.mark.parametrize("seed", range(12))
def test_the_bounds_enclose_the_global_optimum(seed, pairs, fixed_masses, monkeypatch):
    if not pairs:
        monkeypatch.setattr(bounds, "_PAIRS_PER_INPUT", 0)
        monkeypatch.setattr(bounds, "_PAIR_WORK", 0)
    clouds, masses, weights = awkward.point_sets(seed, 9)
    inputs = list(map(bc.Measure, clouds, masses))
    result = bc.FreeSupportBarycenter().solve(inputs, weights)
    exact = truth.multimarginal_value(clouds, masses, weights)
    assert result.lower_bound - 1e-8 <= exact <= result.upper_bound + 1e-8
    center = bc.FreeSupportBallCenter().solve(inputs)
    assert center.lower_bound <= truth.multimarginal_value(clouds, masses, center.weights) + 1e-8
    for report in (bc.verify(result, inputs, weights), bc.verify(center, inputs)):
        assert report and not report.unchecked, report


def test_moments_prove_the_barycenter_of_many_stretched_copies(fixed_masses, tmp_path):
    random = np.random.default_rng(0)
    cloud, factors = random.random((60, 3)), random.normal(size=(90, 3, 3))
    stretches = np.eye(3) + factors @ factors.swapaxes(1, 2) / 20
    inputs = [cloud @ stretch + random.random(3) for stretch in stretches]
    result = bc.FreeSupportBarycenter(tol=1e-5).solve(inputs)
    assert result.status == "optimal" and result._proof.pairs is None
    assert result.value == pytest.approx(np.var(inputs, 0).sum(1).mean(), rel=1e-5)
    result.save(tmp_path / "r")
    assert bc.verify(bc.load(tmp_path / "r"), inputs)
    forged = dataclasses.replace(
        result, _proof=type(result._proof)(stretches=2 * result._proof.stretches)
    )
    assert not bc.verify(forged, inputs)


@pytest.mark.parametrize("function", [bc.barycenter, bc.ball_center])
def test_large_clouds_keep_their_size_and_get_a_close_bound(function, fixed_masses):
    random = np.random.default_rng(0)
    ball = random.normal(size=(1100, 3))
    clouds = [
        ball / np.linalg.norm(ball, axis=1)[:, None],
        3 * random.random((900, 3)),
        2 * random.beta(1, 3, (700, 3)),
        random.normal(0.8, 0.5, (600, 3)),
    ]
    inputs = list(map(bc.Measure, clouds))
    result = function(inputs, tol=1e-3)
    assert len(result.barycenter) == 1100 and result.converged and 0 < result.gap < 0.05
    costs = [bc.transport(result.barycenter, item).value for item in inputs]
    np.testing.assert_allclose(result.costs, costs, 1e-9)  # also of inputs that kept their plans
    assert bc.verify(result, inputs) and function(inputs, tol=1e-3).value == result.value


def test_masses_are_optimised_where_they_matter():
    random = np.random.default_rng(0)
    inputs = [bc.Measure(random.standard_t(3, (1500, 2)) + k) for k in range(3)]
    result = bc.barycenter(inputs, size=12, tol=1e-3)
    assert result.barycenter.masses.max() > 5 * result.barycenter.masses.min()
