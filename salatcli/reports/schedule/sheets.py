"""A schedule cut into sheets of a month or less, in words, for the terminal or for a page."""

from collections.abc import Iterable, Iterator
from datetime import date
from itertools import groupby

from salatcli.formats.schedule_cells import fast_minutes
from salatcli.formats.sheet import Row, Sheet
from salatcli.language.translation import Language
from salatcli.parsing.dates import Span, month_span
from salatcli.prayer.schedule import Schedule, ScheduleDays
from salatcli.reports.schedule.footnotes import COMPUTED_MARK, footnotes, is_stand_in
from salatcli.reports.wording.calendars import hijri_month_name
from salatcli.reports.wording.timetables import (
    marks,
    place_words,
    source_line,
    span_words,
    zone_words,
)

_LONGEST_SHEET_DAYS = 31


def sheets(lang: Language, schedule: Schedule) -> Iterator[Sheet]:
    for span in sheet_spans(schedule):
        yield sheet_of(lang, schedule, schedule.days(span))


def sheet_spans(schedule: Schedule) -> Iterable[Span]:
    span = schedule.span
    if span.day_count <= _LONGEST_SHEET_DAYS:
        return [span]
    if not schedule.in_hijri_months:
        return span.by_month()
    months = groupby(span.dates(), lambda day: schedule.calendar.from_gregorian(day)[:2])
    return [Span(days[0], days[-1]) for days in (list(month) for _, month in months)]


def sheet_of(lang: Language, schedule: Schedule, days: ScheduleDays) -> Sheet:
    names, span = schedule.names, days.times.span
    rows = [_row(lang, schedule, days, row, day) for row, day in enumerate(span.dates())]
    if schedule.ramadan_year:
        periods = (
            lang.say("Ramadan {year} AH", year=schedule.ramadan_year),
            _period_words(lang, span),
        )
        times = [lang.say("Iftar") if name == "maghrib" else lang.prayer(name) for name in names]
        headers = [lang.say("Day"), lang.say("Date"), *times, lang.say("Fast")]
        ends_of_fast = ("imsak" if "imsak" in names else "fajr", "maghrib")
        highlighted = [index for index, name in enumerate(names) if name in ends_of_fast]
    else:
        periods = _period_words(lang, span), _hijri_span_words(lang, schedule, span)
        if schedule.in_hijri_months:
            periods = periods[1], periods[0]
        headers = [lang.say("Date"), lang.say("Hijri"), *map(lang.prayer, names)]
        highlighted = []
    about = (
        place_words(schedule.place),
        zone_words(days.times),
        source_line(lang, schedule),
    )
    return Sheet(
        *periods,
        *about,
        headers,
        highlighted,
        rows,
        footnotes(lang, schedule, days),
        [index for index, name in enumerate(names) if name in days.iqamahs],
        names.index("dhuhr") if "dhuhr" in names else 0,
    )


def _row(lang: Language, schedule: Schedule, days: ScheduleDays, row: int, day: date) -> Row:
    table = days.times
    times = [
        (
            lang.clock(table.moment(name, row), table.with_seconds),
            marks(table, name, row) + COMPUTED_MARK * is_stand_in(schedule, days, name, row),
        )
        for name in schedule.names
    ]
    hijri = schedule.calendar.from_gregorian(day)
    with_month = bool(schedule.ramadan_year) or table.span.first.month != table.span.last.month
    civil = lang.row_date(day, with_month=with_month)
    labels = civil, f"{hijri.day:2} {lang.short_hijri_month(hijri.month)}"
    if schedule.ramadan_year:
        labels = f"{hijri.day:2}", civil
        is_estimate = bool(table.estimated(row, ("fajr", "maghrib")))
        times.append((lang.duration(fast_minutes(table, row) * 60), "*" * is_estimate))
    iqamahs = [""] * len(times) if days.iqamahs else []
    for prayer, column in days.iqamahs.items():
        if moment := column[row]:
            iqamahs[schedule.names.index(prayer)] = lang.clock(moment)
    return Row(day, *labels, times, iqamahs, list(map(lang.clock, days.jumuahs.get(row, ()))))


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
