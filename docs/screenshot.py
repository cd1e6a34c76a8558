"""Draws the manual's pictures of the review screen, in both languages: python docs/screenshot.py"""

import asyncio
import html
import re
import tempfile
from pathlib import Path
from typing import NamedTuple

from rich.cells import cell_len

import checker
from checker.audit.input_files import Inputs
from checker.base.bundled import data_root
from checker.base.text import Lang
from checker.review.session import ReviewSession
from tui.app import ReviewApp
from tui.saved_state import SavedState

CELL_WIDTH = 12.2  # in Rich's SVG
FONTS = "Menlo, Consolas, DejaVu Sans Mono, Microsoft YaHei, PingFang SC, Noto Sans CJK SC, monospace"
TEXT_RUN = re.compile(r'x="([\d.]+)"( y="[\d.]+") textLength="[\d.]+"([^>]*>)([^<]*)')


class Picture(NamedTuple):
    """`keys` are pressed before the picture is taken."""

    file: str
    lang: Lang
    size: tuple[int, int]
    keys: tuple[str, ...]


PICTURES = (
    Picture("screen.svg", "en", (166, 44), ("n", "n")),  # the second finding of the building view
    Picture("zh/screen.svg", "zh", (166, 38), ("h", "n")),  # a member, with its working
)


def place_wide_characters(run: re.Match[str]) -> str:
    """Gives each character of a run its own position. Rich would squeeze a Chinese character into one cell."""
    left, y_attribute, other_attributes, escaped_text = run.groups()
    text = html.unescape(escaped_text)
    if cell_len(text) <= len(text):
        return run[0]
    positions = []
    for index in range(len(text)):
        position = float(left) + cell_len(text[:index]) * CELL_WIDTH
        positions.append(f"{position:g}")
    return f'x="{" ".join(positions)}"{y_attribute}{other_attributes}{escaped_text}'


async def take_screenshot(picture: Picture, folder: Path) -> str:
    """Returns the screen as SVG. The database and the saved state are made in `folder`."""
    files = sorted((data_root() / "examples" / "building").glob("*.csv"))
    db = str(folder / "rules.db")
    session = ReviewSession(checker.check(files, db=db, lang=picture.lang), Inputs(files).read, db=db)
    app = ReviewApp(session, picture.lang, saved_state=SavedState(folder / f"place-{picture.lang}.json"))
    async with app.run_test(size=picture.size) as pilot:
        await pilot.pause(0.5)
        await app.workers.wait_for_complete()
        for key in picture.keys:
            await pilot.pause(0.5)
            await pilot.press(key)
        await pilot.pause(0.5)
        await app.workers.wait_for_complete()
        await pilot.pause(0.5)
        svg = app.export_screenshot(title="rccheck demo", simplify=True)
    # The picture fetches no font, and is the same file for the same screen.
    svg = re.sub(r"@font-face \{.*?\}", "", svg, flags=re.DOTALL)
    svg = svg.replace("Fira Code, monospace", FONTS)
    svg = svg.replace("font-variant-east-asian: full-width;", "")  # it would widen digits in a Chinese font
    svg = TEXT_RUN.sub(place_wide_characters, svg)
    svg = re.sub(r"terminal-\d+", "t", svg)
    return re.sub(r"\s*\n\s*", "\n", svg)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        for picture in PICTURES:
            screenshot = asyncio.run(take_screenshot(picture, Path(temporary)))
            (Path(__file__).parent / picture.file).write_text(screenshot, encoding="utf-8", newline="\n")
