"""Wording in both languages."""

import locale
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

Lang = Literal["en", "zh"]


@dataclass(frozen=True)
class Text:
    """One message in English and Chinese."""

    __pydantic_config__ = {"extra": "forbid"}  # noqa: RUF012

    en: str
    zh: str

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> Any:
        """In a rule file, a text may be given in Chinese alone."""
        from pydantic_core import core_schema

        schema = dict(handler.resolve_ref_schema(handler(source)))
        reference = schema.pop("ref")  # other uses of Text look this up, and must find the validator
        return core_schema.no_info_before_validator_function(_in_both_languages, schema, ref=reference)

    @staticmethod
    def same(words: str) -> "Text":
        """Return a text that is the same in both languages, such as a name."""
        return Text(words, words)

    def __call__(self, lang: Lang) -> str:
        if lang == "zh":
            return self.zh
        return self.en

    def __add__(self, other: "Text | str") -> "Text":
        other = as_text(other)
        return Text(self.en + other.en, self.zh + other.zh)

    def __bool__(self) -> bool:
        return bool(self.en or self.zh)

    def fill(self, **values: object) -> "Text":
        """Fill `{name}` slots. For the product's own templates only, never for users' text."""
        texts = {name: as_text(value) for name, value in values.items()}
        return Text(
            self.en.format(**{name: text.en for name, text in texts.items()}),
            self.zh.format(**{name: text.zh for name, text in texts.items()}),
        )

    def join(self, parts: Iterable[object]) -> "Text":
        """Join the parts with this text between them, as `str.join` does."""
        texts = [as_text(part) for part in parts]
        return Text(self.en.join(text.en for text in texts), self.zh.join(text.zh for text in texts))


def _in_both_languages(written: Any) -> Any:
    """Let `名称` and `{zh: 名称}` serve for English too. Anything else is returned as it is."""
    if isinstance(written, dict):
        if "zh" in written and "en" not in written:
            return {"en": written["zh"], **written}
    elif isinstance(written, str) and re.search(r"[\u4e00-\u9fff]", written):
        return {"en": written, "zh": written}
    return written


NOTHING = Text("", "")
COMMA = Text(", ", "、")
SEMICOLON = Text("; ", "；")
COLON = Text(": ", "：")
SENTENCES = Text(" ", "")  # goes between sentences; Chinese needs no space


def as_text(value: object) -> Text:
    """Return a Text unchanged. Any other value becomes the same string in both languages."""
    if isinstance(value, Text):
        return value
    return Text.same(str(value))


def locale_lang() -> Lang:
    """Return Chinese if the locale is Chinese, and otherwise English."""
    # Windows calls it "Chinese (Simplified)_China".
    if _locale_name().lower().startswith(("zh", "chinese")):
        return "zh"
    return "en"


def _locale_name() -> str:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if os.environ.get(variable):
            return os.environ[variable]
    try:
        return locale.getlocale()[0] or ""
    except ValueError:  # a locale that Python does not know
        return ""
