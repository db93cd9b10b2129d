"""Picks a row of the table of methods, and runs its solver."""

import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from .._costs.public import is_squared_euclidean
from .._data.checks import as_choice
from .._data.gaussians import has_gaussians
from .._data.inputs import totals_of, warn_if_longitudes_wrap
from .._data.measures import Distribution, require_mass
from .._problems.pair import totals_differ
from .._results import Result, SupervisedBarycenterResult
from .._runtime.errors import InputError, InputWarning, warn
from .._solvers.entropic import EntropicTransport, SupervisedTransport
from .._solvers.fixed import ALGORITHMS, SUPERVISED_ALGORITHMS
from .._solvers.flow import Transport
from .._solvers.grid import GridBarycenterResult, GridTransportResult
from .call import Call
from .table import METHODS, Method, methods_for
from .tightening import is_loose, tightened, warn_of_gap

_SPECIFIC = {name for method in METHODS for name in method.takes}
# Such as "column-generation (best)", or "sobolev-ascent, sorting" for a grid answer made exact.
_REPORTED = re.compile(r"([a-z-]+)(?: \((.+)\))?(, [a-z-]+)?")
_ON_A_SUPPORT = ("relaxation", "reg", "cutoff", "penalty")
_IN_BRACKETS = {"sobolev-ascent": ("scheme", "step"), "column-generation": ("strategy",)}


class OptionError(InputError, TypeError):
    """An option of another method or function. To the solver it would be an unknown keyword."""


def choose(
    task: str,
    word: str,
    inputs: Sequence[Distribution],
    options: Mapping[str, object],
    spell: Callable[[str], str] = str,
) -> Method:
    """The method that `word` names, or the first that suits; `spell` names options in messages."""
    word, options = _understood(task, word, inputs, options)
    call, methods = Call(inputs, _set(options)), methods_for(task)
    if is_automatic := as_choice(word, "method", ["auto", *methods]) == "auto":
        word = next(method.word for method in methods.values() if method.suits(call))
    method = methods[word]
    if word != "gaussian" and has_gaussians(inputs):
        raise InputError(f"{spell('method')} {word} does not take Gaussians; pass samples of them")
    if is_automatic and "reg" in method.takes and call.has("size"):
        other = next((name for name in _ON_A_SUPPORT if call.has(name)), "debiased")
        raise InputError(
            f"{spell('size')} does not go with {spell(other)}, which needs a fixed support"
        )
    subject = (
        f"{spell('method')} {word}"
        + ", which was chosen for these inputs and options," * is_automatic
    )
    if extra := sorted(_SPECIFIC.intersection(_wanted(method, options)).difference(method.takes)):
        is_of_another = any(extra[0] in other.takes for other in methods.values())
        raise OptionError(f"{subject if is_of_another else task} does not take {spell(extra[0])}")
    if extra := sorted({"weights", "groups"}.intersection(options).difference(method.for_solve)):
        raise OptionError(f"{task} does not take {spell(extra[0])}")
    if missing := [name for name in method.needs if not call.has(name)]:
        raise InputError(f"{subject} needs {spell(missing[0])}")
    return method


def solve_task(
    task: str,
    word: str,
    inputs: Sequence[Distribution],
    options: Mapping[str, object],
    spell: Callable[[str], str] = str,
) -> Result:
    """Solves by the chosen method. An answer that went to the grid unasked must be accurate, or say
    that it is not."""
    word, options = _understood(task, word, inputs, options)
    method = choose(task, word, inputs, options, spell)
    settings = _wanted(method, options)
    keywords: dict[str, Any] = {
        name: settings.pop(name) for name in method.for_solve & set(settings)
    }
    if options.get("cost") is None:
        warn_if_longitudes_wrap(
            inputs,
            _typed(spell, "metric", "haversine")
            if spell("metric") != "metric"
            else 'cost=Cost("haversine")',
        )
    solver = method.solver(**{**settings, **method.sets})
    if task == "transport" and word != "supervised":
        _mind_unequal_totals(method, Call(inputs, _set(options)), spell)
    result: Result = solver.solve(*(inputs if task == "transport" else [inputs]), **keywords)
    if (
        isinstance(result, SupervisedBarycenterResult)
        and result.converged
        and not result.transported
    ):
        warn(
            "the barycenter is empty, because no point of the support is within reach of "
            f"every input; pass a {spell('support')} between the inputs, or a larger "
            f"{spell('cutoff')} or penalty",
            InputWarning,
        )
    if word == "auto" and isinstance(result, GridTransportResult | GridBarycenterResult):
        result = tightened(solver, result, inputs, keywords)
        if is_loose(result):
            remedy = _typed(spell, "method", "exact" if task == "transport" else "fixed")
            remedy += f" with {_typed(spell, 'normalize')}" * (task == "transport")
            warn_of_gap("value", result.gap or 0, remedy, task)
    return result


