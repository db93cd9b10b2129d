"""The operators `torch.ops.barycentra.*`, which `torch.compile` calls and does not trace.

Each takes a function as JSON text and its arrays, on the CPU and with all the batch axes.
"""

import contextlib
import itertools
import json
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

import torch
from torch import Tensor

from .._costs.public import Cost, cost_of_key
from .._runtime.blas import blas_threads
from .._runtime.errors import InputError
from .._runtime.machine import default_threads_at_most, usable_cores
from .averages import Average
from .images import ImageLoss
from .loss import Batched
from .points import PointLoss

_KINDS = {kind.__name__: kind for kind in (PointLoss, ImageLoss, Average)}
NO_COST_GRADIENT = "a barycenter has no gradient in its cost; detach that"
_Tensors: TypeAlias = tuple[Tensor, ...]


def as_text(function: Batched) -> str:
    return json.dumps([type(function).__name__, vars(function)], default=_in_json)


def _in_json(value: Any) -> Any:
    return {"key": value._key()} if isinstance(value, Cost) else float(value)


def _from_text(text: str) -> Any:
    def restored(value: Any) -> Any:
        if isinstance(value, dict):
            return cost_of_key(value["key"])
        return tuple(map(restored, value)) if isinstance(value, list) else value

    kind, fields = json.loads(text)
    return _KINDS[kind](**{name: restored(value) for name, value in fields.items()})


@contextlib.contextmanager
def _running(text: str, tensors: Sequence[Tensor]) -> Iterator[tuple[Any, list[Any]]]:
    function = _from_text(text)
    threads = function.threads or torch.get_num_threads()
    blas = blas_threads(threads) if threads < usable_cores() else contextlib.nullcontext()
    with default_threads_at_most(threads), blas:
        yield function, [tensor.numpy(force=True) for tensor in tensors]


def _as_tensors(arrays: Sequence[Any]) -> list[Tensor]:
    return [torch.from_numpy(array).contiguous() for array in arrays]


def _doubles(like: Tensor, *shapes: Sequence[int]) -> list[Tensor]:
    return [like.new_empty(shape, dtype=torch.float64) for shape in shapes]


@torch.library.custom_op("barycentra::loss", mutates_args=())
def _loss(text: str, wanted: list[int], tensors: list[Tensor]) -> list[Tensor]:
    """The values, and then the wanted gradients, which the backward pass only scales."""
    with _running(text, tensors) as (loss, arrays):
        value, *gradients = _as_tensors(loss.evaluate(arrays, list(map(bool, wanted))))
    varied = itertools.compress(tensors, wanted)
    return [value, *(g.to(t.dtype) for g, t in zip(gradients, varied, strict=True))]


@_loss.register_fake
def _(text: str, wanted: list[int], tensors: list[Tensor]) -> list[Tensor]:
    batch, _ = _from_text(text).shapes([tensor.shape for tensor in tensors])
    gradients = (t.new_empty(t.shape) for t in itertools.compress(tensors, wanted))
    return [*_doubles(tensors[0], batch), *gradients]


@torch.library.custom_op("barycentra::barycenter", mutates_args=())
def _barycenter(text: str, tensors: list[Tensor]) -> list[Tensor]:
    """The barycenters, and the potentials that their derivatives need."""
    with _running(text, tensors) as (average, arrays):
        return _as_tensors(average.solve(*arrays))


@_barycenter.register_fake
def _(text: str, tensors: list[Tensor]) -> list[Tensor]:
    return _doubles(tensors[0], *_from_text(text).answer_shapes([t.shape for t in tensors]))


@torch.library.custom_op("barycentra::barycenter_derivatives", mutates_args=())
def _derivatives(text: str, tensors: list[Tensor]) -> list[Tensor]:
    with _running(text, tensors) as (average, arrays):
        return _as_tensors(average.derivatives(*arrays))


@_derivatives.register_fake
def _(text: str, tensors: list[Tensor]) -> list[Tensor]:
    given = [tensor.shape for tensor in tensors]
    if len(given) == 5:
        return _doubles(tensors[0], *given[:2])
    return _doubles(tensors[0], _from_text(text).answer_shapes(given[:3])[0])


class _Operator(torch.autograd.Function):
    """An operator's own formula serves only the backward pass. These add `torch.func`."""

    @classmethod
    def call(cls, *arguments: Any) -> _Tensors:
        outputs: _Tensors = cls.apply(*arguments)  # type: ignore[no-untyped-call]
        return outputs

    @classmethod
    def vmap(cls, info: Any, in_dims: Any, *arguments: Any) -> tuple[_Tensors, tuple[int, ...]]:
        """The axis of vmap becomes the first batch axis."""
        stacked = [
            own
            if not isinstance(own, Tensor)
            else own.expand(info.batch_size, *own.shape)
            if axis is None
            else own.movedim(axis, 0)
            for own, axis in zip(arguments, in_dims, strict=True)
        ]
        outputs = cls.call(*stacked)
        return outputs, (0,) * len(outputs)

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: _Tensors) -> None:
        """By default nothing is kept, and there is no derivative."""

    @staticmethod
    def backward(ctx: Any, *slopes: Any) -> Any:
        raise NotImplementedError("transport costs and barycenters have first derivatives only")

    jvp = backward


