"""Ball centers on grids, against closed forms and the exact solver."""

import dataclasses

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sklearn.datasets import load_digits

import barycentra as bc
import pictures
import truth


def blob(shape, centre, width):
    squares = sum((x - c) ** 2 for x, c in zip(np.indices(shape), centre, strict=True))
    return np.exp(-squares / (2 * width**2))


def test_translates_have_the_smallest_circle_around_their_shifts():
    centres = [(40, 30), (80, 30), (60, 70), (60, 40), (65, 40)]
    images = [bc.Density(blob((120, 100), centre, 6)) for centre in centres]
    result = bc.ball_center(images)
    assert (result.method, result.status) == ("sobolev-ascent", "converged")
    assert (result.value, result.lower_bound) == pytest.approx((625, 625), rel=1e-3)
    np.testing.assert_allclose(result.costs, [625, 625, 625, 25, 50], 1e-3, 0.3)
    np.testing.assert_allclose(result.weights, [5 / 16, 5 / 16, 6 / 16, 0, 0], atol=2e-3)
    assert np.abs(result.barycenter.values - truth.unit(blob((120, 100), (60, 45), 6))).sum() < 0.01
    np.testing.assert_allclose(result.maps[4]([[60, 45]]), [[65, 40]], atol=0.05)  # it was inactive
    assert bc.verify(result, images)


@pytest.mark.parametrize("shape", [(300,), (36, 30, 40)])
def test_lines_and_volumes_with_groups(shape):
    centres = [np.full(len(shape), c) for c in (11, 13, 19)]
    result = bc.GridBallCenter().solve(
        [blob(shape, c, 2.5) for c in centres], groups=["a", "a", "b"]
    )
    # (z - 12)^2 + 1 = (19 - z)^2 along each axis
    radius = len(shape) * (25 / 7) ** 2
    assert result.group_costs == pytest.approx({"a": radius, "b": radius}, rel=0.02)
    assert result.value - result.lower_bound < 2e-3 * radius


@given(
    st.sampled_from([(20,), (7, 5), (3, 4, 3)]),
    st.integers(0, 10**6),
    st.sampled_from([0, 3, 4000]),
)
@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
def test_the_bound_holds_against_the_exact_solver(shape, seed, iterations):
    random = np.random.default_rng(seed)
    inputs, groups = (
        [bc.Density(v) for v in random.random((5, *shape)) ** 2],
        random.integers(0, 4, 5),
    )
    result = bc.GridBallCenter(max_iter=iterations).solve(inputs, groups=groups)
    exact = bc.BallCenter().solve(inputs, groups=groups).value
    assert 0 <= result.lower_bound <= exact and bc.verify(result, inputs, groups=groups)
    if iterations == 4000:
        assert result.converged and exact - result.lower_bound < len(shape) / 2


def test_digits_come_close_to_the_exact_center():
    images = [np.kron(image, np.ones((3, 3))) for image in load_digits().images[:6]]
    inputs = list(map(bc.Density, images))
    result, exact = bc.ball_center(inputs, method="grid"), bc.ball_center(inputs)
    assert exact.status == "optimal" and 0.9 * exact.value < result.lower_bound <= exact.value
    np.testing.assert_allclose(result.weights, exact.weights, atol=0.04)


def test_one_group_is_the_barycenter_and_a_warm_start_saves_iterations():
    images = pictures.rings(6)
    mean, together = (
        bc.GridBarycenter().solve(images),
        bc.GridBallCenter().solve(images, groups=[0] * 6),
    )
    assert together.value == pytest.approx(mean.value, rel=2e-3)
    cold = bc.GridBallCenter().solve(images)
    warm = bc.ball_center(list(map(bc.Density, images)), warm_start=cold)
    assert warm.iterations < cold.iterations / 3 and warm.value == pytest.approx(
        cold.value, rel=1e-3
    )


def test_a_checkpoint_keeps_the_weights(tmp_path):
    images, path = pictures.rings(6), tmp_path / "center.checkpoint"
    whole = bc.GridBallCenter().solve(images)
    with pytest.warns(bc.ConvergenceWarning):
        bc.GridBallCenter(max_iter=whole.iterations - 2).solve(images, checkpoint=path)
    resumed = bc.GridBallCenter().solve(images, checkpoint=path)
    assert resumed.iterations < whole.iterations / 3
    np.testing.assert_allclose(resumed.weights, whole.weights, atol=0.01)
    for attempt in (
        bc.GridBarycenter().solve,
        lambda *a, **k: bc.GridBallCenter().solve(*a, groups=[0, 1] * 3, **k),
    ):
        with pytest.raises(bc.InputError, match="other inputs or weights"):
            attempt(images, checkpoint=path)


def test_weights_that_mix_no_groups_prove_nothing():
    images, groups = pictures.rings(4, 32), [0, 0, 1, 1]
    result = bc.GridBallCenter().solve(images, groups=groups)
    forged = dataclasses.replace(result, weights=np.array([1.0, 0, 0, 0]))
    assert "weights" in bc.verify(forged, images, groups=groups).failures[0]
