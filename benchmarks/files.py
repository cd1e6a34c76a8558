"""The whole default rulebook from file to summary, as a command: one member, a million combinations, ten million."""

from itertools import product
from pathlib import Path

import polars as pl

from benchmarks import estate
from benchmarks.measure import floor_seconds, rccheck, report, timed


def start(folder: Path, scale: float) -> None:
    estate.sections(1).write_csv(file := folder / "one.csv")
    pairs = [(rccheck("check", file).seconds, floor_seconds(runs=1)) for _ in range(10)]
    usual, floor = map(min, zip(*pairs, strict=True))
    first = min(rccheck("check", file, "--db", folder / f"new-{run}.db").seconds for run in range(3))
    report("one member / importing polars and sqlmodel", usual / floor, f"{usual:.2f} s, {floor:.2f} s", most=1.5)
    report("the same on first use", first / floor, f"{first:.2f} s", most=5)


def kept(folder: Path, scale: float) -> None:
    """Saving and a report keep every result."""
    rows = int(1_000_000 * scale)
    files = estate.write(folder, rows)
    inputs: dict[str, list[object]] = {
        "in one CSV": [files["flat"]],
        "with --forces": [files["schedule"], "--forces", files["forces"]],
    }
    outputs: dict[str, list[object]] = {
        "saved": ["--save", "--db", folder / "kept.db"],
        "to HTML": ["-o", folder / "kept.html"],
    }
    for (form, source), (use, options) in product(inputs.items(), outputs.items()):
        spent = rccheck("check", *source, *options)
        report(f"{rows:,} {form}, {use}, in GB", spent.gigabytes, f"{spent.seconds:.0f} s", most=2)


def whole(folder: Path, scale: float) -> None:
    rows = int(1_000_000 * scale)
    small, large = estate.write(folder, rows), estate.write(folder, 10 * rows)
    floor = timed(lambda: pl.read_csv(small["flat"], infer_schema=False), 5)
    once, tenfold = (rccheck("check", files["flat"]) for files in (small, large))
    joined = rccheck("check", small["schedule"], "--forces", small["forces"])  # ten times is past the limit of rows
    for form, spent in (("in one CSV", once), ("with --forces", joined)):
        detail = f"{spent.seconds:.1f} s, {floor:.2f} s"
        report(f"{rows:,} {form} / reading the one CSV", spent.seconds / floor, detail, most=25)
        report(f"{rows:,} {form}, in GB", spent.gigabytes, "", most=2)
    report(f"{10 * rows:,} in one CSV / {rows:,}", tenfold.seconds / once.seconds, f"{tenfold.seconds:.0f} s", most=11)
    report(f"{10 * rows:,} in one CSV, in GB", tenfold.gigabytes, "", most=2)
