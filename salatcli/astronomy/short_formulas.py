"""The suns that fit on a page, each exactly as published."""

from datetime import date
from math import asin, atan2, cos, degrees, radians, sin

from salatcli.astronomy.position import (
    SEMIDIAMETER_AT_1_AU_DEGREES,
    SunPosition,
    angle_as_time_s,
    equatorial_degrees,
)
from salatcli.astronomy.timescales import J2000, ephemeris_centuries, julian_day


def usno_sun(day: int, fraction: float, with_delta_t: bool) -> SunPosition:
    """The US Naval Observatory's approximate solar coordinates. It knows no ΔT."""
    days = julian_day(day, fraction) - J2000
    anomaly = (357.529 + 0.98560028 * days) % 360
    mean_longitude = (280.459 + 0.98564736 * days) % 360
    longitude = (mean_longitude + 1.915 * _sin(anomaly) + 0.020 * _sin(2 * anomaly)) % 360
    obliquity = 23.439 - 0.00000036 * days
    right_ascension, declination = equatorial_degrees(longitude, obliquity)
    distance_au = _distance_au(anomaly)
    return SunPosition(
        declination,
        angle_as_time_s(mean_longitude - right_ascension),
        right_ascension,
        longitude,
        distance_au,
        0.2666 / distance_au,
        (("D", days), ("g", anomaly), ("q", mean_longitude), ("ε", obliquity)),
    )


def supplement_sun(day: int, fraction: float, with_delta_t: bool) -> SunPosition:
    """The Explanatory Supplement's short series, as Winanda and Damanhuri (2024) use it."""
    centuries = ephemeris_centuries(julian_day(day, fraction), with_delta_t)
    mean_longitude = (280.460 + 36000.770 * centuries) % 360
    anomaly = (357.528 + 35999.050 * centuries) % 360
    centre = 1.915 * _sin(anomaly) + 0.020 * _sin(2 * anomaly)
    longitude = (mean_longitude + centre) % 360
    obliquity = 23.4393 - 0.013 * centuries
    right_ascension, declination = equatorial_degrees(longitude, obliquity)
    return SunPosition(
        declination,
        angle_as_time_s(-centre + 2.466 * _sin(2 * longitude) - 0.053 * _sin(4 * longitude)),
        right_ascension,
        longitude,
        _distance_au(anomaly),
        0.267 / (1 - 0.017 * cos(radians(anomaly))),
        (("T", centuries), ("L", mean_longitude), ("G", anomaly), ("ε", obliquity)),
    )


def meeus_sun(day: int, fraction: float, with_delta_t: bool) -> SunPosition:
    """Meeus's short sun (Astronomical Algorithms, chapter 25), at its true longitude, without ΔT.

    So it has no aberration, and nutation in the obliquity only.
    """
    centuries = (julian_day(day, fraction) - J2000) / 36525
    mean_longitude = (280.46646 + centuries * (36000.76983 + 0.0003032 * centuries)) % 360
    anomaly = (357.52911 + centuries * (35999.05029 - 0.0001537 * centuries)) % 360
    centre = (
        (1.914602 - centuries * (0.004817 + 0.000014 * centuries)) * _sin(anomaly)
        + (0.019993 - 0.000101 * centuries) * _sin(2 * anomaly)
        + 0.000289 * _sin(3 * anomaly)
    )
    longitude = (mean_longitude + centre) % 360
    node = radians(125.04 - 1934.136 * centuries)
    obliquity = 23.439291 - 0.0130042 * centuries + 0.00256 * cos(node)
    right_ascension, declination = equatorial_degrees(longitude, obliquity)
    distance_au = _distance_au(anomaly)
    return SunPosition(
        declination,
        angle_as_time_s(mean_longitude - right_ascension),
        right_ascension,
        longitude,
        distance_au,
        SEMIDIAMETER_AT_1_AU_DEGREES / distance_au,
        (("T", centuries), ("L", mean_longitude), ("M", anomaly), ("ε", obliquity)),
    )


def almanac1990_sun(day: int, fraction: float, with_delta_t: bool) -> SunPosition:
    """The Almanac for Computers (1990). It counts days of the year, so every year is 1990."""
    year_days = date.fromordinal(day).timetuple().tm_yday + fraction
    anomaly = 0.9856 * year_days - 3.289
    longitude = (anomaly + 1.916 * _sin(anomaly) + 0.020 * _sin(2 * anomaly) + 282.634) % 360
    right_ascension = degrees(atan2(0.91764 * _sin(longitude), cos(radians(longitude)))) % 360
    noon_mean_hours = right_ascension / 15 - 0.06571 * year_days - 6.622
    return SunPosition(
        degrees(asin(0.39782 * _sin(longitude))),
        angle_as_time_s(15 * (12 - noon_mean_hours)),
        right_ascension,
        longitude,
        _distance_au(anomaly),
        16 / 60,
        (("t", year_days), ("M", anomaly), ("L", longitude)),
    )


def din5034_sun(day: int, fraction: float, with_delta_t: bool) -> SunPosition:
    """The daylight standard DIN 5034: three waves in the day of the year, the same every year."""
    year_days = date.fromordinal(day).timetuple().tm_yday + fraction
    angle = 360 * year_days / 365

    def waves(*terms: tuple[float, float]) -> float:
        return sum(size * cos(radians(n * angle + at)) for n, (size, at) in enumerate(terms, 1))

    # The standard gives neither a distance nor a longitude, and no time depends on them.
    return usno_sun(day, fraction, with_delta_t)._replace(
        declination_degrees=0.3948 - waves((23.2559, 9.1), (0.3915, 5.4), (0.1764, 26.0)),
        equation_of_time_s=60 * (0.0066 + waves((7.3525, 85.9), (9.9359, 108.9), (0.3387, 105.2))),
        working=(("t", year_days), ("J", angle)),
    )


def sine_sun(day: int, fraction: float, with_delta_t: bool) -> SunPosition:
    """The Naval Observatory's sun with a hand calculator's shortcut for declination: ε sin λ."""
    sun = usno_sun(day, fraction, with_delta_t)
    return sun._replace(declination_degrees=dict(sun.working)["ε"] * _sin(sun.longitude_degrees))


def _sin(angle_degrees: float) -> float:
    return sin(radians(angle_degrees))


def _distance_au(anomaly_degrees: float) -> float:
    anomaly = radians(anomaly_degrees)
    return 1.00014 - 0.01671 * cos(anomaly) - 0.00014 * cos(2 * anomaly)
