"""Barycenters and ball centers on a line, against HiGHS, closed forms and the checker."""

import dataclasses
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import awkward
import barycentra as bc
import truth
from barycentra._solvers.line.quantiles import Quantiles

POWERS = [1, 1.3, 2, 3]


def problem(seed):
    random = np.random.default_rng(seed)
    sizes, lattice = random.integers(1, 9, random.integers(2, 6)), random.random() < 0.4
    support, *clouds = (awkward.cloud(random, n, 1, lattice) for n in (14, *sizes))
    inputs = [bc.Measure(x, awkward.masses(random, len(x))) for x in clouds]
    return random, support, inputs, bc.Cost(power=random.choice(POWERS))


@given(st.integers(0, 10**6))
@example(250)  # an optimum of 0
def test_a_given_support_matches_highs(seed):
    random, support, inputs, cost = problem(seed)
    costs, masses = [cost.matrix(support, m.points) for m in inputs], [m.masses for m in inputs]
    weights, groups = awkward.masses(random, len(inputs)), random.integers(0, 3, len(inputs))
    mean = bc.barycenter(inputs, weights, support=support, cost=cost)
    center = bc.ball_center(inputs, support=support, cost=cost, groups=groups)
    assert mean.method == "sorting" and bc.verify(mean, inputs, weights, support=support, cost=cost)
    for result, expected in (
        (mean, truth.barycenter_value(costs, masses, weights)),
        (center, truth.ball_value(costs, masses, groups)),
    ):
        assert (result.status, result.value) == (
            "optimal",
            pytest.approx(expected, rel=1e-7, abs=1e-8),
        )
        if weights[weights > 0].min() > 1e-6:
            truth.check_certificates(result, costs, masses)


@given(st.integers(0, 10**6))
def test_a_free_support_is_no_worse_than_any_fixed_one(seed):
    random, _, inputs, cost = problem(seed)
    problems = (
        (bc.FreeSupportBarycenter, {"weights": awkward.masses(random, len(inputs))}),
        (bc.FreeSupportBallCenter, {"groups": random.integers(0, 3, len(inputs))}),
    )
    for solver, keywords in problems:
        result = solver().solve(inputs, cost=cost, **keywords)
        assert (result.status, result.method) == ("optimal", "sorting")
        report = bc.verify(result, inputs, cost=cost, **keywords, tol=1e-6)
        assert report and not report.unchecked, report
        support = np.r_[result.barycenter.points[:, 0], np.linspace(0, 3, 40)]
        costs, masses = [cost.matrix(support, m.points) for m in inputs], [m.masses for m in inputs]
        value = truth.barycenter_value if "weights" in keywords else truth.ball_value
        assert result.value == pytest.approx(
            value(costs, masses, *keywords.values()), rel=2e-6, abs=1e-8
        )
        for potentials, matrix in zip(result.potentials, costs, strict=True):
            f, g = potentials
            assert (f[:, None] + g <= matrix[: len(f)] + 1e-12).all()


def test_large_samples_take_the_mean_and_the_median_of_their_quantiles():
    samples = np.random.default_rng(0).standard_cauchy((5, 30_000))
    inputs, ordered = [bc.Measure(x) for x in samples], np.sort(samples)
    mean, median = bc.barycenter(inputs), bc.barycenter(inputs, cost=bc.Cost(power=1))
    np.testing.assert_allclose(mean.barycenter.points[:, 0], ordered.mean(0), 1e-12, 1e-15)
    np.testing.assert_array_equal(median.barycenter.points[:, 0], np.median(ordered, 0))
    np.testing.assert_array_equal(mean.indices, np.argsort(samples).T)
    assert mean.value == pytest.approx(ordered.var(0).mean(), rel=1e-12)
    assert sum(g.mean() for g in mean.potentials) == pytest.approx(mean.value, rel=1e-10)
    assert bc.verify(mean, inputs) and bc.verify(median, inputs, cost=bc.Cost(power=1))


