"""Two runs side by side, as text."""

import checker
from checker.compare.submissions import Difference
from checker.report.model.page import Page
from checker.report.terminal.run_diff import _write_changes

BEAM = {"id": "KL1", "b": 250, "h": 600, "concrete": "C30", "cover": 20, "seismic_grade": 2, "bars_bottom": "3C20"}
SUPPORT = BEAM | {"section": "left", "stirrups": "C8@100/200(2)", "M": -190, "seismic": "no"}


def test_what_follows_from_an_edit_comes_after_it_and_is_rounded():
    before, after = (checker.check([SUPPORT | {"bars_top": bars}], only="flexure") for bars in ("4C20", "2C20"))
    difference = Difference(before, after)
    page = Page("en")
    _write_changes(page, difference, "newly_failing", difference.frame, None)
    assert "bars_top 4C20 → 2C20; As_top_ends 1257 mm² → 628.3 mm²" in str(page)  # 4 and 2 times 314.16
