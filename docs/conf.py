"""Builds the site: the pages, a reference from the docstrings, and a gallery of the examples."""

import atexit
import re
import shutil
import tempfile
from pathlib import Path
from typing import Any, Generic

import barycentra

project, copyright = "barycentra", "the barycentra authors"
release = barycentra.__version__
extensions = [
    "myst_parser",
    "sphinx.ext.autodoc",
    "sphinx.ext.napoleon",
    "sphinx_gallery.gen_gallery",
]
html_theme, html_title, html_show_sourcelink = "furo", "barycentra", False
default_role, myst_heading_anchors = "code", 3
autodoc_typehints, autodoc_member_order = "none", "bysource"
autodoc_default_options = {"members": True, "show-inheritance": True}
highlight_language, smartquotes = "text", False
napoleon_use_ivar, toc_object_entries_show_parents = True, "hide"
suppress_warnings = ["config.cache"]  # the gallery's settings hold a function


def saved_picture(block: Any, variables: dict[str, Any], gallery: dict[str, Any]) -> str:
    """An example writes its picture into the folder where it runs, under its own name."""
    from sphinx_gallery.scrapers import figure_rst

    picture = Path(variables["src_file"]).with_suffix(".png")
    if not picture.exists():
        return ""
    kept = shutil.move(picture, next(variables["image_path_iterator"]))
    return figure_rst([kept], gallery["src_dir"])


# Examples write their files where they lie, so a copy of them runs.
atexit.register(shutil.rmtree, scratch := tempfile.mkdtemp(), ignore_errors=True)
sphinx_gallery_conf = {
    "examples_dirs": shutil.copytree(Path(__file__).parents[1] / "examples", f"{scratch}/examples"),
    "gallery_dirs": "gallery",
    "filename_pattern": r"\.py$",
    "image_scrapers": (saved_picture,),
    "within_subsection_order": "ExampleTitleSortKey",
    "download_all_examples": False,
    "write_computation_times": False,
    "abort_on_example_error": True,
}


def keep_formulas(app: Any, what: str, name: str, *rest: Any) -> None:
    """Docstrings are plain text: an indented paragraph is a formula, and | and * are no markup."""
    lines, paragraphs = rest[-1], []
    for paragraph in "\n".join(lines).split("\n\n"):
        if paragraph.startswith("    "):
            paragraphs += ["::", paragraph]
        else:
            paragraphs.append(re.sub(r"(`[^`]*`)|([|*])", lambda m: m[1] or f"\\{m[2]}", paragraph))
    lines[:] = "\n\n".join(paragraphs).split("\n")


def without_fields(app: Any, what: str, name: str, value: Any, *rest: Any) -> Any:
    """Solvers make results, so a result's constructor is of no interest."""
    return ("", None) if isinstance(value, type) and issubclass(value, barycentra.Result) else None


def public_base(app: Any, name: str, value: type, options: Any, bases: list[Any]) -> None:
    bases[:] = [next(b for b in value.__mro__[1:] if "._" not in b.__module__ and b is not Generic)]


def setup(app: Any) -> None:
    app.connect("autodoc-process-docstring", keep_formulas, priority=100)
    app.connect("autodoc-process-signature", without_fields)
    app.connect("autodoc-process-bases", public_base)
