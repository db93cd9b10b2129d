"""Coordinates for distributions, from their optimal maps out of one reference."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np

from .._data.alignment import numbered
from .._data.gaussians import Normal
from .._data.inputs import Inputs
from .._data.labels import labels_along
from .._data.measures import Density, Input, Measure
from .._math.arrays import Floats, normalised
from .._math.ball_weights import nearest_center
from .._results import Result, WeightsResult
from .._results.gate import gated
from .._runtime.machine import require_memory, thread_count
from .._runtime.run import Run
from .._solvers.solver import Solver
from .clusters import Clustering
from .space import Samples, Space
from .tangents import moved, on_cells, row_length, row_of
from .work import Work

_MOST_AVERAGED = 500  # inputs for a reference, which need only lie among them
_REFERENCE_STEPS, _REFERENCE_TOL = 20, 1e-3
_FAINT = 1e-4  # of a reference's heaviest cell


@dataclass(frozen=True)
class Embedding:
    space: Space
    reference: Any  # as the transports take it

    @classmethod
    def among(cls, work: Work, samples: Samples) -> "Embedding":
        """With about their barycenter for a reference."""
        space, count = work.space, len(samples.items)
        chosen = np.random.default_rng(0).permutation(count)[:_MOST_AVERAGED]
        some = Samples(*([own[t] for t in np.sort(chosen)] for own in samples))
        if space.kind in ("gaussians", "grid"):
            center = space.center(
                some.given, None, thread_count(work.threads), ball=False, roughly=True
            )
            if isinstance(center, Density):
                center = center.holding(
                    normalised(center.values * (center.values > _FAINT * center.values.max()))
                )
            return cls(space, center)
        # Parts that move are not held to the inputs' cells.
        work.space = replace(space, kind="clouds") if space.kind == "shared" else space
        method = Clustering(work, some)
        method.start_at([sorted(some.items, key=space.size)[len(some.items) // 2]])
        return cls(space, method.run(_REFERENCE_STEPS, _REFERENCE_TOL).centers[0])

    @classmethod
    def at(cls, space: Space, reference: object) -> "Embedding":
        """A cloud can be the reference for large images too; their transports are then exact."""
        if space.kind == "grid" and not isinstance(reference, Density):
            space = replace(space, kind="shared")
        return cls(space, space.samples({"reference": reference}).items[0])

    def rows(self, work: Work, items: list[Any]) -> Floats:
        shape = len(items), row_length(self.reference)
        require_memory(
            16.0 * shape[0] * shape[1],
            f"{shape[0]} rows of {shape[1]} numbers",
            "pass a smaller reference",
        )
        return np.array(
            work.compared([self.reference], np.zeros(shape[0], np.intp), items, True)[1]
        )

    def distribution(self, row: Floats) -> Any:
        found, like = moved(self.reference, row), self.space.like
        if isinstance(found, Measure) and isinstance(like, Density) and self.space.kind == "shared":
            return on_cells(found, like)
        return self.space.named(found)


class _Weights(Solver[WeightsResult]):
    _default_tol = 1e-8
    _default_max_iter = 1


def barycentric_weights(
    target: Input | Normal, inputs: Inputs | Iterable[Normal], *, threads: int | None = None
) -> WeightsResult:
    r"""Find the weights with which the inputs' barycenter is most like the target.

    With :math:`T_t` the optimal map from the target to input t, it solves the quadratic
    program

    .. math:: \min_w \; \mathrm{E} \, |\sum_t w_t T_t(x) - x|^2

    over weights that are non-negative and total 1, where x is drawn from the target.
    The minimum is 0 if the target is a barycenter of the inputs. On a line, this is a
    distributional synthetic control.

    Parameters
    ----------
    target : Measure, Density, Gaussian, GaussianMixture or array_like
        The distribution to explain. A bare array is a cloud of points. Where one of its
        atoms splits, the map goes to the mean of its partners.
    inputs : iterable
        The distributions to explain it by, of the same kind. Like the target, each is
        scaled to total 1.
    threads : int, optional
        At most this many threads; by default all cores.

    Returns
    -------
    WeightsResult
        The `weights`, and the `residual` distance that they leave.

    References
    ----------
    Gunsilius, Hsieh and Lee, "Tangential Wasserstein Projections".

    Examples
    --------
    >>> import barycentra as bc
    >>> result = bc.barycentric_weights([1, 3], [[0, 0], [4, 12], [9, 9]])
    >>> result.weights.round(9).tolist(), round(result.residual, 9)
    ([0.75, 0.25, 0.0], 0.0)
    """
    with Run(_Weights(threads=threads)) as run:
        space, samples = Space.of({"target": target, **numbered(inputs)})
        source, *others = samples.items
        transports = space.transports([source] * len(others), others, run.threads, maps=True)
        embedding, names = Embedding(space, source), labels_along(inputs, 0)
        return gated(run, partial(_projected, run, embedding, transports, names))


def _projected(
    run: Run, embedding: Embedding, transports: list[Result], names: Any
) -> WeightsResult:
    rows = np.array(list(map(row_of, transports)))
    squares = np.square(rows).sum(1)
    weights = nearest_center(0 * squares, rows, np.eye(1, len(rows), int(squares.argmin()))[0])
    # A small residual needs more digits than the rows' products have, so it is projected once more.
    first, *others = np.flatnonzero(weights).tolist()
    normal, edges = weights @ rows, rows[others] - rows[first]
    changes = -np.linalg.lstsq(edges.T, normal, None)[0]
    normal += changes @ edges
    refined = weights + np.bincount([first, *others], np.r_[-changes.sum(), changes], len(rows))
    weights = normalised(refined) if refined.min() >= 0 else weights
    mean = weights @ rows
    # No mixture of the rows reaches less far along the normal than the least of them does.
    value, reach = float(mean @ mean), float((rows @ normal).min())
    lower = min(reach**2 / float(normal @ normal), value) if reach > 0 else 0.0
    run.zero = 1e-14 * float(weights @ squares)
    run.record(value, lower, value)
    return WeightsResult(
        **run.finish("optimal", "tangent-projection", value, lower, value),
        weights=weights,
        labels=names,
        costs=np.array([own.value for own in transports]),
        barycenter=embedding.distribution(mean),
        transports=transports,
    )
