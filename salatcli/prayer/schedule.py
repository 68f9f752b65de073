"""What every format prints from: a place's times over a span, with all that labels them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from datetime import date, datetime
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from salatcli.astronomy.timescales import DAY_S
from salatcli.parsing.dates import Span
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.timetable import Timetable, timetable

if TYPE_CHECKING:
    from salatcli.hijri.calendar import HijriCalendar


class Schedule(NamedTuple):
    """`ramadan_year` makes it an imsakiyah. `others` are places that its name might have meant.

    `count_days` is told of each run of days computed, for a progress bar.
    """

    place: Place
    method: Method
    load_calendar: Callable[[], HijriCalendar]
    span: Span
    names: tuple[str, ...]
    with_seconds: bool
    override_labels: tuple[str, ...] = ()
    others: tuple[str, ...] = ()
    ramadan_year: int | None = None
    count_days: Callable[[int], None] | None = None

    @property
    def calendar(self) -> HijriCalendar:
        """Loaded on first use, since the next prayer needs none."""
        return self.load_calendar()

    def date_at(self, now: datetime) -> date:
        """The date in the place's zone, never the machine's."""
        return now.astimezone(self.place.zone).date()

    def timetable(self, span: Span) -> Timetable:
        if self.count_days:
            self.count_days(span.day_count)
        return timetable(self.place, self.method, span, self.with_seconds, self.names)

    def timetables(self) -> Iterator[Timetable]:
        """A year at a time, so that a long run streams in bounded memory."""
        return map(self.timetable, self.span.by_year())


@lru_cache(256)
def date_labels(calendar: HijriCalendar, span: Span) -> tuple[list[str], list[str]]:
    """Each day as ISO and as Hijri `YYYY-MM-DD`; the same for every place in a run."""
    days = span.dates()
    return (
        [day.isoformat() for day in days],
        [calendar.from_gregorian(day).isoformat() for day in days],
    )


class ClockTexts(dict[int, str]):
    """`HH:MM` or `HH:MM:SS` by clock seconds, each formatted the first time that it is needed."""

    def __init__(self, with_seconds: bool) -> None:
        self._length = 8 if with_seconds else 5

    def __missing__(self, clock_s: int) -> str:
        minutes, seconds = divmod(clock_s % DAY_S, 60)
        text = self[clock_s] = f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"[: self._length]
        return text


def shifted_labels(table: Timetable, names: tuple[str, ...]) -> dict[int, list[str]]:
    """By row, the times that fall on another day than their date, as `isha+1` or `fajr-1`."""
    labels: dict[int, list[str]] = {}
    for name in names:
        column = table.clock_s[name]
        if min(column) < 0 or max(column) >= DAY_S:
            for row in range(len(column)):
                if days := table.days_shifted(name, row):
                    labels.setdefault(row, []).append(f"{name}{days:+}")
    return labels


def fast_minutes(table: Timetable, row: int) -> int:
    """From fajr to maghrib, as time that passes rather than as clocks show it."""
    fajr_s, maghrib_s = (
        table.clock_s[name][row] - table.offsets_s[name][row] for name in ("fajr", "maghrib")
    )
    return round((maghrib_s - fajr_s) / 60)
