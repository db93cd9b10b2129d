"""The examples, and the code in the docs, run."""

import re
import runpy
import sys
from pathlib import Path

import pytest

import barycentra as bc
from barycentra._cli import main

ROOT = Path(__file__).parent.parent
PAGES = [
    page
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
    if "```python" in page.read_text("utf-8")
]


def require_frameworks(code):
    for name in re.findall(r"^import (torch|jax)$", code, re.MULTILINE):
        pytest.importorskip(name)


@pytest.mark.parametrize("script", sorted(ROOT.glob("examples/*.py")), ids=lambda path: path.name)
def test_example_draws_its_picture(script, tmp_path, monkeypatch):
    require_frameworks(script.read_text("utf-8"))
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", [str(script)])
    runpy.run_path(str(script), run_name="__main__")
    assert (tmp_path / f"{script.stem}.png").read_bytes().startswith(b"\x89PNG")
    for command in re.findall(r"^    barycentra (.*)$", script.read_text("utf-8"), re.MULTILINE):
        assert main(words := command.split()) == 0
        assert bc.read(words[words.index("-o") + 1], kind="nodes" if "--network" in words else None)
        assert (tmp_path / words[-1]).read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("page", PAGES, ids=lambda path: path.name)
def test_code_in_the_docs(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```python\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
    assert blocks
    require_frameworks("\n".join(blocks))
    exec(compile("\n".join(blocks), page.name, "exec"), {"__name__": "docs"})
