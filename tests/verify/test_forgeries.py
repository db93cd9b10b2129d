"""No number of any result can change, and no argument, without the checker noticing."""

import dataclasses
import functools
import pickle
import re
import warnings
from pathlib import Path

import numpy as np
import pytest
from scipy import sparse

import barycentra as bc
import variants
from barycentra._runtime.native import kernels

every_variant = pytest.mark.parametrize("name", variants.VARIANTS)
solved = functools.cache(variants.solved)
RELEASED = pickle.loads(
    (Path(__file__).parents[1] / "results/saved/version2/variants.pickle").read_bytes()
)

# These describe the run, or the inputs' names, and cannot be recomputed.
NO_CLAIMS = {"method", "iterations", "seconds", "history", "tol", "status", "placement", "_raised"}
NO_CLAIMS |= {"columns", "labels", "dims", "frame", "_single", "_asked_penalty", "_start", "_spare"}


def replaced(value, name, new):
    if isinstance(value, bc.Measure | bc.Density):
        copy = pickle.loads(pickle.dumps(value))
        vars(copy)[name] = new
        return copy
    return dataclasses.replace(value, **{name: new})


def forgeries(value, path=""):
    """Each is a place, and the whole value with one number changed there."""
    if dataclasses.is_dataclass(value):
        for field in dataclasses.fields(value):
            if field.name not in NO_CLAIMS and not isinstance(value, bc.Cost):
                for place, new in forgeries(getattr(value, field.name), f"{path}.{field.name}"):
                    yield place, replaced(value, field.name, new)
        if isinstance(value, bc.Cost):
            metric = "euclidean" if value.metric == "function" else value.metric
            yield path, bc.Cost(metric, value.power + 1, value.period)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield from ((place, value | {key: new}) for place, new in forgeries(item, path))
    elif isinstance(value, list | tuple):
        for k, item in enumerate(value):
            for place, new in forgeries(item, f"{path}[{k}]"):
                yield place, type(value)([*value[:k], new, *value[k + 1 :]])
    elif sparse.issparse(value):
        for place, new in forgeries(value.data, path):
            if new.shape == value.data.shape:
                yield place, sparse.csr_array((new, value.indices, value.indptr), value.shape)
    elif isinstance(value, np.ndarray) and value.size:
        yield f"{path} cut", value[:-1]
        if value.dtype.kind != "f":
            yield path, np.roll(value, 1)
            return
        at = np.where(np.isfinite(value), value, -np.inf).argmax()
        for place, number in forgeries(value.flat[at], path):
            new = value.copy()
            new.flat[at] = number
            yield place, new
    elif isinstance(value, float):
        yield from ((f"{path} = {new}", new) for new in (np.nan, 1e9, -5.0, 1.5 * value + 0.3))


# A potential that is lowered stays feasible, and these proofs do not rest on it; and where nothing
# is blocked, any higher penalty suffices too.
STILL_TRUE = {
    "free ball center": r"potentials\[\d\]\[\d\] = -5",
    "supervised barycenter": r"_scarcity\[\d\] = -5",
    "entropic supervised barycenter": r"_scarcity\[\d\] = -5",
    "entropic transport": r"penalty = [^-n]",
    "rough entropic transport": r"penalty = [^-n]",
    "searched entropic transport": r"penalty = [^-n]",
    "searched entropic function": r"penalty = [^-n]",
}


@every_variant
def test_each_field_is_checked(name):
    result, data, problem = solved(name)
    report = bc.verify(result, *data, **problem)
    assert report, str(report)
    passed = [place for place, forged in forgeries(result) if bc.verify(forged, *data, **problem)]
    assert [place for place in passed if not re.search(STILL_TRUE.get(name, "^$"), place)] == []


@every_variant
@pytest.mark.parametrize(
    "change",
    [
        {"status": "fine"},
        {"iterations": -1},
        {"seconds": np.nan},
        {"tol": -1.0},
        {"totals": np.ones(9)},
    ],
    ids=lambda change: next(iter(change)),
)
def test_what_describes_the_run_has_to_make_sense(name, change):
    result, data, problem = solved(name)
    assert not bc.verify(dataclasses.replace(result, **change), *data, **problem)


