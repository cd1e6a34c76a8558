"""python -m benchmarks [NAME...] [--scale 0.1]. Every figure is a ratio taken in one run; see docs/performance.md."""

import argparse
import os
import platform
import tempfile
from pathlib import Path

import polars as pl

import checker
from benchmarks import audits, book, cracks, drawings, estate, fibres, files, screen, tower
from checker.cli.process_settings import collect_garbage_less_often

BENCHMARKS = {
    work.__name__: work for work in (cracks.cracks, files.start, audits.save, audits.fixes, screen.screen, files.whole)
}
BENCHMARKS["kept"] = files.kept
BENCHMARKS["tower"] = tower.tower
BENCHMARKS["drawing"] = drawings.drawing
BENCHMARKS["book"] = book.book
BENCHMARKS["fibres"] = lambda folder, scale: fibres.main(max(int(1000 * scale), 4))


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(BENCHMARKS)}; by default all")
    parser.add_argument("--scale", type=float, default=1, help="a share of the full sizes, for a trial")
    given = parser.parse_args()
    if unknown := set(given.names) - set(BENCHMARKS):
        parser.error(f"no such benchmark: {', '.join(unknown)}")
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}, Polars {pl.__version__}")
    collect_garbage_less_often()  # as the command does
    with tempfile.TemporaryDirectory() as folder:
        os.environ["RCCHECK_DB"] = f"{folder}/benchmark.db"
        checker.check(estate.sections(1))
        for name in given.names or BENCHMARKS:
            BENCHMARKS[name](Path(folder), given.scale)


if __name__ == "__main__":
    main()
