"""Drives the interior-point kernel until its two certificates meet."""

import math
from functools import partial

import numpy as np

from ..._costs.matrices import cost_unit
from ..._costs.pairs import ordinary_cost
from ..._math.arrays import Floats, PlanEntries
from ..._math.rounding import corrected_plan, has_light_atoms
from ..._runtime.clock import polled
from ..._runtime.errors import InfeasibleError
from ..._runtime.machine import fits_in_memory, require_memory
from ..._runtime.native import kernels, size_switch
from ..._runtime.run import Run
from ..estimates import factors, interior_point_bytes, reading_seconds
from .incumbent import Incumbent
from .simplex_method import UNREACHABLE, by_simplex_method

# Arcs per node in the first working set. A run that stalls restarts with the next; 0 is all pairs.
_NEIGHBOURS = (4, 16, 0)
_THREADED_ENTRIES = 10_000  # a smaller step is over before a thread wakes
_PATIENCE = 30  # iterations in which the estimated gap must halve
_FEW_PAIRS = 20_000  # that the simplex method takes in its stride
_DUST = (1e-5, 1e-8, 1e-12, 0.0)  # shares of a node's mass that a certificate may drop, in turn
_MOST_RESTARTS = 7  # enough for each working set, and four sizes of the cap
_FAR_OFF = 1e-3  # a gap that rounding does not explain


