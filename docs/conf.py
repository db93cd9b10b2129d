"""Builds the site: the pages, a reference from the docstrings, and a gallery of the examples."""

import atexit
import re
import shutil
import tempfile
from pathlib import Path
from typing import Any, Generic

from docutils import nodes
from latex2mathml.converter import convert
from numpydoc.xref import DEFAULT_LINKS
from sphinx.addnodes import pending_xref

import barycentra
import barycentra.sklearn
import barycentra.torch

# The public names that are no plain words, with their places in the reference.
ENTRIES = {
    name: f"{module.__name__}.{name}"
    for module in (barycentra, barycentra.sklearn, barycentra.torch)
    for name in module.__all__
    if re.search("[A-Z_]", name)
}

project, copyright = "barycentra", "the barycentra authors"
release = barycentra.__version__
extensions = [
    "myst_parser",
    "sphinx.ext.autodoc",
    "numpydoc",
    "sphinx_gallery.gen_gallery",
]
html_theme, html_title, html_show_sourcelink = "furo", "barycentra", False
html_static_path, html_css_files = ["site.css"], ["site.css"]
html_math_renderer, myst_enable_extensions = "mathml", ["dollarmath"]
default_role, myst_heading_anchors = "code", 3
autodoc_typehints, autodoc_member_order = "none", "bysource"
autodoc_default_options = {"members": True, "show-inheritance": True}
highlight_language, smartquotes = "python", False
numpydoc_show_class_members, toc_object_entries_show_parents = False, "hide"
numpydoc_xref_param_type, numpydoc_xref_ignore = True, "all"
numpydoc_xref_aliases = {name: name for name in DEFAULT_LINKS} | ENTRIES  # none to other sites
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


def as_mathml(writer: Any, formula: nodes.Element) -> None:
    """Browsers set MathML themselves, so the site needs no script from the network."""
    is_block = isinstance(formula, nodes.math_block)
    markup = convert(formula.astext(), display="block" if is_block else "inline")
    writer.body.append(markup.replace(">&#x0007C;<", ' lspace="0" rspace="0">|<'))
    raise nodes.SkipNode


def link_names(app: Any, page: nodes.document) -> None:
    """Code that begins with one of our names leads to its entry. A plain word needs its `bc.`,
    since `barycenter` may as well be a field."""
    for code in list(page.findall(nodes.literal)):
        found = re.fullmatch(r"(bc\.|barycentra\.)?(\w+)([\w.]*)(\(.*)?", code.astext())
        if not found or isinstance(code.parent, pending_xref | nodes.reference | nodes.title):
            continue
        if entry := f"barycentra.{found[2]}" if found[1] else ENTRIES.get(found[2]):
            target = {"refdomain": "py", "reftype": "obj", "reftarget": entry + found[3]}
            code.replace_self(pending_xref("", code.deepcopy(), **target))


def without_fields(app: Any, what: str, name: str, value: Any, *rest: Any) -> Any:
    """Solvers make results, so a result's constructor is of no interest."""
    return ("", None) if isinstance(value, type) and issubclass(value, barycentra.Result) else None


def public_base(app: Any, name: str, value: type, options: Any, bases: list[Any]) -> None:
    bases[:] = [next(b for b in value.__mro__[1:] if "._" not in b.__module__ and b is not Generic)]


def setup(app: Any) -> None:
    app.add_html_math_renderer("mathml", (as_mathml, None), (as_mathml, None))
    app.connect("doctree-read", link_names)
    app.connect("autodoc-process-signature", without_fields)
    app.connect("autodoc-process-bases", public_base)
