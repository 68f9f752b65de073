"""The engine's front door: a place, a method and dates give a timetable of clock times."""

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta, tzinfo
from functools import lru_cache, partial
from itertools import compress, count
from operator import add, ne, sub
from typing import NamedTuple

from salatcli.astronomy.timescales import DAY_S
from salatcli.parsing.dates import Span
from salatcli.prayer.clock import clock_column, days_ahead, noon_offset_s, zone_offsets
from salatcli.prayer.day_rules import PlaceRules
from salatcli.prayer.estimates import Estimates
from salatcli.prayer.method import Method
from salatcli.prayer.ordered_times import unrounded_times
from salatcli.prayer.place import Place
from salatcli.prayer.settings import DAILY_TIMES, NIGHT_TIMES
from salatcli.prayer.sun_times import Columns

_NIGHT_SHARES = {"midnight": 1 / 2, "last_third": 2 / 3}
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

    def moment(self, name: str, row: int) -> datetime:
        """One time as an aware datetime in the place's zone."""
        zone, ut_s = self.place.zone, self.clock_s[name][row] - self.offsets_s[name][row]
        return zone.fromutc(datetime.combine(self.span.first, time(), zone) + timedelta(row, ut_s))

    def moments(self, name: str) -> list[datetime]:
        """One time on every date, as `moment` gives it but several times as fast."""
        midnights = _midnights(self.place.zone, self.span)
        moments = list(map(add, midnights, map(_seconds, self.clock_s[name])))
        # Only just after the clocks go back can a clock time be the second of its kind.
        offsets_s = self.offsets_s[name]
        for row in (0, *compress(count(1), map(ne, offsets_s, offsets_s[1:]))):
            moments[row] = self.moment(name, row)
        return moments

    def days_shifted(self, name: str, row: int) -> int:
        """1 where the time falls on the day after its date, −1 on the day before, else 0."""
        return self.clock_s[name][row] // DAY_S

    def estimated(self, row: int, names: tuple[str, ...]) -> list[str]:
        return [name for name in names if name in self.estimates.get(row, ())]


def timetable(
    place: Place,
    method: Method,
    span: Span,
    with_seconds: bool = False,
    names: tuple[str, ...] = DAILY_TIMES,
) -> Timetable:
    """The eight daily times, and the night's two if `names` asks for either."""
    method = method.for_place(place)
    with_night = any(name in NIGHT_TIMES for name in names)
    if with_night:
        span = Span(span.first, span.last + timedelta(days=1))
    dates = range(span.first.toordinal(), span.last.toordinal() + 1)
    table = Timetable(place, method, span, with_seconds, {}, {}, {})
    _fill(table, dates, solar_days(place, method, dates))
    return with_night_times(table) if with_night else table


def unrounded_ut_s(place: Place, method: Method, span: Span) -> Columns:
    """The solar times just before rounding, in seconds after each date's 0 h UT."""
    method = method.for_place(place)
    dates = range(span.first.toordinal(), span.last.toordinal() + 1)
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
            alone = Timetable(place, method, Span(date.min, date.min), False, {}, {}, {})
            _fill(alone, range(day, day + 1), [solar_day])
            solar_day -= alone.days_shifted("dhuhr", 0)
        days.append(solar_day)
    return days


@lru_cache(1)
def _midnights(zone: tzinfo, span: Span) -> list[datetime]:
    return [datetime(day.year, day.month, day.day, 0, 0, 0, 0, zone) for day in span.dates()]


def _noon_is_near_midnight(place: Place, offset_s: int) -> bool:
    noon_s = (DAY_S / 2 - place.longitude * 240 + offset_s) % DAY_S
    return not 2 * 3600 < noon_s < 22 * 3600


def _fill(table: Timetable, dates: range, days: Sequence[int]) -> None:
    times, estimates = _unrounded(table.place, table.method, dates, days)
    margins_s = table.method.margins_s
    imsak_s = margins_s["fajr"] + table.method.intervals_s["imsak"][1]
    _add_clock_column(table, "imsak", times["fajr"], imsak_s, dates)
    for name, margin_s in margins_s.items():
        _add_clock_column(table, name, times[name], margin_s, dates)
    for row, found in estimates.items():
        table.estimates[row] = {"imsak": found["fajr"], **found} if "fajr" in found else found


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


def _add_clock_column(
    table: Timetable, name: str, times_s: list[float], shift_s: float, dates: range
) -> None:
    """Round on the local clock, with the offset that holds at each instant."""
    rounding = None if table.with_seconds else table.method.rounding(name)
    table.clock_s[name], table.offsets_s[name] = clock_column(
        times_s, shift_s, rounding, table.place.zone, dates
    )


def with_night_times(table: Timetable) -> Timetable:
    """The table with the night's two times, and without its last row, which only ends a night.

    The night is divided between printed times, so that a reader can check it by hand.
    """
    first, end = table.span.first, table.method.rule.night.end
    dates = range(first.toordinal(), table.span.last.toordinal())
    whole = table._replace(
        span=Span(first, date.fromordinal(dates[-1])),
        clock_s={name: column[:-1] for name, column in table.clock_s.items()},
        offsets_s={name: column[:-1] for name, column in table.offsets_s.items()},
        estimates={row: found for row, found in table.estimates.items() if row < len(dates)},
    )
    starts_s, ends_s = (
        list(map(sub, table.clock_s[n], table.offsets_s[n])) for n in ("maghrib", end)
    )
    for name, share in _NIGHT_SHARES.items():
        nights = zip(starts_s, ends_s[1:], strict=False)
        times_s = [start_s + share * (end_s + DAY_S - start_s) for start_s, end_s in nights]
        _add_clock_column(whole, name, times_s, 0, dates)
    for row in range(len(dates)) if table.estimates else ():
        evening, morning = table.estimates.get(row, {}), table.estimates.get(row + 1, {})
        if estimate := evening.get("maghrib") or morning.get(end):
            whole.estimates[row] = evening | dict.fromkeys(NIGHT_TIMES, estimate)
    return whole
