import numpy as np
import pytest

import barycentra as bc
import gradients

torch = pytest.importorskip("torch")
from barycentra.torch import image_cost, sinkhorn_divergence, transport_cost  # noqa: E402


def tensors(*arrays, dtype=torch.float64):
    return [torch.tensor(array, dtype=dtype, requires_grad=True) for array in arrays]


def check(function, *arrays):
    assert torch.autograd.gradcheck(function, tensors(*arrays), atol=1e-6, rtol=1e-4)


@pytest.mark.parametrize("reg", [0, 0.1])
@pytest.mark.parametrize("cost", gradients.COSTS, ids=str)
def test_gradients_in_points_and_masses(cost, reg):
    check(lambda *data: transport_cost(*data, cost=cost, reg=reg), *gradients.clouds(cost))


@pytest.mark.parametrize("reg", [0, 0.1])
@pytest.mark.parametrize("loss", [transport_cost, sinkhorn_divergence])
def test_gradients_in_a_matrix_with_forbidden_pairs(loss, reg):
    matrix, a, b = gradients.histograms()
    forbidden = torch.zeros(matrix.shape, dtype=torch.float64)
    forbidden[0, 1] = torch.inf
    check(lambda m, a, b: loss(None, None, a, b, cost=m + forbidden, reg=reg), matrix, a, b)


@pytest.mark.parametrize("reg", [0, 0.1])
@pytest.mark.parametrize("loss", [transport_cost, sinkhorn_divergence])
def test_gradients_with_empty_atoms(loss, reg):
    x, y, a, b = gradients.clouds()
    a[1] = b[2] = 0
    check(
        lambda x, y, p, q: loss(x, y, p**2 / (p**2).sum(), q**2 / (q**2).sum(), reg=reg), x, y, a, b
    )


def test_gradients_of_images():
    source, target = np.random.default_rng(0).random((2, 2, 3, 4))
    check(lambda p, q: image_cost(p, q, spacing=(1, 0.7), method="exact"), source, target[0])


def test_batch_axes_broadcast():
    random = np.random.default_rng(0)
    x, y, a = random.random((2, 1, 4, 2)), random.random((3, 3, 2)), random.dirichlet([1] * 4)
    values = transport_cost(x, y, a)
    assert values.shape == (2, 3)
    exact = bc.transport(bc.Measure(x[1, 0], a), bc.Measure(y[2]))
    assert values[1, 2].item() == pytest.approx(exact.value)
    check(transport_cost, x, y, a)
    assert transport_cost(x[:0], y).shape == (0, 3)


def test_vmap_and_grad_compose():
    x, y = torch.rand(2, 3, 5, 2, dtype=torch.float64, generator=torch.Generator().manual_seed(0))
    expected = torch.func.grad(lambda x: transport_cost(x, y[0]).sum())(x)
    inside = torch.vmap(torch.func.grad(transport_cost), (1, None))(x.transpose(0, 1), y[0])
    outside = torch.func.grad(lambda x: torch.vmap(transport_cost, (0, None))(x, y[0]).sum())(x)
    assert expected.abs().min() > 0
    torch.testing.assert_close(inside, expected)
    torch.testing.assert_close(outside, expected)


@pytest.mark.parametrize("dtype", [torch.float32, torch.float16, torch.bfloat16])
def test_dtype_is_kept(dtype):
    x, y, a, b = gradients.clouds()
    low, high = tensors(x, y, a, dtype=dtype), tensors(x, y, a)
    values = [transport_cost(*data, b, reg=0.1) for data in (low, high)]
    sum(values).backward()
    assert values[0].dtype == low[0].grad.dtype == low[2].grad.dtype == dtype
    torch.testing.assert_close(low[0].grad.double(), high[0].grad, atol=0.05, rtol=0)
    assert transport_cost(torch.tensor([[0]]), torch.tensor([[3]])).dtype == torch.float32


def test_second_derivatives_are_refused():
    x, y = tensors(*gradients.clouds()[:2])
    [slope] = torch.autograd.grad(transport_cost(x, y), x, create_graph=True)
    with pytest.raises(NotImplementedError, match="first derivatives"):
        (slope.sum() + x.sum()).backward()


def test_complex_points_are_refused():
    with pytest.raises(bc.InputError, match="y must be"):
        transport_cost(torch.ones(2, 1), torch.ones(2, 1) * 1j)
