"""A copy of a beam plan, with a numbered cloud at each fault and a cloud at whatever was not read."""

import codecs
import io
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from ezdxf.document import Drawing as Document
from ezdxf.math import Vec2

from checker.audit.results import AuditResults
from checker.base.binary import write_bytes
from checker.base.errors import fail
from checker.base.text import COLON, SENTENCES, Lang, Text
from checker.inputs.drawings.entities import MARKS_PREFIX, draw_out, is_mark
from checker.inputs.drawings.opening import open_document
from checker.inputs.drawings.shapes import Shapes
from checker.inputs.drawings.sketch import Gap, PlanSketch
from checker.report.marking.clouds import CloudPen, Layer, box_around, text_width
from checker.report.model import words
from checker.report.model.conclusion import headline
from checker.report.model.options import ReportContext
from checker.report.model.page import Page
from checker.report.model.plan_findings import PlanFindings, SpanFault

_LAYERS = {
    "fail": Layer(f"{MARKS_PREFIX}FAIL", 1),
    "advisory": Layer(f"{MARKS_PREFIX}ADVISORY", 150),
    "out_of_scope": Layer(f"{MARKS_PREFIX}CHECK-BY-HAND", 42),
    "not_read": Layer(f"{MARKS_PREFIX}NOT-READ", 6),
    "not_joined": Layer(f"{MARKS_PREFIX}NOT-JOINED", 30),
    "list": Layer(f"{MARKS_PREFIX}LIST", 7),
}
_GAP_WORDS = {"not_read": Text("Not read", "未读取"), "not_joined": Text("Not compared", "未核对")}
_COMMENT_CELLS = 34
_LIST_CELLS = 120  # R12 holds 255 bytes in a text
_LIST_HANG = 3  # an entry's further lines stand clear of the numbers
_COMMENT_SIZE = 0.75  # of the height of the plan's notes


def mark_drawing(audit: AuditResults, context: ReportContext, out: Path, lang: Lang) -> Text:
    """Writes the copy, and returns what to tell the user."""
    source = _drawing_of(audit)
    document = open_document(source)
    _erase_earlier_marks(document)
    shapes = draw_out(document, str(source))
    outlines = [Vec2.list(outline) for plan in audit.plans for outline in (*plan.beams, *plan.supports) if outline]
    pen = CloudPen(document, [text.corners for text in shapes.texts] + outlines)
    findings = PlanFindings(audit)
    gaps = [(plan, gap) for plan in audit.plans for gap in findings.gaps_of(plan)]
    _draw_marks(pen, findings.faults, gaps, lang)
    _draw_list(pen, _list_entries(audit, context, findings.faults, gaps), audit.plans, shapes, lang)
    write_bytes(out, _as_bytes(document))

    by_hand = sum(fault.status == "out_of_scope" for fault in findings.faults)
    done = Text(
        "Wrote {out}. Faults marked: {faults}; to check by hand: {by_hand}; places not read or not compared: {gaps}.",
        "已生成 {out}：标出问题 {faults} 处，需另行验算 {by_hand} 处，未读取或未核对 {gaps} 处。",
    ).fill(out=out, faults=len(findings.faults) - by_hand, by_hand=by_hand, gaps=len(gaps))
    if source.suffix.lower() != ".dwg":
        return done
    converted = Text(
        "It is converted from DWG and lacks block clipping and add-ons' data: use it for review, not to go on drawing.",
        "该副本由 DWG 转换而来，不含图块剪裁和插件数据，仅供校审，请勿在其上继续绘图。",
    )
    return SENTENCES.join([done, converted])


def _drawing_of(audit: AuditResults) -> Path:
    files = list(dict.fromkeys(plan.file for plan in audit.plans))
    if len(files) != 1:
        raise fail(
            "--mark copies one drawing, but {count} have beam plans. Check them one at a time.",
            "--mark 一次只能标记一个图纸文件，而有 {count} 个文件含梁配筋图。请逐个验算。",
            count=len(files),
        )
    return Path(files[0])


def _erase_earlier_marks(document: Document) -> None:
    """A marked copy may be corrected and checked again."""
    space = document.modelspace()
    for entity in list(space):
        if is_mark(entity):
            space.delete_entity(entity)


def _draw_marks(pen: CloudPen, faults: Sequence[SpanFault], gaps: Sequence[tuple[PlanSketch, Gap]], lang: Lang) -> None:
    """All the clouds come first, so that the comments can keep clear of them."""
    marks: list[tuple[list[Vec2], list[Text], PlanSketch, Layer]] = []
    earlier: Counter[int] = Counter()
    for fault in faults:
        margin = fault.plan.text_height * (0.8 + 0.35 * earlier[fault.span.row])  # a span's clouds nest
        earlier[fault.span.row] += 1
        start, end = (Vec2(fault.span.point_at(share)) for share in fault.stretch)
        overhang = (end - start).normalize(margin / 2)
        corners = box_around(start - overhang, end + overhang, fault.span.width / 2 + margin)
        lines = [_fault_heading(fault) + COLON + fault.worst.outcome.title, *_figure_lines(fault, lang)]
        marks.append((corners, lines, fault.plan, _LAYERS[fault.status]))
    for plan, gap in gaps:
        reach = Vec2(2 * plan.text_height, 0)
        corners = box_around(Vec2(gap.position) - reach, Vec2(gap.position) + reach, reach.x)
        marks.append((corners, [_gap_heading(gap), gap.cause], plan, _LAYERS[gap.kind]))
    for corners, _, plan, layer in marks:
        pen.cloud(corners, plan.text_height, layer)
    for corners, lines, plan, layer in marks:
        wrapped = [part for line in lines for part in _wrap(line, _COMMENT_CELLS, lang)]
        pen.comment(corners, wrapped, plan.text_height * _COMMENT_SIZE, layer)


