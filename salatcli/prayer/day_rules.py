"""Which settings hold on each of a place's solar days, and the bare times that they give."""

from collections.abc import Sequence
from datetime import date
from functools import partial
from itertools import groupby
from math import copysign

from salatcli.astronomy.horizon import USUAL_HORIZON_DEGREES
from salatcli.astronomy.sun import sun_track
from salatcli.astronomy.timescales import DAY_S
from salatcli.prayer.clock import days_ahead, steady_offset_s, utc_offset_s
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.rule import THIRD_OF_NIGHT
from salatcli.prayer.sun_times import Columns, DayRules, reference_points, times_over


class PlaceRules:
    """A method, already with the place's overrides, through its periods and the zone's changes."""

    def __init__(self, place: Place, method: Method) -> None:
        self.place, self.method = place, method
        self.latitude = max((point[0] for point in reference_points(place, method)), key=abs)
        self._by_day: dict[int, DayRules] = {}

    @property
    def takes_third_of_night(self) -> bool:
        return (
            self.method.rule.high_latitude.rule == THIRD_OF_NIGHT
            and abs(self.latitude) >= self.method.rule_from_latitude
        )

    def on(self, day: int) -> DayRules:
        if day not in self._by_day:
            longitude = self.place.longitude
            offset_s = utc_offset_s(self.place.zone, day, DAY_S / 2 - longitude * 240)
            ahead = days_ahead(longitude, offset_s)
            method = self.method.on(date.fromordinal(day + ahead))
            self._by_day[day] = DayRules(method, offset_s - ahead * DAY_S)
        return self._by_day[day]

    def method_on(self, day: int) -> Method:
        return self.on(day).method if self.method.periods else self.method

    def stretches(self, days: range) -> list[range]:
        """The days in runs, each of which has the same rules throughout."""
        if not self.method.periods and (
            not self.method.uses_clock or steady_offset_s(self.place.zone, days) is not None
        ):
            return [days]
        runs = (list(run) for _, run in groupby(days, self._identity))
        return [range(run[0], run[-1] + 1) for run in runs]

    def bare_times(self, days: range, latitude: float | None = None) -> Columns:
        """At the place, or on its meridian at another latitude."""
        first, *others = (
            _bare_times(self.place, self.on(run[0]), run, latitude) for run in self.stretches(days)
        )
        for other in others:
            first = {name: column + other[name] for name, column in first.items()}
        return first

    def is_lit(self, day: int) -> bool:
        """Whether a sun that does not rise and set stays up."""
        # Sunrise is at about −1°, so the lit pole is the one toward which the sun leans past that.
        declination = sun_track().declination_degrees(day, 0.5)
        return declination * copysign(1, self.latitude) > -USUAL_HORIZON_DEGREES

    def _identity(self, day: int) -> tuple[int, int]:
        method, clock_offset_s = self.on(day)
        return id(method), clock_offset_s if method.uses_clock else 0


def _bare_times(
    place: Place, rules: DayRules, days: Sequence[int], latitude: float | None = None
) -> Columns:
    """The times over all of a place's points, or over the same meridians at another latitude."""
    points = reference_points(place, rules.method)
    if latitude is not None:
        points = [(latitude, longitude) for _, longitude in points]
    elif town := rules.method.rule.reference.point:
        from salatcli.prayer.reference_town import followed_times

        here = partial(times_over, place, rules, points)
        there = partial(times_over, place, rules, [(town[0], town[1])])
        return followed_times(rules.method.rule, days, here, there)
    return times_over(place, rules, points, days)
