"""The differentiable barycenter, against finite differences and unrolled iterations."""

import functools

import numpy as np
import ot
import pytest
from sklearn.datasets import load_digits

import barycentra as bc
import gradients
import paths

torch = pytest.importorskip("torch")
jax = pytest.importorskip("jax")
from jax.test_util import check_grads  # noqa: E402

import barycentra.jax  # noqa: E402
import barycentra.torch  # noqa: E402

CASES = gradients.averages()
_CELLS = np.indices((8, 8)).reshape(2, -1).T
PIXELS = ot.dist(_CELLS, _CELLS).astype(float)


@pytest.fixture(autouse=True)
def double_precision():
    jax.config.update("jax_enable_x64", True)


def tensors(*arrays, dtype=torch.float64):
    return [torch.tensor(array, dtype=dtype, requires_grad=True) for array in arrays]


@pytest.mark.parametrize("name", CASES)
def test_pytorch_passes_its_gradient_check(name):
    *arrays, options = CASES[name]
    function = functools.partial(bc.torch.barycenter, **options)
    assert torch.autograd.gradcheck(function, tensors(*arrays), check_forward_ad=True)


@pytest.mark.parametrize("compiled", [lambda function: function, jax.jit], ids=["eager", "jit"])
@pytest.mark.parametrize("name", CASES)
def test_jax_passes_its_gradient_check(name, compiled):
    *arrays, options = CASES[name]
    function = compiled(functools.partial(bc.jax.barycenter, **options))
    check_grads(
        function, list(map(jax.numpy.asarray, arrays)), order=1, eps=1e-5, atol=1e-5, rtol=1e-4
    )


def unrolled(masses, weights, kernel):
    """Iterative Bregman projections."""
    masses, rows = masses / masses.sum(1, keepdim=True), torch.ones_like(masses)
    for _ in range(300):
        sums = (masses / (rows @ kernel)) @ kernel.T
        center = (weights / weights.sum() @ sums.log()).exp()
        rows = center / sums
    return center


@pytest.mark.parametrize("threads", paths.THREADS)
@pytest.mark.parametrize("on_grid", [False, True])
def test_digits_with_empty_cells_and_a_zero_weight_agree_with_unrolling(on_grid, threads):
    """Where a mass is 0, the derivative is the limit from above."""
    images, weights = load_digits().images[:4], np.array([1.0, 0, 2, 3])
    target, found = torch.tensor(images[0].ravel()), []
    for is_ours in (True, False):
        a, w = tensors(images + (not is_ours) * 1e-13, weights)
        if is_ours:
            given = (
                {"masses": a, "cost": bc.Cost()}
                if on_grid
                else {"masses": a.reshape(4, -1), "cost": PIXELS}
            )
            with paths.taken():
                center = bc.torch.barycenter(weights=w, reg=3, threads=threads, **given).ravel()
        else:
            center = unrolled(a.reshape(4, -1), w, torch.tensor(np.exp(-PIXELS / 3)))
        (target @ center.log()).backward()
        found.append((center.detach(), a.grad, w.grad))
    for ours, theirs in zip(*found, strict=True):
        np.testing.assert_allclose(ours, theirs, rtol=1e-5, atol=1e-7 * theirs.abs().max())


def test_a_batch_in_several_parts_is_its_problems_one_by_one(monkeypatch):
    monkeypatch.setattr("barycentra._losses.averages._AT_ONCE", 40)
    masses, _, options = CASES["matrix"]
    a, w = tensors(masses, np.random.default_rng(0).random((5, 3)))
    whole = torch.autograd.grad(bc.torch.barycenter(a, w, **options)[:, 1].sum(), (a, w))
    parts = torch.autograd.grad(sum(bc.torch.barycenter(a, own, **options)[1] for own in w), (a, w))
    torch.testing.assert_close(whole, parts)
    assert bc.torch.barycenter(a, w[:0], **options).shape == (0, 6)


