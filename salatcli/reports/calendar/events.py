"""A year's month starts, holy days and voluntary fasts as a calendar for a phone."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from salatcli.formats.ics import CalendarEvent, calendar_ics
from salatcli.hijri.calendar import HijriCalendar
from salatcli.language.translation import Language
from salatcli.reports.calendar.day_names import fast_name, occasion_name
from salatcli.reports.calendar.year import NotableDay, Year, forbidden_days_note
from salatcli.reports.wording.calendars import (
    basis_note,
    calendar_label,
    calendar_notes,
    marginal_notes,
)


def year_ics(lang: Language, year: Year, now: datetime) -> Iterator[str]:
    calendar = year.calendar
    label = calendar_label(lang, calendar)
    name = lang.say("Hijri months and holy days, {calendar}", calendar=label)
    events = (event for day in year.notable_days() for event in _events(lang, calendar, day))
    return calendar_ics(name, " ".join(calendar_notes(lang, calendar, year.span)), events, now)


def _events(lang: Language, calendar: HijriCalendar, day: NotableDay) -> Iterator[CalendarEvent]:
    """A UID holds the Hijri date, so an announcement moves the event and adds none.

    A weekly fast stays on its weekday whatever is announced, so its UID holds the civil date.
    """
    gregorian, hijri, holy_day, fast = day
    written = lang.hijri_date(*hijri)
    remarks = [
        f"{written}, {calendar_label(lang, calendar)}.",
        basis_note(lang, calendar.basis(hijri.year, hijri.month)),
        *marginal_notes(lang, calendar, [hijri[:2]]),
    ]

    def event(kind: str, iso_date: str, summary: str, remark: str) -> CalendarEvent:
        uid = f"{iso_date.replace('-', '')}-{kind}-{calendar.series}@salat"
        end = gregorian + timedelta(days=1)
        return CalendarEvent(uid, gregorian, end, summary, " ".join([*remarks, remark]))

    if holy_day or hijri.day == 1:
        summary = occasion_name(lang, holy_day) if holy_day else written
        eve = lang.say("A Hijri day begins at maghrib on the evening before the date shown.")
        yield event("hijri", hijri.isoformat(), summary, eve)
    if fast:
        summary = lang.say("Voluntary fast: {day}", day=fast_name(lang, gregorian, fast))
        iso_date = (hijri if fast.occasion else gregorian).isoformat()
        yield event("fast", iso_date, summary, forbidden_days_note(lang))
