"""Imports the widest build of the kernels that this CPU runs."""

import importlib
import importlib.util
import os
from typing import TYPE_CHECKING

from .._cpu import best_level
from .machine import default_threads

__all__ = ["LEVELS", "available_levels", "build_info", "kernels", "size_switch"]

LEVELS = ("baseline", "avx2", "avx512")


def available_levels() -> list[str]:
    """The levels that are installed and that this CPU runs, narrowest first."""
    runnable = LEVELS[: LEVELS.index(best_level) + 1]
    return [name for name in runnable if importlib.util.find_spec(f"barycentra._kernels_{name}")]


def _choose_level() -> str:
    cap = os.environ.get("BARYCENTRA_SIMD", "").strip().lower() or LEVELS[-1]
    if cap not in LEVELS:
        raise ImportError(f"BARYCENTRA_SIMD is {cap!r}; it must be one of {', '.join(LEVELS)}")
    allowed = [name for name in available_levels() if LEVELS.index(name) <= LEVELS.index(cap)]
    if not allowed:
        raise ImportError(f"this installation has no kernels at or below {cap} for this CPU")
    return allowed[-1]


_LEVEL = _choose_level()
if TYPE_CHECKING:
    from .. import _kernels_baseline as kernels
else:
    kernels = importlib.import_module(f"barycentra._kernels_{_LEVEL}")


def size_switch(usual: float, shrunken: int = 0) -> int:
    """A size at which the method changes. Tests shrink it, as they do the kernels' own."""
    return kernels.size_switch(int(usual), shrunken)


def build_info() -> dict[str, str | int]:
    """Describe this installation. Please include it in a report of a fault.

    Returns
    -------
    dict
        "simd" is the vector instructions in use, "threads" the default number of
        threads, and "compiler" and "eigen" the versions that the kernels were built
        with.

    Examples
    --------
    >>> import barycentra as bc
    >>> sorted(bc.build_info())
    ['compiler', 'eigen', 'simd', 'threads']
    """
    return {
        "simd": _LEVEL,
        "threads": default_threads(),
        "compiler": kernels.compiler,
        "eigen": kernels.eigen,
    }
