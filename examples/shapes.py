"""
Sharp barycenters of images
===========================

Barycenters between four shapes, and the dual value under the step rules of Kim, Zhou, Zhu and Chen,
"Sobolev Gradient Ascent for Optimal Transport: Barycenter Optimization and Convergence Analysis".
"""

import warnings

import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

x, y = np.meshgrid(*[np.linspace(-1, 1, 160)] * 2)
radius, angle = np.hypot(x, y), np.arctan2(y, x)
corners = [
    (radius > 0.45) & (radius < 0.8),
    radius < 0.6 + 0.25 * np.cos(5 * angle),
    (np.minimum(abs(x), abs(y)) < 0.2) & (np.maximum(abs(x), abs(y)) < 0.8),
    np.hypot(abs(x) - 0.45, y - 0.5 * x) < 0.35,
]

figure = Figure(figsize=(11, 5.5), layout="constrained")
left, right = figure.subfigures(1, 2)
panels = left.subplots(5, 5)
for (row, column), axes in np.ndenumerate(panels):
    weights = np.outer([4 - row, row], [4 - column, column]).ravel()
    axes.imshow(bc.GridBarycenter().solve(corners, weights).barycenter.values, cmap="gray_r")
    axes.axis("off")

axes = right.subplots()
optimum = bc.GridBarycenter(tol=1e-3).solve(corners).history[-1].value
warnings.simplefilter("ignore", bc.ConvergenceWarning)  # these runs are cut short on purpose
for scheme, step in [
    ("parallel", "constant"),
    ("sequential", "constant"),
    ("random", "constant"),
    ("parallel", "annealed"),
    ("parallel", "adagrad"),
]:
    history = bc.GridBarycenter(scheme, step, max_iter=150).solve(corners).history
    axes.semilogy([1 - record.value / optimum for record in history], label=f"{scheme}, {step}")
axes.set(xlabel="iteration", ylabel="relative shortfall of the dual value")
axes.legend()
figure.savefig("shapes.png", dpi=100)
