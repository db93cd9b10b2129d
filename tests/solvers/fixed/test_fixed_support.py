import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import awkward
import barycentra as bc
import paths
import truth

LINE = np.arange(5)
ENDS = [bc.Measure(LINE, [1, 0, 0, 0, 0]), bc.Measure(LINE, [0, 0, 0, 0, 1])]


def clouds(count, atoms, size, seed=0):
    random = np.random.default_rng(seed)
    inputs = [bc.Measure(random.random((atoms, 2)), random.random(atoms)) for _ in range(count)]
    support = random.random((size, 2))
    costs = [truth.squared(support, measure.points) for measure in inputs]
    return inputs, support, costs, [measure.masses for measure in inputs]


@pytest.mark.parametrize("seed", range(150))
def test_awkward_problems_match_highs(seed):
    random, costs, masses = awkward.fixed_support_problem(seed)
    scale = random.choice([1, 1e-12, 1e12])
    scaled = [scale * cost for cost in costs]
    if seed % 3 == 0:
        weights = awkward.masses(random, len(costs))
        solver, data = bc.FixedSupportBarycenter(), {"weights": weights}
        expected = truth.barycenter_value(costs, masses, weights)
    else:
        groups = random.integers(0, 3, len(costs)) if seed % 3 == 1 else None
        solver, data = bc.BallCenter(), {"groups": groups}
        expected = truth.ball_value(costs, masses, groups)
    if expected == np.inf:
        with pytest.raises(bc.InfeasibleError):
            solver.solve(masses, cost=scaled, **data)
        return
    result = solver.solve(masses, cost=scaled, **data)
    assert result.value / scale == pytest.approx(expected, rel=1e-7, abs=3e-9)
    assert result.gap <= 1e-8
    truth.check_certificates(result, scaled, masses)


@pytest.mark.parametrize(
    ("count", "atoms", "size"), [(5, 30, 30), (3, 6, 300), (3, 150, 8), (40, 8, 10)]
)
def test_shapes_match_highs(count, atoms, size):
    inputs, support, costs, masses = clouds(count, atoms, size)
    for result, expected in (
        (bc.barycenter(inputs, support=support), truth.barycenter_value(costs, masses)),
        (bc.ball_center(inputs, support=support), truth.ball_value(costs, masses)),
    ):
        assert result.value == pytest.approx(expected, rel=1e-7)
        truth.check_certificates(result, costs, masses)
        np.testing.assert_array_equal(result.barycenter.points, support)


def test_blocks_larger_than_one_panel_are_proven():
    inputs, support, costs, masses = clouds(3, 420, 410)
    result = bc.ball_center(inputs, support=support)
    assert result.gap <= 1e-8
    truth.check_certificates(result, costs, masses)


def test_inputs_inside_the_ball_get_their_own_optimum():
    inputs, support, costs, masses = clouds(12, 10, 15)
    result = bc.ball_center(inputs, support=support)
    center = result.barycenter.masses
    own = [
        truth.transport_value(c, center, truth.unit(a)) for c, a in zip(costs, masses, strict=True)
    ]
    np.testing.assert_allclose(result.costs, own, rtol=1e-8)
    inside = result.costs < 0.95 * result.value
    assert inside.any() and result.weights[inside].max() < 1e-6


@pytest.mark.parametrize(("weights", "place"), [((0.25, 0.75), 3), ((3, 1), 1)])
def test_line_through_every_entry_point(weights, place):
    solver, vectors = bc.FixedSupportBarycenter(), [measure.masses for measure in ENDS]
    for result in (
        bc.barycenter(ENDS, weights),
        bc.barycenter([bc.Measure([0]), bc.Measure([4])], weights, support=LINE),
        solver.solve(vectors, weights, cost=truth.squared(LINE, LINE)),
        solver.solve([bc.Density(vector) for vector in vectors], weights),
    ):
        answer = result.barycenter
        masses = answer.values if isinstance(answer, bc.Density) else answer.masses
        assert masses.tolist() == np.eye(5)[place].tolist()
        assert result.value == pytest.approx(3, rel=1e-12)


def test_line_with_absolute_distance():
    result = bc.barycenter(ENDS, [0.25, 0.75], cost=bc.Cost(power=1))
    assert (result.barycenter.masses.tolist(), result.value) == ([0, 0, 0, 0, 1], 1)


