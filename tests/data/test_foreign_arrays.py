"""Sparse rows of counts, and types of number that NumPy lacks."""

import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import barycentra as bc

COUNTS = np.array([[3, 0, 1, 0], [0, 0, 2, 2], [0, 4, 0, 0]])
COST = np.square(np.arange(4.0) - np.arange(4.0)[:, None])


def answers(rows, first, second, cost=COST, weights=(1, 2, 1)):
    return [
        bc.barycenter(rows, weights, cost=cost).value,
        bc.ball_center(rows, cost=cost).value,
        bc.EntropicBarycenter(1).solve(rows, cost=cost).value,
        *bc.Transport().solve(second, first, cost=cost).potentials[0],
        bc.transport(first, second, cost=cost).value,
        bc.transport(bc.Measure(range(4), first), bc.Density(second), normalize=True).value,
        bool(bc.verify(bc.barycenter(rows, cost=cost), rows, cost=cost)),
    ]


@pytest.fixture(scope="module")
def expected():
    return answers(COUNTS, *COUNTS[:2])


@pytest.mark.parametrize(
    "kind",
    [sparse.csr_matrix, sparse.csr_array, sparse.csc_array, sparse.coo_array, sparse.dok_array],
)
def test_sparse_rows_are_inputs(kind, expected):
    rows = [kind(row[None]) for row in COUNTS]
    assert answers(kind(COUNTS), *rows[:2]) == answers(rows, *rows[:2]) == expected


def test_sparse_points_keep_their_shape():
    assert bc.Measure(sparse.csr_array(COUNTS[:1])).points.tolist() == COUNTS[:1].tolist()


def test_other_sparse_arrays_say_what_to_do():
    with pytest.raises(bc.InputError, match="sparse; pass its toarray"):
        bc.Density(sparse.csr_array(COUNTS))
    with pytest.raises(MemoryError, match="with its zeros"):
        bc.barycenter(sparse.coo_array((10**6, 10**7)))


@pytest.mark.parametrize("name", ["bfloat16", "float8_e4m3fn"])
@pytest.mark.parametrize("library", ["torch", "jax.numpy"])
def test_narrow_floats_are_read(library, name, expected):
    module = pytest.importorskip(library)

    def narrow(values):
        array = module.asarray(np.array(values, np.float32), dtype=getattr(module, name))
        return array.requires_grad_() if library == "torch" else array

    rows, listed = narrow(COUNTS), list(map(narrow, COUNTS))
    assert answers(rows, *listed[:2], narrow(COST), narrow([1, 2, 1])) == pytest.approx(expected)
    untracked = [row.detach() if library == "torch" else row for row in listed]
    assert (
        bc.Density(untracked).values.tolist() == bc.Measure(rows).points.tolist() == COUNTS.tolist()
    )


def test_a_sparse_tensor_of_rows(expected):
    torch = pytest.importorskip("torch")
    assert answers(torch.tensor(COUNTS).to_sparse(), *COUNTS[:2]) == expected
    from barycentra.torch import barycenter

    found = (barycenter(rows, cost=COST, reg=1) for rows in (sparse.csr_array(COUNTS), COUNTS))
    assert torch.equal(*found)


def test_the_three_functions_match_labelled_rows_as_the_solvers_do():
    table, cost = (
        pd.DataFrame(COUNTS, columns=list("abcd")),
        pd.DataFrame(COST, *[list("abcd")] * 2),
    )
    rows = [table.iloc[0], table.iloc[1][::-1], table.iloc[2]]
    assert bc.barycenter(rows, cost=cost).value == pytest.approx(
        bc.barycenter(COUNTS, cost=COST).value
    )
    assert bc.transport(*rows[:2], cost=cost).value == bc.transport(*COUNTS[:2], cost=COST).value
    with pytest.raises(bc.InputError, match="order"):
        bc.transport(*rows[:2], cost=COST)
    with pytest.raises(bc.InputError, match="mass vectors with a cost matrix"):
        bc.barycenter(sparse.csr_array(COUNTS))
