"""Timing on a POSIX terminal, and within the review screen."""

import asyncio
import os
import pty
import subprocess
import sys
import termios
from collections.abc import Callable, Sequence
from pathlib import Path
from select import select
from time import perf_counter
from typing import NamedTuple

from textual import events
from textual.widget import Widget

from tui.app import ReviewApp
from tui.screens.review import ReviewScreen

SIZE = (160, 50)
_LONGEST_SILENCE = 60  # seconds; a screen that never shows the sign would otherwise be awaited for ever


def until_shown(arguments: Sequence[object], sign: bytes | None, folder: Path) -> float:
    """Seconds until a command on a terminal shows `sign`, or ends."""
    command = [sys.executable, "-m", "checker", *map(str, arguments), "--lang", "en"]
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, SIZE[::-1])
    env, start, shown = os.environ | {"XDG_STATE_HOME": str(folder)}, perf_counter(), b""
    with subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs, env=env) as process:
        os.close(theirs)
        try:
            while (sign is None or sign not in shown) and select([ours], [], [], _LONGEST_SILENCE)[0]:
                more = os.read(ours, 1 << 16)
                if not more:
                    break
                shown += more
        except OSError:  # the command has ended
            pass
        seconds = perf_counter() - start
        process.kill()
    os.close(ours)
    if sign is not None and sign not in shown:
        raise RuntimeError(shown.decode(errors="replace")[-2000:])
    return seconds


async def answer_time(
    screen: Widget, act: Callable[[], object], state: Callable[[], object], pause: float = 0.2
) -> float:
    """Seconds from `act` until `state` has changed and the screen is painted."""
    await asyncio.sleep(pause)
    before = state()
    start = perf_counter()
    act()
    while state() is before:
        assert perf_counter() - start < 10, "the screen did not answer"
        await asyncio.sleep(0.001)
    await painted(screen)
    return perf_counter() - start


async def painted(screen: Widget) -> None:
    is_painted = asyncio.Event()
    screen.call_after_refresh(is_painted.set)
    await is_painted.wait()


def press(app: ReviewApp, key: str) -> Callable[[], object]:
    return lambda: app.post_message(events.Key(key, None))


class WhatIfTime(NamedTuple):
    """Seconds from Enter to the end of the repaint."""

    own_row: float  # the checks of the edited row
    all_rows: float  # also the list's marks, the totals and the plots


async def what_if_time(app: ReviewApp, review: ReviewScreen, pause: float = 0.2) -> WhatIfTime:
    own_row = await answer_time(review, press(app, "enter"), lambda: review.selected, pause)
    if not review.is_following_links:
        return WhatIfTime(own_row, own_row)
    start = perf_counter()
    while review.is_following_links:
        await asyncio.sleep(0.002)
    await painted(review)
    assert not review.session.what_if.is_checking
    return WhatIfTime(own_row, own_row + perf_counter() - start)
