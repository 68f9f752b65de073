"""Sunrise to sunset on days when the sun may not rise, not set, or stay too low."""

from collections.abc import Callable
from functools import cache
from math import copysign, isnan
from typing import NamedTuple

from salatcli.astronomy.horizon import USUAL_HORIZON_DEGREES
from salatcli.astronomy.sun import sun_track
from salatcli.astronomy.timescales import DAY_S
from salatcli.prayer.estimates import KEPT_IN_ORDER, ORDER_GAP_S, Estimate
from salatcli.prayer.place import Place
from salatcli.prayer.sun_times import DayRules, bare_times, reference_points

Times = dict[str, float]

# Half of the three gaps from maghrib to the next sunrise, and a day's drift of solar midnight.
_SHORTEST_HALF_NIGHT_S = 1.5 * ORDER_GAP_S + 30
# Under the midnight sun a real asr stands, if it leaves this long before the borrowed sunset.
_SHORTEST_ASR_S = 1800
_YEAR_DAYS = 366


class Daylight(NamedTuple):
    """Bare times, whole from sunrise to sunset. `polar` is set where the day was borrowed."""

    times: Times
    estimates: dict[str, Estimate]
    polar: Estimate | None


class Days:
    """One place's solar days. Each is computed once, and depends on no other being asked for."""

    def __init__(self, place: Place, rules_on: Callable[[int], DayRules], any_day: int) -> None:
        self.rules_on = rules_on
        self._place = place
        self._last_whole: dict[int, int | None] = {}
        method = rules_on(any_day).method
        self.latitude = max((point[0] for point in reference_points(place, method)), key=abs)
        self._reference = copysign(method.rule.high_latitude.reference_latitude, self.latitude)
        self.observed = cache(self._times_at)
        self.daylight = cache(self._daylight)

    def at_reference_latitude(self, day: int) -> Times:
        return self.observed(day, self._reference)

    def stand_in(self, day: int) -> tuple[Times, str]:
        """The day that lends its times, and the rule that chose it."""
        if self.rules_on(day).method.rule.high_latitude.rule == "nearest-day":
            whole_day = self._last_whole_day(day)
            if whole_day is not None:
                return self.observed(whole_day), "nearest-day"
        return self.at_reference_latitude(day), "nearest-latitude"

    def _times_at(self, day: int, latitude: float | None = None) -> Times:
        columns = bare_times(self._place, self.rules_on(day), [day], latitude)
        return {name: column[0] for name, column in columns.items()}

    def _daylight(self, day: int) -> Daylight:
        if self._holds_its_times(day):
            daylight = Daylight(dict(self.observed(day)), {}, None)
        else:
            daylight = self._borrowed(day)
        self._place_between(daylight, day, "dhuha", "sunrise", "dhuhr")
        self._place_between(daylight, day, "asr", "dhuhr", "sunset")
        return daylight

    def _holds_its_times(self, day: int) -> bool:
        """Whether the sun rises and sets, with room for every time by day and by night."""
        times, margins_s = self.observed(day), self.rules_on(day).method.margins_s
        morning_s = times["dhuhr"] - times["sunrise"] - margins_s["sunrise"]
        afternoon_s = times["sunset"] + margins_s["maghrib"] - times["dhuhr"]
        longest_s = DAY_S / 2 - _SHORTEST_HALF_NIGHT_S
        return (
            2 * ORDER_GAP_S - margins_s["dhuhr"] <= morning_s <= longest_s
            and 2 * ORDER_GAP_S + margins_s["dhuhr"] <= afternoon_s <= longest_s
        )

    def _borrowed(self, day: int) -> Daylight:
        own = self.observed(day)
        lent, rule = self.stand_in(day)
        # Sunrise is at about −1°, so the lit pole is the one toward which the sun leans past that.
        declination = sun_track().position(day, 0.5).declination_degrees
        is_lit = declination * copysign(1, self.latitude) > -USUAL_HORIZON_DEGREES
        polar = Estimate("midnight-sun" if is_lit else "polar-night", rule)
        times = {name: time - lent["dhuhr"] + own["dhuhr"] for name, time in lent.items()}
        estimates = dict.fromkeys(("sunrise", "dhuha", "asr", "maghrib"), polar)
        if own["asr"] < times["sunset"] - _SHORTEST_ASR_S and is_lit:
            times["asr"] = own["asr"]
            del estimates["asr"]
        return Daylight(times, estimates, polar)

    def _place_between(self, daylight: Daylight, day: int, name: str, start: str, end: str) -> None:
        """Give a missing time its share of the half-day at the reference latitude; keep order."""
        times, estimates, _ = daylight
        if isnan(times[name]):
            lent = self.at_reference_latitude(day)
            share = (lent[name] - lent[start]) / (lent[end] - lent[start])
            times[name] = times[start] + share * (times[end] - times[start])
            estimates.setdefault(name, Estimate("low-sun", "nearest-latitude"))
        margins_s = self.rules_on(day).method.margins_s
        earliest = times[start] + margins_s[start] + ORDER_GAP_S - margins_s[name]
        end_margin_s = margins_s["maghrib" if end == "sunset" else end]
        latest = times[end] + end_margin_s - ORDER_GAP_S - margins_s[name]
        if not earliest <= times[name] <= latest:
            times[name] = min(latest, max(earliest, times[name]))
            estimates.setdefault(name, KEPT_IN_ORDER)

    def _last_whole_day(self, day: int) -> int | None:
        """The last day on which the sun rose and set and both twilights ended; none near a pole."""
        found = None
        for earlier in range(day, day - _YEAR_DAYS, -1):
            if earlier in self._last_whole:
                found = self._last_whole[earlier]
                break
            times = self.observed(earlier)
            if self._holds_its_times(earlier) and not isnan(times["fajr"] + times["isha"]):
                found = earlier
                break
        self._last_whole[day] = found if found and day - found < _YEAR_DAYS else None
        return self._last_whole[day]
