"""Barycenters and transport of images and volumes, with squared Euclidean cost."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import partial
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from ..._data.checks import as_choice, as_number
from ..._data.inputs import Inputs
from ..._data.measures import Density, Input
from ..._math.arrays import Floats, dot
from ..._problems.objective import Objective
from ..._results import Label
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.records import Summary
from ..._runtime.run import Run
from ..estimates import grid_ascent, writing_seconds
from ..solver import Options, Solved, Solver, Unpack
from .ascent import Ascent
from .averaging import Ascend, Averaging, by_default_method, finish, warm_potentials
from .cover import Cover
from .inputs import admit, cover_of, placed, stacked, working_lattice
from .pace import Measurement
from .results import (
    GridBallCenterResult,
    GridBarycenterResult,
    GridTransportResult,
    lattice_of,
    raised_potential,
)
from .schemes import STEP_RULES, PublishedScheme
from .share import Share
from .start import line_potentials
from .window import Window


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

    @property
    def _method(self) -> Ascend:
        return by_default_method if self._automatic else self._as_published

    def _as_published(
        self, run: Run, ascent: Ascent, guess: Floats | None
    ) -> tuple[str, str, Measurement]:
        scheme = self._schemes[1] if self.scheme == "auto" else self.scheme
        rule = "constant" if self.step == "auto" else self.step
        ascent.share.start(guess)
        status, last = PublishedScheme(ascent, scheme, rule, self.step_size).run(run)
        return status, f"sobolev-ascent ({scheme}, {rule})", last


class GridBarycenter(_GridSolver[GridBarycenterResult]):
    """The sharp barycenter of densities, by Sobolev gradient ascent on the dual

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
    _estimate = staticmethod(grid_ascent)
    _instead = "use a coarser grid, or spread the inputs over a Dask cluster with client="

    def solve(
        self,
        inputs: Inputs,
        weights: ArrayLike | None = None,
        *,
        resample: bool = False,
        warm_start: GridBarycenterResult | None = None,
        client: object = None,
        checkpoint: str | os.PathLike[str] | None = None,
        checkpoint_interval: float = 60.0,
    ) -> GridBarycenterResult:
        """Averages `Density` objects or arrays, each scaled to total 1.

        Args:
            resample: inputs on different grids are stretched onto the largest one's. By default
                they keep their places, on a grid that covers them all.
            warm_start: a result for the same inputs, with any weights.
            client: a `dask.distributed.Client`, whose workers then hold the inputs and potentials.
                `inputs` is a Dask array with the inputs on its first axis, or a list of delayed
                ones.
            checkpoint: a file to resume from if it exists. It is written every
                `checkpoint_interval` seconds, and when the run ends.
        """
        if not self._automatic and not (client is None and checkpoint is None):
            raise InputError("client and checkpoint need the default scheme and step")
        job = Averaging(inputs, resample, warm_start, client, checkpoint, checkpoint_interval)
        with Run(self) as run:
            return job.solve(
                run, lambda count: Objective.mean(weights, count, inputs), self._method
            )[0]


class GridBallCenter(Solver[GridBallCenterResult]):
    """The center of the smallest Wasserstein ball around densities:

        min over densities of  max_g mean_{t in g} cost(center, input_t).

    It is the barycenter for the group weights that make its value largest, and they are found
    within the ascent of `GridBarycenter`. The run ends when that one's test for `tol` (default
    0.004) is met, and no group's cost is more than `tol` / 5, relative, above the dual value.
    """

    _default_tol = 0.004
    _default_max_iter = 4000
    _estimate = staticmethod(grid_ascent)
    _instead = GridBarycenter._instead

    def solve(
        self,
        inputs: Inputs,
        *,
        groups: Iterable[Label] | None = None,
        resample: bool = False,
        warm_start: GridBarycenterResult | None = None,
        client: object = None,
        checkpoint: str | os.PathLike[str] | None = None,
        checkpoint_interval: float = 60.0,
    ) -> GridBallCenterResult:
        """Minimises the largest cost of any input, or the largest average of any group.

        Args:
            groups: a label per input (strings, numbers or tuples); by default each is alone.
            inputs, resample, warm_start, client, checkpoint, checkpoint_interval: as for
                `GridBarycenter.solve`.
        """
        job = Averaging(inputs, resample, warm_start, client, checkpoint, checkpoint_interval)
        with Run(self) as run:
            found, objective = job.solve(run, lambda count: Objective.worst(groups, count, inputs))
            return GridBallCenterResult(**vars(found), group_costs=objective.labelled(found.costs))


