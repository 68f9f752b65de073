"""What a mosque's table prints for each date, without its misprints and on that year's clock."""

from collections.abc import Iterator, Mapping
from datetime import date
from functools import cached_property
from itertools import pairwise
from typing import Literal

from salatcli.astronomy.timescales import DAY_S
from salatcli.parsing.dates import Span
from salatcli.prayer.clock import steady_offset_s
from salatcli.prayer.method import Method
from salatcli.prayer.mosque.own_table import Misprint, Printed, PrintedDay
from salatcli.prayer.place import Place
from salatcli.prayer.timetable import timetable
from salatcli.tables import misprints
from salatcli.tables.entries import Entry
from salatcli.tables.misprints import HOUR_S, Neighbour, Sides, Times, apart_s, hours_apart
from salatcli.tables.rows import shortened
from salatcli.tables.titles import JUMUAH

# A table without years is filed under this one, which has every date.
LEAP_YEAR = 2024

_FRIDAY = 4
_NEIGHBOURS, _NEIGHBOURS_WITHIN_DAYS = 4, 15
_LONGEST_WAIT_S = 6 * HOUR_S
# Some hold a first Jumu'ah a little before noon.
_EARLIEST_JUMUAH_S = -90 * 60
_SUN_TIMES = ("sunrise", "dhuhr", "maghrib")

Cause = Literal["order", "far", "unreadable"]


class PrintedDays:
    """Rows are checked only when their dates are asked for, so `salat next` checks very few."""

    def __init__(
        self, entries: Mapping[date, Entry], place: Place, method: Method, repeats: bool
    ) -> None:
        self._entries = {day.toordinal(): entry for day, entry in sorted(entries.items())}
        self._place, self._method, self._repeats = place, method, repeats

    def within(self, span: Span) -> Printed:
        keys = {day: key for day in span.dates() if (key := self._key(day)) in self._entries}
        if not keys:
            return Printed({})
        ours = timetable(self._place, self._method, Span(min(keys), max(keys)))
        days, found = {}, list[Misprint]()
        for day, key in keys.items():
            row = (day - ours.span.first).days
            ours_s = {name: column[row] for name, column in ours.clock_s.items()}
            days[day] = self._printed(day, key, ours_s, found)
        return Printed(days, found)

    def _key(self, day: date) -> int:
        return (day.replace(year=LEAP_YEAR) if self._repeats else day).toordinal()

    def _printed(self, day: date, key: int, ours_s: Times, found: list[Misprint]) -> PrintedDay:
        entry, sides = self._entries[key], self._sides(key)
        move_s = self._clock_move_s(entry, day, ours_s)
        faults = _faults(entry, sides, {name: s - move_s for name, s in ours_s.items()})
        times_s = {n: (s + move_s) % DAY_S for n, s in entry.times_s.items() if n not in faults}
        iqamahs_s = {
            prayer: self._moved_s(iqamah_s, prayer, move_s, sides, ours_s)
            for prayer, iqamah_s in entry.iqamahs_s.items()
            if f"{prayer}_iqamah" not in faults
        }
        found += (_misprint(day, entry, name, cause) for name, cause in faults.items())
        is_friday = day.weekday() == _FRIDAY
        jumuahs_s = self._jumuahs_s(day, entry, sides, ours_s, found) if is_friday else ()
        return PrintedDay(times_s, iqamahs_s, jumuahs_s, entry.waits_minutes)

    def _sides(self, key: int) -> Sides:
        return list(self._side(key, -1)), list(self._side(key, 1))

    def _side(self, key: int, step: int) -> Iterator[Neighbour]:
        count = 0
        for days in range(1, _NEIGHBOURS_WITHIN_DAYS):
            if count < _NEIGHBOURS and (entry := self._entries.get(key + step * days)):
                count += 1
                yield Neighbour(days, entry, hours_apart(self._entries[key].times_s, entry.times_s))

    def _clock_move_s(self, entry: Entry, day: date, ours_s: Times) -> int:
        """What puts a row of a table without years on this date's clock: an hour, or nothing."""
        if not self._repeats:
            return 0
        times_s = {name: entry.times_s[name] for name in _SUN_TIMES if name in entry.times_s}
        hours = hours_apart(times_s or entry.times_s, ours_s)
        if not hours:
            return 0
        year = range(date(day.year, 1, 1).toordinal(), date(day.year, 12, 31).toordinal())
        clocks_change = steady_offset_s(self._place.zone, year) is None or self._has_clock_change
        return -hours * HOUR_S if clocks_change else 0

    @cached_property
    def _has_clock_change(self) -> bool:
        entries = self._entries.values()
        return any(hours_apart(one.times_s, other.times_s) for one, other in pairwise(entries))

    def _moved_s(self, iqamah_s: int, prayer: str, move_s: int, sides: Sides, ours_s: Times) -> int:
        """An iqamah that the table keeps through its own change of the clocks is not moved."""
        for _, other, _ in (*sides[0], *sides[1]) if move_s else ():
            if other.iqamahs_s.get(prayer) == iqamah_s and not hours_apart(other.times_s, ours_s):
                return iqamah_s
        return (iqamah_s + move_s) % DAY_S

    def _jumuahs_s(
        self, day: date, entry: Entry, sides: Sides, ours_s: Times, found: list[Misprint]
    ) -> tuple[int, ...]:
        """In a table without years, the Fridays are another year's, so the nearest one is used."""
        if self._repeats:
            around = sorted([*sides[0], *sides[1]], key=lambda each: each.days_away)
            near = [entry, *(each.entry for each in around)]
            printed = [other for other in near if other.jumuahs_s] or [entry]
            entry = min(printed, key=lambda other: abs(self._clock_move_s(other, day, ours_s)))
        move_s, times_s = self._clock_move_s(entry, day, ours_s), set()
        found += (_misprint(day, entry, n, "unreadable", c) for n, c in entry.unread if n == JUMUAH)
        for column, cell_s in entry.jumuahs_s.items():
            waits_s = [apart_s(time_s + move_s, ours_s["dhuhr"]) for time_s in cell_s]
            if all(_EARLIEST_JUMUAH_S <= wait_s <= _LONGEST_WAIT_S for wait_s in waits_s):
                times_s |= {(time_s + move_s) % DAY_S for time_s in cell_s}
            else:
                found.append(_misprint(day, entry, JUMUAH, "order", column))
        return tuple(sorted(times_s))


