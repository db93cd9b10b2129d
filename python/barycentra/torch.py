"""Transport costs and barycenters for PyTorch, solved on the CPU. They keep dtype and device."""

import functools
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
import torch
from numpy.typing import ArrayLike
from torch import Tensor

from ._costs.public import Cost, cost_of_key
from ._losses import Average, Batched, ImageLoss, Loss, PointLoss, as_plain
from ._losses.torch_operators import NO_COST_GRADIENT, Barycenter, Solve, as_text
from ._public import publish as _publish
from ._runtime.errors import InputError

__all__ = ["barycenter", "image_cost", "sinkhorn_divergence", "transport_cost"]
_Values: TypeAlias = Tensor | ArrayLike


def transport_cost(
    x: _Values | None,
    y: _Values | None,
    a: _Values | None = None,
    b: _Values | None = None,
    *,
    cost: Cost | _Values | None = None,
    reg: float = 0,
    tol: float | None = None,
    threads: int | None = None,
) -> Tensor:
    r"""Compute the optimal transport cost between two clouds, as a differentiable loss.

    Among the plans :math:`P \ge 0` whose rows sum to :math:`a` and whose columns sum to
    :math:`b`, it is

    .. math:: \min_P \sum_{i,j} C_{ij} P_{ij} + \varepsilon \sum_{i,j} P_{ij} (\log P_{ij} - 1).

    It can be differentiated once, in the points, the masses and a cost matrix. Leading
    axes are batch axes, and broadcast.

    Parameters
    ----------
    x, y : Tensor of shapes (..., m, d) and (..., n, d), or None
        The points. Pass None if `cost` is a matrix.
    a, b : Tensor of shapes (..., m) and (..., n), optional
        Their masses; by default equal, and of total 1. The totals must agree to 1%, and
        `b` is scaled to that of `a`.
    cost : Cost or Tensor of shape (..., m, n), optional
        By default the squared Euclidean distance. In a matrix, `inf` forbids a pair.
    reg : float, default 0
        The weight :math:`\varepsilon` of the entropy, in the cost's units. With 0 the
        loss is exact. Otherwise it includes the entropy, and may be negative;
        `sinkhorn_divergence` is 0 between equal clouds.
    tol : float, optional
        As for `Transport`, or with `reg` as for `EntropicTransport`.
    threads : int, optional
        At most this many threads; by default `torch.get_num_threads()`.

    Returns
    -------
    Tensor
        The loss, in the shape of the batch axes.

    References
    ----------
    Peyré and Cuturi, "Computational Optimal Transport".

    Examples
    --------
    >>> import torch
    >>> from barycentra.torch import transport_cost
    >>> x = torch.tensor([[0.0], [1.0]], requires_grad=True)
    >>> loss = transport_cost(x, torch.tensor([[5.0], [2.0]]))
    >>> loss.backward()
    >>> loss.item(), x.grad.tolist()
    (10.0, [[-2.0], [-4.0]])
    """
    given = {"x": x, "y": y, "a": a, "b": b, "cost": cost}
    return _answer(_point_loss, given, False, reg, tol, threads)


def sinkhorn_divergence(
    x: _Values | None,
    y: _Values | None,
    a: _Values | None = None,
    b: _Values | None = None,
    *,
    cost: Cost | _Values | None = None,
    reg: float,
    tol: float | None = None,
    threads: int | None = None,
) -> Tensor:
    """Compute a regularised transport loss that is 0 between equal clouds.

    With :math:`W` the regularised `transport_cost`, it is

    .. math:: W(a, b) - (W(a, a) + W(b, b)) / 2.

    It is smooth, and can be differentiated once, in the points, the masses and a cost
    matrix. Leading axes are batch axes, and broadcast.

    Parameters
    ----------
    x, y : Tensor of shapes (..., m, d) and (..., n, d), or None
        The points. Pass None if `cost` is a matrix.
    a, b : Tensor of shapes (..., m) and (..., n), optional
        Their masses; by default equal, and of total 1. The totals must agree to 1%, and
        `b` is scaled to that of `a`.
    cost : Cost or Tensor of shape (..., n, n), optional
        By default the squared Euclidean distance. A matrix must be square, with both
        sides on its atoms.
    reg : float
        The weight of the entropy, in the cost's units.
    tol : float, optional
        As for `EntropicTransport`.
    threads : int, optional
        At most this many threads; by default `torch.get_num_threads()`.

    Returns
    -------
    Tensor
        The loss, in the shape of the batch axes.

    References
    ----------
    Feydy, Séjourné, Vialard, Amari, Trouvé and Peyré, "Interpolating between Optimal
    Transport and MMD using Sinkhorn Divergences".

    Examples
    --------
    Between shifted copies, it is the squared length of the shift.

    >>> import torch
    >>> from barycentra.torch import sinkhorn_divergence
    >>> x = torch.tensor([[0.0], [1.0]])
    >>> round(sinkhorn_divergence(x, x + 3, reg=0.5).item(), 3)
    9.0
    """
    given = {"x": x, "y": y, "a": a, "b": b, "cost": cost}
    return _answer(_point_loss, given, True, reg, tol, threads)


