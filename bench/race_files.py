"""Reading tables of a million rows."""

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

import barycentra as bc
from harness import Race, Row, duration, in_fresh_process, timed


def read_once(path: str, group_by: str | None) -> dict[str, int]:
    return {"length": len(bc.read(path, group_by=group_by))} if path else {}


def tables(data: Path | None) -> Iterator[Row]:
    random = np.random.default_rng(0)
    frame = pd.DataFrame(random.random((10**6, 3)), columns=["x", "y", "mass"])
    grouped = frame.round(5).assign(site=random.choice(["north", "south", "east"], len(frame)))
    idle = in_fresh_process(read_once, "", None)["peak"]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "table.csv")
        for case, table, marks, group_by in (
            ("17 digits", frame, {}, None),
            ("5 digits, in groups", grouped, {}, "site"),
            ("the same with decimal commas", grouped, {"sep": ";", "decimal": ","}, "site"),
        ):
            table.to_csv(path, index=False, **marks)
            ours, peer = (
                timed(partial(bc.read, path, group_by=group_by))[0],
                timed(partial(pd.read_csv, path, **marks))[0],
            )
            memory = (
                in_fresh_process(read_once, str(path), group_by)["peak"] - idle
            ) / path.stat().st_size
            yield Row(
                f"a million rows, {case}",
                f"{duration(ours)}, {memory:.1f}x the file in memory",
                f"`pandas.read_csv` {duration(peer)}",
                f"{ours / peer:.2f}x its time",
                Race(ours, "pandas", peer),
            )


CASES = [tables]
