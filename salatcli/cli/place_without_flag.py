"""A place's name among the words of a period, as in `salat month next bekasi`."""

import shlex
from collections.abc import Callable
from datetime import date
from functools import partial
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.parsing.periods import CalendarLoader, HijriMonths

_MOST_WORDS = 8

Reader = Callable[[str, date, CalendarLoader], object]


class PlaceAndPeriod(NamedTuple):
    name: str
    period_words: list[str]


def refuse_place_as_period(text: str, read: Reader, today: date) -> None:
    """Such a line lacks only the flag, so say that."""
    if not is_period(text, read, today) and (found := place_beside_period(text, read, today)):
        raise InputError(
            "'{name}' is a place, and not a date. Write --city {typed}.",
            name=found.name,
            typed=shlex.quote(found.name),
        )


def is_period(text: str, read: Reader, today: date) -> bool:
    return succeeds(partial(read, text, today, _any_calendar))


def place_beside_period(text: str, read: Reader, today: date) -> PlaceAndPeriod | None:
    """The longest name that leaves a period, or nothing, before or after it."""
    from salatcli.catalog.places.lookup import find_place

    words = text.split()
    if len(words) > _MOST_WORDS:
        return None
    cuts = [(words[:count], words[count:]) for count in range(len(words), 0, -1)]
    for name_words, rest in (*cuts, *((after, before) for before, after in cuts)):
        name = " ".join(name_words)
        could_be_name = name[:1].isalpha() and (not rest or is_period(" ".join(rest), read, today))
        if could_be_name and succeeds(partial(find_place, name)):
            return PlaceAndPeriod(name, rest)
    return None


def _any_calendar() -> HijriMonths:
    from salatcli.catalog.calendars import CALENDAR_ELSEWHERE, load_calendar

    return load_calendar(CALENDAR_ELSEWHERE)


def succeeds(action: Callable[[], object]) -> bool:
    try:
        action()
    except InputError:
        return False
    return True
