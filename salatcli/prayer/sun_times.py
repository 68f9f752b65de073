"""When the sun is where a method wants it, for each time.

Times here are bare: seconds after the solar day's 0 h UT, with no margin, and NaN where the sun
never gets there. A solar day is the UT day in which the place's mean noon falls.
"""

from collections.abc import Callable, Sequence
from itertools import repeat
from math import cos, isnan, nan, radians
from typing import Any, NamedTuple

from salatcli.astronomy.crossings import (
    RISING,
    SETTING,
    Pass,
    crossings_s,
    mean_noon_days,
    transits_s,
)
from salatcli.astronomy.position import PARALLAX_AT_1_AU_DEGREES
from salatcli.astronomy.sun import Arc, declination_radians
from salatcli.astronomy.timescales import DAY_S
from salatcli.prayer.altitudes import altitude_parts, asr_altitudes_radians
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.setting_kinds import SunInstant

Columns = dict[str, list[float]]
Point = tuple[float, float]

# In local mean time. These are the Almanac for Computers' guesses, and its model goes no further.
_FIRST_GUESS_HOURS = {
    "fajr": 5,
    "sunrise": 6,
    "dhuha": 6,
    "dhuhr": 12,
    "asr": 15,
    "shadow": 15,
    "sunset": 18,
    "maghrib": 18,
    "isha": 19.5,
}
_SHADOW_REFINEMENTS = 2
_EQUATOR_KM = 40_075
# Near the poles, a few kilometres east or west would be hours.
_SHORTEST_PARALLEL_KM = _EQUATOR_KM / 4
# Where each twilight meets the day.
TWILIGHT_EDGES = {"fajr": "sunrise", "isha": "sunset"}


class DayRules(NamedTuple):
    """The method in force, and what turns seconds of the solar day into the date's clock time."""

    method: Method
    clock_offset_s: int


class SunPath:
    """The sun over one point on a run of solar days, as a method sees it."""

    def __init__(self, place: Place, point: Point, rules: DayRules, days: Sequence[int]) -> None:
        self.latitude, self.longitude = point
        self.method, self._clock_offset_s = rules
        self.track = self.method.rule.sun.track
        self.is_topocentric = self.track.model.topocentric or self.method.rule.sun.topocentric
        self._place = place
        self._days = days if isinstance(days, range) else tuple(days)
        self._arcs = self._held(None)

    def columns(self) -> Columns:
        """Every solar time, and `sunset`, which maghrib equals unless it has an angle."""
        times = {name: self.times_s(name) for name in ("fajr", "sunrise", "dhuhr", "sunset")}
        has_own_angle = self.method.rule.maghrib.angle is not None
        times["maghrib"] = self.times_s("maghrib") if has_own_angle else times["sunset"]
        for name in ("dhuha", "isha"):
            if name not in self.method.intervals_s:
                times[name] = self.times_s(name)
        if not self.method.rule.asr.midpoint:
            times["asr"] = self.times_s("asr")
        add_followers(times, self.method)
        for name, edge in TWILIGHT_EDGES.items():
            if (factor := self.method.rule.twilights[name].twilight_factor) != 1:
                ends = zip(times[edge], times[name], strict=True)
                times[name] = [edge_s + factor * (time_s - edge_s) for edge_s, time_s in ends]
        if offset_s := self.method.rule.offset_minutes * 60:
            return {name: [time + offset_s for time in column] for name, column in times.items()}
        return times

    def times_s(self, name: str, passes: list[Pass] | None = None) -> list[float]:
        """One time that the sun sets by itself. `passes` collects the working."""
        if name != "dhuhr":
            return self._crossings_s(name, self.altitudes_radians(name), passes)
        noons = transits_s(self._noon_arcs(), self.longitude, passes)
        if self.method.rule.dhuhr.wait_for_disc:
            return [noon + wait for noon, wait in zip(noons, self.disc_waits_s(), strict=True)]
        return noons

    def altitudes_radians(self, name: str) -> list[float]:
        """The sun's geocentric altitude at a time: on each day, or once if it never changes."""
        if name == "asr":
            return self._asr_altitudes(self.shadow_declinations_radians())
        if name not in ("fajr", "dhuha", "isha") and self.method.rule.horizon.true_semidiameter:
            parts = [self.altitude_parts_degrees(name, day) for day in self._days]
            return self._geocentric([radians(sum(each.values())) for each in parts])
        steady = altitude_parts(self._place, self.method, name)
        return self._geocentric([radians(sum(steady.values()))])

    def altitude_parts_degrees(self, name: str, day: int) -> dict[str, float]:
        """What adds up to the altitude of any time but dhuhr and asr."""
        semidiameter = self.track.semidiameter_degrees(day, mean_noon_days(self.longitude))
        return altitude_parts(self._place, self.method, name, semidiameter)

    def shadow_declinations_radians(self) -> list[float]:
        """The declination from which each day's asr altitude is taken."""
        fixed = self.sun_fraction("shadow")
        if fixed is not None:
            return [arc[0] for arc in self._held(fixed)]
        start = self._guess_days("asr")
        declinations = list(map(declination_radians, self._arcs, repeat(start)))
        for _ in range(_SHADOW_REFINEMENTS):
            altitudes = self._asr_altitudes(declinations)
            declinations = [
                declination_radians(arc, start if isnan(asr_s) else asr_s / DAY_S)
                for arc, asr_s in zip(self._arcs, self._crossings_s("asr", altitudes), strict=True)
            ]
        return declinations

    def disc_waits_s(self) -> list[float]:
        """How long the sun's trailing half takes to pass the meridian: semidiameter × sec δ."""
        noon = mean_noon_days(self.longitude)
        return [
            self.track.semidiameter_degrees(day, noon) * 240 / cos(declination_radians(arc, noon))
            for day, arc in zip(self._days, self._arcs, strict=True)
        ]

    def sun_fraction(self, name: str) -> float | None:
        """The fraction of the solar day at which the sun is taken, if not at the event itself."""
        instant = self._instant(name)
        if instant is None:
            return None if self.track.model.iterates else self._guess_days(name)
        return self._fraction(instant)

    def _crossings_s(
        self, name: str, altitudes: list[float], passes: list[Pass] | None = None
    ) -> list[float]:
        side = RISING if _FIRST_GUESS_HOURS[name] < 12 else SETTING
        sun_at, guess = self.sun_fraction(name), self._guess_days(name)
        arcs, is_held = self._held(sun_at, self._instant(name, " equation")), sun_at is not None
        return crossings_s(
            arcs, self.latitude, self.longitude, altitudes, side, guess, passes, is_held
        )

    def _held(self, sun_at: float | None, equation_at: SunInstant | None = None) -> list[Arc]:
        instant = equation_at or self.method.sun_instants["equation"]
        return self.track.arcs(self._days, sun_at, self._fraction(instant) if instant else None)

    def _instant(self, name: str, part: str = "") -> SunInstant | None:
        return self.method.sun_instants[("maghrib" if name == "sunset" else name) + part]

    def _noon_arcs(self) -> list[Arc]:
        arcs = self._held(self.sun_fraction("dhuhr"), self._instant("dhuhr", " equation"))
        if instant := self.method.sun_instants["northern"]:
            northern = self._held(self._fraction(instant))
            noon = mean_noon_days(self.longitude)
            return [
                other if declination_radians(arc, noon) > 0 else arc
                for arc, other in zip(arcs, northern, strict=True)
            ]
        return arcs

    def _guess_days(self, name: str) -> float:
        return _FIRST_GUESS_HOURS[name] / 24 - self.longitude / 360

    def _fraction(self, instant: SunInstant) -> float:
        ahead_s = {"UT": 0, "local": self._clock_offset_s, "mean": self.longitude * 240}
        return instant.hours / 24 - ahead_s[instant.scale] / DAY_S

    def _asr_altitudes(self, declinations: list[float]) -> list[float]:
        return self._geocentric(asr_altitudes_radians(self.latitude, declinations, self.method))

    def _geocentric(self, altitudes: list[float]) -> list[float]:
        if not self.is_topocentric:
            return altitudes
        return [h + radians(PARALLAX_AT_1_AU_DEGREES) * cos(h) for h in altitudes]


