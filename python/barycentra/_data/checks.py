"""Turns what users pass into checked float64 arrays."""

import math
import numbers
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from .._math.arrays import LARGEST, Floats
from .._runtime.errors import InputError
from .._runtime.machine import default_threads, require_memory
from .._runtime.native import kernels

_FEW_NUMBERS = 10**5  # for which asking the system for its cores would show
LUMA = np.array([0.299, 0.587, 0.114])  # the brightness of red, green and blue
IF_MISSING = 'missing="zero" (--missing zero) leaves such places empty'
IF_NEGATIVE = 'negative="clip" or "absolute" (--negative) makes such values 0 or positive'


def as_floats(value: Any, name: str) -> Floats:
    """A C-ordered float64 array, which may share memory with `value`."""
    return np.asarray(as_reals(value, name), dtype=np.float64, order="C")


def as_reals(value: Any, name: str) -> NDArray[Any]:
    """An array of the type that the numbers came in."""
    if type(value) is not np.ndarray:
        _reject_masked(value, name)
    try:
        array = _as_array(value)
        if value is None or array.dtype.kind not in "biufO":
            raise TypeError("None" if value is None else f"dtype {array.dtype}")
        return array.astype(np.float64) if array.dtype.kind == "O" else array
    except (TypeError, ValueError, OverflowError, RuntimeError) as error:
        raise InputError(f"{name} must be an array of real numbers ({error})") from None


def _as_array(value: Any) -> NDArray[Any]:
    """NumPy has no bfloat16, and does not see into sparse arrays or tensors with gradients."""
    if type(value) is np.ndarray:
        array = value
    elif callable(getattr(value, "detach", None)):
        array = np.asarray(_widened(value.detach()))
    elif isinstance(value, list | tuple) and value and hasattr(value[0], "detach"):
        array = np.asarray(list(map(_widened, value)))
    elif _is_sparse(value):
        if value.shape[:-1] not in ((), (1,)):
            raise TypeError("it is sparse; pass its toarray()")
        array = np.ravel(value.toarray())
    elif (array := np.asarray(value)).dtype == object and hasattr(value, "isna"):
        array = np.where(value.isna(), np.nan, array)  # pandas' NA is no number
    is_foreign = array.dtype.kind == "V" and np.can_cast(array.dtype, np.float32)
    return array.astype(np.float32) if is_foreign else array


def _widened(tensor: Any) -> Any:
    is_narrow = str(getattr(tensor, "dtype", "")).startswith(("torch.bfloat", "torch.float8"))
    return tensor.float() if is_narrow else tensor


def _is_sparse(value: object) -> bool:
    return sparse.issparse(value) or str(getattr(value, "layout", "")).startswith("torch.sparse")


def _with_zeros(value: Any, name: str) -> Any:
    require_memory(8.0 * math.prod(value.shape), f"{name}, with its zeros,", "use fewer rows")
    return value.toarray() if hasattr(value, "toarray") else value.to_dense()


def is_single(numbers: NDArray[Any]) -> bool:
    """Whether they have single precision, or less. Whole numbers are exact."""
    return numbers.dtype.kind == "f" and numbers.dtype.itemsize < 8


def _reject_masked(value: object, name: str) -> None:
    """Also within lists, where NumPy would drop the masks."""
    if isinstance(value, np.ma.MaskedArray):
        reject(
            np.ma.getmaskarray(value),
            np.ma.getdata(value),
            name,
            'it is masked; use .filled(0), or missing="zero" in a Density, to leave it empty',
        )
    elif isinstance(value, list | tuple) and not set(map(type, value)) <= {int, float}:
        for index, item in enumerate(value):
            _reject_masked(item, f"{name}[{index}]")


def reject(bad: NDArray[np.bool_], values: NDArray[np.generic], name: str, reason: str) -> None:
    """Raises for the first entry that `bad` marks, if any."""
    if bad.any():
        index = np.unravel_index(bad.argmax(), bad.shape)
        place = f"[{', '.join(map(str, index))}]" if index else ""
        raise InputError(f"{name}{place} is {values[index]}; {reason}")


def require_finite(values: Floats, name: str) -> None:
    if values.size and not (values.min() >= -LARGEST and values.max() <= LARGEST):
        reject(~(np.abs(values) <= LARGEST), values, name, f"it must be finite, within {LARGEST:g}")


def require_masses(values: Floats, name: str, *, zero: bool = False) -> None:
    """`zero` admits a total of 0."""
    if values.size == 0:
        raise InputError(f"{name} is empty")
    least, most = values.min(), values.max()
    if not (least >= 0 and most <= LARGEST):
        require_finite(values, name)
        reject(values < 0, values, name, "it must not be negative")
    if most == 0 and not zero:
        raise InputError(f"{name} is all zero; it needs a positive total")


