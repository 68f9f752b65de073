"""Finding the cells of a row that are out of order, or far from those of the days around."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from salatcli.prayer.mosque.own_table import nearest_clock_s
from salatcli.prayer.settings import DAILY_TIMES
from salatcli.tables.entries import Entry

HOUR_S = 3600

# A slip in the tens of minutes is caught; rounding, and the steps of a weekly table, are not.
_FAR_S = 6 * 60
# An iqamah is often later at weekends and on Fridays.
_FAR_IQAMAH_S = 90 * 60
_SAME_AS_OURS_S = 2 * 60
_OUT_OF_PLACE_S = 5 * HOUR_S
_VOTERS = 3

Times = Mapping[str, int]


class Neighbour(NamedTuple):
    """A row so many days away, before or after."""

    days_away: int
    entry: Entry


Sides = tuple[Sequence[Neighbour], Sequence[Neighbour]]


def middle(values: Sequence[float]) -> float:
    return sorted(values)[len(values) // 2]


def apart_s(time_s: int, other_s: int) -> int:
    """How much later one time of day is than another, the short way round the clock."""
    return nearest_clock_s(time_s, other_s) - other_s


def hours_apart(times_s: Times, others_s: Times) -> int:
    """1 or −1 where a whole row is an hour from another, as across a change of the clocks."""
    gaps_s = [apart_s(times_s[name], others_s[name]) for name in times_s if name in others_s]
    hours = round(middle(gaps_s) / HOUR_S) if gaps_s else 0
    is_whole_row = 3 * sum(abs(gap - hours * HOUR_S) < HOUR_S / 3 for gap in gaps_s) >= 2 * len(
        gaps_s
    )
    return hours if abs(hours) == 1 and is_whole_row else 0


def out_of_order(times_s: Times, ours_s: Times) -> Iterator[str]:
    """Of two times in the wrong order, the one further from ours is at fault."""
    errors_s = {n: apart_s(times_s[n], ours_s[n]) for n in DAILY_TIMES if n in times_s}
    usual_s = middle(list(errors_s.values())) if errors_s else 0
    while errors_s:
        suspects = [name for name in errors_s if abs(errors_s[name] - usual_s) > _OUT_OF_PLACE_S]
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
        if not is_ours and _is_far(entry, sides, lambda e, n=name: e.times_s.get(n), _FAR_S):
            yield name


def is_far_iqamah(entry: Entry, prayer: str, sides: Sides) -> bool:
    return _is_far(entry, sides, lambda each: each.iqamahs_s.get(prayer), _FAR_IQAMAH_S)


def _is_far(entry: Entry, sides: Sides, cell: Callable[..., int | None], far_s: int) -> bool:
    """A cell that goes with the days on either side is a step, such as Ramadan's later isha."""
    time_s = cell(entry) or 0
    runs = [
        [
            (days, apart_s(other_s, time_s), other)
            for days, other in side
            if (other_s := cell(other)) is not None
        ]
        for side in sides
    ]
    if sum(map(len, runs)) < 2:
        return False
    for run, opposite in zip(runs, runs[::-1], strict=True):
        gaps = [(days, gap_s) for days, gap_s, _ in run]
        if run and not opposite:
            # On a table's first or last day, a change of the clocks has no other side to show it.
            gaps = [(d, g + HOUR_S * hours_apart(entry.times_s, e.times_s)) for d, g, e in run]
        if run and _goes_with(gaps, far_s):
            return False
    return True


def _goes_with(gaps: Sequence[tuple[int, int]], far_s: int) -> bool:
    """Whether most of one side's cells, carried on at their own pace, come near this one."""
    paces_s = [(g2 - g1) / (d2 - d1) for (d1, g1), (d2, g2) in pairwise(gaps)]
    pace_s = middle(paces_s) if len(paces_s) > 2 else min(paces_s, key=abs, default=0)
    voters = gaps[:_VOTERS]
    # Far from the equator the pace itself changes, and between rows days apart it is unknown.
    near = (
        abs(gap_s - pace_s * days) <= far_s + abs(pace_s * days) / 4 + 90 * (days - rank)
        for rank, (days, gap_s) in enumerate(voters, 1)
    )
    is_level = len(paces_s) < 3 and all(abs(gap_s) <= far_s for _, gap_s in gaps[:1])
    return 2 * sum(near) >= len(voters) or (is_level and len(gaps) < 3)
