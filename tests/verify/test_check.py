"""The checker passes honest results and names what is wrong with tampered ones."""

import dataclasses
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from scipy import sparse

import barycentra as bc
import solver_jobs
import truth
from barycentra._verify.check import CHECKS
from barycentra._verify.pairs import Pairs


def solved(name):
    exact = name.startswith("Supervised")
    solver, data = solver_jobs.job(name)
    solver = getattr(bc, name)() if exact else solver
    keywords = {key: data.pop(key) for key in ("support", "cutoff") if key in data}
    return solver.solve(**data, **keywords), list(data.values()), keywords


def scaled(potentials, factor):
    if hasattr(potentials, "stretches"):
        return replace(potentials, stretches=potentials.stretches / factor)
    return (
        potentials * factor
        if isinstance(potentials, np.ndarray)
        else type(potentials)(scaled(p, factor) for p in potentials)
    )


@pytest.mark.parametrize("name", solver_jobs.NAMES)
def test_every_claim_is_recomputed(name):
    result, data, keywords = solved(name)

    def failures(**changes):
        return " ".join(bc.verify(replace(result, **changes), *data, **keywords).failures)

    report = bc.verify(result, *data, **keywords)
    assert report and "verified" in str(report)
    if not name.startswith("Grid"):
        assert "value is" in failures(value=result.value * 1.001)
    if report.lower_bound is not None:
        assert "lower_bound is" in failures(lower_bound=result.lower_bound * 1.001)
    if result.upper_bound is not None:
        assert "upper_bound is" in failures(upper_bound=result.upper_bound * 0.999)
    if result.gap is not None:
        assert "gap is" in failures(lower_bound=result.lower_bound / 2)
        assert "status is" in failures(lower_bound=result.value / 2, gap=0.5, status="optimal")
    else:
        assert "status is" in failures(status="optimal")
    if report.lower_bound is not None and name != "CheapestHub":
        fields = "_duals", "_potentials", "_potential", "potentials", "_proof"
        field = next(k for k in fields if hasattr(result, k))
        assert failures(**{field: scaled(getattr(result, field), 1.5)})
    assert (report.lower_bound is None) == bool(report.unchecked)


def test_plans_are_held_to_their_marginals_and_allowed_pairs():
    data, cost = ([0.6, 0.4], [0.3, 0.7]), np.array([[0, 1], [np.inf, 0]])
    result = bc.Transport().solve(*data, cost=cost)
    for plan, words in (
        ([[0.3, 0.2], [0, 0.4]], "atom 0 moves 0.5 and has 0.6"),
        ([[0.2, 0.4], [0.1, 0.3]], "forbidden pair"),
        ([[0.7, -0.1], [0, 0.4]], "negative"),
    ):
        report = bc.verify(
            replace(result, _plan=sparse.csr_array(np.array(plan))), *data, cost=cost
        )
        assert not report and words in str(report)


def test_a_result_fails_on_another_problem():
    clouds = [bc.Measure(points) for points in np.random.default_rng(0).random((4, 9, 2))]
    result = bc.barycenter(clouds[:3], [1, 2, 3], support=clouds[3])
    assert bc.verify(result, clouds[:3], [1, 2, 3], support=clouds[3])
    assert not bc.verify(result, clouds[:3], support=clouds[3])
    assert not bc.verify(result, clouds[1:], [1, 2, 3], support=clouds[3])
    assert not bc.verify(result, clouds[:3], [1, 2, 3], support=clouds[0])
    assert not bc.verify(result, clouds[:2], [1, 2])


def test_moving_too_little_is_noticed():
    data, cost = ([1, 1], [1, 1]), [[1, 5], [5, 3]]
    partial = bc.SupervisedTransport(penalty=1).solve(*data, cost=cost)
    assert partial.transported == 1 and bc.verify(partial, *data, cost=cost)
    assert "penalised objective" in str(bc.verify(replace(partial, penalty=9.0), *data, cost=cost))


def test_the_search_over_boxes_finds_a_cheaper_tuple():
    sets = np.random.default_rng(0).normal(size=(12, 30, 2))
    result = bc.CheapestHub().solve(sets)
    assert bc.verify(result, sets).lower_bound == pytest.approx(result.value, rel=1e-7)
    indices = np.r_[(result.indices[0] + 1) % 30, result.indices[1:]]
    picks = sets[range(12), indices]
    value = truth.squared(picks, picks).mean() / 2
    worse = replace(
        result,
        indices=indices,
        hub=picks.mean(0),
        costs=truth.squared(picks, picks.mean(0)[None])[:, 0],
        value=value,
        lower_bound=value,
        upper_bound=value,
        gap=0.0,
    )
    [failure] = bc.verify(worse, sets).failures
    assert "lower_bound is" in failure


def test_it_never_forms_the_matrix():
    x, y = (bc.Measure(points) for points in np.random.default_rng(0).random((2, 4000, 2)))
    result = bc.transport(x, y)
    tracemalloc.start()
    report = bc.verify(result, x, y)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert report and peak < 8 * 4000**2 / 2


def test_a_supervised_barycenter_with_no_mass_on_a_grid():
    inputs = [bc.Density([1, 0, 0, 0, 0, 0]), bc.Density([0, 0, 0, 0, 0, 1])]
    result = bc.barycenter(inputs, cutoff=1)
    assert result.transported == 0
    assert bc.verify(result, inputs, cutoff=1)


@pytest.mark.parametrize("metric", ["euclidean", "cityblock", "chebyshev", "haversine"])
@pytest.mark.parametrize("power", [0.5, 1, 2, 3])
def test_the_search_misses_no_pair(metric, power):
    random, cost = np.random.default_rng(0), bc.Cost(metric, power)
    x, y = 50 * random.random((2100, 2)), 20 + 9 * random.normal(size=(2100, 2))
    matrix = cost.matrix(x, y)
    v = (matrix - np.median(matrix) * np.sin(x[:, :1] / 20)).min(0)
    allowed = (matrix - v).min(1)
    claimed = allowed + 1e-7 * np.median(matrix) * random.choice([-1, 1], 2100)
    lowered = Pairs(cost, x, y).lowered(claimed, v, onto_rows=True)
    np.testing.assert_allclose(lowered, np.minimum(claimed, allowed), 0, 1e-12 * matrix.max())


def test_every_kind_of_result_has_a_check():
    kinds = {getattr(bc, name) for name in bc.__all__ if name.endswith("Result")}
    assert set(CHECKS) == kinds - {bc.Result}


def test_potentials_between_gaussians_must_be_feasible():
    pair = bc.Gaussian(0, 1), bc.Gaussian(3, 1)
    forged = dataclasses.replace(bc.transport(*pair), potentials=(np.array([1e6]),) * 2)
    assert "exceed a cost" in str(bc.verify(forged, *pair))
