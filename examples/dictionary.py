"""
A dictionary of digits
======================

Learns three images whose barycenters come near to each of many handwritten digits.

The gradient passes through the barycenter to both the images and each digit's weights. This is the
method of Schmitz and others, "Wasserstein Dictionary Learning". The digits are scikit-learn's
(E. Alpaydin and C. Kaynak, UCI).
"""

import torch
from matplotlib.figure import Figure
from sklearn.datasets import load_digits

import barycentra as bc
from barycentra.torch import barycenter

digits = load_digits()
images = torch.tensor(digits.images[digits.target == 4][::16], dtype=torch.float32)
images /= images.sum((1, 2), keepdim=True)

torch.manual_seed(0)
atoms = (images.mean(0) + 1e-3).log().flatten() + 0.3 * torch.randn(3, 64)
codes = torch.zeros(len(images), 3, requires_grad=True)
optimiser = torch.optim.Adam([atoms.requires_grad_(), codes], lr=0.3)
for step in range(41):
    dictionary, weights = atoms.softmax(1).reshape(3, 8, 8), codes.softmax(1)
    mixes = barycenter(dictionary, weights, cost=bc.Cost(), reg=0.5, tol=1e-4)
    loss = (mixes - images).square().sum() / images.square().sum()
    if step % 10 == 0:
        print(f"step {step}: squared error {loss.item():.1%}")
    optimiser.zero_grad()
    loss.backward()
    optimiser.step()

figure = Figure(figsize=(10, 3), layout="constrained")
panels = figure.subplots(3, len(images), subplot_kw={"xticks": [], "yticks": []})
rows = {"atoms": dictionary, "digits": images, "mixes": mixes}
for row, (title, pictures) in zip(panels, rows.items(), strict=True):
    row[0].set_ylabel(title)
    for axes, picture in zip(row, pictures.detach(), strict=False):
        axes.imshow(picture, cmap="gray_r")
    for axes in row[len(pictures) :]:
        axes.set_axis_off()
figure.savefig("dictionary.png", dpi=90)
