"""What the package shows to a type checker and to introspection."""

import subprocess
import sys
from pathlib import Path

import pytest

import barycentra as bc


def test_a_users_program_type_checks(tmp_path):
    program = Path(__file__).with_name("user_program.py")
    command = [sys.executable, "-m", "mypy", "--strict", "--follow-imports=silent", program]
    outcome = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert outcome.returncode == 0, outcome.stdout


@pytest.mark.parametrize("name", sorted(set(bc.__all__) - {"plot"}))
def test_public_names_report_the_package(name):
    assert getattr(bc, name).__module__ == "barycentra"
