"""Entropic barycenters, plain and debiased, on points and on grids."""

from __future__ import annotations

import math
from functools import partial
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from ..._costs.pairs import PointPairs, stored
from ..._costs.patterns import allowed_pairs, sparse_plan
from ..._costs.public import CostLike
from ..._data.checks import as_number
from ..._data.inputs import Inputs, totals_of
from ..._data.measures import Density, Input
from ..._math.arrays import LARGEST, Floats, dot, normalised
from ..._problems.average import AverageProblem
from ..._results import EntropicBarycenterResult
from ..._results.gate import gated
from ..._runtime.errors import InfeasibleError, InputError
from ..._runtime.run import Run
from ..couplings import CoupledAverage, Coupling
from ..estimates import reading_seconds, sinkhorn, writing_seconds
from ..fixed import UNREACHABLE
from ..line import rough_barycenter
from ..solver import Options, Solver, Unpack
from .anderson import Sweeps, swept_start
from .coarse import coarse_start
from .debiasing import SWEEPS_REACH, Debiasing, self_kernel
from .deconvolution import MOST_MODES, GridKernel
from .grid_problem import GridAverage, kernel_for, on_grid_or_points
from .kernel import Marginal
from .newton import Newton
from .point_kernel import PointKernel
from .semi_dual import FREE, SemiDual
from .separable import squared_steps

LEAST_WEIGHT = 1e-10  # stands for 0, at which an input's potentials would be undefined


class EntropicBarycenter(Solver[EntropicBarycenterResult]):
    r"""The regularised barycenter, which is smooth and blurred. It is stable at any `reg`.

    Among plans :math:`P_t \ge 0` that lead from one distribution, the barycenter, to
    each input t, it solves

    .. math:: \min_P \sum_t w_t \sum_{i,j} P_{tij} (C_{tij} + \varepsilon (\log P_{tij} - 1)).

    Parameters
    ----------
    reg : float
        The positive weight :math:`\varepsilon` of the entropy, in the cost's units. For
        the default cost, the blur has a variance of `reg / 2` along each axis.
    debiased : bool, default False
        Undoes the blur, by subtracting half of the barycenter's regularised cost to
        itself. For inputs with sharp edges the optimum then breaks up into lines and
        dots; `tol=2e-3` stops at a smooth picture.
    tol : float, optional
        The mean L1 error of the plans' marginals. By default it is 1e-9 on points, and
        1e-6 on grids or if debiased. Debiased problems of over 4,096 points get 1e-5,
        and on grids as large with a narrow kernel, 2e-3.
    max_iter : int, default 5000
        The most Newton steps or sweeps.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    FixedSupportBarycenter : The exact barycenter, with bounds.
    GridBarycenter : A sharp average of images, with bounds.

    References
    ----------
    Benamou, Carlier, Cuturi, Nenna and Peyré, "Iterative Bregman Projections for
    Regularized Transportation Problems".

    Janati, Cuturi and Gramfort, "Debiased Sinkhorn Barycenters".

    Examples
    --------
    The exact barycenter would have all its mass in the middle.

    >>> import barycentra as bc
    >>> inputs = [bc.Density([1, 0, 0, 0, 0]), bc.Density([0, 0, 0, 0, 1])]
    >>> bc.EntropicBarycenter(reg=1).solve(inputs).barycenter.values.round(2).tolist()
    [0.01, 0.21, 0.56, 0.21, 0.01]
    """

    _default_tol = math.nan
    _default_max_iter = 5000
    _estimate = staticmethod(sinkhorn)
    _instead = "pass a smaller support, or use GridBarycenter for images"

    def __init__(self, reg: float, debiased: bool = False, **options: Unpack[Options]) -> None:
        self.reg, self.debiased = as_number(reg, "reg"), bool(debiased)
        super().__init__(**options)

    def solve(
        self,
        inputs: Inputs,
        weights: ArrayLike | None = None,
        *,
        support: Input | None = None,
        cost: CostLike | None = None,
        warm_start: EntropicBarycenterResult | None = None,
    ) -> EntropicBarycenterResult:
        """Average the inputs, each scaled to total 1.

        Densities with the default cost and support need no matrix of costs.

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
        warm_start : EntropicBarycenterResult, optional
            An earlier result for inputs with the same atoms.

        Returns
        -------
        EntropicBarycenterResult
            The barycenter and its costs. There are no bounds.

        Raises
        ------
        InfeasibleError
            If the forbidden pairs leave no masses that every input can reach, including
            those of weight 0.
        """
        with Run(self) as run:
            reg = math.inf if self.debiased else self.reg  # debiasing has no Newton steps
            problem = on_grid_or_points(run, inputs, support, cost, reg).weighted(weights, inputs)
            problem.require_balance()
            run.totals = totals_of(problem.measures)
            run.tol = self._tol_for(problem) if math.isnan(run.tol) else run.tol
            guess = earlier_potentials(warm_start, [measure.masses for measure in problem.measures])
            return gated(run, partial(self._solve, run, problem, guess), problem)

    def _tol_for(self, problem: AverageProblem) -> float:
        if problem.is_separable and (grid := problem.support.grid):
            crawls = self.debiased and not GridKernel.is_affordable(squared_steps(grid), self.reg)
            return SWEEPS_REACH if crawls else 1e-6
        return 1e-9 if not self.debiased else 1e-6 if problem.support.size <= MOST_MODES else 1e-5

    def _solve(
        self, run: Run, problem: AverageProblem, guess: Floats | None
    ) -> EntropicBarycenterResult:
        method = "debiased-sweeps" if self.debiased else "dykstra-newton"
        average = partial(self._average, run, problem, None if run.plain else guess)
        if isinstance(problem, GridAverage):
            method = "debiased-" * self.debiased + "sweeps (separable)"
            cells, count = problem.support.size, len(problem.measures)
            found = run.try_finishing(
                average, writing_seconds(cells) + reading_seconds(count * cells)
            )
            if found is None:
                return _product_plans(run, problem, self.reg, method)
        elif (found := run.try_finishing(average)) is None:
            return _rough_plans(run, problem, self.reg, method)
        objective = found.regularised(problem.objective.weights, self.reg)
        fields = found.fields(run, method, problem)
        return EntropicBarycenterResult(**fields, objective=objective, reg=self.reg)

    def _average(
        self, run: Run, problem: AverageProblem, guess: Floats | None
    ) -> CoupledAverage | None:
        """None if it stops so early that the masses underflow."""
        part, shares = problem.active(run, problem.masses, self.reg), problem.objective.weights
        if part.stranded(problem.masses):
            raise InfeasibleError(UNREACHABLE)
        shares = shares if problem.is_separable else normalised(np.maximum(shares, LEAST_WEIGHT))
        kernel = kernel_for(run, problem, part, range(len(shares)))
        dual = SemiDual(kernel, FREE, Marginal(np.concatenate(part.masses)), shares)
        g, scale = (np.zeros(len(dual.weights)), kernel.spread) if guess is None else (guess, 0.0)
        is_in_order, status = any(isinstance(cost, PointPairs) for cost in part.costs), "converged"
        own = self_kernel(run, problem, part.rows, is_in_order) if self.debiased else None
        if isinstance(kernel, PointKernel):  # the entropy term is negative, hence the ceiling
            allowed = (allowed_pairs(stored(cost)) for cost in part.costs if part.forbids)
            highest = max((cost.data.max() for cost in allowed), default=np.inf)
            if (swept := swept_start(run, dual, guess, self.reg)) is not None:
                g, scale = swept, 0.0
            elif guess is None:
                g, scale = coarse_start(run, dual, self.reg, scale)
            status, point = Newton(run, dual, highest + self.reg).solve(g, self.reg, scale)
            g, scale = point.g, 0.0
        if status == "infeasible":
            raise InfeasibleError(UNREACHABLE)
        if status == "converged" and (own or problem.is_separable):
            sweeps = Debiasing(run, dual, own) if own else Sweeps(run, dual)
            status, point = sweeps.solve(g, self.reg, scale)
        if not (total := float(point.rows.sum())) > 1 / LARGEST:
            return None
        return dual.average(status, point, 1 / total).within(part)


