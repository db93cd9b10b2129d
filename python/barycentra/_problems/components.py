"""Whether masses can be moved at all, on a graph that falls apart."""

from collections.abc import Mapping

import numpy as np

from .._costs.graph import GraphDistance, nodes_of
from .._costs.interface import GroundCost
from .._math.arrays import Floats
from .._runtime.errors import InfeasibleError

_MOST_NAMED = 3


def require_balance(
    cost: GroundCost, sides: Mapping[str, tuple[Floats | None, Floats]], slack: float
) -> None:
    """Each component must hold the same mass of all the sides: points and masses, by name."""
    if not isinstance(cost, GraphDistance) or not (parts := cost.network.components).any():
        return
    (first, wanted), *others = (
        (name, np.bincount(parts[nodes_of(np.asarray(points))], masses, parts.max() + 1))
        for name, (points, masses) in sides.items()
    )
    for name, held in others:
        if (apart := np.abs(held - wanted)).sum() > 2 * slack * wanted.sum():
            unequal = np.argsort(-apart, kind="stable")[
                : np.count_nonzero(apart > 1e-6 * apart.max())
            ]
            words = [
                f"{_named(cost, part)} holds {wanted[part]:.12g} of {first} and "
                f"{held[part]:.12g} of {name}"
                for part in unequal[:_MOST_NAMED]
            ]
            more = [f"and {len(unequal) - _MOST_NAMED} more differ"] * (len(unequal) > _MOST_NAMED)
            raise InfeasibleError(
                f"no path joins the graph's components, and their masses differ: "
                f"{'; '.join(words + more)}. Solve each by itself, or use a supervised solver, "
                "which moves what can be moved"
            )


def _named(cost: GraphDistance, part: int) -> str:
    nodes, labels, mask = (
        np.flatnonzero(cost.network.components == part),
        cost.public.labels,
        cost.public.mask,
    )
    if mask is not None:
        first = f"cell {np.argwhere(mask)[nodes[0]].tolist()}"
    else:
        first = f"node {(nodes[0] if labels is None else labels[nodes[0]]).item()!r}"
    return f"the component of {first} ({len(nodes)} node{'s' * (len(nodes) > 1)})"
