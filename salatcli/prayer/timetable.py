"""The engine's front door: a place, a method and dates give a timetable of clock times."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import date, datetime, time, timedelta, tzinfo
from functools import lru_cache, partial
from itertools import compress, count
from operator import add, ne, sub
from typing import NamedTuple

from salatcli.astronomy.timescales import DAY_S
from salatcli.parsing.dates import Span
from salatcli.prayer.clock import clock_column, days_ahead, noon_offset_s, zone_offsets
from salatcli.prayer.day_rules import PlaceRules
from salatcli.prayer.estimates import Estimate, Estimates
from salatcli.prayer.method import Method
from salatcli.prayer.ordered_times import unrounded_times
from salatcli.prayer.place import Place
from salatcli.prayer.settings import DAILY_TIMES
from salatcli.prayer.sun_times import Columns

# Finding one of these takes a fraction of the time that making it does.
_seconds = lru_cache(4096)(partial(timedelta, 0))


class Timetable(NamedTuple):
    """A column for each time, with a row for each date.

    `clock_s` is what the local clock shows, in seconds from the date's start: below 0 or past
    86400 where the time falls on another day. `offsets_s` is the zone's offset at that instant.
    """

    place: Place
    method: Method
    span: Span
    with_seconds: bool
    clock_s: dict[str, list[int]]
    offsets_s: dict[str, list[int]]
    estimates: Estimates

    @property
    def ordinals(self) -> range:
        return _ordinals(self.span)

    def moment(self, name: str, row: int) -> datetime:
        """One time as an aware datetime in the place's zone."""
        zone, ut_s = self.place.zone, self.clock_s[name][row] - self.offsets_s[name][row]
        return zone.fromutc(datetime.combine(self.span.first, time(), zone) + timedelta(row, ut_s))

    def moments(self, name: str) -> list[datetime]:
        """One time on every date, as `moment` gives it but several times as fast."""
        midnights, is_steady = _midnights(self.place.zone, self.span)
        moments = list(map(add, midnights, map(_seconds, self.clock_s[name])))
        if not is_steady:
            # Only just after the clocks go back can a clock time be the second of its kind.
            offsets_s = self.offsets_s[name]
            for row in (0, *compress(count(1), map(ne, offsets_s, offsets_s[1:]))):
                moments[row] = self.moment(name, row)
        return moments

    def ut_s(self, name: str) -> list[int]:
        """One time as it is printed, in seconds after each date's 0 h UT."""
        return list(map(sub, self.clock_s[name], self.offsets_s[name]))

    def days_shifted(self, name: str, row: int) -> int:
        """1 where the time falls on the day after its date, −1 on the day before, else 0."""
        return self.clock_s[name][row] // DAY_S

    def starred(self, row: int) -> dict[str, Estimate]:
        """The estimates that people are told of. Programs get them all."""
        found = self.estimates.get(row, {})
        return {name: estimate for name, estimate in found.items() if estimate.is_starred}

    def estimated(self, row: int, names: tuple[str, ...]) -> list[str]:
        return [name for name in names if name in self.estimates.get(row, ())]


def timetable(
    place: Place,
    method: Method,
    span: Span,
    with_seconds: bool = False,
    names: Iterable[str] = DAILY_TIMES,
    overlay: Callable[[Timetable], Timetable] = lambda table: table,
) -> Timetable:
    """The eight daily times, and the further ones that `names` asks for or that those rest on.

    `overlay` lays a mosque's own times over a table, before any other is worked out from them.
    """
    method = method.for_place(place)
    if further := frozenset(names).difference(DAILY_TIMES):
        return _with_further_times(place, method, span, with_seconds, further, overlay)
    days = solar_days(place, method, _ordinals(span))
    return overlay(_daily(place, method, span, with_seconds, days)[0])


def unrounded_ut_s(place: Place, method: Method, span: Span) -> Columns:
    """The solar times just before rounding, in seconds after each date's 0 h UT."""
    method = method.for_place(place)
    dates = _ordinals(span)
    times, _ = _unrounded(place, method, dates, solar_days(place, method, dates))
    return {
        name: [t + margin_s for t in times[name]] for name, margin_s in method.margins_s.items()
    }


