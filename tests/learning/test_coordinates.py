"""Tangent rows and barycentric weights, against closed forms and a general optimiser."""

from dataclasses import replace

import numpy as np
import ot
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from matplotlib.figure import Figure
from scipy import optimize
from scipy.spatial.distance import pdist, squareform
from sklearn.datasets import load_digits
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline

import barycentra as bc
import paths
from barycentra.sklearn import TangentEmbedding

_random = np.random.default_rng(0)
SHAPE = _random.normal(size=(40, 2))
COPIES = [scale * SHAPE + _random.normal(size=2) for scale in (0.5, 1, 2, 3)]


def blob(side, x, y, width):
    rows, columns = np.indices((side, side)) / side
    return bc.Density(np.exp(-((rows - y) ** 2 + (columns - x) ** 2) / (2 * width**2)), 1 / side)


EXACT = {
    "shifted and scaled clouds": COPIES,
    "samples on a line": list(_random.exponential(size=(5, 30))),
    "commuting Gaussians": [
        bc.Gaussian(own[:2], np.diag(own[2:])) for own in _random.random((5, 4))
    ],
    "mixtures": [bc.GaussianMixture([1, 2], [k, 20 + 2 * k], [1 + k, 1]) for k in range(4)],
}


@pytest.mark.parametrize("kind", EXACT)
def test_distances_and_the_way_back_are_exact_where_the_space_is_flat(kind):
    inputs, model = EXACT[kind], TangentEmbedding()
    rows = model.fit_transform(inputs)
    costs = bc.pairwise_costs(inputs)
    np.testing.assert_allclose(squareform(pdist(rows, "sqeuclidean")), costs, atol=1e-7)
    assert (
        np.abs(model.transform([model.reference_])).max() < 1e-12
        and np.abs(rows.mean(0)).max() < 1e-4
    )
    for back, own in zip(model.inverse_transform(rows), inputs, strict=True):
        assert bc.pairwise_costs([back, own])[0, 1] < 1e-12
    assert len(model.get_feature_names_out()) == rows.shape[1]


@pytest.mark.parametrize("threads", paths.THREADS)
@pytest.mark.parametrize("switches", [0, paths.ALL_SWITCHES])
def test_rows_are_the_barycentric_projections_of_pots_plans(switches, threads):
    reference = bc.Measure(SHAPE[:9], np.arange(1, 10) / 45)
    inputs = [_random.normal(size=(count, 2)) for count in (5, 13, 30)]
    with paths.taken(switches):
        rows = TangentEmbedding(reference, threads=threads).fit_transform(inputs)
    for row, points in zip(rows, inputs, strict=True):
        plan = ot.emd(reference.masses, ot.unif(len(points)), ot.dist(reference.points, points))
        steps = plan @ points / reference.masses[:, None] - reference.points
        np.testing.assert_allclose(row, (np.sqrt(reference.masses)[:, None] * steps).ravel())


@pytest.mark.parametrize(("side", "reference"), [(24, None), (80, None), (40, 0.5 + 0.1 * SHAPE)])
def test_images_come_back_on_their_grid(side, reference):
    inputs = [blob(side, *own) for own in ((0.3, 0.4, 0.06), (0.7, 0.4, 0.08), (0.5, 0.7, 0.07))]
    model = TangentEmbedding(reference).fit(inputs)
    rows = model.transform(inputs)
    np.testing.assert_allclose(pdist(rows), [0.401, 0.361, 0.361], rtol=0.02)
    (middle,) = model.inverse_transform([rows[:2].mean(0)])
    expected = blob(side, 0.5, 0.4, 0.07).of_total_one()
    assert middle.spacing == expected.spacing and middle.values.sum() == pytest.approx(1)
    if reference is None:
        assert np.abs(middle.values - expected.values).sum() < (0.3 if side < 30 else 0.1)


def test_excluded_cells_stay_empty():
    images = np.array([blob(12, at, at, 0.15).values for at in (0.15, 0.85)])
    images[:, 4:8, 4:8] = np.nan
    inputs, model = [bc.Density(own, missing="exclude") for own in images], TangentEmbedding()
    (middle,) = model.inverse_transform([model.fit_transform(iter(inputs)).mean(0)])
    assert not middle.values[4:8, 4:8].any() and not middle.mask[4:8, 4:8].any()
    assert middle.values[3:9, 3:9].sum() > 0.8 and middle.values.sum() == pytest.approx(1)


def test_bare_images_get_a_warning():
    with pytest.warns(bc.InputWarning, match=r"X\[0\] looks like an image"):
        TangentEmbedding().fit(load_digits().images[:3])


def test_histograms_on_a_line():
    inputs = [bc.Density(own) for own in _random.random((5, 12)) ** 4]
    rows = TangentEmbedding().fit_transform(inputs)
    np.testing.assert_allclose(
        squareform(pdist(rows, "sqeuclidean")), bc.pairwise_costs(inputs), rtol=0.03
    )


