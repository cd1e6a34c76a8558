"""The entry point: gathers the commands, and turns errors into messages and exit codes."""

import re
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from typing import Annotated

import typer

from checker.base.errors import RccheckError
from checker.base.files import os_reason
from checker.base.processor import processor_guard
from checker.base.text import Text
from checker.base.version import __version__
from checker.cli import check, compare, exit_codes, review
from checker.cli.command import CommandGroup
from checker.cli.help_text import localised_help, requested_language, translate_usage_error
from checker.cli.output import show_error
from checker.cli.process_settings import QuickExit, collect_garbage_less_often, tune_libraries
from checker.cli.streams import drop_unwritten_output, prepare_streams

_COMMON_COMMANDS = ("check", "explain", "calc", "compare", "review", "demo")
_SHARED_OPTIONS = ("--lang", "--db", "--rules")
# An error quotes the argument that it could not use, which may be a database URL.
_PASSWORD = re.compile(r"(\w\w:[/\\]+[^:/\\\s]*:)\S*(?=@)|(password=)[^&\s]*")


@cache
def _build_command(with_groups: bool) -> Callable[..., int | None]:
    """Typer builds all its commands on each start, so the large groups `runs` and `rules` are added only if needed."""
    app = typer.Typer(
        cls=CommandGroup,
        help=localised_help(
            "Check reinforced concrete members against the Chinese design codes.", "按中国规范验算钢筋混凝土构件。"
        ),
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )
    app.callback(invoke_without_command=True)(_root)
    for module in (review, check, compare):
        app.add_typer(module.app)
    if with_groups:
        from checker.cli import authoring, decisions, impact, publishing, rule_checks, rules, runs

        runs.app.add_typer(decisions.app)
        app.add_typer(runs.app, name="runs")
        for module in (authoring, rule_checks, impact, publishing):
            rules.app.add_typer(module.app)
        app.add_typer(rules.app, name="rules")
    return typer.main.get_command(app)


def _root(
    context: typer.Context,
    version: Annotated[
        bool, typer.Option("--version", help=localised_help("Show the version.", "显示版本号。"))
    ] = False,
) -> None:
    if version:
        print(f"rccheck {__version__}", flush=True)
        raise typer.Exit
    if context.invoked_subcommand is None:
        print(context.get_help(), flush=True)
        raise typer.Exit


def _move_shared_options_last(arguments: Sequence[str]) -> list[str]:
    """--lang, --db and --rules may stand before a command's name, but Typer expects them after it."""
    remaining = list(arguments)
    others: list[str] = []
    shared: list[str] = []
    while remaining:
        argument = remaining.pop(0)
        if argument == "--":  # nothing after it is an option
            return [*others, *shared, argument, *remaining]
        option, equals_sign, _ = argument.partition("=")
        if option not in _SHARED_OPTIONS:
            others.append(argument)
            continue
        shared.append(argument)
        if not equals_sign and remaining:  # its value is the next argument
            shared.append(remaining.pop(0))
    if not others or "--help" in others or "--version" in others:
        return others
    return others + shared


def _hide_passwords(message: str) -> str:
    return _PASSWORD.sub(r"\1\2***", message)


def _describe_os_error(error: OSError) -> Text:
    """For an error of stdout or of a temporary file. Every file that the user names has a message of its own."""
    why = os_reason(error)
    if error.filename:
        why += f" ({error.filename})"
    return Text("The output is not complete: {why}.", "输出未完成：{why}。").fill(why=why)


def _run_command(arguments: Sequence[str]) -> int:
    arguments = _move_shared_options_last(arguments)
    is_common = bool(arguments) and arguments[0] in _COMMON_COMMANDS
    command = _build_command(with_groups=not is_common)
    with processor_guard():
        return command(arguments, prog_name="rccheck", standalone_mode=False) or exit_codes.SUCCESS


def run(arguments: Sequence[str]) -> int:
    """Run one command line and return its exit code. An error is printed as a message."""
    lang = requested_language(arguments)
    try:
        return _run_command(arguments)
    except RccheckError as error:
        why = Text.same(_hide_passwords(error.text(lang)))
    except typer.TyperException as error:
        message = error.format_message().replace("Value error, ", "")
        why = translate_usage_error(_hide_passwords(message))
    except OSError as error:
        why = _describe_os_error(error)
    with suppress(OSError):  # stderr may be on the full disk too
        show_error(why, lang)
    return exit_codes.UNUSABLE


def main() -> None:
    """The `rccheck` program."""
    quick_exit = QuickExit()
    collect_garbage_less_often()
    tune_libraries()
    prepare_streams()
    exit_code = run(sys.argv[1:])
    drop_unwritten_output()
    quick_exit.exit(exit_code)
