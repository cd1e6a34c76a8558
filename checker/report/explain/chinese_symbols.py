"""Symbols for a Chinese reader. Letters such as h0 stay; English words are put into Chinese."""

import re
from functools import lru_cache

from checker.rulebook.schema.rules import Named

# The words that stand in subscripts, and in the symbols of bar notation.
_SUBSCRIPTS = {
    "top": "上",
    "bottom": "下",
    "left": "左",
    "right": "右",
    "side": "侧",
    "all": "全",
    "end": "端",
    "ends": "两端",
    "corner": "角",
    "face": "边",
    "edge": "边",
    "head": "顶",
    "foot": "底",
    "bar": "纵筋",
    "leg": "肢",
    "slab": "板",
    "span": "跨中",
    "clear": "净",
    "zone": "加密",
    "through": "通长",
    "cut": "截断",
    "prov": "实配",
    "required": "计算",
    "program": "模型",
    "measured": "实测",
    "class": "级别",
    "point": "集中",
    "udl": "均布",
    "high": "偏大",
    "low": "偏小",
    "cap": "上限",
    "layers": "层数",
}
_SUBSCRIPT = re.compile(r"(?<![A-Za-z])[a-z]{3,}(?![A-Za-z])")
# Four small letters in a row, unless they are a letter with a usual subscript, as dmax is.
_WORD = re.compile(r"(?<![A-Za-z])(?![a-z](?:max|min|lim))[a-z]{4}")
_STARTS_WITH_WORD = re.compile(r"[a-z]{3,}_")
_BRACKETED = re.compile(r"（.*?）")


def is_word(symbol: str) -> bool:
    """Whether a symbol holds an English word, or is a name of several parts that starts with one."""
    return bool(_WORD.search(symbol) or _STARTS_WITH_WORD.match(symbol))


@lru_cache(maxsize=4096)
def with_chinese_subscripts(symbol: str) -> str:
    """Return `As_上` for `As_top`."""
    return _SUBSCRIPT.sub(lambda word: _SUBSCRIPTS.get(word[0], word[0]), symbol)


def chinese_symbol(rule: Named, name: str) -> str:
    """Return the symbol of a field or a quantity. Where it has only an English name, its title stands for it."""
    if rule.symbol:
        return with_chinese_subscripts(rule.symbol)
    symbol = with_chinese_subscripts(name)
    if is_word(symbol) or _STARTS_WITH_WORD.match(name):
        return _short_title(rule)
    return symbol


def symbol_beside_title(rule: Named, name: str) -> str:
    """Return the symbol that follows a title in a list. It is empty where formulas use the title itself."""
    symbol = chinese_symbol(rule, name)
    if symbol == _short_title(rule):
        return ""
    return symbol


def _short_title(rule: Named) -> str:
    return _BRACKETED.sub("", rule.title.zh).replace(" ", "")
