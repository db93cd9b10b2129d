"""Reads a problem as the solvers do, and hands its result to the check of its kind."""

import math
from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike

from .._alignment import aligned_to, as_clouds, as_prices, numbered
from .._arrays import Floats, as_number
from .._cost import Cost, CostLike, GibbsPlan
from .._ends import Ends
from .._errors import InputError
from .._grid import GridBallCenterResult, GridBarycenterResult, GridTransportResult, cover_of
from .._measures import (
    Density,
    Input,
    Inputs,
    Measure,
    as_density,
    as_inputs,
    located,
    named,
    same_grid,
)
from .._objective import Objective, as_weights
from .._results import (
    BallCenterResult,
    BarycenterResult,
    EntropicBarycenterResult,
    ExactBarycenterResult,
    HubResult,
    Label,
    Result,
    SupervisedBarycenterResult,
    SupervisedTransportResult,
    TransportResult,
    UnbalancedBarycenterResult,
    UnbalancedTransportResult,
)
from .._support import Layout
from .grids import check_grid_barycenter, check_grid_transport
from .pairs import Pairs
from .plans import (
    check_average,
    check_supervised_average,
    check_supervised_transport,
    check_transport,
)
from .report import Audit, Verification
from .supports import global_bound
from .tuples import check_exact, check_hub
from .unbalanced import check_unbalanced_average, check_unbalanced_transport


def verify(
    result: Result,
    *data: Input | Inputs | None,
    weights: ArrayLike | None = None,
    support: Input | None = None,
    cost: CostLike | None = None,
    groups: Iterable[Label] | None = None,
    cutoff: float | None = None,
    mass: float | None = None,
    prices: Iterable[ArrayLike] | None = None,
    normalize: bool = False,
    resample: bool = False,
    tol: float = 1e-5,
) -> Verification:
    """Recomputes a result's feasibility, value and bounds from its plans and potentials.

    It uses plain NumPy and SciPy, none of the solvers' arithmetic, and never forms a cost matrix.

    Args:
        data, weights, support, cost, groups, cutoff, mass, prices, normalize, resample: the
            problem, as the solver got it: `inputs` and perhaps `weights`, or `source` and `target`.
        tol: the gap that the status "optimal" may leave, and a regularised plan's marginal error.

    Returns:
        A `Verification`, which is true if every claim holds and lists those that do not.
    """
    if not isinstance(result, Result):
        raise InputError(f"result must be a Result, not {type(result).__name__}")
    audit = Audit(result, as_number(tol, "tol", zero=True))
    if not 1 <= len(data) <= 2:
        raise InputError("verify needs the problem's inputs, or its source and target")
    if isinstance(result, TransportResult | GridTransportResult):
        _transport(
            audit,
            as_inputs(data[0]) if len(data) == 1 else list(data),
            cost,
            cutoff,
            normalize,
            resample,
        )
        if mass is not None and (result.converged or (result.upper_bound or math.inf) < math.inf):
            wanted, moved = as_number(mass, "mass", zero=True), getattr(result, "transported", 0.0)
            share = audit.tol if result.gap is None else 2.0**-22
            failure = f"{moved:.12g} moves, and mass is {wanted:.12g}"
            audit.require(abs(moved - wanted) <= share * wanted, failure)
        return audit.conclude()
    inputs = as_inputs(data[0])
    shares = as_weights(weights if len(data) == 1 else data[1], len(inputs), data[0])
    if not audit.require(
        len(getattr(result, "costs", ())) == len(inputs),
        "the result is for another number of inputs",
    ):
        return audit.found
    if isinstance(result, BallCenterResult | GridBallCenterResult):
        objective = Objective.worst(groups, len(inputs), data[0])
        shares = objective.weights * (objective.groups == np.unique(objective.groups)[:, None])
    if isinstance(result, HubResult | ExactBarycenterResult):
        _tuples(audit, as_clouds(inputs), shares, prices)
    elif isinstance(result, GridBarycenterResult):
        if grids := _on_grid_of(audit, result.barycenter, inputs, resample):
            check_grid_barycenter(audit, result, grids, np.atleast_2d(shares))
    elif isinstance(result, BarycenterResult | EntropicBarycenterResult):
        _on_support(audit, result, data[0], shares, support, cost, cutoff)
    return audit.conclude()


