"""A regularised plan between clouds, held as its potentials; and sums over any plan."""

import math
import pickle
from collections.abc import Callable
from dataclasses import dataclass, fields, replace
from typing import Any, TypeAlias

import numpy as np
from scipy import sparse

from .._math.arrays import Floats, Indices
from .._runtime.clock import polled
from .._runtime.machine import default_threads, fits_in_memory, memory_limit
from .._runtime.native import kernels
from .interface import GroundCost
from .matrices import Matrix
from .patterns import embedded
from .public import Cost, FunctionCost

_LOST_SHARE = 1e-15  # of an atom's mass, at most, in the entries that are left out
_BYTES_PER_ENTRY = 150  # of a sparse plan, while it is made
_WORK_PER_CHUNK = 2**18  # coordinates of pairs, of which several arrays should stay in cache


@dataclass(frozen=True)
class GibbsPlan:
    """Its entries are exp((f[i] + g[j] - cost[i, j]) / reg); -inf marks an atom with no mass."""

    cost: Cost
    reg: float
    f: Floats
    g: Floats

    def __getstate__(self) -> dict[str, Any]:
        """A function that has no name to be pickled by is left out, as it is from a file."""
        try:
            pickle.dumps(self.cost)
        except (pickle.PicklingError, AttributeError, TypeError):
            return vars(self) | {"cost": FunctionCost()}
        return vars(self)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Up to format 3, files and pickles had the cost's fields in its place."""
        if "cost" not in state:
            state["cost"] = Cost(state.pop("metric"), state.pop("power"))
        vars(self).update({field.name: state[field.name] for field in fields(self)})

    def transposed(self) -> "GibbsPlan":
        return replace(self, f=self.g, g=self.f)

    def entries(self, rows: slice, costs: Floats) -> Floats:
        return np.exp((self.f[rows, None] + self.g - costs) / self.reg)

    def times(self, x: Floats, y: Floats, values: Floats) -> Floats:
        """plan @ values"""
        product, cost = np.zeros((len(x), values.shape[1])), self.cost._ground()
        if formula := cost.native():
            kernel, rows, columns, factors = self._kernel(formula, x, y, 0)
            product[rows] = (factors * kernel.times(values[columns].T, False)).T
        for some, block in () if formula else cost.blocks(x, y):
            product[some] = self.entries(some, block) @ values
        return product

    def matrix(self, x: Floats, y: Floats) -> Matrix:
        """Dense if there is ample room for that, and else without its negligible entries."""
        cost = self.cost._ground()
        if fits_in_memory(24.0 * len(x) * len(y)):
            plan = np.empty((len(x), len(y)))
            for some, block in cost.blocks(x, y):
                plan[some] = self.entries(some, block)
            return plan
        if formula := cost.native():
            most = int(memory_limit() / _BYTES_PER_ENTRY)
            kernel, rows, columns, factors = self._kernel(formula, x, y, most)
        if not formula or kernel.dense():
            raise MemoryError(
                f"this {len(x)} x {len(y)} plan has too many entries to store; use the result's "
                "map, displacements or potentials, or a smaller reg"
            )
        starts, places, masses, _ = kernel.plan(0, factors, np.ones(len(columns)))
        assert places is not None
        part = sparse.csr_array((masses, places, starts), shape=(len(rows), len(columns)))
        return embedded(part, rows, columns, (len(x), len(y)))

    def _kernel(
        self, formula: "kernels.Formula", x: Floats, y: Floats, most_entries: int
    ) -> tuple["kernels.Kernels", Indices, Indices, Floats]:
        """On the atoms with mass, which it names, and with the factors of its rows."""
        rows, columns = (np.flatnonzero(side > -np.inf) for side in (self.f, self.g))
        rows = rows[kernels.spatial_order(formula, x[rows])]
        columns = columns[kernels.spatial_order(formula, y[columns])]
        kernel = kernels.Kernels(formula, x[rows], y[columns], most_entries, default_threads())
        depth = np.full(len(columns), math.log(len(columns) / _LOST_SHARE))
        tops = kernel.rebuild(self.g[columns], self.reg, depth)[:, 0]
        return kernel, rows, columns, np.exp(self.f[rows] / self.reg + tops)


Plan: TypeAlias = Matrix | GibbsPlan


def embedded_moves(plan: Plan, x: Floats, y: Floats, cost: GroundCost) -> tuple[Floats, Floats]:
    """Per row, the sum of plan * (y - x) between the embedded points, and the plan's own."""
    starts = cost.embedded(x)
    origin = np.median(starts, 0)  # keeps their digits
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
