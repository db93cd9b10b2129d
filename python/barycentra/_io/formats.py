"""Extensions, size limits and optional libraries."""

import contextlib
import math
import os
import warnings
from collections.abc import Iterator, Sequence

import numpy as np

from .._runtime.errors import InputError
from .._runtime.files import DAMAGE
from .._runtime.machine import require_memory

TABLES = (".csv", ".tsv", ".txt")
TIFFS = (".tif", ".tiff")
IMAGES = (".png", ".jpg", ".jpeg", *TIFFS)
VOLUMES = (".nii", ".nii.gz", ".mgh", ".mgz")
ARRAYS = (".npy", ".npz")
MESHES = (".obj", ".ply", ".xyz")
FIELDS = (".nc", ".nc4", ".cdf")
GIFTI = (".gii", ".gii.gz")
FREESURFER_MAPS = (".curv", ".sulc", ".thickness", ".area", ".volume")
FREESURFER = (
    *FREESURFER_MAPS,
    ".white",
    ".pial",
    ".midthickness",
    ".inflated",
    ".orig",
    ".smoothwm",
    ".sphere",
    ".sphere.reg",
    ".surf",
)
VIDEOS = (".gif", ".mp4", ".mov", ".avi", ".mkv", ".webm")
PLAIN_FORMATS = (
    TABLES + IMAGES + VOLUMES + ARRAYS + MESHES
)  # beside which a folder's others are left
FORMATS = PLAIN_FORMATS + FIELDS + GIFTI + FREESURFER + VIDEOS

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


@contextlib.contextmanager
def decoding(what: str, *faults: type[Exception]) -> Iterator[None]:
    """Turns what a library raises on a damaged file into our error, and mutes its remarks."""
    damage: tuple[type[Exception], ...] = (*DAMAGE, AssertionError, *faults)
    try:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("ignore")
            yield
    except InputError:
        raise
    except damage as error:
        raise InputError(f"not a readable {what} ({error})") from None
