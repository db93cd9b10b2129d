"""Gaussians and their mixtures. Each keeps a root R of its covariance, which is R'R."""

import contextlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from .._math.arrays import Floats, Indices, frozen, normalised
from .._math.bures import semidefinite_root
from .._math.rounding import EPSILON
from .._runtime.errors import InputError
from .checks import as_floats, as_masses, as_reals, is_single, reject, require_finite
from .labels import Labels, coordinate_keys, labels_along, matching_order

# By how much rounding may have spoilt a matrix of correlations, in double and in single precision.
_SPOILT = {False: 1e-9, True: 1e-4}
ROOT_ROUNDING = 1e-20  # of the variance; a smaller cost between Gaussians counts as 0
_LEAST_PIVOT = 1e-8  # of the largest variance, at which Cholesky's root is still accurate


@dataclass(frozen=True, eq=False, init=False, repr=False)
class Gaussian:
    """A normal distribution.

    `bc.barycenter`, `bc.ball_center`, `bc.transport` and `bc.pairwise_costs` take it as
    it is, with no sampling.

    Parameters
    ----------
    mean : array_like of shape (d,), or float
        One number stands for all the axes.
    covariance : array_like of shape (d, d), or float
        A symmetric and positive semidefinite matrix; on a line, the variance. It may be
        singular, and its axes may have any units.

    Attributes
    ----------
    mean, covariance : ndarray
        Read-only copies, of shapes (d,) and (d, d).
    columns : ndarray or None
        The coordinates' names, if they came in pandas objects. Other inputs are matched
        by them.

    See Also
    --------
    GaussianBarycenter : The solver for their average.

    Examples
    --------
    On a line, the barycenter averages the means and the standard deviations.

    >>> import barycentra as bc
    >>> middle = bc.barycenter([bc.Gaussian(0, 1), bc.Gaussian(4, 9)]).barycenter
    >>> middle.mean.round(9).tolist(), middle.covariance.round(9).tolist()
    ([2.0], [[4.0]])
    """

    mean: Floats
    covariance: Floats
    _root: Floats
    columns: Labels | None = None

    def __init__(self, mean: ArrayLike, covariance: ArrayLike) -> None:
        given, center = as_reals(covariance, "covariance"), as_floats(mean, "mean")
        matrix = given.astype(np.float64).reshape((1, 1) if given.size == 1 else given.shape)
        if not matrix.size or matrix.shape != matrix.shape[:1] * 2:
            raise InputError(f"covariance must be a square matrix, not of shape {given.shape}")
        if center.shape not in ((), matrix.shape[:1]):
            raise InputError(f"mean has shape {center.shape}, and covariance {matrix.shape}")
        require_finite(center, "mean")
        columns = labels_along(mean, 0)
        columns = labels_along(covariance, 1) if columns is None else columns
        for axis in () if columns is None else (0, 1):
            order = matching_order(labels_along(covariance, axis), columns, "covariance", "mean")
            matrix = matrix if order is None else matrix.take(order, axis)
        root = _root_of(matrix, "covariance", is_single(given))
        center = np.full(len(matrix), center)
        self.__setstate__({"mean": center, "covariance": matrix, "_root": root, "columns": columns})

    def __setstate__(self, fields: Mapping[str, object]) -> None:
        vars(self).update(_read_only(fields))

    def __repr__(self) -> str:
        return f"Gaussian({len(self.mean)}D, total variance {np.trace(self.covariance):.6g})"


@dataclass(frozen=True, eq=False, init=False, repr=False)
class GaussianMixture:
    """A mixture of normal distributions.

    Between mixtures, mass moves from whole components to whole components. That cost is
    at least the squared Wasserstein distance, and equals it for single Gaussians.

    Parameters
    ----------
    masses : array_like of shape (k,)
        The components' non-negative shares. They are scaled to total 1.
    means : array_like of shape (k, d)
        On a line, the shape may be (k,).
    covariances : array_like of shape (k, d, d)
        Each is as for `Gaussian`. On a line, the shape may be (k,).

    Attributes
    ----------
    masses, means, covariances : ndarray
        Read-only copies, of the full shapes above.
    columns : ndarray or None
        The coordinates' names, if the means came in a pandas table.

    References
    ----------
    Delon and Desolneux, "A Wasserstein-type Distance in the Space of Gaussian Mixture
    Models".

    Examples
    --------
    >>> import barycentra as bc
    >>> two = bc.GaussianMixture([1, 1], means=[-2, 2], covariances=[1, 1])
    >>> bc.transport(two, bc.Gaussian(0, 1)).value
    4.0
    """

    masses: Floats
    means: Floats
    covariances: Floats
    _roots: Floats
    columns: Labels | None = None

    def __init__(self, masses: ArrayLike, means: ArrayLike, covariances: ArrayLike) -> None:
        shares, centers = normalised(as_masses(masses, "masses")), as_floats(means, "means")
        count, given = len(shares), as_reals(covariances, "covariances")
        if centers.ndim not in (1, 2) or len(centers) != count or not centers.size:
            raise InputError(f"means has shape {centers.shape} for {count} masses")
        require_finite(centers, "means")
        order = matching_order(labels_along(masses, 0), labels_along(means, 0), "masses", "means")
        centers = centers.reshape(count, -1)
        shape = (*centers.shape, centers.shape[1])
        if given.shape != shape and not (given.shape[:1] == (count,) == (given.size * shape[1],)):
            raise InputError(f"covariances has shape {given.shape}, and the means need {shape}")
        matrices, single = given.astype(np.float64).reshape(shape), is_single(given)
        roots = [_root_of(own, f"covariances[{k}]", single) for k, own in enumerate(matrices)]
        fields = {
            "masses": shares if order is None else shares[order],
            "means": centers,
            "covariances": matrices,
            "_roots": np.array(roots),
            "columns": labels_along(means, 1),
        }
        self.__setstate__(fields)

    def __setstate__(self, fields: Mapping[str, object]) -> None:
        vars(self).update(_read_only(fields))

    def __len__(self) -> int:
        return len(self.masses)

    def __repr__(self) -> str:
        return f"GaussianMixture({len(self)} components in {self.means.shape[1]}D)"


