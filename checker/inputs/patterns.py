"""Matches a column against the patterns of the rule data, such as those for 250×500 or KL7(3), or rewrites it.

Polars does the matching, so it takes linear time whatever pattern a rule file holds.
"""

import re
from collections.abc import Sequence
from contextlib import suppress

import polars as pl

from checker.base.errors import fail
from checker.inputs.coding import FEW_CELLS, nulls_like
from checker.inputs.limits import check_growth
from checker.rulebook.schema.input_layouts import Split

_LONGEST_PART = 2000
_MANY_LINES = 10_000


class PatternMatches:
    """Which of `splits` each cell is the first to match in full. `prefix` stands before each pattern.

    `splits` keeps only those that some cell matches.
    """

    def __init__(self, cells: pl.Series, splits: Sequence[Split], prefix: str = "") -> None:
        self._count = len(cells)
        self._prefix = prefix
        self.splits: list[Split] = []
        # For each of `self.splits`: the texts that it matches, and their indexes among the cells.
        self._matched: list[pl.DataFrame] = []

        texts = _normalised(cells)
        may_match = self._may_match(texts, splits)
        if not may_match.any():
            return
        unmatched = pl.DataFrame({"index": may_match.arg_true(), "text": texts.filter(may_match)})
        for split in splits:
            if unmatched.is_empty():
                break
            is_match = _contains(unmatched["text"], self._pattern(split))
            if is_match.any():
                self.splits.append(split)
                self._matched.append(unmatched.filter(is_match))
                unmatched = unmatched.filter(~is_match)

    def _may_match(self, texts: pl.Series, splits: Sequence[Split]) -> pl.Series:
        """Tries all the patterns as one. Each by itself takes long to compile, and needs a pass over the texts."""
        if len(splits) > 1:
            patterns = "|".join(f"(?:{split.pattern})" for split in splits)
            with suppress(pl.exceptions.PolarsError):  # each is then tried alone, which names the bad one
                return texts.str.contains(f"^{self._prefix}(?:{patterns})$")
        return texts.is_not_null()

    def cells_matching(self, split: Split | None = None) -> pl.Series:
        """True for each cell that matches `split`, or with none for each cell that matches any."""
        is_match = pl.Series([False]).new_from_index(0, self._count)
        for candidate, matched in zip(self.splits, self._matched, strict=True):
            if split is None or candidate is split:
                is_match = is_match.scatter(matched["index"], True)
        return is_match

    def given_columns(self) -> dict[str, pl.Series]:
        """The columns that the splits fill, by name. A row is null where its split gives nothing for the column."""
        pieces: dict[str, list[pl.DataFrame]] = {}
        for split, matched in zip(self.splits, self._matched, strict=True):
            for name, template in split.gives.items():
                values = _filled_template(matched["text"], self._pattern(split), template)
                _check_length(values)
                pieces.setdefault(name, []).append(matched.with_columns(text=values))
        return {name: self._as_column(pl.concat(frames, rechunk=True)) for name, frames in pieces.items()}

    def _pattern(self, split: Split) -> str:
        return f"^{self._prefix}(?:{split.pattern})$"

    def _as_column(self, values: pl.DataFrame) -> pl.Series:
        """Spreads the values of some cells over them all."""
        positions = pl.int_range(values.height, dtype=pl.UInt32, eager=True)
        if values.height == self._count and values["index"].equals(positions):
            return values["text"]
        return values["text"][nulls_like(positions, self._count).scatter(values["index"], positions)]


def rewritten(lines: pl.Series, rewrites: Sequence[tuple[str, str]]) -> pl.Series:
    """The lines after each pair of a pattern and its replacement."""
    if len(lines) < _MANY_LINES or len(rewrites) < 2:
        return _rewrite_each(lines, rewrites)
    # Most lines match no pattern, which one pass shows.
    any_pattern = "|".join(f"(?:{_without_word_boundaries(pattern)})" for pattern, _ in rewrites)
    try:
        rows = lines.str.contains(any_pattern).arg_true()
    except pl.exceptions.PolarsError:
        return _rewrite_each(lines, rewrites)
    return lines.clone().scatter(rows, _rewrite_each(lines[rows], rewrites))


def _without_word_boundaries(pattern: str) -> str:
    """A pattern that matches all that this one does. A word boundary makes a search ten times slower."""
    return re.sub(r"\\.", lambda escape: escape[0].replace(r"\b", "(?:)"), pattern)


def _rewrite_each(lines: pl.Series, rewrites: Sequence[tuple[str, str]]) -> pl.Series:
    result = lines
    for pattern, replacement in rewrites:
        result = result.str.replace_all(pattern, replacement)
        check_growth(lines, result)
    return result


def _normalised(texts: pl.Series) -> pl.Series:
    """In NFKC form. ASCII is in that form already, and is much quicker to recognise than to normalise."""
    if len(texts) <= FEW_CELLS:
        is_ascii = all(text.isascii() for text in texts.to_list() if text)
    else:
        is_ascii = (texts.str.len_bytes() == texts.str.len_chars()).all()
    if is_ascii:
        return texts
    return texts.str.normalize("NFKC")


def _contains(texts: pl.Series, pattern: str) -> pl.Series:
    try:
        return texts.str.contains(pattern)
    except pl.exceptions.PolarsError:
        raise fail("The rules hold a bad pattern: {text}", "规则中的匹配式有误：{text}", text=pattern) from None


def _filled_template(texts: pl.Series, pattern: str, template: str) -> pl.Series:
    """`template` for each text, with $1 replaced by the pattern's first group, and so on."""
    if "$" not in template:
        return pl.Series([template]).new_from_index(0, len(texts))
    return texts.str.replace(pattern, template)


def _check_length(values: pl.Series) -> None:
    """Without a limit, a chain of splits could double a cell again and again."""
    if (values.str.len_chars() > _LONGEST_PART).any():
        start = max(values, key=len)[:40]
        raise fail("A cell is too long to split: {text}…", "单元格内容过长，无法拆分：{text}…", text=start)
