"""The command line."""

import json
import os
import sys
import warnings
from collections.abc import Sequence

from .._runtime.errors import ConvergenceWarning, InfeasibleError, InputError, SolverFaultError
from . import commands
from .arguments import parsed
from .hints import tell
from .summary import as_text, say

BAD_INPUT, NOT_CONVERGED, INFEASIBLE, FAULT, INTERRUPTED = 2, 3, 4, 5, 130


def main(argv: Sequence[str] | None = None) -> int:
    arguments = parsed(argv)
    arguments.inputs = []  # how each was read
    warned: list[type[Warning]] = []

    def show(
        message: Warning | str, category: type[Warning], *place: object, **more: object
    ) -> None:
        """At once, since it may announce a long wait."""
        warned.append(category)
        tell("warning", message)

    try:
        with warnings.catch_warnings():
            warnings.simplefilter("always", ConvergenceWarning)
            warnings.showwarning = show
            summary = getattr(commands, arguments.command)(arguments)
        read = {"inputs": arguments.inputs} if arguments.inputs else {}
        say(json.dumps(summary | read, allow_nan=False) if arguments.json else as_text(summary))
    except BrokenPipeError:  # the reader has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (InputError, InfeasibleError, MemoryError, ImportError, OSError) as error:
        named = isinstance(error, OSError) and error.filename
        message = (
            f"{error.filename}: {error.strerror}" if isinstance(error, OSError) and named else error
        )
        tell("error", str(message) or "the memory ran out")
        return INFEASIBLE if isinstance(error, InfeasibleError) else BAD_INPUT
    except SolverFaultError as fault:
        tell("error", fault)
        return FAULT
    except KeyboardInterrupt:
        print("barycentra: interrupted", file=sys.stderr)
        return INTERRUPTED
    return NOT_CONVERGED if ConvergenceWarning in warned else 0
