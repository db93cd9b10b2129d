"""The first-order method, against HiGHS, the interior-point method, closed forms and the grid."""

import pickle
import tracemalloc
from unittest import mock

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse
from skimage import data

import barycentra as bc
import paths
import truth
from barycentra._problems.average import AverageProblem
from barycentra._runtime.native import kernels
from barycentra._solvers.fixed import choice
from barycentra._solvers.fixed.halpern import driver

FIRST_ORDER = {"algorithm": "halpern"}
quietly = pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")


def lattice(side):
    return np.indices((side, side)).reshape(2, -1).T * 1.0


def bumps(points, count=3, floor=1e-2, width=0.5, seed=0):
    random, scaled = np.random.default_rng(seed), (points - points.mean(0)) / points.std(0)
    centres = random.normal(0, 0.6, (count, points.shape[1]))
    masses = floor + np.exp(-truth.squared(centres, scaled) / width)
    return [bc.Measure(points, own * random.uniform(0.8, 1.2, len(points))) for own in masses]


def tilted(x, y):
    """Neither symmetric nor positive."""
    return truth.squared(x, y) + 0.3 * np.sin(x[:, :1] * y[:, 1]) - 0.5


COSTS = {
    "squared": bc.Cost(),
    "euclidean": bc.Cost(power=1),
    "concave": bc.Cost(power=0.5),
    "cubic cityblock": bc.Cost("cityblock", 3),
    "chebyshev": bc.Cost("chebyshev", 2),
    "haversine": bc.Cost("haversine", 2),
    "torus": bc.Cost(period=3),
    "function": bc.Cost.from_function(tilted),
    "matrices": None,
}
OBJECTIVES = {
    "mean": (bc.barycenter, truth.barycenter_value, {"weights": [1, 0, 2, 4]}),
    "worst": (bc.ball_center, truth.ball_value, {}),
    "worst group": (bc.ball_center, truth.ball_value, {"groups": [0, 1, 1, 2]}),
}


def own_points(seed=0, size=45):
    random, inputs = np.random.default_rng(seed), []
    for count in (30, 50, 7, 40):
        masses = random.random(count) * (np.arange(count) % 6 > 0)
        inputs.append(bc.Measure(random.random((count, 2)) * 2 + random.random(2), masses))
    return inputs, random.random((size, 2)) * 3


@pytest.mark.parametrize("objective", OBJECTIVES)
@pytest.mark.parametrize("name", COSTS)
def test_every_cost_and_objective_matches_highs(name, objective):
    (inputs, support), (solve, value_of, keywords) = own_points(), OBJECTIVES[objective]
    cost = COSTS[name] or COSTS["function"]
    matrices = [cost.matrix(support, measure.points) for measure in inputs]
    masses = [measure.masses for measure in inputs]
    expected = value_of(matrices, masses, *keywords.values())
    problem = keywords | {"support": support, "cost": COSTS[name] or matrices}
    for threads, switches in ((1, 0), (16, paths.ALL_SWITCHES)):
        with paths.taken(switches):
            result = solve(inputs, **problem, **FIRST_ORDER, tol=1e-7, threads=threads)
        assert (result.method, result.status) == ("halpern", "optimal")
        assert result.value == pytest.approx(expected, rel=2e-7)
        truth.check_certificates(result, matrices, masses)
        assert bc.verify(result, inputs, **problem)
    for matrix, own, cost_to in zip(matrices, masses, result.costs, strict=True):
        least = truth.transport_value(matrix, result.barycenter.masses, truth.unit(own))
        assert cost_to == pytest.approx(least, abs=2e-6 * max(abs(least), abs(expected)))


