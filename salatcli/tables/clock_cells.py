"""A table's times, as people type them and as spreadsheets change them."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from salatcli.astronomy.timescales import DAY_S

_HALF_DAY_S = DAY_S // 2
_LONGEST_CELL = 40
_CLOCK = re.compile(
    r"(?:\d{4}-\d\d-\d\d[t ])?(\d\d?) ?[:.,;h] ?([0-5]\d)(?:[:.]([0-5]\d)(?:\.0+)?)?"
    r"(?: ?(?:([ap])\.? ?m\.?|wib|wita|wit)|[+-]\d\d:\d\d)?"
)
_PACKED = re.compile(r"(\d\d?)([0-5]\d)")
_NUMBER = re.compile(r"\d\d?(?:[.,]\d+)?")
# The twelve hours, from this one on, in which a time without AM or PM is taken to fall.
_EARLIEST_HOUR = {"dhuhr": 8, "asr": 11, "maghrib": 12, "isha": 15, "midnight": 18}


class Reading(NamedTuple):
    """`is_sure` where the cell itself tells morning from afternoon."""

    clock_s: int
    is_sure: bool
    has_two_digit_hour: bool = False


def is_blank(text: str) -> bool:
    """Empty, or the dashes printed in place of a time."""
    return not text.strip(" -–—−:._\u00a0\u200b")


def is_clock(text: str) -> bool:
    plain = _plain(text)
    return bool(_CLOCK.fullmatch(plain) or re.fullmatch(r"\d\d?[.,]\d+|[01]\d[0-5]\d", plain))


def number_form(column: Iterable[str]) -> str:
    """What a column's plain numbers are: `fraction` of a day, `dotted` hours and minutes, or ''."""
    numbers = [_number(text) for text in map(_plain, column) if _NUMBER.fullmatch(text)]
    if numbers and max(numbers) < 1 and any(round(n, 2) != round(n, 6) for n in numbers):
        return "fraction"
    return "dotted" if any(number % 1 for number in numbers) else ""


def read_clock(text: str, form: str) -> Reading | None:
    text = _plain(text)
    if form and _NUMBER.fullmatch(text):
        number = _number(text)
        if form == "fraction":
            # A fraction cut to four decimals is up to nine seconds off its minute.
            is_cut = len(text) < len("0.1234567")
            return Reading(round(number * 1440) * 60 if is_cut else round(number * DAY_S), True)
        if round(number, 2) == round(number, 6) and not _CLOCK.fullmatch(text):
            # Taken for a number, 04.10 became 4.1 and 18.00 became 18.
            text = f"{number:.2f}"
    if match := _CLOCK.fullmatch(text):
        return _reading(*match.groups())
    match = _PACKED.fullmatch(text)
    return _reading(match[1], match[2], None, None) if match else None


def clock_times_s(readings: Mapping[str, Reading]) -> dict[str, int]:
    """One row's times after midnight, with `3:04` in an afternoon column moved to 15:04."""
    has_24_hours = any(reading.clock_s >= 13 * 3600 for reading in readings.values())
    times_s = {}
    for name, (clock_s, is_sure, has_two_digit_hour) in readings.items():
        if not is_sure and not (has_24_hours and has_two_digit_hour):
            earliest_s = _EARLIEST_HOUR.get(name, 0) * 3600
            clock_s = earliest_s + (clock_s - earliest_s) % _HALF_DAY_S
        times_s[name] = clock_s % DAY_S
    return times_s


def _reading(hours: str, minutes: str, seconds: str | None, half: str | None) -> Reading | None:
    hour = int(hours)
    if hour > 24 or (half == "a" and hour > 12):
        return None
    if half:
        hour = hour % 12 + (12 if half == "p" else 0)
    clock_s = hour * 3600 + int(minutes) * 60 + int(seconds or 0)
    return Reading(clock_s, bool(half) or not 1 <= hour <= 12, len(hours) == 2)


def _number(text: str) -> float:
    return float(text.replace(",", "."))


def _plain(text: str) -> str:
    """Without the marks of an estimate or another day, or those that keep a cell as text."""
    if len(text) > _LONGEST_CELL:
        return ""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", re.sub("[⁺⁻]¹|[\u200b-\u200f\ufeff]", "", text))
    return text.strip(" \t\n'\"=*").lower()
