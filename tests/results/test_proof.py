"""The status "optimal" on outliers, far clusters and mixed scales."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import barycentra as bc
import truth
from barycentra._runtime.gap import relative_gap

FILL_VALUES = [-999, 1e4, 99999, 1e7, 1e8]


def near_data():
    random = np.random.default_rng(0)
    return random.random((3, 12, 2)) * 10, random.random((20, 2)) * 10


def with_fill(points, value):
    return np.vstack([points, [value, value]])


def assert_proven(result, expected, *data, **keywords):
    assert (result.status, result.value) == ("optimal", pytest.approx(expected, rel=1e-7))
    assert result.upper_bound - result.lower_bound <= 1e-8 * result.upper_bound
    report = bc.verify(result, *data, **keywords, tol=1e-8)
    assert report and not report.unchecked, report


@pytest.fixture(scope="module")
def without_fill():
    """The optima, by HiGHS; a shared far point only takes 1/13 of the mass out of them."""
    clouds, support = near_data()
    costs, masses = [truth.squared(support, cloud) for cloud in clouds], [np.ones(12)] * 3
    exact = truth.multimarginal_value(clouds, masses, np.ones(3))
    return (
        np.array([exact, truth.barycenter_value(costs, masses), truth.ball_value(costs, masses)])
        * 12
        / 13
    )


@pytest.mark.parametrize("fill", FILL_VALUES)
def test_a_shared_fill_value(fill, without_fill):
    (clouds, support), (exact, mean, worst) = near_data(), without_fill
    inputs, support = [bc.Measure(with_fill(c, fill)) for c in clouds], with_fill(support, fill)
    assert (exact, mean, worst) == pytest.approx((2.94572, 4.65668, 5.49837), rel=1e-5)
    for strategy in ("auto", "best", "dantzig-wolfe"):
        assert_proven(bc.barycenter(inputs, strategy=strategy), exact, inputs)
    assert_proven(bc.barycenter(inputs, support=support), mean, inputs, support=support)
    assert_proven(
        bc.barycenter(inputs, support=support, penalty="auto"), mean, inputs, support=support
    )
    assert_proven(bc.ball_center(inputs, support=support), worst, inputs, support=support)
    moved = truth.transport_value(truth.squared(*clouds[:2]), np.ones(12), np.ones(12)) / 13
    assert_proven(bc.transport(*inputs[:2]), moved, *inputs[:2])
    assert_proven(bc.transport(*inputs[:2], reg=0), moved, *inputs[:2])


def test_a_fill_value_among_ten_times_the_points():
    random = np.random.default_rng(1)
    clouds, support = random.random((6, 150, 2)), random.random((200, 2))
    plain = bc.ball_center([bc.Measure(cloud) for cloud in clouds], support=support).value
    inputs, support = [bc.Measure(with_fill(c, 1e8)) for c in clouds], with_fill(support, 1e8)
    assert_proven(
        bc.ball_center(inputs, support=support), plain * 150 / 151, inputs, support=support
    )


@pytest.mark.parametrize("method", ["auto", "dnn"])
def test_the_hub_ignores_outliers(method):
    clouds, _ = near_data()
    sets = [np.vstack([cloud, [1e9 * (t + 1), -1e9]]) for t, cloud in enumerate(clouds)]
    result = bc.CheapestHub(method).solve(sets)
    assert (result.status, result.value) == ("optimal", pytest.approx(0.385928, rel=1e-5))
    assert result.value == pytest.approx(truth.tuple_costs(clouds, np.ones(3)).min(), rel=1e-12)
    assert result.lower_bound >= result.value * (1 - 1e-5)


@pytest.mark.parametrize("penalty", [1e6, 1e12, 1e30])
def test_a_huge_penalty_forgives_no_gap(penalty):
    clouds, support = near_data()
    masses = [np.full(12, size) for size in (1.0, 2.0, 1.5)]
    inputs, costs = (
        list(map(bc.Measure, clouds, masses)),
        [truth.squared(support, c) for c in clouds],
    )
    expected = truth.supervised_answer(costs, masses, np.full(3, 1 / 3))[1]
    assert_proven(
        bc.barycenter(inputs, support=support, penalty=penalty), expected, inputs, support=support
    )
    costs = [truth.squared(*clouds[:2])]
    expected = truth.supervised_answer(costs, masses[1:2], source=masses[0])[1]
    assert_proven(bc.transport(*inputs[:2], penalty=penalty), expected, *inputs[:2])


def test_a_little_mass_that_must_cross_is_not_dropped():
    inputs = [bc.Measure([[0, 0], [1e6, 0]], [0.5 + shift, 0.5 - shift]) for shift in (0, 2**-36)]
    result = bc.barycenter(inputs, support=[[0, 1], [1e6, 1]], tol=1e-3)
    assert result.value == pytest.approx(1 + 2**-37 * 1e12, rel=1e-3)


def test_many_tiny_inputs_in_raw_degrees():
    random = np.random.default_rng(1)
    districts = random.normal(size=(8, 2)) * 0.06 + [-87.65, 41.85]
    inputs = [
        bc.Measure(
            np.round(districts[random.integers(8, size=n)] + random.normal(size=(n, 2)) * 0.01, 5)
        )
        for n in np.maximum(random.poisson(4, 67), 1)
    ]
    result = bc.ExactBarycenter().solve(inputs)
    assert result.status == "optimal" and bc.verify(result, inputs, tol=1e-8)


def test_a_gap_beyond_precision_is_stalled_and_keeps_its_answer():
    clouds, support = near_data()
    inputs = [bc.Measure(cloud) for cloud in clouds]
    for solve in (
        lambda **k: bc.barycenter(inputs, support=support, **k),
        lambda **k: bc.transport(*inputs[:2], **k),
        lambda **k: bc.barycenter(inputs, **k),
    ):
        with pytest.warns(bc.ConvergenceWarning, match="stalled"):
            result = solve(tol=1e-17)
        assert result.value == pytest.approx(solve().value, rel=1e-8) and 0 < result.gap < 1e-8


@given(st.floats(-1e6, 1e6), st.floats(0, 1e6), st.sampled_from([2.0**-80, 2.0**80]))
def test_the_gap_is_relative_to_the_bounds_alone(lower, width, scale):
    gap = relative_gap(lower, lower + width)
    assert (gap == 0) == (lower + width == lower) and 0 <= gap <= 2
    assert (
        relative_gap(scale * lower, scale * (lower + width)) == gap or abs(lower) + width < 1e-200
    )


DIAGONAL = [[0, np.inf], [np.inf, 0]]


@pytest.mark.parametrize("kind", [int, np.int32, float])
def test_whole_numbers_are_not_taken_for_single_precision(kind):
    a, b = np.array([[10_000_000, 1], [10_000_001, 0]], kind)
    for solver in (bc.Transport(), bc.EntropicTransport(1)):
        with pytest.raises(bc.InfeasibleError, match="leave 1 of"):
            solver.solve(a, b, cost=DIAGONAL)
    with pytest.raises(bc.InfeasibleError):
        bc.SupervisedTransport().solve(a, b, cost=DIAGONAL, mass=10_000_001)
    rounded = bc.Transport().solve(a.astype(np.float32), b.astype(np.float32), cost=DIAGONAL)
    assert bc.verify(rounded, a.astype(np.float32), b.astype(np.float32), cost=DIAGONAL)
    assert not bc.verify(rounded, a, b, cost=DIAGONAL)


def test_precision_stays_with_the_masses(tmp_path):
    masses = np.array([10_000_000, 1], np.float32)
    np.savez(tmp_path / "a.npz", masses=masses)
    for a in (bc.Density(masses), bc.Measure(None, masses), bc.read(tmp_path / "a.npz")):
        assert bc.Transport().solve(a.of_total_one(), [1, 0], cost=DIAGONAL).status == "optimal"


@pytest.mark.parametrize("solver", [bc.SupervisedTransport, bc.EntropicTransport])
def test_converged_means_that_tol_is_met(solver):
    random = np.random.default_rng(0)
    a, cost = np.full(30, 1 / 30), random.random((30, 30)) + 1e8 * random.random(30)
    with pytest.warns(bc.ConvergenceWarning, match="stalled"):
        result = solver(0.01).solve(a, a, cost=cost)
    assert 1e-8 < np.abs(result.plan.sum(0) - a).sum() < 1e-5
    assert solver(0.01, tol=1e-5).solve(a, a, cost=cost).converged
