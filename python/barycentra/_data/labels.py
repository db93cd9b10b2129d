"""The labels of pandas and xarray objects, read without importing either library."""

import functools
import re
import unicodedata
from collections.abc import Sequence
from typing import Any, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._math.arrays import Floats, Indices
from .._runtime.errors import InputError

Labels: TypeAlias = NDArray[np.generic]  # numbers or strings
_DEGREES = r"([ _]?[(\[]?(°|deg|degrees|dd)[ _]?[ne]?[)\]]?)?"
_ON_THE_GLOBE = {
    "lat": re.compile(rf"(decimal)?(lat|latitude){_DEGREES}"),
    "lon": re.compile(rf"(decimal)?(lon|long|lng|longitude){_DEGREES}"),
}


@functools.cache
def _libraries(kind: type) -> set[str]:
    return {base.__module__.partition(".")[0] for base in kind.__mro__}


def axis_labels(value: object) -> list[Labels | None]:
    """One entry per axis; no entries for an object that cannot have labels."""
    labelled: Any = value
    library = _libraries(cast(type, type(value)))
    if "xarray" in library and hasattr(value, "indexes"):
        return [_plain(labelled.indexes.get(dim)) for dim in labelled.dims]
    if "pandas" in library and hasattr(value, "axes"):
        return [_plain(index) for index in labelled.axes]
    return []


def labels_along(value: object, axis: int) -> Labels | None:
    labels = axis_labels(value)
    return labels[axis] if axis < len(labels) else None


def axis_names(value: object) -> tuple[str, ...] | None:
    """An xarray's dimensions, or the names of a table's two axes."""
    labelled: Any = value
    if not axis_labels(value):
        return None
    names = (
        labelled.dims if hasattr(type(value), "dims") else [index.name for index in labelled.axes]
    )
    return None if None in names or len(set(names)) < len(names) else tuple(map(str, names))


def _plain(index: Any) -> Labels | None:
    if index is None:
        return None
    labels = np.asarray(index)
    return labels if labels.dtype.kind in "iufM" else np.array([str(label) for label in labels])


def _shown(labels: Labels) -> str:
    return ", ".join(map(repr, labels[:6].tolist())) + ", ..." * (len(labels) > 6)


def matching_order(
    given: ArrayLike | None, wanted: ArrayLike | None, name: str, other: str
) -> Indices | None:
    """Positions that bring the `given` labels into the `wanted` order, or None to go by position.

    That is so where the labels agree or say nothing about each other; a contradiction is refused.
    """
    if given is None or wanted is None:
        return None
    own, theirs = np.asarray(given), np.asarray(wanted)
    if len(own) != len(theirs) or (own.dtype.kind in "iuf") != (theirs.dtype.kind in "iuf"):
        return None
    if own.dtype.kind not in "iuf":
        own, theirs = own.astype(str), theirs.astype(str)
    shared = (own != theirs) & (np.isin(own, theirs) | np.isin(theirs, own))
    if not shared.any():
        return None
    sorter = np.argsort(own, kind="stable")
    if np.array_equal(own[sorter], np.sort(theirs)) and len(np.unique(own)) == len(own):
        return sorter[np.searchsorted(own[sorter], theirs)]
    if any(np.array_equal(labels, np.arange(len(own))) for labels in (own, theirs)):
        return None  # pandas numbers what has no labels
    raise label_conflict(own, theirs, name, other)


def require_same_start(own: Labels | None, theirs: Labels | None, name: str, other: str) -> None:
    """Axes of different lengths are matched by position, so like labels must have like places."""
    if own is None or theirs is None or len(own) == len(theirs):
        return
    _, here, there = np.intersect1d(own, theirs, return_indices=True)
    if (here != there).any():
        raise label_conflict(own, theirs, name, other)


def globe_axis(name: object) -> str | None:
    """Says "lat" or "lon" of any usual name for those."""
    key = folded(name) if isinstance(name, str) else ""
    return next((short for short, kind in _ON_THE_GLOBE.items() if kind.fullmatch(key)), None)


def coordinate_keys(names: ArrayLike | None) -> ArrayLike | None:
    """The names of coordinates, in the spelling by which they are matched."""
    if names is None or np.asarray(names).dtype.kind != "U":
        return names
    keys = [globe_axis(name) or folded(name) for name in np.asarray(names).tolist()]
    return keys if len(set(keys)) == len(keys) else names


def order_for(names: ArrayLike | None, wanted: Sequence[str]) -> Indices | None:
    """The positions of a cost's coordinates, if these names are just those in another order."""
    keys = [] if names is None else np.asarray(coordinate_keys(names), str).tolist()
    if keys == list(wanted) or sorted(keys) != sorted(wanted):
        return None
    return np.array([keys.index(name) for name in wanted])


def folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name).casefold().split())


def label_conflict(
    own: Labels, theirs: Labels, name: str, other: str, remedy: str = "give them the same labels"
) -> InputError:
    return InputError(
        f"{name} has the labels {_shown(own)}, and {other} has {_shown(theirs)}; {remedy}, or pass "
        "plain arrays to match them by position"
    )


def in_order_of(inputs: object, value: object, name: str) -> Any:
    """Something with an entry per input, such as the weights, in the inputs' order."""
    order = (
        matching_order(labels_along(value, 0), labels_along(inputs, 0), name, "inputs")
        if value is not None
        else None
    )
    return value if order is None else np.asarray(value)[order]


def with_columns(
    points: Floats, value: object, wanted: ArrayLike | None, name: str, other: str
) -> Floats:
    """The points that were read from `value`, with its columns in the wanted order."""
    order = matching_order(
        coordinate_keys(labels_along(value, 1)), coordinate_keys(wanted), name, other
    )
    return points if order is None else points[:, order]
