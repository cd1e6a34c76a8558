"""A summary made a piece at a time says what the whole audit says."""

import gc
import itertools

import polars as pl
import pytest

import checker
from benchmarks import estate
from checker.audit import batching, input_files
from checker.inputs.files import csv_blocks

SOME = "crack_width,flexure,cover,zone_length,torsion,eccentric_compression,least_size"
HEAD = "id,kind,b,h,concrete,bars_bottom,stirrups,cover,exposure,Mq,note"


def beams(count, **changes):
    rows = [f"B{n},beam,250,600,C30,4C20,C8@200,20,1,{100 + n},ok" for n in range(count)]
    return [changes.get(f"at{n}", row) for n, row in enumerate(rows)]


@pytest.fixture
def small(monkeypatch):
    def shrink(size=1500, rows=700):
        monkeypatch.setattr(csv_blocks, "BLOCK_BYTES", size)
        monkeypatch.setattr(batching, "ROWS_AT_ONCE", rows)
        monkeypatch.setattr(input_files, "ROWS_IN_PIECE", rows)

    return shrink


def told(audit):
    return [(p.row, p.column, p.severity, p.message.en) for p in audit.problems]


def same(file, small, size=1500, **options):
    whole, shares = checker.check(file, **options), []
    small(size)
    brief = checker.summarise(file, progress=shares.append, **options)
    assert str(brief) == str(whole)
    assert brief.summary == whole.summary
    assert brief.exit_code == whole.exit_code
    assert told(brief) == told(whole)
    return brief, shares


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    return estate.write(tmp_path_factory.mktemp("estate"), 3000)


def test_a_flat_file_in_blocks(files, small):
    brief, shares = same(files["flat"], small, 150_000)
    assert len(shares) == 3
    assert shares == sorted(shares)
    assert brief.size[1] == 3000 > brief.members.height
    assert brief.summary["fail"] > 20


def test_a_table_of_forces_in_pieces(files, small):
    brief, _ = same(files["schedule"], small, forces=files["forces"], only=SOME)
    assert brief.size[1] == 150


@pytest.mark.parametrize("form", ["flat", "forces"])
def test_results_do_not_depend_on_the_size_of_a_portion(files, small, form):
    def results():
        return checker.check(files["flat" if form == "flat" else "schedule"], only=SOME, **forces).results

    forces = {"forces": files["forces"]} if form == "forces" else {}
    whole = results()
    small()
    assert results().equals(whole)
    assert set(whole["member"].str.extract(r"#([A-Z]+)")) > {"KL", "KZ"}  # kinds are judged apart


def test_each_combination_alone_gives_the_governing_ratio(files):
    joined = checker.check(files["schedule"], forces=files["forces"], only=SOME).results
    flat = checker.check(files["flat"], only=SOME).results
    keys = ["member", "storey", "section", "check"]
    worst = flat.group_by(keys).agg(worst=pl.col("ratio").max(), fails=(pl.col("status") == "fail").any())
    both = joined.join(worst, on=keys, nulls_equal=True)
    assert both.height == joined.height
    assert ((both["status"] == "fail") == both["fails"]).all()
    assert both.filter(status="pass")["ratio"].equals(both.filter(status="pass")["worst"], check_names=False)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "gb18030"])
@pytest.mark.parametrize(
    "rows",
    [
        beams(150),
        [beams(1)[0], *(f"梁{n},beam,〃,同上,〃,〃,〃,〃,〃,{n + 100},ok" for n in range(150))],
        beams(150, at40="B40,beam,x,600,C30,4C20,C8@200,20,1,90,", at120="B120,beam,250,600,C33,4C20,,20,1,90,"),
        beams(150, at100="B100,beam,250,600,C30,4C20,C8@200,20,1,90,a,b,c"),
        beams(150, at130=beams(3)[2], at131=beams(130)[-1]),
        [row.replace(",ok", ',"two\nlines, ""quoted"""') for row in beams(150)],
        beams(150, at77=HEAD),
        beams(150, at77="id,b,h,M"),
        [*beams(150), "", "注：尺寸以 mm 计"],
        [f"B{n},beam" if n % 7 else row for n, row in enumerate(beams(400))],
        [*beams(60), *[",,,,,,,,,,"] * 400, *beams(90)[60:]],
        [row.replace(",1,", ",,") for row in beams(150)],
    ],
    ids=[
        "plain",
        "ditto",
        "bad",
        "long",
        "repeats",
        "quotes",
        "header",
        "table",
        "notes",
        "sparse",
        "blank",
        "incomplete",
    ],
)
def test_what_spans_rows_also_spans_blocks(tmp_path, small, rows, encoding):
    file = tmp_path / "beams.csv"
    file.write_text("\n".join(["标题", HEAD, *rows, ""]), encoding=encoding, newline="\r\n")
    _, shares = same(file, small, only="crack_width,cover")
    assert len(shares) > 1


