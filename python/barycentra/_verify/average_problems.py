"""Reads the inputs of an average as the solvers do, and hands its result to its check."""

import math
from typing import Any, cast

import numpy as np

from .._costs.public import as_ground
from .._data.alignment import as_clouds, as_prices
from .._data.conversion import as_measure
from .._data.inputs import as_inputs, located, named, totals_of
from .._data.measures import Density, Distribution, Measure, masses_of, same_grid
from .._math.arrays import Floats, Indices, normalised
from .._problems.average import AverageProblem
from .._problems.objective import Objective
from .._results import (
    BallCenterResult,
    BarycenterResult,
    EntropicBarycenterResult,
    ExactBarycenterResult,
    GaussianBallCenterResult,
    GaussianBarycenterResult,
    HubResult,
    SupervisedBarycenterResult,
    UnbalancedBarycenterResult,
)
from .._results.implied_plans import ImpliedPlans
from .._solvers.grid import GridBallCenterResult, GridBarycenterResult
from .amounts import check_amount
from .averages import check_average, check_supervised_average
from .formulas import formula_of
from .gaussians import check_gaussian_average
from .gibbs import Sides, is_on_a_grid
from .grids import check_grid_barycenter, check_product_plans, on_grid_of
from .implied import summed
from .pairs import Pairs
from .regularised import check_regularised_average
from .report import Audit
from .separable import GridPairs
from .stated import Stated, by_result, check_totals, describe_relaxation, is_regularised
from .supports import global_bound
from .tuples import check_exact, check_hub
from .unbalanced import check_unbalanced_average

_Average = (
    BarycenterResult | EntropicBarycenterResult | GridBarycenterResult | ExactBarycenterResult
)
_Center = BallCenterResult | GridBallCenterResult | GaussianBallCenterResult
_ON_POINTS = ("support", "cost", "cutoff")


def _shares(
    audit: Audit,
    result: _Average | GaussianBarycenterResult,
    stated: Stated,
    kind: str,
    *takes: str,
) -> Floats | None:
    """A row per group, with the weights of the inputs in it; None if the result is not of this
    problem. Checks what every average reports."""
    is_center = isinstance(result, _Center)
    kind = kind.format("ball center" if is_center else "barycenter")
    count = len(as_inputs(stated.inputs))
    if not (
        stated.admits(audit, kind, "groups" if is_center else "weights", *takes)
        and audit.require(
            result.costs.shape
            == result.weights.shape
            == (len(getattr(result, "potentials", result.costs)),)
            == (count,),
            "the result is for another number of inputs",
        )
    ):
        return None
    objective = (
        Objective.worst(stated.groups, count, stated.inputs)
        if is_center
        else Objective.mean(stated.weights, count, stated.inputs)
    )
    shares: Floats = objective.weights * (objective.groups == np.unique(objective.groups)[:, None])
    mixture = np.bincount(objective.groups, result.weights)
    audit.require(
        mixture.min() >= 0
        and abs(mixture.sum() - 1) < 1e-9
        and np.allclose(mixture @ shares, result.weights, 1e-9, 0),
        "the result's weights are not those of this problem",
    )
    if isinstance(result, _Center):
        labels = objective.labels or []
        means = [row[row > 0] @ result.costs[row > 0] for row in shares]
        if audit.require(len(result.group_costs) == len(labels), "group_costs is for other groups"):
            claimed = [result.group_costs.get(label, math.nan) for label in labels]
            audit.same_numbers("group_costs", claimed, means, 1e-12 * np.abs(result.costs).max())
    if isinstance(result, GaussianBarycenterResult):  # its plans show its total
        return shares
    center, total = masses_of(result.barycenter), getattr(result, "transported", 1.0)
    audit.require(
        center.min() >= 0 and abs(center.sum() - total) <= 1e-9 * total,
        f"the barycenter has total {center.sum():.12g}, not {total:.12g}, or a negative mass",
    )
    return shares


def _places(result: _Average) -> Measure:
    answer = result.barycenter
    return answer.to_measure() if isinstance(answer, Density) else answer


