"""Times that are a reference town's, plus the place's difference from it in whole minutes.

This is how an almanac serves a whole country with one table and a page of differences.
"""

from collections.abc import Callable, Sequence
from datetime import date
from math import ceil, floor, isnan
from operator import sub

from salatcli.prayer.rule import NO_DIFFERENCE, Rule

Columns = dict[str, list[float]]
TimesOn = Callable[[Sequence[int]], Columns]

_ROUNDED: dict[str, Callable[[float], int]] = {"nearest": round, "up": ceil, "down": floor}


def sampled_day(rule: Rule, day: int) -> int:
    """The day whose difference holds on this one."""
    day_of_month = rule.reference.day_of_month
    return day if day_of_month is None else day + day_of_month - date.fromordinal(day).day


def differences_s(measured: str, ours: Columns, theirs: Columns) -> list[float]:
    """How much later one time is here than in the town, on each day."""
    if measured == NO_DIFFERENCE:
        return [0.0] * len(ours["dhuhr"])
    return list(map(sub, ours[measured], theirs[measured]))


def whole_minutes_s(rule: Rule, difference_s: float) -> float:
    if isnan(difference_s):
        return difference_s
    return _ROUNDED[rule.reference.rounding](difference_s / 60) * 60


def followed_times(rule: Rule, days: Sequence[int], here: TimesOn, there: TimesOn) -> Columns:
    """The place's times. One that has no `difference_of`, or is missing there, stays its own."""
    own, reference = here(days), there(days)
    sampled = [sampled_day(rule, day) for day in days]
    rows = {day: row for row, day in enumerate(dict.fromkeys(sampled))}
    ours, theirs = (own, reference) if sampled == list(days) else (here([*rows]), there([*rows]))
    times = dict(own)
    for name in own:
        if measured := rule.times["maghrib" if name == "sunset" else name].difference_of:
            added_s = [whole_minutes_s(rule, s) for s in differences_s(measured, ours, theirs)]
            moved = (
                time_s + added_s[rows[day]]
                for time_s, day in zip(reference[name], sampled, strict=True)
            )
            times[name] = [
                own_s if isnan(moved_s + own_s) else moved_s
                for moved_s, own_s in zip(moved, own[name], strict=True)
            ]
    return times
