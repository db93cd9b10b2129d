"""Lower bounds over all supports, for squared Euclidean cost.

They bound the barycenter with the given weights, and so a ball center whose groups those mix.
"""

import itertools

import numpy as np

from ..._costs.pairs import PointPairs
from ..._math.arrays import Floats
from ..._math.gaussians import AffineMaps
from ..._math.rounding import EPSILON
from ..._problems.average import AverageProblem
from ..._results import GlobalProof
from ..._runtime.sizes import Size
from ..._runtime.threads import in_threads
from ..estimates import simplex
from ..flow import Vertex, cheapest_plan
from .matching import side_by_side

_MOST_MATRIX_WORK = 2e7  # inputs times dimension cubed
_PAIRS_PER_INPUT = 5  # as many transports as a few iterations take
_CALL_WORK = 1.2e7  # of the Python around a transport
_SORT_WORK = 4000  # per atom of a transport on a line
_PAIR_WORK = 2e10  # that the pairs may always take


def by_moments(problem: AverageProblem, weights: Floats) -> tuple[float, GlobalProof]:
    """For centred x and z, and A positive definite, 2 x'z <= x' A^-1 x + z' A z. If the inputs' A
    average to I, then z drops out of the weighted sum of |x - z|^2."""
    origin = problem.clouds[0][problem.masses[0].argmax()]
    steps = [cloud - origin for cloud in problem.clouds]
    means = np.array([np.einsum("i,ij", a, x) for a, x in zip(problem.masses, steps, strict=True)])
    spreads = np.array(
        [np.einsum("i,ij", a, np.abs(x)) for a, x in zip(problem.masses, steps, strict=True)]
    )
    blur = 1e-13 * (spreads + weights @ spreads)
    apart = float(weights @ np.square(np.maximum(np.abs(means - weights @ means) - blur, 0)).sum(1))
    plain = apart, GlobalProof(stretches=np.empty(0))
    if len(weights) * len(origin) ** 3 > _MOST_MATRIX_WORK:
        return plain
    inputs = zip(problem.masses, steps, means, strict=True)
    covariances = np.array([(x - mean).T * a @ (x - mean) for a, x, mean in inputs])
    if not (unit := float(weights @ np.trace(covariances, axis1=1, axis2=2))) > 0:
        return plain
    blurred = covariances / unit + 1e-6 * np.eye(len(origin))
    stretches = AffineMaps.from_barycenter(weights, means, blurred).stretches
    stretches = (stretches + stretches.swapaxes(1, 2)) / 2
    extremes = np.linalg.eigvalsh(stretches)[:, [0, -1]]
    if not extremes.min() > 1e-9 * extremes.max():
        return plain
    paid = np.trace(np.linalg.solve(stretches, covariances), axis1=1, axis2=2)
    rounding = 1e-12 * unit + 64 * EPSILON * weights @ (paid * extremes[:, 1] / extremes[:, 0])
    shapes = unit - float(weights @ paid) - float(rounding)
    return (apart + shapes, GlobalProof(stretches=stretches)) if shapes > 0 else plain


def by_pairs(problem: AverageProblem, weights: Floats, threads: int) -> tuple[float, GlobalProof]:
    """The weighted variance of a tuple is the sum over its pairs of  w_s w_t |x_s - x_t|^2."""
    counted = np.flatnonzero(weights > 1e-6 * weights.max()).tolist()
    count, atoms = len(counted) * (len(counted) - 1) // 2, max(map(len, problem.masses))
    affordable = max(
        _PAIRS_PER_INPUT * len(weights), _PAIR_WORK / transport_work(atoms, atoms, problem)
    )
    pairs = list(itertools.combinations(counted, 2)) if count <= affordable else []
    outer, inner = side_by_side(threads, len(pairs), atoms**2)

    def solve(pair: tuple[int, int]) -> Vertex:
        (x, a), (y, b) = ((problem.clouds[t], problem.masses[t]) for t in pair)
        return cheapest_plan(PointPairs(problem.cost, x, y), a, b, inner)

    found = list(zip(pairs, in_threads(solve, pairs, outer), strict=True))
    bound = sum(weights[s] * weights[t] * max(vertex.lower, 0) for (s, t), vertex in found)
    return float(bound) * (1 - 1e-13), GlobalProof(
        pairs=[(s, t, vertex.u, vertex.v) for (s, t), vertex in found]
    )


def transport_work(rows: int, columns: int, problem: AverageProblem) -> float:
    x = problem.clouds[0][:1]
    sides = [np.broadcast_to(x, (count, x.shape[1])) for count in (rows, columns)]
    pairs = PointPairs(problem.cost, sides[0], sides[1])  # only their shapes are read
    size = pairs.size(rows, columns) if pairs.is_large() else Size([rows, columns])
    if problem.cost.is_sortable(x):
        return _CALL_WORK + _SORT_WORK * (rows + columns)
    return _CALL_WORK + simplex(size, 1).work
