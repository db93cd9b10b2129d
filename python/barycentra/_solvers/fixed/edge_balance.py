"""The ratio of the steps of flows on edges to those of their potentials."""

import math
from dataclasses import dataclass

_TRUST = 0.55  # in the balance that the last moves suggest
_LEAN = 0.8  # toward the potentials' steps, which remove the violation
_LEAST_UNSTEERED = 0.003  # with less, the potentials ring and the lower bound stands still
_DRIFT = 0.1  # a rise of the estimate in one run, as a share of its lead on the lower bound
_LEAST_STEER, _MOST_STEER = 0.1, 3  # factors, in one run


@dataclass
class EdgeBalance:
    value: float = 0.03

    def follow(self, flow_moves: float, potential_moves: float) -> None:
        """The best balance makes both sides' squared moves alike, each in its steps' norm."""
        if flow_moves > 0 and potential_moves > 0:
            suggested = min(max(_LEAN * math.sqrt(flow_moves / potential_moves), 0.01), 100)
            self.value = min(max(self.value * suggested**_TRUST, 1e-12), 1e6)

    def weigh(self, lower_error: float, upper_error: float) -> None:
        """Once plans have shown what the violation costs, the worse bound gets the longer steps."""
        self.value *= min(max(lower_error / upper_error, _LEAST_STEER), _MOST_STEER)

    def hold(self, lag: float, rise: float) -> None:
        """Until then it may fall far only while potentials drift, as to a far outlier."""
        if rise < _DRIFT * lag:
            self.value = max(self.value, _LEAST_UNSTEERED)
