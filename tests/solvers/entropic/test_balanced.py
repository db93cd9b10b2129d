"""Sinkhorn's problem, and what is said when `reg` meets unequal totals."""

import numpy as np
import ot
import pytest

import barycentra as bc


@pytest.mark.parametrize("count", [30, 1100])
def test_it_matches_pot(count):
    random = np.random.default_rng(0)
    (x, y), (a, b) = random.random((2, count, 2)), 7 * random.dirichlet(np.ones(count), 2)
    pair = bc.Measure(x, a), bc.Measure(y, b * (1 + 5e-7))
    result = bc.EntropicTransport(0.05).solve(*pair)
    np.testing.assert_allclose(result.plan, ot.sinkhorn(a, b, ot.dist(x, y), 0.05), atol=1e-7)
    assert bc.verify(result, *pair, reg=0.05)
    assert bc.transport(*pair, reg=0.05, method="sinkhorn").value == result.value
    assert bc.EntropicTransport(0.05).solve(*pair, warm_start=result).iterations == 0


def test_it_refuses_what_transport_refuses():
    with pytest.raises(bc.InputError, match=r"total 2 and the target's 10.*SupervisedTransport"):
        bc.EntropicTransport(0.1).solve([2], [10], cost=[[1]])
    with pytest.raises(bc.InfeasibleError, match="leave 1 of"):
        bc.EntropicTransport(0.1).solve([2, 1], [1, 2], cost=[[0, np.inf], [1, 0]])
    with pytest.raises(bc.InputError, match="reg is 0"):
        bc.EntropicTransport(0)


@pytest.mark.filterwarnings("error")
def test_reg_alone_warns_of_unequal_totals():
    pair = bc.Measure([0, 1], [1, 1]), bc.Measure([2, 3], [5, 5])
    for method in ("auto", "entropic"):
        with pytest.warns(bc.InputWarning, match="totals are 2 and 10.*normalize"):
            assert bc.transport(*pair, reg=0.1, method=method).transported == pytest.approx(2)
    for meant in ({"normalize": True}, {"method": "supervised"}, {"cutoff": 9}, {"mass": 1}):
        assert bc.transport(*pair, reg=0.1, **meant).converged
    with pytest.raises(bc.InputError, match="totals are 2 and 10; normalize=True"):
        bc.transport(*pair, reg=0.1, method="sinkhorn")


@pytest.mark.parametrize("options", [{}, {"relaxation": 50}])
def test_a_warm_start_from_a_frame_with_an_empty_cell(options):
    frames = np.random.default_rng(0).random((2, 12, 12))
    earlier = bc.barycenter(
        [bc.Density(frame * (frame > 0.1)) for frame in frames], reg=2, **options
    )
    cold, warm = (
        bc.barycenter(list(map(bc.Density, frames)), reg=2, warm_start=start, **options)
        for start in (None, earlier)
    )
    assert warm.value == pytest.approx(cold.value, rel=1e-4)


def test_a_reg_that_is_lost_in_rounding_is_refused():
    with pytest.raises(bc.InputError, match="lost in the rounding"):
        bc.EntropicTransport(1e-310).solve([1, 1], [1, 1], cost=[[0, 1], [1, 0]])
