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
from ._public import publish as _publish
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
    r"""Compute the optimal transport cost between two clouds, as a differentiable loss.

    Among the plans :math:`P \ge 0` whose rows sum to :math:`a` and whose columns sum to
    :math:`b`, it is

    .. math:: \min_P \sum_{i,j} C_{ij} P_{ij} + \varepsilon \sum_{i,j} P_{ij} (\log P_{ij} - 1).

    It can be differentiated once, in the points, the masses and a cost matrix. Leading
    axes are batch axes, and broadcast. The options, and a `Cost`, are static under
    `jit`.

    Parameters
    ----------
    x, y : jax.Array of shapes (..., m, d) and (..., n, d), or None
        The points. Pass None if `cost` is a matrix.
    a, b : jax.Array of shapes (..., m) and (..., n), optional
        Their masses; by default equal, and of total 1. The totals must agree to 1%, and
        `b` is scaled to that of `a`.
    cost : Cost or jax.Array of shape (..., m, n), optional
        By default the squared Euclidean distance. In a matrix, `inf` forbids a pair.
    reg : float, default 0
        The weight :math:`\varepsilon` of the entropy, in the cost's units. With 0 the
        loss is exact. Otherwise it includes the entropy, and may be negative;
        `sinkhorn_divergence` is 0 between equal clouds.
    tol : float, optional
        As for `Transport`, or with `reg` as for `EntropicTransport`.
    threads : int, optional
        At most this many threads; by default all cores.

    Returns
    -------
    jax.Array
        The loss, in the shape of the batch axes.

    References
    ----------
    Peyré and Cuturi, "Computational Optimal Transport".

    Examples
    --------
    >>> import jax
    >>> import numpy as np
    >>> from barycentra.jax import transport_cost
    >>> x, y = np.array([[0.0], [1.0]]), np.array([[5.0], [2.0]])
    >>> loss, slopes = jax.value_and_grad(transport_cost)(x, y)
    >>> loss.item(), slopes.tolist()
    (10.0, [[-2.0], [-4.0]])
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
    """Compute a regularised transport loss that is 0 between equal clouds.

    With :math:`W` the regularised `transport_cost`, it is

    .. math:: W(a, b) - (W(a, a) + W(b, b)) / 2.

    It is smooth, and can be differentiated once, in the points, the masses and a cost
    matrix. Leading axes are batch axes, and broadcast. The options, and a `Cost`, are
    static under `jit`.

    Parameters
    ----------
    x, y : jax.Array of shapes (..., m, d) and (..., n, d), or None
        The points. Pass None if `cost` is a matrix.
    a, b : jax.Array of shapes (..., m) and (..., n), optional
        Their masses; by default equal, and of total 1. The totals must agree to 1%, and
        `b` is scaled to that of `a`.
    cost : Cost or jax.Array of shape (..., n, n), optional
        By default the squared Euclidean distance. A matrix must be square, with both
        sides on its atoms.
    reg : float
        The weight of the entropy, in the cost's units.
    tol : float, optional
        As for `EntropicTransport`.
    threads : int, optional
        At most this many threads; by default all cores.

    Returns
    -------
    jax.Array
        The loss, in the shape of the batch axes.

    References
    ----------
    Feydy, Séjourné, Vialard, Amari, Trouvé and Peyré, "Interpolating between Optimal
    Transport and MMD using Sinkhorn Divergences".

    Examples
    --------
    Between shifted copies, it is the squared length of the shift.

    >>> import jax
    >>> from barycentra.jax import sinkhorn_divergence
    >>> x = jax.numpy.array([[0.0], [1.0]])
    >>> round(sinkhorn_divergence(x, x + 3, reg=0.5).item(), 3)
    9.0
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
) -> jax.Array:
    """Compute the squared Wasserstein distance between images, as a differentiable loss.

    Each image is scaled to total 1. The loss can be differentiated once in both images'
    values. Leading axes are batch axes, and broadcast. The options are static under
    `jit`.

    Parameters
    ----------
    source, target : jax.Array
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
        At most this many threads; by default all cores.

    Returns
    -------
    jax.Array
        The loss, in the shape of the batch axes.

    References
    ----------
    Kim, Zhou, Zhu and Chen, "Sobolev Gradient Ascent for Optimal Transport: Barycenter
    Optimization and Convergence Analysis".

    Examples
    --------
    >>> import jax
    >>> import numpy as np
    >>> from barycentra.jax import image_cost
    >>> images = np.zeros((2, 16, 16))
    >>> images[0, 4:8, :4] = images[1, 4:8, 10:14] = 1
    >>> round(jax.jit(image_cost)(images[0], images[1]).item())
    100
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
) -> jax.Array:
    """Compute the masses of the regularised barycenter, as a differentiable function.

    It is the barycenter that `EntropicBarycenter` finds. It can be differentiated once
    in `masses` and `weights`, by implicit differentiation, so memory does not grow with
    the iterations. Leading axes are batch axes, and broadcast. The options, and a
    `Cost`, are static under `jit`.

    Parameters
    ----------
    masses : jax.Array of shape (..., k, n)
        A row per input, each of which is scaled to total 1. On a grid, its axes take
        the place of the last one.
    weights : jax.Array of shape (..., k), optional
        They are scaled to total 1, and are equal by default.
    cost : Cost or jax.Array of shape (..., m, n)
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
        At most this many threads; by default all cores.

    Returns
    -------
    jax.Array
        The barycenter's masses, of total 1, after the batch axes.

    References
    ----------
    Benamou, Carlier, Cuturi, Nenna and Peyré, "Iterative Bregman Projections for
    Regularized Transportation Problems".

    Examples
    --------
    The inputs lie at 0 and at 8. More weight on the second moves the average up.

    >>> import jax
    >>> import numpy as np
    >>> import barycentra as bc
    >>> from barycentra.jax import barycenter
    >>> def mean(weights):
    ...     middle = barycenter(np.eye(9)[[0, 8]], weights, cost=bc.Cost(), reg=1)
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


_publish(globals())