@quietly
@given(st.integers(0, 2**32), st.integers(1, 40), st.integers(1, 4), st.integers(0, 12))
def test_bounds_hold_wherever_it_stops(seed, size, count, rounds):
    random = np.random.default_rng(seed)
    costs = [random.integers(-2, 9, (size, n)) * 1.0 for n in random.integers(1, 40, count)]
    masses = [random.random(cost.shape[1]) ** 6 + 1e-12 for cost in costs]
    with paths.taken(paths.ALL_SWITCHES * (seed % 2)):
        result = bc.BallCenter(max_iter=rounds, **FIRST_ORDER).solve(masses, cost=costs)
    expected = truth.ball_value(costs, masses)
    assert result.lower_bound - 1e-8 <= expected <= result.upper_bound + 1e-8
    truth.check_certificates(result, costs, masses)


@pytest.mark.parametrize("solve", [bc.barycenter, bc.ball_center])
@pytest.mark.parametrize("dimension", [2, 3, 12])
def test_it_agrees_with_the_interior_point_method(solve, dimension):
    points = np.random.default_rng(dimension).normal(size=(350, dimension))
    inputs = bumps(points, 4, width=dimension / 2)
    exact, result = solve(inputs), solve(inputs, method="halpern", tol=1e-6)
    assert (exact.method, result.method, result.status) == ("interior-point", "halpern", "optimal")
    assert result.lower_bound <= exact.upper_bound and exact.lower_bound <= result.upper_bound
    np.testing.assert_allclose(result.costs, exact.costs, rtol=1e-2)


def test_translates_meet_at_their_weighted_mean_to_high_accuracy():
    images = np.zeros((2, 40, 40))
    images[0, :24, :24] = images[1, 16:, 8:32] = np.random.default_rng(0).random((24, 24))
    result = bc.barycenter(map(bc.Density, images), [3, 1], **FIRST_ORDER, tol=1e-10)
    assert result.value == pytest.approx(3 / 16 * (16**2 + 8**2), rel=1e-9)
    moved = np.roll(images[0], (4, 2), (0, 1)) / images[0].sum()
    np.testing.assert_allclose(result.barycenter.values, moved, atol=1e-7)


@pytest.mark.parametrize("solve", [bc.barycenter, bc.ball_center])
@pytest.mark.parametrize("first", [0, 84])
def test_both_bounds_get_past_the_ties_of_a_lattice(first, solve):
    faces = [bc.Density(face + 1e-3) for face in data.lfw_subset()[first : first + 4]]
    result, exact = solve(faces, method="halpern", tol=1e-8), solve(faces, method="interior-point")
    assert (result.method, result.status) == ("halpern", "optimal") and bc.verify(result, faces)
    assert result.value == pytest.approx(exact.value, rel=2e-8)


def test_images_agree_with_the_grid_method():
    images = [bc.Density(item.masses.reshape(48, 48)) for item in bumps(lattice(48))]
    smooth = bc.GridBarycenter().solve(images)
    exact = bc.barycenter(images, method="fixed", tol=1e-4)
    assert exact.method == "halpern" and exact.barycenter.shape == (48, 48)
    assert smooth.lower_bound <= exact.upper_bound and exact.lower_bound <= smooth.upper_bound
    assert bc.transport(smooth.barycenter, exact.barycenter, method="exact").value < 1


def test_a_large_shared_support_is_kept_and_says_its_tolerance():
    inputs = bumps(points := lattice(96), 2)
    result = bc.barycenter(inputs)
    assert (result.method, result.status, result.tol) == ("halpern", "optimal", 1e-4)
    assert "tol=0.0001" in repr(result)
    np.testing.assert_array_equal(result.barycenter.points, points)
    report = bc.verify(result, inputs)
    assert report and not report.unchecked
    assert not bc.verify(result, inputs, tol=result.gap / 2)


@quietly
def test_a_tolerance_that_is_named_never_gives_way():
    inputs, usual = bumps(lattice(96), 2), bc.FixedSupportBarycenter(max_iter=0)
    assert bc.barycenter(inputs, tol=1e-8, max_iter=0).tol == usual.tol == 1e-8
    assert pickle.loads(pickle.dumps(usual)).solve(inputs).tol == 1e-4
    assert usual.solve(bumps(lattice(40), 2)).tol == 1e-8


