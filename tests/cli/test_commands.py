import json
import os
import re
import subprocess
import sys

import pytest

OLD, NEW = ("--code", "gb50010-2002"), ("--code", "gb50010-2010")

SERVICE = ("--only", "crack_width,deflection")


@pytest.fixture
def sound():
    """A beam that meets every check of 2010 that its fields ask for. Its cracks are 0.13 mm wide."""
    section = {"kind": "beam", "b": 250, "h": 500, "concrete": "C30", "steel": "HRB400", "bars_bottom": "4Φ20"}
    span = {"l0": 6000, "support": "simple", "Mk": 100, "Mq": 75}
    return {"id": "B1", **section, "stirrups": "C8@200(2)", "cover": 20, "exposure": 1, **span}


@pytest.mark.parametrize(
    ("changes", "options", "code"),
    [
        ([{}], [], 0),
        ([{"w_lim": 0.1}], [], 1),
        ([{"h": 0.5}], [], 2),
        ([{"Mq": None}], [], 3),
        ([{"stirrups": "Φ8@200(2)", "stirrup_steel": "HPB235"}], [], 3),
        ([{}, {"Mk": None, "Mq": None}], ["--only", "crack_width"], 3),
        ([{"l0": None, "support": None}], [], 0),
        ([{"l0": None, "support": None}], ["--strict"], 3),
        ([{"w_lim": 0.1}, {"Mq": None}], [], 1),
        ([{"w_lim": 0.1}, {"h": 0.5}], [], 2),
        ([{"exposure": None}], [], 3),
        ([{"exposure": None}], ["--set", "exposure=1"], 0),
    ],
)
def test_exit_codes(rccheck, schedule, sound, changes, options, code):
    path = schedule(*(sound | {"id": place} | change for place, change in enumerate(changes)))
    assert rccheck("check", path, *NEW, *options).code == code


def test_json_keeps_the_contract(rccheck, schedule, beam):
    done = rccheck("check", schedule(beam, beam | {"id": "B2", "b": "x"}), *OLD, *SERVICE, "--format", "json")
    report = json.loads(done.out)
    assert report["schema"] == 1
    assert report["code"] == ["gb50010-2002"]
    assert len(report["rulebook_digest"]) == 64
    assert report["summary"]["pass"] == 1
    assert report["summary"]["fail"] == 1
    assert [(problem["row"], problem["column"]) for problem in report["problems"]] == [(3, "b")]
    assert "members.csv, row 3 (B2), column b" in done.err
    expected = {
        "member": "B1",
        "storey": None,
        "section": None,
        "case": None,
        "check": "crack_width",
        "code": "gb50010-2002",
        "clause": "8.1.1",
        "force": "shall",
        "evidence": "secondary",
        "status": "fail",
        "demand": pytest.approx(0.3001, abs=5e-5),
        "capacity": 0.3,
        "unit": "mm",
        "missing": [],
        "ratio": pytest.approx(1.0003, abs=2e-4),
    }
    assert {key: report["results"][0][key] for key in expected} == expected


@pytest.mark.parametrize(
    ("options", "statuses"),
    [([], {"pass"}), (["--all"], {"pass", "skipped", "not_applicable"}), (["--only", "deflection"], {"skipped"})],
)
def test_idle_results_appear_on_request(rccheck, schedule, sound, options, statuses):
    done = rccheck("check", schedule(sound | {"l0": None, "support": None}), *NEW, "--format", "json", *options)
    assert {result["status"] for result in json.loads(done.out)["results"]} == statuses


def test_text_leads_with_the_worst_and_stays_short(rccheck, schedule, beam):
    members = [beam | {"id": f"B{n}", "Mk": 100 + n / 100, "l0": None, "support": None} for n in range(3000)]
    lines = rccheck("check", schedule(*members), *OLD, *SERVICE).out.splitlines()
    assert re.fullmatch(r"\d+ checks fail\.", lines[0])
    assert [line.split()[0] for line in lines[4:7]] == ["B2999", "B2998", "B2997"]
    assert any("deflection: None given of: l0, support" in line for line in lines)
    assert len(lines) < 45


