"""Barycenters and transport of images and volumes, with squared Euclidean cost."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from ._arrays import Floats, as_choice, as_floats, as_number, as_weights, require_masses
from ._errors import InputError
from ._grid_ascent import Ascent, Measurement
from ._grid_results import GridBarycenterResult, GridTransportResult
from ._grid_schemes import STEP_RULES, PublishedScheme
from ._grid_share import Share
from ._grid_start import line_potentials
from ._lattice import Lattice
from ._machine import require_memory
from ._measures import Density, Measure, as_inputs, same_grid
from ._solver import Options, Run, Solver

if TYPE_CHECKING:
    from typing_extensions import Unpack


class _GridSolver(Solver):
    _default_tol = 0.004
    _default_max_iter = 2000
    _schemes: ClassVar[tuple[str, ...]]

    def __init__(
        self,
        scheme: str = "auto",
        step: str | float = "auto",
        *,
        step_size: float | None = None,
        **options: Unpack[Options],
    ) -> None:
        self.scheme = as_choice(scheme, "scheme", self._schemes)
        if not isinstance(step, str):
            if step_size is not None:
                raise InputError(f"step is {step!r}; beside step_size it must name a rule")
            step, step_size = "constant", as_number(step, "step")
        self.step = as_choice(step, "step", ("auto", *STEP_RULES))
        self.step_size = None if step_size is None else as_number(step_size, "step_size")
        super().__init__(**options)

    @property
    def _automatic(self) -> bool:
        return self.scheme == self.step == "auto" and self.step_size is None

    def _ascend(
        self, run: Run, ascent: Ascent, guess: Floats | None
    ) -> tuple[str, str, Measurement]:
        """Returns the status, the method's name and the last measurement."""
        if self._automatic:
            if guess is None:
                ascent.start_cold()
            else:
                ascent.share.start(guess)
            status, last = ascent.run(run)
            return status, "sobolev-ascent", last
        scheme = self._schemes[1] if self.scheme == "auto" else self.scheme
        rule = "constant" if self.step == "auto" else self.step
        ascent.share.start(guess)
        status, last = PublishedScheme(ascent, scheme, rule, self.step_size).run(run)
        return status, f"sobolev-ascent ({scheme}, {rule})", last


class GridBarycenter(_GridSolver):
    """The sharp barycenter of densities on one grid, by Sobolev gradient ascent on the dual

        max sum_t w_t <mu_t, f_t^c>  subject to  sum_t w_t f_t = 0,

    where f^c(x) = min_y |x - y|^2 - f(y).

    The run ends when the inputs' pushforwards lie within `tol` (default 0.004) of the barycenter,
    in weighted mean L1 distance, and the value moves by less than `tol` squared cell diagonals.

    Args:
        scheme: "auto" is accelerated, works from coarse to fine and has nothing to tune.
            "parallel", "sequential" and "random" are the published schemes.
        step: their rule, "constant", "annealed" or "adagrad", or a number for a constant step.
        step_size: the rule's size, for a domain of longest side 1 and the cost |x - y|^2 / 2.
    """

    _schemes = ("auto", "parallel", "sequential", "random")

    def solve(
        self,
        inputs: Any,
        weights: Any = None,
        *,
        warm_start: GridBarycenterResult | None = None,
    ) -> GridBarycenterResult:
        """Averages `Density` objects or arrays of one shape, each scaled to total 1.

        `warm_start` is a result for the same inputs, with any weights.
        """
        with Run(self) as run:
            items = as_inputs(inputs)
            grid, masses = stacked({f"inputs[{t}]": item for t, item in enumerate(items)}, 4)
            shares = as_weights(weights, len(items))
            lattice = working_lattice(grid, run.threads)
            share = Share(masses.reshape(-1, *lattice.shape), lattice)
            ascent = Ascent(share, shares, None)
            guess = None
            if warm_start is not None:
                earlier = _earlier(warm_start, GridBarycenterResult, "_potentials", masses.shape)
                guess = ascent.reweighted(earlier.reshape(share.masses.shape))
            if len(lattice.shape) == 1 and self._automatic:
                guess = line_potentials(share.masses, shares, lattice.spacing[0])
            status, method, last = self._ascend(run, ascent, guess)
            density = last.density / last.density.sum()
            total, gains, charges = share.settle(density, shares)
            costs = np.maximum(gains + charges, 0)
            lower = _rounded_down(float(shares @ gains + total.min()), lattice)
            return GridBarycenterResult(
                **run.finish(status, method, max(float(shares @ costs), lower), lower, None),
                barycenter=Density(density.reshape(grid.shape), grid.spacing, grid.origin),
                costs=costs,
                weights=shares,
                mismatch=last.mismatch,
                _potentials=share.potentials.reshape(masses.shape),
            )


