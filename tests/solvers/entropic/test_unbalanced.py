import warnings

import numpy as np
import ot
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import optimize, sparse
from scipy.special import kl_div, logsumexp, xlogy

import awkward
import barycentra as bc
import paths
import truth
from barycentra._runtime.native import kernels

inf = np.inf
RELAXATIONS = [(1, 1), (0.05, 3), (inf, 0.3), (0.3, inf)]


def dense(plan):
    return plan.toarray() if sparse.issparse(plan) else plan


def objective(plan, cost, a, b, reg, relaxation):
    sides = zip(relaxation, (plan.sum(1), plan.sum(0)), (a, b), strict=True)
    penalties = sum(price * kl_div(got, m).sum() for price, got, m in sides if price < inf)
    linear = (plan * np.where(plan > 0, cost, 0)).sum()
    return linear + reg * (xlogy(plan, plan) - plan).sum() + penalties


def plain_sweeps(cost, a, b, reg, relaxation):
    """The iteration of Chizat, Peyre, Schmitzer and Vialard, in the log domain."""
    g, (first, second) = np.zeros(len(b)), reg / (1 + reg / np.array(relaxation))
    for _ in range(1500):
        f = first * (np.log(a) - logsumexp((g - cost) / reg, axis=1))
        g = second * (np.log(b) - logsumexp((f[:, None] - cost) / reg, axis=0))
    return np.exp((f[:, None] + g - cost) / reg)


def clouds(sizes, seed=0):
    random = np.random.default_rng(seed)
    return [
        bc.Measure(random.random((n, 2)), random.random(n) * (1 + k)) for k, n in enumerate(sizes)
    ]


def test_two_atoms_move_the_known_amount():
    result = bc.UnbalancedTransport(1, 1).solve([4], [9], cost=[[1]])
    assert result.transported == result.value == pytest.approx((36 / np.e) ** (1 / 3), rel=1e-8)


@pytest.mark.parametrize("relaxation", RELAXATIONS)
@pytest.mark.parametrize("form", ["dense", "sparse", "cutoff"])
def test_transport_matches_plain_sweeps(relaxation, form):
    source, target = clouds([23, 31])
    a, b, cost = source.masses, target.masses, truth.squared(source.points, target.points)
    cost[cost > (inf if form == "dense" else 0.25)] = inf
    given = {"cutoff": 0.5} if form == "cutoff" else {"cost": cost}
    if form == "sparse":
        given["cost"] = sparse.csr_array(np.where(cost < inf, cost, 0))
    result = bc.transport(source, target, reg=0.03, relaxation=relaxation, **given)
    plan = plain_sweeps(cost, a, b, 0.03, relaxation)
    np.testing.assert_allclose(dense(result.plan), plan, atol=1e-6)
    np.testing.assert_allclose(result.sent, plan.sum(1), atol=1e-6)
    assert result.objective == pytest.approx(objective(plan, cost, a, b, 0.03, relaxation), 1e-6)
    assert bc.verify(result, source, target, **given)
    assert not bc.verify(result, bc.Measure(source.points, 1.01 * a), target, **given)


def test_transport_matches_pot():
    source, target = clouds([40, 30])
    a, b, cost = source.masses, target.masses, truth.squared(source.points, target.points)
    plan = ot.sinkhorn_unbalanced(a, b, cost, 0.05, 0.7, c=np.ones_like(cost), stopThr=1e-13)
    ours = bc.UnbalancedTransport(0.05, 0.7).solve(a, b, cost=cost)
    np.testing.assert_allclose(ours.plan, plan, atol=1e-7)


@pytest.mark.parametrize("relaxation", RELAXATIONS)
def test_potentials_are_the_gradient(relaxation):
    source, target = clouds([6, 8])
    cost, solver = (
        truth.squared(source.points, target.points),
        bc.UnbalancedTransport(0.02, relaxation, tol=1e-13),
    )
    masses, step = np.r_[source.masses, target.masses], 1e-6 * np.eye(14)
    values = [
        [solver.solve(m[:6], m[6:], cost=cost).objective for m in masses + h] for h in (step, -step)
    ]
    found = np.concatenate(solver.solve(source, target).potentials)
    np.testing.assert_allclose(found, np.subtract(*values) / 2e-6, atol=1e-6)


