"""Where a plan takes points: its barycentric projection, and the distributions on its way."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from .._costs.gibbs import Plan, embedded_moves, plan_sums
from .._costs.matrices import Matrix
from .._costs.public import Cost, as_ground
from .._data.measures import Measure
from .._math.arrays import Floats, sums_by
from .._runtime.errors import InputError
from .._runtime.machine import require_memory


class Projection:
    """`staying` is the mass that each source atom keeps in place, if any does."""

    def __init__(
        self, source: Measure, target: Measure, cost: Cost | None, staying: Floats | None
    ) -> None:
        x, y = source.points, target.points
        if x is None or y is None or x.shape[1] != y.shape[1]:
            raise InputError(
                "map, displacements and interpolate need source and target points with the same "
                "number of coordinates; pass each side as Measure(points, masses), also beside a "
                "cost matrix"
            )
        self.x, self.y, self.cost, self.staying = x, y, as_ground(cost), staying
        self.occupied, self.reached = x[source.masses > 0], y[target.masses > 0]
        self.keeps_order = cost is not None and self.cost.is_sortable(x)

    def means(self, plan: Plan) -> "Means":
        x, y, cost = self.x, self.y, self.cost
        moved, sent = embedded_moves(plan, x, y, cost)
        if not cost.steps_by_embedding:
            moved = plan_sums(plan, x, y, lambda *ends: (step := cost.displacement(*ends), step))[0]
        # Atoms may repeat a point.
        places, place_of = np.unique(x + 0.0, axis=0, return_inverse=True)
        place_of = place_of.ravel()
        own = sent + (0 if self.staying is None else self.staying)
        masses = np.bincount(place_of, own).astype(np.float64)
        totals = sums_by(place_of, moved, len(places))
        steps = cost.mean_steps(places, totals / np.where(masses > 0, masses, 1)[:, None])
        return Means(
            self, places[masses > 0], masses[masses > 0], steps[masses > 0], steps[place_of]
        )

    def interpolated(self, plan: Matrix, t: float) -> tuple[Floats, Floats]:
        """Distinct points, and their masses."""
        count = np.count_nonzero(plan) if isinstance(plan, np.ndarray) else plan.nnz
        require_memory(
            48.0 * count * (self.x.shape[1] + 2),
            f"an atom for each of the plan's {count:,} entries",
            "move the points along their displacements instead",
        )
        entries = sparse.coo_array(plan)
        points = self.cost.along(self.x[entries.row], self.y[entries.col], t, self.y)
        masses = entries.data
        if self.staying is not None:
            # What is left of an atom that moves whole is only rounding.
            stays = self.staying > 1e-12 * np.bincount(entries.row, masses, len(self.x))
            points, masses = np.r_[points, self.x[stays]], np.r_[masses, self.staying[stays]]
        if not masses.any():
            return self.x, np.zeros(len(self.x))
        places, place_of = np.unique(points[masses > 0] + 0.0, axis=0, return_inverse=True)
        return places, np.bincount(place_of.ravel(), masses[masses > 0]).astype(np.float64)


@dataclass(frozen=True)
class Means:
    """`places` are the source's distinct points whose mass the plan accounts for, in order."""

    projection: Projection
    places: Floats
    masses: Floats
    steps: Floats
    of_atoms: Floats

    def map(self, points: Floats) -> Floats:
        cost = self.projection.cost
        cost.check(points, "points")
        if len(self.places) == 0:
            return points.copy()
        if cost.embedded(points[:1]).shape[1] == 1:
            return self._on_a_line(points[:, 0])[:, None]
        nearest = cost.nearest(self.places, points)
        return cost.carried(points, self.places[nearest], self.steps[nearest], self.projection.y)

    def _on_a_line(self, points: Floats) -> Floats:
        """Between two places that come closer together, shifts alone would cross. There each keeps
        its shift over a quarter of the new distance, and the rest is squeezed evenly."""
        projection, places = self.projection, self.places[:, 0]
        images = places + self.steps[:, 0]
        if projection.keeps_order and (np.diff(images) < 0).any():
            from scipy.optimize import isotonic_regression

            # Only rounding, ties and mass that stays behind take such a plan's means out of order.
            images = isotonic_regression(images, weights=self.masses.clip(1e-300)).x
        if projection.staying is None:
            images = images.clip(projection.reached.min(), projection.reached.max())
        low, high = projection.occupied.min(), projection.occupied.max()
        inside, beyond = points.clip(places[0], places[-1]), points - points.clip(low, high)
        left = np.searchsorted(places, inside, "right") - 1
        right = np.minimum(left + 1, len(places) - 1)
        width, rise = places[right] - places[left], images[right] - images[left]
        ahead, behind = inside - places[left], places[right] - inside
        reach = np.where((rise >= 0) & (rise < width), rise / 4, width / 2)
        first, last = images[left] + reach, images[right] - reach
        squeezed = first + (ahead - reach) / np.where(width > 2 * reach, width - 2 * reach, 1) * (
            last - first
        )
        shifted = np.where(ahead <= reach, images[left] + ahead, images[right] - behind)
        is_near = np.minimum(ahead, behind) <= reach
        return np.asarray(np.where(is_near, shifted, squeezed.clip(first, last)) + beyond)
