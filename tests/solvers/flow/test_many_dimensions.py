"""Costs that are screened by rounded products, against SciPy's distances and assignment."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

import awkward
import barycentra as bc
import paths
import truth
from barycentra._costs.pairs import PointPairs

KINDS = (*awkward.CLOUDS, "far clusters", "a curve", "one large axis", "tiny", "nearly equal")


def clouds(kind, count, dimension, seed=0):
    random = np.random.default_rng(seed)
    x, y = (awkward.large_cloud(random, kind, count, dimension, bc.Cost()) for _ in "xy")
    if kind == "far clusters":
        places = random.normal(0, 1e4, (4, dimension))[np.arange(count) % 4]
        return x + places, y + places
    if kind == "a curve":
        rates = random.uniform(1, 6, dimension)
        return np.sin(x[:, :1] * rates / 9), np.sin(y[:, :1] * rates / 9)
    if kind == "one large axis":
        x[:, 3], y[:, 3] = 1e5 * x[:, 3], 1e5 * y[:, 3]
    if kind == "nearly equal":
        return x, random.permutation(x + 1e-9 * y)
    return (1e-120 * x, 1e-120 * y) if kind == "tiny" else (x, y)


def check_pairing(x, y, power=2, **options):
    matrix, pair = cdist(x, y) ** power, (bc.Measure(x), bc.Measure(y))
    result = bc.transport(*pair, cost=bc.Cost(power=power), **options)
    expected = matrix[linear_sum_assignment(matrix)].mean()
    assert result.status == "optimal" and result.value == pytest.approx(expected, rel=1e-9, abs=0)
    report = bc.verify(result, *pair, cost=bc.Cost(power=power), tol=1e-8)
    assert report, report
    return result


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("count", "dimension", "power", "threads"),
    [(100, 1025, 2, 16), (70, 65, 1, 1), (90, 300, 1.5, 2), (530, 50, 2, 16)],
)
def test_a_pairing_is_exact(kind, count, dimension, power, threads):
    with paths.taken(0):
        check_pairing(*clouds(kind, count, dimension), power, threads=threads)


@given(st.sampled_from(KINDS), st.integers(9, 40), st.integers(4, 30), st.integers(0, 10**6))
def test_small_problems_on_the_paths_of_large_ones(kind, count, dimension, seed):
    with paths.taken():
        check_pairing(*clouds(kind, count, dimension, seed), threads=paths.THREADS[seed % 3])


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("dimension", [9, 257, 600])
def test_a_search_misses_no_pair(kind, dimension):
    """With potentials that make every partner nearly as good, a bound that is too high shows."""
    x, y = clouds(kind, 130, dimension)
    matrix = cdist(x, y, "sqeuclidean")
    for row in range(0, 130, 40):
        v = matrix[row] * (1 + 1e-9 * np.random.default_rng(row).random(130))
        least, at = PointPairs(bc.Cost()._ground(), x, y, 2).nearest(v)
        rounding = 1e-13 * (matrix[range(130), at] + v[at])
        assert (np.abs(least - (matrix - v).min(1)) <= rounding).all()


def test_any_masses_and_an_early_stop():
    random, (x, y) = np.random.default_rng(0), clouds("normal", 40, 200)
    a, b = (truth.unit(random.integers(0, 4, 40) * 1.0) for _ in "ab")
    pair, matrix = (bc.Measure(x, a), bc.Measure(y, b)), cdist(x, y, "sqeuclidean")
    expected = truth.transport_value(matrix, a, b)
    for options in ({}, {"time_limit": 100}):
        assert bc.transport(*pair, **options).value == pytest.approx(expected, rel=1e-9)
    with pytest.warns(bc.ConvergenceWarning):
        early = bc.transport(*pair, max_iter=20)
    assert early.lower_bound <= expected <= early.value
    assert early.value == pytest.approx(truth.plan_cost(early.plan, matrix), rel=1e-12)


@pytest.mark.parametrize("count", [60, 600])
def test_a_batch_against_itself_costs_nothing(count):
    batch = bc.Measure(clouds("normal", count, 100)[0])
    result = bc.transport(batch, batch)
    assert (result.status, result.value, result.lower_bound) == ("optimal", 0, 0)


@pytest.mark.parametrize("shape", [(50, 60, 100), (600, 600, 50), (3, 90_000, 2)])
@pytest.mark.parametrize("power", [3, 9])
def test_costs_that_overflow_are_refused(shape, power):
    x, y = (1e40 * np.random.default_rng(n).random((n, shape[2])) for n in shape[:2])
    with pytest.raises(bc.InputError, match="rescale"):
        bc.transport(bc.Measure(x), bc.Measure(-y), cost=bc.Cost(power=power))


@pytest.mark.parametrize("metric", ["euclidean", "cityblock", "chebyshev"])
@pytest.mark.parametrize("shape", [(1, 1, 1), (3, 1100, 2), (333, 47, 70)])
def test_a_matrix_has_scipys_distances(metric, shape):
    random = np.random.default_rng(0)
    x, y = (1e6 + random.random((count, shape[2])) for count in shape[:2])
    for power in (1, 2, 0.7):
        expected = cdist(x, y, metric) ** power
        np.testing.assert_allclose(bc.Cost(metric, power).matrix(x, y), expected, rtol=1e-13)


def test_single_precision_points_are_copied_exactly_and_checked():
    points = np.random.default_rng(0).normal(size=(300, 700)).astype(np.float32)
    for given_points in (points, points.T, points[0]):
        kept = bc.Measure(given_points).points
        assert kept.dtype == np.float64 and not kept.flags.writeable
        assert (kept == given_points.reshape(len(kept), -1)).all()
    for flaw in (np.nan, np.inf):
        points[299, 698] = flaw
        with pytest.raises(bc.InputError, match=rf"points\[299, 698\] is {flaw}"):
            bc.Measure(points)