def of_total_one(pair: Sequence[Distribution]) -> list[Distribution]:
    if has_gaussians(pair):
        return list(pair)
    for name, side in zip(("source", "target"), pair, strict=True):
        require_mass(side, name)
    return [side.of_total_one() for side in pair]


def _understood(
    task: str, word: str, inputs: Sequence[Distribution], options: Mapping[str, object]
) -> tuple[str, Mapping[str, object]]:
    """What `result.method` says becomes the word of a method that says it, and its options."""
    if not isinstance(word, str) or (said := _REPORTED.fullmatch(word)) is None:
        return word, options
    name, remark, exact_finish = said.groups()
    if not (rows := [row for row in methods_for(task).values() if name in row.reports]):
        return word, options
    details = dict(zip(_IN_BRACKETS.get(name, ()), (remark or "").split(", "), strict=False))
    options = {**(details if remark else {}), **_set(options)}
    if name in ALGORITHMS + SUPERVISED_ALGORITHMS:
        options = {"algorithm": name, **options}
    call = Call(inputs, options)
    if name == "sorting" and not call.on_a_line:
        raise InputError("method 'sorting' needs points on a line, and a power of at least 1")
    if name == "sweeps" and not call.on_grid:
        raise InputError("method 'sweeps' needs densities, with the default cost and support")
    row = next((row for row in rows if row.suits(call)), rows[0])
    return "auto" if exact_finish and row.suits(call) else row.word, options


def _typed(spell: Callable[[str], str], name: str, word: str = "") -> str:
    """A setting as the user would type it, in Python or on the command line."""
    if spell(name) != name:
        return f"{spell(name)} {word}".strip()
    return f'{name}="{word}"' if word else f"{name}=True"


def _mind_unequal_totals(method: Method, call: Call, spell: Callable[[str], str]) -> None:
    """`reg` alone does not say that mass may stay behind."""
    is_balanced = method.solver in (Transport, EntropicTransport)
    is_unasked = call.has("reg") and not call.has("cutoff", "penalty", "mass")
    if not (is_balanced or (method.solver is SupervisedTransport and is_unasked)):
        return
    given, wanted = totals_of(call.inputs)
    if min(given, wanted) > 0 and totals_differ(given, wanted):
        totals = f"the totals are {given:.7g} and {wanted:.7g}"
        remedies = (
            f"{_typed(spell, 'normalize')} scales both to 1, and "
            f"{_typed(spell, 'method', 'supervised')} asks for a partial transport"
        )
        if is_balanced:
            raise InputError(f"{totals}; {remedies}")
        moved = f"only {min(given, wanted):.7g} moves and the rest stays behind"
        warn(f"{totals}, so {moved}; {remedies}", InputWarning)


def _set(options: Mapping[str, object]) -> dict[str, object]:
    return {
        k: v
        for k, v in options.items()
        if not (v is None and k in _SPECIFIC) and not (k in ("resample", "debiased") and not v)
    }


def _wanted(method: Method, options: Mapping[str, object]) -> dict[str, object]:
    """Without the options that only spell out what the method does anyway."""
    wanted = _set(options)
    if "cost" not in method.takes and is_squared_euclidean(wanted.get("cost")):
        wanted.pop("cost", None)
    if "reg" not in method.takes and wanted.get("reg") == 0:
        del wanted["reg"]
    return wanted
