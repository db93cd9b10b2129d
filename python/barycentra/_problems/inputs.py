"""A problem's inputs, as its cost takes them."""

from collections.abc import Mapping

from .._costs.interface import GroundCost
from .._data.alignment import aligned_distributions
from .._data.measures import Measure


def measures_for(
    cost: GroundCost, items: Mapping[str, object], bare: str | None, *, zero: bool = False
) -> list[Measure]:
    """`bare` and `zero` are as for `aligned_distributions`."""
    given = {name: cost.accepted(item, name) for name, item in items.items()}
    found = aligned_distributions(given, bare, cost.coordinates, zero=zero)
    return list(map(cost.placed, found, items))