def test_input_that_no_check_reads_is_named(rccheck, schedule, beam):
    assert "has no check for: T." in rccheck("check", schedule(beam | {"M": 150, "T": 8}), *OLD).out


def test_users_text_stays_text(rccheck, schedule, beam):
    path = schedule(beam | {"id": "[/b]{x}\x1b[2J"})
    for done in (rccheck("check", path, *OLD), rccheck("explain", path, "[/b]{x}\x1b[2J", *OLD)):
        assert r"[/b]{x}\x1b[2J" in done.out
        assert "\x1b" not in done.out


def test_chinese_throughout(rccheck, textbook, schedule, beam):
    calls = [
        ["demo"],
        ["check", textbook, schedule(beam | {"h": 0.5, "typo": 1}), "--all"],
        ["explain", textbook, "9-5", *OLD],
        ["calc", "xi_b", "concrete=C60", "steel=HRB400"],
        ["rules", "list", *NEW],
        ["rules", "show", "creep_factor"],
        ["check", "nothing.csv"],
        ["check", "--nonsense"],
    ]
    for call in calls:
        done = rccheck("--lang", "zh", *call)
        text = (done.out + done.err).replace("rccheck explain", "").replace(" gb", "")
        assert re.search("[一-鿿]", text)
        assert not re.findall(r"[a-z]{2,} [a-z]{2,}", text), call


def test_a_check_is_named_by_its_chinese_title_too(rccheck, textbook):
    by_title = rccheck("explain", textbook, "9-1", "裂缝宽度", *OLD)
    assert by_title == rccheck("explain", textbook, "9-1", "crack_width", *OLD)
    assert "0.3001 mm" in by_title.out
    assert "Did you mean 裂缝宽度?" in rccheck("check", textbook, "--only", "裂缝宽", *OLD).err


def test_the_locale_picks_the_language(rccheck, monkeypatch):
    monkeypatch.setenv("LC_ALL", "zh_CN.UTF-8")
    assert "裂缝宽度" in rccheck("demo").out
    assert "裂缝宽度" not in rccheck("demo", "--lang=en").out


def test_the_date_picks_the_rulebook(rccheck, textbook):
    done = rccheck("check", textbook, "--date", "2023-05-01", "--format", "json")
    assert json.loads(done.out)["code"] == [
        *("gb50010-2015", "gb55008-2021"),
        *("gb50011-2016", "gb55001-2021", "gb55002-2021", "jgj3-2010"),
    ]


def test_a_report_goes_to_a_file_but_never_over_its_input(rccheck, schedule, beam, tmp_path):
    path = schedule(beam)
    before = path.read_bytes()
    assert rccheck("check", path, *OLD, "-o", tmp_path / "报告.txt")[:2] == (1, "")
    assert "calculated 0.3001 > limit 0.3 mm" in (tmp_path / "报告.txt").read_text(encoding="utf-8")
    assert rccheck("check", path, *OLD, "-o", path).code == 2
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("arguments", "value", "unit"),
    [
        (["fc", "concrete=C45"], 21.1, "MPa"),
        (["fy_c", "steel=HRB500"], 410, "MPa"),
        (["h0", "h=0.5m", "cover=20", "stirrups=A8@200(2)", "bars_bottom=4C20"], 462, "mm"),
        (["Mk", "gk=8", "qk=10", "l0=6000", "support=simple"], 81, "kN·m"),
    ],
)
def test_calc(rccheck, arguments, value, unit):
    done = rccheck("calc", *arguments, *NEW, "--format", "json")
    assert done.code == 0
    assert json.loads(done.out)["value"] == pytest.approx(value)
    assert json.loads(done.out)["unit"] == unit


