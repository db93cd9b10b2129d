"""The ratio of the flows' steps to the potentials'. Their product is fixed by stability."""

import math
from dataclasses import dataclass
from typing import NamedTuple

USUAL_BALANCE, _MOST_BALANCE = 0.04, 1.0
_TRUST = 0.4  # in the balance that the last moves suggest; from 0.5 on, it would feed on itself
_LOPSIDED = 30  # a ratio between the two bounds' errors that calls for another guide
_TELLING_RISE = 0.02  # of the lower bound's error
_TELLING_RATIO = 0.1  # of the lower bound's error to the upper one's
# Factors on the guide, in one round: at most; against a drift; once only the plans lack accuracy.
_MOST_CHANGE, _NUDGE, _FOR_THE_PLANS = 16, 2, 1 / 8


class Errors(NamedTuple):
    """Of the two bounds, after a round. Both are positive."""

    lower: float
    upper: float  # what the violation would add to the cost of rounded plans
    rise: float  # of the estimate; drifting potentials raise it, and drifting flows lower it
    is_bound_enough: bool  # the best lower bound leaves a third of the tolerance to the plans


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

    def weigh(self, errors: Errors, is_early: bool) -> None:
        """Near a degenerate optimum one side drifts along an edge, at a speed in proportion to its
        steps, and the other side's error stands still. So the side that holds up the gap gets
        longer steps. The best bound is kept, so the two errors need not be small at once: the
        lower bound goes first, since a violation is the quicker to remove."""
        ratio = errors.lower / errors.upper
        excess = ratio / min(max(ratio, 1 / _LOPSIDED), _LOPSIDED)  # as with a far outlier
        factor = min(max(math.pow(excess, _TRUST), 1 / _MOST_CHANGE), _MOST_CHANGE)
        if errors.is_bound_enough:
            factor = min(factor, _FOR_THE_PLANS)
        elif not is_early and errors.rise > _TELLING_RISE * errors.lower:
            factor = min(factor, 1 / _NUDGE)
        elif not is_early and ratio > _TELLING_RATIO:
            factor = max(factor, _NUDGE)
        guide = min(max(self.guide * factor, 1e-15), USUAL_BALANCE if is_early else _MOST_BALANCE)
        self.value, self.guide = self.value * guide / self.guide, guide
