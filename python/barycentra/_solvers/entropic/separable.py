"""Entropic barycenters of densities: the same sweeps, with a separable kernel in the log domain."""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from ..._data.alignment import numbered
from ..._data.measures import Density, same_grid
from ..._math.arrays import Floats, dot, normalised
from ..._results import EntropicBarycenterResult
from ..._runtime.clock import poll
from ..._runtime.native import kernels, size_switch
from ..._runtime.run import Run
from ..estimates import reading_seconds, writing_seconds
from ..grid import Cover, admit, cover_of, stacked
from .anderson import accelerate
from .barrier import Barrier, affordable
from .debiasing import SWEEPS_REACH, converge
from .deconvolution import GridKernel
from .newton import stages

_MOST_NEWTON_CELLS = 2048


def suits_separable_kernel(grids: list[Density], reg: float) -> bool:
    """Below a squared cell, sweeps crawl; a small grid can afford Newton steps instead."""
    first = grids[0]
    if first.values.size > size_switch(_MOST_NEWTON_CELLS) or reg >= min(first.spacing) ** 2 / 2:
        return True
    return not all(same_grid(grid, first) for grid in grids)


class GridSweeps:
    """The unknowns are g / reg on the cells with mass, then, if debiased, log d on all cells."""

    def __init__(
        self, grid: Density, masses: Floats, weights: Floats, debiased: bool, threads: int
    ) -> None:
        self.masses, self.weights, self.debiased, self.threads = masses, weights, debiased, threads
        self.occupied = np.flatnonzero(masses)
        self.atoms = masses.take(self.occupied)
        self.log_atoms = np.log(self.atoms)
        self.atom_weights = weights[self.occupied // grid.values.size]
        self.squares = _squares(grid)
        self.reg, self.error = math.nan, 1.0
        self.f = self.log_center = masses[:0]
        self.shift = 0.0  # that the last sweep added to its unknowns

    @property
    def cost_scale(self) -> float:
        return sum(float(square[-1]) for square in self.squares) / 16

    def through_stages(
        self,
        run: Run,
        reg: float,
        scale: float,
        g: Floats,
        finish: Callable[[Floats], tuple[str, Floats]],
    ) -> tuple[str, Floats]:
        """Rough solves at larger values of reg, and then `finish`. Between stages a potential keeps
        its part `g` in the cost's units, and its log mass in reg's."""

        def start() -> Floats:
            bias = np.zeros(self.masses[0].size * self.debiased)
            return np.concatenate([g / self.reg + self.log_atoms, bias])

        for self.reg in list(stages(reg, scale))[:-1]:
            if run.limit_reached() is None:
                x = accelerate(run, self, start(), 1e-2, self.reg)[1]
                g = self.reg * (x[: len(g)] + self.shift - self.log_atoms)
        self.reg = reg
        status, x = finish(start())
        return status, x + self.shift

    def convolved(self, logs: Floats, weighted_axis: int | None = None) -> Floats:
        """log of K exp(logs), in place; along one axis the kernel may carry its own cost."""
        rows = [-square / self.reg for square in self.squares]
        if weighted_axis is not None:
            square = self.squares[weighted_axis]
            rows[weighted_axis] += np.append(-np.inf, np.log(square[1:] / square[-1]))
        poll()
        kernels.log_convolve(logs, rows, self.threads)
        poll()
        return logs

    def columns(self, x: Floats) -> Floats:
        g = np.full(self.masses.shape, -np.inf)
        g.ravel()[self.occupied] = x[: len(self.atoms)]
        return g

    def __call__(self, x: Floats) -> tuple[Floats, Floats, float, float]:
        g, bias = x[: len(self.atoms)], x[len(self.atoms) :]
        smoothed = self.convolved(self.columns(x))
        log_center = np.zeros(self.masses.shape[1:])
        kernels.add_weighted(smoothed, self.weights, log_center, self.threads)
        if self.debiased:
            log_center += bias.reshape(log_center.shape)
        center = np.exp(log_center - log_center.max())
        level = float(log_center.max() + np.log(center.sum()))
        self.log_center, center = log_center - level, (center / center.sum()).ravel()
        self.f = np.subtract(self.log_center, smoothed, out=smoothed)
        step = self.log_atoms - g - self.convolved(self.f.copy()).take(self.occupied)
        self.error = residual = _error(self.atoms, step) / len(self.weights)
        objective = self.reg * (float((self.atom_weights * self.atoms * g).sum()) - level - 1)
        if not self.debiased:
            return step, self.atoms, residual, objective
        excess = (
            self.log_center.ravel()
            - bias
            - self.convolved(bias.reshape(log_center.shape).copy()).ravel()
        )
        residual += _error(center, excess)
        return (
            np.concatenate([step, excess / 2]),
            np.concatenate([self.atoms, center]),
            residual,
            objective,
        )

    def barrier(self, x: Floats) -> Barrier:
        cells = np.indices(self.masses.shape[1:]).reshape(len(self.squares), -1)
        own = (
            np.sum(
                [
                    square[np.abs(at[:, None] - at)]
                    for square, at in zip(self.squares, cells, strict=True)
                ],
                0,
            )
            / self.reg
        )
        inputs = self.masses.reshape(len(self.weights), -1)
        return Barrier(
            [own[:, b > 0] for b in inputs], own, [b[b > 0] for b in inputs], self.weights, x
        )

    def costs(self, x: Floats) -> Floats:
        costs = np.zeros(len(self.weights))
        for axis, square in enumerate(self.squares):
            if len(square) > 1:
                moved = np.exp(np.minimum(self.f + self.convolved(self.columns(x), axis), 200))
                costs += square[-1] * moved.reshape(len(costs), -1).sum(1)
        return costs


def _squares(grid: Density) -> list[Floats]:
    return [
        (h * np.arange(n, dtype=float)) ** 2 for n, h in zip(grid.shape, grid.spacing, strict=True)
    ]


def _error(masses: Floats, log_ratio: Floats) -> float:
    return float(np.abs(masses * np.expm1(np.minimum(-log_ratio, 100))).sum())


def solve_on_grid(
    run: Run,
    items: list[Density],
    weights: Floats,
    reg: float,
    debiased: bool,
    guess: Floats | None,
) -> EntropicBarycenterResult:
    method = "debiased-sweeps (separable)" if debiased else "sweeps (separable)"
    cover = cover_of(numbered(items))
    admit(cover, len(items), run)
    if math.isnan(run.tol):
        run.tol = (
            SWEEPS_REACH
            if debiased and not GridKernel.is_affordable(_squares(cover.grid), reg)
            else 1e-6
        )
    cells = cover.grid.values.size
    with run.finishing(writing_seconds(cells) + reading_seconds(len(items) * cells)):
        return _sweep_grid(run, items, cover, weights, reg, debiased, guess, method)
    return _out_of_time(run, items, cover, weights, reg, method)


def _out_of_time(
    run: Run, items: list[Density], cover: Cover, weights: Floats, reg: float, method: str
) -> EntropicBarycenterResult:
    """The heaviest input p, with the product plans p b'. Each costs the squared distance between
    the means plus both variances. Their entropy would take a logarithm per cell: too long."""
    center = cover.grid.holding(cover.place(items[int(weights.argmax())])).of_total_one()
    mean, variance = _moments(center)
    costs = np.array([np.square(m - mean).sum() + v + variance for m, v in map(_moments, items)])
    nothing = np.broadcast_to(0.0, center.shape)
    return EntropicBarycenterResult(
        **run.finish("time_limit", method, float(weights @ costs), None, None, 0.0),
        barycenter=center,
        costs=costs,
        weights=weights,
        objective=math.inf,
        potentials=[(nothing, nothing)] * len(items),
        plans=None,
        reg=reg,
    )


def _moments(density: Density) -> tuple[Floats, float]:
    """The mean, and the variance summed over the axes."""
    values, mean, variance = density.values, np.array(density.origin, float), 0.0
    for axis, step in enumerate(density.spacing):
        marginal, values = normalised(values.reshape(len(values), -1).sum(1)), values.sum(0)
        places = step * np.arange(len(marginal), dtype=float)
        middle = dot(marginal, places)
        mean[axis] += middle
        variance += dot(marginal, np.square(places - middle))
    return mean, variance


def _sweep_grid(
    run: Run,
    items: list[Density],
    cover: Cover,
    weights: Floats,
    reg: float,
    debiased: bool,
    guess: Floats | None,
    method: str,
) -> EntropicBarycenterResult:
    grid, masses = cover.grid, stacked(numbered(items), cover, run.threads)[0]
    poll()
    sweeps = GridSweeps(grid, masses, weights, debiased, run.threads)
    count = len(sweeps.atoms)
    small = debiased and affordable(grid.values.size, [int(np.count_nonzero(b)) for b in masses])
    smooth = debiased and GridKernel.is_affordable(sweeps.squares, reg)
    kernel = partial(GridKernel, sweeps.squares, reg) if smooth else None
    barrier = sweeps.barrier if small else None
    g = np.zeros(count) if guess is None else guess - reg * sweeps.log_atoms
    status, x = sweeps.through_stages(
        run,
        reg,
        sweeps.cost_scale if guess is None else 0,
        g,
        lambda start: converge(run, sweeps, start, reg, barrier, kernel),
    )
    center, costs, columns = np.exp(sweeps.log_center), sweeps.costs(x), reg * sweeps.columns(x)
    rows = reg * sweeps.f
    objective = (weights * (rows * center).reshape(len(weights), -1).sum(1)).sum()
    objective += reg * (sweeps.atom_weights * sweeps.atoms * x[:count]).sum() - reg
    return EntropicBarycenterResult(
        **run.finish(status, method, float(weights @ costs), None, None, sweeps.error),
        barycenter=grid.holding(center),
        costs=costs,
        weights=weights,
        objective=float(objective),
        potentials=list(zip(rows, columns, strict=True)),
        plans=None,
        reg=reg,
    )
