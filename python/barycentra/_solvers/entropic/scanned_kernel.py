"""The kernel of a cost that has nothing but blocks."""

import functools
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from scipy import sparse

from ..._costs.matrices import Matrix, held
from ..._costs.pairs import PointPairs, row_transform
from ..._costs.patterns import allowed_pairs
from ..._math.arrays import Floats
from ..._runtime.native import kernels


class ScannedKernels:
    """What the native `Kernels` offer for one input. If too many entries count to be stored, each
    block of rows becomes a native kernel for the time of its use."""

    def __init__(self, pairs: PointPairs, most_entries: int, threads: int) -> None:
        self.pairs, self.most_entries, self.threads = pairs, most_entries, threads
        self._stored: kernels.Kernels | None = None

    def rebuild(self, g: Floats, reg: float, depth: Floats) -> Floats:
        self._absorbed, self._stored = (g, reg, depth), None
        tops, kept, room = [], [], self.most_entries
        for _, block in self.pairs.blocks():
            least = row_transform(block, g)[:, None]
            tops.append(-least / reg)
            if room >= 0:
                kept.append(
                    allowed_pairs(np.where(block - (g + reg * depth) < least, block, np.inf))
                )
                room -= kept[-1].nnz
        if room >= 0:
            self._stored = self._kernel(sparse.csr_array(sparse.vstack(kept, "csr")))
        return np.concatenate(tops)

    def _kernel(self, costs: Matrix) -> "kernels.Kernels":
        (kernel := kernels.Kernels([held(costs)], self.threads)).rebuild(*self._absorbed)
        return kernel

    def _parts(self) -> Iterable[tuple[slice, "kernels.Kernels"]]:
        if self._stored:
            return [(slice(None), self._stored)]
        return ((rows, self._kernel(block)) for rows, block in self.pairs.blocks())

    def times(self, v: Floats, priced: bool) -> Floats:
        return np.concatenate([kernel.times(v, priced) for _, kernel in self._parts()])

    def _swept(
        self, rule: str, v: Floats, first: Floats, second: Floats, *shared: Any
    ) -> list[Floats]:
        """The rule's first two arguments have an entry per row."""
        sums, by_row = np.zeros(len(v)), []
        for rows, kernel in self._parts():
            part, *others = getattr(kernel, rule)(v, first[rows], second[rows], *shared)
            sums += part
            by_row.append(others)
        return [sums, *map(np.concatenate, zip(*by_row, strict=True))]

    transport = functools.partialmethod(_swept, "transport")
    marginal = functools.partialmethod(_swept, "marginal")

    def curvature(self, x: Floats, mixing: Floats, products: Floats, factors: Floats) -> Floats:
        parts = (k.curvature(x, mixing, products[rows], factors[rows]) for rows, k in self._parts())
        return functools.reduce(np.add, parts)

    def factor(self, factors: Floats, v: Floats, ground: Floats) -> None:
        """The factor outlives a rebuild. Without stored entries it is only the diagonal."""
        if self._stored:
            self._stored.factor(factors, v, ground)
        self.precondition: Callable[[Floats], Floats] = (
            self._stored.precondition if self._stored else (1 / ground.clip(1e-300)).__mul__
        )

    def streams(self) -> bool:
        return self._stored is None

    dense = streams

    def complete(self) -> bool:
        """Stored or not, the entries that were negligible at the last rebuild are left out."""
        return False
