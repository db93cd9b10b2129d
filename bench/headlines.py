"""The races that the manual shows. Where one has several inputs, our worst of them counts."""

import importlib
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Headline:
    problem: str
    case: str  # as race.py names it
    pattern: str = ""  # of the rows that count
    rows: int = 1
    in_readme: bool = False


HEADLINES = {
    "supports": [
        Headline(
            "exact ball center of 30 histograms on 100 points", "fixed.ball_center", in_readme=True
        ),
        Headline(
            "exact barycenter of 30 histograms on 100 points", "fixed.barycenter", in_readme=True
        ),
        Headline(
            "exact barycenter of 4 maps on 2,562 vertices, power 1", "graphs.flows", in_readme=True
        ),
    ],
    "grids": [
        Headline("entropic barycenter of four 256 x 256 images", "entropic.convolutional"),
    ],
    "clouds": [
        Headline("global barycenter of 12 small clouds", "multimarginal.full_program"),
        Headline("local barycenter of four shapes of 2,048 points", "averages.clouds", "^that"),
        Headline("relaxation of the cheapest hub, 11 sets of 13", "hub.against_scs"),
        Headline("reading a table of a million rows", "files.tables", rows=3),
    ],
    "transport": [
        Headline(
            "exact transport, 4,000 planar points a side", "flow.points", "a side", in_readme=True
        ),
        Headline("exact transport from a 4,000 x 4,000 matrix", "flow.points"),
        Headline("cityblock distance between 128 x 128 images", "graphs.cityblock", rows=5),
        Headline("all pairs of 300 small clouds", "specialists.small_clouds", rows=2),
        Headline("pairing 1,024 vectors of 3,072 numbers", "specialists.pairings", "1024 v"),
    ],
    "regularised": [
        Headline("partial transport, 2,000 x 2,000", "unbalanced.partial_transport"),
        Headline("unbalanced transport, 2,000 x 2,000", "unbalanced.unbalanced", rows=2),
        Headline(
            "regularised transport, 20,000 planar points a side",
            "specialists.plane",
            in_readme=True,
        ),
        Headline("regularised transport, 10,000 a side in 50 dimensions", "specialists.cells"),
        Headline(
            "entropic barycenter of 10 histograms on 3,000 points",
            "large_averages.against_pot",
            rows=4,
        ),
    ],
    "gaussians": [
        Headline(
            "barycenter of 300 covariances of order 24", "gaussian.covariances", "order 24", 4
        ),
        Headline(
            "barycenter of 50 covariances of order 256",
            "gaussian.covariances",
            "order 256",
            4,
            True,
        ),
    ],
    "learning": [
        Headline("an iteration of clustering 5,000 digits", "learning.clusters"),
        Headline("gradient through a barycenter of digits", "gradients.averages", rows=3),
        Headline("repair of 5,000 scores", "learning.repair"),
        Headline(
            "loss and gradient, 2,048 vectors of 3,072 numbers",
            "specialists.pairing_losses",
            "2048 v",
        ),
        Headline(
            "loss and gradient, 128 vectors of 3,072 numbers",
            "specialists.pairing_losses",
            "128 v",
            1,
            True,
        ),
    ],
}


def run_case(case: str, data: str) -> dict[str, Any]:
    """By problem, the peer and both times. The case stops once its headlines have their rows."""
    family, name = case.split(".")
    wanted = {own: [] for group in HEADLINES.values() for own in group if own.case == case}
    for row in getattr(importlib.import_module(f"race_{family}"), name)(Path(data)):
        for headline, rows in wanted.items():
            if row.race and len(rows) < headline.rows and re.search(headline.pattern, row.case):
                rows.append(row.race)
        if all(len(rows) == headline.rows for headline, rows in wanted.items()):
            worst = (min(rows, key=lambda race: race.ratio) for rows in wanted.values())
            return {own.problem: race for own, race in zip(wanted, worst, strict=True)}
    raise RuntimeError(f"{case} ended without its races; its last row was {row}")
