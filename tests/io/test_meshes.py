import numpy as np
import pytest
import trimesh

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
        (".xyz", "\n".join(f"{line} 0 0 1" for line in LINES)),
        (".xyz", "4\n" + "\n".join(LINES).replace(" ", "\t")),
        (".xyz", "4\nmethane, step 3\n" + "\n".join(f"H  {line}" for line in LINES)),
        (".xyz", "x,y,z,red\n" + "\n".join(f"{line} 9" for line in LINES).replace(" ", ",")),
    ],
)
def test_vertices_as_listed(suffix, content, tmp_path):
    (tmp_path / f"a{suffix}").write_bytes(content.encode())
    assert bc.read(tmp_path / f"a{suffix}").points.tolist() == CORNERS


def test_a_binary_mesh(tmp_path):
    sphere = trimesh.creation.icosphere(1)
    sphere.export(tmp_path / "a.ply")
    np.testing.assert_allclose(bc.read(tmp_path / "a.ply").points, sphere.vertices, atol=1e-7)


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
        ("a.ply", PLY.replace("4", "9" * 12)),
    ],
)
def test_incomplete_meshes_are_refused(name, content, tmp_path):
    (tmp_path / name).write_text(content)
    with pytest.raises(bc.InputError, match=name):
        bc.read(tmp_path / name)
