"""The ratio of the flows' steps to the potentials'. Their product is fixed by stability."""

import math
from dataclasses import dataclass

USUAL_BALANCE = 0.04
_TRUST = 0.4  # in the balance that the last moves suggest; from 0.5 on, it would feed on itself
_LOPSIDED = 30  # a ratio between the two bounds' errors that calls for another guide


@dataclass
class Balance:
    """`value` is the share of its mass that a flow moves in a step, per unit of gain."""

    value: float = USUAL_BALANCE
    guide: float = USUAL_BALANCE

    def follow(self, flow_moves: float, potential_moves: float) -> None:
        """The best balance makes both sides' squared moves alike, each in its steps' norm."""
        wanted = self.guide
        if flow_moves > 0 and potential_moves > 0:
            suggested = self.value * math.sqrt(flow_moves / potential_moves)
            wanted *= min(max(suggested / wanted, 1e-6), 1e6) ** _TRUST
        self.value = math.sqrt(self.value * wanted)

    def weigh(self, lower_error: float, upper_error: float) -> bool:
        """Where the violation costs far more than the lower bound errs, the potentials have a long
        way to go, as to a far outlier. They get longer steps. Returns whether they have."""
        ratio = math.log(lower_error) - math.log(upper_error)
        excess = math.copysign(min(max(abs(ratio) - math.log(_LOPSIDED), 0), 7), ratio)
        self.guide = min(max(self.guide * math.exp(0.4 * excess), 1e-15), USUAL_BALANCE)
        return self.guide < USUAL_BALANCE / 10
