"""netCDF fields, through xarray."""

import itertools
import re
from pathlib import Path
from typing import Any

import numpy as np

from .._data.checks import is_single
from .._data.fields import CurvedGrid, Field
from .._data.labels import axis_labels, folded, globe_axis
from .._data.measures import Density, Distribution, Measure, restored
from .._math.arrays import frozen
from .._runtime.errors import InputError
from .._runtime.files import optional
from .formats import decoding, require_cells
from .reading import Reading, Request, position

_TIMES = re.compile(r"t|(.*_)?time.*|date|step|lead.*|month|year|day")
_MEMBERS = re.compile(r"(.*_)?(ens|ensemble|member|realization|number|run|sample|model)s?(_.*)?")
_DEGREES = {"lat": re.compile(r"degrees?_?n(orth)?"), "lon": re.compile(r"degrees?_?e(ast)?")}


def read_netcdf(path: Path, request: Request) -> list[Reading]:
    xarray, library = optional("xarray", "xarray"), optional("netCDF4", "netCDF4")
    with decoding("netCDF file", RuntimeError), library.Dataset(path.resolve()) as file:
        for name, variable in file.variables.items():
            if variable.dimensions == (name,):  # xarray reads these at once
                require_cells(variable.shape)
        _require_whole(path, file)
        store = xarray.backends.NetCDF4DataStore(file)
        dataset = xarray.open_dataset(
            store, decode_times=False, decode_timedelta=False, decode_coords="all", cache=False
        )
        field = _variable(dataset, request.variable)
        picks = _picks(field, request)
        sizes = (len(picks[dim][1]) if dim in picks else size for dim, size in field.sizes.items())
        require_cells(list(sizes))
        readings = []
        for at in itertools.product(*(numbers for _, numbers in picks.values())):
            chosen = {
                option: k for (option, _), k in zip(picks.values(), at, strict=True) if option
            }
            several = [
                f"{option}={k}" for option, k in chosen.items() if getattr(request, option) == "all"
            ]
            content = _content(field.isel(dict(zip(picks, at, strict=True))).load(), request)
            label = ", ".join(several).replace("time=", "t=") or None
            readings.append(Reading(content, {"variable": str(field.name), **chosen}, label))
    return readings


def _require_whole(path: Path, file: Any) -> None:
    """The library takes what is cut from a classic file to be zeros. SciPy's reader does not."""
    if file.data_model in ("NETCDF3_CLASSIC", "NETCDF3_64BIT_OFFSET"):
        from scipy.io import netcdf_file

        netcdf_file(path, mmap=True).close()
    elif file.data_model == "NETCDF3_64BIT_DATA":
        sizes = (int(own.size) * own.dtype.itemsize for own in file.variables.values())
        if sum(sizes) > path.stat().st_size:
            raise InputError("it is cut short: it holds less than its header says")


def _variable(dataset: Any, wanted: str | None) -> Any:
    fields = {str(k): v for k, v in dataset.data_vars.items() if v.ndim and v.dtype.kind in "biuf"}
    names = [name for name in fields if wanted is None or name == wanted]
    names = names or [name for name in fields if folded(name) == folded(str(wanted))]
    if len(names) == 1:
        return fields[names[0]]
    if not fields:
        raise InputError("it has no field of numbers")
    problem = f"variable is {wanted!r}, but " * (wanted is not None)
    raise InputError(
        f"{problem}its fields are {', '.join(map(repr, fields))}; choose one with "
        "variable (--variable)"
    )


def _picks(field: Any, request: Request) -> dict[str, tuple[str | None, list[int]]]:
    """Per axis that is none of space, the option that chooses along it, and its choice. `time`
    serves an ensemble too, if there is no other time."""
    axes, others = dict[str, str](), []
    for dim, size in field.sizes.items():
        attributes, name = field[dim].attrs, folded(str(dim))
        if size == 1 or field.ndim == 1:
            continue
        if (
            attributes.get("axis") == "T"
            or " since " in str(attributes.get("units"))
            or _TIMES.fullmatch(name)
        ):
            if axes.setdefault("time", dim) != dim:
                others.append(dim)  # such as a forecast's lead time
        elif attributes.get("standard_name") == "realization" or _MEMBERS.fullmatch(name):
            others.append(dim)
    if len(others) > 1:
        raise InputError(
            f"its axes {others[0]!r} and {others[1]!r} are not axes of space, and member chooses "
            "along only one; select the other with xarray first"
        )
    axes.update(zip(["member"], others, strict=False))
    if "time" not in axes and "member" in axes and request.member is None:
        axes["time"] = axes.pop("member")
    picks: dict[str, tuple[str | None, list[int]]] = {
        dim: (None, [0])
        for dim, size in field.sizes.items()
        if size == 1 and not globe_axis(dim) and field.size > 1
    }
    for option in ("time", "member"):
        count, wanted = field.sizes[axes[option]] if option in axes else 1, getattr(request, option)
        numbers = list(range(count)) if wanted == "all" else [position(wanted, option, count)]
        if option in axes:
            picks[axes[option]] = option, numbers
    return picks


def _content(field: Any, request: Request) -> Distribution:
    curved = {}
    for name, own in field.coords.items():
        units = folded(str(own.attrs.get("units")))
        kinds = (kind for kind, pattern in _DEGREES.items() if pattern.fullmatch(units))
        kind = next(kinds, None) or globe_axis(own.attrs.get("standard_name")) or globe_axis(name)
        if kind and set(own.dims) == set(field.dims) and name not in field.dims:
            curved[kind] = own.transpose(*field.dims)
    if len(curved) < 2 or all(
        labels is not None and labels.dtype.kind == "f" for labels in axis_labels(field)
    ):
        return Density(
            field, per=request.per or "cell", negative=request.negative, missing=request.missing
        )
    if request.per == "area":
        raise InputError(
            "its grid is curved, so its cells' areas are not known; multiply by them first"
        )
    places = np.stack([curved["lat"].values, curved["lon"].values], -1).astype(np.float64)
    values = request.masses(field.values.astype(np.float64), lambda index: f"cell {list(index)}")
    is_missing = np.isnan(field.values) if request.missing == "exclude" else False
    cells = np.flatnonzero(~(is_missing | (np.isnan(places).any(-1) & (values == 0))))
    layout = Field.of(field, list(map(str, field.dims)), axis_labels(field))
    names = str(curved["lat"].name), str(curved["lon"].name)
    return restored(
        Measure,
        vars(Measure(places.reshape(-1, 2)[cells], values.ravel()[cells])),
        columns=np.array(["lat", "lon"]),
        _grid=CurvedGrid(layout, names, frozen(places), frozen(cells)),
        _single=is_single(field.values),
    )


def write_netcdf(path: Path, content: Distribution, in_units: bool) -> None:
    """Unless `in_units`, the values have lost the field's."""
    optional("netCDF4", "netCDF4")
    if isinstance(content, Density):
        field = content.to_xarray()
    elif content._grid is not None:
        field = content._grid.holding(content.masses)
    else:
        raise InputError(
            "a netCDF file holds a field, and these points have no grid; use .csv or .npz"
        )
    for name in () if in_units else ("units", "standard_name"):
        field.attrs.pop(name, None)
    with decoding("field for netCDF", RuntimeError):
        field.to_dataset(name=field.name or "mass").to_netcdf(path, engine="netcdf4")
