"""The list of the checks of the selected section."""

from collections.abc import Sequence
from typing import NamedTuple

from rich.cells import cell_len
from rich.text import Text as Styled

from checker.audit.section_results import UNCHECKED, Result
from checker.audit.utilisation import only_meets_limit
from checker.base.text import Text
from checker.report.model.labelled_figures import figures_without_title
from checker.report.model.words import ratio_text
from checker.rulebook.kinds import OTHER_KIND
from checker.rulebook.rulebook import Rulebook
from tui import status_styles
from tui.awaiting_bars import awaiting_bars_in
from tui.selection import SelectedResult, row_name
from tui.widgets.virtual_table import Cell, ListColumn, VirtualTable


class _Widths(NamedTuple):
    title: int  # of a check; it is narrower only where the figures have their least width
    least_figures: int  # with the label of the limit
    figures: int  # with both labels


_WIDTHS = {"en": _Widths(20, 29, 36), "zh": _Widths(18, 28, 28)}
_OTHER_COLUMNS_WIDTH = 16  # the cursor's mark, the ratio, the decision, the gaps and the scroll bar
_LEAST_TITLE_WIDTH = 12
_BARE_FIGURES_WIDTH = 12
_CLAUSE_WIDTH = 9
_FIGURES_COLUMN = 2


class CheckListItem(NamedTuple):
    """The result of one check, before and after the what-if changes."""

    before: Result
    now: Result

    @property
    def check(self) -> str:
        return self.now.outcome.check

    @property
    def is_unchecked(self) -> bool:
        """Whether the check is skipped or not applicable, both before and now."""
        return self.before.outcome.status in UNCHECKED and self.now.outcome.status in UNCHECKED

    @property
    def is_for_other_kinds(self) -> bool:
        return self.before.outcome.reason == OTHER_KIND and self.now.outcome.reason == OTHER_KIND

    def sort_key(self, book: Rulebook) -> tuple[bool, int, bool, float]:
        """Checks whose status has changed come first. Then the worst come first, by the worse of the two results.

        Among the passes, the utilisations come before the limits that are met.
        """
        has_same_status = self.before.outcome.status == self.now.outcome.status
        severity, badness = min(self.before.order, self.now.order)
        return has_same_status, severity, only_meets_limit(book, self.now.outcome), badness


