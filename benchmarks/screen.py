"""How quickly the review screen answers, on a large schedule. It needs a POSIX terminal."""

import asyncio
from collections import defaultdict
from functools import partial
from itertools import product
from pathlib import Path
from statistics import median

import checker
from benchmarks import estate
from benchmarks.terminal import SIZE, answer_time, press, until_shown, what_if_time
from checker.audit.input_files import Inputs
from checker.review.result_list import Filter
from checker.review.session import ReviewSession
from tui.app import ReviewApp
from tui.saved_state import SavedState
from tui.widgets.whatif import WhatIfPane

_STARTS, _MOVES = 3, 30
_ENDS = (("check", None), ("review", b"Figure"))
_EDITS = (("h", "650"), ("b", "350"), ("concrete", "C40"), ("M", "400"), ("cover", "30"), ("stirrups", "C10@100(2)"))
_FILTERS = (
    Filter(facets={"status": frozenset(["fail"])}),
    Filter(facets={"kind": frozenset(["column"]), "storey": frozenset(["1", "2"])}),
    Filter(facets={"topic": frozenset(["strength"]), "force": frozenset(["shall"])}),
    Filter("KL-B2"),
    Filter("crack"),
    Filter(),
)


async def _answers(app: ReviewApp) -> dict[str, list[float]]:
    """From each key, or each choice of a filter, to the end of the repaint that shows its effect."""
    async with app.run_test(size=SIZE) as pilot:
        await app.workers.wait_for_complete()
        await pilot.pause(0.5)
        review = app.review
        assert review

        found: dict[str, list[float]] = defaultdict(list)
        for key in ("down", "pagedown") * (_MOVES // 2):
            found["move"].append(await answer_time(review, press(app, key), lambda: review.selected))
        for wanted in _FILTERS * 2:
            apply = partial(review.apply_filter, wanted)
            found["filter"].append(await answer_time(review, apply, lambda: review.members.results))
        pane = review.query_one(WhatIfPane)
        for kind, cold in product(("beam", "column"), (False, True)):
            review.apply_filter(Filter(facets={"kind": frozenset([kind]), "status": frozenset(["pass"])}))
            review.members.move_cursor(7 * cold)
            await pilot.pause(0.1)
            review.action_tab("whatif")
            for name, value in _EDITS:
                await pilot.pause(0.4)
                await app.workers.wait_for_complete()  # any search for fixes
                pane.edit(name)
                await pilot.pause(0.1)
                pane.text_box.value = value
                time = await what_if_time(app, review, 0 if cold else 0.2)
                series = "cold" if cold else "what-if"
                found[series].append(time.own_row)
                found[f"{series}, all rows"].append(time.all_rows)
        assert review.session.what_if.steps
        return found


def screen(folder: Path, scale: float) -> None:
    count, file = int(100_000 * scale), folder / "screen.csv"
    estate.sections(count).write_csv(file)
    session = ReviewSession(checker.check(file), Inputs(file).read)
    starts = [[until_shown([name, file], sign, folder) for name, sign in _ENDS] for _ in range(_STARTS)]
    found = asyncio.run(_answers(ReviewApp(session, saved_state=SavedState(folder / "place.json"))))
    print(f"The review screen, with {count:,} members, at {SIZE[0]}×{SIZE[1]}")
    print(f"{'':34}{'median':>9}{'slowest':>9}{'aim':>9}")
    for title, seconds, aim in (
        ("move to another member", found["move"], 0.1),
        ("what-if, Enter 0.2 s after typing", found["what-if"], 0.1),
        ("  until all rows are drawn", found["what-if, all rows"], 0.1),
        ("what-if, with no pause at all", found["cold"], 0.1),
        ("  until all rows are drawn", found["cold, all rows"], 0.1),
        ("filter", found["filter"], 0.2),
        ("first screen, after check's end", [review - check for check, review in starts], 1),
    ):
        print(f"{title:34}" + "".join(f"{1000 * one:6.0f} ms" for one in (median(seconds), max(seconds), aim)))
    check, review = (median(column) for column in zip(*starts, strict=True))
    print(f"check ends after {check:.2f} s; the first screen shows after {review:.2f} s, {review / check:.2f} of that")
