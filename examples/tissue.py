"""
Two slices of growing tissue
============================

One region's cells triple between two made-up slices. Balanced transport must draw the extra mass
from all over the tissue. Unbalanced transport leaves cells where they are, and finds the growth.
"""

import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

random = np.random.default_rng(0)


def slice_of_tissue(growth: float) -> bc.Measure:
    """Spots on a jittered lattice, each with its count of cells."""
    spots = np.mgrid[-1:1:50j, -1:1:50j].reshape(2, -1).T + random.normal(0, 0.006, (2500, 2))
    spots = spots[np.hypot(*spots.T) < 0.85 + 0.12 * np.cos(3 * np.arctan2(*spots.T))]
    niche = np.exp(-((np.hypot(*(spots - [0.3, 0.15]).T) / 0.3) ** 4))
    return bc.Measure(spots, random.poisson(30 * (1 + (growth - 1) * niche)))


early, late = slice_of_tissue(1), slice_of_tissue(3)
balanced = bc.transport(early, late, normalize=True)
# Every late cell has an ancestor, so only the early side is relaxed.
grown = bc.transport(early, late, reg=2e-3, relaxation=(0.005, np.inf))
between = bc.barycenter([early, late], support=early, reg=3e-4, relaxation=0.01).barycenter
print(f"{early.masses.sum():.0f} cells become {grown.transported:.0f}")

figure = Figure(figsize=(11, 6.4), layout="constrained")
top, bottom = figure.subplots(2, 3, sharex=True, sharey=True)
shown = {"early": early, "unbalanced barycenter": between, "late": late}
for axes, (title, spots) in zip(top, shown.items(), strict=True):
    dots = axes.scatter(*spots.points.T, c=spots.masses, s=14, vmin=0, vmax=110)
    axes.set_title(title)
figure.colorbar(dots, ax=top, label="cells")
for axes, title, result in zip(bottom, ("balanced", "unbalanced"), (balanced, grown), strict=False):
    axes.quiver(*early.points[::7].T, *result.displacements[::7].T, scale=1, scale_units="xy")
    axes.set_title(f"{title} moves")
dots = bottom[2].scatter(*early.points.T, c=grown.sent / early.masses, s=14, cmap="magma", vmax=4)
bottom[2].set_title("growth found")
figure.colorbar(dots, ax=bottom, label="descendants per cell")
for axes in (*top, *bottom):
    axes.set(xticks=[], yticks=[], aspect=1)
figure.savefig("tissue.png", dpi=90)
