"""Exact transport for a power of the shortest paths on a graph."""

import math
from typing import Any, cast

import numpy as np

from ..._costs.graph import GraphDistance, nodes_of
from ..._costs.network import OnEdges
from ..._costs.pairs import restricted
from ..._math.arrays import Floats
from .edges import EdgeSimplex
from .scanned import LISTED, Cheapest, ScannedSimplex, Start


class PathSimplex(ScannedSimplex):
    """Where some pairs have no path, the flow on the edges gives its list a whole plan."""

    is_feasible = True

    @property
    def _cost(self) -> GraphDistance:
        return cast(GraphDistance, self.pairs.cost)

    def _first_kernel(self) -> Any:
        self._is_kept = bool(self._cost.kept(self.pairs.x[self.a > 0], self.pairs.y[self.b > 0]))
        return super()._first_kernel()

    def _start(self) -> Start:
        (listed, v, flows), pairs = super()._start(), self.pairs
        if self.goal.gain == math.inf and not self._cost.joins(
            pairs.x[self.a > 0], pairs.y[self.b > 0]
        ):
            edges = OnEdges(self._cost.network, nodes_of(pairs.x), nodes_of(pairs.y))
            routed = EdgeSimplex(edges, self.a, self.b, self.goal.strandable).solved()
            (rows, columns, *_), self.is_feasible = routed.vertex.plan, routed.stranded is None
            listed = np.append(listed, rows * np.int64(len(v)) + columns)
        return Start(listed, v, flows)

    def _cheapest(self, v: Floats) -> Cheapest:
        if self._is_kept:
            return super()._cheapest(v)
        (rows, columns), width, cost = self._atoms, len(v), self._cost
        own, u = restricted(self.pairs, rows, columns), np.zeros(len(self.a))
        [(u[rows], of_rows, row_costs)] = cost.shortlists([(own.x, own.y)], [v[columns]], LISTED)
        [(_, of_columns, column_costs)] = cost.shortlists(
            [(own.x, own.y)], [u[rows]], 1, by_column=True
        )
        keys = (
            self._listed,
            rows[:, None] * width + columns[of_rows],
            rows[of_columns] * width + columns[:, None],
        )
        added = self.pairs.at(*np.divmod(self._listed[len(self._costs) :], width))
        costs = self._costs, added, row_costs, column_costs
        return Cheapest(np.concatenate(keys, None), np.concatenate(costs, None), u)

    def advance(self, *limits: Any, **manner: Any) -> str:
        return super().advance(*limits, **manner) if self.is_feasible else "infeasible"
