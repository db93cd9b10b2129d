"""What each method will cost. Seconds are for two 2 GHz cores, and good to a factor of a few."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from .._native import kernels

_BYTES_PER_ARC = 88
_FLOPS_PER_SECOND = 4e10
RELAXATION_BYTES = 38  # per pair of points: four matrices and a triangle


@dataclass(frozen=True)
class Size:
    """A problem as a method sees it."""

    atoms: Sequence[int]  # per input
    support: int = 0  # points or cells of the answer
    dimension: int = 0
    stored: float = 0.0  # cost entries that the call has to compute and keep
    shape: tuple[int, ...] = ()  # of the grid, if the method runs on one
    regularised: bool = False
    entries: float = 0.0  # of sparse costs, which exist already
    power: float = 0.0  # of a cost that is searched, and not stored
    scans: bool = False  # whether every round visits every tuple

    @property
    def pairs(self) -> float:
        """Between the support and the atoms, or between a source and a target."""
        return float(self.support * sum(self.atoms) if self.support else math.prod(self.atoms))


class Estimate(NamedTuple):
    seconds: float
    memory: float  # bytes


class Factors(NamedTuple):
    """The interior-point method's linear algebra."""

    flops: float
    block_entries: float
    shared_order: float
    on_atoms: bool  # whether the support is eliminated first


def factors(rows: int, widths: Sequence[int]) -> Factors:
    m, k = float(rows), np.array(widths, np.float64)
    on_rows = 5 * k >= 3 * m
    dense = np.where(on_rows, m**3, k * (m * k + m * m + k * k / 3))
    # Sparse factors, as the flops of dense work that take as long; the kernel has the same rule.
    sparse = (
        np.where(on_rows, 0.0, 40 * m * m) + 100 * np.where(on_rows, m, k) ** 2.15 + 5e4 * (m + k)
    )
    is_sparse = (36 * (m + k) <= m * k) & np.where(on_rows, m >= 256, k >= 48)
    support_flops = m**3 / 3 + np.where(is_sparse, np.minimum(sparse, dense), dense).sum()
    # A scattered update costs about 60 flops of dense work, and a row has about 5 arcs per input.
    atom_flops = k.sum() ** 3 / 3 + 30 * m * min(k.sum(), 5.0 * len(k)) ** 2
    if atom_flops < support_flops and k.sum() < m:
        return Factors(float(atom_flops), 0.0, float(k.sum()), True)
    return Factors(float(support_flops), float((np.where(on_rows, m, k) ** 2).sum() / 2), m, False)


def interior_point_bytes(rows: int, widths: Sequence[int], threads: int, neighbours: int) -> float:
    """Beside the cost matrices, with so many arcs per node; 0 stands for all pairs."""
    algebra, k = factors(rows, widths), np.array(widths, np.float64)
    arcs = np.minimum(rows * k, 3.0 * neighbours * (rows + k)) if neighbours else rows * k
    shared = threads * algebra.shared_order**2 * (0.5 if algebra.on_atoms else 1.5)
    dense = 8 * (algebra.block_entries + shared)
    return float(_BYTES_PER_ARC * arcs.sum() + dense + 100 * (rows + k).sum())


def fixed_support(size: Size, threads: int, iterations: int = 50) -> Estimate:
    step = factors(size.support, size.atoms).flops / _FLOPS_PER_SECOND + 2e-9 * size.pairs
    memory = 8 * size.stored + interior_point_bytes(size.support, size.atoms, threads, 4)
    return Estimate(iterations * step, memory)


def exact_ball_center(size: Size, threads: int) -> Estimate:
    return fixed_support(size, threads, iterations=80)


def simplex(size: Size, threads: int) -> Estimate:
    if size.power:
        atoms, exhaustive = float(sum(size.atoms)), size.dimension > kernels.tree_dimensions
        pivots = 8e-8 * atoms**1.5 * {2: 1, 1: 7}.get(int(size.power), 4)
        pricing = 1e-9 * size.pairs * (size.dimension + 10) if exhaustive else 0
        memory = atoms * (1200 if exhaustive else 600) + 56 * atoms * size.dimension
        return Estimate(pivots * 1.6 ** (min(size.dimension, 8) - 2) + pricing, memory)
    if size.entries:
        return Estimate(4e-9 * size.entries * sum(size.atoms) ** 0.7, 0.0)
    return Estimate(6e-9 * size.pairs**1.15 + 1e-8 * size.stored, 8 * size.stored)


def free_support(size: Size, threads: int) -> Estimate:
    """Thirty rounds of transports, as many at once as there are threads."""
    if size.dimension == 1:
        entries = float(sum(size.atoms) + size.support * len(size.atoms))
        return Estimate(2e-6 * entries, 100 * entries)
    typical = simplex(replace(size, atoms=[size.support, max(size.atoms)], support=0), 1)
    plans = (100 + 40 * size.dimension) * float(sum(size.atoms) + size.support * len(size.atoms))
    return Estimate(30 * len(size.atoms) * typical.seconds, plans + threads * typical.memory)


def sweeps(size: Size, threads: int) -> Estimate:
    if size.shape:  # the separable kernel, with 24 vectors of Anderson acceleration
        cells = float(math.prod(size.shape))
        seconds = 1e-7 * len(size.atoms) * cells * (100 + sum(size.shape) / 20)
        return Estimate(seconds, 8 * cells * (40.4 * len(size.atoms) + 7))
    if size.power:  # at worst every pair in every sweep, and none stored
        atoms = float(sum(size.atoms))
        return Estimate(
            2e-9 * size.pairs * (8 + size.dimension), atoms * (4500 + 40 * size.dimension)
        )
    if size.entries:
        return Estimate(8e-8 * size.entries * sum(size.atoms) ** 0.3, 0.0)
    return Estimate(2e-7 * size.pairs, 8 * size.stored + 16 * size.pairs)


def supervised_transport(size: Size, threads: int) -> Estimate:
    return (sweeps if size.regularised else simplex)(size, threads)


def supervised_barycenter(size: Size, threads: int) -> Estimate:
    return sweeps(size, threads) if size.regularised else linear_program(size.pairs)


def linear_program(columns: float) -> Estimate:
    return Estimate(1e-7 * columns**1.5, 700 * columns)


def grid(size: Size, threads: int, grids_per_input: float = 4.4) -> Estimate:
    cells, count = float(math.prod(size.shape)), len(size.atoms)
    return Estimate(5e-7 * count * cells, 8 * cells * (grids_per_input * count + 7))


def column_generation(size: Size, threads: int) -> Estimate:
    atoms = float(sum(size.atoms))
    if size.scans:
        return Estimate(2e-10 * size.pairs * size.dimension * atoms, 0.0)
    if size.dimension == 1 or len(size.atoms) == 1:
        return Estimate(1e-7 * atoms * len(size.atoms), 32 * atoms * len(size.atoms))
    if len(size.atoms) == 2:
        return simplex(replace(size, power=2), threads)
    seconds = 4e-9 * atoms**3 * 4.0 ** (min(size.dimension, 8) - 2)
    return Estimate(seconds, (4 if size.dimension <= kernels.box_dimensions else 12) * atoms**2)


def hub(size: Size, threads: int) -> Estimate:
    points = float(sum(size.atoms))
    if size.dimension <= kernels.box_dimensions:
        return Estimate(1e-7 * points * 5.0**size.dimension, 1000 * points)
    return Estimate(1e-8 * points**3, 8 * points**2)
