"""
The average of a video's frames
===============================

A drawn figure walks across sixteen frames. Their plain mean is a smear, and their barycenter is the
figure, in its mean place and pose, after Kim, Zhou, Zhu and Chen, "Sobolev Gradient Ascent for
Optimal Transport: Barycenter Optimization and Convergence Analysis". The script writes the video,
and this command averages it too::

    barycentra barycenter walk.gif --time all -o walker.png --plot frames.png
"""

import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

pixels = np.stack(np.indices((96, 192)), -1)


def stroke(start: tuple[float, float], step: tuple[float, float], width: float) -> np.ndarray:
    offsets = pixels - np.array(start)
    along = (offsets @ step / np.dot(step, step)).clip(0, 1)
    return (width - np.linalg.norm(offsets - along[..., None] * step, axis=-1)).clip(0, 1)


def walker(x: float, swing: float) -> bc.Density:
    parts = [stroke((16, x), (1, 0), 8), stroke((28, x), (26, 0), 6)]
    for side in (1, -1):
        parts += [
            stroke((30, x), (22, side * (8 + 8 * swing)), 3),
            stroke((56, x), (32, side * (6 + 9 * swing)), 4),
        ]
    return bc.Density(np.max(parts, 0))


bc.write("walk.gif", [walker(28 + 9 * k, abs(np.sin(k * np.pi / 5))) for k in range(16)])
frames = bc.read("walk.gif", time="all")
result = bc.barycenter(frames)
print(result)

images = {"first frame": frames[0], "last frame": frames[-1]}
images["plain mean"] = bc.Density(np.mean([frame.values for frame in frames], 0))
images["barycenter"] = result.barycenter
figure = Figure(figsize=(12, 2), layout="constrained")
for axes, (title, image) in zip(figure.subplots(1, 4), images.items(), strict=True):
    bc.plot.masses(image, ax=axes).set_title(title)
figure.savefig("video.png", dpi=90)
