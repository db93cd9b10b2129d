import numpy as np
import pytest

import barycentra as bc


def clouds(count, atoms, dimension):
    return [
        bc.Measure(cloud) for cloud in np.random.default_rng(0).random((count, atoms, dimension))
    ]


@pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
@pytest.mark.parametrize(
    ("inputs", "options", "method"),
    [
        (clouds(3, 9, 2), {}, "column-generation (auto)"),
        (clouds(3, 9, 2), {"strategy": "best"}, "column-generation (best)"),
        (clouds(2, 90, 30), {"cutoff": None}, "network-simplex"),
        (clouds(9, 12, 30), {}, "alternating (local)"),
        (clouds(3, 9, 2), {"cost": bc.Cost(power=1)}, "alternating (local)"),
        (clouds(3, 9, 2), {"size": 4}, "alternating (local)"),
        (clouds(1, 9, 2) * 2, {"reg": 0}, "interior-point"),
        ([bc.Density(np.eye(3))] * 2, {}, "sobolev-ascent"),
        ([bc.Density(np.eye(3))] * 2, {"cost": bc.Cost(power=1)}, "interior-point"),
        ([bc.Density(np.eye(3))] * 2, {"reg": 1}, "sweeps (separable)"),
        (clouds(2, 9, 2), {"cutoff": 0.5}, "linear-program"),
    ],
)
def test_barycenter_says_what_it_chose(inputs, options, method):
    assert bc.barycenter(inputs, max_iter=2, **options).method == method


@pytest.mark.parametrize(("side", "error"), [(70, bc.InputError), (1000, MemoryError)])
def test_large_images_are_refused_a_ball_center(side, error):
    with pytest.raises(error, match="shrink the images"):
        bc.ball_center([bc.Density(np.ones((side, side)))] * 2)
