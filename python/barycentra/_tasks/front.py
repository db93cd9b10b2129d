"""The three functions that pick a solver from their inputs. `result.method` says which ran."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Literal, TypeAlias, TypeVar, cast, overload

from numpy.typing import ArrayLike

from .._costs.public import BY_MATRIX, as_ground
from .._data.alignment import aligned, aligned_distributions, numbered
from .._data.gaussians import Normal, has_gaussians
from .._data.labels import in_order_of
from .._data.measures import Density, Distribution, Input, Measure
from .._results import (
    BallCenterResult,
    BarycenterResult,
    EntropicBarycenterResult,
    ExactBarycenterResult,
    GaussianBallCenterResult,
    GaussianBarycenterResult,
    GaussianTransportResult,
    Label,
    Result,
    SupervisedBarycenterResult,
    SupervisedTransportResult,
    TransportResult,
    UnbalancedBarycenterResult,
    UnbalancedTransportResult,
)
from .._runtime.errors import InputError
from .._solvers.grid import GridBallCenterResult, GridBarycenterResult, GridTransportResult
from .._solvers.solver import Options, Unpack
from .choice import of_total_one, solve_task
from .options import (
    BallOptions,
    BarycenterOptions,
    CenterOptions,
    EntropicOptions,
    ExactOptions,
    FixedOptions,
    GridOptions,
    PartialOptions,
    PointOptions,
    SupervisedOptions,
    TransportOptions,
    UnbalancedOptions,
)

AnyBarycenterResult: TypeAlias = (
    BarycenterResult | ExactBarycenterResult | GridBarycenterResult | EntropicBarycenterResult
)
_Normal = TypeVar("_Normal", bound=Normal)
_Points: TypeAlias = Measure | ArrayLike
_Smooth: TypeAlias = Literal["auto", "entropic", "debiased"]


@overload
def barycenter(
    inputs: Iterable[Density],
    weights: ArrayLike | None = None,
    *,
    method: Literal["auto", "grid"] = "auto",
    **options: Unpack[GridOptions],
) -> GridBarycenterResult: ...
@overload
def barycenter(
    inputs: Iterable[Distribution],
    weights: ArrayLike | None = None,
    *,
    method: Literal["exact"],
    **options: Unpack[ExactOptions],
) -> ExactBarycenterResult: ...
@overload
def barycenter(
    inputs: Iterable[Distribution],
    weights: ArrayLike | None = None,
    *,
    support: Input | None = None,
    method: Literal["free"],
    **options: Unpack[CenterOptions],
) -> BarycenterResult[Measure]: ...
@overload
def barycenter(
    inputs: Iterable[Distribution],
    weights: ArrayLike | None = None,
    *,
    support: Input | None = None,
    size: int,
    **options: Unpack[PointOptions],
) -> BarycenterResult[Measure]: ...
@overload
def barycenter(
    inputs: Iterable[Distribution],
    weights: ArrayLike | None = None,
    *,
    support: _Points,
    method: Literal["auto", "fixed"] = "auto",
    **options: Unpack[FixedOptions],
) -> BarycenterResult[Measure]: ...
@overload
def barycenter(
    inputs: Iterable[Distribution],
    weights: ArrayLike | None = None,
    *,
    support: Density,
    method: Literal["auto", "fixed"] = "auto",
    **options: Unpack[FixedOptions],
) -> BarycenterResult[Density]: ...
@overload
def barycenter(
    inputs: Iterable[Measure],
    weights: ArrayLike | None = None,
    *,
    method: Literal["fixed"],
    **options: Unpack[FixedOptions],
) -> BarycenterResult[Measure]: ...
@overload
def barycenter(
    inputs: Iterable[Measure],
    weights: ArrayLike | None = None,
    *,
    method: Literal["auto"] = "auto",
    **options: Unpack[FixedOptions],
) -> BarycenterResult[Measure] | ExactBarycenterResult: ...
@overload
def barycenter(
    inputs: Iterable[Measure],
    weights: ArrayLike | None = None,
    *,
    support: _Points | None = None,
    cutoff: float,
    method: Literal["auto", "supervised"] = "auto",
    **options: Unpack[SupervisedOptions],
) -> SupervisedBarycenterResult[Measure]: ...
@overload
def barycenter(
    inputs: Iterable[Measure],
    weights: ArrayLike | None = None,
    *,
    support: _Points | None = None,
    reg: float,
    method: _Smooth = "auto",
    **options: Unpack[EntropicOptions],
) -> EntropicBarycenterResult[Measure]: ...
@overload
def barycenter(
    inputs: Iterable[Density],
    weights: ArrayLike | None = None,
    *,
    reg: float,
    method: _Smooth = "auto",
    **options: Unpack[EntropicOptions],
) -> EntropicBarycenterResult[Density]: ...
@overload
def barycenter(
    inputs: Iterable[Measure],
    weights: ArrayLike | None = None,
    *,
    support: _Points | None = None,
    reg: float,
    relaxation: float | tuple[float, float],
    method: Literal["auto", "unbalanced"] = "auto",
    **options: Unpack[UnbalancedOptions],
) -> UnbalancedBarycenterResult[Measure]: ...
@overload
def barycenter(
    inputs: Iterable[Density],
    weights: ArrayLike | None = None,
    *,
    reg: float,
    relaxation: float | tuple[float, float],
    method: Literal["auto", "unbalanced"] = "auto",
    **options: Unpack[UnbalancedOptions],
) -> UnbalancedBarycenterResult[Density]: ...
@overload
def barycenter(
    inputs: Iterable[Distribution],
    weights: ArrayLike | None = None,
    *,
    support: Input | None = None,
    method: str = "auto",
    **options: Unpack[BarycenterOptions],
) -> AnyBarycenterResult: ...
@overload
def barycenter(
    inputs: Iterable[_Normal],
    weights: ArrayLike | None = None,
    *,
    method: str = "auto",
    **options: Unpack[Options],
) -> GaussianBarycenterResult[_Normal]: ...
def barycenter(
    inputs: Iterable[Distribution | Normal],
    weights: ArrayLike | None = None,
    *,
    support: Input | None = None,
    method: str = "auto",
    **options: object,
) -> Result:
    """The distribution with the least weighted sum of transport costs to the inputs.

    Args:
        inputs: `Measure` or `Density` objects, or `Gaussian` and `GaussianMixture` objects. Beside
            a cost matrix or a `GraphCost`, also a row of masses per input, dense or sparse.
        weights: one per input; equal by default.
        support: the points that may carry mass.
        method: "gaussian", "unbalanced", "supervised", "entropic", "debiased", "grid", "fixed",
            "exact" or "free". "auto" takes the first of those that suits the inputs and the
            options. If that is "grid" and its gap is over 1%, the answer becomes exact where that
            is quick; otherwise an `AccuracyWarning` says so. What `result.method` says is accepted
            too.
        options: `cost`, `cutoff`, `warm_start`, and the options of the solver that runs.
    """
    items, options = _distributions(numbered(inputs), options), options | {"support": support}
    options["weights"] = in_order_of(inputs, weights, "weights")
    return solve_task("barycenter", method, items, options)


@overload
def ball_center(
    inputs: Iterable[_Normal],
    *,
    groups: Iterable[Label] | None = None,
    method: str = "auto",
    **options: Unpack[Options],
) -> GaussianBallCenterResult[_Normal]: ...
@overload
def ball_center(
    inputs: Iterable[Measure],
    *,
    support: _Points | None = None,
    groups: Iterable[Label] | None = None,
    method: str = "auto",
    **options: Unpack[CenterOptions],
) -> BallCenterResult[Measure]: ...
@overload
def ball_center(
    inputs: Iterable[Density],
    *,
    groups: Iterable[Label] | None = None,
    method: Literal["grid"],
    **options: Unpack[BallOptions],
) -> GridBallCenterResult: ...
@overload
def ball_center(
    inputs: Iterable[Distribution],
    *,
    support: Input | None = None,
    groups: Iterable[Label] | None = None,
    method: Literal["fixed", "free"],
    **options: Unpack[CenterOptions],
) -> BallCenterResult: ...
@overload
def ball_center(
    inputs: Iterable[Distribution],
    *,
    support: Input,
    groups: Iterable[Label] | None = None,
    method: str = "auto",
    **options: Unpack[CenterOptions],
) -> BallCenterResult: ...
@overload
def ball_center(
    inputs: Iterable[Distribution],
    *,
    support: Input | None = None,
    groups: Iterable[Label] | None = None,
    method: str = "auto",
    **options: Unpack[BallOptions],
) -> BallCenterResult | GridBallCenterResult: ...
def ball_center(
    inputs: Iterable[Distribution | Normal],
    *,
    support: Input | None = None,
    groups: Iterable[Label] | None = None,
    method: str = "auto",
    **options: object,
) -> Result:
    """The distribution with the least worst cost to any input, or to any group on average.

    With a support, a cost matrix, or inputs that share their points the method is "fixed"
    (`BallCenter`), unless that would take images more than a few minutes: then it is "grid"
    (`GridBallCenter`). For other clouds, or with `size`, it is "free" (`FreeSupportBallCenter`).
    For Gaussians and their mixtures it is "gaussian" (`GaussianBallCenter`).
    """
    items = _distributions(numbered(inputs), options)
    options |= {"support": support, "groups": in_order_of(inputs, groups, "groups")}
    return solve_task("ball_center", method, items, options)


@overload
def transport(
    source: Normal,
    target: Normal,
    *,
    method: str = "auto",
    normalize: bool = False,
    **options: Unpack[Options],
) -> GaussianTransportResult: ...
@overload
def transport(
    source: Distribution,
    target: Distribution,
    *,
    method: Literal["grid"],
    normalize: bool = False,
    **options: Unpack[GridOptions],
) -> GridTransportResult: ...
@overload
def transport(
    source: Distribution,
    target: Distribution,
    *,
    method: Literal["exact"],
    normalize: bool = False,
    **options: Unpack[PointOptions],
) -> TransportResult: ...
@overload
def transport(
    source: Distribution,
    target: Distribution,
    *,
    cutoff: float,
    method: str = "auto",
    normalize: bool = False,
    **options: Unpack[SupervisedOptions],
) -> SupervisedTransportResult: ...
@overload
def transport(
    source: Distribution,
    target: Distribution,
    *,
    reg: float,
    method: str = "auto",
    normalize: bool = False,
    **options: Unpack[PointOptions],
) -> SupervisedTransportResult: ...
@overload
def transport(
    source: Distribution,
    target: Distribution,
    *,
    mass: float,
    method: str = "auto",
    normalize: bool = False,
    **options: Unpack[PartialOptions],
) -> SupervisedTransportResult: ...
@overload
def transport(
    source: Distribution,
    target: Distribution,
    *,
    reg: float,
    relaxation: float | tuple[float, float],
    method: Literal["auto", "unbalanced"] = "auto",
    normalize: bool = False,
    **options: Unpack[UnbalancedOptions],
) -> UnbalancedTransportResult: ...
@overload
def transport(
    source: Density,
    target: Density,
    *,
    method: Literal["auto"] = "auto",
    normalize: bool = False,
    **options: Unpack[GridOptions],
) -> GridTransportResult: ...
@overload
def transport(
    source: Measure,
    target: Distribution,
    *,
    method: Literal["auto"] = "auto",
    normalize: bool = False,
    **options: Unpack[TransportOptions],
) -> TransportResult: ...
@overload
def transport(
    source: Distribution,
    target: Distribution,
    *,
    method: str = "auto",
    normalize: bool = False,
    **options: Unpack[TransportOptions],
) -> TransportResult | GridTransportResult: ...
def transport(
    source: Distribution | Normal,
    target: Distribution | Normal,
    *,
    method: str = "auto",
    normalize: bool = False,
    **options: object,
) -> Result:
    """The cheapest way to move `source` onto `target`.

    With `relaxation` the method is "unbalanced" (`UnbalancedTransport`), and else with `cutoff`,
    `reg`, `penalty` or `mass` it is "supervised" (`SupervisedTransport`). Otherwise two densities
    on one grid, with the default cost, go to "grid" (`GridTransport`), and anything else to "exact"
    (`Transport`). If "auto" chose the grid and its gap is over 1%, the value and bounds become
    exact where that is quick; otherwise an `AccuracyWarning` says so. Gaussians and their mixtures
    go to "gaussian" (`GaussianTransport`).

    "grid" scales both sides to total 1, and the others keep their units of mass. With `normalize`
    all of them scale, so that `value` has one meaning.
    """
    pair = _distributions({"source": source, "target": target}, options)
    return solve_task("transport", method, of_total_one(pair) if normalize else pair, options)


def _distribution(value: object, name: str) -> Distribution:
    if not isinstance(value, Measure | Density):
        raise InputError(
            f"{name} is a {type(value).__name__}; wrap points in Measure(points, masses) and "
            "images or histograms in Density(values), or pass mass vectors with a cost matrix"
        )
    return value


def _distributions(
    given: Mapping[str, object], options: Mapping[str, object]
) -> list[Distribution]:
    if has_gaussians(given.values()):  # their solvers check and align them
        return cast(list[Distribution], list(given.values()))
    cost = as_ground(options.get("cost"))
    items = {name: cost.accepted(item, name) for name, item in given.items()}
    if cost is BY_MATRIX:
        return aligned_distributions(items, "masses", zero=True)
    return [_distribution(item, name) for name, item in zip(items, aligned(items), strict=True)]
