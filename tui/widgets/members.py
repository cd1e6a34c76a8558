"""The main list: the members, worst first, or the checks, each of which opens to show its members."""

from collections.abc import Sequence
from typing import NamedTuple

import polars as pl
from rich.cells import cell_len

from checker.audit.utilisation import only_meets_limit
from checker.base.text import Text
from checker.engine import ordering
from checker.engine.outcome import Outcome
from checker.report.model import words
from checker.report.model.page import Piece
from checker.review.result_list import Filter
from checker.review.session import ReviewSession
from tui import status_styles
from tui.awaiting_bars import awaiting_bars_in
from tui.selection import ResultAddress, section_name
from tui.widgets.virtual_table import Cell, ListColumn, VirtualTable

_LIMITS_MET = Text("limits met", "各项限值均满足")


class MemberListItem(NamedTuple):
    """One row of the list: the result of a section, or the heading of a check's group with the group's worst result."""

    governing_row: int  # in the audit
    first_row: int  # of the section, in the audit
    outcome: Outcome
    ratio: float | None
    result_count: int | None  # in the group; None unless this is a heading
    finding_count: int | None

    @property
    def check(self) -> str:
        return self.outcome.check

    @property
    def address(self) -> ResultAddress:
        return ResultAddress(self.first_row, self.check)

    @property
    def is_heading(self) -> bool:
        return self.result_count is not None


