"""How distributions of one kind are compared and averaged, for the estimators."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from .._costs.interface import GroundCost
from .._costs.public import BY_MATRIX, CostLike, as_ground, is_squared_euclidean
from .._data.alignment import aligned_distributions
from .._data.conversion import as_measure
from .._data.gaussians import Components, Gaussian, has_gaussians
from .._data.inputs import densities_among, grids_among, located, warn_if_image, with_any_cell_of
from .._data.measures import Density, Measure, restored, same_grid
from .._math.arrays import Floats, Indices
from .._math.bures import paired
from .._results import Result
from .._runtime.errors import (
    AccuracyWarning,
    BatchError,
    ConvergenceWarning,
    InputError,
)
from .._solvers.flow import Transport
from .._solvers.gaussian import GaussianTransport
from .._solvers.grid import GridTransport
from .._solvers.solver import Solver
from .._tasks import Call, TightGridTransport, ball_center, bare_measures, barycenter, suit_the_grid
from .sketches import sketch
from .tangents import row_of

_MOST_TIGHT_PAIRS = 10**6  # between a center and its members; with more, it takes seconds
_LOOSE_TOL = 1e-3
_LINE_ATOMS = 256  # at least, in a center of samples of different sizes


class _Transport(Transport):
    """A center often lies on an input or on the last center, where the gap is only rounding."""

    _warns = False


class Samples(NamedTuple):
    """Distributions as they were `given`, but aligned; and as the transports take them."""

    given: list[Any]
    items: list[Any]


@dataclass(frozen=True)
class Space:
    """The kind is "gaussians", "mixtures", "clouds", "grid" for large images or volumes, or
    "shared" for any other inputs with the same points, cells or nodes. New inputs are aligned with
    `like`."""

    kind: str
    like: Any
    cost: CostLike | None

    @classmethod
    def of(
        cls, inputs: Mapping[str, object], cost: CostLike | None = None
    ) -> tuple["Space", Samples]:
        first, squared = next(iter(inputs.values())), is_squared_euclidean(cost)
        if has_gaussians(inputs.values()):
            if not squared:
                raise InputError(
                    "Gaussians take only the default cost, the squared Euclidean distance"
                )
            space = cls(
                "mixtures" if Components.of(inputs).has_mixtures else "gaussians", first, None
            )
            return space, Samples(list(inputs.values()), list(inputs.values()))
        given, cost = _aligned(as_ground(cost), inputs), None if squared else cost
        like, kind = (
            given[0],
            "shared" if Call(given, {"cost": cost}).has_fixed_support else "clouds",
        )
        if densities := densities_among(given):
            like = with_any_cell_of(densities)
            if squared and (grids := grids_among(given)) and suit_the_grid(grids):
                kind = "grid"
            elif not all(same_grid(own, densities[0]) for own in densities):
                kind = "clouds"
        space = cls(kind, like, cost)
        return space, space._with_items(dict(zip(inputs, given, strict=True)))

    def samples(self, inputs: Mapping[str, object]) -> Samples:
        """More of the same kind."""
        every = {"the fitted data": self.like, **inputs}
        if self.kind in ("gaussians", "mixtures"):
            if Components.of(every).has_mixtures and self.kind == "gaussians":
                raise InputError("the fitted data are single Gaussians, so these must be too")
            return Samples(list(inputs.values()), list(inputs.values()))
        aligned = dict(zip(every, _aligned(self.ground, every), strict=True))
        return Samples(*(own[1:] for own in self._with_items(aligned)))

    def _with_items(self, named: dict[str, Any]) -> Samples:
        given = list(named.values())
        if self.kind != "grid":
            items = bare_measures(named, self.ground, self.cost)
            if self.ground is not BY_MATRIX:
                for name, cloud in zip(
                    named, located(dict(zip(named, items, strict=True))), strict=True
                ):
                    self.ground.check(cloud, name)
            return Samples(given, items)
        for name, own in named.items():
            if not (grids_among([own]) and same_grid(own, self.like)):
                raise InputError(f"{name} is {own}, and the fitted data are on {self.like}")
        return Samples(given, given)

    @property
    def ground(self) -> GroundCost:
        return as_ground(self.cost)

    @property
    def power(self) -> float | None:
        """The transport cost is a metric to this power, if to any."""
        return max(self.ground.power, 1.0) if self.ground.is_distance else None

    @staticmethod
    def size(item: Any) -> int:
        """About how many atoms' worth of work and memory a transport to it takes."""
        if isinstance(item, Measure | Density):
            return len(item) if isinstance(item, Measure) else item.values.size
        return int((item.covariance if isinstance(item, Gaussian) else item.covariances).size)

    def transports(
        self, sources: Sequence[Any], targets: Sequence[Any], threads: int | None, *, maps: bool
    ) -> list[Result]:
        """Each source to the target beside it. Only the value counts unless `maps` are wanted."""
        solver: Solver = _Transport(threads=threads)
        shared = {} if self.cost is None else {"cost": self.cost}
        if self.kind == "grid":
            tight = TightGridTransport(threads=threads)
            tight.quick_work /= 100  # there are many pairs
            solver = GridTransport(threads=threads) if maps else tight
        elif self.kind in ("gaussians", "mixtures"):
            solver = GaussianTransport(threads=threads)
        pairs = zip(sources, targets, strict=True)
        try:
            return solver.map({"source": a, "target": b, **shared} for a, b in pairs)
        except BatchError as failure:
            raise next(iter(failure.errors.values())) from None

    def compared(
        self, sources: Sequence[Any], targets: Sequence[Any], threads: int, with_rows: bool
    ) -> tuple[Floats, list[Floats]]:
        """The costs of those transports, and perhaps their rows."""
        if self.kind == "gaussians":
            rows = self._gaussian_rows(sources, targets, threads)
            return np.square(rows).sum(1), list(rows) if with_rows else []
        results = self.transports(sources, targets, threads, maps=with_rows)
        return np.array([own.value for own in results]), [
            row_of(own) for own in results if with_rows
        ]

    def _gaussian_rows(
        self, sources: Sequence[Gaussian], targets: Sequence[Gaussian], threads: int
    ) -> Floats:
        every = Components.of(
            {str(k): own for k, own in enumerate([self.like, *sources, *targets])}
        )
        means, roots = (np.split(own[1:], 2) for own in (every.means, every.roots))
        found = paired(roots[0], np.arange(len(targets)), roots[1].copy(), threads)
        turns = (found.partners - roots[0]).reshape(len(targets), -1)
        return np.hstack([means[1] - means[0], turns])

    def sketches(self, items: Sequence[Any]) -> Floats | None:
        """If the cost is one that they bound."""
        if self.cost is not None or self.kind in ("gaussians", "mixtures"):
            return None
        is_grid = self.kind == "grid"
        return np.array(
            [sketch(own.to_measure().of_total_one() if is_grid else own) for own in items]
        )

    @property
    def takes_steps(self) -> bool:
        """Whether a center is best found by moving its parts along the mean of its rows."""
        if self.kind == "shared" and self.cost is None:
            return np.size(as_measure(self.like, "", None).points, 1) > 1  # type: ignore[arg-type]
        return self.kind == "mixtures" or (self.kind == "clouds" and self.cost is None)

    @property
    def solves_centers(self) -> bool:
        """Whether centers come from the solvers, at least in the end."""
        return self.kind == "shared" or not self.takes_steps

    def divided(self, item: Any, among: Sequence[Any]) -> Any:
        """The same distribution, in parts that are light enough to follow any of these."""
        if self.kind == "mixtures":
            own = Components.of({"center": item})
            count = np.median([np.size(getattr(other, "masses", 1)) for other in among])
            parts = _parts(own.masses, float(count))
            fields = (own.masses / parts, own.means, own.roots)
            return replace(own, has_mixtures=True).distribution(
                *(x.repeat(parts, 0) for x in fields)
            )
        if not isinstance(item, Measure) or item.points is None:
            return item
        sizes = list(map(len, among))
        is_even = min(sizes) == max(sizes) and all(np.ptp(own.masses) == 0 for own in among)
        atoms = float(np.median(sizes))
        atoms = max(atoms, _LINE_ATOMS) if item.points.shape[1] == 1 and not is_even else atoms
        parts = _parts(item.masses, atoms)
        points, masses = item.points.repeat(parts, 0), (item.masses / parts).repeat(parts)
        return restored(Measure, points=points, masses=masses)

    def center(
        self, members: list[Any], before: Any, threads: int, *, ball: bool, roughly: bool = False
    ) -> Any:
        """Of some inputs as they were given. Points that move start at those from `before`."""
        options: dict[str, Any] = {"threads": threads, "cost": self.cost}
        grids = grids_among(members) if self.cost is None else []
        is_slow = sum(map(self.size, members)) * self.size(members[0]) > _MOST_TIGHT_PAIRS
        if self.kind == "clouds":
            options |= {"method": "free", "support": before, "tol": _LOOSE_TOL / 10}
        elif grids and len(grids[0].shape) > 1 and (self.kind == "grid" or (roughly and is_slow)):
            options["method"] = "grid"
        elif self.kind != "gaussians":
            # The first-order method has a good center long before it has a good bound.
            loosely = {"tol": _LOOSE_TOL, "algorithm": "halpern"} if is_slow else {}
            options |= {"method": "fixed", **loosely}
        average: Any = ball_center if ball else barycenter
        with warnings.catch_warnings():  # its costs are computed anew
            warnings.simplefilter("ignore", AccuracyWarning)
            warnings.simplefilter("ignore", ConvergenceWarning)
            return average(members, **options).barycenter

    def named(self, item: Any) -> Any:
        """A cloud, with the names that the inputs' coordinates have."""
        if not isinstance(item, Measure) or item.columns is not None or self.cost is not None:
            return item
        return restored(Measure, vars(item), columns=as_measure(self.like, "", None).columns)


def _parts(masses: Floats, count: float) -> Indices:
    """Into how many equal parts each mass splits, so that none is over 1 / count."""
    return np.ceil(masses * count * (1 - 1e-9)).astype(np.intp).clip(1)


def _aligned(cost: GroundCost, inputs: Mapping[str, object]) -> list[Any]:
    accepted = {name: cost.accepted(item, name) for name, item in inputs.items()}
    bare = "masses" if cost is BY_MATRIX else "points"
    if bare == "points":
        warn_if_image(accepted)
    return aligned_distributions(accepted, bare, cost.coordinates)
