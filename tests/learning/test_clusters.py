"""DistributionKMeans, against known clusters, all the transports, and scikit-learn's KMeans."""

import pickle
from unittest import mock

import numpy as np
import ot
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse
from sklearn.cluster import KMeans
from sklearn.datasets import load_digits
from sklearn.metrics import adjusted_rand_score

import barycentra as bc
import paths
from barycentra._learning.sketches import lower_bounds, sketch
from barycentra.sklearn import DistributionKMeans
from clusters import connected

TRUTH = np.arange(18) % 3
_CELLS = np.arange(24.0)
CHAIN = bc.GraphCost(sparse.diags_array([np.ones(23)] * 2, offsets=[1, -1]).tocsr())


def bump(place):
    return np.exp(-np.square(_CELLS - place) / 3) * (np.abs(_CELLS - place) < 4)


def image(place, side):
    y, x = np.indices((side, side)) * 24 / side
    return bc.Density(np.hypot(x - place, y - 12) < 4, 24 / side)


def cloud(random, place, dimension):
    count = random.integers(20, 40)
    return bc.Measure(place + random.normal(size=(count, dimension)), random.random(count))


# How to make an input at a place, and the cost.
KINDS = {
    "clouds": (lambda r, at: cloud(r, at, 2), None),
    "clouds in 40 dimensions": (lambda r, at: cloud(r, at, 40), None),
    "samples on a line": (lambda r, at: at + r.normal(size=r.integers(20, 40)), None),
    "clouds at power 1": (lambda r, at: cloud(r, at, 2), bc.Cost(power=1)),
    "histograms": (lambda r, at: bc.Density(bump(at)), None),
    "shared points": (lambda r, at: bc.Measure(np.c_[_CELLS, _CELLS % 2], bump(at)), None),
    "a cost matrix": (lambda r, at: bump(at), np.abs(_CELLS - _CELLS[:, None])),
    "a graph": (lambda r, at: bump(at), CHAIN),
    "images": (lambda r, at: image(at, 16), None),
    "large images": (lambda r, at: image(at, 66), None),
    "gaussians": (lambda r, at: bc.Gaussian([at, 0], np.cov(r.normal(size=(2, 9)))), None),
    "mixtures": (lambda r, at: bc.GaussianMixture(r.random(2), [at, at + 1], r.random(2)), None),
}


def made(kind):
    random, (make, cost) = np.random.default_rng(0), KINDS[kind]
    return [make(random, 5 + 7 * k + random.uniform(-1, 1)) for k in TRUTH], cost


@pytest.mark.filterwarnings("ignore::barycentra.AccuracyWarning")
@pytest.mark.parametrize("center", ["barycenter", "ball"])
@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_finds_its_clusters(kind, center):
    inputs, cost = made(kind)
    model = DistributionKMeans(3, center=center, cost=cost, random_state=0).fit(inputs)
    assert adjusted_rand_score(TRUTH, model.labels_) == 1
    costs = bc.pairwise_costs([*model.cluster_centers_, *inputs], cost=cost)[3:, :3]
    accuracy = 0.05 if kind == "large images" else 1e-7
    assert model.costs_ == pytest.approx(costs.min(1), rel=accuracy, abs=accuracy / 2)
    assert model.inertia_ == pytest.approx(-model.score(inputs), rel=accuracy)
    assert model.radii_.tolist() == [model.costs_[model.labels_ == k].max() for k in range(3)]
    back = pickle.loads(pickle.dumps(model))
    assert back.predict(inputs[:5]).tolist() == model.labels_[:5].tolist()
    power = 1 if kind in ("a cost matrix", "clouds at power 1") else 2
    assert back.transform(inputs[:2]) ** power == pytest.approx(
        costs[:2], rel=accuracy, abs=accuracy
    )
    if isinstance(inputs[0], bc.Density):
        assert {own.shape for own in model.cluster_centers_} == {inputs[0].shape}


@pytest.mark.parametrize("kind", ["histograms", "images", "a graph", "gaussians", "shared points"])
def test_centers_are_exact_for_their_clusters(kind):
    inputs, cost = made(kind)
    mean, fair = (
        DistributionKMeans(3, center=center, cost=cost, random_state=0).fit(inputs)
        for center in ("barycenter", "ball")
    )
    method = "auto" if kind == "gaussians" else "fixed"
    members = [own for own, k in zip(inputs, TRUTH, strict=True) if k == 0]
    best = bc.barycenter(members, cost=cost, method=method).value
    assert mean.costs_[TRUTH == 0].mean() == pytest.approx(best, rel=1e-7)
    radius = bc.ball_center(members, cost=cost, method=method).value
    assert fair.costs_[TRUTH == 0].max() == pytest.approx(radius, rel=1e-6)
    assert fair.radii_.max() < mean.radii_.max() and mean.inertia_ < fair.inertia_


