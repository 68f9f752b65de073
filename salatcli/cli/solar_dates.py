"""A typed `1405/10/03` is a lunar date, though in Iran and Afghanistan a solar one may be meant."""

from collections.abc import Iterable
from contextlib import suppress

from salatcli.cli.invocation import Invocation
from salatcli.cli.messages import warn
from salatcli.errors import SalatError
from salatcli.parsing.solar_hijri import MONTHS, SOLAR_WORD, solar_reading
from salatcli.reports.wording.timetables import span_words


def warn_of_solar_readings(invocation: Invocation, arguments: Iterable[str]) -> None:
    """Before the command runs, since the lunar date may not exist where the solar one does."""
    lang, today = invocation.lang, invocation.now.date()
    for text in (part for argument in arguments for part in argument.split("..")):
        if (span := solar_reading(text, today)) and _keeps_solar_dates(invocation):
            warn(
                lang.say(
                    "Warning: '{text}' is read in the lunar Hijri calendar. "
                    "In the Solar Hijri calendar it is {dates}. For that, write '{typed}'.",
                    text=text,
                    dates=span_words(lang, span),
                    typed=span.first if span.day_count == 1 else f"{text} {SOLAR_WORD}",
                )
            )


def _keeps_solar_dates(invocation: Invocation) -> bool:
    with suppress(SalatError):  # A missing or wrong place is for the command to tell.
        return any(place.country in MONTHS for place in invocation.places)
    return False
