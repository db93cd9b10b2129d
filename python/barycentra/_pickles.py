"""Pickles name the modules of their classes, and those of earlier releases have moved."""

import sys
from collections.abc import Mapping
from types import ModuleType

from ._costs.gibbs import GibbsPlan
from ._data.file_layout import Frame
from ._data.measures import restored

_FORMER_MODULES = """
    colors cost cost.gibbs dispatch entropic errors exact fixed_support frame free_support grid
    grid_results hub lattice measures native pairwise solver storage supervised_barycenter
    supervised_transport transport tuples
"""


def keep_released_pickles_loading(public: Mapping[str, object]) -> None:
    former = ModuleType("barycentra._former")
    vars(former).update(public, Frame=Frame, GibbsPlan=GibbsPlan, restored=restored)
    sys.modules.update({f"barycentra._{name}": former for name in _FORMER_MODULES.split()})
