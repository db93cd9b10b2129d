"""GIFTI and FreeSurfer files, through nibabel: surfaces, and values on their vertices."""

import base64
import gzip
import math
import re
import struct
import zlib
from pathlib import Path
from typing import Any
from xml.parsers.expat import ExpatError

import numpy as np

from .._data.checks import is_single
from .._data.measures import Measure, restored
from .._runtime.errors import InputError
from .._runtime.files import optional
from .formats import FREESURFER_MAPS, decoding, require_cells
from .meshes import MOST_MESH_BYTES, mesh_of, require_mesh_size
from .reading import Reading, Request, at_time, time_points

_POINTS, _TRIANGLES, _LABELS = 1008, 1009, 1002  # NIfTI's codes of intent
_FREESURFER_SURFACE, _FREESURFER_MAP = b"\xff\xff\xfe", b"\xff\xff\xff"


def read_gifti(path: Path, request: Request) -> list[Reading]:
    nibabel = optional("nibabel", "nibabel")
    require_mesh_size(path.stat().st_size)
    with path.open("rb") as raw, decoding("GIFTI file", ExpatError):
        is_packed = raw.peek(2)[:2] == b"\x1f\x8b"
        text = gzip.GzipFile(fileobj=raw).read(MOST_MESH_BYTES + 1) if is_packed else raw.read()
        require_mesh_size(len(text))
        _require_small_arrays(text)
        image = nibabel.gifti.GiftiImage.from_bytes(text)
        arrays = {
            code: [own for own in image.darrays if own.intent == code]
            for code in (_POINTS, _TRIANGLES)
        }
        maps = [own for own in image.darrays if own.intent not in arrays]
        if any(own.intent == _LABELS for own in maps):
            raise InputError("it holds the labels of regions, which cannot serve as masses")
        if not (maps or arrays[_POINTS]) or max(map(len, arrays.values())) > 1:
            raise InputError("it must hold one surface, or values on vertices")
        vertices, faces = (found[0].data if found else None for found in arrays.values())
        columns = [
            (own, column) for own in maps for column in own.data.reshape(len(own.data), -1).T
        ]
    readings = []
    for time in time_points(request, len(columns) or 1):
        array, values = columns[time] if columns else (arrays[_POINTS][0], None)
        intent = {"intent": nibabel.nifti1.intent_codes.niistring[array.intent]}
        metadata = {"file": dict(image.meta), "array": dict(array.meta), "kind": intent}
        measure = restored(
            Measure, vars(_on_vertices(vertices, faces, values, request)), metadata=metadata
        )
        readings.append(at_time(measure, {}, request, time))
    return readings


def _require_small_arrays(text: bytes) -> None:
    """By their stated shapes, to which their packed data must keep."""
    cells = 0
    for part in text.split(b"<DataArray")[1:]:
        tag = part[: part.index(b">")]
        if b"ExternalFileBinary" in tag:
            raise InputError("its data lies in another file; save it with the data inside")
        own = math.prod(map(int, re.findall(rb"\bDim\d\s*=\s*[\"']\s*(\d+)", tag)))
        require_cells([cells := cells + own])
        if b"GZipBase64Binary" in tag:
            packed = base64.b64decode(part.partition(b"<Data>")[2].partition(b"</Data>")[0])
            if len(zlib.decompressobj().decompress(packed, 16 * own + 1)) > 16 * own:
                raise InputError("an array holds more than its shape says")


def _on_vertices(vertices: Any, faces: Any, values: Any, request: Request) -> Measure:
    masses = None
    if values is not None:
        masses = request.masses(values.astype(np.float64), lambda index: f"vertex {index[0]}")
    measure = Measure(None, masses) if vertices is None else mesh_of(vertices, faces, masses)
    return restored(Measure, vars(measure), _single=values is not None and is_single(values))


def read_freesurfer(path: Path, request: Request) -> list[Reading]:
    """The content, not the extension, says whether it is a surface or a map."""
    freesurfer = optional("nibabel.freesurfer", "nibabel")
    require_mesh_size(size := path.stat().st_size)
    with path.open("rb") as file, decoding("FreeSurfer file"):
        if (kind := file.read(3)) not in (_FREESURFER_SURFACE, _FREESURFER_MAP):
            raise InputError("it is neither a FreeSurfer surface of triangles nor a map on one")
        if is_surface := kind == _FREESURFER_SURFACE:
            file.readline(), file.readline()  # who made it
        vertices, faces = struct.unpack(">II", file.read(8))
        if file.tell() + (12 * (vertices + faces) if is_surface else 4 + 4 * vertices) > size:
            raise InputError("it is cut short: it holds less than its header says")
        if is_surface:
            points, triangles = freesurfer.read_geometry(path)
            return [Reading(mesh_of(points, triangles, None))]
        return [Reading(_on_vertices(None, None, freesurfer.read_morph_data(path), request))]


def write_gifti(path: Path, measure: Measure, suffix: str) -> None:
    """The surface, if the measure has one, and its masses unless they only count the vertices."""
    gifti, metadata = optional("nibabel.gifti", "nibabel"), measure.metadata or {}
    own, intent = (
        metadata.get("array", {}),
        metadata.get("kind", {}).get("intent", "NIFTI_INTENT_NONE"),
    )
    is_surface, arrays = intent == "NIFTI_INTENT_POINTSET", []
    if measure.points is not None:
        vertices, faces = _triangles(measure, suffix)
        arrays.append(gifti.GiftiDataArray(vertices, _POINTS, meta=own if is_surface else {}))
        arrays.append(gifti.GiftiDataArray(faces, _TRIANGLES))
    if measure.points is None or np.ptp(measure.masses) > 0:
        kind, about = ("NIFTI_INTENT_NONE", {}) if is_surface else (intent, own)
        arrays.append(gifti.GiftiDataArray(measure.masses.astype(np.float32), kind, meta=about))
    image = gifti.GiftiImage(meta=gifti.GiftiMetaData(metadata.get("file", {})), darrays=arrays)
    path.write_bytes(
        gzip.compress(image.to_bytes()) if suffix.endswith(".gz") else image.to_bytes()
    )


def write_freesurfer(path: Path, measure: Measure, suffix: str) -> None:
    freesurfer = optional("nibabel.freesurfer", "nibabel")
    if suffix in FREESURFER_MAPS:
        freesurfer.write_morph_data(
            path, measure.masses, 0 if measure.faces is None else len(measure.faces)
        )
    elif np.ptp(measure.masses) > 0:
        raise InputError(f"a {suffix} file holds no masses; use {FREESURFER_MAPS[0]}, .gii or .ply")
    else:
        freesurfer.write_geometry(path, *_triangles(measure, suffix), create_stamp="barycentra")


def _triangles(measure: Measure, suffix: str) -> tuple[Any, Any]:
    points, faces = measure.points, measure.faces
    if points is None or faces is None or points.shape[1] != 3:
        raise InputError(
            f"a {suffix} file holds a surface, and these points have no faces; use .csv"
        )
    return points.astype(np.float32), faces.astype(np.int32)
