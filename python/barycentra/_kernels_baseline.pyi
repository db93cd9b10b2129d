"""The interface of every SIMD build of the kernels."""

from collections.abc import Callable, Sequence
from typing import Any, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._math.arrays import Floats, Indices, Integers, PlanEntries

_Audit: TypeAlias = tuple[float, float, float, float, float]
_AuditedCost: TypeAlias = tuple[CostRows] | tuple[Formula, Floats, Floats]

compiler: str
eigen: str
lanes: int
tree_dimensions: int
screened_dimensions: int
most_dense_pairs: int

def watch(watcher: Callable[[], None], period_ms: int, /) -> None: ...
def cheapest_rows(cost: CostRows, u: Floats, /) -> tuple[Floats, Indices]: ...
def cheapest_columns(cost: CostRows, v: Floats, count: int, /) -> tuple[Floats, Indices]: ...
def size_switch(usual: int, shrunken: int, /) -> int: ...
def shrink_switches(bits: int, /) -> int: ...
def audit_entries(
    rows: Integers,
    columns: Integers,
    masses: Floats,
    cost: _AuditedCost,
    a: Floats,
    b: Floats,
    threads: int,
    /,
) -> _Audit: ...
def audit_matrix(
    plan: CostRows, cost: _AuditedCost, a: Floats, b: Floats, threads: int, /
) -> _Audit: ...
def audit_tuples(
    atoms: Indices,
    points: Floats,
    masses: Floats,
    clouds: Sequence[Floats],
    marginals: Sequence[Floats],
    threads: int,
    /,
) -> list[_Audit]: ...
def allocations() -> int: ...
def northwest_corner(marginals: Sequence[Floats], /) -> tuple[Indices, Floats]: ...
def c_transform(
    potentials: Floats, spacing: Sequence[float], smooth: bool, out: Floats, threads: int, /
) -> None: ...
def push_forward(
    potentials: Floats,
    masses: Floats,
    spacing: Sequence[float],
    out: Floats,
    edges: Floats,
    threads: int,
    /,
) -> Floats: ...
def route(
    potentials: Floats,
    masses: Floats,
    target: Floats,
    spacing: Sequence[float],
    stops: Floats,
    scratch: Floats,
    threads: int,
    /,
) -> Floats: ...
def exact_gains(
    potentials: Floats, masses: Floats, spacing: Sequence[float], scratch: Floats, threads: int, /
) -> Floats: ...
def weighted_sum(grids: Floats, weights: Floats, threads: int, /) -> Floats: ...
def products_with(grids: Floats, other: Floats, threads: int, /) -> Floats: ...
def slopes_at(
    grids: Floats, spacing: Sequence[float], cells: Integers, threads: int, /
) -> Floats: ...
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
def change_level(grids: Floats, axis: int, size: int, threads: int, /) -> Floats: ...
def transport_batch(
    problems: Sequence[Sequence[Floats]], formulas: Sequence[Formula | None], threads: int, /
) -> list[tuple[PlanEntries, Floats, Floats, float, int, _Audit] | None]: ...
def pairwise_bounds(
    masses: Sequence[Floats],
    arrays: Sequence[Floats],
    formula: Formula | None,
    pairs: Integers,
    threads: int,
    /,
) -> Floats: ...
def spatial_order(formula: Formula, points: Floats, threads: int, /) -> NDArray[np.int32]: ...
def cost_matrix(cost: Formula, x: Floats, y: Floats, threads: int, /) -> tuple[Floats, float]: ...
def nearest_partners(
    formula: Formula,
    askers: Floats,
    partners: Floats,
    potentials: Floats,
    takers: Floats,
    taken_by: Integers,
    forgiven: float,
    threads: int,
    /,
) -> tuple[Floats, NDArray[np.int32]]: ...
def capped_exp(logs: Floats, cap: float, /) -> Floats: ...
def log_convolve(stack: Floats, log_weights: Sequence[Floats], threads: int, /) -> None: ...
def max_flow(
    pairs: CostRows, source: Floats, target: Floats, /
) -> tuple[float, NDArray[np.int32], int]: ...
def plan_gradient(
    power: float,
    x: Floats,
    y: Floats,
    rows: Integers,
    columns: Integers,
    masses: Floats,
    threads: int,
    /,
) -> Floats: ...

single_plan_gradient = plan_gradient

