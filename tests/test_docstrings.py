"""What `help()` shows of each public name is complete, and its examples run."""

import dataclasses
import doctest
import importlib
import importlib.util
import inspect
import pydoc
import re

import matplotlib.pyplot as plt
import pytest

import barycentra as bc
from barycentra._solvers.solver import Options
from barycentra._tasks.table import methods_for
from printed import SameUpToRounding

EXTRAS = [name for name in ("sklearn", "torch", "jax") if importlib.util.find_spec(name)]
MODULES = [bc, bc.plot, *(importlib.import_module(f"barycentra.{name}") for name in EXTRAS)]
PUBLIC = {
    f"{module.__name__}.{name}": getattr(module, name)
    for module in MODULES
    for name in module.__all__
    if name != "plot"
}
# scikit-learn writes the methods that request metadata.
MEMBERS = {
    f"{name}.{key}": getattr(kind, key, member)
    for name, kind in PUBLIC.items()
    if inspect.isclass(kind)
    for key, member in vars(kind).items()
    if (key == "__call__" or not key.startswith(("_", "set_")))
    and hasattr(member, "__get__")
    and key not in vars(kind).get("__annotations__", getattr(kind, "__dataclass_fields__", ()))
}
EVERYTHING = PUBLIC | MEMBERS
SIGNED = [
    name
    for name, item in EVERYTHING.items()
    if inspect.isfunction(item) or inspect.isfunction(item.__init__)
]


def described(item, *sections):
    """The names that head an entry in those sections of its docstring."""
    parts = re.split(r"^(\w[\w ]*)\n-{3,}\n", inspect.getdoc(item) + "\n", flags=re.MULTILINE)
    text = "".join(
        body for title, body in zip(parts[1::2], parts[2::2], strict=True) if title in sections
    )
    heads = re.findall(r"^(\S.*?)(?: : .*)?\n {4}\S", text, re.MULTILINE)
    return {name.strip(" *") for head in heads for name in head.split(",")}


@pytest.mark.parametrize("name", ["barycentra", *EVERYTHING])
def test_the_examples_run(name, tmp_path, monkeypatch):
    item = EVERYTHING.get(name, bc)
    assert item.__doc__
    test = doctest.DocTestParser().get_doctest(inspect.getdoc(item), {}, name, None, None)
    assert test.examples or name in MEMBERS  # a class's example may serve for its members
    monkeypatch.chdir(tmp_path)
    plt.switch_backend("agg")
    assert (
        doctest.DocTestRunner(SameUpToRounding(), optionflags=doctest.ELLIPSIS).run(test).failed
        == 0
    )
    plt.close("all")


@pytest.mark.parametrize("name", SIGNED)
def test_every_parameter_is_described(name):
    item = EVERYTHING[name]
    parameters = set(inspect.signature(item).parameters) - {"self", "fields"}
    if name.removeprefix("barycentra.") in ("barycenter", "ball_center", "transport"):
        parameters.remove("options")
        methods = methods_for(item.__name__)
        parameters.update(Options.__annotations__, *(row.takes for row in methods.values()))
        assert all(f'"{word}"' in item.__doc__ for word in methods)
    assert described(item, "Parameters", "Other Parameters") == parameters


@pytest.mark.parametrize("name", [name for name in SIGNED if inspect.isfunction(EVERYTHING[name])])
def test_what_a_function_returns_is_described(name):
    function = EVERYTHING[name]
    returns_nothing = function.__annotations__["return"] in (None, "None")
    assert returns_nothing or re.search(r"\n *Returns\n|^Return ", function.__doc__)


@pytest.mark.parametrize("name", [name for name in PUBLIC if name.endswith("Result")])
def test_every_field_of_a_result_is_described(name):
    kind = PUBLIC[name]
    fields = {field.name for field in dataclasses.fields(kind) if not field.name.startswith("_")}
    names = described(kind, "Attributes")
    assert fields <= names and all(hasattr(kind, other) for other in names - fields)


@pytest.mark.parametrize("name", SIGNED)
def test_signatures_show_only_names_and_defaults(name):
    signature = inspect.signature(EVERYTHING[name])
    assert ":" not in str(signature) and "->" not in str(signature)
    assert not any(parameter.startswith("_") for parameter in signature.parameters)


def test_help_opens_with_the_call():
    assert "Measure(points, masses=None)\n" in pydoc.render_doc(
        bc.Measure, renderer=pydoc.plaintext
    )
    shown = "(*, algorithm='auto', tol=None, max_iter=None, time_limit=None, threads=None, "
    assert str(inspect.signature(bc.BallCenter)) == shown + "progress=False, callback=None)"


def test_a_users_subclass_keeps_its_own_signature():
    class Quick(bc.Transport):
        def __init__(self, seconds: float = 1):
            super().__init__(time_limit=seconds)

    assert str(inspect.signature(Quick)) == "(seconds: float = 1)"
