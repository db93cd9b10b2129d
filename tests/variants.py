"""A small problem for each form that a result can take, as calls of the front functions.

    python tests/variants.py FILE

writes the results of the installed release, which later ones must still verify.
"""

import pickle
import sys
import warnings
from pathlib import Path
from unittest import mock

import numpy as np
from scipy.spatial.distance import cdist

import barycentra as bc
from barycentra._runtime.native import kernels

_random = np.random.default_rng(0)
CLOUDS = [bc.Measure(_random.random((n, 2)), 1 + _random.random(n)) for n in (7, 8, 6)]
LINES = [bc.Measure(_random.random(n), 1 + _random.random(n)) for n in (7, 8, 6)]
SUPPORT = _random.random((9, 2))
_y, _x = np.indices((12, 14))
IMAGES = [
    bc.Density(np.exp(-((_y - a) ** 2 + (_x - b) ** 2) / 6) + 1e-3, (1, 0.5))
    for a, b in ((3, 3), (8, 10), (4, 11))
]
PAIR, EVEN = CLOUDS[:2], [cloud.of_total_one() for cloud in CLOUDS[:2]]
WEIGHTED, HELD = {"weights": [1, 2, 3]}, {"weights": [1, 2, 3], "support": SUPPORT}
BY_FUNCTION = {"cost": bc.Cost.from_function(cdist)}
RELAXED = {"reg": 0.05, "relaxation": 2.0}

