"""Maps that take each group's rows to a distribution that all the groups share."""

import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np

from .._costs.public import SQUARED_EUCLIDEAN
from .._data.checks import as_list
from .._data.gaussians import Gaussian
from .._data.labels import labels_along, matching_order
from .._data.measures import Measure
from .._math.arrays import Floats, Indices, normalised
from .._results import Label
from .._runtime.errors import InputError, SlowSolveWarning
from .._tasks import ball_center, barycenter, transport

_MOST_ROWS = 5000  # of a group with several features, that shape its map
_MISSING = ("None", "nan", "<NA>", "NaT")
_POINT_TOL = 1e-4  # the relative decrease at which a center of such rows is good enough


@dataclass(frozen=True)
class GroupMap:
    """It takes the distinct `places` of a group's rows to their `images`."""

    places: Floats
    images: Floats
    stretch: Floats | None  # of a step away from a place; scores are interpolated instead

    def __call__(self, rows: Floats) -> Floats:
        if self.stretch is None:
            return np.interp(rows, self.places[:, 0], self.images[:, 0])
        nearest = SQUARED_EUCLIDEAN.nearest(self.places, rows)
        return np.asarray(self.images[nearest] + (rows - self.places[nearest]) @ self.stretch)


@dataclass(frozen=True)
class Repair:
    center: Measure
    costs: Floats  # by group
    maps: list[GroupMap]
    low: Floats
    high: Floats

    @classmethod
    def of(cls, rows: Floats, groups: Indices, *, ball: bool, **options: Any) -> "Repair":
        """The groups are numbered from 0, and none is empty."""
        inputs = [_distinct(rows[own]) for own in _members(groups)]
        options |= {"method": "free"} | ({} if rows.shape[1] == 1 else {"tol": _POINT_TOL})
        # The warning's estimate is for a tight tol, and its advice is for the solvers' callers.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", SlowSolveWarning)
            result: Any = (
                ball_center(inputs, **options)
                if ball
                else barycenter(inputs, np.bincount(groups), **options)
            )
        center, maps = result.barycenter, []
        shared = None if rows.shape[1] == 1 else _covariance(center)
        for own, plan in zip(inputs, result.plans, strict=True):
            places, images = np.asarray(own.points), (plan.T @ center.points) / plan.sum(0)[:, None]
            if shared is None:  # rounding must not turn two scores' images around
                maps.append(GroupMap(places, np.maximum.accumulate(images), None))
            else:
                maps.append(GroupMap(places, images, _stretch(own, shared)))
        return cls(center, result.costs, maps, rows.min(0), rows.max(0))

    def applied(self, rows: Floats, groups: Indices, amount: float) -> Floats:
        images = np.empty(rows.shape)
        for group_map, own in zip(self.maps, _members(groups), strict=False):
            if len(own):
                images[own] = group_map(rows[own])
        blend = (1 - amount) * rows + amount * images.clip(self.low, self.high)
        return np.asarray(blend.clip(np.minimum(rows, self.low), np.maximum(rows, self.high)))


def group_numbers(
    groups: Any, table: object, count: int, known: list[Label] | None = None
) -> tuple[list[Label], Indices]:
    """The labels, and each row's place among them; among the `known` ones, if there are such."""
    if groups is None:
        raise InputError(
            "groups is needed, with a label per row; in a pipeline, switch on scikit-learn's "
            "enable_metadata_routing and pass groups= to the pipeline"
        )
    order = matching_order(labels_along(groups, 0), labels_along(table, 0), "groups", "X")
    given: Any = (
        np.asarray(groups, object).tolist()
        if hasattr(groups, "shape")
        else as_list(groups, "groups")
    )
    if not isinstance(given, list) or len(given) != count:
        raise InputError(f"groups must have a label for each of the {count} rows")
    if isinstance(given[0], list):
        given = [row[0] if len(row) == 1 else tuple(row) for row in given]
    places: dict[Any, int] = {}
    try:
        numbers = np.array([places.setdefault(label, len(places)) for label in given])
    except TypeError as error:
        raise InputError(f"groups must hold labels, such as strings or numbers ({error})") from None
    firsts = np.unique(numbers, return_index=True)[1].tolist()
    labels = [_label(given[row], row) for row in firsts]
    if known is not None:
        places = {label: k for k, label in enumerate(known)}
        for label, row in zip(labels, firsts, strict=True):
            if label not in places:
                shown = ", ".join(map(repr, known[:8])) + ", ..." * (len(known) > 8)
                raise InputError(
                    f"groups[{row}] is {label!r}, which the fit has not seen; it had {shown}"
                )
        labels, numbers = known, np.array([places[label] for label in labels])[numbers]
    return labels, numbers if order is None else numbers[order]


def _label(value: Any, row: int) -> Label:
    parts = value if isinstance(value, tuple) else (value,)
    if any(str(part) in _MISSING and not isinstance(part, str) for part in parts):
        raise InputError(f"groups[{row}] is {value!r}; every row needs a label")
    label: Label = value.item() if isinstance(value, np.generic) else value
    return label


def _members(groups: Indices) -> list[Indices]:
    return np.split(np.argsort(groups, kind="stable"), np.cumsum(np.bincount(groups))[:-1])


def _distinct(rows: Floats) -> Measure:
    if rows.shape[1] == 1:
        places, counts = np.unique(rows + 0.0, return_counts=True)
    else:
        rows = rows[np.lexsort(rows.T)]  # so that their order does not change the choice
        chosen = np.random.default_rng(0).permutation(len(rows))[:_MOST_ROWS]
        places, counts = np.unique(rows[chosen] + 0.0, axis=0, return_counts=True)
    return Measure(places, normalised(counts.astype(float)))


def _stretch(group: Measure, shared: Floats) -> Floats:
    """Few rows say little about a covariance, so a common part pulls their map toward I."""
    common = np.diag(shared.diagonal()) * 2 * len(shared) / len(group)
    return transport(Gaussian(0, _covariance(group) + common), Gaussian(0, shared + common)).matrix


def _covariance(cloud: Measure) -> Floats:
    return np.asarray(np.cov(np.asarray(cloud.points).T, aweights=cloud.masses, ddof=0), float)