def image_cost(
    source: _Values,
    target: _Values,
    *,
    axes: int = 2,
    spacing: float | Sequence[float] = 1.0,
    method: str = "grid",
    tol: float | None = None,
    threads: int | None = None,
) -> Tensor:
    """Compute the squared Wasserstein distance between images, as a differentiable loss.

    Each image is scaled to total 1. The loss can be differentiated once in both images'
    values. Leading axes are batch axes, and broadcast.

    Parameters
    ----------
    source, target : Tensor
        Non-negative values on one grid.
    axes : int, default 2
        How many of the last axes are the grid.
    spacing : float or sequence of floats, default 1
        The distance between cells: one number, or one per axis.
    method : {"grid", "exact"}, default "grid"
        "grid" uses `GridTransport`, which is quick and gives a lower bound. "exact"
        uses `Transport`, which stays accurate as the images come within a cell of each
        other.
    tol : float, optional
        As for that solver.
    threads : int, optional
        At most this many threads; by default `torch.get_num_threads()`.

    Returns
    -------
    Tensor
        The loss, in the shape of the batch axes.

    References
    ----------
    Kim, Zhou, Zhu and Chen, "Sobolev Gradient Ascent for Optimal Transport: Barycenter
    Optimization and Convergence Analysis".

    Examples
    --------
    >>> import torch
    >>> from barycentra.torch import image_cost
    >>> images = torch.zeros(2, 16, 16)
    >>> images[0, 4:8, :4] = images[1, 4:8, 10:14] = 1
    >>> round(image_cost(images[0], images[1]).item())
    100
    """
    given = {"source": source, "target": target}
    return _answer(_image_loss, given, axes, spacing, method, tol, threads)


def barycenter(
    masses: _Values,
    weights: _Values | None = None,
    *,
    cost: Cost | _Values | None,
    reg: float,
    axes: int | None = None,
    spacing: float | Sequence[float] = 1.0,
    tol: float | None = None,
    threads: int | None = None,
) -> Tensor:
    """Compute the masses of the regularised barycenter, as a differentiable function.

    It is the barycenter that `EntropicBarycenter` finds. It can be differentiated once
    in `masses` and `weights`, by implicit differentiation, so memory does not grow with
    the iterations. Leading axes are batch axes, and broadcast.

    Parameters
    ----------
    masses : Tensor of shape (..., k, n)
        A row per input, each of which is scaled to total 1. On a grid, its axes take
        the place of the last one.
    weights : Tensor of shape (..., k), optional
        They are scaled to total 1, and are equal by default.
    cost : Cost or Tensor of shape (..., m, n)
        A matrix with a row per point of the barycenter; a `GraphCost`, for masses on
        its nodes; or any other `Cost`, for masses on a grid. With `Cost()`, which is
        squared Euclidean, no matrix is formed.
    reg : float
        The positive weight of the entropy, in the cost's units.
    axes : int, optional
        How many of the last axes are the grid; by default all but the first.
    spacing : float or sequence of floats, default 1
        The distance between its cells: one number, or one per axis.
    tol : float, optional
        The accuracy of the masses, which is about a tenth of the gradient's error. By
        default it is 1e-10, or 1e-6 for masses in single precision.
    threads : int, optional
        At most this many threads; by default `torch.get_num_threads()`.

    Returns
    -------
    Tensor
        The barycenter's masses, of total 1, after the batch axes.

    References
    ----------
    Benamou, Carlier, Cuturi, Nenna and Peyré, "Iterative Bregman Projections for
    Regularized Transportation Problems".

    Examples
    --------
    The inputs lie at 0 and at 8. More weight on the second moves the average up.

    >>> import torch
    >>> import barycentra as bc
    >>> from barycentra.torch import barycenter
    >>> weights = torch.tensor([1.0, 1.0], requires_grad=True)
    >>> middle = barycenter(torch.eye(9)[[0, 8]], weights, cost=bc.Cost(), reg=1)
    >>> (middle @ torch.arange(9.0)).backward()
    >>> middle.argmax().item(), weights.grad.round(decimals=1).tolist()
    (4, [-2.0, 2.0])
    """
    given = {"masses": masses, "weights": weights, "cost": cost}
    return _answer(_average, given, reg, axes, spacing, tol, threads)


