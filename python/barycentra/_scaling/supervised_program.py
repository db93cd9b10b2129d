"""The supervised barycenter without regularisation, as a linear program."""

import math

import numpy as np
from scipy import sparse

from .._arrays import Floats, Indices
from .._cost import (
    Matrix,
    SparseMatrix,
    allowed_pairs,
    cost_range,
    forbids_nothing,
    held,
    row_of_entries,
    sparse_plan,
)
from .._highs import LinearModel
from .._machine import require_memory
from .._methods import linear_program
from .._native import kernels
from .._run import Run
from .usable import Averaged


class SupervisedProgram:
    """Columns: the plans' allowed pairs, then the barycenter. Rows: per input its row sums minus
    the barycenter, and its column sums; last, the barycenter's total."""

    def __init__(self, run: Run, costs: list[Matrix], masses: list[Floats]) -> None:
        self.run, self.masses, self.size = run, masses, costs[0].shape[0]
        pairs = sum(cost.size for cost in costs)
        require_memory(linear_program(pairs).memory, f"a linear program with {pairs} pairs")
        self.costs = [allowed_pairs(cost) for cost in costs]
        self.scale = min(float(part.sum()) for part in masses) / self.size  # a typical mass
        self.first_rows = np.cumsum([0] + [self.size + len(part) for part in masses])
        lower = np.concatenate(
            [np.r_[np.zeros(self.size), np.full(len(b), -np.inf)] for b in masses]
        )
        upper = np.concatenate([np.r_[np.zeros(self.size), b / self.scale] for b in masses])
        self.model = LinearModel(np.append(lower, 0), np.append(upper, np.inf))
        for cost, first in zip(self.costs, self.first_rows, strict=False):
            ends = np.column_stack([row_of_entries(cost), self.size + cost.indices]) + first
            self._add(ends, np.ones(2), 0)
        ends = np.minimum(np.arange(self.size)[:, None] + self.first_rows, self.first_rows[-1])
        self._add(ends, np.append(-np.ones(len(masses)), 1), -1)

    def _add(self, rows: Indices, values: Floats, cost: float) -> None:
        count, height = rows.shape
        entries = np.tile(values, count), rows.ravel(), height * np.arange(count + 1)
        matrix = sparse.csc_array(entries, shape=(self.first_rows[-1] + 1, count))
        self.model.add_columns(np.full(count, float(cost)), matrix)

    def _solve(self, counted: bool) -> str:
        limit = self.run.solver.max_iter - self.run.iterations if counted else None
        return self.model.solve(self.run, limit)

    def most_mass(self, counted: bool = False) -> tuple[str, float]:
        """The largest total that every input can supply to one barycenter."""
        status = self._solve(counted)
        return status, self.scale * float(self.model.solution()[0][-self.size :].sum())

    def solve(self, weights: Floats, price: float | None) -> Averaged:
        run, count = self.run, len(self.masses)
        status, goal = "optimal", 0.0
        if price is None:
            status, goal = self.most_mass(counted=True)
            run.record(0.0, None, None, steps=self.model.iterations, transported=goal)
        goal_known, pivots = status == "optimal", 0
        least, dearest = cost_range(list(self.costs))
        unit = max(abs(least), abs(dearest)) or 1.0
        if status == "optimal" and (status := run.limit_reached() or status) == "optimal":
            prices = [w * cost.data for w, cost in zip(weights, self.costs, strict=True)]
            objective = np.concatenate([*prices, np.full(self.size, -count * (price or 0))]) / unit
            self.model.highs.changeColsCost(
                len(objective), np.arange(len(objective), dtype=np.int32), objective
            )
            self.model.highs.changeRowBounds(
                int(self.first_rows[-1]), goal / self.scale * (1 - 1e-13), np.inf
            )
            status, pivots = self._solve(counted=True), self.model.iterations
        x, duals = self.model.solution()
        if (
            status != "optimal"
        ):  # an unfinished simplex holds no feasible plan; moving nothing is one
            x = np.zeros(len(x))
        center = self.scale * x[-self.size :]
        plans, costs = zip(*[self._best_plan(t, center) for t in range(count)], strict=True)
        value, moved = float(weights @ costs), float(center.sum())
        penalty = price if price is not None else unit * max(float(duals[-1]), 0) / count
        lower, potentials = self._certificate(
            weights, unit * duals, goal if price is None else moved, penalty
        )
        if not goal_known:
            lower = min(least, 0) * self.scale * self.size
        upper = value if status == "optimal" or price is not None else math.inf
        run.gap_floor = 1e-4 * moved * (unit + count * penalty)
        run.record(
            value,
            lower,
            upper,
            steps=pivots,
            transported=moved,
        )
        if status == "optimal" and (run.gap(lower, upper) or 0) > 1e-6:
            status = "stalled"
        return Averaged(
            status, center, list(plans), np.array(costs), potentials, penalty, lower, upper
        )

    def _best_plan(self, index: int, center: Floats) -> tuple[SparseMatrix, float]:
        """The input's own optimum, which the program leaves open when its weight is 0."""
        cost, masses = self.costs[index], self.masses[index]
        if not center.any():
            return sparse.csr_array(cost.shape), 0.0
        simplex = kernels.NetworkSimplex(held(cost), center, masses, 0.0, self.run.threads)
        most = kernels.max_flow(held(cost), center, masses)[0]
        simplex.allow_blocking(math.inf, max(min(center.sum(), masses.sum()) - most, 0))
        simplex.advance(2**62, 2**62)
        rows, columns, flows, value = simplex.plan()
        return sparse_plan(rows, columns, flows, (len(center), len(masses))), value

    def _certificate(
        self, weights: Floats, duals: Floats, moved: float, penalty: float
    ) -> tuple[float, list[tuple[Floats, Floats]]]:
        """For any g <= 0 and its c-transforms f, moving a mass m costs <b, g> + m min(sum of f) or
        more."""
        potentials, gain = [], 0.0
        for weight, cost, b, end in zip(
            weights, self.costs, self.masses, self.first_rows[1:], strict=True
        ):
            g = np.minimum(duals[end - len(b) : end], 0)
            f = np.minimum.reduceat(weight * cost.data - g[cost.indices], cost.indptr[:-1])
            potentials.append((f - penalty, g + penalty))
            gain += float(b @ g)
        level = moved * (sum(f for f, _ in potentials) + len(weights) * penalty).min()  # type: ignore[union-attr]
        return float(gain + level - 1e-15 * (abs(gain) + abs(level))), potentials


def most_mass(run: Run, costs: list[Matrix], masses: list[Floats]) -> tuple[str, float]:
    if all(forbids_nothing(cost) for cost in costs):
        return "optimal", min(float(part.sum()) for part in masses)
    return SupervisedProgram(run, costs, masses).most_mass()
