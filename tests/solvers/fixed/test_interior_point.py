"""The kernel's linear algebra and memory, below the public classes."""

import numpy as np
import pytest

import truth
from barycentra._runtime.native import kernels


def kernel_for(rows, widths, groups, on_atoms, neighbours=4, threads=2):
    random = np.random.default_rng(0)
    support = random.random((rows, 2))
    costs = [truth.squared(support, random.random((n, 2))) for n in widths]
    masses = [truth.unit(random.random(n) + 0.1) for n in widths]
    weights = 1 / np.bincount(groups)[groups]
    kernel = kernels.InteriorPoint(
        costs, masses, weights, np.array(groups), np.empty(0), threads, neighbours, 1e-3, on_atoms
    )
    return kernel, [w * cost for w, cost in zip(weights, costs, strict=True)], masses


def dense_direction(probe, costs, masses, groups):
    """The predictor (dx, dz, dw) from the normal equations A D A', bordered by the free w and r."""
    blocks, size, count = probe["blocks"], len(probe["w"]), len(probe["z"])
    first_node = np.cumsum([0] + [len(block["y"]) for block in blocks])
    rows = first_node[-1] + count
    parts, free, target = [], np.zeros((rows, size + 1)), np.zeros(rows)
    for block, first, cost, atoms, group in zip(
        blocks, first_node, costs, masses, groups, strict=False
    ):
        part, arcs = np.zeros((rows, len(block["x"]))), np.arange(len(block["x"]))
        part[first + block["row"], arcs] = part[first + block["col"], arcs] = 1
        part[first_node[-1] + group] = cost[block["row"], block["col"] - size]
        parts.append(part)
        free[first : first + size, :size] = -np.eye(size)
        target[first + size : first + size + len(atoms)] = atoms
    free[-count:, size] = -1
    matrix = np.hstack([*parts, np.eye(rows)[:, -count:]])
    x = np.concatenate([block["x"] for block in blocks] + [probe["z"]])
    s = np.concatenate([block["s"] for block in blocks] + [probe["lambda"]])
    y = np.concatenate([block["y"] for block in blocks] + [-probe["lambda"]])
    if count == 1:  # a barycenter: lambda is fixed, so its slack is arbitrary
        x[-1] = 1
    scaling, reduced = x / s, -matrix.T @ y
    residual = target - matrix @ x - free @ np.r_[probe["w"], probe["r"]]
    system = np.block([[matrix * scaling @ matrix.T, free], [free.T, np.zeros((size + 1,) * 2)]])
    rhs = np.r_[residual + matrix @ (scaling * reduced), np.eye(size + 1)[size] - free.T @ y]
    solution = np.linalg.lstsq(system, rhs, rcond=1e-13)[0]
    dx = scaling * (matrix.T @ solution[:rows] - reduced)
    return dx[:-count], solution[rows:-1], -solution[rows - count : rows]


@pytest.mark.parametrize("groups", [[0, 0, 0], [0, 1, 2], [0, 1, 0]])
@pytest.mark.parametrize(
    ("rows", "widths", "on_atoms", "neighbours"),
    [
        (11, [11, 25, 3], False, 0),
        (60, [60, 70, 9], False, 2),
        (140, [140, 5, 5], False, 2),
        (50, [4, 7, 3], True, 2),
        (261, [160, 53, 5], False, 2),  # sparse on the support, sparse on the atoms, dense
    ],
)
def test_structured_solve_matches_a_dense_one(rows, widths, on_atoms, neighbours, groups):
    kernel, costs, masses = kernel_for(rows, widths, groups, on_atoms, neighbours)
    assert kernel.step()
    probe = kernel.newton_probe(1e-10)
    dx, dw, dlambda = dense_direction(probe, costs, masses, groups)
    ours = np.concatenate([block["dx"] for block in probe["blocks"]])
    np.testing.assert_allclose(ours, dx, atol=1e-4 * np.abs(dx).max())
    np.testing.assert_allclose(probe["dw"], dw, atol=1e-4 * np.abs(dw).max())
    np.testing.assert_allclose(probe["dlambda"], dlambda, atol=1e-4)


@pytest.mark.parametrize("on_atoms", [False, True])
def test_iterations_allocate_no_buffers(on_atoms):
    start = kernels.allocations()
    kernel, _, _ = kernel_for(300, [300, 20, 90], [0, 1, 2], on_atoms)
    after_setup = kernels.allocations()
    assert all(kernel.step() for _ in range(12))
    assert start < after_setup == kernels.allocations()


def test_more_threads_than_cores_give_the_same_bound():
    bounds = []
    for threads in (1, 2, 16):
        kernel, _, _ = kernel_for(40, [40] * 20, list(range(20)), False, threads=threads)
        while kernel.progress()["mu"] > 1e-14:
            assert kernel.step()
        bounds.append(kernel.progress()["lower_bound"])
    np.testing.assert_allclose(bounds, bounds[0], rtol=1e-7)


def test_the_address_of_the_masses_changes_no_bit():
    _, costs, masses = kernel_for(100, [100] * 30, [0] * 30, False)
    seen = set()
    for offset in range(8):
        moved = [np.r_[np.zeros(offset), atoms][offset:] for atoms in masses]
        kernel = kernels.InteriorPoint(
            costs, moved, np.ones(30), np.arange(30), np.empty(0), 2, 4, 1e-3, False
        )
        kernel.step()
        seen.add(kernel.progress()["mu"])
    assert len(seen) == 1
