"""
Matching in clutter
===================

Two noisy copies of a curve, each with stray points. Moving all the mass pairs strays with the
curve; moving only the curves' share of it leaves them out.
"""

import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

random = np.random.default_rng(0)
along = np.linspace(0, 2 * np.pi, 160)
curve = np.column_stack([along, np.sin(along)])
source, target = (
    bc.Measure(np.r_[random.normal(curve + shift, 0.04), random.normal(strays, 0.5, (40, 2))])
    for shift, strays in (([0, 0], [1.5, -1.5]), ([0.1, 0.3], [4.8, 1.9]))
)

figure = Figure(figsize=(11, 4.2), layout="constrained")
for axes, mass in zip(figure.subplots(1, 2), (1.0, 0.8), strict=True):
    result = bc.transport(source, target, mass=mass)
    bc.plot.plan(result, ax=axes).set_title(f"mass {mass}: cost {result.value:.3f}")
figure.savefig("clutter.png", dpi=90)