def test_samples_on_a_line_cluster_as_their_sorted_values_do():
    random = np.random.default_rng(0)
    table = random.normal(size=(200, 12)) * random.random((200, 1)) + random.random((200, 1))
    ours = DistributionKMeans(5, init=table[:5], tol=0).fit(table)
    theirs = KMeans(5, init=np.sort(table[:5]), tol=0).fit(np.sort(table))
    assert ours.labels_.tolist() == theirs.labels_.tolist()
    assert ours.inertia_ == pytest.approx(theirs.inertia_ / 12)


@pytest.mark.parametrize("threads", paths.THREADS)
def test_bounds_skip_most_transports_and_change_no_label(threads):
    digits = [bc.Density(own).to_measure() for own in load_digits().images[:150]]
    clouds = [bc.Measure(own.points[own.masses > 0], own.masses[own.masses > 0]) for own in digits]
    with paths.taken(0):
        model = DistributionKMeans(8, random_state=1, threads=threads).fit(clouds)
    costs = np.array(
        [
            [
                ot.emd2(c.masses, x.masses / x.masses.sum(), ot.dist(c.points, x.points))
                for x in clouds
            ]
            for c in model.cluster_centers_
        ]
    )
    assert model.labels_.tolist() == costs.argmin(0).tolist()
    assert model.inertia_ == pytest.approx(costs.min(0).sum())
    assert model.n_transports_ < 0.5 * costs.size * (model.n_iter_ + 1)


@settings(max_examples=50, deadline=None, derandomize=True)
@given(st.sampled_from([1, 2, 3, 7, 300]), st.integers(1, 40), st.integers(0, 9), st.integers(0))
def test_sketches_bound_the_cost_and_are_tight_for_a_shift(dimension, atoms, decades, seed):
    random = np.random.default_rng(seed)
    points = 10**decades + random.standard_cauchy((2, atoms, dimension)).round(1)
    a, b = (bc.Measure(own, random.random(atoms) ** 9).of_total_one() for own in points)
    shifted = bc.Measure(a.points + 2, a.masses)
    sketches = np.array(list(map(sketch, (a, b, shifted))))
    bounds = lower_bounds(sketches[:1], sketches)[0]
    assert bounds[0] == 0 and bounds[1] <= bc.transport(a, b).value and bounds[2] <= 4 * dimension
    assert decades > 4 or bounds[2] == pytest.approx(4 * dimension, rel=1e-4)


@pytest.mark.parametrize(("side", "dtype"), [(12, np.uint8), (12, float), (34, float), (64, float)])
def test_smooth_images_that_are_nearly_equal(side, dtype):
    x, places = np.linspace(0, 1, side), np.array([0.3, 0.32, 0.34, 0.66, 0.68, 0.7])[:, None]
    bumps = np.exp(-np.square(x - places) / 0.02)
    inputs = [bc.Density((255 * np.outer(own, own)).astype(dtype)) for own in bumps]
    labels = DistributionKMeans(2, random_state=0).fit_predict(inputs)
    assert adjusted_rand_score([0, 0, 0, 1, 1, 1], labels) == 1


def test_a_fit_that_is_cut_short_warns_and_stays_on_the_grid():
    inputs = [bc.Density(own) for own in load_digits().images[:60]]
    for most_pairs in (0, 10**9):
        with (
            mock.patch("barycentra._learning.space._MOST_TIGHT_PAIRS", most_pairs),
            pytest.warns(bc.ConvergenceWarning, match="2 iterations"),
        ):
            model = DistributionKMeans(6, max_iter=2, random_state=0).fit(inputs)
        assert model.n_iter_ == 2 and model.cluster_centers_[0].shape == (8, 8)
        assert model.predict(inputs).tolist() == model.labels_.tolist()


@pytest.mark.parametrize("kind", ["clouds", "histograms", "gaussians"])
def test_empty_clusters_and_repeated_inputs(kind):
    inputs, _ = made(kind)
    model = DistributionKMeans(3, init=[inputs[0]] * 3).fit(inputs)
    assert set(model.labels_) == {0, 1, 2}
    assert DistributionKMeans(3, random_state=0).fit(inputs[:2] * 3).inertia_ < 1e-12


