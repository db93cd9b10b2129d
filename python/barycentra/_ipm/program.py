"""Drives the interior-point kernel until its two certificates meet."""

import math
from dataclasses import dataclass

import numpy as np

from .._arrays import Floats, PlanEntries
from .._cost import cost_unit
from .._errors import InfeasibleError
from .._machine import fits_in_memory, require_memory
from .._methods import factors, interior_point_bytes
from .._native import kernels
from .._objective import Objective
from .._run import Run

# Arcs per node in the first working set. A run that stalls restarts with the next; 0 is all pairs.
_NEIGHBOURS = (4, 16, 0)
_THREADED_ENTRIES = 10_000
_PATIENCE = 30  # iterations in which the estimated gap must halve


@dataclass
class Certificates:
    """The best masses so far with their optimal plans, and the best feasible duals."""

    upper: float
    masses: Floats
    plans: list[PlanEntries]
    lower: float
    group_weights: Floats  # lambda
    potentials: Floats  # lambda * weight * f, one row per input


class LinearProgram:
    """A problem in which every mass and weight is positive, and every node has an allowed pair."""

    def __init__(self, costs: list[Floats], masses: list[Floats], objective: Objective) -> None:
        self.costs, self.masses, self.objective = costs, masses, objective
        self.rows = len(costs[0])
        self.widths = [len(atoms) for atoms in masses]
        self.unit = cost_unit(costs)

    def kernel(
        self, guess: Floats | None, threads: int, neighbours: int
    ) -> "kernels.InteriorPoint":
        return kernels.InteriorPoint(
            self.costs,
            self.masses,
            self.objective.weights,
            self.objective.groups,
            np.empty(0) if guess is None else guess,
            threads if self.rows * sum(self.widths) > _THREADED_ENTRIES else 1,
            neighbours,
            self.unit,
            factors(self.rows, self.widths).on_atoms,
        )

    def solve(self, run: Run, guess: Floats | None, forbids: bool) -> tuple[str, Certificates]:
        run.gap_floor = 1e-4 * self.unit
        best = self._trivial_certificates()
        # No plan costs more than its dearest pairs: a higher lower bound proves that none exists.
        ceiling = self._ceiling() if forbids else math.inf
        if forbids:
            size = interior_point_bytes(self.rows, self.widths, run.threads, 0)
            require_memory(size, "this problem with forbidden pairs")
        status = "stalled"
        for neighbours in _NEIGHBOURS:
            if neighbours != _NEIGHBOURS[0]:
                if not fits_in_memory(
                    interior_point_bytes(self.rows, self.widths, run.threads, neighbours)
                ):
                    break
                guess = best.masses
            kernel = self.kernel(guess, run.threads, neighbours)
            status = _iterate(kernel, run, best, ceiling)
            _collect(kernel, best)
            del kernel
            if status != "stalled":
                break
        return status, best

    def _trivial_certificates(self) -> Certificates:
        """With zero potentials on the support, each atom pays its cheapest pair."""
        least = np.array([c.min(0) @ a for c, a in zip(self.costs, self.masses, strict=True)])
        by_group = self.objective.by_group(least)
        # No weight is 0, so that any input can price a support point that it cannot reach.
        chosen = np.where(np.arange(len(by_group)) == by_group.argmax(), 1.0, 1e-14)
        chosen /= chosen.sum()
        potentials = np.zeros((len(self.costs), self.rows))
        return Certificates(math.inf, np.empty(0), [], float(chosen @ by_group), chosen, potentials)

    def _ceiling(self) -> float:
        dearest = max(
            float(np.abs(c, where=c < np.inf, out=np.zeros_like(c)).max()) for c in self.costs
        )
        return 2 * dearest + self.unit


def _iterate(kernel: "kernels.InteriorPoint", run: Run, best: Certificates, ceiling: float) -> str:
    def bounds() -> tuple[float, float]:
        now = kernel.progress()
        return max(now["lower_bound"], best.lower), min(now["upper_bound"], best.upper)

    def certify(thorough: bool) -> None:
        # Dropping the barrier's dust gives a sparse answer, and a far quicker evaluation.
        for negligible in (1e-5, 1e-8, 1e-12, 0.0) if thorough else (1e-5,):
            if not run.closed(*bounds()):
                kernel.certify(negligible)

    milestone, waited, overshot = math.inf, 0, 0
    while not run.closed(*bounds()):
        status = run.limit_reached()
        if status is None and (waited > _PATIENCE or overshot > 3 or not kernel.step()):
            status = "stalled"
        if status is not None:
            certify(thorough=status == "stalled")
            return "optimal" if run.closed(*bounds()) else status
        now = kernel.progress()
        lower = bounds()[0]
        if lower > ceiling:
            raise InfeasibleError(
                "the forbidden pairs leave no distribution on this support that every input can "
                "reach; SupervisedBarycenter moves what can be moved"
            )
        complementarity = now["mu"] * now["arcs"]
        scale = max(abs(lower), abs(now["objective"]), run.gap_floor)
        if complementarity <= max(run.tol, 1e-14) * scale:
            certify(thorough=complementarity <= max(0.1 * run.tol, 1e-14) * scale)
            overshot += complementarity <= max(1e-3 * run.tol, 1e-14) * scale
        estimate = complementarity + abs(now["objective"] - lower)
        milestone, waited = (estimate, 0) if estimate < milestone / 2 else (milestone, waited + 1)
        lower, upper = bounds()
        details = {name: now[name] for name in ("objective", "infeasibility", "mu", "arcs")}
        run.record(upper, lower, upper, steps=1, **details)
    return "optimal"


def _collect(kernel: "kernels.InteriorPoint", best: Certificates) -> None:
    now = kernel.progress()
    if now["upper_bound"] < best.upper or not best.plans:
        best.upper = now["upper_bound"]
        best.masses, best.plans = kernel.primal()
    if now["lower_bound"] > best.lower:
        best.lower = now["lower_bound"]
        best.group_weights, best.potentials = kernel.dual()
