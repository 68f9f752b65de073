"""A year's month starts and holy days as a calendar for a phone."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta

from salatcli.formats.ics import CalendarEvent, calendar_ics
from salatcli.hijri.calendar import HijriCalendar, HijriDate
from salatcli.language.translation import Language
from salatcli.parsing.dates import Span
from salatcli.reports.calendar.holy_days import holy_days
from salatcli.reports.calendar.year import notable_days
from salatcli.reports.wording.calendars import (
    basis_note,
    calendar_label,
    calendar_notes,
    marginal_notes,
)


def year_ics(lang: Language, calendar: HijriCalendar, span: Span, now: datetime) -> Iterator[str]:
    label = calendar_label(lang, calendar)
    name = lang.say("Hijri months and holy days, {calendar}", calendar=label)
    events = (_event(lang, calendar, *pair) for pair in notable_days(calendar, span))
    return calendar_ics(name, " ".join(calendar_notes(lang, calendar, span)), events, now)


def _event(lang: Language, calendar: HijriCalendar, day: date, hijri: HijriDate) -> CalendarEvent:
    """Its UID holds the Hijri date, so an announcement moves the event and adds none."""
    written = lang.hijri_date(*hijri)
    remarks = [
        f"{written}, {calendar_label(lang, calendar)}.",
        basis_note(lang, calendar.basis(hijri.year, hijri.month)),
        *marginal_notes(lang, calendar, [hijri[:2]]),
        lang.say("A Hijri day begins at maghrib on the evening before the date shown."),
    ]
    return CalendarEvent(
        f"{hijri.isoformat().replace('-', '')}-hijri-{calendar.series}@salat",
        day,
        day + timedelta(days=1),
        holy_days(lang).get(hijri[1:], written),
        " ".join(remarks),
    )
