"""Transport costs and barycenters under JAX's `jit`, `vmap` and `grad`. They are solved on the
CPU."""

import functools
import itertools
import math
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import jax
import jax.numpy as jnp
from numpy.typing import ArrayLike

from ._costs.public import Cost
from ._losses import Average, Batched, ImageLoss, Loss, PointLoss, as_plain
from ._runtime.errors import InputError

__all__ = ["barycenter", "image_cost", "sinkhorn_divergence", "transport_cost"]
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
) -> jax.Array:
    """The entropic barycenter's masses, as `barycentra.torch.barycenter` defines them.

    Example:
        >>> import jax, numpy as np, barycentra as bc, barycentra.jax
        >>> def mean(weights):
        ...     middle = bc.jax.barycenter(np.eye(9)[[0, 8]], weights, cost=bc.Cost(), reg=1)
        ...     return middle @ np.arange(9)
        >>> jax.grad(mean)(np.ones(2)).round(1).tolist()
        [-2.0, 2.0]
    """
    given = {"masses": masses, "weights": weights, "cost": cost}
    average, arrays = Average.of(given, reg, axes, spacing, tol, threads)
    dtype, arrays = _arrays(average, arrays)
    _, shapes = average.shapes([array.shape for array in arrays])
    exact = jnp.promote_types(dtype, jnp.float32)  # the potentials need that many digits
    whole = (
        jnp.broadcast_to(own.astype(exact), shape)
        for own, shape in zip(arrays[:2], shapes, strict=False)
    )
    padded = arrays[2].reshape((1,) * (len(shapes[2]) - arrays[2].ndim) + arrays[2].shape)
    center: jax.Array = _center(average, *whole, padded)
    return center.astype(dtype)


def _arrays(function: Batched, given: Sequence[Any]) -> tuple[Any, list[jax.Array]]:
    """And the answer's type."""
    named = zip(function.names, given, strict=True)
    arrays = {n: v if isinstance(v, jax.Array) else jnp.asarray(as_plain(v, n)) for n, v in named}
    if complex_ones := [name for name, value in arrays.items() if jnp.iscomplexobj(value)]:
        raise InputError(f"{complex_ones[0]} must hold real numbers")
    own = [value for value in given if isinstance(value, jax.Array)]
    return jnp.result_type(float, *(own or arrays.values())), list(arrays.values())


def _apply(loss: Loss, given: Sequence[Any]) -> jax.Array:
    dtype, arrays = _arrays(loss, given)
    # A gradient is rounded to half precision only after it is scaled and summed.
    exact = jnp.promote_types(dtype, jnp.float32)
    value: jax.Array = _value(loss, exact, *arrays)
    return value.astype(dtype)


def _on_host(
    work: Callable[..., list[Any]], shapes: Sequence[Any], dtype: Any, arrays: Sequence[jax.Array]
) -> Any:
    """The arrays need as many batch axes as each other, so that those which vmap adds line up."""

    def converted(*values: Any) -> list[Any]:
        return [part.astype(dtype) for part in work(*values)]

    if not any(isinstance(array, jax.core.Tracer) for array in arrays):
        # Called directly, errors and warnings keep their types.
        homes = [array.devices() for array in arrays if getattr(array, "committed", False)]
        home = next((min(devices) for devices in homes if len(devices) == 1), None)
        return jax.device_put(converted(*arrays), home)
    described: Any = jax.ShapeDtypeStruct
    results = [described(shape, dtype) for shape in shapes]
    return jax.pure_callback(converted, results, *arrays, vmap_method="expand_dims")


def _solve(loss: Loss, dtype: Any, wanted: Sequence[bool], arrays: Sequence[jax.Array]) -> Any:
    """The values, and then the wanted gradients, with all the batch axes."""
    batch, shapes = loss.shapes([array.shape for array in arrays])
    padded = [
        array.reshape((1,) * (len(shape) - array.ndim) + array.shape)
        for array, shape in zip(arrays, shapes, strict=True)
    ]
    results = batch, *itertools.compress(shapes, wanted)
    return _on_host(lambda *values: loss.evaluate(values, wanted), results, dtype, padded)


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


@functools.partial(jax.custom_jvp, nondiff_argnums=(0,))
def _center(average: Average, *arrays: jax.Array) -> Any:
    return _center_and_potentials(average, *arrays)[0]


@functools.partial(jax.custom_jvp, nondiff_argnums=(0,))
def _center_and_potentials(average: Average, *arrays: jax.Array) -> Any:
    shapes = average.answer_shapes([array.shape for array in arrays])
    return _on_host(average.solve, shapes, arrays[0].dtype, arrays)


@functools.partial(_center.defjvp, symbolic_zeros=True)
def _center_and_change(
    average: Average, arrays: tuple[jax.Array, ...], changes: tuple[Any, ...]
) -> tuple[jax.Array, jax.Array]:
    """JAX cannot transpose a call to the host, but a linear solve may bring its own transpose. Its
    one vector holds the changes of the masses and the weights, or that of the barycenter."""
    is_still = [isinstance(own, jax.custom_derivatives.SymbolicZero) for own in changes]
    if not is_still[2]:
        raise InputError("a barycenter has no gradient in its cost; use jax.lax.stop_gradient")
    center, potentials = _center_and_potentials(average, *arrays)
    inputs, length = (
        [own.shape for own in arrays[:2]],
        max(arrays[0].size + arrays[1].size, center.size),
    )

    def joined(parts: Sequence[jax.Array]) -> jax.Array:
        flat = jnp.concatenate([part.ravel() for part in parts])
        return jnp.pad(flat, (0, length - flat.size))

    def linear(
        given: Sequence[Any], wanted: Sequence[Any], _: object, flat: jax.Array
    ) -> jax.Array:
        ends = list(itertools.accumulate(map(math.prod, given)))
        parts = [
            own.reshape(shape) for own, shape in zip(jnp.split(flat, ends), given, strict=False)
        ]
        return joined(
            _on_host(average.derivatives, wanted, center.dtype, [*arrays, potentials, *parts])
        )

    moves = [jnp.zeros_like(arrays[k]) if is_still[k] else changes[k] for k in range(2)]
    forward = functools.partial(linear, inputs, [center.shape])
    backward = functools.partial(linear, [center.shape], inputs)
    change = jax.lax.custom_linear_solve(lambda flat: flat, joined(moves), forward, backward)
    return center, change[: center.size].reshape(center.shape)


@_value_and_gradients.defjvp
@_center_and_potentials.defjvp
def _refuse(*arguments: Any) -> Any:
    raise NotImplementedError("transport costs and barycenters have first derivatives only")
