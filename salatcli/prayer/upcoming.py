"""The times around an instant, across midnights and month ends."""

from datetime import UTC, date, datetime, timedelta
from typing import NamedTuple

from salatcli.parsing.dates import Span
from salatcli.prayer.schedule import Schedule


class Event(NamedTuple):
    """One time. `day` is the date that it belongs to, which near the poles `moment` may leave."""

    moment: datetime
    name: str
    day: date
    estimated: bool

    def seconds_from(self, now: datetime) -> float:
        # In UTC: Python subtracts two times of one zone by their clocks, ignoring a change.
        return (self.moment.astimezone(UTC) - now).total_seconds()


def events_around(schedule: Schedule, today: date) -> list[Event]:
    """In order, from yesterday, whose isha may be yet to come, to the day after tomorrow."""
    span = Span(today - timedelta(days=1), today + timedelta(days=2))
    table = schedule.timetable(span)
    events = [
        Event(table.moment(name, row), name, day, name in table.estimates.get(row, ()))
        for row, day in enumerate(span.dates())
        for name in schedule.names
    ]
    return sorted(events, key=lambda event: event.moment.astimezone(UTC))


def next_event(schedule: Schedule, now: datetime) -> Event:
    events = events_around(schedule, schedule.date_at(now))
    return next(event for event in events if event.seconds_from(now) > 0)
