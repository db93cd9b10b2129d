"""Races barycentra against its peers and prints a Markdown table per family."""

import argparse
import importlib
import platform
from pathlib import Path

import barycentra as bc
from harness import HEADER

FAMILIES = ("fixed_support", "transport", "grid", "scaling", "exact", "hub", "batches", "kernels")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "only", nargs="*", metavar="FAMILY[.CASE]", help=f"any of {', '.join(FAMILIES)}"
    )
    parser.add_argument("--data", type=Path, help="folder of real data; see docs/performance.md")
    arguments = parser.parse_args()
    data = arguments.data and arguments.data.resolve()
    print(f"{platform.platform()}, Python {platform.python_version()}, {bc.build_info()}")
    for choice in arguments.only or FAMILIES:
        family, _, wanted = choice.partition(".")
        if family not in FAMILIES:
            parser.error(f"no family {family!r}")
        cases = importlib.import_module(f"race_{family}").CASES
        print(f"\n### {family}\n\n{HEADER}", flush=True)
        for case in cases:
            if wanted in ("", case.__name__):
                for row in case(data):
                    print(row, flush=True)


if __name__ == "__main__":
    main()
