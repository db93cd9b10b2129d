"""The solver that searches its costs, against the one that stores them, HiGHS and the checker."""

import tracemalloc

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import awkward
import barycentra as bc
import paths
import truth
from barycentra._costs.pairs import PointPairs
from barycentra._runtime.native import kernels

COSTS = [
    bc.Cost(metric, power)
    for metric in ("euclidean", "cityblock", "chebyshev", "haversine")
    for power in (0.5, 1, 2, 3)
]
NAMES = [f"{cost.metric}-{cost.power:g}" for cost in COSTS]


@pytest.fixture
def always_searched(monkeypatch):
    monkeypatch.setattr(kernels, "most_dense_pairs", 0)


def same_as_stored(source, target, cost, solver=None, **keywords):
    solver = solver or bc.Transport()
    result = solver.solve(source, target, cost=cost, **keywords)
    matrix = cost.matrix(source.points, target.points)
    if "cutoff" in keywords:
        apart = bc.Cost(cost.metric, 1).matrix(source.points, target.points)
        matrix[apart > keywords["cutoff"] * (1 + 1e-12)] = np.inf
    stored = solver.solve(source.masses, target.masses, cost=matrix)
    assert result.status == "optimal"
    assert result.value == pytest.approx(stored.value, rel=2e-8, abs=1e-300)
    keywords.pop("warm_start", None)
    report = bc.verify(result, source, target, cost=cost, tol=1e-8, **keywords)
    assert report, report
    return result, stored


@pytest.mark.parametrize("cost", COSTS, ids=NAMES)
@pytest.mark.parametrize("kind", awkward.CLOUDS)
def test_pricing_matches_the_matrix(cost, kind):
    random = np.random.default_rng(len(kind))
    for dimension in (2,) if cost.metric == "haversine" else (1, 2, 3, 12):
        x, y = (awkward.large_cloud(random, kind, n, dimension, cost) for n in (150, 700))
        matrix = cost.matrix(x, y)
        smooth = (matrix - random.random((150, 1)) * np.median(matrix)).min(0)
        noisy = np.where(random.random(700) < 0.3, -np.inf, random.normal(size=700))
        for v, takers in ((smooth, matrix.argmin(0)), (noisy, None)):
            least, at = PointPairs(cost._ground(), x, y, 2).nearest(v, takers=takers)
            sums = matrix - v
            rounding = 1e-13 * (matrix[range(150), at] + np.abs(v[at]))
            assert (np.abs(least - sums.min(1)) <= rounding).all()
            assert (np.abs(least - sums[range(150), at]) <= rounding).all()


@pytest.mark.parametrize("apart", [0, 20, 29, 100, 179.9, 180])
@pytest.mark.parametrize("width", [1e-8, 1e-3, 10])
def test_pricing_on_the_sphere_at_every_distance(apart, width):
    random, cost = np.random.default_rng(0), bc.Cost("haversine")
    x, y = (random.normal([0, longitude], width, (1500, 2)) for longitude in (0, apart))
    matrix = cost.matrix(x, y)
    v = (matrix - matrix.mean(1)[:, None]).min(0)
    least, _ = PointPairs(cost._ground(), x, y, 2).nearest(v, takers=(matrix - v).argmin(0))
    np.testing.assert_allclose(least, (matrix - v).min(1), 0, 1e-13 * matrix.max())


@pytest.mark.parametrize("dimension", [2, 12])
def test_pricing_within_a_cutoff(dimension):
    random = np.random.default_rng(0)
    x, y, v = *random.random((2, 900, dimension)), random.random(900)
    matrix = truth.squared(x, y)
    cutoff = np.quantile(matrix, 1e-3) ** 0.5
    least, at = PointPairs(bc.Cost()._ground(), x, y, 2, cutoff).nearest(v)
    expected = np.where(matrix <= cutoff**2, matrix - v, np.inf).min(1)
    np.testing.assert_allclose(least, expected, 1e-12)
    assert 0 < (at < 0).sum() == np.isinf(expected).sum()


@pytest.mark.parametrize("cost", COSTS, ids=NAMES)
@pytest.mark.parametrize("kind", awkward.CLOUDS)
def test_values_match_the_stored_solver(cost, kind, always_searched):
    random = np.random.default_rng(len(kind))
    dimension = 2 if cost.metric == "haversine" else random.choice([2, 2, 3, 10])
    source, target = (
        bc.Measure(awkward.large_cloud(random, kind, n, dimension, cost), awkward.masses(random, n))
        for n in (230, 180)
    )
    result, _ = same_as_stored(source, target, cost)
    assert result.plan.nnz < 230 + 180


