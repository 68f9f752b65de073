"""Which column holds the Gregorian date, and which day each of its cells means."""

from collections.abc import Sequence
from datetime import date

from salatcli.errors import InputError
from salatcli.parsing.date_words import month_number
from salatcli.parsing.dates import Span
from salatcli.parsing.names import fold, words
from salatcli.tables.date_cells import CellDate, cell_date
from salatcli.tables.header import Header
from salatcli.tables.rows import Row, shortened

DATE_ORDERS = ("dmy", "mdy")

_NEVER_STARTS = ("hijr", "hicr", "hijir", "islam", "ramad", "ramaz", "romad", "puasa", "rumi")
_NEVER_WORDS = frozenset(("h", "ah", "hij", "no", "nomor", "nomer", "nr", "number", "bil", "sira"))
# From the weakest sign of a Gregorian date to the strongest.
_DATE_WORDS = (
    "day hari gun",
    "date tanggal tgl tarikh tarih",
    "gregorian masehi masihi miladi m",
)
_MONTH_TITLES = ("month", "bulan", "bln", "ay")
_YEAR_TITLES = ("year", "tahun", "thn", "yil")
_SAMPLE_ROWS = 40


def title_rank(title: str) -> int:
    """How surely a title names the Gregorian date: 0 says nothing, and −1 rules it out."""
    parts = words(title)
    if any(word in _NEVER_WORDS or word.startswith(_NEVER_STARTS) for word in parts):
        return -1
    ranks = [rank for rank, known in enumerate(_DATE_WORDS, 1) if set(parts) & set(known.split())]
    return max(ranks, default=int(any(map(month_number, parts))))


