"""NIfTI and MGH, through nibabel. A volume is turned to the standard orientation, so that
differently stored files agree, and turned back when it is written."""

import gzip
from pathlib import Path
from typing import IO, Any, cast

import numpy as np

from .._data.checks import is_single
from .._data.file_layout import Frame
from .._data.measures import Density, restored
from .._math.arrays import Floats
from .._runtime.errors import InputError
from .._runtime.files import optional
from .formats import decoding, require_cells
from .reading import Reading, Request, at_time, time_points

_MILLIMETRES = {1: 1e3, 2: 1.0, 3: 1e-3}  # by NIfTI's code
_ALIGNED = 1e-4


def read_volume(path: Path, request: Request) -> list[Reading]:
    nibabel = optional("nibabel", "nibabel")
    faults = (
        nibabel.spatialimages.HeaderDataError,
        nibabel.freesurfer.mghformat.MGHError,
        nibabel.orientations.OrientationError,
        nibabel.wrapstruct.WrapStructError,
    )
    with path.open("rb") as raw, decoding("NIfTI or MGH file", *faults):
        is_packed = raw.peek(2)[:2] == b"\x1f\x8b"
        image = _opened(nibabel, cast(IO[bytes], gzip.GzipFile(fileobj=raw)) if is_packed else raw)
        shape = tuple(map(int, image.shape))
        if sum(n > 1 for n in shape[3:]) > 1:
            raise InputError(
                f"its shape is {shape}; it may have only one axis besides the three of space"
            )
        if image.get_data_dtype().kind not in "biuf":
            raise InputError(f"it holds {image.get_data_dtype()} values, not real numbers")
        times = time_points(request, max(shape[3:], default=1))
        require_cells((*shape[:3], len(times))[: len(shape)])
        frame, spacing, origin = _frame_of(nibabel, image)
        readings = []
        for time in times:
            moment = [time if n > 1 else 0 for n in shape[3:]]
            stored = np.asarray(image.dataobj[(..., *moment)], np.float64)
            values = request.masses(stored, lambda index, at=moment: f"voxel {[*index, *at]}")  # type: ignore[misc]
            values = nibabel.apply_orientation(values.reshape((*shape[:3], 1, 1)[:3]), frame.layout)
            density = Density(
                values.reshape([values.shape[k] for k in frame.axes]), spacing, origin
            )
            how: dict[str, object] = {"unit": "mm"} if frame.unit else {}
            single = is_single(np.empty(0, image.get_data_dtype()))
            density = restored(Density, vars(density), frame=frame, _single=single)
            readings.append(at_time(density, how, request, time))
    return readings


def _opened(nibabel: Any, stream: IO[bytes]) -> Any:
    """By its first number, which is a NIfTI header's size or MGH's version."""
    start = stream.read(4)
    stream.seek(0)
    sizes = {int.from_bytes(start, "little"), int.from_bytes(start, "big")}
    kind = (
        nibabel.MGHImage
        if 1 in sizes
        else nibabel.Nifti2Image
        if 540 in sizes
        else nibabel.Nifti1Image
    )
    return kind.from_file_map(kind.make_file_map({"image": stream}), mmap=False)


