"""
Barycenters within reach
========================

Between two bumps, a cutoff limits how far each input may send its mass, after Cang, Nie and Zhao,
"Supervised Optimal Transport". With less reach the barycenter shrinks, and stays in the middle.
"""

import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

x = np.arange(200) / 200
bumps = [np.exp(-((x - centre) ** 2) / 0.01) + 0.001 for centre in (0.2, 0.8)]
inputs = [bc.Measure(x, bump / bump.sum()) for bump in bumps]

figure = Figure(figsize=(12, 2.8), layout="constrained")
for axes, cutoff in zip(figure.subplots(1, 4, sharey=True), (1, 0.35, 0.3, 0.25), strict=True):
    for measure in inputs:
        axes.plot(x, measure.masses, color="0.6", linestyle=":")
    for share in (0.1, 0.5, 0.9):
        result = bc.barycenter(inputs, [1 - share, share], cutoff=cutoff, reg=1e-3, penalty=2)
        axes.plot(x, result.barycenter.masses, label=f"weight {share}")
    axes.set(title=f"cutoff {cutoff}: {result.transported:.0%} moves", yticks=[])
axes.legend(fontsize="small")
figure.savefig("reach.png", dpi=90)
