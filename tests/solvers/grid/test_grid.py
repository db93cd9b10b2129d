import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sklearn.datasets import load_digits

import barycentra as bc
import pictures
import truth


def lit(shape, *cells):
    image = np.zeros(shape, np.uint8)
    image[tuple(np.transpose(cells))] = 255
    return image


def l1(density, expected):
    return np.abs(density.values - truth.unit(expected)).sum()


@pytest.mark.parametrize(
    ("shape", "cells", "weights", "middle", "value"),
    [
        ((5,), [(0,), (4,)], [0.25, 0.75], (3,), 3),
        ((5,), [(0,), (4,)], [3, 1], (1,), 3),
        ((9, 13), [(2, 2), (6, 10)], None, (4, 6), 20),
        ((13, 9), [(2, 2), (10, 6)], None, (6, 4), 20),
        ((5, 7, 9), [(0, 0, 0), (4, 6, 8)], None, (2, 3, 4), 29),
        ((1, 7, 1), [(0, 0, 0), (0, 6, 0)], None, (0, 3, 0), 9),
        ((1, 1), [(0, 0), (0, 0)], None, (0, 0), 0),
    ],
)
def test_lit_cells(shape, cells, weights, middle, value):
    images = [lit(shape, cell) for cell in cells]
    result = bc.barycenter([bc.Density(image) for image in images], weights)
    assert result.method == "sobolev-ascent"
    assert result.barycenter.values[middle] == pytest.approx(1)
    assert (result.value, result.lower_bound, result.upper_bound) == pytest.approx(
        (value,) * 3, abs=1e-9
    )
    assert result.gap < 1e-9
    assert bc.GridBarycenter().solve(images, weights).value == result.value


@pytest.mark.parametrize("turn", [0, 0.5])
def test_known_barycenter_is_sharp_and_flat(turn):
    errors = []
    for size in (64, 128, 256):
        inputs, expected = pictures.known_barycenter(size, turn)
        result = bc.GridBarycenter().solve(inputs, pictures.WEIGHTS)
        errors.append(l1(result.barycenter, expected))
    assert errors[2] < 0.02 and errors[2] < 0.7 * errors[1] < 0.49 * errors[0]
    radius = np.hypot(*(np.indices(expected.shape) + 0.5) / size - 0.5)
    flat = result.barycenter.values[(radius > 0.22) & (radius < 0.31)]
    assert flat.std() < 0.003 * flat.mean()


def test_far_apart_gaussians():
    moments = [((40, 40), (0.2, 0.2)), ((50, 50), (0.2, 0.6)), ((20, 50), (0.4, 0.4))]
    result = bc.barycenter([pictures.gaussian(1024, 100, *pair) for pair in moments])
    assert result.value == pytest.approx(177.8133, rel=1e-4)
    assert (
        l1(
            result.barycenter,
            pictures.gaussian(1024, 100, (110 / 3, 140 / 3), (4 / 15, 0.4)).values,
        )
        < 0.03
    )


@given(
    st.sampled_from([(30,), (7, 5), (2, 11), (3, 4, 3)]),
    st.integers(0, 10**6),
    st.sampled_from([0, 2, 500]),
)
@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
def test_bound_holds_against_the_exact_solver(shape, seed, iterations):
    random = np.random.default_rng(seed)
    spacing, weights = random.uniform(0.5, 2, len(shape)), random.random(3)
    spiky = random.random() < 0.5
    inputs = [bc.Density(v, spacing) for v in random.random((3, *shape)) ** (30 if spiky else 1)]
    result = bc.GridBarycenter(max_iter=iterations).solve(inputs, weights)
    exact = bc.FixedSupportBarycenter().solve(inputs, weights).value
    assert 0 <= result.lower_bound <= exact <= result.upper_bound * (1 + 1e-8)
    assert bc.verify(result, inputs, weights)
    if iterations == 500 and not spiky:
        assert result.converged
        assert exact - result.value < (spacing**2).sum() / 3


def test_potentials_prove_the_bound():
    digits = load_digits()
    images = digits.images[digits.target == 3][:100]
    result = bc.GridBarycenter().solve(images)
    points = np.indices((8, 8)).reshape(2, -1).T
    gains = []
    for image, (f, g) in zip(images, result.potentials, strict=True):
        assert (f.reshape(-1, 1) + g.ravel() <= truth.squared(points, points) + 1e-12).all()
        gains.append((truth.unit(image) * g).sum())
    bound = np.mean(gains) + np.mean([f for f, _ in result.potentials], 0).min()
    assert result.lower_bound == pytest.approx(bound) and result.value == pytest.approx(
        result.costs.mean()
    )


