"""NumPy files, never with pickle."""

from pathlib import Path
from typing import IO, Any

import numpy as np

from .._data.checks import as_choice, as_number, is_single
from .._data.file_layout import Frame
from .._data.measures import Density, Measure, restored
from .._results import load
from .._runtime.errors import InputError
from .._runtime.files import DAMAGE
from .formats import require_cells
from .meshes import mesh_of
from .reading import Reading, Request

_NAMES = ("columns", "labels", "dims")
_AXES = ("coordinates0", "coordinates1", "coordinates2")


def _array_in(file: IO[bytes], may_be_text: bool = False) -> Any:
    version = np.lib.format.read_magic(file)
    reader = (
        np.lib.format.read_array_header_1_0
        if version == (1, 0)
        else np.lib.format.read_array_header_2_0
    )
    shape, _, dtype = reader(file)
    if dtype.kind not in "biuf" + "UM" * may_be_text:
        raise InputError(f"it holds {dtype} values, not real numbers")
    require_cells((*shape, max(dtype.itemsize // 8, 1)) if may_be_text else shape)
    file.seek(0)
    return np.lib.format.read_array(file, allow_pickle=False)


def _arrays_in(path: Path) -> dict[str, Any]:
    import zipfile

    try:
        if not zipfile.is_zipfile(path):
            with path.open("rb") as file:
                return {"array": _array_in(file)}
        with zipfile.ZipFile(path) as archive:
            if "manifest.npy" in archive.namelist():
                return {"manifest": None}
            return {
                name.removesuffix(".npy"): _array_in(
                    archive.open(name), name.removesuffix(".npy") in _NAMES
                )
                for name in archive.namelist()
            }
    except InputError:
        raise
    except DAMAGE as error:
        raise InputError(f"not a readable NumPy file ({error})") from None


def read_numpy(path: Path, request: Request) -> list[Reading]:
    return [Reading(_content(path, request))]


def _content(path: Path, request: Request) -> Measure | Density:
    def masses(name: str) -> Any:
        values = request.masses(
            found[name].astype(np.float64), lambda index: f"{name}{list(index)}"
        )
        return values.astype(np.float32) if is_single(found[name]) else values

    if (kind := request.kind) is not None:
        as_choice(kind, "kind", ("points", "density"))
    found = _arrays_in(path)
    if "manifest" in found:
        center = getattr(load(path), "barycenter", None)
        if not isinstance(center, Measure | Density):
            raise InputError("this saved result has no barycenter")
        return center
    if {"points", "masses"} & found.keys() and found.keys() <= {
        "points",
        "masses",
        "columns",
        "labels",
        "faces",
    }:
        cloud = mesh_of(
            found.get("points"), found.get("faces"), masses("masses") if "masses" in found else None
        )
        counts = {"columns": np.shape(found.get("points", ()))[1:] or (1,), "labels": (len(cloud),)}
        return restored(Measure, vars(cloud) | _fitting(found, counts))
    if "values" in found and found.keys() <= {
        "values",
        "spacing",
        "origin",
        "dims",
        "unit",
        "mask",
        *_AXES,
    }:
        axes = [found[name] for name in _AXES if name in found]
        grid = Density(
            masses("values"), found.get("spacing"), found.get("origin"), coordinates=axes or None
        )
        more = _fitting(found, {"dims": (len(grid.shape),), "unit": (), "mask": grid.shape})
        if "mask" in more:
            more["mask"] = (more["mask"] != 0) | (grid.values > 0)
        if "dims" in more:
            more["dims"] = tuple(map(str, more["dims"]))
        if "unit" in more:
            more["frame"] = Frame(as_number(more.pop("unit").item(), "unit"))
        return restored(Density, vars(grid) | more) if more else grid
    if len(found) != 1:
        raise InputError(
            f"it holds {sorted(found)}; expected one array, points and masses, or "
            f"values, spacing and origin"
        )
    [(name, array)] = found.items()
    is_cloud = kind == "points" if kind else array.ndim == 2 and array.shape[1] <= 3
    return Measure(array) if is_cloud else Density(masses(name))


def _fitting(found: dict[str, Any], shapes: dict[str, tuple[int, ...]]) -> dict[str, Any]:
    """Those of these optional arrays that the file has."""
    for name, shape in shapes.items():
        if name in found and found[name].shape != shape:
            raise InputError(f"{name} has shape {found[name].shape}, and should have {shape}")
    return {name: found[name] for name in shapes if name in found}


def write_numpy(path: Path, content: Measure | Density, suffix: str) -> None:
    with path.open("wb") as file:
        if suffix == ".npz":
            kept = {k: v for k, v in vars(content).items() if k[0] != "_" and k != "metadata"}
            if isinstance(content, Density) and content._places:
                kept |= dict(
                    zip(_AXES, content.coordinates, strict=False), spacing=None, origin=None
                )
            if isinstance(content, Density):
                kept |= {
                    "labels": None,
                    "frame": None,
                    "unit": content.frame and content.frame.unit,
                }
            np.savez(file, **{name: value for name, value in kept.items() if value is not None})
        elif isinstance(content, Density):
            np.save(file, content.values)
        else:
            raise InputError("a .npy file cannot hold both points and masses; use .npz or .csv")
