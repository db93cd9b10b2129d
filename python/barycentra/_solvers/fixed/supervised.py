"""Which method solves a supervised barycenter without regularisation, and to what accuracy."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from ..._costs.pairs import PairCosts, PointPairs, forbids_nothing, restricted, within_cutoff
from ..._costs.patterns import allowed_pairs
from ..._math.arrays import Floats
from ..._problems.active import ActivePart
from ..._problems.average import AverageProblem
from ..._runtime.machine import fits_in_memory
from ..._runtime.native import size_switch
from ..._runtime.run import Run
from ..couplings import CoupledAverage
from ..estimates import halpern_steps, linear_program
from .choice import LOOSE_TOL, TIGHT_TOL
from .supervised_halpern import SupervisedHalpern
from .supervised_program import SupervisedProgram, least_total

SUPERVISED_ALGORITHMS = ("auto", "linear-program", "halpern")
# Allowed pairs: that HiGHS solves sooner than the steps do; and that it can take over, in minutes.
_FEW_PAIRS, _MOST_RESCUED_PAIRS = 1000, 10**6
_FEWEST_STEPS = 60_000
_SAMPLED_ROWS = 200
_MASS_TOL = 1e-7  # of the most mass that a regularised barycenter must reach


class SupervisedChoice:
    """`method` names the one that will run, and in the end the one that has answered."""

    def __init__(self, run: Run, problem: AverageProblem, algorithm: str) -> None:
        self.run, self.problem, self.algorithm = run, problem, algorithm
        self.pairs = _allowed_count(problem)
        is_large = self.pairs > size_switch(_FEW_PAIRS) and not (run.plain and self._is_affordable)
        self.method = "halpern" if is_large else "linear-program"
        self.method = self.method if algorithm == "auto" else algorithm

    @property
    def _is_affordable(self) -> bool:
        return self.pairs <= _MOST_RESCUED_PAIRS and fits_in_memory(
            linear_program(self.pairs).memory
        )

    @property
    def usual_tol(self) -> float:
        is_quick = self.pairs <= _MOST_RESCUED_PAIRS or self.algorithm == "linear-program"
        return TIGHT_TOL if is_quick else LOOSE_TOL

    @property
    def most_steps(self) -> float:
        """About those that take as long as HiGHS, if that can then take over."""
        is_rescued = self.algorithm == "auto" and self._is_affordable
        return max(self.pairs, _FEWEST_STEPS) if is_rescued else math.inf

    def _engine(self) -> SupervisedHalpern:
        size = self.problem.size
        self.run.admit(replace(size, steps=halpern_steps(size, self.run.tol)), str(self.problem))
        return SupervisedHalpern(self.run, self.problem, self.most_steps)

    def solve(self, price: float | None) -> CoupledAverage | None:
        """None if the time runs out. HiGHS takes over where the first-order method stalls."""
        run, program = self.run, partial(self.run.try_finishing, partial(self._by_program, price))
        if self.method != "halpern":
            return program()
        if (engine := run.try_working(self._engine)) is None:
            return None
        found = engine.solve(price)
        is_open = found.status == "stalled" or (
            found.status == "optimal" and not run.closed(found.lower or 0, found.upper or 0)
        )
        if not (is_open and self.most_steps < math.inf):
            return found
        if (second := program()) is None or second.status != "optimal":
            return replace(found, status=run.limit_reached() or "stalled")
        self.method = "linear-program"
        return second

    def _by_program(self, price: float | None) -> CoupledAverage:
        masses = [measure.masses for measure in self.problem.measures]
        part = self.problem.active(self.run, masses, 0.0)
        if len(part.rows) == 0:
            return CoupledAverage.unmoved("optimal", part.shapes, price, 0.0)
        program = SupervisedProgram(self.run, part.costs, part.masses)
        return program.solve(self.problem.objective.weights, price).within(part)


def most_mass(
    run: Run, problem: AverageProblem, part: ActivePart[PairCosts]
) -> tuple[str, float, list[Floats]]:
    """The largest total that every input can supply to one barycenter, and its proof."""
    if not part.forbids or all(map(forbids_nothing, part.costs)):
        return "optimal", *least_total(part.masses)
    choice = SupervisedChoice(run, problem, "auto")
    if choice.method == "halpern":
        engine = SupervisedHalpern(run.uncounted(), problem, choice.most_steps)
        status, most = engine.most_mass(_MASS_TOL)
        if status != "stalled" or choice.most_steps == math.inf:
            atoms = zip(engine.scarcity, part.columns, strict=True)
            return status, most, [prices[own] for prices, own in atoms]
    return SupervisedProgram(run, part.costs, part.masses).most_mass()


def _allowed_count(problem: AverageProblem) -> float:
    """Of the pairs with an atom that has mass."""
    inputs = {id(source): t for t, source in enumerate(problem.sources)}
    shares = {key: _allowed_share(problem, t) for key, t in inputs.items()}
    atoms = zip(problem.sources, problem.size.atoms, strict=True)
    return problem.support.size * sum(shares[id(source)] * count for source, count in atoms)


def _allowed_share(problem: AverageProblem, t: int) -> float:
    """By a sample of the rows."""
    x, measure, size = problem.support.points, problem.measures[t], problem.support.size
    rows = np.arange(size)[:: size // _SAMPLED_ROWS + 1]
    pairs = restricted(problem.pairs(t), rows, np.arange(len(measure)))
    if problem.cutoff is not None:
        some = None if x is None else x[rows]
        pairs = within_cutoff(problem.cost, pairs, some, measure.points, problem.cutoff)
    if isinstance(pairs, PointPairs):
        return 1.0
    return allowed_pairs(pairs).nnz / len(rows) / len(measure)
