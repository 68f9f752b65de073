"""The smaller towns of the countries that have an authority, and the districts of large cities."""

from collections.abc import Iterator
from math import dist

from salatcli.catalog.places.gazetteer import CITIES, TOWNS, Entry, official_entry, parse_entry
from salatcli.catalog.places.localities import WELL_KNOWN_WEIGHT
from salatcli.catalog.places.official import official_place
from salatcli.catalog.places.sorted_file import rows_with_prefix
from salatcli.parsing.names import fold
from tools.gazetteer import zoned_towns
from tools.gazetteer.cities import LEAST_POPULATION, city_entries, district_id
from tools.gazetteer.listed_points import official_places
from tools.gazetteer.sources import City, geonames_cities, read_register
from tools.sorted_files import aliases_of, covered_towns, write_sorted

# Its villages are listed in full.
_WITHOUT_TOWNS = {"ID"}
# A town this near to an official place or a district of its name is that place.
_SAME_PLACE_DEGREES = 0.25


def write() -> None:
    places, districts = official_places(), list(_city_districts())
    countries = {place.country for place in places} - _WITHOUT_TOWNS
    known = {(fold(place.name), place.latitude, place.longitude) for place in places}
    known |= {(entry.key, float(entry.latitude), float(entry.longitude)) for entry in districts}
    larger = {*geonames_cities(LEAST_POPULATION), *(town["geonameid"] for town in covered_towns())}
    towns = {
        key: town
        for key, town in geonames_cities(500).items()
        if town["countrycode"] in countries and key not in larger and not _is_among(town, known)
    }
    cities = map(parse_entry, rows_with_prefix(CITIES, ""))
    taken = {*(place.id for place in places), *(entry.id for entry in (*cities, *districts))}
    write_sorted(TOWNS, [*districts, *map(_in_its_zone, city_entries(towns, taken).values())])


def _is_among(town: City, known: set[tuple[str, float, float]]) -> bool:
    key, point = fold(town["name"]), (town["latitude"], town["longitude"])
    return any(key == name and dist(point, other) < _SAME_PLACE_DEGREES for name, *other in known)


def _city_districts() -> Iterator[Entry]:
    """A district with no position in the register is among the world's cities already."""
    for row in read_register("city-districts.csv"):
        city = official_place(row["city"])
        for name in (row["name"], *aliases_of(row)) if row["latitude"] else ():
            yield Entry(
                key=fold(name),
                weight=WELL_KNOWN_WEIGHT,
                id=district_id(row),
                name=row["name"],
                country=city.country,
                region=city.region,
                latitude=row["latitude"],
                longitude=row["longitude"],
                timezone=city.timezone,
                table=row["table"],
            )


def _in_its_zone(town: Entry) -> Entry:
    """A town whose zone is known becomes one more name for that zone."""
    if town.country not in zoned_towns.COUNTRIES:
        return town
    position = town.name, float(town.latitude), float(town.longitude)
    zoned = zoned_towns.further_towns(town.country)
    zone = next((official_entry(other.zone) for other in zoned if other.is_at(*position)), None)
    if zone is None:
        return town
    zone = zone._replace(key=town.key, weight=town.weight)
    if len({other.zone for other in zoned}) == 1:
        return zone._replace(locality=town.name)
    return zone._replace(name=town.name, latitude=town.latitude, longitude=town.longitude)
