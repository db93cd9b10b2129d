"""Barycenters of inputs whose mass may be made and lost on the way."""

import math
from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from ..._costs.cutoff import as_cutoff
from ..._costs.pairs import PairCosts
from ..._costs.public import CostLike
from ..._data.inputs import Inputs, totals_of
from ..._data.measures import Input
from ..._math.arrays import LOG_LARGEST, Floats, normalised, scattered
from ..._math.rounding import EPSILON, NO_MASS
from ..._problems.active import ActivePart
from ..._problems.average import AverageProblem
from ..._results import UnbalancedBarycenterResult
from ..._results.gate import gated
from ..._runtime.run import Run
from ..couplings import CoupledAverage, Coupling
from ..estimates import writing_seconds
from .anderson import ascent_for
from .balanced_barycenter import LEAST_WEIGHT, earlier_potentials
from .coarse import coarse_start
from .grid_problem import kernel_for, on_grid_or_points
from .kernel import Marginal
from .options import UnbalancedSolver
from .relaxation import Units, common_total, require_partners
from .semi_dual import FREE, SemiDual


class UnbalancedBarycenter(UnbalancedSolver[UnbalancedBarycenterResult]):
    r"""The regularised barycenter of inputs whose mass may grow or shrink on the way.

    It finds the masses :math:`b`, of any total, that solve

    .. math:: \min_b \sum_t w_t U(b, a_t),

    where :math:`U` is the objective of `UnbalancedTransport` from :math:`b` to input t.
    An input may be all zero.

    Parameters
    ----------
    reg : float
        The positive weight of the entropy, in the cost's units. Keep it well below
        `relaxation`, since the entropy favours mass.
    relaxation : float or pair of floats
        The price of changing mass, in the cost's units. Little moves at costs far above
        it. Of a pair, the first is the barycenter's and the second the inputs'; one of
        them may be `inf`.
    tol : float, optional
        The L1 residual of the optimality conditions, as a share of the mass that moves.
        By default it is 1e-8, or 1e-6 on a grid.
    max_iter : int, default 5000
        The most Newton steps, or sweeps on a grid.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    SupervisedBarycenter : Leaves mass behind in place of changing it, and has bounds.

    References
    ----------
    Chizat, Peyré, Schmitzer and Vialard, "Scaling Algorithms for Unbalanced Optimal
    Transport Problems".

    Examples
    --------
    Both the places and the totals are averaged.

    >>> import barycentra as bc
    >>> inputs = [bc.Density([4, 0, 0]), bc.Density([0, 0, 16])]
    >>> result = bc.UnbalancedBarycenter(reg=0.1, relaxation=100).solve(inputs)
    >>> result.barycenter.values.round().tolist()
    [0.0, 9.0, 0.0]
    """

    _balanced_solver = "EntropicBarycenter"
    _instead = "pass a cutoff, a smaller support or a coarser grid"

    def solve(
        self,
        inputs: Inputs,
        weights: ArrayLike | None = None,
        *,
        support: Input | None = None,
        cost: CostLike | None = None,
        cutoff: float | None = None,
        warm_start: UnbalancedBarycenterResult | None = None,
    ) -> UnbalancedBarycenterResult:
        """Average inputs of any totals, in their own units of mass.

        Densities with the default cost and support, and no cutoff, need no matrix of
        costs.

        Parameters
        ----------
        inputs : iterable of Measure or Density
            The distributions. If `cost` is a matrix or a `GraphCost`, they may also be
            vectors of masses.
        weights : array_like, optional
            One non-negative number per input. They are scaled to total 1, and are equal
            by default.
        support : array_like, Measure or Density, optional
            The points that may carry mass; of a distribution, only its points or its
            grid are used. By default those that the inputs share, or else all of theirs
            together.
        cost : Cost, matrix or list of matrices, optional
            By default the squared Euclidean distance. A matrix, dense or sparse, has a
            row per support point and a column per atom, and a list has one per input.
            An entry that is `inf`, or not stored, forbids the pair.
        cutoff : float, optional
            Forbids the pairs of points that are farther apart than this distance (not
            its square).
        warm_start : UnbalancedBarycenterResult, optional
            An earlier result for inputs with the same atoms.

        Returns
        -------
        UnbalancedBarycenterResult
            The barycenter, and what each input's atoms receive. There are no bounds.

        Raises
        ------
        InfeasibleError
            If an atom has no allowed pair, and the inputs' relaxation is `inf`.
        """
        with Run(self) as run:
            if (reach := as_cutoff(cutoff)) is None:
                problem = on_grid_or_points(run, inputs, support, cost, self.reg, zero=True)
            else:
                problem = replace(AverageProblem.of(inputs, support, cost, zero=True), cutoff=reach)
            problem = problem.weighted(weights, inputs)
            result = gated(run, partial(self._solve, run, problem, warm_start), problem)
            usual = float(result.weights @ totals_of(problem.measures))
            self._warn_of_made_mass(result, usual, problem.least_cost)
            return result

    def _solve(
        self, run: Run, problem: AverageProblem, warm_start: object
    ) -> UnbalancedBarycenterResult:
        method, terms = self._begin(run, on_grid=problem.is_separable), []
        fallback = problem.is_separable * writing_seconds(sum(map(len, problem.measures)))
        found = run.try_finishing(partial(self._average, run, problem, warm_start), fallback)
        found = found or CoupledAverage.unmoved("time_limit", problem.shapes)
        for own, b in zip(found.couplings, problem.measures, strict=True):
            terms.append(self._objective(own, (found.center, b.masses)))
        fields = found.fields(run, method, problem)
        shape = fields["barycenter"].shape if problem.is_separable else -1
        return UnbalancedBarycenterResult(
            **fields,
            objective=float(problem.objective.weights @ terms),
            transported=float(found.center.sum()),
            received=[own.sums[1].reshape(shape) for own in found.couplings],
            reg=self.reg,
            relaxation=self.relaxation,
        )

    def _average(self, run: Run, problem: AverageProblem, warm_start: object) -> CoupledAverage:
        """An input of weight 0 is lent a little. Where it moves far more than the others, even that
        would shape the barycenter, so it is lent less until the mass that it adds is negligible."""
        masses, relaxation = [m.masses for m in problem.measures], self._relaxation
        part = problem.active(run, masses, self.reg, by_any=relaxation.rows < math.inf)
        for t, (b, reached) in enumerate(zip(masses, part.columns, strict=True)):
            require_partners(f"inputs[{t}]", b, reached, relaxation.columns)
        weights, totals = problem.objective.weights, totals_of(problem.measures)
        usual = max(float(weights @ totals), NO_MASS * float(totals.max()))
        # A point that it misses loses the share  weight * (1 + relaxation / reg)  of its mass.
        leverage = 1 + relaxation.rows / self.reg if relaxation.rows < math.inf else 1
        tol = max(run.tol, EPSILON)
        share = min(LEAST_WEIGHT, tol / 100 / leverage)
        least = share * np.divide(usual, totals, where=totals > usual, out=1.0 * (totals > 0))
        while True:
            lent = (least - weights).clip(0)
            found = self._weighted_average(run, problem, part, weights + lent, warm_start)
            added = float(lent @ [own.sums[1].sum() for own in found.couplings])
            total = max(float(found.center.sum()), NO_MASS * usual)
            if found.status != "converged" or not added > tol * total:
                return found
            least *= share * total / added

    def _weighted_average(
        self,
        run: Run,
        problem: AverageProblem,
        part: ActivePart[PairCosts],
        weights: Floats,
        warm_start: object,
    ) -> CoupledAverage:
        """An input that reaches no point takes no part, but keeps its weight."""
        sizes, relaxation = list(map(len, problem.measures)), self._relaxation
        active = [t for t, b in enumerate(part.masses) if len(b)]
        if not active or (len(active) < len(sizes) and relaxation.rows == math.inf):
            return CoupledAverage.unmoved("converged", problem.shapes)
        totals = np.array([part.masses[t].sum() for t in active])
        shares = normalised(weights[active])
        total, starts = common_total(totals, shares, relaxation)
        units = Units.of(math.nan, total, self.reg, relaxation)
        kernel = kernel_for(run, problem, part, active)
        columns = Marginal(np.concatenate(part.masses) / total, relaxation.columns)
        dual = SemiDual(kernel, replace(FREE, relaxation=relaxation.rows), columns, shares)
        dual.log_present = -math.log1p(np.delete(weights, active).sum() / weights[active].sum())
        used = list(map(scattered, part.masses, part.columns, sizes))
        guess = None if run.plain else earlier_potentials(warm_start, used)
        if guess is None:
            scale = relaxation.cost_scale(kernel.spread)
            start, scale = coarse_start(run, dual, self.reg, scale, starts)
        else:
            start, scale = guess - units.g, 0.0
        status, point = ascent_for(run, dual).solve(start, self.reg, scale)
        if status != "converged":  # its total may be anything
            point = dual.evaluate(point.g, even=True)
            if point.swept.log_rows.max() > LOG_LARGEST:
                return CoupledAverage.unmoved(status, problem.shapes)
        found = dual.average(status, point, 1.0, units.plan)
        solved, empty = iter(found.couplings), Coupling.empty((len(part.rows), 0))
        couplings = [next(solved) if len(b) else empty for b in part.masses]
        return replace(found, couplings=couplings).within(part)
