"""The language of help and usage errors. It is chosen before the arguments are parsed."""

import re
import sys
from collections.abc import Sequence
from itertools import pairwise

from checker.base.text import Lang, Text, locale_lang

# Typer writes these parts of a help page, and its usage errors, in English only.
_HELP_IN_CHINESE = {
    "Usage:": "用法：",
    "Arguments:": "参数：",
    "Options:": "选项：",
    "Commands:": "命令：",
    "[required]": "[必填]",
    "[default:": "[默认：",
    "Show this message and exit.": "显示此帮助。",
    "Install completion for the current shell.": "为当前终端启用 Tab 键补全。",
    "Show completion for the current shell, to copy it or customize the installation.": "显示补全脚本。",
}
_USAGE_IN_CHINESE = {
    r"No such option:? (.*)": r"没有此选项：\1",
    r"No such command (.*)": r"没有此命令：\1",
    r"Missing command\.": "缺少命令。",
    r"Missing (?:argument|option) (.*)": r"缺少参数 \1",
    r"Invalid value for (.*?): (.*) is not one of (.*)": r"\1 的取值 \2 无效，可选：\3",
    r"Option (.*) requires an argument\.": r"选项 \1 需要一个值。",
    r"Got unexpected extra argument\S* (.*)": r"多余的参数 \1",
    r"Did you mean|Possible options": "是否应为",
}


def requested_language(arguments: Sequence[str]) -> Lang:
    """Return the language that the last --lang asks for, else that of the locale."""
    words = []
    for argument in arguments:
        words += argument.split("=", 1)
    values = [value for option, value in pairwise(words) if option == "--lang"]
    if not values:
        return locale_lang()
    if values[-1] == "zh":
        return "zh"
    return "en"


_HELP_LANG = requested_language(sys.argv[1:])


def localised_help(en: str, zh: str) -> str:
    """Return a help text in the language that the command line asks for."""
    return Text(en, zh)(_HELP_LANG)


def translate_help_page(page: str) -> str:
    """Put Typer's own words on a help page into the requested language."""
    if _HELP_LANG == "en":
        return page
    for english, chinese in _HELP_IN_CHINESE.items():
        wrapped_anywhere = r"\s+".join(map(re.escape, english.split()))
        page = re.sub(wrapped_anywhere, chinese, page)
    return page


def translate_usage_error(english: str) -> Text:
    """Return one of Typer's usage errors in both languages, with a pointer to --help."""
    chinese = english
    for pattern, translation in _USAGE_IN_CHINESE.items():
        chinese = re.sub(pattern, translation, chinese)
    return Text(f"{english} See rccheck --help.", f"{chinese} 参见 rccheck --help。")