@given(st.integers(0, 10**6))
def test_tiny_problems_match_highs(seed):
    random = np.random.default_rng(seed)
    x, y = (awkward.cloud(random, n, 2, seed % 2) for n in random.integers(1, 40, 2))
    a, b = awkward.masses(random, len(x)), awkward.masses(random, len(y))
    cost = COSTS[seed % 12]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(kernels, "most_dense_pairs", 0)
        result = bc.transport(bc.Measure(x, a), bc.Measure(y, b), cost=cost)
    expected = truth.transport_value(cost.matrix(x, y), a, b)
    assert result.status == "optimal"
    assert result.value == pytest.approx(expected, rel=1e-7, abs=1e-8)


@pytest.mark.parametrize("threads", [1, 2])
def test_a_shifted_image_moves_by_its_shift(threads):
    image = np.random.default_rng(0).random((110, 120)) + 0.1
    source, target = bc.Density(image), bc.Density(image, origin=(3.5, -40))
    result = bc.transport(source, target, threads=threads, normalize=True)
    assert (result.status, result.value) == ("optimal", pytest.approx(3.5**2 + 40**2, rel=1e-10))
    np.testing.assert_allclose(result.displacements, np.tile([3.5, -40], (image.size, 1)), 1e-6)


def test_images_on_different_grids_are_proven_and_repeat_their_bits():
    random = np.random.default_rng(1)
    source = bc.Density(random.random((150, 140))).of_total_one()
    target = bc.Density(random.random((70, 90)) ** 4, (2, 1.5), 5).of_total_one()
    result, again = bc.transport(source, target), bc.transport(source, target)
    assert result.status == "optimal" and bc.verify(result, source, target, tol=1e-9)
    assert result.value == again.value and np.array_equal(result.potentials[0], again.potentials[0])


def test_empty_pixels_cost_nothing_and_get_their_potentials():
    blobs = np.zeros((2, 299, 299))
    blobs[0, 10:20, 10:20] = blobs[1, 200:210, 250:260] = 1
    source, target = map(bc.Density, blobs)
    tracemalloc.start()
    result = bc.Transport().solve(source, target)
    report = bc.verify(result, source, target)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert report and result.value == pytest.approx(100 * (190**2 + 240**2)) and peak < 1e8
    (u, v), x, lit = result.potentials, result.source.points, blobs[1].ravel() > 0
    np.testing.assert_allclose(u[::97], (truth.squared(x[::97], x[lit]) - v[lit]).min(1), 0, 1e-5)


@pytest.mark.parametrize("power", [1, 2])
@pytest.mark.parametrize("noise", [0, 1e-9])
def test_a_cloud_against_itself(power, noise):
    x, steps = np.random.default_rng(0).random((2, 1500, 2))
    moved = x + noise * steps
    result = bc.transport(bc.Measure(x), bc.Measure(moved[::-1]), cost=bc.Cost(power=power))
    expected = np.mean(np.linalg.norm(moved - x, axis=1) ** power)
    assert (result.status, result.value) == ("optimal", pytest.approx(expected, rel=1e-9, abs=0))


@pytest.mark.parametrize("seed", range(40))
def test_wild_clouds_end_optimal(seed, always_searched):
    random = np.random.default_rng(seed)
    clouds, masses = awkward.wild_measures(random, awkward.WILD[seed % 5], 2, 2 + seed % 2, 300)
    same_as_stored(*map(bc.Measure, clouds, masses), bc.Cost(power=1 + (seed % 4 > 0)))


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
def test_bounds_hold_after_an_early_stop():
    random = np.random.default_rng(0)
    pair = bc.Measure(random.random((3000, 2))), bc.Measure(random.normal(size=(2500, 2)))
    whole = bc.transport(*pair)
    for options in (
        *({"max_iter": int(share * whole.iterations)} for share in (0, 0.01, 0.2, 0.6)),
        {"callback": lambda record: True},
        {"tol": 1e-3},
    ):
        result = bc.transport(*pair, **options)
        assert result.lower_bound <= whole.value <= result.upper_bound < np.inf
        assert result.iterations <= options.get("max_iter", whole.iterations - 1)
        assert bc.verify(result, *pair, tol=1e-3)
    assert result.status == "optimal" and result.gap > 1e-8


@pytest.mark.parametrize("size", [200, 3000])
@pytest.mark.parametrize("change", ["source", "target", "masses", "everything"])
def test_a_warm_start(change, size):
    random = np.random.default_rng(0)
    (x, y, steps), (a, b) = random.random((3, size, 2)), random.uniform(1, 2, (2, size))
    before = bc.transport(bc.Measure(x, a), bc.Measure(y**2, b), normalize=True)
    x = x + 1e-5 * steps * (change == "source") + steps * (change == "everything")
    y = y + 1e-5 * steps * (change == "target")
    a = a * random.uniform(1, 1.001, size) if change == "masses" else a
    pair = bc.Measure(x, a).of_total_one(), bc.Measure(y**2, b).of_total_one()
    warm, cold = bc.transport(*pair, warm_start=before), bc.transport(*pair)
    assert warm.status == "optimal" and warm.value == pytest.approx(cold.value, rel=1e-10)
    assert bc.verify(warm, *pair)
    if change != "everything":
        assert warm.iterations < cold.iterations / (3 if size > 1000 else 1)