def _on_support(
    audit: Audit,
    result: BarycenterResult | EntropicBarycenterResult,
    stated: Stated,
    *,
    free: bool = False,
) -> tuple[AverageProblem, list[Pairs]] | None:
    """Without a support to hold it to, the claim is about the result's own points."""
    ground = as_ground(stated.cost)
    places = ground.placed(
        cast(Distribution, ground.accepted(result.barycenter, "the barycenter")), "the barycenter"
    )
    own = places.points is not None and (free or stated.support is None)
    audit.describe("any support" if free else "the result's own support" if own else "")
    inputs = as_clouds(stated.inputs, ground.coordinates) if free else stated.inputs
    zero = isinstance(result, UnbalancedBarycenterResult)
    problem = AverageProblem.of(inputs, places if own else stated.support, stated.cost, zero=zero)
    x, shapes = problem.support.points, [(len(places), len(m)) for m in problem.measures]
    implied = held if isinstance(held := vars(result).get("plans"), ImpliedPlans) else None
    fits = (
        problem.support.size == len(places)
        and (implied or [plan.shape for plan in result.plans or []] == shapes)
        and [(len(f), len(g)) for f, g in result.potentials] == shapes
        and (x is None or places.points is None or np.array_equal(x, places.points))
    )
    if not audit.require(fits, "the result is for other atoms or another support"):
        return None
    check_totals(audit, totals_of(problem.measures))
    costs, formula = (
        problem.matrices or [problem.cost.public] * len(shapes),
        formula_of(stated.cost),
    )
    parts = zip(costs, problem.measures, strict=True)
    pairs = [Pairs(cost, x, measure.points, stated.cutoff, formula) for cost, measure in parts]
    if implied and isinstance(result, EntropicBarycenterResult):
        pairs = summed(audit, result, implied, pairs)
    return (problem, pairs) if pairs else None


def _on_grid(
    audit: Audit, result: GridBarycenterResult | EntropicBarycenterResult, stated: Stated
) -> list[Density]:
    grid, support = result.barycenter, stated.support
    if not isinstance(grid, Density):
        audit.require(False, "the barycenter is not on a grid")
        return []
    audit.require(
        support is None or (isinstance(support, Density) and same_grid(support, grid)),
        "support is stated, but the result lies on the cells of another grid",
    )
    zero = isinstance(result, UnbalancedBarycenterResult)
    grids = on_grid_of(audit, grid, as_inputs(stated.inputs), stated.resample, zero=zero)
    shapes = {np.shape(side) for pair in result.potentials for side in pair}
    if not (grids and audit.require(shapes == {grid.shape}, "the potentials are for another grid")):
        return []
    check_totals(audit, totals_of(grids))
    return grids


def average(audit: Audit, result: BarycenterResult | BallCenterResult, stated: Stated) -> None:
    shares = _shares(audit, result, stated, "a {} on points", *_ON_POINTS, "normalize")
    free = result.lower_bound is None or result._proof is not None
    if shares is None or not (found := _on_support(audit, result, stated, free=free)):
        return
    (problem, costs), proven = found, None
    if free:
        _check_start(audit, result, stated)
    else:
        audit.require_proof_to_converge()
    if result._proof and audit.require(problem.cost.public, "free points need a Cost"):
        proven = global_bound(
            audit, result, result._proof, problem.clouds, problem.masses, problem.cost.public
        )
    check_average(audit, result, problem.masses, costs, shares, proven)


def _check_start(audit: Audit, result: BarycenterResult, stated: Stated) -> None:
    """To free points a support is only where they start."""
    if stated.support is None:
        return
    if result._start is None and result.method != "sorting":
        audit.skip("support can only have been the start, which the result does not record")
        return
    given = as_measure(stated.support, "support", "points").points
    audit.require(
        given is not None
        and any(
            own is not None and np.array_equal(given, own)
            for own in (result._start, _places(result).points)
        ),
        "support is stated, but the result's points are free, and did not start from it",
    )


def grid_average(
    audit: Audit, result: GridBarycenterResult | GridBallCenterResult, stated: Stated
) -> None:
    shares = _shares(audit, result, stated, "a {} on a grid", "support", "normalize", "resample")
    if shares is not None and (grids := _on_grid(audit, result, stated)):
        check_grid_barycenter(audit, result, grids, shares)


