"""python -m benchmarks.column_sections: biaxial and round columns against a plain fibre calculation, and their speed.

The calculation here shares no code with the product. It cuts the section into small cells and bisects.
docs/columns.md gives the errors, and docs/performance.md the speed.
"""

import math
import random
import time
from typing import Any, NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

import checker

Array = NDArray[np.float64]
Member = dict[str, Any]

CODE = "gb50010-2015"
STRENGTHS = {30: 14.3, 40: 19.1, 50: 23.1, 60: 27.5, 80: 35.9}  # fc by grade
_FY = 360
_ES = 2e5
_COVER = 30  # to the main bars
_LENGTH = 100  # so short that there is no second-order effect
_CELLS = 40  # along a side
_BISECTIONS = 16


class Cells(NamedTuple):
    """Small areas at places x, along the width, and y."""

    x: Array
    y: Array
    area: Array


class Section(NamedTuple):
    grade: int
    concrete: Cells
    bars: Cells
    outline: Cells  # points on the edge


def _cells(points: list[tuple[float, float, float]]) -> Cells:
    return Cells(*np.array(points).T)


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def rectangle(grade: int, b: float, h: float, n_b: int, n_h: int, corner: float, middle: float) -> Section:
    """`n_b` and `n_h` count the bars of one side with its corners. `corner` and `middle` are diameters."""
    steps = (np.arange(_CELLS) + 0.5) / _CELLS - 0.5
    concrete = [(b * across, h * along, b * h / _CELLS**2) for across in steps for along in steps]
    inset = _COVER + corner / 2
    bars = []
    for column, x in enumerate(np.linspace(inset - b / 2, b / 2 - inset, n_b)):
        for row, y in enumerate(np.linspace(inset - h / 2, h / 2 - inset, n_h)):
            on_side = column in (0, n_b - 1)
            on_face = row in (0, n_h - 1)
            if on_side and on_face:
                bars.append((x, y, bar_area(corner)))
            elif on_side or on_face:
                bars.append((x, y, bar_area(middle)))
    return Section(grade, _cells(concrete), _cells(bars), _cells([(b / 2, h / 2, 0)]))


def circle(grade: int, diameter: float, inner: float, count: int, size: float) -> Section:
    width = (diameter - inner) / 2 / 20
    turns = 2 * math.pi * (np.arange(120) + 0.5) / 120
    concrete = []
    for radius in inner / 2 + width * (np.arange(20) + 0.5):
        area = 2 * math.pi * radius * width / 120
        concrete += [(radius * math.sin(turn), radius * math.cos(turn), area) for turn in turns]
    radius = diameter / 2 - _COVER - size / 2
    places = 2 * math.pi * np.arange(count) / count
    bars = [(radius * math.sin(turn), radius * math.cos(turn), bar_area(size)) for turn in places]
    return Section(grade, _cells(concrete), _cells(bars), _cells([(0, diameter / 2, 0)]))


def _forces(section: Section, angle: float, neutral_depth: float) -> Array:
    """N, and the moments with arms y and x, at the ultimate strains of 6.2.1."""
    above_c50 = max(section.grade - 50, 0)
    peak = 0.002 + 0.5e-5 * above_c50
    crushing = 0.0033 - 1e-5 * above_c50

    def height(cells: Cells) -> Array:
        return cells.x * math.sin(angle) + cells.y * math.cos(angle)

    axis = height(section.outline).max() - neutral_depth
    curvature = crushing / neutral_depth
    if axis > height(section.bars).min():
        curvature = min(curvature, 0.01 / (axis - height(section.bars).min()))
    strain = (curvature * (height(section.concrete) - axis)).clip(0, peak)
    concrete = STRENGTHS[section.grade] * (1 - (1 - strain / peak) ** (2 - above_c50 / 60))
    steel = (_ES * curvature * (height(section.bars) - axis)).clip(-_FY, _FY)
    total = np.zeros(3)
    for cells, stress in ((section.concrete, concrete), (section.bars, steel)):
        force = stress * cells.area
        total += [force.sum(), force @ cells.y, force @ cells.x]
    return total


def _balanced(section: Section, angle: float, load: float) -> Array:
    low = 0.0
    high = 8 * float(section.outline.y.max() + section.outline.x.max())
    for _ in range(_BISECTIONS + 4):
        forces = _forces(section, angle, (low + high) / 2)
        if forces[0] < load:
            low = (low + high) / 2
        else:
            high = (low + high) / 2
    return forces


