"""
Clusters of digits
==================

Sorts handwritten digits into ten clusters by the cost of moving one's ink onto another's.

Around barycenters the digits are near their centers on average, and around ball centers the
furthest digit is nearer. The digits are scikit-learn's (E. Alpaydin and C. Kaynak, UCI).
"""

import numpy as np
from matplotlib.figure import Figure
from sklearn.datasets import load_digits

import barycentra as bc
from barycentra.sklearn import DistributionKMeans

digits = [bc.Density(image) for image in load_digits().images[:300]]

figure = Figure(figsize=(10, 5.2), layout="constrained")
for part, center in zip(figure.subfigures(2), ("barycenter", "ball"), strict=True):
    model = DistributionKMeans(10, center=center, random_state=0).fit(digits)
    title = f"mean cost {model.costs_.mean():.2f}, largest {model.costs_.max():.2f}"
    print(f'center="{center}": {title}, after {model.n_iter_} iterations')
    part.suptitle(f'center="{center}": {title}')
    panels = part.subplots(2, 10, subplot_kw={"xticks": [], "yticks": []})
    for k, (above, below) in enumerate(panels.T):
        furthest = np.argmax(model.costs_ * (model.labels_ == k))
        above.imshow(model.cluster_centers_[k].values, cmap="gray_r")
        below.imshow(digits[furthest].values, cmap="gray_r")
    panels[0, 0].set_ylabel("center")
    panels[1, 0].set_ylabel("furthest")
figure.savefig("clusters.png", dpi=90)