def component_drops(
    higher: NDArray[np.int32], lower: NDArray[np.int32], need: Floats, least: Floats, /
) -> Floats: ...

# ascending points, and the mass up to each in units of 1 / line_total
_Sorted: TypeAlias = tuple[Floats, NDArray[np.int64]]
line_total: int

def line_levels(masses: Floats, /) -> NDArray[np.int64]: ...
def line_steps(inputs: Sequence[_Sorted], /) -> NDArray[np.int64]: ...
def line_points(
    inputs: Sequence[_Sorted],
    weights: Floats,
    steps: NDArray[np.int64],
    power: float,
    threads: int,
    /,
) -> tuple[Floats, float]: ...
def line_support_levels(
    inputs: Sequence[_Sorted], weights: Floats, support: Floats, power: float, /
) -> NDArray[np.int64]: ...
def line_costs(
    center: _Sorted, inputs: Sequence[_Sorted], power: float, threads: int, /
) -> Floats: ...
def line_plan(center: _Sorted, input: _Sorted, power: float, /) -> PlanEntries: ...
def line_shares(
    center: _Sorted, inputs: Sequence[_Sorted], weights: Floats, power: float, threads: int, /
) -> Floats: ...
def line_potentials(
    center: _Sorted, input: _Sorted, order: Indices, shares: Floats, power: float, search: bool, /
) -> tuple[Floats, Floats]: ...
def suits_boxes(dimension: int, sizes: Integers, /) -> bool: ...
def sum_responses(
    earlier: Floats,
    directions: Floats,
    velocities: Floats,
    units: Floats,
    paces: Floats,
    momentum: float,
    adds: bool,
    sums: Floats,
    threads: int,
    /,
) -> None: ...
def retuned(
    sums: Floats,
    conductances: Floats,
    gain: float,
    least_factor: float,
    most_factor: float,
    floor: float,
    threads: int,
    /,
) -> Floats: ...

class Rehearsal:
    shared: float
    longest: float
    def hold(self, work: Callable[[], Any], /) -> Any: ...

class Poisson:
    def __init__(
        self, shape: Sequence[int], spacing: Sequence[float], padded: bool, threads: int, /
    ) -> None: ...
    def solve(self, sources: Floats, /) -> None: ...

class SinglePoisson(Poisson): ...

class Diffusion:
    def __init__(self, shape: Sequence[int], spacing: Sequence[float], threads: int, /) -> None: ...
    def set(self, conductances: Floats, /) -> None: ...
    def solve(self, sources: Floats, answers: Floats, /) -> None: ...

class SingleDiffusion(Diffusion): ...

class Formula:
    def __init__(
        self, metric: str, power: float, cutoff: float, axes: Sequence[float], /
    ) -> None: ...

class GeometricSimplex:
    def __init__(
        self,
        formula: Formula,
        x: Floats,
        a: Floats,
        y: Floats,
        b: Floats,
        price: float,
        grows: bool,
        accuracy: float,
        threads: int,
        /,
    ) -> None: ...
    def resume(
        self, potentials: Floats, rows: Integers, columns: Integers, masses: Floats, share: float, /
    ) -> None: ...
    def advance(self, pivots: int, rounds: int, /) -> str: ...
    def skip_to_finest(self) -> None: ...
    def pivots(self) -> int: ...
    def lower_bound(self) -> float: ...
    def price(self) -> float: ...
    def plan(self) -> PlanEntries: ...
    def potentials(self) -> tuple[Floats, Floats]: ...
    def spare_side(self) -> tuple[NDArray[np.int8], NDArray[np.int8]]: ...

class CostRows:
    @overload
    def __init__(self, values: Floats, /) -> None: ...
    @overload
    def __init__(
        self,
        values: Floats,
        starts: NDArray[np.integer],
        columns: NDArray[np.integer],
        width: int,
        /,
    ) -> None: ...

