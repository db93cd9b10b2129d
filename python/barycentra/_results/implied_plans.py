"""The plans of a large regularised average, which are made when they are asked for."""

from dataclasses import dataclass
from typing import Any

from .._costs.gibbs import picklable, plan_matrix
from .._costs.matrices import Matrix
from .._costs.pairs import PairCosts, PointPairs
from .._costs.public import Cost
from .._math.arrays import Floats
from .archive import savable


@savable
@dataclass(frozen=True, eq=False)
class ImpliedPlans:
    """What gives them, beside the result's potentials and reg.

    Attributes:
        cost: a `Cost` between `support` and `clouds`, or the one matrix of all inputs.
        clouds: the inputs' points; those that all of them share stand once.
    """

    cost: Cost | Floats
    support: Floats | None = None
    clouds: list[Floats] | None = None

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"cost": picklable(self.cost)}

    def pairs(self, t: int) -> PairCosts:
        if not isinstance(self.cost, Cost):
            return self.cost
        assert self.support is not None and self.clouds
        return PointPairs(self.cost._ground(), self.support, self.clouds[t % len(self.clouds)])

    def made(self, potentials: list[tuple[Floats, Floats]], reg: float) -> list[Matrix]:
        pairs = sum(len(f) * len(g) for f, g in potentials)
        return [
            plan_matrix(self.pairs(t), f, g, reg, len(f) * len(g) / pairs)
            for t, (f, g) in enumerate(potentials)
        ]


class PlansOnRequest:
    """A result's field. `vars(result)` has the plans as the solver left them."""

    def __get__(self, result: Any, owner: type | None = None) -> Any:
        if result is None:
            return self
        own = vars(result)
        if not isinstance(held := own["plans"], ImpliedPlans):
            return held
        if "_made_plans" not in own:
            own["_made_plans"] = held.made(result.potentials, result.reg)
        return own["_made_plans"]

    def __set__(self, result: Any, plans: list[Matrix] | ImpliedPlans | None) -> None:
        vars(result)["plans"] = plans
