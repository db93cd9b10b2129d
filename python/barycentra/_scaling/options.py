"""The options that the supervised solvers share, and those that the unbalanced ones do."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, ClassVar

from .._arrays import as_number
from .._errors import InputError
from .._flow import UNLIMITED
from .._run import Run
from .._solver import Options, Solved, Solver
from .relaxation import Relaxation

if TYPE_CHECKING:
    from typing_extensions import Unpack


class SupervisedSolver(Solver[Solved]):
    _default_tol = 1e-8
    _default_max_iter = 2000

    def __init__(
        self, reg: float = 0.0, penalty: float | str = "auto", **options: Unpack[Options]
    ) -> None:
        self.reg = as_number(reg, "reg", zero=True)
        if isinstance(penalty, str) and penalty != "auto":
            raise InputError(f"penalty is {penalty!r}; it must be 'auto' or a number")
        given = (
            "auto"
            if isinstance(penalty, str)
            else as_number(penalty, "penalty", zero=True, infinite=True)
        )
        self.penalty = "auto" if given == math.inf else given
        if self.reg == 0 and options.get("max_iter") is None:
            options["max_iter"] = UNLIMITED  # pivots
        super().__init__(**options)

    @property
    def _price(self) -> float | None:
        return None if isinstance(self.penalty, str) else self.penalty


class UnbalancedSolver(Solver[Solved]):
    _default_tol = math.nan
    _default_max_iter = 5000
    _balanced_solver: ClassVar[str]

    def __init__(
        self, reg: float, relaxation: float | tuple[float, float], **options: Unpack[Options]
    ) -> None:
        self.reg = as_number(reg, "reg")
        first, second = Relaxation.of(relaxation, self._balanced_solver)
        self.relaxation = first, second
        super().__init__(**options)

    @property
    def _relaxation(self) -> Relaxation:
        return Relaxation(*self.relaxation)

    def _begin(self, run: Run, *, on_grid: bool) -> str:
        """Sets the default tolerance, and names the method."""
        if math.isnan(run.tol):
            run.tol = 1e-6 if on_grid else 1e-8
        return "relaxed-sweeps (separable)" if on_grid else "relaxed-newton"