@pytest.mark.parametrize("relaxation", [1e3, 1e9, 1e15])
def test_a_large_relaxation_is_balanced_transport_between_the_geometric_mean_totals(relaxation):
    source, target = clouds([50, 60])
    result = bc.transport(source, target, reg=1e-4, relaxation=relaxation)
    total = np.sqrt(source.masses.sum() * target.masses.sum())
    exact = bc.transport(source, target, normalize=True)
    assert result.transported == pytest.approx(total, rel=1e-7 + 1 / relaxation)
    assert result.value == pytest.approx(total * exact.value, rel=5e-3)


@pytest.mark.parametrize("relaxation", 10.0 ** np.arange(5, 12))
def test_a_nearly_balanced_problem_finds_its_tiny_loss(relaxation):
    atoms = bc.Measure([0]), bc.Measure([4])
    options = {"reg": 0.01, "relaxation": relaxation, "tol": 1e-10}
    moved = bc.transport(*atoms, **options).transported
    assert moved == pytest.approx(np.exp(-16 / (2 * relaxation + 0.01)), abs=2e-10)
    assert bc.barycenter(atoms, support=[1], **options).converged


@given(st.integers(0, 10**6), st.sampled_from([1e-12, 1e12]))
def test_costs_scale_with_both_prices(seed, scale):
    random = np.random.default_rng(seed)
    [cost] = awkward.cost_matrices(random, 7, [9])
    a, b = 5 * awkward.masses(random, 7), awkward.masses(random, 9)
    plain = bc.UnbalancedTransport(1e-3, 2).solve(a, b, cost=cost)
    scaled = bc.UnbalancedTransport(1e-3 * scale, 2 * scale).solve(b, a, cost=scale * cost.T)
    np.testing.assert_allclose(scaled.plan.T, plain.plan, atol=1e-6)
    assert np.isfinite(plain.potentials[0]).all() and bc.verify(plain, a, b, cost=cost)


def test_outliers_are_left_behind_and_far_clouds_move_nothing():
    source, target = clouds([30, 40])
    stray = bc.Measure(np.r_[target.points, [[99999, 0]]], np.r_[target.masses, 5])
    solver = bc.UnbalancedTransport(1e-5, 0.5)
    plain, result = solver.solve(source, target), solver.solve(source, stray)
    assert (result.received[-1], result.potentials[1][-1]) == (0, pytest.approx(0.5))
    assert result.objective == pytest.approx(plain.objective + 5 * 0.5)
    far = solver.solve(source, bc.Measure(target.points + 1e3))
    assert far.transported < 1e-90
    assert far.objective == pytest.approx(0.5 * (source.masses.sum() + 1))


@pytest.mark.parametrize("relaxation", RELAXATIONS[:3])
def test_clouds_without_a_matrix_give_the_same_plan(relaxation, monkeypatch):
    source, target = clouds([1100, 700])
    solver = bc.UnbalancedTransport(2e-3, relaxation)
    stored = solver.solve(source, target)
    monkeypatch.setattr(kernels, "most_dense_pairs", 0)
    streamed = solver.solve(source, target)
    np.testing.assert_allclose(streamed.plan, stored.plan, atol=1e-5)
    ends = stored.plan @ target.points / stored.sent[:, None]
    np.testing.assert_allclose(streamed.map(source.points), ends, atol=1e-5)
    assert solver.solve(source, target, warm_start=stored).iterations <= 1


def images(count, shape=(11, 14)):
    random = np.random.default_rng(1)
    values = random.random((count, *shape)) * (random.random((count, *shape)) < 0.7)
    return [bc.Density(v * (1 + k), (0.5, 1, 2)[: len(shape)], 3) for k, v in enumerate(values)]


@pytest.mark.parametrize("relaxation", [(20, 20), (2, 300), (inf, 9), (9, inf)])
@pytest.mark.parametrize("shape", [(11, 14), (4, 6, 5)])
def test_the_separable_kernel_agrees_with_points(relaxation, shape):
    inputs, options = images(3, shape), {"reg": 5.0, "relaxation": relaxation}
    points = [image.to_measure() for image in inputs]
    fast, slow = (bc.transport(*sides[:2], **options) for sides in (inputs, points))
    assert "separable" in fast.method and "separable" not in slow.method
    assert (fast.value, fast.objective) == pytest.approx((slow.value, slow.objective), rel=1e-4)
    np.testing.assert_allclose(fast.plan, slow.plan, atol=1e-4)
    assert bc.verify(fast, *inputs[:2])
    assert bc.transport(*inputs[:2], **options, warm_start=slow).iterations == 0

    fast, slow = (bc.barycenter(items, [1, 2, 3], **options) for items in (inputs, points))
    assert fast.plans is None
    assert (fast.value, fast.objective) == pytest.approx((slow.value, slow.objective), rel=1e-4)
    np.testing.assert_allclose(fast.barycenter.values.ravel(), slow.barycenter.masses, atol=1e-4)
    for items in (inputs, points):
        assert bc.barycenter(items, [1, 2, 3], **options, warm_start=slow).iterations == 0