@pytest.mark.parametrize(("arguments", "status"), [(["fc"], "incomplete"), (["fy", "steel=HPB235"], "out_of_scope")])
def test_calc_without_a_value(rccheck, arguments, status):
    done = rccheck("calc", *arguments, *NEW, "--format", "json")
    assert done.code == 3
    assert json.loads(done.out)["value"] is None
    assert json.loads(done.out)["status"] == status


def test_rules_commands(rccheck):
    assert re.search("gb50010-2002 +2002-04-01 – 2011-06-30", rccheck("rules", "list").out)
    assert re.search(r"crack_width +Crack width +shall +7\.1\.1, text", rccheck("rules", "list", *NEW).out)
    assert "psi = clamp(1.1 - 0.65 * ftk / (rho_te * sigma_s), 0.2, 1.0)" in rccheck("rules", "show", "7.1.2", *NEW).out
    assert re.search(r"C45 +29\.6 +2\.51 +21\.1", rccheck("rules", "show", "concrete", *NEW).out)
    coverage = rccheck("rules", "list", "--coverage").out
    assert re.search(
        r"^ +gbj10-89 +gb50010-2002 +gb50010-2010 +gb50010-2015 +gb50010-2024 +jgj3-2010 .* gb55008-2021 ",
        coverage,
        re.M,
    )
    assert re.search(r"^punching +- +- +text +text +text +- ", coverage, re.M)
    assert re.search(r"^crack_width +recalled +secondary +text", coverage, re.M)
    done = rccheck("rules", "test", "--code", "gb50010-2015")
    assert done.code == 0
    assert done.out.endswith(" passed, 0 failed\n") is True


@pytest.mark.parametrize(
    ("call", "why"),
    [
        ("check FILE --code gb50010", "gb50010-2002, gb50010-2010"),
        ("check FILE --only crack", "Did you mean crack_width?"),
        ("check FILE --date 31/5/2006", "not a date"),
        ("check FILE --date 1950-01-01", "No installed edition"),
        ("check FILE --date 2006-05-31 --code gb50010-2002", "not both"),
        ("check FILE --set exposure", "FIELD=VALUE"),
        ("check FILE --set exposur=1", "nearest known name is exposure"),
        ("check FILE --format pdf", "--format"),
        ("check FILE -o no/such/folder/a.txt", "Cannot write"),
        ("check nothing.csv", "no such file"),
        ("explain FILE 9-11", "Did you mean 9-1?"),
        ("calc w_mx", "Did you mean w_max?"),
        ("calc h0 h=500 a_bottom=600", "outside the section"),
        ("calc fc concrete=C31", "not known"),
        ("rules show psy", "Did you mean psi?"),
        ("review FILE", "needs a terminal"),
    ],
)
def test_unusable_calls(rccheck, textbook, call, why):
    done = rccheck(*(textbook if word == "FILE" else word for word in call.split()))
    assert done.code == 2
    assert done.out == ""
    assert why in done.err


def python(*arguments, **environment):
    return subprocess.run([sys.executable, *arguments], capture_output=True, env=os.environ | environment, check=False)


def test_help_is_in_chinese_too_and_loads_no_heavy_library():
    done = python("-X", "importtime", "-m", "checker", "check", "--help", "--lang", "zh", PYTHONIOENCODING="utf-8")
    assert "验算构件表" in done.stdout.decode()
    assert not re.findall(rb"\b(?:polars|sqlmodel|alembic|textual)\b", done.stderr)


@pytest.mark.slow
def test_a_gbk_console_loses_nothing(textbook):
    call = ["-m", "checker", "explain", str(textbook), "9-1", *OLD, "--lang", "zh"]
    assert "2.511e13 N·mm^2" in python(*call, PYTHONIOENCODING="gbk").stdout.decode("gbk")
    call = ["-m", "checker", "check", str(textbook), *OLD, "--lang", "zh", "--format", "json"]
    assert json.loads(python(*call, *SERVICE, PYTHONIOENCODING="gbk").stdout)["results"][0]["reason"] == "不满足要求。"
