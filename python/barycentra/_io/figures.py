"""The figures that `barycentra.plot` offers and the command line draws."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from .._costs.graph_cost import GraphCost
from .._costs.public import Cost, as_ground
from .._data.alignment import aligned_to, as_clouds
from .._data.checks import as_count, as_floats
from .._data.conversion import as_measure
from .._data.gaussians import Gaussian, GaussianMixture, Normal
from .._data.inputs import Inputs, as_inputs, densities_among, located, named
from .._data.measures import Density, Input, Measure
from .._math.arrays import Floats
from .._results import GaussianTransportResult, HubResult, Result, TransportResult
from .._runtime.errors import InputError
from .._runtime.files import optional
from .._solvers.grid import GridBarycenter, GridTransportResult
from .ellipses import draw_gaussians
from .maps import (
    drawn_in_place,
    on_map,
    seen,
    to_scale,
)
from .segments import draw_segments

if TYPE_CHECKING:
    from matplotlib.axes import Axes


_MOST_NAMED = 10  # inputs in a legend or a row of panels
_FRACTIONS = (0, 0.25, 0.5, 0.75, 1)  # of the way, at which an interpolation is shown


def is_solid(content: object) -> bool:
    """Whether it is a cloud in three dimensions."""
    return isinstance(content, Measure) and np.shape(content.points)[1:] == (3,)  # type: ignore[arg-type]


def _axes(ax: Axes | None, solid: bool = False) -> Axes:
    options = {"layout": "constrained", "subplot_kw": {"projection": "3d"} if solid else {}}
    made: Axes = ax or optional("matplotlib.pyplot", "matplotlib").subplots(**options)[1]
    return made


def _plain(label: object) -> str:
    """Dollar signs would start mathematical text, and a leading underscore would hide the entry."""
    text = str(label).replace("$", r"\$")
    return f" {text}" if text.startswith("_") else text


def _names(labels: Sequence[object] | None, count: int) -> list[str]:
    if labels is not None and len(labels) != count:
        raise InputError(f"labels has {len(labels)} entries for {count} inputs")
    return [_plain(label) for label in (range(count) if labels is None else labels)]


def _views(values: Floats) -> list[Floats]:
    """An image, or a volume's three slices through its centre of mass."""
    if values.ndim == 2:
        return [values]
    lines = [np.moveaxis(values, k, 0).sum((1, 2)) for k in range(3)]
    centre = [round(line @ np.arange(len(line)) / (line.sum() or 1)) for line in lines]
    return [values.take(at, k) for k, at in enumerate(centre)]


def _panels(ax: Axes, rows: list[list[Floats]], titles: Sequence[str], aspect: float = 1) -> None:
    """Images side by side on one axes, each from white at 0 to black at nearly its peak."""
    height, width = (1.06 * max(image.shape[k] for row in rows for image in row) for k in (0, 1))
    greys = (
        optional("matplotlib", "matplotlib").colormaps["gray_r"].with_extremes(bad="tan")
    )  # excluded cells
    for i, row in enumerate(rows):
        for j, image in enumerate(row):
            box = (j * width, j * width + image.shape[1], i * height + image.shape[0], i * height)
            peak = np.quantile(image[image > 0], 0.98) if (image > 0).any() else 1
            ax.imshow(image, cmap=greys, vmin=0, vmax=peak, extent=box)
    for j, title in enumerate(titles):
        ax.text(
            (j + 0.47) * width, -0.02 * height, title, ha="center", va="bottom", fontsize="small"
        )
    ax.set(xlim=(0, len(rows[0]) * width), ylim=(len(rows) * height, -0.15 * height * bool(titles)))
    ax.set_aspect(aspect)
    ax.set_axis_off()


def _densities(ax: Axes, densities: list[Density], titles: list[str]) -> None:
    spacing = densities[0].spacing
    images = (
        d.values if d.mask is None or d.values.ndim > 2 else np.where(d.mask, d.values, np.nan)
        for d in densities
    )
    rows = [list(row) for row in zip(*map(_views, images), strict=True)]
    _panels(ax, rows, titles, spacing[0] / spacing[1] if len(spacing) == 2 else 1)


def _draw(ax: Axes, measure: Measure, **style: Any) -> None:
    """A curve on evenly spaced points of a line, stems on others, else dots by mass."""
    assert measure.points is not None
    points, shares = measure.points, measure.masses / (measure.masses.sum() or 1)
    if points.shape[1] > 1:
        ax.scatter(
            *seen(ax, points), **{"s": np.minimum(2500 * shares, 200), "linewidths": 0} | style
        )
    elif len(points) > 8 and np.allclose(np.diff(points[:, 0]), points[1, 0] - points[0, 0]):
        ax.plot(points[:, 0], shares, **style)
    else:
        ax.vlines(points[:, 0], 0, shares, **style)


