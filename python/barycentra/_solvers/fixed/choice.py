"""Which method solves a problem on one support, and to what accuracy if the user names none."""

import math
from dataclasses import replace

from ..._costs.graph import GraphDistance
from ..._costs.pairs import PointPairs
from ..._problems.average import AverageProblem
from ..._runtime.machine import fits_in_memory
from ..._runtime.native import size_switch
from ..._runtime.sizes import Estimate, Size
from ..estimates import SEARCH_STEPS, exact_ball_center, fixed_support, halpern, halpern_steps

ALGORITHMS = ("auto", "interior-point", "halpern")
TIGHT_TOL, LOOSE_TOL = 1e-8, 1e-4
_MOST_TIGHT_WORK = 1e13  # about a minute of the interior-point method
_MOST_TIGHT_PAIRS = 2**26  # between the support and the points of one input
_MOST_RESCUE_WORK = 1e14  # for it to take over from the first-order method
_CAUTION = 3  # by so much its estimate usually errs on the safe side
_SMALL_WORK = 3e10  # which it does in a fifth of a second, and to a vertex


class UsualTol(float):
    """Marks a `tol` that the user did not set, so that a large problem may loosen it."""


def is_mostly_empty(problem: AverageProblem) -> bool:
    """Whether it pays to price only the atoms with mass. A search then serves the others."""
    pairs, size = problem.pairs(0), problem.size
    is_searched = isinstance(pairs, PointPairs) and pairs.cost.is_length and pairs.is_large()
    return bool(is_searched) and 2 * size.pairs < size.stored


def exact_size(problem: AverageProblem) -> Size:
    """With the pairs that the interior-point method would store."""
    size = problem.size
    return replace(size, stored=size.pairs) if is_mostly_empty(problem) else size


def interior_point(problem: AverageProblem) -> Estimate:
    """With the time to compute its matrices."""
    size, is_mean = exact_size(problem), problem.objective.labels is None
    work, memory = (fixed_support if is_mean else exact_ball_center)(size, 2)
    return Estimate(work + 2400 * size.stored, memory)


def usual_tol(problem: AverageProblem, algorithm: str) -> float:
    """Loose only for the first-order method. The other's last digits take a few iterations."""
    is_sortable = problem.cost.is_sortable(problem.support.points)
    if is_sortable or not planned(problem, LOOSE_TOL, algorithm).steps:
        return TIGHT_TOL
    pairs = problem.support.size * max(map(len, problem.measures))
    is_quick = pairs <= _MOST_TIGHT_PAIRS and interior_point(problem).work <= _MOST_TIGHT_WORK
    return TIGHT_TOL if is_quick else LOOSE_TOL


def planned(problem: AverageProblem, tol: float, algorithm: str) -> Size:
    """The problem's size, which has `steps` if the first-order method is to run."""
    size = exact_size(problem)
    on_edges = isinstance(problem.cost, GraphDistance) and problem.cost.power == 1
    listed = replace(size, steps=halpern_steps(size, tol, on_edges=on_edges))
    if algorithm != "auto":
        return listed if algorithm == "halpern" else size
    work, memory = interior_point(problem)
    to_beat = max(_CAUTION * halpern(listed).work, _SMALL_WORK) if size_switch(_SMALL_WORK) else 0
    is_quicker = work > to_beat
    return listed if is_quicker or not fits_in_memory(memory) else size


def steps_worth(problem: AverageProblem, size: Size) -> float:
    """Those that take as long as the interior-point method, if that can then take over."""
    work, memory = interior_point(problem)
    enough = (size.steps + SEARCH_STEPS) * max(work / (_CAUTION * halpern(size).work), 1)
    return enough if work <= _MOST_RESCUE_WORK and fits_in_memory(memory) else math.inf
