"""A command's inputs and outputs."""

import os
import re
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from .._errors import InputError
from .._io import ARRAYS, IMAGES, TABLES, VOLUMES, extension, optional, read, seems_dark_on_light
from .._measures import Density, Measure

READABLE = TABLES + IMAGES + VOLUMES + ARRAYS
_TABLE_FLAGS = ("columns", "mass", "group_by", "header", "decimal", "encoding")


def input_files(arguments: Namespace) -> list[Path]:
    """A folder stands for the files in it that can be read, with 2 before 10."""
    found = []
    for path in arguments.files:
        if not path.is_dir():
            found.append(path)
            continue
        inside = [
            p
            for p in path.iterdir()
            if p.name.lower().endswith(READABLE) and p.name[0] != "." and p.is_file()
        ]
        if not inside:
            raise InputError(f"{path} has no files of these kinds: {', '.join(READABLE)}")
        found += sorted(inside, key=lambda p: re.sub(r"\d+", lambda m: m[0].zfill(20), p.name))
    return found


def _flags(arguments: Namespace, path: Path) -> dict[str, Any]:
    suffix = extension(path, READABLE, "read")
    names = (
        _TABLE_FLAGS
        if suffix in TABLES
        else ["invert"] * (suffix in IMAGES) + ["kind"] * (suffix in ARRAYS)
    )
    return {name: getattr(arguments, name) for name in names}


def read_inputs(arguments: Namespace) -> tuple[list[str], list[Any]]:
    """Each input's label, and the inputs."""
    paths, labels = input_files(arguments), []
    inputs: list[Any] = []
    used = {name for path in paths for name in _flags(arguments, path)}
    for name in {*_TABLE_FLAGS, "invert", "kind"} - used:
        if getattr(arguments, name):
            raise InputError(f"--{name.replace('_', '-')} applies to none of these files")
    unique = len({path.name for path in paths}) == len(paths)
    for path in paths:
        flags, name = _flags(arguments, path), path.name if unique else str(path)
        content = read(path, **flags)
        parts = content if isinstance(content, dict) else {name: content}
        labels += [
            f"{name}: {key}" if parts is content and len(paths) > 1 else key for key in parts
        ]
        inputs += parts.values()
        if (
            flags.get("invert") is False
            and isinstance(content, Density)
            and seems_dark_on_light(content.values)
        ):
            print(
                f"barycentra: hint: {path} looks dark on light, so its background is the "
                f"mass; try --invert",
                file=sys.stderr,
            )
    return labels, inputs


def read_support(arguments: Namespace) -> Measure | Density | None:
    if arguments.support is None:
        return None
    flags = _flags(arguments, arguments.support)
    support: Measure | Density = read(
        arguments.support, **{k: v for k, v in flags.items() if k not in ("mass", "group_by")}
    )
    return support


def check_outputs(
    arguments: Namespace, outputs: Sequence[Path | None], kinds: Sequence[str]
) -> None:
    """Before the work starts: known formats, existing folders, and no input among them."""
    figure = getattr(arguments, "plot", None)
    if figure is not None:
        extension(figure, (".png", ".pdf", ".svg", ".jpg"), "draw")
        optional("matplotlib", "matplotlib")
    for path in filter(None, outputs):
        extension(path, kinds, "write")
    targets = [path for path in (*outputs, figure) if path is not None]
    if len({os.path.realpath(path) for path in targets}) < len(targets):
        raise InputError("--plot and --output name the same file")
    sources = [
        path
        for path in (*input_files(arguments), getattr(arguments, "support", None))
        if path and path.exists()
    ]
    for path in targets:
        if path.is_dir() or not path.parent.is_dir():
            raise InputError(f"cannot write {path}: it is a folder, or its folder does not exist")
        if path.exists() and any(path.samefile(source) for source in sources):
            raise InputError(f"{path} is an input, and is never overwritten; choose another output")