def _answer(solve: Callable[..., Tensor], given: dict[str, Any], *options: Any) -> Tensor:
    """`torch.compile` traces this function. Into `solve` it lets only tensors and constants."""
    own = [value for value in given.values() if isinstance(value, Tensor)]
    key = None
    if isinstance(cost := given.get("cost"), Cost):
        key, given = cost._key(), {**given, "cost": None}
    plain = [own.tolist() if isinstance(own, (np.ndarray, np.generic)) else own for own in options]
    answer = solve(given, key, *plain)
    if not own:
        return answer.clone()
    dtype, device = functools.reduce(torch.promote_types, [t.dtype for t in own]), own[0].device
    dtype = dtype if dtype.is_floating_point else torch.get_default_dtype()
    if _has_autocast(device.type) and torch.is_autocast_enabled(device.type):
        dtype = torch.promote_types(dtype, torch.float32)
    # The backward pass keeps the answer, so the caller gets a copy that it may change.
    return answer.to(dtype, copy=True).to(device)


def _has_autocast(kind: str) -> bool:
    return torch.amp.is_autocast_available(kind)


_untraced: Callable[[Callable[..., Tensor]], Callable[..., Tensor]] = torch.compiler.allow_in_graph
for _function in (Cost._enrol, _has_autocast):  # the compiler runs these, and does not trace them
    torch.compiler.assume_constant_result(_function)  # type: ignore[no-untyped-call]


@_untraced
def _point_loss(given: dict[str, Any], key: Any, debiased: bool, *options: Any) -> Tensor:
    return _loss(*PointLoss.of(_with_cost(given, key), *_numbers(options), debiased=debiased))


@_untraced
def _image_loss(given: dict[str, Any], key: None, *options: Any) -> Tensor:
    loss = ImageLoss.of(*_numbers(options))
    return _loss(loss, loss.arrays(**given))


@_untraced
def _average(given: dict[str, Any], key: Any, *options: Any) -> Tensor:
    average, arrays = Average.of(_with_cost(given, key), *_numbers(options))
    if isinstance(cost := given["cost"], Tensor) and cost.requires_grad and torch.is_grad_enabled():
        raise InputError(NO_COST_GRADIENT)
    return Barycenter.call(as_text(average), *_on_cpu(average, arrays))[0]


def _numbers(options: Any) -> Any:
    """An option that changed between compiled calls comes as a symbol; each value gets a graph."""
    if isinstance(options, list | tuple):
        return tuple(map(_numbers, options))
    if isinstance(options, torch.SymFloat):
        return float(options)
    return int(options) if isinstance(options, torch.SymInt) else options


def _with_cost(given: dict[str, Any], key: Any) -> dict[str, Any]:
    return given if key is None else {**given, "cost": cost_of_key(_numbers(key))}


def _loss(loss: Loss, given: Sequence[Any]) -> Tensor:
    tensors = _on_cpu(loss, given)
    wanted = tuple(torch.is_grad_enabled() and _may_vary(tensor) for tensor in tensors)
    return Solve.call(as_text(loss), wanted, *tensors)[0]


def _may_vary(tensor: Tensor) -> bool:
    """Under vmap a tensor does not show that it needs a gradient."""
    return tensor.requires_grad or torch.func.debug_unwrap(tensor) is not tensor


def _on_cpu(function: Batched, given: Sequence[Any]) -> list[Tensor]:
    """With all the batch axes. Half precision is widened here, so that a gradient is rounded to it
    only after it is scaled and summed."""
    tensors = []
    for name, value in zip(function.names, given, strict=True):
        if not isinstance(value, Tensor):
            value = torch.tensor(as_plain(value, name), device="cpu")
        if value.is_complex() or value.layout != torch.strided:
            raise InputError(f"{name} must be a dense tensor of real numbers")
        is_narrow = value.is_floating_point() and value.dtype != torch.float64
        tensors.append(value.cpu().to(torch.float32 if is_narrow else torch.float64))
    _, shapes = function.shapes([tuple(tensor.shape) for tensor in tensors])
    return [tensor.expand(shape) for tensor, shape in zip(tensors, shapes, strict=True)]


_publish(globals())
