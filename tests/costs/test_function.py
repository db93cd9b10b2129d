"""Costs that have nothing but blocks."""

import pickle
import tracemalloc
import zipfile

import numpy as np
import ot
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist
from scipy.special import kl_div

import barycentra as bc
import paths
import truth


def squared(x, y):
    return cdist(x, y, "sqeuclidean")


def pair(count, dimension=2):
    random = np.random.default_rng(0)
    return [bc.Measure(draw(size=(count, dimension))) for draw in (random.random, random.normal)]


@given(st.integers(1, 90), st.integers(1, 90), st.integers(0, 10**6), st.booleans())
def test_a_scan_finds_the_optimum_of_costs_without_any_order(rows, columns, seed, ties):
    random = np.random.default_rng(seed)
    table = random.integers(-3, 4, (rows, columns)) if ties else random.normal(size=(rows, columns))
    a, b = (truth.unit(random.integers(0, 4, n) + np.eye(1, n)[0]) for n in (rows, columns))
    cost = bc.Cost.from_function(lambda x, y: table[x.astype(int), y.astype(int).T])
    sides = bc.Measure(np.arange(rows), a), bc.Measure(np.arange(columns), b)
    with paths.taken():
        result = bc.transport(*sides, cost=cost, tol=1e-6)
    assert result.value == pytest.approx(ot.emd2(a, b, table + 9.0) - 9, abs=1e-6)
    truth.check_duals(result.potentials, table + 1e-13)
    assert bc.verify(result, *sides, cost=cost)


@pytest.mark.parametrize("problem", [{}, {"mass": 0.5}], ids=str)
def test_a_large_problem_is_scanned_in_little_memory(problem):
    sides, cost = pair(4500), bc.Cost.from_function(squared)
    tracemalloc.start()
    result = bc.transport(*sides, cost=cost, **problem)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 0.5 * 8 * 4500**2
    assert result.value == pytest.approx(bc.transport(*sides, **problem).value, rel=1e-9)
    assert result.status == "optimal" and bc.verify(result, *sides, cost=cost, **problem)


def test_a_streamed_kernel_is_rebuilt_before_its_dropped_entries_count():
    """The potentials of this unbalanced problem travel by hundreds of times reg."""
    random = np.random.default_rng(0)
    sides = [bc.Measure(random.integers(0, 8, (n, 2))) for n in (29, 60)]
    cost = bc.Cost.from_function(lambda x, y: squared(x, y) - 18)
    solver = bc.UnbalancedTransport(0.04, 0.8)
    expected = solver.solve(*sides, cost=cost)
    with paths.taken():
        assert solver.solve(*sides, cost=cost).value == pytest.approx(expected.value, rel=1e-6)


@pytest.mark.parametrize("limit", [{"max_iter": 0}, {"max_iter": 3}, {"time_limit": 0}], ids=str)
@pytest.mark.parametrize("problem", [{}, {"mass": 0.5}, {"penalty": 0.1}], ids=str)
def test_an_early_stop_keeps_its_bounds(problem, limit):
    sides, cost = pair(150), bc.Cost.from_function(lambda x, y: squared(x, y) - 1)
    exact = bc.transport(*sides, cost=cost, **problem).value
    with paths.taken(), pytest.warns(bc.ConvergenceWarning):
        result = bc.transport(*sides, cost=cost, **problem, **limit)
    assert "penalty" in problem or result.lower_bound <= exact <= result.upper_bound + 1e-12
    report = bc.verify(result, *sides, cost=cost, **problem)
    assert report, str(report)


def test_scans_just_past_the_stored_size_ask_for_each_pair_about_once():
    (x, y), asked = np.random.default_rng(0).random((2, 2010, 2)), []
    answer = np.empty(2010**2)

    def squares(x, y):
        asked.append(len(x) * len(y))
        return cdist(x, y, "sqeuclidean", out=answer[: asked[-1]].reshape(len(x), len(y)))

    sides = bc.Measure(x), bc.Measure(y)
    result = bc.transport(*sides, cost=bc.Cost.from_function(squares))
    assert result.value == pytest.approx(bc.transport(*sides).value, rel=1e-9)
    assert max(asked) < 2010**2 < sum(asked) < 2 * 2010**2


def test_a_warm_start_changes_nothing():
    (source, target), cost = pair(150), bc.Cost.from_function(squared)
    moved = bc.Measure(source.points**1.1)
    with paths.taken():
        earlier = bc.transport(source, target, cost=cost)
        result = bc.transport(moved, target, cost=cost, warm_start=earlier)
    assert result.value == pytest.approx(bc.transport(moved, target).value, rel=1e-9)


