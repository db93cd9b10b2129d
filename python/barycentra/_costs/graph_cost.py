"""Costs along a graph, as users give them: by edges, by a mesh or by a mask."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy import sparse

from .._data.checks import as_floats, as_number, as_points, as_reals, reject
from .._data.construction import as_spacing
from .._data.labels import Labels, globe_axis
from .._data.measures import Density
from .._math.arrays import LARGEST, Floats, Indices, Integers, frozen
from .._runtime.errors import InputError
from .._runtime.machine import require_memory
from .graph import GraphDistance
from .interface import GroundCost
from .matrices import SparseMatrix, as_matrix
from .network import Network
from .node_inputs import as_labels
from .public import Cost

_MOST_ARCS = 2**29  # the kernels number their ends in 32 bits
_BYTES_PER_ARC = 100  # while they are sorted


@dataclass(frozen=True, eq=False, init=False, repr=False)
class GraphCost(Cost):
    """The cost between the nodes of a graph: a power of the shortest path's length.

    Inputs are then vectors with a mass per node, dicts or pandas series by node, or
    `Measure` objects whose points are nodes' numbers. An average may use every node,
    unless `support` lists some.

    Parameters
    ----------
    edges : sparse array, NetworkX graph or GraphCost
        A square SciPy sparse array, whose stored entry (i, j) is the length from node i
        to node j; store both directions for a two-way edge. The nodes of a NetworkX
        graph are numbered in its own order. Of another `GraphCost`, the graph is used.
    power : float, default 2
        Any positive number. With 1, mass moves along the edges themselves, which is
        quicker on large graphs.
    length : str, optional
        The attribute that holds a NetworkX edge's length. By default it is "weight", or
        "length" if no edge has that. If none has either, all lengths are 1.
    points : array_like of shape (n, d), optional
        A place for each node, used only in pictures. By default a NetworkX node's "x"
        and "y", or its "pos".

    Attributes
    ----------
    edges : scipy.sparse.csr_array
        The lengths, with an entry for each direction.
    labels : ndarray or None
        The nodes' names.
    points, faces, mask, spacing
        What the graph was made from, or None.

    See Also
    --------
    GraphCost.from_mesh : Paths on a surface.
    GraphCost.from_mask : Paths around obstacles in an image or a field.

    Examples
    --------
    Three towns lie along a road. The average of the two at its ends is the middle one.

    >>> import barycentra as bc
    >>> from scipy import sparse
    >>> road = bc.GraphCost(sparse.csr_array([[0, 1, 0], [1, 0, 1], [0, 1, 0]]))
    >>> result = bc.barycenter([[1, 0, 0], [0, 0, 1]], cost=road)
    >>> result.barycenter.masses.round(6).tolist()
    [0.0, 1.0, 0.0]
    """

    metric: str = "graph"
    edges: SparseMatrix = None  # type: ignore[assignment]
    labels: Labels | None = None
    points: Floats | None = None
    faces: Indices | None = None
    mask: NDArray[np.bool_] | None = None
    spacing: tuple[float, ...] | None = None

    def __init__(
        self,
        edges: Any,
        power: float = 2,
        *,
        length: str | None = None,
        points: ArrayLike | None = None,
    ) -> None:
        labels = None
        more: dict[str, Any] = {}
        if isinstance(given := edges, GraphCost):
            labels, edges, points = (
                given.labels,
                given.edges,
                given.points if points is None else points,
            )
            more = {"faces": given.faces, "mask": given.mask, "spacing": given.spacing}
        if hasattr(edges, "is_directed"):
            labels, points = as_labels(list(edges)), _places(edges) if points is None else points
            arcs = _arcs_of(edges, length)
        elif not sparse.issparse(edges) or length is not None:
            raise InputError(
                "edges must be a NetworkX graph, or a SciPy sparse array of lengths with no "
                "`length`; a matrix of all costs is passed as the cost itself"
            )
        else:
            arcs = _stored_arcs(edges)
        vars(self).update(vars(graph_of(*arcs, power, labels=labels, points=points, **more)))

    @staticmethod
    def from_mesh(vertices: ArrayLike, faces: ArrayLike, power: float = 2) -> "GraphCost":
        """Make the cost along the edges of a mesh.

        Such paths zigzag. On equilateral triangles they are up to 15.5% longer than the
        true geodesics.

        Parameters
        ----------
        vertices : array_like of shape (n, d)
            Their coordinates. The vertices are the nodes.
        faces : array_like of int
            A row of vertices' numbers for each triangle, or each polygon of one size.
        power : float, default 2
            The power of a path's length.

        Returns
        -------
        GraphCost
            Its inputs have a mass per vertex.

        Examples
        --------
        >>> import barycentra as bc
        >>> corners = [[0, 0], [3, 0], [3, 4], [0, 4]]
        >>> square = bc.GraphCost.from_mesh(corners, [[0, 1, 2], [0, 2, 3]], power=1)
        >>> square.matrix([0, 1], [2, 3]).tolist()
        [[5.0, 4.0], [4.0, 7.0]]
        """
        points, corners = as_points(vertices, "vertices"), as_floats(faces, "faces")
        if corners.ndim != 2 or corners.shape[1] < 2:
            raise InputError(f"faces must have a row of vertices each, not shape {corners.shape}")
        is_vertex = (corners >= 0) & (corners < len(points)) & (corners == np.floor(corners))
        reject(~is_vertex, corners, "faces", f"vertices are numbered from 0 to {len(points) - 1}")
        polygons = corners.astype(np.intp)
        tails, heads = polygons.ravel(), np.roll(polygons, 1, 1).ravel()
        lengths = np.linalg.norm(points[tails] - points[heads], axis=1)
        arcs = two_way(tails, heads, lengths)
        return graph_of(len(points), *arcs, power, points=points, faces=polygons)

    @staticmethod
    def from_mask(
        mask: ArrayLike | Density, spacing: ArrayLike = 1, power: float = 2
    ) -> "GraphCost":
        """Make the cost of paths that stay within the true cells of a mask.

        A step leads to any cell that shares a side or a corner, unless it squeezes
        between cells that are outside. In the open, with equal spacings, a path is up
        to 8.3% longer than the straight line in 2D, and up to 12.9% in 3D.

        Parameters
        ----------
        mask : array_like of bool with 1, 2 or 3 axes, or Density
            The true cells are the nodes, in C order. A `Density` gives the cells that
            it does not exclude, at its own coordinates. On latitudes and longitudes,
            steps are then angles in radians, and they go on around the globe.
        spacing : float or sequence of floats, default 1
            The distance between cells: one number, or one per axis.
        power : float, default 2
            The power of a path's length.

        Returns
        -------
        GraphCost
            Its inputs may also be arrays or densities of the mask's shape.

        Examples
        --------
        The way from one top corner to the other leads around a wall.

        >>> import barycentra as bc
        >>> bay = bc.GraphCost.from_mask([[1, 0, 1], [1, 0, 1], [1, 1, 1]], power=1)
        >>> left = [[1, 0, 0], [0, 0, 0], [0, 0, 0]]
        >>> right = [[0, 0, 1], [0, 0, 0], [0, 0, 0]]
        >>> round(bc.transport(left, right, cost=bay).value, 3)
        4.828
        """
        if not isinstance(grid := mask, Density):
            cells = as_reals(mask, "mask")
            reject((cells != 0) & (cells != 1), cells, "mask", "it must be true or false")
            grid = Density(
                np.where(cells, 1, np.nan), as_spacing(spacing, cells.ndim), missing="exclude"
            )
        elif np.any(np.not_equal(spacing, 1)):
            raise InputError("mask is a Density, which has its own spacing; leave spacing out")
        inside = np.ones(grid.shape, bool) if grid.mask is None else grid.mask
        if not inside.any():
            raise InputError("mask has no true cell")
        _require_room(3**inside.ndim * np.count_nonzero(inside))
        points, kinds = grid.to_measure().points, [globe_axis(dim) for dim in grid.dims or ()]
        assert points is not None
        if sorted(map(str, kinds)) == ["lat", "lon"]:
            longitudes, order = grid.coordinates[east := kinds.index("lon")], [1 - east, east]
            is_closed = 360 - np.ptp(longitudes) < 1.5 * np.diff(longitudes).max(initial=0)
            tails, heads = _neighbours(inside, east if is_closed else None)
            metric = Cost("haversine", 1)._ground()
            metric.check(points[:, order], "the mask's cells")
        else:
            (tails, heads), metric, order = (
                _neighbours(inside, None),
                Cost(power=1)._ground(),
                list(range(inside.ndim)),
            )
        arcs = two_way(
            tails, heads, metric.paired(points[tails][:, order], points[heads][:, order])
        )
        return graph_of(len(points), *arcs, power, points=points, mask=inside, spacing=grid.spacing)

    @cached_property
    def _network(self) -> Network:
        return Network.of(self.edges)

    def _ground(self) -> GroundCost:
        return GraphDistance(self)

    def __getstate__(self) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, GraphCost)
            and self.power == other.power
            and all(
                np.array_equal(getattr(self.edges, part), getattr(other.edges, part))
                for part in ("indptr", "indices", "data")
            )
        )

    def __hash__(self) -> int:
        return hash((self.power, self.edges.shape, self.edges.nnz))

    def __repr__(self) -> str:
        return f"GraphCost({self.edges.shape[0]} nodes, {self.edges.nnz} arcs, power={self.power})"


def two_way(tails: Integers, heads: Integers, lengths: Floats) -> tuple[Integers, Integers, Floats]:
    return np.r_[tails, heads], np.r_[heads, tails], np.tile(lengths, 2)


def graph_of(
    size: int, tails: Integers, heads: Integers, lengths: Floats, power: float, **more: Any
) -> GraphCost:
    """From checked arcs. Of those with the same ends the shortest counts, and loops do not."""
    _require_room(len(lengths))
    keys, useful = (
        tails * np.int64(size) + heads,
        np.flatnonzero((tails != heads) & (lengths < np.inf)),
    )
    order = useful[np.argsort(keys[useful])]
    firsts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    shortest, kept = np.minimum.reduceat(lengths[order], firsts), order[firsts]
    starts = np.searchsorted(tails[kept], np.arange(size + 1))
    edges = sparse.csr_array((shortest, heads[kept], starts), (size, size))
    for part in (edges.data, edges.indices, edges.indptr):
        part.flags.writeable = False
    power = as_number(power, "power")
    if (total := edges.data.sum()) > 0 and power * math.log(
        min(total, size * edges.data.max())
    ) > math.log(LARGEST):
        raise InputError(
            f"a path's length to the power {power:g} may exceed {LARGEST:g}; rescale the lengths"
        )
    if more.get("points") is not None:
        more["points"] = as_points(more["points"], "points")
        if len(more["points"]) != size:
            raise InputError(f"points has {len(more['points'])} rows for {size} nodes")
    cost = object.__new__(GraphCost)
    held = {key: frozen(x) if isinstance(x, np.ndarray) else x for key, x in more.items()}
    vars(cost).update(held, edges=edges, power=power)
    return cost


def _require_room(arcs: int) -> None:
    if arcs > _MOST_ARCS:
        raise InputError(f"the graph has {arcs:,} arcs, and the limit is {_MOST_ARCS:,}")
    require_memory(float(_BYTES_PER_ARC * arcs), f"a graph of {arcs:,} arcs")


def _stored_arcs(edges: Any) -> tuple[int, Integers, Integers, Floats]:
    arcs = sparse.coo_array(as_matrix(edges, "edges"))
    if arcs.shape[0] != arcs.shape[1]:
        raise InputError(f"edges must be square, not of shape {arcs.shape}")
    if len(negative := np.flatnonzero(arcs.data < 0)):
        i, j, value = (part[negative[0]] for part in (arcs.row, arcs.col, arcs.data))
        raise InputError(f"edges[{i}, {j}] is {value}; a length must not be negative")
    return arcs.shape[0], arcs.row, arcs.col, arcs.data


def _arcs_of(graph: Any, length: str | None) -> tuple[int, Integers, Integers, Floats]:
    numbers, edges = {node: k for k, node in enumerate(graph)}, list(graph.edges(data=True))
    if not numbers:
        raise InputError("edges is a graph with no nodes")
    named = (key for key in ("weight", "length") if any(key in data for *_, data in edges))
    key, lengths = next(named, None) if length is None else length, np.ones(len(edges))
    for k, (tail, head, data) in enumerate(edges if key is not None else ()):
        try:
            lengths[k] = data[key]
        except (KeyError, TypeError, ValueError):
            lengths[k] = math.nan
        if not (0 <= lengths[k] <= LARGEST or lengths[k] == math.inf):
            raise InputError(
                f"the {key!r} of the edge from {tail!r} to {head!r} is {data.get(key)!r}; a length "
                "must be a number, and not negative"
            )
    tails, heads = (np.array([numbers[edge[end]] for edge in edges], np.intp) for end in (0, 1))
    return len(numbers), *(
        (tails, heads, lengths) if graph.is_directed() else two_way(tails, heads, lengths)
    )


def _places(graph: Any) -> Floats | None:
    given = [data.get("pos", (data.get("x"), data.get("y"))) for _, data in graph.nodes(data=True)]
    try:
        return as_points(np.array(given, float), "pos")
    except (TypeError, ValueError):
        return None


def _neighbours(inside: NDArray[np.bool_], closed: int | None) -> tuple[Indices, Indices]:
    """Each pair once. A diagonal step needs some way along the axes that stays inside."""
    numbers = np.where(inside, np.cumsum(inside).reshape(inside.shape) - 1, -1)
    for k in range(inside.ndim):
        widths = [(int(axis == k),) * 2 for axis in range(inside.ndim)]
        numbers = (
            np.pad(numbers, widths, "wrap")
            if k == closed
            else np.pad(numbers, widths, constant_values=-1)
        )

    def beside(step: Sequence[int]) -> Indices:
        return numbers[
            tuple(slice(1 + s, 1 + s + n) for s, n in zip(step, inside.shape, strict=True))
        ]

    reached, pairs = {(0,) * inside.ndim: inside}, []
    for step in sorted(itertools.product((-1, 0, 1), repeat=inside.ndim), key=np.count_nonzero)[1:]:
        earlier = [reached[(*step[:k], 0, *step[k + 1 :])] for k in np.flatnonzero(step)]
        reached[step] = (beside(step) >= 0) & np.any(earlier, 0)
        if step > (0,) * inside.ndim:
            pairs.append((beside([0] * inside.ndim)[reached[step]], beside(step)[reached[step]]))
    tails, heads = map(np.concatenate, zip(*pairs, strict=True))
    return tails, heads