def _on_grid_of(audit: Audit, grid: Density, items: list[object], resample: bool) -> list[Density]:
    given = [
        aligned_to(grid, as_density(item, "an input"), "an input", "the result") for item in items
    ]
    cover = cover_of(numbered(given), resample)
    if not audit.require(same_grid(cover.grid, grid), "the result is for another grid"):
        return []
    return [grid.holding(cover.place(item)) for item in given]


def _transport(
    audit: Audit,
    sides: list[object],
    cost: CostLike | None,
    cutoff: float | None,
    normalize: bool,
    resample: bool,
) -> None:
    result = audit.result
    if len(sides) != 2:
        raise InputError(f"a transport has a source and a target, not {len(sides)} inputs")
    if isinstance(result, GridTransportResult):
        if grids := _on_grid_of(audit, result.source, sides, resample):
            check_grid_transport(audit, result, *grids)
        return
    assert isinstance(result, TransportResult)
    ends = Ends.of(sides[0], sides[1], cost)
    source, target = (
        side.of_total_one() if normalize else side for side in (ends.source, ends.target)
    )
    held = result._plan
    shape = (len(held.f), len(held.g)) if isinstance(held, GibbsPlan) else result.plan.shape
    if audit.require(shape == (len(source), len(target)), "the plan is for other atoms"):
        pairs = Pairs(ends.cost, source.points, target.points, cutoff)
        if isinstance(result, SupervisedTransportResult):
            check_supervised_transport(audit, result, source, target, pairs)
        elif isinstance(result, UnbalancedTransportResult):
            check_unbalanced_transport(audit, result, source.masses, target.masses, pairs)
        else:
            check_transport(audit, result, source, target, pairs)


def _tuples(
    audit: Audit, inputs: list[Measure], weights: Floats, prices: Iterable[ArrayLike] | None
) -> None:
    result, clouds = audit.result, located(named(inputs))
    assert isinstance(result, HubResult | ExactBarycenterResult)
    if not audit.require(
        ((result.indices >= 0) & (result.indices < [len(c) for c in clouds])).all(),
        "the indices are for other atoms",
    ):
        return
    if isinstance(result, ExactBarycenterResult):
        check_exact(audit, result, inputs, clouds, weights)
    else:
        check_hub(audit, result, clouds, weights, as_prices(prices, inputs))


def _on_support(
    audit: Audit,
    result: BarycenterResult | EntropicBarycenterResult,
    inputs: object,
    shares: Floats,
    support: Input | None,
    cost: CostLike | None,
    cutoff: float | None,
) -> None:
    if result.plans is None:
        audit.found.unchecked.append("a regularised answer on a grid has neither plans nor bounds")
        return
    answer = result.barycenter
    places = (
        answer.holding(np.ones(answer.shape)).to_measure()
        if isinstance(answer, Density)
        else answer
    )
    center = answer.values.ravel() if isinstance(answer, Density) else answer.masses
    # Without a support to hold it to, the claim is about the result's own points.
    local = isinstance(result, BarycenterResult) and (
        result.lower_bound is None or result._proof is not None
    )
    own = places if places.points is not None and (local or support is None) else support
    layout = Layout.of(as_clouds(inputs) if local else inputs, own, cost)
    x = layout.support.points
    shapes = [(len(center), len(measure)) for measure in layout.measures]
    fits = [plan.shape for plan in result.plans] == shapes and (
        x is None or places.points is None or np.array_equal(x, places.points)
    )
    if not audit.require(fits, "the result is for other atoms or another support"):
        return
    given = layout.cost if isinstance(layout.cost, list) else [layout.cost] * len(shapes)
    costs = [
        Pairs(c, x, measure.points, cutoff)
        for c, measure in zip(given, layout.measures, strict=True)
    ]
    masses = [measure.masses for measure in layout.measures]
    if isinstance(result, SupervisedBarycenterResult):
        check_supervised_average(audit, result, center, masses, costs, shares)
        return
    if isinstance(result, UnbalancedBarycenterResult):
        check_unbalanced_average(audit, result, center, masses, costs, shares)
        return
    masses, proven = [b / b.sum() for b in masses], None
    if isinstance(result, BarycenterResult) and result._proof and isinstance(layout.cost, Cost):
        clouds = located(named(layout.measures))
        proven = global_bound(audit, result, result._proof, clouds, masses, layout.cost)
    check_average(audit, result, center, masses, costs, np.atleast_2d(shares), proven)
