"""Independent answers: the linear programs written out for HiGHS, and checks of certificates."""

import numpy as np
import pytest
from scipy import sparse
from scipy.optimize import linprog

TIGHT = {"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10}


def squared(x, y):
    x, y = (np.reshape(p, (len(p), -1)).astype(float) for p in (x, y))
    return ((x[:, None] - y[None]) ** 2).sum(-1)


def marginal_rows(cost):
    """The allowed pairs' costs, and the matrices that sum them by row and by column."""
    rows, columns = np.nonzero(np.isfinite(cost))
    arcs, ones = np.arange(len(rows)), np.ones(len(rows))
    by_row = sparse.csr_array((ones, (rows, arcs)), shape=(cost.shape[0], len(arcs)))
    by_column = sparse.csr_array((ones, (columns, arcs)), shape=(cost.shape[1], len(arcs)))
    return cost[rows, columns], by_row, by_column


def minimum(costs, **constraints):
    """The optimum, or inf if the program is infeasible."""
    answer = linprog(costs, **constraints, options=TIGHT)
    if answer.status != 0:  # presolve misjudges masses near the tolerance
        answer = linprog(costs, **constraints, options=TIGHT | {"presolve": False})
    if answer.status not in (0, 2):  # so does the simplex method of the HiGHS before SciPy 1.15
        answer = linprog(costs, **constraints, options=TIGHT, method="highs-ipm")
    assert answer.status in (0, 2), answer.message
    return answer.fun if answer.status == 0 else np.inf


def transport_value(cost, source, target):
    costs, by_row, by_column = marginal_rows(cost)
    if len(costs) == 0:
        return np.inf
    return minimum(costs, A_eq=sparse.vstack([by_row, by_column]), b_eq=np.r_[source, target])


def partial_value(cost, source, target, mass):
    costs, by_row, by_column = marginal_rows(cost)
    if len(costs) == 0:
        return np.inf
    limits = {"A_ub": sparse.vstack([by_row, by_column]), "b_ub": np.r_[source, target]}
    return minimum(costs, A_eq=np.ones((1, len(costs))), b_eq=[mass], **limits)


def min_max_value(costs, masses, weights, groups):
    """min over w of the largest, over groups, sum of weight * transport cost."""
    counted = [t for t in range(len(costs)) if weights[t] > 0]
    size = len(costs[0])
    parts = [marginal_rows(costs[t]) for t in counted]
    shared = sparse.vstack([sparse.eye_array(size, size + 1)] * len(parts))
    equalities = sparse.block_array(
        [
            [sparse.block_diag([part[1] for part in parts]), -shared],
            [sparse.block_diag([part[2] for part in parts]), None],
        ]
    )
    targets = np.concatenate([np.zeros(shared.shape[0])] + [unit(masses[t]) for t in counted])
    limits = [
        np.concatenate(
            [
                part[0] * weights[t] * (groups[t] == g)
                for t, part in zip(counted, parts, strict=True)
            ]
            + [np.zeros(size), [-1]]
        )
        for g in set(groups)
    ]
    count = equalities.shape[1]
    return minimum(
        np.eye(1, count, count - 1)[0],
        A_eq=equalities,
        b_eq=targets,
        A_ub=np.array(limits),
        b_ub=np.zeros(len(limits)),
        bounds=[(0, None)] * (count - 1) + [(None, None)],
    )


def barycenter_value(costs, masses, weights=None):
    weights = unit(np.ones(len(costs)) if weights is None else weights)
    return min_max_value(costs, masses, weights, [0] * len(costs))


def ball_value(costs, masses, groups=None):
    groups = list(range(len(costs)) if groups is None else groups)
    return min_max_value(costs, masses, [1 / groups.count(g) for g in groups], groups)


def unit(masses):
    return np.asarray(masses, float) / np.sum(masses)


def plan_cost(plan, cost):
    entries = sparse.coo_array(plan)
    return float(entries.data @ cost[entries.row, entries.col])


def check_plan(plan, cost, source, target, value, slack=1e-12):
    total = np.sum(source)
    assert plan.min() >= 0
    np.testing.assert_allclose(plan.sum(1), source, rtol=0, atol=slack * total)
    np.testing.assert_allclose(plan.sum(0), target, rtol=0, atol=slack * total)
    assert plan_cost(plan, cost) == pytest.approx(
        value, rel=1e-12, abs=1e-14 * used_scale(plan, cost)
    )


def used_scale(plan, cost):
    return plan_cost(plan, np.abs(cost))


def check_duals(potentials, cost):
    f, g = potentials
    assert np.isfinite(f).all() and np.isfinite(g).all()
    assert (f[:, None] + g <= cost + 1e-14 * (np.abs(f)[:, None] + np.abs(g))).all()


def check_certificates(result, costs, masses):
    """Re-derives both bounds of a fixed-support result from its plans and potentials."""
    center = result.barycenter.masses
    assert center.sum() == pytest.approx(1, abs=1e-12)
    for t, (cost, atoms) in enumerate(zip(costs, masses, strict=True)):
        if np.isfinite(result.costs[t]):
            check_plan(result.plans[t], cost, center, unit(atoms), result.costs[t], slack=1e-9)
        check_duals(result.potentials[t], cost)
    gains = np.array([unit(a) @ g for a, (_, g) in zip(masses, result.potentials, strict=True)])
    bound = result.weights @ gains + (result.weights @ [f for f, _ in result.potentials]).min()
    size = result.weights @ [
        np.abs(g) @ unit(a) for a, (_, g) in zip(masses, result.potentials, strict=True)
    ]
    assert result.lower_bound <= bound + 1e-13 * size
    assert result.lower_bound <= result.value == result.upper_bound


def supervised_answer(costs, masses, weights=(1,), source=None, price=None):
    """The mass moved and its cost: the most that can move, or what pays at `price` per unit.

    With `source`, transport from it; otherwise a barycenter.
    """
    parts = [marginal_rows(cost) for cost in costs]
    prices = np.concatenate([w * part[0] for w, part in zip(weights, parts, strict=True)])
    size = len(costs[0])
    shared = sparse.vstack([sparse.eye_array(size)] * len(parts))
    rows = sparse.hstack([sparse.block_diag([part[1] for part in parts]), -shared])
    columns = sparse.block_diag([part[2] for part in parts])
    columns = sparse.hstack([columns, sparse.csr_array((columns.shape[0], size))])
    total, objective = np.r_[np.zeros(len(prices)), np.ones(size)], np.r_[prices, np.zeros(size)]
    program = {
        "A_eq": rows,
        "b_eq": np.zeros(rows.shape[0]),
        "A_ub": columns,
        "b_ub": np.concatenate(masses),
        "bounds": [(0, None)] * len(prices)
        + [(0, top) for top in ([None] * size if source is None else source)],
    }
    if price is not None:
        x = linprog(objective - price * total, **program, options=TIGHT).x
        return total @ x, objective @ x
    most = -minimum(-total, **program)
    program |= {
        "A_ub": sparse.vstack([columns, -total[None]]),
        "b_ub": np.r_[program["b_ub"], 1e-11 - most],
    }
    return most, minimum(objective, **program)


def tuple_costs(clouds, weights):
    """Every tuple's weighted variance, with an axis per cloud."""
    picks = np.indices([len(cloud) for cloud in clouds])
    points = np.array(
        [np.reshape(cloud, (len(cloud), -1))[at] for cloud, at in zip(clouds, picks, strict=True)]
    )
    return np.tensordot(
        unit(weights), ((points - np.tensordot(unit(weights), points, 1)) ** 2).sum(-1), 1
    )


def tuple_matrix(tuples, sizes):
    rows = (np.asarray(tuples) + np.cumsum([0, *sizes[:-1]])).ravel()
    return sparse.csr_array(
        (np.ones(len(rows)), (rows, np.arange(len(rows)) // len(sizes))), (sum(sizes), len(tuples))
    )


def multimarginal_value(clouds, masses, weights):
    costs = tuple_costs(clouds, weights)
    matrix = tuple_matrix(np.indices(costs.shape).reshape(costs.ndim, -1).T, costs.shape)
    return minimum(costs.ravel(), A_eq=matrix, b_eq=np.concatenate([unit(a) for a in masses]))
