"""What the package shows to a type checker and to introspection."""

import ast
import re
import subprocess
import sys
from pathlib import Path

import pytest

import barycentra as bc

ROOT = Path(__file__).parents[1]


def test_a_users_program_type_checks(tmp_path):
    program = Path(__file__).with_name("user_program.py")
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", program]
    outcome = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert outcome.returncode == 0, outcome.stdout


@pytest.mark.parametrize("name", sorted(set(bc.__all__) - {"plot"}))
def test_public_names_report_the_package(name):
    assert getattr(bc, name).__module__ == "barycentra"


def test_benchmarks_import_only_what_a_family_exports():
    families = {path.name for path in (ROOT / "cpp/include/barycentra").iterdir()} - {"core"}
    for path in ROOT.glob("bench/*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("barycentra._"):
                assert node.module.removeprefix("barycentra._") in families, path
                assert {name.name for name in node.names} <= set(sys.modules[node.module].__all__)


def test_the_reference_lists_every_public_name():
    listed = re.findall(r"auto\w+:: (?:barycentra\.)?(\w+)", (ROOT / "docs/api.rst").read_text())
    assert set(listed) == {*bc.__all__, "torch", "jax"}


def test_the_citation_names_this_version():
    assert f"\nversion: {bc.__version__}\n" in (ROOT / "CITATION.cff").read_text("utf-8")
