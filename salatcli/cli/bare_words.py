"""A line that does not start with a command: `salat bekasi`, `salat --lang id month`."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from salatcli.catalog.options import OPTIONS
from salatcli.cli.invocation import current_instant
from salatcli.cli.place_without_flag import Reader, is_period, place_beside_period
from salatcli.errors import InputError, nearest
from salatcli.parsing.periods import read_day, read_month, read_year

_READERS: dict[str, Reader] = {"today": read_day, "month": read_month, "year": read_year}


def with_command(args: Sequence[str], commands: Collection[str]) -> list[str]:
    """The command comes first. Without one, the words name a place, a period or both."""
    rows = [row for row, pair in enumerate(pairwise(["", *args])) if _is_word(*pair)]
    words = [args[row] for row in rows]
    options = [arg for row, arg in enumerate(args) if row not in rows]
    if words and words[0].lower() in commands:
        return [words[0].lower(), *args[: rows[0]], *args[rows[0] + 1 :]]
    text, today = " ".join(words), current_instant().date()
    if not words:
        return ["today", *args]
    for command, read in _READERS.items():
        if is_period(text, read, today):
            return [command, *args]
    # Many a slip is some small town's name, as `mont` is.
    if not any(_is_slip(words[0].lower(), command) for command in commands):
        if words[-1] in commands:
            return [words[-1], "--city", " ".join(words[:-1]), *options]
        for command, read in _READERS.items():
            if found := place_beside_period(text, read, today):
                return [command, *found.period_words, "--city", found.name, *options]
    raise _unknown(words, commands)


def _is_word(before: str, arg: str) -> bool:
    """Neither an option nor its value. `-1` is yesterday."""
    shared = OPTIONS.get(before.removeprefix("--"))
    takes_value = _is_option(before) and "=" not in before and not before.startswith("--no-")
    return not _is_option(arg) and not (takes_value and (shared is None or shared.metavar))


def _is_option(arg: str) -> bool:
    return arg.startswith("-") and not arg[1:].isdigit()


def _is_slip(word: str, command: str) -> bool:
    """Whether they differ by one letter, left out, added or changed, or by two that are swapped."""
    same = next((i for i, (a, b) in enumerate(zip(word, command, strict=False)) if a != b), None)
    if same is None:
        return abs(len(word) - len(command)) <= 1
    ours, theirs = word[same:], command[same:]
    swapped = theirs[1::-1] + theirs[2:]
    return ours in (theirs[1:], swapped) or ours[1:] in (theirs, theirs[1:])


def _unknown(words: list[str], commands: Collection[str]) -> InputError:
    from salatcli.catalog.places.lookup import find_place

    if not (suggestion := nearest(words[0].lower(), commands)):
        try:
            find_place(" ".join(words))
        except InputError as problem:
            return InputError(
                "Unknown command '{name}'. `salat --help` lists them all. {problem}",
                name=words[0],
                problem=problem,
            )
    return InputError(
        "Unknown command '{name}'. Did you mean '{suggestion}'? `salat --help` lists them all.",
        name=words[0],
        suggestion=suggestion,
    )