def date_column(header: Header, rows: Sequence[Row]) -> int:
    """The column whose cells say most of a date. Bare numbers need a title that vouches."""
    taken = {column for _, column in header.times}
    sample = rows[:: -(-len(rows) // _SAMPLE_ROWS)]
    merits = {}
    for column, title in enumerate(header.titles):
        rank = title_rank(title)
        if rank >= 0 and column not in taken:
            found = [cell_date(row.cell(column)) for row in sample]
            details = sorted(parts.detail if parts else -1 for parts in found)
            detail = details[len(details) // 2]
            if detail >= (0 if rank else 3) or (detail == 2 and not title):
                merits[column] = (detail, rank)
    if not merits:
        raise _no_date_column(header, rows[0])
    first, *others = (column for column in merits if merits[column] == max(merits.values()))
    for other in others:
        if any(_parts_differ(row.cell(first), row.cell(other)) for row in sample):
            raise InputError(
                "columns {first} and {second} may both be the date. "
                "Remove one, or title it Hijri or No.",
                first=header.label(first),
                second=header.label(other),
            )
    return first


def read_dates(
    header: Header, rows: Sequence[Row], column: int, period: Span | None, order: str | None
) -> list[date]:
    """Day and month order is decided once, for the whole column."""
    cells = [_whole_parts(header, row, column) for row in rows]
    _refuse_year_first(header, rows, column, cells)
    readings = [_days(cells, period, each) for each in ([order] if order else DATE_ORDERS)]
    whole = [days for days in readings if len(days) == len(rows)]
    if period is None and any(parts.year is None for parts in cells):
        raise InputError(
            "the dates in column {column} do not give the month and year. "
            "Add them to the command, such as 2027-03.",
            column=header.label(column),
        )
    if not whole:
        row = rows[max(map(len, readings))]
        raise InputError(
            "row {row}, column {column}: '{text}' is no day that fits the rest of the column "
            "and the period. Correct it, or check the period and --date-order.",
            row=row.label,
            column=header.label(column),
            text=row.cell(column),
        )
    if period:
        _check_months(cells, whole[0], period)
        whole = [days for days in whole if all(_within(day, period) for day in days)] or whole
    for row, day_first, month_first in zip(rows, whole[0], whole[-1], strict=True):
        if day_first != month_first:
            raise InputError(
                "'{text}' in row {row} may be {day_first} or {month_first}, and no other row "
                "tells which. Add --date-order dmy or --date-order mdy.",
                text=row.cell(column),
                row=row.label,
                day_first=day_first,
                month_first=month_first,
            )
    return whole[0]


def _parts_differ(first: str, second: str) -> bool:
    one, other = cell_date(first), cell_date(second)
    return bool(one and other and (one.day, one.month) not in (other[:2], other[1::-1]))


def _whole_parts(header: Header, row: Row, column: int) -> CellDate:
    """A cell's date, with the month and year from columns of their own if it has neither."""
    parts = cell_date(row.cell(column))
    if parts and parts.month is None and (month := _titled(header, row, _MONTH_TITLES)):
        number = int(month) if month.isdecimal() and len(month) < 3 else month_number(month)
        if year := _titled(header, row, _YEAR_TITLES):
            parts = cell_date(f"{year}-{number}-{parts.day}")
        else:
            parts = CellDate(parts.day, number) if number else None
    if parts is None:
        raise _unreadable(header, row, column)
    return parts


def _titled(header: Header, row: Row, titles: Sequence[str]) -> str:
    return next((row.cell(c) for c, title in enumerate(header.titles) if fold(title) in titles), "")


def _refuse_year_first(
    header: Header, rows: Sequence[Row], column: int, cells: Sequence[CellDate]
) -> None:
    """25-11-01, 25-11-02 … would otherwise pass for one day of each year."""
    years = {parts.year for parts in cells}
    if all(parts.has_short_year for parts in cells) and len(years) > len({p[:2] for p in cells}):
        raise _unreadable(header, rows[0], column)


def _days(cells: Sequence[CellDate], period: Span | None, order: str) -> list[date]:
    """The dates in one order, as far as they exist."""
    days: list[date] = []
    for parts in cells:
        if parts.may_swap and order == "mdy":
            parts = CellDate(parts.month or 0, parts.day, parts.year)
        try:
            days.append(_day(parts, days[-1] if days else None, period))
        except (ValueError, OverflowError):
            break
    return days


def _day(parts: CellDate, previous: date | None, period: Span | None) -> date:
    """What a cell leaves out comes from the period, moving on as the numbers start again."""
    if parts.year is not None and parts.month is not None:
        return date(parts.year, parts.month, parts.day)
    if period is None:
        raise ValueError("no year")
    start = previous or period.first
    if parts.month is not None:
        year = period.first.year + (parts.month < period.first.month)
        return date(year if year <= period.last.year else period.first.year, parts.month, parts.day)
    starts_again = previous is not None and parts.day < previous.day
    year, month_index = divmod(start.year * 12 + start.month - 1 + starts_again, 12)
    day = date(year, month_index + 1, parts.day)
    if not _within(day, period):
        raise ValueError("outside the period")
    return day


def _check_months(cells: Sequence[CellDate], days: Sequence[date], period: Span) -> None:
    if cells[-1].month is None and days[-1].replace(day=1) != period.last.replace(day=1):
        raise InputError(
            "its day numbers cover fewer months than the period. "
            "Give just the table's month, such as 2027-03."
        )


def _within(day: date, period: Span) -> bool:
    return period.first <= day <= period.last


def _no_date_column(header: Header, row: Row) -> InputError:
    for column, title in enumerate(header.titles):
        if title_rank(title) > 1:
            return _unreadable(header, row, column)
    return InputError(
        "no column holds Gregorian dates. Add one titled Date or Tanggal; "
        "Hijri dates and running numbers are not used."
    )


def _unreadable(header: Header, row: Row, column: int) -> InputError:
    return InputError(
        "row {row}, column {column}: cannot read '{text}' as a Gregorian date. "
        "Write it like 2027-03-21.",
        row=row.label,
        column=header.label(column),
        text=shortened(row.cell(column)),
    )
