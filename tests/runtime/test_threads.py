"""Work that threads share comes out as from one, and a rehearsal sees how it is shared."""

import numpy as np
import pytest

import barycentra as bc
import paths
from barycentra._costs.pairs import PointPairs, spatial_order
from barycentra._costs.public import SQUARED_EUCLIDEAN
from barycentra._runtime.native import kernels
from barycentra._solvers.grid import Lattice


@pytest.mark.parametrize("count", [1, 3, 64, 65, 5000, 8193])
def test_the_spatial_order_is_that_of_a_tree_for_any_threads(count):
    points = np.random.default_rng(0).normal(size=(count, 3)).round(1)
    with paths.taken():
        order, *others = (spatial_order(SQUARED_EUCLIDEAN, points, n) for n in paths.THREADS)
    assert sorted(order) == list(range(count)) and (np.array(others) == order).all()
    for half in 2 ** np.arange(1, (count - 1).bit_length()):
        left, right = points[order[:half]], points[order[half : 2 * half]]
        assert (left.max(0) <= right.min(0)).any()


@pytest.mark.parametrize("threads", paths.THREADS)
@pytest.mark.parametrize("count", [4096, 4097, 40_000])
def test_a_tree_that_threads_build_finds_the_cheapest_partners(count, threads):
    random = np.random.default_rng(0)
    x, y, v = random.random((50, 2)), random.random((count, 2)), 0.01 * random.random(count)
    least = PointPairs(SQUARED_EUCLIDEAN, x, y, threads).nearest(v)[0]
    np.testing.assert_allclose(least, (bc.Cost().matrix(x, y) - v).min(1), atol=1e-14)


@pytest.mark.parametrize("shape", [(300, 257), (41, 43, 47)])
def test_steps_on_a_grid_do_not_depend_on_the_threads(shape):
    random, spacing, found = np.random.default_rng(0), (1.0,) * len(shape), []
    sources, conductances = random.normal(size=(3, *shape)), random.random((len(shape), *shape))
    for threads in paths.THREADS:
        even, weighted = sources.copy(), np.empty_like(sources)
        Lattice(shape, spacing, threads).solve_poisson(even, exact=False)
        operator = kernels.SingleDiffusion(shape, spacing, threads)
        operator.set(conductances)
        operator.solve(sources[:1], weighted[:1])
        operator.solve(sources[1:], weighted[1:])
        found.append([even, weighted])
    assert np.isfinite(found).all() and (np.array(found) == found[0]).all()


def test_a_rehearsal_times_the_regions_of_its_own_work_alone():
    potentials = np.random.default_rng(0).random((1, 200, 200))
    shared, alone = (Lattice((200, 200), (1.0, 1.0), threads) for threads in (16, 1))
    rehearsal = kernels.Rehearsal()
    expected = rehearsal.hold(lambda: alone.transform(potentials))
    with pytest.raises(ZeroDivisionError):
        rehearsal.hold(lambda: 1 / 0)
    shared.transform(potentials)
    assert rehearsal.shared == 0
    assert (rehearsal.hold(lambda: shared.transform(potentials)) == expected).all()
    assert 0 < rehearsal.longest < rehearsal.shared
