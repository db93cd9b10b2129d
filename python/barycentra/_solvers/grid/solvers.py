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
                raise InputError(f"step is {step!r}; with step_size it must be the name of a rule")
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
    r"""The sharp barycenter of images, volumes or histograms, for squared Euclidean cost.

    It takes time and memory about linear in the cells, and does not blur. For inputs
    :math:`a_t` with weights :math:`w_t`, the method is Sobolev gradient ascent on the
    dual problem

    .. math::
        \max_f \sum_t w_t \langle a_t, f_t^c \rangle \quad \text{such that} \quad
        \sum_t w_t f_t = 0,

    where :math:`f^c(x) = \min_y |x - y|^2 - f(y)`. The bounds end up about a squared
    cell apart.

    Parameters
    ----------
    scheme : {"auto", "parallel", "sequential", "random"}, default "auto"
        "auto" is accelerated, works from coarse to fine and has nothing to tune. The
        others are the paper's.
    step : {"auto", "constant", "annealed", "adagrad"} or float, default "auto"
        The paper's rule for the step size. A number is a constant step.
    step_size : float, optional
        The rule's size, for a domain of longest side 1 and half the default cost.
    tol : float, default 0.004
        The run ends when the inputs, moved along their maps, lie within this mean L1
        distance of the barycenter, and the value moves by less than `tol` squared cell
        diagonals.
    max_iter : int, default 2000
        The most steps of the ascent.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    GridBallCenter : The fair average of images.
    FixedSupportBarycenter : The exact barycenter on the same cells, with tight bounds.

    References
    ----------
    Kim, Zhou, Zhu and Chen, "Sobolev Gradient Ascent for Optimal Transport: Barycenter
    Optimization and Convergence Analysis".

    Examples
    --------
    Squares in opposite corners average to a square in the middle.

    >>> import numpy as np
    >>> import barycentra as bc
    >>> first, second = np.zeros((2, 32, 32))
    >>> first[:8, :8] = second[24:, 24:] = 1
    >>> result = bc.GridBarycenter().solve([first, second])
    >>> round(result.barycenter.values[12:20, 12:20].sum().item(), 2)
    1.0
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
        """Average the inputs, each scaled to total 1.

        Parameters
        ----------
        inputs : iterable of Density or array_like
            The images, volumes or histograms.
        weights : array_like, optional
            One non-negative number per input. They are scaled to total 1, and are equal
            by default.
        resample : bool, default False
            Stretches inputs on different grids onto the largest one's. By default they
            keep their places, on a grid that covers them all.
        warm_start : GridBarycenterResult, optional
            An earlier result for the same inputs, with any weights.
        client : dask.distributed.Client, optional
            A cluster, whose workers then hold the inputs. `inputs` is a Dask array with
            the inputs along its first axis, or a list of delayed ones.
        checkpoint : str or path, optional
            A file that the run is saved to, and resumes from if it exists.
        checkpoint_interval : float, default 60
            The seconds between two writings of that file. It is also written at the
            end.

        Returns
        -------
        GridBarycenterResult
            The barycenter, its bounds, and the maps to and from each input.
        """
        if not self._automatic and not (client is None and checkpoint is None):
            raise InputError("client and checkpoint need the default scheme and step")
        job = Averaging(inputs, resample, warm_start, client, checkpoint, checkpoint_interval)
        with Run(self) as run:
            return job.solve(
                run, lambda count: Objective.mean(weights, count, inputs), self._method
            )[0]


class GridBallCenter(Solver[GridBallCenterResult]):
    r"""The center of the smallest ball around images, volumes or histograms.

    It finds the density :math:`b` that solves

    .. math:: \min_b \max_G \frac{1}{|G|} \sum_{t \in G} W(b, a_t),

    where :math:`W` is the squared Wasserstein distance and :math:`G` runs over the
    groups. That is the barycenter for the weights that make its value largest, and they
    are found within the ascent of `GridBarycenter`.

    Parameters
    ----------
    tol : float, default 0.004
        The run ends when the test of `GridBarycenter` is met, and no group's cost is
        more than `tol / 5`, relative, above the dual value.
    max_iter : int, default 4000
        The most steps of the ascent.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    BallCenter : The exact center on the same cells, with tight bounds.

    References
    ----------
    Wang, Li, Yang and Ding, "Finding Wasserstein Ball Center: Efficient Algorithm and
    The Applications in Fairness".

    Kim, Zhou, Zhu and Chen, "Sobolev Gradient Ascent for Optimal Transport: Barycenter
    Optimization and Convergence Analysis".

    Examples
    --------
    Two of three squares lie in one corner, and the center is still in the middle.

    >>> import numpy as np
    >>> import barycentra as bc
    >>> first, second = np.zeros((2, 32, 32))
    >>> first[:8, :8] = second[24:, 24:] = 1
    >>> result = bc.GridBallCenter().solve([first, first, second])
    >>> round(result.barycenter.values[12:20, 12:20].sum().item(), 1)
    1.0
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
        """Minimise the largest cost of any input, each scaled to total 1.

        Parameters
        ----------
        inputs : iterable of Density or array_like
            The images, volumes or histograms.
        groups : iterable, optional
            A label per input: strings, numbers or tuples. The largest average cost of
            any group is then minimised. By default each input is its own group.
        resample : bool, default False
            Stretches inputs on different grids onto the largest one's. By default they
            keep their places, on a grid that covers them all.
        warm_start : GridBarycenterResult, optional
            An earlier result for the same inputs.
        client, checkpoint, checkpoint_interval : optional
            A Dask cluster and a file to resume from, as for `GridBarycenter.solve`.

        Returns
        -------
        GridBallCenterResult
            The center, its bounds, each group's cost, and the maps to and from each
            input.
        """
        job = Averaging(inputs, resample, warm_start, client, checkpoint, checkpoint_interval)
        with Run(self) as run:
            found, objective = job.solve(run, lambda count: Objective.worst(groups, count, inputs))
            return GridBallCenterResult(**vars(found), group_costs=objective.labelled(found.costs))