def few_atoms(points, atoms, count=4):
    """In the middle, so that the points around can be pruned."""
    random, middle = (
        np.random.default_rng(0),
        np.argsort(truth.squared(points.mean(0)[None], points)[0]),
    )
    drawn = random.choice(middle[: len(points) // 2], (count, atoms))
    return [
        bc.Measure(points, np.bincount(own, 0.1 + random.random(atoms), len(points)))
        for own in drawn
    ]


@pytest.mark.parametrize("objective", OBJECTIVES)
@pytest.mark.parametrize("name", ["squared", "euclidean", "haversine", "torus"])
@pytest.mark.parametrize("threads", paths.THREADS)
def test_the_interior_point_method_prices_empty_atoms_by_a_search(name, objective, threads):
    (solve, expected, keywords), cost = OBJECTIVES[objective], COSTS[name]
    inputs = few_atoms(points := lattice(25) / 9, 3)
    with paths.taken(0), mock.patch.object(AverageProblem, "dense_costs", None):
        result = solve(inputs, cost=cost, algorithm="interior-point", threads=threads, **keywords)
    matrix, masses = cost.matrix(points, points), [m.masses for m in inputs]
    occupied = [matrix[:, b > 0] for b in masses], [b[b > 0] for b in masses]
    assert result.status == "optimal" and bc.verify(result, inputs, cost=cost, **keywords)
    assert result.value == pytest.approx(expected(*occupied, **keywords), rel=1e-7)
    for f, g in result.potentials:
        np.testing.assert_allclose(
            g, (matrix - f[:, None]).min(0), rtol=0, atol=1e-12 * matrix.max()
        )


def test_few_atoms_on_a_large_support_get_all_digits_in_little_memory():
    inputs = few_atoms(points := lattice(100), 5)
    tracemalloc.start()
    result = bc.barycenter(inputs)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (result.method, result.status, result.tol) == ("interior-point", "optimal", 1e-8)
    assert bc.verify(result, inputs) and peak < len(points) ** 2


@quietly
def test_the_default_tolerance_tightens_when_the_interior_point_method_takes_over(monkeypatch):
    monkeypatch.setattr(choice, "_MOST_TIGHT_PAIRS", 0)
    monkeypatch.setattr(driver, "_MOST_STEPS", -1)
    inputs = bumps(lattice(12))
    with paths.taken():
        assert bc.barycenter(inputs, **FIRST_ORDER).tol == 1e-4
        result = bc.barycenter(inputs)
    assert "level_steps" in result.history[0]
    assert (result.method, result.status, result.tol) == ("interior-point", "optimal", 1e-8)
    assert bc.verify(result, inputs)


def spiky(points, seed=0):
    """A few foci, with masses that differ between the inputs, and nothing else."""
    random = np.random.default_rng(seed)
    foci = random.uniform(5, 35, (4, 2))
    for _ in range(5):
        near = np.exp(-truth.squared(foci + random.normal(0, 2, (4, 2)), points) / 4)
        values = random.lognormal(0, 0.3, 4) @ near
        yield bc.Measure(points, np.where(values > 0.3, values, 0))


def nearly_equal(points):
    random, masses = np.random.default_rng(0), bumps(points, 1)[0].masses
    return [bc.Measure(points, masses * random.uniform(0.99, 1.01, len(points))) for _ in range(3)]


SHAPES = {
    "nearly equal inputs": lambda: nearly_equal(lattice(24)),
    "tails that underflow": lambda: bumps(lattice(40), floor=0, width=0.01),
    "empty nearly everywhere": lambda: list(spiky(lattice(40))),
    "repeated points": lambda: bumps(np.random.default_rng(0).integers(0, 12, (1500, 2)) * 1.0),
    "axes in different units": lambda: bumps(lattice(35) * [1e-3, 10]),
    "tiny units": lambda: bumps(lattice(30) * 1e-60),
    "one input": lambda: bumps(lattice(30), 1),
    "equal inputs": lambda: bumps(lattice(30), 1) * 3,
}


@pytest.mark.parametrize("solve", [bc.barycenter, bc.ball_center])
@pytest.mark.parametrize("name", SHAPES)
def test_ordinary_but_awkward_data_is_solved(name, solve):
    inputs = SHAPES[name]()
    result = solve(inputs, **FIRST_ORDER, tol=1e-4)
    report = bc.verify(result, inputs)
    assert result.status == "optimal" and report and not report.unchecked


@pytest.mark.parametrize(("atoms", "size"), [(5, 6000), (6000, 5), (1, 1), (300, 1), (1, 300)])
def test_lopsided_sizes(atoms, size):
    random = np.random.default_rng(0)
    inputs = [bc.Measure(random.normal(t, 1, (atoms, 2))) for t in range(3)]
    support = random.normal(1, 1, (size, 2))
    exact = bc.barycenter(inputs, support=support, algorithm="interior-point")
    result = bc.barycenter(inputs, support=support, **FIRST_ORDER, tol=1e-5)
    assert result.status == "optimal" and result.value == pytest.approx(exact.value, rel=1e-5)


@pytest.mark.parametrize("as_matrix", [True, False])
def test_shared_costs_are_neither_stored_nor_copied(as_matrix):
    points = lattice(40)
    inputs = [bc.Measure(points, m.masses * (m.masses > 0.02)) for m in bumps(points, 4)]
    cost = truth.squared(points, points) if as_matrix else bc.Cost(power=1.5)
    tracemalloc.start()
    try:
        result = bc.barycenter(inputs, cost=cost, tol=1e-4)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert (result.method, result.status) == ("halpern", "optimal")
    assert peak < 8 * len(points) ** 2 / 4


def test_a_function_sees_only_given_points_and_once_for_all_inputs():
    points, asked = lattice(20), []

    def cost(x, y):
        asked.append(len(x) * len(y))
        assert (x % 1 == 0).all() and (y % 1 == 0).all()
        return truth.squared(x, y)

    inputs = bumps(points, 8)
    result = bc.barycenter(inputs, cost=bc.Cost.from_function(cost), **FIRST_ORDER, tol=1e-4)
    assert result.value == pytest.approx(bc.barycenter(inputs).value, rel=1e-4)
    rounds = sum(record["support"] == len(points) for record in result.history)
    assert asked.count(len(points) ** 2) <= 2 * (rounds + 2)


@quietly
def test_a_stopped_run_returns_the_best_that_it_saw():
    inputs = list(spiky(lattice(40)))
    whole = bc.barycenter(inputs, **FIRST_ORDER, tol=1e-5, callback=lambda record: False)
    values = []
    for rounds in np.linspace(0, whole.iterations - 1, 6).astype(int):
        result = bc.barycenter(
            inputs, **FIRST_ORDER, tol=1e-5, max_iter=rounds, callback=lambda record: False
        )
        assert bc.verify(result, inputs)
        assert result.lower_bound <= whole.upper_bound and whole.lower_bound <= result.value
        assert all(result.value <= record.upper_bound for record in result.history)
        assert all(result.lower_bound >= record.lower_bound for record in result.history)
        values.append(result.value)
    assert values[0] > 1.01 * whole.value > values[-1]
    assert result.lower_bound > 0.99 * whole.value


def test_the_same_threads_give_the_same_bits():
    inputs = bumps(lattice(30))
    with paths.taken():
        first, second = (bc.ball_center(inputs, tol=1e-4, threads=5) for _ in range(2))
    assert first.method == "halpern" and first.value == second.value
    np.testing.assert_array_equal(first.barycenter.masses, second.barycenter.masses)


def test_the_interior_point_method_takes_over_from_a_stalled_run(monkeypatch):
    monkeypatch.setattr(driver, "_LEAST_PATIENCE", 0)
    monkeypatch.setattr(driver, "_PATIENCE", 0)
    inputs, support = own_points()
    with paths.taken():
        result = bc.barycenter(inputs, support=support)
    assert "level_steps" in result.history[0]
    assert (result.method, result.status) == ("interior-point", "optimal")
    assert bc.verify(result, inputs, support=support, tol=1e-8)
    with pytest.warns(bc.ConvergenceWarning, match="stalled"):
        bc.barycenter(inputs, support=support, **FIRST_ORDER)


def test_an_iterate_that_diverges_is_not_returned(monkeypatch):
    def diverge(arcs, masses, weights, groups, center, *others):
        center[:] = np.nan
        return np.full((len(arcs), 4), np.nan)

    monkeypatch.setattr(kernels, "halpern", diverge)
    inputs, support = own_points()
    with pytest.warns(bc.ConvergenceWarning, match="stalled"):
        result = bc.ball_center(inputs, support=support, **FIRST_ORDER)
    assert np.isfinite(result.value) and bc.verify(result, inputs, support=support)


@pytest.mark.parametrize("seed", [2, 4, 85, 132, 140, 147])
def test_a_ball_centers_weights_settle_from_a_poor_start(seed):
    """Narrow bumps, each of which looks far outside the ball from the center of the others."""
    random = np.random.default_rng(seed)
    normal, uniform = random.normal(size=(200, 2)), random.random((150, 3))
    points = [lattice(14), normal, uniform, lattice(14) * [1e-3, 10]][seed % 4]
    count, floor = random.integers(2, 12), 10.0 ** -random.integers(1, 6)
    inputs = bumps(points, count, floor, random.choice([0.05, 0.3, 1]), seed)
    cost = bc.Cost(power=random.choice([1, 2, 2]))
    result = bc.ball_center(inputs, cost=cost, **FIRST_ORDER, tol=1e-4)
    assert result.status == "optimal" and bc.verify(result, inputs, cost=cost)


def test_a_useless_outlier_in_the_support_changes_nothing():
    inputs, support = own_points(size=300)
    far = np.r_[support, [[1e9, 0]]]
    result = bc.ball_center(inputs, support=far, **FIRST_ORDER, tol=1e-4)
    assert result.value == pytest.approx(bc.ball_center(inputs, support=support).value, rel=1e-4)


def within(reach, form, points, banned=-1):
    """Squared distances up to `reach` are allowed, but for the banned one."""

    def costs(x, y, fill=np.inf):
        squares = truth.squared(x, y)
        return np.where((squares > reach) | (squares == banned), fill, squares)

    if form == "function":
        return bc.Cost.from_function(costs)
    if form == "sparse":
        matrix = costs(points, points)
        return sparse.csr_array((matrix[matrix < np.inf], np.nonzero(matrix < np.inf)))
    return costs(points, points, form)


@pytest.mark.parametrize(("threads", "switches"), [(2, 0), (16, paths.ALL_SWITCHES)])
@pytest.mark.parametrize("objective", ["mean", "worst"])
@pytest.mark.parametrize("form", [np.inf, 1e20, "sparse", "function"])
def test_forbidden_pairs_that_bind_match_highs(form, objective, threads, switches):
    inputs, (solve, value_of, keywords) = bumps(points := lattice(9), 4, 0.1), OBJECTIVES[objective]
    masses, cost = [measure.masses for measure in inputs], within(8, form, points, 2)
    expected = value_of([within(8, np.inf, points, 2)] * 4, masses, *keywords.values())
    assert expected > 1.001 * value_of(
        [truth.squared(points, points)] * 4, masses, *keywords.values()
    )
    with paths.taken(switches):
        result = solve(inputs, cost=cost, **keywords, **FIRST_ORDER, tol=1e-5, threads=threads)
    assert (result.method, result.status) == ("halpern", "optimal")
    assert result.lower_bound <= expected * (1 + 1e-9) and result.value >= expected * (1 - 1e-8)
    assert bc.verify(result, inputs, cost=cost, **keywords)


@pytest.mark.parametrize("solve", [bc.barycenter, bc.ball_center])
@pytest.mark.parametrize("form", [np.inf, "sparse", "function"])
def test_inputs_that_cannot_meet_are_infeasible(form, solve):
    points = lattice(9)
    inputs = [bc.Measure(points, 0.01 + (points[:, 0] == edge)) for edge in (0, 8)]
    with pytest.raises(bc.InfeasibleError, match="SupervisedBarycenter"):
        solve(inputs, cost=within(9, form, points), **FIRST_ORDER)


def test_an_input_without_weight_may_be_out_of_reach():
    points = lattice(9)
    inputs = [bc.Measure(points, 1.0 * (points[:, 0] == edge)) for edge in (0, 2, 8)]
    result = bc.barycenter(inputs, [1, 1, 0], cost=within(9, np.inf, points), **FIRST_ORDER)
    assert result.status == "optimal" and result.costs.tolist() == pytest.approx([1, 1, np.inf])


@pytest.mark.parametrize("solve", [bc.barycenter, bc.ball_center])
@pytest.mark.parametrize("tail", ["outlier", "cauchy"])
@pytest.mark.parametrize("threads", [1, 16])
def test_a_little_mass_that_must_travel_far_is_solved(threads, tail, solve):
    random = np.random.default_rng(1)
    near = random.normal(size=(240, 2))
    points = np.r_[near, [[1e6, 0]]] if tail == "outlier" else random.standard_cauchy((240, 2))
    squares = truth.squared(random.normal(0, 0.5, (3, 2)), points)
    inputs = [bc.Measure(points, 1e-3 + np.exp(-own)) for own in squares]
    with paths.taken(0):
        result = solve(inputs, **FIRST_ORDER, tol=1e-4, threads=threads)
    assert result.status == "optimal" and bc.verify(result, inputs)
    assert result.value == pytest.approx(solve(inputs, method="interior-point").value, 1e-4)


@pytest.mark.parametrize("solve", [bc.barycenter, bc.ball_center])
@pytest.mark.parametrize("is_forbidden", [False, True])
@pytest.mark.parametrize(("threads", "switches"), [(2, 0), (16, paths.ALL_SWITCHES)])
def test_copies_that_lie_far_apart_cost_what_one_does(threads, switches, is_forbidden, solve):
    """All inputs have the same share of their mass in each copy, so none has to cross."""
    one = bumps(points := lattice(14))
    points = np.concatenate([points, points + 3000, points - [0, 700]])
    inputs = [bc.Measure(points, np.outer([3, 2, 1], m.masses).ravel()) for m in one]
    cost = within(1000, np.inf, points) if is_forbidden else None
    with paths.taken(switches):
        result = solve(inputs, cost=cost, **FIRST_ORDER, tol=1e-5, threads=threads)
    assert result.status == "optimal" and bc.verify(result, inputs, cost=cost)
    assert result.value == pytest.approx(solve(one, method="interior-point").value, 2e-5)


@pytest.mark.parametrize("threads", paths.THREADS)
def test_many_inputs_take_their_steps_one_after_another(threads):
    inputs = bumps(lattice(8), 40)
    with paths.taken():
        result = bc.barycenter(inputs, **FIRST_ORDER, tol=1e-6, threads=threads)
    assert result.value == pytest.approx(bc.barycenter(inputs, method="interior-point").value, 1e-6)


def test_an_unknown_algorithm_is_refused():
    with pytest.raises(bc.InputError, match=r"algorithm.*halpern"):
        bc.BallCenter(algorithm="simplex")
