import numpy as np
import pytest
from skimage import data

import barycentra as bc

CAT, COFFEE = data.chelsea()[::3, ::3], data.coffee()[::4, ::4]


def test_without_a_cutoff_the_palette_becomes_the_targets():
    recoloured = bc.transfer_colors(CAT, COFFEE)
    assert (recoloured.shape, recoloured.dtype) == (CAT.shape, CAT.dtype)
    np.testing.assert_allclose(recoloured.mean((0, 1)), COFFEE.mean((0, 1)), atol=2)
    np.testing.assert_allclose(recoloured.std((0, 1)), COFFEE.std((0, 1)), rtol=0.08)


def test_no_colour_moves_farther_than_the_cutoff():
    moves = np.linalg.norm(bc.transfer_colors(CAT, COFFEE, cutoff=0.1) - CAT.astype(float), axis=2)
    assert moves.mean() > 5 and moves.max() <= 0.1 * 255 + 1
    np.testing.assert_array_equal(
        bc.transfer_colors(CAT, np.full((2, 2, 3), [0, 0, 1.0]), cutoff=0.1), CAT
    )


@pytest.mark.parametrize(("dtype", "white"), [(np.uint16, 65535), (np.float32, 1)])
def test_dtype_and_alpha_are_kept(dtype, white):
    hidden = np.zeros((*CAT.shape[:2], 4))  # transparent black, which must not count
    image = (
        np.vstack([np.dstack([CAT / 255, np.full(CAT.shape[:2], 0.5)]), hidden]) * white
    ).astype(dtype)
    recoloured = bc.transfer_colors(image, COFFEE, cutoff=0.3)
    assert recoloured.dtype == dtype and np.array_equal(recoloured[..., 3], image[..., 3])
    expected = bc.transfer_colors(CAT, COFFEE, cutoff=0.3)
    assert np.abs(recoloured[: len(CAT), :, :3] * (255 / white) - expected).mean() < 1


def test_grey_images():
    ramp = np.linspace(0.1, 0.5, 400).reshape(20, 20)
    np.testing.assert_allclose(bc.transfer_colors(ramp, ramp + 0.3, reg=0), ramp + 0.3, atol=0.01)


@pytest.mark.parametrize(
    "image", [np.full((2, 2, 3), 200.0), np.zeros((2, 2, 5)), np.zeros((2, 2, 4))]
)
def test_bad_images(image):
    with pytest.raises(bc.InputError, match="source"):
        bc.transfer_colors(image, COFFEE)


@pytest.mark.parametrize("channels", [(), (3,)])
@pytest.mark.parametrize("mean", [2000, 40_000])
def test_a_narrow_range_keeps_its_contrast(mean, channels):
    random = np.random.default_rng(0)
    source, target = (
        random.normal(*law, (150, 150, *channels)).clip(0).astype(np.uint16)
        for law in ((1000, 200), (mean, 500))
    )
    source[0, 0] = 65535  # a hot pixel
    recoloured = bc.transfer_colors(source, target)[1:]
    assert (recoloured.mean(), recoloured.std()) == pytest.approx((mean, 500), rel=0.05)
