"""`salat watch`."""

import os
import signal
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, date, datetime
from functools import lru_cache
from math import ceil
from typing import NamedTuple

from salatcli.catalog.options import Options
from salatcli.cli.announcer import Announcer
from salatcli.cli.flags import CALENDAR, LANGUAGE, METHOD, POINT, TIMES, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.schedule_output import schedule_for
from salatcli.formats.sheet import Sheet
from salatcli.formats.terminal.live import Log, Screen
from salatcli.parsing.dates import Span
from salatcli.prayer.alarms import Alarms
from salatcli.prayer.schedule import Schedule
from salatcli.prayer.settings import ALL_TIMES, DAILY_TIMES, PRAYERS
from salatcli.prayer.upcoming import Event, events_around
from salatcli.reports.schedule.sheets import sheets
from salatcli.reports.schedule.tables import countdown_words, day_report


class Day(NamedTuple):
    schedule: Schedule
    sheet: Sheet
    events: list[Event]


@salat_command(
    "watch",
    [Options.before, Options.command],
    [*POINT, *METHOD, *CALENDAR, *TIMES, Options.title, *LANGUAGE],
    example="salat watch --city bekasi --columns fajr,maghrib --command 'mpv ~/adhan.mp3'",
)
def command(invocation: Invocation) -> None:
    """A live countdown, with an alarm at each prayer.

    The alarm rings the bell, sends a desktop notification and runs --command. --columns chooses
    the times that ring. Stop with Ctrl-C.
    """
    day_of = lru_cache(1)(lambda today: _day(invocation, today))
    day_of(invocation.today(invocation.place))  # Bad input fails before the screen is taken over.
    # A service manager stops us with SIGTERM, which should leave as tidily as Ctrl-C.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    is_live = sys.stdout.isatty() and os.environ.get("TERM") != "dumb"
    with suppress(KeyboardInterrupt), Screen() if is_live else Log() as display:
        _watch(invocation, day_of, display)


def _watch(invocation: Invocation, day_of: Callable[[date], Day], display: Log) -> None:
    lang, place, options = invocation.lang, invocation.place, invocation.options
    alarms = Alarms(invocation.now, options.before * 60)
    announcer = Announcer(lang, place, options.command, options.before, display)
    # SALAT_NOW sets where the clock starts; from there it runs.
    ahead_s = invocation.now.timestamp() - time.time() if os.environ.get("SALAT_NOW") else 0.0
    shown = None
    while True:
        now = datetime.fromtimestamp(time.time() + ahead_s, UTC)
        day = day_of(now.astimezone(place.zone).date())
        announcer.announce(*alarms.advance(day.events, now), now)
        coming = next(event for event in day.events if event.seconds_from(now) > 0)
        if isinstance(display, Screen):
            minutes, seconds = divmod(ceil(coming.seconds_from(now)), 60)
            countdown = countdown_words(
                lang, coming, f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"
            )
            display.show(
                day_report(lang, day.schedule, day.sheet, options.title or "", coming, countdown)
            )
        elif coming != shown:
            announcer.log(
                now, countdown_words(lang, coming, lang.duration(coming.seconds_from(now)))
            )
        shown = coming
        # Short sleeps, read against the wall clock, are what survive a suspend.
        time.sleep(1 - now.microsecond / 1e6)


def _day(invocation: Invocation, today: date) -> Day:
    schedule = schedule_for(invocation, invocation.place, Span.of(today), PRAYERS)
    ringing = schedule.names
    shown = tuple(name for name in ALL_TIMES if name in DAILY_TIMES or name in ringing)
    events = events_around(schedule, today)
    schedule = schedule._replace(names=shown)
    return Day(schedule, next(sheets(invocation.lang, schedule)), events)
