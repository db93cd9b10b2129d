"""Small problems whose optimum is unique, for the gradient checks."""

import numpy as np
from scipy import sparse

import barycentra as bc

COSTS = [
    None,
    bc.Cost(power=1),
    bc.Cost("cityblock", 1.5),
    bc.Cost("chebyshev", 2),
    bc.Cost("haversine", 1.5),
    bc.Cost(power=1.5, period=(0.7, np.inf)),
    bc.Cost.from_function(lambda x, y: np.cosh(x[:, None] - 2 * y).sum(-1)),
]


def clouds(cost=None):
    random = np.random.default_rng(0)
    size = 60 if cost and cost.metric == "haversine" else 1
    x, y = size * random.random((4, 2)), size * random.random((5, 2))
    return x, y, random.dirichlet([3] * 4), random.dirichlet([3] * 5)


def histograms():
    random = np.random.default_rng(1)
    return random.random((4, 4)), *random.dirichlet([9] * 4, 2)


def averages():
    """By name: masses, weights, and the keywords of a differentiable barycenter."""
    random = np.random.default_rng(0)
    rows, weights = 0.1 + random.random((3, 6)), np.array([0.5, 1.2, 0.8])
    line = np.square(np.arange(6.0) - np.arange(6.0)[:, None])
    ring = bc.GraphCost(sparse.csr_array(np.roll(np.eye(6), 1, 0) + np.roll(np.eye(6), -1, 0)))
    return {
        "matrix": (rows, weights, {"cost": line, "reg": 1.0}),
        "another support": (rows, weights, {"cost": random.random((4, 6)), "reg": 0.1}),
        "forbidden pairs": (rows, weights, {"cost": np.where(line > 9, np.inf, line), "reg": 2.0}),
        "a kernel per input": (
            rows,
            weights,
            {"cost": line + 900 * np.arange(6)[:, None] * np.eye(6)[0], "reg": 1.0},
        ),
        "small reg": (np.exp(-line[[0, 3, 5]] / 9), weights, {"cost": line, "reg": 0.02}),
        "graph": (rows, weights, {"cost": ring, "reg": 1.0}),
        "circle": (rows, weights, {"cost": bc.Cost(period=6), "reg": 1.0}),
        "image": (
            0.1 + random.random((3, 3, 4)),
            weights,
            {"cost": bc.Cost(), "reg": 2.0, "spacing": (1, 2)},
        ),
        "image at a small reg": (
            0.1 + random.random((2, 3, 3)),
            weights[:2],
            {"cost": bc.Cost(), "reg": 0.3},
        ),
        "volume": (0.1 + random.random((2, 2, 3, 2)), weights[:2], {"cost": bc.Cost(), "reg": 1.0}),
        "a batch of weights": (rows, 0.1 + random.random((2, 2, 3)), {"cost": line, "reg": 1.0}),
        "a batch of costs": (rows, weights, {"cost": np.stack([line, line**0.5]), "reg": 1.0}),
        "a batch of images": (
            0.1 + random.random((2, 2, 3, 2)),
            weights[:2],
            {"cost": bc.Cost(), "reg": 1.0, "axes": 2},
        ),
    }
