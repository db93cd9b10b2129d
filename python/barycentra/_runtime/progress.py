"""Progress bars, and the lines that are written while one shows."""

import contextlib
from collections.abc import Iterator
from typing import Any

_SHOWN: dict[int, Any] = {}


@contextlib.contextmanager
def progress_bar(title: str, **options: Any) -> Iterator[Any]:
    from tqdm import auto

    with auto.tqdm(desc=title, **options) as bar:
        _SHOWN[id(bar)] = bar
        try:
            yield bar
        finally:
            del _SHOWN[id(bar)]


def make_room() -> None:
    """For a line of its own. A bar comes back below it at its next step."""
    for bar in _SHOWN.copy().values():
        bar.clear()
