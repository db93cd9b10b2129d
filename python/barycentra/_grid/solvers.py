"""Barycenters and transport of images and volumes, with squared Euclidean cost."""

from __future__ import annotations

import contextlib
import math
import os
from collections.abc import Callable
from typing import TYPE_CHECKING, ClassVar, cast

import numpy as np
from numpy.typing import ArrayLike

from .._alignment import numbered
from .._arrays import Floats, as_choice, as_number, normalised
from .._errors import InputError
from .._measures import Density, Input, Inputs
from .._objective import as_weights
from .._results import Summary
from .._run import Run
from .._solver import Options, Solved, Solver
from .ascent import Ascent, Measurement
from .checkpoint import Checkpoint
from .inputs import first_grid, stacked, working_lattice
from .lattice import Lattice
from .results import GridBarycenterResult, GridTransportResult
from .schemes import STEP_RULES, PublishedScheme
from .share import Share
from .start import line_potentials

if TYPE_CHECKING:
    from typing_extensions import Unpack

_FALLBACK_SECONDS = 5e-8  # per cell, most of it the first touch of new memory


class _GridSolver(Solver[Solved]):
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
            ascent.begin(guess)
            status, last = ascent.run(run)
            return status, "sobolev-ascent", last
        scheme = self._schemes[1] if self.scheme == "auto" else self.scheme
        rule = "constant" if self.step == "auto" else self.step
        ascent.share.start(guess)
        status, last = PublishedScheme(ascent, scheme, rule, self.step_size).run(run)
        return status, f"sobolev-ascent ({scheme}, {rule})", last


class GridBarycenter(_GridSolver[GridBarycenterResult]):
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
        inputs: Inputs,
        weights: ArrayLike | None = None,
        *,
        warm_start: GridBarycenterResult | None = None,
        client: object = None,
        checkpoint: str | os.PathLike[str] | None = None,
        checkpoint_interval: float = 60.0,
    ) -> GridBarycenterResult:
        """Averages `Density` objects or arrays of one shape, each scaled to total 1.

        Args:
            warm_start: a result for the same inputs, with any weights.
            client: a `dask.distributed.Client`, whose workers then hold the inputs and potentials.
                `inputs` is a Dask array with the inputs on its first axis, or a list of delayed
                ones.
            checkpoint: a file to resume from if it exists. It is written every
                `checkpoint_interval` seconds, and when the run ends.
        """
        interval = as_number(checkpoint_interval, "checkpoint_interval", zero=True, infinite=True)
        if not self._automatic and not (client is None and checkpoint is None):
            raise InputError("client and checkpoint need the default scheme and step")
        if client is not None and warm_start is not None:
            raise InputError("warm_start does not go with client; use a checkpoint")
        with Run(self) as run, contextlib.ExitStack() as cleanup:
            grid, count, load = self._source(run, inputs, client, cleanup)
            shares, ascent = as_weights(weights, count, inputs), None
            with run.finishing(_FALLBACK_SECONDS * grid.values.size):
                ascent = Ascent(load(), shares, None)
                if checkpoint is not None:
                    ascent.checkpoint = Checkpoint(checkpoint, interval, ascent.signature())
                guess = None if client is not None else self._guess(ascent, grid, warm_start)
                return _report(run, grid, ascent, *self._ascend(run, ascent, guess))
            return _out_of_time(run, grid, shares, ascent)

    def _source(
        self, run: Run, inputs: Inputs, client: object, cleanup: contextlib.ExitStack
    ) -> tuple[Density, int, Callable[[], Share]]:
        """The grid, the number of inputs, and a function that loads them."""
        if client is not None:
            from .cluster import RemoteShare

            remote = None
            with run.finishing():
                remote = RemoteShare(client, inputs, self.threads)
            if remote is None:
                raise TimeoutError(
                    "the cluster loaded no input within time_limit, so the grid is unknown"
                )
            cleanup.callback(remote.close)
            return remote.grid, remote.count, lambda: cast(Share, remote)
        items = numbered(inputs)
        grid = first_grid(items)
        lattice = working_lattice(grid, run.threads)
        return (
            grid,
            len(items),
            lambda: Share(stacked(items, run, grid)[1].reshape(-1, *lattice.shape), lattice),
        )

    def _guess(self, ascent: Ascent, grid: Density, warm_start: object) -> Floats | None:
        share, guess = ascent.share, None
        if warm_start is not None:
            shape = (share.count, *grid.shape)
            earlier = _earlier(warm_start, GridBarycenterResult, "_potentials", shape)
            guess = ascent.reweighted(earlier.reshape(share.masses.shape))
        if len(share.lattice.shape) == 1 and self._automatic:
            return line_potentials(share.masses, ascent.weights, share.lattice.spacing[0])
        return guess


