"""Tiny awkward problems for every solver. Half are wild, with outliers and scales beyond HiGHS."""

from dataclasses import dataclass, field

import numpy as np

import awkward
import barycentra as bc
import truth


@dataclass
class Case:
    solver: bc.Solver
    data: tuple
    keywords: dict = field(default_factory=dict)
    expected: float | None = None
    error: float = 0.0  # of a converged value
    # Of `expected`: HiGHS has absolute tolerances, and masses are below them.
    rounding: float = 1e-8
    leftovers: float = 0.0  # what the mass that a plan may leave out can cost


def measures(clouds, masses, scale):
    return [bc.Measure(cloud * scale**0.5, a) for cloud, a in zip(clouds, masses, strict=True)]


def wild_average(random, scale):
    support, clouds, masses = awkward.wild_problem(random)
    if random.random() < 0.15:  # a matrix whose entries span twelve orders
        costs = [scale * 10 ** random.uniform(-6, 6, (len(support), len(a))) for a in masses]
        return masses, {"cost": costs}
    cost = bc.Cost(power=random.choice([2, 2, 1]))
    return measures(clouds, masses, scale), {"support": support * scale**0.5, "cost": cost}


def wild_pair(random, scale):
    _, clouds, masses = awkward.wild_problem(random, 2)
    if random.random() < 0.15:
        return tuple(masses), {
            "cost": scale * 10 ** random.uniform(-6, 6, [len(a) for a in masses])
        }
    return tuple(measures(clouds, masses, scale)), {"cost": bc.Cost(power=random.choice([2, 2, 1]))}


def some_weights(random, count):
    return awkward.masses(random, count) if random.random() < 0.4 else None


def transport(seed, random, scale, limit, wild):
    if not limit and seed % 7 < 4:  # a limit keeps a tiny problem on the general path
        limit = {"max_iter": 10**9}
    if wild:
        return Case(bc.Transport(**limit), *wild_pair(random, scale))
    rows, columns = random.integers(1, 25, 2)
    [cost] = awkward.cost_matrices(random, rows, [columns])
    a, b = awkward.masses(random, rows), awkward.masses(random, columns)
    return Case(
        bc.Transport(**limit), (a, b), {"cost": scale * cost}, truth.transport_value(cost, a, b)
    )


def fixed_support(seed, random, scale, limit, wild):
    solver = bc.FixedSupportBarycenter(**limit)
    if wild:
        inputs, keywords = wild_average(random, scale)
        return Case(solver, (inputs, some_weights(random, len(inputs))), keywords)
    _, costs, masses = awkward.fixed_support_problem(seed)
    weights, scaled = awkward.masses(random, len(costs)), [scale * cost for cost in costs]
    return Case(
        solver, (masses, weights), {"cost": scaled}, truth.barycenter_value(costs, masses, weights)
    )


def ball_center(seed, random, scale, limit, wild):
    if wild:
        inputs, keywords = wild_average(random, scale)
        return Case(
            bc.BallCenter(**limit),
            (inputs,),
            keywords | {"groups": random.integers(0, 6, len(inputs))},
        )
    _, costs, masses = awkward.fixed_support_problem(seed)
    groups, scaled = random.integers(0, 4, len(costs)), [scale * cost for cost in costs]
    return Case(
        bc.BallCenter(**limit),
        (masses,),
        {"cost": scaled, "groups": groups},
        truth.ball_value(costs, masses, groups),
    )


def entropic(seed, random, scale, limit, wild):
    if wild and seed % 3 == 0:
        inputs, keywords = wild_average(random, scale)
        # Potentials of 1e10 times reg have too few digits left to balance the masses.
        reg = max(0.1 * scale, 1e-4 * bc.FixedSupportBarycenter().solve(inputs, **keywords).value)
        return Case(bc.EntropicBarycenter(reg, **limit), (inputs,), keywords)
    _, costs, masses = awkward.fixed_support_problem(seed, 8)
    solver, scaled = bc.EntropicBarycenter(1e-4 * scale, **limit), [scale * cost for cost in costs]
    return Case(solver, (masses,), {"cost": scaled}, truth.barycenter_value(costs, masses), 1e-3)


def some_penalty(random, scale):
    return "auto" if random.random() < 0.6 else scale * random.choice([3, 1e3, 1e12])


def supervised_transport(seed, random, scale, limit, wild):
    if wild:
        solver, ((source, target), keywords) = (
            bc.SupervisedTransport(0, some_penalty(random, scale), **limit),
            wild_pair(random, scale),
        )
        more = random.choice([1, 0.5, 2])
        source = (
            bc.Measure(source.points, more * source.masses)
            if isinstance(source, bc.Measure)
            else more * source
        )
        return Case(solver, (source, target), keywords)
    _, [cost, *_], [b, *_] = awkward.fixed_support_problem(seed)
    a, reg = (
        random.choice([1, 0.5, 2]) * awkward.masses(random, len(cost)),
        random.choice([0, 1e-5]),
    )
    expected = truth.supervised_answer([cost], [b], source=a)[1]
    return Case(
        bc.SupervisedTransport(reg * scale, **limit),
        (a, b),
        {"cost": scale * cost},
        expected,
        100 * reg,
    )


def set_amount(seed, random, scale, limit, wild):
    share = random.choice([0.5, 0.9, 1e-4, random.random()])
    if wild:
        pair, keywords = wild_pair(random, scale)
        return Case(bc.SupervisedTransport(**limit), pair, keywords | {"mass": share})
    _, [cost, *_], [b, *_] = awkward.fixed_support_problem(seed)
    a, reg = 2 * awkward.masses(random, len(cost)), random.choice([0, 1e-5])
    solver, expected = (
        bc.SupervisedTransport(reg * scale, **limit),
        truth.partial_value(cost, a, b, share),
    )
    return Case(solver, (a, b), {"cost": scale * cost, "mass": share}, expected, 100 * reg)


