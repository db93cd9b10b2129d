"""Transport in which mass may be made and lost."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from ..._costs.cutoff import as_cutoff
from ..._costs.pairs import least_cost
from ..._costs.public import CostLike, is_squared_euclidean
from ..._data.alignment import aligned
from ..._data.inputs import grids_among, totals_of
from ..._data.measures import Density, Input, same_grid
from ..._math.arrays import Floats
from ..._problems.pair import PairProblem
from ..._results import UnbalancedTransportResult
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from ..couplings import CoupledPair, Coupling
from ..grid import admit, cover_of
from .anderson import ascent_for
from .coarse import coarse_start
from .kernel import Marginal
from .options import UnbalancedSolver
from .point_kernel import PointKernel
from .relaxation import Units, require_partners
from .semi_dual import SemiDual
from .separable import SEPARABLE_CELLS, SeparableKernel

_OVERGROWN = 10  # times the masses' total, which no plan near the optimum moves


class UnbalancedTransport(UnbalancedSolver[UnbalancedTransportResult]):
    r"""Regularised transport in which mass may grow or shrink on the way.

    For masses :math:`a` and :math:`b`, it finds the plan :math:`P \ge 0`, with row sums
    :math:`p` and column sums :math:`q`, that solves

    .. math::
        \min_P \sum_{i,j} C_{ij} P_{ij} + \varepsilon \sum_{i,j} P_{ij} (\log P_{ij} - 1)
        + r_1 \mathrm{KL}(p, a) + r_2 \mathrm{KL}(q, b),

    where :math:`\mathrm{KL}(p, a) = \sum_i p_i \log(p_i / a_i) - p_i + a_i`.

    Parameters
    ----------
    reg : float
        The positive weight :math:`\varepsilon` of the entropy, in the cost's units.
        Keep it well below `relaxation`, since the entropy favours mass.
    relaxation : float or pair of floats
        The prices :math:`r_1` and :math:`r_2`, in the cost's units. Little moves at
        costs far above them. One may be `inf`, which keeps that side's masses.
    tol : float, optional
        The L1 residual of the optimality conditions, as a share of the mass that moves.
        By default it is 1e-8, or 1e-6 on a grid. Where the relaxation is over 1e7 times
        `reg`, rounding raises the default towards 1e-6.
    max_iter : int, default 5000
        The most Newton steps, or sweeps on a grid.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    SupervisedTransport : Moves a set amount, or all that can move, exactly.

    References
    ----------
    Chizat, Peyré, Schmitzer and Vialard, "Scaling Algorithms for Unbalanced Optimal
    Transport Problems".

    Examples
    --------
    Each late cell has an ancestor, so only the early side is relaxed. The cells at 0
    turn out to have tripled.

    >>> import numpy as np
    >>> import barycentra as bc
    >>> early, late = bc.Measure([0, 9], [10, 10]), bc.Measure([0, 9], [30, 10])
    >>> result = bc.UnbalancedTransport(0.01, (1, np.inf)).solve(early, late)
    >>> (result.sent / early.masses).round(3).tolist()
    [3.0, 1.0]
    """

    _balanced_solver = "EntropicTransport or SupervisedTransport"
    _instead = "pass a cutoff that leaves fewer pairs, or a smaller reg"

    def solve(
        self,
        source: Input,
        target: Input,
        *,
        cost: CostLike | None = None,
        cutoff: float | None = None,
        warm_start: UnbalancedTransportResult | None = None,
    ) -> UnbalancedTransportResult:
        """Couple two distributions of any totals, in their own units of mass.

        Parameters
        ----------
        source, target : Measure or Density
            The two distributions. If `cost` is a matrix or a `GraphCost`, they may also
            be vectors of masses.
        cost : Cost or matrix, optional
            By default the squared Euclidean distance. A matrix, dense or sparse, has a
            row per source atom and a column per target atom. An entry that is `inf`, or
            not stored, forbids the pair.
        cutoff : float, optional
            Forbids the pairs of points that are farther apart than this distance (not
            its square).
        warm_start : UnbalancedTransportResult, optional
            An earlier result for as many atoms, whose potentials are the start.

        Returns
        -------
        UnbalancedTransportResult
            The plan, and what each atom sends or receives. There are no bounds.

        Raises
        ------
        InfeasibleError
            If an atom has no allowed pair, and its side's relaxation is `inf`.
        """
        with Run(self) as run:
            problem = replace(
                PairProblem.of(source, target, cost, zero=True), cutoff=as_cutoff(cutoff)
            )
            guess = _earlier_potentials(warm_start, problem)
            plain = is_squared_euclidean(cost) and problem.cutoff is None
            grid = self._separable_grid(source, target) if plain else None
            result = gated(run, partial(self._solve, run, problem, grid, guess), problem)
            usual = float(totals_of(problem.measures).max())
            self._warn_of_made_mass(result, usual, partial(least_cost, problem.pairs))
            return result

    def _solve(
        self, run: Run, problem: PairProblem, grid: Density | None, guess: Floats | None
    ) -> UnbalancedTransportResult:
        method = self._begin(run, on_grid=grid is not None)
        move = partial(self._move, run, problem, grid, None if run.plain else guess)
        found = run.try_finishing(move) or _unmoved("time_limit", problem)
        masses, duals = [side.masses for side in problem.measures], (found.f, found.g)
        u, v = map(_gradient, masses, duals, self.relaxation)
        return UnbalancedTransportResult(
            **found.summary(run, method, [found], found.value),
            **problem.result_fields,
            _plan=found.plan,
            _duals=duals,
            potentials=(u, v),
            transported=float(found.sums[0].sum()),
            sent=found.sums[0],
            received=found.sums[1],
            objective=self._objective(found, masses),
            reg=self.reg,
            relaxation=self.relaxation,
        )

    def _separable_grid(self, source: Input, target: Input) -> Density | None:
        """Near a squared cell the kernel is sparse, and Newton steps on points are quicker."""
        grids = grids_among(aligned({"source": source, "target": target}))
        if not grids or not same_grid(*grids) or len(grids[0].shape) == 1:
            return None
        return grids[0] if self.reg >= SEPARABLE_CELLS * min(grids[0].spacing) ** 2 else None

    def _move(
        self, run: Run, problem: PairProblem, grid: Density | None, guess: Floats | None
    ) -> CoupledPair:
        a, b, reg = problem.source.masses, problem.target.masses, self.reg
        rows = columns = np.empty(0, np.intp)
        if a.any() and b.any() and grid is not None:
            admit(cover_of({"source": grid}), 1, run)
            rows, columns = np.arange(len(a)), np.flatnonzero(b)
        elif a.any() and b.any():
            part, rows, columns = problem.active(pairs := problem.priced(run, "entropic"), reg)
        first, second = relaxation = self._relaxation
        require_partners("source", a, rows, first)
        require_partners("target", b, columns, second)
        if len(rows) == 0:
            return _unmoved("converged", problem)
        kernel = (
            SeparableKernel(grid, [columns], run.threads)
            if grid
            else PointKernel([part], run.threads)
        )
        a, b = a[rows], b[columns]
        units = Units.of(float(a.sum()), float(b.sum()), reg, relaxation)
        dual = SemiDual(kernel, Marginal(a / a.sum(), first), Marginal(b / b.sum(), second))
        if guess is None or not np.isfinite(guess[columns]).all():
            start, scale = coarse_start(run, dual, reg, relaxation.cost_scale(kernel.spread))
        else:
            start, scale = guess[columns] - units.g, 0.0
        status, point = ascent_for(run, dual).solve(start, reg, scale)
        if status != "converged" and point.received.sum() > _OVERGROWN:
            # An earlier stage's potentials can overflow; the dual's value bounds the total.
            plain = dual.evaluate(np.zeros(len(b)))
            point = dual.evaluate(point.g) if point.objective > plain.objective else plain
        (found,) = dual.couplings(point, units.plan)
        found = replace(found, f=found.f + units.f, g=found.g + units.g)
        found = found.among(rows, columns, problem.shape, -math.inf)
        found = found.densified() if not grid and isinstance(pairs, np.ndarray) else found
        return CoupledPair.of(found, status=status, marginal_error=dual.residual(point))


def _unmoved(status: str, problem: PairProblem) -> CoupledPair:
    return CoupledPair.of(Coupling.empty(problem.shape), status=status, marginal_error=1.0)


def _gradient(masses: Floats, duals: Floats, price: float) -> Floats:
    """An atom that moves nothing pays its whole relaxation."""
    if price == math.inf:
        return np.where(duals > -np.inf, duals, 0.0)
    slopes = -price * np.expm1(np.minimum(-duals / price, 200))
    return np.where(duals > -np.inf, slopes, price * (masses > 0))


def _earlier_potentials(warm_start: object, problem: PairProblem) -> Floats | None:
    if warm_start is None:
        return None
    count = len(problem.target)
    if not isinstance(warm_start, UnbalancedTransportResult) or len(warm_start.target) != count:
        raise InputError(
            f"warm_start must be an unbalanced transport result with {count} target atoms"
        )
    return warm_start._duals[1]
