"""Which method solves a problem on one support, and to what accuracy if the user names none."""

import math
from dataclasses import replace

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
_SMALL_WORK = 6e10  # which it does in under half a second, and to a vertex


class UsualTol(float):
    """The default, which gives way on a large support."""


def interior_point(problem: AverageProblem) -> Estimate:
    """With the time to compute its matrices, in which empty atoms count."""
    size, is_mean = problem.size, problem.objective.labels is None
    work, memory = (fixed_support if is_mean else exact_ball_center)(size, 2)
    return Estimate(work + 2400 * size.stored, memory)


def usual_tol(problem: AverageProblem) -> float:
    if problem.cost.is_sortable(problem.support.points):
        return TIGHT_TOL
    pairs = problem.support.size * max(map(len, problem.measures))
    is_quick = pairs <= _MOST_TIGHT_PAIRS and interior_point(problem).work <= _MOST_TIGHT_WORK
    return TIGHT_TOL if is_quick else LOOSE_TOL


def planned(problem: AverageProblem, tol: float, algorithm: str) -> Size:
    """The problem's size, which has `steps` if the first-order method is to run."""
    size = problem.size
    listed = replace(size, steps=halpern_steps(size, tol))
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