def _on_grid_of(grid: Density, item: object, cost: Cost | None) -> Any:
    if isinstance(item := as_ground(cost).accepted(item, "an input"), Density | Measure):
        return item
    return Density(as_floats(item, "values"), grid.spacing, grid.origin)


def barycenter(
    inputs: Inputs | Sequence[Normal],
    result: Result,
    *,
    labels: Sequence[object] | None = None,
    ax: Axes | None = None,
    cost: Cost | None = None,
) -> Axes:
    """Draw the inputs beside their barycenter or ball center.

    Images stand side by side, up to ten of them, and volumes show three slices. Clouds
    show their first two coordinates, or three on 3D axes, which clouds in three
    dimensions get by default. Gaussians are ellipses of one standard deviation. With
    named or haversine coordinates, longitude goes across.

    Parameters
    ----------
    inputs : iterable
        The distributions, as the solver got them.
    result : Result
        Their barycenter or ball center.
    labels : sequence, optional
        A name for each input.
    ax : matplotlib.axes.Axes, optional
        Where to draw; by default on a new figure.
    cost : Cost, optional
        With a `GraphCost`, the masses are drawn on its surface or network.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that hold the picture.

    Examples
    --------
    >>> import barycentra as bc
    >>> inputs = [bc.Measure([[0, 0], [1, 0]]), bc.Measure([[2, 3], [4, 3]])]
    >>> axes = bc.plot.barycenter(inputs, bc.barycenter(inputs), labels=["low", "high"])
    >>> axes.get_legend_handles_labels()[1]
    ['low', 'high', 'barycenter']
    """
    center, items = getattr(result, "barycenter", None), as_inputs(inputs)
    if not isinstance(center, Measure | Density | Gaussian | GaussianMixture):
        raise InputError(f"a {type(result).__name__} has no barycenter")
    names = _names(labels, len(items))
    title = "center" if hasattr(result, "group_costs") else "barycenter"
    ax = _axes(ax, is_solid(center) and not isinstance(cost, GraphCost))
    styles: list[dict[str, Any]] = [
        {"color": f"C{t}", "alpha": 0.55, "label": name if len(items) <= _MOST_NAMED else None}
        for t, name in enumerate(names)
    ]
    styles.append({"color": "black", "label": title})
    if isinstance(center, Gaussian | GaussianMixture):
        return draw_gaussians(ax, [*items, center], styles)
    if isinstance(center, Density):
        items = [
            aligned_to(center, _on_grid_of(center, item, cost), "an input", "the answer")
            for item in items
        ]
    shown = np.unique(np.linspace(0, len(items) - 1, _MOST_NAMED).round().astype(int))
    if _in_panels(
        ax, [*(items[t] for t in shown), center], [*(names[t] for t in shown), title], cost
    ):
        return ax
    measures = on_map(ax, _drawable([*items, center]), cost)
    for measure, style in zip(measures, styles, strict=False):
        _draw(ax, measure, **style)
    _to_scale_of(ax, measures[0])
    ax.legend(fontsize="small")
    return ax


def masses(item: Input | Normal, *, cost: Cost | None = None, ax: Axes | None = None) -> Axes:
    """Draw one distribution: a curve, an image, a field, a cloud, or a map on a graph.

    Parameters
    ----------
    item : Measure, Density, Gaussian or GaussianMixture
        The distribution. With a `GraphCost` it may also be a vector of masses.
    cost : Cost, optional
        With a `GraphCost`, the masses are drawn on its surface or network.
    ax : matplotlib.axes.Axes, optional
        Where to draw; by default on a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that hold the picture.

    Examples
    --------
    On a field, longitude goes across.

    >>> import barycentra as bc
    >>> places = {"lat": [0, 10], "lon": [170, 180, 190]}
    >>> rain = bc.Density([[0, 1, 4], [1, 2, 0]], coordinates=places)
    >>> float(bc.plot.masses(rain).get_xlim()[1])
    195.0
    """
    if isinstance(item, Gaussian | GaussianMixture):
        return draw_gaussians(_axes(ax), [item], [{"color": "black"}])
    if not isinstance(given := as_ground(cost).accepted(item, "item"), Measure | Density):
        raise InputError("item must be a Measure or a Density, or masses beside a GraphCost")
    ax = _axes(ax, is_solid(given) and not isinstance(cost, GraphCost))
    if not _in_panels(ax, [given], [""], cost):
        _draw(ax, measure := on_map(ax, _drawable([given]), cost)[0], color="black")
        _to_scale_of(ax, measure)
    return ax


