"""The sun models by name, and the sun's track: its place sampled daily and interpolated.

The sun's place depends on time alone, so one track serves every place in a run.
"""

from collections.abc import Callable, Sequence
from datetime import date
from functools import cache, lru_cache
from importlib import import_module
from itertools import repeat
from math import degrees, radians
from typing import NamedTuple

from salatcli.astronomy.position import SunPosition

# Four coefficients for declination in radians, then four for the equation of time in days, of
# cubics in the fraction of a day since 0 h UT. A plain tuple, since the inner loop unpacks it.
Arc = tuple[float, float, float, float, float, float, float, float]


class SunModel(NamedTuple):
    """Where a model's function lives (loaded on demand), and how its publishers use it."""

    module: str
    uses_delta_t: bool = True
    topocentric: bool = False
    iterates: bool = True
    restarts_yearly: bool = False


SUN_MODELS = {
    "vsop87": SunModel("vsop87"),
    "usno": SunModel("short_formulas", uses_delta_t=False),
    "almanac1990": SunModel(
        "short_formulas", uses_delta_t=False, iterates=False, restarts_yearly=True
    ),
    "supplement": SunModel("short_formulas"),
    "meeus": SunModel("short_formulas", uses_delta_t=False),
    "din5034": SunModel("short_formulas", uses_delta_t=False, restarts_yearly=True),
    "sine": SunModel("short_formulas", uses_delta_t=False),
    "jpl": SunModel("jpl", topocentric=True),
}

_CACHED_SAMPLES = 1024
_CACHED_RUNS = 64


class SunTrack:
    """One model's sun. Between daily samples it is a cubic, good to a hundredth of an arcsecond.

    With a `year`, every date takes the sun of the same date in that year, as in a perpetual table.
    """

    def __init__(self, model_name: str, with_delta_t: bool, year: int | None = None) -> None:
        self.model = SUN_MODELS[model_name]
        self._with_delta_t = with_delta_t
        self._year = year
        module = import_module(f"salatcli.astronomy.{self.model.module}")
        self._sun: Callable[[int, float, bool], SunPosition] = getattr(module, f"{model_name}_sun")
        self._sample = lru_cache(_CACHED_SAMPLES)(self._sample_at_0h)
        # Kept for the whole run, at 0.15 MB a year, so that no place computes a day again.
        self.arc = cache(self._fit_arc)
        self.arcs = lru_cache(_CACHED_RUNS)(self._held_arcs)

    def model_day(self, day: int) -> int:
        """The day whose sun serves this one. A common year lends 28 February to the leap day."""
        if self._year is None:
            return day
        own = date.fromordinal(day)
        try:
            return own.replace(year=self._year).toordinal()
        except ValueError:
            return date(self._year, 2, 28).toordinal()

    def position(self, day: int, fraction: float) -> SunPosition:
        """The model itself, not interpolated."""
        return self._sun(self.model_day(day), fraction, self._with_delta_t)

    def declination_degrees(self, day: int, fraction: float) -> float:
        return degrees(declination_radians(self.arc(day), fraction))

    def semidiameter_degrees(self, day: int, fraction: float) -> float:
        day = self.model_day(day)
        start, end = self._sample(day)[2], self._sample(day + 1)[2]
        return start + (end - start) * fraction

    def _held_arcs(
        self, days: Sequence[int], sun_at: float | None = None, equation_at: float | None = None
    ) -> list[Arc]:
        """The days' arcs, with the sun or its equation of time held at a fraction of each day.

        A hand calculation holds them so. Places share the list, so nobody may change it.
        """
        y = sun_at if equation_at is None else equation_at
        if y is None:
            return list(map(self.arc, days))
        arcs = self.arcs(days, None, None)
        equations = [e0 + y * (e1 + y * (e2 + y * e3)) for _, _, _, _, e0, e1, e2, e3 in arcs]
        pairs = zip(arcs, equations, strict=True)
        if (x := sun_at) is None:
            return [(*arc[:4], equation, 0.0, 0.0, 0.0) for arc, equation in pairs]
        return [
            (d0 + x * (d1 + x * (d2 + x * d3)), 0.0, 0.0, 0.0, equation, 0.0, 0.0, 0.0)
            for (d0, d1, d2, d3, _, _, _, _), equation in pairs
        ]

    def _sample_at_0h(self, day: int, days_later: int = 0) -> tuple[float, float, float]:
        sun = self._sun(day, days_later, self._with_delta_t)
        return (
            radians(sun.declination_degrees),
            sun.equation_of_time_s / 86400,
            sun.semidiameter_degrees,
        )

    def _fit_arc(self, day: int) -> Arc:
        day = self.model_day(day)
        if self.model.restarts_yearly:
            # Such a model jumps at New Year, so count all four samples from this day.
            samples = map(self._sample_at_0h, repeat(day), (-1, 0, 1, 2))
        else:
            samples = map(self._sample, range(day - 1, day + 3))
        (d0, e0, _), (d1, e1, _), (d2, e2, _), (d3, e3, _) = samples
        return _cubic_through(d0, d1, d2, d3) + _cubic_through(e0, e1, e2, e3)


_shared_track = cache(SunTrack)


def sun_track(
    model_name: str = "vsop87", with_delta_t: bool = True, year: int | None = None
) -> SunTrack:
    return _shared_track(model_name, with_delta_t, year)


def declination_radians(arc: Arc, fraction: float) -> float:
    return arc[0] + fraction * (arc[1] + fraction * (arc[2] + fraction * arc[3]))


def equation_of_time_days(arc: Arc, fraction: float) -> float:
    return arc[4] + fraction * (arc[5] + fraction * (arc[6] + fraction * arc[7]))


def _cubic_through(
    before: float, start: float, end: float, after: float
) -> tuple[float, float, float, float]:
    """Coefficients of the cubic with these values at −1, 0, 1 and 2."""
    square = (before + end) / 2 - start
    cube = (after - before) / 6 + (start - end) / 2
    return start, end - start - square - cube, square, cube
