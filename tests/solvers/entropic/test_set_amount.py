"""Partial transport: `mass=`."""

import numpy as np
import ot
import pytest

import awkward
import barycentra as bc
import truth
from barycentra._runtime.native import kernels


@pytest.mark.parametrize("reg", [0, 0.1])
def test_the_known_answer(reg):
    cost, halves = [[100, 200], [200, 150]], [0.5, 0.5]
    result = bc.SupervisedTransport(reg).solve(halves, halves, cost=cost, mass=0.25)
    assert (result.value, result.transported) == pytest.approx((25, 0.25), rel=1e-12)
    assert result.blocked_source == pytest.approx([0.25, 0.5])
    assert np.isfinite([*result.potentials[0], result.objective, result.penalty]).all()


@pytest.mark.parametrize("seed", range(40))
@pytest.mark.parametrize(("reg", "tolerance"), [(0, 1e-8), (1e-6, 1e-4)])
def test_awkward_problems_match_highs(seed, reg, tolerance):
    random = np.random.default_rng(seed)
    [cost] = awkward.cost_matrices(random, 9, [12])
    a, b = 2 * awkward.masses(random, 9), awkward.masses(random, 12)
    most = bc.SupervisedTransport().solve(a, b, cost=cost).transported
    for share in (0, 1e-7, 0.4, 1 - 1e-6, 1):
        result = bc.SupervisedTransport(reg).solve(a, b, cost=cost, mass=share * most)
        assert result.transported == pytest.approx(share * most, rel=1e-7, abs=0)
        expected = truth.partial_value(cost, a, b, share * most * (1 - 1e-11))
        assert result.value == pytest.approx(expected, abs=tolerance)
        assert bc.verify(result, a, b, cost=cost, mass=share * most)
    assert not bc.verify(result, a, b, cost=cost, mass=most + 0.01)


def test_the_entropic_plan_matches_pot_and_the_plan_at_its_penalty():
    random = np.random.default_rng(0)
    cost, a, b = 1 + random.random((20, 25)), random.random(20), random.random(25)
    result = bc.SupervisedTransport(0.1).solve(a, b, cost=cost, mass=7)
    plan = ot.partial.entropic_partial_wasserstein(a, b, cost, 0.1, 7, numItermax=5000)
    np.testing.assert_allclose(result.plan, plan, atol=1e-6)
    priced = bc.SupervisedTransport(0.1, result.penalty).solve(a, b, cost=cost)
    np.testing.assert_allclose(result.plan, priced.plan, atol=1e-6)
    assert result.objective == pytest.approx(priced.objective)


@pytest.mark.parametrize("reg", [0, 0.01])
@pytest.mark.parametrize("keywords", [{}, {"cutoff": 0.9}, {"cost": bc.Cost("cityblock", 1)}])
@pytest.mark.parametrize("mass", [0.013, 0.5])
def test_clouds_without_a_matrix_give_the_same_value(reg, keywords, mass, monkeypatch):
    random = np.random.default_rng(0)
    pair = bc.Measure(random.normal(size=(1100, 2))), bc.Measure(random.normal(1, 1, (300, 2)))
    monkeypatch.setattr(kernels, "most_dense_pairs", 10**7)
    stored = bc.transport(*pair, mass=mass, reg=reg, **keywords)
    monkeypatch.setattr(kernels, "most_dense_pairs", 0)
    monkeypatch.setattr("barycentra._solvers.flow.partial._MOST_REFINED_PAIRS", 0)
    searched = bc.transport(*pair, mass=mass, reg=reg, **keywords)
    assert searched.value == pytest.approx(stored.value, rel=1e-6 if reg else 1e-8)
    assert bc.verify(searched, *pair, mass=mass, **keywords)


@pytest.mark.parametrize("reg", [0, 0.1])
@pytest.mark.parametrize("stored", [0, 100])
def test_more_than_can_move_quotes_the_most(reg, stored, monkeypatch):
    monkeypatch.setattr(kernels, "most_dense_pairs", stored)
    pair = bc.Measure([[0, 0], [5, 0]], [0.75, 2]), bc.Measure([[0, 1], [9, 0]], [3, 1])
    for keywords, most in (({}, "2.75"), ({"cutoff": 2}, "0.75"), ({"cutoff": 0.5}, "0")):
        with pytest.raises(bc.InfeasibleError, match=f"mass is 3, but at most {most} can"):
            bc.transport(*pair, mass=3, reg=reg, **keywords)


@pytest.mark.parametrize("options", [{"mass": -1}, {"mass": np.nan}, {"mass": 1, "penalty": 2}])
def test_bad_amounts_are_refused(options):
    with pytest.raises(bc.InputError, match="mass"):
        bc.transport(bc.Measure([0]), bc.Measure([1]), **options)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("mass", [None, 1e-13])
def test_a_side_that_is_a_trillion_times_heavier(seed, mass):
    random = np.random.default_rng(seed)
    cost, a, b = random.normal(size=(5, 7)), 1e6 * random.random(5), 1e-6 * random.random(7)
    cost[0, :3] = np.inf
    result = bc.SupervisedTransport().solve(a, b, cost=cost, mass=mass)
    assert result.value == pytest.approx(mass * cost.min() if mass else b @ cost.min(0), 1e-9, 0)
    assert bc.verify(result, a, b, cost=cost, mass=mass)
