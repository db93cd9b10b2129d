"""Circles, cylinders and tori, against the least over a point's images."""

import itertools
import pickle
from fractions import Fraction

import numpy as np
import ot
import pytest
from hypothesis import given
from hypothesis import strategies as st

import barycentra as bc
import paths
import truth

NORMS = {"euclidean": 2, "cityblock": 1, "chebyshev": np.inf}


def by_images(cost, x, y):
    periods = np.broadcast_to(cost.period, x.shape[1])
    shifts = [period * np.arange(-4, 5) if period < np.inf else [0] for period in periods]
    images = [x[:, None] - y - shift for shift in itertools.product(*shifts)]
    return np.linalg.norm(images, NORMS[cost.metric], -1).min(0) ** cost.power


costs = st.builds(
    bc.Cost,
    st.sampled_from(list(NORMS)),
    st.sampled_from([0.5, 1, 2, 3]),
    st.sampled_from([1, 0.7, (1, 2.5), (np.inf, 0.7), (2.5, np.inf)]),
)


@given(costs, st.integers(0, 10**6), st.sampled_from([0, paths.ALL_SWITCHES]))
def test_transport_is_that_of_the_nearest_images(cost, seed, switches):
    random = np.random.default_rng(seed)
    x, y = random.uniform(-1, 1, (40, 2)), random.normal(0.4, 0.2, (55, 2)).clip(-1, 1)
    a, b = random.dirichlet(np.ones(40)), random.dirichlet(np.ones(55))
    matrix, sides = by_images(cost, x, y), (bc.Measure(x, a), bc.Measure(y, b))
    np.testing.assert_allclose(cost.matrix(x, y), matrix, rtol=1e-11)
    with paths.taken(switches):
        result = bc.transport(*sides, cost=cost, threads=16)
    assert result.value == pytest.approx(ot.emd2(a, b, matrix), rel=1e-9)
    truth.check_duals(result.potentials, matrix + 1e-13)
    assert result.cost == cost and bc.verify(result, *sides, cost=cost)


@pytest.mark.parametrize("power", [1, 2])
def test_a_circle_is_not_sorted_as_a_line(power):
    random = np.random.default_rng(0)
    x, y = random.normal(0, 0.1, 1500) % 1, random.normal(0.15, 0.2, 1400) % 1
    result = bc.transport(bc.Measure(x), bc.Measure(y), cost=bc.Cost(power=power, period=1))
    exact = ot.binary_search_circle(x, y, p=power, eps=1e-12)[0]
    assert result.method == "network-simplex" and result.value == pytest.approx(exact, rel=1e-7)


@pytest.mark.parametrize("cost", [bc.Cost(period=1), bc.Cost("cityblock", 1.5, (1, np.inf))])
def test_whole_turns_and_a_common_shift_change_nothing(cost):
    random = np.random.default_rng(1)
    x, y = random.random((3000, 2)), random.beta(2, 4, (3000, 2))
    turns = random.integers(-3, 4, (3000, 2)) * (np.array(cost.period) < np.inf)
    sides = bc.Measure(x + turns + 0.37), bc.Measure(y + 0.37)
    result = bc.transport(*sides, cost=cost)
    plain = bc.transport(bc.Measure(x), bc.Measure(y), cost=cost)
    assert result.value == pytest.approx(plain.value, rel=1e-9)
    assert bc.verify(result, *sides, cost=cost)


def test_the_checker_looks_across_the_seam():
    """The plane's plan costs the same on this torus, so only the potentials can give it away."""
    random = np.random.default_rng(2)
    x = random.random((2100, 2)) * [0.9, 1]
    sides = bc.Measure(x), bc.Measure(x + random.normal(0, 0.01, x.shape) + [0.05, 0])
    result = bc.transport(*sides)
    object.__setattr__(result, "cost", cost := bc.Cost(period=(0.91, np.inf)))
    (failure, *_) = bc.verify(result, *sides, cost=cost).failures
    assert "its pairs allow" in failure


@pytest.mark.parametrize("place", [0, 0.5, 7.5])
def test_a_short_way_round_keeps_its_digits(place):
    random = np.random.default_rng(3)
    x, y = place + 1e-11 * random.normal(size=(2, 30))
    steps = [[Fraction(p) - Fraction(q) for q in y % 1] for p in x]
    matrix = np.array([[float((step - round(step)) ** 2) for step in row] for row in steps])
    sides, cost = (bc.Measure(x), bc.Measure(y % 1)), bc.Cost(period=1)
    for switches in (0, paths.ALL_SWITCHES):
        with paths.taken(switches):
            result = bc.transport(*sides, cost=cost)
        assert result.value == pytest.approx(1e-22 * ot.emd2([], [], 1e22 * matrix), 1e-9, 0)
        assert bc.verify(result, *sides, cost=cost)


