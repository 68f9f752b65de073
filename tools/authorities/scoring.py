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
from tools.authorities.place_fit import CUT_SHORT_MINUTES, fit_place, safe_sides
from tools.authorities.published import PublishedPlace
from tools.authorities.recipe import Year


class Difference(NamedTuple):
    """`minutes` is the printed time less ours."""

    day: date
    name: str
    minutes: int
    fast_begins: str = "fajr"

    @property
    def cuts_fast_short(self) -> bool:
        """Whether our fast begins well after the printed time, or ends well before it."""
        side = safe_sides(self.fast_begins).get(self.name, 0)
        return side * self.minutes >= CUT_SHORT_MINUTES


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
    return _differences(published.on_days(0), published.listed.place, method, fit.year)


def shipped_differences(published: PublishedPlace, place: Place) -> list[Difference]:
    """Every day's differences for a built-in place."""
    method = load_method(published.listed.authority.method)
    return _differences(published, place, method, published.best_year(place, method))


def unlisted_differences(published: PublishedPlace) -> list[Difference]:
    """Every day's differences at the town's own position, if its authority had not listed it."""
    town, method = published.listed.place, load_method(published.listed.authority.method)
    others = [row for row in rows_with_key(LISTED, town.country) if row[1] != town.id]
    around = nearest_listed(town.latitude, town.longitude, town.country, others)
    year = published.best_year(official_place(town.id), method)
    place = borrowing_from(around, town) if around.official_id else town
    return _differences(published, place, method, year)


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


def _differences(
    published: PublishedPlace, place: Place, method: Method, year: Year | None
) -> list[Difference]:
    cells, fast_begins = published.cells(year), published.listed.authority.fast_begins
    pairs = zip(cells, differences_minutes(place, method, cells), strict=True)
    return [Difference(cell.day, cell.name, minutes, fast_begins) for cell, minutes in pairs]
