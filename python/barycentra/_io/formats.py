"""Extensions, size limits and optional libraries."""

import importlib
import math
import os
from collections.abc import Sequence
from typing import Any

from .._errors import InputError
from .._machine import require_memory

TABLES = (".csv", ".tsv", ".txt")
IMAGES = (".png", ".jpg", ".jpeg", ".tif", ".tiff")
VOLUMES = (".nii", ".nii.gz")
ARRAYS = (".npy", ".npz")

MOST_CELLS = 2**30
MOST_TABLE_BYTES = 256 * 2**20


def extension(path: str | os.PathLike[str], known: Sequence[str], verb: str) -> str:
    name = os.fspath(path)
    for suffix in known:
        if name.lower().endswith(suffix):
            return suffix
    raise InputError(f"{name}: cannot {verb} this kind of file; use {', '.join(known)}")


def require_cells(shape: Sequence[int]) -> None:
    """Judges a size from a file's header, before any data is decoded."""
    cells = math.prod(int(n) for n in shape)
    if cells > MOST_CELLS:
        raise InputError(f"its shape {tuple(shape)} is past the limit of {MOST_CELLS:,} cells")
    require_memory(24.0 * cells, f"a file of shape {tuple(shape)}", "use a smaller one")


def optional(module: str, package: str) -> Any:
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise ImportError(f"this needs {package}: pip install {package}") from error