def _frame_of(nibabel: Any, image: Any) -> tuple[Frame, Floats, Floats]:
    """With the spacing and the origin, in millimetres along the grid's own axes."""
    header, affine, to_qform, codes = image.header, np.array(image.affine, float), None, (1, 1, 2)
    if not isinstance(image, nibabel.MGHImage):
        codes = int(header["sform_code"]), int(header["qform_code"]), int(header["xyzt_units"])
        if codes[:2] == (0, 0):  # no orientation is stored
            affine = np.diag([*header["pixdim"][1:4], 1.0])
        elif codes[0] and codes[1]:
            to_qform = header.get_qform() @ np.linalg.inv(affine)
    shape, layout = (*image.shape[:3], 1, 1)[:3], nibabel.io_orientation(affine)
    if np.isnan(layout).any():
        raise InputError("its affine is singular, so its voxels have no coordinates")
    standard = affine @ nibabel.orientations.inv_ornt_aff(layout, shape)
    spacing = np.linalg.norm(standard[:3, :3], axis=0)
    directions = standard[:3, :3] / spacing
    if np.abs(directions.T @ directions - np.eye(3)).max() > 10 * _ALIGNED:
        raise InputError("its axes are sheared; resample it onto a grid with right angles")
    if np.abs(directions - np.eye(3)).max() <= _ALIGNED:
        spacing, origin = np.diag(standard)[:3], standard[:3, 3]
    else:
        origin = np.linalg.solve(directions, standard[:3, 3])
    sizes = np.take(shape, np.argsort(layout[:, 0]))
    axes = [k for k in range(3) if len(image.shape) >= 3 or sizes[k] > 1] or [0]
    to_mm = _MILLIMETRES.get(codes[2] % 8)
    spacing, origin = spacing[axes] * (to_mm or 1), origin[axes] * (to_mm or 1)
    frame = Frame(
        unit=to_mm and 1e-3,
        to_world=standard @ np.linalg.inv(_placing(axes, spacing, origin)),
        to_qform=to_qform,
        axes=tuple(axes),
        layout=tuple((int(axis), int(sign)) for axis, sign in layout),
        rank=len(image.shape) if max(image.shape[3:], default=1) == 1 else 3,
        codes=codes,
    )
    return frame, spacing, origin


def _placing(axes: Any, spacing: Any, origin: Any) -> Floats:
    """From a cell's index to its coordinates."""
    affine = np.eye(4)
    affine[axes, axes], affine[axes, 3] = spacing, origin
    return affine


def _plain_frame(density: Density) -> Frame:
    """For a density that no volume gave: its axes as they are, in a unit that NIfTI knows."""
    unit, rank = density.frame.unit if density.frame else None, len(density.shape)
    code = {None: 0, 1.0: 1, 1e-6: 3}.get(unit, 2)
    scale = unit / 1e-3 if unit and code == 2 else 1
    layout = ((0, 1), (1, 1), (2, 1))
    return Frame(
        unit, 1, np.diag([scale] * 3 + [1.0]), None, tuple(range(rank)), layout, rank, (2, 0, code)
    )


def write_volume(path: Path, density: Density, suffix: str) -> None:
    nibabel = optional("nibabel", "nibabel")
    frame = (
        density.frame
        if density.frame and density.frame.to_world is not None
        else _plain_frame(density)
    )
    axes, sizes = list(frame.axes), np.ones(3, int)
    sizes[axes] = density.shape
    back = nibabel.orientations.ornt_transform(
        nibabel.io_orientation(np.eye(4)), np.array(frame.layout)
    )
    values = nibabel.apply_orientation(density.values.reshape(sizes), back)
    affine = (
        np.asarray(frame.to_world)
        @ _placing(axes, density.spacing, density.origin)
        @ nibabel.orientations.inv_ornt_aff(back, sizes)
    )
    affine[np.abs(affine) < 1e-13 * np.abs(affine[:3]).max()] = 0
    affine[3, 3] = 1
    sform, qform, units = frame.codes
    if suffix in (".mgh", ".mgz"):
        affine[:3] *= _MILLIMETRES.get(units % 8, 1)
        return cast(None, nibabel.save(nibabel.MGHImage(values.astype(np.float32), affine), path))
    shifted = not np.allclose(affine, np.diag(np.abs(np.diag(affine))))
    kind = nibabel.Nifti1Image if sizes.max() < 2**15 else nibabel.Nifti2Image
    image = kind(values.reshape((*values.shape, 1, 1, 1, 1)[: frame.rank]), affine)
    image.set_qform(affine if frame.to_qform is None else frame.to_qform @ affine, qform)
    image.set_sform(affine, sform or 2 * (shifted and not qform))
    image.header["xyzt_units"] = units
    return cast(None, nibabel.save(image, path))