def _regularised(
    audit: Audit, result: EntropicBarycenterResult, stated: Stated, kind: str, *takes: str
) -> Sides | None:
    space = ("support",) if is_on_a_grid(result) else _ON_POINTS
    if _shares(audit, result, stated, kind, "reg", *space, *takes) is None:
        return None
    center = masses_of(result.barycenter).ravel()
    if is_on_a_grid(result):
        costs = list(map(GridPairs, grids := _on_grid(audit, result, stated)))
        return Sides(center, [g.values.ravel() for g in grids], costs, costs[0]) if grids else None
    if not (found := _on_support(audit, result, stated)):
        return None
    problem, x = found[0], found[0].support.points
    within = None
    if result.method.startswith("debiased"):
        own = problem.cost.public or problem.matrix_within_support()
        if not audit.require(
            own is not None, "the result is debiased, which needs one square cost"
        ):
            return None
        within = Pairs(cast(Any, own), x, x)
    return Sides(center, [measure.masses for measure in problem.measures], found[1], within)


def entropic_average(audit: Audit, result: EntropicBarycenterResult, stated: Stated) -> None:
    debiased = result.method.startswith("debiased")
    kind = "a debiased {}" if debiased else "an entropic {}"
    audit.require(stated.debiased in (None, debiased), f"the result is for debiased={debiased}")
    if not (sides := _regularised(audit, result, stated, kind, "normalize", "debiased")):
        return
    if is_on_a_grid(result) and result.status == "time_limit" and result.objective == math.inf:
        answer = cast(Density, result.barycenter)
        check_product_plans(audit, result, answer, list(map(answer.holding, sides.masses)))
        return
    masses, within = list(map(normalised, sides.masses)), sides.within_support if debiased else None
    check_regularised_average(
        audit, result, Sides(sides.center, masses, sides.costs, within), stated.reg
    )


def supervised_average(audit: Audit, result: SupervisedBarycenterResult, stated: Stated) -> None:
    takes = (*_ON_POINTS, "reg", "penalty")
    shares = _shares(audit, result, stated, "a {} that may leave mass behind", *takes)
    if shares is None or not (found := _on_support(audit, result, stated)):
        return
    center, masses, costs = _places(result).masses, [m.masses for m in found[0].measures], found[1]
    if is_regularised(result, stated):
        sums = check_regularised_average(audit, result, Sides(center, masses, costs), stated.reg)
        received = [part.received for part in sums]
    else:
        received = check_supervised_average(audit, result, masses, costs)
    for t, (claimed, b, got) in enumerate(zip(result.blocked, masses, received, strict=True)):
        audit.same_numbers(f"blocked[{t}]", claimed, (b - got).clip(0), 1e-10 * b)
    check_amount(audit, result, stated.penalty, None, masses, costs, False)


def unbalanced_average(audit: Audit, result: UnbalancedBarycenterResult, stated: Stated) -> None:
    found = _regularised(audit, result, stated, "an unbalanced {}", "relaxation")
    if found and describe_relaxation(audit, result.reg, result.relaxation):
        check_unbalanced_average(audit, result, found)


def _clouds(audit: Audit, indices: Indices, measures: list[Measure]) -> list[Floats]:
    """If the indices are of these."""
    clouds = located(named(measures))
    fits = (
        indices.shape[-1] == len(clouds)
        and ((indices >= 0) & (indices < [len(c) for c in clouds])).all()
    )
    return clouds if audit.require(fits, "the indices are for other atoms") else []


def exact_average(audit: Audit, result: ExactBarycenterResult, stated: Stated) -> None:
    shares = _shares(audit, result, stated, "the {} over all supports", "normalize")
    measures = as_clouds(stated.inputs)
    if shares is not None and (clouds := _clouds(audit, result.indices, measures)):
        check_totals(audit, totals_of(measures))
        check_exact(audit, result, measures, clouds, shares[0])


def hub(audit: Audit, result: HubResult, stated: Stated) -> None:
    sets = as_clouds(stated.inputs, zero=True)
    weights = Objective.mean(stated.weights, len(sets), stated.inputs).weights
    audit.require(result.totals is None, "totals is set, but masses play no part in a hub")
    if stated.admits(audit, "the cheapest hub", "weights", "prices") and (
        clouds := _clouds(audit, result.indices, sets)
    ):
        check_hub(audit, result, clouds, weights, as_prices(stated.prices, sets))


def gaussian_average(
    audit: Audit, result: GaussianBarycenterResult | GaussianBallCenterResult, stated: Stated
) -> None:
    if (shares := _shares(audit, result, stated, "a {} of Gaussians")) is not None:
        check_gaussian_average(audit, result, stated, shares)


AVERAGE_CHECKS = by_result(
    gaussian_average,
    average,
    grid_average,
    entropic_average,
    supervised_average,
    unbalanced_average,
    exact_average,
    hub,
)
