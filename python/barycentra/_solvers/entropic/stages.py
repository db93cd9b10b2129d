"""The one loop of stages, from a large reg down to the one that is wanted."""

import math
from typing import ClassVar

from ..._math.arrays import Floats
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from .semi_dual import Point, SemiDual

_SHRINK = 4.0  # of reg, from stage to stage; each then starts near its optimum
_EASY_SCALE, _MOST_SCALE = 30.0, 1e300  # in units of reg


def scale_of_stage(reg: float) -> float:
    """Costs, or errors in the potentials, up to this size are easy."""
    return _EASY_SCALE * reg


class Ascent:
    """A method that maximises a semi-dual."""

    rough_tol: ClassVar[float]  # of a stage that only leads to the next

    def __init__(self, run: Run, dual: SemiDual) -> None:
        self.run, self.dual = run, dual

    def solve(self, g: Floats, reg: float, scale: float, rough: bool = False) -> tuple[str, Point]:
        """`scale` is how far off g may be. The point is the last evaluated, at the final reg."""
        if not scale / reg < _MOST_SCALE:
            raise InputError(f"reg is {reg:g}, which is lost in the rounding of these costs; use 0")
        count = math.ceil(math.log(max(scale / scale_of_stage(reg), 1), _SHRINK))
        for stage in range(count, -1, -1):
            if stage == 0 or self.run.limit_reached() is None:
                self.dual.reg = reg * _SHRINK**stage
                status, point = self._maximise(g, rough=rough or stage > 0)
                g = point.g
                if status == "infeasible":
                    break
        return status, point

    def _maximise(self, g: Floats, *, rough: bool) -> tuple[str, Point]:
        raise NotImplementedError
