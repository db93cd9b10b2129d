"""
A barycenter of images within reach
===================================

A ring and a heavier square lie far apart. Without a cutoff, the barycenter resembles the input with
the greater weight. When mass may travel only a little more than half of the way, it resembles the
*other* one, and the square supplies only a portion of its mass. This is the "reverse and portion
selection" of Cang, Nie and Zhao, "Supervised Optimal Transport", who show it on a line.
"""

import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

rows, columns = np.indices((28, 72))
ring = np.abs(np.hypot(rows - 13.5, columns - 13.5) - 8.5) < 2
square = np.maximum(np.abs(rows - 13.5), np.abs(columns - 57.5)) < 8
inputs = [bc.Density(1.0 * ring), bc.Density(1.0 * square)]

figure = Figure(figsize=(12, 3.8), layout="constrained")
for line, cutoff in zip(figure.subplots(2, 3), (None, 25), strict=True):
    for axes, share in zip(line, (0.1, 0.5, 0.9), strict=True):
        result = bc.barycenter(
            inputs, [share, 1 - share], method="supervised", cutoff=cutoff, tol=1e-4
        )
        supplied = ring + square - sum(result.blocked).reshape(ring.shape)
        shade = 0.1 * (ring + square) + 0.2 * supplied
        red = result.barycenter.values.clip(0, 1)
        axes.imshow((1 - shade[..., None] - red[..., None] * [0.2, 0.9, 0.9]).clip(0, 1))
        reach = f"cutoff {cutoff}" if cutoff else "no cutoff"
        axes.set(title=f"{reach}, the ring weighs {share}", xticks=[], yticks=[])
figure.savefig("portions.png", dpi=90)
