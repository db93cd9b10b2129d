"""Measures what docs/performance.md shows, in one run, and writes its tables and pictures."""

import argparse
import re
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from harness import Race, in_fresh_process, machine
from headlines import HEADLINES, run_case
from race_sizes import SERIES, curve

ROOT = Path(__file__).parents[1]
Races, Curves = dict[str, Race], dict[str, list[list[dict[str, Any]]]]
_AXES = {
    "supports": "points of the support",
    "grids": "cells",
    "clouds": "points in each input",
    "transport": "points a side",
    "regularised": "points a side",
    "gaussians": "dimensions",
    "learning": "vectors or digits",
}
_LIBRARIES = "HiGHS|LEMON|lapjv|GeomLoss|OTT-JAX|pyRiemann|SCS|equipy|pandas|NumPy|wasserstein"
_OF_THE_README = [("supports", 0, 256), ("supports", 2, 10_242), ("grids", 0, 1024)]


def measure(data: Path) -> tuple[Races, Curves]:
    races = {}
    for case in dict.fromkeys(own.case for group in HEADLINES.values() for own in group):
        print(case, flush=True)
        found = in_fresh_process(run_case, case, str(data))
        races |= {problem: Race(*race) for problem, race in found.items() if problem != "peak"}
    curves = {}
    for family, members in SERIES.items():
        print(family, flush=True)
        curves[family] = [curve(family, index, data) for index in range(len(members))]
    return races, curves


def _figure(number: float) -> str:
    """Two digits, since the machine's times move by more than the third."""
    return np.format_float_positional(number, 2, fractional=False, trim="-")


def _library(race: Race) -> str:
    is_pot = re.search(r"`ot\.|POT", race.peer)
    return "POT" if is_pot else re.search(_LIBRARIES, race.peer)[0]


def _race_row(problem: str, race: Race) -> str:
    peer = f"{_library(race)}, {_figure(race.theirs)}&nbsp;s"
    return f"| {problem} | {_figure(race.ours)} | | {peer} | {_figure(race.ratio)}x |"


def _size_row(curves: Curves, family: str, index: int, size: int) -> str:
    series = SERIES[family][index]
    run, problem = curves[family][index][series.sizes.index(size)], series.size.format(n=size)
    return (
        f"| {series.name}, {problem} | {_figure(run['seconds'])} | {run['peak'] / 1e6:,.0f} | | |"
    )


def _table(rows: list[str]) -> str:
    head = "| problem | seconds | MB | fastest peer | our speed |\n| --- | --: | --: | --- | --: |"
    return "\n".join([head, *rows])


def draw_races(races: Races) -> Figure:
    problems = sorted(races, key=lambda problem: races[problem].ratio)
    ratios = np.array([races[problem].ratio for problem in problems])
    figure = Figure(figsize=(9, 0.9 + 0.27 * len(races)), layout="constrained")
    axes = figure.subplots()
    axes.barh(problems, ratios - 1, left=1, color=np.where(ratios < 1, "C3", "C0"))
    for row, (problem, ratio) in enumerate(zip(problems, ratios, strict=True)):
        axes.text(
            1.1 * max(ratio, 1), row, f"{_figure(ratio)}x {_library(races[problem])}", va="center"
        )
    axes.axvline(1, color="black", linewidth=0.8)
    axes.set(xscale="log", xlim=(min(ratios.min(), 1) / 1.5, 12 * ratios.max()), ymargin=0.01)
    axes.set_xticks(ticks := [1, 10, 100, 1000], [f"{tick}x" for tick in ticks])
    axes.set_xlabel("our speed over the fastest peer's; red is a loss")
    axes.spines[["top", "right"]].set_visible(False)
    return figure


def draw_curves(curves: Curves, family: str) -> Figure:
    figure = Figure(figsize=(9, 2.7), layout="constrained")
    axes = figure.subplots()
    for series, runs in zip(SERIES[family], curves[family], strict=True):
        sizes, seconds = np.power(series.sizes, series.power), [run["seconds"] for run in runs]
        axes.loglog(sizes, seconds, "o-", label=series.name.replace("`", ""))
    axes.set(xlabel=_AXES[family], ylabel="seconds")
    axes.yaxis.set_major_formatter("{x:g}")
    axes.xaxis.set_major_formatter("{x:,.0f}")
    axes.tick_params(which="minor", labelbottom=False, labelleft=False)
    axes.set_xlim(left=10 ** np.floor(np.log10(axes.dataLim.x0)) / 1.2)
    axes.grid(alpha=0.3)
    figure.legend(loc="outside right center", frameon=False)
    return figure


def _replace_blocks(page: Path, blocks: dict[str, str]) -> None:
    """A block stands between <!-- name --> and <!-- end -->."""
    text = page.read_text("utf-8")
    for name, block in blocks.items():
        before, rest = text.split(marker := f"<!-- {name} -->\n")
        text = f"{before}{marker}{block}\n{rest[rest.index('<!-- end -->') :]}"
    page.write_text(text, "utf-8")


def write(races: Races, curves: Curves) -> None:
    blocks, pictures = {"machine": machine()}, ROOT / "docs/pictures"
    draw_races(races).savefig(pictures / "races.png")
    for family, members in SERIES.items():
        draw_curves(curves, family).savefig(pictures / f"time-{family}.png")
        rows = [_race_row(own.problem, races[own.problem]) for own in HEADLINES[family]]
        for index, series in enumerate(members):
            also = [size for *place, size in _OF_THE_README if place == [family, index]]
            rows += [_size_row(curves, family, index, n) for n in (*also, series.sizes[-1])]
        blocks[family] = _table(rows)
    _replace_blocks(ROOT / "docs/performance.md", blocks)
    shown = [own.problem for group in HEADLINES.values() for own in group if own.in_readme]
    rows = [_size_row(curves, *place) for place in _OF_THE_README]
    rows += [_race_row(problem, races[problem]) for problem in shown]
    _replace_blocks(ROOT / "README.md", {"speed": _table(rows)})


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, required=True, help="the folder of real data")
    write(*measure(parser.parse_args().data.resolve()))
