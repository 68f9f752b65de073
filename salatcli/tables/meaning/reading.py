"""A table's lines, read: their dates first, then their columns, then their clock."""

from collections.abc import Mapping, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.tables.clocks import is_time
from salatcli.tables.layout.header import Header, Line, rows_by_header
from salatcli.tables.layout.titles import date_rank
from salatcli.tables.meaning.date_column import DateColumns, date_choices, unreadable_date
from salatcli.tables.meaning.dating import DateChooser
from salatcli.tables.meaning.datings import Dating
from salatcli.tables.meaning.entries import Entry, Section
from salatcli.tables.meaning.roles import RoleChooser, columns_flag
from salatcli.tables.meaning.sample import Sample, time_columns
from salatcli.tables.meaning.sky import Sky
from salatcli.tables.meaning.titled import titled
from salatcli.tables.request import Request
from salatcli.tables.sources.grid import Row

LONGEST_SPAN_DAYS = 3660

# A page's box of today's times has a header too, but no dates.
_MOST_ROWS_OF_A_BOX = 2
# Fewer rows of summer in winter time may be a change of the clocks that came late.
_FEWEST_SUMMER_ROWS = 14


class Meaning(NamedTuple):
    """`slips` are rows that cannot be used, by the date that they stand in the place of.

    `undated` are the other rows of times without a date.
    """

    entries: dict[date, Entry]
    sections: list[Section]
    sky: Sky
    has_year: bool
    fitted_month: int | None
    is_winter_time: bool
    slips: dict[date, Row]
    undated: list[Row]
    doubts: list[InputError]


def read_meaning(lines: Sequence[Line], request: Request) -> Meaning:
    sky = Sky(request.place, request.method)
    rows = {h: _without_notes(each) for h, each in rows_by_header(lines).items()}
    timed = {h: time_columns(h, rows[h]) for h in rows}
    if request.table_columns:
        timed = {h: [column for column in timed[h] if h[column].title.name] for h in rows}
    choices = _date_choices(rows, timed, bool(request.table_columns))
    chooser = DateChooser([line for line in lines if line[0] in choices], timed, sky, request)
    main, day_column = chooser.header, choices[chooser.header][0].day or 0
    if not (dating := chooser.chosen(choices, _flag(main, timed[main], day_column))):
        raise unreadable_date(main, rows[main][0], day_column)
    samples = [Sample(h, timed[h], dated, sky) for h in choices if (dated := dating.rows_of(h))]
    sections = [_section(sample, dating, request) for sample in samples]
    entries, clashes = _by_date(sections, dating.has_year)
    slips, undated = _lost_rows(dating, main)
    doubts = [section.roles.doubt for section in sections if section.roles.doubt][:1]
    is_fitted = dating.month_from == "sun" and dating.first.month != chooser.named_month
    return Meaning(
        entries,
        sections,
        sky,
        dating.has_year,
        dating.first.month if is_fitted else None,
        _is_winter_time(samples, list(entries), sky),
        slips | clashes,
        undated + [row for header, row, _ in lines if header not in choices],
        doubts + chooser.doubts,
    )


def _without_notes(rows: list[Row]) -> list[Row]:
    """Rows such as `Jumu'ah, 13:30` could outweigh the others only in a short table."""
    return rows if len(rows) > 40 else [row for row in rows if not _is_sparse(row, rows[0])]


def _is_sparse(row: Row, usual: Row) -> bool:
    return 2 * sum(map(is_time, row.cells)) < sum(map(is_time, usual.cells))


