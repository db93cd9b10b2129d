"""The vertices of OBJ and PLY files, through trimesh."""

import codecs
import io
import re
from pathlib import Path

import numpy as np

from .._data.measures import Measure
from .._runtime.errors import InputError, InputWarning, warn
from .._runtime.machine import require_memory
from .formats import decoding, optional
from .reading import Reading, Request

MOST_MESH_BYTES = 2**30


def read_mesh(path: Path, request: Request) -> list[Reading]:
    """Faces and materials play no part. A PLY file's vertices may have the property `mass`."""
    exchange, size, masses = optional("trimesh", "trimesh").exchange, path.stat().st_size, None
    if size > MOST_MESH_BYTES:
        raise InputError(f"it is past the limit of {MOST_MESH_BYTES >> 20} MB for a mesh; use .npz")
    require_memory(12.0 * size, f"a mesh of {size >> 20} MB", "use .npz")
    data = path.read_bytes().removeprefix(codecs.BOM_UTF8)
    with decoding("OBJ or PLY file", NameError):
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            data = data.decode("utf-16").encode()
        if data[:3].lower() == b"ply":
            header, end, body = data.partition(b"end_header")
            # Without bytes for which trimesh would have to guess an encoding.
            header = header.decode("ascii", "ignore").encode()
            data = (
                header
                + end
                + (body.decode("ascii").encode() if b"format ascii" in header else body)
            )
            counts = re.findall(rb"element\s+(\S+)\s+(\d+)", header)
            if any(int(count) > size for _, count in counts):
                raise InputError("its header promises more than the file holds")
            found = exchange.ply.load_ply(io.BytesIO(data), fix_texture=False, skip_materials=True)
            expected = int(dict(counts)[b"vertex"])
            vertices = found["metadata"]["_ply_raw"]["vertex"]
            if "mass" in vertices["properties"]:
                given = np.ravel(vertices["data"]["mass"]).astype(np.float64)
                masses = request.masses(given, lambda index: f"the mass of vertex {index[0]}")
        else:  # with its faces, trimesh would split vertices along the texture's seams
            lines = re.findall(rb"(?:^|[\r\n])[ \t]*v[ \t]+(\S+)[ \t]+(\S+)[ \t]+([^\s#]+)", data)
            expected = len(re.findall(rb"(?:^|[\r\n])[ \t]*v[ \t]", data))
            if not lines:
                raise InputError("it has no vertices")
            if not all(map(bytes.isascii, map(b"".join, lines))):
                raise InputError("a vertex has a coordinate that is not a number")
            found = exchange.obj.load_obj(
                io.BytesIO(b"".join(b"v %b %b %b\n" % line for line in lines))
            )
        points = np.asarray(found["vertices"], np.float64)
    if points.shape != (expected, 3):
        raise InputError(f"not all of its {expected} vertices have three coordinates")
    return [
        Reading(
            Measure(points, masses),
            {"columns": ["x", "y", "z"], "mass": None if masses is None else "mass"},
        )
    ]


def write_mesh(path: Path, measure: Measure, suffix: str) -> None:
    """As vertices alone, in double precision."""
    if measure.points is None or measure.points.shape[1] != 3:
        raise InputError(f"a {suffix} file holds points in three dimensions; use .csv or .npz")
    if suffix == ".ply":
        fields = "".join(f"property double {name}\n" for name in ("x", "y", "z", "mass"))
        header = "ply\nformat binary_little_endian 1.0\n"
        header += f"element vertex {len(measure)}\n{fields}end_header\n"
        path.write_bytes(
            header.encode()
            + np.column_stack([measure.points, measure.masses]).astype("<f8").tobytes()
        )
        return
    masses = measure.masses[measure.masses > 0]
    if len(masses) and np.ptp(masses) > 1e-6 * masses.max():
        warn(
            f"the points' masses differ, and a {suffix} file holds none; .ply and .csv do",
            InputWarning,
        )
    np.savetxt(
        path, measure.points[measure.masses > 0], "v " * (suffix == ".obj") + "%.17g %.17g %.17g"
    )