@every_variant
def test_bounds_cannot_be_made_up(name):
    result, data, problem = solved(name)
    if result.status != "optimal":
        bounds = {"lower_bound": result.value, "upper_bound": result.value, "gap": 0.0}
        assert not bc.verify(dataclasses.replace(result, **bounds), *data, **problem)


@pytest.mark.parametrize("name", sorted(variants.VARIANTS.keys() - {"hub"}))
@pytest.mark.parametrize("limit", [{"max_iter": 1}, {"time_limit": 0}], ids=["steps", "time"])
def test_a_run_cut_short_verifies_and_cannot_pass_for_a_finished_one(name, limit):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", bc.ConvergenceWarning)
        result, data, problem = variants.solved(name, **limit)
    report = bc.verify(result, *data, **problem)
    assert report, str(report)
    if not result.converged and "alternating" not in result.method:  # its test is on the last step
        assert not bc.verify(dataclasses.replace(result, status="converged"), *data, **problem)


OTHER_PROBLEMS = {
    "weights": [3, 1, 1],
    "support": variants.SUPPORT[::-1] + 0.01,
    "cost": bc.Cost("chebyshev", 3),
    "groups": ["a", "a", "b"],
    "cutoff": 0.05,
    "mass": 0.123,
    "prices": [np.arange(len(cloud)) for cloud in variants.CLOUDS],
    "reg": 0.4,
    "penalty": 0.011,
    "relaxation": 0.7,
}


@every_variant
@pytest.mark.parametrize("argument", OTHER_PROBLEMS)
def test_no_argument_is_ignored(name, argument):
    result, data, problem = solved(name)
    other = OTHER_PROBLEMS[argument]
    other = other[:, 0] if argument == "support" and "line" in name else other
    assert not bc.verify(result, *data, **problem | {argument: other})


@every_variant
def test_no_argument_may_be_left_out_but_those_that_a_result_records(name):
    result, data, problem = solved(name)
    for argument in problem:
        report = bc.verify(result, *data, **{k: v for k, v in problem.items() if k != argument})
        assert bool(report) == (argument in ("reg", "penalty", "relaxation", "support")), argument
        if argument in ("reg", "penalty", "relaxation"):
            assert f"{argument} {problem[argument]:g}" in report.problem


@pytest.mark.parametrize("name", RELEASED)
def test_results_of_the_last_release_verify_with_the_same_call(name):
    result, data, problem = RELEASED[name]
    then = {k: v for k, v in problem.items() if k not in ("reg", "penalty", "relaxation")}
    for call in (then, problem):
        report = bc.verify(result, *data, **call)
        assert report, str(report)
    assert not bc.verify(dataclasses.replace(result, value=result.value + 1), *data, **then)


def test_an_entropic_plan_of_zeros():
    result, data, problem = solved("entropic transport")
    a, b = (side.masses for side in data)
    nothing = {"_plan": 0 * result.plan, "value": 0.0, "transported": 0.0}
    left = {"blocked_source": a, "blocked_target": b, "objective": 2 * result.penalty}
    report = bc.verify(dataclasses.replace(result, **nothing, **left), *data, **problem)
    assert not report and "is not exp" in str(report) and "should move" in str(report)


def test_an_entropic_grid_barycenter_of_another_shape():
    result, data, problem = solved("entropic barycenter on a grid")
    for other in (bc.Density(np.ones((3, 3)) / 9), data[0][0].of_total_one()):
        assert not bc.verify(dataclasses.replace(result, barycenter=other), *data, **problem)


def test_a_regularised_answer_on_part_of_the_support_is_no_optimum():
    _, [inputs], _ = solved("entropic barycenter")
    costs = [bc.Cost().matrix(variants.SUPPORT, cloud.points) for cloud in inputs]
    closed = [np.where(np.arange(9)[:, None] == 0, np.inf, cost) for cost in costs]
    for options in ({"reg": 0.05}, variants.RELAXED):
        result = bc.barycenter(inputs, cost=closed, **options)
        assert bc.verify(result, inputs, cost=closed) and not bc.verify(result, inputs, cost=costs)


