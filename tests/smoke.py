"""Solves one small problem of each family, with a known answer, at each SIMD level.

It needs no test extras, so it can try any wheel: python tests/smoke.py
"""

import math
import os
import platform
import subprocess
import sys

import numpy as np
from scipy import sparse

import barycentra as bc
from barycentra._runtime.native import LEVELS, available_levels


def known_answers():
    """Copies of one shape cost the square of their distance, and their average lies between."""
    random = np.random.default_rng(0)
    x = random.random((300, 2))
    clouds = [bc.Measure(x), bc.Measure(x + np.array([6, 8]))]
    small = [bc.Measure(cloud.points[:12]) for cloud in clouds]
    image = np.pad(1 + random.random((12, 12)), 18)
    images = [bc.Density(np.roll(image, step, 0)) for step in (-10, 10)]
    middle = x[:12] + np.array([3, 4])
    path = bc.GraphCost(sparse.diags_array([np.ones(4)] * 2, offsets=[-1, 1]), power=1)
    bells = [bc.Gaussian([0, 0], size**2 * np.eye(2)) for size in (1, 3)]
    corners = [[np.eye(6)[k], 9 * np.eye(6)[k]] for k in range(3)]
    yield "flow", bc.transport(*clouds), clouds, {}, 100
    yield "line", bc.barycenter(ends := [bc.Measure([0]), bc.Measure([4])]), ends, {}, 4
    yield "fixed", bc.barycenter(small, support=middle), small, {"support": middle}, 25
    yield "ball", bc.ball_center(small, support=middle), small, {"support": middle}, 25
    yield "multimarginal", bc.barycenter(small, method="exact"), small, {}, 25
    yield "free", bc.barycenter(clouds, size=300), clouds, {}, 25
    yield "grid", bc.barycenter(images, method="grid"), images, {}, 100
    yield "entropic", bc.transport(*clouds, reg=0.005, method="sinkhorn"), clouds, {}, 100
    yield "graph", bc.transport(*(two := np.eye(5)[[0, 4]]), cost=path), two, {"cost": path}, 4
    yield "gaussian", bc.barycenter(bells), bells, {}, 2
    yield "hub", bc.CheapestHub("dnn").solve(corners), corners, {}, 2 / 3


def check_this_level():
    for family, result, inputs, stated, value in known_answers():
        tolerance = 1e-2 if family in ("grid", "entropic") else 1e-6
        assert math.isclose(result.value, value, rel_tol=tolerance), (family, result, value)
        assert (report := bc.verify(result, inputs, **stated)), (family, report)
    print(platform.machine(), bc.build_info())


def check_every_level():
    is_x86 = platform.machine().lower() in ("x86_64", "amd64")
    modules = os.listdir(os.path.dirname(bc.__file__))
    for level in LEVELS if is_x86 else LEVELS[:1]:
        built = [name for name in modules if name.startswith(f"_kernels_{level}.")]
        assert any(name.endswith((".so", ".pyd")) for name in built), f"{level} is not built"
    for level in available_levels():
        environment = os.environ | {"BARYCENTRA_SIMD": level}
        subprocess.run([sys.executable, __file__, "--one"], env=environment, check=True)


if __name__ == "__main__":
    check_this_level() if "--one" in sys.argv else check_every_level()
