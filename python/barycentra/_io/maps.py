"""Draws masses where they lie: on the globe, on a surface or on a network."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from .._costs.graph import nodes_of
from .._costs.graph_cost import GraphCost
from .._costs.public import Cost
from .._data.axes import cell_edges
from .._data.inputs import located, named, shared_columns
from .._data.labels import globe_axis
from .._data.measures import Density, Distribution, Measure
from .._math.arrays import Floats
from .._runtime.files import optional

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_COLOURS, _EXCLUDED = "OrRd", "0.8"
_SLIVER = 8  # a ratio of extents, past which the axes get scales of their own


def globe_order(names: Iterable[object] | None, cost: object) -> list[int] | None:
    """The positions of longitude and latitude, if the two coordinates are those."""
    kinds = [globe_axis(name) for name in (() if names is None else names)]
    if sorted(map(str, kinds)) == ["lat", "lon"]:
        return [kinds.index("lon"), kinds.index("lat")]
    return [1, 0] if getattr(cost, "metric", None) == "haversine" else None


def western_edge(longitudes: Floats) -> float:
    """Where a map should begin, so that its seam lies in the widest gap between these."""
    ordered = np.unique(longitudes % 360)
    gaps = np.diff(ordered, append=ordered[0] + 360)
    if np.ptp(longitudes) <= 360 - gaps.max() + 1e-6 * 360:
        return float(longitudes.min())
    return float((ordered[(gaps.argmax() + 1) % len(ordered)] + 180) % 360 - 180)


def as_globe(ax: Axes) -> None:
    ax.xaxis.set_major_formatter(lambda east, _: f"{abs((east + 180) % 360 - 180):g}°{_side(east)}")
    ax.yaxis.set_major_formatter(
        lambda north, _: f"{abs(north):g}°{'N' * bool(north > 0)}{'S' * bool(north < 0)}"
    )


def _side(east: float) -> str:
    return "" if east % 180 == 0 else "E" if east % 360 < 180 else "W"


def to_scale(ax: Axes, adjustable: Any = None) -> None:
    """Unless that would leave a sliver."""
    width, height = ax.dataLim.size
    if ax.name == "3d" or min(width, height) == 0 or 1 / _SLIVER < width / height < _SLIVER:
        ax.set_aspect("equal", adjustable)


def seen(ax: Axes, points: Floats) -> Floats:
    """As many of the first coordinates as the axes show, a row each."""
    return np.pad(points, ((0, 0), (0, 2)))[:, : 3 if ax.name == "3d" else 2].T


def on_map(ax: Axes, measures: list[Measure], cost: Cost | None) -> list[Measure]:
    """On the globe, with longitude first, and with the seam where no mass is."""
    clouds = located(named(measures))
    if clouds[0].shape[1] != 2 or (order := globe_order(shared_columns(measures), cost)) is None:
        return measures
    occupied = [
        x[measure.masses > 0, order[0]] for x, measure in zip(clouds, measures, strict=True)
    ]
    west = western_edge(
        np.concatenate([*occupied, clouds[0][measures[0].masses.argmax(), order[:1]]])
    )
    as_globe(ax)
    places = [
        np.column_stack([(x[:, order[0]] - west + 1e-9) % 360 + west, x[:, order[1]]])
        for x in clouds
    ]
    return [Measure(x, measure.masses) for x, measure in zip(places, measures, strict=True)]


def side_by_side(ax: Axes, titles: Sequence[str], shape: float) -> list[Axes]:
    """Panels within the axes, each `shape` times as wide as high."""
    if len(titles) == 1:
        return [ax]
    columns = min(max(round(math.sqrt(4 * len(titles) / shape)), 1), len(titles))
    rows, panels = math.ceil(len(titles) / columns), []
    for k, title in enumerate(titles):
        box = (
            (k % columns + 0.04) / columns,
            1 - (k // columns + 1) / rows,
            0.92 / columns,
            0.84 / rows,
        )
        panels.append(ax.inset_axes(box))
        panels[-1].set_title(title, fontsize="small", pad=2)
    ax.set_axis_off()
    return panels


def draw_fields(
    ax: Axes, fields: Sequence[Density], titles: Sequence[str], order: list[int]
) -> None:
    """North is up. Around the whole globe, the seam goes where there is least mass."""
    east, north = order
    last, west = fields[-1], None
    longitudes = last.coordinates[east]
    if 0 < 360 - np.ptp(longitudes) < 1.5 * last.spacing[east]:
        profile = np.sum(
            [
                own.values.sum(north) / (own.values.sum() or 1)
                for own in fields
                if own.shape == last.shape
            ],
            0,
        )
        if max(profile[0], profile[-1]) > 10 * profile.min() + 1e-3 * profile.max():
            west = western_edge(longitudes[profile > 0.1 * profile.max()])
            west -= (360 - np.ptp((longitudes[profile > 0.1 * profile.max()] - west) % 360)) / 2
    shape = np.clip(
        (np.ptp(longitudes) + 1e-9) / (np.ptp(last.coordinates[north]) + 1e-9), 1, _SLIVER
    )
    for panel, field in zip(side_by_side(ax, titles, shape), fields, strict=True):
        x, y = field.coordinates[east], field.coordinates[north]
        values = field.values / field._areas if field._per_area else field.values
        values = np.ma.array(values, mask=field.mask is not None and ~field.mask).transpose(
            north, east
        )
        if west is not None:
            x = (x - west) % 360 + west
            x, values = np.sort(x), values[:, np.argsort(x)]
        edges = (
            cell_edges(x, field.spacing[east]),
            cell_edges(y, field.spacing[north]).clip(-90, 90),
        )
        panel.pcolormesh(
            *edges, values, cmap=_COLOURS, vmin=0, vmax=_peak(values.compressed()), rasterized=True
        )
        panel.set_facecolor(_EXCLUDED)
        as_globe(panel)
        to_scale(panel)
        is_labelled = field is last
        panel.tick_params(
            labelsize="x-small", labelleft=panel is ax, labelbottom=is_labelled, length=2
        )


def _peak(masses: Floats) -> float:
    """A few cells may be far above the rest."""
    return float(np.quantile(masses[masses > 0], 0.995)) if masses.any() else 1.0


def on_nodes(item: object, cost: GraphCost, name: str) -> Floats:
    ground: Any = cost._ground()
    measure = ground.placed(ground.accepted(item, name), name)
    return np.bincount(nodes_of(measure.points), measure.masses, cost.edges.shape[0]).astype(
        np.float64
    )


def node_places(cost: GraphCost) -> Floats:
    """In the plane. A graph without places is laid out by its distances."""
    if cost.points is None:
        return cost._network.embedding[:, :2]
    places = np.pad(cost.points, ((0, 0), (0, 1)))[:, :2]
    return places if cost.mask is None else places[:, ::-1] * [1, -1]


def draw_surfaces(
    ax: Axes, vertices: Floats, faces: Any, maps: Sequence[Floats], titles: Sequence[str]
) -> None:
    """Seen along the axis that shows the most of the last map, with the far faces drawn first."""
    corners = np.pad(vertices - vertices.mean(0), ((0, 0), (0, 2)))[:, :3][faces]
    normals = np.cross(
        corners[:, 1] - corners[:, 0], corners[:, 2 % faces.shape[1]] - corners[:, 0]
    )
    shown = np.abs(normals).sum(0)  # twice the area from each side, folds included
    depth = int((shown * np.ptp(corners, axis=(0, 1)).clip(1e-300) ** -0.5).argmax())
    sign = 1 if maps[-1][faces].mean(1) @ corners[..., depth].mean(1) >= 0 else -1
    across, up = [k for k in range(3) if k != depth]
    order = np.argsort(sign * corners[..., depth].mean(1))
    polygons = corners[order][..., [across, up]] * [sign * (-1 if depth == 1 else 1), 1]
    light = 0.55 + 0.45 * np.abs(normals[order, depth]) / np.linalg.norm(
        normals[order], axis=1
    ).clip(1e-300)
    colours = optional("matplotlib", "matplotlib").colormaps[_COLOURS]
    kind = optional("matplotlib.collections", "matplotlib").PolyCollection
    for panel, masses in zip(side_by_side(ax, titles, 1.3), maps, strict=True):
        shades = colours(masses[faces[order]].mean(1) / _peak(masses))[:, :3] * light[:, None]
        panel.add_collection(
            kind(polygons, facecolors=shades, edgecolors=shades, linewidths=0.2, rasterized=True)
        )
        panel.autoscale_view()
        panel.set_aspect("equal")
        panel.set_axis_off()


def draw_edges(ax: Axes, cost: GraphCost) -> Floats:
    """Returns the nodes' places."""
    places, (first, second, *_) = node_places(cost), cost._network.edges
    kind = optional("matplotlib.collections", "matplotlib").LineCollection
    ax.add_collection(
        kind(
            np.stack([places[first], places[second]], 1), colors=_EXCLUDED, linewidths=0.8, zorder=0
        )
    )
    ax.autoscale_view()
    to_scale(ax)
    ax.set_axis_off()
    return places