class GridTransport(_GridSolver[GridTransportResult]):
    r"""The optimal map between two images, volumes or histograms, for squared Euclidean cost.

    It takes time and memory about linear in the cells. For a source :math:`a` and a
    target :math:`b`, the method is Sobolev gradient ascent on the dual problem

    .. math:: \max_f \; \langle a, f^c \rangle + \langle b, f \rangle,

    where :math:`f^c(x) = \min_y |x - y|^2 - f(y)`. The bounds end up about a squared
    cell apart.

    Parameters
    ----------
    scheme : {"auto", "ascent", "back-and-forth"}, default "auto"
        "auto" is accelerated, works from coarse to fine and has nothing to tune. The
        others are the published methods; the last is by Jacobs and Léger.
    step : {"auto", "constant", "annealed", "adagrad"} or float, default "auto"
        Their rule for the step size. A number is a constant step.
    step_size : float, optional
        The rule's size, for a domain of longest side 1 and half the default cost.
    tol : float, default 0.004
        The run ends when the source, moved along the map, lies within this L1 distance
        of the target, and the value moves by less than `tol` squared cell diagonals.
    max_iter : int, default 5000
        The most steps of the ascent.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    Transport : The exact plan between the same cells, with tight bounds.

    References
    ----------
    Kim, Zhou, Zhu and Chen, "Sobolev Gradient Ascent for Optimal Transport: Barycenter
    Optimization and Convergence Analysis".

    Examples
    --------
    >>> import numpy as np
    >>> import barycentra as bc
    >>> left, right = np.zeros((2, 32, 32))
    >>> left[8:16, :8] = right[8:16, 20:28] = 1
    >>> result = bc.GridTransport().solve(left, right)
    >>> round(result.value**0.5, 1), result.map([[10, 3]]).round().tolist()
    (20.0, [[10.0, 23.0]])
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
        """Map `source` onto `target`, both scaled to total 1.

        Parameters
        ----------
        source, target : Density or array_like
            The two images, volumes or histograms.
        resample : bool, default False
            If their grids differ, stretches them onto the larger one. By default they
            keep their places, on a grid that covers both.
        warm_start : GridTransportResult, optional
            An earlier result on the same grid.

        Returns
        -------
        GridTransportResult
            The map, its cost and its bounds.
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
