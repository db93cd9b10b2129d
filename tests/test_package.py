"""What the package shows to a type checker and to introspection."""

import ast
import importlib
import importlib.metadata
import re
import subprocess
import sys
from pathlib import Path

import pytest

import barycentra as bc
import smoke

ROOT = Path(__file__).parents[1]
PACKAGE = Path(bc.__file__).parent


def test_a_users_program_type_checks(tmp_path):
    program = Path(__file__).with_name("user_program.py")
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", program]
    outcome = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert outcome.returncode == 0, outcome.stdout


@pytest.mark.parametrize("name", sorted(set(bc.__all__) - {"plot"}))
def test_public_names_report_the_package(name):
    assert getattr(bc, name).__module__ == "barycentra"


def imported_modules(path):
    """Each with the names that are taken from it."""
    package = (
        ["barycentra", *path.relative_to(PACKAGE).parts[:-1]] if PACKAGE in path.parents else []
    )
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.module:
            above = package[: len(package) + 1 - node.level] if node.level else []
            yield ".".join([*above, node.module]), {name.name for name in node.names}


def test_a_family_is_used_only_through_what_it_exports():
    families = [
        *(path.parent for path in PACKAGE.glob("_solvers/*/__init__.py")),
        PACKAGE / "_tasks",
        PACKAGE / "_losses",
        PACKAGE / "_learning",
    ]
    assert len(families) > 5
    used = {
        path: list(imported_modules(path))
        for path in (*PACKAGE.rglob("*.py"), *ROOT.glob("bench/*.py"))
    }
    for family in families:
        name = ".".join(family.relative_to(PACKAGE.parent).parts)
        for path in set(used) - set(family.rglob("*.py")):
            for module, names in used[path]:
                if module.startswith(name) and not module.endswith(".torch_operators"):
                    assert module == name and names <= set(importlib.import_module(name).__all__), (
                        path
                    )


def test_the_reference_lists_every_public_name():
    listed = re.findall(r"auto\w+:: (?:barycentra\.)?(\w+)", (ROOT / "docs/api.rst").read_text())
    assert set(listed) == {*bc.__all__, "torch", "jax", "sklearn"}


def test_the_metadata_has_this_version_and_no_dead_links():
    if not (found := list(importlib.metadata.distributions(name="barycentra"))):
        pytest.skip("the package is not installed")
    assert found[0].version == bc.__version__
    text = found[0].read_text("METADATA")
    assert "tutorial (`docs/tutorial.md`)" in text and not re.search(r"\]\((?!https?:)", text)


def test_the_smoke_test_of_the_wheels():
    smoke.check_this_level()
