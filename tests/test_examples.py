"""The examples and the code in the docs run, and print and draw what the docs show."""

import doctest
import re
import runpy
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import pytest
from PIL import Image

import barycentra as bc
from barycentra._cli import main
from printed import SameUpToRounding

ROOT = Path(__file__).parent.parent
PICTURES = ROOT / "docs/pictures"
TEXTS = {
    page.relative_to(ROOT).as_posix(): page.read_text("utf-8")
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
}


@pytest.fixture
def folder(tmp_path, monkeypatch, request):
    """An empty one to work in. With --redraw, its pictures then replace those of the docs."""
    monkeypatch.chdir(tmp_path)
    plt.switch_backend("agg")
    yield tmp_path
    plt.close("all")
    for picture in tmp_path.glob("*.png") if request.config.getoption("redraw") else ():
        if any(f"pictures/{picture.name}" in text for text in TEXTS.values()):
            Image.open(picture).convert("RGB").quantize(method=0).save(PICTURES / picture.name)


def require_frameworks(code):
    for name in re.findall(r"^import (torch|jax)$", code, re.MULTILINE):
        pytest.importorskip(name)


@pytest.mark.parametrize("script", sorted(ROOT.glob("examples/*.py")), ids=lambda path: path.name)
def test_example_draws_its_picture(script, folder, monkeypatch):
    require_frameworks(script.read_text("utf-8"))
    monkeypatch.setattr(sys, "argv", [str(script)])
    runpy.run_path(str(script), run_name="__main__")
    assert (folder / f"{script.stem}.png").read_bytes().startswith(b"\x89PNG")
    for command in re.findall(r"^    barycentra (.*)$", script.read_text("utf-8"), re.MULTILINE):
        assert main(words := command.split()) == 0
        assert bc.read(words[words.index("-o") + 1], kind="nodes" if "--network" in words else None)
        assert (folder / words[-1]).read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize("page", [page for page, text in TEXTS.items() if "```python" in text])
def test_code_in_the_docs(page, folder, capsys):
    """A block of text right after a block of Python is what that prints."""
    blocks = re.findall(r"```python\n(.*?)```(?:\s*```text\n(.*?)```)?", TEXTS[page], re.DOTALL)
    require_frameworks("\n".join(code for code, _ in blocks))
    names = {"__name__": "docs"}
    for code, shown in blocks:
        exec(compile(code, page, "exec"), names)
        printed = capsys.readouterr().out
        assert not shown or SameUpToRounding().check_output(shown, printed, doctest.ELLIPSIS), (
            printed
        )
    if page.startswith(("docs/tutorial", "docs/guides")):
        pictures = re.findall(r"pictures/(\w+\.png)", TEXTS[page])
        assert pictures and all((folder / name).exists() for name in pictures)
        for command in re.findall(r"^barycentra (.*)$", TEXTS[page], re.MULTILINE):
            assert main(words := command.split()) == 0
            assert bc.read(words[words.index("-o") + 1])


@pytest.mark.parametrize("page", TEXTS)
def test_links_lead_to_files(page):
    for link in re.findall(r"\]\(([\w./-]+)[#)]", TEXTS[page]):
        assert (ROOT / page).parent.joinpath(link).exists(), link
