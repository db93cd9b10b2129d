"""Seeded graphs of many kinds with masses on them, and their problems against HiGHS.

python tests/graphs.py FIRST_SEED LAST_SEED
"""

import sys
import warnings

import numpy as np
from scipy import sparse
from scipy.spatial import Delaunay

import barycentra as bc
import paths
import truth

KINDS = ("mesh", "streets", "one-way", "tree", "star", "islands", "dead ends", "ties", "far")


def mesh(count, seed=0):
    points = np.random.default_rng(seed).random((count, 2))
    heights = 0.3 * np.sin(5 * points[:, :1])
    return np.c_[points, heights], Delaunay(points).simplices


def lengths_of(kind, random, count):
    """A dense matrix, with inf where no arc goes."""
    vertices, faces = mesh(count, random.integers(2**32))
    apart = np.linalg.norm(vertices[:, None] - vertices, axis=2)
    linked = np.zeros((count, count), bool)
    if kind in ("tree", "star"):
        nodes = np.arange(1, count)
        linked[nodes, random.integers(nodes if kind == "tree" else np.minimum(nodes, 2))] = True
    else:
        linked[faces, np.roll(faces, 1, 1)] = True
    linked |= linked.T
    if kind == "streets":
        apart *= random.lognormal(0, 1, apart.shape)
    if kind == "one-way":
        linked &= random.random(apart.shape) < 0.6
        linked[np.arange(count), np.arange(-1, count - 1)] = True
    if kind == "islands":
        island = np.digitize(vertices[:, 0], [0.1, 0.5])
        linked &= island[:, None] == island
    if kind == "dead ends":
        linked[random.random(count) < 0.15] = False
        linked[:, random.random(count) < 0.15] = False
    if kind == "ties":
        apart = np.floor(3 * apart / apart[linked].mean())
    if kind == "far":
        apart[0] = apart[:, 0] = 1e4
    return np.where(linked, apart, np.inf)


def shortest(lengths):
    """By Floyd and Warshall."""
    distances = lengths.copy()
    np.fill_diagonal(distances, 0)
    for k in range(len(distances)):
        distances = np.minimum(distances, distances[:, k, None] + distances[k])
    return distances


def cost_of(lengths, power):
    arcs = np.nonzero(lengths < np.inf)
    return bc.GraphCost(sparse.coo_array((lengths[arcs], arcs), lengths.shape), power)


def masses_on(distances, random, count):
    """Full, patchy or on a few nodes. Mostly, each has the same mass where paths lead both ways."""
    size = len(distances)
    masses = random.lognormal(0, random.choice([0.1, 1, 2]), (count, size))
    masses *= random.random((count, size)) < random.choice([1, 1, 0.5, 0.1])
    parts = ((distances + distances.T) < np.inf).argmax(1)
    masses[:, np.unique(parts)] += 0.1
    if random.random() < 0.8:
        sizes = np.bincount(parts)
        wanted = sizes * ((sizes == sizes.max()) | (random.random(len(sizes)) < 0.3))
        masses = np.array([own * wanted[parts] / np.bincount(parts, own)[parts] for own in masses])
    return masses / masses.sum(1, keepdims=True)


def check(seed):
    """Asserts what must hold, and returns the statuses."""
    random, kind = np.random.default_rng([seed, 6]), KINDS[seed % len(KINDS)]
    lengths, power = (
        lengths_of(kind, random, random.integers(8, 70)),
        random.choice([1, 1, 2, 2, 0.5, 3]),
    )
    cost, distances = cost_of(lengths, power), shortest(lengths)
    matrix, task = distances**power, seed // len(KINDS) % 3
    masses = masses_on(distances, random, 2 if task == 0 else random.integers(2, 5))
    stated, rows = {"cost": cost}, np.arange(len(matrix))
    if task and random.random() < 0.3:
        stated["support"] = rows = random.choice(len(matrix), len(matrix) // 2)
    if task == 0:
        solve, data, expected = bc.transport, masses, truth.transport_value(matrix, *masses)
    elif task == 1:
        stated["weights"] = np.r_[1, random.choice([0, 1, 3], len(masses) - 1)]
        expected = truth.barycenter_value([matrix[rows]] * len(masses), masses, stated["weights"])
        solve, data = bc.barycenter, [masses]
    else:
        solve, data = bc.ball_center, [masses]
        expected = truth.ball_value([matrix[rows]] * len(masses), masses)
    statuses, some = [], int(random.integers(2**63))
    for threads, switches in zip(paths.THREADS, (0, some, paths.ALL_SWITCHES), strict=True):
        options = {"algorithm": "halpern", "tol": 1e-5} if task and threads == 16 else {}
        with paths.taken(switches), warnings.catch_warnings():
            warnings.simplefilter("error")
            warnings.simplefilter("ignore", bc.ConvergenceWarning)
            try:
                result = solve(*data, **stated, **options, threads=threads)
            except bc.InfeasibleError:
                assert expected == np.inf
                statuses.append("infeasible")
                continue
        report, slack = bc.verify(result, *data, **stated), 1e-7 * min(expected, 1e300) + 1e-9
        assert report, str(report)
        assert result.lower_bound - slack <= expected <= result.upper_bound + slack
        statuses.append(result.status)
    return statuses


if __name__ == "__main__":
    for seed in range(int(sys.argv[1]), int(sys.argv[2])):
        try:
            found = check(seed)
        except Exception as failure:
            found = ["FAILED", " ".join(repr(failure).split())[:300]]
        if set(found) - {"optimal", "infeasible"}:
            print(seed, KINDS[seed % len(KINDS)], *found, flush=True)