class GridTransport(_GridSolver):
    """The optimal map between two densities on one grid, by Sobolev gradient ascent on the dual

        max <source, f^c> + <target, f>.

    Options are those of `GridBarycenter`; the published schemes are "ascent" and "back-and-forth".
    """

    _schemes = ("auto", "ascent", "back-and-forth")

    def solve(
        self, source: Any, target: Any, *, warm_start: GridTransportResult | None = None
    ) -> GridTransportResult:
        """Maps one `Density` or array onto another, both scaled to total 1."""
        with Run(self) as run:
            grid, masses = stacked({"source": source, "target": target}, 2.5)
            lattice = working_lattice(grid, run.threads)
            pair = masses.reshape(2, *lattice.shape)
            share, one = Share(pair[:1], lattice), np.ones(1)
            guess = None
            if warm_start is not None:
                earlier = _earlier(warm_start, GridTransportResult, "_potential", grid.shape)
                guess = earlier.reshape(share.masses.shape).copy()
            if len(lattice.shape) == 1 and self._automatic:
                exact = line_potentials(pair, np.array([0.0, 1.0]), lattice.spacing[0])
                guess = guess if exact is None else exact[:1]
            status, method, last = self._ascend(run, Ascent(share, one, pair[1]), guess)
            _, gains, charges = share.settle(pair[1], one)
            value = max(float(gains[0] + charges[0]), 0.0)
            return GridTransportResult(
                **run.finish(status, method, value, _rounded_down(value, lattice), None),
                source=Density(masses[0], grid.spacing, grid.origin),
                mismatch=last.mismatch,
                _potential=share.potentials.reshape(grid.shape),
            )


def grid_values(item: Any, name: str, grid: Density | None) -> tuple[Density, Floats]:
    """An input's checked values, and its grid, which must be `grid` if that is given."""
    if isinstance(item, Measure):
        raise InputError(f"{name} is a Measure; grid solvers take a Density or an array of values")
    if not isinstance(item, Density):
        values = as_floats(item, name)
        if not 1 <= values.ndim <= 3:
            raise InputError(f"{name} must have 1, 2 or 3 axes, not shape {values.shape}")
        require_masses(values, name)
        unit_grid = grid and grid.spacing == (1,) * values.ndim and not any(grid.origin)
        if grid and unit_grid and grid.shape == values.shape:
            return grid, values
        item = Density(values)
    if grid is not None and not same_grid(item, grid):
        raise InputError(f"{name} is {item}, but the first is {grid}; they must share one grid")
    return grid or item, item.values


def stacked(items: dict[str, Any], grids_per_input: float) -> tuple[Density, Floats]:
    """The inputs' grid, and their values in one array, each of total 1."""
    name, first = next(iter(items.items()))
    grid, _ = grid_values(first, name, None)
    require_memory(
        8.0 * grid.values.size * ((grids_per_input + 0.4) * len(items) + 7),
        f"a grid solve of {len(items)} inputs of shape {grid.shape}",
        "use a coarser grid",
    )
    masses = np.empty((len(items), *grid.shape))
    for out, (name, item) in zip(masses, items.items(), strict=True):
        values = grid.values if item is first else grid_values(item, name, grid)[1]
        np.divide(values, values.sum(), out=out)
    return grid, masses


def working_lattice(grid: Density, threads: int) -> Lattice:
    """Without the axes of length 1, along which nothing can move."""
    axes = [k for k, n in enumerate(grid.shape) if n > 1] or [0]
    return Lattice(
        tuple(grid.shape[k] for k in axes), tuple(grid.spacing[k] for k in axes), threads
    )


def _earlier(warm_start: Any, kind: type, field: str, shape: tuple[int, ...]) -> Floats:
    if not isinstance(warm_start, kind):
        raise InputError(f"warm_start must be a {kind.__name__}, not {type(warm_start).__name__}")
    potentials = np.asarray(getattr(warm_start, field), np.float64)
    if potentials.shape != shape:
        raise InputError(f"warm_start is for data of shape {potentials.shape}, not {shape}")
    return potentials


def _rounded_down(bound: float, lattice: Lattice) -> float:
    """Gives away the rounding of potentials as large as the domain's squared diagonal."""
    diagonal = float(np.square(np.multiply(lattice.shape, lattice.spacing)).sum())
    return max(bound - 1e-14 * diagonal, 0.0)
