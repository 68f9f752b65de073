"""`--help` and click's usage errors in the reader's language. An ordinary run never loads this."""

import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from copy import copy
from inspect import cleandoc
from itertools import pairwise

import click

from salatcli.errors import InputError
from salatcli.language.translation import Language

PLACEHOLDER = "placeholder in --help"
# click leaves the lines of a paragraph that starts with this mark as they are.
_VERBATIM = "\b"


def run_translated(group: click.Group, args: Sequence[str], lang: Language) -> int:
    """Run a command line that asks for help, or that click refuses."""
    parent = click.Context(group, **group.context_settings)
    with _click_speaking(lang):
        # A language has all of the help or none, so that no page of it mixes two.
        has_help = lang.translate("Usage:") != "Usage:"
        root = translated(group, lang if has_help else Language(), parent)
        try:
            with root.make_context(group.name, list(args)) as context:
                return root.invoke(context) or 0
        except click.UsageError as error:
            # An option that lacks its value is refused before click has noted the command.
            named = [name for name in args[:1] if name in group.list_commands(parent)]
            raise InputError(
                "{problem} See `{command} --help`.",
                problem=" ".join(error.format_message().split()),
                command=error.ctx.command_path if error.ctx else " ".join(["salat", *named]),
            ) from None


def without_language(args: Sequence[str]) -> list[str]:
    """So that `--lang` can choose the language of any help, even where it is not an option."""
    return [
        arg
        for before, arg in pairwise(["", *args])
        if "--lang" not in (before, arg.partition("=")[0]) or arg in ("-h", "--help")
    ]


def translated(command: click.Command, lang: Language, parent: click.Context) -> click.Command:
    """A copy of a command, with all that its help shows in this language."""
    twin = _TranslatedGroup(command, lang) if isinstance(command, click.Group) else copy(command)
    context = click.Context(twin, parent)
    twin.help, twin.epilog = _paragraphs(command.help, lang), _paragraphs(command.epilog, lang)
    twin.options_metavar = _placeholders(command.options_metavar or "", lang)
    twin.params = [_parameter(param, lang, context) for param in twin.get_params(context)]
    twin.add_help_option = False  # It is among the parameters now.
    if headings := getattr(command, "headings", None):
        vars(twin)["headings"] = {title: lang.translate(title) for title in headings}
    return twin


class _TranslatedGroup(click.Group):
    """Translates a subcommand only when it is asked for, so that the others stay unloaded."""

    def __init__(self, english: click.Group, lang: Language) -> None:
        vars(self).update(vars(english))
        self._english, self._lang = english, lang
        self.subcommand_metavar = _placeholders(english.subcommand_metavar, lang)
        summaries = getattr(english, "summaries", {})
        self._summaries = [(name, lang.translate(text)) for name, text in summaries.items()]

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        if not self._summaries:
            return super().format_commands(ctx, formatter)
        with formatter.section(self._lang.translate("Commands")):
            return formatter.write_dl(self._summaries)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return self._english.list_commands(ctx)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        command = self._english.get_command(ctx, cmd_name)
        return command and translated(command, self._lang, ctx)


def _parameter(english: click.Parameter, lang: Language, context: click.Context) -> click.Parameter:
    param = copy(english)
    if isinstance(param, click.Option):
        param.help = _paragraphs(param.help, lang)
    if not (isinstance(param, click.Option) and param.is_flag):
        param.metavar = _placeholders(english.make_metavar(context), lang)
    return param


def _paragraphs(text: str | None, lang: Language) -> str | None:
    if text is None:
        return None
    return "\n\n".join(_paragraph(part, lang) for part in cleandoc(text).split("\n\n"))


def _paragraph(text: str, lang: Language) -> str:
    """In a verbatim paragraph, only a heading such as `Example:` is prose."""
    if not text.startswith(_VERBATIM):
        return lang.translate(" ".join(text.split()))
    return re.sub(r"(?m)^\w.*:$", lambda heading: lang.translate(heading[0]), text)


def _placeholders(metavar: str, lang: Language) -> str:
    """`[HIJRI_YEAR]` and `TIME=MINUTES`, word by word."""
    word = r"[A-Z][A-Z_-]{2,}"
    return re.sub(word, lambda match: lang.catalogue.pgettext(PLACEHOLDER, match[0]), metavar)


@contextmanager
def _click_speaking(lang: Language) -> Iterator[None]:
    """Lend our catalogue to click's modules.

    They call gettext's global functions, which take the language from the environment alone, and
    so would know nothing of `--lang` or the config.
    """
    ours = {"_": lang.translate, "ngettext": lang.catalogue.ngettext}
    scopes = [vars(module) for name, module in sys.modules.items() if name.startswith("click.")]
    theirs = [(scope, name, scope[name]) for scope in scopes for name in ours if name in scope]
    for scope, name, _ in theirs:
        scope[name] = ours[name]
    try:
        yield
    finally:
        for scope, name, function in theirs:
            scope[name] = function
