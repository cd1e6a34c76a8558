"""Crack width under GB 50010-2010 three ways: by the engine, by a hand-written Polars query and by a Python loop."""

from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

import checker
from benchmarks.measure import report, timed
from checker.audit.input_files import Inputs
from checker.audit.results import run_audit

CODE = "gb50010-2010"
FTK = {"C25": 1.78, "C30": 2.01, "C35": 2.20, "C40": 2.39, "C50": 2.64}
STEEL = {"HPB300": (300, 2.1e5, 0.7), "HRB335": (335, 2e5, 1.0), "HRB400": (400, 2e5, 1.0), "HRB500": (500, 2e5, 1.0)}
LIMIT = {"1": 0.3, "2a": 0.2, "2b": 0.2, "3a": 0.2}
Results = tuple[pl.Series, pl.Series]  # widths, null where the bars yield; and whether each passes


def members(count: int) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Beams that sag or hog, and a tenth ties: with their bars in drawing notation, and as areas and diameters."""
    chance = np.random.default_rng(1)

    def one_of(*values: object) -> pl.Expr:
        return pl.lit(pl.Series(values).gather(chance.integers(len(values), size=count)))

    tie, d, number = one_of(True, *[False] * 9), one_of(16, 18, 20, 25), one_of(3, 4, 5)
    counts = {"bottom": pl.when(~tie).then(number), "top": pl.when(~tie).then(3), "all": pl.when(tie).then(8)}
    areas = {f"As_{face}": n * d * d * np.pi / 4 for face, n in counts.items()}
    pull = pl.lit(pl.Series(chance.uniform(60, 330, count))) * pl.coalesce(areas.values()) / 1e3
    frame = pl.select(
        id=pl.format("B{}", pl.int_range(count)),
        kind=pl.when(tie).then(pl.lit("tie")).otherwise(pl.lit("beam")),
        b=one_of(350.0, 400.0, 450.0),
        h=one_of(500.0, 600.0, 700.0, 800.0),
        concrete=one_of(*FTK),
        steel=one_of(*STEEL),
        exposure=one_of(*LIMIT),
        repeated_load=one_of(True, *[False] * 19),
        cover_bar=one_of(28.0, 33.0, 45.0, 70.0),
        Nq=pl.when(tie).then(pull),
    )
    frame = frame.with_columns(Mq=pl.when(~tie).then(one_of(1.0, 1.0, -0.6) * pull * 0.75 * pl.col("h") / 1e3))
    drawn = {f"bars_{face}": pl.format("{}Φ{}", n, d) for face, n in counts.items()}
    return frame.with_columns(**drawn), frame.with_columns(**areas, d=d.cast(pl.Float64))


def by_query(frame: pl.DataFrame) -> Results:
    c, tie = pl.col, pl.col("kind") == "tie"

    def steel(place: int) -> pl.Expr:
        return c("steel").replace_strict({name: float(row[place]) for name, row in STEEL.items()})

    area = pl.when(tie).then("As_all").when(c("Mq") < 0).then("As_top").otherwise("As_bottom")
    bending = c("Mq").abs() * 1e6 / (0.87 * (c("h") - c("cover_bar") - c("d") / 2) * c("area"))
    psi = (1.1 - 0.65 * c("concrete").replace_strict(FTK) / (c("rho") * c("stress"))).clip(0.2, 1)
    spacing = 1.9 * c("cover_bar").clip(20, 65) + 0.08 * c("d") / steel(2) / c("rho")
    width = pl.when(tie).then(2.7).otherwise(1.9) * pl.when("repeated_load").then(1).otherwise(psi)
    fits = c("width") <= c("exposure").replace_strict(LIMIT)
    found = (
        frame.lazy()
        .with_columns(area=area)
        .with_columns(
            stress=pl.when(tie).then(c("Nq") * 1e3 / c("area")).otherwise(bending),
            rho=(c("area") / (pl.when(tie).then(1).otherwise(0.5) * c("b") * c("h"))).clip(0.01),
        )
        .with_columns(width=width * c("stress") / steel(1) * spacing, yields=c("stress") > steel(0))
        .select(pl.when(~(fits & c("yields"))).then("width"), passes=fits & ~c("yields"))
        .collect()
    )
    return found["width"], found["passes"]


def by_loop(rows: list[dict[str, Any]]) -> Results:
    widths, passes = [], []
    for row in rows:
        (fyk, modulus, bond), d = STEEL[row["steel"]], row["d"]
        if row["kind"] == "tie":
            area, factor, share = row["As_all"], 2.7, 1.0
            stress = row["Nq"] * 1e3 / area
        else:
            area, a = row["As_top" if row["Mq"] < 0 else "As_bottom"], row["cover_bar"] + d / 2
            stress, factor, share = abs(row["Mq"]) * 1e6 / (0.87 * (row["h"] - a) * area), 1.9, 0.5
        rho = max(area / (share * row["b"] * row["h"]), 0.01)
        psi = 1 if row["repeated_load"] else min(max(1.1 - 0.65 * FTK[row["concrete"]] / (rho * stress), 0.2), 1)
        width = factor * psi * stress / modulus * (1.9 * min(max(row["cover_bar"], 20), 65) + 0.08 * d / bond / rho)
        fits = width <= LIMIT[row["exposure"]]
        widths.append(None if fits and stress > fyk else width)
        passes.append(fits and stress <= fyk)
    return pl.Series(widths), pl.Series(passes)


def disagreement(drawn: pl.DataFrame, frame: pl.DataFrame) -> float:
    """The greatest relative difference in width. Any difference in a verdict raises."""
    ours = checker.check(drawn, CODE, only="crack_width").results
    worst = 0.0
    for widths, passes in (by_query(frame), by_loop(frame.to_dicts())):
        if not ((ours["status"] == "pass").equals(passes) and ours["demand"].is_null().equals(widths.is_null())):
            raise AssertionError("The verdicts differ.")
        worst = max(worst, float(np.nanmax((ours["demand"] / widths - 1).abs().to_numpy())))
    return worst


def cracks(folder: Path, scale: float) -> None:
    drawn, frame = members(int(1_000_000 * scale))
    book, rows = checker.check(drawn.head(1), CODE).book, frame.to_dicts()
    intake = Inputs(drawn).read(book)
    query, loop = timed(lambda: by_query(frame), 5), timed(lambda: by_loop(rows))
    engine = timed(lambda: run_audit(book, intake, ["crack_width"]), 5)
    whole = timed(lambda: checker.check(drawn, CODE, only="crack_width"))
    report("crack width: greatest difference among the three", disagreement(drawn, frame), "", most=1e-9)
    report("crack width: engine / Polars query", engine / query, f"{engine:.3f} s, {query:.3f} s", most=1.5)
    report("crack width: Python loop / engine", loop / engine, f"{loop:.2f} s", least=10)
    report("crack width: with the input read and screened / query", whole / query, f"{whole:.2f} s", most=6)