@pytest.mark.parametrize("name", ["matrix", "image"])
def test_transforms_of_both_frameworks_give_one_jacobian(name):
    masses, weights, options = CASES[name]
    stack = np.stack([weights, weights[::-1]])
    ours = functools.partial(bc.torch.barycenter, masses, **options)
    expected = torch.stack(
        [torch.autograd.functional.jacobian(ours, own) for own in torch.tensor(stack)]
    )
    for jacobian in (torch.func.jacrev, torch.func.jacfwd):
        torch.testing.assert_close(torch.vmap(jacobian(ours))(torch.tensor(stack)), expected)
    for jacobian in (jax.jacrev, jax.jacfwd):
        function = jacobian(functools.partial(bc.jax.barycenter, masses, **options))
        np.testing.assert_allclose(jax.jit(jax.vmap(function))(stack), expected, atol=1e-8)


def test_what_is_kept_for_the_backward_pass_does_not_grow_with_the_iterations():
    kept, images = [], load_digits().images[:3]
    for tol in (1e-2, 1e-12):
        with torch.autograd.graph.saved_tensors_hooks(
            lambda t: kept.append(t.numel()) or t, lambda t: t
        ):
            bc.torch.barycenter(*tensors(images), cost=bc.Cost(), reg=1, tol=tol)
    assert sum(kept) == 2 * (2 * images.size + 3)


def test_a_list_of_tensors_is_refused():
    rows = tensors(*np.eye(2))
    with pytest.raises(bc.InputError, match="masses must be an array"):
        bc.torch.barycenter(rows, cost=bc.Cost(), reg=1)


def test_single_precision_stays_single():
    masses, weights, options = CASES["image"]
    slopes = []
    for dtype in (torch.float32, torch.float64):
        center = bc.torch.barycenter(*(given := tensors(masses, weights, dtype=dtype)), **options)
        center[0, 0].backward()
        assert center.dtype == given[0].grad.dtype == dtype
        slopes.append(given[0].grad)
    slopes.append(
        jax.grad(lambda a: bc.jax.barycenter(a, weights, **options)[0, 0])(masses.astype("f"))
    )
    assert slopes[2].dtype == np.float32
    for own in slopes[::2]:
        np.testing.assert_allclose(own, slopes[1], atol=1e-6)


def test_derivatives_that_do_not_exist_here_are_refused():
    masses, weights, options = CASES["matrix"]
    w, cost = tensors(weights, options["cost"])
    with pytest.raises(bc.InputError, match="no gradient in its cost"):
        bc.torch.barycenter(masses, w, cost=cost, reg=1)
    with pytest.raises(bc.InputError, match="no gradient in its cost"):
        jax.grad(lambda c: bc.jax.barycenter(masses, cost=c, reg=1)[0])(options["cost"])
    (slope,) = torch.autograd.grad(
        bc.torch.barycenter(masses, w, **options)[0], w, create_graph=True
    )
    with pytest.raises(NotImplementedError, match="first derivatives"):
        slope[0].backward()
    with pytest.raises(NotImplementedError, match="first derivatives"):
        jax.hessian(lambda own: bc.jax.barycenter(masses, own, **options)[0])(weights)


@pytest.mark.parametrize("framework", [barycentra.torch, barycentra.jax])
@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"masses": [[1, -1], [1, 1]]}, r"masses\[0, 1\] is -1"),
        ({"masses": [[1, 1], [0, 0]]}, r"inputs\[1\] is all zero"),
        ({"masses": [1, 1]}, "masses has shape"),
        ({"weights": [1, np.nan]}, r"weights\[1\] is nan"),
        ({"weights": [[1, 1], [0, 0]]}, r"at \[1\] of the batch: weights is all zero"),
        ({"weights": [1, 1, 1]}, "weights has 3 entries"),
        ({"cost": np.ones((3, 3))}, "cost is for 3 atoms"),
        ({"reg": 0}, "reg is 0"),
        ({"spacing": 2}, "for a grid"),
    ],
)
def test_bad_input_is_named(framework, changes, words):
    with pytest.raises(bc.InputError, match=words):
        framework.barycenter(**{"masses": np.eye(2), "cost": 1 - np.eye(2), "reg": 1} | changes)
