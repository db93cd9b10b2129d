import itertools
import struct

import numpy as np
import pytest
import trimesh
from hypothesis import example, given
from hypothesis import strategies as st

import barycentra as bc

CORNERS = [[0, 0, 0], [1.5, 0, 0], [0, 2, 0], [0, 0, -3]]
LINES = [" ".join(map(str, corner)) for corner in CORNERS]
PLY = "ply\nformat ascii 1.0\nelement vertex 4\n"
PLY += "property float x\nproperty float y\nproperty float z\nend_header\n"


@pytest.mark.parametrize(
    ("suffix", "content"),
    [
        (
            ".obj",
            "mtllib absent.mtl\no a\n"
            + "".join(f"v {line} 1 0 0\r\n" for line in LINES)
            + "vt 0 0\nvt 1 1\nf 1/1 2/1 3/1\no b\nf 1/2 2/2 4/2\n",
        ),
        (".ply", PLY + "\n".join(LINES)),
        (".ply", (PLY + "\n".join(LINES)).replace("\n", "\r")),
        (".ply", PLY.replace("ascii", "ASCII").replace("end_", " end_") + " 9\n\n".join(LINES)),
        (".ply", PLY.replace("end_", "property long z\nend_") + " 9\n".join([*LINES, ""])),
        (".xyz", "\n".join(f"{line} 0 0 1" for line in LINES)),
        (".xyz", "4\n" + "\n".join(LINES).replace(" ", "\t")),
        (".xyz", "4\nmethane, step 3\n" + "\n".join(f"H  {line}" for line in LINES)),
        (".xyz", "x,y,z,red\n" + "\n".join(f"{line} 9" for line in LINES).replace(" ", ",")),
    ],
)
def test_vertices_as_listed(suffix, content, tmp_path):
    (tmp_path / f"a{suffix}").write_bytes(content.encode())
    assert bc.read(tmp_path / f"a{suffix}").points.tolist() == CORNERS


@pytest.mark.parametrize("suffix", [".obj", ".ply", ".xyz"])
def test_round_trip_and_damage(suffix, tmp_path):
    path, random = tmp_path / f"a{suffix}", np.random.default_rng(0)
    cloud = bc.Measure(1e6 + random.random((5, 3)))
    bc.write(path, cloud)
    assert bc.read(path).points.tolist() == cloud.points.tolist()
    whole = path.read_bytes()
    for _ in range(150):
        damaged, place = bytearray(whole), random.integers(len(whole))
        damaged[place] = random.integers(256)
        path.write_bytes(damaged[: place if random.random() < 0.3 else None])
        try:
            assert np.isfinite(bc.read(path).points).all()
        except bc.InputError as error:
            assert path.name in str(error)


def test_only_ply_holds_masses(tmp_path):
    cloud = bc.Measure(CORNERS, [1, 2, 3, 4])
    bc.write(tmp_path / "a.ply", cloud)
    assert bc.read(tmp_path / "a.ply").masses.tolist() == [1, 2, 3, 4]
    with pytest.warns(bc.InputWarning, match="holds none"):
        bc.write(tmp_path / "a.obj", cloud)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.obj", "v 1 2\nv 1 2 3\n"),
        ("a.obj", "f 1 2 3"),
        ("a.ply", PLY + LINES[0]),
        ("a.ply", PLY + "0 0\n1 0 0 5\n1 1 0\n0 1 0\n"),
        ("a.ply", PLY.replace("float x", "real x") + "\n".join(LINES)),
        ("a.ply", PLY.replace("4", "9" * 12)),
    ],
)
def test_incomplete_meshes_are_refused(name, content, tmp_path):
    (tmp_path / name).write_text(content)
    with pytest.raises(bc.InputError, match=name):
        bc.read(tmp_path / name)


def ply_of(form, polygons):
    """With a colour after each polygon, and an element after those."""
    header = f"ply\r\nformat {form} 1.0\r\ncomment \xe9\r\nelement vertex 6\r\n"
    header += "".join(f"property float {axis}\r\n" for axis in "xyz") + "property uchar mass\r\n"
    header += f"element face {len(polygons)}\r\nproperty list uchar int vertex_index\r\n"
    header += "property short red\r\nelement edge 1\r\nproperty int a\r\nend_header\r\n"
    rows = [("fffB", (k, k * k, 0.5, k + 1)) for k in range(6)]
    rows += [(f"B{len(own)}ih", (len(own), *own, 4)) for own in polygons] + [("i", (7,))]
    if form == "ascii":
        return (header + "\n".join(" ".join(map(str, row)) for _, row in rows)).encode()
    order = "<" if "little" in form else ">"
    return header.encode() + b"".join(struct.pack(order + layout, *row) for layout, row in rows)


@pytest.mark.parametrize("form", ["ascii", "binary_little_endian", "binary_big_endian"])
@given(st.lists(st.lists(st.integers(0, 5), min_size=3, max_size=6), min_size=1, max_size=5))
@example([[0, 1, 2, 3], [3, 4, 5]])
@example([[0, 1, 2, 3], [3, 4, 5], [0, 1, 2, 4, 5]])  # as long as three quads
def test_polygons_of_any_sizes(form, tmp_path_factory, polygons):
    path, whole = tmp_path_factory.mktemp("ply") / "a.ply", ply_of(form, polygons)
    path.write_bytes(whole)
    mesh = bc.read(path)
    assert mesh.points.tolist() == [[k, k * k, 0.5] for k in range(6)]
    assert mesh.masses.tolist() == [1, 2, 3, 4, 5, 6]
    fans = [[own[0], *pair] for own in polygons for pair in itertools.pairwise(own[1:])]
    assert mesh.faces.tolist() == fans
    for damaged in (whole[:-1], whole[:-9], *[whole + b"\n"] * (form != "ascii")):
        path.write_bytes(damaged)
        with pytest.raises(bc.InputError, match="header"):
            bc.read(path)


@pytest.mark.parametrize("options", [{"file_type": "obj"}, {"encoding": "ascii"}, {}], ids=str)
def test_another_librarys_files(options, tmp_path):
    sphere, path = trimesh.creation.icosphere(1), tmp_path / f"a.{options.get('file_type', 'ply')}"
    sphere.visual.vertex_colors = [9, 8, 7, 255]
    sphere.export(path, **options)
    mesh = bc.read(path)
    np.testing.assert_allclose(mesh.points, sphere.vertices, atol=1e-7)
    np.testing.assert_array_equal(mesh.faces, sphere.faces)
