import functools

import numpy as np
import pytest

import barycentra as bc
import gradients

jax = pytest.importorskip("jax")
from jax.test_util import check_grads  # noqa: E402

from barycentra.jax import image_cost, sinkhorn_divergence, transport_cost  # noqa: E402


@pytest.fixture(autouse=True)
def double_precision():
    jax.config.update("jax_enable_x64", True)


def check(function, *arrays):
    arrays = [jax.numpy.asarray(array) for array in arrays]
    check_grads(function, arrays, order=1, eps=1e-6, atol=1e-6, rtol=1e-5)


@pytest.mark.parametrize("reg", [0, 0.1])
@pytest.mark.parametrize("loss", [transport_cost, sinkhorn_divergence])
@pytest.mark.parametrize("compiled", [lambda function: function, jax.jit])
def test_gradients_with_empty_atoms(loss, reg, compiled):
    def total(x, y, p, q):
        return loss(x, y, p**2 / (p**2).sum(), q**2 / (q**2).sum(), reg=reg)

    x, y, a, b = gradients.clouds()
    a[1] = b[2] = 0
    check(compiled(total), x, y, a, b)


@pytest.mark.parametrize("reg", [0, 0.1])
def test_gradients_in_a_matrix(reg):
    check(
        jax.jit(lambda m, a, b: transport_cost(None, None, a, b, cost=m, reg=reg)),
        *gradients.histograms(),
    )


def test_gradients_of_images():
    source, target = np.random.default_rng(0).random((2, 2, 3, 4))
    check(jax.jit(functools.partial(image_cost, method="exact")), source, target[0])


def test_vmap_adds_to_the_batch_axes():
    random = np.random.default_rng(0)
    x, y = random.random((3, 4, 2)), random.random((2, 3, 5, 2))
    expected = [[bc.transport(bc.Measure(p), bc.Measure(q)).value for q in y[0]] for p in x]
    mapped = jax.jit(jax.vmap(transport_cost, (0, None)))
    np.testing.assert_allclose(mapped(x, y[0]), expected)
    check(mapped, x, y[0])
    slopes = jax.vmap(jax.vmap(jax.grad(transport_cost)), (None, 0))(x, y)
    np.testing.assert_allclose(slopes.sum(0), jax.grad(lambda x: transport_cost(x, y).sum())(x))


@pytest.mark.parametrize("dtype", ["float32", "bfloat16"])
def test_dtype_is_kept(dtype):
    x, y, a, b = gradients.clouds()
    solve = jax.jit(jax.value_and_grad(lambda x: transport_cost(x, y, a, b)))
    value, slope = solve(jax.numpy.asarray(x, dtype))
    assert value.dtype == slope.dtype == dtype
    assert float(value) == pytest.approx(float(solve(x)[0]), rel=0.05)


def test_ties_at_zero_in_a_thread_that_flushes_tiny_numbers():
    cost = np.random.default_rng(0).integers(0, 3, (64, 64)) * 1.0
    cost[0] += 1
    assert jax.jit(lambda m: transport_cost(None, None, cost=m))(cost) == pytest.approx(1 / 64)


def test_bad_input_is_named_with_and_without_jit():
    x = np.array([[0.0], [np.nan]])
    with pytest.raises(bc.InputError, match=r"x\[1, 0\]"):
        transport_cost(x, x)
    with pytest.raises(Exception, match=r"x\[1, 0\]"):
        jax.jit(transport_cost)(x, x).block_until_ready()


def test_second_derivatives_are_refused():
    with pytest.raises(NotImplementedError, match="first derivatives"):
        jax.hessian(transport_cost)(*gradients.clouds()[:2])


def test_half_precision_is_rounded_after_scaling():
    jnp = jax.numpy
    x, y = jnp.zeros((4096, 1), jnp.float16), jnp.full((1, 1), 2.0**-16, jnp.float16)
    value, slope = jax.value_and_grad(lambda x: 1024 * transport_cost(x, y))(x)
    assert value.dtype == slope.dtype == jnp.float16
    assert set(slope.ravel().tolist()) == {-(2.0**-17)}
