"""Seeded data with the structure that real data has, at any size."""

import numpy as np

import barycentra as bc

SHAPES = ("stretched lattice", "ties", "curve", "clusters", "heavy tails", "normal")


def lattice(random, count, dimension):
    """A grid's shape and spacing; its axes may be in very different units."""
    sides = count ** (1 / dimension) * np.exp(random.uniform(-0.4, 0.4, dimension))
    spacing = random.choice([1e-3, 1, 1, 30], dimension)
    return tuple(np.maximum(sides.round().astype(int), 1)), spacing


def image(random, shape):
    places = [(i + 0.5) / n for i, n in zip(np.indices(shape), shape, strict=True)]
    width, values = random.choice([0.005, 0.02, 0.1]), np.zeros(shape)
    for centre in random.uniform(0.25, 0.75, (random.integers(1, 4), len(shape))):
        values += np.exp(-sum((x - c) ** 2 for x, c in zip(places, centre, strict=True)) / width)
    kind = random.integers(4)
    if kind == 0:
        return (values >= 0.3 * values.max()).astype(float)
    return values + 0.05 * random.random(shape) * (kind == 1)


def masses(random, count):
    kind = random.integers(5)
    values = [
        np.ones(count),
        np.ones(count),
        random.integers(0, 4, count) + np.eye(1, count)[0],
        10 ** (-12 * random.random(count)),
        random.lognormal(0, 2, count),
    ][kind]
    return values / values.sum()


def points(random, shape, count, dimension):
    if shape == "ties":
        return random.integers(0, 2 + int(count ** (1 / dimension)), (count, dimension)) * 1.0
    if shape == "curve":
        turns = np.sort(random.random(count))[:, None] * random.uniform(1, 12, dimension)
        return np.sin(turns + random.uniform(0, 6, dimension))
    if shape == "clusters":
        centres = random.normal(0, random.choice([3, 100]), (random.integers(2, 9), dimension))
        return centres[random.integers(len(centres), size=count)] + random.normal(
            size=(count, dimension)
        )
    if shape == "heavy tails":
        tail = random.lognormal(0, 2, (count, dimension))
        return tail if random.random() < 0.5 else random.standard_cauchy((count, dimension))
    return random.normal(random.normal(size=dimension), random.uniform(0.5, 2), (count, dimension))


def measures(random, counts, dimension=None):
    """Of one shape, each of total 1. On a lattice, all have the largest count."""
    shape, dimension = random.choice(SHAPES), dimension or random.choice([1, 2, 2, 2, 2, 3, 3, 10])
    if shape == "stretched lattice":
        cells, spacing = lattice(random, max(counts), min(dimension, 3))
        return [
            bc.Density(image(random, cells), spacing).to_measure().of_total_one() for _ in counts
        ]
    return [bc.Measure(points(random, shape, n, dimension), masses(random, n)) for n in counts]


def cost(random, inputs):
    """Haversine only where the points are latitudes and longitudes."""
    on_globe = all(m.points.shape[1] == 2 and np.abs(m.points[:, 0]).max() <= 90 for m in inputs)
    metrics = ["euclidean"] * 5 + ["cityblock", "chebyshev"] + ["haversine"] * on_globe
    return bc.Cost(str(random.choice(metrics)), random.choice([2, 2, 2, 2, 1, 1, 0.5, 3]))


def periodic_cost(random, inputs):
    """The points may span many periods, just one, or a small part of one."""
    points = np.concatenate([m.points for m in inputs])
    extents = np.diff(np.quantile(points, [0.02, 0.98], 0), axis=0)[0].clip(1e-3)
    periods = extents * random.choice([0.13, 1, 1, 1.05, 2, 50, np.inf], len(extents))
    metric = str(random.choice(["euclidean"] * 3 + ["cityblock", "chebyshev"]))
    period = periods if random.random() < 0.7 else extents.max()
    return bc.Cost(metric, random.choice([2, 2, 2, 1, 1, 0.5, 3]), period)


def function_cost(random, inputs):
    """A distance in disguise, or a cost that is lopsided, negative, bounded, or without order."""
    known, squared = cost(random, inputs), bc.Cost().matrix
    pole = 90 if known.metric == "haversine" else np.inf
    unit = np.median(np.abs(inputs[0].points - inputs[-1].points[0])) or 1.0

    def distance(x, y):
        """A free support may try points beyond the poles, where a function must return inf."""
        rows, columns = (np.abs(side[:, 0]) <= pole for side in (x, y))
        costs = known.matrix(x * rows[:, None], y * columns[:, None])
        return np.where(rows[:, None] & columns, costs, np.inf)

    functions = [
        distance,
        lambda x, y: squared(x, y) + 3 * np.square((y[:, 0] - x[:, :1]).clip(0)),
        lambda x, y: distance(x, y) - distance(min(unit, pole) + 0 * x[:1], 0 * y[:1]),
        lambda x, y: 0.3 - np.exp(-squared(x, y) / unit**2 / 10),
        lambda x, y: np.sin(5 * np.tanh(x[:, :1] / unit) * y[:, -1] / unit),
    ]
    return bc.Cost.from_function(functions[random.integers(len(functions))])
