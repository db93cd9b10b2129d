"""Surfaces and maps on them, among them those that nilearn ships."""

import base64
import re
import zlib
from pathlib import Path

import nibabel
import nilearn
import numpy as np
import pytest

import barycentra as bc
import graphs
from barycentra._cli import main

SHIPPED = Path(nilearn.__file__).parent / "datasets/data/fsaverage5"
VERTICES, FACES = graphs.mesh(40)
MAPS = np.random.default_rng(0).random((2, 40)).astype(np.float32)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    nibabel.freesurfer.write_geometry("lh.white", VERTICES, FACES)
    for name, values in zip("ab", MAPS, strict=True):
        nibabel.freesurfer.write_morph_data(f"{name}.thickness", values)


@pytest.mark.parametrize("name", ["s.gii", "s.gii.gz", "rh.pial", "s.obj", "s.ply", "s.npz"])
def test_a_surface_keeps_its_vertices_and_faces(name):
    vertices, faces = nibabel.load(SHIPPED / "white_left.gii.gz").agg_data()
    bc.write(name, bc.read(SHIPPED / "white_left.gii.gz"))
    mesh = bc.read(name)
    np.testing.assert_array_equal(mesh.points, vertices)
    np.testing.assert_array_equal(mesh.faces, faces)


def test_a_map_keeps_its_values_and_metadata():
    given = nibabel.load(path := SHIPPED / "thick_left.gii.gz")
    with pytest.raises(bc.InputError, match=r"vertex \d+ is -0.00.*must not be negative"):
        bc.read(path)
    bc.write("t.gii", bc.read(path, negative="clip"))
    written = nibabel.load("t.gii")
    np.testing.assert_array_equal(written.agg_data(), given.agg_data().clip(0))
    assert (
        dict(written.meta) == dict(given.meta)
        and written.darrays[0].intent == given.darrays[0].intent
    )
    assert dict(written.darrays[0].meta) == dict(given.darrays[0].meta)


@pytest.mark.parametrize("output", ["m.thickness", "m.gii", "m.ply", "m.npz"])
@pytest.mark.parametrize("inputs", ["a.thickness b.thickness", "both.gii --time all"])
def test_the_command_averages_maps_on_a_surface(inputs, output):
    arrays = [nibabel.gifti.GiftiDataArray(values) for values in MAPS]
    nibabel.save(nibabel.GiftiImage(darrays=arrays), "both.gii")
    assert main(f"barycenter {inputs} --surface lh.white -o {output}".split()) == 0
    expected = bc.barycenter(
        MAPS, [1, 1], cost=(cost := bc.GraphCost.from_mesh(VERTICES.astype("f4"), FACES))
    )
    found = bc.barycenter(MAPS, cost=cost, support=np.flatnonzero(bc.read(output).masses))
    assert found.value == pytest.approx(expected.value)
    np.testing.assert_allclose(bc.read(output).masses, expected.barycenter.masses, atol=1e-6)


def test_maps_in_mgh_files_come_back_so():
    for name, values in zip("ab", MAPS, strict=True):
        nibabel.save(nibabel.MGHImage(values[:, None, None], np.eye(4)), f"{name}.mgh")
    assert (
        main(
            [
                "barycenter",
                "a.mgh",
                "b.mgh",
                "--surface",
                "lh.white",
                "--weights",
                "0",
                "1",
                "-o",
                "m.mgh",
                "--plot",
                "m.png",
            ]
        )
        == 0
    )
    np.testing.assert_allclose(
        nibabel.load("m.mgh").get_fdata()[:, 0, 0], MAPS[1] / MAPS[1].sum(), atol=1e-6
    )


def test_the_command_names_what_does_not_fit(capsys):
    bc.write("short.gii", bc.Measure(None, [1, 2]))
    for command, message in (
        ("short.gii --surface lh.white", "2 masses, and the graph 40 nodes"),
        ("--surface short.gii", "short.gii has no faces"),
        ("--surface lh.white --metric cityblock", "do not go with paths"),
        ("--surface lh.white -o lh.white", "is an input"),
        ("b.thickness", "--surface"),
    ):
        assert main(["barycenter", "a.thickness", *command.split()]) == 2
        assert message in capsys.readouterr().err


def test_polygons_of_an_obj_become_triangles():
    Path("q.obj").write_text(
        "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nf 1/1/1 2//1 3 \\\n 4\nv 2 0 0\nf -1 -3 -4 # last\n"
    )
    assert bc.read("q.obj").faces.tolist() == [[0, 1, 2], [0, 2, 3], [4, 2, 1]]


@pytest.mark.parametrize("name", ["lh.white", "a.thickness", "s.gii", "s.gii.gz"])
@pytest.mark.parametrize("kept", [0.01, 0.5, 0.97])
def test_a_cut_file_is_refused(name, kept):
    if "gii" in name:
        bc.write(name, bc.read("lh.white"))
    data = Path(name).read_bytes()
    Path(name).write_bytes(data[: int(kept * len(data))])
    with pytest.raises(bc.InputError, match=name):
        bc.read(name)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (rb'Dim0="40"', b'Dim0="4000000000"', "past the limit"),
        (rb"GZipBase64Binary", b"ExternalFileBinary", "another file"),
        (rb"NIFTI_INTENT_NONE", b"NIFTI_INTENT_LABEL", "labels of regions"),
        (
            rb"<Data>[^<]*",
            b"<Data>" + base64.b64encode(zlib.compress(bytes(10**6))),
            "more than its shape",
        ),
    ],
    ids=["huge", "external", "labels", "overfull"],
)
def test_a_gifti_that_is_no_map_is_refused(old, new, message):
    bc.write("a.gii", bc.read("a.thickness"))
    Path("a.gii").write_bytes(re.sub(old, new, Path("a.gii").read_bytes()))
    with pytest.raises(bc.InputError, match=message):
        bc.read("a.gii")
