"""Transport that moves as much mass as the allowed pairs permit, at least cost."""

from dataclasses import replace
from functools import partial

import numpy as np

from ..._costs.cutoff import as_cutoff
from ..._costs.pairs import forbids_nothing, least_cost
from ..._costs.public import CostLike
from ..._data.checks import as_number
from ..._data.inputs import totals_of
from ..._data.measures import Input, mass_precision
from ..._problems.pair import PairProblem
from ..._results import SupervisedTransportResult
from ..._results.gate import gated
from ..._runtime.clock import poll
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from ..couplings import CoupledPair, with_highest
from ..estimates import supervised_transport
from ..flow import move_part, require_movable
from .entropic_transport import Guess, move_amount_smoothly, move_smoothly
from .options import SupervisedSolver

_UNDERFLOW = 400  # in units of reg: at a penalty so far below the costs, no pair moves any mass


class SupervisedTransport(SupervisedSolver[SupervisedTransportResult]):
    r"""Transport with forbidden pairs and any totals, in which mass may stay behind.

    Among the plans :math:`P \ge 0` whose rows sum to at most the source's masses
    :math:`a`, and whose columns sum to at most the target's :math:`b`, it solves

    .. math::
        \min_P \sum_{i,j} C_{ij} P_{ij} + \gamma \, (|a| + |b| - 2 |P|)
        + \varepsilon \sum_{i,j} P_{ij} (\log P_{ij} - 1),

    where the bars stand for the total mass.

    Parameters
    ----------
    reg : float, default 0
        The weight :math:`\varepsilon` of the entropy, in the cost's units. With 0 the
        answer is exact, and has bounds.
    penalty : float or "auto", default "auto"
        The price :math:`\gamma` of each unit of mass that stays behind on either side.
        "auto" moves as much as the allowed pairs permit, and reports a penalty that
        does so.
    tol : float, default 1e-8
        At `reg=0`, the relative gap between the bounds. Otherwise, the L1 residual of
        the optimality conditions, as a share of the smaller total.
    max_iter : int, optional
        The most pivots, which by default have no limit; with `reg`, the most Newton
        steps, by default 2000.
    time_limit, threads, progress, callback : optional
        Limit and watch the run, as for every `Solver`.

    See Also
    --------
    Transport : For when all the mass has to move.
    UnbalancedTransport : For mass that grows or shrinks.

    References
    ----------
    Cang, Nie and Zhao, "Supervised Optimal Transport".

    Examples
    --------
    The second shop is out of reach, so only the first is served.

    >>> import barycentra as bc
    >>> depot, shops = bc.Measure([0], [5]), bc.Measure([1, 9], [2, 2])
    >>> result = bc.SupervisedTransport().solve(depot, shops, cutoff=3)
    >>> result.transported, result.blocked_target.tolist()
    (2.0, [0.0, 2.0])
    """

    _estimate = staticmethod(supervised_transport)
    _instead = "pass a cutoff that leaves fewer pairs, or use GridTransport for images"

    def solve(
        self,
        source: Input,
        target: Input,
        *,
        cost: CostLike | None = None,
        cutoff: float | None = None,
        mass: float | None = None,
        warm_start: SupervisedTransportResult | None = None,
    ) -> SupervisedTransportResult:
        """Move `source` onto `target` as far as possible, in their own units of mass.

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
        mass : float, optional
            Moves just this much, at least cost, and reports the penalty that does so.
            It does not go with a numeric `penalty`.
        warm_start : SupervisedTransportResult, optional
            An earlier result for as many atoms. With `reg`, its potentials are the
            start.

        Returns
        -------
        SupervisedTransportResult
            The plan, and the mass that stays behind on each side.

        Raises
        ------
        InfeasibleError
            If `mass` is more than can move.
        """
        with Run(self) as run:
            problem = replace(PairProblem.of(source, target, cost), cutoff=as_cutoff(cutoff))
            guess = earlier_guess(warm_start, len(problem.target))
            amount = None if mass is None else as_number(mass, "mass", zero=True)
            if amount is not None and self._price is not None:
                raise InputError(
                    f"mass does not go with penalty={self.penalty}, since the amount decides the "
                    "penalty; pass only one of them"
                )
            return gated(run, partial(self._solve, run, problem, amount, guess), problem)

    def _solve(
        self, run: Run, problem: PairProblem, mass: float | None, guess: Guess | None
    ) -> SupervisedTransportResult:
        run.precision, run.due = mass_precision(*problem.measures), mass
        found = run.try_finishing(
            partial(self._move, run, problem, mass, None if run.plain else guess)
        )
        if found is None:
            most = float(totals_of(problem.measures).min())
            least = None if self.reg else most * least_cost(problem.pairs)
            found = CoupledPair.unmoved("time_limit", problem.shape, self._price, least)
        return self._report(run, problem, found)

    def _move(
        self, run: Run, problem: PairProblem, mass: float | None, guess: Guess | None
    ) -> CoupledPair:
        pairs = problem.priced(
            run, "entropic" if self.reg else "priced" if mass is None else "amount"
        )
        part, rows, columns = problem.active(pairs, self.reg)
        a, b = problem.source.masses[rows], problem.target.masses[columns]
        if mass is None and self._price is None and len(rows) and forbids_nothing(part):
            run.due = float(min(a.sum(), b.sum()))
        poll()
        guess = guess and Guess(guess.g[columns], guess.penalty)
        if len(rows) == 0 or mass == 0:
            require_movable(run, mass or 0.0, 0.0)
            status, least = ("converged", None) if self.reg else ("optimal", 0.0)
            price = self._price if len(rows) == 0 else least_cost(part) / 2 - _UNDERFLOW * self.reg
            found = CoupledPair.unmoved(status, part.shape, price, least)
        elif self.reg == 0:
            run.reserve(run.seconds / 2)
            found = move_part(run, part, a, b, self._price, mass)
        elif mass is None:
            found = move_smoothly(run, part, a, b, self.reg, self._price, guess)
        else:
            found = move_amount_smoothly(run, part, a, b, self.reg, mass, guess)
        poll()
        spare = np.ones(problem.shape[0], bool)
        spare[rows] = False if found.spare is None else found.spare
        duals = found.duals and list(map(with_highest, found.duals, (rows, columns), problem.shape))
        # An atom that can move nothing pays the penalty; an empty one is priced as if it did.
        found = found.among(rows, columns, problem.shape, found.penalty)
        found = replace(found, duals=duals, spare=spare)
        return found.densified() if self.reg and isinstance(pairs, np.ndarray) else found

    def _report(
        self, run: Run, problem: PairProblem, found: CoupledPair
    ) -> SupervisedTransportResult:
        sent, received = found.sums
        kept = np.maximum(problem.source.masses - sent, 0)
        missed = np.maximum(problem.target.masses - received, 0)
        objective = found.regularised(self.reg) + found.scaled_down if self.reg else found.value
        return SupervisedTransportResult(
            **found.summary(
                run, "dykstra-newton" if self.reg else "network-simplex", [found], found.value
            ),
            **problem.result_fields,
            _duals=None if self.reg or not found.duals else (found.duals[0], found.duals[1]),
            _plan=found.plan,
            potentials=(found.f, found.g),
            transported=float(sent.sum()),
            blocked_source=kept,
            blocked_target=missed,
            penalty=found.penalty,
            reg=self.reg,
            _asked_penalty=self.penalty,
            _spare=found.spare,
            objective=float(objective + found.penalty * (kept.sum() + missed.sum())),
        )


def earlier_guess(warm_start: object, count: int) -> Guess | None:
    if warm_start is None:
        return None
    if not isinstance(warm_start, SupervisedTransportResult) or len(warm_start.target) != count:
        raise InputError(
            f"warm_start must be a supervised transport result with {count} target atoms"
        )
    return Guess(warm_start.potentials[1], warm_start.penalty)
