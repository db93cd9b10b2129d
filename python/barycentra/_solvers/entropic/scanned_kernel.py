"""The kernel of a cost that has nothing but blocks."""

import functools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from scipy import sparse

from ..._costs.matrices import Matrix, held
from ..._costs.pairs import PointPairs, row_transform
from ..._costs.patterns import allowed_pairs
from ..._math.arrays import Floats, Indices, scattered
from ..._runtime.native import kernels


class ScannedKernels:
    """What the native `Kernels` offer. If too many entries count to be stored, each block of rows
    becomes a native kernel for the time of its use."""

    def __init__(
        self, costs: Sequence[PointPairs], most_entries: int, threads: int, places: Indices | None
    ) -> None:
        self.costs, self.most_entries, self.threads = costs, most_entries, threads
        self.places, self._ends = places, np.cumsum([cost.shape[1] for cost in costs])
        self._stored: kernels.Kernels | None = None
        self._build: Callable[[kernels.Kernels], Floats]

    def _blocks(self) -> Iterator[tuple[slice, list[Floats]]]:
        """One for each input. Inputs with the same points have the same."""
        first = self.costs[0]
        if self.places is not None or len(self.costs) == 1:
            return ((rows, [block] * len(self.costs)) for rows, block in first.blocks())
        blocks = first.cost.blocks(first.x, np.concatenate([cost.y for cost in self.costs]))
        return (
            (rows, [b.copy() for b in np.hsplit(whole, self._ends[:-1])]) for rows, whole in blocks
        )

    def _by_input(self, values: Floats, fill: float) -> list[Floats]:
        if self.places is not None:
            values = scattered(values, self.places, self._ends[-1], fill)
        return np.split(values, self._ends[:-1])

    def allow_sketch(self, allowed: bool, most_bytes: int) -> bool:
        return False

    def share(self, reg: float) -> Floats:
        self._build, self._stored = lambda kernel: kernel.share(reg), None
        if math.prod((pairs := self.costs[0]).shape) <= pairs.cost.kept_pairs:
            matrices = [held(pairs.stored())] * len(self.costs)
            self._stored = kernels.Kernels(matrices, self.threads, self.places)
            return self._stored.share(reg)
        least = np.concatenate([block.min(1) for _, block in pairs.blocks()])
        return np.repeat(-least[:, None] / reg, len(self.costs), 1)

    def rebuild(self, g: Floats, reg: float, depth: Floats) -> Floats:
        self._build, self._stored = lambda kernel: kernel.rebuild(g, reg, depth), None
        potentials, relaxed = (self._by_input(v, -np.inf) for v in (g, g + reg * depth))
        tops, kept, room = [], [], self.most_entries
        for _, blocks in self._blocks():
            least = np.array(list(map(row_transform, blocks, potentials)))
            tops.append(-least.T / reg)
            if room >= 0:
                inputs = zip(blocks, relaxed, least[:, :, None], strict=True)
                kept.append([allowed_pairs(np.where(b - v < u, b, np.inf)) for b, v, u in inputs])
                room -= sum(part.nnz for part in kept[-1])
        if room >= 0:
            parts = zip(*kept, strict=True)
            self._stored = self._kernel([sparse.csr_array(sparse.vstack(p, "csr")) for p in parts])
        return np.concatenate(tops)

    def _kernel(self, costs: Sequence[Matrix]) -> "kernels.Kernels":
        self._build(kernel := kernels.Kernels(list(map(held, costs)), self.threads, self.places))
        return kernel

    def _parts(self) -> Iterable[tuple[slice, "kernels.Kernels"]]:
        if self._stored:
            return [(slice(None), self._stored)]
        return ((rows, self._kernel(blocks)) for rows, blocks in self._blocks())

    def times(self, v: Floats, plain: bool = True, priced: bool = False) -> Floats:
        return np.concatenate([kernel.times(v, plain, priced) for _, kernel in self._parts()], 2)

    def _swept(
        self, rule: str, v: Floats, first: Floats, second: Floats, *shared: Any
    ) -> list[Floats]:
        """The rule's first two arguments have an entry per row; the second may have one for all."""
        sums, by_row = np.zeros(len(v)), []
        second = np.broadcast_to(second, len(first))
        for rows, kernel in self._parts():
            part, *others = getattr(kernel, rule)(v, first[rows], second[rows], *shared)
            sums += part
            by_row.append(others)
        return [sums, *map(np.concatenate, zip(*by_row, strict=True))]

    transport = functools.partialmethod(_swept, "transport")
    marginal = functools.partialmethod(_swept, "marginal")

    def curvature(self, x: Floats, mixing: Floats, products: Floats, factors: Floats) -> Floats:
        mixing = np.broadcast_to(mixing, products.shape)
        parts = (k.curvature(x, mixing[at], products[at], factors[at]) for at, k in self._parts())
        return functools.reduce(np.add, parts)

    def factor(self, factors: Floats, v: Floats, ground: Floats, *common: Floats) -> None:
        """The factor outlives a rebuild. Without stored entries it is only the diagonal."""
        if self._stored:
            self._stored.factor(factors, v, ground, *common)
        self.precondition: Callable[[Floats], Floats] = (
            self._stored.precondition if self._stored else (1 / ground.clip(1e-300)).__mul__
        )

    def streams(self) -> bool:
        return self._stored is None

    def dense(self) -> bool:
        return self._stored is None or self._stored.dense()

    def complete(self) -> bool:
        """Stored or not, the entries that were negligible at the last rebuild are left out."""
        return False
