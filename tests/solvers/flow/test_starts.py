"""The starts of the simplex, by sweeps, a matching or a few sites, against other solvers."""

import numpy as np
import ot
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

import awkward
import barycentra as bc
import paths
import truth


def check(source, target, metric="sqeuclidean", *, stored=False, **options):
    matrix = cdist(source.points, target.points, metric)
    cost = matrix if stored else bc.Cost() if metric == "sqeuclidean" else bc.Cost(metric, 1)
    result = bc.Transport(**options).solve(source, target, cost=cost)
    report = bc.verify(result, source, target, cost=cost, tol=1e-8)
    assert result.status == "optimal" and report, report
    return result, matrix


@given(st.integers(0, 10**6), st.sampled_from(paths.THREADS), st.booleans())
def test_either_start_takes_ties_gaps_and_forbidden_pairs(seed, threads, is_lopsided):
    random = np.random.default_rng(seed)
    shape = random.permutation([random.integers(1, 5), 40] if is_lopsided else [5, 6])
    a, b = (awkward.masses(random, count).round(3) + 0.01 * (seed % 2) for count in shape)
    a, b, cost = truth.unit(a), truth.unit(b), random.integers(-2, 6, shape) * 1.0
    cost += random.random(shape) * random.integers(2)
    cost[random.random(shape) < random.choice([0, 0.15])] = np.inf
    with paths.taken():
        solver = bc.Transport(threads=threads)
        if (expected := truth.transport_value(cost, a, b)) == np.inf:
            with pytest.raises(bc.InfeasibleError):
                solver.solve(a, b, cost=cost)
        else:
            assert solver.solve(a, b, cost=cost).value == pytest.approx(expected, abs=1e-8)


@pytest.mark.parametrize("threads", paths.THREADS)
@pytest.mark.parametrize("shape", [(60, 47), (128, 127), (420, 333), (510, 510)])
def test_sweeps_leave_few_pivots(shape, threads):
    random = np.random.default_rng(0)
    x, y = random.random((shape[0], 2)), random.normal(size=(shape[1], 2))
    with paths.taken(0):
        result, matrix = check(bc.Measure(x), bc.Measure(y), threads=threads)
    assert result.value == pytest.approx(ot.emd2([], [], matrix), rel=1e-10)
    assert result.iterations < sum(shape)  # from the star, each atom takes a pivot or more


@pytest.mark.parametrize("dimension", [2, 20, 200])
@pytest.mark.parametrize(("count", "threads"), [(32, 1), (77, 16), (170, 16), (350, 2), (499, 1)])
def test_a_matching_leaves_next_to_no_pivots(count, threads, dimension):
    x, y = np.random.default_rng(0).normal(size=(2, count, dimension))
    with paths.taken(0):
        result, matrix = check(bc.Measure(x), bc.Measure(y + 3), threads=threads)
    assert result.value == pytest.approx(matrix[linear_sum_assignment(matrix)].mean(), rel=1e-12)
    assert result.iterations <= 1  # rounding may ask for one


@settings(max_examples=300)
@given(st.integers(0, 10**6))
def test_a_matching_takes_ties_outliers_and_forbidden_pairs(seed):
    random = np.random.default_rng(seed)
    count = random.integers(32, 70)
    x, y = random.normal(size=(2, count, 1))
    cost = [
        random.normal(size=(count, count)),
        random.integers(0, random.integers(1, 5), (count, count)) * 1.0,
        10 ** random.uniform(-8, 8, (count, count)),
        x * y.T,
        np.abs(x.round(1) - y.T.round(1)),
        1e6 * (x + y.T) + random.random((count, count)),
    ][random.integers(6)] * 10.0 ** random.choice([0, 0, -60, 60])
    barred = random.random(cost.shape) < random.choice([0, 0, 0.3, 0.9])
    cost[barred] = random.choice([np.inf, 1e20 * np.abs(cost).max()])
    masses = np.full(count, mass := random.choice([1, 1 / count, 1e-7]))
    try:
        chosen = cost[linear_sum_assignment(cost)]
    except ValueError:
        with pytest.raises(bc.InfeasibleError):
            bc.Transport().solve(masses, masses, cost=cost)
        return
    result = bc.Transport().solve(masses, masses, cost=cost)
    assert result.status == "optimal" and bc.verify(result, masses, masses, cost=cost)
    assert abs(result.value - mass * chosen.sum()) <= 1e-8 * mass * np.abs(chosen).sum()


@pytest.mark.parametrize("kind", awkward.CLOUDS)
@pytest.mark.parametrize("metric", ["sqeuclidean", "cityblock"])
@pytest.mark.parametrize(("few", "many", "stored"), [(5, 4500, True), (30, 9000, False)])
def test_few_points_against_many(few, many, stored, metric, kind):
    random = np.random.default_rng(len(kind))
    x, y = (awkward.large_cloud(random, kind, n, 2, bc.Cost()) for n in (30, many))
    sides = [bc.Measure(x[:few]), bc.Measure(y, truth.unit(random.lognormal(0, 2, many)))]
    with paths.taken(0):
        there, _ = check(*sides, metric, stored=stored, threads=16)
        back, _ = check(*sides[::-1], metric, stored=stored, threads=1)
    assert there.value == pytest.approx(back.value, rel=1e-8)


