"""Strength ratios of wall piers that are given the steel which SATWE or YJK requires of them.

python -m benchmarks.piers FOLDER…
"""

import sys
from typing import Any

import polars as pl

import checker

_UNIT_SCALES = {"M": 1e6, "V": 1e3, "N": 1e3}  # from N and mm to the units of a schedule
_SIZES = ("b", "h", "bf_top", "hf_top", "bf_bottom", "hf_bottom", "a_top", "a_bottom")
_GRADES = ("concrete", "steel", "web_steel", "stirrup_steel", "seismic_grade")
_COPIED = (*_SIZES, *_GRADES, "seismic", "shear_span_ratio", "building_height", "system")
_LEAST_END_STEEL = 100  # mm². Below it the print is too coarse, and the steel hardly matters
_LEAST_WEB_RATIO = 0.0041  # up to here the program's horizontal steel may be a minimum, not a calculated amount

Row = dict[str, Any]


def member_of(row: Row, name: str) -> Row:
    """Return a row of the program as a line of a schedule, with no steel yet."""
    member = {"id": name, "kind": "pier", "forces_amplified": True}
    member |= {field: row[field] for field in _COPIED if row.get(field) is not None}
    member |= {field: row[field] / scale for field, scale in _UNIT_SCALES.items() if row.get(field) is not None}
    return member


def end_steel(pier: list[Row], row: Row, end: str) -> float:
    """Return the steel required at one end: that of this row, or else the most of any row."""
    field = f"As_{end}_required"
    if row.get("As_end_required") is not None:
        return float(row["As_end_required"])
    if row.get(field) is not None:
        return float(row[field])
    return max(float(other.get(field) or 0) for other in pier)


def members_with_required_steel(piers: pl.DataFrame) -> list[Row]:
    """Return a member for each combination that the program says decides some steel."""
    members = []
    for (storey, name), rows in piers.group_by("storey", "id", maintain_order=True):
        pier = rows.to_dicts()
        if pier[0].get("combined_section") or pier[0].get("designed_as_column"):
            continue
        web_ratio = next((row["rho_vertical_required"] for row in pier if row.get("rho_vertical_required")), 0)
        unsure_cases = {row["case"] for row in pier if row.get("seismic") is None}
        for number, row in enumerate(pier):
            if row["case"] in unsure_cases:  # SATWE does not say whether these are seismic
                continue
            member = member_of(row, f"{storey}/{name}/{number}")
            deciding_steel = row.get("As_end_required") or row.get("As_top_required") or row.get("As_bottom_required")
            if "M" in member and (deciding_steel or 0) >= _LEAST_END_STEEL:
                member["As_top"] = end_steel(pier, row, "top")
                member["As_bottom"] = end_steel(pier, row, "bottom")
                member["rho_web_vertical"] = 100 * web_ratio
                members.append(member)
            elif "V" in member and (row.get("rho_horizontal_required") or 0) >= _LEAST_WEB_RATIO:
                member["rho_web_horizontal"] = 100 * row["rho_horizontal_required"]
                members.append(member)
    return members


def strength_ratios(folder: str) -> pl.DataFrame:
    """Return the decided strength results of the folder's piers."""
    rows = checker.check(folder, only="shear_section").members
    members = members_with_required_steel(rows.filter(pl.col("kind") == "pier"))
    audit = checker.check(members, only=["eccentric_compression", "eccentric_tension", "shear"])
    return audit.results.drop_nulls("ratio")


def spread(results: pl.DataFrame) -> pl.DataFrame:
    ratio = pl.col("ratio")
    return results.group_by("check", maintain_order=True).agg(
        results=pl.len(),
        least=ratio.min(),
        p5=ratio.quantile(0.05),
        median=ratio.median(),
        p95=ratio.quantile(0.95),
        greatest=ratio.max(),
    )


if __name__ == "__main__":
    for path in sys.argv[1:]:
        with pl.Config(float_precision=3):
            print(path, spread(strength_ratios(path)), sep="\n")