@given(st.integers(0, 10**6))
def test_no_tuple_costs_less_than_its_potentials(seed):
    random, _, inputs, _ = problem(seed)
    weights = awkward.masses(random, len(inputs))
    result = bc.ExactBarycenter().solve(inputs, weights)
    sums = sum(np.ix_(*result.potentials)).ravel()
    assert (
        sums <= truth.tuple_costs([m.points for m in inputs], weights).ravel() + 1e-12
    ).all() or not all(m.masses.min() > 1e-15 for m in inputs)
    assert sum(
        m.masses @ g for m, g in zip(inputs, result.potentials, strict=True)
    ) == pytest.approx(result.value, abs=1e-12)


def test_normal_samples_have_the_circle_around_their_means_and_deviations():
    z = np.random.default_rng(0).normal(size=20_000)
    z = (z - z.mean()) / z.std()
    moments = [(-2, 1), (2, 1), (0, 5), (0, 2), (0.5, 2)]
    result = bc.ball_center([bc.Measure(mean + deviation * z) for mean, deviation in moments])
    np.testing.assert_allclose(result.barycenter.points[:, 0], 2.5 * np.sort(z), atol=1e-9)
    assert result.value == pytest.approx(6.25) and not result.weights[3:].any()


@pytest.mark.parametrize("power", [1, 2])
def test_curves_on_a_long_shared_axis(power):
    random, bins = np.random.default_rng(0), np.linspace(0, 1, 5000)
    curves = [
        bc.Density(np.exp(-(((bins - c) / s) ** 2)))
        for c, s in random.uniform([0.2, 0.02], [0.8, 0.2], (8, 2))
    ]
    for function in (bc.barycenter, bc.ball_center):
        result = function(curves, cost=bc.Cost(power=power), method="fixed")
        assert (result.status, result.method, result.barycenter.shape) == (
            "optimal",
            "sorting",
            (5000,),
        )
        assert bc.verify(result, curves, cost=bc.Cost(power=power), tol=1e-8)


@pytest.mark.parametrize("seed", range(30))
def test_wild_samples_end_optimal(seed):
    random = np.random.default_rng(seed)
    clouds, masses = awkward.wild_measures(random, awkward.WILD[seed % 6], 4, 1, 60)
    inputs, cost = list(map(bc.Measure, clouds[1:], masses[1:])), bc.Cost(power=POWERS[seed % 4])
    for function in (bc.barycenter, bc.ball_center):
        for support in (None, clouds[0]):
            # A mixture is proven by potentials, which far clusters at power 3 leave seven digits.
            mixed = function is bc.ball_center and support is not None and cost.power == 3
            result = function(inputs, support=support, cost=cost, tol=1e-5 if mixed else None)
            report = bc.verify(result, inputs, support=support, cost=cost)
            assert result.status == "optimal" and report, report


def test_a_forged_bound_is_found():
    inputs, cost = (
        [bc.Measure(x) for x in np.random.default_rng(0).random((3, 9))],
        bc.Cost(power=3),
    )
    result = bc.ball_center(inputs, cost=cost)
    forged = dataclasses.replace(result, weights=truth.unit([1, 1, 20]))
    assert "lower_bound" in bc.verify(forged, inputs, cost=cost).failures[0]


def test_costs_that_overflow_are_refused():
    with pytest.raises(bc.InputError, match="rescale"):
        bc.barycenter([bc.Measure([0, 1]), bc.Measure([1e90])], cost=bc.Cost(power=4))


