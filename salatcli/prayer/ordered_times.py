"""The times of a run of solar days: whole, and in order once they have their margins."""

from itertools import pairwise

from salatcli.astronomy.timescales import DAY_S
from salatcli.prayer.day_rules import PlaceRules
from salatcli.prayer.estimates import ORDER_GAP_S, Estimates
from salatcli.prayer.method import Method
from salatcli.prayer.settings import SOLAR_TIMES
from salatcli.prayer.sun_times import Columns

# Nearer the equator than this, every day has room for its times.
_ORDINARY_LATITUDE = 45
# There a night never shrinks by this much in a day, so the nights on either side have room too.
_ROOMY_NIGHT_S = 2 * 3600.0
_LEAST_GAPS_S = (
    *((earlier, later, ORDER_GAP_S) for earlier, later in pairwise(SOLAR_TIMES)),
    ("isha", "fajr", _ROOMY_NIGHT_S - DAY_S),
)


def unrounded_times(rules: PlaceRules, days: range) -> tuple[Columns, Estimates]:
    """Seconds after each solar day's 0 h UT, less the method's standing margins.

    Those are the same on every day, so the caller adds them for nothing as it rounds. `imsak`
    is the dawn from which imsak is counted.
    """
    bare, estimates = _whole_times(rules, days)
    times: Columns = {name: [] for name in SOLAR_TIMES}
    for stretch in rules.stretches(days):
        rows = slice(stretch.start - days.start, stretch.stop - days.start)
        for name, margin_s in rules.method_on(stretch[0]).margins_s.items():
            extra_s = margin_s - rules.method.margins_s[name]
            times[name] += [t + extra_s for t in bare[name][rows]] if extra_s else bare[name][rows]
    times["sunset"] = bare["sunset"]
    times["imsak"] = _imsak_dawns(rules, days) or times["fajr"]
    return times, estimates


def _whole_times(rules: PlaceRules, days: range) -> tuple[Columns, Estimates]:
    # To settle the nights at either end takes a day more.
    run = range(days.start - 1, days.stop + 1)
    method = rules.method_on(run[0])
    if not _may_need_estimates(rules.latitude, method) and len(rules.stretches(run)) == 1:
        bare = rules.bare_times(days)
        if _is_in_order(bare, method):
            return bare, {}
    from salatcli.prayer.high_latitude.whole_days import whole_days

    whole, estimates = whole_days(rules, run, rules.bare_times(run))
    return {name: column[1:-1] for name, column in whole.items()}, estimates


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
    """Each day is judged by its own times alone. A missing one fails every comparison."""
    margins_s = method.margins_s
    for earlier, later, gap_s in _LEAST_GAPS_S:
        least_s = gap_s + margins_s[earlier] - margins_s[later]
        for earlier_s, later_s in zip(bare[earlier], bare[later], strict=True):
            if not later_s - earlier_s >= least_s:
                return False
    return True
