"""Picks a row of the table of methods, and runs its solver."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from .._arrays import as_choice
from .._cost import is_squared_euclidean
from .._errors import InputError
from .._flow import Transport
from .._free import FreeSupportBallCenter, FreeSupportBarycenter
from .._grid import GridBallCenter, GridBarycenter, GridTransport, GridTransportResult
from .._ipm import BallCenter, FixedSupportBarycenter
from .._machine import require_memory
from .._measures import Density, Distribution
from .._methods import METHODS, MOST_FIXED_POINTS, Method, Problem, methods_for
from .._multimarginal import ExactBarycenter
from .._results import Result
from .._scaling import (
    EntropicBarycenter,
    SupervisedBarycenter,
    SupervisedTransport,
    UnbalancedBarycenter,
    UnbalancedTransport,
)
from .tightening import TightGridTransport, is_loose, warn_of_gap

SOLVERS: dict[str, Callable[..., Any]] = {
    solver.__name__: solver
    for solver in (
        BallCenter,
        EntropicBarycenter,
        ExactBarycenter,
        FixedSupportBarycenter,
        FreeSupportBallCenter,
        FreeSupportBarycenter,
        GridBallCenter,
        GridBarycenter,
        GridTransport,
        SupervisedBarycenter,
        SupervisedTransport,
        Transport,
        UnbalancedBarycenter,
        UnbalancedTransport,
    )
}
_SPECIFIC = {name for method in METHODS for name in method.takes}
_FOR_SOLVE = ("support", "cost", "cutoff", "mass", "warm_start", "groups", "resample")


class _MisplacedOption(InputError, TypeError):
    """Of another method. To the solver that would run, it is an unknown keyword."""


def choose(
    task: str,
    word: str,
    inputs: Sequence[Distribution],
    options: Mapping[str, object],
    spell: Callable[[str], str] = str,
) -> Method:
    """The method that `word` names, or the first that suits; `spell` names options in messages."""
    problem, methods = Problem(inputs, _set(options)), methods_for(task)
    if is_automatic := as_choice(word, "method", ["auto", *methods]) == "auto":
        word = next(method.word for method in methods.values() if method.suits(problem))
    method = methods[word]
    if is_automatic and "reg" in method.takes and problem.has("size"):
        raise InputError("size does not go with reg, cutoff or penalty, which need a fixed support")
    subject = (
        f"{spell('method')} {word}" + ", which these inputs and options lead to," * is_automatic
    )
    if extra := sorted(_SPECIFIC.intersection(_wanted(method, options)).difference(method.takes)):
        raise _MisplacedOption(f"{subject} does not take {spell(extra[0])}")
    if missing := [name for name in method.needs if not problem.has(name)]:
        raise InputError(f"{subject} needs {spell(missing[0])}")
    if is_automatic and word == "fixed" and not (problem.names_its_support or problem.on_a_line):
        _require_small_grid(problem.grids)
    return method


def move_with(
    word: str,
    pair: Sequence[Distribution],
    options: Mapping[str, object],
    spell: Callable[[str], str] = str,
) -> Result:
    """A transport. One that went to the grid unasked must be accurate, or say that it is not."""
    method = choose("transport", word, pair, options, spell)
    if word != "auto" or method.word != "grid":
        return solve_with(method, pair, options)
    result = solve_with(method, pair, options, TightGridTransport)
    if isinstance(result, GridTransportResult) and is_loose(result):
        warn_of_gap("value", result.gap or 0, f"{spell('method')} exact with {spell('normalize')}")
    return result


def solve_with(
    method: Method,
    data: Sequence[object],
    options: Mapping[str, object],
    solver: Callable[..., Any] | None = None,
) -> Result:
    """`data` holds the positional arguments of `solve`."""
    settings = _wanted(method, options)
    keywords = {name: settings.pop(name) for name in _FOR_SOLVE if name in settings}
    result: Result = (solver or SOLVERS[method.solver])(**{**settings, **method.sets}).solve(
        *data, **keywords
    )
    return result


def _set(options: Mapping[str, object]) -> dict[str, object]:
    return {
        k: v
        for k, v in options.items()
        if not (v is None and k in _SPECIFIC) and not (k == "resample" and not v)
    }


def _wanted(method: Method, options: Mapping[str, object]) -> dict[str, object]:
    """Without the options that only spell out what the method does anyway."""
    wanted = _set(options)
    if "cost" not in method.takes and is_squared_euclidean(wanted.get("cost")):
        wanted.pop("cost", None)
    if "reg" not in method.takes and wanted.get("reg") == 0:
        del wanted["reg"]
    return wanted


def _require_small_grid(grids: list[Density]) -> None:
    cells = max((grid.values.size for grid in grids), default=0)
    if cells > MOST_FIXED_POINTS:
        what = f"an exact solve with a support point for each of {cells:,} cells"
        advice = (
            f"shrink the images to at most {MOST_FIXED_POINTS:,} cells (64 x 64), or pass a "
            "coarser support, or a size of a few hundred for a local answer"
        )
        require_memory(12.0 * len(grids) * cells**2, what, advice)
        raise InputError(f"{what} would take hours; {advice}")
