"""NumPy files, never with pickle."""

from pathlib import Path
from typing import IO, Any

import numpy as np

from .._arrays import Floats, as_choice
from .._errors import InputError
from .._files import DAMAGE
from .._measures import Density, Measure
from .formats import require_cells
from .reading import Reading, Request
from .saved import load


def _array_in(file: IO[bytes]) -> Any:
    version = np.lib.format.read_magic(file)
    reader = (
        np.lib.format.read_array_header_1_0
        if version == (1, 0)
        else np.lib.format.read_array_header_2_0
    )
    shape, _, dtype = reader(file)
    if dtype.kind not in "biuf":
        raise InputError(f"it holds {dtype} values, not real numbers")
    require_cells(shape)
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
                name.removesuffix(".npy"): _array_in(archive.open(name))
                for name in archive.namelist()
            }
    except InputError:
        raise
    except DAMAGE as error:
        raise InputError(f"not a readable NumPy file ({error})") from None


def read_numpy(path: Path, request: Request) -> list[Reading]:
    return [Reading(_content(path, request))]


def _content(path: Path, request: Request) -> Measure | Density:
    def masses(name: str) -> Floats:
        return request.masses(found[name].astype(np.float64), lambda index: f"{name}{list(index)}")

    if (kind := request.kind) is not None:
        as_choice(kind, "kind", ("points", "density"))
    found = _arrays_in(path)
    if "manifest" in found:
        center = getattr(load(path), "barycenter", None)
        if not isinstance(center, Measure | Density):
            raise InputError("this saved result has no barycenter")
        return center
    if found and found.keys() <= {"points", "masses"}:
        return Measure(found.get("points"), masses("masses") if "masses" in found else None)
    if "values" in found and found.keys() <= {"values", "spacing", "origin"}:
        return Density(masses("values"), found.get("spacing"), found.get("origin"))
    if len(found) != 1:
        raise InputError(
            f"it holds {sorted(found)}; expected one array, points and masses, or "
            f"values, spacing and origin"
        )
    [(name, array)] = found.items()
    is_cloud = kind == "points" if kind else array.ndim == 2 and array.shape[1] <= 3
    return Measure(array) if is_cloud else Density(masses(name))


def write_numpy(path: Path, content: Measure | Density, suffix: str) -> None:
    with path.open("wb") as file:
        if suffix == ".npz":
            names = ("points", "masses", "values", "spacing", "origin")
            np.savez(file, **{k: v for k in names if (v := getattr(content, k, None)) is not None})
        elif isinstance(content, Density):
            np.save(file, content.values)
        else:
            raise InputError("a .npy file cannot hold both points and masses; use .npz or .csv")
