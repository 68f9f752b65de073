"""What a mosque's own table gave, and what had to be computed instead."""

import os
from collections.abc import Iterator, Sequence
from datetime import date
from itertools import groupby

from salatcli.language.translation import Language
from salatcli.parsing.dates import Span
from salatcli.prayer.mosque.names import CONGREGATION_PRAYERS
from salatcli.prayer.mosque.own_table import Misprint, OwnTable, Printed, largest_departures_minutes
from salatcli.prayer.schedule import Schedule
from salatcli.reports.wording.events import event_name
from salatcli.reports.wording.table_columns import columns_note, left_out_notes
from salatcli.reports.wording.timetables import prayer_list, span_words

_MOST_NAMED = 5
# Margins and mountains move maghrib by less than this; another town or summer time by more.
_LIKELY_DEPARTURE_MINUTES = 30


def file_name(table: OwnTable) -> str:
    return os.path.basename(table.path)


def account_notes(lang: Language, table: OwnTable) -> list[str]:
    """How the table was read. This is for whoever loads it, and not for a sheet."""
    file = file_name(table)
    return [columns_note(lang, file, table.headings), *left_out_notes(lang, file, table.left_out)]


def gap_notes(lang: Language, schedule: Schedule, span: Span) -> list[str]:
    """All in which a schedule does not follow its table, or should not. They are warnings too."""
    if not (table := schedule.own_table):
        return []
    printed = table.printed_in(span)
    return [
        *_doubts(lang, schedule, table, printed),
        *_absences(lang, table, printed, span, schedule.names),
        *_misprint_notes(lang, table, printed, schedule.names),
    ]


def _doubts(lang: Language, schedule: Schedule, table: OwnTable, printed: Printed) -> Iterator[str]:
    if table.fitted_month:
        yield lang.say(
            "{file} names no month. Its times fit {month}, so they are used for that month. "
            "Write the month above the table.",
            file=file_name(table),
            month=lang.month(table.fitted_month),
        )
    minutes = largest_departures_minutes(
        schedule.place, schedule.method, printed.days, ("dhuhr", "maghrib")
    )
    if minutes["maghrib"] > _LIKELY_DEPARTURE_MINUTES:
        yield lang.say(
            "Maghrib in {file} is up to {minutes} min from sunset at {place}. "
            "Check that the table is for this place, and that it keeps the clock in force.",
            file=file_name(table),
            minutes=minutes["maghrib"],
            place=schedule.place.name,
        )
    elif minutes["dhuhr"] > _LIKELY_DEPARTURE_MINUTES:
        yield lang.say(
            "Dhuhr in {file} is up to {minutes} min from noon. "
            "If a column holds iqamahs, add Iqamah to its title.",
            file=file_name(table),
            minutes=minutes["dhuhr"],
        )


def _absences(
    lang: Language, table: OwnTable, printed: Printed, span: Span, names: Sequence[str]
) -> Iterator[str]:
    file = file_name(table)
    if missing := [day for day in span.dates() if day not in printed.days]:
        dates = _shortened([span_words(lang, run) for run in _runs(missing)])
        yield lang.say(
            "{file} has no times for {dates}, so those are computed.", file=file, dates=dates
        )
    if printed.days and (lacking := [name for name in names if name not in table.names]):
        times = prayer_list(lang, lacking)
        yield lang.say(
            "{file} has no column for {times}, so those are computed.", file=file, times=times
        )
    misprinted = {(misprint.day, misprint.name) for misprint in printed.misprints}
    empty = [
        f"{lang.prayer(name)}, {lang.date(day)}"
        for day, row in printed.days.items()
        for name in names
        if name in table.names and name not in row.times_s and (day, name) not in misprinted
    ]
    if empty:
        cells = _shortened(empty)
        yield lang.say(
            "{file} has empty cells, so these are computed: {cells}.", file=file, cells=cells
        )


def _misprint_notes(
    lang: Language, table: OwnTable, printed: Printed, names: Sequence[str]
) -> Iterator[str]:
    misprints = [m for m in printed.misprints if CONGREGATION_PRAYERS.get(m.name, m.name) in names]
    for misprint in misprints[:_MOST_NAMED]:
        yield _misprint_words(lang, file_name(table), misprint)
    if unnamed := len(misprints[_MOST_NAMED:]):
        yield lang.say("More cells that are not followed: {count}.", count=unnamed)


def _misprint_words(lang: Language, file: str, misprint: Misprint) -> str:
    values = {
        "file": file,
        "line": misprint.line,
        "column": misprint.column,
        "time": event_name(lang, misprint.name),
        "text": misprint.text,
        "date": lang.date(misprint.day),
    }
    if misprint.cause == "unreadable":
        return lang.say(
            "{file}, line {line}, column {column}: {time} '{text}' on {date} is not a time. "
            "Write it like 13:30, or an iqamah like +10.",
            **values,
        )
    if misprint.cause == "order":
        return lang.say(
            "{file}, line {line}, column {column}: {time} {text} on {date} is out of order, "
            "and is not followed.",
            **values,
        )
    return lang.say(
        "{file}, line {line}, column {column}: {time} {text} on {date} is far from "
        "the days around it, and is not followed.",
        **values,
    )


def _runs(days: Sequence[date]) -> Iterator[Span]:
    for _, run in groupby(enumerate(days), lambda item: item[1].toordinal() - item[0]):
        dates = [day for _, day in run]
        yield Span(dates[0], dates[-1])


def _shortened(items: Sequence[str]) -> str:
    return "; ".join([*items[:_MOST_NAMED], *["…"] * (len(items) > _MOST_NAMED)])
