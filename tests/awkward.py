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


CLOUDS = ("normal", "lattice", "repeats", "outliers", "far from the origin")


def large_cloud(random, kind, count, dimension, cost):
    points = random.normal(random.normal(size=dimension), random.uniform(1, 4), (count, dimension))
    if kind == "lattice":
        points = np.round(3 * points)
    if kind == "repeats":
        points = points[random.integers(9, size=count)]
    if kind == "outliers":
        points[random.integers(count, size=3)] = random.choice([-999, 99999], (3, 1))
    if kind == "far from the origin":
        points = 1e-3 * points + (1e6 if cost.metric != "haversine" else 60)
    if cost.metric == "haversine":
        points[:, 0] = (points[:, 0] + 90) % 180 - 90
    return points


WILD = (
    "fill value",
    "stray fill value",
    "heavy tails",
    "far clusters",
    "mixed scales",
    "many tiny",
)


def wild_measures(random, kind, count, dimension, largest=7):
    """Clouds and masses as real data has them. Outliers and clusters may balance, or not."""
    sizes = (
        random.integers(1, 4, count) if kind == "many tiny" else random.integers(2, largest, count)
    )
    clouds = [10 * random.random((n, dimension)) for n in sizes]
    atoms = [masses(random, n) if random.random() < 0.5 else np.ones(n) / n for n in sizes]
    far = random.choice([-999, 99999, 1e8])
    if kind in ("fill value", "far clusters"):
        share, size = random.choice([0.5, 0.1, 1e-3]), 1 if kind == "fill value" else 3
        for t in range(count):
            distant = np.full((size, dimension), far) + (size > 1) * random.normal(
                size=(size, dimension)
            )
            clouds[t] = np.concatenate([clouds[t], distant])
            atoms[t] = np.r_[(1 - share) * atoms[t], share * random.dirichlet(np.ones(size))]
    if kind == "stray fill value" or (kind == "far clusters" and random.random() < 0.3):
        for t in random.integers(count, size=2):
            clouds[t][random.integers(len(clouds[t])), random.integers(dimension)] = far
    if kind == "heavy tails":
        clouds = [random.standard_cauchy(c.shape) ** 3 for c in clouds]
    if kind == "mixed scales":
        clouds = [c * 10 ** random.uniform(-6, 6, (len(c), 1)) for c in clouds]
    if kind == "many tiny":  # a city's incidents, in raw degrees
        corners = random.normal(size=(4, dimension)) * 0.05 + [-87.6, 41.8, 0][:dimension]
        clouds = [corners[random.integers(4, size=len(c))] + 1e-3 * c for c in clouds]
    return clouds, atoms


def wild_problem(random, count=None):
    """A support, the inputs' clouds and their masses."""
    kind, dimension = random.choice(WILD), random.integers(1, 4)
    count = count or (random.integers(12, 30) if kind == "many tiny" else random.integers(2, 5))
    clouds, atoms = wild_measures(random, kind, count + 2, dimension)
    return np.concatenate(clouds[count:]), clouds[:count], atoms[:count]
