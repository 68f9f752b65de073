"""The times of a run of solar days: whole, in order and with their margins, but not rounded."""

from collections.abc import Callable
from itertools import pairwise
from math import isnan
from operator import sub

from salatcli.astronomy.timescales import DAY_S
from salatcli.prayer.estimates import ORDER_GAP_S, Estimate
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.settings import SOLAR_TIMES
from salatcli.prayer.sun_times import Columns, DayRules, bare_times, reference_points

# By position in the run, then by name; only for the days that have any.
Estimates = dict[int, dict[str, Estimate]]

# Nearer the equator than this, every day has room for its times.
_ORDINARY_LATITUDE = 45


def unrounded_times(
    place: Place, rules_on: Callable[[int], DayRules], days: range, same_rules: bool
) -> tuple[Columns, Estimates]:
    """Seconds after each solar day's 0 h UT. `same_rules` holds for the days either side too."""
    rules = rules_on(days[0])
    if same_rules and not _may_need_estimates(place, rules.method):
        bare = bare_times(place, rules, range(days.start - 1, days.stop + 1))
        if _is_in_order(bare, rules.method):
            margins_s = rules.method.margins_s.items()
            times = {name: [t + margin for t in bare[name][1:-1]] for name, margin in margins_s}
            return times, {}
    return _times_with_estimates(place, rules_on, days)


def _may_need_estimates(place: Place, method: Method) -> bool:
    """Whether a time that exists, in its right order, might still give way to a rule."""
    highest = max(abs(latitude) for latitude, _ in reference_points(place, method))
    bounded = method.rule.fajr.seasonal_bound or method.rule.isha.seasonal_bound
    return bool(
        highest >= min(_ORDINARY_LATITUDE, method.rule_from_latitude)
        or bounded
        or method.rule.maghrib.angle
    )


def _is_in_order(bare: Columns, method: Method) -> bool:
    if any(isnan(sum(bare[name])) for name in SOLAR_TIMES):
        return False
    margins_s = method.margins_s
    night_s = min(map(sub, bare["fajr"][1:], bare["isha"])) + DAY_S
    return night_s + margins_s["fajr"] - margins_s["isha"] >= ORDER_GAP_S and all(
        min(map(sub, bare[later], bare[earlier])) + margins_s[later] - margins_s[earlier]
        >= ORDER_GAP_S
        for earlier, later in pairwise(SOLAR_TIMES)
    )


def _times_with_estimates(
    place: Place, rules_on: Callable[[int], DayRules], days: range
) -> tuple[Columns, Estimates]:
    """Day by day. Where no rule applies, this leaves the bare times as they are."""
    from salatcli.prayer.high_latitude.day import Days
    from salatcli.prayer.high_latitude.night import night_after

    solar_days = Days(place, rules_on, days[0])
    columns: Columns = {name: [] for name in SOLAR_TIMES}
    estimates: Estimates = {}
    before = night_after(solar_days, days[0] - 1)
    for index, day in enumerate(days):
        daylight, after = solar_days.daylight(day), night_after(solar_days, day)
        sources = {"fajr": before, "maghrib": after, "isha": after}
        for name, margin_s in rules_on(day).method.margins_s.items():
            source = sources.get(name, daylight)
            columns[name].append(source.times[name] + margin_s)
            if name in source.estimates:
                estimates.setdefault(index, {})[name] = source.estimates[name]
        before = after
    return columns, estimates