def add_followers(times: Columns, method: Method) -> None:
    """Set the times that the method takes from other times, and not from the sun."""
    for name, (anchor, interval_s) in method.intervals_s.items():
        if name != "imsak":
            interval_s += method.margins_s[anchor]
            times[name] = [time + interval_s for time in times[anchor]]
    if method.rule.asr.midpoint:
        ends = zip(times["dhuhr"], times["maghrib"], strict=True)
        times["asr"] = [(dhuhr + maghrib) / 2 for dhuhr, maghrib in ends]


def reference_points(place: Place, method: Method) -> list[Point]:
    """The points at which the method computes this place."""
    if method.rule.points:
        return [(latitude, longitude) for latitude, longitude in method.rule.points]
    if not method.rule.radius_km:
        return [(place.latitude, place.longitude)]
    parallel_km = max(_EQUATOR_KM * cos(radians(place.latitude)), _SHORTEST_PARALLEL_KM)
    reach_degrees = 360 * method.rule.radius_km / parallel_km
    return [(place.latitude, place.longitude + side * reach_degrees) for side in (-1, 1)]


def safest(method: Method, name: str) -> Callable[..., Any]:
    """Over a zone's points, a prayer waits for the last of them; sunrise comes with the first."""
    takes_first = name == "sunrise" or (name == "fajr" and method.rule.fajr.at_earliest_point)
    return min if takes_first else max


def times_over(place: Place, rules: DayRules, points: list[Point], days: Sequence[int]) -> Columns:
    """The safest of the times at these points."""
    by_point = [SunPath(place, point, rules, days).columns() for point in points]
    if len(by_point) == 1:
        return by_point[0]
    return {
        name: [
            nan if isnan(sum(times)) else choose(times)
            for times in zip(*(columns[name] for columns in by_point), strict=True)
        ]
        for name, choose in ((name, safest(rules.method, name)) for name in by_point[0])
    }
