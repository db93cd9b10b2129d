"""What the barycenter and the ball center share: their inputs' source, the run, and the report."""

import contextlib
import math
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, cast

import numpy as np

from ..._data.alignment import numbered
from ..._data.checks import as_number
from ..._data.inputs import Inputs
from ..._data.measures import Density
from ..._math.arrays import Floats, normalised
from ..._problems.objective import Objective
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.records import Summary
from ..._runtime.run import Run
from ..estimates import writing_seconds
from .ascent import Ascent
from .ball import BallAscent
from .checkpoint import Checkpoint
from .inputs import OtherGrid, admit, cover_of, placed, stacked, working_lattice
from .lattice import Lattice
from .pace import Measurement
from .results import GridBarycenterResult, lattice_of
from .share import Share
from .start import line_potentials
from .window import Window

if TYPE_CHECKING:
    from .cluster import RemoteShare

Ascend = Callable[[Run, Ascent, Floats | None], tuple[str, str, Measurement]]


def by_default_method(
    run: Run, ascent: Ascent, guess: Floats | None
) -> tuple[str, str, Measurement]:
    """Returns the status, the method's name and the last measurement."""
    ascent.begin(guess)
    status, last = ascent.run(run)
    return status, "sobolev-ascent", last


class _Local:
    def __init__(self, run: Run, items: Mapping[str, object], resample: bool) -> None:
        self.items, self.count, self.first = items, len(items), next(iter(items.values()))
        self.cover, self.run = cover_of(items, resample), run
        admit(self.cover, self.count, run)

    def load(self, *, crop: bool) -> tuple[Share, Window]:
        lattice = working_lattice(self.cover.grid, self.run.threads)
        masses, self.totals = stacked(self.items, self.cover, self.run.threads)
        masses = masses.reshape(-1, *lattice.shape)
        window = Window.of(lattice, masses if crop else None)
        return Share(window.cropped(masses), window.lattice), window


@dataclass(frozen=True)
class Averaging:
    inputs: Inputs
    resample: bool
    warm_start: object
    client: object
    checkpoint: str | os.PathLike[str] | None
    checkpoint_interval: float

    def solve(
        self,
        run: Run,
        objective_for: Callable[[int], Objective],
        ascend: Ascend = by_default_method,
    ) -> tuple[GridBarycenterResult, Objective]:
        interval = as_number(
            self.checkpoint_interval, "checkpoint_interval", zero=True, infinite=True
        )
        if self.client is not None and self.warm_start is not None:
            raise InputError("warm_start does not go with client; use a checkpoint")
        with contextlib.ExitStack() as cleanup:
            source = self._source(run, cleanup)
            objective = objective_for(source.count)
            solve = partial(self._average, run, source, objective, ascend, interval)
            try:
                return gated(run, solve), objective
            except OtherGrid:  # until then, a cluster's inputs are taken to be on the first's grid
                run.try_finishing(partial(cast("RemoteShare", source).cover_all, self.resample))
                return gated(run, solve), objective

    def _average(
        self,
        run: Run,
        source: "_Local | RemoteShare",
        objective: Objective,
        ascend: Ascend,
        interval: float,
    ) -> GridBarycenterResult:
        grid = source.cover.grid
        ascent: Ascent | None = None
        window, default = Window.of(working_lattice(grid, 1), None), ascend is by_default_method

        def average() -> GridBarycenterResult:
            nonlocal ascent, window  # the fallback takes the last picture from them
            if isinstance(source, _Local):
                share, window = source.load(crop=default and self.checkpoint is None)
                run.totals = source.totals
            else:
                share, run.totals = cast(Share, source), source.totals()
            ascent, guess = self._ascent(share, objective, grid, window)
            ascent.answer_cells = grid.values.size
            if self.checkpoint is not None:
                ascent.checkpoint = Checkpoint(self.checkpoint, interval, ascent.signature())
            if default and self.client is None and len(ascent.lattice.shape) == 1:
                guess = line_potentials(share.masses, ascent.weights, ascent.lattice.spacing[0])
            return _report(run, grid, window, objective, ascent, ascend(run, ascent, guess))

        if (found := run.try_finishing(average, writing_seconds(grid.values.size))) is None:
            first = grid.holding(placed(source.first, "inputs[0]", source.cover))
            found = _out_of_time(run, first, window, objective, ascent)
        return replace(found, placement=source.cover.placement)

    def _source(self, run: Run, cleanup: contextlib.ExitStack) -> "_Local | RemoteShare":
        if self.client is None:
            return _Local(run, numbered(self.inputs), self.resample)
        from .cluster import RemoteShare

        remote = run.try_finishing(
            partial(RemoteShare, self.client, self.inputs, run.solver.threads)
        )
        if remote is None:
            raise TimeoutError(
                "the cluster loaded no input within time_limit, so the grid is unknown"
            )
        cleanup.callback(remote.close)
        return remote

    def _ascent(
        self, share: Share, objective: Objective, grid: Density, window: Window
    ) -> tuple[Ascent, Floats | None]:
        """And the potentials to start from."""
        weights, earlier = objective.weights, None
        if self.warm_start is not None:
            shape = (share.count, *grid.shape)
            earlier = warm_potentials(self.warm_start, GridBarycenterResult, "_potentials", shape)
            earlier = window.cropped(earlier.reshape(-1, *window.whole.shape))
            weights = cast(GridBarycenterResult, self.warm_start).weights
        shares = normalised(np.bincount(objective.groups, weights).astype(np.float64))
        ascent = (
            Ascent(share, objective.weights, None)
            if objective.labels is None
            else BallAscent(share, objective, shares)
        )
        return ascent, None if earlier is None else ascent.reweighted(earlier)


