"""What each time beyond the daily eight is. `timetable.py` computes them, and `explain` tells them.

A new one takes a line here, its place in `TIME_NAMES`, and its label in `language/names.py`.
"""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from salatcli.prayer.rule import Rule


class Meridian(NamedTuple):
    """The sun's centre on the place's own meridian."""


class Horizon(NamedTuple):
    """The sun setting at the method's horizon, before any margin."""


class SchoolAsr(NamedTuple):
    """The method's asr, margin and all, under one school's shadow."""

    shadow_factor: int


class Interval(NamedTuple):
    """So long after another time as it is printed, so that a reader can check it by hand."""

    start: str
    minutes: float


class NightShare(NamedTuple):
    """So much of the way from an evening's printed time to one of the next morning."""

    start: str
    end: str
    parts: int
    of_parts: int


class FurtherTime(NamedTuple):
    """Where a very short day or night would put it outside its bounds, it stops at them."""

    source: Meridian | Horizon | SchoolAsr | Interval | NightShare
    not_before: str
    not_after: str | None = None

    @property
    def rests_on(self) -> set[str | None]:
        start = self.source.start if isinstance(self.source, Interval | NightShare) else None
        return {start, self.not_before, self.not_after}


def further_times(rule: Rule) -> dict[str, FurtherTime]:
    """Each comes after those that it rests on."""
    night = rule.night.start, rule.night.end
    return {
        "zawal": FurtherTime(Meridian(), "sunrise", "dhuhr"),
        "makruh_noon": FurtherTime(
            Interval("zawal", -rule.makruh_noon.minutes_before_zawal), "sunrise", "zawal"
        ),
        "ishraq": FurtherTime(
            Interval("sunrise", rule.ishraq.minutes_after_sunrise), "sunrise", "makruh_noon"
        ),
        "asr_standard": FurtherTime(SchoolAsr(1), "dhuhr", "maghrib"),
        "asr_hanafi": FurtherTime(SchoolAsr(2), "asr_standard", "maghrib"),
        "sunset": FurtherTime(Horizon(), "asr", "maghrib"),
        "makruh_evening": FurtherTime(
            Interval("sunset", -rule.makruh_evening.minutes_before_sunset), "asr", "sunset"
        ),
        "first_third": FurtherTime(NightShare(*night, 1, 3), "maghrib"),
        "midnight": FurtherTime(NightShare(*night, 1, 2), "maghrib"),
        "last_third": FurtherTime(NightShare(*night, 2, 3), "maghrib"),
    }


@lru_cache(64)
def needed_for(rule: Rule, names: frozenset[str]) -> Mapping[str, FurtherTime]:
    """The further times among these names and those that they rest on, in the order to compute."""
    declared, wanted = further_times(rule), set[str | None](names)
    for name, time in reversed(declared.items()):
        if name in wanted:
            wanted |= time.rests_on
    return {name: time for name, time in declared.items() if name in wanted}
