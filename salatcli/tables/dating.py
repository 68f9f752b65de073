"""Which day each row means, from its own cell, the rows around it, and the period asked for."""

from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.parsing.dates import Span
from salatcli.tables.date_cells import CellDate
from salatcli.tables.date_column import DateColumns, unreadable_date
from salatcli.tables.header import Header
from salatcli.tables.headings import Stated
from salatcli.tables.rows import Row, shortened

DATE_ORDERS = ("dmy", "mdy")

Days = list[date | None]
"""One for each row. None is 29 February, in a table without years and a year without that day."""


class Clue(NamedTuple):
    """All that a row says of its date. `stated` is what the headings just above it say."""

    cell: CellDate
    stated: Stated
    header: Header
    columns: DateColumns
    row: Row


def first_date(clues: Sequence[Clue]) -> CellDate:
    """The first row's date as far as the file tells. If it lacks a part, so does every row."""
    return _completed(clues, "dmy", None)[0]


def read_dates(
    clues: Sequence[Clue], order: str | None, years: Span | None, start: date | None = None
) -> Days:
    """Day and month order is decided once, for the whole table.

    `years` is the period that gives a missing year, and `start` is in the first of missing months.
    """
    _refuse_damaged_dates(clues)
    orders = [order] if order else DATE_ORDERS[: 1 + any(clue.cell.may_swap for clue in clues)]
    readings = [_days(_completed(clues, each, start), years) for each in orders]
    whole = [days for days in readings if len(days) == len(clues)]
    if not whole:
        raise misfit(clues[max(map(len, readings))])
    if len(whole) > 1 and whole[0] != whole[1]:
        whole = _likelier(clues, whole, years)
    for clue, day_first, month_first in zip(clues, whole[0], whole[-1], strict=True):
        if day_first != month_first:
            raise InputError(
                "'{text}' in row {row} may be {day_first} or {month_first}, and no other row "
                "tells which. Add --date-order dmy or --date-order mdy.",
                text=shortened(clue.row.cell(clue.columns.day)),
                row=clue.row.label,
                day_first=day_first,
                month_first=month_first,
            )
    return whole[0]


def wrong_weekdays(clues: Sequence[Clue], days: Days) -> list[int]:
    """The rows, by position, whose weekday is not that of their date."""
    weekdays = (clue.columns.weekday_of(clue.row) for clue in clues)
    return [
        index
        for index, (weekday, day) in enumerate(zip(weekdays, days, strict=True))
        if day and weekday is not None and weekday != day.weekday()
    ]


def misfit(clue: Clue) -> InputError:
    column = clue.columns.day
    return InputError(
        "row {row}, column {column}: '{text}' is no day that fits the rest of the column "
        "and the period. Correct it, or check the period and --date-order.",
        row=clue.row.label,
        column=clue.header.label(column),
        text=shortened(clue.row.cell(column)),
    )


def _likelier(clues: Sequence[Clue], both: list[Days], period: Span | None) -> list[Days]:
    """The reading that the period, the weekdays or a heading bears out, if only one is."""
    if period:
        first, last = period
        both = [ds for ds in both if all(first <= (d or first) <= last for d in ds)] or both
    if any(clue.cell.year for clue in clues):
        both = [days for days in both if not wrong_weekdays(clues, days)] or both
    month = clues[0].stated.month
    return [days for days in both if days[0] and days[0].month == month] or both


def _completed(clues: Sequence[Clue], order: str, start: date | None) -> list[CellDate]:
    """Each date with what its headings and the rows before and after it add."""
    cells = [
        CellDate(cell.month or 0, cell.day, cell.year) if cell.may_swap and order == "mdy" else cell
        for cell, *_ in clues
    ]
    if all(cell.year for cell in cells):
        return cells
    cells = [_under_heading(cells, index, clue.stated) for index, clue in enumerate(clues)]
    if start:
        cells[0] = CellDate(cells[0].day, start.month, cells[0].year or start.year)
    return _carried(_carried(cells, 1)[::-1], -1)[::-1]


def _under_heading(cells: Sequence[CellDate], index: int, stated: Stated) -> CellDate:
    cell = cells[index]
    if cell.year or stated == Stated():
        return cell
    if cell.month and stated.month and stated.year:
        # 28 December under `January 2027` is in 2026.
        return cell._replace(year=stated.year + round((stated.month - cell.month) / 12))
    # Under `February–March`, numbers that never start again could be of either, or Hijri.
    if stated.runs_on and all(a.day < b.day for a, b in pairwise(cells[index : index + 32])):
        return cell
    return cell._replace(month=cell.month or stated.month, year=stated.year)


def _carried(cells: list[CellDate], step: int) -> list[CellDate]:
    """A missing month or year is the last row's, or the next one where the numbers start again."""
    for index in range(1, len(cells)):
        before, (day, month, year, *_) = cells[index - 1], cells[index]
        if month is None and before.month:
            month = (before.month - 1 + step * ((day - before.day) * step < 0)) % 12 + 1
        if year is None and before.year:
            has_turned = month and before.month and (before.month - month) * step > 6
            year = before.year + step * bool(has_turned)
        cells[index] = CellDate(day, month, year)
    return cells


def _days(cells: Sequence[CellDate], period: Span | None) -> Days:
    """The dates, as far as they exist."""
    days: Days = []
    for day, month, own_year, *_ in cells:
        year = own_year or (_year_within(period, month) if period and month else 0)
        try:
            days.append(date(year, month or 0, day))
        except (ValueError, OverflowError):
            if own_year or (day, month) != (29, 2):
                break
            days.append(None)
    return days


def _year_within(period: Span, month: int) -> int:
    return min(period.first.year + (month < period.first.month), period.last.year)


def _refuse_damaged_dates(clues: Sequence[Clue]) -> None:
    cells = [clue.cell for clue in clues]
    # 25-11-01, 25-11-02 … would otherwise pass for one day of each year.
    changes = sum(one.year != other.year and other.day > 1 for one, other in pairwise(cells))
    if all(cell.has_short_year for cell in cells) and changes > len(cells) // 3:
        raise unreadable_date(clues[0].header, clues[0].row, clues[0].columns.day)
    has_typed_dates = any(cell.may_swap for cell in cells)
    for one, clue in zip(cells, clues[1:], strict=False):
        other = clue.cell
        # A misprinted number must not pass for the start of another month.
        if not (other.month or clue.stated.month) and 1 < other.day < one.day < other.day + 20:
            raise misfit(clue)
        is_a_month_on = one.month and (other.month, other.day) == (one.month + 1, one.day)
        if has_typed_dates and is_a_month_on and not (one.may_swap or other.may_swap):
            raise InputError(
                "row {row}: a spreadsheet has swapped day and month in the dates up to the 12th. "
                "Type the dates again, like 2027-03-21.",
                row=clue.row.label,
            )
