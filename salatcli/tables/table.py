"""The one reader of published tables, for `compare --against` and `calibrate` alike."""

from collections.abc import Iterator, Sequence
from datetime import date
from typing import NamedTuple

from salatcli.errors import InputError, in_file
from salatcli.parsing.dates import Span
from salatcli.prayer.place import Place
from salatcli.prayer.settings import ALL_TIMES
from salatcli.tables.cells import Cell, span_of
from salatcli.tables.clock_cells import (
    Reading,
    clock_times_s,
    is_blank,
    number_form,
    read_clock,
)
from salatcli.tables.date_cells import cell_date
from salatcli.tables.date_column import date_column, read_dates
from salatcli.tables.files import file_rows
from salatcli.tables.header import Header
from salatcli.tables.rows import Row, shortened
from salatcli.tables.sections import has_times, rows_of_place

LONGEST_SPAN_DAYS = 3660


class PublishedTable(NamedTuple):
    """`cells` are in order of date and time. `with_seconds`: the file gave seconds, now dropped."""

    cells: list[Cell]
    empty_cells: int = 0
    with_seconds: bool = False
    place_name: str = ""

    def only(self, names: Sequence[str]) -> "PublishedTable":
        cells = [cell for cell in self.cells if cell.name in names]
        if not cells:
            raise InputError("The table has none of the times in --columns. Leave that out.")
        return self._replace(cells=cells)


class _Entry(NamedTuple):
    day: date | None
    times_s: dict[str, int]
    empty_cells: int
    row: Row


def read_table(
    path: str,
    place: Place,
    period: Span | None = None,
    date_order: str | None = None,
    table_place: str | None = None,
) -> PublishedTable:
    """A place's rows within the period, which also completes dates that lack a month or year."""
    try:
        name, sections = rows_of_place(file_rows(path), place, table_place)
        entries = [
            entry
            for header, rows in sections.items()
            for entry in _entries(header, rows, period, date_order)
        ]
        return _table(_in_period(entries, period), name)
    except InputError as error:
        if "path" in error.values:
            raise
        raise in_file(path, error) from None


def _entries(
    header: Header, rows: Sequence[Row], period: Span | None, date_order: str | None
) -> Iterator[_Entry]:
    timed = [row for row in rows if has_times(header, row)]
    if not timed:
        _refuse_unreadable_times(header, rows)
        return
    column = date_column(header, timed)
    days = read_dates(header, timed, column, period, date_order)
    day_by_row = {id(row): day for row, day in zip(timed, days, strict=True)}
    forms = {name: number_form(row.cell(c) for row in timed) for name, c in header.times}
    for row in rows:
        # A row with neither a time nor a date is a title or a note.
        if id(row) in day_by_row or _is_dated(row, column, timed[0]):
            times_s = clock_times_s(_readings(header, row, forms))
            yield _Entry(day_by_row.get(id(row)), times_s, len(header.times) - len(times_s), row)


def _is_dated(row: Row, column: int, example: Row) -> bool:
    """Whether a row has a date written as fully as the example's."""
    parts, usual = cell_date(row.cell(column)), cell_date(example.cell(column))
    return bool(parts and usual and parts.detail == usual.detail)


def _refuse_unreadable_times(header: Header, rows: Sequence[Row]) -> None:
    for row in rows[:10]:
        if any(cell_date(cell.strip()) for cell in row.cells):
            _readings(header, row, {})


def _readings(header: Header, row: Row, forms: dict[str, str]) -> dict[str, Reading]:
    readings = {}
    for name, column in header.times:
        if not is_blank(text := row.cell(column)):
            reading = read_clock(text, forms.get(name, ""))
            if reading is None:
                raise InputError(
                    "row {row}, column {column}: cannot read '{text}' as a time. "
                    "Write it like 04:05, or leave the cell empty.",
                    row=row.label,
                    column=header.label(column),
                    text=shortened(text),
                )
            readings[name] = reading
    return readings


def _in_period(entries: list[_Entry], period: Span | None) -> list[_Entry]:
    days = [entry.day for entry in entries if entry.day]
    if not days:
        raise InputError("it has no times under its header. Write them like 04:05.")
    if period is None:
        return entries
    if not any(period.first <= day <= period.last for day in days):
        raise InputError(
            "its rows run from {first} to {last}, and none is in the period. Leave the period out.",
            first=min(days),
            last=max(days),
        )
    return [entry for entry in entries if period.first <= (entry.day or period.last) <= period.last]


def _table(entries: Sequence[_Entry], place_name: str) -> PublishedTable:
    times_s = _merged(entries)
    cells = [Cell(day, name, clock_s // 60) for (day, name), clock_s in times_s.items()]
    cells.sort(key=lambda cell: (cell.day, ALL_TIMES.index(cell.name)))
    span = span_of(cells)
    if span.day_count > LONGEST_SPAN_DAYS:
        raise InputError(
            "its rows run from {first} to {last}, which is over ten years. "
            "Look for a mistyped year, or give a period.",
            first=span.first,
            last=span.last,
        )
    with_seconds = sum(clock_s % 60 > 0 for clock_s in times_s.values()) * 2 > len(cells)
    empty_cells = sum(entry.empty_cells for entry in entries)
    return PublishedTable(cells, empty_cells, with_seconds, place_name)


def _merged(entries: Sequence[_Entry]) -> dict[tuple[date, str], int]:
    """A date may come twice, but only with the same times."""
    seen: dict[tuple[date, str], tuple[int, Row]] = {}
    for day, times_s, _, row in entries:
        for name, clock_s in times_s.items():
            if day and seen.setdefault((day, name), (clock_s, row))[0] != clock_s:
                raise InputError(
                    "rows {first} and {second} give different times for {date}. Keep one.",
                    first=seen[day, name][1].label,
                    second=row.label,
                    date=day,
                )
    return {key: clock_s for key, (clock_s, _) in seen.items()}
