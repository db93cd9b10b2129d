"""Real data from the folder given by --data, and the generated pictures that the tests share."""

import runpy
from pathlib import Path
from types import SimpleNamespace

import numpy as np

import barycentra as bc
from harness import Row

pictures = SimpleNamespace(**runpy.run_path(str(Path(__file__).parents[1] / "tests/pictures.py")))


def skipped(case: str) -> Row:
    return Row(case, "skipped: needs --data")


def shapes(data: Path, size: int) -> list[bc.Density]:
    """Four silhouettes on the unit square."""
    from PIL import Image

    densities = []
    for name in ("duck", "heart", "redcross", "tooth"):
        image = Image.open(data / "shapes" / f"{name}.png").convert("RGB")
        blue = np.asarray(image.resize((size, size), Image.Resampling.BILINEAR))[:, :, 2]
        densities.append(bc.Density(1 - blue / 255, 1 / size))
    return densities
