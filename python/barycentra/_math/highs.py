"""A linear program in HiGHS that grows by columns, under a run's time limit and Ctrl-C."""

import threading
from typing import Any

import numpy as np
from scipy import sparse

from .._runtime.clock import poll
from .._runtime.run import Run
from .arrays import Floats

# Where rounding holds a gap open, HiGHS would go on for ever.
_MOST_BARRIER_STEPS = 300
_PIVOTS_PER_LINE = 50  # per row and per column


class LinearModel:
    """min cost . x  with  lower <= A x <= upper  and  x >= 0."""

    def __init__(self, lower: Floats, upper: Floats, **options: str | float) -> None:
        import highspy

        self._statuses = highspy.HighsModelStatus
        self.highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        tight = {"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10}
        self.configure(output_flag=False, ipm_iteration_limit=_MOST_BARRIER_STEPS)
        self.configure(**(tight | options))
        none = np.empty(0, np.int32)
        self.highs.addRows(len(lower), lower, upper, 0, none, none, np.empty(0))
        self.iterations = 0

    def configure(self, **options: str | float) -> None:
        for name, value in options.items():
            self.highs.setOptionValue(name, value)

    def add_columns(self, costs: Floats, matrix: "sparse.csc_array[np.float64]") -> None:
        count = len(costs)
        bounds = np.zeros(count), np.full(count, np.inf)
        starts, rows = matrix.indptr[:-1].astype(np.int32), matrix.indices.astype(np.int32)
        self.highs.addCols(count, costs, *bounds, matrix.nnz, starts, rows, matrix.data)

    def set_costs(self, costs: Floats) -> None:
        self.highs.changeColsCost(len(costs), np.arange(len(costs), dtype=np.int32), costs)

    def solve(self, run: Run, iteration_limit: int | None = None) -> str:
        """Returns "optimal", "infeasible", "max_iter", "time_limit" or "stalled"."""
        self.configure(threads=run.threads)
        self.configure(time_limit=self.highs.getRunTime() + run.seconds_left)  # its clock runs on
        cycling = _PIVOTS_PER_LINE * (self.highs.getNumRow() + self.highs.getNumCol())
        most = cycling if iteration_limit is None else min(iteration_limit, cycling)
        self.configure(simplex_iteration_limit=min(most, 2**31 - 1))
        self._run()
        info = self.highs.getInfo()
        self.iterations = max(info.simplex_iteration_count, 0) + max(info.ipm_iteration_count, 0)
        if (
            info.ipm_iteration_count >= _MOST_BARRIER_STEPS
            or info.simplex_iteration_count >= cycling > 0
        ):
            return "stalled"
        names = {
            self._statuses.kOptimal: "optimal",
            self._statuses.kInfeasible: "infeasible",
            self._statuses.kIterationLimit: "max_iter",
            self._statuses.kTimeLimit: "time_limit",
        }
        return names.get(self.highs.getModelStatus(), "stalled")

    def _run(self) -> None:
        """On a thread of its own, so that this one can take Ctrl-C and ask HiGHS to stop.

        HiGHS keeps a scheduler per calling thread; a fresh thread also makes it safe after fork.
        """
        self.highs.HandleUserInterrupt = True
        done = threading.Event()

        def work() -> None:
            try:
                self.highs.run()
                # Joins its workers. Left alone it would detach them as they end, which glibc's
                # pthread_detach does not always survive.
                self.highs.resetGlobalScheduler(True)
            finally:
                done.set()

        threading.Thread(target=work).start()
        try:
            while not done.wait(0.05):
                poll()
        except BaseException:
            self.highs.cancelSolve()
            done.wait(0.1)
            raise
        finally:
            if done.is_set():
                self.highs.HandleUserInterrupt = False

    def solution(self) -> tuple[Floats, Floats]:
        """The columns' values and the rows' duals; zeros where HiGHS has none."""
        found = self.highs.getSolution()
        x = np.array(found.col_value) if found.value_valid else np.zeros(self.highs.getNumCol())
        duals = np.array(found.row_dual) if found.dual_valid else np.zeros(self.highs.getNumRow())
        return np.maximum(x, 0), duals
