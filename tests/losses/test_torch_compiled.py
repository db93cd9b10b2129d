"""The operators under `torch.compile`. Eager gradients are checked against differences
elsewhere."""

import numpy as np
import pytest

import barycentra as bc
import gradients

torch = pytest.importorskip("torch")
from torch.utils._python_dispatch import TorchDispatchMode  # noqa: E402

from barycentra.torch import (  # noqa: E402
    barycenter,
    image_cost,
    sinkhorn_divergence,
    transport_cost,
)

X, Y, A, B = CLOUDS = gradients.clouds()
IMAGES = np.random.default_rng(0).random((2, 2, 5, 6))
CALLS = {
    **{
        str(cost): (lambda *data, cost=cost: transport_cost(*data, cost=cost), CLOUDS)
        for cost in gradients.COSTS
    },
    "a cost made inside": (
        lambda x, y: transport_cost(x, y, cost=bc.Cost("cityblock", 1, (0.7, np.inf))),
        (X, Y),
    ),
    "arrays and lists": (lambda x: transport_cost(x, Y, [0.25] * 4, B, reg=0.1, tol=1e-9), (X,)),
    "a matrix": (lambda m, a, b: transport_cost(None, None, a, b, cost=m), gradients.histograms()),
    "a divergence of a batch": (lambda x, y: sinkhorn_divergence(x, y, reg=0.1), ([X, 2 * X], Y)),
    "images": (lambda p, q: image_cost(p, q, spacing=(1, 0.7)), IMAGES),
    "exact images": (lambda p, q: image_cost(p, q, method="exact"), IMAGES),
    **{
        f"barycenter, {name}": (lambda m, w, k=keywords: barycenter(m, w, **k), (masses, weights))
        for name, (masses, weights, keywords) in gradients.averages().items()
        if name in ("forbidden pairs", "graph", "circle", "image", "a batch of costs")
    },
}


@pytest.fixture(autouse=True)
def fresh_compiler():
    torch.compiler.reset()


def outcome(function, arrays, dtype=torch.float32):
    tensors = [torch.tensor(np.array(array), dtype=dtype, requires_grad=True) for array in arrays]
    value = function(*tensors)
    value.backward(torch.arange(1.0, value.numel() + 1).reshape(value.shape))
    return value, [tensor.grad for tensor in tensors]


@pytest.mark.parametrize("name", CALLS)
def test_a_whole_graph_gives_the_eager_value_and_gradient(name):
    function, arrays = CALLS[name]
    compiled = outcome(torch.compile(function, fullgraph=True, backend="aot_eager"), arrays)
    torch.testing.assert_close(compiled, outcome(function, arrays))
    assert all(gradient.abs().max() > 0 for gradient in compiled[1])


def test_the_default_backend_serves_a_training_step():
    def step(p, q):
        mix = barycenter(p.softmax(-1).transpose(1, 2), cost=bc.Cost(), reg=1)
        return image_cost(mix, q[0].T) + transport_cost(2 * p[0].T, q.mT).sum()

    compiled = torch.compile(step, fullgraph=True)
    torch.testing.assert_close(
        outcome(compiled, IMAGES, torch.float64), outcome(step, IMAGES, torch.float64)
    )


def test_one_graph_serves_every_size():
    graphs, random = [], np.random.default_rng(0)

    def counting(graph, inputs):
        graphs.append(graph)
        return torch._dynamo.lookup_backend("aot_eager")(graph, inputs)

    compiled = torch.compile(transport_cost, fullgraph=True, dynamic=True, backend=counting)
    for n in (5, 6, 9):
        arrays = random.random((n - 2, n, 2)), random.random((n + 2, 2))
        torch.testing.assert_close(outcome(compiled, arrays), outcome(transport_cost, arrays))
    assert len(graphs) == 1


