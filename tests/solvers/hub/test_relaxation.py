import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import barycentra as bc
import truth
from barycentra._runtime.native import kernels
from barycentra._solvers.hub import PointSets, search


def normal(size, seed):
    return np.random.default_rng(seed).normal(size=(size, size, size))


def kernel(clouds, weights, prices=None, *, as_published=False):
    sets = PointSets(
        np.concatenate(clouds), np.array([len(c) for c in clouds]), truth.unit(weights)
    )
    prices = np.zeros(len(sets.points)) if prices is None else np.concatenate(prices)
    return kernels.Relaxation(sets.priced(prices), np.inf, as_published, 2), sets


def algorithm_two(sets):
    """The thesis's steps, with dense matrices; yields X's first row."""
    k, n, d = sets.shape
    points, owner = sets.reshape(-1, d), np.append(-1, np.arange(k).repeat(n))
    sums = (owner == np.arange(k)[:, None]) - 1.0 * (owner == -1)
    basis = np.linalg.svd(sums)[2][k:].T
    costs = np.zeros((k * n + 1,) * 2)
    costs[1:, 1:] = bc.Cost().matrix(points, points)
    costs = basis @ basis.T @ costs @ basis @ basis.T
    costs *= k * n / np.linalg.norm(costs)
    diagonal = np.eye(len(costs), dtype=bool)
    arrow = diagonal | (owner == -1) | (owner == -1)[:, None]
    arrow[0, 0] = False
    y, z, beta = np.zeros_like(costs), np.where(arrow, -costs, 0), float(n)
    for step in range(1, 1000):
        values, vectors = np.linalg.eigh(basis.T @ (y + z / beta) @ basis)
        level = ((np.cumsum(values[::-1]) - k - 1) / np.arange(1, len(values) + 1)).max()
        x = basis @ (vectors * np.maximum(values - level, 0)) @ vectors.T @ basis.T
        half = z + 0.9 * beta * np.where(arrow, 0, y - x)
        new = np.where(
            (owner == owner[:, None]) & ~diagonal, 0, (x - (costs + half) / beta).clip(0, 1)
        )
        new[0, 0] = 1
        z = half + 0.9 * beta * np.where(arrow, 0, new - x)
        ratio, y = np.linalg.norm(new - x) / (beta * np.linalg.norm(new - y)), new
        if step % 10 == 0:
            beta *= 2 if ratio > 2 else 0.5 if ratio < 0.5 and beta > 1 else 1
        yield x[0, 1:]


def test_exact_eigenvectors_give_the_thesiss_steps():
    sets = normal(7, 1)
    relaxation, _ = kernel(sets, np.ones(7), as_published=True)
    for _, shares in zip(range(45), algorithm_two(sets), strict=False):
        relaxation.advance(1)
        np.testing.assert_allclose(relaxation.shares(), shares, atol=1e-7)


def test_the_thesiss_steps_close_size_14_in_330():
    sets = normal(14, 1)
    optimum = bc.CheapestHub().solve(sets).value
    relaxation, _ = kernel(sets, np.ones(14), as_published=True)
    relaxation.advance(330)
    relaxation.values()
    assert optimum * (1 - 1e-5) <= relaxation.prove(1e-7)[0] <= optimum


@pytest.mark.parametrize(("size", "shift", "most"), [(14, 0, 160), (25, 0, 250), (25, 1, 130)])
def test_step_counts(size, shift, most):
    sets = normal(size, 1) + shift * np.random.default_rng(2).normal(size=(size, 1, size))
    result = bc.CheapestHub("dnn").solve(sets)
    assert result.status == "optimal" and result.iterations <= most


@settings(max_examples=60, deadline=None, derandomize=True)
@given(
    st.integers(0, 10**6), st.integers(1, 120), st.sampled_from([0, 1e-9, 1e-3, 1]), st.booleans()
)
def test_bounds_on_single_points_hold_before_and_after_others_go(seed, steps, slack, ties):
    random = np.random.default_rng(seed)
    clouds = [random.normal(size=(n, 6)) for n in random.integers(2, 7, 5)]
    clouds = [cloud.round() if ties else cloud for cloud in clouds]
    weights, prices = random.random(5) + 0.05, [random.random(len(c)) for c in clouds]
    relaxation, sets = kernel(clouds, weights, prices)
    costs = truth.tuple_costs(clouds, weights) + sum(np.ix_(*prices))
    for _ in range(2):
        relaxation.advance(steps)
        relaxation.values()
        bound, taking = relaxation.prove(slack)
        least = np.concatenate([costs.min(tuple({*range(5)} - {t})) for t in range(5)])
        assert bound <= costs.min() and (taking <= least).all()
        if len(taking) == len(sets.points):
            assert (sets.least_costs() + np.concatenate(prices) <= least).all()
            relaxation.keep(np.delete(np.arange(len(taking)), sets.starts[:-1]))
            costs = costs[(slice(1, None),) * 5]


@pytest.mark.parametrize("seed", range(6))
def test_dropping_and_branching_keep_the_optimum(seed, monkeypatch):
    random = np.random.default_rng(seed)
    sets = random.normal(size=(12, 7, 9))
    sets /= np.linalg.norm(sets, axis=2, keepdims=True)  # no point is better for being short
    monkeypatch.setattr(search, "_QUICK_NODES", 2**62)
    optimum = bc.CheapestHub().solve(sets).value
    monkeypatch.setattr(search, "_QUICK_NODES", 0)
    monkeypatch.setattr(search, "_WARM_PAIRS", 1e7 * (seed % 2))
    result = bc.CheapestHub().solve(sets)
    assert (result.method, result.status) == ("dnn-branch-and-bound", "optimal")
    assert result.lower_bound <= optimum * (1 + 1e-13) and result.value == pytest.approx(
        optimum, rel=1e-8
    )


def test_a_set_cannot_be_emptied():
    relaxation, _ = kernel(normal(3, 0), np.ones(3))
    with pytest.raises(ValueError, match="empty"):
        relaxation.keep(np.arange(6))


@pytest.mark.parametrize("warm_pairs", [0, 1e7])
def test_branches_go_on_from_their_parents_relaxation(warm_pairs, monkeypatch):
    """With so few steps no relaxation closes its gap, so the search has to branch."""
    sets = np.random.default_rng(0).normal(size=(10, 7, 9))
    sets /= np.linalg.norm(sets, axis=2, keepdims=True)
    monkeypatch.setattr(search, "_QUICK_NODES", 2**62)
    optimum, copies, among = bc.CheapestHub().solve(sets).value, [], search.RelaxationBound.among
    monkeypatch.setattr(search, "_QUICK_NODES", 0)
    monkeypatch.setattr(search, "_WARM_PAIRS", warm_pairs)
    monkeypatch.setattr("barycentra._solvers.hub.relaxation._MOST_STEPS", 10)
    monkeypatch.setattr(
        search.RelaxationBound, "among", lambda *given: copies.append(1) or among(*given)
    )
    result = bc.CheapestHub().solve(sets)
    assert (result.status, result.value) == ("optimal", pytest.approx(optimum, rel=1e-8))
    assert result.lower_bound <= optimum * (1 + 1e-13) and bool(copies) == bool(warm_pairs)
