"""Distributions: weighted points and values on a regular grid."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import (
    Floats,
    as_floats,
    as_list,
    as_masses,
    as_points,
    frozen,
    reject,
    require_finite,
    require_masses,
)
from ._errors import InputError


@dataclass(frozen=True, eq=False, init=False, repr=False)
class Measure:
    """Masses on points.

    Args:
        points: shape (n, d), or (n,) on a line; kept as (n, d). None if only a cost matrix says
            where the masses are.
        masses: n non-negative numbers; by default uniform, of total 1.

    Both are copied and read-only.
    """

    points: Floats | None
    masses: Floats

    def __init__(self, points: ArrayLike | None, masses: ArrayLike | None = None) -> None:
        located = None if points is None else frozen(as_points(points, "points"))
        if masses is None:
            if located is None:
                raise InputError("a Measure needs points or masses")
            masses = np.full(len(located), 1 / len(located))
        weighed = frozen(as_masses(masses, "masses"))
        if located is not None and len(located) != len(weighed):
            raise InputError(f"masses has {len(weighed)} entries for {len(located)} points")
        object.__setattr__(self, "points", located)
        object.__setattr__(self, "masses", weighed)

    def __len__(self) -> int:
        return len(self.masses)

    def __reduce__(self) -> tuple[object, ...]:
        return restored, (Measure, vars(self))

    def __repr__(self) -> str:
        where = "" if self.points is None else f" in {self.points.shape[1]}D"
        return f"Measure({len(self)} atoms{where}, total {self.masses.sum():.6g})"


@dataclass(frozen=True, eq=False, init=False, repr=False)
class Density:
    """Masses on a regular grid of 1, 2 or 3 axes.

    Args:
        values: each cell's non-negative mass; copied and read-only.
        spacing, origin: a number, or one per axis. Cell i sits at origin + i * spacing.
    """

    values: Floats
    spacing: tuple[float, ...]
    origin: tuple[float, ...]

    def __init__(
        self, values: ArrayLike, spacing: ArrayLike = 1.0, origin: ArrayLike = 0.0
    ) -> None:
        grid = as_floats(values, "values")
        if not 1 <= grid.ndim <= 3:
            raise InputError(f"values must have 1, 2 or 3 axes, not shape {grid.shape}")
        require_masses(grid, "values")
        object.__setattr__(self, "values", frozen(grid))
        object.__setattr__(self, "spacing", as_spacing(spacing, grid.ndim))
        object.__setattr__(self, "origin", per_axis(origin, "origin", grid.ndim))

    @property
    def shape(self) -> tuple[int, ...]:
        return self.values.shape

    def to_measure(self) -> Measure:
        """One atom per cell, empty ones included, in C order."""
        cells = np.indices(self.shape).reshape(len(self.shape), -1).T
        return Measure(self.origin + cells * self.spacing, self.values.ravel())

    def __reduce__(self) -> tuple[object, ...]:
        return restored, (Density, vars(self))

    def __repr__(self) -> str:
        return f"Density(shape={self.shape}, spacing={self.spacing}, origin={self.origin})"


Distribution: TypeAlias = Measure | Density
Input: TypeAlias = Distribution | ArrayLike  # a bare array where its kind leaves no doubt
Inputs: TypeAlias = Iterable[Input] | ArrayLike
_Kind = TypeVar("_Kind", Measure, Density)


def restored(kind: type[_Kind], fields: Mapping[str, object]) -> _Kind:
    """A Measure or Density from fields that were checked before; its mass may be all zero."""
    instance = object.__new__(kind)
    for name in kind.__annotations__:
        value = fields[name]
        object.__setattr__(
            instance, name, frozen(value) if isinstance(value, np.ndarray) else value
        )
    return instance


def per_axis(value: ArrayLike, name: str, axes: int) -> tuple[float, ...]:
    numbers = as_floats(value, name)
    if numbers.shape not in ((), (axes,)):
        raise InputError(f"{name} must be a number or {axes} numbers, not of shape {numbers.shape}")
    require_finite(numbers, name)
    return tuple(np.broadcast_to(numbers, axes).tolist())


def as_spacing(value: ArrayLike, axes: int) -> tuple[float, ...]:
    spacing = per_axis(value, "spacing", axes)
    reject(np.less_equal(spacing, 0), np.array(spacing), "spacing", "it must be positive")
    return spacing


def same_grid(first: Density, second: Density) -> bool:
    """Whether the cells coincide, up to the rounding of a float32 file header."""
    return (
        first.shape == second.shape
        and np.allclose(first.spacing, second.spacing, rtol=1e-6, atol=0)
        and np.allclose(first.origin, second.origin, rtol=0, atol=1e-4 * min(first.spacing))
    )


def as_measure(value: object, name: str, bare: str | None) -> Measure:
    """`bare` says what a plain array stands for here: "masses", "points" or nothing."""
    if isinstance(value, Measure):
        if not value.masses.any():  # a supervised barycenter to which nothing could move
            raise InputError(f"{name} is all zero; it needs a positive total")
        return value
    if isinstance(value, Density):
        return value.to_measure()
    if bare == "masses":
        return Measure(None, as_masses(value, name))
    if bare == "points":
        return Measure(as_points(value, name))
    raise InputError(
        f"{name} is a {type(value).__name__}, which could be points, masses or an image; wrap it "
        "in Measure(points, masses) or Density(values), or pass mass vectors with a cost matrix"
    )


def as_inputs(inputs: object, name: str = "inputs") -> list[object]:
    if isinstance(inputs, Measure | Density):
        raise InputError(f"{name} must be a list of distributions, not one {type(inputs).__name__}")
    return as_list(inputs, name)


def as_clouds(inputs: object) -> list[Measure]:
    return [as_measure(item, f"inputs[{t}]", "points") for t, item in enumerate(as_inputs(inputs))]


def located(measures: dict[str, Measure]) -> list[Floats]:
    """The points of named measures, which must all have them, in one dimension."""
    clouds: list[Floats] = []
    for name, measure in measures.items():
        if measure.points is None:
            raise InputError(f"{name} has no points, so cost must be a matrix")
        if clouds and measure.points.shape[1] != clouds[0].shape[1]:
            raise InputError(
                f"{name} is in {measure.points.shape[1]} dimensions and "
                f"{next(iter(measures))} in {clouds[0].shape[1]}"
            )
        clouds.append(measure.points)
    return clouds


def named(measures: list[Measure], name: str = "inputs") -> dict[str, Measure]:
    return {f"{name}[{index}]": measure for index, measure in enumerate(measures)}


def shared_points(measures: list[Measure]) -> Floats | None:
    """The points that every measure has, in the same order, if there are such."""
    first = measures[0].points
    if first is None or any(m.points is None for m in measures):
        return None
    return first if all(np.array_equal(first, m.points) for m in measures[1:]) else None  # type: ignore[arg-type]


def earlier_answer(warm_start: object) -> Measure:
    answer = getattr(warm_start, "barycenter", None)
    if not isinstance(answer, Measure | Density):
        raise InputError(
            f"warm_start must be a result with a barycenter, not {type(warm_start).__name__}"
        )
    return answer.to_measure() if isinstance(answer, Density) else answer


def densities_among(items: Sequence[object]) -> list[Density]:
    """The items if all of them are densities, else none."""
    densities = [item for item in items if isinstance(item, Density)]
    return densities if len(densities) == len(items) else []
