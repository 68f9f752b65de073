"""The further times of a run of dates, worked out from its daily ones."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from math import inf
from typing import TYPE_CHECKING, NamedTuple

from salatcli.astronomy.crossings import transits_s
from salatcli.astronomy.timescales import DAY_S
from salatcli.prayer.estimates import KEPT_IN_ORDER, Estimate
from salatcli.prayer.further.times import (
    FurtherTime,
    Horizon,
    Interval,
    Meridian,
    NightShare,
    SchoolAsr,
)
from salatcli.prayer.method import Method

if TYPE_CHECKING:
    from salatcli.prayer.timetable import Timetable

_SHADOW_FACTORS = (1, 2)
# An estimated maghrib with another cause is a late twilight, after a sunset that is the sun's own.
_CAUSES_AT_HORIZON = ("midnight-sun", "polar-night", "short-night", "short-day")
# A bound that moves a time by no more than rounding does makes no estimate of it.
_ROUNDING_S = 60


class Column(NamedTuple):
    """Seconds after each date's 0 h UT, and the estimates among them by row."""

    times_s: Sequence[float]
    estimates: Mapping[int, Estimate]


class Sources:
    """`computed` has the method's own daily times, and `compute` gives those of another method."""

    def __init__(
        self,
        computed: "Timetable",
        solar_days: Sequence[int],
        sunsets_s: Sequence[float],
        compute: Callable[[Method], "Timetable"],
    ) -> None:
        self._computed, self._solar_days = computed, solar_days
        self._sunsets_s, self._compute = sunsets_s, compute

    def column(self, time: FurtherTime, table: "Timetable") -> Column:
        """`table` has the times that this one rests on, as they are printed."""
        times_s, estimates = self._unbounded(time, table)
        earliest_s = table.ut_s(time.not_before)
        latest_s = table.ut_s(time.not_after) if time.not_after else [inf] * len(times_s)
        bounded_s = list(map(min, map(max, times_s, earliest_s), latest_s))
        moved = (
            row for row, time_s in enumerate(times_s) if abs(bounded_s[row] - time_s) > _ROUNDING_S
        )
        return Column(bounded_s, {**dict.fromkeys(moved, KEPT_IN_ORDER), **estimates})

    def _unbounded(self, time: FurtherTime, table: "Timetable") -> Column:
        match time.source:
            case Meridian():
                return Column(self._transits_s(), {})
            case Horizon():
                estimates = _printed(self._computed, "maghrib").estimates.items()
                return Column(
                    self._sunsets_s, {r: e for r, e in estimates if e.cause in _CAUSES_AT_HORIZON}
                )
            case SchoolAsr(shadow_factor):
                return self._school_asr(shadow_factor, table)
            case Interval(start, minutes):
                starts = _printed(table, start)
                return starts._replace(times_s=[t + minutes * 60 for t in starts.times_s])
            case NightShare(start, end, parts, of_parts):
                return _night_share(_printed(table, start), _printed(table, end), parts / of_parts)

    def _transits_s(self) -> list[float]:
        table, days = self._computed, self._solar_days
        arcs = list(map(table.method.rule.sun.track.arc, days))
        noons = zip(transits_s(arcs, table.place.longitude), days, table.ordinals, strict=True)
        return [noon_s + (day - ordinal) * DAY_S for noon_s, day, ordinal in noons]

    def _school_asr(self, shadow_factor: int, table: "Timetable") -> Column:
        """A mosque's own asr stands for the school whose asr it lies nearer to."""
        schools, own = self._asr_by_school, _printed(table, "asr")
        times_s, estimates = schools[shadow_factor]
        times_s, estimates = list(times_s), dict(estimates)
        for row, computed_s in enumerate(self._computed.ut_s("asr")):
            if (own_s := own.times_s[row]) != computed_s:
                apart_s = {factor: abs(asr.times_s[row] - own_s) for factor, asr in schools.items()}
                if apart_s[shadow_factor] == min(apart_s.values()):
                    times_s[row] = own_s
                    estimates.pop(row, None)
        return Column(times_s, estimates)

    @cached_property
    def _asr_by_school(self) -> dict[int, Column]:
        method = self._computed.method
        return {
            factor: _printed(
                self._compute(method.with_settings({"asr.shadow_factor": factor})), "asr"
            )
            for factor in _SHADOW_FACTORS
        }


def _printed(table: "Timetable", name: str) -> Column:
    estimates = {row: found[name] for row, found in table.estimates.items() if name in found}
    return Column(table.ut_s(name), estimates)


def _night_share(evenings: Column, mornings: Column, share: float) -> Column:
    """The last row has no next morning, and is only there to end the night before it."""
    nights = zip(evenings.times_s, [*mornings.times_s[1:], mornings.times_s[-1]], strict=True)
    return Column(
        [start_s + share * (end_s + DAY_S - start_s) for start_s, end_s in nights],
        {**{row - 1: e for row, e in mornings.estimates.items() if row}, **evenings.estimates},
    )
