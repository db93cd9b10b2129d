"""Densities on the unit square whose barycenter is known."""

import numpy as np

import barycentra as bc

WEIGHTS = np.array([0.5, 0.3, 0.2])
# Input t is the barycenter pushed by x + shift + bend * sin(2 pi x) / (2 pi) along each axis.
BENDS = np.array([[0.3, -0.2], [-0.5, 0.0], [0.0, 0.5]])
SHIFTS = np.array([[0.03, 0.0], [-0.05, 0.04], [0.0, -0.06]])


def ring_and_bar(x, y):
    radius = np.hypot(x - 0.5, y - 0.5)
    ring = (radius > 0.2) & (radius < 0.33)
    return ring + 2.0 * ((np.abs(x - 0.5) < 0.04) & (np.abs(y - 0.5) < 0.12))


def _cell_averages(size, bend, shift, turn, samples=4):
    """The density of ring_and_bar pushed by the map, whose axes are turned by an angle."""
    centres = (np.arange(size * samples) + 0.5) / (size * samples) - 0.5
    cos, sin = np.cos(turn), np.sin(turn)
    x, y = centres[:, None], centres[None, :]
    line, sources, jacobian = np.linspace(-0.5, 1.5, 20001), [], 1.0
    for place, b, s in zip((cos * x + sin * y, cos * y - sin * x), bend, shift, strict=True):
        source = np.interp(place + 0.5, line + s + b * np.sin(2 * np.pi * line) / (2 * np.pi), line)
        sources.append(source)
        jacobian = jacobian * (1 + b * np.cos(2 * np.pi * source))
    values = (ring_and_bar(*sources) / jacobian).reshape(size, samples, size, samples).sum((1, 3))
    return values / values.sum()


def known_barycenter(size, turn=0.0):
    """The inputs, for WEIGHTS, and their barycenter. The maps are gradients of convex functions
    whose weighted mean is the identity; with a turn they shear the grid."""
    inputs = [_cell_averages(size, *pair, turn) for pair in zip(BENDS, SHIFTS, strict=True)]
    return [bc.Density(v, 1 / size) for v in inputs], _cell_averages(size, (0, 0), (0, 0), turn)


def gaussian(size, side, mean, deviations):
    centres = (np.arange(size) + 0.5) * side / size
    x, y = (np.exp(-0.5 * ((centres - m) / s) ** 2) for m, s in zip(mean, deviations, strict=True))
    return bc.Density(np.outer(x, y), side / size, side / size / 2)


def rings(count, size=64):
    x, y = np.meshgrid(*[np.linspace(-1, 1, size)] * 2)
    shapes = np.random.default_rng(0).uniform(-0.15, 0.15, (count, 4))
    return np.array(
        [
            abs(np.hypot((x - a) / (0.6 + b), (y - c) / (0.6 + d)) - 0.8) < 0.2
            for a, b, c, d in shapes
        ]
    )


def spots(seed, side):
    """Twelve bright spots on a faint floor."""
    random, (y, x) = np.random.default_rng(seed), np.indices((side, side))
    centres = random.uniform(0.1 * side, 0.9 * side, (12, 2))
    return 1e-3 + sum(
        random.lognormal() * np.exp(-((y - a) ** 2 + (x - b) ** 2) / 8) for a, b in centres
    )


def towns(seed, side):
    """The homes of 50,000 people, in towns whose sizes follow Zipf's law."""
    random = np.random.default_rng(seed)
    homes = random.uniform(-3, 3, (300, 2))[random.zipf(1.5, 50_000) % 300]
    homes += random.normal(0, 0.04, homes.shape)
    return np.histogram2d(*homes.T, side, [[-4, 4]] * 2)[0]