@pytest.mark.parametrize("forbidden", ["none", "a row of one input", "one input"])
def test_barycenter_matches_a_general_minimiser(forbidden):
    random = np.random.default_rng(0)
    costs, masses = random.random((3, 4, 3)), random.random((3, 3)) * [[1], [2], [5]]
    weights, relaxation = np.array([0.2, 0.3, 0.5]), (0.8, 1.5)
    costs[0, : {"none": 0, "a row of one input": 1, "one input": 4}[forbidden]] = inf

    def total(logs):
        plans, center = np.exp(logs[4:]).reshape(3, 4, 3) * (costs < inf), np.exp(logs[:4])
        return weights @ [
            objective(p, c, center, b, 0.3, relaxation)
            for p, c, b in zip(plans, costs, masses, strict=True)
        ]

    best = optimize.minimize(total, np.full(40, -1.0), tol=1e-7)
    result = bc.UnbalancedBarycenter(0.3, relaxation).solve(masses, weights, cost=list(costs))
    assert result.objective == pytest.approx(best.fun, abs=1e-7)
    np.testing.assert_allclose(result.barycenter.masses, np.exp(best.x[:4]), atol=1e-4)
    assert bc.verify(result, masses, weights, cost=list(costs))
    assert not bc.verify(result, masses, cost=list(costs))


def test_barycenter_matches_pot_and_has_the_entropic_one_as_its_limit():
    x = np.linspace(0, 1, 40)
    masses = np.exp(-(((x - np.array([[0.3], [0.7]])) / 0.1) ** 2)) * [[1], [3]] + 1e-3
    cost = truth.squared(x, x)
    theirs = ot.unbalanced.barycenter_unbalanced(
        masses.T, cost, 0.01, 0.4, numItermax=9999, stopThr=1e-13
    )
    ours = bc.UnbalancedBarycenter(0.01, 0.4).solve(masses, cost=cost)
    np.testing.assert_allclose(ours.barycenter.masses, theirs, rtol=1e-5)
    masses /= masses.sum(1, keepdims=True)
    limit, balanced = (
        solver.solve(masses, cost=cost).barycenter.masses
        for solver in (bc.UnbalancedBarycenter(1e-4, 1e8), bc.EntropicBarycenter(1e-4))
    )
    np.testing.assert_allclose(limit, balanced, atol=1e-6)


def test_atoms_without_partners():
    cost, a, b = [[1, inf], [inf, inf]], [4, 2], [9, 3]
    result = bc.UnbalancedTransport(1, 1).solve(a, b, cost=cost)
    assert result.sent.tolist() == [pytest.approx(2.365934), 0]
    assert result.potentials[0][1] == 1 and bc.verify(result, a, b, cost=cost)
    with pytest.raises(bc.InfeasibleError, match="atom 1 of target"):
        bc.UnbalancedTransport(1, (1, inf)).solve(a, b, cost=cost)
    apart = [bc.Measure([0]), bc.Measure([9])]
    assert bc.transport(*apart, reg=1, relaxation=3, cutoff=1).objective == 6
    assert bc.barycenter(apart, support=[5], reg=1, relaxation=3, cutoff=1).objective == 3


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"relaxation": 1}, "needs reg"),
        ({"reg": 0, "relaxation": 1}, "reg is 0"),
        ({"reg": 1, "relaxation": (1, -2)}, r"relaxation\[1\] is -2"),
        ({"reg": 1, "relaxation": (1, 2, 3)}, "3 entries"),
        ({"reg": 1, "relaxation": inf}, "both sides"),
        ({"reg": 1, "relaxation": 1, "penalty": 2}, "does not take penalty"),
    ],
)
def test_bad_options_are_named(options, message):
    with pytest.raises(bc.InputError, match=message):
        bc.transport(*clouds([2, 2]), **options)


