"""The options and arguments that several commands share."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from checker.base.errors import fail
from checker.base.text import Lang, Text
from checker.cli.help_text import localised_help
from checker.report.formats import dispatch
from checker.report.model.options import ReportOptions

LangOption = Annotated[
    Lang | None, typer.Option("--lang", help=localised_help("Default: the locale.", "语言，默认随系统。"))
]
Db = Annotated[
    str | None,
    typer.Option(
        "--db",
        metavar="URL",
        help=localised_help(
            "Rules database. Default: RCCHECK_DB, else SQLite in your data folder.",
            "规则数据库。默认取 RCCHECK_DB，否则为用户数据目录中的 SQLite。",
        ),
    ),
]
Code = Annotated[
    str | None,
    typer.Option(
        "--code",
        metavar="CODE",
        help=localised_help(
            "An edition and any overlays, joined by +. Overlays alone join the law in force. ID@DIGEST pins a version.",
            "规范版本及附加规范，用 + 连接；只写附加规范时附加于现行规范；代号@摘要 指定版本。",
        ),
    ),
]
DraftRules = Annotated[
    Path | None,
    typer.Option(
        "--rules",
        metavar="DIR",
        help=localised_help("Use this folder's rules as a draft.", "将该文件夹中的规则作为草案使用。"),
    ),
]
Day = Annotated[
    str | None,
    typer.Option(
        "--date", metavar="YYYY-MM-DD", help=localised_help("Use what was in force that day.", "采用该日施行的规范。")
    ),
]
Shared = Annotated[
    list[str] | None,
    typer.Option(
        "--set",
        metavar="FIELD=VALUE",
        help=localised_help("Fill a field wherever it is empty.", "为留空的输入项统一赋值。"),
    ),
]
Forces = Annotated[
    list[Path] | None,
    typer.Option(
        "--forces", metavar="FILE", help=localised_help("A table of load combinations.", "各荷载组合的内力表。")
    ),
]
Maps = Annotated[
    list[str] | None,
    typer.Option(
        "--map",
        metavar="HEADER=FIELD",
        help=localised_help(
            "Read a column as this field; - leaves it out.", "将某列作为指定的输入项读取；- 表示不读取。"
        ),
    ),
]
Cases = Annotated[
    list[str] | None,
    typer.Option(
        "--case",
        metavar="NAME=KIND",
        help=localised_help(
            "These combinations are design, seismic, characteristic, quasi_permanent or ignore. Such as 33-90=seismic.",
            "指定组合的类别：基本、地震、标准、准永久或忽略。如 33-90=地震。",
        ),
    ),
]
ProjectFile = Annotated[
    Path | None,
    typer.Option(
        "--project",
        metavar="FILE",
        help=localised_help(
            "Default: rccheck.yaml beside the schedule.", "项目文件，默认为构件表所在文件夹中的 rccheck.yaml。"
        ),
    ),
]


Out = Annotated[Path | None, typer.Option("--output", "-o", help=localised_help("Write to this file.", "写入此文件。"))]
Everything = Annotated[bool, typer.Option("--all", help=localised_help("List everything.", "列出全部内容。"))]
ReportFormat = Annotated[
    dispatch.ReportFormat | None,
    typer.Option(
        "--format", help=localised_help("Default: by the ending of -o, else text.", "默认按 -o 的扩展名，否则为文本。")
    ),
]
Working = Annotated[
    bool,
    typer.Option(
        "--working",
        help=localised_help("Show the working of every result, not only of findings.", "给出全部结果的计算过程。"),
    ),
]
Comments = Annotated[
    bool,
    typer.Option("--comments", help=localised_help("Write review comments in Word.", "生成 Word 格式的审查意见。")),
]
Advise = Annotated[
    bool, typer.Option("--advise", help=localised_help("Propose fixes for findings.", "对不满足项提出修改建议。"))
]
TextOrJson = Annotated[
    Literal["text", "json"], typer.Option("--format", help=localised_help("Output format.", "输出格式。"))
]
FileFormat = Annotated[
    Literal["text", "json"] | None,
    typer.Option(
        "--format", help=localised_help("Default: by the ending of -o, else text.", "默认按 -o 的扩展名，否则为文本。")
    ),
]
RuleFolder = Annotated[Path, typer.Argument(metavar="DIR", help=localised_help("A rule folder.", "规则文件夹。"))]
DraftFolder = Annotated[
    Path | None,
    typer.Argument(
        metavar="[DIR]", help=localised_help("A rule folder. Default: this one.", "规则文件夹，默认为当前文件夹。")
    ),
]
Author = Annotated[
    str | None,
    typer.Option(
        "--author",
        "--by",
        metavar="NAME",
        help=localised_help("Default: RCCHECK_USER, else the login name.", "默认取 RCCHECK_USER，否则为登录名。"),
    ),
]
NewFolder = Annotated[
    Path | None,
    typer.Option(
        "--output", "-o", metavar="DIR", help=localised_help("Default: a folder named ID.", "默认以代号为文件夹名。")
    ),
]
Run = Annotated[
    str,
    typer.Argument(
        metavar="RUN",
        help=localised_help("A run's number, the start of its digest, or “last”.", "记录号、其摘要的开头，或 last。"),
    ),
]
Member = Annotated[str | None, typer.Argument(metavar="MEMBER", help=localised_help("A member's id.", "构件编号。"))]
Check = Annotated[str | None, typer.Argument(metavar="CHECK", help=localised_help("A check's id.", "验算项。"))]

_FIELD_AND_VALUE = Text("FIELD=VALUE", "字段=值")


def input_keywords(
    forces: list[Path] | None,
    shared: list[str] | None,
    maps: list[str] | None,
    cases: list[str] | None,
    project: Path | None,
) -> dict[str, Any]:
    """Return the options that say how files are read, as keywords for `api.check` and `Inputs`."""
    return {
        "forces": forces or None,
        "shared": parse_pairs(shared),
        "mapping": parse_pairs(maps, Text("HEADER=FIELD", "表头=字段"), split_at_last=True),
        "cases": parse_pairs(cases, Text("NAME=KIND", "名称=类别"), split_at_last=True),
        "project": project,
    }


def parse_pairs(
    arguments: Sequence[str] | None, usage: Text = _FIELD_AND_VALUE, split_at_last: bool = False
) -> dict[str, str]:
    """Read NAME=VALUE arguments. Use `split_at_last` if the names are the user's own, and may hold an equals sign."""
    values: dict[str, str] = {}
    for argument in arguments or ():
        if split_at_last:
            name, equals_sign, value = argument.rpartition("=")
        else:
            name, equals_sign, value = argument.partition("=")
        if not equals_sign or name in values:
            raise fail(
                "“{text}”: give each once, as {usage}.",
                "“{text}”：应写成 {usage}，且每项只写一次。",
                text=argument,
                usage=usage,
            )
        values[name] = value
    return values


def split_check_names(only: list[str] | None) -> list[str] | None:
    """Return the checks that --only names. It may be repeated, and each value may list several."""
    if not only:
        return None
    return [name.strip() for name in ",".join(only).split(",")]


def report_options(everything: bool, working: bool, comments: bool) -> ReportOptions:
    """Return what --all, --working and --comments ask of a report."""
    if comments:
        return ReportOptions(everything, working, document="comments")
    return ReportOptions(everything, working)