def test_a_center_that_keeps_the_order_but_misses_the_best_points_is_found():
    inputs, support = [bc.Measure([0, 1]), bc.Measure([4, 5])], range(6)
    lopsided, even = (bc.barycenter(inputs, w, support=support) for w in ([3, 1], [1, 1]))
    claims = dict.fromkeys(("value", "lower_bound", "upper_bound"), lopsided.costs.mean())
    forged = dataclasses.replace(lopsided, weights=even.weights, gap=0.0, **claims)
    assert "lower_bound is 5" in str(bc.verify(forged, inputs, support=support))


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
@pytest.mark.parametrize(
    ("light", "far"), [(1e-12, 1e8), (1e-13, 1e8), (1e-14, 1e9), (1e-19, 3e11)]
)
@pytest.mark.parametrize("is_free", [False, True])
def test_far_and_light_atoms_leave_the_lower_bound_valid(light, far, is_free):
    inputs = [bc.Measure([0, far], [1, light]), bc.Measure([1, far], [1, 3 * light])]
    p, q = (Fraction(mass) / (1 + Fraction(mass)) for mass in (light, 3 * light))
    if is_free:  # a quarter of the squared distance
        feasible = (1 - q + (q - p) * Fraction(far) ** 2) / 4
    else:  # all but p lies at 0.5
        feasible = (2 - p - q) / 8 + (q - p) * Fraction(far - 0.5) ** 2 / 2
    result = bc.barycenter(inputs, support=None if is_free else [0, 0.5, 1, far])
    assert result.lower_bound <= feasible


def test_the_median_of_many_inputs_whose_order_changes():
    samples = np.sort(np.random.default_rng(0).normal(size=(301, 12)), 1)
    result = bc.barycenter(list(map(bc.Measure, samples)), cost=bc.Cost(power=1))
    assert np.array_equal(result.barycenter.points.ravel(), np.median(samples, 0))


def exact_cost(inputs, cost):
    """Of the plan that keeps the order, in rational numbers."""
    queues, value = [], 0
    for own in inputs:
        total, order = sum(map(Fraction, own.masses)), np.argsort(own.points[:, 0])
        queues.append(
            [[Fraction(own.points[i, 0]), Fraction(own.masses[i]) / total] for i in order]
        )
    while all(queues):
        step = min(queue[0][1] for queue in queues)
        value += step * cost([queue[0][0] for queue in queues])
        for queue in queues:
            queue[0][1] -= step
        queues = [queue[queue[0][1] == 0 :] for queue in queues]
    return value


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
@settings(max_examples=200)
@given(st.integers(0, 10**6))
def test_no_bound_on_a_line_exceeds_the_exact_optimum(seed):
    random = np.random.default_rng(seed)
    far, light, inputs = 10 ** random.uniform(5, 11), 10 ** random.uniform(-19.5, -10), []
    for count in random.integers(3, size=2):
        places = np.r_[random.random(3), far * random.choice([1, -1, 0.7], count, replace=False)]
        masses = np.r_[random.random(3) + 0.1, light * 10 ** random.uniform(-1, 1, count)]
        inputs.append(bc.Measure(places, truth.unit(masses)))
    support = [0, 0.3, 0.6, 1, far, -far, far / 2]
    apart = exact_cost(inputs, lambda x: (x[0] - x[1]) ** 2)
    held = exact_cost(
        inputs, lambda x: min(sum((y - Fraction(z)) ** 2 for y in x) for z in support)
    )
    for result, data, keywords, optimum in (
        (bc.transport(*inputs), inputs, {}, apart),
        (bc.barycenter(inputs), [inputs], {}, apart / 4),
        (bc.barycenter(inputs, support=support), [inputs], {"support": support}, held / 2),
    ):
        assert result.lower_bound <= optimum * (1 + 1e-9)
        assert bc.verify(result, *data, **keywords)


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
def test_the_order_proves_nothing_of_mass_that_a_plan_misses(monkeypatch):
    inputs = [bc.Measure([0, 3e11], [1, 1e-19]), bc.Measure([1, 3e11], [1, 3e-19])]
    result, support = bc.transport(*inputs), [0, 0.5, 1, 3e11]
    forged = dataclasses.replace(result, lower_bound=result.value, gap=0.0, status="optimal")
    assert "lower_bound is" in str(bc.verify(forged, *inputs))
    monkeypatch.setattr(Quantiles, "blur", lambda *_: 0.0)
    careless = bc.barycenter(inputs, support=support)
    assert "lower_bound is" in str(bc.verify(careless, inputs, support=support))
