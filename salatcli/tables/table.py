"""A published table's times within a period, for `compare --against` and `calibrate`."""

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.parsing.dates import Span
from salatcli.prayer.place import Place
from salatcli.prayer.settings import ALL_TIMES
from salatcli.tables.cells import Cell, span_of
from salatcli.tables.columns import ColumnUse
from salatcli.tables.contents import Contents, blaming_file, read_contents
from salatcli.tables.dated import by_date, check_length, check_weekdays, refuse_hijri_numbers
from salatcli.tables.dating import Clue, Days, first_date, read_dates


class PublishedTable(NamedTuple):
    """`cells` are in order of date and time. `with_seconds`: the file gave seconds, now dropped."""

    cells: list[Cell]
    empty_cells: int = 0
    with_seconds: bool = False
    place_name: str = ""
    columns: ColumnUse = ColumnUse({}, ())

    def only(self, names: Sequence[str]) -> "PublishedTable":
        cells = [cell for cell in self.cells if cell.name in names]
        if not cells:
            raise InputError("The table has none of the times in --columns. Leave that out.")
        return self._replace(cells=cells)


def read_table(
    path: str,
    place: Place,
    period: Span | None = None,
    date_order: str | None = None,
    table_place: str | None = None,
    asr_factor: float = 1,
) -> PublishedTable:
    """A place's rows within the period, which also completes dates that lack a month or year."""
    with blaming_file(path):
        contents = read_contents(path, place, asr_factor, table_place)
        days = _within(_days(contents, period, date_order), period)
        return _table(contents, days)


def _days(contents: Contents, period: Span | None, date_order: str | None) -> Days:
    clues, first = contents.clues, first_date(contents.clues)
    if clues[0].columns.needs_proof:
        refuse_hijri_numbers(contents)
    if period is None and not (first.month and first.year):
        raise _incomplete(clues[0], has_month=bool(first.month))
    start = period.first if period and not first.month else None
    days = read_dates(clues, date_order, period, start)
    if period and start:
        _check_months(days, period)
    if start or clues[0].columns.needs_proof:
        check_weekdays(clues, days)
    return days


def _incomplete(clue: Clue, has_month: bool) -> InputError:
    column = clue.header.label(clue.columns.day)
    if has_month:
        return InputError(
            "the dates in column {column} do not give the year. "
            "Add it to the command, such as 2027.",
            column=column,
        )
    return InputError(
        "the dates in column {column} do not give the month and year. "
        "Add them to the command, such as 2027-03.",
        column=column,
    )


def _check_months(days: Days, period: Span) -> None:
    last, wanted = (day.replace(day=1) for day in (days[-1] or period.last, period.last))
    if last < wanted:
        raise InputError(
            "its day numbers cover fewer months than the period. "
            "Give just the table's month, such as 2027-03."
        )
    if last > wanted:
        raise InputError(
            "its day numbers cover more months than the period. "
            "Give all the table's months, such as 2027-02..2027-03."
        )


def _within(days: Days, period: Span | None) -> Days:
    if period is None:
        return days
    kept = [day if day and period.first <= day <= period.last else None for day in days]
    if not any(kept):
        dates = [day for day in days if day] or [date(period.first.year, 2, 28)]
        raise InputError(
            "its rows run from {first} to {last}, and none is in the period. "
            "Change the period, or leave it out.",
            first=min(dates),
            last=max(dates),
        )
    return kept


def _table(contents: Contents, days: Days) -> PublishedTable:
    times_s = [
        (day, name, entry.times_s[name])
        for day, entry in sorted(by_date(contents.entries, days).items())
        for name in ALL_TIMES
        if name in entry.times_s
    ]
    if not times_s:
        raise InputError(
            "it has only the times of congregations, and none at which a prayer begins. "
            "Use it with --timetable instead."
        )
    cells = [Cell(day, name, clock_s // 60) for day, name, clock_s in times_s]
    check_length(span_of(cells))
    with_seconds = sum(clock_s % 60 > 0 for *_, clock_s in times_s) * 2 > len(cells)
    kept = (entry for entry, day in zip(contents.entries, days, strict=True) if day)
    empty_cells = sum(len(entry.header.times) - len(entry.times_s) for entry in kept)
    empty_cells += sum(len(clue.header.times) for clue in contents.empty_rows)
    return PublishedTable(cells, empty_cells, with_seconds, contents.place_name, contents.columns)