@pytest.mark.parametrize("shape", [(5, 49_000), (200_000, 5), (30_000, 17), (50, 21_000)])
@pytest.mark.parametrize("options", [{}, {"time_limit": 100}])
def test_equal_masses_on_lopsided_sides_take_few_pivots(shape, options):
    """Their rounding leaves crumbs, which a search that ignores ties hands on without end."""
    random = np.random.default_rng(0)
    x, y = random.random((shape[0], 2)), random.normal(size=(shape[1], 2))
    assert check(bc.Measure(x), bc.Measure(y), **options)[0].iterations < 1000


@pytest.mark.parametrize("seed", range(3))
def test_ties_on_lopsided_sides_take_few_pivots(seed):
    """By the cityblock distance, whole regions are equally far from two sites."""
    random = np.random.default_rng(seed)
    x, y = random.normal(1, 2, (20, 2)), random.normal(0, 3, (30_000, 2))
    assert check(bc.Measure(x), bc.Measure(y), "cityblock")[0].iterations < 1000


def test_empty_cells_and_repeats_do_not_hide_that_a_side_is_small():
    random = np.random.default_rng(0)
    places = random.random((5, 2))[random.integers(5, size=300)]
    source = bc.Measure(np.r_[places, random.random((300, 2))], np.repeat([1 / 300, 0], 300))
    assert check(source, bc.Measure(random.normal(size=(8000, 2))))[0].iterations < 100


@pytest.mark.parametrize(("sites", "threads"), [(130, None), (130, 16), (256, None)])
def test_hundreds_of_sites_with_a_far_one(sites, threads):
    random = np.random.default_rng(0)
    x, y = random.random((4 * sites**2 + 1000, 2)), random.random((sites, 2))
    y[0] = 10
    pair = bc.Measure(x), bc.Measure(y)
    with paths.taken(0):
        result = bc.transport(*pair, threads=threads)
    assert bc.verify(result, *pair) and result.status == "optimal"


@settings(max_examples=200)
@given(st.integers(0, 10**6), st.sampled_from(paths.THREADS), st.booleans())
def test_few_sites_where_mass_may_stay_behind(seed, threads, is_sparse):
    random = np.random.default_rng(seed)
    shape = random.permutation([random.integers(1, 5), 40])
    a, b = (random.integers(0, 4, count) + np.eye(count)[0] for count in shape)
    a, b = truth.unit(a) * random.choice([0.3, 1, 4]), truth.unit(b)
    cost = random.integers(1, 6, shape) + random.random(shape) * random.integers(2)
    cost[random.random(shape) < random.choice([0, 0.5])] = np.inf
    given = sparse.csr_array(np.nan_to_num(cost, posinf=0)) if is_sparse else cost
    for penalty, price in (("auto", None), (1.3, 2.6)):
        with paths.taken():
            result = bc.transport(a, b, cost=given, penalty=penalty, threads=threads)
        moved, value = truth.supervised_answer([cost], [b], source=a, price=price)
        assert (result.plan.sum(), result.value) == pytest.approx((moved, value), abs=1e-7)
        assert result.status == "optimal" and bc.verify(result, a, b, cost=given)


@pytest.mark.parametrize("options", [{}, {"penalty": 2.0}, {"penalty": "auto"}])
@pytest.mark.parametrize("is_turned", [False, True])
def test_few_sites_of_a_sparse_matrix_take_few_pivots(options, is_turned):
    random = np.random.default_rng(0)
    cost = cdist(random.normal(size=(6, 2)), random.normal(size=(50_000, 2)), "sqeuclidean")
    cost[0 if options else 3 :][cost[0 if options else 3 :] > 3] = 0
    sides = [np.full(6, 1 / 6), truth.unit(random.random(50_000))][:: -1 if is_turned else 1]
    cost = sparse.csr_array(cost.T if is_turned else cost)
    result = bc.transport(*sides, cost=cost, **options)
    assert result.status == "optimal" and bc.verify(result, *sides, cost=cost)
    assert result.iterations < 1000


@pytest.mark.parametrize("is_turned", [False, True])
@pytest.mark.parametrize(("sites", "threads"), [(1, 1), (5, 16), (300, 2)])
def test_few_sites_by_a_function_or_on_a_graph(sites, threads, is_turned):
    """On a path, its nodes' numbers are their places, and sorting gives the answer."""
    random, count = np.random.default_rng(0), 20_000
    few = np.bincount(random.choice(count, sites, replace=False), minlength=count) / sites
    masses = [few, truth.unit(random.random(count))][:: -1 if is_turned else 1]
    clouds = [bc.Measure(np.flatnonzero(own), own[own > 0]) for own in masses]
    road = bc.GraphCost(sparse.diags_array([np.ones(count - 1)] * 2, offsets=[1, -1]))
    with paths.taken(0):
        on_graph = bc.transport(*masses, cost=road, threads=threads)
        scanned = bc.transport(*clouds, cost=bc.Cost.from_function(truth.squared), threads=threads)
    for result in (on_graph, scanned):
        assert result.value == pytest.approx(bc.transport(*clouds).value, rel=1e-9)
        assert result.status == "optimal" and result.iterations < 100
    (u, v), (i, j) = on_graph.potentials, random.integers(count, size=(2, 10**6))
    assert (u[i] + v[j] <= (i - j) ** 2 + 1e-3).all()
