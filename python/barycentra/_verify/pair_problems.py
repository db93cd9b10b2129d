"""Reads a source and a target as the solvers do, and hands their result to its check."""

import numpy as np

from .._costs.gibbs import GibbsPlan
from .._costs.public import is_squared_euclidean
from .._data.alignment import aligned
from .._data.inputs import as_inputs, grids_among, totals_of
from .._data.measures import Measure, same_grid
from .._problems.pair import PairProblem, totals_differ
from .._results import SupervisedTransportResult, TransportResult, UnbalancedTransportResult
from .._runtime.errors import InputError
from .._solvers.grid import GridTransportResult
from .amounts import check_amount
from .formulas import formula_of
from .gaussians import gaussian_transport
from .grids import check_grid_transport, on_grid_of
from .pairs import Pairs
from .regularised import check_regularised_transport
from .report import Audit
from .separable import GridPairs
from .stated import Stated, by_result, check_totals, describe_relaxation, is_regularised
from .transports import check_partial_transport, check_transport
from .unbalanced import check_unbalanced_transport

_ON_POINTS = ("cost", "cutoff", "normalize")


def _sides(stated: Stated) -> list[object]:
    if len(sides := as_inputs(stated.inputs)) != 2:
        raise InputError(f"a transport has a source and a target, not {len(sides)} inputs")
    return sides


def _ends(
    audit: Audit, result: TransportResult, stated: Stated
) -> tuple[Measure, Measure, Pairs] | None:
    """If the result is for these atoms, masses and cost."""
    source, target = _sides(stated)
    problem = PairProblem.of(
        source, target, stated.cost, zero=isinstance(result, UnbalancedTransportResult)
    )
    sides = [
        side.of_total_one() if stated.normalize else side
        for side in (problem.source, problem.target)
    ]
    held, totals = result._plan, totals_of(sides)
    shape = (len(held.f), len(held.g)) if isinstance(held, GibbsPlan) else result.plan.shape
    shapes = [shape, tuple(map(len, result.potentials)), (len(result.source), len(result.target))]
    if not audit.require(set(shapes) == {tuple(map(len, sides))}, "the plan is for other atoms"):
        return None
    may_be_scaled = isinstance(result, SupervisedTransportResult) and not totals_differ(*totals)
    if may_be_scaled and np.array_equal(
        result.target.masses, sides[1].masses * (totals[0] / totals[1])
    ):
        sides[1] = result.target  # as EntropicTransport scales it
    for name, own, given in zip(
        ("source", "target"), (result.source, result.target), sides, strict=True
    ):
        audit.same_numbers(f"{name}.masses", own.masses, given.masses)
        if own.points is not None and given.points is not None:
            audit.same_numbers(f"{name}.points", own.points, given.points)
    for recorded in (result.cost, held.cost if isinstance(held, GibbsPlan) else None):
        if recorded and (formula := formula_of(recorded)).is_length and problem.cost.public:
            audit.require(recorded == problem.cost.public, f"the result is for the {formula.words}")
    check_totals(audit, totals)
    cost, (start, end) = problem.cost.public or problem.matrices[0], sides
    return start, end, Pairs(cost, start.points, end.points, stated.cutoff)


def transport(audit: Audit, result: TransportResult, stated: Stated) -> None:
    if stated.admits(audit, "an exact transport", *_ON_POINTS) and (
        problem := _ends(audit, result, stated)
    ):
        check_transport(audit, result, *problem)


def supervised_transport(audit: Audit, result: SupervisedTransportResult, stated: Stated) -> None:
    kind, takes = "a transport that may leave mass behind", (*_ON_POINTS, "mass", "reg", "penalty")
    if not (stated.admits(audit, kind, *takes) and (problem := _ends(audit, result, stated))):
        return
    source, target, pairs = problem
    a, b, blur = source.masses, target.masses, 0.0
    if is_regularised(result, stated):
        sums = check_regularised_transport(audit, result, a, b, pairs, stated.reg)
        sent, received, blur = sums.sent, sums.received, sums.blur
    else:
        sent, received = check_partial_transport(audit, result, a, b, pairs)
    moved = float(sent.sum())
    audit.same_numbers("transported", result.transported, moved, blur)
    for name, side, claimed, given, got in (
        ("blocked_source", "rows", result.blocked_source, a, sent),
        ("blocked_target", "columns", result.blocked_target, b, received),
    ):
        audit.marginal(
            f"the plan's {side}", got, given, at_most=True, share=1e-9 + blur / given.sum()
        )
        audit.same_numbers(name, claimed, (given - got).clip(0), 1e-10 * (given + moved) + blur)
    single = bool(source._single or target._single)
    check_amount(audit, result, stated.penalty, stated.mass, [a, b], [pairs], single)


def unbalanced_transport(audit: Audit, result: UnbalancedTransportResult, stated: Stated) -> None:
    if not (
        stated.admits(audit, "an unbalanced transport", *_ON_POINTS, "reg", "relaxation")
        and describe_relaxation(audit, result.reg, result.relaxation)
        and (problem := _ends(audit, result, stated))
    ):
        return
    source, target, pairs = problem
    grids = grids_among(aligned(dict(zip(("source", "target"), _sides(stated), strict=True))))
    plain = (
        isinstance(result._plan, GibbsPlan)
        and is_squared_euclidean(stated.cost)
        and stated.cutoff is None
    )
    separable = GridPairs(grids[0]) if plain and grids and same_grid(*grids) else None
    check_unbalanced_transport(audit, result, source.masses, target.masses, separable or pairs)


def grid_transport(audit: Audit, result: GridTransportResult, stated: Stated) -> None:
    if not stated.admits(audit, "a transport on a grid", "normalize", "resample"):
        return
    if grids := on_grid_of(audit, result.source, _sides(stated), stated.resample):
        # `transport` scales its inputs before the solver, which scales them anyway, sees them.
        is_scaled = result.totals is not None and np.allclose(result.totals, 1, 1e-12, 0)
        check_totals(audit, np.ones(2) if is_scaled else totals_of(grids))
        check_grid_transport(audit, result, *grids)


PAIR_CHECKS = by_result(
    gaussian_transport, transport, supervised_transport, unbalanced_transport, grid_transport
)
