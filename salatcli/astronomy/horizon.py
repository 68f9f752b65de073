"""The observer's horizon: refraction, dip, and a body's altitude and azimuth."""

from math import asin, atan2, cos, degrees, radians, sin, sqrt, tan

USUAL_DIP_ARCMIN_PER_ROOT_METRE = 1.76
# 16′ of semidiameter and 34′ of refraction, as it is usually quoted.
USUAL_HORIZON_DEGREES = 0.833


def refraction_scale(pressure_hpa: float | None, temperature_c: float | None) -> float:
    """Refraction relative to that at 1010 hPa and 10 °C (Meeus, chapter 16)."""
    pressure_factor = 1.0 if pressure_hpa is None else pressure_hpa / 1010
    temperature_factor = 1.0 if temperature_c is None else 283 / (273 + temperature_c)
    return pressure_factor * temperature_factor


def refraction_radians(altitude_radians: float) -> float:
    """How far the air lifts a body that is seen above the horizon (Meeus, formula 16.3)."""
    h = degrees(altitude_radians)
    return radians(1 / tan(radians(h + 7.31 / (h + 4.4))) / 60)


def dip_degrees(elevation_m: float | None, arcmin_per_root_metre: float) -> float:
    """How far below level the horizon lies. Ground below sea level has no dip."""
    return arcmin_per_root_metre * sqrt(max(elevation_m or 0.0, 0.0)) / 60


def altitude_azimuth_degrees(
    latitude_degrees: float, declination_degrees: float, hour_angle_degrees: float
) -> tuple[float, float]:
    """Altitude without refraction, and azimuth east of north (Meeus, formulas 13.5 and 13.6)."""
    latitude, declination = radians(latitude_degrees), radians(declination_degrees)
    hour_angle = radians(hour_angle_degrees)
    toward_meridian = cos(declination) * cos(hour_angle)
    up = sin(latitude) * sin(declination) + cos(latitude) * toward_meridian
    north = cos(latitude) * sin(declination) - sin(latitude) * toward_meridian
    east = -cos(declination) * sin(hour_angle)
    return degrees(asin(max(-1.0, min(1.0, up)))), degrees(atan2(east, north)) % 360
