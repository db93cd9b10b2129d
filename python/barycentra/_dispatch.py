"""The three functions that pick a solver from their inputs. `result.method` says which ran."""

import math
from typing import Any

import numpy as np

from ._cost import is_formula, is_squared_euclidean
from ._entropic import EntropicBarycenter
from ._errors import InputError
from ._exact import ExactBarycenter
from ._fixed_support import BallCenter, FixedSupportBarycenter
from ._free_support import FreeSupportBallCenter, FreeSupportBarycenter
from ._grid import GridBarycenter, GridTransport
from ._machine import require_memory
from ._measures import (
    Density,
    Measure,
    as_clouds,
    as_inputs,
    located,
    named,
    same_grid,
    shared_points,
)
from ._native import kernels
from ._results import BallCenterResult
from ._supervised_barycenter import SupervisedBarycenter
from ._supervised_transport import SupervisedTransport
from ._transport import Transport

_MOST_FIXED_POINTS = 4096  # that a support may have without being asked for


def barycenter(inputs: Any, weights: Any = None, *, support: Any = None, **options: Any) -> Any:
    """The distribution with the least weighted sum of transport costs to the inputs.

    The first rule that applies picks the solver, whose result is returned:

    1. `cutoff` or `penalty`: `SupervisedBarycenter`. A positive `reg`: `EntropicBarycenter`.
    2. `size`: `FreeSupportBarycenter`.
    3. Densities, with the default cost and support: `GridBarycenter`.
    4. A support, a cost matrix, or inputs that share their points: `FixedSupportBarycenter`.
    5. Clouds: `ExactBarycenter` where it will finish, else `FreeSupportBarycenter`, which is local.

    Args:
        inputs: `Measure` or `Density` objects.
        weights: one per input; equal by default.
        support: the points that may carry mass.
        options: `cost`, `cutoff`, `warm_start`, and the options of the solver that is picked.
    """
    items = _distributions(inputs)
    data = _take(options, "cost", "warm_start") | {"support": support}
    cost = data.get("cost")
    _drop_unset(options)
    solver: Any
    if options.keys() & {"cutoff", "penalty"} or options.get("reg", 0) != 0:
        if "size" in options:
            raise InputError(
                "size does not go with reg, cutoff or penalty, which need a fixed support"
            )
        solver = (
            SupervisedBarycenter if options.keys() & {"cutoff", "penalty"} else EntropicBarycenter
        )
        data |= _take(options, "cutoff")
        return solver(**options).solve(items, weights, **data)
    options.pop("reg", None)
    if "size" not in options and support is None and _suits_grid(items, cost):
        solver, data = GridBarycenter, _take(data, "warm_start")
    elif _support_is_fixed(items, support, cost, options):
        solver = FixedSupportBarycenter
    elif (
        "size" not in options
        and is_squared_euclidean(cost)
        and data.get("warm_start") is None
        and ("strategy" in options or _exact_will_finish(items))
    ):
        solver, data = ExactBarycenter, {}
    else:
        solver = FreeSupportBarycenter
    return solver(**options).solve(items, weights, **data)


def ball_center(
    inputs: Any, *, support: Any = None, groups: Any = None, **options: Any
) -> BallCenterResult:
    """The distribution with the least worst cost to any input, or to any group on average.

    With a support, a cost matrix, or inputs that share their points this is `BallCenter`. For other
    clouds, or with `size`, it is `FreeSupportBallCenter`, which is local.
    """
    items = _distributions(inputs)
    data = _take(options, "cost", "warm_start")
    _drop_unset(options)
    solver = (
        BallCenter
        if _support_is_fixed(items, support, data.get("cost"), options)
        else FreeSupportBallCenter
    )
    return solver(**options).solve(items, support=support, groups=groups, **data)


def transport(source: Measure | Density, target: Measure | Density, **options: Any) -> Any:
    """The cheapest way to move `source` onto `target`.

    With `cutoff`, `reg` or `penalty` this is `SupervisedTransport`. Otherwise two densities on one
    grid, with the default cost, go to `GridTransport`, and anything else to `Transport`.
    """
    pair = [_distribution(source, "source"), _distribution(target, "target")]
    data = _take(options, "cost")
    _drop_unset(options)
    solver: Any = Transport
    if options.keys() & {"cutoff", "reg", "penalty"}:
        solver, data = SupervisedTransport, data | _take(options, "cutoff", "warm_start")
    elif _suits_grid(pair, data.get("cost")) and same_grid(*pair):
        solver, data = GridTransport, _take(options, "warm_start")
    return solver(**options).solve(source, target, **data)


def _distribution(value: Any, name: str) -> Any:
    if not isinstance(value, Measure | Density):
        raise InputError(
            f"{name} is a {type(value).__name__}; wrap points in Measure(points, masses) and "
            "images or histograms in Density(values)"
        )
    return value


def _distributions(inputs: Any) -> list[Any]:
    return [_distribution(item, f"inputs[{t}]") for t, item in enumerate(as_inputs(inputs))]


def _take(options: dict[str, Any], *names: str) -> dict[str, Any]:
    """Removes the keywords that are data for `solve` from those for the constructor."""
    return {name: options.pop(name) for name in names if name in options}


def _drop_unset(options: dict[str, Any]) -> None:
    for name in ("cutoff", "size", "reg", "warm_start"):
        if name in options and options[name] is None:
            del options[name]


def _suits_grid(items: list[Any], cost: Any) -> bool:
    return is_squared_euclidean(cost) and all(isinstance(item, Density) for item in items)


def _support_is_fixed(items: list[Any], support: Any, cost: Any, options: dict[str, Any]) -> bool:
    if options.keys() & {"size", "strategy"}:
        return False
    if support is not None or not is_formula(cost):
        return True
    if all(isinstance(item, Density) for item in items):
        _require_small_grid(items)
        return True
    points = shared_points(items) if all(isinstance(item, Measure) for item in items) else None
    return points is not None and len(points) <= _MOST_FIXED_POINTS


def _require_small_grid(items: list[Density]) -> None:
    cells = max(item.values.size for item in items)
    if cells > _MOST_FIXED_POINTS:
        what = f"an exact solve with a support point for each of {cells:,} cells"
        advice = (
            f"shrink the images to at most {_MOST_FIXED_POINTS:,} cells (64 x 64), or "
            f"pass a coarser "
            "support, or a size of a few hundred for a local answer"
        )
        require_memory(12.0 * len(items) * cells**2, what, advice)
        raise InputError(f"{what} would take hours; {advice}")


def _exact_will_finish(items: list[Any]) -> bool:
    """Within a few minutes, going by measured cases."""
    measures = as_clouds(items)
    dimension = located(named(measures))[0].shape[1]
    sizes = [int(np.count_nonzero(measure.masses)) for measure in measures]
    if dimension == 1 or len(sizes) == 1:
        return sum(sizes) * len(sizes) <= 10**8
    if len(sizes) == 2:
        return math.prod(sizes) <= 4 * 10**8
    most_atoms = {2: 3000, 3: 1500}.get(
        dimension, 300 if dimension <= kernels.box_dimensions else 0
    )
    few_tuples = math.prod(sizes) <= 10**8 and sum(sizes) <= 1500
    return few_tuples or (sum(sizes) <= most_atoms and len(sizes) <= 60)
