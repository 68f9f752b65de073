"""Seasonal bounds on twilight: Khalid Shaukat's functions, and an authority's own curve."""

from collections.abc import Sequence
from datetime import date
from functools import lru_cache
from itertools import pairwise
from math import floor

from salatcli.prayer.setting_kinds import leap_year_day

_SCALE_LATITUDE = 55
# Days after the winter solstice at which each coefficient holds, out to midsummer and back.
_KNOTS = ((0, 0), (91, 1), (137, 2), (183, 3), (229, 2), (275, 1), (366, 0))


def seasonal_twilights_s(
    coefficients: Sequence[float], equator_minutes: float, latitude: float, days: range
) -> list[float]:
    """The longest twilight allowed on each day."""
    bounds_s = _bounds_from_solstice_s(tuple(coefficients), equator_minutes, abs(latitude))
    month = 12 if latitude >= 0 else 6
    years = range(date.fromordinal(days[0]).year - 1, date.fromordinal(days[-1]).year + 2)
    found: list[float] = []
    for start, stop in pairwise(date(year, month, 21).toordinal() for year in years):
        if stop > days.start and start < days.stop:
            found += bounds_s[max(days.start, start) - start : min(days.stop, stop) - start]
    return found


@lru_cache(16)
def _bounds_from_solstice_s(
    coefficients: tuple[float, ...], equator_minutes: float, latitude: float
) -> list[float]:
    """The minutes at the equator, plus the season's coefficient for each 55°."""
    seasonal = (
        coefficients[first] + (coefficients[second] - coefficients[first]) * (day / (end - start))
        for (start, first), (end, second) in pairwise(_KNOTS)
        for day in range(end - start)
    )
    return [(equator_minutes + each * latitude / _SCALE_LATITUDE) * 60 for each in seasonal]


def curve_twilights_s(curve: Sequence[tuple[str, float]], days: range) -> list[float]:
    """The longest twilight allowed on each day, which is the same on that date in every year."""
    bounds_s = _bounds_by_date_s(tuple(map(tuple, curve)))
    dates = map(date.fromordinal, days)
    return [bounds_s[each.replace(year=2000).timetuple().tm_yday % 366] for each in dates]


@lru_cache(4)
def _bounds_by_date_s(curve: tuple[tuple[str, float], ...]) -> dict[int, float]:
    """Straight lines round the year, read off in whole minutes as the authorities do."""
    knots = [(leap_year_day(month_day), minutes) for month_day, minutes in curve]
    knots.append((knots[0][0] + 366, knots[0][1]))
    return {
        day % 366: floor(first + (second - first) * (day - start) / (end - start) + 0.5) * 60
        for (start, first), (end, second) in pairwise(knots)
        for day in range(start, end)
    }
