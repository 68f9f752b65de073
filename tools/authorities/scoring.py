"""How near an authority's places come to its tables."""

from collections.abc import Iterable, Sequence
from datetime import date
from typing import NamedTuple

from salatcli.catalog.methods import load_method
from salatcli.catalog.places.geography.surroundings import LISTED, borrowing_from, nearest_listed
from salatcli.catalog.places.official import official_place
from salatcli.catalog.places.sorted_file import rows_with_key
from salatcli.compare.cells import differences_minutes
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.tables.cells import Cell
from tools.authorities.place_fit import fit_place
from tools.authorities.published import PublishedPlace

# One minute is within any table's rounding.
_CUT_SHORT_MINUTES = 2


class Difference(NamedTuple):
    """`minutes` is the printed time less ours."""

    day: date
    name: str
    minutes: int

    @property
    def cuts_fast_short(self) -> bool:
        """Whether our fajr is well after the printed one, or our maghrib well before."""
        sign = {"fajr": -1, "maghrib": 1}.get(self.name, 0)
        return sign * self.minutes >= _CUT_SHORT_MINUTES


class Tally(NamedTuple):
    times: int
    exact: int
    within_a_minute: int
    days: int
    days_cut_short: int
    worst_minutes: int

    @property
    def exact_share(self) -> float:
        return self.exact / self.times


def held_out_differences(published: PublishedPlace) -> list[Difference]:
    """The even days' differences, after a fit on the odd days."""
    fit = fit_place(published.on_days(1))
    method = load_method(published.listed.authority.method).with_settings(fit.settings)
    return _differences(published.listed.place, method, published.on_days(0).cells(fit.year))


def shipped_differences(published: PublishedPlace, place: Place) -> list[Difference]:
    """Every day's differences for a built-in place."""
    method = load_method(published.listed.authority.method)
    return _differences(place, method, published.cells(published.best_year(place, method)))


def unlisted_differences(published: PublishedPlace) -> list[Difference]:
    """Every day's differences at the town's own position, if its authority had not listed it."""
    town, method = published.listed.place, load_method(published.listed.authority.method)
    others = [row for row in rows_with_key(LISTED, town.country) if row[1] != town.id]
    around = nearest_listed(town.latitude, town.longitude, town.country, others)
    year = published.best_year(official_place(town.id), method)
    place = borrowing_from(around, town) if around.official_id else town
    return _differences(place, method, published.cells(year))


def tally(by_place: Iterable[Sequence[Difference]]) -> Tally:
    sizes, days, days_cut_short = [], 0, 0
    for differences in by_place:
        sizes += [abs(each.minutes) for each in differences]
        days += len({each.day for each in differences})
        days_cut_short += len({each.day for each in differences if each.cuts_fast_short})
    exact = sizes.count(0)
    return Tally(
        len(sizes), exact, exact + sizes.count(1), days, days_cut_short, max(sizes, default=0)
    )


def _differences(place: Place, method: Method, cells: Sequence[Cell]) -> list[Difference]:
    pairs = zip(cells, differences_minutes(place, method, cells), strict=True)
    return [Difference(cell.day, cell.name, minutes) for cell, minutes in pairs]
