"""What a calendar of prayer times says: an event for each time of each day."""

from collections.abc import Iterable, Iterator
from datetime import UTC, date, datetime, time, timedelta
from itertools import chain
from typing import NamedTuple

from salatcli.formats.ics import CalendarEvent, Reminder, calendar_ics
from salatcli.language.translation import Language
from salatcli.prayer.schedule import Schedule
from salatcli.prayer.timetable import Timetable
from salatcli.reports.wording.timetables import estimate_words, method_line, ramadan_note


class EventStyle(NamedTuple):
    duration_minutes: int
    alarm_minutes: int | None
    sahur_minutes: int | None
    busy: bool


def schedules_ics(
    schedules: Iterable[Schedule], lang: Language, title: str, style: EventStyle, now: datetime
) -> Iterator[str]:
    rest = iter(schedules)
    first = next(rest)
    events = (
        event
        for schedule in chain([first], rest)
        for table in schedule.timetables()
        for event in _events(lang, schedule, table, style)
    )
    return calendar_ics(title, _about(lang, first), events, now)


def _about(lang: Language, schedule: Schedule) -> str:
    about = [method_line(lang, schedule.method, schedule.override_labels)]
    if schedule.ramadan_year:
        about.append(ramadan_note(lang, schedule.calendar, schedule.ramadan_year))
    return ". ".join(about)


def _events(
    lang: Language, schedule: Schedule, table: Timetable, style: EventStyle
) -> Iterator[CalendarEvent]:
    place, duration = schedule.place, timedelta(minutes=style.duration_minutes)
    labels = {name: lang.prayer(name) for name in schedule.names}
    reminders = {name: _reminders(lang, name, style) for name in schedule.names}
    for row, day in enumerate(table.span.dates()):
        midnight_utc, day_digits = datetime.combine(day, time(), UTC), f"{day:%Y%m%d}"
        estimates = table.estimates.get(row, ())
        fast_day = _fast_day_words(lang, schedule, day)
        for name in schedule.names:
            start = midnight_utc + timedelta(
                0, table.clock_s[name][row] - table.offsets_s[name][row]
            )
            yield CalendarEvent(
                f"{day_digits}-{name}-{place.id}@salat",
                start,
                start + duration,
                labels[name] + "*" * (name in estimates) + fast_day,
                _remarks(lang, schedule, table, name, row),
                place.name,
                style.busy,
                reminders[name],
            )


def _fast_day_words(lang: Language, schedule: Schedule, day: date) -> str:
    if not schedule.ramadan_year:
        return ""
    return f" · {schedule.calendar.from_gregorian(day).day} {lang.hijri_month(9)}"


def _remarks(lang: Language, schedule: Schedule, table: Timetable, name: str, row: int) -> str:
    remarks = []
    if schedule.ramadan_year and row == 0 and name == schedule.names[0]:
        remarks.append(ramadan_note(lang, schedule.calendar, schedule.ramadan_year))
    if row in table.estimates and (estimate := table.estimates[row].get(name)):
        remarks.append(estimate_words(lang, estimate.rule, ()))
    if table.days_shifted(name, row):
        remarks.append(lang.say("Belongs to {date}.", date=table.span.first + timedelta(row)))
    return " ".join(remarks)


def _reminders(lang: Language, name: str, style: EventStyle) -> tuple[Reminder, ...]:
    reminders = []
    if style.alarm_minutes is not None:
        reminders.append(Reminder(lang.prayer(name), style.alarm_minutes))
    if style.sahur_minutes is not None and name == "imsak":
        reminders.append(Reminder(lang.say("Sahur"), style.sahur_minutes))
    return tuple(reminders)
