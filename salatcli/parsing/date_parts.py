"""The one date reader: which figure is the day, the month and the year, typed or in a table."""

import re
from collections.abc import Sequence
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

from salatcli.parsing.date_words import date_tokens, month_number

_ISO = re.compile(r"([1-9][0-9]{3})-([0-9][0-9])-([0-9][0-9])")


class DateParts(NamedTuple):
    """A date as far as it is written, which may not exist. A year of two digits stays so.

    With `may_swap`, day and month were both figures, and are given here day first.
    """

    day: int
    month: int | None = None
    year: int | None = None
    may_swap: bool = False


def date_parts(text: str) -> DateParts | None:
    """None if the text is no date."""
    if iso := _ISO.fullmatch(text):
        return DateParts(int(iso[3]), int(iso[2]), int(iso[1]))
    return parts_of(date_figures(text))


def date_figures(text: str) -> list[int | str]:
    """A date's numbers and words, in the order written."""
    return [
        int(token) if token.isascii() and token.isdigit() and len(token) <= 8 else token
        for token in date_tokens(text)
    ]


def parts_of(figures: Sequence[int | str]) -> DateParts | None:
    """Figures alone never go to dateutil, which would pick an order for 03/04 without saying so."""
    match figures:
        case [int(packed)] if packed > 10_000_000:
            return DateParts(packed % 100, packed // 100 % 100, packed // 10_000)
        case [int(day)]:
            return DateParts(day)
        case [int(year), int(month), int(day)] if year > 31:
            return DateParts(day, month, year)
        case [int(day), int(month), int(year)]:
            return DateParts(day, month, year, may_swap=True)
        case [int(day), int(month)]:
            return DateParts(day, month, may_swap=True)
    return _with_named_month(figures)


def _with_named_month(figures: Sequence[int | str]) -> DateParts | None:
    numbers = [figure for figure in figures if isinstance(figure, int)]
    names = [figure for figure in figures if isinstance(figure, str)]
    # Where the name comes third, as in `21 27 March`, dateutil would guess the order.
    if len(names) != 1 or len(numbers) not in (1, 2) or figures.index(names[0]) > 1:
        return None
    if (month := month_number(names[0])) is None:
        return None
    if min(numbers) > 31 or (figures[0] == names[0] and numbers[0] > 31):
        # No day fits, which the caller says in its own words.
        return DateParts(numbers[0], month, numbers[1]) if len(numbers) == 2 else None
    stand_ins = ("Jan" if isinstance(f, str) else f if f <= 31 else 2000 for f in figures)
    day = numbers[0] and _day_in(" ".join(map(str, stand_ins)))
    if day is None or day not in numbers:
        return None
    numbers.remove(day)
    return DateParts(day, month, numbers[0] if numbers else None)


@lru_cache(512)
def _day_in(january_date: str) -> int | None:
    """Only the day is taken from dateutil, which makes up a missing year and a century.

    Every date is put to it as one in January 2000, so that a table asks 31 times at most.
    """
    from dateutil.parser import parse

    try:
        return parse(january_date, default=datetime(2000, 1, 1)).day
    except (ValueError, OverflowError):
        return None
