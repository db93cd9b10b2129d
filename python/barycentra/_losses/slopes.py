"""The gradient of <plan, cost(x, y)> in the points, for a plan that stays as it is."""

import numpy as np
from scipy import sparse

from .._costs.formula import Cost, cost_matrix, is_squared_euclidean, paired_costs
from .._costs.gibbs import GibbsPlan
from .._costs.matrices import Matrix
from .._math.arrays import Floats, Integers
from .._runtime.clock import polled

_WORK_PER_CHUNK = 2**18


def point_gradients(
    cost: Cost, x: Floats, y: Floats, plan: Matrix | GibbsPlan
) -> tuple[Floats, Floats]:
    if is_squared_euclidean(cost) and not isinstance(plan, sparse.csr_array):
        back = plan.transposed() if isinstance(plan, GibbsPlan) else plan.T
        return _pull(x, y, plan), _pull(y, x, back)
    if isinstance(plan, sparse.csr_array):
        entries = plan.tocoo()
        at_x, at_y = _slopes(cost, x[entries.row], y[entries.col])
        return (
            _summed(entries.row, entries.data[:, None] * at_x, len(x)),
            _summed(entries.col, entries.data[:, None] * at_y, len(y)),
        )
    of_x, of_y, step = np.empty(x.shape), np.zeros(y.shape), max(1, _WORK_PER_CHUNK // y.size)
    for start in polled(range(0, len(x), step)):
        rows = slice(start, start + step)
        if isinstance(plan, GibbsPlan):
            part = np.exp((plan.f[rows, None] + plan.g - cost_matrix(cost, x[rows], y)) / plan.reg)
        else:
            part = plan[rows]
        slopes = _slopes(cost, np.repeat(x[rows], len(y), 0), np.tile(y, (len(part), 1)))
        at_x, at_y = (slope.reshape(*part.shape, -1) for slope in slopes)
        of_x[rows] = np.einsum("ij,ijk->ik", part, at_x)
        of_y += np.einsum("ij,ijk->jk", part, at_y)
    return of_x, of_y


def _pull(x: Floats, y: Floats, plan: Floats | GibbsPlan) -> Floats:
    """2 sum_j plan_ij (x_i - y_j)"""
    origin = np.median(x, 0)
    ends = np.column_stack([y - origin, np.ones(len(y))])
    # BLAS is twice as quick with the thin factor on the left.
    sums = plan.times(x, y, ends) if isinstance(plan, GibbsPlan) else (ends.T @ plan.T).T
    return np.asarray(2 * (sums[:, -1:] * (x - origin) - sums[:, :-1]))


def _summed(atoms: Integers, values: Floats, count: int) -> Floats:
    places = (np.ones(len(atoms)), (atoms, np.arange(len(atoms))))
    return np.asarray(sparse.coo_array(places, (count, len(atoms))) @ values)


def _slopes(cost: Cost, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Of the cost between x[k] and y[k], at each end; 0 where they coincide."""
    steps = x - y
    if is_squared_euclidean(cost):
        return 2 * steps, -2 * steps
    distances = paired_costs(Cost(cost.metric, 1), x, y)[:, None]
    distances[distances == 0] = 1
    factors = cost.power * distances ** (cost.power - 1)
    if cost.metric == "haversine":
        return factors * _heading(x, y), factors * _heading(y, x)
    if cost.metric == "euclidean":
        directions = steps / distances
    elif cost.metric == "cityblock":
        directions = np.sign(steps)
    else:
        directions = np.sign(steps) * (np.arange(x.shape[1]) == np.abs(steps).argmax(1)[:, None])
    return factors * directions, -factors * directions


def _heading(x: Floats, y: Floats) -> Floats:
    """The great-circle angle's gradient at x, per degree: it points away from y."""
    own, other, (up, across) = np.radians(x[:, 0]), np.radians(y[:, 0]), np.radians(y - x).T
    north = np.sin(up) + 2 * np.sin(own) * np.cos(other) * np.sin(across / 2) ** 2
    east = np.cos(other) * np.sin(across)
    length = np.maximum(np.hypot(north, east), 1e-300)[:, None]
    return np.asarray(-np.radians(np.column_stack([north, east * np.cos(own)])) / length)
