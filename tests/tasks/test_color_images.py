"""Averages and morphs in colour, on discs whose answer is known."""

import numpy as np
import pytest

import barycentra as bc


def disc(column, colour, shape=(40, 60)):
    rows, columns = np.indices(shape)
    return ((np.hypot(rows - 20, columns - column) < 8)[..., None] * colour).astype(np.uint8)


def assert_close(image, expected):
    assert image.shape == expected.shape
    assert np.abs(image.astype(float) - expected).mean() < 0.1


def test_brightness_blends_the_colours_of_one_shape():
    left, right = disc(14, (200, 40, 0)), disc(46, (0, 100, 216))  # equally bright
    average = bc.average_colors([left, right], [3, 1])
    assert average.dtype == np.uint8
    assert_close(average, disc(22, (150, 55, 54)))
    frames = bc.morph_colors(left, right, [0, 0.25, 1])
    for frame, expected in zip(frames, (left, average, right), strict=True):
        assert_close(frame, expected)


def test_channels_move_on_their_own():
    first, second = (
        disc(14, (200, 0, 80)) + disc(46, (0, 100, 0)),
        disc(46, (100, 0, 0)) + disc(46, (0, 50, 0)),
    )
    expected = disc(30, (150, 0, 0)) + disc(46, (0, 75, 0)) + disc(14, (0, 0, 40))
    assert_close(bc.average_colors([first, second], by="channels"), expected)
    assert_close(bc.morph_colors(first, second, 0.5, by="channels"), expected)


def test_ink_on_white_in_other_sizes_and_types():
    left, right = 1 - disc(14, (200, 40, 0), (35, 30)) / 255, 255 - disc(46, (200, 40, 0))
    assert_close(255 * bc.average_colors([left, right], invert=True), 255 - disc(30, (200, 40, 0)))
    opaque = np.dstack([np.full((40, 60), 90, np.uint8), disc(46, (255,))])
    assert_close(bc.average_colors([disc(14, (90,))[..., 0], opaque]), disc(30, (90, 90, 90)))
    small = disc(14, (200, 40, 0))
    large = np.kron(small, np.ones((2, 2, 1), np.uint8))
    assert_close(bc.average_colors([small, large], resample=True), large)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda image: bc.average_colors([image, 0 * image]), r"images\[1\] is empty"),
        (lambda image: bc.average_colors([image, 2.0 * image]), "from 0 to 1"),
        (lambda image: bc.average_colors([image], by="hue"), "by is 'hue'"),
        (lambda image: bc.morph_colors(image, image, [0, 2]), "times is"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises(bc.InputError, match=message):
        call(disc(14, (200, 40, 0)))
