"""Races barycentra against its peers, and prints a Markdown table per family.

A bare ratio is the reference's time over ours, so under 1 is a loss. A "transform" is a yardstick
for the machine: one single-thread SciPy `dctn` of 1024 x 1024 numbers, timed beside its row.
"""

import argparse
import importlib
from pathlib import Path

from harness import HEADER, machine

FAMILIES = (
    "fixed",
    "supports",
    "large_averages",
    "graphs",
    "flow",
    "specialists",
    "averages",
    "grid",
    "entropic",
    "unbalanced",
    "gradients",
    "gaussian",
    "learning",
    "multimarginal",
    "hub",
    "batches",
    "files",
    "limits",
    "gate",
    "kernels",
    "cores",
    "switches",
    "sizes",
)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "only", nargs="*", metavar="FAMILY[.CASE]", help=f"any of {', '.join(FAMILIES)}"
    )
    parser.add_argument("--data", type=Path, help="folder of real data; see docs/performance.md")
    arguments = parser.parse_args()
    choices = [choice.partition(".")[::2] for choice in arguments.only or FAMILIES]
    if unknown := [family for family, _ in choices if family not in FAMILIES]:
        parser.error(f"no family {unknown[0]!r}")
    print(machine())
    for family, wanted in choices:
        module = importlib.import_module(f"race_{family}")
        print(f"\n### {family}\n\n{module.__doc__.strip()}\n\n{HEADER}", flush=True)
        for case in module.CASES:
            if wanted in ("", case.__name__):
                for row in case(arguments.data and arguments.data.resolve()):
                    print(row, flush=True)


if __name__ == "__main__":
    main()
