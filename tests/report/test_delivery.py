import errno
import sys
from pathlib import Path

import pytest

import checker
from checker.base.errors import RccheckError
from checker.cli.output import write_report
from checker.report.model.options import ReportOptions


@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("a.HTML", b"<!DOCTYPE"),
        ("a.json", b"{"),
        ("计算书.docx", b"PK"),
        ("a.csv", b"\xef\xbb\xbf"),
        ("a", b"2 checks"),
    ],
)
def test_the_ending_picks_the_format(audit, tmp_path, name, start):
    write_report(audit, None, "en", tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(start)


def test_never_over_an_input_by_any_name(schedule, beam, tmp_path):
    path, forces = schedule(beam), schedule(beam, name="forces.csv")
    audit, before = checker.check(path, "gb50010-2002", only="crack_width"), path.read_bytes()
    (tmp_path / "link.csv").hardlink_to(path)
    for out in (path, tmp_path / "link.csv", forces):
        with pytest.raises(RccheckError, match="is an input"):
            write_report(audit, "csv", "en", out, inputs=[forces])
        assert out.read_bytes() == before


def test_a_full_disk_leaves_the_old_report(audit, tmp_path, monkeypatch):
    def fill_up(path, data):
        with path.open("wb") as file:
            file.write(data[:100])
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / "out").mkdir()
    out = tmp_path / "out" / "report.html"
    out.write_text("old")
    monkeypatch.setattr(Path, "write_bytes", fill_up)
    with pytest.raises(RccheckError, match="No space left"):
        write_report(audit, "html", "en", out)
    assert list(out.parent.iterdir()) == [out]
    assert out.read_text() == "old"


@pytest.mark.parametrize("form", ["xlsx", "docx"])
def test_a_binary_format_goes_down_a_pipe_but_not_to_a_terminal(audit, capsysbinary, monkeypatch, form):
    write_report(audit, form, "en")
    assert capsysbinary.readouterr().out.startswith(b"PK")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    with pytest.raises(RccheckError, match=f"-o report.{form}"):
        write_report(audit, form, "en")
    assert capsysbinary.readouterr().out == b""


def test_a_terminal_is_told_that_the_report_was_written(audit, capsys, monkeypatch, tmp_path):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    write_report(audit, None, "zh", tmp_path / "结果.csv")
    assert f"已生成 {tmp_path / '结果.csv'}。" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("name", "options", "why"),
    [
        ("a.pdf", None, "Write .html"),
        ("a.html", ReportOptions(document="comments"), "use docx"),
        ("no/a.html", None, "no such file or folder"),
        ("rules", None, "it is a folder"),
    ],
)
def test_refusals(audit, tmp_path, name, options, why):
    with pytest.raises(RccheckError, match=why):
        write_report(audit, None, "en", tmp_path / name, options=options)


@pytest.mark.parametrize(
    ("requested", "name", "is_warned"),
    [(None, "a.md", True), (None, "letter 2026.12.24", True), (None, "a.docx", False), ("docx", "a.tmp", True)],
)
def test_the_letter_is_written_under_an_ending_of_no_format(audit, tmp_path, capsys, requested, name, is_warned):
    """Scripts for the first release may name it so."""
    write_report(audit, requested, "en", tmp_path / name, options=ReportOptions(document="comments"))
    assert (tmp_path / name).read_bytes().startswith(b"PK")
    assert ("End its name in .docx" in capsys.readouterr().err) == is_warned


def test_a_csv_too_long_for_excel_is_whole_and_says_so(audit, write, capsys, monkeypatch):
    monkeypatch.setattr("checker.report.formats.csv_report.EXCEL_ROWS", 3)
    assert "P-gap2" in write(audit, "csv").read_text(encoding="utf-8")
    assert "Excel opens only 3" in capsys.readouterr().err
