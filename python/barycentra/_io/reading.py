"""What a reader is asked, and what it answers."""

import numbers
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, fields
from typing import Literal

from .._data.checks import cleaned_masses
from .._data.labels import folded
from .._data.measures import Distribution
from .._math.arrays import Floats
from .._runtime.errors import InputError
from .formats import ARRAYS, FIELDS, FREESURFER, GIFTI, IMAGES, TABLES, TIFFS, VIDEOS, VOLUMES

_APPLIES_TO = {
    **dict.fromkeys(("columns", "mass", "header", "decimal", "encoding"), (*TABLES, ".xyz")),
    "group_by": TABLES,
    **dict.fromkeys(("invert", "channel"), IMAGES + VIDEOS),
    "time": TIFFS + VOLUMES + FIELDS + GIFTI + VIDEOS,
    "kind": ARRAYS + TABLES,
    "directed": TABLES,
    **dict.fromkeys(("variable", "member", "per"), FIELDS),
    **dict.fromkeys(
        ("negative", "missing"),
        (*TABLES, *IMAGES, *VOLUMES, *ARRAYS, *FIELDS, *GIFTI, *FREESURFER, ".xyz", ".ply"),
    ),
}


@dataclass(frozen=True)
class Request:
    """The keywords of `read`."""

    columns: Sequence[str | int] | None = None
    mass: str | int | Literal[False] | None = None
    group_by: str | int | None = None
    header: bool | None = None
    decimal: str | None = None
    encoding: str | None = None
    invert: bool = False
    kind: str | None = None
    channel: str | int | None = None
    time: str | int | None = None
    negative: str = "refuse"
    missing: str = "refuse"
    variable: str | None = None
    member: str | int | None = None
    per: str | None = None
    directed: bool = False

    def given(self) -> list[str]:
        return [
            f.name
            for f in fields(self)
            if (value := getattr(self, f.name)) is not None
            and (f.default is None or value != f.default)
        ]

    def masses(self, values: Floats, place: Callable[[tuple[int, ...]], str]) -> Floats:
        return cleaned_masses(values, self.negative, self.missing, place)


def options_for(suffix: str) -> list[str]:
    return [name for name, suffixes in _APPLIES_TO.items() if suffix in suffixes]


@dataclass(frozen=True)
class Reading:
    """One input. `label` tells it from the file's others; `how` says what was taken for what."""

    content: Distribution
    how: dict[str, object] = field(default_factory=dict)
    label: str | None = None


def position(wanted: object, option: str, count: int, names: Sequence[str] = ()) -> int:
    """Along an axis of channels, members or time points, by number from 0 or by name."""
    if wanted is None and count == 1:
        return 0
    if isinstance(wanted, str) and folded(wanted) in (known := [folded(name) for name in names]):
        return known.index(folded(wanted))
    is_number = isinstance(wanted, numbers.Integral | str) and str(wanted).isdecimal()
    if is_number and int(str(wanted)) < count:
        return int(str(wanted))
    what = "time point" if option == "time" else option
    problem = (
        f"{option} is {wanted!r}, but " * (wanted is not None)
        + f"it has {count} {what}{'s' * (count > 1)}"
    )
    listed = f" ({', '.join(map(repr, names))})" if any(names) else ""
    every = ', or take them "all"' * (option != "channel")
    raise InputError(
        f"{problem}{listed}; choose one from 0 to {count - 1} with {option} (--{option}){every}"
    )


def time_points(request: Request, count: int) -> Sequence[int]:
    return range(count) if request.time == "all" else [position(request.time, "time", count)]


def at_time(content: Distribution, how: dict[str, object], request: Request, time: int) -> Reading:
    if request.time is None:
        return Reading(content, how)
    return Reading(content, how | {"time": time}, f"t={time}" if request.time == "all" else None)
