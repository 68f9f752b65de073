"""Maghrib, isha and the next fajr on nights when twilight may be long or endless."""

from datetime import date
from math import inf, isnan
from typing import NamedTuple

from salatcli.astronomy.timescales import DAY_S
from salatcli.prayer.estimates import KEPT_IN_ORDER, ORDER_GAP_S, Estimate
from salatcli.prayer.high_latitude.day import Days, Times
from salatcli.prayer.high_latitude.seasonal_bound import seasonal_twilight_s

# Days over which nearest-latitude takes over, on either side of the endless twilight.
BLEND_DAYS = 14

_NIGHT_SHARES = {"middle-of-night": 1 / 2, "seventh-of-night": 1 / 7}


class Night(NamedTuple):
    """Bare times. `fajr` counts from the start of the following solar day."""

    times: Times
    estimates: dict[str, Estimate]


def night_after(days: Days, day: int) -> Night:
    """Both ends of a night are settled together, so isha always precedes the next fajr."""
    evening, morning = days.daylight(day), days.daylight(day + 1)
    margins_s = days.rules_on(day).method.margins_s
    next_margins_s = days.rules_on(day + 1).method.margins_s
    sunset, sunrise = evening.times["sunset"], morning.times["sunrise"] + DAY_S
    night_s = sunrise - sunset
    dusk_s, dusk_estimate = _twilight(days, day, "isha", night_s)
    dawn_s, dawn_estimate = _twilight(days, day + 1, "fajr", night_s)

    room_s = night_s + next_margins_s["fajr"] - margins_s["isha"] - ORDER_GAP_S
    if dusk_s + dawn_s > room_s:
        narrowing = room_s / (dusk_s + dawn_s)
        dusk_s, dawn_s = dusk_s * narrowing, dawn_s * narrowing
        dusk_estimate = dusk_estimate or KEPT_IN_ORDER
        dawn_estimate = dawn_estimate or KEPT_IN_ORDER

    times = {"maghrib": evening.times["maghrib"], "isha": sunset + dusk_s, "fajr": sunrise - dawn_s}
    found = {"maghrib": evening.polar, "isha": dusk_estimate, "fajr": dawn_estimate}
    # A maghrib with an angle of its own is a twilight too, and may come as late or not at all.
    halfway = sunset + max(dusk_s, 0) / 2
    if isnan(times["maghrib"]) or (dusk_estimate and times["maghrib"] > halfway):
        times["maghrib"] = halfway
        found["maghrib"] = dusk_estimate or KEPT_IN_ORDER
    night = Night(times, {name: estimate for name, estimate in found.items() if estimate})

    margins_s = margins_s | {"fajr": next_margins_s["fajr"]}
    _keep_order(night, margins_s, sunrise + next_margins_s["sunrise"])
    times["fajr"] -= DAY_S
    return night


def _keep_order(night: Night, margins_s: Times, sunrise_with_margin: float) -> None:
    """Margins can still cross times in a very short night; move only those that they cross."""
    previous = -inf
    for gaps_left, name in ((3, "maghrib"), (2, "isha"), (1, "fajr")):
        time = night.times[name] + margins_s[name]
        kept = min(max(time, previous + ORDER_GAP_S), sunrise_with_margin - gaps_left * ORDER_GAP_S)
        if kept != time:
            night.times[name] = kept - margins_s[name]
            night.estimates.setdefault(name, KEPT_IN_ORDER)
        previous = kept


def _twilight(days: Days, day: int, name: str, night_s: float) -> tuple[float, Estimate | None]:
    """How long before sunrise fajr comes, or how long after sunset isha."""
    method, daylight = days.rules_on(day).method, days.daylight(day)
    length_s = _length_s(daylight.times, name)
    if daylight.polar:
        return _lent_length_s(daylight.times, name, night_s), daylight.polar
    twilight = method.rule.twilights[name]
    if twilight.angle is None:
        return (length_s, None) if length_s < inf else (night_s / 2, KEPT_IN_ORDER)

    cause = "long-twilight" if length_s < inf else "endless-twilight"
    estimate = None
    if coefficients := twilight.seasonal_bound:
        bound_s = seasonal_twilight_s(coefficients, days.latitude, date.fromordinal(day))
        if bound_s < length_s:
            length_s, estimate = bound_s, Estimate(cause, "seasonal-bound")
    if length_s < inf and abs(days.latitude) < method.rule_from_latitude:
        return length_s, estimate

    rule = method.rule.high_latitude.rule
    if rule not in ("nearest-latitude", "nearest-day"):
        bound_s = night_s * _NIGHT_SHARES.get(rule, twilight.angle / 60)
        return (bound_s, Estimate(cause, rule)) if bound_s < length_s else (length_s, estimate)
    if length_s == inf:
        lent, rule = days.stand_in(day)
        return _lent_length_s(lent, name, night_s), Estimate(cause, rule)
    if rule == "nearest-latitude" and not estimate and (share := _blend_share(days, day, name)):
        lent_s = _lent_length_s(days.at_reference_latitude(day), name, night_s)
        return length_s + share * (lent_s - length_s), Estimate("near-endless-twilight", "blend")
    return length_s, estimate


def _length_s(times: Times, name: str) -> float:
    """A twilight's length; infinite where it never ends."""
    length_s = times["sunrise"] - times[name] if name == "fajr" else times[name] - times["sunset"]
    return inf if isnan(length_s) else length_s


def _lent_length_s(lent: Times, name: str, night_s: float) -> float:
    """A deep angle can be out of reach at the reference latitude too; then half the night."""
    length_s = _length_s(lent, name)
    return length_s if length_s < inf else night_s / 2


def _blend_share(days: Days, day: int, name: str) -> float:
    """The reference latitude's weight: near 1 beside the endless twilight, 0 far from it."""
    for distance in range(1, BLEND_DAYS + 1):
        if isnan(days.observed(day - distance)[name] + days.observed(day + distance)[name]):
            return 1 - distance / (BLEND_DAYS + 1)
    return 0.0
