"""A table's lines, read: their dates first, then their columns, then their clock."""

from collections.abc import Mapping, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.tables.clocks import is_time
from salatcli.tables.layout.header import Header, Line, rows_by_header
from salatcli.tables.layout.titles import date_rank
from salatcli.tables.meaning.date_column import (
    DateColumns,
    date_choices,
    no_date_column,
    unreadable_date,
)
from salatcli.tables.meaning.dating import DateChooser, Hints
from salatcli.tables.meaning.datings import Dating
from salatcli.tables.meaning.entries import Entry, Section
from salatcli.tables.meaning.roles import RoleChooser, columns_flag
from salatcli.tables.meaning.sample import Sample, time_columns
from salatcli.tables.meaning.sky import Sky
from salatcli.tables.meaning.titled import titled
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
    dates: Mapping[Header, DateColumns]
    has_year: bool
    fitted_month: int | None
    is_winter_time: bool
    slips: dict[date, Row]
    undated: list[Row]
    doubts: list[InputError]


def read_meaning(lines: Sequence[Line], sky: Sky, hints: Hints) -> Meaning:
    rows = {h: _fullest(each) for h, each in rows_by_header(lines).items()}
    timed = {h: time_columns(h, rows[h]) for h in rows}
    if hints.are_columns_given:
        timed = {h: [c for c in timed[h] if h[c].title.name] for h in rows}
    choices = {h: found for h in rows if (found := _date_choices(h, rows[h], timed[h], hints))}
    for header in sorted(rows.keys() - choices.keys(), key=lambda each: -len(rows[each])):
        is_dated = any(date_rank(text) > 1 for text, _ in header.headings)
        if not choices or is_dated or len(rows[header]) > _MOST_ROWS_OF_A_BOX:
            raise no_date_column(header, rows[header], _flag(header, timed[header], 0))
    boxes = [row for header, row, _ in lines if header not in choices]
    lines = [line for line in lines if line[0] in choices]
    chooser = DateChooser(lines, timed, sky, hints)
    main, day_column = chooser.header, choices[chooser.header][0].day or 0
    if not (dating := chooser.chosen(choices, _flag(main, timed[main], day_column))):
        raise unreadable_date(main, rows[main][0], day_column)
    dated = _dated_rows(lines, dating)
    samples = [Sample(header, timed[header], dated[header], sky) for header in dated]
    sections = [_section(sample, dated[sample.header], dating, hints) for sample in samples]
    entries, slips = _by_date(sections, dated, dating.has_year)
    undated = boxes + _with_lost_rows(slips, lines, dating, entries)
    doubts = [section.roles.doubt for section in sections if section.roles.doubt]
    if dating.month_from == "heading" and (days := chooser.days_off(dating)):
        doubts.append(
            InputError(
                "its times fit the sun of about {date} better than that of its first date. "
                "Check the month in its heading.",
                date=dating.first + timedelta(days),
            )
        )
    is_fitted = dating.month_from == "sun" and not chooser.is_named(dating)
    return Meaning(
        entries,
        sections,
        dating.columns,
        dating.has_year,
        dating.first.month if is_fitted else None,
        _is_winter_time(samples, list(entries), sky),
        slips,
        undated,
        doubts[:1],
    )


def _fullest(rows: list[Row]) -> list[Row]:
    """Without notes such as `Jumu'ah, 13:30`."""
    return rows if len(rows) > 40 else [row for row in rows if not _is_sparse(row, rows[0])]


def _is_sparse(row: Row, usual: Row) -> bool:
    return 2 * sum(map(is_time, row.cells)) < sum(map(is_time, usual.cells))


def _date_choices(
    header: Header, rows: list[Row], timed: list[int], hints: Hints
) -> list[DateColumns]:
    choices = date_choices(header, rows, timed)
    return [
        c for c in choices if not hints.are_columns_given or c.day is None or header[c.day].text
    ]


def _flag(header: Header, timed: Sequence[int], day_column: int) -> str:
    """By the titles alone, since without dates the sun says nothing."""
    names = {column: name for name, column in titled(header, timed, 1).settled.items()}
    usual = ("fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha")
    return columns_flag({day_column: "day"} | (names or dict(zip(timed, usual, strict=False))))


