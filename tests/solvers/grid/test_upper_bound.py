"""The plans behind a grid result's upper bound, and what the front functions make of a gap."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import awkward
import barycentra as bc
import pictures
import truth
from barycentra._runtime.sizes import Estimate
from barycentra._tasks import tightening


@given(
    st.sampled_from([(9,), (7, 5), (1, 6), (3, 4, 3), (2, 1, 19)]),
    st.integers(0, 10**6),
    st.sampled_from([0, 3, 200]),
)
@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
def test_the_stops_are_a_plan_that_costs_the_upper_bound(shape, seed, iterations):
    random = np.random.default_rng(seed)
    spacing = random.uniform(0.5, 2, len(shape))
    pair = [
        bc.Density(awkward.masses(random, np.prod(shape)).reshape(shape), spacing) for _ in "ab"
    ]
    result = bc.GridTransport(max_iter=iterations).solve(*pair)
    stops, cost = [stop.values for stop in result.map.stops(*pair)], 0.0
    for axis, (n, h) in enumerate(zip(shape, spacing, strict=True)):
        lines = (np.moveaxis(stop, axis, -1).reshape(-1, n) for stop in stops[axis : axis + 2])
        for a, b in zip(*lines, strict=True):
            assert a.sum() == pytest.approx(b.sum(), abs=1e-14)
            if min(a.sum(), b.sum()) > 1e-15:
                cost += (
                    a.sum()
                    * bc.transport(
                        *(bc.Measure(h * np.arange(n), truth.unit(side)) for side in (a, b))
                    ).value
                )
    assert result.upper_bound == pytest.approx(cost, rel=1e-9, abs=1e-10)
    exact = bc.Transport().solve(*pair).value
    assert result.lower_bound <= exact <= result.upper_bound and bc.verify(result, *pair)


def test_the_gap_shrinks_with_the_cells():
    gaps = [
        bc.GridBarycenter().solve(pictures.known_barycenter(size, 0.5)[0], pictures.WEIGHTS).gap
        for size in (64, 256)
    ]
    assert gaps[1] < 0.005 and gaps[1] < gaps[0] / 3


def test_an_image_is_no_distance_from_itself():
    image = bc.Density(np.random.default_rng(0).random((40, 50)))
    result = bc.transport(image, image)
    assert (result.value, result.gap) == (pytest.approx(0, abs=1e-10), 0) and bc.verify(
        result, image, image
    )


def noise(count):
    return [
        bc.Density(v, (1, 2), 5) for v in np.random.default_rng(0).random((count, 36, 40)).round(1)
    ]


def test_similar_images_get_their_exact_distance(tmp_path):
    images = noise(3)
    rough, result = bc.GridTransport().solve(*images[:2]), bc.transport(*images[:2])
    exact = bc.transport(*images[:2], method="exact", normalize=True).value
    assert rough.value < 0.95 * exact and type(result) is type(rough)
    assert (result.status, result.value) == ("optimal", pytest.approx(exact, rel=1e-9))
    np.testing.assert_array_equal(result.map.points, rough.map.points)
    result.save(tmp_path / "r")
    assert bc.verify(bc.load(tmp_path / "r"), *images[:2], tol=1e-8)
    assert bc.pairwise_costs(images)[0, 1] == pytest.approx(exact, rel=1e-9)
    assert bc.transport(*images[:2], method="grid").value == rough.value


def test_a_wide_gap_is_named_where_the_exact_solver_is_slow(monkeypatch):
    monkeypatch.setattr(tightening, "exact_estimate", lambda *pair: Estimate(5e11, 0))
    with pytest.warns(bc.AccuracyWarning, match=r'too low by up to \d.*method="exact"'):
        assert bc.transport(*noise(2)).status == "converged"
    with pytest.warns(bc.AccuracyWarning, match="3 of the costs") as caught:
        bc.pairwise_costs(noise(3))
    assert len(caught) == 1