def draw_on_network(
    ax: Axes, cost: GraphCost, maps: Sequence[Floats], titles: Sequence[str]
) -> None:
    """The last map is black."""
    places = draw_edges(ax, cost)
    for t, (masses, title) in enumerate(zip(maps, titles, strict=True)):
        areas, is_last = np.minimum(1500 * masses / (masses.sum() or 1), 300), t == len(maps) - 1
        style: dict[str, Any] = {"color": "black"} if is_last else {"color": f"C{t}", "alpha": 0.6}
        x, y = places[masses > 0].T
        ax.scatter(x, y, areas[masses > 0], linewidths=0, label=title, **style)
    if any(titles):
        for handle in ax.legend(
            fontsize="small", loc="upper left", bbox_to_anchor=(1, 1)
        ).legend_handles:
            handle.set_sizes([30])  # type: ignore[union-attr]


def drawn_in_place(ax: Axes, items: Sequence[object], titles: Sequence[str], cost: object) -> bool:
    """Whether they lie on a globe, a surface or a network, and so have been drawn."""
    last: Distribution | object = items[-1]
    fields = [item for item in items if isinstance(item, Density) and len(item.shape) == 2]
    if len(fields) == len(items) and (order := globe_order(fields[-1].dims, cost)):
        draw_fields(ax, fields, titles, order)
    elif isinstance(cost, GraphCost) and not (cost.mask is not None and isinstance(last, Density)):
        maps = [on_nodes(item, cost, f"inputs[{t}]") for t, item in enumerate(items)]
        if cost.faces is None or cost.points is None:
            draw_on_network(ax, cost, maps, titles)
        else:
            draw_surfaces(ax, cost.points, cost.faces, maps, titles)
    else:
        return False
    return True
