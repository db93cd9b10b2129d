"""Debiasing as a quadratic program between sweeps, for supports too large for one Newton system.

With G the inputs' smoothed geometric mean and K the support's own kernel, the debiasing factor
minimises  d'Kd / 2 - d'G  over d >= 0. That is a deconvolution, whose fine modes plain sweeps never
finish. Here a barrier method solves it in every sweep, with a barrier that falls in stages.
"""

import math
from collections.abc import Callable, Sequence
from typing import Protocol

import numpy as np

from ..._math.arrays import Floats, dot, step_length
from ..._runtime.clock import poll
from ..._runtime.run import Run
from .anderson import Sweep, accelerate

_NEGLIGIBLE = 1e-10  # of the largest eigenvalue, at the default tol
MOST_MODES = 4096  # of a system that is factored many times
_MOST_STEPS = 40  # towards one point of the central path; the next sweep goes on from there


class OwnKernel(Protocol):
    size: int

    def times(self, d: Floats) -> Floats: ...

    def inverse(self, diagonal: Floats, accuracy: float) -> Callable[[Floats], Floats]:
        """Of K + diagonal; modes of K below this share of the largest may be left out."""


class DenseKernel:
    def __init__(self, matrix: Floats) -> None:
        self.matrix, self.size = matrix, len(matrix)

    def times(self, d: Floats) -> Floats:
        return self.matrix @ d

    def inverse(self, diagonal: Floats, accuracy: float) -> Callable[[Floats], Floats]:
        system = self.matrix.copy()
        system.flat[:: len(system) + 1] += diagonal + 1e-13 * len(system)
        return _solver_of(system)


class GridKernel:
    """A Gaussian on a grid has few modes that matter, each a product of one mode per axis."""

    def __init__(self, squares: Sequence[Floats], reg: float) -> None:
        from scipy.linalg import toeplitz

        self.shape = tuple(map(len, squares))
        self.size = math.prod(self.shape)
        self.axes = [toeplitz(np.exp(-np.minimum(square / reg, 200))) for square in squares]
        self.modes, sizes = [], np.ones(())
        for matrix in self.axes:
            values, vectors = np.linalg.eigh(matrix)
            kept = values > 1e-14 * values[-1]
            self.modes.append(vectors[:, kept] * np.sqrt(values[kept]))
            sizes = np.multiply.outer(sizes, values[kept] / values[-1])
        self.sizes = sizes

    @staticmethod
    def is_affordable(squares: Sequence[Floats], reg: float) -> bool:
        """A mode of k half waves has exp(-(pi k / side)^2 reg / 4) of the largest eigenvalue."""
        waves = [
            min(len(s), 3 + 2 / math.pi * math.sqrt(-math.log(_NEGLIGIBLE) * s[-1] / reg))
            for s in squares
        ]
        return math.prod(waves) <= MOST_MODES and max(map(len, squares)) <= MOST_MODES

    def times(self, d: Floats) -> Floats:
        return _along_axes(self.axes, d.reshape(self.shape)).ravel()

    def inverse(self, diagonal: Floats, accuracy: float) -> Callable[[Floats], Floats]:
        """By Woodbury's identity, with the modes' products summed one axis at a time."""
        kept = np.nonzero(self.sizes > accuracy)
        modes = [own[:, at.min() :] for own, at in zip(self.modes, kept, strict=True)]
        weights, counts = 1 / diagonal, [own.shape[1] for own in modes]
        places = np.ravel_multi_index([at - at.min() for at in kept], counts)
        products = [(own[:, :, None] * own[:, None]).reshape(len(own), -1) for own in modes]
        sums = _along_axes(products, weights.reshape(self.shape)).reshape(np.repeat(counts, 2))
        square = sums.transpose(*range(0, sums.ndim, 2), *range(1, sums.ndim, 2)).reshape(
            math.prod(counts), -1
        )
        system = square.take(places, 0).take(places, 1)
        system.flat[:: len(system) + 1] += 1 + 1e-14 * system.diagonal()
        solve = _solver_of(system)

        def apply(rhs: Floats) -> Floats:
            amounts = np.zeros(counts)
            amounts.flat[places] = solve(
                _along_axes(modes, (weights * rhs).reshape(self.shape)).take(places)
            )
            return weights * (rhs - _along_axes([own.T for own in modes], amounts).ravel())

        return apply


def _along_axes(matrices: Sequence[Floats], grid: Floats) -> Floats:
    for matrix in matrices:
        grid = np.tensordot(grid, matrix, (0, 0))
    return grid


def _solver_of(system: Floats) -> Callable[[Floats], Floats]:
    from scipy.linalg import cho_factor, cho_solve

    factor = cho_factor(system.T, overwrite_a=True, check_finite=False)
    return lambda rhs: np.asarray(cho_solve(factor, rhs, check_finite=False))


class Deconvolution:
    """The sweep's unknowns end with log d, and its step with half of log(G / K d)."""

    def __init__(self, sweep: Sweep, kernel: OwnKernel, x: Floats) -> None:
        self.sweep, self.kernel = sweep, kernel
        self.size = size = kernel.size
        self.g, self.d = x[:-size], np.exp(np.maximum(x[-size:], -300))
        self.slack = np.zeros(size)
        self.gap = math.nan  # sum of d * slack, which is the debiasing's share of the residual
        self._inverse: Callable[[Floats], Floats] | None = None

    @property
    def unknowns(self) -> Floats:
        return np.concatenate([self.g, np.log(self.d)])

    def solve(self, run: Run, reg: float) -> str:
        self.gap = max(1e-2, run.tol)
        self.d += np.sqrt(self.gap / self.size / self.kernel.times(np.ones(self.size)))
        self.slack = self.gap / self.size / self.d
        while True:
            self.gap = max(self.gap / 10, run.tol / 3)
            last = self.gap < run.tol / 2
            status, self.g = accelerate(
                run, self._swept, self.g, run.tol if last else 1.3 * self.gap, reg
            )
            if last or status != "converged":
                return status

    def _swept(self, g: Floats) -> tuple[Floats, Floats, float, float]:
        self.g = g
        excess = 2 * self.sweep(self.unknowns)[0][-self.size :]
        self._follow(self.kernel.times(self.d) * np.exp(np.minimum(excess, 50)))
        step, importance, residual, objective = self.sweep(self.unknowns)
        return step[: -self.size], importance[: -self.size], residual, objective

    def _follow(self, smoothed: Floats) -> None:
        """Newton steps to the point of the central path where  d * (K d - G) = gap / size."""
        d, slack, mu, before = self.d, self.slack, self.gap / self.size, math.inf
        for _ in range(_MOST_STEPS):
            poll()
            scale = dot(d, smoothed) ** -0.5  # the center, d * G, has total 1
            d, smoothed = scale * d, scale * smoothed
            pull = mu / d - self.kernel.times(d) + smoothed
            if (error := dot(d, np.abs(pull))) <= 0.03 * self.gap:
                break
            if self._inverse is None or error > (self.gap if before == math.inf else before / 3):
                self._inverse = self.kernel.inverse(slack / d, 1e-3 * self.gap)
            move, before = self._inverse(pull), error
            change = mu / d - slack * (1 + move / d)
            slack = slack + change * step_length(slack, change)
            d = d + move * step_length(d, move)
        self.d, self.slack = d, slack
