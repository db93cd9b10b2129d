"""The options that the supervised solvers share, and those that the unbalanced ones do."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, ClassVar

from ..._data.checks import as_number, as_penalty
from ..._math.arrays import Floats
from ..._math.rounding import EPSILON
from ..._runtime.errors import InputWarning, warn
from ..._runtime.run import Run
from ..couplings import Coupling
from ..estimates import sinkhorn
from ..flow import UNLIMITED
from ..solver import Options, Solved, Solver, Unpack
from .relaxation import Relaxation

_MOST_GROWTH = 2.0  # of the mass, that passes without a warning


class SupervisedSolver(Solver[Solved]):
    _default_tol = 1e-8
    _default_max_iter = 2000

    def __init__(
        self, reg: float = 0.0, penalty: float | str = "auto", **options: Unpack[Options]
    ) -> None:
        self.reg = as_number(reg, "reg", zero=True)
        self.penalty = as_penalty(penalty)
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
    _estimate = staticmethod(sinkhorn)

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
            # Potentials grow with the relaxation, and their rounding shows in units of reg.
            largest = max(price for price in self.relaxation if price < math.inf)
            run.tol = 1e-6 if on_grid else min(max(4 * EPSILON * largest / self.reg, 1e-8), 1e-6)
        return "relaxed-sweeps (separable)" if on_grid else "relaxed-newton"

    def _objective(self, coupling: Coupling, masses: Sequence[Floats]) -> float:
        from scipy.special import kl_div

        sides = zip(coupling.sums, masses, self.relaxation, strict=True)
        paid = (r * kl_div(got * (b > 0), b).sum() for got, b, r in sides if r < math.inf)
        return coupling.regularised(self.reg) + float(sum(paid))

    def _warn_of_made_mass(self, result: Any, usual: float, least: Callable[[], float]) -> None:
        """Without the entropy, and with no negative cost, no more than `usual` would move."""
        if result.converged and result.transported > _MOST_GROWTH * usual > 0 and least() >= 0:
            warn(
                f"the answer has {result.transported / usual:.3g} times the inputs' mass, because "
                f"the entropy rewards mass and relaxation={min(self.relaxation):g} is too weak "
                f"beside reg={self.reg:g} to hold it; raise relaxation, or lower reg",
                InputWarning,
            )
