"""What one cell says of a Gregorian date, before the rest of its column is heard."""

import re
from datetime import date, timedelta
from typing import NamedTuple

from salatcli.parsing.dates import FIRST_YEAR, LAST_YEAR, date_tokens, month_number

_LONGEST_CELL = 80
_TIME_OR_ASIDE = re.compile(r"[T ]\d\d?:\d\d.*|\(.*\)")
_EXCEL_EPOCH = date(1899, 12, 30)
# From 1954 to 2100. Smaller numbers are more likely a count of something.
_EXCEL_SERIALS = range(20_000, 73_416)
# 47 may be 1447 AH as well as 2047.
_HIJRI_LOOKING_YEARS = range(40, 70)


class DateParts(NamedTuple):
    """With `may_swap`, day and month were both figures, and are given here day first."""

    day: int
    month: int | None = None
    year: int | None = None
    may_swap: bool = False
    has_short_year: bool = False

    @property
    def detail(self) -> int:
        """Higher for a cell that says more."""
        return 2 * (self.month is not None) + 2 * (self.year is not None) - self.has_short_year


def date_parts(text: str) -> DateParts | None:
    """None for anything else, Hijri dates included."""
    if len(text) > _LONGEST_CELL:
        return None
    tokens = date_tokens(_TIME_OR_ASIDE.sub("", re.sub(r"^(\d+)[.,]0+$", r"\1", text)))
    figures: list[int | str] = [
        int(token) if token.isdecimal() else token
        for token in tokens
        if token.isdecimal() or month_number(token)
    ]
    parts = _parts(figures)
    if parts is None or not 1 <= parts.day <= 31:
        return None
    if parts.year is not None and not FIRST_YEAR <= parts.year <= LAST_YEAR:
        return None
    # A full date may carry a word that we don't know, such as the Javanese market day.
    # Beside less, that word may be a Hijri month.
    return parts if len(tokens) - len(figures) <= (parts.detail == 4) else None


def _parts(figures: list[int | str]) -> DateParts | None:
    match figures:
        case [int(serial)] if serial in _EXCEL_SERIALS:
            day = _EXCEL_EPOCH + timedelta(serial)
            return DateParts(day.day, day.month, day.year)
        case [int(packed)] if packed > 10_000_000:
            return DateParts(packed % 100, packed // 100 % 100, packed // 10_000)
        case [int(number)]:
            return DateParts(number)
        case [int(year), int(month), int(number)] if year > 99:
            return DateParts(number, month, year)
        case [int(year), str(name), int(number)] if year > 99:
            return DateParts(number, month_number(name), year)
        case [int(number), str(name), int(year)] | [str(name), int(number), int(year)]:
            return DateParts(number, month_number(name), _full(year), False, year < 100)
        case [int(number), str(name)] | [str(name), int(number)]:
            return DateParts(number, month_number(name))
        case [int(number), int(month), int(year)] if year not in _HIJRI_LOOKING_YEARS:
            return DateParts(number, month, _full(year), True, year < 100)
        case [int(number), int(month)] if month <= 31:
            return DateParts(number, month, None, True)
    return None


def _full(year: int) -> int:
    if year >= 100:
        return year
    return year + (2000 if year < _HIJRI_LOOKING_YEARS.stop else 1900)
