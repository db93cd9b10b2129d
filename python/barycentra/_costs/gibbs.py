"""A regularised plan between clouds, held as its potentials."""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from .._math.arrays import Floats, Indices
from .._runtime.machine import default_threads, fits_in_memory, memory_limit
from .._runtime.native import kernels
from .formula import Cost, cost_matrix
from .geometry import Geometry
from .matrices import Matrix
from .patterns import embedded

_LOST_SHARE = 1e-15  # of an atom's mass, at most, in the entries that are left out


@dataclass(frozen=True)
class GibbsPlan:
    """Its entries are exp((f[i] + g[j] - cost[i, j]) / reg); -inf marks an atom with no mass."""

    metric: str
    power: float
    reg: float
    f: Floats
    g: Floats

    def transposed(self) -> "GibbsPlan":
        return replace(self, f=self.g, g=self.f)

    def times(self, x: Floats, y: Floats, values: Floats) -> Floats:
        """plan @ values"""
        kernel, rows, columns, factors = self._kernel(x, y, 0)
        product = np.zeros((len(x), values.shape[1]))
        product[rows] = (factors * kernel.times(values[columns].T, False)).T
        return product

    def matrix(self, x: Floats, y: Floats) -> Matrix:
        """Dense if there is ample room for that, and else without its negligible entries."""
        if fits_in_memory(24.0 * len(x) * len(y)):
            plan = cost_matrix(Cost(self.metric, self.power), x, y)
            for f, row in zip(self.f, plan, strict=True):
                np.exp((f + self.g - row) / self.reg, out=row)
            return plan
        kernel, rows, columns, factors = self._kernel(x, y, int(memory_limit() / 150))
        if kernel.dense():
            raise MemoryError(
                f"this {len(x)} x {len(y)} plan has too many entries to store; use the result's "
                "map, displacements or potentials, or a smaller reg"
            )
        starts, places, masses, _ = kernel.plan(0, factors, np.ones(len(columns)))
        assert places is not None
        part = sparse.csr_array((masses, places, starts), shape=(len(rows), len(columns)))
        return embedded(part, rows, columns, (len(x), len(y)))

    def _kernel(
        self, x: Floats, y: Floats, most_entries: int
    ) -> tuple["kernels.Kernels", Indices, Indices, Floats]:
        """On the atoms with mass, which it names, and with the factors of its rows."""
        whole = Geometry(Cost(self.metric, self.power), x, y, default_threads())
        rows, columns = whole.in_order(*(np.flatnonzero(p > -np.inf) for p in (self.f, self.g)))
        kernel = kernels.Kernels(whole.formula, x[rows], y[columns], most_entries, whole.threads)
        depth = np.full(len(columns), math.log(len(columns) / _LOST_SHARE))
        tops = kernel.rebuild(self.g[columns], self.reg, depth)[:, 0]
        return kernel, rows, columns, np.exp(self.f[rows] / self.reg + tops)