def test_pairs_at_the_cutoff_verify_and_a_heavy_input_of_weight_zero_is_idle():
    pair = [bc.Density(values, 0.1) for values in np.random.default_rng(0).random((2, 9))]
    assert bc.verify(bc.transport(*pair, reg=0.1, relaxation=1, cutoff=0.3), *pair, cutoff=0.3)
    options = {"support": np.linspace(0, 1, 5), "reg": 0.01, "relaxation": (1, inf)}
    inputs = [bc.Measure([0, 0.25], [1, 1]), bc.Measure([0.75, 1], [1e9, 1e9])]
    both, alone = bc.barycenter(inputs, [1, 0], **options), bc.barycenter(inputs[:1], **options)
    np.testing.assert_allclose(both.barycenter.masses, alone.barycenter.masses, atol=1e-6)


@pytest.mark.filterwarnings("ignore:the answer has")
@pytest.mark.parametrize("distance", [0.5, 1.0, 1.5])
@pytest.mark.parametrize("grid", [False, True])
def test_an_input_of_weight_zero_is_idle_though_it_moves_far_more_than_the_others(distance, grid):
    """The weighted input pays to reach the support, or is nearly empty; the other does neither."""
    options = {"reg": 0.01, "relaxation": 0.01}
    if grid:
        inputs = [bc.Density(row, 0.1) for row in (1e-20**distance * np.eye(5)[0], np.eye(5)[4])]
    else:
        options["support"] = [0.0, 0.1]
        inputs = [bc.Measure([-distance], [1]), bc.Measure([0.1], [1])]
    both, alone = bc.barycenter(inputs, [1, 0], **options), bc.barycenter(inputs[:1], **options)
    found, wanted = (
        own.barycenter.values if grid else own.barycenter.masses for own in (both, alone)
    )
    assert both.converged and np.abs(found - wanted).sum() <= 1e-5 * wanted.sum()
    if not grid:  # a lone atom sends  exp(-cost / reg)  times a common factor
        kernel = np.exp(-np.square(np.add(options["support"], distance)) / 0.01)
        np.testing.assert_allclose(found.sum(), np.sqrt(kernel.sum()), rtol=1e-6)


@pytest.mark.parametrize("ratio", [1e2, 1e4, 1e6])
@pytest.mark.parametrize("threads", paths.THREADS)
def test_an_input_of_weight_zero_takes_nothing_from_the_points_that_it_misses(ratio, threads):
    random = np.random.default_rng(0)
    inputs = [bc.Measure(width * random.random((90, 2))) for width in (1, 1, 0.3)]
    options = {"support": random.random((120, 2)), "cutoff": 0.4, "threads": threads}
    options |= {"reg": 0.02, "relaxation": (0.02 * ratio, 1)}
    with paths.taken():
        found, wanted = (
            bc.barycenter(inputs[: len(weights)], weights, **options).barycenter.masses
            for weights in ([0.5, 0.5, 0], [0.5, 0.5])
        )
    assert np.abs(found - wanted).sum() <= 1e-7 * wanted.sum()


@pytest.mark.parametrize("seed", [*range(40), 159, 1250, 1973, 2288, 6467])
def test_light_inputs_beside_weighted_ones_that_are_far_or_out_of_reach(seed):
    r = np.random.default_rng(seed)
    size, count = r.integers(2, 12), r.integers(2, 5)
    weights, light = r.dirichlet(np.ones(count)), r.random(count) < 0.5
    light[:2] = False, True
    weights[light] = r.choice([0, 0, 1e-13, 1e-30], light.sum())
    reg = 10 ** r.uniform(-2.3, 0)
    relaxation = tuple(reg * 10 ** r.uniform(-0.5, 1.5, 2))
    inputs = [r.random(r.integers(1, 8)) * 10 ** r.uniform(-2, 2) for _ in range(count)]
    extras = np.where(light, 0, r.choice([0, 0.3, 1, 3, 30, inf]))
    costs = [
        r.random((size, len(b))) * r.choice([1, 5]) + e for b, e in zip(inputs, extras, strict=True)
    ]
    solver = bc.UnbalancedBarycenter(reg=reg, relaxation=relaxation)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", bc.InputWarning)
        result = solver.solve(inputs, weights, cost=costs)
    assert result.converged and bc.verify(result, inputs, weights, cost=costs)


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
def test_an_input_without_weight_at_a_tol_of_zero():
    solver = bc.UnbalancedBarycenter(0.1, 1, tol=0, max_iter=50)
    assert solver.solve([[0, 0], [1, 2]], [1, 0], cost=[[0, 1], [1, 0]]).transported < 1e-9