def test_several_seedings_keep_the_best_and_a_seed_repeats():
    inputs = list(np.random.default_rng(0).normal(size=(40, 6, 2)))
    once, again, best = (
        DistributionKMeans(5, n_init=n, random_state=3).fit(inputs) for n in (1, 1, 6)
    )
    assert once.inertia_ == again.inertia_ > best.inertia_


def test_names_are_matched_and_kept():
    inputs, _ = made("clouds")
    tables = [pd.DataFrame(own.points * [1, 9], columns=["x", "y"]) for own in inputs]
    model = DistributionKMeans(3, random_state=0).fit(tables)
    assert model.cluster_centers_[0].columns.tolist() == ["x", "y"]
    assert model.score([own[["y", "x"]] for own in tables]) == pytest.approx(-model.inertia_)
    column = pd.DataFrame({"sample": pd.Series(inputs)})
    assert (
        adjusted_rand_score(TRUTH, DistributionKMeans(3, random_state=0).fit_predict(column)) == 1
    )


@pytest.mark.processes
@pytest.mark.parametrize("backend", ["loky", "dask"])
def test_workers_give_the_same_clusters(backend):
    joblib = pytest.importorskip("joblib")
    inputs, _ = made("images")
    alone, shared = (DistributionKMeans(3, random_state=0, n_jobs=jobs) for jobs in (None, 2))
    if backend == "loky":
        shared.fit(inputs)
    else:
        with connected(2) as client, joblib.parallel_config("dask"):
            shared.fit(inputs)
            done = client.run(lambda dask_worker: dask_worker.state.executed_count)
        assert len(done) == 2 and min(done.values()) > 0
    assert shared.labels_.tolist() == alone.fit(inputs).labels_.tolist()
    assert shared.inertia_ == pytest.approx(alone.inertia_, rel=1e-7)


def test_only_long_fits_show_progress_unasked(capsys, monkeypatch):
    inputs, _ = made("clouds")
    monkeypatch.setattr("barycentra._learning.work._LONG", 1e6)
    DistributionKMeans(3).fit(inputs)
    assert capsys.readouterr().err == ""
    DistributionKMeans(3, progress=True).fit(inputs)
    assert "objective" in capsys.readouterr().err
    monkeypatch.setattr("barycentra._learning.work._LONG", 0)
    DistributionKMeans(3, progress=False).fit(inputs)
    assert capsys.readouterr().err == ""
    DistributionKMeans(3).fit(inputs)
    assert "transports" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("options", "inputs", "words"),
    [
        ({"n_clusters": 3}, [[0], [1]], "n_clusters is 3"),
        ({"n_clusters": 0}, [[0], [1]], "n_clusters is 0"),
        ({"center": "mean"}, [[0], [1]], "center is 'mean'"),
        ({"init": [[0]]}, [[0], [1]], "init has 1"),
        ({"init": "random"}, [[0], [1]], "init is 'random'"),
        ({}, [[0], [np.nan]], r"X\[1\]\[0\] is nan"),
        ({}, [np.zeros((3, 2)), np.zeros((3, 3))], r"X\[1\] is in 3"),
        ({}, [bc.Density([1, 2]), bc.Density([0, 0])], r"X\[1\] is all zero"),
        ({}, [bc.Gaussian(0, 1), bc.Measure([0])], r"X\[1\] is a Measure"),
        ({}, [], "empty"),
    ],
)
def test_bad_input_is_named(options, inputs, words):
    with pytest.raises(bc.InputError, match=words):
        DistributionKMeans(**{"n_clusters": 2} | options).fit(inputs)


def test_new_inputs_must_be_like_the_fitted_ones():
    for kind, other in (("clouds", [np.zeros((3, 5))]), ("large images", [image(9, 40)])):
        model = DistributionKMeans(1).fit(made(kind)[0][:2])
        with pytest.raises(bc.InputError, match=r"X\[0\].*the fitted data"):
            model.predict(other)


def test_a_center_of_mixtures_can_outgrow_its_seed():
    inputs = [bc.Gaussian(0, 1), *[bc.GaussianMixture([1, 1], [-10, 10], [1, 1])] * 4]
    model = DistributionKMeans(1, init=inputs[:1]).fit(inputs)
    assert model.inertia_ == pytest.approx(5 * bc.barycenter(inputs).value)
