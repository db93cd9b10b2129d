"""
The exact barycenter of clouds
==============================

The global optimum for planar clouds, and how the strategies of Borgwardt and Patterson, "A Column
Generation Approach to the Discrete Barycenter Problem", reach it.
"""

import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

random = np.random.default_rng(0)
inputs = [
    bc.Measure(random.normal(2 * random.normal(size=2), 0.6, (n, 2)), random.random(n))
    for n in (2, 3, 3, 4, 4, 5, 6, 8)
]

figure = Figure(figsize=(11, 4.5), layout="constrained")
left, right = figure.subplots(1, 2)
for strategy in ("one", "best", "all", "dantzig-wolfe", "auto"):
    result = bc.ExactBarycenter(strategy).solve(inputs)
    print(f"{strategy:14} {result.value:.9f}  {result.iterations:4} rounds  {result.seconds:.3f} s")
    right.semilogy([max(record.gap, 1e-9) for record in result.history], label=strategy)
right.set(xlabel="round of pricing", ylabel="proven relative gap")
right.legend()
bc.plot.barycenter(inputs, result, ax=left)
figure.savefig("clouds.png", dpi=90)
