"""The grid kernels against brute force and closed forms."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import barycentra as bc
import truth
from barycentra._solvers.grid import Lattice

shapes = st.lists(st.sampled_from([1, 2, 3, 5, 8, 13]), min_size=1, max_size=3).map(tuple)


def brute_force(values, spacing):
    points = bc.Density(np.ones(values.shape), spacing).to_measure().points
    return (truth.squared(points, points) - values.ravel()).min(1).reshape(values.shape)


@given(
    shapes,
    st.integers(0, 10**6),
    st.sampled_from([0, 1e-3, 1, 1e3]),
    st.sampled_from([0, 0.5, 0.97]),
)
def test_c_transform_matches_brute_force(shape, seed, size, missing):
    random = np.random.default_rng(seed)
    values = size * random.integers(-9, 9, shape).astype(float)
    values[random.random(shape) < missing] = -np.inf
    spacing = random.choice([0.1, 1, 3], len(shape))
    np.testing.assert_allclose(
        bc.c_transform(values, spacing), brute_force(values, spacing), atol=1e-10
    )


@pytest.mark.parametrize("shape", [(1000,), (37, 53), (5, 19, 18)])
def test_c_transform_of_a_smooth_potential_with_holes(shape):
    values = 3 * np.sin(np.indices(shape).sum(0) / 4)
    values.flat[::17] = -np.inf
    np.testing.assert_allclose(bc.c_transform(values), brute_force(values, 1), atol=1e-9)


def test_threaded_c_transform_matches_two_dense_passes():
    values = 50 * np.random.default_rng(0).random((131, 203))
    rows, columns = (truth.squared(np.arange(n), np.arange(n)) for n in values.shape)
    expected = (rows[:, :, None] + (columns[None] - values[:, None]).min(2)).min(1)
    np.testing.assert_allclose(bc.c_transform(values), expected, atol=1e-10)


@pytest.mark.parametrize("values", [[0, np.nan], [0, np.inf]])
def test_c_transform_refuses_nan_and_plus_infinity(values):
    with pytest.raises(bc.InputError, match=r"values\[1\]"):
        bc.c_transform(values)


def pushed(potential, masses, spacing):
    out = np.empty((1, *masses.shape))
    Lattice(masses.shape, spacing, 2).push(potential[None], masses[None], out)
    return out[0]


@given(shapes, st.integers(0, 10**6), st.sampled_from([0, 0.1, 100]))
def test_pushforward_conserves_mass(shape, seed, size):
    random = np.random.default_rng(seed)
    masses = random.random(shape) * (random.random(shape) < 0.5)
    moved = pushed(size * random.normal(size=shape), masses, (1.0,) * len(shape))
    assert moved.min() >= 0 and moved.sum() == pytest.approx(masses.sum(), rel=1e-13)
    if size == 0:
        np.testing.assert_allclose(moved, masses, atol=1e-13)


def test_linear_potential_translates():
    masses = np.pad(np.random.default_rng(0).random((9, 20, 21)), 4)
    shift, spacing = np.array([2, -3, 1]), np.array([0.5, 1, 2])
    potential = np.tensordot(2 * shift * spacing**2, np.indices(masses.shape), 1)
    np.testing.assert_allclose(
        pushed(potential, masses, tuple(spacing)), np.roll(masses, shift, (0, 1, 2)), atol=1e-11
    )


def test_a_shear_leaves_flat_regions_flat():
    stretch = np.array([[0.83, 0.31], [0.31, 1.27]])  # from the destination back to the source
    offsets = np.moveaxis(np.indices((120, 120)), 0, -1) - 60
    potential = np.einsum("...i,ij,...j", offsets, np.eye(2) - stretch, offsets)
    middle = pushed(potential, np.ones((120, 120)), (1.0, 1.0))[40:80, 40:80]
    np.testing.assert_allclose(middle, np.linalg.det(stretch), rtol=1e-9)


@pytest.mark.parametrize(
    "shape",
    [(50,), (13, 31), (7, 6, 11), (300, 257), (5, 2), (3, 120), (4, 64), (9, 35, 50), (1, 1, 8)],
)
def test_poisson_solution_has_the_given_laplacian(shape):
    random = np.random.default_rng(0)
    spacing, source = random.uniform(0.5, 2, len(shape)), random.normal(size=shape)
    source -= source.mean()
    solution = source[None].copy()
    Lattice(shape, tuple(spacing), 2).solve_poisson(solution)
    u = solution[0]
    laplacian = sum(
        np.diff(np.diff(u, axis=k), axis=k, prepend=0, append=0) / h**2
        for k, h in enumerate(spacing)
    )
    np.testing.assert_allclose(-laplacian * spacing[0] ** 2, source, atol=1e-9)


@pytest.mark.parametrize("shape", [(300, 257), (41, 43, 47)])
def test_the_quick_poisson_solution_is_close(shape):
    source = np.random.default_rng(0).normal(size=shape)
    source -= source.mean()
    quick, exact = source[None].copy(), source[None].copy()
    lattice = Lattice(shape, (1.0,) * len(shape), 2)
    lattice.solve_poisson(quick, exact=False)
    lattice.solve_poisson(exact)
    assert 0.9 < (quick * source).sum() / (exact * source).sum() < 1
    laplacian = sum(
        np.diff(np.diff(quick[0], axis=k), axis=k, prepend=0, append=0) for k in range(len(shape))
    )
    inner = (slice(None, -1),) * len(shape)
    np.testing.assert_allclose(-laplacian[inner], source[inner], atol=1e-3)


@pytest.mark.parametrize("shape", [(31,), (300, 257), (9, 6, 11)])
def test_levels_keep_the_mass_and_refine_parabolas(shape):
    fine = Lattice(shape, (1.0,) * len(shape), 2)
    coarse, masses = (
        fine.halved(list(range(len(shape)))),
        np.random.default_rng(0).random((3, *shape)),
    )
    expected = np.zeros((3, *coarse.shape))
    np.add.at(expected, (slice(None), *(np.indices(shape) // 2)), masses)
    np.testing.assert_allclose(coarse.resampled(masses), expected, 1e-14)
    rough, smooth = (
        sum((x - k) ** 2 for k, x in enumerate(level.coordinates()))[None]
        for level in (coarse, fine)
    )
    np.testing.assert_allclose(fine.resampled(rough) - smooth, 0.75 * len(shape), atol=1e-9)
