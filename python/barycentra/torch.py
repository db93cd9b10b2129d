"""Transport costs and barycenters for PyTorch, solved on the CPU. They keep dtype and device."""

import functools
import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import torch
from numpy.typing import ArrayLike

from ._costs.public import Cost
from ._losses import Average, Batched, ImageLoss, Loss, PointLoss, as_plain
from ._runtime.errors import InputError

__all__ = ["barycenter", "image_cost", "sinkhorn_divergence", "transport_cost"]
_Values: TypeAlias = torch.Tensor | ArrayLike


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
) -> torch.Tensor:
    """The least  <C, P> + reg * sum(P (log P - 1))  over plans P between two measures.

    It is differentiable once, in points, masses and a cost matrix. Leading axes are batch axes:
    they broadcast, and the result has their shape.

    Args:
        x, y: points, of shapes (..., m, d) and (..., n, d); None beside a cost matrix.
        a, b: their masses, uniform of total 1 by default. The totals must agree to 1%, and `b` is
            scaled to that of `a`.
        cost: a `Cost` (default: squared Euclidean), or a matrix (..., m, n); `inf` forbids a pair.
        reg: in the cost's units; 0 is exact.
        tol, threads: as for `Transport`, or with `reg` for `SupervisedTransport`.
    """
    given = {"x": x, "y": y, "a": a, "b": b, "cost": cost}
    return _apply(*PointLoss.of(given, reg, tol, threads, debiased=False))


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
) -> torch.Tensor:
    """`transport_cost` less half of each side's to itself, so that equal measures give 0.

    A cost matrix must be square, with both sides on its atoms.
    """
    given = {"x": x, "y": y, "a": a, "b": b, "cost": cost}
    return _apply(*PointLoss.of(given, reg, tol, threads, debiased=True))


def image_cost(
    source: _Values,
    target: _Values,
    *,
    axes: int = 2,
    spacing: float | Sequence[float] = 1.0,
    method: str = "grid",
    tol: float | None = None,
    threads: int | None = None,
) -> torch.Tensor:
    """The squared Wasserstein distance between images on one grid, each scaled to total 1.

    Args:
        source, target: values of at least 0. The last `axes` axes are the grid.
        spacing: the distance between cells, a number or one per axis.
        method: "grid" takes the potentials of `GridTransport`, which give a lower bound; "exact"
            takes those of `Transport`.
        tol, threads: as for that solver.
    """
    loss = ImageLoss.of(axes, spacing, method, tol, threads)
    return _apply(loss, loss.arrays(source, target))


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
) -> torch.Tensor:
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
        threads: at most this many; by default all cores.

    Example:
        >>> import torch, barycentra as bc, barycentra.torch
        >>> weights = torch.tensor([1.0, 1.0], requires_grad=True)
        >>> middle = bc.torch.barycenter(torch.eye(9)[[0, 8]], weights, cost=bc.Cost(), reg=1)
        >>> (middle @ torch.arange(9.0)).backward()
        >>> middle.argmax().item(), weights.grad.round(decimals=1).tolist()
        (4, [-2.0, 2.0])
    """
    given = {"masses": masses, "weights": weights, "cost": cost}
    average, arrays = Average.of(given, reg, axes, spacing, tol, threads)
    if isinstance(cost, torch.Tensor) and cost.requires_grad and torch.is_grad_enabled():
        raise InputError("a barycenter has no gradient in its cost; detach that")
    tensors, _, dtype = _tensors(average, arrays)
    center: torch.Tensor = _Average.apply(average, dtype, *tensors)[0]  # type: ignore[no-untyped-call]
    return center


def _tensors(
    function: Batched, given: Sequence[Any]
) -> tuple[list[torch.Tensor], tuple[bool, ...], torch.dtype]:
    """Each with all the batch axes; whether it needs a gradient; and the answer's type."""
    own = [value for value in given if isinstance(value, torch.Tensor)]
    device = own[0].device if own else None
    tensors = [
        value
        if isinstance(value, torch.Tensor)
        else torch.tensor(as_plain(value, name), device=device)
        for name, value in zip(function.names, given, strict=True)
    ]
    for name, tensor in zip(function.names, tensors, strict=True):
        if tensor.is_complex() or tensor.layout != torch.strided:
            raise InputError(f"{name} must be a dense tensor of real numbers")
    dtype = functools.reduce(torch.promote_types, (tensor.dtype for tensor in own or tensors))
    dtype = dtype if dtype.is_floating_point else torch.get_default_dtype()
    _, shapes = function.shapes([tuple(tensor.shape) for tensor in tensors])
    wanted = tuple(torch.is_grad_enabled() and _may_vary(tensor) for tensor in tensors)
    whole = [tensor.expand(shape) for tensor, shape in zip(tensors, shapes, strict=True)]
    return whole, wanted, dtype


def _apply(loss: Loss, given: Sequence[Any]) -> torch.Tensor:
    tensors, wanted, dtype = _tensors(loss, given)
    return _solve(_Call(loss, wanted, dtype), *tensors)[0]


def _may_vary(tensor: torch.Tensor) -> bool:
    """Under vmap a tensor does not show that it needs a gradient."""
    return tensor.requires_grad or (
        tensor.is_floating_point() and torch.func.debug_unwrap(tensor) is not tensor
    )