def solar_days(place: Place, method: Method, dates: range) -> Sequence[int]:
    """For each date, the solar day whose noon falls on it."""
    offsets_s = zone_offsets(place.zone, dates).values()
    ahead, *others = {days_ahead(place.longitude, offset_s) for offset_s in offsets_s}
    if not others and not any(_noon_is_near_midnight(place, offset_s) for offset_s in offsets_s):
        return range(dates.start - ahead, dates.stop - ahead)
    days = []
    for day in dates:
        offset_s = noon_offset_s(place.zone, day)
        solar_day = day - days_ahead(place.longitude, offset_s)
        if _noon_is_near_midnight(place, offset_s):
            # Then the printed dhuhr, not mean noon, decides the date.
            alone, _ = _daily(place, method, Span.of(date.fromordinal(day)), False, [solar_day])
            solar_day -= alone.days_shifted("dhuhr", 0)
        days.append(solar_day)
    return days


def _ordinals(span: Span) -> range:
    return range(span.first.toordinal(), span.last.toordinal() + 1)


@lru_cache(1)
def _midnights(zone: tzinfo, span: Span) -> tuple[list[datetime], bool]:
    """The start of each date, and whether the zone keeps one offset throughout."""
    midnights = [datetime(day.year, day.month, day.day, 0, 0, 0, 0, zone) for day in span.dates()]
    return midnights, len(zone_offsets(zone, _ordinals(span))) == 1


def _noon_is_near_midnight(place: Place, offset_s: int) -> bool:
    noon_s = (DAY_S / 2 - place.longitude * 240 + offset_s) % DAY_S
    return not 2 * 3600 < noon_s < 22 * 3600


def _daily(
    place: Place, method: Method, span: Span, with_seconds: bool, days: Sequence[int]
) -> tuple[Timetable, list[float]]:
    """The eight daily times on these solar days, and the unrounded sunsets."""
    table = Timetable(place, method, span, with_seconds, {}, {}, {})
    times, estimates = _unrounded(place, method, table.ordinals, days)
    imsak_s = method.margins_s["fajr"] + method.intervals_s["imsak"][1]
    _add_clock_columns(table, times, {"imsak": imsak_s, **method.margins_s})
    for row, found in estimates.items():
        table.estimates[row] = {"imsak": found["fajr"], **found} if "fajr" in found else found
    return table, times["sunset"]


def _with_further_times(
    place: Place,
    method: Method,
    span: Span,
    with_seconds: bool,
    names: frozenset[str],
    overlay: Callable[[Timetable], Timetable],
) -> Timetable:
    from salatcli.prayer.further.columns import Sources
    from salatcli.prayer.further.times import needed_for

    # The last night ends on the next day.
    longer = Span(span.first, span.last + timedelta(days=1))
    days = solar_days(place, method, _ordinals(longer))
    computed, sunsets_s = _daily(place, method, longer, with_seconds, days)
    sources = Sources(
        computed, days, sunsets_s, lambda other: _daily(place, other, longer, with_seconds, days)[0]
    )
    table = overlay(computed)
    for name, further in needed_for(method.rule, names).items():
        times_s, estimates = sources.column(further, table)
        _add_clock_columns(table, {name: times_s}, {name: 0})
        for row, estimate in estimates.items():
            table.estimates.setdefault(row, {})[name] = estimate
        table = overlay(table)
    return table._replace(
        span=span,
        clock_s={name: column[:-1] for name, column in table.clock_s.items()},
        offsets_s={name: column[:-1] for name, column in table.offsets_s.items()},
        estimates={row: found for row, found in table.estimates.items() if row < span.day_count},
    )


def _unrounded(
    place: Place, method: Method, dates: range, days: Sequence[int]
) -> tuple[Columns, Estimates]:
    run = days if isinstance(days, range) else range(min(days), max(days) + 1)
    times, estimates = unrounded_times(PlaceRules(place, method), run)
    return (times, estimates) if days == dates else _by_date(times, estimates, run, dates, days)


def _by_date(
    times: Columns, estimates: Estimates, run: range, dates: range, days: Sequence[int]
) -> tuple[Columns, Estimates]:
    """A run's times picked out for each date, and counted from that date's 0 h UT."""
    picks = [(day - run.start, (day - own) * DAY_S) for day, own in zip(days, dates, strict=True)]
    return (
        {name: [column[i] + shift_s for i, shift_s in picks] for name, column in times.items()},
        {row: estimates[i] for row, (i, _) in enumerate(picks) if i in estimates},
    )


def _add_clock_columns(
    table: Timetable, times_s: Mapping[str, Sequence[float]], shifts_s: Mapping[str, float]
) -> None:
    """Move these times and round them on the local clock, with the offset of each instant."""
    zone, dates = table.place.zone, table.ordinals
    for name, shift_s in shifts_s.items():
        rounding = None if table.with_seconds else table.method.rounding(name)
        table.clock_s[name], table.offsets_s[name] = clock_column(
            times_s[name], shift_s, rounding, zone, dates
        )
