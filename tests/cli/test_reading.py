import argparse
import json
from pathlib import Path

import nibabel
import numpy as np
import pytest
import tifffile
from PIL import Image

import barycentra as bc
from barycentra._cli import main
from barycentra._cli.arguments import parser

SITES = "site,lon,lat,count\nKöln,0.5,1,1\nKöln,3,1.25,3\nOslo,0.5,3,1\nOslo,3,3.25,3\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def summary(command, capsys):
    assert main([*command.split(), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("marks", [",.", ";,", "\t.", "\t,", " ."])
@pytest.mark.parametrize("above", ["", "Two sites, 2024\n\n", "# "])
def test_three_commands_on_one_table_saved_many_ways(above, marks, encoding, capsys):
    Path("t.csv").write_text(
        above + SITES.translate(str.maketrans(",.", marks)), encoding, newline="\r\n"
    )
    for command, value in (("barycenter", 1), ("center", 1), ("transport", 16)):
        found = summary(f"{command} t.csv --group-by site", capsys)
        assert found["value"] == pytest.approx(value, rel=1e-5)
        assert [(x["label"], x["columns"], x["mass"]) for x in found["inputs"]] == [
            (site, ["lon", "lat"], "count") for site in ("Köln", "Oslo")
        ]


def test_the_text_says_how_it_read_and_leaves_out_what_is_empty(capsys):
    Path("t.csv").write_text(SITES, "utf-8")
    main(["transport", "t.csv", "--group-by", "site", "--reg", "1"])
    text = capsys.readouterr().out
    assert text.startswith("read Köln: 2 points in 2D; columns lon, lat; mass count\n")
    assert "none" not in text and "bound" not in text


def test_a_time_series_is_the_list_of_inputs(capsys):
    stack = np.zeros((2, 2, 5, 9), np.float32)
    stack[0, 1, 2, 1], stack[1, 1, 2, 7], stack[0, 1, 0, 0] = 2, 4, -1
    tifffile.imwrite(
        "s.tif", stack, imagej=True, resolution=(2, 2), metadata={"axes": "TCYX", "unit": "um"}
    )
    command = "barycenter s.tif --time all --channel 1 --negative clip --keep-total -o mean.tif"
    assert main(command.split()) == 0
    assert (
        "read t=1: shape 5 x 9; spacing 0.5 x 0.5 um; channel 1; time 1" in capsys.readouterr().out
    )
    assert tifffile.imread("mean.tif")[2, 4] == pytest.approx(3)


def test_a_brain_map_is_written_as_it_came(capsys):
    volumes = np.full((2, 7, 3, 3), np.nan)
    volumes[0, 0, 1, 1] = volumes[1, 4, 1, 1] = 1
    for name, volume in zip("ab", volumes, strict=True):
        nibabel.save(nibabel.Nifti1Image(volume, np.diag([-2, 2, 2, 1])), f"{name}.nii")
    assert summary("barycenter a.nii b.nii --missing zero -o m.nii", capsys)["inputs"][0][
        "spacing"
    ] == [2, 2, 2]
    assert nibabel.load("m.nii").get_fdata()[2, 1, 1] == pytest.approx(1)


@pytest.mark.parametrize("command", ["barycenter -o m.ply", "center -o m.obj", "transport", "hub"])
def test_shapes_in_three_dimensions(command, capsys):
    cloud = np.random.default_rng(0).random((20, 3))
    bc.write("a.obj", bc.Measure(cloud))
    bc.write("b.xyz", bc.Measure(cloud + np.array([0, 0, 4])))
    found = summary(f"{command} a.obj b.xyz --plot f.png", capsys)
    assert command == "hub" or found["value"] == pytest.approx(
        16 if command == "transport" else 4, rel=1e-5
    )
    assert Image.open("f.png").height > 700


def test_sixteen_bit_colour_survives_recolouring():
    image = np.random.default_rng(0).integers(0, 65535, (8, 8, 3)).astype(np.uint16)
    tifffile.imwrite("a.tif", image, photometric="rgb")
    for name in ("b.tif", "b.png", "b.jpg"):
        assert main(["recolor", "a.tif", "a.tif", "-o", name]) == 0
    np.testing.assert_allclose(bc.read("b.png").values, bc.read("b.tif").values, rtol=1e-12)
    assert tifffile.imread("b.tif").dtype == np.uint16


def test_every_flag_has_help():
    [commands] = [a for a in parser()._actions if isinstance(a, argparse._SubParsersAction)]
    assert [a.dest for sub in commands.choices.values() for a in sub._actions if not a.help] == []


def test_unbalanced_and_partial_flags(tmp_path, capsys):
    files = [str(tmp_path / name) for name in ("a.csv", "b.csv")]
    bc.write(files[0], bc.Measure([0], [4]))
    bc.write(files[1], bc.Measure([1], [9]))
    for flags, moved in (
        (["transport", "--reg", "1", "--relaxation", "1"], 2.365934),
        (["transport", "--reg", "1", "--relaxation", "inf,1"], 4),
        (["transport", "--move", "3"], 3),
        (["barycenter", "--reg", "1e-3", "--relaxation", "1e7"], 6.25),
    ):
        assert main([*flags, *files, "--json"]) == 0
        assert json.loads(capsys.readouterr().out)["transported"] == pytest.approx(moved, 1e-6)
    assert main(["transport", *files, "--move", "5"]) == 4


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("barycenter --reg 1 --resample", "does not take --resample"),
        ("transport --cutoff 3 --resample", "does not take --resample"),
        ("transport -o plan.csv", "--method exact --normalize"),
        ("barycenter --color channels --relaxation 1 -o mean.png", "--relaxation"),
        ("barycenter --color channels --no-mass -o mean.png", "--mass"),
    ],
)
def test_flags_that_cannot_apply_are_refused(flags, message, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    for k in range(2):
        bc.write(f"{k}.png", bc.Density(np.eye(5, k=k)))
    assert main([*flags.split(), "0.png", "1.png"]) == 2
    assert message in capsys.readouterr().err