def _drawable(items: list[Any]) -> list[Measure]:
    """Beside a cost matrix the masses have no points, and stand in a row."""
    if isinstance(last := items[-1], Measure) and last.points is None:
        rows = (as_measure(item, "an input", "masses").masses for item in items)
        return [Measure(np.arange(len(masses)), masses) for masses in rows]
    return as_clouds(items, zero=True)


def _to_scale_of(ax: Axes, measure: Measure) -> None:
    if measure.points is not None and measure.points.shape[1] > 1:
        to_scale(ax, "datalim")


def _in_panels(ax: Axes, items: list[object], titles: list[str], cost: Cost | None) -> bool:
    """Whether they are fields, images or maps on a graph, and so have been drawn."""
    if drawn_in_place(ax, items, titles, cost):
        return True
    if (grids := densities_among(items)) and len(grids[-1].shape) > 1:
        _densities(ax, grids, titles)
        return True
    return False


def plan(
    result: TransportResult | GridTransportResult | GaussianTransportResult,
    *,
    ax: Axes | None = None,
) -> Axes:
    """Draw where a transport moves the mass, with any blocked mass in red.

    Lines show the 5,000 heaviest pairs, or the mean moves of a large regularised plan.
    Images and Gaussians show five steps of the interpolation.

    Parameters
    ----------
    result : TransportResult, GridTransportResult or GaussianTransportResult
        What `bc.transport` returned.
    ax : matplotlib.axes.Axes, optional
        Where to draw; by default on a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that hold the picture.

    Examples
    --------
    >>> import barycentra as bc
    >>> depots, shops = bc.Measure([[0, 0], [9, 0]]), bc.Measure([[1, 1], [4, 5]])
    >>> axes = bc.plot.plan(bc.transport(depots, shops, cutoff=3))
    >>> axes.get_legend_handles_labels()[1]
    ['source', 'target', 'blocked']
    """
    if isinstance(result, GaussianTransportResult):
        styles = [{"color": f"C{k}", "label": f"t = {t:g}"} for k, t in enumerate(_FRACTIONS)]
        return draw_gaussians(_axes(ax), list(map(result.interpolate, _FRACTIONS)), styles)
    if not isinstance(result, TransportResult | GridTransportResult):
        raise InputError(f"a {type(result).__name__} has no plan")
    ax = _axes(ax, is_solid(result.source))
    if isinstance(result, GridTransportResult):
        frames = {f"t = {t:g}": result.interpolate(t) for t in _FRACTIONS}
        if len(result.source.shape) > 1:
            _densities(ax, list(frames.values()), list(frames))
            return ax
        for label, frame in frames.items():
            _draw(ax, frame.to_measure(), label=label)
    else:
        draw_segments(ax, result)
    ax.legend(fontsize="small")
    return ax


def hub(
    point_sets: Inputs,
    result: HubResult,
    *,
    labels: Sequence[object] | None = None,
    ax: Axes | None = None,
) -> Axes:
    """Draw sets of points with their picks and the hub, in the first two or three coordinates.

    Parameters
    ----------
    point_sets : iterable of array_like or Measure
        The sets, as `CheapestHub` got them.
    result : HubResult
        What it returned.
    labels : sequence, optional
        A name for each set.
    ax : matplotlib.axes.Axes, optional
        Where to draw; by default on a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that hold the picture.

    Examples
    --------
    >>> import barycentra as bc
    >>> sets = [[[0, 0], [5, 5]], [[6, 4], [9, 0]]]
    >>> axes = bc.plot.hub(sets, bc.CheapestHub().solve(sets), labels=["a", "b"])
    >>> axes.get_legend_handles_labels()[1]
    ['a', 'b', 'hub']
    """
    measures = as_clouds(point_sets, zero=True)
    ax, clouds = _axes(ax, is_solid(measures[0])), located(named(measures))
    centre = seen(ax, result.hub[None])
    for t, (cloud, name) in enumerate(zip(clouds, _names(labels, len(clouds)), strict=True)):
        xy = seen(ax, cloud)
        dots: dict[str, Any] = {
            "s": 12,
            "color": f"C{t}",
            "label": name if len(clouds) <= _MOST_NAMED else None,
        }
        ax.scatter(*xy, **dots)
        ax.plot(
            *np.column_stack([xy[:, result.indices[t]], centre]), "o-", color=f"C{t}", markevery=[0]
        )
    dots = {"marker": "*", "s": 150, "color": "black", "label": "hub", "zorder": 3}
    ax.scatter(*centre, **dots)
    ax.set_aspect("equal", "datalim")
    ax.legend(fontsize="small")
    return ax