@pytest.mark.parametrize("weight", [0, 1e-6])
def test_an_input_without_weight_still_gets_its_map(weight):
    inputs, _ = pictures.known_barycenter(96)
    result = bc.GridBarycenter().solve(inputs[:2], [1, weight])
    assert l1(result.barycenter, inputs[0].values) < 1e-3
    assert result.costs[1] == pytest.approx(bc.transport(*inputs[:2]).value, rel=1e-2)
    assert l1(result.inverse_maps[1].push(inputs[1]), inputs[0].values) < 3 * 0.004


@pytest.mark.parametrize("scale", [1e-6, 1e6])
def test_units_origin_and_odd_sizes(scale):
    images = [density.values[3:, :89] for density in pictures.known_barycenter(100)[0]]
    plain = bc.GridBarycenter().solve(images)
    moved = bc.barycenter([bc.Density(scale * image, scale, 1e3 * scale) for image in images])
    assert moved.value == pytest.approx(scale**2 * plain.value, rel=1e-6, abs=0)
    assert l1(moved.barycenter, plain.barycenter.values) < 1e-6
    assert (
        l1(
            bc.GridBarycenter().solve([image.T for image in images]).barycenter,
            plain.barycenter.values.T,
        )
        < 0.02
    )


def test_a_long_line_needs_no_iterations():
    x = np.linspace(0, 1, 100_001)
    lines = [
        bc.Density(truth.unit(v)) for v in (np.exp(-((x - 0.3) ** 2) / 0.002), abs(x - 0.75) < 0.15)
    ]
    exact = bc.Transport().solve(*lines).value
    for result, share in ((bc.barycenter(lines), 0.25), (bc.transport(*lines), 1)):
        assert result.iterations == 0 and result.value == pytest.approx(share * exact, rel=1e-4)


def test_spacing_per_axis():
    inputs = [bc.Density(lit((9, 13), cell), (0.5, 3)) for cell in [(2, 2), (6, 10)]]
    assert bc.barycenter(inputs).value == pytest.approx(1 + 144)


def test_thin_disjoint_and_border_mass_converge():
    images = np.zeros((3, 64, 64))
    images[0, :10, :10] = images[0, -10:, -10:] = images[1, 30, 5:60] = images[2, 0] = images[
        2, :, 0
    ] = 1
    result = bc.GridBarycenter().solve(images)
    clouds = [bc.Measure(np.argwhere(image)) for image in images]
    kept = result.barycenter.values > 1e-7
    center = bc.Measure(np.argwhere(kept), truth.unit(result.barycenter.values[kept]))
    rescored = np.mean([bc.transport(center, cloud).value for cloud in clouds])
    assert result.lower_bound <= rescored <= 1.005 * result.lower_bound


def smooth_inputs():
    moments = [((0.4, 0.45), (0.1, 0.14)), ((0.55, 0.5), (0.13, 0.1)), ((0.5, 0.6), (0.12, 0.12))]
    return [pictures.gaussian(32, 1, *pair) for pair in moments]


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
@pytest.mark.parametrize("step", ["constant", "annealed", "adagrad", 0.05])
@pytest.mark.parametrize("scheme", ["parallel", "sequential", "random"])
def test_published_schemes_reach_the_same_value(scheme, step):
    result = bc.GridBarycenter(scheme=scheme, step=step, max_iter=400).solve(smooth_inputs())
    assert result.lower_bound == pytest.approx(
        bc.GridBarycenter().solve(smooth_inputs()).value, rel=0.02
    )
    assert scheme in result.method


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
@pytest.mark.parametrize("scheme", ["auto", "ascent", "back-and-forth"])
def test_transport_matches_the_network_simplex(scheme):
    source, target, _ = smooth_inputs()
    unit = [bc.Density(truth.unit(d.values), d.spacing) for d in (source, target)]
    exact = bc.Transport().solve(*unit).value
    result = bc.GridTransport(scheme=scheme, max_iter=300).solve(source, target)
    assert exact - 2 / 32**2 / 6 < result.lower_bound <= exact
    u, v = result.potentials
    assert (u * unit[0].values + v * unit[1].values).sum() == pytest.approx(result.value)


