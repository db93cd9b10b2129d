import gc
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import threadpoolctl

import barycentra as bc
import gradients

torch = pytest.importorskip("torch")
from barycentra.torch import barycenter, image_cost, sinkhorn_divergence, transport_cost  # noqa: E402


def tensors(*arrays, dtype=torch.float64):
    return [torch.tensor(array, dtype=dtype, requires_grad=True) for array in arrays]


def check(function, *arrays):
    assert torch.autograd.gradcheck(
        function, tensors(*arrays), atol=1e-6, rtol=1e-4, check_forward_ad=True
    )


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


def test_half_precision_is_rounded_after_scaling():
    x = torch.rand(4096, 3, generator=torch.Generator().manual_seed(0)).half().requires_grad_()
    shift = 2e-4 * torch.tensor([1, 0.1, -0.3])
    (transport_cost(x, x.detach().float() + shift) * 65536).backward()
    torch.testing.assert_close(x.grad, (-32 * shift).expand(4096, 3).half(), rtol=0.01, atol=0)


def test_half_precision_is_rounded_after_a_batch_is_summed():
    x = torch.zeros(1, 1, dtype=torch.float16, requires_grad=True)
    transport_cost(x, torch.full((1024, 1, 1), 1e-8)).sum().backward()
    assert x.grad.item() == pytest.approx(-2048e-8, rel=0.01)


def test_a_barycenters_gradient_is_rounded_last():
    masses, weights, keywords = gradients.averages()["matrix"]
    found = []
    for dtype in (torch.float16, torch.float64):
        own = torch.tensor(masses).half().to(dtype).requires_grad_()
        batch = torch.tensor(weights, dtype=torch.float32).expand(512, 3)
        (1e-7 * barycenter(own, batch, **keywords)[:, 0].sum()).backward()
        found.append(own.grad.half())
    assert found[0].count_nonzero() > 12
    torch.testing.assert_close(*found, rtol=0, atol=6e-8)


@pytest.mark.parametrize("half", [torch.float16, torch.bfloat16])
def test_autocast_gives_single_precision(half):
    x = torch.zeros(4, 1, requires_grad=True)
    with torch.autocast("cpu", half):
        moved = x @ torch.ones(1, 1)
        value = transport_cost(moved, moved.detach() + 300)
        assert barycenter(moved.T + 1, cost=bc.Cost(), reg=1).dtype == torch.float32
        assert transport_cost(x.double(), x).dtype == torch.float64
    assert (moved.dtype, value.dtype, value.item()) == (half, torch.float32, 90000)
    value.backward()
    assert x.grad.ravel().tolist() == [-150] * 4


def test_no_double_precision_goes_to_a_device():
    """Apple's GPUs have none. Fake tensors stand in for them."""
    from torch._subclasses import FakeTensorMode
    from torch.utils._python_dispatch import TorchDispatchMode

    made = set()

    class Watching(TorchDispatchMode):
        def __torch_dispatch__(self, operator, types, arguments=(), keywords=None):
            result = operator(*arguments, **(keywords or {}))
            if isinstance(result, torch.Tensor):
                made.add((result.device.type, result.dtype))
            return result

    with FakeTensorMode(), Watching():
        x = torch.empty(3, 2, device="meta")
        answers = transport_cost(x, np.ones((4, 2))), barycenter(x, cost=np.ones((2, 2)), reg=1)
    assert {(answer.device.type, answer.dtype) for answer in answers} == {("meta", torch.float32)}
    assert ("cpu", torch.float64) in made and ("meta", torch.float64) not in made


@pytest.mark.parametrize("mode", [torch.enable_grad, torch.no_grad])
def test_forward_mode_agrees_with_reverse_mode(mode):
    x, y, a, b = map(torch.tensor, gradients.clouds())
    images = torch.tensor(np.random.default_rng(0).random((2, 2, 3, 4)))
    for function, data in (
        (transport_cost, (torch.stack([x, 2 * x]), y, a, b)),
        (lambda x, a: sinkhorn_divergence(x, y, a, b, reg=0.1), (x, a)),
        (image_cost, tuple(images)),
    ):
        for chosen in (0, tuple(range(len(data)))):
            with mode():
                forward = torch.func.jacfwd(function, chosen)(*data)
            torch.testing.assert_close(forward, torch.func.jacrev(function, chosen)(*data))