def _faults(entry: Entry, sides: Sides, ours_s: Times) -> dict[str, Cause]:
    """By name, the cells of times and iqamahs that are not to be followed."""
    faults: dict[str, Cause] = dict.fromkeys(misprints.far_times(entry, sides, ours_s), "far")
    faults |= dict.fromkeys(misprints.out_of_order(entry.times_s, ours_s), "order")
    for prayer, iqamah_s in entry.iqamahs_s.items():
        start_s = None if prayer in faults else entry.times_s.get(prayer)
        # Our own start may be a Hanafi asr or an earlier fajr, so it is only a rough bound.
        earliest_s = ours_s[prayer] - 2 * HOUR_S if start_s is None else start_s - start_s % 60
        if not 0 <= apart_s(iqamah_s, earliest_s) <= _LONGEST_WAIT_S + 2 * HOUR_S:
            faults[f"{prayer}_iqamah"] = "order"
        elif misprints.is_far_iqamah(entry, prayer, sides):
            faults[f"{prayer}_iqamah"] = "far"
    return faults | {name: "unreadable" for name, _ in entry.unread if name != JUMUAH}


def _misprint(day: date, entry: Entry, name: str, cause: Cause, column: int = -1) -> Misprint:
    entry = next(each for each in (entry, *entry.also) if name in dict(each.header.uses))
    column = dict(entry.header.uses)[name] if column < 0 else column
    text = shortened(entry.row.cell(column))
    return Misprint(day, name, entry.row.label, entry.header.label(column), text, cause)