def _dated_rows(lines: Sequence[Line], dating: Dating) -> dict[Header, list[tuple[date, Row]]]:
    dated: dict[Header, list[tuple[date, Row]]] = {}
    for day, (header, row, _) in zip(dating.days, lines, strict=True):
        if day:
            dated.setdefault(header, []).append((day, row))
    return dated


def _section(
    sample: Sample, dated: list[tuple[date, Row]], dating: Dating, hints: Hints
) -> Section:
    day, month, year, *_ = dating.columns[sample.header]
    is_whole = dating.month_from == "cells" and month is None
    parts = {"date" if is_whole else "day": day, "place": sample.header.place_column}
    chooser = RoleChooser(
        sample, dated, parts if is_whole else parts | {"month": month, "year": year}
    )
    roles = (
        chooser.given()
        if hints.are_columns_given
        else chooser.chosen(hints.file_name, hints.is_followed)
    )
    return Section(sample, roles, [row for _, row in dated])


def _by_date(
    sections: Sequence[Section], dated: Mapping[Header, list[tuple[date, Row]]], has_year: bool
) -> tuple[dict[date, Entry], dict[date, Row]]:
    """A date may come twice, as under a second header for the iqamahs, but not with other times."""
    entries: dict[date, Entry] = {}
    slips: dict[date, Row] = {}
    for section in sections:
        for (day, _), entry in zip(dated[section.header], section.entries, strict=True):
            if (first := entries.setdefault(day, entry)) is entry:
                continue
            entries[day] = first.completed_by(entry)
            if any(first.times_s.get(name, s) != s for name, s in entry.times_s.items()):
                slips[day] = entry.row
                if len(slips) > min(2, len(entries) // 4):
                    raise _conflict(first.row, entry.row, str(day) if has_year else f"{day:%m-%d}")
    if (max(entries) - min(entries)).days >= LONGEST_SPAN_DAYS:
        raise InputError(
            "its rows run from {first} to {last}, which is over ten years. "
            "Look for a mistyped year, or keep fewer years.",
            first=min(entries),
            last=max(entries),
        )
    return {day: entries[day] for day in sorted(entries) if day not in slips}, slips


def _with_lost_rows(
    slips: dict[date, Row], lines: Sequence[Line], dating: Dating, entries: Mapping[date, Entry]
) -> list[Row]:
    """Adds the rows without a readable date to `slips`, and gives those that stand for no day."""
    undated, lost = [], []
    last = dating.first - timedelta(2)
    for day, (header, row, _) in zip(dating.days, lines, strict=True):
        if day:
            last = day
            continue
        has_figure = (
            dating.columns[header]
            .text(row, dating.columns[header].day)[:2]
            .strip("./-")
            .isdecimal()
        )
        is_note = _is_sparse(row, lines[0][1]) or not has_figure
        lost += [(header, row)] * (not _is_sparse(row, lines[0][1]))
        if last + timedelta(1) in entries or (is_note and last >= max(entries)):
            undated.append(row)
        else:
            slips[last := last + timedelta(1)] = row
    if len(lost) > max(2, len(lines) // 2 if undated else len(lines) // 5):
        header, row = lost[0]
        raise unreadable_date(header, row, dating.columns[header].day or 0)
    return undated


def _is_winter_time(samples: Sequence[Sample], days: Sequence[date], sky: Sky) -> bool:
    """Whether the table keeps winter time while the zone is on summer time."""
    if not any(shift > 0 for sample in samples for shift in sample.shifts):
        return False
    main = max(samples, key=lambda sample: sum(sample.shifts))
    summer = [s for day, s in zip(main.days, main.shifts, strict=True) if sky.summer_time_s(day)]
    row_count = sum(sky.summer_time_s(day) > 0 for day in days[:366])
    is_early = 5 * sum(shift > 0 for shift in summer) > 4 * len(summer)
    return is_early and row_count >= min(_FEWEST_SUMMER_ROWS, len(days))


def _conflict(first: Row, second: Row, day: str) -> InputError:
    if first.sheet != second.sheet:
        return InputError(
            "sheets '{first}' and '{second}' give different times for {date}. "
            "Choose one with --table-place NAME.",
            first=first.sheet,
            second=second.sheet,
            date=day,
        )
    return InputError(
        "rows {first} and {second} give different times for {date}. Keep one.",
        first=first.label,
        second=second.label,
        date=day,
    )
