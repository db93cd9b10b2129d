import warnings

import nibabel
import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

import barycentra as bc

CLEAN = "x,y,mass,site\n1.5,-2,1,Köln\n1234.25,0.125,3,Oslo\n"
POINTS = [[1.5, -2], [1234.25, 0.125]]
GREY = (np.arange(12, dtype=np.uint8) * 20).reshape(3, 4)


def table(tmp_path, content, **options):
    path = tmp_path / "t.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return bc.read(path, **options)


@pytest.mark.parametrize(
    "content",
    [
        *(
            CLEAN.encode(name)
            for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")
        ),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", ";").replace(".", ","),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Sites, 2024\n\n" + CLEAN.replace("\n", "\n,,,\n\n"),
        "Survey,,,\n2024,,,\n" + CLEAN,
        CLEAN.replace("x,y,mass,site", " X , Y ,MASS,Site"),
        CLEAN.replace("1234.25", '"1,234.25"').replace("-2", "\u22122"),
        "site;y;x;mass\nKöln;-2;1,5;1\nOslo;0,125;1.234,25;3\n",
        ",x,y,mass,site,\n0,1.5,-2,1,Köln,\n1,1234.25,0.125,3,Oslo,\n",
    ],
)
def test_tables_as_people_save_them(content, tmp_path):
    measure = table(tmp_path, content)
    assert (measure.points.tolist(), measure.masses.tolist()) == (POINTS, [1, 3])
    groups = table(tmp_path, content, columns=["x", "Y"], mass="Mass", group_by="SITE")
    assert {label: m.points.tolist()[0] for label, m in groups.items()} == dict(
        zip(["Köln", "Oslo"], POINTS, strict=True)
    )


@pytest.mark.parametrize(
    ("content", "options", "points"),
    [
        ("1.5,2\n3,4\n", {}, [[1.5, 2], [3, 4]]),
        ("Title\n1.5 2\n3  4\n", {}, [[1.5, 2], [3, 4]]),
        ("x\n1.5\n2\n", {}, [[1.5], [2]]),
        ("0,1\n0.5,2\n", {"header": True}, [[0.5, 2]]),
        ("0,1\n0.5,2\n", {"header": False}, [[0, 1], [0.5, 2]]),
        ("x\ty\n1,234\t2\n", {"decimal": ","}, [[1.234, 2]]),
        ("1,2,3\n", {"columns": [2, 0]}, [[3, 1]]),
    ],
)
def test_layouts(content, options, points, tmp_path):
    assert table(tmp_path, content, **options).points.tolist() == points


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("x,y\n1,2\n\n3,\n", r"t.csv, line 4, column 'y': the cell is empty"),
        ("x,y\n1,2\n3,n/a\n", r"line 3, column 'y': 'n/a' is not a number"),
        ("x,y\nNA,NA\n3,4\n5,6\n", r"line 2, column 'x'"),
        ("x,y\n1,2\n3,nan\n", "'nan' is not a number"),
        ("a,b\n1 km,2\n3 km,4\n", "'1 km' is not a number"),
        ("x,y\n1,5,2,5\n", "line 2: 4 cells"),
        ("x\ty\n1,234\t2\n", "decimal or thousands"),
        ("x;y\n1.234;2\n", "decimal or thousands"),
        ("x;y\n1,5;2.5\n", "decimal mark"),
        ("0,1\n0.5,2\n", "header or data"),
        ("oops,1\n0.5,2\n", "header or data"),
        ("year,lat,lon\n2020,1,2\n", "choose them"),
        ("x,mass\n1,-1\n", "line 2, column 'mass': -1 is negative"),
        ("name,x\na,1\nb,2\nTotal,3\n", "line 4: .* totals"),
        ("x,y\n", "no rows"),
        (CLEAN.replace("Köln", "Омск").encode("cp1251"), "name its encoding"),
        (CLEAN.encode().replace(b"Oslo", b"Osl\xf8"), "name its encoding"),
        (b"\x81\x8d\x00\x00\xff", "not text"),
    ],
)
def test_tables_that_could_be_misread_are_refused(content, message, tmp_path):
    with pytest.raises(bc.InputError, match=message):
        table(tmp_path, content)


@settings(max_examples=400)
@given(st.text('01.,;\t\n\r "-exy\x00é', max_size=40) | st.binary(max_size=30))
def test_any_table_is_read_or_refused(tmp_path_factory, content):
    try:
        assert np.isfinite(table(tmp_path_factory.getbasetemp(), content).points).all()
    except bc.InputError as error:
        assert "t.csv" in str(error)


def test_labels_stay_text(tmp_path):
    labels = ["=1+1", "@x", "-3", "'=quoted", 'a,"b"']
    bc.write(tmp_path / "t.csv", {label: bc.Measure([[1 / 3, 2]]) for label in labels})
    assert "\n'=1+1," in (tmp_path / "t.csv").read_text()
    groups = bc.read(tmp_path / "t.csv", group_by="group")
    assert list(groups) == labels and groups["@x"].points.tolist() == [[1 / 3, 2]]


