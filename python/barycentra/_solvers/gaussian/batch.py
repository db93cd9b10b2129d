"""The costs between many Gaussians or mixtures."""

import numpy as np

from ..._data.gaussians import Components
from ..._math.arrays import Floats, Indices
from ..._math.bures import costs_between
from ..._runtime.clock import polled
from ..flow import cheapest_plan


def gaussian_costs(inputs: Components, first: Indices, second: Indices, threads: int) -> Floats:
    """From inputs[first[k]] to inputs[second[k]], for each k."""
    every, costs = (inputs.means, inputs.roots), np.empty(len(first))
    if max(inputs.counts) == 1:
        return costs_between(every, every, first, second, threads)
    for k, (s, t) in polled(enumerate(zip(first.tolist(), second.tolist(), strict=True))):
        rows, columns = inputs.places(s), inputs.places(t)
        matrix = costs_between(every, every, rows[:, None], columns, threads)
        costs[k] = cheapest_plan(matrix, inputs.masses[rows], inputs.masses[columns], threads).value
    return costs
