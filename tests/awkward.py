"""Seeded problems with ties, zeros, repeats, extreme scales and forbidden pairs."""

import numpy as np

from truth import squared


def masses(random, size):
    kind = random.integers(5)
    values = [
        np.ones(size),
        random.random(size),
        random.integers(0, 4, size).astype(float),
        10 ** (-12 * random.random(size)),
        random.random(size) * (random.random(size) < 0.4),
    ][kind]
    if not values.any():
        values[random.integers(size)] = 1
    return values / values.sum()


def cloud(random, size, dimension, lattice):
    if lattice:
        return random.integers(0, 4, (size, dimension)).astype(float)
    return random.random((size, dimension)) * random.choice([0.2, 1]) + random.choice([0, 0, 1.5])


def cost_matrices(random, rows, widths):
    kind, dimension = random.integers(6), random.integers(1, 4)
    support = cloud(random, rows, dimension, kind == 0)
    if kind < 4:
        costs = [squared(support, cloud(random, n, dimension, kind == 0)) for n in widths]
        costs = [np.sqrt(cost) for cost in costs] if kind == 1 else costs
    elif kind == 4:
        costs = [random.integers(0, 3, (rows, n)).astype(float) for n in widths]
    else:
        costs = [random.normal(size=(rows, n)) for n in widths]
    if random.random() < 0.3:
        share = random.choice([0.05, 0.3, 0.6])
        for cost in costs:
            cost[random.random(cost.shape) < share] = np.inf
    return costs


def fixed_support_problem(seed, largest=12):
    random = np.random.default_rng(seed)
    rows, count = random.integers(1, 2 * largest), random.integers(1, 7)
    widths = random.integers(1, largest, count)
    costs, atoms = cost_matrices(random, rows, widths), [masses(random, n) for n in widths]
    if count > 1 and random.random() < 0.2:
        costs[1], atoms[1] = costs[0], atoms[0]
    return random, costs, atoms


def point_sets(seed, largest=6):
    """Clouds, their masses and their weights."""
    random = np.random.default_rng(seed)
    count, dimension, lattice = (
        random.integers(1, 6),
        random.choice([1, 2, 2, 3, 5, 9]),
        random.random() < 0.4,
    )
    clouds = [cloud(random, n, dimension, lattice) for n in random.integers(1, largest, count)]
    if count > 1 and random.random() < 0.2:
        clouds[1] = clouds[0]
    weights = masses(random, count) if random.random() < 0.5 else np.ones(count)
    return clouds, [masses(random, len(points)) for points in clouds], weights