def test_images_give_an_image():
    first, second = np.zeros((2, 9, 13), np.uint8)
    first[2, 2] = second[6, 10] = 200
    inputs = [bc.Density(image, spacing=(2, 1), origin=5) for image in (first, second)]
    for result in (bc.FixedSupportBarycenter().solve(inputs), bc.ball_center(inputs)):
        assert result.barycenter.values[4, 6] == pytest.approx(1)
        assert (result.barycenter.spacing, result.barycenter.origin) == ((2, 1), (5, 5))
        assert result.value == pytest.approx(32)


def test_default_support_is_the_union():
    result = bc.FixedSupportBarycenter().solve([bc.Measure([0, 1]), bc.Measure([1, 5])])
    assert result.barycenter.points.ravel().tolist() == [0, 1, 5]
    assert bc.BallCenter().solve([[1], [1]], cost=[[0], [1]]).barycenter.points is None


def test_groups_span_barycenter_and_ball_center():
    inputs, support, costs, masses = clouds(6, 10, 15)
    together = bc.ball_center(inputs, support=support, groups=["all"] * 6)
    assert together.value == pytest.approx(truth.barycenter_value(costs, masses))
    alone = bc.ball_center(inputs, support=support, groups=list("abcdef"))
    assert alone.value == pytest.approx(truth.ball_value(costs, masses))
    mixed = bc.ball_center(inputs, support=support, groups=np.array(list("xxxxyy")))
    assert mixed.group_costs == pytest.approx(
        {"x": mixed.costs[:4].mean(), "y": mixed.costs[4:].mean()}
    )


@pytest.mark.parametrize("count", [1, 3])
def test_identical_inputs_are_their_own_center(count):
    measure = clouds(1, 40, 1)[0][0]
    for result in (bc.barycenter([measure] * count), bc.ball_center([measure] * count)):
        assert result.value == 0
        np.testing.assert_allclose(result.barycenter.masses, truth.unit(measure.masses))


def test_zero_optimum_that_the_start_misses():
    cost = np.array([[0, 0, 1], [0, 1, 0], [1, 0, 0]])
    result = bc.BallCenter().solve([[0, 1, 0], [0, 0, 1]], cost=cost)
    assert result.value == pytest.approx(0, abs=1e-12)
    assert result.barycenter.masses[2] == pytest.approx(1)


@given(st.integers(0, 1000), st.sampled_from([1e-6, 1, 1e6]), st.permutations(range(3)))
def test_shift_scale_and_order_do_not_matter(seed, scale, order):
    inputs, support, _, _ = clouds(3, 6, 9, seed)
    moved = [bc.Measure((inputs[t].points + 1e6) * scale, 7 * inputs[t].masses) for t in order]
    value = bc.ball_center(moved, support=(support + 1e6) * scale).value
    assert value / scale**2 == pytest.approx(
        bc.ball_center(inputs, support=support).value, rel=1e-7
    )


def test_sparse_and_huge_costs_forbid_like_inf():
    _, _, costs, masses = clouds(4, 14, 18)
    allowed = np.random.default_rng(1).random((4, 18, 14)) < 0.5
    forbidden = np.where(allowed, costs, np.inf)
    expected = truth.ball_value(forbidden, masses)
    assert truth.ball_value(costs, masses) < expected < np.inf
    stored = [sparse.csr_array(cost) for cost in allowed * costs]
    for form in (forbidden, stored, np.minimum(forbidden, 1e20)):
        assert bc.BallCenter().solve(masses, cost=form).value == pytest.approx(expected, rel=1e-7)


def test_infeasible_although_every_atom_has_a_pair():
    with pytest.raises(bc.InfeasibleError):
        bc.FixedSupportBarycenter().solve(
            [[0.5, 0.5], [0.501, 0.499]], cost=[[0, np.inf], [np.inf, 0]]
        )


@pytest.mark.parametrize("iterations", [0, 1, 3, 6])
def test_bounds_hold_after_an_early_stop(iterations):
    inputs, support, costs, masses = clouds(3, 50, 50)
    with pytest.warns(bc.ConvergenceWarning, match="max_iter"):
        result = bc.ball_center(inputs, support=support, max_iter=iterations)
    optimum = truth.ball_value(costs, masses)
    assert (result.converged, result.status, result.iterations) == (False, "max_iter", iterations)
    assert all(r.lower_bound < optimum < r.upper_bound for r in [*result.history, result])
    truth.check_certificates(result, costs, masses)


def test_warm_start_is_the_first_upper_bound():
    inputs, support, _, _ = clouds(4, 20, 20)
    first = bc.barycenter(inputs, support=support)
    again = bc.barycenter(inputs, support=support, warm_start=first)
    assert again.history[0].upper_bound == pytest.approx(first.value, rel=1e-12)
    assert first.history[0].upper_bound > 1.01 * first.value


