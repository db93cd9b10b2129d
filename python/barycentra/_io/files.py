"""Reads and writes distributions; the file's extension picks the format."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, Literal, TypedDict, TypeVar, cast, overload

import numpy as np

from .._costs.graph_cost import GraphCost
from .._data.checks import as_choice
from .._data.inputs import densities_among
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
from . import (
    arrays,
    images,
    meshes,
    netcdf,
    networks,
    surfaces,
    tables,
    videos,
    volumes,
    written_tables,
)
from .formats import (
    ARRAYS,
    FIELDS,
    FORMATS,
    FREESURFER,
    GIFTI,
    IMAGES,
    MESHES,
    TABLES,
    TIFFS,
    VIDEOS,
    VOLUMES,
    extension,
)
from .reading import Reading, Request, options_for

_Key = TypeVar("_Key")
_IN_UNITS = (SupervisedBarycenterResult, UnbalancedBarycenterResult)  # others have total 1
_READERS = {
    **dict.fromkeys(MESHES, meshes.read_mesh),
    **dict.fromkeys((*TABLES, ".xyz"), tables.read_table),
    **dict.fromkeys(IMAGES + VIDEOS, images.read_image),
    **dict.fromkeys(VOLUMES, volumes.read_volume),
    **dict.fromkeys(ARRAYS, arrays.read_numpy),
    **dict.fromkeys(FIELDS, netcdf.read_netcdf),
    **dict.fromkeys(GIFTI, surfaces.read_gifti),
    **dict.fromkeys(FREESURFER, surfaces.read_freesurfer),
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
    variable: str | None
    per: str | None


@overload
def read(  # type: ignore[overload-overlap]
    path: str | os.PathLike[str],
    *,
    kind: Literal["edges"],
    directed: bool = False,
    columns: Sequence[str | int] | None = None,
    header: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> GraphCost: ...
@overload
def read(
    path: str | os.PathLike[str],
    *,
    group_by: None = None,
    time: int | None = None,
    member: int | None = None,
    **keywords: Unpack[_Keywords],
) -> Measure | Density: ...
@overload
def read(
    path: str | os.PathLike[str], *, group_by: str | int, **keywords: Unpack[_Keywords]
) -> dict[str, Measure]: ...
@overload
def read(
    path: str | os.PathLike[str],
    *,
    time: Literal["all"],
    member: int | Literal["all"] | None = None,
    **keywords: Unpack[_Keywords],
) -> list[Density]: ...
@overload
def read(
    path: str | os.PathLike[str],
    *,
    member: Literal["all"],
    time: int | None = None,
    **keywords: Unpack[_Keywords],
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
    variable: str | None = None,
    member: int | Literal["all"] | None = None,
    per: str | None = None,
    directed: bool = False,
) -> Any:
    r"""Read a distribution from a file, whose extension gives the format.

    Images, videos, volumes and netCDF fields become `Density` objects. Tables, meshes
    and maps on a surface become `Measure` objects. Most formats need the extra `[all]`.

    Parameters
    ----------
    path : str or path
        A PNG, JPEG, TIFF, NIfTI, MGH, netCDF, NumPy, CSV, TSV, OBJ, PLY, XYZ, GIFTI or
        FreeSurfer file, or a video.
    columns : sequence of str or int, optional
        A table's coordinates, by name in any case or by position from 0. For a table of
        edges, their two ends and their length; for one of nodes, the nodes.
    mass : str, int or False, optional
        A table's column of masses. By default it is found by its name, such as "mass"
        or "count". With False, all rows weigh the same.
    group_by : str or int, optional
        A table's column of labels, by which it is split into several distributions.
    header : bool, optional
        Whether a table's first row holds names, where that is ambiguous.
    decimal : str, optional
        A table's decimal mark, where that is ambiguous.
    encoding : str, optional
        A table's encoding, if it is not UTF-8, UTF-16 or Windows-1252.
    invert : bool, default False
        Whether an image is dark on light, so that ink is mass.
    kind : {"points", "density", "edges", "nodes"}, optional
        What a plain array holds: points, as by default for a matrix of up to three
        columns, or a density. A table may hold a graph's edges, or masses on its nodes.
    channel : str or int, optional
        One of an image's channels, by name or by number from 0.
    time : int or "all", optional
        One time point or frame, by number from 0, or all of them.
    negative : {"refuse", "clip", "absolute"}, default "refuse"
        Whether a negative mass is an error, counts as 0, or loses its sign.
    missing : {"refuse", "zero", "exclude"}, default "refuse"
        Whether a mass that is NaN or absent is an error, or counts as 0. Such cells of
        a field may also be excluded from any average.
    empty : bool, default False
        Admits inputs whose masses are all zero, which only the unbalanced solvers take.
    variable : str, optional
        A netCDF file's field; by default its only one.
    member : int or "all", optional
        One member of a field's ensemble, or all of them. If the field has no time axis,
        `time` does the same.
    per : {"cell", "area"}, optional
        Whether a field's values are per cell, as by default, or per area.
    directed : bool, default False
        Whether each edge leads only from its first end to its second.

    Returns
    -------
    Measure, Density, GraphCost, dict or list
        One distribution, or a `GraphCost` for edges. With `group_by` it is a dict of
        them by label, and with "all" a list.

    Raises
    ------
    InputError
        If the file is malformed, or could be read in two ways. The message says where,
        and what settles it.

    See Also
    --------
    write : The other direction.
    load : Reads a whole saved result.

    Examples
    --------
    >>> import barycentra as bc
    >>> from pathlib import Path
    >>> _ = Path("trees.csv").write_text("wood,x,y\nold,0,0\nold,1,2\nnew,5,5\n")
    >>> bc.read("trees.csv", group_by="wood")["old"].points.tolist()
    [[0.0, 0.0], [1.0, 2.0]]
    """
    request = Request(
        [columns] if isinstance(columns, str) else columns,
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
        variable,
        member,
        per,
        directed,
    )
    if kind == "edges":
        return read_graph(Path(path), request)
    found = readings(Path(path), request, empty=empty)
    if group_by is not None:
        return {reading.label: reading.content for reading in found}
    return [reading.content for reading in found] if "all" in (time, member) else found[0].content


def _require_mass(reading: Reading, request: Request, suffix: str) -> None:
    if masses_of(reading.content).any():
        return
    problem = "the masses are all zero"
    if suffix in IMAGES + VIDEOS:
        which = "" if reading.label is None else f" at {reading.label}"
        remedy = "without" if request.invert else "with"
        problem = f"the image{which} is empty; try {remedy} invert (--invert)"
    elif reading.label is not None:
        problem = f"the masses of group {reading.label!r} are all zero"
    raise InputError(f"{problem}; empty=True (--relaxation) allows that for unbalanced problems")


@contextlib.contextmanager
def _opened(file: Path, request: Request, known: Sequence[str]) -> Iterator[str]:
    """Gives the file's extension, and puts its name before any complaint."""
    file.open("rb").close()  # a missing or unreadable file is an OSError, whatever its name
    suffix = extension(file, known, "read")
    as_choice(request.negative, "negative", ("refuse", "clip", "absolute"))
    as_choice(request.missing, "missing", ("refuse", "zero", *["exclude"] * (suffix in FIELDS)))
    applies = set(options_for(suffix)) - (
        {"mass", "group_by"} if request.kind == "edges" else {"directed"}
    )
    if misplaced := [name for name in request.given() if name not in applies]:
        raise InputError(f"{file}: {misplaced[0]} does not apply to a {suffix} file")
    try:
        yield suffix
    except InputError as error:
        raise InputError(f"{file}{'' if str(error).startswith(',') else ': '}{error}") from None
    except MemoryError as error:
        reason = str(error) or "the memory ran out"
        raise MemoryError(f"{file} ({file.stat().st_size / 1e6:.3g} MB): {reason}") from None


