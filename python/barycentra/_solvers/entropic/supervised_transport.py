"""Transport that moves as much mass as the allowed pairs permit, at least cost."""

from dataclasses import replace
from functools import partial

import numpy as np
from scipy import sparse

from ..._costs.cutoff import as_cutoff
from ..._costs.matrices import CostLike, least_cost
from ..._costs.patterns import forbids_nothing
from ..._data.checks import as_number
from ..._data.measures import Input, mass_precision, totals_of
from ..._math.arrays import Floats, Indices, dot, scattered
from ..._problems.pair import Ends
from ..._results import SupervisedTransportResult
from ..._results.gate import gated
from ..._runtime.clock import poll
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from ..estimates import supervised_transport
from ..flow import Moved, is_all_that_can_move, move_part, nothing_moved
from .entropic_transport import Guess, move_amount_smoothly, move_smoothly
from .options import SupervisedSolver
from .usable import movable_part


class SupervisedTransport(SupervisedSolver[SupervisedTransportResult]):
    """Optimal transport with forbidden pairs and any totals. Solves

        min <C, P> + penalty * (|a - P 1| + |b - P' 1|) + reg * sum(P (log P - 1))

    over plans P >= 0 with P 1 <= a and P' 1 <= b.

    Args:
        reg: in the cost's units. With 0 the answer is exact, by the network simplex.
        penalty: "auto" moves the most mass that the allowed pairs permit, and reports a penalty
            that does so.

    With reg > 0, `tol` (default 1e-8) bounds the mass that is not where optimality demands, as a
    share of the smaller total. With reg = 0 the run ends at an optimal vertex.
    """

    _estimate = staticmethod(supervised_transport)
    _instead = "pass a cutoff that leaves fewer pairs, or use GridTransport for images"

    def solve(
        self,
        source: Input,
        target: Input,
        *,
        cost: CostLike | None = None,
        cutoff: float | None = None,
        mass: float | None = None,
        warm_start: SupervisedTransportResult | None = None,
    ) -> SupervisedTransportResult:
        """Moves `source` onto `target` as far as possible, in their own units of mass.

        Args:
            source, target, cost: as for `Transport.solve`.
            cutoff: forbids pairs of points farther apart than this distance (not its square).
            mass: moves just this much, at least cost, and reports the penalty that does so.
            warm_start: an earlier result for as many atoms, whose potentials start the sweeps.

        Raises:
            InfeasibleError: `mass` is more than can move.
        """
        with Run(self) as run:
            ends = Ends.of(source, target, cost)
            guess = earlier_guess(warm_start, len(ends.target))
            amount = None if mass is None else as_number(mass, "mass", zero=True)
            if amount is not None and self._price is not None:
                raise InputError(f"mass does not go with penalty={self.penalty}; it sets its own")
            solve = partial(self._solve, run, ends, as_cutoff(cutoff), amount, guess)
            return gated(run, solve, cost=ends.cost)

    def _solve(
        self, run: Run, ends: Ends, cutoff: float | None, mass: float | None, guess: Guess | None
    ) -> SupervisedTransportResult:
        most, found = float(totals_of([ends.source, ends.target]).min()), None
        run.precision, run.due = mass_precision(ends.source, ends.target), mass
        with run.finishing():
            found = self._move(run, ends, cutoff, mass, None if run.plain else guess)
        if found is None:
            least = None if self.reg else most * least_cost(ends.cost)
            found = nothing_moved(
                "time_limit", (len(ends.source), len(ends.target)), self._price, least
            )
            found = replace(found, marginal_error=1.0 if self.reg else None)
        return self._report(run, ends, found)

    def _move(
        self, run: Run, ends: Ends, cutoff: float | None, mass: float | None, guess: Guess | None
    ) -> Moved:
        matrix = ends.pairs(run, cutoff, regularised=self.reg > 0)
        part, rows, columns = movable_part(ends, matrix, self.reg > 0)
        a, b = ends.source.masses[rows], ends.target.masses[columns]
        if mass is None and self._price is None and len(rows) and forbids_nothing(part):
            run.due = float(min(a.sum(), b.sum()))
        poll()
        guess = guess and Guess(guess.g[columns], guess.penalty)
        if len(rows) == 0 or mass == 0:
            is_all_that_can_move(run, mass or 0.0, 0.0)
            status, least = ("converged", None) if self.reg else ("optimal", 0.0)
            # A penalty at which no pair is worth using.
            price = self._price if len(rows) == 0 else least_cost(part) / 2 - 400 * self.reg
            found = nothing_moved(status, part.shape, price, least)
            found = replace(found, f=found.f + found.penalty, g=found.g + found.penalty)
            found = replace(found, duals=(found.f, found.g))
        elif self.reg == 0:
            run.reserve(run.seconds / 2)
            found = move_part(run, part, a, b, self._price, mass)
        elif mass is None:
            found = move_smoothly(run, part, a, b, self.reg, self._price, guess)
        else:
            found = move_amount_smoothly(run, part, a, b, self.reg, mass, guess)
        poll()
        return _on_all_atoms(
            found, ends, rows, columns, self.reg > 0 and isinstance(matrix, np.ndarray)
        )

    def _report(self, run: Run, ends: Ends, found: Moved) -> SupervisedTransportResult:
        sent, received = found.sums()
        kept = np.maximum(ends.source.masses - sent, 0)
        missed = np.maximum(ends.target.masses - received, 0)
        objective = found.value
        if self.reg:  # reg log P = f + g - cost
            objective = dot(sent, found.f) + dot(received, found.g) - self.reg * sent.sum()
            objective += found.scaled_down
        method = "dykstra-newton" if self.reg else "network-simplex"
        return SupervisedTransportResult(
            **run.finish(
                found.status, method, found.value, found.lower, found.upper, found.marginal_error
            ),
            _duals=None if self.reg else found.duals,
            _plan=found.plan,
            potentials=(found.f, found.g),
            source=ends.source,
            target=ends.target,
            transported=float(sent.sum()),
            blocked_source=kept,
            blocked_target=missed,
            penalty=found.penalty,
            reg=self.reg,
            cost=ends.formula,
            _asked_penalty=self.penalty,
            _spare=found.spare,
            objective=float(objective + found.penalty * (kept.sum() + missed.sum())),
        )


def _on_all_atoms(found: Moved, ends: Ends, rows: Indices, columns: Indices, dense: bool) -> Moved:
    shape = len(ends.source), len(ends.target)
    found = found.on_atoms(rows, columns, shape)
    if dense and isinstance(found.plan, sparse.csr_array):
        found = replace(found, plan=found.plan.toarray())
    # An atom that can move nothing pays the penalty; an empty one is priced as if it did.
    f = scattered(found.f, rows, shape[0], found.penalty)
    g = scattered(found.g, columns, shape[1], found.penalty)
    duals = found.duals and (
        _with_highest(found.duals[0], rows, shape[0]),
        _with_highest(found.duals[1], columns, shape[1]),
    )
    spare = np.ones(shape[0], bool)
    spare[rows] = False if found.spare is None else found.spare
    return replace(found, f=f, g=g, duals=duals, spare=spare)


def _with_highest(values: Floats, places: Indices, size: int) -> Floats:
    return scattered(values, places, size, values.max() if len(values) else 0.0)


def earlier_guess(warm_start: object, count: int) -> Guess | None:
    if warm_start is None:
        return None
    if not isinstance(warm_start, SupervisedTransportResult) or len(warm_start.target) != count:
        raise InputError(
            f"warm_start must be a supervised transport result with {count} target atoms"
        )
    return Guess(warm_start.potentials[1], warm_start.penalty)
