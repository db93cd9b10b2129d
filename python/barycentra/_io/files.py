"""Reads and writes distributions; the file's extension picks the format."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar, overload

from .._errors import InputError
from .._files import replacing
from .._measures import Density, Measure
from .._results import HubResult, Result, TransportResult
from . import arrays, images, tables
from .formats import ARRAYS, IMAGES, TABLES, VOLUMES, extension

_Key = TypeVar("_Key")


@overload
def read(
    path: str | os.PathLike[str],
    *,
    columns: Sequence[str | int] | None = None,
    mass: str | int | None = None,
    group_by: None = None,
    header: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    invert: bool = False,
    kind: str | None = None,
) -> Measure | Density: ...
@overload
def read(
    path: str | os.PathLike[str],
    *,
    columns: Sequence[str | int] | None = None,
    mass: str | int | None = None,
    group_by: str | int,
    header: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    invert: bool = False,
    kind: str | None = None,
) -> dict[str, Measure]: ...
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
) -> Measure | Density | dict[str, Measure]:
    """Reads an image, a volume, an array or a table.

    Args:
        columns, mass: a table's coordinates and masses, by name in any case or by position from 0.
        group_by: a column of labels; the result is then a `Measure` per label.
        header, decimal, encoding: settle what a table leaves ambiguous.
        invert: an image is dark on light.
        kind: whether a plain array holds "points" or a "density". By default a matrix of up to
            three columns holds points.
    """
    file, suffix = Path(path), extension(path, TABLES + IMAGES + VOLUMES + ARRAYS, "read")
    table: dict[str, Any] = {
        "columns": columns,
        "mass": mass,
        "group_by": group_by,
        "header": header,
        "decimal": decimal,
        "encoding": encoding,
    }
    misplaced = [
        name for name, value in table.items() if value is not None and suffix not in TABLES
    ]
    misplaced += ["invert"] * (invert and suffix not in IMAGES) + ["kind"] * bool(
        kind and suffix not in ARRAYS
    )
    if misplaced:
        raise InputError(f"{file}: {misplaced[0]} does not apply to a {suffix} file")
    file.open("rb").close()  # a missing or unreadable file is an OSError, whatever its format
    try:
        if suffix in TABLES:
            return tables.read_table(file, **table)
        if suffix in IMAGES:
            return images.read_density(file, invert)
        return arrays.read_nifti(file) if suffix in VOLUMES else arrays.read_numpy(file, kind)
    except InputError as error:
        raise InputError(f"{file}{'' if str(error).startswith(',') else ': '}{error}") from None


def write(
    path: str | os.PathLike[str],
    data: Measure | Density | Mapping[_Key, Measure] | Result,
    *,
    invert: bool = False,
) -> None:
    """Writes a distribution, labelled measures or a result; an old file is replaced only by a whole
    one.

    A result goes whole into .npz. Any other format takes its barycenter, or, as a table, its plan
    or its picks. With `invert` an image is dark on light.
    """
    suffix = extension(path, TABLES + IMAGES + VOLUMES + ARRAYS, "write")
    if isinstance(data, Result) and suffix == ".npz":
        return data.save(path)
    content: Any = getattr(data, "barycenter", data)
    with replacing(path) as temporary:
        if suffix in TABLES and isinstance(
            content, Measure | Density | Mapping | TransportResult | HubResult
        ):
            tables.write_table(temporary, content, "\t" if suffix == ".tsv" else ",")
        elif suffix in ARRAYS and isinstance(content, Measure | Density):
            arrays.write_numpy(temporary, content, suffix)
        elif suffix in VOLUMES and isinstance(content, Density):
            arrays.write_nifti(temporary, content)
        elif suffix in IMAGES and isinstance(content, Density):
            images.write_density(temporary, content, suffix, invert)
        else:
            raise InputError(
                f"{os.fspath(path)}: a {type(content).__name__} cannot be written as "
                f"{suffix}; use .npz or .csv"
            )
