"""Turns the spans of a drawing into the rows of an ordinary beam schedule."""

from collections import Counter

from checker.base.errors import RccheckError
from checker.base.text import COLON, SENTENCES, Text
from checker.inputs.drawings.model import Beam, Drawing, NotRead, Plan, Span
from checker.inputs.drawings.sketch import sketch_plans
from checker.inputs.problems import Problem, Unread
from checker.inputs.sheet import ID, NOTE, SPAN, STOREY, Sheet, from_records
from checker.inputs.vocabulary import Vocabulary

FIRST_ROW = 2  # as in the workbook that `read` writes, under its header
BAR_COLUMNS = ("bars_through", "erection_bars", "bars_left", "bars_right", "bars_bottom", "bars_side", "stirrups")
_NO_BARS = "无"
_NOT_READ = Text("{what}at ({x}, {y}) was not read: {cause}.", "{what}位于 ({x}, {y})，未予读取：{cause}。")
Row = dict[str, str | float | None]


def require_beam_notes(drawing: Drawing) -> None:
    """Raises an error that says why, if the drawing has nothing of a beam plan."""
    if not drawing.plans:
        reasons = [*drawing.warnings, *map(describe, drawing.not_read[:3])]
        raise RccheckError(Text.same(drawing.file) + COLON + SENTENCES.join(reasons))


def drawing_sheet(drawing: Drawing, vocabulary: Vocabulary) -> Sheet:
    """One row for each of `drawing.spans()`. Whatever was not read is an error."""
    sheet = from_records(drawing.file, enumerate(headed_rows(drawing, vocabulary), FIRST_ROW))
    sheet.problems += problems_of(drawing)
    sheet.file = drawing.file
    sheet.plans = sketch_plans(drawing, FIRST_ROW)
    counts = Counter(item.cause for item in [*drawing.not_read, *drawing.not_joined])
    sheet.unread = [Unread(cause.key, cause.title, count) for cause, count in counts.items()]
    return sheet


def problems_of(drawing: Drawing) -> list[Problem]:
    problems = [Problem(describe(item), drawing.file) for item in drawing.not_read]
    sentence = Text("{what}at ({x}, {y}): {cause}.", "{what}位于 ({x}, {y})：{cause}。")
    warnings = [*drawing.warnings, *(describe(item, sentence) for item in drawing.not_joined)]
    return problems + [Problem(warning, drawing.file, severity="warning") for warning in warnings]


def describe(item: NotRead, sentence: Text = _NOT_READ) -> Text:
    """What was not read, where and why."""
    what = "".join(f"{name} " for name in (item.storey, item.text) if name)
    x, y = (f"{coordinate:.3f}".rstrip("0").rstrip(".") for coordinate in rounded(item.position))
    return SENTENCES.join(filter(None, [sentence.fill(what=what, x=x, y=y, cause=item.cause.title), item.detail]))


def rounded(point: tuple[float, float]) -> tuple[float, float]:
    """A point for people to read. Small coordinates may be in metres, and keep their decimals."""
    digits = 0 if max(map(abs, point)) > 1000 else 3
    return round(point[0], digits), round(point[1], digits)


def headed_rows(drawing: Drawing, vocabulary: Vocabulary) -> list[Row]:
    """The rows under headers in both languages, without the columns that are empty throughout."""
    rows = [_row_of(plan, beam, span) for plan, beam, span in drawing.spans()]
    filled = {name for row in rows for name, value in row.items() if value is not None}
    names = [name for name in dict.fromkeys(name for row in rows for name in row) if name in filled]
    headers = {name: f"{vocabulary.titles[name].zh} {name}" for name in names if name in vocabulary.titles}
    return [{header: row.get(name) for name, header in headers.items()} for row in rows]


def _row_of(plan: Plan, beam: Beam, span: Span) -> Row:
    row: Row = {ID: beam.name, STOREY: plan.storey, SPAN: span.label, "b": span.b, "h": span.h}
    row |= {name: span.value(name) for name in BAR_COLUMNS}
    row |= _side_bars(beam, span)
    row["clear_length"] = span.clear_length
    row["l0"] = span.clear_length + sum(min(support.width, span.h) / 2 for support in (span.left, span.right))
    if span.is_cantilever:
        row["l0"] = span.clear_length
    row["support"] = _support_of(beam, span)
    row["frame"] = {"frame": "yes", "secondary": "no"}.get(beam.kind)
    row |= beam.facts
    row |= span.required
    row[NOTE] = " ".join([beam.mark, *span.remarks])
    return row


def _side_bars(beam: Beam, span: Span) -> Row:
    """A beam that notes no side bars has none, but a coupling beam then has the wall's. Those go by spacing."""
    noted = span.value("bars_side")
    if noted and "@" in noted:
        return {"bars_side": None, "web_horizontal": noted.lstrip("GN")}
    if noted or beam.kind == "coupling":
        return {"bars_side": noted, "web_horizontal": None}
    return {"bars_side": _NO_BARS, "web_horizontal": None}


def _support_of(beam: Beam, span: Span) -> str:
    if span.is_cantilever:
        return "cantilever"
    if beam.span_count > 1:
        return "continuous"
    if beam.kind != "secondary":
        return "fixed"
    if beam.mark.endswith(("A)", "B)")):
        return "overhanging"
    return "simple"
