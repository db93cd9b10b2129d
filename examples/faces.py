"""
A fair center of faces
======================

The fair center of 700 faces in seven groups, after Wang, Li, Yang and Ding, "Finding Wasserstein
Ball Center: Efficient Algorithm and The Applications in Fairness".

The faces are scikit-image's hundred from Labeled Faces in the Wild (Huang, Ramesh, Berg and
Learned-Miller). Each group is those faces under its own light, and the last group's is far from the
others', so the barycenter serves it badly. The ball center evens out the groups' costs.
"""

import numpy as np
from matplotlib.figure import Figure
from skimage import data, transform

import barycentra as bc

faces = [transform.resize(face, (50, 50)) + 1e-3 for face in data.lfw_subset()[:100]]
across, down = np.meshgrid(*[np.linspace(-1, 1, 50)] * 2)
lights = [(0, 0), (0.1, 0), (0, 0.1), (-0.1, 0), (0.1, 0.1), (0, -0.1), (0.7, -0.3)]
inputs = [bc.Density(face * np.exp(a * across + b * down)) for a, b in lights for face in faces]
groups = np.repeat(list("ABCDEFG"), len(faces))

results = {
    "barycenter": bc.barycenter(inputs),
    "ball center": bc.ball_center(inputs, groups=groups),
}

figure = Figure(figsize=(11, 4.6), layout="constrained")
top, bottom = figure.subfigures(2, 1, height_ratios=[2, 3])
for axes, t in zip(top.subplots(1, 7), range(3, 700, 101), strict=True):
    axes.imshow(inputs[t].values, cmap="gray")
    axes.set(title=f"group {groups[t]}", xticks=[], yticks=[])
*panels, bars = bottom.subplots(1, 3, width_ratios=[1, 1, 2])
for axes, (title, result) in zip(panels, results.items(), strict=True):
    worst = result.costs.reshape(7, -1).mean(1).max()
    print(f"{title}: the worst group pays {worst:.2f} squared pixels ({result.seconds:.1f} s)")
    axes.imshow(result.barycenter.values, cmap="gray")
    axes.set(title=title, xticks=[], yticks=[])
bc.plot.costs(results, groups=groups, ax=bars)
figure.savefig("faces.png", dpi=90)
