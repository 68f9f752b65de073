"""Khalid Shaukat's seasonal bounds on twilight, used by the Moonsighting Committee."""

from collections.abc import Sequence
from datetime import date

_AT_EQUATOR_MINUTES = 75
_SCALE_LATITUDE = 55
# Days after the winter solstice at which each coefficient holds, out to midsummer and back.
_KNOTS = ((0, 0), (91, 1), (137, 2), (183, 3), (229, 2), (275, 1), (366, 0))


def seasonal_twilight_s(coefficients: Sequence[float], latitude: float, day: date) -> float:
    """The longest twilight allowed: 75 minutes, plus the season's coefficient for each 55°."""
    month, day_of_month = (12, 21) if latitude >= 0 else (6, 21)
    solstice = date(day.year, month, day_of_month)
    if solstice > day:
        solstice = solstice.replace(year=day.year - 1)
    elapsed = (day - solstice).days
    after = next(index for index, knot in enumerate(_KNOTS) if knot[0] > elapsed)
    (start, first), (end, second) = _KNOTS[after - 1], _KNOTS[after]
    progress = (elapsed - start) / (end - start)
    coefficient = coefficients[first] + (coefficients[second] - coefficients[first]) * progress
    return (_AT_EQUATOR_MINUTES + coefficient * abs(latitude) / _SCALE_LATITUDE) * 60