class _Final(_Operator):
    """A gradient, tied to its value so that differentiating it is an error and not 0."""

    @staticmethod
    def forward(gradient: Tensor, value: Tensor) -> _Tensors:
        return (gradient.view_as(gradient),)


class Solve(_Operator):
    @staticmethod
    def forward(text: str, wanted: Sequence[bool], *tensors: Tensor) -> _Tensors:
        return tuple(_loss(text, list(map(int, wanted)), list(tensors)))

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: _Tensors) -> None:
        ctx.text, wanted, *tensors = inputs
        ctx.wanted = tuple(map(bool, wanted))
        # An exported graph may be asked for more gradients than its example was.
        ctx.needed = tuple(w or t.requires_grad for w, t in zip(ctx.wanted, tensors, strict=True))
        ctx.set_materialize_grads(False)
        ctx.mark_non_differentiable(*output[1:])
        ctx.save_for_backward(*output, *(tensors if ctx.needed != ctx.wanted else ()))
        ctx.save_for_forward(*output, *tensors)

    @staticmethod
    def _gradients(ctx: Any, needed: tuple[bool, ...]) -> list[Tensor]:
        """By another solve, if they are not the ones that were foreseen."""
        (value, *rest), count = ctx.saved_tensors, sum(ctx.wanted)
        gradients: Sequence[Tensor] = rest[:count]
        if needed != ctx.wanted:
            gradients = Solve.call(ctx.text, needed, *(own.detach() for own in rest[count:]))[1:]
        return [_Final.call(gradient, value)[0] for gradient in gradients]

    @staticmethod
    def backward(ctx: Any, *slopes: Any) -> tuple[Tensor | None, ...]:
        if (slope := slopes[0]) is None:
            return (None,) * (2 + len(ctx.wanted))
        scaled = (
            g * slope[(..., *[None] * (g.ndim - slope.ndim))].to(g.dtype)
            for g in Solve._gradients(ctx, ctx.needed)
        )
        return None, None, *(next(scaled) if needed else None for needed in ctx.needed)

    @staticmethod
    def jvp(ctx: Any, *changes: Any) -> tuple[Tensor | None, ...]:
        value, moves = ctx.saved_tensors[0], [move for move in changes if move is not None]
        gradients = Solve._gradients(ctx, tuple(move is not None for move in changes[2:]))
        terms = (
            (g * move).sum(list(range(value.ndim, g.ndim)), dtype=value.dtype)
            for g, move in zip(gradients, moves, strict=True)
        )
        return sum(terms, torch.zeros_like(value)), *[None] * sum(ctx.wanted)


class Barycenter(_Operator):
    @staticmethod
    def forward(text: str, *tensors: Tensor) -> _Tensors:
        return tuple(_barycenter(text, list(tensors)))

    @staticmethod
    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: _Tensors) -> None:
        ctx.text, *tensors = inputs
        ctx.average = _from_text(ctx.text)  # keeps its cost alive until the backward pass
        ctx.has_varied_cost = tensors[2].requires_grad
        ctx.set_materialize_grads(False)
        ctx.mark_non_differentiable(output[1])
        ctx.save_for_backward(*tensors, output[1])
        ctx.save_for_forward(*tensors, output[1])

    @staticmethod
    def backward(ctx: Any, *slopes: Any) -> tuple[Tensor | None, ...]:
        if ctx.has_varied_cost:
            raise InputError(NO_COST_GRADIENT)
        if slopes[0] is None:
            return (None,) * 4
        return None, *_Derive.call(ctx.text, *ctx.saved_tensors, slopes[0]), None

    @staticmethod
    def jvp(ctx: Any, *changes: Any) -> tuple[Tensor | None, ...]:
        if changes[3] is not None:
            raise InputError(NO_COST_GRADIENT)
        saved = ctx.saved_tensors
        moves = (
            torch.zeros_like(saved[k]) if own is None else own for k, own in enumerate(changes[1:3])
        )
        return *_Derive.call(ctx.text, *saved, *moves), None


class _Derive(_Operator):
    @staticmethod
    def forward(text: str, *tensors: Tensor) -> _Tensors:
        return tuple(_derivatives(text, list(tensors)))


def _register(operator: Any, function: type[_Operator], options: int) -> None:
    """The operator has its tensors in one list, and the function has them one by one."""

    def setup_context(ctx: Any, inputs: tuple[Any, ...], output: list[Tensor]) -> None:
        function.setup_context(ctx, (*inputs[:options], *inputs[options]), tuple(output))

    def backward(ctx: Any, slopes: list[Tensor]) -> tuple[Any, ...]:
        return *[None] * options, list(function.backward(ctx, *slopes)[options:])

    operator.register_autograd(backward, setup_context=setup_context)


_register(_loss, Solve, 2)
_register(_barycenter, Barycenter, 1)
