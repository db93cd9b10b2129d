"""A solver's fault never reaches the user as an answer."""

import dataclasses
import warnings

import numpy as np
import pytest
from scipy import sparse

import barycentra as bc
import solver_jobs
import truth
import variants
from barycentra._cli import main
from barycentra._costs.matrices import held
from barycentra._losses import PointLoss, points
from barycentra._problems.average import AverageProblem
from barycentra._results import gate
from barycentra._runtime.native import kernels
from barycentra._runtime.run import Run
from barycentra._solvers.flow.geometric import GeometricSimplex

PAIR = [bc.Measure(cloud) for cloud in np.random.default_rng(0).random((2, 600, 2))]


def spoil(monkeypatch, change, times):
    """The first results to reach the gate are changed on the way."""
    passed, seen = gate.passed, []

    def spoiled(run, result, *problem):
        seen.append((run.threads, run.plain))
        return passed(run, change(result) if len(seen) <= times else result, *problem)

    monkeypatch.setattr(gate, "passed", spoiled)
    monkeypatch.setattr("barycentra._solvers.flow.transport.size_switch", lambda _: 0)
    return seen


def with_nan(result):
    return dataclasses.replace(result, value=np.nan)


@pytest.mark.parametrize("name", solver_jobs.NAMES)
def test_every_solver_tries_once_more_in_the_plainest_way(name, monkeypatch):
    expected = solver_jobs.solve(name)
    seen = spoil(monkeypatch, with_nan, 1)
    with pytest.warns(bc.SolverFaultWarning, match=f"{name}.*value is not finite.*report"):
        result = solver_jobs.solve(name)
    assert result.converged and result.value == pytest.approx(expected.value, rel=1e-4)
    assert seen[1:] == [(1, True)] and result.history[-1].iteration == result.iterations


@pytest.mark.parametrize("name", solver_jobs.NAMES)
def test_a_second_failure_is_an_error(name, monkeypatch):
    spoil(monkeypatch, with_nan, 2)
    with pytest.warns(bc.SolverFaultWarning), pytest.raises(bc.SolverFaultError, match="report"):
        solver_jobs.solve(name)


def scaled(plan, factor):
    if isinstance(plan, list):
        return [scaled(part, factor) for part in plan]
    if isinstance(plan, tuple):
        return *plan[:2], factor * plan[2]
    if dataclasses.is_dataclass(plan):
        return dataclasses.replace(plan, f=plan.f + plan.reg * np.log(factor))
    return factor * plan


def with_less_mass(result):
    if getattr(result, "plans", None) is None and hasattr(result, "barycenter"):
        return dataclasses.replace(result, barycenter=bc.Density(0.999 * result.barycenter.values))
    if isinstance(result, bc.ExactBarycenterResult):
        return dataclasses.replace(result, indices=np.roll(result.indices, 1, 0))
    name = next(key for key in ("_plan", "_joined_plans", "plans") if key in vars(result))
    return dataclasses.replace(result, **{name: scaled(vars(result)[name], 0.999)})


def with_another_value(result):
    """Consistent in itself, so that only the plans show it."""
    factor = 9.0 if dataclasses.is_dataclass(getattr(result, "_plan", None)) else 1.0002
    names = ("value", "lower_bound", "upper_bound", "costs")
    changes = {
        key: factor * own for key in names if (own := getattr(result, key, None)) is not None
    }
    if hasattr(result, "group_costs"):
        changes["group_costs"] = {key: factor * own for key, own in result.group_costs.items()}
    return dataclasses.replace(result, **changes)


WITH_PLANS = [name for name in variants.VARIANTS if "grid" not in name and name != "hub"]


@pytest.mark.parametrize(
    ("name", "change"),
    [(name, change) for name in WITH_PLANS for change in (with_less_mass, with_another_value)]
    + [(name, with_less_mass) for name in ("grid barycenter", "entropic barycenter on a grid")],
)
def test_plans_must_meet_their_marginals_and_cost_the_value(name, change, monkeypatch):
    expected = variants.solved(name)[0].value
    spoil(monkeypatch, change, 1)
    with pytest.warns(bc.SolverFaultWarning):
        assert variants.solved(name)[0].value == pytest.approx(expected, rel=1e-5)


