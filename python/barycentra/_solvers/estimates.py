"""What each method will cost, fitted to measured runs and good to a factor of a few."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from .._runtime.native import kernels
from .._runtime.sizes import Estimate, Size

_BYTES_PER_ARC = 88  # of the interior-point method's vectors
SEARCH_STEPS = 2000  # of the first-order method, that take as long as its searches and roundings
EDGE_STEPS = 4  # of flows on a network, that take as long as one on pairs
RELAXATION_BYTES = 38  # per pair of points: four matrices and a triangle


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
    if size.steps:
        return halpern(size)
    step = factors(size.support, size.atoms).flops + 80 * size.pairs
    memory = 8 * size.stored + interior_point_bytes(size.support, size.atoms, threads, 4)
    return Estimate(iterations * step, memory)


def halpern_steps(size: Size, tol: float, *, on_edges: bool = False) -> float:
    """On the finest level. Nodes with more neighbours take more, and so do flows that go far."""
    steps = 700.0 * min(max(size.dimension or 3, 2), 6)
    steps = max(steps, 80 * math.sqrt(size.support) / EDGE_STEPS * on_edges)
    return steps * math.pow(1e-4 / min(max(tol, 1e-12), 1e-4), 0.4)


def halpern(size: Size) -> Estimate:
    """Calls from Python count as 300 nodes an input."""
    nodes = float(sum(size.atoms) + len(size.atoms) * (size.support + 300))
    is_exhaustive = size.scans or size.dimension > kernels.tree_dimensions
    scans = 150 * size.pairs * (1 + size.dimension / 2) * is_exhaustive
    return Estimate(
        120 * nodes * (size.steps + SEARCH_STEPS) + scans, nodes * (500 + 40 * size.dimension)
    )


def exact_ball_center(size: Size, threads: int) -> Estimate:
    return fixed_support(size, threads, iterations=80)


def simplex(size: Size, threads: int) -> Estimate:
    if size.power and size.scans:
        return Estimate(2000 * size.pairs * (2 + size.dimension), 2000.0 * sum(size.atoms))
    if size.power:
        atoms, exhaustive = float(sum(size.atoms)), size.dimension > kernels.tree_dimensions
        pivots = 3200 * atoms**1.5 * {2: 1, 1: 7}.get(int(size.power), 4)
        pricing = 40 * size.pairs * (size.dimension + 10) if exhaustive else 0
        memory = atoms * (1200 if exhaustive else 600) + 56 * atoms * size.dimension
        return Estimate(pivots * 1.6 ** (min(size.dimension, 8) - 2) + pricing, memory)
    if size.entries:
        return Estimate(160 * size.entries * sum(size.atoms) ** 0.7, 0.0)
    # The start has a kernel in single precision: of all pairs if lopsided, or else of a sample.
    is_lopsided = max(size.atoms) > 4 * min(size.atoms)
    smoothed = size.pairs if is_lopsided else min(size.pairs, 1e7 * min(threads, 8))
    return Estimate(240 * size.pairs**1.15 + 400 * size.stored, 8 * size.stored + 4 * smoothed)


def free_support(size: Size, threads: int) -> Estimate:
    """Thirty rounds of transports, as many at once as there are threads."""
    if size.dimension == 1:
        entries = float(sum(size.atoms) + size.support * len(size.atoms))
        return Estimate(80_000 * entries, 100 * entries)
    typical = simplex(replace(size, atoms=[size.support, max(size.atoms)], support=0), 1)
    plans = (100 + 40 * size.dimension) * float(sum(size.atoms) + size.support * len(size.atoms))
    return Estimate(30 * len(size.atoms) * typical.work, plans + threads * typical.memory)


def sinkhorn(size: Size, threads: int) -> Estimate:
    if size.shape:  # the separable kernel, with 24 vectors of Anderson acceleration
        cells = float(math.prod(size.shape))
        work = 4000 * len(size.atoms) * cells * (100 + sum(size.shape) / 20)
        return Estimate(work, 8 * cells * (40.4 * len(size.atoms) + 7))
    if size.power:  # at worst every pair in every sweep, and none stored
        nodes = float(sum(size.atoms) + size.support * len(size.atoms))
        memory = nodes * ((900 if size.support else 4500) + 40 * size.dimension) + 8 * size.stored
        return Estimate(80 * size.pairs * (8 + size.dimension), memory)
    if size.entries:
        return Estimate(3200 * size.entries * sum(size.atoms) ** 0.3, 0.0)
    return Estimate(8000 * size.pairs, 8 * size.stored + 16 * size.pairs)


def supervised_transport(size: Size, threads: int) -> Estimate:
    return (sinkhorn if size.regularised else simplex)(size, threads)


def supervised_barycenter(size: Size, threads: int) -> Estimate:
    if size.regularised:
        return sinkhorn(size, threads)
    return halpern(size) if size.steps else linear_program(size.pairs)


def linear_program(columns: float) -> Estimate:
    return Estimate(4000 * columns**1.5, 700 * columns)


def grid_ascent(size: Size, threads: int, grids_per_input: float = 4.4) -> Estimate:
    cells, count = float(math.prod(size.shape)), len(size.atoms)
    return Estimate(20_000 * count * cells, 8 * cells * (grids_per_input * count + 7))


def column_generation(size: Size, threads: int) -> Estimate:
    atoms = float(sum(size.atoms))
    if size.scans:
        return Estimate(8 * size.pairs * size.dimension * atoms, 0.0)
    if size.dimension == 1 or len(size.atoms) == 1:
        return Estimate(4000 * atoms * len(size.atoms), 32 * atoms * len(size.atoms))
    if len(size.atoms) == 2:
        return simplex(replace(size, power=2), threads)
    work = 160 * atoms**3 * 4.0 ** (min(size.dimension, 8) - 2)
    return Estimate(work, (4 if size.dimension <= kernels.box_dimensions else 12) * atoms**2)


def cheapest_hub(size: Size, threads: int) -> Estimate:
    points = float(sum(size.atoms))
    if size.dimension <= kernels.box_dimensions:
        return Estimate(4000 * points * 5.0**size.dimension, 1000 * points)
    return Estimate(400 * points**3, 8 * points**2)


def closing_search_seconds(shape: tuple[int, int], dimension: int, *, squared: bool) -> float:
    """For a last search from each side of a transport, its plan and its empty atoms."""
    if dimension > kernels.tree_dimensions:
        return 2e-10 * math.prod(shape) * dimension
    return 1e-6 * sum(shape) * dimension * (1 if squared else 5)


def reading_seconds(entries: float) -> float:
    """For a pass over arrays that exist."""
    return 3e-9 * entries


def writing_seconds(cells: float) -> float:
    """For an answer on a grid; most of it is the first touch of new memory."""
    return 5e-8 * cells


def _pairing_work(order: int) -> float:
    """Of the optimal coupling of two Gaussians."""
    return 20.0 * order**3 + 400.0 * order**2


def gaussian_transport(size: Size, threads: int) -> Estimate:
    work, memory = simplex(Size(size.atoms), threads)
    return Estimate(work + size.pairs * _pairing_work(size.dimension), memory + 8 * size.pairs)


def gaussian_average(size: Size, threads: int) -> Estimate:
    """Mixtures pair about as many candidates as they have components with each of those."""
    count, entries = float(sum(size.atoms)), size.dimension**2
    if count == len(size.atoms):
        return Estimate(5 * count * _pairing_work(size.dimension), 64 * count * entries)
    work, memory = fixed_support(Size(size.atoms, int(2 * count), stored=2 * count**2), threads)
    work += 2 * count**2 * _pairing_work(size.dimension)
    return Estimate(10 * work, memory + 128 * count * len(size.atoms) * entries)
