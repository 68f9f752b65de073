"""The rule `third-of-night`, which Diyanet uses in the north, laid over a run of days."""

from math import isnan, nan

from salatcli.prayer.estimates import Estimate
from salatcli.prayer.high_latitude.days import Days
from salatcli.prayer.high_latitude.summer import OUTWARD, Summer, limited_horizon, midsummers
from salatcli.prayer.rule import THIRD_OF_NIGHT
from salatcli.prayer.sun_times import TWILIGHT_EDGES, add_followers


def apply_third_of_night(days: Days) -> None:
    """What it leaves missing or out of order is for the general rules."""
    rules, run = days.rules, days.run
    ruled: dict[str, dict[int, float]] = {name: {} for name in OUTWARD}
    for name in TWILIGHT_EDGES.values():
        ruled[name].update(zip(run, limited_horizon(rules, run, days.times, name), strict=True))
    for midsummer in midsummers(rules.latitude, run):
        for name, times in Summer(rules, midsummer).times.items():
            ruled[name] |= times

    for name, times in ruled.items():
        column = days.times[name]
        for row, day in enumerate(run):
            if day in times and times[day] != column[row]:
                cause = _cause(days, name, day, times[day] - column[row])
                days.estimates[name][day] = Estimate(cause, THIRD_OF_NIGHT)
                column[row] = times[day]
    sunsets = days.estimates.pop("sunset", {})
    for day in {*sunsets, *days.estimates["sunrise"]}:
        _follow_horizon(days, day, days.estimates["sunrise"].get(day), sunsets.get(day))
    for row, day in enumerate(run):
        if isnan(days.times["asr"][row]) and not rules.is_lit(day):
            # Diyanet prints dhuhr's minute. Keeping the order moves it just after that.
            days.times["asr"][row] = days.times["dhuhr"][row]
            days.estimates["asr"][day] = Estimate("low-sun", THIRD_OF_NIGHT)


def _cause(days: Days, name: str, day: int, moved_s: float) -> str:
    if name in TWILIGHT_EDGES:
        return "endless-twilight" if isnan(moved_s) else "long-twilight"
    if isnan(moved_s):
        return "midnight-sun" if days.rules.is_lit(day) else "polar-night"
    return "short-night" if moved_s * OUTWARD[name] > 0 else "short-day"


def _follow_horizon(
    days: Days, day: int, sunrise: Estimate | None, sunset: Estimate | None
) -> None:
    """Move and mark the times that hang on a sunrise or a sunset that the rule has moved."""
    method, times = days.rules.method_on(day), days.on(day)
    if sunset and method.rule.maghrib.angle is None:
        times["maghrib"] = times["sunset"]
        days.estimates["maghrib"][day] = sunset
    elif times["maghrib"] < times["sunset"]:
        times["maghrib"] = nan
    columns = {name: [time] for name, time in times.items()}
    add_followers(columns, method)
    for name, [time] in columns.items():
        estimate = sunrise if name == "dhuha" else sunset
        is_follower = name in method.intervals_s or (name == "asr" and method.rule.asr.midpoint)
        if is_follower and estimate:
            times[name], days.estimates[name][day] = time, estimate
    days.update(day, times)