def test_plans_that_each_miss_a_little_may_not_miss_too_much_together(monkeypatch):
    """`tol` bounds the mean error. One plan alone may take the allowance of all three."""

    def with_mass_in_the_wrong_column(count, result):
        plans, costs = [plan.copy() for plan in result.plans], result.costs.copy()
        for t, plan in enumerate(plans[:count]):
            i, j = np.unravel_index(plan.argmax(), plan.shape)
            plan[i, [j, j - 1]] += [-3e-4, 3e-4]
            costs[t] = (plan * truth.squared(variants.SUPPORT, variants.CLOUDS[t].points)).sum()
        return dataclasses.replace(result, plans=plans, costs=costs, value=result.weights @ costs)

    exact = variants.solved("entropic barycenter")[0]
    problem = AverageProblem.of(variants.CLOUDS, variants.SUPPORT, None)
    run = Run(bc.EntropicBarycenter(0.05, tol=1e-4))
    run.stored_costs = problem.dense_costs(run)
    gate.passed(run, with_mass_in_the_wrong_column(1, exact), problem)
    with pytest.raises(bc.SolverFaultError, match="together miss"):
        gate.passed(run, with_mass_in_the_wrong_column(3, exact), problem)


def test_an_empty_plan_from_the_search_is_solved_again_with_stored_costs(monkeypatch):
    expected, none = bc.transport(*PAIR).value, np.empty(0, np.int32)
    monkeypatch.setattr(kernels, "most_dense_pairs", 0)
    monkeypatch.setattr(GeometricSimplex, "plan", lambda *arguments: (none, none, np.empty(0), 0.0))
    with pytest.warns(bc.SolverFaultWarning, match="misses its marginals by 1 and 1"):
        result = bc.transport(*PAIR)
    assert (result.status, result.value) == ("optimal", pytest.approx(expected, rel=1e-9))


@pytest.mark.parametrize("kept", [0, 300])
def test_lost_entries_are_not_taken_for_leftovers(kept, monkeypatch):
    expected, vertex_of = bc.transport(*PAIR).value, GeometricSimplex.vertex

    def with_fewer_entries(*arguments):
        found = vertex_of(*arguments)
        plan = (*(part[:kept] for part in found.plan[:3]), found.value * kept / 600)
        return dataclasses.replace(found, plan=plan)

    monkeypatch.setattr(kernels, "most_dense_pairs", 0)
    monkeypatch.setattr(GeometricSimplex, "vertex", with_fewer_entries)
    with pytest.warns(bc.SolverFaultWarning, match="the lower bound is"):
        assert bc.transport(*PAIR).value == pytest.approx(expected, rel=1e-9)


def test_a_partial_plan_must_move_what_is_due(monkeypatch):
    monkeypatch.setattr(kernels, "most_dense_pairs", 0)
    less = bc.transport(*PAIR, mass=0.4)
    spoil(monkeypatch, lambda result: less, 1)
    with pytest.warns(bc.SolverFaultWarning, match="0.4 moves, not 0.5"):
        assert bc.transport(*PAIR, mass=0.5).transported == pytest.approx(0.5)


def test_bounds_that_cross_prove_nothing():
    with Run(bc.Transport()) as run:
        for lower in (5, 1 + 1e-8, np.nan):
            with pytest.raises(bc.SolverFaultError, match="the lower bound is"):
                run.finish("optimal", "sorting", 1, lower, 1)
        summary = run.finish("optimal", "sorting", 1, 1 + 1e-15, 1)
    assert (summary["status"], summary["lower_bound"], summary["gap"]) == ("optimal", 1, 0)


