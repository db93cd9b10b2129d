"""One small and one slow job per solver, for the behaviour that all of them share."""

import numpy as np

import barycentra as bc


def _clouds(count, atoms, dimension=2):
    random = np.random.default_rng(0)
    return [bc.Measure(cloud) for cloud in random.random((count, atoms, dimension))]


def _crowded_clouds(*sizes):
    """Their transport takes over ten rounds of pivots, so a limit is sure to cut it short."""
    random = np.random.default_rng(0)
    return [bc.Measure(random.random((size, 2)) ** 4) for size in sizes]


def _mixtures(*sizes, order):
    random = np.random.default_rng(0)
    roots = [random.normal(0, 0.05 if size > 1 else 1, (size, order, order)) for size in sizes]
    return [
        bc.GaussianMixture(
            np.ones(len(own)), random.random(own.shape[:2]) ** 4, own.transpose(0, 2, 1) @ own
        )
        for own in roots
    ]


def _blobs(size):
    x, y = np.meshgrid(*[np.linspace(-1, 1, size)] * 2, sparse=True)
    return [np.hypot(x - 0.2, y) < 0.6, np.abs(x) + np.abs(y + 0.1) < 0.8]


def job(name, slow=False, **options):
    """A solver and the keywords of its `solve`; a slow job runs for many seconds."""
    if name == "Transport":
        source, target = _clouds(2, 200_000) if slow else _crowded_clouds(500, 700)
        return bc.Transport(**options), {"source": source, "target": target}
    if name in ("FixedSupportBarycenter", "BallCenter"):
        inputs = _clouds(6, 2000 if slow else 60)
        return getattr(bc, name)(**options), {"inputs": inputs, "support": inputs[0].points}
    if name in ("FreeSupportBarycenter", "FreeSupportBallCenter"):
        inputs = _clouds(6, 30_000 if slow else 20)
        return getattr(bc, name)(None if slow else 8, **options), {"inputs": inputs}
    if name == "GaussianTransport":
        source, target = _mixtures(*((600, 600) if slow else (500, 700)), order=40 if slow else 2)
        return bc.GaussianTransport(**options), {"source": source, "target": target}
    if name.startswith("Gaussian"):
        inputs = _mixtures(*[12] * 60, order=8) if slow else _mixtures(*[1] * 20, order=4)
        return getattr(bc, name)(**options), {"inputs": inputs}
    if name.startswith("Grid"):
        images = _blobs(1500 if slow else 100)
        options = {"tol": 0} | options if slow else options
        data = (
            {"inputs": images}
            if name != "GridTransport"
            else {"source": images[0], "target": images[1]}
        )
        return getattr(bc, name)(**options), data
    if name == "EntropicTransport":
        source, target = _clouds(2, 60_000 if slow else 200)
        return bc.EntropicTransport(1e-4 if slow else 1e-3, **options), {
            "source": source,
            "target": target,
        }
    if name == "SupervisedTransport":
        source, target = _clouds(2, 60_000 if slow else 500)
        data = {"source": source, "target": target, "cutoff": 0.013 if slow else 0.08}
        return bc.SupervisedTransport(1e-5 if slow else 1e-3, **options), data
    if name in ("SupervisedBarycenter", "EntropicBarycenter"):
        inputs = _clouds(6, 3000 if slow else 60)
        return getattr(bc, name)(1e-5 if slow else 1e-2, **options), {
            "inputs": inputs,
            "support": inputs[0].points,
        }
    if name in ("UnbalancedTransport", "UnbalancedBarycenter"):
        like, data = job(name.replace("Unbalanced", "Supervised"), slow)
        return getattr(bc, name)(like.reg, 1.0, **options), data
    if name == "ExactBarycenter":
        return bc.ExactBarycenter(**options), {
            "inputs": _clouds(20, 200) if slow else _clouds(5, 25)
        }
    if name == "CheapestHub":
        return bc.CheapestHub("dnn", **options), {
            "point_sets": _clouds(30, 30, 30) if slow else _clouds(8, 13, 8)
        }
    raise KeyError(name)


def solve(name, **options):
    solver, data = job(name, **options)
    return solver.solve(**data)


NAMES = [
    name
    for name in bc.__all__
    if isinstance(kind := getattr(bc, name), type) and issubclass(kind, bc.Solver)
    if kind is not bc.Solver
]