@pytest.mark.processes
def test_a_classifier_learns_digits_from_their_rows():
    digits = load_digits()
    inputs = [bc.Density(own) for own in digits.images[:500]]
    model = make_pipeline(TangentEmbedding(n_jobs=2), LogisticRegression(C=100, max_iter=500))
    assert (
        model.fit(inputs[::2], digits.target[:500:2]).score(inputs[1::2], digits.target[1:500:2])
        > 0.85
    )
    with pytest.raises(bc.InputError, match="X must have shape"):
        model[0].inverse_transform(np.zeros((1, 3)))


@pytest.mark.parametrize("kind", ["clouds", "gaussians", "mixtures", "line"])
def test_the_weights_of_a_barycenter_are_found_again(kind):
    random, weights = np.random.default_rng(1), [0.2, 0, 0.5, 0.3]
    inputs = {
        "clouds": [bc.Measure(own) for own in random.normal(size=(4, 8, 2))],
        "gaussians": [bc.Gaussian(own[0], own.T @ own) for own in random.normal(size=(4, 5, 3))],
        "mixtures": [bc.GaussianMixture(*own) for own in random.random((4, 3, 3))],
        "line": [bc.Measure(random.normal(size=count)) for count in (7, 9, 12, 20)],
    }[kind]
    target = bc.barycenter(inputs, weights, tol=1e-11).barycenter
    result = bc.barycentric_weights(target, inputs)
    assert result.weights == pytest.approx(weights, abs=1e-5) and result.residual < 1e-5
    assert result.status == "optimal" and bc.verify(result, target, inputs)
    other = bc.barycentric_weights(target, inputs[:1])
    assert (report := bc.verify(other, target, inputs[:1])) and not report.unchecked
    forged = replace(other, barycenter=result.barycenter)
    assert "barycenter." in str(bc.verify(forged, target, inputs[:1]).failures)


@settings(max_examples=30, deadline=None, derandomize=True)
@given(st.integers(1, 12), st.integers(1, 9), st.integers(0))
def test_weights_agree_with_a_general_optimiser(count, atoms, seed):
    random = np.random.default_rng(seed)
    target, *inputs = random.normal(size=(count + 1, atoms, 2)) + random.normal(
        size=(count + 1, 1, 2)
    )
    steps = np.array(
        [own[optimize.linear_sum_assignment(ot.dist(target, own))[1]] - target for own in inputs]
    ).reshape(count, -1)
    rule = {"type": "eq", "fun": lambda w: w.sum() - 1}
    best = optimize.minimize(
        lambda w: np.square(w @ steps).sum() / atoms,
        np.ones(count) / count,
        bounds=[(0, 1)] * count,
        constraints=rule,
        tol=1e-13,
    )
    result = bc.barycentric_weights(target, inputs)
    assert result.status == "optimal" and result.value == pytest.approx(best.fun, abs=1e-8)
    assert result.lower_bound <= best.fun + 1e-12 and bc.verify(result, target, inputs)
    np.testing.assert_allclose(
        result.barycenter.points, target + (result.weights @ steps).reshape(-1, 2)
    )


@pytest.mark.parametrize("side", [20, 70])
def test_weights_of_images_save_plot_and_verify(side, tmp_path):
    inputs = [blob(side, x, y, 0.07) for x, y in ((0.3, 0.3), (0.7, 0.3), (0.3, 0.7))]
    target = blob(side, 0.4, 0.5, 0.07)
    bc.barycentric_weights(target, inputs).save(tmp_path / "r.npz")
    result = bc.load(tmp_path / "r.npz")
    assert result.weights == pytest.approx([0.25, 0.25, 0.5], abs=0.01)
    assert bc.verify(result, target, inputs) and result.barycenter.shape == target.shape
    assert len(bc.plot.barycenter(inputs, result, ax=Figure().subplots()).images) == 4
    assert not bc.verify(result, target, inputs[::-1]) and not bc.verify(result, target, inputs[1:])
    assert not bc.verify(replace(result, weights=np.array([0.3, 0.2, 0.5])), target, inputs)


def test_the_rows_of_a_table_keep_their_names():
    table = pd.DataFrame([[0, 1], [10, 11], [30, 50]], index=["north", "south", "east"])
    result = bc.barycentric_weights([-3, -2], table)
    assert dict(zip(result.labels, result.weights, strict=True)) == {
        "north": 1,
        "south": 0,
        "east": 0,
    }
    assert result.residual == pytest.approx(3) and result.lower_bound == pytest.approx(9)
    with pytest.raises(bc.InputError, match=r"inputs\[0\] is in 1 dimensions and target in 2"):
        bc.barycentric_weights(SHAPE, table)
