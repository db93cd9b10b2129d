"""Linear programs solved to the rounding of their data, whatever the spread of their costs.

HiGHS's tolerances are absolute. Masses are therefore scaled until its tolerance is their rounding,
and costs by the incumbent's value; what the duals then still miss becomes the cost of another solve
from the same basis (the iterative refinement of Gleixner, Steffy and Wolter).
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from .._runtime.run import Run
from .arrays import Floats, Integers, dot
from .highs import LinearModel
from .rounding import EPSILON, MASS_ROUNDING

_MASS_SCALE = 2.0**16  # lifts light masses above HiGHS's absolute tolerances
_COST_RANGE = 1e5  # of the costs that HiGHS sees
_ACCURACY = 1e-11  # of the value; well below any solver's tol
_MOST_ROUNDS = 12  # a safeguard: each round gains several digits


class RefinedProgram:
    """min cost . x  with  A x = masses  and  x >= 0, for masses of a total near 1.

    Attributes:
        x, duals: the last optimal vertex.
        pivots: in the last solve.
    """

    def __init__(
        self, masses: Floats, free_rows: Sequence[int] = (), **options: str | float
    ) -> None:
        """`free_rows` are redundant ones, whose duals are held at 0."""
        lower, upper = _MASS_SCALE * masses, _MASS_SCALE * masses
        lower[list(free_rows)], upper[list(free_rows)] = -np.inf, np.inf
        settings = {"dual_feasibility_tolerance": 1e-9, "small_matrix_value": 1e-12}
        self._model = LinearModel(lower, upper, **(settings | options))
        self._columns = sparse.csr_array((0, len(masses)))
        nothing: Floats = np.empty(0)
        self.costs = self._room = self.x = nothing
        self.duals: Floats = np.zeros(len(masses))
        self.pivots = 0

    def add_columns(self, costs: Floats, rows: Integers, values: ArrayLike, room: Floats) -> None:
        """Column k has `values` in `rows[k]`, and cannot exceed `room[k]`."""
        count, height = rows.shape
        entries = np.broadcast_to(np.asarray(values, np.float64), rows.shape).ravel()
        block = sparse.csr_array(
            (entries, rows.ravel(), height * np.arange(count + 1)), (count, len(self.duals))
        )
        self._model.add_columns(np.zeros(count), block.T)
        self._columns = sparse.csr_array(sparse.vstack([self._columns, block], format="csr"))
        self.costs, self._room = np.append(self.costs, costs), np.append(self._room, room)
        self.x = np.append(self.x, np.zeros(count))

    def require(self, row: int, mass: float) -> None:
        self._model.highs.changeRowBounds(row, _MASS_SCALE * mass, _MASS_SCALE * mass)

    def solve(self, run: Run, unit: float, pivot_limit: int | None = None) -> str:
        """`unit` is a guess at the value's size. Returns a status of `LinearModel.solve`."""
        self.pivots, scale, duals, rescalings = 0, unit, np.zeros(len(self.duals)), 0
        needed = np.zeros(len(self.costs), bool)
        for attempt in range(_MOST_ROUNDS):
            # A costly column that stays empty must not bring its whole cost into the duals.
            costs = np.where(
                needed, self.costs, np.minimum(self.costs, _COST_RANGE * unit / self._room)
            )
            self._model.set_costs(
                np.clip(self._reduced(costs, duals) / scale, -_COST_RANGE, _COST_RANGE)
            )
            if (status := self._pivot(run, pivot_limit)) != "optimal":
                return "optimal" if attempt and status in ("stalled", "infeasible") else status
            x, change = self._model.solution()
            self.x = np.where(x > MASS_ROUNDING / 4 * _MASS_SCALE, x / _MASS_SCALE, 0)
            self.duals = duals = duals + scale * change
            size = dot(self.x, np.abs(self.costs))
            if 0 < size < 1e-2 * unit and rescalings < 3:
                unit = scale = size
                duals = np.zeros(len(duals))
                rescalings += 1
                needed = needed & (self.x > 0)
                continue
            needed |= self.x > 0
            errors = self._reduced(np.where(needed, self.costs, costs), duals)
            errors = np.where(self.x > 0, np.abs(errors), np.maximum(-errors, 0))
            if size == 0 and self.costs.min() >= 0:
                self.duals = np.zeros(len(duals))
                break
            if errors.max() <= _ACCURACY * size:
                break
            unit, scale = max(unit, size), float(errors.max())
        return "optimal"

    def _pivot(self, run: Run, limit: int | None) -> str:
        status = self._model.solve(run, None if limit is None else max(limit - self.pivots, 0))
        self.pivots += self._model.iterations
        self._model.configure(solver="simplex")
        if status in ("stalled", "infeasible"):  # presolve misjudges masses near its tolerance
            self._model.configure(presolve="off")
            self._model.highs.clearSolver()
            status = self._model.solve(run)
        return status

    def _reduced(self, costs: Floats, duals: Floats) -> Floats:
        """Reduced costs, with 0 for those within their own rounding."""
        left = costs - self._columns @ duals
        noise = 2 * EPSILON * (np.abs(costs) + abs(self._columns) @ np.abs(duals))
        return np.where(np.abs(left) > noise, left, 0)
