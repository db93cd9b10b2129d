"""Images with a few cells far brighter than the rest."""

import numpy as np
import pytest

import barycentra as bc
import pictures
from barycentra._runtime.native import kernels


def hot_pixel(seed, side):
    image = 1 + np.random.default_rng(seed).random((side, side))
    image[side // 3 + 5 * seed, side // 2 - 7 * seed] = image.sum() / 10
    return image


@pytest.mark.parametrize("picture", [pictures.spots, pictures.towns, hot_pixel])
def test_all_three_solvers_converge(picture):
    images = [picture(seed, 64) for seed in range(3)]
    for result, data in (
        (bc.GridBarycenter().solve(images), [images]),
        (bc.GridTransport().solve(*images[:2]), images[:2]),
        (bc.GridBallCenter().solve(images), [images]),
    ):
        assert result.converged and bc.verify(result, *data)
        assert result.upper_bound - result.lower_bound < 1.5


@pytest.mark.parametrize("picture", [pictures.spots, pictures.towns])
def test_the_transport_bound_leaves_no_slack_at_any_node(picture):
    source, target = (bc.Density(picture(seed, 48)).of_total_one() for seed in range(2))
    result, exact = bc.GridTransport().solve(source, target), bc.Transport().solve(source, target)
    (u, v), occupied = result.potentials, source.values.ravel() > 0
    cells = source.to_measure().points
    highest = (bc.Cost().matrix(cells[occupied], cells) - u.ravel()[occupied, None]).min(0)
    np.testing.assert_allclose(v.ravel(), highest, atol=1e-9)
    assert exact.value - 0.7 < result.lower_bound <= exact.value


@pytest.mark.parametrize("picture", [pictures.spots, pictures.towns])
def test_the_picture_is_the_exact_one_to_a_cell(picture):
    images = [bc.Density(picture(seed, 56).reshape(28, 2, 28, 2).sum((1, 3))) for seed in range(3)]
    result, exact = bc.barycenter(images), bc.barycenter(images, method="fixed", tol=1e-5)
    assert result.lower_bound <= exact.value <= result.upper_bound * (1 + 1e-5)
    apart, far = (
        bc.transport(item, exact.barycenter, method="exact", normalize=True).value
        for item in (result.barycenter, images[0])
    )
    assert apart < 1 < far / 5


def test_spots_that_could_ring_settle():
    images = [pictures.spots(seed, 256) for seed in range(8, 12)]
    assert bc.GridBarycenter(max_iter=700).solve(images).converged


def test_a_spiky_volume_with_uneven_spacing_converges():
    random = np.random.default_rng(0)
    volumes = [bc.Density(1e-3 + (random.random((20, 31, 26)) < 1e-3), (3, 1, 1)) for _ in range(3)]
    assert bc.GridBarycenter().solve(volumes).converged


@pytest.mark.parametrize("shape", [(37,), (13, 22), (5, 9, 6)])
@pytest.mark.parametrize("contrast", [0, 3])
def test_a_multigrid_cycle_is_symmetric_and_near_the_inverse(shape, contrast):
    random, size = np.random.default_rng(0), np.prod(shape)
    spacing = random.uniform(0.5, 2, len(shape))
    conductances = np.array(
        [10 ** (contrast * np.sin(np.indices(shape).sum(0) / 6 + k) / 2) for k in range(len(shape))]
    )
    nodes, matrix = np.eye(size).reshape(size, *shape), 0
    for k, h in enumerate(spacing):
        slopes = np.diff(nodes, axis=k + 1).reshape(size, -1)
        matrix = (
            matrix
            + slopes * np.delete(conductances[k], -1, k).ravel() @ slopes.T * (spacing[0] / h) ** 2
        )
    operator, answers = kernels.Diffusion(shape, spacing, 2), nodes - 1 / size
    operator.set(conductances)
    single, rounded = kernels.SingleDiffusion(shape, spacing, 2), np.empty_like(answers)
    single.set(conductances)
    single.solve(answers, rounded)
    operator.solve(answers, answers)
    np.testing.assert_allclose(rounded, answers, atol=1e-4 * np.abs(answers).max())
    inverse = answers.reshape(size, size) @ (np.eye(size) - 1 / size)
    np.testing.assert_allclose(inverse, inverse.T, atol=1e-10 * np.abs(inverse).max())
    values = np.sort(np.linalg.eigvals(inverse @ matrix).real)[1:]
    assert 0.1 < values[0] <= values[-1] < 3