def cleaned_masses(
    values: Floats, negative: str, missing: str, place: Callable[[tuple[int, ...]], str]
) -> Floats:
    """Masses from signed or incomplete numbers. `place` words an index for a refusal."""
    as_choice(negative, "negative", ("refuse", "clip", "absolute"))
    as_choice(missing, "missing", ("refuse", "zero", "exclude"))

    def refuse(bad: NDArray[np.bool_], reason: str) -> None:
        if bad.any():
            index = tuple(map(int, np.unravel_index(bad.argmax(), bad.shape)))
            raise InputError(f"{place(index)} is {values[index]}; {reason}")

    if values.size == 0 or (values.min() >= 0 and values.max() <= LARGEST):
        return values
    finite = f"it must be finite, within {LARGEST:g}"
    refuse(np.abs(values) > LARGEST, finite)
    if missing == "refuse":
        refuse(np.isnan(values), f"{finite}; {IF_MISSING}")
    if negative == "refuse":
        refuse(values < 0, f"it must not be negative; {IF_NEGATIVE}")
    return np.asarray(np.fmax(np.abs(values) if negative == "absolute" else values, 0.0))


def as_masses(value: object, name: str, *, zero: bool = False) -> Floats:
    masses = as_floats(value, name)
    if masses.ndim != 1:
        raise InputError(f"{name} must be a vector, not of shape {masses.shape}")
    require_masses(masses, name, zero=zero)
    return masses


def as_points(value: object, name: str, *, copy: bool = False) -> Floats:
    """An (n, d) array; a vector is n points on a line."""
    given = as_reals(_with_zeros(value, name) if _is_sparse(value) else value, name)
    if given.ndim not in (1, 2) or given.size == 0:
        raise InputError(
            f"{name} must have shape (n, d) or (n,) and not be empty, not {given.shape}"
        )
    rows = given.reshape(len(given), -1)
    if rows.dtype == np.float32:  # in one pass, since that is much of a batch's transport
        threads = default_threads() if rows.size > _FEW_NUMBERS else 1
        if (points := kernels.widened(rows, threads)) is not None:
            return points
    points = rows.astype(np.float64, "C", copy=copy)
    require_finite(points.reshape(given.shape), name)
    return points


def as_list(value: Any, name: str) -> list[object]:
    """The items of a non-empty collection; a table gives its rows."""
    if hasattr(value, "to_numpy"):
        value = value.to_numpy()
    elif _is_sparse(value):
        value = _with_zeros(value, name)
    try:
        if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
            raise TypeError
        items = list(value)
    except TypeError:
        advice = "; pass its values()" * isinstance(value, Mapping)
        raise InputError(f"{name} must be a list, not {type(value).__name__}{advice}") from None
    if not items:
        raise InputError(f"{name} is empty")
    return items


def as_count(value: object, name: str, least: int) -> int:
    if isinstance(value, bool) or not isinstance(value, numbers.Integral) or int(value) < least:
        raise InputError(f"{name} is {value!r}; it must be an integer of at least {least}")
    return int(value)


def as_number(value: object, name: str, *, zero: bool = False, infinite: bool = False) -> float:
    """A positive number; `zero` and `infinite` admit those ends."""
    value = value.item() if isinstance(value, np.ndarray) and value.ndim == 0 else value
    if not isinstance(value, bool) and isinstance(value, numbers.Real):
        number = float(value)
        if 0 < number < np.inf or (zero and number == 0) or (infinite and number == np.inf):
            return number
    kind = "a number of at least 0" if zero else "a positive number"
    raise InputError(f"{name} is {value!r}; it must be {kind}")


def as_fraction(value: object, name: str) -> float:
    if (number := as_number(value, name, zero=True)) > 1:
        raise InputError(f"{name} is {value}; it must lie between 0 and 1")
    return number


def as_penalty(value: object) -> float | str:
    """A number, or "auto". That stands for inf too, and for what overflows when times a mass."""
    if isinstance(value, str):
        if value != "auto":
            raise InputError(f"penalty is {value!r}; it must be 'auto' or a number")
        return value
    number = as_number(value, "penalty", zero=True, infinite=True)
    return "auto" if number > 1e200 else number


def as_relaxation(value: object) -> tuple[float, float]:
    """One per side."""
    given = value.tolist() if isinstance(value, np.ndarray) else value
    if not isinstance(given, list | tuple):
        return (as_number(given, "relaxation", infinite=True),) * 2
    if len(given) != 2:
        raise InputError(f"relaxation has {len(given)} entries; give one, or one per side")
    first, second = (as_number(x, f"relaxation[{k}]", infinite=True) for k, x in enumerate(given))
    return first, second


def as_choice(value: object, name: str, choices: Iterable[str]) -> str:
    if not isinstance(value, str) or value not in choices:
        raise InputError(f"{name} is {value!r}; it must be one of {', '.join(map(repr, choices))}")
    return value
