import itertools
import struct
import subprocess
import sys
import zlib

import numpy as np
import pytest
import tifffile
from PIL import Image, ImageOps

import barycentra as bc
from barycentra._data.checks import LUMA

A = np.array([[1, 2, 3], [4, 5, 6]])
STACK = np.random.default_rng(0).integers(1, 60000, (3, 5, 2, 6, 7)).astype(np.uint16)


@pytest.fixture
def tiff(tmp_path):
    def read(pixels, *, reading=None, **options):
        tifffile.imwrite(tmp_path / "a.tif", pixels, **options)
        return bc.read(tmp_path / "a.tif", **(reading or {}))

    return read


@pytest.mark.parametrize("dtype", ["u1", "u2", "u4", "u8", "i1", "i2", "i4", "f2", "f4", "f8"])
def test_every_type_byte_order_and_compression(dtype, tiff):
    top = np.iinfo(dtype).max if dtype[0] != "f" else 100
    pixels = (np.arange(1, 7).reshape(2, 3) * (top // 6)).astype(dtype)
    for order, packing, tile in itertools.product(
        "<>", [None, "zlib", "lzw", "packbits", "zstd"], [None, (16, 16)]
    ):
        seen = tiff(pixels, byteorder=order, compression=packing, tile=tile).values
        np.testing.assert_array_equal(
            seen, pixels.astype(float) / (top if dtype in ("u1", "u2") else 1)
        )


@pytest.mark.parametrize("packing", [None, "tiff_lzw", "tiff_adobe_deflate", "packbits", "jpeg"])
@pytest.mark.parametrize("mode", ["1", "L", "P", "LA", "RGB", "RGBA", "CMYK", "YCbCr"])
def test_pillow_sees_the_same(mode, packing, tmp_path):
    if packing == "jpeg" and mode not in ("L", "RGB", "YCbCr"):
        packing = "group4" if mode == "1" else "raw"
    rows, columns = np.indices((16, 24))
    picture = Image.fromarray(
        np.dstack([9 * rows, 8 * columns, 4 * (rows + columns), 250 - rows]).astype(np.uint8)
    )
    picture = picture.convert(mode) if "A" in mode else picture.convert("RGB").convert(mode)
    picture.save(tmp_path / "a.tif", compression=packing)
    seen = (
        np.asarray(
            (Image.open(tmp_path / "a.tif") if packing == "jpeg" else picture).convert("RGBA")
        )
        / 255
    )
    np.testing.assert_allclose(
        bc.read(tmp_path / "a.tif").values, seen[..., :3] @ LUMA * seen[..., 3], atol=0.01
    )


@pytest.mark.parametrize("orientation", range(1, 9))
def test_orientations(orientation, tiff, tmp_path):
    exif = Image.Exif()
    exif[0x0112] = orientation
    Image.fromarray(A.astype(np.uint8)).save(tmp_path / "a.png", exif=exif)
    upright = np.asarray(ImageOps.exif_transpose(Image.open(tmp_path / "a.png")))
    assert orientation != 6 or upright.tolist() == [[4, 1], [5, 2], [6, 3]]
    np.testing.assert_allclose(bc.read(tmp_path / "a.png").values * 255, upright)
    density = tiff(
        A.astype(np.float32),
        extratags=[(274, "H", 1, orientation)],
        imagej=True,
        resolution=(1, 0.5),
    )
    assert density.values.tolist() == upright.tolist()
    assert density.spacing == ((1, 2) if orientation > 4 else (2, 1))


def test_colour_layouts_and_white_is_zero(tiff):
    colours = STACK[:, 0, 0]
    expected = np.moveaxis(colours, 0, -1) @ LUMA
    np.testing.assert_allclose(
        tiff(colours, photometric="rgb", planarconfig="separate").values * 65535, expected
    )
    floats = np.moveaxis(colours, 0, -1).astype(np.float32)
    np.testing.assert_allclose(tiff(floats, photometric="rgb").values, expected)
    assert (
        tiff(floats, photometric="rgb", reading={"channel": "green"}).values == colours[1]
    ).all()
    np.testing.assert_allclose(
        tiff(colours[0], photometric="miniswhite").values, 1 - colours[0] / 65535
    )


@pytest.mark.parametrize("style", ["imagej", "ome"])
def test_channels_times_and_voxel_sizes(style, tiff):
    sizes = (
        {"spacing": 2, "unit": "um"}
        if style == "imagej"
        else {
            "PhysicalSizeZ": 2000,
            "PhysicalSizeZUnit": "nm",
            "PhysicalSizeY": 0.25,
            "PhysicalSizeX": 0.1,
        }
    )
    options = {
        style: True,
        "metadata": {"axes": "TZCYX"} | sizes,
        "resolution": (10, 4),
        "photometric": "minisblack",
    }
    frames = tiff(STACK, reading={"channel": 1, "time": "all"}, **options)
    np.testing.assert_allclose([frame.values * 65535 for frame in frames], STACK[:, :, 1])
    assert frames[0].spacing == pytest.approx((2, 0.25, 0.1))
    np.testing.assert_allclose(
        tiff(STACK, reading={"channel": 0, "time": 2}, **options).values * 65535, STACK[2, :, 0]
    )
    for reading, message in (
        ({"time": 0}, "2 channels.*--channel"),
        ({"channel": 0}, "3 time points"),
        ({"channel": 2, "time": 0}, "channel is 2"),
    ):
        with pytest.raises(bc.InputError, match=message):
            tiff(STACK, reading=reading, **options)


def test_named_channels_and_truncated_stacks(tiff):
    named = {"axes": "CYX", "Channel": {"Name": ["DAPI", "GFP"]}}
    np.testing.assert_allclose(
        tiff(STACK[0, 0], ome=True, metadata=named, reading={"channel": "gfp"}).values * 65535,
        STACK[0, 0, 1],
    )
    assert tiff(STACK[0, :, 0], imagej=True, truncate=True, metadata={"axes": "ZYX"}).shape == (
        5,
        6,
        7,
    )
    with pytest.raises(bc.InputError, match="which axes"):
        tiff(STACK[0], photometric="minisblack")


@pytest.mark.parametrize("metadata", [{}, None])
@pytest.mark.parametrize("marked", [0, 1])
def test_thumbnails_and_slices_written_one_by_one(marked, metadata, tmp_path):
    with tifffile.TiffWriter(tmp_path / "a.tif") as file:
        file.write(
            np.ones((2, 2, 3), np.uint8), subfiletype=marked, photometric="rgb", metadata=metadata
        )
        for page in STACK[0, :, 0]:
            file.write(page, metadata=metadata)
    np.testing.assert_allclose(bc.read(tmp_path / "a.tif").values * 65535, STACK[0, :, 0])


@pytest.mark.parametrize("shape", [(4, 5), (3, 4, 3), (5, 4, 6)])
def test_a_written_tiff_has_its_spacing(shape, tmp_path):
    density = bc.Density(
        np.random.default_rng(0).random(shape), (2, 0.1, 1e-4 / 3)[-len(shape) :], 7
    )
    bc.write(tmp_path / "a.tif", density)
    back = bc.read(tmp_path / "a.tif")
    np.testing.assert_allclose(
        [back.spacing, back.origin], [density.spacing, density.origin], rtol=1e-9
    )
    np.testing.assert_allclose(back.values, density.values, rtol=1e-7)
    assert Image.open(tmp_path / "a.tif").size == shape[:-3:-1]


def test_units_are_matched_and_totals_come_back(tiff, tmp_path):
    images = np.zeros((2, 4, 4), np.uint16)
    images[0, 0, 0], images[1, 2, 2] = 100, 300
    inputs = [
        tiff(image, imagej=True, resolution=(per, per), metadata={"unit": unit})
        for image, per, unit in zip(images, (2, 0.002), ("um", "nm"), strict=True)
    ]
    result = bc.barycenter(inputs)
    assert result.value == pytest.approx(0.5, rel=1e-3)
    bc.write(tmp_path / "mean.tif", result, keep_total=True)
    with tifffile.TiffFile(tmp_path / "mean.tif") as file:
        assert file.imagej_metadata["unit"] == "um" and file.asarray().sum() == pytest.approx(200)


def test_twelve_bits_are_white_at_their_peak(tiff):
    assert tiff(np.array([[4095, 0]], np.uint16), reading={"invert": True}).values.tolist() == [
        [0, 1]
    ]


def test_signed_pixels_are_named_as_stored(tiff):
    signed, turned = np.array([[1, -2, 3], [4, 5, 6]], np.int8), {"extratags": [(274, "H", 1, 6)]}
    with pytest.raises(bc.InputError, match=r"pixel \[0, 1\] is -2.*negative="):
        tiff(signed, **turned)
    assert tiff(signed, reading={"negative": "absolute"}).values.tolist() == A.tolist()


def png(samples, kind, transparent=b""):
    def chunk(name, data):
        return (
            struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))
        )

    rows = b"".join(b"\0" + row.astype(">u2").tobytes() for row in samples)
    head = chunk(b"IHDR", struct.pack(">IIBBBBB", *samples.shape[1::-1], 16, kind, 0, 0, 0))
    return (
        b"\x89PNG\r\n\x1a\n"
        + head
        + (transparent and chunk(b"tRNS", transparent))
        + chunk(b"IDAT", zlib.compress(rows))
        + chunk(b"IEND", b"")
    )


@pytest.mark.parametrize(
    ("kind", "count", "keyed"),
    [(0, 1, False), (0, 1, True), (2, 3, False), (2, 3, True), (4, 2, False), (6, 4, False)],
)
def test_png_keeps_16_bits(kind, count, keyed, tmp_path):
    samples = np.random.default_rng(0).integers(1, 65535, (3, 4, count))
    (tmp_path / "a.png").write_bytes(
        png(samples, kind, samples[1, 1].astype(">u2").tobytes() * keyed)
    )
    expected = (samples[..., :3] @ LUMA if count > 2 else samples[..., 0]) / 65535
    expected *= 1 if count % 2 else samples[..., -1] / 65535
    expected[1, 1] *= not keyed
    np.testing.assert_allclose(bc.read(tmp_path / "a.png").values, expected, rtol=1e-12)


def test_a_missing_codec_is_named(tmp_path):
    tifffile.imwrite(tmp_path / "a.tif", A, compression="lzw")
    script = "import sys; sys.modules['imagecodecs'] = None\n"
    script += "from barycentra._cli import main; main(['info', 'a.tif'])"
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True
    )
    assert "pip install imagecodecs" in done.stderr