class MemberList(VirtualTable):
    """Shows the frames of the session's ResultList. It is always of the files as they are, without the what-if."""

    EMPTY_TEXT = Text("Nothing matches. Esc clears the filter.", "没有符合条件的结果，按 Esc 清除筛选。")

    def __init__(self, session: ReviewSession) -> None:
        super().__init__()
        self.session = session
        self.filter = Filter()
        self.grouped = False  # by check
        self.open_check = ""  # whose group is open; only one is open at a time
        self.results = pl.DataFrame()  # all that pass the filter
        self._headings = pl.DataFrame()  # one for each check, while the list is grouped
        self._listed = pl.DataFrame()  # one for each row of the list
        self._drawn_marks: dict[int, list[Piece]] = {}  # by row of the list

    def apply_filter(self, new_filter: Filter, cursor_on: ResultAddress | None = None) -> None:
        """Lists the results that pass the filter, with the cursor on `cursor_on` if it is among them."""
        result_list = self.session.result_list
        self.filter = new_filter
        self.results = result_list.results(new_filter, self.session.decision_log.marks)
        self.results = awaiting_bars_in(self.session).leave_out(self.results, new_filter)
        if self.grouped:
            self._headings = result_list.by_check(self.results)
            self._close_group()
        else:
            self._listed = result_list.by_section(self.results)
        if cursor_on is None:
            self.reset_rows(self._listed.height)
        else:
            self.go_to(cursor_on)

    def go_to(self, address: ResultAddress) -> None:
        """Puts the cursor on this section, in this check's group. If it is not listed, the cursor goes to the top."""
        is_wanted = pl.col("first") == address.first_row
        if self.grouped:
            self._open_group(address.check)
            is_wanted &= pl.col("results").is_null()  # not a heading
        rows = self._listed.select(is_wanted.arg_true()).to_series()
        if rows.is_empty():
            self.reset_rows(self._listed.height)
        else:
            self.reset_rows(self._listed.height, rows[0])

    def _heading_checks(self) -> list[str]:
        outcomes = self.session.results.outcomes
        return [outcomes[index].check for index in self._headings["outcome"]]

    def _close_group(self) -> None:
        self.open_check = ""
        self._listed = self._headings

    def _open_group(self, check: str) -> None:
        """Lists the results of this check under its heading, and closes any other group."""
        self._close_group()
        checks = self._heading_checks()
        if check not in checks:
            return
        end = checks.index(check) + 1
        group = self.session.result_list.of_check(self.results, check)
        self.open_check = check
        self._listed = pl.concat([self._headings[:end], group, self._headings[end:]], how="diagonal")

    def item_at(self, row: int) -> MemberListItem:
        values = self._listed.row(row, named=True)
        return MemberListItem(
            governing_row=values["index"],
            first_row=values["first"],
            outcome=self.session.results.outcomes[values["outcome"]],
            ratio=values["ratio"],
            result_count=values.get("results"),
            finding_count=values.get("findings"),
        )

    @property
    def current(self) -> MemberListItem | None:
        """The item under the cursor."""
        if self.row_count == 0:
            return None
        return self.item_at(self.cursor)

    def action_select(self) -> None:
        """On a heading, opens or closes its group."""
        item = self.current
        if item is None or not item.is_heading:
            super().action_select()
            return
        if item.check == self.open_check:
            self._close_group()
        else:
            self._open_group(item.check)
        self.reset_rows(self._listed.height, self._heading_checks().index(item.check))

    def columns(self) -> Sequence[ListColumn]:
        labels = [self.localise(label) for label in self._status_labels()]
        if self.grouped:
            name_title = Text("Check, member", "验算项、构件")
            check_title = Text("Results", "结果")
        else:
            name_title = Text("Member", "构件")
            check_title = Text("Governing check", "控制验算项")
        return [
            ListColumn(Text("Status", "结论"), max(map(cell_len, labels))),
            ListColumn(name_title, 8, share=1),
            ListColumn(check_title, 8, share=1),
            ListColumn(Text("Ratio", "比值"), 6, align_right=True),
            ListColumn(width=status_styles.BAR_WIDTH, min_table_width=56),
            ListColumn(width=4),  # the marks
        ]

    def _status_labels(self) -> set[Text]:
        """Returns the labels that the first column must have room for."""
        labels = {status_styles.status_label("pass")}
        if awaiting_bars_in(self.session).count:
            labels.add(status_styles.NO_BARS_LABEL)
        if self.row_count:
            for index in self._listed["outcome"].unique():
                label, _ = status_styles.outcome_cell(self.session.results.outcomes[index])
                labels.add(label)
        return labels

    def _status_cell(self, item: MemberListItem) -> Cell:
        """A section whose unlisted results wait for drawn bars must not read as passed."""
        if not self.grouped and awaiting_bars_in(self.session).is_all_that_is_open(item.first_row, item.outcome):
            return status_styles.NO_BARS_LABEL, "dim"
        return status_styles.outcome_cell(item.outcome)

    def cells(self, row: int) -> Sequence[Cell]:
        item = self.item_at(row)
        marks: list[Piece] = []
        if item.is_heading:
            names = self._heading_names(item)
        else:
            names = self._member_names(item)
            marks = self._marks_of(item)
            self._drawn_marks[row] = marks
        status = item.outcome.status
        ratio = item.ratio
        if not self.grouped and only_meets_limit(self.session.book, item.outcome):
            names[-1] = (_LIMITS_MET, "dim")
            ratio = None
        return [
            self._status_cell(item),
            *names,
            status_styles.ratio_cell(status, ratio),
            status_styles.ratio_bar(status, ratio),
            marks,
        ]

    def _heading_names(self, item: MemberListItem) -> list[Cell]:
        """Returns the cells for the name of a check and the size of its group."""
        assert item.result_count is not None
        if item.finding_count:
            to_review = Text("{n} of {all} to review", "{all} 项中 {n} 项待审")
            size = to_review.fill(n=item.finding_count, all=item.result_count)
        else:
            size = words.counted(item.result_count, "result", "results", "项结果")
        arrow = "▼ " if item.check == self.open_check else "▶ "
        return [(Text.same(arrow) + words.check_name(item.outcome), "bold"), (size, "dim")]

    def _member_names(self, item: MemberListItem) -> list[Cell]:
        """Returns the cells for the name of a section and of its check."""
        member, *place = section_name(self.session.results, item.governing_row)
        name: list[Piece] = [member, (Text.same(" ") + Text.same(" ").join(place), "dim")]
        check = words.check_name(item.outcome)
        if self.grouped:
            return [["  ", *name], (check, "dim")]
        return [name, check]

    def _marks_of(self, item: MemberListItem) -> list[Piece]:
        """Returns the letter of the item's decision, and the sign of its status after any what-if."""
        decision = self.session.decision_log.marks.get((item.governing_row, item.check))
        marks = [status_styles.decision_letter(decision)]
        what_if = self.session.what_if
        if what_if.is_checking:
            return [*marks, (status_styles.CHECKING_SIGN, "yellow")]
        if not what_if.has_changed(item.first_row):
            return marks
        outcomes = what_if.outcomes_now(item.first_row)
        if self.grouped:
            outcomes = [outcome for outcome in outcomes if outcome.check == item.check]
        status = min((outcome.status for outcome in outcomes), key=ordering.status_rank)
        marks.append((status_styles.CHANGED_SIGN, "bold yellow"))
        marks.append((status_styles.SIGNS[status], status_styles.COLOURS[status]))
        return marks

    def refresh_marks(self) -> None:
        """Repaints the rows in view whose marks have changed."""
        top_row = self.scroll_offset.y
        for row in range(top_row, min(top_row + self.size.height, self.row_count)):
            if self._marks_of(self.item_at(row)) != self._drawn_marks.get(row):
                self.repaint_row(row)
