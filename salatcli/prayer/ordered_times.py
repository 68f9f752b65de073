"""The times of a run of solar days: whole, and in order once they have their margins."""

from itertools import pairwise
from math import isnan
from operator import sub

from salatcli.astronomy.timescales import DAY_S
from salatcli.prayer.day_rules import PlaceRules
from salatcli.prayer.estimates import ORDER_GAP_S, Estimates
from salatcli.prayer.method import Method
from salatcli.prayer.settings import SOLAR_TIMES
from salatcli.prayer.sun_times import Columns

# Nearer the equator than this, every day has room for its times.
_ORDINARY_LATITUDE = 45


def unrounded_times(rules: PlaceRules, days: range) -> tuple[Columns, Estimates]:
    """Seconds after each solar day's 0 h UT, less the method's standing margins.

    Those are the same on every day, so the caller adds them for nothing as it rounds. `imsak`
    is the dawn from which imsak is counted.
    """
    # The nights at either end need a day more.
    run = range(days.start - 1, days.stop + 1)
    bare, estimates = rules.bare_times(run), Estimates()
    method = rules.method_on(run[0])
    if (
        _may_need_estimates(rules.latitude, method)
        or len(rules.stretches(run)) > 1
        or not _is_in_order(bare, method)
    ):
        from salatcli.prayer.high_latitude.whole_days import whole_days

        bare, estimates = whole_days(rules, run, bare)
    times: Columns = {name: [] for name in SOLAR_TIMES}
    for stretch in rules.stretches(days):
        rows = slice(stretch.start - run.start, stretch.stop - run.start)
        for name, margin_s in rules.method_on(stretch[0]).margins_s.items():
            extra_s = margin_s - rules.method.margins_s[name]
            times[name] += [t + extra_s for t in bare[name][rows]] if extra_s else bare[name][rows]
    times["sunset"] = bare["sunset"][1:-1]
    times["imsak"] = _imsak_dawns(rules, days) or times["fajr"]
    return times, estimates


def _imsak_dawns(rules: PlaceRules, days: range) -> list[float] | None:
    """The dawns from which imsak is counted, if they are not fajr's own."""
    if not rules.method.rule.imsak.at_earliest_point:
        return None
    earliest = {"fajr.at_earliest_point": True, "imsak.at_earliest_point": False}
    times, _ = unrounded_times(PlaceRules(rules.place, rules.method.with_settings(earliest)), days)
    return times["fajr"]


def _may_need_estimates(latitude: float, method: Method) -> bool:
    """Whether a time that exists, in its right order, might still give way to a rule."""
    twilights = method.rule.twilights.values()
    bounded = any(each.seasonal_bound or each.seasonal_curve for each in twilights)
    return bool(
        abs(latitude) >= min(_ORDINARY_LATITUDE, method.rule_from_latitude)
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
