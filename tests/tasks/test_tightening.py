"""Averages of coarse or similar histograms, the smooth alternative, and the names of methods."""

import json

import numpy as np
import pytest

import barycentra as bc
import truth
import variants
from barycentra._cli import main
from barycentra._runtime.sizes import Estimate
from barycentra._tasks import tightening

BINS = [bc.Density(v) for v in ((10, 20, 40, 20, 10), (8, 17, 40, 24, 11), (12, 22, 38, 19, 9))]


def histograms(shape, count=3):
    samples = np.random.default_rng(0).normal(size=(count, 9000, len(shape)))
    return [
        bc.Density(np.histogramdd(s, shape, [[-4, 4]] * len(shape))[0], 0.5, 3) for s in samples
    ]


def program_of(inputs):
    points = inputs[0].to_measure().points
    return [truth.squared(points, points)] * len(inputs), [item.values.ravel() for item in inputs]


@pytest.mark.parametrize("inputs", [BINS, *map(histograms, [(40,), (30, 1), (7, 8), (4, 4, 4)])])
def test_similar_histograms_get_their_exact_barycenter(inputs, tmp_path):
    result, (costs, masses) = bc.barycenter(inputs, [1, 1, 1]), program_of(inputs)
    assert type(result) is bc.GridBarycenterResult and result.status == "optimal"
    assert result.value == pytest.approx(truth.barycenter_value(costs, masses), rel=1e-7)
    center = result.barycenter.values.ravel()
    each = [truth.transport_value(costs[0], center, truth.unit(b)) for b in masses]
    np.testing.assert_allclose(result.costs, each, atol=1e-8)
    assert bc.barycenter(inputs, method="grid").value < 0.9 * result.value
    result.save(tmp_path / "r.npz")
    assert bc.verify(bc.load(tmp_path / "r.npz"), inputs, tol=1e-8)


@pytest.mark.parametrize("shape", [(1000,), (10, 10, 10)])
def test_a_thousand_bins(shape):
    inputs = histograms(shape)
    result = bc.barycenter(inputs)
    assert result.value == pytest.approx(bc.barycenter(inputs, method="fixed").value, rel=1e-7)
    assert bc.verify(result, inputs)


def test_a_ball_center_of_small_things_in_a_large_image():
    small = histograms((6, 7), 4)
    inputs, groups = [bc.Density(np.pad(item.values, 40), 0.5) for item in small], list("abbc")
    result = bc.ball_center(inputs, groups=groups)
    assert type(result) is bc.GridBallCenterResult and result.status == "optimal"
    assert result.value == pytest.approx(truth.ball_value(*program_of(small), groups), rel=1e-7)
    assert bc.verify(result, inputs, groups=groups)


def test_a_wide_gap_is_named_where_the_exact_solver_is_slow(monkeypatch):
    monkeypatch.setattr(tightening, "exact_estimate", lambda *problem: Estimate(5e11, 0))
    with pytest.warns(bc.AccuracyWarning, match=r'off by up to \d.*method="fixed"'):
        assert bc.barycenter(BINS).status == "converged"
    with pytest.warns(bc.AccuracyWarning):
        bc.ball_center(histograms((6, 7)), resample=True)


def peaks(masses):
    padded = np.pad(masses.ravel(), 1)
    return int(((padded[1:-1] > padded[:-2] + 1e-4) & (padded[1:-1] > padded[2:] + 1e-4)).sum())


def test_the_command_offers_the_smooth_average_of_binned_tables(tmp_path, capsys):
    x, files = np.linspace(0, 10, 200), [str(tmp_path / f"{name}.csv") for name in "abc"]
    inputs = [bc.Measure(x.round(4), np.exp(-((x - 3 * i) ** 2) * i)) for i in (1, 2)]
    for file, item in zip(files, inputs, strict=False):
        bc.write(file, item)
    assert main(["barycenter", *files[:2], "-o", files[2], "--json"]) == 0
    output = capsys.readouterr()
    assert json.loads(output.out)["status"] == "optimal" and "--method grid" in output.err
    assert peaks(bc.read(files[2]).masses) > 2
    assert main(["barycenter", *files[:2], "-o", files[2], "--method", "grid"]) == 0
    smooth = bc.read(files[2])
    assert "hint" not in capsys.readouterr().err and peaks(smooth.masses) <= 1
    np.testing.assert_allclose(smooth.points[:, 0], x, atol=1e-4)
    assert main(["barycenter", files[0], files[0]]) == 0 and "hint" not in capsys.readouterr().err
    assert bc.verify(bc.barycenter(inputs, method="grid"), inputs)


def test_measures_on_a_grid_may_come_in_any_order():
    image, order = variants.IMAGES[0], np.random.default_rng(0).permutation(12 * 14)
    cells = image.to_measure()
    shuffled = bc.Measure(cells.points[order], cells.masses[order])
    results = [bc.GridBarycenter().solve([item, variants.IMAGES[1]]) for item in (image, shuffled)]
    assert results[0].value == pytest.approx(results[1].value, rel=1e-9)
    with pytest.raises(bc.InputError, match="not an evenly spaced grid"):
        bc.barycenter(variants.LINES, method="grid")


@pytest.mark.parametrize("name", sorted(variants.VARIANTS.keys() - {"hub"}))
def test_a_results_method_is_accepted_as_a_method(name):
    result = variants.solved(name)[0]
    again = variants.solved(name, method=result.method)[0]
    assert (again.method, again.value) == (result.method, pytest.approx(result.value, rel=1e-7))


def test_so_are_its_details_and_the_hubs():
    for inputs, method in (
        (variants.CLOUDS, "column-generation (best)"),
        (variants.IMAGES, "sobolev-ascent (sequential, adagrad)"),
    ):
        assert bc.barycenter(inputs, method=method, tol=0.1).method == method
    method = bc.CheapestHub().solve(variants.CLOUDS).method
    assert bc.CheapestHub(method).solve(variants.CLOUDS).method == method
    with pytest.raises(bc.InputError, match="needs points on a line"):
        bc.transport(*variants.EVEN, method="sorting")


@pytest.mark.parametrize("shift", [1e-5, 1e-6, 1e-7])
@pytest.mark.parametrize("side", [20, 34])
def test_images_so_near_that_the_masses_rounding_shows_in_the_value(side, shift):
    """Both are products, so each axis is a transport of its own."""
    bumps = np.exp(-np.square(np.linspace(0, 1, side) - [[0.3], [0.3 + shift]]) / 0.02)
    images = [bc.Density(np.outer(own, own)) for own in bumps]
    result = bc.transport(*images)
    along = bc.transport(*(bc.Measure(np.arange(side), own / own.sum()) for own in bumps)).value
    assert result.value == pytest.approx(2 * along, rel=1e-6) and bc.verify(result, *images)
