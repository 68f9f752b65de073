"""Khalid Shaukat's seasonal bounds on twilight, used by the Moonsighting Committee."""

from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from itertools import pairwise

_AT_EQUATOR_MINUTES = 75
_SCALE_LATITUDE = 55
# Days after the winter solstice at which each coefficient holds, out to midsummer and back.
_KNOTS = ((0, 0), (91, 1), (137, 2), (183, 3), (229, 2), (275, 1), (366, 0))


def seasonal_twilights_s(
    coefficients: Sequence[float], latitude: float, days: range
) -> list[float]:
    """The longest twilight allowed on each day."""
    bounds_s = _bounds_from_solstice_s(tuple(coefficients), abs(latitude))
    month = 12 if latitude >= 0 else 6
    years = range(date.fromordinal(days[0]).year - 1, date.fromordinal(days[-1]).year + 2)
    found: list[float] = []
    for start, stop in pairwise(date(year, month, 21).toordinal() for year in years):
        if stop > days.start and start < days.stop:
            found += bounds_s[max(days.start, start) - start : min(days.stop, stop) - start]
    return found


@lru_cache(16)
def _bounds_from_solstice_s(coefficients: tuple[float, ...], latitude: float) -> list[float]:
    """75 minutes, plus the season's coefficient for each 55°."""
    seasonal = (
        coefficients[first] + (coefficients[second] - coefficients[first]) * (day / (end - start))
        for (start, first), (end, second) in pairwise(_KNOTS)
        for day in range(end - start)
    )
    return [(_AT_EQUATOR_MINUTES + each * latitude / _SCALE_LATITUDE) * 60 for each in seasonal]
