"""The keywords of the three functions, as types. Overloads spell out those that pick a result."""

from .._costs.public import CostLike
from .._results import Result
from .._solvers.solver import Options


class GridOptions(Options, total=False):
    scheme: str
    step: str | float
    step_size: float | None
    resample: bool
    warm_start: Result | None


class PointOptions(Options, total=False):
    cost: CostLike | None
    warm_start: Result | None


class ExactOptions(Options, total=False):
    strategy: str
    pair: tuple[int, int] | None


class FixedOptions(PointOptions, total=False):
    algorithm: str


class CenterOptions(FixedOptions, total=False):
    size: int | None


class BallOptions(CenterOptions, total=False):
    resample: bool


class SupervisedOptions(PointOptions, total=False):
    reg: float | None
    penalty: float | str


class EntropicOptions(PointOptions, total=False):
    debiased: bool


class UnbalancedOptions(PointOptions, total=False):
    cutoff: float | None


class PartialOptions(UnbalancedOptions, total=False):
    reg: float | None


class _AnyOptions(GridOptions, SupervisedOptions, total=False):
    cutoff: float | None
    relaxation: float | tuple[float, float] | None


class TransportOptions(_AnyOptions, total=False):
    mass: float | None


class BarycenterOptions(_AnyOptions, ExactOptions, CenterOptions, EntropicOptions, total=False):
    pass