def unbalanced(seed, random, scale, limit, wild):
    reg, prices = scale * 10 ** random.uniform(-4, 1), scale * 10 ** random.uniform(-2, 3, 2)
    options = {"reg": reg, "relaxation": prices if random.random() < 0.5 else prices[0]} | limit
    if wild and random.random() < 0.5:
        return Case(bc.UnbalancedTransport(**options), *wild_pair(random, scale))
    if wild:
        inputs, keywords = wild_average(random, scale)
        return Case(bc.UnbalancedBarycenter(**options), (inputs,), keywords)
    _, costs, masses = awkward.fixed_support_problem(seed)
    masses = [b * 10 ** random.uniform(-2, 2) for b in masses]
    costs = [scale * (cost - cost.min(initial=0)) for cost in costs]
    if random.random() < 0.5:
        a = awkward.masses(random, len(costs[0]))
        return Case(bc.UnbalancedTransport(**options), (a, masses[0]), {"cost": costs[0]})
    weights = some_weights(random, len(costs))
    return Case(bc.UnbalancedBarycenter(**options), (masses, weights), {"cost": costs})


def supervised_barycenter(seed, random, scale, limit, wild):
    if wild:
        inputs, keywords = wild_average(random, scale)
        return Case(
            bc.SupervisedBarycenter(0, some_penalty(random, scale), **limit), (inputs,), keywords
        )
    _, costs, masses = awkward.fixed_support_problem(seed, 7)
    masses, reg = [b * random.choice([1, 2]) for b in masses], random.choice([0, 1e-4])
    expected = truth.supervised_answer(costs, masses, truth.unit(np.ones(len(costs))))[1]
    solver = bc.SupervisedBarycenter(reg * scale, **limit)
    return Case(solver, (masses,), {"cost": [scale * c for c in costs]}, expected, 20 * reg)


def exact(seed, random, scale, limit, wild):
    strategy = random.choice(["auto", "auto", "one", "best", "all", "dantzig-wolfe"])
    if wild:
        _, clouds, masses = awkward.wild_problem(random)
        solver = bc.ExactBarycenter(strategy if len(clouds) < 6 else "auto", **limit)
        return Case(solver, (measures(clouds, masses, scale), some_weights(random, len(clouds))))
    clouds, masses, weights = awkward.point_sets(seed)
    expected = truth.multimarginal_value(clouds, masses, weights)
    return Case(
        bc.ExactBarycenter(strategy, **limit),
        (measures(clouds, masses, scale), weights),
        {},
        expected,
    )


def free_support(seed, random, scale, limit, wild):
    size = random.choice([4, None])
    solver = bc.FreeSupportBarycenter(size, tol=1e-3, **limit)
    if wild:
        solver = (
            solver if random.random() < 0.5 else bc.FreeSupportBallCenter(size, tol=1e-3, **limit)
        )
        return Case(solver, (measures(*awkward.wild_problem(random)[1:], scale),))
    clouds, masses, weights = awkward.point_sets(seed)
    expected = truth.multimarginal_value(clouds, masses, weights)
    return Case(solver, (measures(clouds, masses, scale), weights), {}, expected, np.inf)


def hub(seed, random, scale, limit, wild):
    method = random.choice(["auto", "dnn"])
    if wild:
        clouds = [cloud * scale**0.5 for cloud in awkward.wild_problem(random)[1]]
        return Case(bc.CheapestHub(method, **limit), (clouds, some_weights(random, len(clouds))))
    clouds, _, weights = awkward.point_sets(seed, 9)
    error, scaled = 0 if method == "auto" else np.inf, [cloud * scale**0.5 for cloud in clouds]
    return Case(
        bc.CheapestHub(method, **limit),
        (scaled, weights),
        {},
        truth.tuple_costs(clouds, weights).min(),
        error,
    )


def grid(seed, random, scale, limit, wild):
    shape = tuple(random.integers(1, 5, random.integers(1, 4)))
    masses = [awkward.masses(random, np.prod(shape)) for _ in range(2)]
    points, weights = np.indices(shape).reshape(len(shape), -1).T, awkward.masses(random, 2)
    cost, inputs = (
        truth.squared(points, points),
        [bc.Density(a.reshape(shape), scale**0.5) for a in masses],
    )
    if random.random() < 0.5:
        return Case(
            bc.GridTransport(**limit),
            tuple(inputs),
            {},
            truth.transport_value(cost, *masses),
            np.inf,
        )
    expected = truth.barycenter_value([cost] * 2, masses, weights)
    return Case(bc.GridBarycenter(**limit), (inputs, weights), {}, expected, np.inf)


KINDS = [
    transport,
    fixed_support,
    ball_center,
    entropic,
    supervised_transport,
    supervised_barycenter,
    exact,
    free_support,
    hub,
    grid,
]
FURTHER_KINDS = {4: set_amount, 3: unbalanced}  # these share the seeds of their relatives


def make_case(seed, kind):
    random = np.random.default_rng([seed, 1])
    scale, limit = (
        random.choice([1, 1, 1e-12, 1e12]),
        {"max_iter": 2} if random.random() < 0.15 else {},
    )
    wild = seed // len(KINDS) % 2 == 1
    return kind(seed, random, scale, limit, wild), scale
