"""Small problems whose optimum is unique, for the gradient checks."""

import numpy as np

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
