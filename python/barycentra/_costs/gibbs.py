"""A regularised plan between clouds, held as its potentials; and sums over any plan."""

import math
import pickle
from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from typing import Any, TypeAlias, TypeVar

import numpy as np
from scipy import sparse

from .._math.arrays import Floats, Indices
from .._runtime.clock import polled
from .._runtime.machine import default_threads, fits_in_memory, memory_limit
from .._runtime.native import kernels
from .interface import GroundCost
from .matrices import Matrix, densified, held
from .pairs import PairCosts, PointPairs
from .patterns import embedded, submatrix
from .public import Cost, FunctionCost

_LOST_SHARE = 1e-15  # of an atom's mass, at most, in the entries that are left out
_BYTES_PER_ENTRY = 150  # of a sparse plan, while it is made
_WORK_PER_CHUNK = 2**18  # coordinates of pairs, of which several arrays should stay in cache
_Cost = TypeVar("_Cost")


@dataclass(frozen=True)
class GibbsPlan:
    """Its entries are exp((f[i] + g[j] - cost[i, j]) / reg); -inf marks an atom with no mass."""

    cost: Cost
    reg: float
    f: Floats
    g: Floats

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"cost": picklable(self.cost)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Up to format 3, files and pickles had the cost's fields in its place."""
        if "cost" not in state:
            state["cost"] = Cost(state.pop("metric"), state.pop("power"))
        vars(self).update({field.name: state[field.name] for field in fields(self)})

    def transposed(self) -> "GibbsPlan":
        return replace(self, f=self.g, g=self.f)

    def entries(self, rows: slice, costs: Floats) -> Floats:
        return _entries(self.f[rows], self.g, costs, self.reg)

    def times(self, x: Floats, y: Floats, values: Floats) -> Floats:
        """plan @ values"""
        product, pairs = np.zeros((len(x), values.shape[1])), PointPairs(self.cost._ground(), x, y)
        if pairs.native:
            kernel, rows, columns, factors = _kernel(pairs, self.f, self.g, self.reg, 0)
            product[rows] = (factors * kernel.times(values[columns].T)[0]).T
        for some, block in () if pairs.native else pairs.blocks():
            product[some] = self.entries(some, block) @ values
        return product

    def matrix(self, x: Floats, y: Floats) -> Matrix:
        return plan_matrix(PointPairs(self.cost._ground(), x, y), self.f, self.g, self.reg)


def picklable(cost: _Cost) -> _Cost | FunctionCost:
    """A function that has no name to be pickled by is left out, as it is from a file."""
    try:
        pickle.dumps(cost if isinstance(cost, Cost) else None)
    except (pickle.PicklingError, AttributeError, TypeError):
        return FunctionCost()
    return cost


def _entries(f: Floats, g: Floats, costs: Floats, reg: float) -> Floats:
    logs = f[:, None] + g - costs
    return np.exp(np.divide(logs, reg, out=logs), out=logs)


def plan_matrix(pairs: PairCosts, f: Floats, g: Floats, reg: float, share: float = 1.0) -> Matrix:
    """Dense if this share of the memory is ample for that, and else without its negligible
    entries."""
    if fits_in_memory((16 / share + 8) * len(f) * len(g)):
        if not isinstance(pairs, PointPairs):
            return _entries(f, g, densified(pairs), reg)
        plan = np.empty(pairs.shape)
        for some, block in pairs.blocks():
            plan[some] = _entries(f[some], g, block, reg)
        return plan
    if is_native := not isinstance(pairs, PointPairs) or pairs.native:
        most = int(min(share * 8, 1) * memory_limit() / _BYTES_PER_ENTRY)
        kernel, rows, columns, factors = _kernel(pairs, f, g, reg, most)
    if not is_native or kernel.dense():
        raise MemoryError(
            f"this {len(f)} x {len(g)} plan has too many entries to store; use the result's "
            "potentials, a transport's map or displacements, or a smaller reg"
        )
    starts, places, masses, _ = kernel.plan(0, factors, np.ones(len(columns)))
    assert places is not None
    part = sparse.csr_array((masses, places, starts), shape=(len(rows), len(columns)))
    return embedded(part, rows, columns, (len(f), len(g)))


def _kernel(
    pairs: PairCosts, f: Floats, g: Floats, reg: float, most_entries: int
) -> tuple["kernels.Kernels", Indices, Indices, Floats]:
    """On the atoms with mass, which it names, and with the factors of its rows."""
    rows, columns = (np.flatnonzero(side > -np.inf) for side in (f, g))
    threads = default_threads()
    if isinstance(pairs, PointPairs):
        formula, x, y = pairs.native, pairs.x, pairs.y
        assert formula is not None
        rows = rows[kernels.spatial_order(formula, x[rows], threads)]
        columns = columns[kernels.spatial_order(formula, y[columns], threads)]
        kernel = kernels.Kernels(formula, x[rows], [y[columns]], most_entries, threads)
    else:
        kernel = kernels.Kernels([held(submatrix(pairs, rows, columns))], threads)
    depth = np.full(len(columns), math.log(len(columns) / _LOST_SHARE))
    tops = kernel.rebuild(g[columns], reg, depth)[:, 0]
    return kernel, rows, columns, np.exp(f[rows] / reg + tops)


Plan: TypeAlias = Matrix | GibbsPlan


def embedded_moves(plan: Plan, x: Floats, y: Floats, cost: GroundCost) -> tuple[Floats, Floats]:
    """Per row, the sum of plan * (y - x) between the embedded points, and the plan's own."""
    starts = cost.embedded(x)
    origin = np.median(starts[:: len(starts) // 32 + 1], 0)  # keeps their digits
    ends = np.column_stack([cost.embedded(y) - origin, np.ones(len(y))])
    # BLAS is twice as quick with the thin factor on the left.
    sums = plan.times(x, y, ends) if isinstance(plan, GibbsPlan) else (ends.T @ plan.T).T
    return sums[:, :-1] - sums[:, -1:] * (starts - origin), sums[:, -1]


def plan_sums(
    plan: Plan, x: Floats, y: Floats, terms: Callable[[Floats, Floats], tuple[Floats, Floats]]
) -> tuple[Floats, Floats]:
    """`terms` gives two vectors for each pair of points. Weighted by the plan, the first is summed
    along the rows and the second along the columns."""
    if isinstance(plan, sparse.csr_array):
        used = plan.tocoo()
        first, second = terms(x[used.row], y[used.col])
        entries = np.arange(used.nnz)
        by_row = sparse.coo_array((used.data, (used.row, entries)), (len(x), used.nnz))
        by_column = sparse.coo_array((used.data, (used.col, entries)), (len(y), used.nnz))
        return np.asarray(by_row @ first), np.asarray(by_column @ second)
    of_rows, of_columns, step = [], [0.0], max(1, _WORK_PER_CHUNK // y.size)
    for start in polled(range(0, len(x), step)):
        rows = slice(start, start + step)
        if isinstance(plan, GibbsPlan):
            part = plan.entries(rows, plan.cost._ground().block(x[rows], y))
        else:
            part = plan[rows]
        first, second = terms(x[rows, None], y)
        of_rows.append(np.einsum("ij,ijk->ik", part, first))
        of_columns[0] += np.einsum("ij,ijk->jk", part, second)
    return np.concatenate(of_rows), np.asarray(of_columns[0])