def test_maps_between_gaussians():
    source = pictures.gaussian(200, 10, (3, 4), (0.5, 0.8))
    target = pictures.gaussian(200, 10, (6, 5), (1.0, 0.4))
    result = bc.transport(source, target)
    points = np.array([[3, 4], [3.4, 3.2], [2.5, 4.6]])
    images = (points - [3, 4]) * [2, 0.5] + [6, 5]
    np.testing.assert_allclose(result.map(points), images, atol=0.01)
    np.testing.assert_allclose(result.map.inverse(images), points, atol=0.01)
    np.testing.assert_allclose(result.map.points[60, 80], result.map([3.025, 4.025]))
    halfway = pictures.gaussian(200, 10, (4.5, 4.5), (0.75, 0.6))
    for t, expected in ((0, source), (0.5, halfway), (1, target)):
        assert l1(result.interpolate(t), expected.values) < 0.01
    seen = result.map.pull(source.to_measure().points.reshape(200, 200, 2))
    np.testing.assert_allclose(seen, result.map.points, atol=1e-9)


@pytest.mark.parametrize("axes", [1, 2, 3])
@pytest.mark.parametrize("backwards", [False, True])
def test_mass_on_the_border_leaves_it(axes, backwards):
    """A block slides from one corner to the opposite one, by 16 cells along each axis."""

    def block(start, stop):
        values = np.zeros((20,) * axes)
        values[(slice(start, stop),) * axes] = 1
        return np.flip(values) if backwards else values

    first, last = block(0, 4), block(16, 20)
    motion, mean = bc.GridTransport().solve(first, last), bc.GridBarycenter().solve([first, last])
    for moved, near in (
        (motion.interpolate(0.5), block(7, 13)),
        (motion.map.inverse.push(last, 0.25), block(11, 17)),
        (motion.map.inverse.push(last), block(0, 5)),
        (mean.inverse_maps[0].push(first, 0.5), block(3, 9)),
    ):
        assert (moved.of_total_one().values * near).sum() > 0.999


def test_barycenter_maps_are_the_known_ones():
    inputs, expected = pictures.known_barycenter(128)
    result = bc.GridBarycenter().solve(inputs, pictures.WEIGHTS)
    points = np.argwhere(expected > 0.9 * np.median(expected[expected > 0])) / 128
    for t, (bend, shift) in enumerate(zip(pictures.BENDS, pictures.SHIFTS, strict=True)):
        images = points + shift + bend * np.sin(2 * np.pi * (points + 0.5 / 128)) / (2 * np.pi)
        assert np.abs(result.maps[t](points) - images).mean() < 0.1 / 128
        assert np.abs(result.inverse_maps[t](images) - points).mean() < 0.1 / 128
        assert l1(result.maps[t].push(result.barycenter), inputs[t].values) < 0.05


def test_warm_start_for_nearby_weights():
    inputs, _ = pictures.known_barycenter(96)
    first = bc.GridBarycenter().solve(inputs, [0.5, 0.3, 0.2])
    cold, warm = (
        bc.GridBarycenter().solve(inputs, [0.48, 0.32, 0.2], warm_start=s) for s in (None, first)
    )
    assert warm.iterations < cold.iterations / 2
    assert (
        warm.value == pytest.approx(cold.value, rel=1e-3)
        and l1(warm.barycenter, cold.barycenter.values) < 0.01
    )
    pair = bc.GridTransport().solve(*inputs[:2])
    assert bc.transport(*inputs[:2], warm_start=pair).iterations <= 2


@pytest.mark.parametrize(
    ("second", "message"),
    [
        (np.ones(12), r"inputs\[1\] .*\(12,\).* as many axes"),
        (np.zeros((3, 4)), r"inputs\[1\] is all zero"),
        (-np.eye(3, 4), r"inputs\[1\]\[0, 0\] is -1"),
        (np.full((3, 4), np.nan), r"inputs\[1\]\[0, 0\] is nan"),
        (bc.Measure([0]), "is a Measure"),
    ],
)
def test_bad_images(second, message):
    with pytest.raises(bc.InputError, match=message):
        bc.GridBarycenter().solve([np.ones((3, 4)), second])
