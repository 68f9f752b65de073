"""A year's month starts and holy days."""

from collections.abc import Sequence
from datetime import date

from salatcli.formats.report import Grid, Heading, Report
from salatcli.hijri.calendar import HijriCalendar, HijriDate
from salatcli.language.translation import Language
from salatcli.parsing.dates import Span
from salatcli.reports.calendar.holy_days import holy_days
from salatcli.reports.wording.calendars import (
    basis_note,
    basis_word,
    calendar_hints,
    calendar_label,
    calendar_notes,
    marginal_notes,
)


def year_records(calendar: HijriCalendar, span: Span) -> list[dict[str, object]]:
    """A record for each day that starts a month, is holy, or both."""
    names = holy_days(Language())
    return [
        {
            "gregorian": day.isoformat(),
            "hijri": hijri.isoformat(),
            "calendar": calendar.id,
            "basis": calendar.basis(*hijri[:2]),
            "month_days": calendar.month_span(*hijri[:2]).day_count if hijri.day == 1 else None,
            "holy_day": names.get(hijri[1:]),
        }
        for day, hijri in notable_days(calendar, span)
    ]


def notable_days(calendar: HijriCalendar, span: Span) -> list[tuple[date, HijriDate]]:
    """The days that start a month, are holy, or both."""
    names = holy_days(Language())
    days = ((day, calendar.from_gregorian(day)) for day in span.dates())
    return [(day, hijri) for day, hijri in days if hijri.day == 1 or hijri[1:] in names]


def year_data(calendar: HijriCalendar, span: Span) -> dict[str, object]:
    records = year_records(calendar, span)
    for record, (_, hijri) in zip(records, notable_days(calendar, span), strict=True):
        other = calendar.other_first_day(hijri.year, hijri.month)
        record["other_first_day"] = other and other.isoformat()
    return {
        "calendar": calendar.id,
        "months": [record for record in records if record["month_days"]],
        "holy_days": [record for record in records if record["holy_day"]],
    }


def year_report(
    lang: Language, name: str, calendar: HijriCalendar, others: Sequence[HijriCalendar], span: Span
) -> Report:
    days = notable_days(calendar, span)
    starts = [hijri for _, hijri in days if hijri.day == 1]
    bases = dict.fromkeys(calendar.basis(*hijri[:2]) for hijri in starts)
    notes = [
        *marginal_notes(lang, calendar, dict.fromkeys(hijri[:2] for _, hijri in days)),
        *(basis_note(lang, basis) for basis in bases),
        lang.say("-1 and +1: the month starts a day earlier or later in that calendar."),
        lang.say("A Hijri day begins at maghrib on the evening before the date shown."),
    ]
    return Report(
        lang.say("Hijri months and holy days of {year}", year=name),
        [calendar_label(lang, calendar)],
        [
            _month_grid(lang, calendar, others, starts),
            Heading(lang.say("Holy days")),
            _holy_day_grid(lang, days),
        ],
        notes + calendar_notes(lang, calendar, span) + calendar_hints(lang, calendar, span),
    )


def _month_grid(
    lang: Language,
    calendar: HijriCalendar,
    others: Sequence[HijriCalendar],
    starts: Sequence[HijriDate],
) -> Grid:
    headers = [lang.say("Month"), lang.say("First day"), lang.say("Days"), lang.say("Basis")]
    rows = []
    for year, month, _ in starts:
        span = calendar.month_span(year, month)
        leads = [(other.month_span(year, month).first - span.first).days for other in others]
        rows.append(
            [
                f"{lang.hijri_month(month)} {year}",
                _short_day(lang, span.first),
                str(span.day_count),
                basis_word(lang, calendar.basis(year, month)),
                *(f"{days:+}" if days else "" for days in leads),
            ]
        )
    return Grid([*headers, *(other.name for other in others)], rows, "llrl")


def _holy_day_grid(lang: Language, days: Sequence[tuple[date, HijriDate]]) -> Grid:
    names = holy_days(lang)
    rows = [
        [names[hijri[1:]], _short_day(lang, day), lang.hijri_date(*hijri)]
        for day, hijri in days
        if hijri[1:] in names
    ]
    return Grid([lang.say("Day"), lang.say("Gregorian"), lang.say("Hijri")], rows, "lll")


def _short_day(lang: Language, day: date) -> str:
    return f"{lang.short_weekday(day)} {day.isoformat()}"
