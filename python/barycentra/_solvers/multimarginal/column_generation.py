"""Borgwardt and Patterson's strategies: a master in HiGHS, and a scan of every tuple."""

from collections.abc import Callable

import numpy as np
from scipy import sparse

from ..._math.arrays import Floats
from ..._math.highs import LinearModel
from ..._math.rounding import EPSILON
from ..._runtime.errors import InputError
from ..._runtime.machine import require_memory
from ..._runtime.native import kernels
from ..._runtime.run import Run
from ..flow import solved_simplex
from ..hub import PointSets, Tuples
from .tuples import Master, TupleProgram

_MOST_WORK = 11  # the decimal logarithm of tuples * coordinates in one scan: about ten seconds
_IMPROVING = -1e-11  # of a reduced cost, relative to the value
_WARM: dict[str, str | float] = {
    "presolve": "off",
    "simplex_strategy": 4,
}  # primal simplex, from the last basis

Report = Callable[[], str | None]  # records an iteration, and returns a status if the run is over


def require_scannable(program: TupleProgram, strategy: str) -> None:
    sets = program.sets
    count = f"about 1e{sets.log_tuples:.0f} tuples"
    if sets.log_tuples + np.log10(sets.points.shape[1]) > _MOST_WORK:
        raise InputError(
            f"strategy {strategy!r} would scan {count} in every round, which it could not finish; "
            "use strategy 'auto'"
        )
    if strategy == "all":  # about half of them enter
        size = 10**sets.log_tuples * (100 + 30 * len(sets.sizes))
        require_memory(size, f"strategy 'all' with {count}", "use strategy 'auto' or 'best'")


def _scan_rounding(sets: PointSets, duals: Floats) -> float:
    """The most by which the scan can misjudge the reduced cost of a tuple."""
    origin = sets.points[sets.starts[sets.weights.argmax()]]
    sizes = sets.weights[sets.set_of] * np.square(sets.points - origin).sum(1) + np.abs(duals)
    return float(
        EPSILON * (2 + len(sets.sizes) ** 0.5) * np.maximum.reduceat(sizes, sets.starts[:-1]).sum()
    )


def generate_columns(run: Run, program: TupleProgram, strategy: str, report: Report) -> str:
    most = {"one": 1, "best": len(program.sets.sizes), "all": 2**61}[strategy]
    master = Master(program, **_WARM)
    master.add(program.monotone(program.sets.points[:, 0], program.masses)[0])
    while True:
        solved, duals = master.solve(run)
        if solved != "optimal":
            return solved
        priced, noise = program.sets.priced(-duals), _scan_rounding(program.sets, duals)
        tuples, costs, least, _ = kernels.scan_tuples(
            priced, most, 0.0, run.seconds_left, run.threads
        )
        program.offer_duals(duals, least - noise)
        if (status := report()) is not None:
            return status
        improving = costs < min(_IMPROVING * program.best.value, -2 * noise)
        if not improving.any() or (master.lp.pivots == 0 and run.iterations > 1):
            return "stalled"
        master.add(tuples[improving])


def close_by_search(run: Run, program: TupleProgram, seeds: Tuples, report: Report) -> str:
    """For when another strategy runs out of digits: a refined master, and the hub's search."""
    program.offer_plan(*program.star_plan(run.threads))
    master = Master(program, **_WARM)
    greedy = program.monotone(program.sets.points[:, 0], program.masses)[0]
    fresh = np.concatenate([program.best.tuples, greedy, seeds])
    known: set[bytes] = set()
    for _ in range(100 + 10 * len(program.masses)):
        unknown = {key: row for row in fresh if (key := row.tobytes()) not in known}
        if not unknown:
            break
        known.update(unknown)
        master.add(np.array(list(unknown.values())))
        solved, duals = master.solve(run)
        if solved != "optimal":
            return solved
        tuples, costs, _ = program.search(run, duals, 0.0, 0.8 * program.sets.suits_boxes)
        if (status := report()) is not None:
            return status
        fresh = tuples[np.argsort(costs)[: len(program.masses)]]
    return "stalled"


class DantzigWolfe:
    """The first two inputs' marginals move into the pricing problem, a transport problem whose cost
    for a pair is the least reduced cost of the tuples that contain it. The master mixes its
    plans."""

    def __init__(self, program: TupleProgram) -> None:
        self.program, self.first_row = program, int(program.sets.starts[2])
        needed = np.append(program.masses[self.first_row :], 1.0)
        self.model = LinearModel(needed - 1e-11, needed + 1e-11, small_matrix_value=1e-12, **_WARM)
        self.unit = program.best.value
        self.plans: list[tuple[Tuples, Floats]] = []
        self._add(program.best.tuples, program.best.masses)

    def _add(self, tuples: Tuples, masses: Floats) -> None:
        column = np.append(self.program.marginals(tuples, masses)[self.first_row :], 1.0)
        value = masses @ self.program.sets.costs(tuples)
        self.model.add_columns(np.array([value / self.unit]), sparse.csc_array(column[:, None]))
        self.plans.append((tuples, masses))

    def run(self, run: Run, report: Report) -> str:
        program, status = self.program, None
        first, second = program.sets.split(program.masses)[:2]
        # The mixtures are not vertices: a second master finds the best vertex on their tuples.
        vertices = Master(program, **_WARM)
        seen: set[bytes] = set()
        while status is None:
            fresh = [row for row in self.plans[-1][0] if row.tobytes() not in seen]
            seen.update(row.tobytes() for row in fresh)
            if fresh:
                vertices.add(np.array(fresh))
                vertices.solve(run)
            if (solved := self.model.solve(run)) != "optimal":
                return "stalled" if solved == "infeasible" else solved
            prices = self.model.solution()[1]
            duals = np.append(np.zeros(self.first_row), self.unit * prices[:-1])
            tuples, costs, _, finished = kernels.scan_by_pair(
                program.sets.priced(-duals), run.seconds_left, run.threads
            )
            if not finished:
                return "time_limit"
            simplex = solved_simplex(costs.reshape(len(first), len(second)), first, second, 1)
            rows, columns, masses, value = simplex.plan()
            duals[: self.first_row] = np.concatenate(simplex.potentials())
            program.offer_duals(duals, -_scan_rounding(program.sets, duals))
            plan = tuples[rows * len(second) + columns]
            known = any(
                np.array_equal(plan, t) and np.array_equal(masses, m) for t, m in self.plans[-20:]
            )
            spent = known or run.iterations > 100 * len(program.masses)
            status = report() or (
                "stalled" if spent or value / self.unit - prices[-1] >= _IMPROVING else None
            )
            self._add(plan, masses)
        return status
