"""`salat month bekasi` and `salat month next bekasi` lack only the flag, so say that."""

import shlex
from collections.abc import Callable
from datetime import date
from functools import partial

from salatcli.catalog.calendars import load_calendar
from salatcli.catalog.places.lookup import find_place
from salatcli.errors import InputError
from salatcli.parsing.periods import CalendarLoader, Period

_MOST_WORDS = 8


def refuse_place_as_period(
    text: str, read: Callable[[str, date, CalendarLoader], Period], today: date
) -> None:
    """Raise if the text is no period, but a place's name alone or beside one."""

    def is_period(words: list[str]) -> bool:
        calendar = partial(load_calendar, "umm-al-qura")
        return _succeeds(lambda: read(" ".join(words), today, calendar))

    words = text.split()
    if len(words) > _MOST_WORDS or is_period(words):
        return
    cuts = [(words[:count], words[count:]) for count in range(len(words), 0, -1)]
    for name_words, rest in (*cuts, *((after, before) for before, after in cuts)):
        name = " ".join(name_words)
        could_be_name = name[:1].isalpha() and (not rest or is_period(rest))
        if could_be_name and _succeeds(partial(find_place, name)):
            raise InputError(
                "'{name}' is a place, and not a date. Write --city {typed}.",
                name=name,
                typed=shlex.quote(name),
            )


def _succeeds(action: Callable[[], object]) -> bool:
    try:
        action()
    except InputError:
        return False
    return True