class GridTransport(_GridSolver[GridTransportResult]):
    """The optimal map between two densities, by Sobolev gradient ascent on the dual

        max <source, f^c> + <target, f>.

    Options are those of `GridBarycenter`; the published schemes are "ascent" and "back-and-forth".
    """

    _schemes = ("auto", "ascent", "back-and-forth")
    _default_max_iter = 5000  # between spiky images, mass must cross empty land
    _estimate = staticmethod(partial(grid_ascent, grids_per_input=2.9))
    _instead = "use a coarser grid"

    def solve(
        self,
        source: Input,
        target: Input,
        *,
        resample: bool = False,
        warm_start: GridTransportResult | None = None,
    ) -> GridTransportResult:
        """Maps one `Density` or array onto another, both scaled to total 1.

        `resample` is as for `GridBarycenter.solve`.
        """
        with Run(self) as run:
            items = {"source": source, "target": target}
            cover = cover_of(items, resample)
            admit(cover, 2, run)
            return gated(run, partial(self._solve, run, items, cover, warm_start))

    def _solve(
        self, run: Run, items: dict[str, Input], cover: Cover, warm_start: object
    ) -> GridTransportResult:
        grid = cover.grid.holding(placed(items["source"], "source", cover))
        work = partial(self._map, run, grid, items, cover, warm_start)
        found = run.try_finishing(work, writing_seconds(grid.values.size))
        summary, mismatch, potential = found or (None, 2.0, np.broadcast_to(0.0, grid.shape))
        extent = lattice_of(grid).squared_extent
        return GridTransportResult(
            **(summary or run.finish("time_limit", "sobolev-ascent", 0.0, 0.0, extent)),
            source=grid.of_total_one(),
            mismatch=mismatch,
            _potential=potential,
            placement=cover.placement,
            _raised=summary is not None,
        )

    def _map(
        self, run: Run, grid: Density, items: dict[str, Input], cover: Cover, warm_start: object
    ) -> tuple[Summary, float, Floats]:
        masses, run.totals = stacked(items, cover, run.threads)
        lattice = working_lattice(grid, run.threads)
        pair = masses.reshape(2, *lattice.shape)
        window, one, guess = Window.of(lattice, pair if self._automatic else None), np.ones(1), None
        inside = window.cropped(pair)
        if warm_start is not None:
            earlier = warm_potentials(warm_start, GridTransportResult, "_potential", grid.shape)
            guess = window.cropped(earlier.reshape(1, *lattice.shape)).copy()
        if len(lattice.shape) == 1 and self._automatic:
            exact = line_potentials(pair, np.array([0.0, 1.0]), lattice.spacing[0])
            guess = guess if exact is None else exact[:1]
        ascent = Ascent(Share(inside[:1], window.lattice), one, inside[1])
        ascent.answer_cells = lattice.cells
        status, method, last = self._method(run, ascent, guess)
        share = window.restored(ascent.share)
        room = share.vacated()
        upper = float(lattice.route(share.potentials, pair[:1], pair[1], room)[0])
        del room
        gain, raised = raised_potential(lattice, share.potentials, pair[:1])
        value = max(gain + dot(raised, pair[1]), 0.0)
        summary = finish(run, lattice, status, method, value, value, upper)
        return summary, last.mismatch, share.potentials.reshape(grid.shape)
