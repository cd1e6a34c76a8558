"""A new workbook: the sheet to fill in, and two sheets that list the words for it."""

import io
from collections.abc import Iterable, Sequence
from typing import Any

import xlsxwriter  # type: ignore[import-untyped]

from checker.authoring.workbook.limits import BOUNDS, FORCES
from checker.authoring.workbook.sheets import COLUMNS, HELP_SHEETS, NAME_LABEL, SAMPLE_MARK
from checker.authoring.workbook.subjects import conditions_of
from checker.authoring.workbook.vocabulary import Limitable, Term, vocabulary
from checker.base.text import COMMA, NOTHING, Lang, Text
from checker.inputs.files.template import HEADER_STYLE
from checker.inputs.files.workbooks.tabs import column_letters

_HEADING_ROW = 2
_LAST_ROW = 300  # that has drop-down lists
_RULED_ROWS = 20
_SHEET = Text("Rules", "规定")
_DEFAULT_NAME = Text("Office standard", "本院统一技术措施")
_INSTRUCTIONS = Text(
    "One requirement to a row. Fill the columns marked *; an empty condition means any. "
    "The grey rows are examples, and are never applied. A row adds to the codes and never loosens them.\n"
    "Save, then run: {command}",
    "每行一条规定。带 * 的列必填；条件列留空表示不限。灰色的示例行不会生效，可以删除。"
    "本表只增加要求，不会放松规范。\n保存后运行：{command}",
)
_REQUIRED = ("clause", "members", "quantity", "bound", "limit")
_WIDTHS = {"clause": 10, "members": 17, "other": 17, "quantity": 20, "bound": 9, "limit": 9, "force": 10, "note": 22}
_USUAL_WIDTH = 13
_SEVERAL = Text("For several, type them with commas.", "多项可用“、”隔开。")
_PROMPTS = {
    "clause": Text("As reports will cite it, such as 3.1.2.", "报告中引用的条文号，如 3.1.2。"),
    "members": _SEVERAL,
    "use": Text(
        "Choose one, or type a use of your own. Schedules then give the same word in their column Use.",
        "可选择，也可填本单位自定的用途（如“卫生间”），构件表的“用途”列填同样的词。",
    ),
    "grade": _SEVERAL + Text(" Grade 1 includes the special grade.", "一级含特一级。"),
    "exposure": _SEVERAL,
    "place": _SEVERAL,
    "other": Text(
        "Choose one, or compare a size: span > 4m. Put ; between conditions that must all hold.",
        "可选择，也可比较尺寸，如“跨度>4m”。须同时满足的条件用“；”隔开。",
    ),
    "quantity": Text("See the sheet Quantities.", "见“可限定的项目”表。"),
    "limit": Text(
        "Such as 120, C30, 0.25% or 1/800. Lengths are in mm.", "如 120、C30、0.25%、1/800。长度默认以 mm 计。"
    ),
    "force": Text(
        "Empty means shall. A broken “should” is an advisory. A mandatory finding cannot be waived.",
        "留空按“应”。“宜”不满足时作为建议；“强制”不满足时不能豁免。",
    ),
}
_QUANTITY_HEADINGS = (
    Text("Quantity", "项目"),
    Text("For", "适用构件"),
    Text("Direction", "可要求"),
    Text("Written like", "限值写法"),
    Text("Unit", "单位"),
    Text("Meaning", "含义"),
    Text("Also called", "也可写作"),
)
_OTHER_FIELDS = Text(
    "Any other number that a schedule gives can be limited by the title of its column, such as Storey height.",
    "构件表中其他数值列也可按其名称限定，如“层高”“实际锚固长度”“水胶比”。",
)
_KIND_TITLES = {"pier": Text("wall pier", "墙肢"), "storey": Text("building", "整体结构")}