def _fault_heading(fault: SpanFault) -> Text:
    return Text.same(f"{fault.number}. ") + words.capital(words.STATUS[fault.status])


def _figure_lines(fault: SpanFault, lang: Lang) -> list[Text]:
    """A comparison gets a line of its own below what it is of, so that no line break parts a figure from its label."""
    if fault.worst.demand is None:
        return [fault.figures]
    subject, _, comparison = fault.figures(lang).rpartition(words.LIST(lang))
    return [Text.same(line) for line in (subject, comparison) if line]


def _gap_heading(gap: Gap) -> Text:
    return words.join_filled(COLON, [_GAP_WORDS[gap.kind], gap.text])


def _wrap(text: Text, cells: int, lang: Lang, hang: int = 0) -> list[str]:
    page = Page(lang)
    page.paragraph(text(lang).replace("mm²", "mm2"), hang=hang, width=cells)  # the usual fonts lack the sign
    return [line.plain for line in page.lines]


def _list_entries(
    audit: AuditResults, context: ReportContext, faults: Sequence[SpanFault], gaps: Sequence[tuple[PlanSketch, Gap]]
) -> list[tuple[Text, Layer]]:
    """The list says what is undecided too, so that a plan without clouds is not taken for a sound one."""
    conclusion, _ = headline(audit)
    heading = [
        Text("rccheck: findings", "rccheck 校审意见"),
        Text.same(" + ".join(audit.book.names.values())),
        conclusion,
    ]
    if "incomplete" in audit.summary:
        heading.append(
            Text("What lacks an input has no cloud. See the report.", "资料不全的各项未画云线，详见验算报告。")
        )
    entries = [(line, _LAYERS["list"]) for line in heading]
    for fault in faults:
        decisions = context.decisions.get((fault.worst.row, fault.worst.outcome.check), ())
        line = _fault_heading(fault) + words.LIST + fault.place + COLON + fault.comment + words.bracketed(fault.source)
        entries.append((words.join_filled(words.LIST, [line, *(it.text for it in decisions)]), _LAYERS[fault.status]))
    for _, gap in gaps:
        line = words.join_filled(words.LIST, [_gap_heading(gap), gap.cause]) + words.FULL_STOP
        entries.append((SENTENCES.join(filter(None, [line, gap.detail])), _LAYERS[gap.kind]))
    return entries


def _draw_list(
    pen: CloudPen, entries: Sequence[tuple[Text, Layer]], plans: Sequence[PlanSketch], shapes: Shapes, lang: Lang
) -> None:
    """It stands in line with the plans, under all else that is drawn there."""
    height = max(plan.text_height for plan in plans)
    left = min(plan.bounds[0] for plan in plans)
    right = left + text_width(" " * _LIST_CELLS, height)
    points = [point for stroke in shapes.strokes for point in stroke.points] + [text.origin for text in shapes.texts]
    lowest = min([plan.bounds[1] for plan in plans] + [point.y for point in points if left <= point.x <= right])
    corner = Vec2(left, lowest - 10 * height)
    for text, layer in entries:
        corner = pen.write(_wrap(text, _LIST_CELLS, lang, _LIST_HANG), corner, height, layer)


def _as_bytes(document: Document) -> bytes:
    if document.encoding == "cp1252":  # such a drawing was read as Chinese
        document.encoding = "gbk"
    text = io.StringIO(newline="\r\n")
    document.write(text)
    if document.output_encoding == "gbk":
        return text.getvalue().encode("gbk", "rccheck_gbk")
    return text.getvalue().encode(document.output_encoding, "rccheck_dxf")


def _escape_in_gbk(error: UnicodeError) -> tuple[bytes, int]:
    """Bar signs among GBK's private characters keep their two bytes."""
    assert isinstance(error, UnicodeEncodeError)
    encoded = error.object[error.start].encode("gb18030", "ignore")
    if len(encoded) == 2:
        return encoded, error.start + 1
    return _escape(error)


def _escape(error: UnicodeError) -> tuple[bytes, int]:
    """A byte that was no character is written back as it was. A character that the code page lacks is escaped."""
    assert isinstance(error, UnicodeEncodeError)
    code = ord(error.object[error.start])
    if 0xDC80 <= code <= 0xDCFF:
        return bytes([code & 0xFF]), error.start + 1
    return f"\\U+{code:04X}".encode(), error.start + 1


codecs.register_error("rccheck_gbk", _escape_in_gbk)
codecs.register_error("rccheck_dxf", _escape)