@dataclass(frozen=True)
class _Call:
    loss: Loss
    wanted: tuple[bool, ...]
    dtype: torch.dtype


class _Solve(torch.autograd.Function):
    """Returns the values, and then the wanted gradients, which the backward pass only scales."""

    @staticmethod
    def forward(call: _Call, *tensors: torch.Tensor) -> tuple[torch.Tensor, ...]:
        arrays = [_as_array(tensor) for tensor in tensors]
        value, *gradients = map(torch.from_numpy, call.loss.evaluate(arrays, call.wanted))
        varied = itertools.compress(tensors, call.wanted)
        return (
            value.to(call.dtype).to(tensors[0].device),
            *(g.to(t.dtype).to(t.device) for g, t in zip(gradients, varied, strict=True)),
        )

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: tuple[torch.Tensor, ...]) -> None:
        ctx.wanted = inputs[0].wanted
        ctx.set_materialize_grads(False)
        ctx.save_for_backward(*output[1:])

    @staticmethod
    def backward(ctx: Any, *factors: torch.Tensor | None) -> tuple[torch.Tensor | None, ...]:
        if any(factor is not None for factor in factors[1:]):
            raise NotImplementedError("a transport cost has first derivatives only")
        if (factor := factors[0]) is None:
            return (None,) * (1 + len(ctx.wanted))
        scaled = (g * factor[(..., *[None] * (g.ndim - factor.ndim))] for g in ctx.saved_tensors)
        return None, *(next(scaled) if wanted else None for wanted in ctx.wanted)

    @staticmethod
    def vmap(
        info: Any, in_dims: tuple[int | None, ...], call: _Call, *tensors: torch.Tensor
    ) -> tuple[tuple[torch.Tensor, ...], tuple[int, ...]]:
        return _mapped(_solve, info, in_dims, call, *tensors)


_Tensors: TypeAlias = tuple[torch.Tensor, ...]
_solve: Callable[..., _Tensors] = _Solve.apply


def _mapped(
    function: Callable[..., _Tensors], info: Any, in_dims: Sequence[int | None], *arguments: Any
) -> tuple[_Tensors, tuple[int, ...]]:
    """The axis of vmap becomes the first batch axis."""
    stacked = [
        own
        if not isinstance(own, torch.Tensor)
        else own.expand(info.batch_size, *own.shape)
        if axis is None
        else own.movedim(axis, 0)
        for own, axis in zip(arguments, in_dims, strict=True)
    ]
    outputs = function(*stacked)
    return outputs, (0,) * len(outputs)


class _Average(torch.autograd.Function):
    """Returns the barycenters, and the potentials that their derivatives need."""

    @staticmethod
    def forward(average: Average, dtype: torch.dtype, *tensors: torch.Tensor) -> _Tensors:
        center, potentials = map(torch.from_numpy, average.solve(*map(_as_array, tensors)))
        return center.to(dtype).to(tensors[0].device), potentials

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: _Tensors) -> None:
        ctx.average, ctx.dtype, *tensors = inputs
        ctx.mark_non_differentiable(output[1])
        ctx.save_for_backward(*tensors, output[1])
        ctx.save_for_forward(*tensors, output[1])

    @staticmethod
    def backward(ctx: Any, *slopes: torch.Tensor) -> tuple[torch.Tensor | None, ...]:
        return None, None, *_derive(ctx.average, ctx.dtype, *ctx.saved_tensors, slopes[0]), None

    @staticmethod
    def jvp(ctx: Any, *changes: Any) -> tuple[torch.Tensor | None, ...]:
        return *_derive(ctx.average, ctx.dtype, *ctx.saved_tensors, *changes[2:4]), None

    @staticmethod
    def vmap(info: Any, in_dims: Any, *arguments: Any) -> tuple[_Tensors, tuple[int, ...]]:
        return _mapped(_Average.apply, info, in_dims, *arguments)


class _Derive(torch.autograd.Function):
    @staticmethod
    def forward(average: Average, dtype: torch.dtype, *tensors: torch.Tensor) -> _Tensors:
        found = map(torch.from_numpy, average.derivatives(*map(_as_array, tensors)))
        return tuple(own.to(dtype).to(tensors[0].device) for own in found)

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: _Tensors) -> None:
        """Nothing is kept."""

    @staticmethod
    def backward(ctx: Any, *slopes: torch.Tensor) -> None:
        raise NotImplementedError("a barycenter has first derivatives only")

    @staticmethod
    def vmap(info: Any, in_dims: Any, *arguments: Any) -> tuple[_Tensors, tuple[int, ...]]:
        return _mapped(_derive, info, in_dims, *arguments)


_derive: Callable[..., _Tensors] = _Derive.apply


def _as_array(tensor: torch.Tensor) -> Any:
    """An axis that is only broadcast is not copied."""
    stored = tensor.detach()[tuple(slice(None if step else 1) for step in tensor.stride())]
    narrow = tensor.is_floating_point() and tensor.dtype != torch.float64
    return stored.cpu().to(torch.float32 if narrow else torch.float64).expand(tensor.shape).numpy()
