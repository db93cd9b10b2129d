"""
Modes and mixes of digits
=========================

Draws the principal modes of handwritten sevens, and explains one seven as a mix of others.

In tangent coordinates a mode moves the strokes, where a mode of the pixels would fade them in and
out. The digits are scikit-learn's (E. Alpaydin and C. Kaynak, UCI), enlarged three times.
"""

import numpy as np
from matplotlib.figure import Figure
from scipy.ndimage import zoom
from sklearn.datasets import load_digits
from sklearn.decomposition import PCA
from sklearn.pipeline import make_pipeline

import barycentra as bc
from barycentra.sklearn import TangentEmbedding

digits = load_digits()
enlarged = (zoom(np.pad(image, 1), 3, order=1) for image in digits.images[digits.target == 7])
sevens = [bc.Density(image**2) for image in enlarged]

figure = Figure(figsize=(9, 4.6), layout="constrained")
panels = figure.subplots(3, 7, subplot_kw={"xticks": [], "yticks": []})

model = make_pipeline(TangentEmbedding(), PCA(2, whiten=True, random_state=0)).fit(sevens)
print("shares of the variance:", model[-1].explained_variance_ratio_.round(2))
for mode, row in enumerate(panels[:2]):
    scores = np.outer(np.linspace(-2, 2, 7), np.eye(2)[mode])
    for axes, image in zip(row, model.inverse_transform(scores), strict=True):
        axes.imshow(image.values, cmap="gray_r")
    row[0].set_ylabel(f"mode {mode + 1}")

target, *others = sevens
print(result := bc.barycentric_weights(target, others))
shown = [("target", target), ("its mix", result.barycenter)]
shown += [(f"{result.weights[t]:.0%}", others[t]) for t in np.argsort(-result.weights)[:5]]
for axes, (title, image) in zip(panels[2], shown, strict=True):
    axes.imshow(image.values, cmap="gray_r")
    axes.set_title(title)
figure.savefig("modes.png", dpi=90)
