"""The application. It opens a review, a choice of files, or the rules browser alone."""

import gc
from typing import ClassVar

from textual import events, on
from textual.binding import Binding, BindingType
from textual.command import CommandPalette

from checker.base.text import Lang, Text
from checker.review.session import ReviewSession
from checker.rulebook.rulebook import Rulebook
from checker.store.library import LibrarySource
from tui import themes
from tui.base_app import BaseApp, LocalisedMixin
from tui.dialogs.dialog import ConfirmDialog, Dialog
from tui.dialogs.help import HelpDialog
from tui.keys import bind_key
from tui.palette import KeyCommandProvider
from tui.saved_state import SavedState
from tui.screens.answers import AnswersScreen
from tui.screens.open_files import Opener, OpenScreen
from tui.screens.review import ReviewScreen
from tui.screens.rules import RulesScreen

_OBJECTS_PER_COLLECTION = 300_000
_SAVE_INTERVAL = 10.0  # seconds between saves of the position, in case the terminal is simply closed


class ReviewApp(BaseApp):
    """Has the keys that work on every screen: language, theme, palette, help and quit."""

    TITLE = "rccheck"
    CSS_PATH: ClassVar = ["styles/widgets.tcss", "styles/screens.tcss", "styles/dialogs.tcss"]
    BINDINGS: ClassVar[list[BindingType]] = [
        bind_key("l,L", "language", Text("中文 (switch language)", "English（切换语言）"), Text("中文", "English")),
        bind_key("d", "theme", Text("Light or dark", "切换浅色或深色")),
        bind_key(
            "ctrl+p", "command_palette", Text("Command palette", "命令面板"), Text("Commands", "命令"), priority=True
        ),
        bind_key("question_mark,f1,？", "help", Text("Help", "帮助"), Text("Help", "帮助")),
        bind_key("q,Q", "quit", Text("Quit", "退出"), Text("Quit", "退出")),
    ]

    def __init__(
        self,
        subject: ReviewSession | Rulebook | Opener,
        lang: Lang = "en",
        *,
        library_source: LibrarySource | None = None,
        saved_state: SavedState | None = None,
    ) -> None:
        """`library_source` is where the rules browser finds other rulebooks. A review session brings its own."""
        super().__init__(lang)
        self.subject = subject
        self.library_source = library_source or LibrarySource()
        self.saved_state = saved_state or SavedState()
        self.review: ReviewScreen | None = None
        self.animation_level = "none"
        self.ansi_theme_dark = themes.DARK_ANSI
        self.ansi_theme_light = themes.LIGHT_ANSI
        self.register_theme(themes.DARK)
        self.register_theme(themes.LIGHT)
        self._use_theme(dark=self.saved_state.dark)

    def on_mount(self) -> None:
        if isinstance(self.subject, ReviewSession):
            self._open_review(self.subject)
        elif isinstance(self.subject, Opener):
            self.push_screen(OpenScreen(self.subject, self.library_source, self._open_review))
        else:
            self.push_screen(RulesScreen(self.subject, self.library_source))

    def _open_review(self, session: ReviewSession) -> None:
        self.review = ReviewScreen(session, self.saved_state.load_position(session.name))
        self.push_screen(self.review)
        self.set_interval(_SAVE_INTERVAL, self._save_position)

    @on(events.Load)
    @on(events.Ready)
    def _freeze_loaded_objects(self) -> None:
        """Hides what is loaded from the garbage collector.

        The rules are many small objects, and each full collection of them stops the screen for a moment.
        What comes later is collected often enough to keep each pause short.
        """
        gc.freeze()
        gc.set_threshold(_OBJECTS_PER_COLLECTION)

    def on_unmount(self) -> None:
        gc.unfreeze()

    def _save_position(self) -> None:
        if self.review is None:
            return
        session_name = self.review.session.name
        position = self.review.current_position()
        if session_name and position != self.saved_state.load_position(session_name):
            self.saved_state.save_position(session_name, position)

    def _use_theme(self, dark: bool) -> None:
        self.theme = themes.DARK.name if dark else themes.LIGHT.name

    def _refresh_all_text(self) -> None:
        for screen in self.screen_stack:
            for node in screen.walk_children(with_self=True):
                if isinstance(node, LocalisedMixin):
                    node.refresh_text()

    def action_language(self) -> None:
        self.lang = "en" if self.lang == "zh" else "zh"
        self._refresh_all_text()

    def action_theme(self) -> None:
        dark = not self.current_theme.dark
        self._use_theme(dark)
        self.saved_state.save_theme(dark)
        self._refresh_all_text()

    def action_command_palette(self) -> None:
        if isinstance(self.screen, CommandPalette | Dialog):
            return
        prompt = Text("Search for commands…", "搜索命令……")
        self.push_screen(CommandPalette([KeyCommandProvider], placeholder=prompt(self.lang), id="--command-palette"))

    def action_help(self) -> None:
        """Shows the keys of the screen, of its widgets and of the application."""
        bindings: list[Binding] = []
        for node in (self.screen, *self.screen.walk_children(), self):
            bindings += [binding for binding in type(node).BINDINGS if isinstance(binding, Binding)]
        screen = self.screen
        of_screen = [binding for binding in type(screen).BINDINGS if isinstance(binding, Binding)]
        idle = [binding for binding in of_screen if not screen.check_action(binding.action.partition("(")[0], ())]
        self.push_screen(HelpDialog(bindings, idle))

    async def action_quit(self) -> None:
        """Asks first if answers or what-if changes would be lost."""
        self._save_position()
        if isinstance(self.screen, AnswersScreen) and self.screen.answers.changes:
            self.screen.action_back()
            return
        if self.review is None or not self.review.has_unexported_changes:
            self.exit()
            return
        if isinstance(self.screen, ConfirmDialog):
            return

        def quit_if_confirmed(confirmed: bool | None) -> None:
            if confirmed:
                self.exit()

        warning = Text(
            "The what-if changes have not been exported, and will be lost. To keep them, press s.",
            "试算的修改尚未导出，退出后将丢失。如需保留，请按 s 导出。",
        )
        quit_label = Text("Quit", "退出")
        dialog = ConfirmDialog(quit_label, warning, quit_label, self.review.action_export_schedule)
        self.push_screen(dialog, quit_if_confirmed)
