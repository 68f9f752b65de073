"""The cells of a row that are not to be followed, and why."""

from collections.abc import Callable, Iterator, Mapping

from salatcli.prayer.mosque.own_table import Cause, nearest_clock_s
from salatcli.tables.checks.neighbours import (
    HOUR_S,
    Sides,
    Times,
    apart_s,
    far_times,
    is_far_iqamah,
    out_of_order,
)
from salatcli.tables.meaning.entries import Entry
from salatcli.tables.meaning.sky import Window

Windows = Callable[[], Mapping[str, Window]]
"""Worked out only for a time that is not about ours."""

_ABOUT_OURS_S = 3 * 60
# An iqamah at the start of its prayer may have been rounded the other way.
_ROUNDING_S = 60
_LONGEST_WAIT_S = 6 * HOUR_S
# Minutes outside every method's time at which the fast begins too late, or ends too soon or late.
_DOUBTFUL = {"fajr": (1440, 20), "maghrib": (4, 15)}


def faults_in(
    entry: Entry, sides: Sides, ours_s: Times, move_s: int, windows: Windows
) -> dict[str, Cause]:
    """By name. `move_s` puts the row on the clock of `ours_s`."""
    times_s = {name: time_s + move_s for name, time_s in entry.times_s.items()}
    unmoved_s = {name: time_s - move_s for name, time_s in ours_s.items()}
    faults: dict[str, Cause] = dict.fromkeys(far_times(entry, sides, unmoved_s), "far")
    for name, minute, window in _unlike_ours(times_s, ours_s, windows):
        if not window.least <= minute <= window.most:
            faults[name] = "sun"
        # What a spreadsheet stores for a formula that it has not worked out.
        around = [other.times_s.get(name) for side in sides for _, other, _ in side]
        if entry.times_s[name] == 0 and set(around) <= {0}:
            faults[name] = "formula"
    sound_s = {name: time_s for name, time_s in times_s.items() if faults.get(name, "far") == "far"}
    faults |= dict.fromkeys(out_of_order(sound_s, ours_s), "order")
    for prayer, iqamah_s in entry.iqamahs_s.items():
        start_s = None if prayer in faults else entry.times_s.get(prayer)
        # Our own start may be a Hanafi asr or an earlier fajr, so it is only a rough bound.
        earliest_s = unmoved_s[prayer] - 2 * HOUR_S if start_s is None else start_s - start_s % 60
        longest_s = _LONGEST_WAIT_S + 2 * HOUR_S * (start_s is None)
        if not -_ROUNDING_S <= apart_s(iqamah_s, earliest_s) <= longest_s:
            faults[f"{prayer}_iqamah"] = "order"
        elif iqamah_s == 0 and apart_s(0, earliest_s) > 2 * HOUR_S:
            faults[f"{prayer}_iqamah"] = "formula"
        elif is_far_iqamah(entry, prayer, sides):
            faults[f"{prayer}_iqamah"] = "far"
    return faults


def doubtful_times(times_s: Times, ours_s: Times, windows: Windows) -> Iterator[str]:
    fast_s = {name: times_s[name] for name in _DOUBTFUL if name in times_s}
    for name, minute, window in _unlike_ours(fast_s, ours_s, windows):
        early, late = _DOUBTFUL[name]
        if not window.low - early <= minute <= window.high + late:
            yield name


def _unlike_ours(
    times_s: Times, ours_s: Times, windows: Windows
) -> Iterator[tuple[str, float, Window]]:
    """A time that is also ours is never ruled out: at high latitudes ours leave the sun too."""
    for name, time_s in times_s.items():
        if name not in ours_s or abs(apart_s(time_s, ours_s[name])) > _ABOUT_OURS_S:
            window = windows()[name]
            yield name, nearest_clock_s(time_s, round(window.middle * 60)) / 60, window
