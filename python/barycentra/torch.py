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
    """The least  <C, P> + reg * sum(P (log P - 1))  over plans P between two measures.

    It is differentiable once, in points, masses and a cost matrix. Leading axes are batch axes:
    they broadcast, and the result has their shape.

    Args:
        x, y: points, of shapes (..., m, d) and (..., n, d); None beside a cost matrix.
        a, b: their masses, uniform of total 1 by default. The totals must agree to 1%, and `b` is
            scaled to that of `a`.
        cost: a `Cost` (default: squared Euclidean), or a matrix (..., m, n); `inf` forbids a pair.
        reg: in the cost's units; 0 is exact.
        tol: as for `Transport`, or with `reg` for `EntropicTransport`.
        threads: at most this many; by default `torch.get_num_threads()`.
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
    """`transport_cost` less half of each side's to itself, so that equal measures give 0.

    A cost matrix must be square, with both sides on its atoms.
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
    """The squared Wasserstein distance between images on one grid, each scaled to total 1.

    Args:
        source, target: values of at least 0. The last `axes` axes are the grid.
        spacing: the distance between cells, a number or one per axis.
        method: "grid" takes the potentials of `GridTransport`, which give a lower bound; "exact"
            takes those of `Transport`.
        tol: as for that solver.
        threads: at most this many; by default `torch.get_num_threads()`.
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
    """The masses of the barycenter that `EntropicBarycenter` finds, of total 1.

    It is differentiable once in `masses` and `weights`, by implicit differentiation, so its memory
    does not grow with the iterations. Leading axes are batch axes, and broadcast.

    Args:
        masses: a row per input, (..., k, n); on a grid, (..., k, *grid). Each is scaled to total 1.
        weights: (..., k), scaled to total 1; equal by default.
        cost: a matrix (..., m, n), with a row per point of the barycenter; a `GraphCost`, for
            masses on its nodes; or any other `Cost`, for masses on a grid. With `Cost()`, which is
            squared Euclidean, no matrix is formed.
        reg: in the cost's units.
        axes: how many of the last axes are the grid; by default all but the first.
        spacing: the distance between its cells, a number or one per axis.
        tol: the accuracy of the masses, about a tenth of the gradient's error; by default 1e-10, or
            1e-6 for masses in single precision.
        threads: at most this many; by default `torch.get_num_threads()`.

    Example:
        >>> import torch, barycentra as bc, barycentra.torch
        >>> weights = torch.tensor([1.0, 1.0], requires_grad=True)
        >>> middle = bc.torch.barycenter(torch.eye(9)[[0, 8]], weights, cost=bc.Cost(), reg=1)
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
