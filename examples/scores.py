"""
Fair scores
===========

Repairs scores so that every group has one distribution of them, and applies that to new scores.

The barycenter changes the scores least on average, and the ball center changes the worst-hit
group's least. Within a group the order is kept. The scores are made up.
"""

import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

random = np.random.default_rng(0)
shapes = {"north": (6, 4, 60_000), "south": (5, 4, 35_000), "east": (2, 5, 5_000)}
past, new = ({name: 100 * random.beta(*shape) for name, shape in shapes.items()} for _ in range(2))
inputs = [bc.Measure(scores) for scores in past.values()]

common = {
    "barycenter": bc.barycenter(inputs, weights=[len(group) for group in inputs]).barycenter,
    "ball center": bc.ball_center(inputs).barycenter,
}
shown = {"as given": new}
for title, target in common.items():
    shown[f"moved to the {title}"] = {
        name: bc.transport(group, target).map(new[name])
        for name, group in zip(shapes, inputs, strict=True)
    }

figure = Figure(figsize=(11, 3.2), layout="constrained")
for axes, (title, groups) in zip(figure.subplots(1, 3, sharey=True), shown.items(), strict=True):
    print(title)
    for name, scores in groups.items():
        change = np.sqrt(np.mean((scores - new[name]) ** 2))
        print(f"  {name}: {np.mean(scores > 60):5.1%} score above 60; typical change {change:4.1f}")
        axes.hist(scores, np.arange(0, 101, 4), density=True, histtype="step", label=name)
    axes.set(title=title, xlabel="new scores")
axes.legend()
figure.savefig("scores.png", dpi=90)
