"""Finding the cells of a row that are out of order, or far from those of the days around."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

from salatcli.astronomy.timescales import DAY_S
from salatcli.prayer.mosque.names import TABLE_TIMES
from salatcli.prayer.mosque.own_table import nearest_clock_s
from salatcli.tables.meaning.entries import Entry
from salatcli.tables.meaning.sample import middle

HOUR_S = 3600

# A slip in the tens of minutes is caught; rounding, and the steps of a weekly table, are not.
_FAR_S = 6 * 60
# An iqamah is often later at weekends and on Fridays.
_FAR_IQAMAH_S = 90 * 60
_SAME_AS_OURS_S = 2 * 60
_UNKNOWN_PACE_S = 75
_VOTERS = 3

Times = Mapping[str, int]
Gaps = Sequence[tuple[int, int]]
"""For each neighbour, how many days away it is and by how many seconds its cell is later."""


class Neighbour(NamedTuple):
    """A row so many days away, before or after, and the hour by which its clock is behind."""

    days_away: int
    entry: Entry
    hours_behind: int


Sides = tuple[Sequence[Neighbour], Sequence[Neighbour]]


def apart_s(time_s: int, other_s: int) -> int:
    """How much later one time of day is than another, the short way round the clock."""
    return nearest_clock_s(time_s, other_s) - other_s


def hours_apart(times_s: Times, others_s: Times) -> int:
    """1 or −1 where a whole row is an hour from another, as across a change of the clocks."""
    gaps_s = [(times_s[name] - others_s[name]) % DAY_S for name in times_s if name in others_s]
    for hours in (1, -1):
        count = sum(abs(gap_s - hours * HOUR_S % DAY_S) < HOUR_S / 3 for gap_s in gaps_s)
        if gaps_s and 3 * count >= 2 * len(gaps_s):
            return hours
    return 0


def out_of_order(times_s: Times, ours_s: Times) -> Iterator[str]:
    """Of two times in the wrong order, the one further from ours is at fault."""
    errors_s = {n: apart_s(times_s[n], ours_s[n]) for n in TABLE_TIMES[:-2] if n in times_s}
    usual_s = middle(errors_s.values())
    while errors_s:
        suspects: list[str] = []
        for pair in pairwise(errors_s):
            earlier_s, later_s = (ours_s[name] + errors_s[name] for name in pair)
            if earlier_s > later_s and any(errors_s[name] for name in pair):
                suspects += pair
        if not suspects:
            return
        worst = max(suspects, key=lambda name: abs(errors_s[name] - usual_s))
        del errors_s[worst]
        yield worst


def far_times(entry: Entry, sides: Sides, ours_s: Times) -> Iterator[str]:
    """A time that is also ours is never far: our own rules jump at high latitudes."""
    for name, time_s in entry.times_s.items():
        is_ours = name in ours_s and abs(apart_s(time_s, ours_s[name])) <= _SAME_AS_OURS_S
        if not is_ours and _is_far(entry, name, sides, attrgetter("times_s"), _FAR_S):
            yield name


def is_far_iqamah(entry: Entry, prayer: str, sides: Sides) -> bool:
    return _is_far(entry, prayer, sides, attrgetter("iqamahs_s"), _FAR_IQAMAH_S)


def _is_far(
    entry: Entry, name: str, sides: Sides, cells: Callable[[Entry], Times], far_s: int
) -> bool:
    """A cell that goes with the days on either side is a step, such as Ramadan's later isha."""
    before, after = (
        [
            (days, apart_s(cells(other)[name], cells(entry)[name]) + hours * HOUR_S)
            for days, other, hours in side
            if name in cells(other)
        ]
        for side in sides
    )
    return len(before) + len(after) > 1 and not (
        _goes_with(before, after, far_s) or _goes_with(after, before, far_s)
    )


def _goes_with(gaps: Gaps, opposite: Gaps, far_s: int) -> bool:
    """Whether most of one side's cells, carried on at their pace, come near this one."""
    paces_s = _paces_s(gaps)
    if len(paces_s) < _VOTERS:
        paces_s += [-pace_s for pace_s in _paces_s(opposite)]
    # Of fewer than three, the middle one could be a misprint's.
    is_paced = len(paces_s) >= _VOTERS
    pace_s = middle(paces_s) if is_paced else 0
    # Far from the equator the pace itself changes.
    leeway_s = abs(pace_s) / 4 if is_paced else _UNKNOWN_PACE_S
    near = [abs(gap_s - pace_s * days) <= far_s + leeway_s * days for days, gap_s in gaps[:_VOTERS]]
    return any(near) and 2 * sum(near) >= len(near)


def _paces_s(gaps: Gaps) -> list[float]:
    return [(g2 - g1) / (d2 - d1) for (d1, g1), (d2, g2) in pairwise(gaps)]