# A function, its inputs, what states the problem, and what only steers the solver.
VARIANTS = {
    "transport": (bc.transport, EVEN, {}, {}),
    "transport on a line": (bc.transport, LINES[:2], {"normalize": True}, {}),
    "searched transport": (bc.transport, EVEN, {"cost": bc.Cost("cityblock", 1)}, {}),
    "transport on a torus": (bc.transport, EVEN, {"cost": bc.Cost(period=0.8)}, {}),
    "searched function": (bc.transport, EVEN, BY_FUNCTION, {}),
    "searched entropic function": (
        bc.transport,
        EVEN,
        BY_FUNCTION | {"reg": 0.05},
        {},
    ),
    "transport with a cutoff": (bc.transport, PAIR, {"cutoff": 0.25}, {}),
    "searched transport with a cutoff": (bc.transport, PAIR, {"cutoff": 0.25}, {}),
    "transport at a penalty": (bc.transport, PAIR, {"penalty": 0.03}, {}),
    "transport of an amount": (bc.transport, PAIR, {"mass": 3}, {}),
    "entropic transport": (bc.transport, EVEN, {"reg": 0.05}, {}),
    "rough entropic transport": (bc.transport, EVEN, {"reg": 0.05}, {"tol": 1e-4}),
    "searched entropic transport": (bc.transport, EVEN, {"reg": 0.05}, {}),
    "entropic transport with a cutoff": (bc.transport, PAIR, {"reg": 0.05, "cutoff": 0.3}, {}),
    "entropic transport at a penalty": (bc.transport, PAIR, {"reg": 0.05, "penalty": 0.03}, {}),
    "entropic transport of an amount": (bc.transport, PAIR, {"reg": 0.05, "mass": 3}, {}),
    "unbalanced transport": (bc.transport, PAIR, RELAXED, {}),
    "searched unbalanced transport": (bc.transport, PAIR, RELAXED, {}),
    "unbalanced transport on a grid": (
        bc.transport,
        IMAGES[:2],
        {"reg": 1.0, "relaxation": 90.0},
        {},
    ),
    "grid transport": (bc.transport, IMAGES[:2], {}, {"method": "grid"}),
    "tightened grid transport": (
        bc.transport,
        [IMAGES[0], bc.Density(IMAGES[0].values + 0.002, (1, 0.5))],
        {},
        {},
    ),
    "barycenter": (bc.barycenter, CLOUDS, HELD, {}),
    "barycenter on a line": (bc.barycenter, LINES, WEIGHTED | {"support": SUPPORT[:, 0]}, {}),
    "free barycenter": (bc.barycenter, CLOUDS, WEIGHTED, {"size": 5}),
    "free barycenter from a start": (bc.barycenter, CLOUDS, HELD, {"method": "free"}),
    "free barycenter without a bound": (
        bc.barycenter,
        CLOUDS,
        {"cost": bc.Cost(power=1)},
        {"size": 5},
    ),
    "free barycenter on a line": (bc.barycenter, LINES, WEIGHTED, {"method": "free"}),
    "exact barycenter": (bc.barycenter, CLOUDS, WEIGHTED, {}),
    "exact barycenter on a line": (bc.barycenter, LINES, WEIGHTED, {}),
    "grid barycenter": (bc.barycenter, IMAGES, WEIGHTED, {"method": "grid"}),
    "tightened grid barycenter": (
        bc.barycenter,
        [bc.Density(IMAGES[0].values + k / 99) for k in range(3)],
        WEIGHTED,
        {},
    ),
    "entropic barycenter": (bc.barycenter, CLOUDS, HELD | {"reg": 0.05}, {}),
    "debiased barycenter": (bc.barycenter, CLOUDS, HELD | {"reg": 0.05}, {"debiased": True}),
    "entropic barycenter on a grid": (bc.barycenter, IMAGES, WEIGHTED | {"reg": 1.0}, {}),
    "debiased barycenter on a grid": (
        bc.barycenter,
        IMAGES,
        {"reg": 1.0},
        {"debiased": True, "tol": 2e-3},
    ),
    "supervised barycenter": (bc.barycenter, CLOUDS, HELD | {"cutoff": 0.25}, {}),
    "supervised barycenter at a penalty": (bc.barycenter, CLOUDS, HELD | {"penalty": 0.02}, {}),
    "entropic supervised barycenter": (
        bc.barycenter,
        CLOUDS,
        HELD | {"cutoff": 0.25, "reg": 0.05},
        {},
    ),
    "entropic barycenter at a penalty": (
        bc.barycenter,
        CLOUDS,
        HELD | {"penalty": 0.02, "reg": 0.05},
        {},
    ),
    "unbalanced barycenter": (bc.barycenter, CLOUDS, HELD | RELAXED, {}),
    "unbalanced barycenter on a grid": (
        bc.barycenter,
        IMAGES,
        {"reg": 1.0, "relaxation": 90.0},
        {},
    ),
    "ball center": (bc.ball_center, CLOUDS, {"support": SUPPORT, "groups": ["a", "b", "b"]}, {}),
    "first-order ball center": (
        bc.ball_center,
        CLOUDS,
        {"support": SUPPORT},
        {"method": "halpern"},
    ),
    "free ball center": (bc.ball_center, CLOUDS, {}, {"size": 5}),
    "grid ball center": (bc.ball_center, IMAGES, {"groups": ["a", "b", "b"]}, {"method": "grid"}),
    "hub": (
        bc.CheapestHub().solve,
        CLOUDS,
        WEIGHTED | {"prices": [c.masses / 99 for c in CLOUDS]},
        {},
    ),
}


def solved(name, **more):
    """The result, and the arguments with which `verify` gets its problem."""
    function, inputs, problem, options = VARIANTS[name]
    data = inputs if function is bc.transport else [inputs]
    stored = 0 if name.startswith("searched") else kernels.most_dense_pairs
    with mock.patch.object(kernels, "most_dense_pairs", stored):
        return function(*data, **problem, **options | more), data, problem


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    results = {name: solved(name) for name in VARIANTS}
    for name in VARIANTS.keys() - {"hub"}:
        if "grid" not in name:
            results[f"{name}, cut short"] = solved(name, max_iter=1)
    Path(sys.argv[1]).write_bytes(pickle.dumps(dict(sorted(results.items())), 4))
