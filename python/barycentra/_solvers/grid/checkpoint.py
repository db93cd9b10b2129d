"""The potentials of a long grid solve, on disk. They pass through memory one input at a time."""

import json
import os
import time
import zipfile

import numpy as np

from ..._math.arrays import Floats
from ..._runtime.errors import InputError
from ..._runtime.files import DAMAGE, replacing
from .share import Share

_VERSION = 1
_HEADER = "checkpoint.json"


class Checkpoint:
    """`signature` holds numbers that tell this problem from others."""

    def __init__(self, path: str | os.PathLike[str], interval: float, signature: Floats) -> None:
        self.path, self.interval, self.signature = path, interval, signature
        self.shares: Floats | None = None  # of a ball center's groups
        self._written = time.monotonic()
        if not os.path.isdir(os.path.dirname(os.path.abspath(path))):
            raise InputError(f"checkpoint is {os.fspath(path)!r}, whose folder does not exist")

    def is_due(self) -> bool:
        return time.monotonic() - self._written >= self.interval

    def write(self, share: Share, count: int, level: int) -> None:
        header = {"version": _VERSION, "level": level, "signature": self.signature.tolist()}
        header |= {} if self.shares is None else {"shares": self.shares.tolist()}
        with replacing(self.path) as temporary, zipfile.ZipFile(temporary, "w") as archive:
            archive.writestr(_HEADER, json.dumps(header))
            for index in range(count):
                with archive.open(f"potential{index}.npy", "w", force_zip64=True) as entry:
                    np.lib.format.write_array(entry, share.potential(index))
        self._written = time.monotonic()

    def saved_level(self) -> int | None:
        """How many times the saved grid was halved, if there is a file."""
        if not os.path.exists(self.path):
            return None
        try:
            with zipfile.ZipFile(self.path) as archive:
                header = json.loads(archive.read(_HEADER))
            version = header["version"]
            level = int(header["level"])
            saved = np.array(header["signature"], float)
            shares = np.array(header.get("shares", []), float)
        except DAMAGE as error:
            raise self._refusal("is not a checkpoint, or is damaged") from error
        if version != _VERSION:
            raise self._refusal(f"has format version {version}; upgrade barycentra")
        if saved.shape != self.signature.shape or not np.allclose(
            saved, self.signature, 1e-9, 1e-12
        ):
            raise self._refusal("is for other inputs or weights")
        if self.shares is not None:
            if not (
                shares.shape == self.shares.shape
                and shares.min() >= 0
                and abs(shares.sum() - 1) < 1e-9
            ):
                raise self._refusal("is damaged")
            self.shares = shares
        return level

    def restore(self, share: Share, count: int, shape: tuple[int, ...]) -> None:
        with zipfile.ZipFile(self.path) as archive:
            for index in range(count):
                try:
                    values = np.lib.format.read_array(archive.open(f"potential{index}.npy"))
                except DAMAGE as error:
                    raise self._refusal("is damaged") from error
                if values.shape != shape or not np.isfinite(values).all():
                    raise self._refusal("is damaged")
                share.set_potential(index, values)

    def _refusal(self, reason: str) -> InputError:
        return InputError(
            f"checkpoint {os.fspath(self.path)!r} {reason}; remove it or name another"
        )