def new_workbook(command: str, lang: Lang) -> bytes:
    """The xlsx file. `command` is what the user is told to run next."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        rules_sheet = book.add_worksheet(_SHEET(lang))
        _write_rules_sheet(book, rules_sheet, command, lang)
        _write_quantities(book, lang)
        sources = _write_lists(book, lang)
        for column, key in enumerate(COLUMNS):
            rule: dict[str, Any] = {"validate": "any"}
            if key in sources:  # other words may be typed too, and lint judges them
                rule = {"validate": "list", "source": sources[key], "show_error": False}
            if key in _PROMPTS:
                rule |= {"input_title": COLUMNS[key].title(lang), "input_message": _PROMPTS[key](lang)}
            if key in sources or key in _PROMPTS:
                rules_sheet.data_validation(_HEADING_ROW + 1, column, _LAST_ROW, column, rule)
        for sheet in book.worksheets():
            sheet.set_landscape()
            sheet.set_paper(9)  # A4
            sheet.fit_to_pages(1, 0)
    return file.getvalue()


def _write_rules_sheet(book: Any, sheet: Any, command: str, lang: Lang) -> None:
    as_text = {"num_format": "@"}  # so 3.10 keeps its zero, and 1/12 becomes no date
    ruled = as_text | {"border": 1, "border_color": "#BFBFBF", "text_wrap": True, "valign": "vcenter"}
    text_format = book.add_format(as_text)
    ruled_format = book.add_format(ruled)
    sample_format = book.add_format(ruled | {"font_color": "#7F7F7F", "bg_color": "#F2F2F2"})
    header_format = book.add_format(HEADER_STYLE)
    last_column = len(COLUMNS) - 1
    sheet.write_string(0, 0, NAME_LABEL.title(lang), header_format)
    sheet.merge_range(0, 1, 0, 5, _DEFAULT_NAME(lang), book.add_format(ruled | {"bold": True}))
    instructions = _INSTRUCTIONS.fill(command=command)(lang)
    sheet.merge_range(1, 0, 1, last_column, instructions, book.add_format({"text_wrap": True, "valign": "vcenter"}))
    sheet.set_row(0, 24)
    sheet.set_row(1, 50)
    sheet.set_row(_HEADING_ROW, 24)
    sheet.freeze_panes(_HEADING_ROW + 1, 0)
    samples = [{"clause": SAMPLE_MARK.title, **sample} for sample in vocabulary().sample_rows]
    for column, (key, term) in enumerate(COLUMNS.items()):
        sheet.set_column(column, column, _WIDTHS.get(key, _USUAL_WIDTH), text_format)
        heading = term.title(lang)
        if key in _REQUIRED:
            heading += "*"
        sheet.write_string(_HEADING_ROW, column, heading, header_format)
        for row in range(_RULED_ROWS):
            sheet.write_blank(_HEADING_ROW + 1 + row, column, None, ruled_format)
        for row, sample in enumerate(samples, _HEADING_ROW + 1):
            sheet.write(row, column, sample.get(key, NOTHING)(lang), sample_format)
    sheet.set_selection(_HEADING_ROW + 1 + len(samples), 0, _HEADING_ROW + 1 + len(samples), 0)


def _write_quantities(book: Any, lang: Lang) -> None:
    sheet = book.add_worksheet(HELP_SHEETS[0].title(lang))
    cell_format = book.add_format({"text_wrap": True, "valign": "top", "border": 1, "border_color": "#BFBFBF"})
    sheet.write_row(0, 0, [heading(lang) for heading in _QUANTITY_HEADINGS], book.add_format(HEADER_STYLE))
    sheet.freeze_panes(1, 0)
    for column, width in enumerate((24, 36, 16, 10, 6, 44, 100)):
        sheet.set_column(column, column, width)
    quantities = vocabulary().quantities.values()
    for row, quantity in enumerate(quantities, 1):
        for column, cell in enumerate(_quantity_cells(quantity, lang)):
            sheet.write_string(row, column, cell(lang), cell_format)
    sheet.write_string(len(quantities) + 2, 0, _OTHER_FIELDS(lang))


def _quantity_cells(quantity: Limitable, lang: Lang) -> list[Text]:
    members = vocabulary().members
    kinds = [
        _KIND_TITLES.get(kind) or members[kind].title for kind in quantity.kinds if kind in (*members, *_KIND_TITLES)
    ]
    bounds = [title for bound, title in BOUNDS.items() if quantity.bound in (None, bound)]
    names = [name for name in quantity.names if name.isascii() == (lang == "en")]
    unit = quantity.unit
    if quantity.grades:
        unit = ""
    return [
        quantity.title,
        COMMA.join(kinds),
        COMMA.join(bounds),
        Text.same(quantity.sample),
        Text.same(unit),
        quantity.about or NOTHING,
        COMMA.join(names),
    ]


def _write_lists(book: Any, lang: Lang) -> dict[str, str | list[str]]:
    """Writes the words of the columns that name members. Returns the source of each drop-down list, by column."""
    lists: dict[str, Iterable[Term]] = {"members": vocabulary().members.values()}
    lists |= {key: conditions_of(key) for key in COLUMNS if conditions_of(key)}
    lists["quantity"] = vocabulary().quantities.values()
    name = HELP_SHEETS[1].title(lang)
    sheet = book.add_worksheet(name)
    sheet.freeze_panes(1, 0)
    sheet.set_column(0, len(lists) - 1, {"en": 32, "zh": 22}[lang])
    header_format = book.add_format(HEADER_STYLE)
    sources: dict[str, str | list[str]] = {
        "bound": [title(lang) for title in BOUNDS.values()],
        "force": [title(lang) for title in FORCES.values()],
    }
    for column, (key, terms) in enumerate(lists.items()):
        words: Sequence[str] = list(dict.fromkeys(term.title(lang) for term in terms))
        sheet.write_string(0, column, COLUMNS[key].title(lang), header_format)
        sheet.write_column(1, column, words)
        letter = column_letters(column)
        sources[key] = f"='{name}'!${letter}$2:${letter}${len(words) + 1}"
    return sources
