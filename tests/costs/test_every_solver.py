"""Each kind of cost gives, in every solver on points, what its matrix gives."""

import numpy as np
import pytest

import barycentra as bc
import paths
from barycentra._losses import PointLoss


def steps_on_a_cylinder(x, y):
    steps = y - x[:, None]
    steps[..., 0] -= np.rint(steps[..., 0])
    return steps


def on_a_cylinder(x, y):
    return np.square(steps_on_a_cylinder(x, y)).sum(-1)


def against_the_wind(x, y):
    """Not symmetric, and negative for a short way downwind."""
    steps = y - x[:, None]
    return np.square(steps).sum(-1) + 0.2 * np.sin(3 * steps[..., 0]) + 0.01


def behind_a_wall(x, y):
    """Smooth, but for the long ways that it forbids."""
    return np.where(np.abs(x[:, :1] - y[:, 0]) < 0.6, against_the_wind(x, y), np.inf)


COSTS = {
    "periodic": (bc.Cost(period=(1, np.inf)), on_a_cylinder),
    "function": (bc.Cost.from_function(against_the_wind), against_the_wind),
    "forbidding function": (bc.Cost.from_function(behind_a_wall), behind_a_wall),
}
every_cost = pytest.mark.parametrize(("cost", "formula"), COSTS.values(), ids=COSTS)
every_path = pytest.mark.parametrize("switches", [0, paths.ALL_SWITCHES], ids=["small", "large"])


def clouds(*counts):
    """With an empty atom each."""
    random = np.random.default_rng(0)
    masses = [np.r_[0, random.dirichlet([3] * (n - 1))] for n in counts]
    return [bc.Measure(random.beta(1 + t, 2, (len(a), 2)), a) for t, a in enumerate(masses)]


@every_cost
@every_path
@pytest.mark.parametrize(
    "problem",
    [
        {},
        {"mass": 0.6},
        {"penalty": 0.02},
        {"reg": 0.02},
        {"reg": 0.001},
        {"reg": 0.02, "mass": 0.6},
        {"reg": 0.02, "penalty": 0.02},
        {"reg": 0.02, "relaxation": 0.5},
        {"reg": 0.02, "method": "sinkhorn"},
    ],
    ids=str,
)
def test_transport(cost, formula, switches, problem):
    source, target = clouds(60, 70)
    expected = bc.transport(source, target, cost=formula(source.points, target.points), **problem)
    with paths.taken(switches):
        result = bc.transport(source, target, cost=cost, threads=16, **problem)
    assert result.converged and result.value == pytest.approx(expected.value, rel=1e-6)
    assert np.abs(result.plan - expected.plan).sum() < 1e-5
    stated = {key: value for key, value in problem.items() if key != "method"}
    report = bc.verify(result, source, target, cost=cost, **stated)
    assert report, str(report)
    assert not bc.verify(result, source, target, **stated)


@every_cost
@every_path
@pytest.mark.parametrize("reg", [0, 0.02])
def test_a_cutoff(cost, formula, switches, reg):
    """A function's is the plain distance."""
    source, target = clouds(60, 70)
    x, y = source.points, target.points
    distances = np.sqrt((on_a_cylinder if cost.period else bc.Cost().matrix)(x, y))
    matrix = np.where(distances <= 0.15, formula(x, y), np.inf)
    expected = bc.SupervisedTransport(reg).solve(source, target, cost=matrix)
    with paths.taken(switches):
        result = bc.transport(source, target, cost=cost, cutoff=0.15, reg=reg)
    assert result.transported == pytest.approx(expected.transported, rel=1e-7)
    assert result.value == pytest.approx(expected.value, rel=1e-6)
    assert bc.verify(result, source, target, cost=cost, cutoff=0.15)


@every_cost
@every_path
@pytest.mark.parametrize(
    ("average", "problem"),
    [
        (bc.barycenter, {}),
        (bc.barycenter, {"reg": 0.02}),
        (bc.barycenter, {"penalty": 0.02}),
        (bc.barycenter, {"penalty": 0.02, "reg": 0.02}),
        (bc.barycenter, {"reg": 0.02, "relaxation": 0.5}),
        (bc.ball_center, {}),
        (bc.ball_center, {"groups": [0, 1, 1]}),
    ],
)
def test_averages_on_a_support(cost, formula, switches, average, problem):
    support, *inputs = clouds(25, 20, 22, 18)
    matrices = [formula(support.points, cloud.points) for cloud in inputs]
    expected = average(inputs, cost=matrices, **problem)
    with paths.taken(switches):
        result = average(inputs, support=support.points, cost=cost, **problem)
    assert result.converged and result.value == pytest.approx(expected.value, rel=1e-6)
    report = bc.verify(result, inputs, support=support.points, cost=cost, **problem)
    assert report, str(report)


@every_cost
@every_path
@pytest.mark.parametrize("average", [bc.barycenter, bc.ball_center])
def test_free_points_improve_on_where_they_start(cost, formula, switches, average):
    start, *inputs = clouds(8, 20, 22, 18)
    fixed = average(inputs, support=start.points, cost=cost)
    with paths.taken(switches):
        result = average(inputs, support=start.points, cost=cost, method="free", tol=1e-2)
    center = result.barycenter
    costs = [bc.transport(center, m, cost=formula(center.points, m.points)).value for m in inputs]
    assert result.value == pytest.approx((np.mean if average is bc.barycenter else max)(costs))
    assert result.value < fixed.value - 1e-3 and result.lower_bound is None
    assert bc.verify(result, inputs, cost=cost)


@every_cost
def test_pairwise_costs_keep_their_direction(cost, formula):
    inputs = clouds(20, 22, 18)
    expected = [
        [bc.transport(a, b, cost=formula(a.points, b.points)).value for b in inputs] for a in inputs
    ]
    np.testing.assert_allclose(bc.pairwise_costs(inputs, cost=cost), expected, 1e-9, 1e-15)


@every_cost
@every_path
@pytest.mark.parametrize(("reg", "debiased"), [(0, False), (0.05, False), (0.05, True)])
def test_losses_have_the_slopes_of_their_values(cost, formula, switches, reg, debiased):
    source, target = clouds(30, 35)
    given = {"x": source.points, "y": target.points, "a": source.masses, "b": target.masses}
    loss, arrays = PointLoss.of(given | {"cost": cost}, reg, 1e-11, None, debiased=debiased)
    with paths.taken(switches):
        _, *slopes = loss.evaluate(arrays, [True] * 4)
    random = np.random.default_rng(1)
    for k, (array, slope) in enumerate(zip(arrays, slopes, strict=True)):
        step = random.normal(size=array.shape)
        step = 1e-6 * (step if k < 2 else array * (step - array @ step))
        ahead, behind = (
            loss.evaluate([*arrays[:k], array + change, *arrays[k + 1 :]], [False] * 4)[0]
            for change in (step, -step)
        )
        assert (ahead - behind) / 2 == pytest.approx(np.sum(slope * step), rel=1e-4, abs=1e-14)
