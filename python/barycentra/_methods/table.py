"""Which method suits which problem, and what it will cost.

The three functions take a task's first row that suits; the command line offers the rows' words;
a refusal quotes `instead`; and a test holds the manual's table to this one.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from . import estimates
from .estimates import Estimate, Size
from .problem import MOST_FIXED_POINTS, Problem


@dataclass(frozen=True, kw_only=True)
class Method:
    task: str
    word: str  # for `method=` and `--method`
    solver: str
    reports: tuple[str, ...] = ()  # what `result.method` may say, before any remark in brackets
    takes: tuple[str, ...] = ()  # beside the inputs and the options of every solver
    needs: tuple[str, ...] = ()
    sets: Mapping[str, object] = field(default_factory=dict)
    suits: Callable[[Problem], bool]
    when: str  # `suits`, in words
    estimate: Callable[[Size, int], Estimate]
    growth: str  # `estimate`, in words
    instead: str


_SUPERVISED = ("cost", "cutoff", "reg", "penalty")
_ENTROPIC = Method(
    task="barycenter",
    word="entropic",
    solver="EntropicBarycenter",
    reports=("dykstra-newton", "sweeps"),
    takes=("support", "cost", "reg", "debiased", "warm_start"),
    needs=("reg",),
    suits=lambda problem: problem.regularised or bool(problem.given.get("debiased")),
    when="a positive `reg`",
    estimate=estimates.sweeps,
    growth="24 bytes a pair; on a grid, 40 grids per input",
    instead="pass a smaller support, or use GridBarycenter for images",
)
_FIXED = Method(
    task="barycenter",
    word="fixed",
    solver="FixedSupportBarycenter",
    reports=("interior-point", "sorting"),
    takes=("support", "cost", "warm_start"),
    suits=lambda problem: problem.has_fixed_support,
    when=f"a support, a cost matrix, or inputs on the same {MOST_FIXED_POINTS} points or fewer",
    estimate=estimates.fixed_support,
    growth="m^3 + 300 N m^2 flops an iteration and 12 N m^2 bytes; on a line, a sort",
    instead="pass a smaller support, or use GridBarycenter for images, or FreeSupportBarycenter",
)
_FREE = Method(
    task="barycenter",
    word="free",
    solver="FreeSupportBarycenter",
    reports=("alternating", "sorting"),
    takes=("support", "cost", "size", "warm_start"),
    suits=lambda problem: True,
    when="`size`, or any other clouds; the optimum is local, except on a line",
    estimate=estimates.free_support,
    growth="linear memory, and a transport per input and iteration; on a line, a sort",
    instead="use a smaller size, or a looser tol",
)
_GRID = Method(
    task="barycenter",
    word="grid",
    solver="GridBarycenter",
    reports=("sobolev-ascent",),
    takes=("scheme", "step", "step_size", "resample", "warm_start"),
    suits=lambda problem: problem.on_grid,
    when="densities with the default cost, and no `size` or `support`",
    estimate=estimates.grid,
    growth="linear: four grids per input, and seven more",
    instead="use a coarser grid, or spread the inputs over a Dask cluster with client=",
)
_SUPERVISED_TRANSPORT = Method(
    task="transport",
    word="supervised",
    solver="SupervisedTransport",
    reports=("dykstra-newton", "network-simplex"),
    takes=(*_SUPERVISED, "mass", "warm_start"),
    suits=lambda problem: problem.has("cutoff", "reg", "penalty", "mass"),
    when="`cutoff`, `reg`, `penalty` or `mass`",
    estimate=estimates.supervised_transport,
    growth="linear memory; with both `reg` and a cutoff, 90 bytes per allowed pair",
    instead="pass a cutoff that leaves fewer pairs, or use GridTransport for images",
)
_UNBALANCED = Method(
    task="transport",
    word="unbalanced",
    solver="UnbalancedTransport",
    reports=("relaxed-newton", "relaxed-sweeps"),
    takes=("cost", "cutoff", "reg", "relaxation", "warm_start"),
    needs=("reg", "relaxation"),
    suits=lambda problem: problem.has("relaxation"),
    when="`relaxation`, which needs `reg`",
    estimate=estimates.sweeps,
    growth="linear memory; with a cutoff, 90 bytes per allowed pair",
    instead="pass a cutoff that leaves fewer pairs, or a smaller reg",
)

METHODS = (
    replace(
        _UNBALANCED,
        task="barycenter",
        solver="UnbalancedBarycenter",
        takes=("support", *_UNBALANCED.takes),
        growth=_ENTROPIC.growth,
        instead="pass a cutoff, a smaller support or a coarser grid",
    ),
    Method(
        task="barycenter",
        word="supervised",
        solver="SupervisedBarycenter",
        reports=("dykstra-newton", "linear-program"),
        takes=("support", *_SUPERVISED),
        suits=lambda problem: problem.has("cutoff", "penalty"),
        when="`cutoff` or `penalty`",
        estimate=estimates.supervised_barycenter,
        growth="700 bytes per allowed pair; with `reg`, as the next",
        instead="pass a smaller cutoff or support, or a positive reg",
    ),
    _ENTROPIC,
    replace(
        _ENTROPIC,
        word="debiased",
        reports=("debiased-sweeps",),
        sets={"debiased": True},
        suits=lambda problem: False,
        when="only by name, or with `debiased=True`",
    ),
    _GRID,
    _FIXED,
    Method(
        task="barycenter",
        word="exact",
        solver="ExactBarycenter",
        reports=("column-generation", "network-simplex", "sorting"),
        takes=("strategy", "pair"),
        suits=lambda problem: (
            problem.squared
            and not problem.has("size", "warm_start")
            and (problem.has("strategy") or problem.has_few_tuples_to_price)
        ),
        when=(
            "clouds with the default cost: two inputs, one dimension, 1e8 tuples, or up to 60 "
            "inputs with 3000 atoms in all in 2D (1500 in 3D, 300 in 4D and 5D)"
        ),
        estimate=estimates.column_generation,
        growth="n^3 flops an iteration and 4 n^2 bytes, for n atoms in all",
        instead="keep to the default strategy, or use FreeSupportBarycenter",
    ),
    _FREE,
    replace(
        _GRID,
        task="ball_center",
        solver="GridBallCenter",
        takes=("resample", "warm_start"),
        suits=lambda problem: problem.needs_the_grid_center,
        when="images or volumes with the default cost, if the next would take over four minutes",
    ),
    replace(
        _FIXED,
        task="ball_center",
        solver="BallCenter",
        estimate=estimates.exact_ball_center,
        instead="use a smaller support, FreeSupportBallCenter, or GridBallCenter for images",
    ),
    replace(_FREE, task="ball_center", solver="FreeSupportBallCenter"),
    _UNBALANCED,
    _SUPERVISED_TRANSPORT,
    replace(
        _SUPERVISED_TRANSPORT,
        word="entropic",
        needs=("reg",),
        suits=lambda problem: False,
        when="only by name; the same, with `reg` required",
    ),
    replace(
        _SUPERVISED_TRANSPORT,
        word="sinkhorn",
        solver="EntropicTransport",
        takes=("cost", "reg", "warm_start"),
        needs=("reg",),
        suits=lambda problem: False,
        when="only by name; `reg`, and totals that agree",
        growth="linear memory",
        instead="use a smaller reg, or GridTransport for images",
    ),
    replace(
        _GRID,
        task="transport",
        solver="GridTransport",
        suits=lambda problem: problem.on_one_grid or (problem.on_grid and problem.has("resample")),
        when="densities on one grid, or with `resample`, and the default cost",
        estimate=partial(estimates.grid, grids_per_input=2.9),
        growth="linear: thirteen grids",
        instead="use a coarser grid",
    ),
    Method(
        task="transport",
        word="exact",
        solver="Transport",
        reports=("network-simplex", "sorting"),
        takes=("cost", "warm_start"),
        suits=lambda problem: True,
        when="anything else",
        estimate=estimates.simplex,
        growth="linear memory and n^1.5 time for n points; on a line, a sort",
        instead="use fewer points, or a looser tol, or GridTransport for images",
    ),
    Method(
        task="hub",
        word="auto",
        solver="CheapestHub",
        suits=lambda problem: True,
        when="any sets of points",
        estimate=estimates.hub,
        growth="linear up to 5 dimensions; beyond, 8 to 38 bytes per pair of points",
        instead="use fewer points; method 'auto' needs no relaxation in up to 5 dimensions",
    ),
)
_BY_SOLVER = {method.solver: method for method in reversed(METHODS)}


def methods_for(task: str) -> dict[str, Method]:
    """By word, in the order in which they are tried."""
    return {method.word: method for method in METHODS if method.task == task}


def method_of(solver: object) -> Method | None:
    names = (kind.__name__ for kind in type(solver).__mro__)
    return next((_BY_SOLVER[name] for name in names if name in _BY_SOLVER), None)
