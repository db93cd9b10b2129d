"""Reads and writes distributions; the file's extension picks the format."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, Literal, TypedDict, TypeVar, cast, overload

import numpy as np

from .._data.checks import as_choice
from .._data.measures import Density, Distribution, Measure, masses_of, restored
from .._results import (
    HubResult,
    Result,
    SupervisedBarycenterResult,
    TransportResult,
    UnbalancedBarycenterResult,
)
from .._runtime.errors import InputError
from .._runtime.files import replacing
from .._solvers.solver import Unpack
from . import arrays, images, meshes, tables, volumes, written_tables
from .formats import ARRAYS, FORMATS, IMAGES, MESHES, TABLES, VOLUMES, extension
from .reading import Reading, Request, options_for

_Key = TypeVar("_Key")
_READERS = {
    **dict.fromkeys(MESHES, meshes.read_mesh),
    **dict.fromkeys((*TABLES, ".xyz"), tables.read_table),
    **dict.fromkeys(IMAGES, images.read_image),
    **dict.fromkeys(VOLUMES, volumes.read_volume),
    **dict.fromkeys(ARRAYS, arrays.read_numpy),
}


class _Keywords(TypedDict, total=False):
    columns: Sequence[str | int] | None
    mass: str | int | None
    header: bool | None
    decimal: str | None
    encoding: str | None
    invert: bool
    kind: str | None
    channel: str | int | None
    negative: str
    missing: str
    empty: bool


@overload
def read(
    path: str | os.PathLike[str],
    *,
    group_by: None = None,
    time: int | None = None,
    **keywords: Unpack[_Keywords],
) -> Measure | Density: ...
@overload
def read(
    path: str | os.PathLike[str], *, group_by: str | int, **keywords: Unpack[_Keywords]
) -> dict[str, Measure]: ...
@overload
def read(
    path: str | os.PathLike[str], *, time: Literal["all"], **keywords: Unpack[_Keywords]
) -> list[Density]: ...
def read(
    path: str | os.PathLike[str],
    *,
    columns: Sequence[str | int] | None = None,
    mass: str | int | None = None,
    group_by: str | int | None = None,
    header: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    invert: bool = False,
    kind: str | None = None,
    channel: str | int | None = None,
    time: int | Literal["all"] | None = None,
    negative: str = "refuse",
    missing: str = "refuse",
    empty: bool = False,
) -> Any:
    """Reads an image, a volume, an array, a table or a mesh.

    Args:
        columns, mass: a table's coordinates and masses, by name in any case or by position from 0.
            With `mass=False` all rows weigh the same.
        group_by: a column of labels; the result is then a `Measure` per label.
        header, decimal, encoding: settle what a table leaves ambiguous.
        invert: an image is dark on light.
        kind: whether a plain array holds "points" or a "density". By default a matrix of up to
            three columns holds points.
        channel: one of an image's, by name or by number from 0.
        time: one time point of a stack, from 0; with "all" the result is a list of them.
        negative: "refuse" such masses, "clip" them to 0, or take their "absolute" values.
        missing: "refuse" masses that are NaN or absent, or take them as "zero".
        empty: admit inputs whose masses are all zero, which only the unbalanced solvers take.
    """
    request = Request(
        columns,
        mass,
        group_by,
        header,
        decimal,
        encoding,
        invert,
        kind,
        channel,
        time,
        negative,
        missing,
    )
    found = readings(Path(path), request, empty=empty)
    if group_by is not None:
        return {reading.label: reading.content for reading in found}
    return [reading.content for reading in found] if time == "all" else found[0].content


def _require_mass(reading: Reading, request: Request, suffix: str) -> None:
    if masses_of(reading.content).any():
        return
    problem = "the masses are all zero"
    if suffix in IMAGES:
        which = "" if reading.label is None else f" at {reading.label}"
        remedy = "without" if request.invert else "with"
        problem = f"the image{which} is empty; try {remedy} invert (--invert)"
    elif reading.label is not None:
        problem = f"the masses of group {reading.label!r} are all zero"
    raise InputError(f"{problem}; empty=True (--relaxation) admits that for unbalanced problems")


def readings(file: Path, request: Request, *, empty: bool = False) -> list[Reading]:
    suffix = extension(file, FORMATS, "read")
    as_choice(request.negative, "negative", ("refuse", "clip", "absolute"))
    as_choice(request.missing, "missing", ("refuse", "zero"))
    if misplaced := [name for name in request.given() if name not in options_for(suffix)]:
        raise InputError(f"{file}: {misplaced[0]} does not apply to a {suffix} file")
    file.open("rb").close()  # a missing or unreadable file is an OSError, whatever its format
    try:
        found = _READERS[suffix](file, request)
        for reading in () if empty else found:
            _require_mass(reading, request, suffix)
        return found
    except InputError as error:
        raise InputError(f"{file}{'' if str(error).startswith(',') else ': '}{error}") from None
    except MemoryError as error:
        reason = str(error) or "the memory ran out"
    raise MemoryError(f"{file} ({file.stat().st_size / 1e6:.3g} MB): {reason}")


def _in_units(data: object) -> Distribution:
    """An average with the mean total of its inputs, weighted as they were in a barycenter."""
    center, totals = getattr(data, "barycenter", None), getattr(data, "totals", None)
    if isinstance(data, SupervisedBarycenterResult | UnbalancedBarycenterResult):
        return cast(Distribution, data.barycenter)
    if center is None or totals is None:
        raise InputError("keep_total needs a barycenter or a center that knows its inputs' totals")
    total = np.average(
        totals, weights=None if hasattr(data, "group_costs") else vars(data)["weights"]
    )
    if isinstance(center, Density):
        return center.holding(total * center.values)
    return restored(Measure, vars(center), masses=total * center.masses)


def write(
    path: str | os.PathLike[str],
    data: Measure | Density | Mapping[_Key, Measure] | Result,
    *,
    invert: bool = False,
    keep_total: bool = False,
) -> None:
    """Writes a distribution, labelled measures or a result; an old file is replaced only by a whole
    one.

    A result goes whole into .npz. Any other format takes its barycenter, or, as a table, its plan
    or its picks.

    Args:
        invert: an image is dark on light.
        keep_total: an average is written in its inputs' units, with their mean total and not 1;
            also .npz then takes the average alone.
    """
    suffix = extension(path, FORMATS, "write")
    if isinstance(data, Result) and suffix == ".npz" and not keep_total:
        return data.save(path)
    content: Any = _in_units(data) if keep_total else getattr(data, "barycenter", data)
    with replacing(path) as temporary:
        if suffix in TABLES and isinstance(
            content, Measure | Density | Mapping | TransportResult | HubResult
        ):
            written_tables.write_table(temporary, content, "\t" if suffix == ".tsv" else ",")
        elif suffix in ARRAYS and isinstance(content, Measure | Density):
            arrays.write_numpy(temporary, content, suffix)
        elif suffix in VOLUMES and isinstance(content, Density):
            volumes.write_volume(temporary, content, suffix)
        elif suffix in IMAGES and isinstance(content, Density):
            images.write_image(temporary, content, suffix, invert, keep_total)
        elif suffix in MESHES and isinstance(content, Measure):
            meshes.write_mesh(temporary, content, suffix)
        else:
            raise InputError(
                f"{os.fspath(path)}: a {type(content).__name__} cannot be written as {suffix}; use "
                ".npz or .csv"
            )
