"""Keeps the program's own language out of a letter: names of fields, options and formulas."""

import re

from checker.base.text import NOTHING, Text
from checker.report.model import words

# A name with an underscore or in backticks, an option, an equation, a product, or a note in square brackets.
_TECHNICAL = re.compile(r"[A-Za-z0-9]_[A-Za-z0-9]|--[a-z]|[=*`\[]")
_SENTENCE_END = re.compile(r"(?<=。)|(?<=\.)(?= [A-Z\[-])")


def is_plain(text: Text) -> bool:
    return not (_TECHNICAL.search(text.en) or _TECHNICAL.search(text.zh))


def plain_sentences(text: Text) -> Text:
    """Return the sentences of a text that a letter can hold."""
    english, chinese = map(_plain_sentences, (text.en, text.zh))
    if not (english and chinese):
        return NOTHING
    return Text(english, chinese)


def _plain_sentences(text: str) -> str:
    return "".join(sentence for sentence in _SENTENCE_END.split(text) if not _TECHNICAL.search(sentence)).strip()


def within_sentence(text: Text) -> Text:
    """Return a title for the middle of a sentence. A symbol or an abbreviation keeps its case."""
    if re.match(r"(An?|In|It|No) |[A-Z][a-z]{2}", text.en):
        return Text(text.en[0].lower() + text.en[1:], text.zh)
    return text


def name_few(titles: list[Text], most: int) -> Text:
    """List the first of some titles, and count the rest."""
    titles = [within_sentence(title) for title in words.distinct(titles)]
    separator = Text(", ", "、")
    if any("," in title.en for title in titles[:most]):
        separator = Text("; ", "、")
    listed = separator.join(titles[:most])
    if len(titles) <= most:
        return listed
    return listed + Text(" and {left} more", "等 {all} 项").fill(left=len(titles) - most, all=len(titles))