def _rough_plans(
    run: Run, problem: AverageProblem, reg: float, method: str
) -> EntropicBarycenterResult:
    """Feasible ones, which owe nothing to the regularisation."""
    (center, plans), couplings = rough_barycenter(problem), []
    for plan, shape, b in zip(plans, problem.shapes, problem.masses, strict=True):
        couplings.append(Coupling(sparse_plan(*plan[:3], shape), plan[3], 0 * center, 0 * b))
    error = float(np.mean([1 - plan[2].sum() for plan in plans]).clip(0))
    status = run.limit_reached() or "stalled"
    found = CoupledAverage(center, couplings, status=status, marginal_error=error)
    fields = found.fields(run, method, problem)
    entropy = float(fields["weights"] @ [dot(plan[2], np.log(plan[2]) - 1) for plan in plans])
    return EntropicBarycenterResult(**fields, objective=fields["value"] + reg * entropy, reg=reg)


def earlier_potentials(warm_start: object, masses: list[Floats]) -> Floats | None:
    """The earlier potentials of the atoms with mass; None if one of those had no mass then."""
    if warm_start is None:
        return None
    if isinstance(warm_start, EntropicBarycenterResult):
        earlier = [g for _, g in warm_start.potentials]
        if [g.size for g in earlier] == [b.size for b in masses]:
            guess = np.concatenate(
                [g.ravel()[b.ravel() > 0] for g, b in zip(earlier, masses, strict=True)]
            )
            return guess if np.isfinite(guess).all() else None
    raise InputError("warm_start must be a regularised barycenter of inputs with the same atoms")


def _product_plans(
    run: Run, problem: GridAverage, reg: float, method: str
) -> EntropicBarycenterResult:
    """The heaviest input p, with the product plans p b'. Each costs the squared distance between
    the means plus both variances. Their entropy would take a logarithm per cell: too long."""
    weights, items = problem.objective.weights, problem.grids
    center = cast(Density, problem.answer(normalised(problem.measures[weights.argmax()].masses)))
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