def test_a_line_is_not_sorted():
    line = bc.Measure([0, 1, 2])
    result = bc.transport(line, line, cost=bc.Cost.from_function(lambda x, y: x * y.T))
    assert result.map([0, 2]).tolist() == [2, 0] and result.cost is None


def test_free_points_find_the_mean_that_the_function_has():
    """Under this Bregman divergence it is the geometric one."""
    cost = bc.Cost.from_function(lambda x, y: x * np.log(np.abs(x / y.T)) - x + y.T)
    result = bc.barycenter([bc.Measure([2, 20]), bc.Measure([8, 45])], cost=cost, size=2)
    assert np.sort(result.barycenter.points.ravel()) == pytest.approx([4, 30], rel=1e-4)


@pytest.mark.parametrize(
    ("start", "step", "unit"),
    [
        ([1.7e9, 0], [3, 4], [1, 1]),
        ([5e5, 5e6], [0.03, 0.04], [1, 1]),
        ([0, 0], [3, 4], [1e6, 1e-6]),
    ],
)
def test_slopes_hold_far_from_the_origin_and_in_mixed_units(start, step, unit):
    cost = bc.Cost.from_function(lambda x, y: cdist(x / unit, y / unit))._ground()
    x, y = np.array([start], float), np.array([start]) + np.multiply(step, unit)
    for points in (x, x[:, None]):
        at_x, at_y = (slopes.ravel() * unit for slopes in cost.gradients(points, y))
        assert at_x == pytest.approx([-0.6, -0.8], 1e-4) and at_y == pytest.approx([0.6, 0.8], 1e-4)


def test_free_points_do_not_mind_mixed_units():
    random, unit = np.random.default_rng(1), np.array([1e7, 1])
    clouds = [random.random((15, 2)) + shift for shift in (0, 0.3, 2)]
    cost = bc.Cost.from_function(lambda x, y: squared(x / unit, y / unit))
    result = bc.barycenter([bc.Measure(cloud * unit) for cloud in clouds], cost=cost, size=1)
    assert result.value == pytest.approx(np.concatenate(clouds).var(0).sum(), rel=1e-6)


def test_the_slope_at_the_edge_of_the_domain_is_one_sided():
    cost = bc.Cost.from_function(lambda x, y: np.where(x >= 0, squared(x, y), np.inf))
    assert cost._ground().gradient(np.zeros((1, 1)), np.ones((1, 1)), 0) == pytest.approx(-2, 1e-4)
    cost = bc.Cost.from_function(lambda x, y: kl_div(x, y.T))
    result = bc.barycenter([bc.Measure([1e-6]), bc.Measure([1])], cost=cost, size=1)
    assert result.barycenter.points == pytest.approx(1e-3, rel=1e-2)


def test_a_start_that_allows_no_plan_is_named_and_can_be_replaced():
    inputs = [bc.Measure(cloud) for cloud in np.random.default_rng(0).random((2, 15, 2))]
    cost = bc.Cost.from_function(lambda x, y: np.where(squared(x, y) > 0.5, np.inf, squared(x, y)))
    with pytest.raises(bc.InfeasibleError, match=r"support starts at.*warm_start"):
        bc.barycenter(inputs, cost=cost, size=3)
    plain = bc.barycenter(inputs, size=3)
    assert bc.barycenter(inputs, cost=cost, warm_start=plain).value <= plain.value * (1 + 1e-7)


def test_debiasing_takes_a_symmetric_function():
    inputs = [bc.Density(np.exp(-((np.arange(20) - c) ** 2) / 8)) for c in (6, 12)]
    found, expected = (
        bc.barycenter(inputs, cost=cost, reg=4, debiased=True, tol=1e-7).barycenter.values
        for cost in (bc.Cost.from_function(squared), None)
    )
    np.testing.assert_allclose(found, expected, atol=1e-5)


@pytest.mark.parametrize("switches", [0, paths.ALL_SWITCHES])
@pytest.mark.parametrize("reg", [{}, {"reg": 0.1, "method": "sinkhorn"}])
def test_forbidden_pairs_can_leave_no_plan(switches, reg):
    cost = bc.Cost.from_function(lambda x, y: np.where(x[:, :1] < y[:, 0], 1, np.inf))
    with paths.taken(switches), pytest.raises(bc.InfeasibleError, match="nowhere"):
        bc.transport(*pair(60), cost=cost, **reg)


def spoiled(value):
    return lambda x, y: np.where((x[:, :1] == 3) & (y[:, 0] == 5), value, squared(x, y))


