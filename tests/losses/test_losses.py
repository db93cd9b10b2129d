"""What the two front ends share, which needs neither framework."""

import subprocess
import sys

import numpy as np
import ot
import pandas as pd
import pytest
from scipy.spatial.distance import cdist
from scipy.special import xlogy

import barycentra as bc
import gradients
import paths
import truth
from barycentra._losses import ImageLoss, PointLoss
from barycentra._runtime.native import kernels


def evaluate(x, y, a=None, b=None, cost=None, reg=0, debiased=False):
    given = {"x": x, "y": y, "a": a, "b": b, "cost": cost}
    loss, arrays = PointLoss.of(given, reg, None, None, debiased=debiased)
    return loss.evaluate(arrays, [True] * len(arrays))


def test_values_match_highs_and_pot():
    x, y, a, b = gradients.clouds()
    cost = truth.squared(x, y)
    assert evaluate(x, y, 3 * a, 3 * b)[0] == pytest.approx(3 * truth.transport_value(cost, a, b))
    plan = ot.sinkhorn(a, b, cost, 0.1, stopThr=1e-14)
    smooth = (plan * cost + 0.1 * (xlogy(plan, plan) - plan)).sum()
    value, *_, slope = evaluate(None, None, a, b, cost, 0.1)
    assert value == pytest.approx(smooth, rel=1e-10)
    np.testing.assert_allclose(slope, plan, atol=1e-7)


def test_the_divergence_of_a_shifted_cloud_is_the_squared_shift():
    x, _, a, _ = gradients.clouds()
    a[0] = 0
    for shift in (0.0, 0.3):
        value, at_x, *_ = evaluate(
            x, x + np.array([shift, 0]), a / a.sum(), a / a.sum(), None, 0.5, True
        )
        assert value == pytest.approx(shift**2, abs=1e-12)
        np.testing.assert_allclose(at_x, np.outer(a / a.sum(), [-2 * shift, 0]), atol=1e-7)


@pytest.mark.parametrize(("reg", "debiased"), [(0, False), (0.1, True)])
@pytest.mark.parametrize("stored", [True, False])
def test_an_empty_atoms_slope_is_that_of_its_first_mass(reg, debiased, stored):
    x, y, a, b = gradients.clouds()
    y = np.r_[x[:1], y[:3]] if not stored else x
    (a, b), step = (np.r_[0, m[1:4] / m[1:4].sum()] for m in (a, b)), 1e-7 * np.eye(4)[0]
    ends, cost = ((None, None), truth.squared(x, y) + 0.1) if stored else ((x, y), None)
    value, *slopes = evaluate(*ends, a, b, cost, reg, debiased)
    for slope, moved in zip(
        slopes[-3 if stored else -2 :], ((a + step, b), (a, b + step)), strict=False
    ):
        change = evaluate(*ends, *moved, cost, reg, debiased)[0] - value
        assert slope[0] == pytest.approx(change / 1e-7, abs=1e-4)


@pytest.mark.parametrize("reg", [0, 0.05])
@pytest.mark.parametrize("cost", gradients.COSTS[:3], ids=str)
def test_clouds_without_a_matrix_have_the_same_gradients(cost, reg, monkeypatch):
    random = np.random.default_rng(0)
    data = *random.random((2, 600, 2)), *random.dirichlet(np.ones(600), 2)
    monkeypatch.setattr(kernels, "most_dense_pairs", 10**6)
    stored = evaluate(*data, cost, reg)
    monkeypatch.setattr(kernels, "most_dense_pairs", 0)
    for found, expected in zip(evaluate(*data, cost, reg), stored, strict=True):
        if reg or not cost or cost.metric == "euclidean" or found.ndim == 0:  # others have ties
            np.testing.assert_allclose(found, expected, atol=1e-6)


