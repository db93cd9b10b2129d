"""The table of methods, in which a solver is entered once.

The three functions take a task's first row that suits, and the command line offers the rows' words.
A row's options are read from its solver's signatures. A test holds the manual's table to this one.
"""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from .._data.gaussians import has_gaussians
from .._solvers.entropic import (
    EntropicBarycenter,
    EntropicTransport,
    SupervisedBarycenter,
    SupervisedTransport,
    UnbalancedBarycenter,
    UnbalancedTransport,
)
from .._solvers.fixed import BallCenter, FixedSupportBarycenter
from .._solvers.flow import Transport
from .._solvers.free import FreeSupportBallCenter, FreeSupportBarycenter
from .._solvers.gaussian import GaussianBallCenter, GaussianBarycenter, GaussianTransport
from .._solvers.grid import GridBallCenter, GridBarycenter, GridTransport
from .._solvers.multimarginal import ExactBarycenter
from .._solvers.solver import Options
from .call import Call

# The inputs go by position, and a cluster is for those who call the solver themselves.
_NO_KEYWORDS = {"self", "inputs", "source", "target", "client", "checkpoint", "checkpoint_interval"}
_OF_EVERY_METHOD = {"weights", "groups", "options", *Options.__annotations__}


def _keywords(function: Callable[..., object]) -> dict[str, bool]:
    """And whether each is required."""
    parameters = inspect.signature(function).parameters.values()
    return {p.name: p.default is p.empty for p in parameters if p.name not in _NO_KEYWORDS}


@dataclass(frozen=True, kw_only=True)
class Method:
    task: str
    word: str  # for `method=` and `--method`
    solver: Any
    reports: tuple[str, ...] = ()  # what `result.method` may say, before any remark in brackets
    also_needs: tuple[str, ...] = ()
    sets: Mapping[str, object] = field(default_factory=dict)
    suits: Callable[[Call], bool]
    when: str  # `suits`, in words
    growth: str  # the solver's estimate, in words

    @cached_property
    def for_solve(self) -> set[str]:
        return set(_keywords(self.solver.solve))

    @cached_property
    def takes(self) -> set[str]:
        return self.for_solve.union(_keywords(self.solver.__init__)) - _OF_EVERY_METHOD

    @cached_property
    def needs(self) -> list[str]:
        options = _keywords(self.solver.__init__)
        return [
            *(name for name in options if options[name] and name in self.takes),
            *self.also_needs,
        ]


_ENTROPIC = Method(
    task="barycenter",
    word="entropic",
    solver=EntropicBarycenter,
    reports=("dykstra-newton", "sweeps"),
    suits=lambda call: call.regularised or bool(call.given.get("debiased")),
    when="a positive `reg`",
    growth="linear memory; on a grid, 40 grids per input",
)
_FIXED = Method(
    task="barycenter",
    word="fixed",
    solver=FixedSupportBarycenter,
    reports=("interior-point", "halpern", "sorting"),
    suits=lambda call: call.has_fixed_support,
    when="a support, a cost matrix, a graph, `algorithm`, or inputs on the same points",
    growth="about linear in N m for large supports, with 1 kB each; on a line, a sort",
)
_FREE = Method(
    task="barycenter",
    word="free",
    solver=FreeSupportBarycenter,
    reports=("alternating", "sorting"),
    suits=lambda call: True,
    when="`size`, or any other clouds; the optimum is local, except on a line",
    growth="linear memory, and a transport per input and iteration; on a line, a sort",
)
_GRID = Method(
    task="barycenter",
    word="grid",
    solver=GridBarycenter,
    reports=("sobolev-ascent",),
    suits=lambda call: call.on_grid,
    when="densities with the default cost, and no `size` or `support`",
    growth="linear: four grids per input, and seven more",
)
_SUPERVISED_TRANSPORT = Method(
    task="transport",
    word="supervised",
    solver=SupervisedTransport,
    reports=("dykstra-newton", "network-simplex"),
    suits=lambda call: call.has("cutoff", "reg", "penalty", "mass"),
    when="`cutoff`, `reg`, `penalty` or `mass`",
    growth="linear memory; with both `reg` and a cutoff, 90 bytes per allowed pair",
)
_UNBALANCED = Method(
    task="transport",
    word="unbalanced",
    solver=UnbalancedTransport,
    reports=("relaxed-newton", "relaxed-sweeps"),
    suits=lambda call: call.has("relaxation"),
    when="`relaxation`, which needs `reg`",
    growth="linear memory; with a cutoff, 90 bytes per allowed pair",
)
_GAUSSIAN = Method(
    task="barycenter",
    word="gaussian",
    solver=GaussianBarycenter,
    reports=("procrustes", "gaussian-tuples"),
    suits=lambda call: has_gaussians(call.inputs),
    when="Gaussians or their mixtures",
    growth="d^3 per input and iteration; for mixtures, per pair of components",
)