@pytest.mark.parametrize("reg", [0, 0.01])
def test_a_cutoff_reaches_across_the_seam_and_allows_its_own_length(reg):
    hours, cost = (bc.Measure([23.9, 12]), bc.Measure([0.2, 15])), bc.Cost(power=1, period=24)
    for switches in (0, paths.ALL_SWITCHES):
        with paths.taken(switches):
            result = bc.transport(*hours, cost=cost, cutoff=0.3, reg=reg)
        assert (result.transported, result.value) == pytest.approx((0.5, 0.15))
        assert bc.verify(result, *hours, cost=cost, cutoff=0.3)


@pytest.mark.parametrize(
    ("start", "end", "middle"), [(1, 22, 23.5), (1, -2, -0.5), (-2, 3, 0.5), (121, 100, 122.5)]
)
def test_points_go_the_short_way_and_stay_in_the_given_range(start, end, middle):
    result = bc.transport(bc.Measure([start]), bc.Measure([end]), cost=bc.Cost(period=24))
    assert result.displacements == (end - start + 12) % 24 - 12
    assert result.interpolate(0.5).points == middle and result.map([start]) == end


def test_a_point_that_lands_on_the_seam_is_not_sent_round_by_rounding():
    starts = np.random.default_rng(5).uniform(0, 360, 200)
    sides = bc.Measure(starts, np.arange(200) + 1), bc.Measure([0], [20100])
    assert np.abs(bc.transport(*sides, cost=bc.Cost(period=360)).map(starts)).max() < 1e-12


def test_a_new_point_follows_the_source_that_is_nearest_along_the_surface():
    sides = bc.Measure([[0.5, 0], [0, 0.4]]), bc.Measure([[0.5, 0.01], [0, 0.6]])
    result = bc.transport(*sides, cost=bc.Cost(period=(1, np.inf)))
    np.testing.assert_allclose(result.map([[0, 0], [0.95, 0]]), [[0, 0.2], [0.95, 0.2]])


@pytest.mark.parametrize("average", [bc.barycenter, bc.ball_center])
def test_clouds_on_either_side_of_the_seam_meet_on_it(average):
    shape = np.random.default_rng(4).uniform(-20, 20, (30, 2))
    clouds = [bc.Measure(np.c_[(shape[:, 0] + east) % 360, shape[:, 1]]) for east in (-40, 40)]
    result = average(clouds, cost=bc.Cost(period=(360, np.inf)))
    assert result.value == pytest.approx(40**2, rel=1e-5)
    east = result.barycenter.points[:, 0]
    assert ((east >= 0) & (east < 360) & (np.abs(east - 180) > 159)).all()


def test_densities_wrap_around():
    first, second = (bc.Density(np.eye(12)[hour]) for hour in (11, 3))
    result = bc.barycenter([first, second], cost=bc.Cost(period=12))
    assert result.value == pytest.approx(4) and result.barycenter.values[1] == pytest.approx(1)
    assert bc.transport(first, second, cost=bc.Cost(period=12)).value == 16


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"period": 0}, "period is 0.0; it must be positive"),
        ({"period": [1, np.nan]}, r"period\[1\] is nan"),
        ({"period": [1, -np.inf]}, r"period\[1\] is -inf"),
        ({"period": [[1, 2]]}, "one per axis"),
        ({"period": []}, "one per axis"),
        ({"period": "day"}, "period"),
        ({"metric": "haversine", "period": 360}, "does not go with haversine"),
    ],
)
def test_a_bad_period_is_refused(arguments, message):
    with pytest.raises(bc.InputError, match=message):
        bc.Cost(**arguments)


@pytest.mark.parametrize("period", [[1], [1, 2, 3]])
def test_periods_must_be_as_many_as_the_axes(period):
    cloud, cost = bc.Measure(np.eye(2)), bc.Cost(period=period)
    for call in (
        lambda: bc.transport(cloud, cloud, cost=cost),
        lambda: bc.barycenter([cloud, cloud], cost=cost, size=2),
        lambda: cost.matrix(cloud.points, cloud.points),
    ):
        with pytest.raises(bc.InputError, match=f"period has {len(period)} entries.* 2 columns"):
            call()


def test_a_period_is_a_value(tmp_path):
    cost = bc.Cost(period=np.array([360, np.inf]))
    assert {cost} == {bc.Cost(period=(360, np.inf))} and bc.Cost(period=np.inf) == bc.Cost()
    assert repr(cost) == "Cost(metric='euclidean', power=2.0, period=(360.0, inf))"
    assert repr(bc.Cost()) == "Cost(metric='euclidean', power=2.0)"
    bc.transport(bc.Measure([[350, 0]]), bc.Measure([[20, 4]]), cost=cost).save(tmp_path / "r")
    loaded = pickle.loads(pickle.dumps(bc.load(tmp_path / "r")))
    assert loaded.cost == cost and loaded.displacements.tolist() == [[30, 4]]
