"""A whole tower, from its results folder to the first page, to an HTML report and to the review screen."""

import asyncio
from pathlib import Path
from statistics import median

import checker
from benchmarks.measure import floor_seconds, rccheck, report
from benchmarks.terminal import SIZE, WhatIfTime, until_shown, what_if_time
from checker.audit.input_files import Inputs
from checker.review.result_list import Filter
from checker.review.session import ReviewSession
from tests.made_up_building import MadeUpBuilding
from tui.app import ReviewApp
from tui.saved_state import SavedState
from tui.widgets.whatif import WhatIfPane

_SAMPLE = Path(__file__).parents[2] / "shared" / "samples" / "satwe-a"
_RUNS = 3  # of each command; the quickest counts
_OVERVIEW_SIGN = b"Storey drift"  # it stands among the indices, once the findings are grouped
_EDITS = {
    "a storey": ("storey", (("seismic_drift", "1/500"), ("storey_stiffness", "500000"), ("dead_mass", "3000"))),
    "the building's period": ("building", (("period", "5"), ("period", "4"), ("period", "4.5"))),
    "what all members inherit": ("building", (("system", "tube"), ("system", "wall"), ("system", "frame"))),
}


def tower(folder: Path, scale: float) -> None:
    results = _SAMPLE
    name = "the real tower"
    if not results.is_dir():
        results = MadeUpBuilding(height_in_storeys=54, beams=max(int(200 * scale), 1)).write(folder / "tower")
        name = "a made-up tower"
    floor = floor_seconds()
    summary = min(rccheck("check", results, may_warn=True) for _ in range(_RUNS))
    page = min(rccheck("check", results, "-o", folder / "tower.html", may_warn=True) for _ in range(_RUNS))
    screen = min(until_shown(["review", results], _OVERVIEW_SIGN, folder / f"state-{run}") for run in range(_RUNS))
    detail = f"{summary.seconds:.1f} s, {floor:.2f} s"
    report(f"{name} / importing polars and sqlmodel", summary.seconds / floor, detail, most=10)
    report(f"{name}, in GB", summary.gigabytes, "", most=0.7)
    report(f"{name} to HTML / to the summary", page.seconds / summary.seconds, f"{page.seconds:.1f} s", most=2)
    report(f"{name} to the screen / to the summary", screen / summary.seconds, f"{screen:.1f} s", most=1.3)
    session = ReviewSession(checker.check(results), Inputs(results).read)
    app = ReviewApp(session, saved_state=SavedState(folder / "tower.json"))
    for what, times in asyncio.run(_what_if_times(app)).items():
        report(f"a what-if on {what}: its own row, ms", 1000 * median(time.own_row for time in times), "", most=100)
        report(f"a what-if on {what}: all rows, ms", 1000 * median(time.all_rows for time in times), "", most=100)


async def _what_if_times(app: ReviewApp) -> dict[str, list[WhatIfTime]]:
    times: dict[str, list[WhatIfTime]] = {what: [] for what in _EDITS}
    async with app.run_test(size=SIZE) as pilot:
        await pilot.pause(0.5)
        await app.workers.wait_for_complete()
        review = app.review
        assert review
        review.action_members()
        pane = review.query_one(WhatIfPane)
        for what, (kind, edits) in _EDITS.items():
            review.apply_filter(Filter(facets={"kind": frozenset([kind])}))
            await pilot.pause(0.1)
            review.action_tab("whatif")
            for field, value in edits:
                await pilot.pause(0.4)
                await app.workers.wait_for_complete()
                pane.edit(field)
                await pilot.pause(0.1)
                pane.text_box.value = value
                times[what].append(await what_if_time(app, review))
    return times
