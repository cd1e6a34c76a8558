"""The dialog that asks for the name of a new file, and writes it."""

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from textual.app import ComposeResult
from textual.widgets import Input, Label, OptionList, Static

from checker.base.binary import refuse_input
from checker.base.errors import RccheckError
from checker.base.text import Text
from tui.dialogs.dialog import Dialog

_FILE_EXISTS = Text("That file exists. Press Enter again to replace it.", "该文件已存在，再按一次 Enter 将其覆盖。")


class ExportChoice(NamedTuple):
    """One kind of file that the dialog offers."""

    title: Text
    file_name: str  # proposed to the user
    write: Callable[[Path], Sequence[Text] | None]  # returns any warnings


class ExportDialog(Dialog[Path]):
    """Returns the path that was written. It never writes over one of the `protected_files`."""

    accept_label = Text("Write", "保存")

    def __init__(
        self,
        heading: Text,
        choices: Sequence[ExportChoice],
        protected_files: list[Path | None],
        note: Text | None = None,
    ) -> None:
        super().__init__()
        self.heading = heading
        self.choices = choices
        self.protected_files = protected_files
        self.note = note
        self.first_choice = 0  # highlighted at first
        self._path_warned_of: Path | None = None  # the user has been told that it exists

    def compose_body(self) -> ComposeResult:
        options = OptionList(*(self.styled(choice.title) for choice in self.choices), compact=True)
        options.highlighted = self.first_choice
        yield options
        yield Label(self.styled(Text("File", "文件")))
        yield Input(self.choices[self.first_choice].file_name, compact=True)
        if self.note:
            yield Static(self.styled((self.note, "yellow")), classes="note")

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        self.query_one(Input).value = self.choices[event.option_index].file_name

    def on_option_list_option_selected(self) -> None:
        self.query_one(Input).focus()

    def action_accept(self) -> None:
        # The functions of os.path are used here because, unlike those of Path, they never raise for a bad name.
        file_name = self.query_one(Input).value.strip()
        path = Path(os.path.expanduser(file_name))  # noqa: PTH111
        try:
            refuse_input(path, self.protected_files)
        except RccheckError as error:
            self.show_error(error.text)
            return
        if not file_name or os.path.isdir(path):  # noqa: PTH112
            self.show_error(Text("Give the name of a file.", "请输入文件名。"))
            return
        if os.path.exists(path) and path != self._path_warned_of:  # noqa: PTH110
            self._path_warned_of = path
            self.show_status(_FILE_EXISTS, "yellow")
            return
        choice = self.choices[self.query_one(OptionList).highlighted or 0]
        self.run_job(Text("Writing…", "正在写入……"), partial(choice.write, path), partial(self._finish, path))

    def _finish(self, path: Path, warnings: Sequence[Text] | None) -> None:
        self.base_app.show_message(Text("Wrote {path}", "已保存 {path}").fill(path=path.resolve()))
        for warning in warnings or ():
            self.base_app.show_message(warning, "warning")
        self.dismiss(path)
