"""The smaller towns of the countries that have an authority, and the districts of large cities."""

from collections.abc import Iterator
from math import dist

from salatcli.catalog.countries import default_method
from salatcli.catalog.places.gazetteer import (
    AUTHORITIES,
    CITIES,
    TOWNS,
    Entry,
    official_entry,
    parse_entry,
)
from salatcli.catalog.places.geography.zone_grid import zone_name_at
from salatcli.catalog.places.names.localities import WELL_KNOWN_WEIGHT
from salatcli.catalog.places.names.matching import candidates
from salatcli.catalog.places.official import official_place
from salatcli.catalog.places.sorted_file import rows_with_prefix
from salatcli.parsing.names import fold
from salatcli.parsing.zones import zone_country
from salatcli.prayer.place import Place
from tools.authorities.recipe import all_authorities
from tools.gazetteer import zoned_towns
from tools.gazetteer.cities import (
    LARGE_POPULATION,
    LEAST_POPULATION,
    OTHER_NAME_DISCOUNT,
    city_entries,
    district_id,
    usable_names,
)
from tools.gazetteer.listed_points import official_places
from tools.gazetteer.sorted_files import aliases_of, covered_towns, write_sorted
from tools.gazetteer.sources import City, geonames_cities, read_register

# Its villages are listed in full.
_WITHOUT_TOWNS = {"ID"}
# A town this near to an official place or a district of its name is that place.
_SAME_PLACE_DEGREES = 0.25
_ARABIC_LETTERS = range(0x600, 0x700)


def write() -> None:
    places, districts = official_places(), list(_city_districts())
    countries = _countries(places) - _WITHOUT_TOWNS
    known = set(_official_names(places))
    known |= {(entry.key, float(entry.latitude), float(entry.longitude)) for entry in districts}
    larger = {*geonames_cities(LEAST_POPULATION), *(town["geonameid"] for town in covered_towns())}
    towns = {
        key: town
        for key, town in geonames_cities(500).items()
        if town["countrycode"] in countries and key not in larger and not _is_among(town, known)
    }
    cities = list(map(parse_entry, rows_with_prefix(CITIES, "")))
    taken = {*(place.id for place in places), *(entry.id for entry in (*cities, *districts))}
    # An id must not read as another place's name and area: `aken-de` is Aachen, in Dutch.
    named = city_entries(towns, lambda text: text in taken or bool(candidates(text, ())))
    entries = [_in_its_zone(_on_its_clock(town)) for town in named.values()]
    further = _further_names([*cities, *entries], countries)
    write_sorted(TOWNS, [*districts, *entries, *further])


def _official_names(places: list[Place]) -> Iterator[tuple[str, float, float]]:
    """Every folded name and alias of the official places, with the place's position."""
    by_id = {place.id: place for place in places}
    for entry in map(parse_entry, rows_with_prefix(AUTHORITIES, "")):
        if place := by_id.get(entry.id):
            yield entry.key, place.latitude, place.longitude


def _countries(places: list[Place]) -> set[str]:
    """Not one such as Spain, which only has a town or two in another country's table."""
    served = {place.country for place in places if place.method == default_method(place.country)}
    return served | {authority.country for authority in all_authorities()}


def _on_its_clock(town: Entry) -> Entry:
    """GeoNames gives a few towns the time zone of a neighbouring country."""
    if zone_country(town.timezone) == town.country:
        return town
    zone = zone_name_at(float(town.latitude), float(town.longitude))
    return town._replace(timezone=zone) if zone_country(zone) == town.country else town


def _further_names(entries: list[Entry], countries: set[str]) -> Iterator[Entry]:
    """A city's other spellings, and a town's name in Arabic. Here they take no city's name."""
    by_position = {(entry.latitude, entry.longitude, entry.name): entry for entry in entries}
    for town in geonames_cities(500).values():
        position = f"{town['latitude']:.4f}", f"{town['longitude']:.4f}", town["name"]
        entry, population = by_position.get(position), town["population"]
        if entry and entry.country in countries and population < LARGE_POPULATION:
            for name in usable_names(town) - {entry.key}:
                is_arabic = ord(name[0]) in _ARABIC_LETTERS
                if is_arabic or (name.isascii() and population >= LEAST_POPULATION):
                    weight = max(population // OTHER_NAME_DISCOUNT, 1)
                    yield entry._replace(key=name, weight=weight)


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
