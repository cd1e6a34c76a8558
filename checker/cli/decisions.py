"""Commands that record and list review decisions."""

import json
from typing import TYPE_CHECKING, Annotated, cast

import typer

from checker.base.errors import RccheckError, fail
from checker.base.text import COMMA, Text, locale_lang
from checker.cli.command import Command
from checker.cli.help_text import localised_help
from checker.cli.options import Check, Db, LangOption, Member, Run, TextOrJson
from checker.cli.output import show, show_json
from checker.cli.runs import open_saved_run
from checker.report.model.page import Page

if TYPE_CHECKING:
    from checker.review.decisions import Review
    from checker.store.records import Action, FindingKey

app = typer.Typer()
_MAX_LISTED = 6  # findings that a message lists by name
Label = Annotated[
    str | None,
    typer.Option(
        metavar="TEXT", help=localised_help("Use it if the member's id is not enough.", "编号不足以区分时使用。")
    ),
]


def _select_findings(
    review: "Review", member: str | None, check: str | None, row: int | None, labels: dict[str, str | None]
) -> list["FindingKey"]:
    """Return the findings that match and need a decision.

    If both a member and a check are given, their result is returned even if it needs no decision.
    """
    labels = {**labels, "check": review.validate_check(check)}
    if member is None:
        return review.select(review.to_decide, row, **labels)
    results = review.select(review.of_member(member), row, **labels)
    if check is not None and len(results) <= 1:
        return results
    findings = review.select(review.to_decide, row, member=member, **labels)
    if findings or not check:
        return findings
    return results


def _ambiguous_error(keys: list["FindingKey"]) -> RccheckError:
    names = COMMA.join(f"{key.label} {key.check}" for key in keys[:_MAX_LISTED])
    if len(keys) > _MAX_LISTED:
        names += " …"
    return fail(
        "Findings that match: {count} ({names}). Name one by member and check, and if needed by --storey, "
        "--section, --case or --row; or give --all.",
        "符合条件的有 {count} 项（{names}）。请指明构件和验算项，必要时加 --storey、--section、--case 或 --row；"
        "或用 --all 全部处理。",
        count=len(keys),
        names=names,
    )


@app.command(
    "confirm",
    cls=Command,
    help=localised_help("Confirm a finding. This ends any waiver of it.", "确认审查项；原有豁免随之撤销。"),
)
@app.command(
    "waive", cls=Command, help=localised_help("Waive a finding. Its verdict stands.", "豁免审查项；验算结论不变。")
)
@app.command("comment", cls=Command, help=localised_help("Comment on a result.", "对验算结果作批注。"))
def decide(
    context: typer.Context,
    name: Run,
    member: Member = None,
    check: Check = None,
    reason: Annotated[
        str, typer.Option(metavar="TEXT", help=localised_help("Why, or the comment.", "理由或批注内容。"))
    ] = "",
    by: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help=localised_help("Default: RCCHECK_USER, else your login.", "署名。默认取 RCCHECK_USER 或登录名。"),
        ),
    ] = None,
    all_matches: Annotated[
        bool, typer.Option("--all", help=localised_help("Every finding that matches.", "处理所有符合条件的项。"))
    ] = False,
    check_option: Annotated[
        str | None,
        typer.Option(
            "--check", metavar="CHECK", help=localised_help("With --all: of any member.", "与 --all 合用，不限构件。")
        ),
    ] = None,
    storey: Label = None,
    section: Label = None,
    case: Label = None,
    row: Annotated[
        int | None, typer.Option(metavar="N", help=localised_help("Its row in the file.", "在文件中的行号。"))
    ] = None,
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.report.terminal.review import write_history
    from checker.review.decisions import Review

    action = cast("Action", context.info_name)  # the command's name is the action
    lang = lang or locale_lang()
    review = Review(open_saved_run(name, db, lang))
    if check and check_option and check != check_option:
        raise fail("Name the check once.", "验算项只能指定一次。")
    labels = {"storey": storey, "section": section, "case": case}
    keys = _select_findings(review, member, check or check_option, row, labels)
    if not keys:
        raise fail("No finding of this run matches.", "该记录中没有符合条件的待审查项。")
    names_one_finding = member is not None and len(keys) == 1
    if not names_one_finding and not all_matches:
        raise _ambiguous_error(keys)

    review.decide(keys, action, reason, by)
    page = Page(lang)
    write_history(page, review, keys[:_MAX_LISTED])
    if len(keys) > _MAX_LISTED:
        page.line(Text("… {count} findings in all.", "……共 {count} 项。").fill(count=len(keys)))
    show(page)


@app.command(
    cls=Command, help=localised_help("List the decisions that apply to a run.", "列出与某记录有关的全部审查意见。")
)
def history(
    name: Run,
    member: Member = None,
    check: Check = None,
    output_format: TextOrJson = "text",
    lang: LangOption = None,
    db: Db = None,
) -> None:
    from checker.report.formats.json_report import SCHEMA
    from checker.report.terminal.review import review_data, write_history
    from checker.review.decisions import Review

    lang = lang or locale_lang()
    review = Review(open_saved_run(name, db, lang))
    keys = list(review.histories)
    if check is not None:
        checks = [check, *review.run.book.checks_called(check)]
        keys = [key for key in keys if key.check in checks]
    if member is not None:
        keys = [key for key in keys if key.member == member]
        if not keys:  # these raise for a misspelt name, which must not look like an empty history
            review.run.find_sections(member)
            review.validate_check(check)
    if output_format == "json":
        show_json(json.dumps({"schema": SCHEMA, **review_data(review, keys)}, ensure_ascii=False))
    else:
        page = Page(lang)
        write_history(page, review, keys)
        show(page)