def test_options_may_change_between_compiled_calls():
    def function(x, y, cost, reg):
        return transport_cost(x, y, cost=cost, reg=reg)

    compiled = torch.compile(function, fullgraph=True, backend="aot_eager")
    x, y = torch.tensor(X), torch.tensor(Y)
    tilted = bc.Cost.from_function(lambda x, y: np.abs(x[:, None] - 3 * y).sum(-1))
    costs = bc.Cost(), bc.Cost(power=1), bc.Cost(power=1.5), gradients.COSTS[-1], tilted
    for cost, reg in zip(costs, (0.1, 0.2, 0.3, 0.3, 0.3), strict=True):
        assert compiled(x, y, cost, reg) == function(x, y, cost, reg)


def test_a_period_may_change_and_options_may_come_from_numpy():
    def function(x, y, period, reg=0.0):
        return transport_cost(x, y, cost=bc.Cost(period=period), reg=reg)

    x, y = torch.tensor(X), torch.tensor(Y)
    whole = torch.compile(function, fullgraph=True, backend="aot_eager")
    for period in (0.5, 0.7, 0.9):
        assert whole(x, y, period) == function(x, y, period)
    torch.compiler.reset()
    broken = torch.compile(function, backend="aot_eager")
    for reg in np.array([0.1, 0.2]):
        assert broken(x, y, np.array([0.5, 0.6]), reg) == function(x, y, (0.5, 0.6), reg)


@pytest.mark.parametrize("how", ["export", "trace"])
def test_a_graph_from_an_example_without_gradients_still_has_them(how):
    class Model(torch.nn.Module):
        def forward(self, x, y):
            return transport_cost(x, y, reg=0.1) + x.sum()

    example = torch.rand(4, 2), torch.rand(5, 2)
    if how == "export":
        graph = torch.export.export(Model(), example).module()
    elif hasattr(torch.jit, "trace"):
        graph = torch.jit.trace(Model(), example)
    else:
        pytest.skip("this PyTorch has no tracer any more")
    torch.testing.assert_close(outcome(graph, (X, Y)), outcome(Model(), (X, Y)))


def test_transforms_and_autocast_compile_too():
    x, y = torch.tensor(np.stack([X, 2 * X])), torch.tensor(Y)
    slopes = torch.vmap(torch.func.grad(transport_cost), (0, None))
    compiled = torch.compile(slopes, fullgraph=True, backend="aot_eager")
    torch.testing.assert_close(compiled(x, y), slopes(x, y))
    compiled = torch.compile(transport_cost, fullgraph=True, backend="aot_eager")
    with torch.autocast("cpu", torch.float16):
        assert compiled(torch.zeros(1, 1).half(), torch.full((1, 1), 300).half()) == 90000


def test_bad_values_keep_their_error_when_compiled():
    compiled = torch.compile(transport_cost, fullgraph=True, backend="aot_eager")
    with pytest.raises(bc.InputError, match=r"x\[0, 0\] is nan"):
        compiled(torch.full((2, 1), torch.nan), torch.ones(2, 1))


class Recorded(TorchDispatchMode):
    def __init__(self):
        super().__init__()
        self.calls = []

    def __torch_dispatch__(self, operator, types, arguments=(), keywords=None):
        if operator.namespace == "barycentra":
            self.calls.append((operator, arguments))
        return operator(*arguments, **(keywords or {}))


@pytest.mark.parametrize("name", [name for name in CALLS if not name.startswith("Cost(")])
def test_operators_pass_opcheck(name):
    with Recorded() as recorded:
        outcome(*CALLS[name], torch.float64)
    assert len(recorded.calls) == 1 + name.startswith("barycenter")
    for operator, (*options, tensors) in recorded.calls:
        by_operator = {"barycentra::loss": options[-1], "barycentra::barycenter": [1, 1, 0]}
        varied = by_operator.get(operator.name(), [0] * len(tensors))
        leaves = [
            t.detach().clone().requires_grad_(bool(v)) for t, v in zip(tensors, varied, strict=True)
        ]
        report = torch.library.opcheck(operator, (*options, leaves))
        assert set(report.values()) == {"SUCCESS"}
