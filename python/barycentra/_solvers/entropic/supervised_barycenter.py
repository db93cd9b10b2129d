"""Barycenters with forbidden pairs, in the inputs' own units of mass."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from ..._costs.cutoff import as_cutoff
from ..._costs.pairs import PairCosts, cost_range
from ..._costs.public import CostLike
from ..._data.checks import as_choice
from ..._data.inputs import Inputs
from ..._data.measures import Input
from ..._math.arrays import Floats, normalised
from ..._problems.active import ActivePart
from ..._problems.average import AverageProblem
from ..._results import SupervisedBarycenterResult
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from ..couplings import CoupledAverage
from ..estimates import supervised_barycenter
from ..fixed import SUPERVISED_ALGORITHMS, SupervisedChoice, UsualTol, most_mass
from ..solver import Options, Unpack
from .coarse import coarse_start
from .grid_problem import kernel_for
from .kernel import Marginal
from .newton import Newton
from .options import SupervisedSolver
from .semi_dual import FREE, Point, SemiDual

_LEAST_WEIGHT = 1e-4  # stands for the limit of a vanishing weight when reg > 0


class SupervisedBarycenter(SupervisedSolver[SupervisedBarycenterResult]):
    r"""A barycenter with forbidden pairs, to which each input supplies what it can.

    Among plans :math:`P_t \ge 0` that lead from one distribution, the barycenter, to at
    most the masses :math:`a_t` of each input t, it solves

    .. math::
        \min_P \sum_t w_t \sum_{i,j} P_{tij} (C_{tij} + \varepsilon (\log P_{tij} - 1))
        + \gamma \sum_t (|a_t| - |P_t|),

    where the bars stand for the total mass. Even an input of weight 0 must supply all
    of the barycenter's mass. With `reg`, weights below 1e-4 count as 1e-4.

    Parameters
    ----------
    reg : float, default 0
        The weight :math:`\varepsilon` of the entropy, in the cost's units. With 0 the
        answer is exact, and has bounds.
    penalty : float or "auto", default "auto"
        The price :math:`\gamma` of each unit of mass that stays behind. "auto" moves as
        much as the allowed pairs permit, and reports a penalty that does so.
    algorithm : {"auto", "linear-program", "halpern"}, default "auto"
        The method at `reg=0`. "linear-program" stores the allowed pairs, and hands them
        to HiGHS. "halpern" is a first-order method in linear memory, which finds the
        mass that moves only to `tol`. "auto" takes the first for up to 1,000 allowed
        pairs.
    tol : float, optional
        At `reg=0`, the relative gap between the bounds: by default 1e-8, or 1e-4 beyond
        a million allowed pairs. Otherwise, the L1 residual of the optimality conditions
        as a share of the mass, by default 1e-8.
    max_iter : int, optional
        The most iterations. By default there is no limit, or 2000 with `reg`.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    FixedSupportBarycenter : For when all the mass has to move.
    UnbalancedBarycenter : For mass that grows or shrinks.

    References
    ----------
    Cang, Nie and Zhao, "Supervised Optimal Transport".

    Examples
    --------
    The outlier at 9 is out of reach, so it stays behind and does not pull the average.

    >>> import barycentra as bc
    >>> inputs = [bc.Measure([0, 9], [1, 1]), bc.Measure([2], [3])]
    >>> result = bc.SupervisedBarycenter().solve(inputs, support=[0, 1, 2], cutoff=1)
    >>> result.barycenter.masses.tolist(), [part.tolist() for part in result.blocked]
    ([0.0, 1.0, 0.0], [[0.0, 1.0], [2.0]])
    """

    _default_tol = UsualTol(SupervisedSolver._default_tol)
    _estimate = staticmethod(supervised_barycenter)
    _instead = "pass a smaller cutoff or support, or a positive reg"
    algorithm = "auto"  # of solvers that an earlier release has pickled

    def __init__(
        self,
        reg: float = 0.0,
        penalty: float | str = "auto",
        *,
        algorithm: str = "auto",
        **options: Unpack[Options],
    ) -> None:
        super().__init__(reg, penalty, **options)
        self.algorithm = as_choice(algorithm, "algorithm", SUPERVISED_ALGORITHMS)
        if self.reg and algorithm != "auto":
            raise InputError(f"the algorithm {algorithm!r} is for reg = 0, and reg is {self.reg:g}")

    def solve(
        self,
        inputs: Inputs,
        weights: ArrayLike | None = None,
        *,
        support: Input | None = None,
        cost: CostLike | None = None,
        cutoff: float | None = None,
    ) -> SupervisedBarycenterResult:
        """Average inputs of any totals, in their own units of mass.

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

        Returns
        -------
        SupervisedBarycenterResult
            The barycenter, and the mass that each atom of each input keeps.
        """
        with Run(self) as run:
            problem = AverageProblem.of(inputs, support, cost).weighted(weights, inputs)
            problem = replace(problem, cutoff=as_cutoff(cutoff))
            return gated(run, partial(self._solve, run, problem), problem)

    def _solve(self, run: Run, problem: AverageProblem) -> SupervisedBarycenterResult:
        masses = [measure.masses for measure in problem.measures]
        if self.reg:
            found = run.try_finishing(partial(self._average, run, problem, masses))
            method = "dykstra-newton"
        else:
            choice = SupervisedChoice(run, problem, self.algorithm)
            run.tol = choice.usual_tol if isinstance(self.tol, UsualTol) else run.tol
            found, method = choice.solve(self._price), choice.method
        if found is None:
            least = None if self.reg else problem.least_cost() * min(b.sum() for b in masses)
            found = CoupledAverage.unmoved("time_limit", problem.shapes, self._price, least)
        blocked = [
            (b - own.sums[1]).clip(0) for b, own in zip(masses, found.couplings, strict=True)
        ]
        fields = found.fields(run, method, problem)
        smooth = found.regularised(fields["weights"], self.reg) if self.reg else fields["value"]
        return SupervisedBarycenterResult(
            **fields,
            objective=smooth + found.penalty * float(sum(part.sum() for part in blocked)),
            transported=float(found.center.sum()),
            blocked=blocked,
            penalty=found.penalty,
            reg=self.reg,
            _duals=None if found.duals is None else list(found.duals),
            _asked_penalty=self.penalty,
            _scarcity=found.scarcity,
        )

    def _average(self, run: Run, problem: AverageProblem, masses: list[Floats]) -> CoupledAverage:
        part = problem.active(run, masses, self.reg)
        if len(part.rows) == 0:
            return CoupledAverage.unmoved("converged", part.shapes, self._price)
        return self._entropic(run, problem, part).within(part)

    def _entropic(
        self, run: Run, problem: AverageProblem, part: ActivePart[PairCosts]
    ) -> CoupledAverage:
        total, weights = min(float(b.sum()) for b in part.masses), problem.objective.weights
        unit = self.reg * math.log(total)  # what scaling the masses by their total adds to g
        kernel = kernel_for(run, problem, part, range(len(weights)))
        dual = SemiDual(kernel, FREE, Marginal(np.concatenate(part.masses) / total), weights)
        # The penalty that is found goes by these, so they must not depend on how costs are held.
        some = range(0, len(weights), len(weights) // 8 + 1)
        least, highest = cost_range(part.costs if part.forbids else list(map(problem.pairs, some)))
        spread = max(highest - least, self.reg)

        def answer(status: str, point: Point, penalty: float) -> CoupledAverage:
            # An early point may take too much from the atoms: no more than the least total is real.
            found = dual.average(status, point, 1 / max(float(point.rows.sum()), 1.0), total)
            return replace(found, penalty=penalty)

        if self._price is not None:
            return answer(
                *self._at_price(Newton(run, dual), weights, self._price, unit, spread), self._price
            )
        found, most, scarcity = most_mass(run, problem, part)
        price = (max(highest, 0) + spread) / len(weights)
        while True:
            status, point = self._at_price(Newton(run, dual), weights, price, 0.0, spread)
            if status != "converged" or point.rows.sum() >= most / total * (
                1 - 10 * max(run.tol, 1e-8)
            ):
                break
            price *= 4
            if price > 1e12 * spread:
                status = "stalled"
                break
        status = status if found == "optimal" else found
        return replace(answer(status, point, price + unit / len(weights)), scarcity=scarcity)

    def _at_price(
        self, newton: Newton, weights: Floats, price: float, unit: float, spread: float
    ) -> tuple[str, Point]:
        """A light input's potential grows like 1 / weight, so small weights are approached in
        steps."""
        dual, lightest = newton.dual, max(float(weights.min()), _LEAST_WEIGHT)
        floor, scale = 0.1 / len(weights), max(spread, price * len(weights))
        forces: Floats | None = None
        while True:
            dual.weigh(normalised(np.maximum(weights, max(floor, lightest))))
            dual.columns = replace(dual.columns, caps=price / dual.weights - unit)
            final = floor <= lightest
            if forces is None:
                start, scale = coarse_start(newton.run, dual, self.reg, scale)
            else:
                start = forces / dual.weights
            status, point = newton.solve(start, self.reg, scale, rough=not final)
            if final:
                return status, point
            forces, floor, scale = point.g * dual.weights, floor / 3, 0.0
