"""The command as a process: pipes, terminals, signals and awkward paths."""

import os
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest

from benchmarks import estate

COMMAND = [sys.executable, "-m", "checker"]
TEXTBOOK = Path(__file__).parents[2] / "examples" / "textbook.csv"
pytestmark = pytest.mark.slow
posix = pytest.mark.skipif(os.name != "posix", reason="needs a pseudo-terminal")


def on_terminal(*arguments, until=None, then=None, **environment):
    """What it prints and its exit code. It gets Ctrl-C once it has printed `until`; `then` follows each print."""
    ours, theirs = os.openpty()
    env = os.environ | {"TERM": "xterm-256color"} | environment
    with subprocess.Popen([*COMMAND, *map(str, arguments)], stdout=theirs, stderr=theirs, env=env) as process:
        os.close(theirs)
        shown, stopped = b"", False
        try:
            while piece := os.read(ours, 4096):
                shown += piece
                if until and until in shown:
                    if not stopped:
                        process.send_signal(signal.SIGINT)
                    stopped = True
                    then()
        except OSError:  # the other end has closed
            pass
    os.close(ours)
    return shown.decode(), process.returncode


@posix
def test_no_color_is_heeded(monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)
    call = ["check", TEXTBOOK, "--code", "gb50010-2002"]
    assert "31m" in on_terminal(*call)[0]
    shown, _ = on_terminal(*call, NO_COLOR="1")
    assert "crack_width" in shown
    assert "31m" not in shown


def feed(pipe):
    with suppress(OSError):  # nobody is reading yet
        os.close(os.open(pipe, os.O_WRONLY | os.O_NONBLOCK))


@posix
def test_long_work_shows_progress_and_ctrl_c_leaves_nothing(tmp_path):
    os.mkfifo(slow := tmp_path / "slow.csv")  # reading it lasts until the other end is closed
    call = ["check", slow, "-o", tmp_path / "report.html"]
    shown, code = on_terminal(*call, until=b"Checking", then=lambda: feed(slow))
    assert code == 130
    assert "Traceback" not in shown
    assert list(tmp_path.iterdir()) == [slow]
    assert shown.rindex("\x1b[?25h") > shown.rindex("\x1b[?25l")  # the cursor is back


def test_a_closed_pipe_is_no_error_and_no_pass():
    call = [*COMMAND, "check", estate.DEMO, "--all", "--only", "cover,flexure,shear"]
    with subprocess.Popen(call, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert b"fail" in process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""
    assert process.returncode == 1


def test_chinese_and_spaces_in_every_path(rccheck, tmp_path):
    (folder := tmp_path / "某 项目 100%").mkdir()
    shutil.copy(TEXTBOOK, folder / "梁 表.csv")
    database = ["--db", folder / "规则 库.db"]
    done = rccheck(
        "check", folder / "梁 *.csv", "--code", "gb50010-2002", "--save", "-o", folder / "报 告.html", *database
    )
    assert done.code == 1
    assert "9-1" in (folder / "报 告.html").read_text(encoding="utf-8")
    assert "梁 表" in rccheck("runs", "list", *database).out


def test_the_shell_completes_commands():
    words = {"_RCCHECK_COMPLETE": "complete_bash", "COMP_WORDS": "rccheck expl", "COMP_CWORD": "1"}
    assert subprocess.run(COMMAND, env=os.environ | words, capture_output=True, check=False).stdout == b"explain\n"
