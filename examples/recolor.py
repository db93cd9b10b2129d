"""
Cutoffs and colour transfer
===========================

Two bumps, and a photograph recoloured, under growing cutoffs, after Cang, Nie and Zhao, "Supervised
Optimal Transport".

The photographs are scikit-image's (CC0; Stefan van der Walt, Rachel Michetti).
"""

import numpy as np
from matplotlib.figure import Figure
from skimage import data

import barycentra as bc

figure = Figure(figsize=(12, 4.4), layout="constrained")
top, bottom = figure.subplots(2, 5)

x = np.arange(200) / 200
bumps = [np.exp(-((x - centre) ** 2) / 0.01) + 0.001 for centre in (0.2, 0.8)]
source, target = (bc.Measure(x, bump / bump.sum()) for bump in bumps)
for axes, cutoff in zip(top, (0.25, 0.35, 0.5, 0.55, 1), strict=True):
    result = bc.transport(source, target, cutoff=cutoff, reg=0.01)
    for measure, blocked in ((source, result.blocked_source), (target, result.blocked_target)):
        [line] = axes.plot(x, measure.masses)
        axes.fill_between(x, measure.masses - blocked, color=line.get_color())
    axes.set(title=f"cutoff {cutoff}: {result.transported:.0%} moves", yticks=[])

cat, coffee = data.chelsea(), data.coffee()
pictures = {"source": cat}
pictures |= {f"cutoff {c}": bc.transfer_colors(cat, coffee, cutoff=c) for c in (0.1, 0.2, None)}
for axes, (title, picture) in zip(bottom, (pictures | {"target": coffee}).items(), strict=True):
    axes.imshow(picture)
    axes.set(title=title, xticks=[], yticks=[])
figure.savefig("recolor.png", dpi=80)
