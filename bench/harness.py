"""Timing, memory measurement and the table's rows."""

import json
import os
import platform
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from scipy import fft

import barycentra as bc


class Race(NamedTuple):
    """The seconds of both sides."""

    ours: float
    peer: str
    theirs: float

    @property
    def ratio(self) -> float:
        return self.theirs / self.ours


@dataclass(frozen=True)
class Row:
    case: str
    ours: str
    reference: str = ""
    outcome: str = ""
    race: Race | None = None

    def __str__(self) -> str:
        return f"| {self.case} | {self.ours} | {self.reference} | {self.outcome} |"


HEADER = "| case | barycentra | reference | outcome |\n| --- | --- | --- | --- |"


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


def timed(work: Callable[[], Any], repeats: int = 3, seconds: float = 1.5) -> tuple[float, Any]:
    """The median time of at least `repeats` runs, more if they fit in `seconds`; and an answer."""
    times: list[float] = []
    while len(times) < repeats or (sum(times) < seconds and len(times) < 101):
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    return statistics.median(times), answer


def interleaved(
    works: dict[str, Callable[[], Any]], turns: int = 7, seconds: float = 0.2
) -> dict[str, tuple[float, Any]]:
    """`timed` for each, by turns, so that all meet the same moods of the machine."""
    found: dict[str, list[tuple[float, Any]]] = {name: [] for name in works}
    for _ in range(turns):
        for name, work in works.items():
            time.sleep(0.15)  # until the last one's threads stop spinning
            found[name].append(timed(work, 1, seconds))
    return {
        name: (statistics.median(run[0] for run in runs), runs[0][1])
        for name, runs in found.items()
    }


def dct_seconds() -> float:
    """A yardstick for the machine: one single-thread cosine transform of 1024 x 1024 numbers."""
    values = np.random.default_rng(0).random((1024, 1024))
    return timed(lambda: fft.dctn(values), seconds=0.5)[0]


def in_transforms(case: str, seconds: float, note: str = "", outcome: str = "") -> Row:
    unit = dct_seconds()
    count = seconds / unit
    shown = f"{count:.0f}" if count >= 10 else f"{count:.2g}"
    return Row(
        case,
        duration(seconds) + note,
        f"`dctn` {duration(unit)}",
        f"{shown} transforms{outcome and '; '}{outcome}",
    )


def best_of(variants: dict[str, Callable[[], Any]]) -> tuple[str, float, Any]:
    """Tries each setting of a peer once, then takes the median of three runs of the fastest."""
    first = {name: timed(work, 1, 0) for name, work in variants.items()}
    name = min(first, key=lambda key: first[key][0])
    times = [first[name][0]] + [timed(variants[name], 1, 0)[0] for _ in range(2)]
    return name, statistics.median(times), first[name][1]


def duration(seconds: float) -> str:
    if seconds >= 1:
        return f"{seconds:.3g} s"
    return f"{seconds * 1e3:.3g} ms" if seconds >= 1e-3 else f"{seconds * 1e6:.3g} us"


def race(case: str, ours: float, peer_name: str, peer: float) -> Row:
    ratio = f"{peer / ours:.3g}x" if peer / ours < 1000 else f"{peer / ours:.0f}x"
    return Row(
        case, duration(ours), f"{peer_name} {duration(peer)}", ratio, Race(ours, peer_name, peer)
    )


def require_close(ours: float, theirs: float, tolerance: float) -> None:
    """A race counts only at equal accuracy."""
    if not abs(ours - theirs) <= tolerance * abs(theirs):
        raise AssertionError(f"the answers differ: {ours!r} against {theirs!r}")


def peak_bytes() -> int:
    """This process's peak resident memory (Linux)."""
    fields = dict(line.split(":", 1) for line in Path("/proc/self/status").read_text().splitlines())
    return 1024 * int(fields["VmHWM"].split()[0])


def in_fresh_process(
    function: Callable[..., dict[str, Any]], *arguments: Any, env: dict[str, str] | None = None
) -> dict[str, Any]:
    """Calls a module-level function in a new interpreter, and adds that process's `peak` memory."""
    script = (
        f"import json, sys, harness, {function.__module__} as module\n"
        f"answer = module.{function.__name__}(*json.loads(sys.argv[1]))\n"
        "print(json.dumps(answer | {'peak': harness.peak_bytes()}))"
    )
    command = [sys.executable, "-c", script, json.dumps(arguments)]
    folder = Path(__file__).parent
    output = subprocess.run(command, cwd=folder, env=env, check=True, stdout=subprocess.PIPE).stdout
    return json.loads(output.splitlines()[-1])
