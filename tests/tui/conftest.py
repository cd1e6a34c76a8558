import asyncio
import inspect

import pytest
from textual import events
from textual.css import stylesheet
from textual.keys import _character_to_key

import checker
from checker.audit.input_files import Inputs
from checker.review.session import ReviewSession
from tui.app import ReviewApp
from tui.saved_state import SavedState

CODE = "gb50010-2010"
# Few checks, so that each screen is quick to make.
CHECKS = "flexure,crack_width,cover,min_reinforcement,anchorage,eccentric_compression"


@pytest.hookimpl(tryfirst=True)
def pytest_pyfunc_call(pyfuncitem):
    if inspect.iscoroutinefunction(test := pyfuncitem.obj):
        asyncio.run(test(**{name: pyfuncitem.funcargs[name] for name in inspect.signature(test).parameters}))
        return True
    return None


@pytest.fixture(scope="session", autouse=True)
def style_sheets_parsed_once():
    """Each application would parse the same style sheets again, twice."""
    parse = stylesheet.parse
    parsed = {}

    def parse_once(*source, variable_tokens, **options):
        variables = tuple((name, tuple(tokens)) for name, tokens in variable_tokens.items())
        key = (source, variables, tuple(options.items()))
        if key not in parsed:
            parsed[key] = list(parse(*source, variable_tokens=variable_tokens, **options))
        return parsed[key]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(stylesheet, "parse", parse_once)
        yield


class User:
    """Someone at the screen."""

    def __init__(self, app, size):
        self.app = app
        self._session = app.run_test(size=size, notifications=True)

    async def __aenter__(self):
        self.pilot = await self._session.__aenter__()
        await self.wait()
        return self

    async def __aexit__(self, *error):
        await self._session.__aexit__(*error)

    async def wait(self, seconds=0):
        """Waits until the workers have finished, no message is on its way, and the screen is laid out."""
        await asyncio.sleep(seconds)
        idle_looks = 0
        while idle_looks < 3 and self.app.is_running and self.app.return_code is None:
            await asyncio.sleep(0.02 if self.app.jobs else 0.004)
            if self._is_busy():
                idle_looks = 0
            else:
                idle_looks += 1

    def _is_busy(self):
        screen = self.app.screen
        if self.app.jobs or screen._layout_required or screen._callbacks:
            return True
        nodes = [self.app, *screen.walk_children(with_self=True)]
        return any(node.message_queue_size or not node._mounted_event.is_set() for node in nodes)

    async def until(self, text):
        """Waits until the screen shows this text, for what follows a timer."""
        async with asyncio.timeout(20):
            while text not in self.sees:
                await self.wait(0.05)

    async def press(self, *keys):
        for key in keys:
            if len(key) == 1:
                self.app.post_message(events.Key(_character_to_key(key), key))
            else:
                self.app.post_message(events.Key(key, None))
            await self.wait()

    async def enter(self, text):
        """Replaces the text of the focused box, and presses Enter."""
        self.app.focused.value = text
        await self.wait()
        await self.press("enter")

    async def click(self, text):
        """Clicks on the first place where the screen shows this."""
        row = next(row for row, line in enumerate(self.lines) if text in line)
        await self.pilot.click(offset=(self.lines[row].index(text), row))
        await self.wait()

    @property
    def lines(self):
        return [strip.text.rstrip() for strip in self.app.screen._compositor.render_strips()]

    @property
    def sees(self):
        """The screen, with runs of spaces as one."""
        return "\n".join(" ".join(line.split()) for line in self.lines)

    @property
    def told(self):
        """The messages that have been shown."""
        return "\n".join(note.message for note in self.app._notifications)

    @property
    def at(self):
        """The selected member and check."""
        selected = self.app.review.selected
        return selected.now.label(0).member, selected.check

    @property
    def listed(self):
        members = self.app.review.members
        return [
            members.session.results.label(members.item_at(row).governing_row).member for row in range(members.row_count)
        ]


@pytest.fixture
def members():
    """As is 942.5 mm² and h0 is 462 mm, so Mu = 360 × 942.5 × (462 − 47.45) N·mm = 140.7 kN·m."""
    beam = {"id": "L1", "storey": 1, "kind": "beam", "b": 250, "h": 500, "concrete": "C30", "bars_bottom": "3C20"}
    beam |= {"stirrups": "C8@150(2)", "cover": 20, "exposure": 1, "seismic_grade": "none", "M": 100}
    column = {"id": "Z1", "storey": 2, "kind": "column", "b": 500, "h": 500, "bars_bottom": None, "bars_all": "8C20"}
    return [
        beam,
        beam | {"id": "[/b]", "M": 160},
        beam | {"id": "梁3", "storey": 2, "M": 200, "cover": 15},
        beam | column | {"l0": 4000, "N": 1500},
    ]


@pytest.fixture
def file(schedule, members):
    return schedule(*members)


@pytest.fixture
def screen(tmp_path, monkeypatch):
    """Opens a file, a review session or a rulebook.

    Files are written beside the schedule, and each test has its own project.
    """
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("RCCHECK_USER", "Wang")

    def open_screen(subject, size=(150, 40), lang="en", **how):
        if hasattr(subject, "read_bytes"):
            file = subject
            subject = ReviewSession(
                checker.check(file, CODE, only=CHECKS, **how), lambda book: Inputs(file, **how).read(book)
            )
            subject.decision_log.project = tmp_path.name
        return User(ReviewApp(subject, lang, saved_state=SavedState(tmp_path / "state.json")), size)

    return open_screen