def resisted(section: Section, load: float, along_h: float, along_b: float) -> float:
    """The moment in kN·m that is resisted at `load` kN, in the direction of the two moments."""
    if not along_b:
        return float(_balanced(section, 0, load * 1e3)[1] / 1e6)
    low = 0.0
    high = math.pi / 2
    for _ in range(_BISECTIONS):
        _, moment_h, moment_b = _balanced(section, (low + high) / 2, load * 1e3)
        if moment_b * along_h < along_b * moment_h:
            low = (low + high) / 2
        else:
            high = (low + high) / 2
    return math.hypot(moment_h, moment_b) / 1e6


def _column(grade: int, load: float) -> Member:
    return {"kind": "column", "concrete": f"C{grade}", "cover_bar": _COVER, "l0": _LENGTH, "N": load}


def biaxial_column(draw: random.Random) -> tuple[Member, Section]:
    grade = draw.choice(list(STRENGTHS))
    b = draw.randrange(300, 901, 50)
    h = draw.randrange(300, 901, 50)
    n_b = draw.randint(3, 6)
    n_h = draw.randint(3, 6)
    corner = draw.choice([22, 25, 28])
    middle = draw.choice([16, 20, 22])
    face = f"2C{corner}+{n_b - 2}C{middle}"
    member = _column(grade, draw.uniform(0.02, 0.9) * STRENGTHS[grade] * b * h / 1e3)
    member |= {"b": b, "h": h, "bars_top": face, "bars_bottom": face, "bars_side": f"{2 * (n_h - 2)}C{middle}"}
    member |= {"M": draw.uniform(1, 100), "M_across": draw.uniform(1, 100)}
    return member, rectangle(grade, b, h, n_b, n_h, corner, middle)


def round_column(draw: random.Random, hollow: bool) -> tuple[Member, Section]:
    grade = draw.choice(list(STRENGTHS))
    diameter = draw.randrange(500, 1201, 100)
    inner = hollow * diameter * draw.uniform(0.5, 0.75)
    count = draw.randint(8, 24)
    size = draw.choice([18, 22, 25])
    member = _column(grade, draw.uniform(0.02, 0.8) * STRENGTHS[grade] * (bar_area(diameter) - bar_area(inner)) / 1e3)
    member |= {"diameter": diameter, "inner_diameter": inner or None, "bars_all": f"{count}C{size}", "M": 10}
    return member, circle(grade, diameter, inner, count, size)


def _expected(member: Member, section: Section) -> float:
    if "diameter" in member:
        return resisted(section, member["N"], 1, 0)
    along_h = member["M"] + member["N"] * max(20, member["h"] / 30) / 1e3
    along_b = member["M_across"] + member["N"] * max(20, member["b"] / 30) / 1e3
    return resisted(section, member["N"], along_h, along_b)


def errors(columns: list[tuple[Member, Section]], check: str) -> list[float]:
    """The product's resistance over that of the fibres, less 1."""
    members = [member | {"id": str(number)} for number, (member, _) in enumerate(columns)]
    capacities = checker.check(members, CODE, only=check).results["capacity"]
    return [capacity / _expected(*column) - 1 for capacity, column in zip(capacities, columns, strict=True)]


def main() -> None:
    draw = random.Random(1)
    groups = {
        "biaxial": ([biaxial_column(draw) for _ in range(200)], "biaxial_bending"),
        "round": ([round_column(draw, hollow=False) for _ in range(200)], "eccentric_compression"),
        "ring": ([round_column(draw, hollow=True) for _ in range(200)], "eccentric_compression"),
    }
    for name, (columns, check) in groups.items():
        shares = errors(columns, check)
        print(f"{name}: {min(shares):+.2%} to {max(shares):+.2%}, median {np.median(shares):+.2%}")
    members = pl.DataFrame([member for member, _ in groups["biaxial"][0]] * 500)
    members = members.with_columns(id=pl.int_range(pl.len()).cast(pl.String))
    start = time.process_time()
    checker.check(members, CODE, only="biaxial_bending")
    print(f"{members.height:,} biaxial rows: {time.process_time() - start:.1f} s of CPU")


if __name__ == "__main__":
    main()