@pytest.mark.parametrize("threads", paths.THREADS)
@pytest.mark.parametrize("precision", [np.float32, np.float64])
@pytest.mark.parametrize(("power", "dimension"), [(2, 2), (2, 301), (1, 67), (0.5, 3), (3, 20)])
def test_gradients_follow_pots_plan_in_the_points_precision(power, dimension, precision, threads):
    """One atom of each side is empty, and two coincide."""
    random = np.random.default_rng(0)
    x, y = (precision(1000 + random.normal(size=(dimension, n))).T for n in (70, 45))
    a, b = (np.r_[0, random.dirichlet(np.ones(n - 1))] for n in (70, 45))
    x[1] = y[1]
    given = {"x": x, "y": y, "a": a, "b": b, "cost": bc.Cost(power=power)}
    loss, arrays = PointLoss.of(given, 0, None, threads, debiased=False)
    with paths.taken():
        value, at_x, at_y = loss.evaluate(arrays, [True, True, False, False])
        np.testing.assert_array_equal(loss.evaluate(arrays, [False, True, False, False])[1], at_y)
    plan = ot.emd(a, b, (lengths := cdist(x, y)) ** power)
    assert value == pytest.approx((plan * lengths**power).sum(), rel=1e-10)
    rates = plan * power * np.where(lengths > 0, lengths, 1) ** (power - 2)
    pulls = rates[..., None] * (np.float64(x)[:, None] - y)
    for found, expected in ((at_x, pulls.sum(1)), (at_y, -pulls.sum(0))):
        assert found.dtype == precision
        np.testing.assert_allclose(found, expected, 1e-7 if precision is np.float32 else 0, 1e-11)


@pytest.mark.parametrize("batch", [(), (2,)])
@pytest.mark.parametrize("metric", ["euclidean", "cityblock"])
def test_a_gradient_beyond_single_precision_is_infinite(metric, batch):
    x, y = np.full((*batch, 1, 2), 1e20, np.float32), np.zeros((1, 2), np.float32)
    value, at_x, at_y = evaluate(x, y, cost=bc.Cost(metric, 3))
    assert np.isfinite(value).all() and (at_x == np.inf).all() and (at_y == -np.inf).all()


def test_the_grids_potentials_are_near_the_exact_ones():
    x, y = np.meshgrid(*[np.linspace(-1, 1, 48)] * 2)
    pair = np.exp(-((x + 0.3) ** 2 + y**2) / 0.2), 2.0 * (np.hypot(x - 0.3, 2 * y - 0.4) < 0.6)
    (value, *slopes), (exact, *expected) = (
        ImageLoss.of(2, 0.5, method, None, None).evaluate(pair, [True, True])
        for method in ("grid", "exact")
    )
    densities = [bc.Density(image, 0.5) for image in pair]
    assert exact == pytest.approx(bc.transport(*densities, method="exact", normalize=True).value)
    assert 0.99 * exact < value <= exact
    for slope, truer in zip(slopes, expected, strict=True):
        assert np.abs(slope - truer).mean() < 0.03 * np.abs(truer).mean()


TABLE = pd.DataFrame([[0.5, 1], [0.5, 2]], ["p", "q"], ["u", "v"])
POINTS, HALVES = np.array([[0.0], [1.0]]), np.full(2, 0.5)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((POINTS, None), "pass the points"),
        ((POINTS, POINTS, None, None, np.eye(2)), "pass the points"),
        ((POINTS, HALVES), r"y has shape \(2,\)"),
        ((POINTS, np.eye(2)), "1 dimensions and y in 2"),
        ((POINTS, POINTS[:0]), "2 and 0 atoms"),
        ((POINTS, POINTS, np.ones(3)), "3 masses for 2"),
        ((POINTS, POINTS, np.ones(2)), "a total 2 and the masses b 1"),
        ((POINTS, POINTS, [HALVES] * 2, [HALVES] * 3), "do not broadcast"),
        ((POINTS, POINTS, None, [HALVES, [2, -1]]), r"at \[1\] of the batch: b\[1\] is -1"),
        ((None, None, None, None, [np.eye(2), np.eye(2) * np.nan]), r"at \[1\] .*cost"),
        ((None, None, None, None, np.ones((2, 3)), 1, True), "one set of atoms"),
        ((TABLE, TABLE[["v", "u"]]), "different orders"),
        ((None, None, TABLE["u"][::-1], None, TABLE), "different orders"),
        ((POINTS, POINTS, None, None, None, -1), "reg is -1"),
    ],
)
def test_bad_input_is_named(arguments, message):
    with pytest.raises(bc.InputError, match=message):
        evaluate(*arguments)


@pytest.mark.parametrize("reg", [0, 1])
def test_forbidden_pairs_that_leave_no_plan(reg):
    with pytest.raises(bc.InfeasibleError):
        evaluate(None, None, cost=np.array([[0, np.inf], [0, np.inf]]), reg=reg)


def test_the_package_imports_no_framework():
    script = (
        "import sys, barycentra; sys.exit(bool({'torch', 'jax', 'sklearn'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
