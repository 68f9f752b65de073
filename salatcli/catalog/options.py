"""The options that a user can give as flags or keep in the config file, and how each is read.

Every reader takes the text that would follow the flag, so both routes are checked alike.
"""

import re
from collections.abc import Callable, Iterable
from typing import Any

from salatcli.astronomy.sun import SUN_MODELS
from salatcli.errors import InputError, check_range, nearest, wrong_value
from salatcli.parsing.coordinates import parse_number
from salatcli.parsing.time_names import time_name
from salatcli.parsing.zones import parse_zone
from salatcli.prayer.place import RANGES
from salatcli.prayer.rule import HIGH_LATITUDE_RULES, LARGEST_MARGIN_MINUTES, TWILIGHT_ANGLES
from salatcli.prayer.settings import ALL_TIMES, DAILY_TIMES

Reader = Callable[[str, str], Any]

FORMATS = ("table", "csv", "json", "ics", "html")
ASR_RULES: dict[str, dict[str, object]] = {
    "standard": {"asr.shadow_factor": 1},
    "hanafi": {"asr.shadow_factor": 2},
    "midpoint": {"asr.midpoint": True},
}
# A point's details go with the place: given in the config, they describe the config's place.
PLACE_KEYS = ("city", "province", "country", "lat", "lon")
PLACE_DETAIL_KEYS = ("elevation", "pressure", "temperature", "tz")

_DELIMITERS = {",": ",", ";": ";", "|": "|", "\t": "\t", "tab": "\t", "\\t": "\t"}
_SWITCHES = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
_DAY_MINUTES = 1440
LONGEST_TITLE = 200


def read_choice(key: str, text: str, options: Iterable[str]) -> str:
    choice = text.strip().lower().replace("_", "-")
    if choice not in options:
        raise wrong_value(key, text, ", ".join(options))
    return choice


def read_time_name(key: str, text: str, known: tuple[str, ...] = ALL_TIMES) -> str:
    name = time_name(text)
    if name is None or name not in known:
        raise InputError(
            "{key}: unknown time '{name}'. Did you mean {suggestion}? The times are {known}.",
            key=key,
            name=text.strip(),
            suggestion=nearest(text.lower(), known),
            known=", ".join(known),
        )
    return name


def _text(key: str, text: str) -> str:
    return text


def _title(key: str, text: str) -> str:
    if len(text) > LONGEST_TITLE:
        raise InputError(
            "{key} is over {limit} characters. Shorten it.", key=key, limit=LONGEST_TITLE
        )
    return text


def _choice(options: Iterable[str]) -> Reader:
    return lambda key, text: read_choice(key, text, options)


def _number(low: float, high: float) -> Reader:
    return lambda key, text: check_range(key, parse_number(text, key), low, high)


def _whole(low: int, high: int) -> Reader:
    def read(key: str, text: str) -> int:
        value: float = _number(low, high)(key, text)
        if value % 1:
            raise InputError("{key}: '{text}' is not a whole number.", key=key, text=text)
        return int(value)

    return read


def _switch(key: str, text: str) -> bool:
    return _SWITCHES[read_choice(key, text, _SWITCHES)]


def _delimiter(key: str, text: str) -> str:
    return _DELIMITERS.get(text) or _DELIMITERS[read_choice(key, text, (",", ";", "|", "tab"))]


def _columns(key: str, text: str) -> tuple[str, ...]:
    names = [name for name in text.split(",") if name.strip()] or [text]
    return tuple(dict.fromkeys(read_time_name(key, name) for name in names))


def _adjustments(key: str, text: str) -> dict[str, float]:
    """`fajr=+2,isha=-1` as minutes by time. A comma before a digit is a decimal comma."""
    minutes = _number(-LARGEST_MARGIN_MINUTES, LARGEST_MARGIN_MINUTES)
    adjustments: dict[str, float] = {}
    for item in re.split(r",(?!\d)", text):
        name, equals, amount = item.partition("=")
        if not equals:
            raise InputError(
                "Cannot read the adjustment '{text}'. Write it like fajr=+2.", text=item
            )
        name = read_time_name(key, name, DAILY_TIMES)
        adjustments[name] = adjustments.get(name, 0) + minutes(f"{key} {name}", amount)
    return adjustments


PREFERENCES: dict[str, Reader] = {
    **dict.fromkeys(PLACE_KEYS, _text),
    "elevation": _number(*RANGES["elevation_m"]),
    "pressure": _number(*RANGES["pressure_hpa"]),
    "temperature": _number(*RANGES["temperature_c"]),
    "tz": lambda key, text: parse_zone(text),
    "method": _text,
    "asr": _choice(ASR_RULES),
    "fajr-angle": _number(*TWILIGHT_ANGLES),
    "isha-angle": _number(*TWILIGHT_ANGLES),
    "adjust": _adjustments,
    "high-latitude": _choice(HIGH_LATITUDE_RULES),
    "sun": _choice(SUN_MODELS),
    "seconds": _switch,
    "calendar": _text,
    "hijri-offset": _whole(-3, 3),
    "columns": _columns,
    "format": _choice(FORMATS),
    "excel": _switch,
    "delimiter": _delimiter,
    "title": _title,
    "lang": _text,
    "clock": lambda key, text: int(read_choice(key, text, ("24", "12"))),
    "alarm": _whole(0, _DAY_MINUTES),
    "sahur": _whole(0, _DAY_MINUTES),
    "duration": _whole(1, _DAY_MINUTES),
    "busy": _switch,
    "template": _text,
    "before": _whole(0, _DAY_MINUTES),
    "command": _text,
}
