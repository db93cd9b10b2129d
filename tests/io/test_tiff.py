"""TIFF files that are cut, calibrated, thin or faxed."""

import logging
import struct

import numpy as np
import pytest
import tifffile
from PIL import Image

import barycentra as bc

STACK = np.random.default_rng(0).integers(1, 255, (5, 20, 18)).astype(np.uint8)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "a.tif"


@pytest.fixture(params=[logging.NOTSET, logging.CRITICAL], ids=["logging", "silenced"])
def either_logging(request):
    logging.disable(request.param)
    yield
    logging.disable(logging.NOTSET)


def require_whole_or_refused(path):
    whole, values = path.read_bytes(), bc.read(path).values
    for end in [*range(0, len(whole), 37), len(whole) // 2, *range(len(whole) - 9, len(whole))]:
        path.write_bytes(whole[:end])
        try:
            np.testing.assert_array_equal(bc.read(path).values, values)
        except bc.InputError as error:
            assert path.name in str(error)
        else:
            assert end > len(whole) - 40


@pytest.mark.parametrize("pixels", [STACK, STACK[0]], ids=["stack", "image"])
@pytest.mark.parametrize(
    "options",
    [
        {"metadata": None},
        {},
        {"truncate": True},
        {"bigtiff": True, "byteorder": ">", "compression": "zlib", "metadata": None},
        {"compression": "jpeg"},
        {"compression": "lzw"},
        {"compression": "packbits", "rowsperstrip": 3},
        {"tile": (16, 16)},
        {"tile": (16, 16), "compression": "lzw", "metadata": None},
        {"imagej": True},
        {"imagej": True, "truncate": True},
        {"ome": True},
    ],
    ids=str,
)
def test_a_file_cut_anywhere_loses_nothing_silently(pixels, options, path, either_logging):
    named = {"metadata": {"axes": "ZYX"[-pixels.ndim :]}} if {"imagej", "ome"} & {*options} else {}
    tifffile.imwrite(path, pixels, **options, **named)
    assert bc.read(path).shape == pixels.shape
    require_whole_or_refused(path)


@pytest.mark.parametrize("packing", [None, "tiff_lzw", "jpeg", "group4"])
def test_so_with_the_pixels_before_their_tags(packing, path, either_logging):
    first, *rest = (Image.fromarray(s > 99 if packing == "group4" else s) for s in STACK)
    first.save(path, compression=packing, save_all=True, append_images=rest)
    require_whole_or_refused(path)


@pytest.mark.parametrize("imagej", [False, True])
@pytest.mark.parametrize("circle", [False, True])
def test_a_chain_of_pages_that_ends_early_or_never(imagej, circle, path, either_logging):
    tifffile.imwrite(path, STACK, imagej=imagej, compression="zlib", metadata={"axes": "ZYX"})
    with tifffile.TiffFile(path) as file:
        link, first = file.pages[2].offset + 2 + 12 * len(file.pages[2].tags), file.pages[0].offset
    data = bytearray(path.read_bytes())
    struct.pack_into("<I", data, link, first * circle)
    path.write_bytes(data)
    with pytest.raises(bc.InputError):
        bc.read(path)


@pytest.mark.parametrize("layout", [{"rowsperstrip": 4}, {"tile": (16, 16)}], ids=str)
@pytest.mark.parametrize("shortened", [("Offsets",), ("ByteCounts",), ("Offsets", "ByteCounts")])
def test_a_page_that_lists_too_few_pieces(layout, shortened, path):
    tifffile.imwrite(path, STACK[0], compression="zlib", **layout)
    with tifffile.TiffFile(path, mode="r+b") as file:
        for name in shortened:
            tag = file.pages[0].tags[("Tile" if "tile" in layout else "Strip") + name]
            tag.overwrite(tag.value[:2])
    with pytest.raises(bc.InputError, match="lists 2 of its"):
        bc.read(path)


def test_a_copy_whose_end_is_still_zeros(path):
    with tifffile.TiffWriter(path) as file:
        for plane in STACK:
            file.write(plane, metadata=None)
    whole = path.read_bytes()
    path.write_bytes(whole[: len(whole) // 2].ljust(len(whole), b"\0"))
    with pytest.raises(bc.InputError, match="damaged"):
        bc.read(path)


@pytest.mark.parametrize(
    ("samples", "notes"), [(3, "images=4\nslices=4"), (1, "channels=2\nslices=3")]
)
def test_an_imagej_stack_with_fewer_planes_than_it_says(samples, notes, path):
    pixels, kind = np.ones((2, 8, 8, samples), "u1").squeeze(), "rgb" if samples > 1 else None
    tifffile.imwrite(
        path, pixels, photometric=kind, metadata=None, description=f"ImageJ=1.53t\n{notes}\n"
    )
    with pytest.raises(bc.InputError, match="cut short"):
        bc.read(path)


def test_a_description_that_was_copied_from_another_picture(path):
    Image.fromarray(STACK[0]).save(path, description='{"shape": [20, 18, 3]}')
    np.testing.assert_array_equal(bc.read(path).values, STACK[0] / 255)


def test_a_short_last_strip_may_claim_the_full_length(path):
    tifffile.imwrite(path, STACK[0], rowsperstrip=8, metadata=None)
    with tifffile.TiffFile(path, mode="r+b") as file:
        file.pages[0].tags["StripByteCounts"].overwrite((8 * 18,) * 3)
    np.testing.assert_array_equal(bc.read(path).values, STACK[0] / 255)


@pytest.mark.parametrize("has_codec", [True, False])
@pytest.mark.parametrize("white_is_zero", [False, True])
@pytest.mark.parametrize("packing", ["group4", "group3", "tiff_ccitt"])
def test_faxes_are_read_as_plain_bits_are(packing, white_is_zero, has_codec, path, monkeypatch):
    if not has_codec:
        monkeypatch.setattr(tifffile.TIFF, "DECOMPRESSORS", {1: lambda data, **_: data})
    first, *rest = map(Image.fromarray, STACK[:2] > 99)
    for orientation in range(1, 9):
        seen = []
        for own in (packing, None):
            tags = {274: orientation, 262: 1 - white_is_zero}
            first.save(path, compression=own, tiffinfo=tags, save_all=True, append_images=rest)
            seen.append(bc.read(path).values)
        np.testing.assert_array_equal(*seen)


@pytest.mark.parametrize(
    ("calibration", "stored", "true"),
    [
        ({"cf": 0, "c0": -32768, "c1": 1}, [32768, 33768], [0, 1000]),
        ({"cf": 0, "c0": 10.5, "c1": -0.5}, [1, 21], [10, 0]),
        ({"cf": 1, "c0": 1, "c1": 0, "c2": 2}, [0, 300], [1, 180001]),
        ({"cf": 20}, [0, 65535], [0, 1]),
    ],
)
def test_imagej_calibrations_give_the_true_values(calibration, stored, true, path):
    pixels = np.tile(np.array(stored, np.uint16), (5, 2, 1))
    tifffile.imwrite(path, pixels, imagej=True, metadata={"axes": "TYX", **calibration})
    assert [frame.values.tolist() for frame in bc.read(path, time="all")] == [[true] * 2] * 5


def test_what_a_calibration_cannot_give_is_said(path):
    pixels = np.array([[0, 40000]], np.uint16)
    tifffile.imwrite(path, pixels, imagej=True, metadata={"cf": 7, "c0": 1})
    with pytest.warns(bc.InputWarning, match="not applied"):
        bc.read(path)
    tifffile.imwrite(path, pixels, imagej=True, metadata={"cf": 0, "c0": -32768, "c1": 1})
    with pytest.raises(bc.InputError, match=r"pixel \[0, 0\] is -32768"):
        bc.read(path)
    assert bc.read(path, negative="clip").values.tolist() == [[0, 7232]]


@pytest.mark.parametrize("by_palette", [False, True])
def test_an_imagej_mask_with_an_inverting_table_is_the_mask(by_palette, path):
    mask, falling = np.uint8([[0, 255, 0]]), np.tile(257 * np.arange(256, dtype="u2")[::-1], (3, 1))
    table = {"colormap": falling} if by_palette else {"photometric": "miniswhite"}
    tifffile.imwrite(path, mask, description="ImageJ=1.54f\n", metadata=None, **table)
    assert bc.read(path).values.tolist() == [[0, 1, 0]]
    tifffile.imwrite(path, mask, **table)
    assert bc.read(path).values.tolist() == [[1, 0, 1]]


@pytest.mark.parametrize(
    "shape",
    [(3, 4, 1), (3, 1, 4), (3, 1, 1), (2, 5, 3), (2, 2, 4), (5, 1, 1), (4, 1), (1, 4), (1, 1)],
    ids=str,
)
def test_thin_densities_come_back(shape, path):
    values = np.arange(1.0, np.prod(shape) + 1).reshape(shape)
    density = bc.Density(values, [0.5, 2, 4][: len(shape)])
    bc.write(path, density)
    again = bc.read(path)
    assert (again.values.tolist(), again.spacing) == (values.tolist(), density.spacing)


def test_a_thin_volume_that_was_stored_as_one_page(path):
    values = np.arange(1, 13, dtype=np.float32).reshape(3, 4, 1)
    notes = "ImageJ=1.11a\nimages=3\nslices=3\nhyperstack=true\nmode=grayscale\nspacing=2.0\n"
    tifffile.imwrite(path, values[..., 0], description=notes, metadata=None)
    again = bc.read(path)
    assert (again.values.tolist(), again.spacing) == (values.tolist(), (2, 1, 1))
