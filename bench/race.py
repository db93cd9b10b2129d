"""Races barycentra against its peers, and prints a Markdown table per family."""

import argparse
import importlib
import os
import platform
import re
from importlib.metadata import version
from pathlib import Path

import barycentra as bc
from harness import HEADER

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
)
PAGE = Path(__file__).parents[1] / "docs/performance.md"


def machine() -> str:
    cpu = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES") / 2**30
    build = bc.build_info()
    libraries = ", ".join(
        f"{name} {version(name)}" for name in ("NumPy", "SciPy", "POT", "highspy")
    )
    return (
        f"Measured on {build['threads']} cores of {cpu[1] if cpu else platform.machine()} "
        f"({build['simd']}) with {memory:.0f} GB, under {platform.system()},\n"
        f"with {build['compiler']}, Python {platform.python_version()}, {libraries}."
    )


def table(family: str, wanted: str, data: Path | None) -> str:
    lines = [HEADER]
    print(f"\n### {family}\n\n{HEADER}", flush=True)
    for case in importlib.import_module(f"race_{family}").CASES:
        if wanted in ("", case.__name__):
            for row in case(data):
                print(row, flush=True)
                lines.append(str(row))
    return "\n".join(lines)


def write_page(blocks: dict[str, str]) -> None:
    """Replaces what stands between <!-- name --> and <!-- end -->."""
    text = PAGE.read_text("utf-8")
    for name, block in blocks.items():
        before, marker, rest = text.partition(f"<!-- {name} -->\n")
        text = f"{before}{marker}{block}\n{rest[rest.index('<!-- end -->') :]}"
    PAGE.write_text(text, "utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "only", nargs="*", metavar="FAMILY[.CASE]", help=f"any of {', '.join(FAMILIES)}"
    )
    parser.add_argument("--data", type=Path, help="folder of real data; see docs/performance.md")
    parser.add_argument("--write", action="store_true", help="put the tables in that page")
    arguments = parser.parse_args()
    choices = [choice.partition(".")[::2] for choice in arguments.only or FAMILIES]
    if unknown := [family for family, _ in choices if family not in FAMILIES]:
        parser.error(f"no family {unknown[0]!r}")
    if arguments.write and (any(case for _, case in choices) or not arguments.data):
        parser.error("--write takes whole tables: name no single case, and pass --data")
    data = arguments.data and arguments.data.resolve()
    print(hardware := machine())
    blocks = {family: table(family, wanted, data) for family, wanted in choices}
    if arguments.write and set(blocks) == set(FAMILIES):
        write_page(blocks | {"machine": hardware})
    elif arguments.write:  # the page's other tables may be from another machine
        write_page({family: f"{block}\n\n{hardware}" for family, block in blocks.items()})


if __name__ == "__main__":
    main()
