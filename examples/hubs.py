"""
The cheapest hub of random sets
===============================

The main experiment of Cheng, "Semidefinite Programming Relaxations of the Simplified Wasserstein
Barycenter Problem: An ADMM Approach": k sets of k normal points in k dimensions. The relaxation
proves the best of the k^k picks.
"""

import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

results = {
    size: bc.CheapestHub("dnn").solve(np.random.default_rng(0).normal(size=(size,) * 3))
    for size in range(4, 23, 2)
}
for size, result in results.items():
    print(f"k = {size:2}: {size**size:.0e} picks, {result.status} in {result.seconds:.3f} s")

figure = Figure(figsize=(11, 4), layout="constrained")
left, right = figure.subplots(1, 2)
left.semilogy(list(results), [result.seconds for result in results.values()], "o-")
left.set(xlabel="k", ylabel="seconds", xticks=list(results))
for size in (10, 14, 18, 22):
    steps = [(record.iteration, max(record.gap, 1e-7)) for record in results[size].history]
    right.semilogy(*zip(*steps, strict=True), label=f"k = {size}")
right.set(xlabel="step", ylabel="proven relative gap")
right.legend()
figure.savefig("hubs.png", dpi=90)