def _date_choices(
    rows: Mapping[Header, list[Row]], timed: Mapping[Header, list[int]], are_given: bool
) -> dict[Header, list[DateColumns]]:
    choices = {}
    for header in rows:
        found = date_choices(header, rows[header], timed[header])
        if found := [c for c in found if not are_given or c.day is None or header[c.day].text]:
            choices[header] = found
    for header in sorted(rows.keys() - choices.keys(), key=lambda each: -len(rows[each])):
        for column in (c for c, (text, _) in enumerate(header.headings) if date_rank(text) > 1):
            raise unreadable_date(header, rows[header][0], column)
        if not choices or len(rows[header]) > _MOST_ROWS_OF_A_BOX:
            raise InputError(
                "no column holds Gregorian dates; Hijri dates and running numbers are not used. "
                "Add one, or name it as in --table-columns {columns}",
                columns=_flag(header, timed[header], 0),
            )
    return choices


def _flag(header: Header, timed: Sequence[int], day_column: int) -> str:
    """By the titles alone, since without dates the sun says nothing."""
    usual = zip(("fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha"), timed, strict=False)
    return columns_flag([("day", day_column), *(titled(header, timed).settled.items() or usual)])


def _section(sample: Sample, dating: Dating, request: Request) -> Section:
    day, month, year, *_ = dates = dating.columns[sample.header]
    is_whole = dating.month_from == "cells" and month is None
    parts = {"date": day} if is_whole else {"day": day, "month": month, "year": year}
    chooser = RoleChooser(sample, parts | {"place": sample.header.place_column})
    return Section(sample, dates, chooser.chosen(request))


def _by_date(sections: list[Section], has_year: bool) -> tuple[dict[date, Entry], dict[date, Row]]:
    """A date may come twice, as under a second header for the iqamahs, but not with other times."""
    entries: dict[date, Entry] = {}
    clashes: dict[date, Row] = {}
    for day, entry in (each for s in sections for each in zip(s.days, s.entries, strict=True)):
        if (first := entries.setdefault(day, entry)) is not entry:
            entries[day] = first.completed_by(entry)
            if any(first.times_s.get(name, s) != s for name, s in entry.times_s.items()):
                clashes[day] = entry.row
            if len(clashes) > min(2, len(entries) // 4):
                raise InputError(
                    "rows {first} and {second} give different times for {date}. "
                    "Keep one, or choose a sheet with --table-place NAME.",
                    first=first.row.label,
                    second=entry.row.label,
                    date=day if has_year else f"{day:%m-%d}",
                )
    if (max(entries) - min(entries)).days >= LONGEST_SPAN_DAYS:
        raise InputError(
            "its rows run from {first} to {last}, which is over ten years. "
            "Look for a mistyped year, or keep fewer years.",
            first=min(entries),
            last=max(entries),
        )
    return {day: entries[day] for day in sorted(entries) if day not in clashes}, clashes


def _lost_rows(dating: Dating, main: Header) -> tuple[dict[date, Row], list[Row]]:
    """The rows without a readable date: those that stand where a day is missing, and the rest."""
    slips, undated, days = {}, [], set(filter(None, dating.days))
    last = final = max(days)
    for day, (_, row, _) in zip(dating.days, dating.lines, strict=True):
        if day:
            last = day
        elif last < final and last + timedelta(1) not in days:
            slips[last := last + timedelta(1)] = row
        else:
            undated.append(row)
    lost = [row for row in (*slips.values(), *undated) if not _is_sparse(row, dating.lines[0][1])]
    if len(lost) > max(2, len(dating.lines) // 2):
        raise unreadable_date(main, lost[0], dating.columns[main].day or 0)
    return slips, undated


def _is_winter_time(samples: Sequence[Sample], days: Sequence[date], sky: Sky) -> bool:
    """Whether the table keeps winter time while the zone is on summer time."""
    if not any(shift > 0 for sample in samples for shift in sample.shifts):
        return False
    main = max(samples, key=lambda sample: sum(sample.shifts))
    summer = [s for day, s in zip(main.days, main.shifts, strict=True) if sky.summer_time_s(day)]
    row_count = sum(sky.summer_time_s(day) > 0 for day in days[:366])
    is_early = 5 * sum(shift > 0 for shift in summer) > 4 * len(summer)
    return is_early and row_count >= min(_FEWEST_SUMMER_ROWS, len(days))
