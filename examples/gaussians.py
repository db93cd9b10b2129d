"""
Gaussians and mixtures
======================

Averages Gaussians that are fitted to three species of iris, and mixtures that are fitted to the
colours of two photographs.

One species lies far from the other two. The barycenter stays near those, and the ball center is
equally far from both ends. The flowers are R. A. Fisher's; they and the photographs
(danielbuechele, CC BY 2.0) come with scikit-learn.
"""

import numpy as np
from matplotlib.figure import Figure
from sklearn.datasets import load_iris, load_sample_images
from sklearn.mixture import GaussianMixture

import barycentra as bc

iris = load_iris()
flowers = [iris.data[iris.target == k][:, [2, 0, 1, 3]] for k in range(3)]
species = [bc.Gaussian(own.mean(0), np.cov(own.T)) for own in flowers]

colours = []
for photograph in load_sample_images().images:
    fit = GaussianMixture(4, random_state=0).fit(photograph.reshape(-1, 3)[::50] / 255)
    colours.append(bc.GaussianMixture(fit.weights_, fit.means_, fit.covariances_))

figure = Figure(figsize=(12, 3.6), layout="constrained")
*left, right = figure.subplots(1, 3)
for axes, result in zip(left, (bc.barycenter(species), bc.ball_center(species)), strict=True):
    print(result, "with the costs", result.costs.round(2))
    bc.plot.barycenter(species, result, labels=iris.target_names, ax=axes)
    axes.set(xlabel="petal length (cm)", ylabel="sepal length (cm)")
print(result := bc.barycenter(colours))
bc.plot.barycenter(colours, result, labels=["temple", "flower"], ax=right)
right.set(xlabel="red", ylabel="green")
figure.savefig("gaussians.png", dpi=90)
