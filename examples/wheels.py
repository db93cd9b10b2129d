"""
Where the relaxation leaves a gap
=================================

Wheels of points: with an odd number of sets the relaxation leaves a gap, which "auto" closes.
"""

import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

figure = Figure(figsize=(12, 4.3), layout="constrained")
for axes, k in zip(figure.subplots(1, 3), (3, 5, 6), strict=True):
    angles = 2 * np.pi * np.arange(k) / k
    centres = np.column_stack([np.cos(angles), np.sin(angles)])
    sets = centres[:, None] + np.linalg.norm(centres[1] - centres[0]) / 4 * centres
    relaxed, proven = (bc.CheapestHub(method).solve(sets) for method in ("dnn", "auto"))
    bc.plot.hub(sets, proven, ax=axes)
    axes.set_title(f"relaxation {relaxed.lower_bound:.5f}, optimum {proven.value:.5f}")
figure.savefig("wheels.png", dpi=90)
