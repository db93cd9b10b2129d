"""
Averages of shapes in space
===========================

Three cars and a chair of 2,048 points each, after Wang, Li, Yang and Ding, "Finding Wasserstein
Ball Center: Efficient Algorithm and The Applications in Fairness".

The barycenter is a car. The ball center keeps something of the chair's back and legs.
"""

import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

random = np.random.default_rng(0)
Box = tuple[tuple[float, float, float], tuple[float, float, float]]  # centre, half of each side


def surface(boxes: list[Box], count: int = 2048) -> bc.Measure:
    centres, halves = np.array(boxes).swapaxes(0, 1)
    areas = halves.prod(1, keepdims=True) / halves
    box, normal = np.divmod(random.choice(areas.size, count, p=areas.ravel() / areas.sum()), 3)
    places = random.uniform(-1, 1, (count, 3))
    places[range(count), normal] = random.choice([-1, 1], count)
    points = centres[box] + halves[box] * places
    return bc.Measure(points - points.mean(0))


def car(length: float, cabin: float, shift: float) -> bc.Measure:
    wheels = [
        ((0.6 * length * i, 0.36 * j, -0.2), (0.13, 0.04, 0.13)) for i in (-1, 1) for j in (-1, 1)
    ]
    return surface(
        [((0, 0, 0), (length, 0.36, 0.13)), ((shift, 0, 0.25), (cabin, 0.32, 0.12)), *wheels]
    )


legs = [((0.4 * i, 0.4 * j, -0.45), (0.05, 0.05, 0.4)) for i in (-1, 1) for j in (-1, 1)]
chair = surface([((0, 0, 0), (0.45, 0.45, 0.04)), ((-0.42, 0, 0.55), (0.03, 0.45, 0.5)), *legs])
inputs = [car(1, 0.45, -0.1), car(0.9, 0.6, -0.25), car(1.05, 0.3, 0.2), chair]

results = {"barycenter": bc.barycenter(inputs), "ball center": bc.ball_center(inputs)}
for title, result in results.items():
    print(
        f"{title}: {result.lower_bound:.4f} <= optimum <= {result.value:.4f}, "
        f"costs {result.costs.round(4)} ({result.seconds:.1f} s)"
    )

figure = Figure(figsize=(13, 2.8), layout="constrained")
shown = [*zip(("car", "car", "car", "chair"), inputs, strict=True)]
shown += [(title, result.barycenter) for title, result in results.items()]
for axes, (title, cloud) in zip(
    figure.subplots(1, 6, subplot_kw={"projection": "3d"}), shown, strict=True
):
    axes.scatter(*cloud.points.T, c=cloud.points[:, 2], s=1.5, vmin=-0.9, vmax=0.9)
    axes.set(title=title, xlim=(-1, 1), ylim=(-1, 1), zlim=(-1, 1))
    axes.set_box_aspect((1, 1, 1), zoom=1.45)
    axes.view_init(15, -65)
    axes.set_axis_off()
figure.savefig("furniture.png", dpi=90)
