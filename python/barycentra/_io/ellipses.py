"""Pictures of Gaussians and their mixtures."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from .._data.alignment import numbered
from .._data.gaussians import Components

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ANGLES = np.linspace(0, 2 * np.pi, 97)


def draw_gaussians(ax: Axes, items: Sequence[object], styles: Sequence[Mapping[str, Any]]) -> Axes:
    """On a line, densities; else an ellipse of one standard deviation for each component, in the
    first two coordinates, which is thicker for a heavier one."""
    parts = Components.of(numbered(items))
    spreads = np.linalg.norm(parts.roots[..., :1], axis=1)
    low, high = (parts.means[:, :1] - 4 * spreads).min(), (parts.means[:, :1] + 4 * spreads).max()
    for t, style in enumerate(styles):
        own = parts.places(t)
        if parts.means.shape[1] == 1:
            x = np.linspace(*((low, high) if low < high else (low - 1, high + 1)), 600)
            widths = spreads[own].clip((x[-1] - x[0]) / 600)
            bumps = np.exp(-np.square((x - parts.means[own]) / widths) / 2) / widths
            ax.plot(x, parts.masses[own] @ bumps / np.sqrt(2 * np.pi), **style)
            continue
        for k in own[np.argsort(-parts.masses[own])]:
            _, lengths, axes = np.linalg.svd(parts.roots[k, :, :2], full_matrices=False)
            ring = np.c_[np.cos(_ANGLES), np.sin(_ANGLES)] * lengths @ axes + parts.means[k, :2]
            width = 2 * np.sqrt(parts.masses[k] / parts.masses[own].max())
            ax.plot(*ring.T, linewidth=width, **style)
            style = {**style, "label": None}
        ax.set_aspect("equal", "datalim")
    if any(style.get("label") for style in styles):
        ax.legend(fontsize="small")
    return ax
