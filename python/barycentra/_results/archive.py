"""Saved results: an .npz archive of plain arrays, tied together by one JSON document."""

import dataclasses
import json
import math
import os
from typing import Any, TypeVar

import numpy as np
from scipy import sparse

from .._costs.gibbs import GibbsPlan
from .._costs.graph_cost import GraphCost
from .._costs.public import Cost, FunctionCost
from .._data.fields import CurvedGrid, Field
from .._data.file_layout import Frame
from .._data.gaussians import Gaussian, GaussianMixture
from .._data.measures import Density, Measure, restored
from .._runtime.errors import InputError
from .._runtime.files import DAMAGE, replacing
from .._runtime.machine import require_memory
from .._runtime.records import Record

FORMAT_VERSION = 7  # docs/reference/results.md says what each version adds
_MANIFEST = "manifest"


_CLASSES: dict[str, Any] = {
    kind.__name__: kind
    for kind in (
        Cost,
        CurvedGrid,
        Density,
        Field,
        Frame,
        FunctionCost,
        Gaussian,
        GaussianMixture,
        GibbsPlan,
        GraphCost,
        Measure,
    )
}
_Class = TypeVar("_Class", bound=type)


def savable(kind: _Class) -> _Class:
    """Lets archives hold this dataclass. Every kind of result is entered as it is defined."""
    _CLASSES.setdefault(kind.__name__, kind)
    return kind


def _encode(value: Any, arrays: dict[str, Any]) -> Any:
    """JSON for a value: scalars as they are, anything else as [tag, content]."""
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float) and not math.isfinite(value):
        return ["float", repr(value)]
    if isinstance(value, FunctionCost):  # code is never saved
        return ["FunctionCost", {}]
    if value is None or isinstance(value, str | int | float):
        return value
    if hasattr(value, "__array__"):  # NumPy's, or a Dask array that is fetched now
        name = f"array{len(arrays)}"
        arrays[name] = np.asarray(value)
        return ["array", name]
    if isinstance(value, sparse.csr_array):
        return ["csr", _encode((value.data, value.indices, value.indptr, value.shape), arrays)]
    if isinstance(value, list | tuple):
        return [type(value).__name__, [_encode(item, arrays) for item in value]]
    if isinstance(value, dict):
        pairs = [[_encode(key, arrays), _encode(item, arrays)] for key, item in value.items()]
        return ["record" if isinstance(value, Record) else "dict", pairs]
    held = {f.name: vars(value).get(f.name, f.default) for f in dataclasses.fields(value)}
    fields = {name: _encode(item, arrays) for name, item in held.items()}
    return [type(value).__name__, fields]


def _decode(node: Any, archive: Any) -> Any:
    if not isinstance(node, list):
        return node
    tag, content = node
    if tag == "float":
        return float(content)
    if tag == "array":
        return archive[content]
    if tag == "csr":
        data, indices, starts, shape = _decode(content, archive)
        matrix = sparse.csr_array((data, indices, starts), shape=shape)
        matrix.check_format(full_check=True)
        return matrix
    if tag in ("list", "tuple"):
        items = [_decode(item, archive) for item in content]
        return items if tag == "list" else tuple(items)
    if tag in ("dict", "record"):
        pairs = {_decode(key, archive): _decode(item, archive) for key, item in content}
        return pairs if tag == "dict" else Record(pairs)
    kind = _CLASSES[tag]
    fields = {key: _decode(item, archive) for key, item in content.items()}
    if kind in (Gaussian, GaussianMixture, GibbsPlan, GraphCost):
        (made := object.__new__(kind)).__setstate__(fields)
        return made
    return restored(kind, fields) if kind in (Measure, Density) else kind(**fields)


def write_archive(result: object, path: str | os.PathLike[str]) -> None:
    arrays: dict[str, Any] = {}
    document = {
        "format": "barycentra",
        "version": FORMAT_VERSION,
        "result": _encode(result, arrays),
    }
    arrays[_MANIFEST] = np.frombuffer(json.dumps(document).encode(), np.uint8)
    with replacing(path) as temporary, temporary.open("wb") as file:
        np.savez(file, **arrays)


def read_archive(path: str | os.PathLike[str]) -> object:
    name = os.fspath(path)
    with open(path, "rb") as file:
        try:
            with np.lib.npyio.NpzFile(file, allow_pickle=False) as archive:
                assert archive.zip is not None
                size = sum(entry.file_size for entry in archive.zip.infolist())
                require_memory(size, name, "open it on a larger machine")
                document = json.loads(archive[_MANIFEST].tobytes())
                version = document["version"]
                result = _decode(document["result"], archive) if version <= FORMAT_VERSION else None
        except DAMAGE as error:
            raise InputError(f"{name} is not a saved barycentra result, or is damaged") from error
    if version > FORMAT_VERSION:
        raise InputError(
            f"{name} has format version {version}, and this barycentra reads up to "
            f"{FORMAT_VERSION}; upgrade it"
        )
    return result