def test_the_papers_fairness_experiment():
    """Two families on a line, one heavy at each end: the rarer one is, the more fairness gains."""
    random, size = np.random.default_rng(0), 20
    gains = []
    for minority in (15, 8, 2):
        masses = random.random((30, size))
        masses[minority:, :10] += 3
        masses[:minority, -10:] += 3
        inputs = [bc.Measure(np.arange(size), row) for row in masses]
        mean, center = bc.barycenter(inputs), bc.ball_center(inputs)
        assert center.costs.mean() >= mean.value
        assert np.sqrt(center.costs).var() < np.sqrt(mean.costs).var() or minority == 15
        gains.append(mean.costs.max() / center.costs.max())
    assert 1 <= gains[0] < gains[1] < gains[2]
    assert gains[2] > 2


@pytest.mark.parametrize("spread", [0.01, 1])
@pytest.mark.parametrize("grouped", [False, True])
def test_screening_finds_the_center_of_all_the_inputs(spread, grouped, monkeypatch):
    random = np.random.default_rng(0)
    inputs = [
        bc.Measure(random.normal(spread * random.normal(size=2), 1, (12, 2))) for _ in range(40)
    ]
    problem = {
        "support": random.normal(size=(50, 2)),
        "groups": np.arange(40) % 13 if grouped else None,
    }
    whole = bc.ball_center(inputs, **problem)
    monkeypatch.setattr("barycentra._solvers.fixed.screening._LEAST_WORK", 0)
    screened = bc.ball_center(inputs, **problem)
    assert (screened.status, screened.value) == ("optimal", pytest.approx(whole.value, rel=2e-8))
    assert bc.verify(screened, inputs, **problem, tol=1e-8) and whole.weights.all()
    assert spread < 1 or np.count_nonzero(screened.weights) < 28
    assert all(
        r.lower_bound <= whole.value and r.upper_bound >= whole.lower_bound
        for r in screened.history
    )
    with pytest.warns(bc.ConvergenceWarning):
        stopped = bc.ball_center(inputs, **problem, max_iter=3)
    assert stopped.iterations == 3 and bc.verify(stopped, inputs, **problem)


@pytest.mark.parametrize("atoms", [70, 330])
def test_sparse_factors_reach_a_known_optimum(atoms):
    cloud = np.random.default_rng(0).random((atoms, 2))
    shifts = np.array([[0, 0], [0.8, 0], [0.4, 0.1]])
    inputs, support = (
        [bc.Measure(cloud + shift) for shift in shifts],
        np.r_[cloud, cloud + shifts[1] / 2, cloud + shifts.mean(0)],
    )
    for function, value in ((bc.barycenter, shifts.var(0).sum()), (bc.ball_center, 0.16)):
        result = function(inputs, support=support)
        assert (result.status, result.value) == ("optimal", pytest.approx(value, rel=1e-8))


@pytest.mark.parametrize("cost", [bc.Cost(), bc.Cost("chebyshev", 0.5)], ids=str)
def test_an_empty_margin_changes_nothing(cost):
    images = np.random.default_rng(0).random((3, 5, 6)) ** 3
    plain = bc.ball_center([bc.Density(image) for image in images], cost=cost)
    padded = [bc.Density(np.pad(image, 6)) for image in images]
    result = bc.ball_center(padded, cost=cost)
    assert result.value == pytest.approx(plain.value, rel=2e-8) and bc.verify(
        result, padded, cost=cost, tol=1e-8
    )


@pytest.mark.parametrize(("sites", "threads"), [(5, 16), (50, 2)])
@pytest.mark.parametrize("function", [bc.barycenter, bc.ball_center])
def test_large_inputs_on_few_points(function, sites, threads):
    """The points lie on a line, so sorting gives the answer."""
    random = np.random.default_rng(0)
    lines = [
        bc.Measure(random.normal(t, 1 + t, 20_000), truth.unit(random.random(20_000)))
        for t in range(2)
    ]
    support, slope = random.normal(size=(sites, 1)), np.array([0.6, 0.8])
    planes = [bc.Measure(own.points * slope, own.masses) for own in lines]
    with paths.taken(0):
        result = function(planes, support=support * slope, threads=threads)
    assert result.method == "interior-point" and bc.verify(result, planes, support=support * slope)
    assert result.value == pytest.approx(function(lines, support=support).value, rel=1e-7)