METHODS = (
    _GAUSSIAN,
    replace(_UNBALANCED, task="barycenter", solver=UnbalancedBarycenter, growth=_ENTROPIC.growth),
    Method(
        task="barycenter",
        word="supervised",
        solver=SupervisedBarycenter,
        reports=("dykstra-newton", "linear-program", "halpern"),
        suits=lambda call: call.has("cutoff", "penalty"),
        when="`cutoff` or `penalty`",
        growth="about linear in N m, with 1 kB each; with `reg`, as the next",
    ),
    _ENTROPIC,
    replace(
        _ENTROPIC,
        word="debiased",
        reports=("debiased-sweeps",),
        sets={"debiased": True},
        suits=lambda call: False,
        when="only by name, or with `debiased=True`",
    ),
    _GRID,
    _FIXED,
    Method(
        task="barycenter",
        word="exact",
        solver=ExactBarycenter,
        reports=("column-generation", "network-simplex", "sorting"),
        suits=lambda call: (
            call.squared
            and not call.has("size", "warm_start")
            and (call.has("strategy") or call.has_few_tuples_to_price)
        ),
        when=(
            "clouds with the default cost: two inputs, one dimension, 1e8 tuples, or up to 60 "
            "inputs with 3000 atoms in all in 2D (1500 in 3D, 300 in 4D and 5D)"
        ),
        growth="n^3 flops an iteration and 4 n^2 bytes, for n atoms in all",
    ),
    _FREE,
    replace(_GAUSSIAN, task="ball_center", solver=GaussianBallCenter),
    replace(
        _GRID,
        task="ball_center",
        solver=GridBallCenter,
        suits=lambda call: call.needs_the_grid_center,
        when="images or volumes with the default cost, if the next would take over four minutes",
    ),
    replace(_FIXED, task="ball_center", solver=BallCenter),
    replace(_FREE, task="ball_center", solver=FreeSupportBallCenter),
    replace(
        _GAUSSIAN,
        task="transport",
        solver=GaussianTransport,
        reports=("closed-form", "gaussian-simplex"),
        growth="d^3 per pair of components",
    ),
    _UNBALANCED,
    _SUPERVISED_TRANSPORT,
    replace(
        _SUPERVISED_TRANSPORT,
        word="entropic",
        also_needs=("reg",),
        suits=lambda call: False,
        when="only by name; the same, with `reg` required",
    ),
    replace(
        _SUPERVISED_TRANSPORT,
        word="sinkhorn",
        solver=EntropicTransport,
        suits=lambda call: False,
        when="only by name; `reg`, and totals that agree",
        growth="linear memory",
    ),
    replace(
        _GRID,
        task="transport",
        solver=GridTransport,
        suits=lambda call: call.on_one_grid or (call.on_grid and call.has("resample")),
        when="densities on one grid, or with `resample`, and the default cost",
        growth="linear: thirteen grids",
    ),
    Method(
        task="transport",
        word="exact",
        solver=Transport,
        reports=("network-simplex", "sorting"),
        suits=lambda call: True,
        when="anything else",
        growth="linear memory and n^1.5 time for n points; on a line, a sort",
    ),
)


def methods_for(task: str) -> dict[str, Method]:
    """By word, in the order in which they are tried."""
    return {method.word: method for method in METHODS if method.task == task}
