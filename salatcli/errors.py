"""The errors that a user can cause and cure."""

import re
from collections.abc import Iterable

# Of difflib's ratio. In a word of three letters, one wrong letter is still a slip.
_LEAST_LIKENESS, _LEAST_LIKENESS_IF_SHORT = 0.7, 0.66


class SalatError(Exception):
    """Base of all our errors. The message names the cause and the cure.

    The English template stays apart from its values, so that it can be translated.
    """

    exit_code = 2

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values
        super().__init__(self.without_empty_guess(template).format(**values))

    def without_empty_guess(self, template: str) -> str:
        """The template or its translation, less its "Did you mean …?" if nothing was close."""
        if self.values.get("suggestion") != "":
            return template
        return re.sub(r"(?<=[.۔।])[^.۔।]*\{suggestion\}[^?؟]*[?؟]", "", template)

    def __reduce__(self) -> tuple[object, ...]:
        # The finished message in `args` may hold braces, so it cannot serve as a template.
        return type(self), ("",), {**self.__dict__, "args": self.args}


class InputError(SalatError):
    """A name, date, number, option or file content that cannot be used."""


class FileError(SalatError):
    """A file that cannot be read or written."""

    exit_code = 1


def wrong_value(key: str, value: object, expected: str) -> InputError:
    try:
        shown = repr(value)[:60]
    except ValueError:  # Python refuses to print an integer of thousands of digits.
        shown = "…"
    return InputError(
        "{key} cannot be {value}. It takes: {expected}.", key=key, value=shown, expected=expected
    )


def check_range(key: str, value: float, low: float, high: float) -> float:
    if not low <= value <= high:
        raise InputError(
            "{key} = {value} is out of range. Give {low} to {high}.",
            key=key,
            value=f"{value:g}",
            low=low,
            high=high,
        )
    return value


def in_file(path: str, problem: InputError) -> InputError:
    """The same problem, led by the name of the file that has it."""
    return InputError("{path}: {problem}", path=path, problem=problem)


def nearest(word: str, known: Iterable[str]) -> str:
    """The known word most like a mistyped one, or "" if none is close. Never to act on."""
    from difflib import get_close_matches

    word, known = word[:80], list(known)
    cutoff = _LEAST_LIKENESS if len(word) > 3 else _LEAST_LIKENESS_IF_SHORT
    close = get_close_matches(word, known, n=1, cutoff=cutoff)
    longer = (each for each in known if len(word) > 2 and word in each)
    return close[0] if close else min(longer, key=len, default="")
