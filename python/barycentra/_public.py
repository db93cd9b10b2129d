"""How the public names show themselves in `help()`, in tracebacks and in pickles."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from ._results import Result
from ._solvers.solver import Solver

_Parameter = inspect.Parameter
_SOLVER_OPTIONS = list(inspect.signature(Solver).parameters.values())


def publish(namespace: Mapping[str, Any]) -> None:
    """Makes a module the home of the names in its `__all__`, and gives them plain signatures."""
    for name in namespace["__all__"]:
        if inspect.ismodule(item := namespace[name]):
            continue
        item.__module__ = namespace["__name__"]
        for function in _methods(item) if inspect.isclass(item) else [item]:
            if "__signature__" not in vars(function):
                vars(function)["__signature__"] = _plain_signature(function, item)


def _methods(kind: type) -> Iterable[Callable[..., object]]:
    """Those that users call, with the ones that it has from our other classes."""
    for base in (base for base in kind.__mro__ if base.__module__.startswith("barycentra")):
        for name, member in vars(base).items():
            is_public = name in ("__init__", "__call__") or not name.startswith("_")
            if is_public and inspect.isfunction(function := getattr(member, "__func__", member)):
                yield function


def _plain_signature(function: Callable[..., object], owner: object) -> inspect.Signature:
    """Without annotations, which run to hundreds of characters; the docstrings give the types."""
    parameters = list(inspect.signature(function).parameters.values())
    if inspect.isclass(owner) and issubclass(owner, Result) and function.__name__ == "__init__":
        parameters[1:] = [_Parameter("fields", _Parameter.VAR_KEYWORD)]
    if function.__annotations__.get("options") == "Unpack[Options]":
        parameters[-1:] = _SOLVER_OPTIONS
    return inspect.Signature([own.replace(annotation=_Parameter.empty) for own in parameters])
