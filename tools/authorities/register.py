"""The places that an authority lists, from its `places.csv`."""

from functools import cache
from typing import NamedTuple

from salatcli.catalog.places.gazetteer import CITIES, Entry, parse_entry
from salatcli.catalog.places.sorted_file import rows_with_prefix
from salatcli.prayer.place import Place
from tools.authorities.recipe import Authority, Fitting


class ListedPlace(NamedTuple):
    """`place` stands at its real position if that `is_located`, else at the recipe's `start`.

    With a `population` it ranks among the small towns, and with a `table` it takes that place's.
    """

    authority: Authority
    published_name: str
    aliases: list[str]
    place: Place
    is_located: bool
    fitting: Fitting
    population: int | None = None
    table: str = ""


def listed_places(authority: Authority) -> list[ListedPlace]:
    return [_listed(authority, row) for row in authority.register("places.csv")]


@cache
def world_cities() -> dict[str, Entry]:
    """The world gazetteer's cities by id."""
    return {entry.id: entry for entry in map(parse_entry, rows_with_prefix(CITIES, ""))}


def _listed(authority: Authority, row: dict[str, str]) -> ListedPlace:
    """What a row leaves blank comes from the world city with its id, if there is one."""
    city = world_cities().get(row["id"], Entry("", 0, "", ""))
    fitting = authority.fitting_for(row["published"])
    latitude, longitude = row["latitude"] or city.latitude, row["longitude"] or city.longitude
    point = (float(latitude), float(longitude)) if latitude else fitting.start
    name = row["name"] or city.name
    timezone = row["timezone"] or city.timezone or authority.timezone
    if not (point and name and timezone):
        raise SystemExit(f"{authority.name}: {row['id']} needs a name, a position and a timezone.")
    place = Place(
        id=row["id"],
        name=name,
        latitude=point[0],
        longitude=point[1],
        timezone=timezone,
        country=city.country or authority.country,
        region=row["region"] or city.region,
        note=row["note"],
    )
    aliases = [alias for alias in row["aliases"].split(";") if alias]
    population, table = (
        int(row["population"]) if row.get("population") else None,
        row.get("table", ""),
    )
    return ListedPlace(
        authority, row["published"], aliases, place, bool(latitude), fitting, population, table
    )