def test_an_empty_plan_with_bounds_of_zero():
    cost = np.array([[1.0, 2], [2, 1]])
    result = bc.Transport().solve([1, 1], [1, 1], cost=cost)
    forged = dataclasses.replace(
        result,
        _plan=sparse.csr_array((2, 2)),
        target=bc.Measure(None, [1.3, 1.3]),
        potentials=(np.zeros(2), np.zeros(2)),
        **dict.fromkeys(("value", "lower_bound", "upper_bound", "gap"), 0.0),
    )
    assert "the totals differ" in str(bc.verify(forged, [1, 1], [1.3, 1.3], cost=cost))


def test_a_type_that_no_solver_returns_is_refused():
    result, data, _ = solved("transport")
    shared = {field.name: getattr(result, field.name) for field in dataclasses.fields(bc.Result)}
    for kind in (bc.Result, type("Homemade", (bc.Result,), {})):
        with pytest.raises(bc.InputError, match=kind.__name__):
            bc.verify(kind(**shared), *data)


def test_weights_given_twice_are_refused():
    result, data, problem = solved("barycenter")
    with pytest.raises(bc.InputError, match="twice"):
        bc.verify(result, *data, [3, 2, 1], **problem)


@pytest.mark.parametrize("stored_pairs", [0, 10**6])
def test_a_globe_with_its_poles_moves_onto_itself(stored_pairs, monkeypatch):
    monkeypatch.setattr(kernels, "most_dense_pairs", stored_pairs)
    globe = bc.Density(np.ones((19, 36)), 10, (-90, 0)).to_measure()
    for power in (1, 2):
        cost = bc.Cost("haversine", power)
        result = bc.transport(globe, globe, cost=cost)
        assert result.status == "optimal" and bc.verify(result, globe, globe, cost=cost)


HISTOGRAMS = np.random.default_rng(0).dirichlet(np.ones(7), 200)
STEPS = np.subtract.outer(np.arange(7.0), np.arange(7.0)) ** 2 / 10


@pytest.mark.parametrize("recorded", [3e-3, None])
def test_many_inputs_do_not_widen_the_tolerance(recorded):
    result = bc.EntropicBarycenter(0.1, tol=3e-3).solve(HISTOGRAMS, cost=STEPS)
    result = dataclasses.replace(result, tol=recorded)
    assert bc.verify(result, HISTOGRAMS, cost=STEPS)
    assert not bc.verify(result, HISTOGRAMS[::-1], cost=STEPS)


def test_a_debiased_barycenter_is_checked_where_it_is_empty():
    inputs, point = HISTOGRAMS[:3], np.eye(7)[0]
    result = bc.EntropicBarycenter(0.1, debiased=True).solve(inputs, cost=STEPS)
    assert bc.verify(result, inputs, cost=STEPS, debiased=True)
    assert not bc.verify(result, inputs, cost=STEPS, debiased=False)
    costs, f = inputs @ STEPS[0], np.where(point > 0, 0, -np.inf)
    forged = dataclasses.replace(
        result,
        barycenter=bc.Measure(None, point),
        plans=[np.outer(point, b) for b in inputs],
        potentials=[(f, STEPS[0] + 0.1 * np.log(b)) for b in inputs],
        costs=costs,
        value=costs.mean(),
        objective=costs.mean() + 0.1 * (inputs * (np.log(inputs) - 1)).sum(1).mean(),
    )
    [failure] = bc.verify(forged, inputs, cost=STEPS).failures
    assert "from what its potentials demand" in failure


def test_a_result_cannot_excuse_itself_by_its_tol():
    result, data, problem = solved("entropic transport")
    a, b = (side.masses for side in data)
    nothing = {"_plan": 0 * result.plan, "value": 0.0, "transported": 0.0, "tol": 1e9}
    left = {"blocked_source": a, "blocked_target": b, "objective": 2 * result.penalty}
    assert not bc.verify(dataclasses.replace(result, **nothing, **left), *data, **problem)