def test_a_column_that_changes_its_meaning_is_refused(tmp_path, small):
    file = tmp_path / "beams.csv"
    rows = [f"B{n},beam,C30,{'250x500' if n > 200 else '跨中'}" for n in range(300)]
    file.write_text("\n".join(["id,kind,concrete,截面", *rows]), encoding="utf-8")
    small()
    with pytest.raises(checker.RccheckError, match="截面 holds different things"):
        checker.summarise(file)


def test_claimed_figures_are_not_dropped_in_silence(tmp_path):
    file = tmp_path / "beams.csv"
    file.write_text("\n".join([HEAD.replace("note", "claimed_w_max"), *beams(2)]))
    assert "were not compared" in checker.summarise(file).notes[-1].en


def test_a_table_of_forces_is_joined_in_small_pieces_of_whole_members(files, small):
    small(rows=700)
    book = checker.check([{"id": "B"}], only="cover").book
    given = input_files.Inputs(files["schedule"], forces=files["forces"])
    pieces = [piece.members for piece in given.read_in_pieces(book, [], lambda share: None)]
    assert len(pieces) >= 4
    assert max(piece.height for piece in pieces) < 1400
    assert all(before["id"][-1] != after["id"][0] for before, after in itertools.pairwise(pieces))


def spans(count):
    """The span's 2C14 is less than a quarter of the support's 8C25, which is on another row."""
    beam = "beam,300,700,C30,4C25,C10@100/200(4),20,2"
    supports = [f"KL{n},end,support,8C25 4/4,{beam}" for n in range(count)]
    middles = [f"KL{n},mid,midspan,2C14,{beam}" for n in range(count)]
    return "id,section,location,bars_top,kind,b,h,concrete,bars_bottom,stirrups,cover,seismic_grade", supports, middles


def test_the_rows_of_a_member_stay_in_one_block(tmp_path, small):
    head, supports, middles = spans(60)
    rows = [row for pair in zip(supports, middles, strict=True) for row in pair]
    (tmp_path / "spans.csv").write_text("\n".join([head, *rows]) + "\n")
    brief, shares = same(tmp_path / "spans.csv", small, 700, only=["through_steel"])
    assert len(shares) > 5
    assert brief.summary["fail"] == 60


def test_rows_of_a_member_in_different_blocks_are_reported(tmp_path, small):
    head, supports, middles = spans(60)
    (tmp_path / "spans.csv").write_text("\n".join([head, *supports, *middles]) + "\n")
    small(700)
    (problem,) = checker.summarise(tmp_path / "spans.csv", only=["through_steel"]).problems
    assert "far apart" in problem.message.en


def test_a_row_that_contradicts_itself_is_refused_in_any_slice(beam, monkeypatch):
    monkeypatch.setattr("checker.audit.input_rules._ROWS_AT_ONCE", 2)
    members = [beam | {"id": f"B{number}"} for number in range(1, 6)]
    for position in (1, 4):
        members[position]["a_bottom"] = 600  # the beam is 500 deep
    audit = checker.check(members, "gb50010-2002", only="crack_width")
    assert {problem.member for problem in audit.problems if problem.severity == "error"} == {"B2", "B5"}
    assert audit.results["member"].to_list() == ["B1", "B3", "B4"]


def test_a_summary_frees_each_piece_without_the_garbage_collector(files):
    """The command collects seldom, so a piece that is held by a cycle would stay to the end."""
    checker.summarise(files["flat"])
    gc.freeze()  # the collector then passes over all that exists already
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        checker.summarise(files["flat"])
        gc.collect()
        frames = [item for item in gc.garbage if isinstance(item, pl.DataFrame)]
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
        gc.unfreeze()
    assert frames == []