@pytest.mark.parametrize("switches", [0, paths.ALL_SWITCHES])
@pytest.mark.parametrize(
    ("function", "message"),
    [
        (spoiled(np.nan), r"returned nan for the points \[3.0\] and \[5.0\]"),
        (spoiled(-np.inf), "returned -inf for the points"),
        (spoiled(1e200), r"returned 1e\+200 for the points"),
        (lambda x, y: squared(y, x), r"returned the shape \(\d+, \d+\) for \d+ and \d+ points"),
        (lambda x, y: squared(x, y).sum(), r"returned the shape \(\)"),
        (lambda x, y: None, "what the cost function returns"),
        (lambda x, y: 1j * squared(x, y), "what the cost function returns"),
    ],
)
def test_a_bad_function_is_told_so(function, message, switches):
    cost, sides = bc.Cost.from_function(function), [bc.Measure(np.arange(n)) for n in (61, 70)]
    sound = bc.transport(*sides, cost=bc.Cost.from_function(squared))
    for call in (
        lambda: bc.transport(*sides, cost=cost),
        lambda: bc.transport(*sides, cost=cost, reg=1),
        lambda: bc.barycenter(sides, cost=cost, support=sides[0].points),
        lambda: cost.matrix(*(side.points for side in sides)),
    ):
        with paths.taken(switches), pytest.raises(bc.InputError, match=message):
            call()
    with pytest.raises(bc.InputError, match="cost function"):
        bc.verify(sound, *sides, cost=cost)


def test_a_function_must_be_wrapped_and_callable():
    with pytest.raises(bc.InputError, match=r"Cost.from_function\(f\)"):
        bc.transport(*pair(3), cost=squared)
    with pytest.raises(bc.InputError, match="must be callable"):
        bc.Cost.from_function(np.eye(3))
    assert bc.Cost.from_function(squared) == bc.Cost.from_function(squared)
    assert bc.Cost.from_function(squared) not in (bc.Cost.from_function(cdist), bc.Cost())


def test_a_function_may_overwrite_its_arguments_and_its_last_answer():
    last = [np.empty(0)]

    def careless(x, y):
        last[0][:] = np.nan
        last[0], x[:], y[:] = squared(x, y), 0, 0
        return last[0]

    sides, cost = pair(80), bc.Cost.from_function(careless)
    for problem in ({}, {"reg": 0.1}):
        with paths.taken():
            result = bc.transport(*sides, cost=cost, **problem)
        assert result.value == pytest.approx(bc.transport(*sides, **problem).value, rel=1e-6)
        assert bc.verify(result, *sides, cost=cost)


@pytest.mark.parametrize(
    "function",
    [
        lambda x, y: squared(x, y).astype(np.float32),
        lambda x, y: (x * x).sum(1)[:, None] + (y * y).sum(1) - 2 * x @ y.T,
    ],
    ids=["single precision", "matrix products"],
)
@pytest.mark.parametrize("problem", [{}, {"mass": 0.5}, {"reg": 1}], ids=str)
def test_a_functions_own_rounding_is_no_fault(function, problem):
    sides, cost = pair(150, 40), bc.Cost.from_function(function)
    with paths.taken():
        result = bc.transport(*sides, cost=cost, **problem)
    assert result.value == pytest.approx(bc.transport(*sides, **problem).value, rel=1e-6)
    assert bc.verify(result, *sides, cost=cost, **problem)


@pytest.mark.parametrize("problem", [{}, {"reg": 0.1}], ids=str)
def test_no_code_is_saved(problem, tmp_path):
    sides, cost = pair(80), bc.Cost.from_function(lambda x, y: squared(x, y))
    with paths.taken():
        result = bc.transport(*sides, cost=cost, **problem)
    result.save(path := tmp_path / "result.npz")
    with zipfile.ZipFile(path) as archive:
        assert not any(b"lambda" in archive.read(name) for name in archive.namelist())
    for loaded in (bc.load(path), pickle.loads(pickle.dumps(result))):
        assert loaded.value == result.value and bc.verify(loaded, *sides, cost=cost)
        if not problem:
            assert (loaded.plan != result.plan).nnz == 0
            continue
        with pytest.raises(bc.InputError, match="cost function, which was not saved"):
            loaded.plan  # noqa: B018
        again = bc.transport(*sides, cost=cost, warm_start=loaded, **problem)
        assert again.iterations <= 1 and np.abs(again.plan - result.plan).sum() < 1e-6


def test_a_named_function_comes_back_from_another_process():
    with paths.taken():
        result = bc.transport(*pair(80), cost=bc.Cost.from_function(cdist), reg=0.1)
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(result)).plan, result.plan)
