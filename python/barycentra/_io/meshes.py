"""OBJ and PLY files."""

import codecs
import re
from pathlib import Path
from typing import Any

import numpy as np

from .._data.measures import Measure, restored
from .._math.arrays import Floats, Indices
from .._runtime.errors import InputError, InputWarning, warn
from .._runtime.machine import require_memory
from . import ply
from .formats import decoding
from .reading import Reading, Request

MOST_MESH_BYTES = 2**30


def require_mesh_size(size: int) -> None:
    if size > MOST_MESH_BYTES:
        raise InputError(f"it is past the limit of {MOST_MESH_BYTES >> 20} MB for a mesh; use .npz")
    require_memory(12.0 * size, f"a mesh of {size >> 20} MB", "use .npz")


def _triangles(faces: Any) -> Indices:
    """Polygons become fans of triangles."""
    if faces is None or len(faces) == 0:
        return np.empty((0, 3), np.intp)
    if not (isinstance(faces, np.ndarray) and faces.ndim == 2):
        faces = [(face[0], *face[k : k + 2]) for face in faces for k in range(1, len(face) - 1)]
    polygons = np.asarray(faces, np.intp).reshape(len(faces), -1 if len(faces) else 3)
    fans = [[0, k, k + 1] for k in range(1, polygons.shape[1] - 1)]
    return polygons[:, fans].reshape(-1, 3) if fans else np.empty((0, 3), np.intp)


def mesh_of(vertices: Any, faces: Any, masses: Floats | None) -> Measure:
    measure, triangles = Measure(vertices, masses), _triangles(faces)
    if len(triangles) and not 0 <= triangles.min() <= triangles.max() < len(measure):
        warn(
            f"a face names a vertex that is not among the {len(measure)} in the file, so no faces "
            "are kept",
            InputWarning,
        )
        return measure
    return restored(Measure, vars(measure), faces=triangles if len(triangles) else None)


def _obj_faces(data: bytes) -> list[list[int]]:
    """Vertices are numbered from 1, or back from the latest by negative numbers."""
    faces, count = [], 0
    lines = re.findall(
        rb"(?:^|[\r\n])[ \t]*([vf])[ \t]([^\r\n#]*)", re.sub(rb"\\\r?\n", b" ", data)
    )
    for kind, rest in lines:
        if kind == b"v":
            count += 1
        else:
            numbers = (int(word.partition(b"/")[0]) for word in rest.split())
            faces.append([k - 1 if k >= 0 else count + k for k in numbers])
    return faces


def _obj_vertices(data: bytes) -> Floats:
    lines = re.findall(rb"(?:^|[\r\n])[ \t]*v[ \t]+(\S+)[ \t]+(\S+)[ \t]+([^\s#]+)", data)
    if len(lines) != (count := len(re.findall(rb"(?:^|[\r\n])[ \t]*v[ \t]", data))):
        raise InputError(f"not all of its {count} vertices have three coordinates")
    return np.array(lines, np.float64)


def read_mesh(path: Path, request: Request) -> list[Reading]:
    """Materials play no part. A PLY file's vertices may have the property `mass`."""
    require_mesh_size(path.stat().st_size)
    data, masses = path.read_bytes().removeprefix(codecs.BOM_UTF8), None
    with decoding("OBJ or PLY file"):
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            data = data.decode("utf-16").encode()
        if data[:3].lower() == b"ply":
            found = ply.elements(data)
            vertices, face = found["vertex"], found.get("face", {})
            points = np.stack([vertices[axis] for axis in "xyz"], 1, dtype=np.float64)
            faces = next((own for name, own in face.items() if name.startswith("vertex_ind")), None)
            if faces is None and len(face) == 1:
                [faces] = face.values()
            if "mass" in vertices:
                given = vertices["mass"].astype(np.float64)
                masses = request.masses(given, lambda index: f"the mass of vertex {index[0]}")
        else:
            points, faces = _obj_vertices(data), _obj_faces(data)
        if len(points) == 0:
            raise InputError("it has no vertices")
        triangles = _triangles(faces)
    how: dict[str, object] = {"columns": list("xyz"), "mass": None if masses is None else "mass"}
    return [Reading(mesh_of(points, triangles, masses), how)]


def write_mesh(path: Path, measure: Measure, suffix: str) -> None:
    """In double precision. With faces, empty vertices are written too."""
    if measure.points is None or measure.points.shape[1] != 3:
        raise InputError(f"a {suffix} file holds points in three dimensions; use .csv or .npz")
    faces = None if suffix == ".xyz" else measure.faces
    if suffix == ".ply":
        fields = "".join(f"property double {name}\n" for name in ("x", "y", "z", "mass"))
        header = "ply\nformat binary_little_endian 1.0\n"
        header += f"element vertex {len(measure)}\n{fields}"
        rows = np.zeros(
            0 if faces is None else len(faces), [("count", "u1"), ("corners", "<i4", 3)]
        )
        if faces is not None:
            header += f"element face {len(faces)}\nproperty list uchar int vertex_indices\n"
            rows["count"], rows["corners"] = 3, faces
        header += "end_header\n"
        path.write_bytes(
            header.encode()
            + np.column_stack([measure.points, measure.masses]).astype("<f8").tobytes()
            + rows.tobytes()
        )
        return
    kept = (measure.masses > 0) | (faces is not None)
    masses = measure.masses[kept]
    if len(masses) and np.ptp(masses) > 1e-6 * masses.max():
        warn(
            f"the points' masses differ, and a {suffix} file holds none; .ply and .csv do",
            InputWarning,
        )
    with path.open("wb") as file:
        np.savetxt(file, measure.points[kept], "v " * (suffix == ".obj") + "%.17g %.17g %.17g")
        if faces is not None:
            np.savetxt(file, faces + 1, "f %d %d %d")
