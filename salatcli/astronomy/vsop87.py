"""The default sun: truncated VSOP87D with nutation and aberration (Meeus, chapters 22 and 25)."""

from math import cos, degrees, radians, sin
from operator import mul

from salatcli.astronomy import vsop87_terms as terms
from salatcli.astronomy.position import (
    SEMIDIAMETER_AT_1_AU_DEGREES,
    SunPosition,
    equation_of_time_s,
    equatorial_degrees,
)
from salatcli.astronomy.timescales import ephemeris_centuries, julian_day, mean_sidereal_degrees

_TO_FK5_ARCSEC = -0.09033
_ABERRATION_AT_1_AU_ARCSEC = -20.4898
# The arguments of nutation, D, M, M′, F and Ω: degrees at J2000, a century, and a century squared.
_ARGUMENTS = (
    (297.85036, 357.52772, 134.96298, 93.27191, 125.04452),
    (445267.111480, 35999.050340, 477198.867398, 483202.017538, -1934.136261),
    (0.0, 0.0, 0.0, 0.0, 0.0020708),
)
# Each term with its multiples of those added up, as one polynomial in radians.
_NUTATION = [
    (*[radians(sum(map(mul, term, coefficients))) for coefficients in _ARGUMENTS], *term[5:])
    for term in terms.NUTATION
]


def vsop87_sun(day: int, fraction: float, with_delta_t: bool) -> SunPosition:
    julian_day_ut = julian_day(day, fraction)
    centuries = ephemeris_centuries(julian_day_ut, with_delta_t)
    distance_au = _sum_series(terms.DISTANCE, centuries / 10)
    # The sun is seen opposite to where the Earth is seen from the sun.
    geometric = (degrees(_sum_series(terms.LONGITUDE, centuries / 10)) + 180) % 360
    latitude = -degrees(_sum_series(terms.LATITUDE, centuries / 10))

    nutation_arcsec, obliquity_nutation_arcsec = _nutation_arcsec(centuries)
    aberration_arcsec = _ABERRATION_AT_1_AU_ARCSEC / distance_au
    longitude = (geometric + (_TO_FK5_ARCSEC + nutation_arcsec + aberration_arcsec) / 3600) % 360
    obliquity = (_mean_obliquity_arcsec(centuries) + obliquity_nutation_arcsec) / 3600
    right_ascension, declination = equatorial_degrees(longitude, obliquity, latitude)

    equinox_shift = nutation_arcsec / 3600 * cos(radians(obliquity))
    hour_angle = mean_sidereal_degrees(julian_day_ut) + equinox_shift - right_ascension
    return SunPosition(
        declination,
        equation_of_time_s(hour_angle, fraction),
        right_ascension,
        longitude,
        distance_au,
        SEMIDIAMETER_AT_1_AU_DEGREES / distance_au,
        (("T", centuries), ("☉", geometric), ("Δψ", nutation_arcsec / 3600), ("ε", obliquity)),
    )


def _sum_series(series: terms.Series, millennia: float) -> float:
    total = 0.0
    for group in reversed(series):
        total *= millennia
        for amplitude, phase, frequency in group:
            total += amplitude * cos(phase + frequency * millennia)
    return total / 1e8


def _mean_obliquity_arcsec(centuries: float) -> float:
    return 84381.448 - centuries * (46.8150 + centuries * (0.00059 - centuries * 0.001813))


def _nutation_arcsec(centuries: float) -> tuple[float, float]:
    """Nutation in longitude and in obliquity."""
    in_longitude = in_obliquity = 0.0
    for phase, rate, drift, sine, sine_rate, cosine, cosine_rate in _NUTATION:
        argument = phase + centuries * (rate + centuries * drift)
        in_longitude += (sine + sine_rate * centuries) * sin(argument)
        in_obliquity += (cosine + cosine_rate * centuries) * cos(argument)
    return in_longitude / 1e4, in_obliquity / 1e4