def _out_of_time(
    run: Run, grid: Density, weights: Floats, ascent: Ascent | None
) -> GridBarycenterResult:
    """The last picture, on whichever level, or the first input; its potentials prove only 0."""
    values, value, costs = grid.values, 0.0, np.zeros(len(weights))
    if ascent is not None and ascent.last is not None:
        costs = np.square(ascent.affine.means - ascent.affine.centre).sum(1)  # at least
        values, value = ascent.last.density, max(ascent.last.value, float(weights @ costs))
        for axis, size in enumerate([n for n in grid.shape if n > 1]):
            merged = 2 ** math.ceil(math.log2(size / values.shape[axis]))
            values = values.take(np.arange(size) // merged, axis)
    return GridBarycenterResult(
        **run.finish("time_limit", "sobolev-ascent", value, 0.0, None),
        barycenter=grid.holding(normalised(values)),
        costs=costs,
        weights=weights,
        mismatch=2.0,
        _potentials=np.broadcast_to(0.0, (len(weights), *grid.shape)),
    )


def _report(
    run: Run, grid: Density, ascent: Ascent, status: str, method: str, last: Measurement
) -> GridBarycenterResult:
    share, weights = ascent.share, ascent.weights
    density = last.density / last.density.sum()
    total, gains, charges = share.settle(density, weights)
    costs = np.maximum(gains + charges, 0)
    lower = _rounded_down(float(weights @ gains + total.min()), share.lattice)
    return GridBarycenterResult(
        **run.finish(status, method, max(float(weights @ costs), lower), lower, None),
        barycenter=grid.holding(density),
        costs=costs,
        weights=weights,
        mismatch=last.mismatch,
        _potentials=share.all_potentials().reshape(share.count, *grid.shape),
    )


class GridTransport(_GridSolver[GridTransportResult]):
    """The optimal map between two densities on one grid, by Sobolev gradient ascent on the dual

        max <source, f^c> + <target, f>.

    Options are those of `GridBarycenter`; the published schemes are "ascent" and "back-and-forth".
    """

    _schemes = ("auto", "ascent", "back-and-forth")

    def solve(
        self, source: Input, target: Input, *, warm_start: GridTransportResult | None = None
    ) -> GridTransportResult:
        """Maps one `Density` or array onto another, both scaled to total 1."""
        with Run(self) as run:
            items = {"source": source, "target": target}
            grid = first_grid(items)
            summary, mismatch, potential = None, 2.0, np.broadcast_to(0.0, grid.shape)
            with run.finishing(_FALLBACK_SECONDS * grid.values.size):
                summary, mismatch, potential = self._map(
                    run, grid, stacked(items, run, grid)[1], warm_start
                )
            return GridTransportResult(
                **(summary or run.finish("time_limit", "sobolev-ascent", 0.0, 0.0, None)),
                source=grid.of_total_one(),
                mismatch=mismatch,
                _potential=potential,
            )

    def _map(
        self, run: Run, grid: Density, masses: Floats, warm_start: object
    ) -> tuple[Summary, float, Floats]:
        lattice = working_lattice(grid, run.threads)
        pair = masses.reshape(2, *lattice.shape)
        share, one, guess = Share(pair[:1], lattice), np.ones(1), None
        if warm_start is not None:
            earlier = _earlier(warm_start, GridTransportResult, "_potential", grid.shape)
            guess = earlier.reshape(share.masses.shape).copy()
        if len(lattice.shape) == 1 and self._automatic:
            exact = line_potentials(pair, np.array([0.0, 1.0]), lattice.spacing[0])
            guess = guess if exact is None else exact[:1]
        status, method, last = self._ascend(run, Ascent(share, one, pair[1]), guess)
        _, gains, charges = share.settle(pair[1], one)
        value = max(float(gains[0] + charges[0]), 0.0)
        summary = run.finish(status, method, value, _rounded_down(value, lattice), None)
        return summary, last.mismatch, share.potentials.reshape(grid.shape)


def _earlier(warm_start: object, kind: type, field: str, shape: tuple[int, ...]) -> Floats:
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
