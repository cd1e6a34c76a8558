"""Reads the drawings of one input together, since a result plan may lie in another file than its beam plan."""

from collections.abc import Sequence
from pathlib import Path

from checker.base.errors import fail
from checker.inputs.drawings.model import Drawing
from checker.inputs.drawings.reader import read_drawing
from checker.inputs.drawings.required import join_result_plans
from checker.inputs.drawings.result_plans import read_result_plans
from checker.inputs.drawings.schedule import drawing_sheet, require_beam_notes
from checker.inputs.sheet import Sheet
from checker.inputs.vocabulary import Vocabulary
from checker.rulebook.schema.drawing_words import DrawingWords


def read_drawings(paths: Sequence[Path], habits: Sequence[DrawingWords]) -> list[Drawing]:
    """The drawings that have beam plans, joined to the result plans of all. Raises an error for one with neither."""
    return join_drawings([read_drawing(path, habits) for path in paths], habits)


def join_drawings(drawings: Sequence[Drawing], habits: Sequence[DrawingWords]) -> list[Drawing]:
    """Like `read_drawings`, for drawings that have been read."""
    results = []
    for drawing in drawings:
        result_plans = read_result_plans(drawing, habits)
        if not result_plans:
            require_beam_notes(drawing)
        results += result_plans
    with_beams = [drawing for drawing in drawings if drawing.plans]
    if not with_beams:
        raise fail(
            "{file} holds only a result plan. Name the drawing of the beam plan too.",
            "{file} 中只有配筋简图，请同时给出梁平法施工图。",
            file=drawings[0].file,
        )
    if results:
        with_beams[0].warnings += join_result_plans(with_beams, results)
    return with_beams


def drawing_sheets(paths: Sequence[Path], vocabulary: Vocabulary) -> list[Sheet]:
    """A sheet for each drawing that has beam plans. The first names the files that hold only result plans."""
    sheets = [drawing_sheet(drawing, vocabulary) for drawing in read_drawings(paths, vocabulary.drawing_words)]
    names = {sheet.name for sheet in sheets}
    sheets[0].joined_files = [str(path) for path in paths if str(path) not in names]
    return sheets