Normal: TypeAlias = Gaussian | GaussianMixture


def _read_only(fields: Mapping[str, object]) -> dict[str, object]:
    return {k: frozen(x) if isinstance(x, np.ndarray) else x for k, x in fields.items()}


def _root_of(matrix: Floats, name: str, single: bool) -> Floats:
    """Its rounding is relative to each axis's own variance, wherever the matrix allows that."""
    require_finite(matrix, name)
    variances, spoilt = np.abs(matrix.diagonal()), _SPOILT[single]
    if not np.array_equal(matrix, matrix.T):
        sizes = np.sqrt(variances + 1e-6 * variances.max())
        unequal = np.abs(matrix - matrix.T) > spoilt * np.outer(sizes, sizes)
        reject(unequal, matrix, name, "the matrix must be symmetric")
        matrix[:] = (matrix + matrix.T) / 2
    with contextlib.suppress(np.linalg.LinAlgError):
        root = np.asarray(np.linalg.cholesky(matrix).T, float)
        if root.diagonal().min() ** 2 > _LEAST_PIVOT * variances.max():
            return root
    for floor in (0.0, 1e-6):  # the second is for a variance that is itself only rounding
        sizes = np.sqrt(np.maximum(variances, floor * variances.max()))
        roots, (least,) = semidefinite_root(matrix[None], sizes[None])
        if least >= -spoilt and not matrix[sizes == 0].any():
            return np.asarray(roots[0])
    raise InputError(
        f"{name} has the eigenvalue {np.linalg.eigvalsh(matrix)[0]:.6g}; it must be positive "
        "semidefinite"
    )


@dataclass(frozen=True)
class Components:
    """Those of some inputs, one input after another, with their coordinates in one order."""

    masses: Floats
    means: Floats
    roots: Floats
    counts: list[int]  # per input
    columns: Labels | None = None
    has_mixtures: bool = False

    @classmethod
    def of(cls, items: Mapping[str, object]) -> "Components":
        parts: list[tuple[Floats, Floats, Floats]] = []
        columns, first, namer = None, "", ""
        for name, item in items.items():
            if isinstance(item, Gaussian):
                masses, means, roots = _WHOLE, item.mean[None], item._root[None]
            elif isinstance(item, GaussianMixture):
                masses, means, roots = item.masses, item.means, item._roots
            else:
                raise InputError(
                    f"{name} is a {type(item).__name__}; here every input must be a Gaussian or a "
                    "GaussianMixture"
                )
            first = first or name
            if parts and means.shape[1] != (wanted := parts[0][1].shape[1]):
                raise InputError(
                    f"{name} is in {means.shape[1]} dimensions and {first} in {wanted}"
                )
            if columns is None:
                columns, namer = item.columns, name
            elif item.columns is not None:
                keys = coordinate_keys(item.columns), coordinate_keys(columns)
                if (order := matching_order(*keys, name, namer)) is not None:
                    means, roots = means[:, order], roots[..., order]
            parts.append((masses, means, roots))
        masses, means, roots = (np.concatenate(own) for own in zip(*parts, strict=True))
        mixed = any(isinstance(item, GaussianMixture) for item in items.values())
        return cls(masses, means, roots, [len(part[0]) for part in parts], columns, mixed)

    @cached_property
    def starts(self) -> Indices:
        return np.cumsum([0, *self.counts])

    @cached_property
    def zero(self) -> float:
        """A cost that rounding explains: that of the roots, and in a mixture that of the masses."""
        variances = np.einsum("kij,kij->k", self.roots, self.roots)
        if max(self.counts) == 1:
            return ROOT_ROUNDING * float(variances.mean())
        firsts = np.repeat(self.starts[:-1], self.counts)
        spreads = variances + np.square(self.means - self.means[firsts]).sum(1)
        return 4 * EPSILON * float(self.masses @ spreads) / len(self.counts)

    def places(self, t: int) -> Indices:
        """Of input t's components."""
        return np.arange(self.starts[t], self.starts[t + 1])

    def distribution(self, masses: Floats, means: Floats, roots: Floats) -> Normal:
        """One of the inputs' kind."""
        covariances = roots.swapaxes(1, 2) @ roots
        covariances = (covariances + covariances.swapaxes(1, 2)) / 2
        made = object.__new__(GaussianMixture) if self.has_mixtures else object.__new__(Gaussian)
        fields = (
            {"masses": masses, "means": means, "covariances": covariances, "_roots": roots}
            if self.has_mixtures
            else {"mean": means[0], "covariance": covariances[0], "_root": roots[0]}
        )
        made.__setstate__({**fields, "columns": self.columns})
        return made


_WHOLE = frozen(np.ones(1))


def has_gaussians(items: Iterable[object]) -> bool:
    return any(isinstance(item, Gaussian | GaussianMixture) for item in items)
