"""Inputs of different sizes, origins and spacings."""

import numpy as np
import pytest

import barycentra as bc
import pictures
import truth


def moments(density):
    atoms = density.of_total_one().to_measure()
    mean = atoms.masses @ atoms.points
    return mean, atoms.masses @ (atoms.points - mean) ** 2


def test_cropped_images_give_the_answer_of_the_whole_ones():
    whole = pictures.rings(3)
    whole[0, [0, -1], [0, -1]] = True
    crops = [whole[0], bc.Density(whole[1][2:-1, 3:], origin=(2, 3)), whole[2][:-1, :-2]]
    assert [np.sum(getattr(crop, "values", crop)) for crop in crops] == whole.sum((1, 2)).tolist()
    result, expected = (
        bc.GridBarycenter().solve(crops[::-1]),
        bc.GridBarycenter().solve(whole[::-1]),
    )
    np.testing.assert_array_equal(result.barycenter.values, expected.barycenter.values)
    assert (
        "padded" in result.placement
        and "64 x 64" in result.placement
        and expected.placement is None
    )
    assert bc.verify(result, crops[::-1])
    assert (
        np.abs(
            result.inverse_maps[1].push(crops[1]).of_total_one().values - result.barycenter.values
        ).sum()
        < 0.01
    )


def test_other_spacings_and_fractional_origins_keep_their_places():
    x, y = np.meshgrid(*[np.arange(41) - 20] * 2)
    blob = np.exp(-(x**2 + y**2) / 50)
    inputs = [bc.Density(blob, 2, (-70.3, 11)), bc.Density(blob, (1, 0.7), (0.2, 0))]
    result = bc.barycenter(inputs)
    assert result.barycenter.spacing == (1, 0.7) and "by area" in result.placement
    (means, variances), (mean, variance) = (
        np.array([moments(item) for item in inputs]).swapaxes(0, 1),
        moments(result.barycenter),
    )
    np.testing.assert_allclose(mean, means.mean(0), atol=0.02)
    np.testing.assert_allclose(np.sqrt(variance), np.sqrt(variances).mean(0), 0.01)
    smooth = bc.barycenter(inputs, reg=20)
    np.testing.assert_allclose(moments(smooth.barycenter)[0], mean, atol=0.05)


@pytest.mark.parametrize(
    "function",
    [bc.barycenter, bc.ball_center, lambda pair, **options: bc.transport(*pair, **options)],
)
def test_resampling_stretches_each_image_onto_the_largest(function):
    small = pictures.rings(1, 20)[0]
    pair = [bc.Density(small, 7, 100), bc.Density(np.kron(small, np.ones((3, 2))))]
    result = function(pair, resample=True)
    assert (
        result.value < 1e-9
        and "stretched" in result.placement
        and bc.verify(result, pair, resample=True)
    )
    found = result.barycenter if hasattr(result, "barycenter") else result.source
    np.testing.assert_allclose(found.values, truth.unit(pair[1].values), atol=1e-12)


@pytest.mark.parametrize("origin", [1e5, 1e30])
def test_a_covering_grid_that_is_too_large_is_refused(origin):
    with pytest.raises(MemoryError):
        bc.barycenter([bc.Density(np.ones((3, 3))), bc.Density(np.ones((3, 3)), origin=origin)])


def test_an_empty_margin_is_cropped_away_and_proven_too():
    images = pictures.rings(3, 90)
    wide = np.pad(images, ((0, 0), (400, 30), (7, 500)))
    for solver, data in (
        (bc.GridBarycenter(), lambda x: [x]),
        (bc.GridBallCenter(), lambda x: [x]),
        (bc.GridTransport(), lambda x: x[:2]),
    ):
        small, result = solver.solve(*data(images)), solver.solve(*data(wide))
        assert max(result.history[-1].shape) < 100 and result.value == pytest.approx(
            small.value, rel=2e-3
        )
        assert result.gap == pytest.approx(small.gap, rel=0.1)
        assert solver.solve(*data(wide), warm_start=result).iterations < result.iterations / 3
    assert bc.verify(result, *wide[:2])
