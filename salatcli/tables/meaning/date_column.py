"""The columns that may hold a row's Gregorian date, and what they say."""

import re
from collections.abc import Sequence
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.parsing.date_words import date_tokens, month_number, weekday_in
from salatcli.parsing.dates import FIRST_YEAR, LAST_YEAR
from salatcli.parsing.spellings import plain_words
from salatcli.tables.layout.header import Header
from salatcli.tables.layout.titles import COUNT_RANK, HIJRI_RANK, date_rank
from salatcli.tables.meaning.date_cells import CellDate, cell_date
from salatcli.tables.meaning.headings import stated_in
from salatcli.tables.meaning.sample import spread
from salatcli.tables.sources.grid import Row, is_ditto, shortened

# A table without years is filed under this one, which has every date.
LEAP_YEAR = 2024

_FRENCH_WEEKDAYS = frozenset(("lun", "mer", "jeu", "ven"))
_FRENCH_TUESDAY = r"(?i)^mar\b"
_MOST_CHOICES = 4

Texts = dict[int, list[str]]


class DateColumns(NamedTuple):
    """Without a `day`, the rows are all the days of a month or a year.

    `is_vouched_for` where a title or the cells themselves say that the numbers are dates.
    """

    day: int | None
    month: int | None = None
    year: int | None = None
    weekday: int | None = None
    is_vouched_for: bool = False
    is_french: bool = False

    def dates_in(self, rows: Sequence[Row]) -> list[CellDate | None]:
        if self.day is not None:
            return [self._date_in(row) for row in rows]
        first = date(LEAP_YEAR - (len(rows) == 365), 1, 1)
        days = (first + timedelta(index) for index in range(len(rows)))
        return [CellDate(day.day, day.month if len(rows) > 31 else None) for day in days]

    def weekday_of(self, row: Row) -> int | None:
        return None if self.weekday is None else weekday_in(self.text(row, self.weekday)[:80])

    def text(self, row: Row, column: int | None) -> str:
        text = "" if column is None else row.cell(column)
        may_be_tuesday = self.is_french and column != self.month
        return re.sub(_FRENCH_TUESDAY, "mardi", text) if may_be_tuesday else text

    def _date_in(self, row: Row) -> CellDate | None:
        """With the month and year from columns of their own, if the cell has neither."""
        found = cell_date(self.text(row, self.day))
        if found is None or found.month is not None:
            return found
        # A data frame saves whole numbers as 3.0.
        month, year = (self.text(row, c).removesuffix(".0") for c in (self.month, self.year))
        if not month or is_ditto(month):
            return found
        stated = stated_in([month])
        number = int(month) if month.isdecimal() and len(month) < 3 else stated.month
        if number and (year or stated.year):
            return cell_date(f"{year or stated.year}-{number}-{found.day}")
        if number:
            return CellDate(found.day, number) if number <= 12 else None
        return cell_date(f"{found.day} {month} {year}")


def date_choices(header: Header, rows: Sequence[Row], taken: Sequence[int]) -> list[DateColumns]:
    """From the likeliest. Whole dates leave no choice to a column that says less."""
    tried = [*rows[:8], *spread(rows[8:], 12)]
    free = {
        column: [row.cell(column)[:100] for row in tried]
        for column in range(max(len(row.cells) for row in tried))
        if column not in (*taken, header.place_column) and not header[column].title.says_anything
    }
    weekday = next((c for c, texts in free.items() if _holds_weekdays(texts)), None)
    weekday_words = plain_words(" ".join(free[weekday])) if weekday is not None else ()
    is_french = not _FRENCH_WEEKDAYS.isdisjoint(weekday_words)
    month, year = _month_column(header, free), _year_column(header, free)
    merits = {
        column: merit
        for column, texts in free.items()
        if column not in (month, year)
        and (merit := _merit(header[column].text, texts, weekday is not None))
    }
    best_detail, best_rank = max(merits.values(), default=(0, 0))
    choices = []
    for column in sorted(merits, key=merits.__getitem__, reverse=True):
        detail, rank = merits[column]
        if merits[column] == (best_detail, best_rank) or (best_detail < 3 and best_rank < 2):
            months = (
                [month] if month is not None or detail else _numbered_months(header, free, column)
            )
            for each in months:
                is_vouched_for = rank > 0 or detail > 0 or each is not None
                choices.append(DateColumns(column, each, year, weekday, is_vouched_for, is_french))
    is_whole = len(rows) in (28, 29, 30, 31, 365, 366)
    is_dated = any(date_rank(header[column].text) > 1 for column in free)
    return choices[:_MOST_CHOICES] or [DateColumns(None, weekday=weekday)] * (
        is_whole and not is_dated
    )


def unreadable_date(header: Header, row: Row, column: int) -> InputError:
    return InputError(
        "row {row}, column {column}: cannot read '{text}' as a Gregorian date. "
        "Write it like 2027-03-21.",
        row=row.label,
        column=header.label(column),
        text=shortened(row.cell(column)),
    )


def _merit(title: str, texts: Sequence[str], has_weekdays: bool) -> tuple[int, int] | None:
    """How much the cells say of a date, and how surely the title names one."""
    rank, dates = date_rank(title), list(map(cell_date, texts))
    details = sorted(found.detail if found else -1 for found in dates)
    detail = details[len(details) // 2] or int(details[-1] >= 2)
    changes = sum(one != other for one, other in pairwise(dates[:8]))
    is_fixed = rank < 2 and 2 * changes < len(dates[:8]) - 1
    is_count = rank == COUNT_RANK and detail < 3 and not has_weekdays
    is_hijri = rank == HIJRI_RANK and detail < 4
    return None if detail < 0 or is_fixed or is_count or is_hijri else (detail, rank)


def _month_column(header: Header, free: Texts) -> int | None:
    for column, texts in free.items():
        names = [text for text in texts if text]
        if names and all(len(date_tokens(name)) == 1 and month_number(name) for name in names):
            return column
    return header.column_titled("month")


def _numbered_months(header: Header, free: Texts, day: int) -> list[int | None]:
    """A column of small numbers beside the days, if its title is unknown to us, or else none."""
    beside = [c for c in (day - 1, day + 1) if c in free and not date_rank(header[c].text)]
    small = [c for c in beside if all(t.isdecimal() and 1 <= int(t) <= 12 for t in free[c])]
    return [*(c for c in small if len(set(free[c][:8])) < 3), None]


def _year_column(header: Header, free: Texts) -> int | None:
    for column, texts in free.items():
        if all(len(t) == 4 and t.isdecimal() and FIRST_YEAR <= int(t) <= LAST_YEAR for t in texts):
            return column
    return header.column_titled("year")


def _holds_weekdays(texts: Sequence[str]) -> bool:
    return 2 * sum(weekday_in(text) is not None for text in texts) > len(texts)
