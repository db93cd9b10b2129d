"""The supervised barycenter by the first-order method, against HiGHS and closed forms."""

import pickle
import tracemalloc
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse

import barycentra as bc
import paths
import truth
from barycentra._runtime.native import kernels
from barycentra._solvers.fixed import supervised

quietly = pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")


def solve(inputs, **options):
    result = bc.barycenter(inputs, method="supervised", algorithm="halpern", **options)
    assert result.method == "halpern"
    return result


def scene(seed=0, count=3, size=40):
    """Clouds of unequal totals that overlap in part, with some empty atoms."""
    random, inputs = np.random.default_rng(seed), []
    for t in range(count):
        masses = random.lognormal(size=size - 5 * t) * (np.arange(size - 5 * t) % 7 > 0)
        inputs.append(bc.Measure(random.random((len(masses), 2)) + 0.3 * random.random(2), masses))
    return inputs, 1.2 * random.random((size + 6, 2))


def images(side, count=3):
    random, cells = np.random.default_rng(0), np.indices((side, side)).T / side
    spots = (np.square(cells - random.uniform(0.3, 0.7, 2)).sum(2) for _ in range(count))
    return [bc.Density(0.05 + np.exp(-s / 0.03) * random.uniform(1, 2, s.shape)) for s in spots]


def tilted(x, y):
    """Neither symmetric nor positive."""
    return truth.squared(x, y) + 0.1 * np.sin(x[:, :1] * y[:, 1]) - 0.05


def stated_and_matrices(form, inputs, support):
    cost = {
        "euclidean": bc.Cost(power=1),
        "haversine": bc.Cost("haversine", 2),
        "torus": bc.Cost(period=1.5),
        "function": bc.Cost.from_function(tilted),
    }.get(form, bc.Cost())
    cutoff = 0.005 if form == "haversine" else 0.3
    distance = bc.Cost(power=1) if form == "function" else replace(cost, power=1)
    whole = [cost.matrix(support, measure.points) for measure in inputs]
    near = [distance.matrix(support, measure.points) <= cutoff for measure in inputs]
    matrices = [np.where(mask, own, np.inf) for mask, own in zip(near, whole, strict=True)]
    stored = [sparse.csr_array((m[m < np.inf], np.nonzero(m < np.inf)), m.shape) for m in matrices]
    stated = {
        "no cutoff": {},
        "matrices": {"cost": whole, "cutoff": cutoff},
        "infinities": {"cost": matrices},
        "sparse": {"cost": stored},
    }.get(form, {"cost": cost, "cutoff": cutoff})
    return stated | {"support": support}, whole if form == "no cutoff" else matrices


FORMS = ["squared", "euclidean", "haversine", "torus", "function"]
FORMS += ["no cutoff", "matrices", "infinities", "sparse"]


@pytest.mark.parametrize("switches", [0, paths.ALL_SWITCHES])
@pytest.mark.parametrize("penalty", ["auto", 0.3, 1e12])
@pytest.mark.parametrize("form", FORMS)
def test_every_cost_and_penalty_matches_highs(form, penalty, switches):
    (inputs, support), weights = scene(), np.array([0.2, 0.3, 0.5])
    stated, matrices = stated_and_matrices(form, inputs, support)
    if penalty == 0.3:
        penalty *= float(np.median(np.abs(matrices[0][matrices[0] < np.inf])))
    price = None if penalty in ("auto", 1e12) else 3 * penalty
    moved, value = truth.supervised_answer(
        matrices, [m.masses for m in inputs], weights, None, price
    )
    with paths.taken(switches):
        result = solve(inputs, weights=weights, penalty=penalty, **stated)
    assert (result.status, result.tol) == ("optimal", 1e-8) and moved > 0
    assert (result.transported, result.value) == pytest.approx((moved, value), 1e-6)
    report = bc.verify(result, inputs, weights, penalty=penalty, **stated)
    assert report, report


@settings(max_examples=20)
@given(
    seed=st.integers(0, 10**6),
    count=st.integers(1, 5),
    cutoff=st.sampled_from([0.1, 0.25, 0.6]),
    threads=st.sampled_from(paths.THREADS),
)
def test_a_loose_answer_is_within_tol_of_the_most_mass(seed, count, cutoff, threads):
    inputs, support = scene(seed, count)
    stated = {"support": support, "cutoff": cutoff}
    exact = bc.barycenter(inputs, method="linear-program", **stated)
    with paths.taken():
        result = solve(inputs, tol=1e-4, threads=threads, **stated)
    assert result.status == "optimal" and bc.verify(result, inputs, **stated)
    assert (1 - 1e-4) * exact.transported <= result.transported <= exact.transported * (1 + 1e-12)
    assert result.lower_bound <= exact.value * (1 + 1e-12)


@pytest.mark.parametrize("weights", [[1, 0, 0], [1, 1e-3, 1]])
def test_a_light_input_limits_the_mass_and_pays_its_own_optimum(weights):
    inputs, support = scene()
    stated = {"support": support, "cutoff": 0.3, "weights": weights}
    result, exact = solve(inputs, tol=1e-6, **stated), bc.barycenter(inputs, **stated)
    assert result.status == "optimal" and bc.verify(result, inputs, **stated)
    assert (result.transported, result.value) == pytest.approx(
        (exact.transported, exact.value), 1e-5
    )
    for cost, measure in zip(result.costs, inputs, strict=True):
        assert cost == pytest.approx(
            bc.transport(result.barycenter, measure, cutoff=0.3).value, 1e-4
        )