class LinearProgram:
    """Pairs far costlier than the best solution so far would swamp the others' digits, so the
    kernel gets them capped. Its lower bounds stay valid, and its masses are priced at the true
    costs."""

    def __init__(self, run: Run, best: Incumbent) -> None:
        self.run, self.best = run, best
        self.widths = [len(atoms) for atoms in best.atoms]
        self.unit, self.pairs = cost_unit(best.costs), best.rows * sum(self.widths)
        self.light = any(map(has_light_atoms, best.atoms))
        self.kernel: kernels.InteriorPoint | None = None
        self.capped = False

    def solve(self, guess: Floats | None) -> str:
        run = self.run
        status = run.try_working(partial(self._restart_until_solved, guess)) or "time_limit"
        if self.kernel is not None and not self.best.closes(run):
            run.try_finishing(partial(self._certify_last, self.kernel))
        self.kernel = None
        return "optimal" if self.best.closes(run) else status

    def _certify_last(self, kernel: "kernels.InteriorPoint") -> None:
        self._collect(kernel)
        kernel.certify(_DUST[0])
        self._collect(kernel)

    def _restart_until_solved(self, guess: Floats | None) -> str:
        run, best, ladder = self.run, self.best, list(_NEIGHBOURS)
        if best.forbids:
            require_memory(self._bytes(0), "this problem with forbidden pairs")
        ordinary = ordinary_cost(best.costs)
        level = 1e3 * ordinary
        for _ in range(_MOST_RESTARTS):
            status = self._attempt(guess, ladder[0], level)
            if status not in ("optimal", "stalled") or best.closes(run):
                return status
            if self.pairs <= size_switch(_FEW_PAIRS):
                # The simplex method is quick here, but needs a start that is not far off.
                ended = by_simplex_method(run, best)
                rounding = _FAR_OFF * abs(best.upper) + 1e-7 * ordinary
                if ended != "stalled" or best.upper - best.lower < rounding:
                    return ended
            size = abs(best.upper) + abs(best.floor)
            if 0 < size < 1e-2 * level:
                level = size
            elif self.capped and status == "optimal":  # but some mass needs a capped pair
                level = max(1e3 * level, abs(best.lower))
            elif ladder.pop(0) == 0 or not fits_in_memory(self._bytes(ladder[0])):
                break
            guess = best.masses
        return by_simplex_method(run, best)

    def _bytes(self, neighbours: int) -> float:
        return interior_point_bytes(self.best.rows, self.widths, self.run.threads, neighbours)

    def _attempt(self, guess: Floats | None, neighbours: int, level: float) -> str:
        """The status is that of the capped problem; `level` is the size expected of the value."""
        run, best = self.run, self.best
        costs, started = self._capped(level), run.seconds
        self.capped = costs is not best.costs
        self.kernel = kernel = kernels.InteriorPoint(
            costs,
            best.atoms,
            best.objective.weights,
            best.objective.groups,
            np.empty(0) if guess is None else guess,
            run.threads if self.pairs > size_switch(_THREADED_ENTRIES) else 1,
            neighbours,
            min(self.unit, level),
            factors(best.rows, self.widths).on_atoms,
        )
        run.reserve(min(run.seconds - started, run.seconds_left / 2) + reading_seconds(self.pairs))
        status = self._iterate(kernel, min(self.unit, level))
        if status in ("optimal", "stalled"):
            masses, plans = self._collect(kernel)
            self.kernel = None
            for cheap in (10 * level * max(self.widths), 0.0):
                if (
                    not best.closes(run)
                    and (balanced := best.balanced(masses, plans, cheap)) is not None
                ):
                    best.offer_masses(balanced, run.threads)
        return status

    def _capped(self, level: float) -> list[Floats]:
        """An atom that sent a tenth of its mass at its cap would pay `level` more."""
        best = self.best
        caps = [
            least + 10 * level / (weight * atoms)
            for least, weight, atoms in zip(
                best.least, best.objective.weights, best.atoms, strict=True
            )
        ]
        spans = zip(best.least, best.most, caps, strict=True)
        if all(
            (most - least <= 10 * (cap - least)).all() for least, most, cap in spans
        ) or not fits_in_memory(8.0 * self.pairs + self._bytes(4)):
            return best.costs
        return [
            np.where(c < np.inf, np.minimum(c, cap), c)
            for c, cap in polled(zip(best.costs, caps, strict=True))
        ]

    def _iterate(self, kernel: "kernels.InteriorPoint", unit: float) -> str:
        run, best = self.run, self.best

        def closed() -> bool:
            now = kernel.progress()
            return run.closed(
                max(now["lower_bound"], best.lower),
                min(now["upper_bound"], best.upper + best.doubt),
            )

        def certify(thorough: bool) -> None:
            # Dropping the barrier's dust gives a sparse answer, and a far quicker evaluation.
            for negligible in _DUST if thorough else _DUST[:1]:
                if not closed():
                    kernel.certify(negligible)

        milestone, waited, overshot = math.inf, 0, 0
        while not closed():
            if (status := run.limit_reached()) is not None:
                return status
            if waited > _PATIENCE or overshot > 3 or not kernel.step():
                certify(thorough=True)
                return "optimal" if closed() else "stalled"
            now = kernel.progress()
            lower = max(now["lower_bound"], best.lower)
            if lower > 2 * best.highest_cost + unit:  # no plan costs more than its costliest pairs
                raise InfeasibleError(UNREACHABLE)
            complementarity = now["mu"] * now["arcs"]
            scale = max(abs(lower), abs(now["objective"]), 1e-4 * unit)
            if complementarity <= max(run.tol, 1e-14) * scale:
                certify(thorough=complementarity <= max(0.1 * run.tol, 1e-14) * scale)
                overshot += complementarity <= max(1e-3 * run.tol, 1e-14) * scale
            estimate = complementarity + abs(now["objective"] - lower)
            milestone, waited = (
                (estimate, 0) if estimate < milestone / 2 else (milestone, waited + 1)
            )
            upper = min(best.upper, math.inf if self.capped else kernel.progress()["upper_bound"])
            details = {name: now[name] for name in ("objective", "infeasibility", "mu", "arcs")}
            run.record(upper, lower, upper, steps=1, **details)
        return "optimal"

    def _collect(self, kernel: "kernels.InteriorPoint") -> tuple[Floats, list[PlanEntries]]:
        """Offers the kernel's certificates to the incumbent, and returns its masses and plans."""
        best, (masses, plans) = self.best, kernel.primal()
        if (lower := kernel.progress()["lower_bound"]) > best.lower:
            best.lower, (best.group_weights, best.potentials) = lower, kernel.dual()
        if self.capped or self.light:
            plans = [
                plan
                if plan[3] == math.inf
                else corrected_plan(*plan[:3], cost[plan[0], plan[1]], masses, atoms)
                for plan, cost, atoms in zip(plans, best.costs, best.atoms, strict=True)
            ]
        best.offer_plans(masses, plans)
        return masses, plans
