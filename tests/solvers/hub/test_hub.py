import warnings

import numpy as np
import pytest

import awkward
import barycentra as bc
import truth
from barycentra._solvers.hub import search


def wheel(k):
    angles = 2 * np.pi * np.arange(k) / k
    centres = np.column_stack([np.cos(angles), np.sin(angles)])
    return centres[:, None] + np.linalg.norm(centres[1] - centres[0]) / 4 * centres


@pytest.mark.parametrize("method", ["auto", "dnn"])
@pytest.mark.parametrize("seed", range(50))
def test_awkward_problems_match_brute_force(seed, method):
    clouds, _, weights = awkward.point_sets(seed, 8)
    prices = [np.random.default_rng(seed).integers(-2, 3, len(c)) * (seed % 2) / 4 for c in clouds]
    costs = truth.tuple_costs(clouds, weights) + sum(np.ix_(*prices))
    result = bc.CheapestHub(method).solve(clouds, weights, prices=prices)
    assert result.value == pytest.approx(costs[tuple(result.indices)], abs=1e-12)
    assert result.lower_bound <= costs.min() + 1e-12
    picks = [cloud[at] for cloud, at in zip(clouds, result.indices, strict=True)]
    np.testing.assert_allclose(result.hub, truth.unit(weights) @ picks, atol=1e-12)
    if method == "auto":
        assert result.status == "optimal" and result.value == pytest.approx(costs.min(), abs=1e-8)


def test_the_simple_example_has_no_gap():
    result = bc.CheapestHub("dnn").solve([[[0, 0], [10, 0]], [[0, 1], [10, 1]]])
    assert (8 * result.value, 8 * result.lower_bound) == pytest.approx((2, 2), rel=1e-5)


@pytest.mark.parametrize(
    ("k", "relaxed", "optimum"),
    [(3, 12.315146, 12.455771), (5, 29.796204, 29.917231), (6, 40.5, 40.5)],
)
def test_wheels(k, relaxed, optimum):
    bounded, proven = (bc.CheapestHub(method).solve(wheel(k)) for method in ("dnn", "auto"))
    scale = 2 * k * k
    assert (scale * bounded.lower_bound, scale * bounded.value) == pytest.approx(
        (relaxed, optimum), rel=1e-5
    )
    assert bounded.status == ("optimal" if k == 6 else "converged")
    assert (scale * proven.lower_bound, scale * proven.value) == pytest.approx(
        (optimum, optimum), rel=1e-7
    )


@pytest.mark.parametrize("seed", range(3))
def test_the_relaxation_is_tight_on_random_points(seed):
    sets = np.random.default_rng(seed).normal(size=(11, 13, 2))
    result = bc.CheapestHub("dnn").solve(sets)
    assert result.status == "optimal" and result.value == pytest.approx(
        bc.CheapestHub().solve(sets).value
    )


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
@pytest.mark.parametrize("iterations", [0, 1, 2, 7, 25, 90])
def test_the_bound_never_passes_the_optimum(iterations):
    sets = np.random.default_rng(iterations).integers(0, 3, (6, 7, 8))
    result = bc.CheapestHub("dnn", max_iter=iterations).solve(sets)
    assert result.lower_bound <= truth.tuple_costs(sets, np.ones(6)).min() + 1e-12


def test_branching_closes_what_the_relaxation_leaves(monkeypatch):
    monkeypatch.setattr(search, "_QUICK_NODES", 0)  # so that the search does not finish alone
    sets = np.concatenate([wheel(9), 0.01 * np.random.default_rng(0).normal(size=(9, 9, 6))], 2)
    result = bc.CheapestHub().solve(sets)
    assert (result.method, result.status) == ("dnn-branch-and-bound", "optimal")
    monkeypatch.undo()
    monkeypatch.setattr(search, "_QUICK_NODES", 2**62)
    assert result.value == pytest.approx(bc.CheapestHub().solve(sets).value)


@pytest.mark.parametrize(
    ("sets", "prices", "message"),
    [
        ([[[0, 0]], np.empty((0, 2))], None, r"point_sets\[1\] .* empty"),
        ([[[0, 0]], [[0, 0, 0]]], None, r"point_sets\[1\] is in 3 dimensions"),
        ([[0, 1]], [[1]], r"prices\[0\] has shape"),
        ([[0, 1]], [[1, np.nan]], r"prices\[0\]\[1\] is nan"),
    ],
)
def test_bad_input(sets, prices, message):
    with pytest.raises(bc.InputError, match=message):
        bc.CheapestHub().solve(sets, prices=prices)


def test_a_relaxation_too_large_is_refused():
    with pytest.raises(MemoryError, match="GB"):
        bc.CheapestHub("dnn").solve(np.random.default_rng(0).normal(size=(100, 5000, 2)))


def test_boxes_stop_shrinking_where_their_numbers_run_out():
    """At tol 0, exact ties can be neither ruled out nor told apart."""
    square = np.array([[1.0, 0], [0, 1], [-1, 0], [0, -1]])
    sets = [square, 2 * square, 3 * square, np.zeros((1, 2))]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", bc.ConvergenceWarning)
        result = bc.CheapestHub(tol=0).solve(sets, [1, 1, 1, 1e6])
    optimum = truth.tuple_costs(sets, [1, 1, 1, 1e6]).min()
    assert result.value == pytest.approx(optimum, rel=1e-9) and result.lower_bound <= optimum


def test_points_whose_squares_underflow():
    assert bc.CheapestHub().solve(1e-170 * np.array([[0, 10], [4, 12]])).value == 0
