"""A table's times, as people type them and as spreadsheets change them."""

import re
import unicodedata
from collections.abc import Container, Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from salatcli.astronomy.timescales import DAY_S
from salatcli.parsing.spellings import western_digits

_HALF_DAY_S = DAY_S // 2
_LONGEST_CELL = 40
_CLOCK = re.compile(
    r"(?:\d{4}-\d\d-\d\d[t ])?(\d\d?) ?[:.,;h ] ?([0-5]\d)(?:[:.]([0-5]\d)(?:\.0+)?)?"
    r"(?: ?(?:([ap])(?:\.? ?m\.?)?|wib|wita|wit|h|uhr|\([a-z+\d-]{2,5}\))|z|[+-]\d\d:\d\d)?"
)
_WHOLE_HOUR = r"(\d\d?) ?(?:([ap])\.?m\.?|h)"
# Morning and afternoon in Arabic, Malay and Turkish.
_HALVES = {"ص": "am", "م": "pm", "pagi": "am", "pg": "am", "petang": "pm", "ptg": "pm"}
_HALVES |= {"malam": "pm", "mlm": "pm", "öö": "am", "ös": "pm"}
_PACKED = r"(\d\d?)([0-5]\d)"
_UNSEEN = "[⁺⁻]¹|[\u061c\u200b-\u200f\u202a-\u202e\u2066-\u2069\ufeff]"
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
    return not text.strip(" -–—−:._*\u00a0\u200b") or text.lower() in ("n/a", "na")


@lru_cache(4096)
def is_clock(text: str) -> bool:
    plain = _plain(text)
    return bool(_CLOCK.fullmatch(plain) or re.fullmatch(r"\d\d?[.,]\d+|[01]\d[0-5]\d", plain))


def number_form(column: Iterable[str]) -> str:
    """What a column's plain numbers are: `fraction` of a day, `dotted` hours and minutes, or ''."""
    numbers = [_number(text) for text in map(_plain, set(column)) if _NUMBER.fullmatch(text)]
    if numbers and max(numbers) < 1 and any(round(n, 2) != round(n, 6) for n in numbers):
        return "fraction"
    return "dotted" if any(number % 1 for number in numbers) else ""


@lru_cache(4096)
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
    if match := re.fullmatch(_WHOLE_HOUR, text):
        return _reading(match[1], "00", None, match[2])
    match = re.fullmatch(_PACKED, text)
    return _reading(match[1], match[2], None, None) if match else None


def clock_times_s(readings: Mapping[str, Reading], never_sure: Container[str]) -> dict[str, int]:
    """One row's times after midnight, with `3:04` in an afternoon column moved to 15:04.

    Beside 24-hour times `03:04` stays, unless it is before noon in a column that is `never_sure`.
    """
    has_24_hours = any(reading.clock_s >= 13 * 3600 for reading in readings.values())
    noon = readings.get("dhuhr")
    has_usual_noon = noon is not None and 10 * 3600 < noon.clock_s < 15 * 3600
    times_s = {}
    for name, (clock_s, is_sure, has_two_digit_hour) in readings.items():
        is_as_written = has_24_hours and has_two_digit_hour
        if not is_sure and (not is_as_written or (has_usual_noon and name in never_sure)):
            earliest_s = _EARLIEST_HOUR.get(name, 0) * 3600
            clock_s = earliest_s + (clock_s - earliest_s) % _HALF_DAY_S
        times_s[name] = clock_s % DAY_S
    return times_s


def after_s(reading: Reading, name: str, start_s: int | None) -> int:
    """An iqamah's time. Without AM or PM it is the one nearer to its prayer's start."""
    if reading.is_sure:
        return reading.clock_s % DAY_S
    earliest_s = _EARLIEST_HOUR.get(name, 0) * 3600 if start_s is None else start_s - DAY_S // 4
    return (earliest_s + (reading.clock_s - earliest_s) % _HALF_DAY_S) % DAY_S


def plain_figures(text: str) -> str:
    """With Western digits and plain spaces, and without the marks that set a text's direction."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFKC", re.sub(_UNSEEN, "", western_digits(text)))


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


@lru_cache(4096)
def _plain(text: str) -> str:
    """Without the marks of an estimate or another day, or those that keep a cell as text."""
    if len(text) > _LONGEST_CELL:
        return ""
    text = " ".join(plain_figures(text).strip(" \t\n'\"=*†").lower().split())
    half = text.strip("0123456789:. ")
    return text.replace(half, "").strip() + _HALVES[half] if half in _HALVES else text