def test_closed_forms():
    image = images(14)[0]
    same = solve([image, bc.Density(1e6 * image.values)], cutoff=2)
    assert (same.status, same.value) == ("optimal", 0)
    np.testing.assert_allclose(same.barycenter.values, image.values, 1e-6)
    apart = [bc.Measure([[0, 0]], [2]), bc.Measure([[4, 0]], [3])]
    for cutoff, penalty, moved in (
        (2, "auto", 2),
        (1.9, "auto", 0),
        (2, 2.1, 2),
        (2, 1.9, 0),
        (2, 0, 0),
    ):
        stated = {"support": [[0, 0], [2, 0]], "cutoff": cutoff, "penalty": penalty}
        result = solve(apart, **stated)
        assert result.status == "optimal" and bc.verify(result, apart, **stated)
        assert (result.transported, result.value) == pytest.approx((moved, 4 * moved))


def test_a_long_chain_needs_a_gain_far_above_the_costs():
    """The last unit of mass shifts every atom of the first input by one place."""
    line, first, second = np.arange(41.0), np.r_[np.ones(40), 0], np.r_[0, np.ones(40)]
    inputs = [bc.Measure(line, first), bc.Measure(line, second)]
    result = solve(inputs, cutoff=1)
    assert (result.transported, result.value) == pytest.approx((40, 20))
    assert 2 * result.penalty > 16 and bc.verify(result, inputs, cutoff=1)


def test_pairs_that_rounding_puts_at_the_cutoff_do_not_refute_an_answer():
    inputs = [bc.Density(image.values, 0.1) for image in images(9)]
    for algorithm in supervised.SUPERVISED_ALGORITHMS:
        result = bc.barycenter(inputs, cutoff=0.1, algorithm=algorithm)
        assert bc.verify(result, inputs, cutoff=0.1)


@quietly
@pytest.mark.parametrize("penalty", ["auto", 1.5])
def test_more_rounds_never_give_a_worse_answer_and_each_is_feasible(penalty):
    inputs, stated = images(24), {"cutoff": 3, "penalty": penalty}
    best, objectives = solve(inputs, **stated), []
    for max_iter in (0, 1, 3, 6, 9):
        result = solve(inputs, max_iter=max_iter, callback=lambda _: False, **stated)
        assert not bc.verify(result, inputs, **stated).failures
        assert result.transported <= best.transported * (1 + 1e-8) or penalty != "auto"
        if penalty == "auto":
            assert result.lower_bound <= best.value * (1 + 1e-8) <= result.upper_bound * (1 + 1e-7)
        objectives.append(result.value - 3 * best.penalty * result.transported)
    assert objectives[-1] < objectives[0] and (np.diff(objectives) <= 0).all()


def test_verify_holds_the_mass_to_the_tolerance_that_the_result_states():
    inputs = images(24)
    short = solve(inputs, cutoff=2, penalty=2, tol=1e-4)
    most = solve(inputs, cutoff=2, tol=1e-4)
    assert short.transported < 0.999 * most.transported
    assert bc.verify(most, inputs, cutoff=2, penalty="auto")
    forged = replace(short, _scarcity=most._scarcity, _asked_penalty="auto")
    assert "nothing shows" in str(bc.verify(forged, inputs, cutoff=2).failures)
    assert bc.verify(replace(short, penalty=4.0, _asked_penalty=4.0), inputs, cutoff=2).failures


def test_the_choice_of_method_and_tolerance():
    small, large = images(4), images(40)
    assert bc.barycenter(small, cutoff=2).method == "linear-program"
    assert bc.barycenter(small, cutoff=2, method="halpern").method == "halpern"
    assert (
        result := bc.barycenter(images(20), cutoff=2)
    ).method == "halpern" and result.tol == 1e-8
    tracemalloc.start()
    result = bc.barycenter(large, method="supervised")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (result.status, result.tol) == ("optimal", 1e-4) and peak < 8 * 40**4 / 2
    assert result.transported == pytest.approx(min(d.values.sum() for d in large), 1e-6)
    assert bc.verify(pickle.loads(pickle.dumps(result)), large)
    with pytest.raises(bc.InputError, match="reg"):
        bc.SupervisedBarycenter(0.1, algorithm="halpern")
    with pytest.raises(bc.InputError, match="algorithm"):
        bc.SupervisedBarycenter(algorithm="interior-point")


def test_highs_takes_over_after_a_stall(monkeypatch):
    monkeypatch.setattr(supervised.SupervisedChoice, "most_steps", 0)
    with paths.taken():
        result = bc.barycenter(images(8), cutoff=2)
    assert (result.status, result.method) == ("optimal", "linear-program")
    assert any("level_steps" in record for record in result.history)


def test_a_regularised_barycenter_gets_its_most_mass_from_this_method(monkeypatch):
    inputs = images(16)
    exact = bc.barycenter(inputs, cutoff=2, method="linear-program")
    monkeypatch.setattr(supervised, "SupervisedProgram", None)
    with paths.taken():
        result = bc.barycenter(inputs, cutoff=2, reg=0.5)
    assert result.converged and bc.verify(result, inputs, cutoff=2)
    assert result.transported == pytest.approx(exact.transported, 1e-6)


def test_a_scan_by_atom_sees_the_allowed_pairs_beside_forbidden_ones():
    random = np.random.default_rng(0)
    matrix = np.where(random.random((6, 200)) < 0.5, random.random((6, 200)), np.inf)
    found, rows = kernels.empty_shortlists(200, 8), np.arange(6)
    kernels.scan_shortlists(matrix, rows, rows, [np.arange(200)], [np.zeros(6)], [found], True, 1)
    np.testing.assert_array_equal(found[0], matrix.min(0))
