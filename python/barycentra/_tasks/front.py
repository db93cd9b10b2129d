"""The three functions that pick a solver from their inputs. `result.method` says which ran."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal, TypeAlias, TypeVar, cast, overload

from numpy.typing import ArrayLike

from .._costs.matrices import MatrixLike
from .._costs.public import BY_MATRIX, CostLike, as_ground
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
_Masses: TypeAlias = ArrayLike | Mapping[Any, float]  # beside a cost matrix or a graph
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
@overload
def barycenter(
    inputs: Iterable[_Masses] | MatrixLike,
    weights: ArrayLike | None = None,
    *,
    cost: CostLike,
    **options: Any,
) -> BarycenterResult[Any] | EntropicBarycenterResult[Any]: ...
def barycenter(
    inputs: Any,
    weights: ArrayLike | None = None,
    *,
    support: Input | None = None,
    method: str = "auto",
    **options: object,
) -> Result:
    r"""Find the average of distributions under optimal transport.

    The Wasserstein barycenter of inputs :math:`a_t` with weights :math:`w_t` is the
    distribution :math:`b` that solves

    .. math:: \min_b \sum_t w_t W(b, a_t),

    where :math:`W` is the least cost of moving one distribution onto another, by
    default the squared Wasserstein distance. It averages where the mass lies, so two
    bumps give one bump between them. Each input is scaled to total 1, unless you pass
    `cutoff`, `penalty` or `relaxation`.

    Parameters
    ----------
    inputs : iterable of Measure, Density, Gaussian or GaussianMixture
        The distributions. If `cost` is a matrix or a `GraphCost`, they may also be a
        row of masses per input, dense or sparse.
    weights : array_like, optional
        One non-negative number per input. They are scaled to total 1, and are equal by
        default.
    support : array_like, Measure or Density, optional
        The points that may carry mass; of a distribution, only its points or its grid
        are used. By default, inputs that share their points, cells or nodes get an
        answer on those, and other clouds get new points. With `size`, these points are
        the start. With `reg`, `cutoff` or `penalty`, the default is the inputs' own
        points.
    method : str, default "auto"
        The solver. "auto" takes the first of these that suits the call:

        - "gaussian" (`GaussianBarycenter`), for Gaussians and their mixtures;
        - "unbalanced" (`UnbalancedBarycenter`), with `relaxation`;
        - "supervised" (`SupervisedBarycenter`), with `cutoff` or `penalty`;
        - "entropic" or "debiased" (`EntropicBarycenter`), with `reg`;
        - "grid" (`GridBarycenter`), for densities with the default cost;
        - "fixed" (`FixedSupportBarycenter`), for a given or shared support;
        - "exact" (`ExactBarycenter`), for up to 3,000 points in all in 2D, and fewer in
          more dimensions;
        - "free" (`FreeSupportBarycenter`), with `size` or for larger clouds.

        What `result.method` says is accepted too.
    cost : Cost, matrix or list of matrices, optional
        By default the squared Euclidean distance. A matrix, dense or sparse, has a row
        per support point and a column per atom, and a list has one per input. An entry
        that is `inf`, or not stored, forbids the pair.
    size : int, optional
        Asks for an answer on this many points, which are free to move. The optimum is
        then local, except on a line.
    reg : float, optional
        Adds this much entropy, in the cost's units. The answer is then smooth and
        blurred, and has no bounds. By default there is none.
    cutoff : float, optional
        The farthest that any mass may move. The barycenter then holds only what every
        input can supply, in the inputs' own units, and the rest stays behind.
    penalty : float or "auto", optional
        The price of each unit of mass that stays behind. With "auto", as much moves as
        possible.
    relaxation : float or pair of floats, optional
        Lets mass grow or shrink on the way, at this price. It needs `reg`.
    tol : float, optional
        The accuracy to reach. For the exact methods it is the relative gap between the
        bounds: by default 1e-8, or 1e-4 on supports of many thousands of points. Each
        solver's help has its own default, and `result.tol` the one that was used.
    time_limit : float, optional
        Seconds, after which you get the best answer so far, with valid bounds and a
        `ConvergenceWarning`.

    Returns
    -------
    Result
        Its `barycenter` is the average, `value` the weighted sum above, and `costs`
        each input's own cost. The least possible value lies between `lower_bound` and
        `upper_bound`. The type is the solver's, such as `BarycenterResult` or
        `GridBarycenterResult`.

    Other Parameters
    ----------------
    max_iter, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.
    warm_start : Result, optional
        An earlier result of a similar problem, to start from.
    debiased : bool, optional
        Undoes the blur of `reg`; see `EntropicBarycenter`.
    algorithm : str, optional
        See `FixedSupportBarycenter` and `SupervisedBarycenter`.
    resample, scheme, step, step_size : optional
        See `GridBarycenter`. With `resample=True`, images of different sizes are
        stretched onto one grid.
    strategy, pair : optional
        See `ExactBarycenter`.

    Raises
    ------
    InputError
        If an argument is malformed, or does not go with the method.
    InfeasibleError
        If forbidden pairs leave no distribution that every input can reach.

    Warns
    -----
    AccuracyWarning
        If "auto" chose the grid, its gap is over 1%, and the exact solver would take
        long. Where that solver is quick, it finishes the job instead.

    See Also
    --------
    ball_center : An average that leaves no input far away.
    verify : Checks a result and its bounds again.

    References
    ----------
    Agueh and Carlier, "Barycenters in the Wasserstein Space".

    Examples
    --------
    All of one input lies at 0, and all of the other, which counts three times as much,
    at 4. Their barycenter lies at 3, and the bounds prove that nothing is better.

    >>> import barycentra as bc
    >>> inputs = [bc.Measure([0]), bc.Measure([4])]
    >>> result = bc.barycenter(inputs, weights=[1, 3])
    >>> result.barycenter.points.tolist()
    [[3.0]]
    >>> round(result.lower_bound, 6), round(result.upper_bound, 6), result.status
    (3.0, 3.0, 'optimal')

    Histograms and images get an answer on their own cells.

    >>> left, right = bc.Density([1, 1, 0, 0, 0, 0]), bc.Density([0, 0, 0, 0, 1, 1])
    >>> bc.barycenter([left, right]).barycenter.values.round(3).tolist()
    [0.0, 0.0, 0.5, 0.5, 0.0, 0.0]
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
@overload
def ball_center(
    inputs: Iterable[_Masses] | MatrixLike, *, cost: CostLike, **options: Any
) -> BallCenterResult[Any]: ...
def ball_center(
    inputs: Any,
    *,
    support: Input | None = None,
    groups: Iterable[Label] | None = None,
    method: str = "auto",
    **options: object,
) -> Result:
    r"""Find the distribution whose worst transport cost to any input is least.

    A barycenter follows the majority, and may leave a minority of the inputs far away.
    The ball center :math:`b` of inputs :math:`a_t` solves

    .. math:: \min_b \max_t W(b, a_t),

    where :math:`W` is the least cost of moving one distribution onto another, by
    default the squared Wasserstein distance. It is the center of the smallest ball that
    holds all the inputs. Each input is scaled to total 1.

    Parameters
    ----------
    inputs : iterable of Measure, Density, Gaussian or GaussianMixture
        The distributions. If `cost` is a matrix or a `GraphCost`, they may also be a
        row of masses per input, dense or sparse.
    support : array_like, Measure or Density, optional
        The points that may carry mass; of a distribution, only its points or its grid
        are used. By default, inputs that share their points, cells or nodes get an
        answer on those, and other clouds get new points. With `size`, these points are
        the start.
    groups : iterable, optional
        A label per input: strings, numbers or tuples. The largest average cost of any
        group is then minimised. By default each input is its own group.
    method : str, default "auto"
        The solver. "auto" takes the first of these that suits the call:

        - "gaussian" (`GaussianBallCenter`), for Gaussians and their mixtures;
        - "grid" (`GridBallCenter`), for images that would take the next one minutes;
        - "fixed" (`BallCenter`), for a given or shared support;
        - "free" (`FreeSupportBallCenter`), with `size` or for other clouds.

        What `result.method` says is accepted too.
    cost : Cost, matrix or list of matrices, optional
        By default the squared Euclidean distance. A matrix, dense or sparse, has a row
        per support point and a column per atom, and a list has one per input. An entry
        that is `inf`, or not stored, forbids the pair.
    size : int, optional
        Asks for an answer on this many points, which are free to move. The optimum is
        then local, except on a line.
    tol : float, optional
        The accuracy to reach. For the exact methods it is the relative gap between the
        bounds: by default 1e-8, or 1e-4 on supports of many thousands of points.
    time_limit : float, optional
        Seconds, after which you get the best answer so far, with valid bounds and a
        `ConvergenceWarning`.

    Returns
    -------
    Result
        Its `barycenter` is the center, and `value` the largest cost, which for the
        default cost is the square of the ball's radius. The least possible value lies
        between `lower_bound` and `upper_bound`. `weights` says which inputs hold the
        center in place. The type is the solver's, such as `BallCenterResult`.

    Other Parameters
    ----------------
    max_iter, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.
    warm_start : Result, optional
        An earlier result of a similar problem, to start from.
    algorithm : str, optional
        See `BallCenter`.
    resample : bool, optional
        Stretches images of different sizes onto one grid.

    Raises
    ------
    InputError
        If an argument is malformed, or does not go with the method.
    InfeasibleError
        If forbidden pairs leave no distribution that every input can reach.

    See Also
    --------
    barycenter : The average with the least total cost.
    verify : Checks a result and its bounds again.

    References
    ----------
    Wang, Li, Yang and Ding, "Finding Wasserstein Ball Center: Efficient Algorithm and
    The Applications in Fairness".

    Examples
    --------
    Three inputs lie near 0 and one at 8. The barycenter stays near the three, and the
    center lies halfway. Only the two outermost inputs have weight.

    >>> import barycentra as bc
    >>> inputs = [bc.Measure([x]) for x in (0, 1, 1, 8)]
    >>> bc.barycenter(inputs).barycenter.points.tolist()
    [[2.5]]
    >>> result = bc.ball_center(inputs)
    >>> result.barycenter.points.round(6).tolist(), round(result.value**0.5, 6)
    ([[4.0]], 4.0)
    >>> result.weights.round(6).tolist()
    [0.5, 0.0, 0.0, 0.5]
    """
    items = _distributions(numbered(inputs), options)
    groups = list(groups) if isinstance(groups, Iterator) else groups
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
@overload
def transport(
    source: _Masses, target: _Masses, *, cost: CostLike, **options: Any
) -> TransportResult: ...
def transport(
    source: object,
    target: object,
    *,
    method: str = "auto",
    normalize: bool = False,
    **options: object,
) -> Result:
    r"""Find the cheapest way to move one distribution onto another.

    A plan :math:`P` says how much mass goes from each point of the source to each point
    of the target. For their masses :math:`a` and :math:`b`, and the cost :math:`C` of
    moving a unit between two points, the optimal plan solves

    .. math::
        \min_{P \ge 0} \sum_{i,j} C_{ij} P_{ij} \quad \text{such that} \quad
        \sum_j P_{ij} = a_i, \quad \sum_i P_{ij} = b_j.

    For the default cost and totals of 1, that value is the squared Wasserstein
    distance.

    Parameters
    ----------
    source, target : Measure, Density, Gaussian or GaussianMixture
        The two distributions. If `cost` is a matrix or a `GraphCost`, they may also be
        vectors of masses.
    method : str, default "auto"
        The solver. "auto" takes the first of these that suits the call:

        - "gaussian" (`GaussianTransport`), for Gaussians and their mixtures;
        - "unbalanced" (`UnbalancedTransport`), with `relaxation`;
        - "supervised" (`SupervisedTransport`), with `cutoff`, `reg`, `penalty` or
          `mass`;
        - "grid" (`GridTransport`), for densities on one grid, with the default cost;
        - "exact" (`Transport`), for anything else.

        "sinkhorn" asks for `EntropicTransport`, and "entropic" is "supervised" with
        `reg` required. What `result.method` says is accepted too.
    normalize : bool, default False
        Scales both sides to total 1. The method "grid" always does that, and the others
        otherwise keep the units of mass.
    cost : Cost or matrix, optional
        By default the squared Euclidean distance. A matrix, dense or sparse, has a row
        per source atom and a column per target atom. An entry that is `inf`, or not
        stored, forbids the pair.
    cutoff : float, optional
        The farthest that any mass may move. As much moves as possible, and the rest
        stays behind, so the totals may differ.
    mass : float, optional
        Moves just this much, at least cost. That is known as partial transport.
    penalty : float or "auto", optional
        The price of each unit of mass that stays behind on either side. With "auto", as
        much moves as possible.
    reg : float, optional
        Adds this much entropy, in the cost's units. The plan is then smooth, and has no
        bounds. By default there is none.
    relaxation : float or pair of floats, optional
        Lets mass grow or shrink on the way, at this price. It needs `reg`.
    tol : float, optional
        The accuracy to reach. For the exact methods it is the relative gap between the
        bounds, by default 1e-8.
    time_limit : float, optional
        Seconds, after which you get the best plan so far, with valid bounds and a
        `ConvergenceWarning`.

    Returns
    -------
    Result
        Its `value` is the cost, `map` moves points, and `interpolate` gives the
        distributions on the way. Except on a grid, `plan` is the matrix above. The type
        is the solver's, such as `TransportResult` or `GridTransportResult`.

    Other Parameters
    ----------------
    max_iter, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.
    warm_start : Result, optional
        An earlier result of a similar problem, to start from.
    resample, scheme, step, step_size : optional
        See `GridTransport`. With `resample=True`, images of different sizes are
        stretched onto one grid.

    Raises
    ------
    InputError
        If an argument is malformed, or if all the mass must move and the totals differ.
    InfeasibleError
        If forbidden pairs leave no plan, or `mass` is more than can move.

    Warns
    -----
    AccuracyWarning
        If "auto" chose the grid, its gap is over 1%, and the exact solver would take
        long. Where that solver is quick, it finishes the job instead.

    See Also
    --------
    pairwise_costs : The costs between many distributions.
    verify : Checks a result and its bounds again.

    References
    ----------
    Peyré and Cuturi, "Computational Optimal Transport".

    Cang, Nie and Zhao, "Supervised Optimal Transport".

    Examples
    --------
    Two depots hold 3 and 1 tons, and two shops want 2 tons each.

    >>> import barycentra as bc
    >>> depots, shops = bc.Measure([0, 10], [3, 1]), bc.Measure([1, 9], [2, 2])
    >>> result = bc.transport(depots, shops)
    >>> result.plan.toarray().tolist(), result.value
    ([[2.0, 1.0], [0.0, 1.0]], 84.0)

    If nothing may travel farther than 5, one ton stays in the first depot.

    >>> bc.transport(depots, shops, cutoff=5).blocked_source.round(9).tolist()
    [1.0, 0.0]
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
