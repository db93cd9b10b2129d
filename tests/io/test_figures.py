import numpy as np
import pytest
from matplotlib.figure import Figure

import barycentra as bc


@pytest.fixture
def ax():
    figure = Figure()
    yield figure.subplots()
    figure.draw_without_rendering()


@pytest.mark.parametrize(
    ("shape", "images", "curves"), [((20,), 0, 3), ((6, 7), 3, 0), ((4, 5, 6), 9, 0)]
)
def test_inputs_beside_their_barycenter(ax, shape, images, curves):
    inputs = np.random.default_rng(0).random((2, *shape))
    assert (
        bc.plot.barycenter(inputs, bc.GridBarycenter().solve(inputs), labels=["$^", "_"], ax=ax)
        is ax
    )
    assert (len(ax.images), len(ax.lines)) == (images, curves)


def test_costs_by_group_and_bounds(ax):
    inputs = [bc.Measure([0, 1, 2, 3, 4], np.eye(5)[k] + 0.01) for k in (0, 1, 4)]
    results = {"mean": bc.barycenter(inputs), "center": bc.ball_center(inputs, groups=list("aab"))}
    bc.plot.costs(results, groups=list("aab"), ax=ax)
    assert [bar.get_height() for bar in ax.patches[2:]] == pytest.approx(
        list(results["center"].group_costs.values())
    )
    upper, lower = bc.plot.bounds(results["center"], ax=ax).lines
    assert (upper.get_ydata()[-1], lower.get_ydata()[-1]) == pytest.approx(
        (results["center"].value,) * 2
    )


def test_plan_shows_blocked_mass(ax):
    bc.plot.plan(bc.transport(bc.Measure([0, 9]), bc.Measure([1, 20]), cutoff=2), ax=ax)
    assert np.sign(ax.collections[1].get_sizes()).tolist() == [0, 1]
    assert [segment.tolist() for segment in ax.collections[-1].get_segments()] == [[[0, 1], [1, 0]]]


def test_corners_are_the_inputs(ax):
    images = np.random.default_rng(1).random((4, 8, 8))
    bc.plot.corners(images, 3, ax=ax)
    for image, shown in zip(images, (0, 2, 6, 8), strict=True):
        np.testing.assert_allclose(ax.images[shown].get_array(), image / image.sum(), atol=1e-9)


def test_costs_of_no_results_are_refused():
    with pytest.raises(bc.InputError, match="results is empty"):
        bc.plot.costs({}, ax=Figure().subplots())


def test_a_way_across_a_seam_leaves_and_comes_back(ax):
    sides = bc.Measure([[23, 0], [10, 0]]), bc.Measure([[1, 1], [11, 0]])
    bc.plot.plan(bc.transport(*sides, cost=bc.Cost(period=24)), ax=ax)
    segments = sorted(segment.tolist() for segment in ax.collections[-1].get_segments())
    assert segments == [[[-1, 0], [1, 1]], [[10, 0], [11, 0]], [[23, 0], [25, 1]]]


def test_masses_beside_a_cost_matrix_and_empty_inputs_are_drawn():
    inputs = [[1, 0, 0], [0, 0, 1]]
    result = bc.barycenter(inputs, cost=bc.Cost().matrix(range(3), range(3)))
    stems = bc.plot.barycenter(inputs, result, ax=Figure().subplots()).collections[-1]
    assert np.allclose([segment[1, 1] for segment in stems.get_segments()], [0, 1, 0], atol=1e-6)
    inputs = [bc.Measure([0, 1], [1, 2]), bc.Measure([0, 1], [0, 0])]
    result = bc.barycenter(inputs, reg=1, relaxation=1)
    assert len(bc.plot.barycenter(inputs, result, ax=Figure().subplots()).collections) == 3