class Kernels:
    @overload
    def __init__(
        self, costs: Sequence[CostRows], threads: int, /, places: Indices | None = None
    ) -> None: ...
    @overload
    def __init__(
        self,
        formula: Formula,
        x: Floats,
        ys: Sequence[Floats],
        most_entries: int,
        threads: int,
        /,
        places: Indices | None = None,
    ) -> None: ...
    def share(self, reg: float, /) -> Floats: ...
    def times(self, v: Floats, plain: bool = True, priced: bool = False) -> Floats: ...
    def rebuild(self, g: Floats, reg: float, depth: Floats, /) -> Floats: ...
    def streams(self) -> bool: ...
    def complete(self) -> bool: ...
    def allow_sketch(self, allowed: bool, most_bytes: int, /) -> bool: ...
    def has_features(self) -> bool: ...
    def dense(self) -> bool: ...
    def transport(self, v: Floats, masses: Floats, largest: Floats, /) -> tuple[Floats, ...]: ...
    def marginal(
        self, v: Floats, tops: Floats, offsets: ArrayLike, weights: ArrayLike, softness: float, /
    ) -> tuple[Floats, ...]: ...
    def curvature(
        self, x: Floats, weights: Floats, products: Floats, factors: Floats, /
    ) -> Floats: ...
    def factor(
        self, factors: Floats, v: Floats, ground: Floats, weights: Floats, sums: Floats, /
    ) -> None: ...
    def precondition(self, residual: Floats, /) -> Floats: ...
    def plan(
        self, index: int, factors: Floats, v: Floats, /
    ) -> tuple[Indices, NDArray[np.int32] | None, Floats, float]: ...

class NetworkSimplex:
    @overload
    def __init__(
        self, cost: CostRows, source: Floats, target: Floats, slack: float, threads: int, /
    ) -> None: ...
    @overload
    def __init__(
        self,
        cost: Formula,
        x: Floats,
        y: Floats,
        source: Floats,
        target: Floats,
        slack: float,
        threads: int,
        /,
    ) -> None: ...
    def start_from(self, potentials: Floats, /) -> None: ...
    def resume(
        self, potentials: Floats, rows: Integers, columns: Integers, masses: Floats, share: float, /
    ) -> None: ...
    def allow_blocking(self, price: float, stranded: float, /) -> None: ...
    def highest_cost(self) -> float: ...
    def widened(self, cost: CostRows, /) -> NetworkSimplex: ...
    def price(self) -> float: ...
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

# per node: the least cost minus potential, a row of partners, and a row of their costs
_Shortlists: TypeAlias = tuple[Floats, NDArray[np.int32], Floats]

class Arcs:
    def __init__(
        self,
        support: int,
        atoms: int,
        rows: Integers,
        columns: Integers,
        costs: Floats,
        flows: Floats,
        /,
    ) -> None: ...
    def __len__(self) -> int: ...
    def renewed(
        self,
        of_atoms: _Shortlists,
        asked: Integers,
        of_rows: _Shortlists,
        awake: NDArray[np.bool_],
        /,
    ) -> Arcs: ...
    def main_partners(self) -> tuple[NDArray[np.int32], NDArray[np.int32]]: ...
    def spread(
        self, row_starts: Indices, row_masses: Floats, atom_starts: Indices, atom_masses: Floats, /
    ) -> tuple[NDArray[np.int32], NDArray[np.int32], Floats]: ...
    def rounded(
        self,
        supply: Floats,
        demand: Floats,
        f: Floats,
        g: Floats,
        grain: float,
        cap: float,
        negligible: float,
        rounds: int,
        /,
    ) -> tuple[PlanEntries, int]: ...

def halpern(
    arcs: Sequence[Arcs],
    masses: Sequence[Floats],
    weights: Floats,
    groups: Indices,
    center: Floats,
    lambdas: Floats,
    f: Floats,
    g: Sequence[Floats],
    unit: float,
    balance: float,
    noise: float,
    cap: float,
    steps: int,
    threads: int,
    /,
) -> Floats: ...
def empty_shortlists(count: int, width: int, /) -> _Shortlists: ...
def sparse_shortlists(
    cost: CostRows, rows: Indices, potentials: Floats, width: int, threads: int, /
) -> _Shortlists: ...
def search_shortlists(
    formula: Formula,
    askers: Floats,
    others: Floats,
    potentials: Floats,
    near: Integers,
    takers: Integers,
    width: int,
    forgiven: float,
    threads: int,
    /,
) -> _Shortlists: ...
def scan_shortlists(
    matrix: Floats,
    lines: Indices,
    rows: Indices,
    columns: Sequence[Indices],
    potentials: Sequence[Floats],
    found: Sequence[_Shortlists],
    by_atom: bool,
    threads: int,
    /,
) -> None: ...

