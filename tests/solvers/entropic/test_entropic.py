import numpy as np
import ot
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.special import logsumexp, xlogy

import barycentra as bc
import pictures
import truth
from barycentra._runtime.native import kernels

LINE = np.arange(5)


@pytest.mark.parametrize("wrap", [lambda masses: bc.Measure(LINE, masses), bc.Density])
@pytest.mark.parametrize("reg", [1, 1e-3])
@pytest.mark.parametrize(("weights", "place"), [((1, 3), 3), ((3, 1), 1)])
def test_two_point_masses(weights, place, reg, wrap):
    result = bc.barycenter([wrap(np.eye(5, dtype=int)[k]) for k in (0, 4)], weights, reg=reg)
    masses = result.barycenter.values if wrap is bc.Density else result.barycenter.masses
    expected = truth.unit(np.exp(-((LINE - place) ** 2) / reg))
    np.testing.assert_allclose(masses, expected, atol=1e-6)
    assert result.value == pytest.approx(3 + expected @ (LINE - place) ** 2, rel=1e-5)


@pytest.mark.parametrize("debiased", [False, True])
def test_points_and_grids_match_pot(debiased):
    random = np.random.default_rng(0)
    images, weights = random.random((3, 5, 6)) ** 3, np.array([0.5, 0.3, 0.2])
    inputs = [bc.Density(image, (1, 0.7)) for image in images]
    points = inputs[0].to_measure().points
    masses, cost = (
        np.array([truth.unit(image).ravel() for image in images]),
        truth.squared(points, points),
    )
    peer = ot.bregman.barycenter_debiased if debiased else ot.bregman.barycenter
    expected = peer(
        masses.T, cost, 0.6, weights, method="sinkhorn_log", numItermax=5000, stopThr=1e-12
    )
    solver = bc.EntropicBarycenter(0.6, debiased, tol=1e-10)
    on_grid, on_points = solver.solve(inputs, weights), solver.solve(masses, weights, cost=cost)
    np.testing.assert_allclose(on_grid.barycenter.values.ravel(), expected, atol=1e-7)
    np.testing.assert_allclose(on_points.barycenter.masses, expected, atol=1e-7)
    np.testing.assert_allclose(
        on_grid.costs, [(plan * cost).sum() for plan in on_points.plans], rtol=1e-6
    )
    entropies = [(xlogy(plan, plan) - plan).sum() for plan in on_points.plans]
    objective = on_points.value + 0.6 * weights @ entropies
    assert (on_grid.objective, on_points.objective) == pytest.approx((objective, objective))


@pytest.mark.parametrize("shape", [(40,), (7, 6), (3, 1, 4), (3, 4, 3)])
def test_small_reg_approaches_the_exact_barycenter(shape):
    random = np.random.default_rng(1)
    inputs = [bc.Density(v * (v > 0.3)) for v in random.random((3, *shape))]
    exact = bc.FixedSupportBarycenter().solve(inputs).value
    on_points = bc.EntropicBarycenter(1e-4).solve([density.to_measure() for density in inputs])
    assert on_points.value == pytest.approx(exact, abs=1e-3)
    assert bc.EntropicBarycenter(0.02).solve(inputs).value == pytest.approx(exact, rel=5e-3)


@pytest.mark.parametrize(("shape", "reg"), [((9, 9), 2.0), ((60,), 8.0), ((7, 7), 0.3)])
@pytest.mark.parametrize("seed", range(3))
def test_debiased_masses_that_vanish_meet_the_conditions_of_optimality(seed, shape, reg):
    inputs = [bc.Density(image) for image in np.random.default_rng(seed).random((3, *shape)) ** 3]
    points, solver = inputs[0].to_measure().points, bc.EntropicBarycenter(reg, True, tol=1e-10)
    on_grid, on_points = solver.solve(inputs), solver.solve([i.to_measure() for i in inputs])
    center, kernel = on_points.barycenter.masses, np.exp(-truth.squared(points, points) / reg)
    np.testing.assert_allclose(on_grid.barycenter.values.ravel(), center, atol=1e-6)
    d = np.sqrt(center)
    for _ in range(100):
        d = np.sqrt(d * center / (kernel @ d))
    smoothed = np.mean([np.log(kernel @ np.exp(g / reg)) for _, g in on_points.potentials], 0)
    gradient = np.log(kernel @ d) - smoothed  # constant where there is mass, and no less elsewhere
    assert center @ gradient - gradient.min() < 1e-4
    assert center @ np.abs(gradient - center @ gradient) < 1e-9


