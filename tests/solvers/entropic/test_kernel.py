"""Every form of kernel behind the one interface, against sums over a matrix."""

import numpy as np
import pytest
from scipy import sparse
from scipy.special import logsumexp

import barycentra as bc
import paths
import truth
from barycentra._costs.pairs import PointPairs
from barycentra._math.arrays import bounded_exp
from barycentra._solvers.entropic.kernel import Kernel, Marginal, RowStep
from barycentra._solvers.entropic.point_kernel import PointKernel
from barycentra._solvers.entropic.separable import SeparableKernel

GRID = bc.Density(np.ones((9, 11)), (0.1, 0.2))
CELLS = GRID.to_measure().points
COSTS = truth.squared(CELLS, CELLS)


def between_cells(cost):
    return PointKernel([PointPairs(cost._ground(), CELLS, CELLS)], 2)


FORMS = {
    "stored": lambda: PointKernel([COSTS], 2),
    "sparse": lambda: PointKernel([sparse.csr_array(COSTS + 1e-300)], 2),
    "streamed": lambda: between_cells(bc.Cost()),
    "scanned": lambda: between_cells(bc.Cost.from_function(truth.squared)),
    "separable": lambda: SeparableKernel(GRID, [np.arange(len(CELLS))], 2),
}


@pytest.fixture(params=[0, paths.ALL_SWITCHES], ids=["kept", "computed"])
def switches(request):
    with paths.taken(request.param):
        yield


@pytest.mark.parametrize("reg", [0.002, 0.5])
@pytest.mark.parametrize("form", FORMS)
def test_products_are_those_of_the_matrix(form, reg, switches):
    kernel, random = FORMS[form](), np.random.default_rng(0)
    for travel in (1, 3, 100):
        g = travel * reg * np.sin(CELLS @ random.normal(size=2))
        logs = (g - COSTS) / reg
        np.testing.assert_allclose(kernel.apply(g, reg)[0], logsumexp(logs, 1), atol=1e-9)
        f = -reg * logsumexp(logs, 1)
        sums = np.exp(f[:, None] / reg + logs).sum(0)
        np.testing.assert_allclose(np.exp(kernel.apply_transposed(f[None])), sums, 1e-9, 1e-11)


@pytest.mark.parametrize(
    "rows",
    [{}, {"relaxation": 0.3}, {"caps": np.full(len(CELLS), -0.33)}],
    ids=["firm", "relaxed", "capped"],
)
@pytest.mark.parametrize("form", FORMS)
def test_a_fused_sweep_is_the_plain_one(form, rows, switches):
    random = np.random.default_rng(1)
    side = Marginal(random.dirichlet(np.ones(len(CELLS))), **rows)
    step, g = RowStep(side, 0.05, side.logs, None), 0.05 * random.normal(size=len(CELLS))
    found, plain = FORMS[form]().sweep(g, step, 0 * g), Kernel.sweep(FORMS["stored"](), g, step, 0)
    np.testing.assert_allclose(found.f, plain.f, atol=1e-11)
    np.testing.assert_allclose(found.log_received, plain.log_received, atol=1e-9)


def test_the_bounded_exponential_is_numpys_within_its_range():
    logs = np.random.default_rng(2).uniform(-690, 199, (3, 1501))
    np.testing.assert_allclose(bounded_exp(logs.T), np.exp(logs.T), 1e-15)
    edges = bounded_exp(np.array([np.nan, -np.inf, -800, 0, np.inf]))
    np.testing.assert_allclose(edges, [np.nan, 0, 0, 1, np.exp(200)], 1e-15)