def test_limits_refuse_before_reading(tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(300 * 2**20)
    with (tmp_path / "big.npy").open("wb") as file:
        np.lib.format.write_array_header_1_0(
            file, {"descr": "<f8", "fortran_order": False, "shape": (10**6,) * 2}
        )
    for name in ("big.csv", "big.npy"):
        with pytest.raises(bc.InputError, match="past the limit"):
            bc.read(tmp_path / name)


@pytest.mark.parametrize("name", ["a.png", "a.TIF"])
@pytest.mark.parametrize(
    "image",
    [
        Image.fromarray(GREY),
        Image.fromarray(GREY).convert("RGB"),
        Image.fromarray(GREY).convert("RGB").quantize(16),
        Image.fromarray(GREY.astype(np.uint16) * 257),
        Image.fromarray(np.dstack([np.full((3, 4, 3), 255, np.uint8), GREY])),
    ],
    ids=lambda image: image.mode,
)
def test_image_modes(image, name, tmp_path):
    image.save(tmp_path / name)
    np.testing.assert_allclose(bc.read(tmp_path / name).values, GREY / 255, atol=1e-12)


def test_invert_rotation_and_stacks(tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6  # to be shown a quarter turn clockwise
    Image.fromarray(np.kron(GREY, np.ones((8, 8), np.uint8))).save(
        tmp_path / "a.jpg", exif=exif, quality=100
    )
    seen = bc.read(tmp_path / "a.jpg", invert=True).values[4::8, 4::8]
    np.testing.assert_allclose(seen, 1 - np.rot90(GREY, -1) / 255, atol=0.01)
    Image.fromarray(GREY).save(
        tmp_path / "s.tif", save_all=True, append_images=[Image.fromarray(GREY // 2)]
    )
    np.testing.assert_allclose(
        bc.read(tmp_path / "s.tif").values, np.array([GREY, GREY // 2]) / 255
    )


def test_nifti_keeps_spacing_and_undoes_a_flip(tmp_path):
    volume = np.random.default_rng(0).random((3, 4, 5))
    flipped = np.array([[-2, 0, 0, 14], [0, 0.5, 0, 1], [0, 0, 3, 0], [0, 0, 0, 1]])
    nibabel.save(nibabel.Nifti1Image(volume[::-1, ..., None], flipped), tmp_path / "v.nii.gz")
    density = bc.read(tmp_path / "v.nii.gz")
    assert (density.spacing, density.origin) == ((2, 0.5, 3), (10, 1, 0))
    np.testing.assert_array_equal(density.values, volume)


@pytest.mark.parametrize("suffix", [".png", ".tif", ".npy", ".npz", ".nii", ".nii.gz"])
def test_densities_round_trip(suffix, tmp_path):
    density = bc.Density(GREY / GREY.max(), (0.5, 2), (1, -3))
    bc.write(tmp_path / f"d{suffix}", density)
    back = bc.read(tmp_path / f"d{suffix}")
    np.testing.assert_allclose(back.values, density.values, atol=1e-5)
    if suffix in (".tif", ".npz", ".nii", ".nii.gz"):
        assert (back.spacing, back.origin) == (density.spacing, density.origin)


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".npz"])
@pytest.mark.parametrize("dimension", [1, 3, 6])
def test_measures_round_trip(suffix, dimension, tmp_path):
    random = np.random.default_rng(0)
    measure = bc.Measure(1e-7 * random.normal(size=(4, dimension)), random.random(4))
    bc.write(tmp_path / f"m{suffix}", measure)
    back = bc.read(tmp_path / f"m{suffix}")
    assert np.array_equal(back.points, measure.points) and np.array_equal(
        back.masses, measure.masses
    )


def test_plain_arrays(tmp_path):
    np.save(tmp_path / "a.npy", GREY.T)
    assert isinstance(bc.read(tmp_path / "a.npy"), bc.Measure)
    assert isinstance(bc.read(tmp_path / "a.npy", kind="density"), bc.Density)
    np.save(tmp_path / "a.npy", np.array([print], object))
    with pytest.raises(bc.InputError, match="object values"):
        bc.read(tmp_path / "a.npy")


@pytest.mark.parametrize(
    "suffix", [".png", ".jpg", ".tif", ".npy", ".npz", ".nii", ".nii.gz", ".mgz"]
)
def test_damaged_files_are_read_or_refused(suffix, tmp_path):
    path, random, refused = tmp_path / f"d{suffix}", np.random.default_rng(0), 0
    bc.write(path, bc.Density(GREY))
    whole = path.read_bytes()
    for trial in range(150):
        damaged, place = bytearray(whole), random.integers(len(whole))
        damaged[place] = random.integers(256)
        path.write_bytes(damaged[:place] if trial % 3 == 0 else damaged)
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                bc.read(path)
        except (bc.InputError, MemoryError):
            refused += 1
    assert refused > 30


def test_coordinates_are_never_written_under_other_names(tmp_path):
    bc.write(path := tmp_path / "t.csv", bc.Measure(pd.DataFrame({"z": [1], "y": [2], "t": [3]})))
    assert path.read_text().split()[0] == "x0,x1,x2,mass"


def test_masses_without_points_are_written_with_their_labels(tmp_path):
    bc.write(path := tmp_path / "t.csv", bc.Measure(None, pd.Series({"oslo": 1, "=rome": 3})))
    found = bc.read(path, kind="nodes", columns="node")
    assert dict(zip(found.labels, found.masses, strict=True)) == {"oslo": 1, "=rome": 3}


@pytest.mark.parametrize("suffix", [".nii", ".tif"])
def test_uneven_cells_are_not_written_as_even_ones(tmp_path, suffix):
    density = bc.Density(np.ones((3, 2)), coordinates=[[0, 1, 10], [0, 1]])
    with pytest.raises(bc.InputError, match="evenly spaced"):
        bc.write(tmp_path / f"d{suffix}", density)
