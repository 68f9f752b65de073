"""The times that a table sets a fixed number of minutes from another."""

from collections import Counter
from collections.abc import Sequence

from salatcli.compare.calibration.margins import best_margin, columns_under
from salatcli.compare.calibration.trial import Changes, Trial
from salatcli.compare.cells import DAY_MINUTES, differences_minutes
from salatcli.errors import InputError
from salatcli.tables.cells import Cell

_IMSAK = "imsak.minutes_before_fajr"
_FOLLOWERS = {"dhuha": "sunrise", "isha": "maghrib"}


def with_intervals(trial: Trial, changes: Changes) -> Changes:
    """The changes with dhuha and isha as intervals, where that is cheaper than an angle.

    This comes last, since an interval carries the margin and rounding of the time it follows.
    """
    for name, anchor in _FOLLOWERS.items():
        if name not in trial.names:
            continue
        others = {key: value for key, value in changes.items() if not key.startswith(f"{name}.")}
        options = [changes]
        if name in trial.base.intervals_s:
            margin = best_margin(trial, columns_under(trial, others)[name])
            options.append(others | margin.changes)
        key, minutes = f"{name}.minutes_after_{anchor}", _usual_gap(trial.cells, anchor, name)
        if minutes is not None and _is_allowed(trial, {key: minutes}):
            options.append(others | {key: minutes} | _no_margin(trial, name))
        changes = min(options, key=trial.cost) if len(options) > 1 else changes
    return changes


def imsak_interval(trial: Trial, changes: Changes, cells: Sequence[Cell]) -> Changes:
    imsaks = [cell for cell in cells if cell.name == "imsak"]
    if not imsaks:
        return {}
    differences = differences_minutes(trial.place, trial.method(changes), imsaks)
    late_minutes = Counter(differences).most_common(1)[0][0]
    minutes = trial.base[_IMSAK] - late_minutes
    return {_IMSAK: minutes} if late_minutes and _is_allowed(trial, {_IMSAK: minutes}) else {}


def _is_allowed(trial: Trial, changes: Changes) -> bool:
    try:
        trial.method(changes)
    except InputError:
        return False
    return True


def _usual_gap(cells: Sequence[Cell], earlier: str, later: str) -> int | None:
    """The minutes between two times, if most days have the same."""
    starts = {cell.day: cell.minute for cell in cells if cell.name == earlier}
    gaps = Counter(
        (cell.minute - starts[cell.day]) % DAY_MINUTES
        for cell in cells
        if cell.name == later and cell.day in starts
    )
    return next((gap for gap, count in gaps.items() if count * 2 > gaps.total()), None)


def _no_margin(trial: Trial, name: str) -> Changes:
    keys = (f"{name}.margin_minutes", f"{name}.margin_seconds")
    return {key: 0 for key in keys if trial.base[key]}