@pytest.mark.parametrize("outer", [torch.func.jacfwd, torch.func.jacrev])
@pytest.mark.parametrize("inner", [torch.func.jacfwd, torch.func.jacrev])
def test_hessians_are_refused_and_not_zero(outer, inner):
    x, y, a, _ = map(torch.tensor, gradients.clouds())
    for function in (
        lambda a: transport_cost(x, y, a, reg=0.1),
        lambda a: barycenter(x + 1, a, cost=bc.Cost(), reg=1),
    ):
        with pytest.raises(NotImplementedError, match="first derivatives"):
            outer(inner(function))(a)


def test_no_transform_takes_a_barycenters_slope_in_its_cost_for_zero():
    masses, _, keywords = gradients.averages()["matrix"]
    costs = torch.tensor(keywords["cost"])[None]

    def first(cost):
        return barycenter(masses, cost=cost, reg=1)[..., 0].sum()

    for derivative in (
        torch.func.jacfwd(first),
        torch.func.grad(lambda c: torch.vmap(first)(c)[0]),
    ):
        with pytest.raises(bc.InputError, match="no gradient in its cost"):
            derivative(costs)


def test_the_value_may_be_changed_in_place():
    x, y = tensors([[0.0]], [[3.0]])
    value = transport_cost(x, y)
    value *= 2
    value.backward()
    assert x.grad.item() == -12


def test_a_cost_outlives_its_name_until_the_backward_pass():
    [weights] = tensors([1.0, 1.0])
    cost = bc.Cost.from_function(lambda x, y: (x - y.T) ** 2)
    mean = barycenter(torch.eye(9)[[0, 8]], weights, cost=cost, reg=1) @ torch.arange(9.0).double()
    del cost
    gc.collect()
    mean.backward()
    assert weights.grad.tolist() == pytest.approx([-2, 2], abs=0.01)


def test_blas_follows_the_threads_of_pytorch():
    def openblas_threads():
        pools = threadpoolctl.ThreadpoolController().select(internal_api="openblas").info()
        return {pool["num_threads"] for pool in pools if "torch" not in pool["filepath"]}

    seen, before = [], torch.get_num_threads()
    cost = bc.Cost.from_function(lambda x, y: seen.append(openblas_threads()) or abs(x - y.T))
    with threadpoolctl.threadpool_limits(2, "blas"):
        if openblas_threads() != {2} or bc.build_info()["threads"] < 2:
            pytest.skip("needs OpenBLAS on two cores")
        torch.set_num_threads(1)
        try:
            transport_cost(torch.ones(2, 1), torch.zeros(2, 1), cost=cost)
        finally:
            torch.set_num_threads(before)
        assert seen and all(1 in counts for counts in seen) and openblas_threads() == {2}


@pytest.mark.parametrize("option", [{"tol": object()}, {"threads": "all"}, {"threads": 0}])
def test_bad_options_are_named(option):
    for function in (transport_cost, barycenter):
        with pytest.raises(bc.InputError, match=next(iter(option))):
            function(torch.ones(2, 2), torch.ones(2, 2), cost=None, reg=1, **option)


@pytest.mark.skipif(
    not Path("/proc/self/task").exists(), reason="counts threads as Linux lists them"
)
def test_a_data_loaders_worker_starts_no_threads():
    program = """
import os, torch, barycentra as bc, barycentra.torch
from barycentra._runtime import machine
machine.usable_cores = lambda: 4

def started(_):
    x, images = torch.rand(2, 1500, 40), torch.rand(2, 200, 200)
    before = len(os.listdir("/proc/self/task"))
    bc.torch.transport_cost(x, x[0] + 1)
    bc.torch.sinkhorn_divergence(x[0].requires_grad_(), x[1], reg=1)
    bc.torch.image_cost(*images)
    bc.torch.barycenter(images, cost=bc.Cost(), reg=50)
    alone = len(os.listdir("/proc/self/task")) - before
    bc.torch.image_cost(*images, threads=3)
    return alone, len(os.listdir("/proc/self/task")) - before - alone > 0

print(*torch.utils.data.DataLoader([0], num_workers=1, collate_fn=started,
multiprocessing_context="fork"))
"""
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    outcome = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, env=environment
    )
    assert outcome.stdout.strip() == "(0, True)", outcome.stderr
