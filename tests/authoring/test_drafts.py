"""A rule folder of an office: its examples, and its use before it is published."""

import io
import json
import zipfile
from pathlib import Path

import pytest

import checker
from checker.rulebook.schema.json_schema import json_schema

TITLE = "title: {en: T, zh: T}"


@pytest.mark.parametrize(("factor", "turned"), [(0.4, "old · sound\n"), (0.6, "old · weak (now more lenient)\n")])
def test_inherited_examples(author, factor, turned):
    author.factor(factor)
    done = author("rules test own")
    assert done.code == 0
    assert turned in done.out
    assert "Inherited examples: 3. Run: 2. Changed by these rules: 1" in done.out
    assert "Run: 3. Changed by these rules: 1" in author("rules test --rules own --all").out


def test_an_example_that_the_base_had_already_turned_is_not_shown(author):
    author.factor(0.4)
    author.publish()
    author("rules new next --amends own")
    author.factor(0.3, "next")
    out = author("rules test next").out
    assert "own · one" in out
    assert "old · sound" not in out


def test_a_new_input_rule_turns_the_examples_that_it_refuses(author):
    author.write(
        "own/a.yaml", "input_rules: {heavy: {columns: [load], when: cell > 100 kN, message: {en: No., zh: 否}}}"
    )
    assert "old · weak\n" in author("rules test own").out


def test_a_wrong_example_fails_the_test_and_stops_publishing(author):
    author.factor(0.4)
    author.edit("own/rules.yaml", "80.0", "81")
    assert [author(f"rules {verb} own").code for verb in ("test", "publish")] == [1, 1]
    assert "own" not in author("rules history").out


@pytest.mark.parametrize(
    "line",
    [
        *(f"check planks.csv --format {form} -o out" for form in ("text", "json", "csv", "html", "xlsx", "docx")),
        *(
            f"compare planks.csv --code old --code own --format {form} -o out"
            for form in ("text", "json", "csv", "xlsx")
        ),
        "check planks.csv --code old",
        "check planks.csv --date 2010-01-01",
        "explain planks.csv P",
        "calc capacity wood=oak t=100",
        "calc capacity wood=oak t=100 --format json",
        *(f"rules {rest}" for rest in ("list", "list --coverage", "list --unverified", "show capacity", "test")),
        "rules clauses",
        *(f"rules {rest}" for rest in ("search wood --format json", "diff old own", "diff old old --format json")),
    ],
)
def test_every_output_says_that_it_is_a_draft(author, line):
    author.factor(0.4)
    printed = author(f"{line} --rules own").out.encode()
    data = Path("out").read_bytes() if line.endswith("-o out") else printed
    if data.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(data)) as package:
            data = b"".join(map(package.read, package.namelist()))
    assert b"DRAFT" in data or b"own@draft" in data


def test_a_saved_draft_stays_a_draft_and_is_never_chosen(author):
    author.factor(0.4)
    assert author.capacity("--rules own --save") == 80
    assert author("check planks.csv --code own").code == 2
    author.publish()
    assert "own@draft" in author("runs list").out
    assert "DRAFT" in author("runs show 1").out
    assert author("runs verify 1").code == 0
    assert author.capacity() == 100


def test_a_draft_is_never_passed_over_in_silence(author, toy):
    toy.write("rules/other/edition.yaml", "id: other\nname: Other\ntitle: {en: O, zh: O}")
    for line in ("check planks.csv --code other", "compare planks.csv --code old --code other", "runs list"):
        assert author(f"{line} --rules own").code == 2
    with pytest.raises(checker.RccheckError, match="is not for other"):
        checker.check("planks.csv", "other", rules="own")


def test_python(author):
    author.factor(0.4)
    audit = checker.check("planks.csv", "old", rules="own")
    assert audit.results.select("code", "status").row(0) == ("own@draft", "fail")
    assert audit.notes[0].en.startswith("DRAFT")
    assert checker.check("planks.csv").ok


def test_impact(author):
    author("check planks.csv --save")
    author.factor(0.4)
    for subject in ("planks.csv", "--run 1", ""):
        (impact,) = json.loads(author(f"rules impact own {subject} --format json").out)["impacts"]
        (why,) = impact["comparison"]["results"][0]["why"]
        assert why["change"] == "newly_failing"
        assert why["causes"][0]["name"] == "capacity"
    author.publish()
    author.factor(0.5)
    assert "1 now passing" in author("rules impact own planks.csv").out  # against its own last version
    author.write("own/t.yaml", f"fields: {{x: {{{TITLE}, max: 5}}}}")
    assert "changes how input is read" in author("rules impact own --run 1").out


