"""Makes the example files beside it: four dark shapes, and where three invented herds graze."""

from pathlib import Path

import numpy as np

import barycentra as bc

HERE = Path(__file__).parent
x, y = np.meshgrid(*[np.linspace(-1, 1, 256)] * 2)
radius, angle = np.hypot(x, y), np.arctan2(y, x)
# Each is positive inside, and grows by about one per unit of distance.
depths = {
    "cross": np.minimum(0.22 - np.minimum(abs(x), abs(y)), 0.8 - np.maximum(abs(x), abs(y))),
    "flower": 0.65 + 0.18 * np.cos(6 * angle) - radius,
    "ring": 0.2 - abs(radius - 0.6),
    "square": 0.6 - np.maximum(abs(x), abs(y)),
}
for name, depth in depths.items():
    bc.write(
        HERE / "shapes" / f"{name}.png", bc.Density(np.clip(128 * depth + 0.5, 0, 1)), invert=True
    )

random = np.random.default_rng(0)
herds = {"north": ((0, 4), (2, 0.5)), "east": ((6, 0), (0.5, 1.5)), "west": ((-4, -1), (1, 1))}
places = {
    name: bc.Measure(random.normal(*shape, (25, 2)).round(2), random.integers(1, 6, 25))
    for name, shape in herds.items()
}
bc.write(HERE / "herds.csv", places)
