"""Where the sun lets each time fall at a place, whatever the method that a table follows."""

from datetime import date
from functools import cache, lru_cache
from math import atan, degrees, isnan, radians, tan
from typing import NamedTuple

from salatcli.astronomy.crossings import SETTING, crossings_s, transits_s
from salatcli.astronomy.sun import SunTrack
from salatcli.parsing.dates import Span
from salatcli.prayer.clock import noon_offset_s
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.timetable import timetable

HANAFI_ASR = "asr_hanafi"
HALF_DAY = 720

# Outside these lengths of half a day, authorities print times that the sun does not keep.
_SHORTEST_HALF_DAY, _LONGEST_HALF_DAY = 165, 555
# A region's table is a few minutes early at its western edge.
_EARLY = 12


class Window(NamedTuple):
    """In minutes on the local clock. Methods put a time from `low` to `high`.

    A mosque's own habit may move it further, but the sun rules out any before `least` or after
    `most`.
    """

    least: float
    low: float
    high: float
    most: float

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    def minutes_outside(self, minute: float) -> float:
        return max(self.low - minute, minute - self.high, 0)


class Sky:
    def __init__(self, place: Place, method: Method) -> None:
        self.place, self.method = place, method
        self._track = SunTrack("usno", with_delta_t=False)
        self.windows = lru_cache(1024)(self._windows)
        self.ours = cache(self._ours)
        self._offsets_s = cache(self._year_offsets_s)

    def summer_time_s(self, day: date) -> int:
        """How far the clocks are ahead of the year's winter time."""
        return noon_offset_s(self.place.zone, day.toordinal()) - min(self._offsets_s(day.year))

    def missed_change_s(self, day: date) -> int:
        """What a row on the year's other clock lacks: it is early in summer, or late in winter."""
        offsets_s = self._offsets_s(day.year)
        return (max(offsets_s) - min(offsets_s)) * (1 if self.summer_time_s(day) > 0 else -1)

    def _year_offsets_s(self, year: int) -> set[int]:
        first = date(year, 1, 1).toordinal()
        return {noon_offset_s(self.place.zone, day) for day in range(first, first + 365, 14)}

    def _ours(self, day: date) -> dict[str, float]:
        columns = timetable(self.place, self.method, Span.of(day)).clock_s
        return {name: column[0] / 60 for name, column in columns.items()}

    def _windows(self, day: date) -> dict[str, Window]:
        latitude, longitude = self.place.latitude, self.place.longitude
        arcs = [self._track.arc(day.toordinal())]
        [transit_s] = transits_s(arcs, longitude)
        noon = (transit_s + noon_offset_s(self.place.zone, day.toordinal())) / 60 % (2 * HALF_DAY)
        fraction = transit_s / 86400
        zenith = abs(latitude - self._track.declination_degrees(day.toordinal(), fraction))

        def arc(altitude: float) -> float:
            """Minutes between noon and this altitude. If never that low, the sun is at midnight."""
            angles = [radians(altitude)]
            [time_s] = crossings_s(arcs, latitude, longitude, angles, SETTING, fraction, None, True)
            return (
                HALF_DAY * (90 - zenith > altitude) if isnan(time_s) else (time_s - transit_s) / 60
            )

        shadow = tan(radians(min(zenith, 89)))
        asr, hanafi = (arc(degrees(atan(1 / (factor + shadow)))) for factor in (1, 2))
        half_day, dawn = arc(-0.833), arc(-20.5)
        short = long = half_day
        if is_far_north := not _SHORTEST_HALF_DAY < half_day < _LONGEST_HALF_DAY:
            short, long = min(half_day, 330), max(half_day, 390)
        # The shortest twilights: 12°, a seventh of the night, or an hour.
        dusk = min(arc(-12), short + min((HALF_DAY - half_day) * 2 / 7, 60))
        night = max(dawn, long + 125)
        high_ground = max(arc(-2.5), long) + 4
        early_asr, late_asr = (min(asr, 30), max(asr, 390)) if is_far_north else (asr, asr)
        from_noon = {
            "imsak": (-night - 90, -night - 25, -dusk, -short + 5),
            "fajr": (-night - 60, -night - 3, -dusk + 5, -short - 5),
            "sunrise": (-high_ground - 25, -high_ground, -short + 2, -short + 25),
            "dhuha": (-long - 15, -long + 10, max(-arc(7), -short + 50), 0),
            "zawal": (-6, -6, 1, 1),
            "dhuhr": (-_EARLY, -2, 10, min(max(hanafi, 120), 160)),
            "asr": (early_asr - 40, early_asr - 3, late_asr + 8, long),
            HANAFI_ASR: (early_asr - 40, hanafi - 3, hanafi + 8, long),
            "sunset": (half_day - 2, half_day - 2, half_day + 2, half_day + 2),
            "maghrib": (
                short - _EARLY,
                short - 1,
                max(arc(-4.5), long) + 4,
                max(arc(-6), long) + 30,
            ),
            "isha": (short, dusk - 5, night + 10, night + 150),
            "midnight": (480, 560, 740, 800),
            "last_third": (600, 700, 880, 940),
        }
        return {name: Window(*(noon + m for m in each)) for name, each in from_noon.items()}
