"""
Fitting a cloud to a shape
==========================

Gradient descent in PyTorch on the exact transport cost. Each step moves every point a share of the
way to its partner, so the cloud arrives without clumps.
"""

import numpy as np
import torch
from matplotlib.figure import Figure

from barycentra.torch import transport_cost

random, count = np.random.default_rng(0), 2000
samples = random.uniform(-1, 1, (20 * count, 2))
radius, angle = np.hypot(*samples.T), np.arctan2(*samples.T)
shape = torch.tensor(samples[(radius > 0.25) & (radius < 0.7 + 0.25 * np.cos(5 * angle))][:count])
cloud = torch.tensor(random.normal(-0.7, 0.12, (count, 2)), requires_grad=True)

optimiser = torch.optim.SGD([cloud], lr=0.1 * count)  # a point's gradient carries its mass
frames = {}
for step in range(31):
    optimiser.zero_grad()
    loss = transport_cost(cloud, shape)
    if step in (0, 3, 8, 30):
        frames[f"step {step}: cost {loss.item():.2g}"] = cloud.detach().numpy().copy()
    loss.backward()
    optimiser.step()

figure = Figure(figsize=(11, 3), layout="constrained")
colours = np.arctan2(*(next(iter(frames.values())) + 0.7).T)
for axes, (title, points) in zip(figure.subplots(1, 4), frames.items(), strict=True):
    axes.scatter(*shape.T, s=3, color="0.8")
    axes.scatter(*points.T, s=3, c=colours, cmap="hsv")
    axes.set(title=title, xticks=[], yticks=[], xlim=(-1.15, 1), ylim=(-1.15, 1), aspect=1)
figure.savefig("fitting.png", dpi=90)
