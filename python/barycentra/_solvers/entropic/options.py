"""The options that the supervised solvers share, and those that the unbalanced ones do."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, ClassVar

from ..._data.checks import as_number, as_penalty
from ..._math.rounding import EPSILON
from ..._results import UnbalancedBarycenterResult, UnbalancedTransportResult
from ..._runtime.errors import InputWarning, warn
from ..._runtime.run import Run
from ..estimates import sinkhorn
from ..flow import UNLIMITED
from ..solver import Options, Solved, Solver
from .relaxation import Relaxation

if TYPE_CHECKING:
    from typing_extensions import Unpack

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

    def _warn_of_made_mass(
        self,
        result: UnbalancedTransportResult | UnbalancedBarycenterResult,
        usual: float,
        least_cost: Callable[[], float],
    ) -> None:
        """Without the entropy, and with no negative cost, no more than `usual` would move."""
        if result.converged and result.transported > _MOST_GROWTH * usual > 0 and least_cost() >= 0:
            warn(
                f"the answer has {result.transported / usual:.3g} times the inputs' mass, because "
                f"the entropy rewards mass and relaxation={min(self.relaxation):g} is too weak "
                f"beside reg={self.reg:g} to hold it; raise relaxation, or lower reg",
                InputWarning,
            )