def test_a_run_that_the_draft_does_not_fit_is_named(author):
    author.factor(0.4)
    author("rules new other --amends old")
    author("check planks.csv --save --rules other")
    done = author("rules impact own --run 1")
    assert done.code == 2
    assert "Not checked again" in done.out


def test_a_new_folder_is_sound_and_its_commented_forms_work(author):
    for number, options in enumerate(("--amends old", "--overlay", "--overlay old --lang zh", "")):
        assert author(f"rules new n{number} {options}").code == 0
        assert author(f"rules lint n{number}").out.startswith("0 errors, 0 warnings")
    for path in (Path("n1/rules.yaml"), Path("n1/examples/examples.yaml")):
        lines = [
            line[1:] for line in path.read_text("utf-8").splitlines() if not line.startswith("# ") or line[2] == " "
        ]
        path.write_text("\n".join(lines).replace("FIELD", "t"), "utf-8")
    assert "--code n1\n" in author("rules publish n1").out
    assert [author(f"rules new {line}").code for line in ("n0", "old", "Bad/name", "x --amends nothing")] == [2] * 4


def test_a_copied_rule_says_the_same(author):
    assert author("rules copy own capacity strength woods t").code == 0
    assert "Their rules say the same." in author("rules diff own").out
    assert "already" in author("rules copy own capacity").err
    author("rules new extra --overlay")
    author("rules copy extra woods")
    author.edit("extra/tables/woods.yaml", "oak, 20", "oak, 15")
    assert author.capacity("--rules extra") == 75


def test_confirming(author, toy):
    assert "only strength (pine)" in author("rules list --unverified").out
    assert author("rules confirm own woods --by 张三 --against", "2000 printing, p. 3").code == 0
    author.publish()
    assert "printed code: 0." in author("rules list --unverified --code own").out
    assert "Confirmed by 张三" in author("rules show woods --code own").out
    author("rules new next --amends own")
    assert "Confirmed by 张三" in author("rules show woods --rules next").out
    toy.edit("tables/old/woods.yaml", "pine, 10", "pine, 11")  # an upgrade, which nobody has held against the book
    assert "has changed since it was confirmed" in author("rules lint own").out
    assert author("rules confirm own woods --against again").code == 0
    assert author("rules lint own").code == 0


def test_the_schema_has_the_keys_of_the_files():
    schema = json_schema("rules")
    check = schema["$defs"][schema["properties"]["checks"]["additionalProperties"]["$ref"].split("/")[-1]]
    assert {"require", "from", "title"} <= check["properties"].keys()
    assert check["else"]["required"] == ["title", "force"]
    assert check["additionalProperties"] is False
    assert check["properties"]["force"]["enum"] == ["mandatory", "shall", "should"]
    assert "built_on" in json_schema("edition")["$defs"]["WrittenHeader"]["properties"]


def test_a_change_reaches_through_a_series(author, toy):
    toy.edit("rules/old/planks.yaml", "load <= capacity", "y * 1 kN <= capacity")
    series = "{order: x, label: {en: '{}', zh: '{}'}, fills: {y: {take: greatest, of: share}}}"
    share = f"quantities: {{share: {{{TITLE}, clause: none, value: load / 1 kN}}}}\n"
    toy.write("rules/old/days.yaml", f"{share}series: {{days: {series}}}")
    toy.write("rules/common/labels.yaml", f"fields: {{case: {{type: text, {TITLE}}}}}")
    author.write("planks.csv", "id,wood,t,load,x\nP,oak,100,90,1\nP,oak,100,80,2\n")
    assert author("check planks.csv --save").code == 0
    author.write("own/a.yaml", share.replace("1 kN", "0.5 kN"))
    assert "reaches: strength" in author("rules diff own").out
    assert "newly failing" in author("rules impact own planks.csv").out
    assert "Give the schedule instead" in author("rules impact own --run 1").out


def test_the_review_screen_keeps_the_draft_of_its_command(author, monkeypatch):
    opened = []
    monkeypatch.setattr("checker.cli.review._is_terminal", lambda: True)
    monkeypatch.setattr("tui.app.ReviewApp.run", lambda app: opened.append(app))
    author.factor(0.4)
    assert author("review planks.csv --rules own").code == 0
    assert author("review --rules own").code == 0
    with_schedule, rules_only = opened

    session = with_schedule.subject.reload("old").reload("own@draft")
    assert session.book.codes[0] == "own@draft"
    assert rules_only.library_source.open().draft is not None
    assert author.capacity() == 100  # a later command has no draft
