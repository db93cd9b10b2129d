"""Seeded awkward problems for every solver, against HiGHS and brute force.

    python tests/differential.py FIRST_SEED LAST_SEED

A result that says it converged must be right, and a bound must hold whatever the status.
"""

import sys
import warnings
from collections import Counter

import numpy as np

import awkward
import barycentra as bc
import truth

HIGHS_ERROR = 1e-8  # its tolerances are absolute, and some masses are below them


def transport(seed, random, scale, limit):
    rows, columns = random.integers(1, 25, 2)
    [cost] = awkward.cost_matrices(random, rows, [columns])
    a, b = awkward.masses(random, rows), awkward.masses(random, columns)
    return (
        truth.transport_value(cost, a, b),
        0,
        lambda: bc.Transport(**limit).solve(a, b, cost=scale * cost),
    )


def fixed_support(seed, random, scale, limit):
    _, costs, masses = awkward.fixed_support_problem(seed)
    weights, scaled = awkward.masses(random, len(costs)), [scale * cost for cost in costs]
    expected = truth.barycenter_value(costs, masses, weights)
    return (
        expected,
        0,
        lambda: bc.FixedSupportBarycenter(**limit).solve(masses, weights, cost=scaled),
    )


def ball_center(seed, random, scale, limit):
    _, costs, masses = awkward.fixed_support_problem(seed)
    groups, scaled = random.integers(0, 4, len(costs)), [scale * cost for cost in costs]
    return (
        truth.ball_value(costs, masses, groups),
        0,
        lambda: bc.BallCenter(**limit).solve(masses, cost=scaled, groups=groups),
    )


def entropic(seed, random, scale, limit):
    _, costs, masses = awkward.fixed_support_problem(seed, 8)
    solver = bc.EntropicBarycenter(1e-4 * scale, **limit)
    return (
        truth.barycenter_value(costs, masses),
        1e-3,
        lambda: solver.solve(masses, cost=[scale * c for c in costs]),
    )


def supervised_transport(seed, random, scale, limit):
    _, [cost, *_], [b, *_] = awkward.fixed_support_problem(seed)
    a, reg = (
        random.choice([1, 0.5, 2]) * awkward.masses(random, len(cost)),
        random.choice([0, 1e-5]),
    )
    expected = truth.supervised_answer([cost], [b], source=a)[1]
    return (
        expected,
        100 * reg,
        lambda: bc.SupervisedTransport(reg * scale, **limit).solve(a, b, cost=scale * cost),
    )


def supervised_barycenter(seed, random, scale, limit):
    _, costs, masses = awkward.fixed_support_problem(seed, 7)
    masses, reg = [b * random.choice([1, 2]) for b in masses], random.choice([0, 1e-4])
    expected = truth.supervised_answer(costs, masses, truth.unit(np.ones(len(costs))))[1]
    solver = bc.SupervisedBarycenter(reg * scale, **limit)
    return expected, 20 * reg, lambda: solver.solve(masses, cost=[scale * c for c in costs])


def exact(seed, random, scale, limit):
    clouds, masses, weights = awkward.point_sets(seed)
    inputs = [bc.Measure(cloud * scale**0.5, a) for cloud, a in zip(clouds, masses, strict=True)]
    solver = bc.ExactBarycenter(
        random.choice(["auto", "auto", "one", "best", "all", "dantzig-wolfe"]), **limit
    )
    return (
        truth.multimarginal_value(clouds, masses, weights),
        0,
        lambda: solver.solve(inputs, weights),
    )


def free_support(seed, random, scale, limit):
    clouds, masses, weights = awkward.point_sets(seed)
    inputs = [bc.Measure(cloud * scale**0.5, a) for cloud, a in zip(clouds, masses, strict=True)]
    expected = truth.multimarginal_value(clouds, masses, weights)
    return (
        expected,
        np.inf,
        lambda: bc.FreeSupportBarycenter(4, tol=1e-3, **limit).solve(inputs, weights),
    )


def hub(seed, random, scale, limit):
    clouds, _, weights = awkward.point_sets(seed, 9)
    method = random.choice(["auto", "dnn"])
    error, scaled = 0 if method == "auto" else np.inf, [cloud * scale**0.5 for cloud in clouds]
    return (
        truth.tuple_costs(clouds, weights).min(),
        error,
        lambda: bc.CheapestHub(method, **limit).solve(scaled, weights),
    )


def grid(seed, random, scale, limit):
    shape = tuple(random.integers(1, 5, random.integers(1, 4)))
    masses = [awkward.masses(random, np.prod(shape)) for _ in range(2)]
    points, weights = np.indices(shape).reshape(len(shape), -1).T, awkward.masses(random, 2)
    cost, inputs = (
        truth.squared(points, points),
        [bc.Density(a.reshape(shape), scale**0.5) for a in masses],
    )
    if random.random() < 0.5:
        return (
            truth.transport_value(cost, *masses),
            np.inf,
            lambda: bc.GridTransport(**limit).solve(*inputs),
        )
    expected = truth.barycenter_value([cost] * 2, masses, weights)
    return expected, np.inf, lambda: bc.GridBarycenter(**limit).solve(inputs, weights)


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


def outcome(seed):
    """Asserts what must hold, and returns the status."""
    random = np.random.default_rng([seed, 1])
    scale, limit = (
        random.choice([1, 1, 1e-12, 1e12]),
        {"max_iter": 2} if random.random() < 0.15 else {},
    )
    expected, error, solve = KINDS[seed % len(KINDS)](seed, random, scale, limit)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", bc.ConvergenceWarning)
        warnings.simplefilter("error", RuntimeWarning)
        try:
            result = solve()
        except bc.InfeasibleError:
            return "infeasible" if expected == np.inf else "infeasible within HiGHS's tolerance"
    assert not np.isnan(result.value)
    slack = HIGHS_ERROR + 1e-7 * abs(expected) if expected < np.inf else 0
    assert result.lower_bound is None or result.lower_bound / scale <= expected + slack
    assert result.upper_bound is None or result.upper_bound / scale >= expected - slack
    if result.converged:
        assert abs(result.value / scale - expected) <= error + slack
    return "cut short on purpose" if limit and not result.converged else result.status


if __name__ == "__main__":
    tally = Counter()
    for seed in range(int(sys.argv[1]), int(sys.argv[2])):
        try:
            status = outcome(seed)
        except Exception as failure:
            status = f"FAILED ({type(failure).__name__})"
        if status not in ("optimal", "converged", "infeasible", "cut short on purpose"):
            print(seed, KINDS[seed % len(KINDS)].__name__, status, flush=True)
        tally[status] += 1
    print(dict(tally))
    sys.exit(any(status.startswith("FAILED") for status in tally))