def read_graph(file: Path, request: Request) -> GraphCost:
    with _opened(file, request, TABLES):
        return networks.read_edges(file, request)


def readings(file: Path, request: Request, *, empty: bool = False) -> list[Reading]:
    with _opened(file, request, FORMATS) as suffix:
        if suffix in TABLES and request.kind is not None:
            as_choice(request.kind, "kind", ("nodes", "edges"))
            found = networks.read_nodes(file, request)
        else:
            found = _READERS[suffix](file, request)
        for reading in () if empty else found:
            _require_mass(reading, request, suffix)
        return found


def _in_units(data: object) -> Distribution:
    """An average with the mean total of its inputs, weighted as they were in a barycenter."""
    center, totals = getattr(data, "barycenter", None), getattr(data, "totals", None)
    if isinstance(data, _IN_UNITS):
        return cast(Distribution, data.barycenter)
    if center is None or totals is None:
        raise InputError(
            "keep_total needs the result of a barycenter or a ball center, with its inputs' totals"
        )
    total = np.average(
        totals, weights=None if hasattr(data, "group_costs") else vars(data)["weights"]
    )
    if isinstance(center, Density):
        return center.holding(total * center.values)
    return restored(Measure, vars(center), masses=total * center.masses)


def write(
    path: str | os.PathLike[str],
    data: Measure | Density | Mapping[_Key, Measure] | Sequence[Density] | GraphCost | Result,
    *,
    invert: bool = False,
    keep_total: bool = False,
) -> None:
    """Write a distribution or a result to a file, whose extension gives the format.

    The file is written atomically, so a failure leaves an old one as it was. An average
    of inputs from `bc.read` keeps their layout, such as a volume's orientation or a
    field's coordinates.

    Parameters
    ----------
    path : str or path
        A file in any format that `bc.read` takes.
    data : Measure, Density, dict, list, GraphCost or Result
        A distribution, a dict of measures by label, a video's frames, or a graph. A
        result goes whole into an .npz file. Any other format takes its barycenter, or,
        as a table, its plan or its picks.
    invert : bool, default False
        Writes an image dark on light.
    keep_total : bool, default False
        Writes an average in its inputs' units, with their mean total in place of 1. An
        .npz file then takes the average alone.

    Raises
    ------
    InputError
        If the format cannot hold that kind of data.

    Examples
    --------
    >>> import barycentra as bc
    >>> from pathlib import Path
    >>> bc.write("mean.csv", bc.barycenter([bc.Measure([0]), bc.Measure([4])]))
    >>> print(Path("mean.csv").read_text().strip())
    x,mass
    2.0,1.0
    """
    suffix = extension(path, FORMATS, "write")
    if isinstance(data, Result) and suffix == ".npz" and not keep_total:
        return data.save(path)
    content: Any = _in_units(data) if keep_total else getattr(data, "barycenter", data)
    if isinstance(content, Density) and content._places and suffix in VOLUMES + TIFFS:
        raise InputError(
            f"{os.fspath(path)}: a {suffix} file needs evenly spaced cells; use .npz or .nc"
        )
    with replacing(path) as temporary:
        if suffix in TABLES and isinstance(
            content, Measure | Density | Mapping | TransportResult | HubResult | GraphCost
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
        elif suffix in FIELDS and isinstance(content, Measure | Density):
            netcdf.write_netcdf(
                temporary, content, keep_total or content is data or isinstance(data, _IN_UNITS)
            )
        elif suffix in GIFTI + FREESURFER and isinstance(content, Measure):
            (surfaces.write_gifti if suffix in GIFTI else surfaces.write_freesurfer)(
                temporary, content, suffix
            )
        elif suffix in VIDEOS and (
            frames := densities_among(content if isinstance(content, Sequence) else [content])
        ):
            videos.write_frames(temporary, frames, suffix, invert)
        else:
            raise InputError(
                f"{os.fspath(path)}: a {type(content).__name__} cannot be written as {suffix}; use "
                ".npz or .csv"
            )
