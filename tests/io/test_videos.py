"""The frames of GIFs and videos."""

from pathlib import Path

import av
import numpy as np
import pytest
import skimage.data
from PIL import Image

import barycentra as bc
from barycentra._cli import main

KINDS = [".gif", ".mp4", ".mov", ".avi", ".mkv", ".webm"]
_y, _x = np.indices((32, 96))
FRAMES = [bc.Density(np.exp(-((_y - 16) ** 2 + (_x - 12 - 2 * k) ** 2) / 30)) for k in range(36)]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("suffix", KINDS)
def test_frames_are_written_and_read(suffix):
    bc.write(name := f"v{suffix}", FRAMES)
    frames = bc.read(name, time="all")
    for frame, given in zip(frames, FRAMES, strict=True):
        assert np.abs(frame.values - given.values).mean() < 0.01
    np.testing.assert_array_equal(bc.read(name, time=20).values, frames[20].values)
    with pytest.raises(bc.InputError, match="36 time points; choose one"):
        bc.read(name)


def test_a_real_gif_has_pillow_s_frames():
    path = Path(skimage.data.__file__).with_name("no_time_for_that_tiny.gif")
    with Image.open(path) as image:
        image.seek(7)
        red = np.asarray(image.convert("RGB"))[..., 0] / 255
    assert len(bc.read(path, time="all")) == 24
    np.testing.assert_allclose(bc.read(path, time=7, channel="red").values, red)


@pytest.mark.parametrize("suffix", KINDS)
@pytest.mark.parametrize("kept", [0.01, 0.5, 0.8])
def test_a_cut_video_is_refused(suffix, kept):
    bc.write(name := f"v{suffix}", FRAMES)
    data = Path(name).read_bytes()
    Path(name).write_bytes(data[: int(kept * len(data))])
    with pytest.raises(bc.InputError, match=name):
        bc.read(name, time="all")


def remuxed(name, hidden=0):
    """With its index first, and an edit list that hides its first frames."""
    bc.write("whole.mp4", FRAMES)
    with (
        av.open("whole.mp4") as whole,
        av.open(name, "w", options={"movflags": "faststart"}) as out,
    ):
        add = getattr(out, "add_stream_from_template", out.add_stream)  # the latter before 14
        stream = add(template=whole.streams.video[0])
        for packet in (packet for packet in whole.demux() if packet.size):
            packet.pts -= hidden * packet.duration
            packet.dts -= hidden * packet.duration
            packet.stream = stream
            out.mux(packet)


@pytest.mark.parametrize("name", ["v.mp4", "v.mov"])
@pytest.mark.parametrize("hidden", [0, 5])
def test_a_video_cut_between_two_frames_is_refused(name, hidden):
    remuxed(name, hidden)
    assert len(bc.read(name, time="all")) == 36 - hidden
    with av.open(name) as video:
        starts = [packet.pos for packet in video.demux() if packet.size]
    data = Path(name).read_bytes()
    for start in starts[::-5]:
        Path(name).write_bytes(data[:start])
        with pytest.raises(bc.InputError, match=name):
            bc.read(name, time="all")


def test_a_playlist_is_no_video():
    bc.write("v.avi", FRAMES)
    Path("list.mp4").write_text("ffconcat version 1.0\nfile v.avi\n")
    with pytest.raises(bc.InputError, match="not a readable"):
        bc.read("list.mp4", time=0)


def test_too_many_pixels_are_refused_before_decoding(monkeypatch):
    bc.write("v.mkv", FRAMES)
    monkeypatch.setattr("barycentra._io.formats.MOST_CELLS", 10_000)
    assert bc.read("v.mkv", time=3).shape == (32, 96)
    with pytest.raises(bc.InputError, match=r"\(36, 32, 96\) is past the limit"):
        bc.read("v.mkv", time="all")


def test_a_video_beside_images_is_no_input(capsys):
    for name in ("a.png", "b.png", "morph.gif"):
        bc.write(name, FRAMES[0])
    assert main(["info", "."]) == 0
    assert "morph.gif" not in capsys.readouterr().out
