"""The three functions that pick a solver from their inputs."""

from typing import Any

from ._cost import is_formula, is_squared_euclidean
from ._entropic import EntropicBarycenter
from ._errors import InputError
from ._fixed_support import BallCenter, FixedSupportBarycenter
from ._free_support import FreeSupportBallCenter, FreeSupportBarycenter
from ._grid import GridBarycenter, GridTransport
from ._grid_results import GridBarycenterResult, GridTransportResult
from ._measures import Density, Measure, as_inputs, same_grid, shared_points
from ._results import BallCenterResult, BarycenterResult, EntropicBarycenterResult, TransportResult
from ._supervised_barycenter import SupervisedBarycenter
from ._supervised_transport import SupervisedTransport
from ._transport import Transport


def barycenter(
    inputs: Any, weights: Any = None, *, support: Any = None, **options: Any
) -> BarycenterResult | GridBarycenterResult | EntropicBarycenterResult:
    """The distribution with the least weighted sum of transport costs to the inputs.

    Args:
        inputs: `Measure` or `Density` objects.
        weights: one per input; equal by default.
        support: the points that may carry mass.
        options: `cost`, `warm_start`, and the options of the solver that is picked.

    With `cutoff` or `penalty` this is `SupervisedBarycenter`, and else with a positive `reg`
    `EntropicBarycenter`. Densities with the default cost and no support go to `GridBarycenter`.
    With a support, a cost matrix, or inputs that share their points, this is
    `FixedSupportBarycenter`. Otherwise, or with `size`, it is `FreeSupportBarycenter`.
    `result.method` says which ran.
    """
    items = _distributions(inputs)
    data = _take(options, "cost", "warm_start")
    if options.keys() & {"cutoff", "penalty"}:
        data |= _take(options, "cutoff")
        return SupervisedBarycenter(**options).solve(items, weights, support=support, **data)
    if options.get("reg") == 0:
        del options["reg"]
    if "reg" in options:
        return EntropicBarycenter(**options).solve(items, weights, support=support, **data)
    if support is None and "size" not in options and _suits_grid(items, data.get("cost")):
        data.pop("cost", None)
        return GridBarycenter(**options).solve(items, weights, **data)
    if _support_is_fixed(items, support, data.get("cost"), options):
        return FixedSupportBarycenter(**options).solve(items, weights, support=support, **data)
    return FreeSupportBarycenter(**options).solve(items, weights, support=support, **data)


def ball_center(
    inputs: Any, *, support: Any = None, groups: Any = None, **options: Any
) -> BallCenterResult:
    """The distribution with the least worst cost to any input, or to any group on average.

    Picks `BallCenter` or `FreeSupportBallCenter` as `barycenter` picks its solver.
    """
    items = _distributions(inputs)
    data = _take(options, "cost", "warm_start")
    if _support_is_fixed(items, support, data.get("cost"), options):
        return BallCenter(**options).solve(items, support=support, groups=groups, **data)
    return FreeSupportBallCenter(**options).solve(items, support=support, groups=groups, **data)


def transport(
    source: Measure | Density, target: Measure | Density, **options: Any
) -> TransportResult | GridTransportResult:
    """The cheapest way to move `source` onto `target`.

    With `cutoff`, `reg` or `penalty` this is `SupervisedTransport`. Otherwise two densities on one
    grid, with the default cost, go to `GridTransport`; anything else to
    `Transport`. `options` are `cost` and those of the solver that is picked.
    """
    _require_distribution(source, "source")
    _require_distribution(target, "target")
    if options.keys() & {"cutoff", "reg", "penalty"}:
        data = _take(options, "cost", "cutoff", "warm_start")
        return SupervisedTransport(**options).solve(source, target, **data)
    data = _take(options, "cost")
    pair: list[Any] = [source, target]
    if _suits_grid(pair, data.get("cost")) and same_grid(*pair):
        data = _take(options, "warm_start")
        return GridTransport(**options).solve(source, target, **data)
    return Transport(**options).solve(source, target, **data)


def _require_distribution(value: Any, name: str) -> None:
    if not isinstance(value, Measure | Density):
        raise InputError(
            f"{name} is a {type(value).__name__}; wrap points in Measure(points, masses) and "
            "images or histograms in Density(values)"
        )


def _distributions(inputs: Any) -> list[Any]:
    items = as_inputs(inputs)
    for index, item in enumerate(items):
        _require_distribution(item, f"inputs[{index}]")
    return items


def _take(options: dict[str, Any], *names: str) -> dict[str, Any]:
    """Removes the keywords that are data for `solve` from those for the constructor."""
    return {name: options.pop(name) for name in names if name in options}


def _suits_grid(items: list[Any], cost: Any) -> bool:
    return is_squared_euclidean(cost) and all(isinstance(item, Density) for item in items)


def _support_is_fixed(items: list[Any], support: Any, cost: Any, options: dict[str, Any]) -> bool:
    if "size" in options:
        return False
    if support is not None or not is_formula(cost):
        return True
    if all(isinstance(item, Density) for item in items):
        return True
    return all(isinstance(item, Measure) for item in items) and shared_points(items) is not None
