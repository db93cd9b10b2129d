"""NumPy files, never with pickle, and NIfTI volumes."""

from pathlib import Path
from typing import IO, Any

import numpy as np

from .._arrays import as_choice
from .._errors import InputError
from .._files import DAMAGE
from .._measures import Density, Measure
from .formats import optional, require_cells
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


def read_numpy(path: Path, kind: str | None) -> Measure | Density:
    if kind is not None:
        as_choice(kind, "kind", ("points", "density"))
    found = _arrays_in(path)
    if "manifest" in found:
        center = getattr(load(path), "barycenter", None)
        if not isinstance(center, Measure | Density):
            raise InputError("this saved result has no barycenter")
        return center
    if found and found.keys() <= {"points", "masses"}:
        return Measure(found.get("points"), found.get("masses"))
    if "values" in found and found.keys() <= {"values", "spacing", "origin"}:
        return Density(**found)
    if len(found) != 1:
        raise InputError(
            f"it holds {sorted(found)}; expected one array, points and masses, or "
            f"values, spacing and origin"
        )
    [array] = found.values()
    is_cloud = kind == "points" if kind else array.ndim == 2 and array.shape[1] <= 3
    return Measure(array) if is_cloud else Density(array)


def write_numpy(path: Path, content: Measure | Density, suffix: str) -> None:
    with path.open("wb") as file:
        if suffix == ".npz":
            names = ("points", "masses", "values", "spacing", "origin")
            np.savez(file, **{k: v for k in names if (v := getattr(content, k, None)) is not None})
        elif isinstance(content, Density):
            np.save(file, content.values)
        else:
            raise InputError("a .npy file cannot hold both points and masses; use .npz or .csv")


def read_nifti(path: Path) -> Density:
    """The axes are turned to the standard orientation, so that differently stored files agree."""
    nibabel = optional("nibabel", "nibabel")
    try:
        image = nibabel.load(path, mmap=False)
        require_cells(image.shape)
        if max(image.shape[3:], default=1) > 1:
            raise InputError(f"its shape is {image.shape}; only one volume can be read")
        axes, values = min(len(image.shape), 3), image.get_fdata()
        affine = image.affine
        if (
            image.header["sform_code"] == image.header["qform_code"] == 0
        ):  # no orientation is stored
            affine = np.diag([*image.header["pixdim"][1:4], 1.0])
        volume = nibabel.Nifti1Image(values.reshape((*image.shape, 1, 1)[:3]), affine)
        volume = nibabel.as_closest_canonical(volume)
    except InputError:
        raise
    except (
        *DAMAGE,
        nibabel.filebasedimages.ImageFileError,
        nibabel.spatialimages.HeaderDataError,
        nibabel.orientations.OrientationError,
    ) as error:
        raise InputError(f"not a readable NIfTI file ({error})") from None
    spacing = np.diag(volume.affine)[:3]
    if np.abs(volume.affine[:3, :3] - np.diag(spacing)).max() > 1e-4 * spacing.min():
        raise InputError("its axes are oblique; resample it onto an axis-aligned grid")
    kept = [k for k, n in enumerate(volume.shape) if axes == 3 or n > 1] or [0]
    values = np.asarray(volume.dataobj).reshape([volume.shape[k] for k in kept])
    return Density(values, spacing[kept], volume.affine[kept, 3])


def write_nifti(path: Path, density: Density) -> None:
    nibabel, axes = optional("nibabel", "nibabel"), range(len(density.shape))
    affine = np.eye(4)
    affine[axes, axes], affine[axes, 3] = density.spacing, density.origin
    nibabel.save(nibabel.Nifti1Image(density.values, affine), path)
