"""The altitude at which a method wants the sun for each time."""

from math import atan, nan, pi, radians, tan

from salatcli.astronomy.horizon import dip_degrees, refraction_radians, refraction_scale
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.rule import THIRD_OF_NIGHT

# Named terms, in degrees, that add up to an altitude.
Parts = dict[str, float]

# With the noon sun lower than 1°, its own width and refraction swamp any growth of the shadow.
_LARGEST_ZENITH_DISTANCE = radians(89)


def altitude_parts(
    place: Place, method: Method, name: str, semidiameter_degrees: float = nan
) -> Parts:
    """For any time but dhuhr and asr. The semidiameter is the day's, if the method wants it."""
    if name == "dhuha":
        return {"angle": method.rule.dhuha.angle}
    elevation_m = place.elevation_m
    if elevation_m is None:
        elevation_m = method.rule.horizon.elevation_m
    dip = dip_degrees(elevation_m, method.rule.horizon.dip_arcmin)
    if (twilight := method.rule.twilights.get(name)) and twilight.angle is not None:
        return {
            "angle": -twilight.angle,
            "extra": -twilight.extra_arcmin / 60,
            "dip": -dip if twilight.add_dip else 0.0,
        }
    horizon = _horizon_parts(place, method, semidiameter_degrees, dip)
    if name == "maghrib" and method.rule.maghrib.angle is not None:
        return _lower({"angle": -method.rule.maghrib.angle}, horizon)
    return horizon


def asr_altitudes_radians(
    latitude_degrees: float, declinations_radians: list[float], method: Method
) -> list[float]:
    """cot h = k + tan|φ − δ|; NaN where the sun casts no usable shadow."""
    latitude = radians(latitude_degrees)
    shadow_factor = float(method.rule.asr.shadow_factor)
    # Diyanet's northern tables follow the formula all the way down to the horizon.
    is_literal = method.rule.high_latitude.rule == THIRD_OF_NIGHT
    largest = radians(90) if is_literal else _LARGEST_ZENITH_DISTANCE
    noon_zeniths = [
        z if (z := abs(latitude - declination)) < largest else nan
        for declination in declinations_radians
    ]
    if not method.rule.asr.refraction:
        return [atan(1.0 / (shadow_factor + tan(z))) for z in noon_zeniths]
    seen_zeniths = (z - refraction_radians(pi / 2 - z) for z in noon_zeniths)
    seen = (atan(1.0 / (shadow_factor + tan(z))) for z in seen_zeniths)
    return [h - refraction_radians(h) for h in seen]


def _horizon_parts(place: Place, method: Method, semidiameter: float, dip: float) -> Parts:
    if not method.rule.horizon.true_semidiameter:
        semidiameter = method.rule.horizon.semidiameter_arcmin / 60
    scale = refraction_scale(place.pressure_hpa, place.temperature_c)
    refraction = method.rule.horizon.refraction_arcmin * scale / 60
    physical = {"semidiameter": -semidiameter, "refraction": -refraction, "dip": -dip}
    if method.rule.horizon.angle is None:
        return physical
    fixed = {"angle": -method.rule.horizon.angle}
    return _lower(fixed, physical) if dip or scale != 1 else fixed


def _lower(first: Parts, second: Parts) -> Parts:
    return min(first, second, key=lambda parts: sum(parts.values()))