class CheckList(VirtualTable):
    """One row for each check. After a what-if, a row also shows its result from before."""

    def __init__(self) -> None:
        super().__init__()
        self.selected: SelectedResult | None = None
        self.show_unchecked = False
        self.items: list[CheckListItem] = []

    def show(self, selected: SelectedResult | None) -> None:
        """Lists the checks of the section, with the cursor on the selected one. That one is never hidden."""
        self.selected = selected
        if selected is None:
            self.items = []
            self.set_captions(Styled())
            self.reset_rows(0)
            return
        all_items = [
            CheckListItem(before, selected.now.by_check[check]) for check, before in selected.before.by_check.items()
        ]
        all_items = [item for item in all_items if not item.is_for_other_kinds or item.check == selected.check]
        all_items.sort(key=lambda item: item.sort_key(selected.now.book))
        self.items = all_items
        waiting: set[str] = set()
        if not self.show_unchecked:
            waiting = awaiting_bars_in(selected.session).checks_of(selected.now) - {selected.check}
            hidden = waiting | {item.check for item in all_items if item.is_unchecked}
            self.items = [item for item in all_items if item.check not in hidden or item.check == selected.check]
        note = self._hidden_note(len(all_items) - len(self.items), len(waiting))
        self.set_captions(self._section_title(selected), note)
        listed_checks = [item.check for item in self.items]
        self.reset_rows(len(self.items), listed_checks.index(selected.check))

    def _section_title(self, selected: SelectedResult) -> Styled:
        label = selected.now.label(selected.result.row)
        title = self.styled((row_name(selected.now, selected.result.row), "bold"))
        if label.row is not None:
            title += self.styled(Text(" · row {row}", " · 第 {row} 行").fill(row=label.row))
        if selected.has_changes:
            title += self.styled((Text(" · what if", " · 试算"), "bold yellow"))
        return title

    def _hidden_note(self, hidden_count: int, waiting_count: int) -> Styled:
        if waiting_count:
            note = Text(
                "a: {n} more, of which {waiting} wait for drawn bars", "a：另有 {n} 项，其中 {waiting} 项待实配钢筋"
            )
            return self.styled((note.fill(n=hidden_count, waiting=waiting_count), "yellow"))
        if hidden_count == 0:
            return Styled()
        note = Text("a: {n} more, skipped or not applicable", "a：另有 {n} 项未验算或不适用")
        return self.styled(note.fill(n=hidden_count))

    def refresh_text(self) -> None:
        self.show(self.selected)

    @property
    def current_check(self) -> str:
        """The check under the cursor."""
        return self.items[self.cursor].check

    def columns(self) -> Sequence[ListColumn]:
        """The labels of the figures come before the bar and the clause, which only a wider list shows."""
        status_cells = {status_styles.outcome_cell(item.now.outcome) for item in self.items}
        labels = [self.localise(label) for label, _ in status_cells]
        status_width = max(map(cell_len, labels), default=6)
        before_width = 0
        if self.selected is not None and self.selected.has_changes:
            before_width = 10
        widths = _WIDTHS[self.base_app.lang]
        room = self.size.width - status_width - before_width - _OTHER_COLUMNS_WIDTH  # for the titles and the figures
        figures_width = max(widths.least_figures, min(room - widths.title, widths.figures))
        figures_width = max(min(figures_width, room - _LEAST_TITLE_WIDTH), _BARE_FIGURES_WIDTH)
        spare_width = room - widths.title - figures_width
        bar_width = 0
        if spare_width > status_styles.BAR_WIDTH:
            bar_width = status_styles.BAR_WIDTH
        clause_width = 0
        figures_share = 0
        if spare_width > status_styles.BAR_WIDTH + _CLAUSE_WIDTH + 1:
            clause_width = _CLAUSE_WIDTH
            figures_share = 1
        return [
            ListColumn(Text("Status", "结论"), status_width),
            ListColumn(Text("Check", "验算项"), 8, share=5),
            ListColumn(Text("Figures", "验算结果"), figures_width, share=figures_share),
            ListColumn(Text("Before", "原结果"), before_width, align_right=True),
            ListColumn(Text("Ratio", "比值"), 6, align_right=True),
            ListColumn(width=bar_width),
            ListColumn(Text("Clause", "条文"), clause_width),
            ListColumn(width=2),  # the decision
        ]

    def _comparison_cell(self, result: Result) -> Cell:
        """Labels both figures, or else the limit, as far as the column has room."""
        assert self.selected
        if result.demand is None or result.capacity is None:
            return result.outcome.reason, "dim"
        figures = figures_without_title(self.selected.now, result.row, result.outcome, result.demand, result.capacity)
        for text in (figures.text, figures.short_text):
            if cell_len(self.localise(text)) <= self.column_width(_FIGURES_COLUMN):
                return text
        return figures.bare_text

    def cells(self, row: int) -> Sequence[Cell]:
        assert self.selected
        item = self.items[row]
        status = item.now.outcome.status
        decision_key = (self.selected.first_row + item.before.row, item.check)
        return [
            status_styles.outcome_cell(item.now.outcome),
            _title_cell(item.now),
            self._comparison_cell(item.now),
            _before_cell(item),
            status_styles.ratio_cell(status, item.now.ratio),
            status_styles.ratio_bar(status, item.now.ratio),
            (item.now.outcome.clause, "dim"),
            status_styles.decision_letter(self.selected.session.decision_log.marks.get(decision_key)),
        ]


def _title_cell(result: Result) -> Cell:
    outcome = result.outcome
    if outcome.basis.unverified and outcome.status not in UNCHECKED:
        return [(f"{status_styles.UNVERIFIED_SIGN} ", "bold yellow"), outcome.title]
    return outcome.title


def _before_cell(item: CheckListItem) -> Cell:
    """Returns the status and the ratio from before the what-if, or nothing if they read the same now."""
    old_status = item.before.outcome.status
    old_ratio = ratio_text(item.before.ratio)
    if old_status == item.now.outcome.status and old_ratio == ratio_text(item.now.ratio):
        return ""
    return f"{status_styles.SIGNS[old_status]} {old_ratio} →", status_styles.COLOURS[old_status]