# tuples, their costs, a bound on every tuple's cost, and whether the search finished
_Found: TypeAlias = tuple[NDArray[np.int32], Floats, float, bool]
box_dimensions: int

class Sets:
    def __init__(
        self, points: Floats, prices: Floats, starts: Indices, weights: Floats, /
    ) -> None: ...
    def search(
        self,
        ceiling: float,
        tolerance: float,
        breadth: float,
        seconds: float,
        nodes: int,
        threads: int,
        /,
    ) -> _Found: ...
    def improve(self, tuples: NDArray[np.int32], threads: int, /) -> _Found: ...

def scan_tuples(
    sets: Sets, most: int, ceiling: float, seconds: float, threads: int, /
) -> _Found: ...
def scan_by_pair(sets: Sets, seconds: float, threads: int, /) -> _Found: ...

class Relaxation:
    def __init__(
        self, sets: Sets, costliest_pair: float, as_published: bool, threads: int, /
    ) -> None: ...
    def copy(self) -> Relaxation: ...
    def keep(self, points: Indices, /) -> None: ...
    def advance(self, steps: int, /) -> tuple[float, int]: ...
    def values(self) -> tuple[float, float, float]: ...
    def prove(self, slack: float, /) -> tuple[float, Floats]: ...
    def shares(self) -> Floats: ...
    def round(self) -> _Found: ...

def widened(singles: NDArray[np.float32], threads: int, /) -> Floats | None: ...
def parse_rows(
    text: str, delimiter: str, point: str, roles: Indices, width: int, /
) -> tuple[Floats, Indices, list[str]] | None: ...

class TupleSystem:
    def __init__(self, atoms: int, /) -> None: ...
    def factor(
        self, tuples: NDArray[np.int32], scaling: Floats, lift: float, threads: int, /
    ) -> None: ...
    def solve(self, rhs: Floats, /) -> Floats: ...

tile_side: int

class Graph:
    def __init__(
        self, nodes: int, tails: Integers, heads: Integers, lengths: Floats, /
    ) -> None: ...
    def lowered(self, values: Floats, /) -> Floats: ...

class Paths:
    def __init__(self, graph: Graph, power: float, kept_bytes: int, /) -> None: ...
    def fill_block(
        self, sources: Integers, targets: Integers, out: Floats, transposed: bool, threads: int, /
    ) -> None: ...
    def within(
        self, sources: Integers, radius: float, /
    ) -> tuple[NDArray[np.int32], NDArray[np.int32], Floats]: ...
    def paired(self, sources: Integers, targets: Integers, threads: int, /) -> Floats: ...
    def waypoints(
        self, sources: Integers, targets: Integers, share: float, /
    ) -> NDArray[np.int32]: ...
    def search(
        self,
        askers: Sequence[Integers],
        partners: Sequence[Integers],
        potentials: Sequence[Floats],
        width: int,
        forgiven: float,
        threads: int,
        /,
    ) -> list[_Shortlists]: ...

class EdgeLevels:
    def __init__(
        self, nodes: int, tails: Integers, heads: Integers, forward: Floats, backward: Floats, /
    ) -> None: ...
    def numbers(self) -> NDArray[np.int32]: ...
    def components(self) -> NDArray[np.int32]: ...

class EdgeSimplex:
    def __init__(
        self,
        levels: EdgeLevels,
        sources: Integers,
        supply: Floats,
        sinks: Integers,
        demand: Floats,
        /,
    ) -> None: ...
    def advance(self, pivots: int, rounds: int, /) -> str: ...
    def pivots(self) -> int: ...
    def start_near(self, flows: Floats, /) -> None: ...
    def flows(self) -> Floats: ...
    def routes(self) -> tuple[NDArray[np.int32], NDArray[np.int32], Floats, Floats, Floats]: ...

hat_parents: int

def edge_halpern(
    levels: EdgeLevels,
    hats: tuple[NDArray[Any], ...],
    masses: Floats,
    offered: NDArray[np.bool_],
    weights: Floats,
    groups: Indices,
    flows: Floats,
    potentials: Floats,
    center: Floats,
    lambdas: Floats,
    unit: float,
    balance: float,
    single: bool,
    steps: int,
    threads: int,
    /,
) -> Floats: ...
def pair_roots(
    centers: Floats, owners: Indices, roots: Floats, threads: int, /
) -> tuple[Floats, Floats, Floats]: ...
