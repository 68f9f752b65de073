"""Schedules as CSV (RFC 4180).

Cells are dates, times, slugs and names of times, none of which can hold a delimiter, a quote or a
formula. So rows are joined directly, which is several times quicker than the csv module.
"""

from collections.abc import Iterable, Iterator
from itertools import repeat

from salatcli.prayer.schedule import ClockTexts, Schedule, date_labels, fast_minutes, shifted_labels
from salatcli.prayer.timetable import Timetable


def schedules_csv(schedules: Iterable[Schedule], delimiter: str) -> Iterator[str]:
    texts = None
    for schedule in schedules:
        if texts is None:
            texts = ClockTexts(schedule.with_seconds)
            yield delimiter.join(_header(schedule)) + "\r\n"
        for table in schedule.timetables():
            rows = zip(*_columns(schedule, table, texts), strict=False)
            yield "\r\n".join(map(delimiter.join, rows)) + "\r\n"


def _header(schedule: Schedule) -> list[str]:
    of_ramadan = ("day", "fast_minutes") if schedule.ramadan_year else ()
    return ["date", "hijri", "place", *schedule.names, "estimated", "shifted", *of_ramadan]


def _columns(schedule: Schedule, table: Timetable, texts: ClockTexts) -> list[Iterable[str]]:
    dates, hijri_dates = date_labels(schedule.calendar, table.span)
    estimated = {row: table.estimated(row, schedule.names) for row in table.estimates}
    columns: list[Iterable[str]] = [
        dates,
        hijri_dates,
        repeat(schedule.place.id),
        *(map(texts.__getitem__, table.clock_s[name]) for name in schedule.names),
        _sparse_column(estimated, len(dates)),
        _sparse_column(shifted_labels(table, schedule.names), len(dates)),
    ]
    if schedule.ramadan_year:
        columns.append(hijri[-2:].lstrip("0") for hijri in hijri_dates)
        columns.append(str(fast_minutes(table, row)) for row in range(len(dates)))
    return columns


def _sparse_column(words_by_row: dict[int, list[str]], length: int) -> list[str]:
    cells = [""] * length
    for row, words in words_by_row.items():
        cells[row] = " ".join(words)
    return cells
