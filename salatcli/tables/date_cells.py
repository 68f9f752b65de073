"""What one cell says of a Gregorian date, before the rest of its column is heard."""

import re
from collections.abc import Sequence
from datetime import date, timedelta
from typing import NamedTuple

from salatcli.parsing.date_parts import date_figures, parts_of
from salatcli.parsing.date_words import month_number
from salatcli.parsing.dates import FIRST_YEAR, LAST_YEAR
from salatcli.parsing.spellings import western_digits

_LONGEST_CELL = 80
_TIME_OR_ASIDE = r"[T ]\d\d?:\d\d.*|\(.*\)"
_IN_FIGURES = re.compile(r"([0-9]{1,4})[-/.]([0-9][0-9]?)[-/.]([0-9]{1,4})")
_WHOLE_NUMBER = re.compile(r"([0-9]{1,8})(?:[.,]0+)?")
_BETWEEN_DATES = r" [-–/|] |[\n()]|(?<=[^\W\d])/|(?<=\d{4})/"
_EXCEL_EPOCH = date(1899, 12, 30)
# From 1954 to 2100. Smaller numbers are more likely a count of something.
_EXCEL_SERIALS = range(20_000, 73_416)
# 47 may be 1447 AH as well as 2047.
_HIJRI_LOOKING_YEARS = range(40, 70)


class CellDate(NamedTuple):
    """A date's parts, with a year of two digits written out."""

    day: int
    month: int | None = None
    year: int | None = None
    may_swap: bool = False
    has_short_year: bool = False

    @property
    def detail(self) -> int:
        """Higher for a cell that says more."""
        return 2 * (self.month is not None) + 2 * (self.year is not None) - self.has_short_year


def cell_date(text: str) -> CellDate | None:
    """None for anything else, Hijri dates included."""
    if len(text) > _LONGEST_CELL:
        return None
    text = western_digits(text)
    if in_figures := _IN_FIGURES.fullmatch(text) or _WHOLE_NUMBER.fullmatch(text):
        return _checked(list(map(int, in_figures.groups())))
    bare = re.sub(_TIME_OR_ASIDE, "", text) if ":" in text or "(" in text else text
    if whole := _cell_date(date_figures(bare)):
        return whole
    # Both calendars in one cell: `1 Ramadan 1448 / 8 Feb 2027`.
    halves = (_cell_date(date_figures(half)) for half in re.split(_BETWEEN_DATES, text))
    found = [half for half in halves if half and half.month and (half.year or not half.may_swap)]
    return found[0] if len(found) == 1 else None


def _cell_date(tokens: Sequence[int | str]) -> CellDate | None:
    figures = [token for token in tokens if isinstance(token, int) or month_number(token)]
    found = _checked(figures)
    # A full date may carry a word that we don't know, such as the Javanese market day.
    # Beside less, that word may be a Hijri month.
    return found if found and len(tokens) - len(figures) <= (found.detail == 4) else None


def _checked(figures: Sequence[int | str]) -> CellDate | None:
    if not (parts := parts_of(figures)):
        return None
    day, month, year, may_swap = parts
    if month is None and day in _EXCEL_SERIALS:
        serial = _EXCEL_EPOCH + timedelta(day)
        return CellDate(serial.day, serial.month, serial.year)
    if not 1 <= day <= 31 or (year is None and (month or 0) > 31):
        return None
    if year is None or FIRST_YEAR <= year <= LAST_YEAR:
        return CellDate(day, month, year, may_swap)
    if year > 99 or year != figures[-1] or (year in _HIJRI_LOOKING_YEARS and may_swap):
        return None
    century = 2000 if year < _HIJRI_LOOKING_YEARS.stop else 1900
    return CellDate(day, month, century + year, may_swap, has_short_year=True)
