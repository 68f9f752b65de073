"""A schedule cut into sheets of a month or less, in words, for the terminal or for a page."""

from collections.abc import Iterator
from datetime import date

from salatcli.formats.sheet import Row, Sheet
from salatcli.language.translation import Language
from salatcli.parsing.dates import Span, month_span
from salatcli.prayer.schedule import Schedule, fast_minutes
from salatcli.prayer.timetable import Timetable
from salatcli.reports.wording.calendars import hijri_month_name
from salatcli.reports.wording.timetables import (
    footnotes,
    marks,
    method_line,
    place_words,
    span_words,
    zone_words,
)

_LONGEST_SHEET_DAYS = 31
_RAMADAN_HIGHLIGHTS = ("imsak", "maghrib")


def sheets(lang: Language, schedule: Schedule) -> Iterator[Sheet]:
    span = schedule.span
    for part in [span] if span.day_count <= _LONGEST_SHEET_DAYS else span.by_month():
        yield _sheet(lang, schedule, schedule.timetable(part))


def _sheet(lang: Language, schedule: Schedule, table: Timetable) -> Sheet:
    names, span = schedule.names, table.span
    rows = [_row(lang, schedule, table, row, day) for row, day in enumerate(span.dates())]
    if schedule.ramadan_year:
        periods = (
            lang.say("Ramadan {year} AH", year=schedule.ramadan_year),
            _period_words(lang, span),
        )
        times = [lang.say("Iftar") if name == "maghrib" else lang.prayer(name) for name in names]
        headers = [lang.say("Day"), lang.say("Date"), *times, lang.say("Fast")]
        highlighted = [index for index, name in enumerate(names) if name in _RAMADAN_HIGHLIGHTS]
    else:
        periods = _period_words(lang, span), _hijri_span_words(lang, schedule, span)
        headers = [lang.say("Date"), lang.say("Hijri"), *map(lang.prayer, names)]
        highlighted = []
    about = (
        place_words(schedule.place),
        zone_words(table),
        method_line(lang, schedule.method, schedule.override_labels),
    )
    return Sheet(*periods, *about, headers, highlighted, rows, footnotes(lang, schedule, table))


def _row(lang: Language, schedule: Schedule, table: Timetable, row: int, day: date) -> Row:
    times = [
        (lang.clock(table.moment(name, row), table.with_seconds), marks(table, name, row))
        for name in schedule.names
    ]
    hijri = schedule.calendar.from_gregorian(day)
    civil = f"{lang.short_weekday(day)} {day.day:2}"
    if schedule.ramadan_year or table.span.first.month != table.span.last.month:
        civil += f" {lang.month(day.month)[:3]}"
    if schedule.ramadan_year:
        fast = lang.duration(fast_minutes(table, row) * 60)
        is_estimate = bool(table.estimated(row, ("fajr", "maghrib")))
        return Row(day, f"{hijri.day:2}", civil, [*times, (fast, "*" * is_estimate)])
    return Row(day, civil, f"{hijri.day:2} {lang.short_hijri_month(hijri.month)}", times)


def _period_words(lang: Language, span: Span) -> str:
    first, last = span
    if first == last:
        return lang.weekday_and_date(first)
    if span == month_span(first.year, first.month):
        return f"{lang.month(first.month)} {first.year}"
    return span_words(lang, span)


def _hijri_span_words(lang: Language, schedule: Schedule, span: Span) -> str:
    first, last = map(schedule.calendar.from_gregorian, span)
    if first == last:
        return lang.hijri_date(*first)
    ending = hijri_month_name(lang, last[:2])
    if first[:2] == last[:2]:
        return ending
    year = "" if first.year == last.year else f" {first.year}"
    return f"{lang.hijri_month(first.month)}{year} – {ending}"
