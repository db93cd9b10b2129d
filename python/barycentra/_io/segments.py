"""Draws a plan as lines between its source and its target."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from scipy import sparse

from .._costs.gibbs import GibbsPlan
from .._costs.graph import nodes_of
from .._costs.graph_cost import GraphCost
from .._costs.public import Cost
from .._data.inputs import shared_columns
from .._data.measures import Measure
from .._math.arrays import Floats
from .._results import TransportResult
from .._runtime.files import optional
from .maps import (
    draw_edges,
    globe_order,
    on_map,
    seen,
    to_scale,
)

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_MOST_SEGMENTS = 5000


class _Layout(NamedTuple):
    """Where a plan's source and target are drawn."""

    sides: list[Measure]
    cost: Cost | None  # between those places, if a path may cross a seam
    columns: list[int] | slice | None  # of the displacements, if there are any


def _layout(ax: Axes, result: TransportResult) -> _Layout:
    sides, cost = [result.source, result.target], result.cost
    if isinstance(cost, GraphCost):
        places = draw_edges(ax, cost)
        sides = [Measure(places[nodes_of(np.asarray(own.points))], own.masses) for own in sides]
        return _Layout(sides, None, None)
    is_flat = all(own.points is not None and own.points.shape[1] == 2 for own in sides)
    if is_flat and (order := globe_order(shared_columns(sides), cost)):
        seam = Cost(period=(360, math.inf)) if cost and cost.metric == "haversine" else None
        return _Layout(on_map(ax, sides, cost), seam, order)
    return _Layout(sides, cost, slice(None))


def draw_segments(ax: Axes, result: TransportResult) -> None:
    """Two layers, one above the other, where the points are on a line or have no place."""
    ends, peak = [], max(result.source.masses.max(), result.target.masses.max())
    sides, cost, columns = _layout(ax, result)
    planar = all(side.points is not None and side.points.shape[1] > 1 for side in sides)

    def shown(points: Floats) -> Floats:
        return seen(ax, points).T if planar else np.pad(points[:, :1], ((0, 0), (0, 1)))

    for level, (name, side) in enumerate(zip(("source", "target"), sides, strict=True)):
        xy = shown(np.arange(float(len(side)))[:, None] if side.points is None else side.points)
        xy[:, 1] += 0 if planar else 1 - level
        area = min(60, 4000 / len(side) + 2) / peak
        dots: dict[str, Any] = {
            "s": area * side.masses,
            "color": ("C0", "C2")[level],
            "linewidths": 0,
            "label": name,
            "zorder": 2,
        }
        ax.scatter(*xy.T, **dots)
        if (blocked := getattr(result, f"blocked_{name}", None)) is not None:
            dots |= {"s": area * blocked, "color": "red", "label": "blocked" * level, "zorder": 3}
            ax.scatter(*xy.T, **dots)
        ends.append(xy)
    x, y = np.asarray(sides[0].points), np.asarray(sides[1].points)
    if isinstance(result._plan, GibbsPlan) and columns:  # too many pairs: each atom's mean move
        masses = result.source.masses
        heavy = np.argsort(-masses)[:_MOST_SEGMENTS]
        lines = np.stack([ends[0], shown(x + result.displacements[:, columns])], 1)[heavy]
    else:
        entries = sparse.coo_array(result.plan)
        masses, heavy = entries.data, np.argsort(-entries.data)[:_MOST_SEGMENTS]
        lines = np.stack([ends[0][entries.row[heavy]], ends[1][entries.col[heavy]]], 1)
        if cost is not None:
            turns = shown(_turns(cost, x[entries.row[heavy]], y[entries.col[heavy]]))
            # A way across a seam leaves at one edge of the picture, and comes in at the other.
            lines[:, 1] += turns
            wraps = turns.any(1)
            lines, heavy = np.r_[lines, (lines - turns[:, None])[wraps]], np.r_[heavy, heavy[wraps]]
    widths = 1.5 * masses[heavy] / masses.max(initial=1e-300)
    if ax.name == "3d":
        kind = optional("mpl_toolkits.mplot3d.art3d", "matplotlib").Line3DCollection
    else:
        kind = optional("matplotlib.collections", "matplotlib").LineCollection
    ax.add_collection(kind(lines, linewidths=widths, colors="0.4", zorder=1), autolim=False)
    if planar:
        to_scale(ax, "datalim" if ax.name == "3d" else None)
    else:
        ax.set_yticks([])


def _turns(cost: Cost, starts: Floats, ends: Floats) -> Floats:
    """How far the end of each shortest path lies from its end point's own coordinates."""
    turns = cost._ground().displacement(starts, ends) - (ends - starts)
    return np.where(np.abs(turns) > 1e-9 * (np.abs(starts) + np.abs(ends)), turns, 0)
