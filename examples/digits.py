"""
Barycenter and ball center of digits
====================================

The barycenter and the fair ball center of many handwritten threes and one four.

The barycenter looks like a three and leaves the four far away; the ball center makes the largest
distance as small as it can be. The digits are scikit-learn's (E. Alpaydin and C. Kaynak, UCI).
An argument names the picture's file.
"""

import sys

import numpy as np
from matplotlib.figure import Figure
from sklearn.datasets import load_digits

import barycentra as bc

digits = load_digits()
images = [*digits.images[digits.target == 3][:19], digits.images[digits.target == 4][0]]
names = ["3"] * 19 + ["4"]
inputs = [bc.Density(image) for image in images]

results = {
    "barycenter": bc.FixedSupportBarycenter().solve(inputs),
    "ball center": bc.BallCenter().solve(inputs),
}

print(bc.build_info())
for title, result in results.items():
    print(
        f"{title}: {result.lower_bound:.9f} <= optimum <= {result.upper_bound:.9f} "
        f"({result.status}, {result.seconds:.3f} s)"
    )
print("\ndigit  distance to barycenter  to ball center  (pixels)")
distances = {title: np.sqrt(result.costs) for title, result in results.items()}
for name, to_mean, to_center in zip(names, *distances.values(), strict=True):
    print(f"{name:>5}  {to_mean:22.4f}  {to_center:14.4f}")

figure = Figure(figsize=(11, 3.8), layout="constrained")
top, bottom = figure.subfigures(2, 1, height_ratios=[1, 4])
top.suptitle("inputs")
for axes, image in zip(top.subplots(1, len(images)), images, strict=True):
    axes.imshow(image, cmap="gray_r")
    axes.set(xticks=[], yticks=[])
*panels, bars = bottom.subplots(1, 3, width_ratios=[1, 1, 2.4])
for offset, axes, (title, result) in zip((-0.2, 0.2), panels, results.items(), strict=True):
    axes.imshow(result.barycenter.values, cmap="gray_r")
    axes.set(title=title, xticks=[], yticks=[])
    bars.bar(np.arange(len(names)) + offset, distances[title], 0.4, label=f"to the {title}")
bars.set_xticks(range(len(names)), names)
bars.set(xlabel="input", ylabel="Wasserstein distance (pixels)")
bars.legend(loc="upper left")
path = sys.argv[1] if len(sys.argv) > 1 else "digits.png"
figure.savefig(path, dpi=100)
print(f"\nwrote {path}")