def _out_of_time(
    run: Run, grid: Density, window: Window, objective: Objective, ascent: Ascent | None
) -> GridBarycenterResult:
    """The last picture, on whichever level, or the first input; its potentials prove only 0."""
    weights = normalised(objective.weights) if ascent is None else ascent.weights
    values, value, costs = grid.values, 0.0, np.zeros(len(weights))
    if ascent is not None and ascent.last is not None:
        costs = np.square(ascent.affine.means - ascent.affine.centre).sum(1)  # at least
        values, value = ascent.last.density, max(ascent.last.value, objective.value(costs))
        for axis, size in enumerate(window.lattice.shape):
            merged = 2 ** math.ceil(math.log2(size / values.shape[axis]))
            values = values.take(np.arange(size) // merged, axis)
        values = window.padded(values)
    return GridBarycenterResult(
        **run.finish("time_limit", "sobolev-ascent", value, 0.0, lattice_of(grid).squared_extent),
        barycenter=grid.holding(normalised(values)),
        costs=costs,
        weights=weights,
        mismatch=2.0,
        _potentials=np.broadcast_to(0.0, (len(weights), *grid.shape)),
    )


def _report(
    run: Run,
    grid: Density,
    window: Window,
    objective: Objective,
    ascent: Ascent,
    outcome: tuple[str, str, Measurement],
) -> GridBarycenterResult:
    (status, method, last), share, weights = outcome, window.restored(ascent.share), ascent.weights
    density = window.padded(last.density / last.density.sum())
    total, gains, charges, plans = share.settle(density, weights)
    costs = np.maximum(gains + charges, 0)
    dual = float(weights @ gains + total.min())
    return GridBarycenterResult(
        **finish(
            run, share.lattice, status, method, objective.value(costs), dual, objective.value(plans)
        ),
        barycenter=grid.holding(density),
        costs=costs,
        weights=weights,
        mismatch=last.mismatch,
        _potentials=share.all_potentials().reshape(share.count, *grid.shape),
    )


def warm_potentials(warm_start: object, kind: type, field: str, shape: tuple[int, ...]) -> Floats:
    if not isinstance(warm_start, kind):
        raise InputError(f"warm_start must be a {kind.__name__}, not {type(warm_start).__name__}")
    potentials = np.asarray(getattr(warm_start, field), np.float64)
    if potentials.shape != shape:
        raise InputError(f"warm_start is for data of shape {potentials.shape}, not {shape}")
    return potentials


def finish(
    run: Run, lattice: Lattice, status: str, method: str, value: float, dual: float, upper: float
) -> Summary:
    lower, run.zero = max(dual - lattice.rounding, 0.0), 3 * lattice.rounding
    return run.finish(status, method, max(value, lower), lower, upper)
