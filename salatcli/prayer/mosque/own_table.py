"""A mosque's own timetable, and laying its times over the computed ones."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date, datetime, timedelta, tzinfo
from itertools import product
from types import MappingProxyType
from typing import Literal, NamedTuple

from salatcli.astronomy.timescales import DAY_S
from salatcli.parsing.dates import Span
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.timetable import Timetable, timetable


class PrintedDay(NamedTuple):
    """One row of the table, in seconds after midnight on the local clock, by the time's name.

    `waits_minutes` has the iqamahs that the table gives as so long after their prayers.
    """

    times_s: Mapping[str, int]
    iqamahs_s: Mapping[str, int]
    jumuahs_s: tuple[int, ...] = ()
    waits_minutes: Mapping[str, int] = MappingProxyType({})


class Misprint(NamedTuple):
    """A cell that is not followed. It is out of `order`, `far` from its neighbours or `unreadable`.

    `name` is a time's, or an iqamah's such as `fajr_iqamah`. `column` is the file's own heading.
    """

    day: date
    name: str
    line: str
    column: str
    text: str
    cause: Literal["order", "far", "unreadable"]


class Printed(NamedTuple):
    """What the table has for a span of dates. Misprinted cells are absent from `days`."""

    days: Mapping[date, PrintedDay]
    misprints: Sequence[Misprint] = ()


class OwnTable(NamedTuple):
    """`names` and `iqamah_names` are the times and the prayers that it has columns for.

    `headings` gives the file's own heading for each column taken, and `left_out` the headings of
    the columns of times that were not. `span` is None where the table repeats each year.
    `fitted_month` is the month that its times fit, where it names none.
    """

    path: str
    names: tuple[str, ...]
    iqamah_names: tuple[str, ...]
    has_jumuah: bool
    headings: Mapping[str, str]
    left_out: tuple[str, ...]
    span: Span | None
    printed_in: Callable[[Span], Printed]
    fitted_month: int | None = None


def follow(table: Timetable, printed: Mapping[date, PrintedDay]) -> Timetable:
    """A table of the daily times, with the printed ones in place of the computed."""
    followed = table._replace(
        clock_s={name: list(column) for name, column in table.clock_s.items()},
        offsets_s={name: list(column) for name, column in table.offsets_s.items()},
        estimates={row: dict(found) for row, found in table.estimates.items()},
    )
    for row, day in enumerate(table.span.dates()):
        if day in printed:
            _follow_day(followed, row, day, printed[day].times_s)
    return followed


def largest_departures_minutes(
    place: Place, method: Method, printed: Mapping[date, PrintedDay], names: Sequence[str]
) -> dict[str, int]:
    """How far each of these printed times lies from one that the sun gives, at the most."""
    largest = dict.fromkeys(names, 0)
    if printed:
        computed = timetable(place, method, Span(min(printed), max(printed)))
        for day, name in product(printed, names):
            row = (day - computed.span.first).days
            if name in printed[day].times_s and not computed.estimated(row, (name,)):
                clock_s = computed.clock_s[name][row]
                apart_s = abs(nearest_clock_s(printed[day].times_s[name], clock_s) - clock_s)
                largest[name] = max(largest[name], apart_s // 60)
    return largest


def nearest_clock_s(time_of_day_s: int, near_s: int) -> int:
    """A time of day on the side of midnight that is nearer to `near_s`, as for isha at 00:20."""
    return near_s + (time_of_day_s - near_s + DAY_S // 2) % DAY_S - DAY_S // 2


def moment_on(day: date, clock_s: int, zone: tzinfo) -> datetime:
    return datetime.fromordinal(day.toordinal()).replace(tzinfo=zone) + timedelta(seconds=clock_s)


def _follow_day(table: Timetable, row: int, day: date, times_s: Mapping[str, int]) -> None:
    moves_s = {
        name: nearest_clock_s(times_s[name], column[row]) - column[row]
        for name, column in table.clock_s.items()
        if name in times_s
    }
    sources = {name: name for name in moves_s}
    # Imsak stays ten minutes before the printed fajr, and so for any time that follows another.
    for name, (anchor, _) in table.method.intervals_s.items():
        if anchor in moves_s and name in table.clock_s:
            sources.setdefault(name, anchor)
    for name, source in sources.items():
        if moves_s[source]:
            table.clock_s[name][row] += moves_s[source]
            offset = moment_on(day, table.clock_s[name][row], table.place.zone).utcoffset()
            table.offsets_s[name][row] = (offset or timedelta()) // timedelta(seconds=1)
        table.estimates.get(row, {}).pop(name, None)
