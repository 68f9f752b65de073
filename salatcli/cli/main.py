"""The `salat` command: finds the subcommand, and turns every failure into one message."""

import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

import click

from salatcli import __version__
from salatcli.cli.flags import COMPLETION_VARIABLE, EXAMPLE_HEADING
from salatcli.cli.precedence import Precedence
from salatcli.errors import FileError, InputError, SalatError, nearest

# In the order of `salat --help`. Each is a module in `commands`, loaded only when it is run.
COMMANDS = (
    *("today", "month", "year", "range", "ramadan", "next", "watch"),
    *("compare", "calibrate", "explain"),
    *("qibla", "sky", "hijri", "hilal", "eclipses"),
    *("cities", "methods", "config", "completion"),
)
INTERRUPTED = 130
_HELP_FLAGS = ("-h", "--help")


class LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name in COMMANDS:
            command: click.Command = import_module(f"salatcli.cli.commands.{cmd_name}").command
            return command
        if ctx.resilient_parsing:
            return None
        raise InputError(
            "Unknown command '{name}'. Did you mean '{suggestion}'? `salat --help` lists them all.",
            name=cmd_name,
            suggestion=nearest(cmd_name, COMMANDS),
        )


def _show_version(context: click.Context, option: click.Parameter, is_given: bool) -> None:
    if is_given and not context.resilient_parsing:
        click.echo(f"salat, version {__version__}")
        context.exit()


@click.group(
    "salat",
    cls=LazyGroup,
    context_settings={"help_option_names": list(_HELP_FLAGS)},
    epilog=f"{EXAMPLE_HEADING}salat month --city bekasi",
)
# click's own version and help options each have gettext search the disk, in every run.
@click.option(
    "-V",
    "--version",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_show_version,
    help="Show the version and exit.",
)
def group() -> None:
    """Islamic prayer schedules to the authority's own minute, offline.

    Once a place is set with `salat config set city NAME`, plain `salat` shows today.
    """


def main(args: Sequence[str]) -> int:
    """Run a command line and give its exit code."""
    try:
        code = _invoke(args)
        sys.stdout.flush()
    except SalatError as error:
        return _complain(error, args)
    except KeyboardInterrupt:
        return INTERRUPTED
    except OSError as error:
        return _output_failed(error, args)
    return code


def _invoke(args: Sequence[str]) -> int:
    """In place of click's own `main`, which takes a closed pipe for a failure."""
    if instruction := os.environ.get(COMPLETION_VARIABLE):
        from click.shell_completion import shell_complete

        return shell_complete(group, {}, "salat", COMPLETION_VARIABLE, instruction)
    try:
        return _run(args)
    except click.exceptions.Exit as stop:
        return stop.exit_code


def _run(args: Sequence[str]) -> int:
    """Help, and a line that click refuses, go through a translated copy of the commands."""
    line = _with_command(args)
    wants_help = any(flag in line for flag in _HELP_FLAGS)
    if not wants_help:
        with (
            suppress(click.UsageError),
            group.make_context("salat", list(line), help_option_names=[]) as context,
        ):
            return group.invoke(context) or 0

    from salatcli.cli.messages import error_language
    from salatcli.cli.translated_click import run_translated, without_language

    line = _with_command(without_language(args)) if wants_help else line
    return run_translated(group, line, error_language(args))


def _with_command(args: Sequence[str]) -> list[str]:
    """Plain `salat`, with or without options, is `salat today`; with no place at all it is help."""
    if not args:
        return ["today"] if Precedence({}).place_source else ["--help"]
    if args[0].startswith("-") and args[0] not in (*_HELP_FLAGS, "-V", "--version"):
        # An option before the command, as in `salat --city bekasi month`, belongs to it.
        name = next((arg for arg in args if arg in COMMANDS), None)
        if name is None:
            return ["today", *args]
        position = args.index(name)
        return [name, *args[:position], *args[position + 1 :]]
    return list(args)


def _output_failed(error: OSError, args: Sequence[str]) -> int:
    # Python flushes stdout once more at exit, and would report the same failure again.
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    if isinstance(error, BrokenPipeError):
        return 0
    failure = FileError(
        "Cannot write {path}: {reason}. Check the folder, its permissions and free space.",
        path=error.filename or "stdout",
        reason=error.strerror,
    )
    return _complain(failure, args)


def _complain(error: SalatError, args: Sequence[str]) -> int:
    from salatcli.cli.messages import error_language, warn

    warn(error_language(args).error(error))
    return error.exit_code
