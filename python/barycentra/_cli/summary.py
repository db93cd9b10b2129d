"""What a command prints."""

import math
import sys
from pathlib import Path
from typing import Any

import numpy as np

from .._data.measures import Density
from .._io import Reading
from .._results import Result

_FIELDS = (
    "value",
    "lower_bound",
    "upper_bound",
    "gap",
    "tol",
    "status",
    "converged",
    "method",
    "iterations",
    "seconds",
    "transported",
    "penalty",
    "objective",
    "mismatch",
    "placement",
    "group_costs",
    "costs",
    "weights",
    "indices",
    "hub",
)
_PER_INPUT = {
    "labels": "input",
    "clusters": "cluster",
    "weights": "weight",
    "costs": "cost",
    "indices": "pick",
}
_MOST_LINES = 40


def plain(value: Any) -> Any:
    """For JSON, which has no infinity."""
    if isinstance(value, np.ndarray | list):
        return [plain(item) for item in np.asarray(value).tolist()]
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    return None if isinstance(value, float) and not math.isfinite(value) else value


def summary_of(result: Result, labels: list[str] | None = None) -> dict[str, Any]:
    names = [
        n
        for n in _FIELDS
        if hasattr(result, n)
        and (n != "indices" or hasattr(result, "hub"))
        and (n != "placement" or getattr(result, n))
    ]
    return {name: plain(getattr(result, name)) for name in names} | (
        {"labels": labels} if labels else {}
    )


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_shown, value))
    if isinstance(value, dict):
        return "".join(f"\n  {_shown(key)}: {_shown(item)}" for key, item in value.items())
    text = f"{value:.9g}" if isinstance(value, float) else "none" if value is None else str(value)
    return text if text.isprintable() else ascii(text)  # a label cannot drive the terminal


def say(text: str) -> None:
    encoding = sys.stdout.encoding or "utf-8"
    print(text.encode(encoding, "backslashreplace").decode(encoding), flush=True)


def described(path: Path, label: str, reading: Reading) -> dict[str, Any]:
    content = reading.content
    if isinstance(content, Density):
        size: dict[str, Any] = {
            "shape": list(content.shape),
            "spacing": list(content.spacing),
            "channel": None,
        }
    else:
        size = {
            "points": len(content),
            "dimension": 0 if content.points is None else content.points.shape[1],
        }
    return {"file": str(path), "label": label} | size | reading.how


def _how_read(note: dict[str, Any]) -> str:
    if "nodes" in note:
        parts = [f"{note['nodes']} nodes", f"{note['arcs']} arcs"]
    elif "points" in note:
        parts = [f"{note['points']} point{'s' * (note['points'] > 1)} in {note['dimension']}D"]
        if not note["dimension"]:
            parts = [f"masses on {note['points']} node{'s' * (note['points'] > 1)}"]
        if "columns" in note:
            parts += [
                f"columns {_shown(note['columns'])}",
                "equal masses" if note["mass"] is None else f"mass {_shown(note['mass'])}",
            ]
    else:
        parts = [f"shape {' x '.join(map(str, note['shape']))}"]
        if "spacing" in note:
            sizes = " x ".join(f"{size:.6g}" for size in note["spacing"])
            parts.append(f"spacing {sizes} {note.get('unit', '')}".strip())
    chosen = (key for key in ("variable", "channel", "time", "member") if note.get(key) is not None)
    parts += [f"{key} {_shown(note[key])}" for key in chosen]
    return f"read {_shown(note['label'])}: {'; '.join(parts)}"


def say_how_read(notes: list[dict[str, Any]]) -> None:
    more = [f"and {len(notes) - _MOST_LINES} more; see --json"] * (len(notes) > _MOST_LINES)
    if notes:
        say("\n".join([*map(_how_read, notes[:_MOST_LINES]), *more]))


def _is_empty(value: Any) -> bool:
    return value is None or (isinstance(value, list | dict) and all(map(_is_empty, value)))


def as_text(summary: dict[str, Any]) -> str:
    rounded = {
        key: float(f"{summary[key]:.2g}")
        for key in ("gap", "seconds", "mismatch")
        if isinstance(summary.get(key), float)
    }
    single = {
        k: v
        for k, v in (summary | rounded).items()
        if k not in _PER_INPUT and k != "converged" and not _is_empty(v)
    }
    lines = [f"{key.replace('_', ' '):<13}{_shown(value)}" for key, value in single.items()]
    columns = [
        [title, *map(_shown, summary[key])] for key, title in _PER_INPUT.items() if key in summary
    ]
    if len(columns) > 1:
        widths = [max(map(len, column)) for column in columns]
        table = [
            "  ".join(map(str.ljust, row, widths)).rstrip() for row in zip(*columns, strict=True)
        ]
        more = [f"and {len(table) - _MOST_LINES} more; see --json"] * (len(table) > _MOST_LINES)
        lines += ["", *table[:_MOST_LINES], *more]
    return "\n".join(lines)
