"""Accepted forms of input, and the messages for bad ones."""

import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import barycentra as bc

nan, inf = np.nan, np.inf
POINTS = np.array([[0, 1], [4, 2], [3, 7], [9, 9]], float)
MASSES = np.array([1, 2, 0, 5], float)
COST = (POINTS[:, :1] - POINTS[:, 1]) ** 2
ONE = bc.Measure([0, 1])


def read_only(array):
    copy = array.copy()
    copy.flags.writeable = False
    return copy


class Tensor:
    """Refuses conversion until detached, as a tensor that tracks gradients does."""

    def __init__(self, array):
        self.detach = lambda: array


FORMS = {
    "list": np.ndarray.tolist,
    "integer": lambda a: a.astype(int),
    "uint8": lambda a: a.astype(np.uint8),
    "float32": lambda a: a.astype(np.float32),
    "big-endian": lambda a: a.astype(">f8"),
    "strided": lambda a: np.repeat(a, 2, 0)[::2],
    "fortran": np.asfortranarray,
    "read-only": read_only,
    "pandas": lambda a: (
        pd.DataFrame(a) if a.ndim == 2 else pd.Series(a, index=range(len(a), 0, -1))
    ),
    "tensor": Tensor,
}


def values(form):
    measures = [
        bc.Measure(form(POINTS), form(MASSES)),
        bc.Measure(form(POINTS[::-1] + 1), form(MASSES)),
    ]
    vectors = [form(MASSES), form(MASSES[::-1])]
    return [
        bc.transport(*measures).value,
        bc.barycenter(measures, form(MASSES[:2]), support=form(POINTS)).value,
        bc.Transport().solve(*vectors, cost=form(COST)).value,
        bc.BallCenter().solve(vectors, cost=[form(COST), form(COST.T)]).value,
        bc.FreeSupportBarycenter(2).solve([form(POINTS), form(POINTS + 3)]).value,
    ]


@pytest.mark.parametrize("form", FORMS)
def test_array_forms_give_the_same_bits(form):
    assert values(FORMS[form]) == values(np.array)


def test_inputs_are_neither_changed_nor_kept():
    points, masses = POINTS.copy(), MASSES.copy()
    cost = sparse.csr_array(([2.0, 1, 1, 3], [1, 0, 1, 0], [0, 2, 4]))
    measure = bc.Measure(points, masses)
    bc.Transport().solve([1, 1], [1, 1], cost=cost)
    assert cost.indices.tolist() == [1, 0, 1, 0]
    points[:] = masses[:] = 7
    assert np.array_equal(measure.points, POINTS) and np.array_equal(measure.masses, MASSES)


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: bc.Measure([[0, 1], [2, nan]]), r"points\[1, 1\] is nan"),
        (lambda: bc.Measure([0, 1], [1, inf]), r"masses\[1\] is inf"),
        (lambda: bc.Measure([0, 1], [-0.5, 1]), r"masses\[0\] is -0.5"),
        (lambda: bc.transport(bc.Measure([0]), bc.Measure([0, 1], [0, 0])), "target is all zero"),
        (lambda: bc.Measure([0, 1], [1]), "1 entries for 2 points"),
        (lambda: bc.Measure([]), "points .* empty"),
        (lambda: bc.Measure([[0, 1], [2]]), "points must be an array"),
        (lambda: bc.Measure(["1"]), "points must be an array"),
        (lambda: bc.Measure([1j]), "complex"),
        (lambda: bc.Measure(np.ma.array([1, 2], mask=[0, 1])), r"points\[1\] .* masked"),
        (lambda: bc.Density([[1, -1]]), r"values\[0, 1\] is -1"),
        (lambda: bc.Density(np.ones((1,) * 4)), "1, 2 or 3 axes"),
        (lambda: bc.Density([[1]], spacing=(1, 0)), r"spacing\[1\] is 0"),
        (lambda: bc.Density([[1]], origin=(1, 2, 3)), "origin must be a number or 2"),
        (lambda: bc.Cost("cosine"), "metric is 'cosine'"),
        (lambda: bc.Cost(power=0), "power is 0"),
        (lambda: bc.Cost(power=4).matrix([1e90], [0]), "rescale"),
        (lambda: bc.Cost("haversine").matrix([[120, 10]], [[0, 0]]), r"x\[0, 0\] is 120"),
        (lambda: bc.barycenter([]), "inputs is empty"),
        (lambda: bc.barycenter(ONE), "list of distributions"),
        (lambda: bc.barycenter([ONE, [0, 1]]), r"inputs\[1\] is a list; wrap .* Measure"),
        (lambda: bc.barycenter([ONE, ONE], [1]), "weights has 1 entries for 2"),
        (lambda: bc.barycenter([ONE, ONE], [1, nan]), r"weights\[1\] is nan"),
        (lambda: bc.barycenter([ONE, bc.Measure(POINTS)]), r"inputs\[1\] is in 2 dimensions"),
        (lambda: bc.barycenter([ONE], support=POINTS), "support must be points in 1 dim"),
        (lambda: bc.barycenter([ONE], cost="sqeuclidean"), "pass a Cost"),
        (lambda: bc.barycenter([ONE], cost=COST), r"inputs\[0\] has shape \(4, 4\)"),
        (lambda: bc.barycenter([ONE], cost=[np.eye(2)] * 2), "2 matrices for 1 inputs"),
        (lambda: bc.barycenter([ONE], cost=np.eye(2), support=[1]), "1 points and cost 2 rows"),
        (lambda: bc.barycenter([ONE], warm_start=3), "warm_start must be"),
        (lambda: bc.ball_center([ONE, ONE], groups=["a"]), "1 labels for 2"),
        (lambda: bc.ball_center([ONE, ONE], groups=[1, nan]), r"groups\[1\] is nan"),
        (
            lambda: bc.BallCenter().solve([[1, 1], [0, 0]], cost=np.eye(2)),
            r"inputs\[1\] is all zero",
        ),
        (lambda: bc.BallCenter().solve([POINTS]), "could be points, masses or an image"),
        (lambda: bc.transport(ONE, ONE, cost=[[0, nan], [0, 0]]), r"cost\[0, 1\] is nan"),
        (lambda: bc.transport(ONE, ONE, cost=[[0, 0], [-inf, 0]]), r"cost\[1, 0\] is -inf"),
        (
            lambda: bc.transport(ONE, ONE, cost=sparse.csr_array([[1, 0], [0, nan]])),
            r"cost\[1, 1\]",
        ),
        (lambda: bc.transport([1], [1]), "source is a list"),
        (lambda: bc.FreeSupportBarycenter(0), "size is 0"),
        (lambda: bc.FreeSupportBarycenter().solve([ONE], cost=np.eye(2)), "must be a Cost"),
    ],
)
def test_bad_input_is_named(attempt, message):
    with pytest.raises(bc.InputError, match=message):
        attempt()


@pytest.mark.parametrize(
    ("cost", "expected"),
    [
        (bc.Cost(), 25),
        (bc.Cost(power=1), 5),
        (bc.Cost("cityblock", 2), 49),
        (bc.Cost("chebyshev", 3), 64),
    ],
)
def test_metrics(cost, expected):
    assert cost.matrix([[1e8, 1]], [[1e8 + 3, 5]]).tolist() == [[expected]]


def test_haversine_is_the_angle_in_radians():
    angles = bc.Cost("haversine", 1).matrix([[0, 179]], [[90, 0], [0, -179], [0, -1]])
    np.testing.assert_allclose(np.degrees(angles), [[90, 2, 180]])
