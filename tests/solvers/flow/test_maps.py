"""Where a plan takes new points, and the distributions on its way."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import awkward
import barycentra as bc

GLOBE = bc.Cost("haversine")


def test_points_between_two_atoms_keep_their_order():
    low, high = bc.transport(bc.Measure([0.1, 0.9]), bc.Measure([0.9, 1])).map([0.45, 0.55])
    assert 0.9 < low < high < 1


@given(
    st.integers(0, 10**6),
    st.sampled_from([1, 2, 3]),
    st.sampled_from([{}, {"reg": 0.05}, {"reg": 0.05, "relaxation": 9}]),
)
def test_on_a_line_the_map_rises_within_the_targets_range(seed, power, options):
    random = np.random.default_rng(seed)
    pair = [
        bc.Measure(
            awkward.cloud(random, n, 1, seed % 2),
            awkward.masses(random, n) ** (1 + 2 * (not options)),
        )
        for n in random.integers(1, 12, 2)
    ]
    result = bc.transport(*pair, cost=bc.Cost(power=power), normalize=True, **options)
    x, y = (side.points[side.masses > 0, 0] for side in pair)
    inside = result.map(np.sort(np.r_[x, np.linspace(x.min(), x.max(), 200)]))
    assert (np.diff(inside) >= 0).all() and y.min() <= inside[0] and inside[-1] <= y.max()
    assert (np.diff(result.map(np.linspace(-9, 9, 500))) >= 0).all()


@given(st.integers(0, 10**6))
def test_a_grid_map_on_a_line_does_the_same(seed):
    random = np.random.default_rng(seed)
    a, b = (awkward.masses(random, 12) for _ in range(2))
    follow = bc.transport(bc.Density(a), bc.Density(b)).map
    x, y = np.flatnonzero(a), np.flatnonzero(b)
    images = follow(np.linspace(x[0], x[-1], 100))
    assert (
        np.diff(images).min() > -1e-12 and y[0] - 1e-12 <= images[0] <= images[-1] <= y[-1] + 1e-12
    )


@pytest.mark.parametrize("options", [{"cutoff": 0.3}, {"mass": 0.4}, {"mass": 0.4, "reg": 0.01}])
def test_a_partial_map_on_a_line_keeps_the_order(options):
    x, y = np.random.default_rng(0).random((2, 40))
    result = bc.transport(bc.Measure(x), bc.Measure(y + 0.6), **options)
    assert np.diff(result.map(np.linspace(-1, 2, 2000))).min() >= 0


def test_an_atom_too_light_for_the_plan_moves_as_its_neighbours_do():
    source = bc.Measure([[0, 0], [1, 0]], [1, 1e-30])
    assert bc.transport(source, bc.Measure([[5, 5]])).map([[1, 0]]).tolist() == [[6, 5]]


@pytest.mark.parametrize(
    "options", [{}, {"reg": 0.1}, {"cutoff": 1}, {"reg": 0.1, "relaxation": 9}]
)
def test_the_mean_across_the_date_line(options, tmp_path):
    result = bc.transport(
        bc.Measure([[0, 180]]), bc.Measure([[0, 179], [0, -179]]), cost=GLOBE, **options
    )
    result.save(tmp_path / "r.npz")
    for found in (result, bc.load(tmp_path / "r.npz")):
        np.testing.assert_allclose(found.map([[0, 180]]), [[0, 180]], atol=1e-5)
        np.testing.assert_allclose(
            found.interpolate(0.5).points, [[0, -179.5], [0, 179.5]], atol=1e-9
        )


def test_paths_follow_great_circles():
    result = bc.transport(bc.Measure([[80, 10]]), bc.Measure([[80, -170]]), cost=GLOBE)
    np.testing.assert_allclose(result.interpolate(0.25).points, [[85, 10]], atol=1e-9)
    np.testing.assert_allclose(
        result.map([[79, 10], [80, 10]]), [[81, -170], [80, -170]], atol=1e-9
    )
    across = bc.transport(
        bc.Measure([[0, 350]]), bc.Measure([[0, 10], [0, 359]], [1, 0]), cost=GLOBE
    )
    np.testing.assert_allclose(across.displacements, [[0, 20]], atol=1e-9)
    np.testing.assert_allclose(across.map([[0, 330]]), [[0, 350]], atol=1e-9)
    opposite = bc.transport(bc.Measure([[0, 0]]), bc.Measure([[0, 180]]), cost=GLOBE)
    np.testing.assert_allclose(opposite.interpolate(0.25).points, [[45, 0]], atol=1e-9)
    with pytest.raises(bc.InputError, match="latitudes within 90"):
        result.map([[100, 0]])


def test_the_map_of_a_plan_that_is_not_stored_follows_them_too():
    random = np.random.default_rng(0)
    x, y = (np.c_[random.uniform(-20, 20, 1100), random.uniform(150, 210, 1100)] for _ in range(2))
    turned = [bc.Measure(points - [0, 180]) for points in (x, y)]
    wrapped = [bc.Measure(np.c_[p[:, 0], (p[:, 1] + 180) % 360 - 180]) for p in (x, y)]
    steps = [bc.transport(*pair, cost=GLOBE, reg=0.01).displacements for pair in (turned, wrapped)]
    np.testing.assert_allclose(*steps, atol=1e-5)


@pytest.mark.parametrize("metric", ["euclidean", "cityblock", "chebyshev", "haversine"])
@pytest.mark.parametrize("t", [0, 0.3, 1])
def test_the_interpolation_lies_on_a_geodesic(metric, t):
    random, cost = np.random.default_rng(0), bc.Cost(metric)
    a, b = (
        bc.Measure(random.uniform(-1, 1, (n, 2)) * [80, 180], random.dirichlet(np.ones(n)))
        for n in (9, 14)
    )
    result = bc.transport(a, b, cost=cost)
    between = result.interpolate(t)
    costs = [bc.transport(side, between, cost=cost).value for side in (a, b)]
    assert costs == pytest.approx(
        [t**2 * result.value, (1 - t) ** 2 * result.value], abs=1e-9 * result.value
    )


def test_blocked_mass_stays_and_names_are_kept():
    source = bc.Measure(pd.DataFrame({"x": [0, 9], "y": [0, 0]}), [2, 1])
    result = bc.transport(source, bc.Measure(pd.DataFrame({"y": [2], "x": [0]})), cutoff=3)
    half = result.interpolate(0.5)
    assert half.points.tolist() == [[0, 0], [0, 1], [9, 0]] and half.masses.tolist() == [1, 1, 1]
    assert half.columns.tolist() == ["x", "y"]
    for t in (-0.1, 1.1, np.nan):
        with pytest.raises(bc.InputError, match="t is"):
            result.interpolate(t)
    with pytest.raises(bc.InputError, match="points"):
        bc.Transport().solve([1], [1], cost=[[1]]).interpolate(0.5)


def test_moves_that_would_cross_on_a_line_share_their_mean():
    source = bc.Measure([0, 1], [1, 10])
    result = bc.transport(source, bc.Measure([10], [5]), reg=20, mass=5)
    ends = (source.points + result.displacements).ravel()
    assert ends[0] > ends[1]
    assert result.map([0, 1]) == pytest.approx([np.average(ends, weights=source.masses)] * 2)
