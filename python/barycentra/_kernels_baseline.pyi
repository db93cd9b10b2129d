"""The interface of every SIMD build of the kernels."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arrays import Floats, Indices, PlanEntries

compiler: str
eigen: str
lanes: int

def allocations() -> int: ...
def northwest_corner(marginals: Sequence[Floats], /) -> tuple[Indices, Floats]: ...
def c_transform(
    potentials: Floats, spacing: Sequence[float], smooth: bool, threads: int, /
) -> Floats: ...
def push_forward(
    potentials: Floats,
    masses: Floats,
    spacing: Sequence[float],
    out: Floats,
    edges: Floats,
    threads: int,
    /,
) -> Floats: ...
def add_weighted(grids: Floats, weights: Floats, total: Floats, threads: int, /) -> None: ...
def subtract_from(target: Floats, grids: Floats, threads: int, /) -> Floats: ...
def accelerate(
    gradients: Floats,
    steps: Floats,
    momentum: float,
    velocities: Floats,
    potentials: Floats,
    target: Floats,
    threads: int,
    /,
) -> Floats: ...
def tridiagonal_pivots(rows: int, shifts: Floats, /) -> Floats: ...
def tridiagonal_solve(pivots: Floats, grids: Floats, threads: int, /) -> None: ...

class NetworkSimplex:
    def __init__(
        self,
        costs: Floats,
        pattern: tuple[NDArray[np.integer[Any]], NDArray[np.integer[Any]]] | None,
        source: Floats,
        target: Floats,
        slack: float,
        threads: int,
        /,
    ) -> None: ...
    def advance(self, pivots: int, rounds: int, /) -> str: ...
    def potentials(self) -> tuple[Floats, Floats]: ...
    def plan(self) -> PlanEntries: ...
    def pivots(self) -> int: ...
    def lower_bound(self) -> float: ...
    def unplaced_mass(self) -> float: ...

class InteriorPoint:
    def __init__(
        self,
        costs: Sequence[Floats],
        masses: Sequence[Floats],
        weights: Floats,
        groups: Indices,
        guess: Floats,
        threads: int,
        neighbours: int,
        cost_unit: float,
        on_atoms: bool,
        /,
    ) -> None: ...
    def step(self) -> bool: ...
    def certify(self, negligible: float, /) -> None: ...
    def factor(self, lift: float, /) -> None: ...
    def progress(self) -> dict[str, float]: ...
    def primal(self) -> tuple[Floats, list[PlanEntries]]: ...
    def dual(self) -> tuple[Floats, Floats]: ...
    def newton_probe(self, lift: float, /) -> dict[str, Any]: ...