def test_a_warm_start_for_other_atoms_is_refused():
    result = bc.transport(bc.Measure([0, 1]), bc.Measure([2, 3]))
    with pytest.raises(bc.InputError, match="warm_start is for 2 and 2 atoms, not 3 and 2"):
        bc.transport(bc.Measure([0, 1, 2]), bc.Measure([2, 3]), warm_start=result)
    with pytest.raises(bc.InputError, match="must be a TransportResult"):
        bc.transport(bc.Measure([0, 1]), bc.Measure([2, 3]), warm_start=3)


@pytest.mark.parametrize("count", [600, 1100])
def test_costs_that_overflow_are_refused(count):
    x = np.random.default_rng(0).random((count, 2))
    with pytest.raises(bc.InputError, match="rescale"):
        bc.transport(bc.Measure(x), bc.Measure(1e40 * x), cost=bc.Cost(power=3))


@pytest.mark.parametrize("penalty", ["auto", 0, 0.004, 0.3, 1e12])
@pytest.mark.parametrize("cutoff", [None, 1e-9, 0.03, 0.1, 0.5])
@pytest.mark.parametrize("more", [0.6, 1, 1.5])
def test_supervised_transport(penalty, cutoff, more):
    random = np.random.default_rng(0)
    source = bc.Measure(random.random((620, 2)), more * awkward.masses(random, 620))
    target = bc.Measure(random.beta(2, 4, (500, 2)))
    limit = {} if cutoff is None else {"cutoff": cutoff}
    solver = bc.SupervisedTransport(0, penalty)
    result, stored = same_as_stored(source, target, bc.Cost(), solver, **limit)
    assert result.transported == pytest.approx(stored.transported, rel=1e-10)


@pytest.mark.parametrize("cost", COSTS[::3], ids=NAMES[::3])
def test_a_cutoff_in_every_metric_allows_its_own_distance(cost, always_searched):
    random = np.random.default_rng(0)
    source, target = (bc.Measure(random.integers(0, 25, (n, 2))) for n in (300, 200))
    cutoff = 0.03 if cost.metric == "haversine" else 1
    result, stored = same_as_stored(source, target, cost, bc.SupervisedTransport(), cutoff=cutoff)
    assert 0.3 < result.transported == pytest.approx(stored.transported) and stored.transported < 1


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
@pytest.mark.parametrize("threads", [2, 16])
def test_a_limit_on_the_pivots_ends_the_run_however_few_are_left(threads):
    source = bc.Measure([[-0.62, 0.57], [0.01, -0.14], [0.65, -53.23]], [1 / 6] * 3)
    target = bc.Measure([[0.05, -0.19], [27.68, 17.89], [378.09, -0.01]])
    for most in range(4):
        solver = bc.SupervisedTransport(max_iter=most, threads=threads, time_limit=20)
        with paths.taken():
            assert solver.solve(source, target, cost=bc.Cost(power=1)).status == "max_iter"


def test_too_many_points_are_refused(monkeypatch, always_searched):
    monkeypatch.setattr("barycentra._costs.pairs._MOST_POINTS", 1200)
    x = np.random.default_rng(0).random((600, 2))
    with pytest.raises(bc.InputError, match="1,200 points or cells, and the limit is 1,199"):
        bc.transport(bc.Measure(x), bc.Measure(2 * x))


@pytest.mark.parametrize("threads", [1, 2, 8, 32])
@pytest.mark.parametrize(
    ("shape", "spacing", "centres", "expected"),
    [((67, 71), (1e-3, 1), (0.35, 0.5), 113.523134), ((29, 62), (1, 30), (0.62, 0.46), 88622.4992)],
)
def test_axes_in_different_units(shape, spacing, centres, expected, threads):
    """Regions that balance, but whose borders cut every way from spare mass to unmet demand."""
    places = [(i + 0.5) / n for i, n in zip(np.indices(shape), shape, strict=True)]
    blobs = [np.exp(-sum((x - centre) ** 2 for x in places) / 0.02) for centre in centres]
    pair = [bc.Density(blob, spacing).to_measure() for blob in blobs]
    with paths.taken(switches=0):
        result = bc.transport(*pair, normalize=True, threads=threads)
        mean = bc.barycenter(pair, method="exact", threads=threads)
    assert (result.status, result.value) == ("optimal", pytest.approx(expected, rel=1e-8))
    assert bc.verify(result, *pair, normalize=True)
    assert (mean.status, mean.value) == ("optimal", pytest.approx(expected / 4, rel=1e-8))
