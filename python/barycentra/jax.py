"""Transport costs as JAX losses, under `jit`, `vmap` and `grad`. They are solved on the CPU."""

import functools
import itertools
from collections.abc import Sequence
from typing import Any, TypeAlias

import jax
import jax.numpy as jnp
from numpy.typing import ArrayLike

from ._costs.public import Cost
from ._losses import ImageLoss, Loss, PointLoss, as_plain
from ._runtime.errors import InputError

__all__ = ["image_cost", "sinkhorn_divergence", "transport_cost"]
_Values: TypeAlias = jax.Array | ArrayLike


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
) -> jax.Array:
    """The optimal objective between two measures, as `barycentra.torch.transport_cost` defines it.

    `reg`, `tol`, `threads` and a `Cost` are static under `jit`.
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
) -> jax.Array:
    """The debiased cost, as `barycentra.torch.sinkhorn_divergence` defines it."""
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
) -> jax.Array:
    """The squared distance between images, as `barycentra.torch.image_cost` defines it."""
    loss = ImageLoss.of(axes, spacing, method, tol, threads)
    return _apply(loss, loss.arrays(source, target))


def _apply(loss: Loss, given: Sequence[Any]) -> jax.Array:
    arrays = [
        value if isinstance(value, jax.Array) else jnp.asarray(as_plain(value, name))
        for name, value in zip(loss.names, given, strict=True)
    ]
    if complex_ones := [n for n, v in zip(loss.names, arrays, strict=True) if jnp.iscomplexobj(v)]:
        raise InputError(f"{complex_ones[0]} must hold real numbers")
    dtype = jnp.result_type(float, *([v for v in given if isinstance(v, jax.Array)] or arrays))
    value: jax.Array = _value(loss, dtype, *arrays)
    return value


def _solve(loss: Loss, dtype: Any, wanted: Sequence[bool], arrays: Sequence[jax.Array]) -> Any:
    """The values, and then the wanted gradients, with all the batch axes."""

    def on_host(*values: Any) -> list[Any]:
        return [part.astype(dtype) for part in loss.evaluate(values, wanted)]

    batch, shapes = loss.shapes([array.shape for array in arrays])
    if not any(isinstance(array, jax.core.Tracer) for array in arrays):
        # Called directly, errors and warnings keep their types.
        homes = [array.devices() for array in arrays if getattr(array, "committed", False)]
        home = next((min(devices) for devices in homes if len(devices) == 1), None)
        return jax.device_put(on_host(*arrays), home)
    described: Any = jax.ShapeDtypeStruct
    results = [described(s, dtype) for s in (batch, *itertools.compress(shapes, wanted))]
    # With equal ranks, the axes that vmap adds in front line up.
    padded = [
        array.reshape((1,) * (len(shape) - array.ndim) + array.shape)
        for array, shape in zip(arrays, shapes, strict=True)
    ]
    return jax.pure_callback(on_host, results, *padded, vmap_method="expand_dims")


@functools.partial(jax.custom_jvp, nondiff_argnums=(0, 1))
def _value(loss: Loss, dtype: Any, *arrays: jax.Array) -> Any:
    return _solve(loss, dtype, [False] * len(arrays), arrays)[0]


@functools.partial(_value.defjvp, symbolic_zeros=True)
def _value_and_change(
    loss: Loss, dtype: Any, arrays: tuple[jax.Array, ...], changes: tuple[Any, ...]
) -> tuple[jax.Array, jax.Array]:
    wanted = [not isinstance(change, jax.custom_derivatives.SymbolicZero) for change in changes]
    value, *gradients = _value_and_gradients(loss, dtype, tuple(wanted), *arrays)
    total = jnp.zeros_like(value)
    for gradient, change in zip(gradients, itertools.compress(changes, wanted), strict=True):
        total += (gradient * change).sum(range(value.ndim, gradient.ndim)).astype(dtype)
    return value, total


@functools.partial(jax.custom_jvp, nondiff_argnums=(0, 1, 2))
def _value_and_gradients(loss: Loss, dtype: Any, wanted: Sequence[bool], *arrays: jax.Array) -> Any:
    return _solve(loss, dtype, wanted, arrays)


@_value_and_gradients.defjvp
def _refuse(*arguments: Any) -> Any:
    raise NotImplementedError("a transport cost has first derivatives only")
