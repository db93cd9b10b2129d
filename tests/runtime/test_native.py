"""Every SIMD level that this CPU runs passes the kernels' tests."""

import ast
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

import barycentra as bc
from barycentra._runtime.native import available_levels, kernels

TESTS = Path(__file__).parents[1]
# Free supports and cost functions have no kernels of their own.
KERNEL_TESTS = [
    *(
        path
        for path in sorted(TESTS.glob("solvers/[a-z]*"))
        if path.is_dir() and path.name != "free"
    ),
    TESTS / "costs/test_graph.py",
    TESTS / "costs/test_periodic.py",
    TESTS / "losses/test_losses.py",
    TESTS / "runtime/test_threads.py",
    TESTS / "test_differential.py",
    TESTS / "results/test_proof.py",
]
OTHER_LEVELS = [level for level in available_levels() if level != bc.build_info()["simd"]]


def run(level, *arguments):
    environment = os.environ | {"BARYCENTRA_SIMD": level, "OPENBLAS_NUM_THREADS": "1"}
    environment.pop("PYTEST_ADDOPTS", None)
    return subprocess.run(
        [sys.executable, *arguments], env=environment, capture_output=True, text=True
    )


def test_build_info_describes_the_loaded_kernels():
    info = bc.build_info()
    assert set(info) == {"simd", "threads", "compiler", "eigen"}
    assert kernels.lanes == {"baseline": 2, "avx2": 4, "avx512": 8}[info["simd"]]
    assert info["eigen"].startswith("5.")


@pytest.mark.parametrize("level", OTHER_LEVELS)
def test_other_levels_load(level):
    loaded = run(level, "-c", "import barycentra as bc; print(bc.build_info()['simd'])")
    assert loaded.stdout.strip() == level


@pytest.mark.parametrize("level", OTHER_LEVELS)
@pytest.mark.parametrize("path", KERNEL_TESTS, ids=lambda path: path.stem)
def test_other_levels_pass(path, level):
    options = "-q", "-x", "-p", "no:cacheprovider", "--ignore-glob=*test_cluster*"
    outcome = run(level, "-m", "pytest", *options, path)
    assert outcome.returncode == 0, outcome.stdout[-3000:]


def test_unknown_level_is_refused():
    assert "BARYCENTRA_SIMD is 'avx3'" in run("avx3", "-c", "import barycentra").stderr


def test_modules_import_only_declared_dependencies():
    """Optional libraries are imported inside functions, and typing helpers under TYPE_CHECKING."""
    allowed = {"numpy", "scipy", *sys.stdlib_module_names}
    for path in Path(bc.__file__).parent.rglob("*.py"):
        for node in ast.parse(path.read_text("utf-8")).body:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
            names += [node.module] if isinstance(node, ast.ImportFrom) and node.level == 0 else []
            own = {path.stem.partition("_")[0]} & {"torch", "jax", "sklearn"}
            assert {name.split(".")[0] for name in names} <= allowed | own, path


def test_kernels_refuse_what_they_cannot_do():
    with pytest.raises(ValueError, match="writable"):
        kernels.c_transform(np.zeros((1, 3)), (1.0,), False, np.zeros((1, 3), np.float32), 1)
    x, ones = np.random.default_rng(0).random((70, 2)), np.ones(70)
    streamed = kernels.Kernels(kernels.Formula("euclidean", 2, np.inf, ()), x, [x], 0, 1)
    streamed.rebuild(0 * ones, 1.0, 30 * ones)
    with pytest.raises(MemoryError):
        streamed.plan(0, ones, ones)
