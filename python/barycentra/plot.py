"""Pictures of inputs and results. They need Matplotlib, which the extra `[all]` installs.

Each function draws on `ax`, or on a new figure, and returns the axes.
"""

from ._io.figures import barycenter, bounds, corners, costs, hub, masses, plan
from ._public import publish as _publish

__all__ = ["barycenter", "bounds", "corners", "costs", "hub", "masses", "plan"]

_publish(globals())