def test_debiasing_keeps_the_width():
    x = np.linspace(-8, 8, 161)
    inputs = [bc.Density(np.exp(-((x - mean) ** 2) / 2), 0.1, -8) for mean in (-2, 2)]
    for debiased, variance in ((False, 1.25), (True, 1)):
        assert bc.EntropicBarycenter(0.5, debiased).solve(
            inputs
        ).barycenter.values @ x**2 == pytest.approx(variance, rel=5e-3)


@given(
    st.lists(st.sampled_from([1, 3, 8, 21]), min_size=1, max_size=3),
    st.sampled_from([1e-3, 0.3, 100]),
    st.sampled_from([1, 2000]),
)
def test_separable_kernel_is_accurate_at_any_reg(shape, reg, size):
    random = np.random.default_rng(0)
    logs = np.where(random.random(shape) < 0.3, -np.inf, size * random.normal(size=shape))
    expected = logs
    for axis, n in enumerate(shape):
        terms = (
            np.moveaxis(expected, axis, -1)[..., None, :] - truth.squared(range(n), range(n)) / reg
        )
        expected = np.moveaxis(logsumexp(terms, axis=-1), -1, axis)
    kernels.log_convolve(logs, [-(np.arange(n) ** 2) / reg for n in shape], 2)
    np.testing.assert_allclose(logs, expected, rtol=1e-12, atol=1e-11)


def test_forbidden_pairs():
    cost = [[0, np.inf], [np.inf, 0]]
    assert bc.EntropicBarycenter(1).solve(
        [[1, 3]] * 2, cost=cost
    ).barycenter.masses == pytest.approx([0.25, 0.75])
    for masses in ([[1, 3], [3, 1]], [[1, 0], [0, 1]]):
        with pytest.raises(bc.InfeasibleError):
            bc.EntropicBarycenter(1).solve(masses, cost=cost)


@pytest.mark.parametrize("wrap", [lambda masses: bc.Measure(range(30), masses), bc.Density])
def test_zero_weight_and_warm_start(wrap):
    inputs = [wrap(masses) for masses in np.random.default_rng(2).random((3, 30))]
    solver = bc.EntropicBarycenter(2.0)
    result = solver.solve(inputs, [1, 1, 0])
    assert result.value == pytest.approx(solver.solve(inputs[:2]).value, rel=1e-5)
    assert solver.solve(inputs, [1, 1, 0], warm_start=result).iterations <= 1


@pytest.mark.parametrize("as_points", [False, True])
def test_deconvolving_sweeps_reach_the_dense_barriers_optimum(as_points, monkeypatch):
    images = [bc.Density(ring, 1 / 17) for ring in pictures.rings(3, 18)]
    inputs = [image.to_measure() for image in images] if as_points else images
    solver = bc.EntropicBarycenter(0.02, debiased=True)
    dense = solver.solve(inputs)
    monkeypatch.setattr("barycentra._solvers.entropic.barrier._MOST_FLOPS", 0)
    result = solver.solve(inputs)
    assert result.history[-1].residual <= 1e-6 and result.iterations < 200
    np.testing.assert_allclose(result.costs, dense.costs, 1e-3)
    first, second = (
        np.ravel(getattr(r.barycenter, "masses" if as_points else "values"))
        for r in (result, dense)
    )
    assert np.abs(first - second).sum() < 0.05


def test_a_finely_resolved_debiased_average_of_gaussians_is_one():
    inputs = [pictures.gaussian(70, 1, mean, (0.08, 0.08)) for mean in ((0.4, 0.45), (0.6, 0.55))]
    result = bc.EntropicBarycenter(0.03, debiased=True).solve(inputs)
    expected = truth.unit(pictures.gaussian(70, 1, (0.5, 0.5), (0.08, 0.08)).values)
    assert result.history[-1].residual <= 1e-6
    assert np.abs(result.barycenter.values - expected).sum() < 0.1


@pytest.mark.parametrize("width", [0.005, 0.01, 0.02])
def test_tails_that_fade_into_subnormal_numbers(width):
    x = np.linspace(0, 1, 100)
    whole = [np.exp(-(((x - centre) / width) ** 2) / 2) for centre in (0.2, 0.7)]
    whole[0][-1] = 5e-324
    for solve in (
        lambda pair: bc.transport(pair[0], pair[0], reg=0.01),
        lambda pair: bc.transport(*pair, reg=0.01, mass=0.5),
        lambda pair: bc.transport(*pair, reg=0.01, relaxation=1),
        lambda pair: bc.barycenter(pair, reg=0.01),
        lambda pair: bc.barycenter(pair, reg=0.01, relaxation=1),
    ):
        faint, cut = (
            solve([bc.Measure(x, np.where(m > floor, m, 0)) for m in whole]) for floor in (0, 1e-60)
        )
        assert faint.value == pytest.approx(cut.value, rel=1e-6)