def costs(
    results: Result | Mapping[str, Result],
    *,
    labels: Sequence[object] | None = None,
    groups: Sequence[object] | None = None,
    ax: Axes | None = None,
) -> Axes:
    """Draw each input's transport cost as a bar, under one average or several.

    Parameters
    ----------
    results : Result, or dict of Result
        A barycenter or a ball center, or several by name.
    labels : sequence, optional
        A name for each input.
    groups : sequence, optional
        A label for each input. The bars are then the groups' averages.
    ax : matplotlib.axes.Axes, optional
        Where to draw; by default on a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that hold the picture.

    Examples
    --------
    >>> import barycentra as bc
    >>> inputs = [bc.Measure([0]), bc.Measure([0]), bc.Measure([6])]
    >>> axes = bc.plot.costs({"mean": bc.barycenter(inputs), "fair": bc.ball_center(inputs)})
    >>> [round(bar.get_height()) for bar in axes.patches]
    [4, 4, 16, 9, 9, 9]
    """
    ax, by_name = _axes(ax), results if isinstance(results, Mapping) else {results.method: results}
    if not by_name:
        raise InputError("results is empty")
    for k, (name, result) in enumerate(by_name.items()):
        if (values := getattr(result, "costs", None)) is None:
            raise InputError(f"a {type(result).__name__} has no cost per input")
        names = _names(labels if groups is None else groups, len(values))
        if groups is not None:
            members, names = np.array(names), list(dict.fromkeys(names))
            values = [values[members == group].mean() for group in names]
        width = 0.8 / len(by_name)
        ax.bar(np.arange(len(names)) - 0.4 + (k + 0.5) * width, values, width, label=_plain(name))
    if len(names) <= 40:
        ax.set_xticks(range(len(names)), names, rotation=45 * (sum(map(len, names)) > 40))
    ax.margins(y=0.2)  # room for the legend
    ax.set(xlabel="input" if groups is None else "group", ylabel="transport cost")
    ax.legend(fontsize="small")
    return ax


def bounds(result: Result, *, ax: Axes | None = None) -> Axes:
    """Draw how a result's bounds closed over time, or its value if it has no bounds.

    Parameters
    ----------
    result : Result
        Any result.
    ax : matplotlib.axes.Axes, optional
        Where to draw; by default on a new figure.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that hold the picture.

    Examples
    --------
    >>> import barycentra as bc
    >>> result = bc.ball_center([[0.9, 0.1], [0.2, 0.8]], cost=[[0, 1], [1, 0]])
    >>> bc.plot.bounds(result).get_legend_handles_labels()[1]
    ['upper bound', 'lower bound']
    """
    ax, times = _axes(ax), [record.seconds for record in result.history]
    for key in ("upper_bound", "lower_bound") if result.gap is not None else ("value",):
        values = [
            v if v is not None and math.isfinite(v) else math.nan
            for v in (r[key] for r in result.history)
        ]
        ax.plot(times, values, ".-", drawstyle="steps-post", label=key.replace("_", " "))
    ax.set(xlabel="seconds", ylabel="objective")
    ax.legend(fontsize="small")
    return ax


def corners(images: Inputs, size: int = 5, *, ax: Axes | None = None, **options: Any) -> Axes:
    """Draw a table of the barycenters between four images, which stand in its corners.

    Parameters
    ----------
    images : iterable of Density or array_like
        Four two-dimensional images, in reading order.
    size : int, default 5
        The number of rows, and of columns.
    ax : matplotlib.axes.Axes, optional
        Where to draw; by default on a new figure.
    **options
        They go to `GridBarycenter`.

    Returns
    -------
    matplotlib.axes.Axes
        The axes that hold the picture.

    Examples
    --------
    >>> import numpy as np
    >>> import barycentra as bc
    >>> x, y = np.indices((24, 24)) - 11.5
    >>> discs = [np.hypot(x, y) < radius for radius in (4, 6, 8, 10)]
    >>> len(bc.plot.corners(discs, size=3).images)
    9
    """
    items, last = cast("list[Any]", as_inputs(images, "images")), as_count(size, "size", 2) - 1
    if len(items) != 4 or len(np.shape(getattr(items[0], "values", items[0]))) != 2:
        raise InputError("images must be four two-dimensional images")
    solver = GridBarycenter(**options)
    table = [
        [
            solver.solve(items, np.outer([last - i, i], [last - j, j]).ravel()).barycenter.values
            for j in range(size)
        ]
        for i in range(size)
    ]
    _panels(ax := _axes(ax), table, [])
    return ax
