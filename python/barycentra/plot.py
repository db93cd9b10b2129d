"""Pictures of inputs and results; they need Matplotlib.

Each function draws on `ax`, or on a new figure, and returns the axes.
"""

from ._io.figures import barycenter, bounds, corners, costs, hub, masses, plan

__all__ = ["barycenter", "bounds", "corners", "costs", "hub", "masses", "plan"]

for _name in __all__:
    globals()[_name].__module__ = __name__
