"""What a front end needs of a loss: its arguments' shapes, and its value with its gradients."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress, zip_longest
from typing import Any, TypeAlias

import numpy as np
from scipy import sparse

from .._data.checks import as_floats, as_list
from .._data.labels import axis_labels, coordinate_keys, matching_order
from .._math.arrays import Floats
from .._results.gate import require_numbers
from .._runtime.errors import BatchError, InfeasibleError, InputError
from .._solvers.solver import Keywords, Solved, Solver

Shape: TypeAlias = tuple[int, ...]
Arrays: TypeAlias = dict[str, Floats]


@dataclass(frozen=True)
class Batched:
    """A function of some arrays, by name. Axes before an array's own ones are batch axes."""

    names: tuple[str, ...]
    tol: float | None
    threads: int | None

    def rank(self, name: str) -> int:
        raise NotImplementedError

    def _check(self, shapes: Mapping[str, Shape]) -> None:
        raise NotImplementedError

    def shapes(self, given: Sequence[Shape]) -> tuple[Shape, list[Shape]]:
        """The batch's shape, and the arrays' once they are broadcast to it."""
        leading, own = [], {}
        for name, shape in zip(self.names, given, strict=True):
            if len(shape) < (rank := self.rank(name)):
                raise InputError(f"{name} has shape {shape}; it needs at least {rank} axes")
            leading.append(shape[:-rank])
            own[name] = shape[-rank:]
        self._check(own)
        # Without NumPy, which would fix the sizes that a compiler leaves open.
        batch: Shape = ()
        for sizes in zip_longest(*map(reversed, leading), fillvalue=1):
            size, *others = [size for size in sizes if size != 1] or [1]
            if any(other != size for other in others):
                listed = ", ".join(f"{n} {s}" for n, s in zip(self.names, leading, strict=True))
                raise InputError(f"the batch axes do not broadcast: {listed}")
            batch = (size, *batch)
        return batch, [(*batch, *shape) for shape in own.values()]


@dataclass(frozen=True)
class Loss(Batched):
    """One whose value is a number."""

    single: bool = field(default=False, kw_only=True)  # whether masses came in single precision

    def _solve(self, problems: list[Arrays], wanted: set[str]) -> Iterator[tuple[float, Arrays]]:
        """Raises a `BatchError` whose errors are by problem."""
        raise NotImplementedError

    def evaluate(self, arrays: Sequence[Any], wanted: Sequence[bool]) -> list[Floats]:
        """The values, and then the gradient for each array that is wanted."""
        batch, shapes = self.shapes([np.shape(array) for array in arrays])
        given = dict(zip(self.names, arrays, strict=True))
        narrow = {name for name, array in given.items() if is_narrow(array)}
        # Points may be many numbers, so they and their gradients stay in single precision.
        types = dict.fromkeys("xy", np.float32) if narrow >= {"x", "y"} else {}
        whole = {
            name: np.broadcast_to(np.asarray(array, types.get(name, np.float64)), shape)
            for (name, array), shape in zip(given.items(), shapes, strict=True)
        }
        places = list(np.ndindex(batch))
        loss = replace(self, single=bool(narrow & {"a", "b"}))
        problems = [{name: array[place] for name, array in whole.items()} for place in places]
        values = np.empty(batch)
        gradients = {n: np.empty(a.shape, a.dtype) for n, a in compress(whole.items(), wanted)}
        try:
            for place, found in zip(places, loss._solve(problems, set(gradients)), strict=True):
                values[place] = found[0]
                gradients = {n: _holding(g, place, found[1][n]) for n, g in gradients.items()}
        except BatchError as failure:
            raise named_in_batch(failure, batch) from None
        for gradient in gradients.values():  # in single precision, inf is an ordinary overflow
            if gradient.dtype == np.float64 or np.isnan(gradient.max(initial=0)):
                require_numbers("the loss's gradient", gradient)
        if np.isnan(values).any():  # it is infinite after a stop that left no plan
            require_numbers("the loss", values)
        return [values, *gradients.values()]


def named_in_batch(failure: BatchError, batch: Shape) -> BaseException:
    """Its first error, with that problem's place."""
    index, error = next(iter(failure.errors.items()))
    if batch and isinstance(error, InputError | InfeasibleError):
        place = list(map(int, np.unravel_index(index, batch)))
        return type(error)(f"at {place} of the batch: {error}")
    return error


def _holding(gradient: Floats, place: Shape, part: Floats) -> Floats:
    """A batch's gradient with one problem's in its place. A lone one is not copied."""
    with np.errstate(over="ignore"):
        if part.size == gradient.size:
            return np.require(part, gradient.dtype, "W").reshape(gradient.shape)
        gradient[place] = part
    return gradient


def is_narrow(array: Any) -> bool:
    """JAX's half precisions are not of NumPy's kind "f"."""
    dtype = np.asarray(array).dtype
    return dtype.kind not in "biu" and dtype.itemsize < 8


def as_plain(value: object, name: str) -> Floats:
    """What is not yet an array of the framework."""
    if sparse.issparse(value) and name == "cost":
        raise InputError("cost is sparse; a loss takes a dense matrix, with inf where forbidden")
    if sparse.issparse(value) and name == "masses":
        value = as_list(value, name)
    return as_floats(value, name)


def require_same_order(given: Mapping[str, object], *pairs: tuple[str, int, str, int]) -> None:
    """Gradients go by position, so the labels along these pairs of axes must not ask otherwise."""
    for name, axis, other, other_axis in pairs:
        own, theirs = (axis_labels(given[key]) for key in (name, other))
        if len(own) < -axis or len(theirs) < -other_axis:
            continue
        keys = coordinate_keys(own[axis]), coordinate_keys(theirs[other_axis])
        if matching_order(*keys, name, other) is not None:
            raise InputError(f"{name} and {other} have their labels in different orders")


def failure_at(index: int, error: BaseException) -> BatchError:
    return BatchError([], {index: error})


def solved(
    solver: Solver[Solved], jobs: list[Keywords], first: int, per_problem: int
) -> list[Solved]:
    """In one threaded call. A lone job stays in this thread, where Ctrl-C and warnings belong."""
    lone: Any = solver
    try:
        return [lone.solve(**jobs[0])] if len(jobs) == 1 else solver.map(jobs)
    except (InputError, InfeasibleError) as error:
        raise failure_at(first, error) from None
    except BatchError as failure:
        index = min(failure.errors)
        raise failure_at(first + index // per_problem, failure.errors[index]) from None
