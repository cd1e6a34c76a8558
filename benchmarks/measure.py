"""Timing, and the lines that a benchmark prints."""

import subprocess
import sys
from collections.abc import Callable
from time import perf_counter
from typing import NamedTuple

# Linux counts a parent's memory in its child's peak, so a small process stands between.
_WATCH = """
import resource, subprocess, sys, time
start = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL)
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024 / 1e9)
"""


class Spent(NamedTuple):
    seconds: float
    gigabytes: float  # the most that the process held


def timed(work: Callable[[], object], times: int = 3, clock: Callable[[], float] = perf_counter) -> float:
    """The shortest of several runs, in seconds."""
    spans = []
    for _ in range(times):
        start = clock()
        work()
        spans.append(clock() - start)
    return min(spans)


def python(*arguments: object, may_warn: bool = False) -> Spent:
    """A process of its own, which may complain of nothing. With `may_warn`, of nothing but warnings."""
    command = [sys.executable, "-c", _WATCH, sys.executable, *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    harmless = ["Saved as run"]
    if may_warn:
        harmless.append("warning: ")
    if any(not line.startswith(tuple(harmless)) for line in done.stderr.splitlines()):
        raise RuntimeError(done.stderr)
    return Spent(*map(float, done.stdout.split()))


def floor_seconds(runs: int = 5) -> float:
    """What any command must spend: starting Python, and importing Polars and SQLModel."""
    return min(python("-c", "import polars, sqlmodel").seconds for _ in range(runs))


def rccheck(*arguments: object, may_warn: bool = False) -> Spent:
    return python("-m", "checker", *arguments, "--lang", "en", may_warn=may_warn)


def report(what: str, figure: float, detail: str, most: float | None = None, least: float | None = None) -> None:
    met = (most is None or figure <= most) and (least is None or figure >= least)
    target = f"at most {most:g}" if most else f"at least {least:g}" if least else ""
    print(
        f"{what:<58} {figure:>7.3g}  {target:<14} {('met' if met else 'MISSED') if target else '':<7} {detail}",
        flush=True,
    )
