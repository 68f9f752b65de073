"""Schedules as an iCalendar file (RFC 5545). The icalendar package escapes and folds the lines."""

from collections.abc import Iterable, Iterator
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from icalendar import Alarm, Calendar, Event, vText

from salatcli.formats.text import printable
from salatcli.language.translation import Language
from salatcli.prayer.schedule import Schedule
from salatcli.prayer.timetable import Timetable
from salatcli.reports.wording.timetables import estimate_words, method_line, ramadan_note

_END = "END:VCALENDAR\r\n"
_SEQUENCE_EPOCH = datetime(2020, 1, 1, tzinfo=UTC)


class EventStyle(NamedTuple):
    duration_minutes: int
    alarm_minutes: int | None
    sahur_minutes: int | None
    busy: bool


def schedules_ics(
    schedules: Iterable[Schedule], lang: Language, title: str, style: EventStyle, now: datetime
) -> Iterator[str]:
    for number, schedule in enumerate(schedules):
        if not number:
            yield _opening(schedule, lang, title)
        for table in schedule.timetables():
            events = (
                _event(schedule, table, row, name, lang, style, now)
                for row in range(table.span.day_count)
                for name in schedule.names
            )
            yield "".join(event.to_ical().decode() for event in events)
    yield _END


def _opening(schedule: Schedule, lang: Language, title: str) -> str:
    calendar = Calendar()
    calendar.add("version", "2.0")
    calendar.add("prodid", "-//salat//salatcli//EN")
    calendar.add("calscale", "GREGORIAN")
    calendar.add("x-wr-calname", _text(title))
    about = [method_line(lang, schedule.method, schedule.override_labels)]
    if schedule.ramadan_year:
        about.append(ramadan_note(lang, schedule.calendar, schedule.ramadan_year))
    calendar.add("x-wr-caldesc", _text(". ".join(about)))
    return str(calendar.to_ical().decode().removesuffix(_END))


def _event(
    schedule: Schedule,
    table: Timetable,
    row: int,
    name: str,
    lang: Language,
    style: EventStyle,
    now: datetime,
) -> Event:
    day = table.span.first + timedelta(days=row)
    start = table.moment(name, row).astimezone(UTC)
    estimate = table.estimates.get(row, {}).get(name)
    summary = lang.prayer(name) + ("*" if estimate else "")
    remarks = []
    if schedule.ramadan_year:
        summary += f" · {schedule.calendar.from_gregorian(day).day} {lang.hijri_month(9)}"
        if row == 0 and name == schedule.names[0]:
            remarks.append(ramadan_note(lang, schedule.calendar, schedule.ramadan_year))
    if estimate:
        remarks.append(estimate_words(lang, estimate.rule, ()))
    if table.days_shifted(name, row):
        remarks.append(lang.say("Belongs to {date}.", date=day))

    event = Event()
    event.add("uid", f"{day:%Y%m%d}-{name}-{schedule.place.id}@salat")
    event.add("dtstamp", now.replace(microsecond=0))
    # Calendars replace an event of the same UID only when its sequence number has grown.
    event.add("sequence", max(0, (now - _SEQUENCE_EPOCH) // timedelta(minutes=1)))
    event.add("dtstart", start)
    event.add("dtend", start + timedelta(minutes=style.duration_minutes))
    event.add("summary", _text(summary))
    event.add("location", _text(schedule.place.name))
    event.add("transp", "OPAQUE" if style.busy else "TRANSPARENT")
    if remarks:
        event.add("description", _text(" ".join(remarks)))
    if style.alarm_minutes is not None:
        event.add_component(_alarm(lang.prayer(name), style.alarm_minutes))
    if style.sahur_minutes is not None and name == "imsak":
        event.add_component(_alarm(lang.say("Sahur"), style.sahur_minutes))
    return event


def _alarm(text: str, minutes_before: int) -> Alarm:
    alarm = Alarm()
    alarm.add("action", "DISPLAY")
    alarm.add("description", _text(text))
    alarm.add("trigger", -timedelta(minutes=minutes_before))
    return alarm


def _text(text: str) -> vText:
    """RFC 5545 allows no control characters in text."""
    return vText(printable(text))
