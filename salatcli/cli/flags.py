"""The shared options, declared once. Their values arrive as text; `Choices` reads them."""

from collections.abc import Callable, Iterable
from typing import Any

import click

# click rewraps an epilog unless it starts with this mark.
EXAMPLE_HEADING = "\b\nExample:\n  "
COMPLETION_VARIABLE = "_SALAT_COMPLETE"

POINT = ("city", "lat", "lon", "elevation", "pressure", "temperature", "tz")
PLACES = ("city", "province", "country", *POINT[1:])
METHOD = ("method", "asr", "fajr-angle", "isha-angle", "adjust", "high-latitude", "sun")
CALENDAR = ("calendar", "hijri-offset")
TIMES = ("columns", "seconds")
LANGUAGE = ("lang", "clock")
OUTPUT = ("format", "output", "excel", "delimiter", *LANGUAGE)
EVENTS = ("alarm", "duration", "busy")
SCHEDULE = (*PLACES, *METHOD, *CALENDAR, *TIMES, *OUTPUT, "title", *EVENTS)

_SWITCH = None
# Name: (what follows the flag, help).
_OPTIONS: dict[str, tuple[str | None, str]] = {
    "city": ("NAME", "A place, such as bekasi, 'kab. bogor' or 'london, ca'."),
    "province": ("NAME", "Every place in a province that has an official table."),
    "country": ("CODE", "Every place in a country that has an official table."),
    "lat": ("DEGREES", "Latitude: -6.24 or '6 14 29 LS'."),
    "lon": ("DEGREES", "Longitude: 107 or '107 BT'."),
    "elevation": ("METRES", "Height, for the dip of the horizon."),
    "pressure": ("HPA", "Air pressure, for refraction."),
    "temperature": ("CELSIUS", "Air temperature, for refraction."),
    "tz": ("ZONE", "An IANA zone, WIB, WITA, WIT or +07:00. Default: looked up."),
    "method": ("NAME", "A method or a .toml preset. Default: the place's own."),
    "asr": ("RULE", "standard, hanafi or midpoint."),
    "fajr-angle": ("DEGREES", "The sun's depth at fajr."),
    "isha-angle": ("DEGREES", "The sun's depth at isha."),
    "adjust": ("TIME=MINUTES", "Move a time, as in fajr=+2. Repeatable."),
    "high-latitude": (
        "RULE",
        "nearest-latitude, nearest-day, middle-of-night, seventh-of-night or twilight-angle.",
    ),
    "sun": ("MODEL", "vsop87, usno, almanac1990, supplement or jpl."),
    "calendar": ("NAME", "mabims, khgt or umm-al-qura. Default: the method's."),
    "hijri-offset": ("DAYS", "Days to add to the Hijri date."),
    "columns": ("A,B,C", "Which times; midnight and last_third too."),
    "seconds": (_SWITCH, "Show seconds, not rounded to the minute."),
    "format": ("FORMAT", "table, csv, json, html or, for schedules, ics."),
    "output": ("FILE", "Write here; the extension sets the format."),
    "excel": (_SWITCH, "Start a CSV with a byte-order mark."),
    "delimiter": ("CHARACTER", "Between CSV cells: , ; | or tab."),
    "title": ("TEXT", "A heading, such as the mosque's name."),
    "lang": ("CODE", "en or id. Default: the locale's."),
    "clock": ("HOURS", "24 or 12."),
    "alarm": ("MINUTES", "In a calendar, remind this long before each time."),
    "sahur": ("MINUTES", "In a calendar, remind of sahur this long before imsak."),
    "duration": ("MINUTES", "The length of a calendar event. Default: 15."),
    "busy": (_SWITCH, "Let calendar events block time."),
    "template": ("TEXT", "The line, with {prayer}, {time}, {left} and others."),
    "before": ("MINUTES", "Ring this long before each time."),
    "command": ("COMMAND", "Run this at each alarm, with SALAT_PRAYER and SALAT_TIME set."),
}
# Repeating any other option keeps its last value, which is how an alias gets overridden.
_REPEATABLE = ("city", "adjust", "method", "sun")


def salat_command(
    name: str, *option_groups: Iterable[str], example: str
) -> Callable[[Callable[..., Any]], click.Command]:
    """Make a function a command that takes these shared options and ends its help in an example.

    The function receives them as keyword arguments, to be handed to `Request`.
    """

    def decorate(function: Callable[..., Any]) -> click.Command:
        command = click.command(name, epilog=EXAMPLE_HEADING + example)(function)
        keys = dict.fromkeys(key for group in option_groups for key in group)
        command.params.extend(map(_option, keys))
        return command

    return decorate


def _option(key: str) -> click.Option:
    metavar, help_text = _OPTIONS[key]
    if metavar is _SWITCH:
        return click.Option([f"--{key}/--no-{key}"], default=None, help=help_text)
    return click.Option(
        ["-o", "--output"] if key == "output" else [f"--{key}"],
        metavar=metavar,
        multiple=key in _REPEATABLE,
        help=help_text,
        shell_complete=lambda ctx, param, prefix: complete(key, prefix),
    )


def complete(key: str, prefix: str) -> list[Any]:
    from salatcli.cli.shell_completion import suggestions

    return suggestions(key, prefix)
