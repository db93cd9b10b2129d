"""The quicker sums over a wide Gaussian kernel, against its entries and against a stored one."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist

import awkward
import barycentra as bc
import paths
from barycentra._costs.public import SQUARED_EUCLIDEAN
from barycentra._runtime.native import kernels
from barycentra._solvers.entropic import point_kernel


def streamed(x, y, g, reg, threads):
    """With its entries and costs."""
    formula = SQUARED_EUCLIDEAN.native()
    order = kernels.spatial_order(formula, y, 2)
    y, g = y[order], g[order]
    kernel = kernels.Kernels(formula, x, [y], 0, threads)
    tops, cost = kernel.rebuild(g, reg, np.full(len(y), 100.0)), cdist(x, y, "sqeuclidean")
    return kernel, np.exp((g - cost) / reg - tops), cost


def check_sums(kernel, entries, cost, random, accuracy):
    v, masses = random.lognormal(0, 3, entries.shape[1]), random.random(len(entries))
    sums, products, _ = kernel.transport(v, masses, np.full(len(masses), np.inf))
    np.testing.assert_allclose(products[:, 0], entries @ v, accuracy)
    np.testing.assert_allclose(sums, masses / (entries @ v) @ entries, 2 * accuracy)
    plain, priced = kernel.times(v, priced=True)[:, 0]
    np.testing.assert_allclose(plain, entries @ v, 1e-11)
    np.testing.assert_allclose(priced, entries * cost @ v, 1e-9)


@given(st.integers(0, 10**6), st.sampled_from([1, 2, 2, 3]), st.sampled_from(paths.THREADS))
def test_features_hold_every_sum_whatever_its_size(seed, dimension, threads):
    random = np.random.default_rng(seed)
    x = 1e3 * (seed % 2) + random.random((random.integers(400, 430), dimension))
    y = x.mean(0) + random.normal(0.3, random.uniform(0.1, 0.4, dimension), (470, dimension))
    reg = random.uniform(0.03, 0.3) * dimension**2
    with paths.taken():
        kernel, entries, cost = streamed(x, y, random.normal(0, 10 * reg, 470), reg, threads)
        assert kernel.has_features()
        check_sums(kernel, entries, cost, random, 1e-11)


@pytest.mark.parametrize("threads", paths.THREADS)
@pytest.mark.parametrize("most_bytes", [None, 0, 20_000, 10**9])
@pytest.mark.parametrize("dimension", [2, 5, 33])
def test_products_are_exact_and_their_sketch_has_three_digits(most_bytes, threads, dimension):
    random = np.random.default_rng(0)
    x, y = (1e6 + random.normal(size=(count, dimension)) for count in (131, 203))
    kernel, entries, cost = streamed(x, y, random.normal(500, 5, 203), 2.0, threads)
    assert kernel.allow_sketch(most_bytes is not None, most_bytes or 0) == (most_bytes is not None)
    check_sums(kernel, entries, cost, random, 1e-11 if most_bytes is None else 1e-2)


@pytest.mark.parametrize("dimension", [2, 20])
def test_a_far_outlier_rules_both_out(dimension):
    random = np.random.default_rng(0)
    x, y = random.random((2, 100, dimension))
    x[7] += 99999
    with paths.taken():
        kernel, entries, _ = streamed(x, y, np.zeros(100), 0.1, 2)
    assert not kernel.has_features() and not kernel.allow_sketch(True, 10**6)
    np.testing.assert_allclose(kernel.times(np.ones(100))[0, 0], entries.sum(1), 1e-3)


@pytest.mark.parametrize("dimension", [2, 24])
@pytest.mark.parametrize("options", [{}, {"mass": 0.6}, {"relaxation": 0.5}, {"penalty": 0.2}])
@pytest.mark.parametrize("seed", range(3))
def test_every_transport_agrees_with_a_stored_kernel(dimension, options, seed):
    random, reg = np.random.default_rng(seed), 0.03
    x, y = random.random((2, 150, dimension)) * (2 / dimension) ** 0.5
    pair = bc.Measure(x, awkward.masses(random, 150)), bc.Measure(y**2)
    stored = bc.transport(*pair, reg=reg, **options)
    with paths.taken():
        result = bc.transport(*pair, reg=reg, threads=paths.THREADS[seed], **options)
    assert result.converged and bc.verify(result, *pair, **options)
    assert np.abs(result.plan - stored.plan).sum() < 1e-6


@pytest.mark.parametrize("dimension", [2, 24])
def test_a_barycenter_of_several_clouds_agrees_too(dimension):
    random = np.random.default_rng(0)
    support, *clouds = (random.random((n, dimension)) / dimension**0.5 for n in (90, 100, 130, 77))
    inputs = list(map(bc.Measure, clouds))
    stored = bc.barycenter(inputs, support=support, reg=0.02)
    with paths.taken():
        result = bc.barycenter(inputs, support=support, reg=0.02, threads=16)
    assert bc.verify(result, inputs, support=support)
    np.testing.assert_allclose(result.barycenter.masses, stored.barycenter.masses, atol=1e-7)


@pytest.mark.parametrize("tol", [1e-3, 1e-8])
@pytest.mark.parametrize(("count", "dimension"), [(3000, 2), (3000, 5), (3000, 30)])
def test_past_the_true_switches(count, dimension, tol, monkeypatch):
    """Also with room for only a part of the sketch."""
    monkeypatch.setattr(point_kernel, "_SKETCH_SHARE", 5e6 / point_kernel.memory_limit())
    random = np.random.default_rng(0)
    x, y = random.normal(size=(2, count, dimension)) * 0.3 / dimension**0.5
    pair = bc.Measure(x), bc.Measure(0.1 + 1.5 * y)
    result = bc.EntropicTransport(0.05, tol=tol).solve(*pair)
    plan, cost = result.plan, cdist(x, 0.1 + 1.5 * y, "sqeuclidean")
    assert result.converged and result.value == pytest.approx((plan * cost).sum(), rel=1e-10)
    assert max(np.abs(plan.sum(axis) - 1 / count).sum() for axis in (0, 1)) <= tol
