"""Which columns hold a row's Gregorian date and its weekday, and what they say."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.parsing.date_words import date_tokens, month_number, weekday_in
from salatcli.parsing.spellings import plain_words
from salatcli.tables.date_cells import CellDate, cell_date
from salatcli.tables.header import Header
from salatcli.tables.headings import stated_in
from salatcli.tables.rows import Row, is_ditto, sample_of, shortened
from salatcli.tables.titles import COUNT_RANK, HIJRI_RANK, date_rank

_MONTH_TITLES = "month bulan bln ay mois شهر"
_YEAR_TITLES = "year tahun thn yil annee سنه"
_FRENCH_WEEKDAYS = frozenset(("lun", "mer", "jeu", "ven"))
_FRENCH_TUESDAY = r"(?i)^mar\b"


class DateColumns(NamedTuple):
    """`needs_proof`: only the weekdays can show that the numbers in `day` are dates."""

    day: int
    month: int | None
    year: int | None
    weekday: int | None
    needs_proof: bool
    is_french: bool

    def date_in(self, row: Row) -> CellDate | None:
        """With the month and year from columns of their own, if the cell has neither."""
        found = cell_date(self._text(row, self.day))
        if found is None or found.month is not None:
            return found
        month, year = self._text(row, self.month), self._text(row, self.year)
        if not month or is_ditto(month):
            return found
        stated = stated_in([month])
        number = int(month) if month.isdecimal() and len(month) < 3 else stated.month
        if number and (year or stated.year):
            return cell_date(f"{year or stated.year}-{number}-{found.day}")
        return CellDate(found.day, number) if number and number <= 12 else None

    def weekday_of(self, row: Row) -> int | None:
        return None if self.weekday is None else weekday_in(self._text(row, self.weekday)[:80])

    def _text(self, row: Row, column: int | None) -> str:
        text = "" if column is None else row.cell(column)
        may_be_tuesday = self.is_french and column != self.month
        return re.sub(_FRENCH_TUESDAY, "mardi", text) if may_be_tuesday else text


def date_columns(header: Header, rows: Sequence[Row]) -> DateColumns | None:
    """The column whose cells say most of a date. Bare numbers need a title or weekdays."""
    sample, taken = sample_of(rows), header.columns
    free = {
        column: [row.cell(column)[:100] for row in sample]
        for column in range(len(header.titles))
        if column not in taken and column != header.place_column
    }
    month, year = _month_column(header, free), header.column_titled(_YEAR_TITLES)
    weekday = next((c for c, texts in free.items() if _holds_weekdays(texts)), None)
    merits = {
        column: merit
        for column, texts in free.items()
        if column not in (month, year)
        and (merit := _merit(header.titles[column], texts, weekday is not None))
    }
    if not merits:
        return None
    first, *others = (column for column in merits if merits[column] == max(merits.values()))
    for other in others:
        if any(map(_dates_differ, free[first], free[other])):
            raise InputError(
                "columns {first} and {second} may both be the date. "
                "Remove one, or title it Hijri or No.",
                first=header.label(first),
                second=header.label(other),
            )
    detail, names_a_month, rank = merits[first]
    needs_proof = detail == 0 and not names_a_month and rank <= 0
    weekday_words = plain_words(" ".join(free[weekday])) if weekday is not None else ()
    is_french = not _FRENCH_WEEKDAYS.isdisjoint(weekday_words)
    return DateColumns(first, month, year, weekday, needs_proof, is_french)


def no_date_column(header: Header, rows: Sequence[Row]) -> InputError:
    for column, title in enumerate(header.titles):
        if date_rank(title) > 1:
            row = next((row for row in rows if not cell_date(row.cell(column))), rows[0])
            return unreadable_date(header, row, column)
    return InputError(
        "no column holds Gregorian dates. Add one titled Date or Tanggal; "
        "Hijri dates and running numbers are not used."
    )


def unreadable_date(header: Header, row: Row, column: int) -> InputError:
    return InputError(
        "row {row}, column {column}: cannot read '{text}' as a Gregorian date. "
        "Write it like 2027-03-21.",
        row=row.label,
        column=header.label(column),
        text=shortened(row.cell(column)),
    )


def _merit(title: str, texts: Sequence[str], has_weekdays: bool) -> tuple[int, bool, int] | None:
    rank = date_rank(title)
    details = sorted(found.detail if found else -1 for found in map(cell_date, texts))
    detail, names_a_month = details[len(details) // 2], details[-1] >= 2
    if detail < 0 or (rank == HIJRI_RANK and detail < 4):
        return None
    is_vouched_for = rank > 0 or detail >= 3 or (names_a_month and not title)
    may_be_proved = has_weekdays and (not title or rank == COUNT_RANK)
    return (detail, names_a_month, rank) if is_vouched_for or may_be_proved else None


def _month_column(header: Header, free: dict[int, list[str]]) -> int | None:
    for column, texts in free.items():
        names = [text for text in texts if text]
        if names and all(len(date_tokens(name)) == 1 and month_number(name) for name in names):
            return column
    return header.column_titled(_MONTH_TITLES)


def _holds_weekdays(texts: Sequence[str]) -> bool:
    return 2 * sum(weekday_in(text) is not None for text in texts) > len(texts)


def _dates_differ(first: str, second: str) -> bool:
    one, other = cell_date(first), cell_date(second)
    return bool(one and other and (one.day, one.month) not in (other[:2], other[1::-1]))
