"""The squared distance between images. Its gradients are the potentials on their grid."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .._data.checks import as_choice, as_count, require_masses
from .._data.construction import as_spacing
from .._data.labels import axis_names, matching_order
from .._data.measures import Density
from .._math.arrays import Floats, dot
from .._results import TransportResult
from .._runtime.errors import InputError
from .._runtime.machine import default_threads
from .._solvers.flow import Transport
from .._solvers.grid import GridTransport, GridTransportResult, c_transform
from .._solvers.solver import Keywords, Solver
from .loss import Arrays, Loss, Shape, failure_at, require_same_order, solved

_CELLS_AT_ONCE = 2**21  # in the results that wait to be read


@dataclass(frozen=True)
class ImageLoss(Loss):
    spacing: tuple[float, ...]
    exact: bool

    @classmethod
    def of(
        cls, axes: int, spacing: ArrayLike, method: str, tol: float | None, threads: int | None
    ) -> "ImageLoss":
        if as_count(axes, "axes", 1) > 3:
            raise InputError(f"axes is {axes}; a grid has 1, 2 or 3")
        exact = as_choice(method, "method", ("grid", "exact")) == "exact"
        Transport(tol=tol, threads=threads)  # checks them now, and not inside a compiled call
        return cls(("source", "target"), tol, threads, as_spacing(spacing, axes), exact)

    def arrays(self, source: object, target: object) -> list[object]:
        given, names = {"source": source, "target": target}, axis_names(source)
        if matching_order(axis_names(target), names, "target", "source") is not None:
            raise InputError("target and source have their axes in different orders; align them")
        axes = range(-len(self.spacing), 0)
        require_same_order(given, *(("target", axis, "source", axis) for axis in axes))
        return [source, target]

    def rank(self, name: str) -> int:
        return len(self.spacing)

    def _check(self, shapes: Mapping[str, Shape]) -> None:
        if shapes["source"] != shapes["target"] or 0 in shapes["source"]:
            raise InputError(
                f"source has shape {shapes['source']} and target {shapes['target']}; they need one "
                "grid that is not empty"
            )

    def _solve(self, problems: list[Arrays], wanted: set[str]) -> Iterator[tuple[float, Arrays]]:
        solver: Solver[TransportResult | GridTransportResult] = (
            Transport if self.exact else GridTransport
        )(tol=self.tol, threads=self.threads)
        cells = problems[0]["source"].size if problems else 1
        step = max(_CELLS_AT_ONCE // cells, default_threads())
        for first in range(0, len(problems), step):
            chunk = problems[first : first + step]
            jobs = [self._job(first + k, problem) for k, problem in enumerate(chunk)]
            for problem, result in zip(chunk, solved(solver, jobs, first, 1), strict=True):
                yield self._from_potential(problem, result.potentials[1])

    def _job(self, index: int, problem: Arrays) -> Keywords:
        try:
            for name, values in problem.items():
                require_masses(values, name)
        except InputError as error:
            raise failure_at(index, error) from None
        return {k: Density(values, self.spacing).of_total_one() for k, values in problem.items()}

    def _from_potential(self, problem: Arrays, v: Floats) -> tuple[float, Arrays]:
        """Only cells with mass offer their potentials, so that an empty cell's is its slope."""
        a, b = problem["source"], problem["target"]
        u = c_transform(np.where(b > 0, v.reshape(b.shape), -np.inf), self.spacing)
        v = c_transform(np.where(a > 0, u, -np.inf), self.spacing)
        given, wanted = float(a.sum()), float(b.sum())
        means = dot(a, u) / given, dot(b, v) / wanted
        slopes = {"source": (u - means[0]) / given, "target": (v - means[1]) / wanted}
        return max(sum(means), 0.0), slopes
