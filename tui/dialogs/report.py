"""The dialog that exports a report. For the review letter it also asks what stands at the top."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from textual.app import ComposeResult
from textual.containers import Grid
from textual.widgets import Input, Label, OptionList

from checker.base.letterhead import LABELS, Letterhead
from checker.base.text import Text
from checker.report.formats.dispatch import REPORT_FILES, ReportFile
from tui.dialogs.export import ExportChoice, ExportDialog

ReportWriter = Callable[[ReportFile, Letterhead, Path], Sequence[Text]]
_LETTERS = [index for index, file in enumerate(REPORT_FILES) if file.options.document == "comments"]
_LEFT_BLANK = Text("leave empty to fill in by hand", "可留空，以后手填")


class ReportDialog(ExportDialog):
    """Offers every kind of report. `write` gets the letterhead as the user left it."""

    def __init__(
        self,
        file_names: Sequence[str],
        write: ReportWriter,
        letterhead: Letterhead,
        protected_files: list[Path | None],
        note: Text | None,
        other_choices: Sequence[ExportChoice] = (),
        starts_on_letter: bool = False,
    ) -> None:
        choices = [
            ExportChoice(report_file.title, file_name, partial(self._write_report, report_file))
            for report_file, file_name in zip(REPORT_FILES, file_names, strict=True)
        ]
        super().__init__(Text("Export a report", "导出报告"), [*choices, *other_choices], protected_files, note)
        self._write = write
        self._letterhead = letterhead
        if starts_on_letter:
            self.first_choice = _LETTERS[0]

    def compose_body(self) -> ComposeResult:
        yield from super().compose_body()
        with Grid(id="letterhead"):
            for name, value in self._letterhead._asdict().items():
                yield Label(self.styled(LABELS[name]))
                yield Input(value, _LEFT_BLANK(self.base_app.lang), id=name, compact=True)

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        self.query_one("#letterhead").display = event.option_index in _LETTERS

    def action_accept(self) -> None:
        entries = [self.query_one(f"#{name}", Input).value for name in Letterhead._fields]
        self._letterhead = Letterhead(*(" ".join(entry.split()) for entry in entries))
        super().action_accept()

    def _write_report(self, report_file: ReportFile, path: Path) -> Sequence[Text]:
        return self._write(report_file, self._letterhead, path)