@pytest.mark.parametrize("figure", ["lower bound", "value", "marginals"])
def test_batches_pass_the_gate(figure, monkeypatch):
    clouds = [bc.Measure(cloud) for cloud in np.random.default_rng(0).random((3, 9, 2))]
    expected, batch, pairwise = (
        bc.pairwise_costs(clouds),
        kernels.transport_batch,
        kernels.pairwise_bounds,
    )
    changes = np.eye(3)[["lower bound", "value", "marginals"].index(figure)] * 1e-6

    def spoiled_batch(*arguments):
        return [
            (
                (*plan[:3], plan[3] + changes[1]),
                u,
                v,
                lower + changes[0],
                pivots,
                (changes[2], *audit[1:]),
            )
            for plan, u, v, lower, pivots, audit in batch(*arguments)
        ]

    monkeypatch.setattr(kernels, "transport_batch", spoiled_batch)
    monkeypatch.setattr(
        kernels, "pairwise_bounds", lambda *given: pairwise(*given) + np.r_[0, changes, 0, 0, 0, 0]
    )
    with pytest.warns(bc.SolverFaultWarning):
        [result] = bc.Transport().map([{"source": clouds[0], "target": clouds[1]}])
    assert result.value == pytest.approx(expected[0, 1], rel=1e-12)
    with pytest.warns(bc.SolverFaultWarning):
        np.testing.assert_allclose(bc.pairwise_costs(clouds), expected, 1e-12)


def test_losses_pass_the_gate(monkeypatch):
    monkeypatch.setattr(kernels, "most_dense_pairs", 0)
    given = {"x": PAIR[0].points, "y": PAIR[1].points, "a": None, "b": None, "cost": None}
    loss, arrays = PointLoss.of(given, 0, None, None, debiased=False)
    expected = loss.evaluate(arrays, [True, True])[0]
    spoil(monkeypatch, with_another_value, 1)
    with pytest.warns(bc.SolverFaultWarning):
        assert loss.evaluate(arrays, [True, True])[0] == pytest.approx(expected, rel=1e-9)
    monkeypatch.setattr(
        points, "_point_gradients", lambda _, __, xy, *rest: (xy[0] * np.nan, xy[1])
    )
    for precision in (np.float64, np.float32):
        with pytest.raises(bc.SolverFaultError, match="gradient is not finite"):
            loss.evaluate(list(map(precision, arrays)), [True, True])


def test_the_command_fails_with_the_solver(monkeypatch, tmp_path, capsys):
    monkeypatch.setattr(kernels, "most_dense_pairs", 0)
    files = [str(tmp_path / name) for name in ("a.csv", "b.csv")]
    for file, cloud in zip(files, PAIR, strict=True):
        bc.write(file, cloud)
    spoil(monkeypatch, with_nan, 2)
    with warnings.catch_warnings():
        warnings.simplefilter("default")
        assert main(["transport", *files, "-o", str(tmp_path / "plan.csv")]) == 5
    assert "please report" in capsys.readouterr().err and not (tmp_path / "plan.csv").exists()


@pytest.mark.parametrize("form", ["entries", "dense", "sparse"])
@pytest.mark.parametrize("stored", [False, True])
def test_the_audit_adds_up_every_form_of_plan(form, stored):
    random = np.random.default_rng(0)
    x, y, plan = random.random((300, 2)), random.random((200, 2)), random.random((300, 200))
    costs, plan = truth.squared(x, y), plan * (plan > 0.3)
    a, b = plan.sum(1) + 0.01, plan.sum(0) - 0.02
    priced = (
        (held(np.where(plan > 0, costs, np.inf)),)
        if stored
        else (bc.Cost()._ground().native(), x, y)
    )

    def audit(plan):
        if form == "entries":
            return kernels.audit_entries(*plan.nonzero(), plan[plan != 0], priced, a, b, 16)
        whole = plan if form == "dense" else sparse.csr_array(plan)
        return kernels.audit_matrix(held(whole), priced, a, b, 16)

    value = (plan * costs).sum()
    assert audit(plan) == pytest.approx((3, 4, value, value, a.sum()), rel=1e-9)
    for impossible in (-1e-30, np.nan):
        assert np.isnan(audit(np.where(plan == plan.max(), impossible, plan))[0])


def test_an_unbalanced_barycenter_has_the_mass_that_its_plans_move(monkeypatch):
    def heavier(result):
        center = bc.Measure(result.barycenter.points, 2 * result.barycenter.masses)
        return dataclasses.replace(result, barycenter=center, transported=2 * result.transported)

    spoil(monkeypatch, heavier, 1)
    with pytest.warns(bc.SolverFaultWarning, match="the plans move .* on average"):
        bc.barycenter([bc.Measure([0]), bc.Measure([1])], support=[0, 1], reg=0.1, relaxation=1)
