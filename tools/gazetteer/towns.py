"""The smaller towns of the countries that have an authority, and the districts of large cities."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import dist

from salatcli.catalog.countries import default_method
from salatcli.catalog.places.gazetteer import (
    AUTHORITIES,
    CITIES,
    LISTED_TOWNS,
    TOWN_NAMES,
    TOWNS,
    Entry,
    official_entry,
    parse_entry,
)
from salatcli.catalog.places.geography.zone_grid import zone_name_at
from salatcli.catalog.places.names import cyrillic
from salatcli.catalog.places.names.localities import WELL_KNOWN_WEIGHT
from salatcli.catalog.places.names.matching import by_name
from salatcli.catalog.places.names.sources import sources
from salatcli.catalog.places.official import official_place
from salatcli.catalog.places.sorted_file import rows_with_prefix
from salatcli.parsing.names import fold
from salatcli.parsing.zones import zone_country
from salatcli.prayer.place import Place
from tools.authorities.recipe import all_authorities
from tools.gazetteer import zoned_towns
from tools.gazetteer.cities import (
    ARABIC,
    BENGALI,
    CYRILLIC,
    DEVANAGARI,
    LARGE_POPULATION,
    LEAST_POPULATION,
    MALAYALAM,
    OTHER_NAME_DISCOUNT,
    SINHALA,
    TAMIL,
    city_entries,
    district_id,
    usable_names,
    with_its_table,
)
from tools.gazetteer.listed_points import official_places
from tools.gazetteer.sorted_files import aliases_of, covered_towns, write_sorted
from tools.gazetteer.sources import City, geonames_cities, read_register

# Its villages are listed in full.
_WITHOUT_TOWNS = {"ID"}
# A town this near to an official place or a district of its name is that place.
_SAME_PLACE_DEGREES = 0.25
# The scripts in which people write their towns, where that is not only the Arabic one.
_LOCAL_SCRIPTS = {
    **dict.fromkeys(cyrillic.COUNTRIES, (CYRILLIC,)),
    **dict.fromkeys(("AF", "IR", "LB", "PK", "SD", "SY", "YE"), ()),
    "BD": (BENGALI,),
    "IN": (DEVANAGARI, BENGALI, TAMIL, MALAYALAM),
    "LK": (SINHALA, TAMIL),
    "NP": (DEVANAGARI,),
}

Point = Sequence[float]


def write() -> None:
    places, districts = official_places(), list(_city_districts())
    countries = _countries(places) - _WITHOUT_TOWNS
    known: dict[str, list[Point]] = defaultdict(list)
    for key, *point in (*_official_names(places), *map(_key_and_point, districts)):
        known[key].append(point)
    larger = {*geonames_cities(LEAST_POPULATION), *(town["geonameid"] for town in covered_towns())}
    released = {row["geonameid"]: row["id"] for row in read_register("released-ids.csv")}
    towns = {
        key: town
        for key, town in geonames_cities(500).items()
        if town["countrycode"] in countries
        and key not in larger
        and (key in released or not _is_among(town, known))
    }
    cities = list(map(parse_entry, rows_with_prefix(CITIES, "")))
    taken = {
        *(place.id for place in places),
        *(entry.id for entry in (*cities, *districts)),
        *released.values(),
    }
    # An id must not read as another place's name and area: `aken-de` is Aachen, in Dutch.
    large = sources((), small=False)
    named = city_entries(towns, lambda text: text in taken or bool(by_name(text, large)))
    named |= {key: named[key]._replace(id=place_id) for key, place_id in released.items()}
    entries = [with_its_table(_in_its_zone(_on_its_clock(town))) for town in named.values()]
    further = list(_further_names([*cities, *entries], countries))
    # A town that is one more name for its zone has no id by which to refer to it.
    write_sorted(TOWNS, [*districts, *entries, *(entry for entry in further if entry.file)])
    write_sorted(TOWN_NAMES, (entry[:3] for entry in further if not entry.file))


def _official_names(places: list[Place]) -> Iterator[tuple[str, float, float]]:
    """Every folded name and alias of the official places, with the place's position."""
    by_id = {place.id: place for place in places}
    rows = (row for path in (AUTHORITIES, LISTED_TOWNS) for row in rows_with_prefix(path, ""))
    for entry in map(parse_entry, rows):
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
    """A city's other spellings, and a town's name in its script. Here they take no city's name."""
    by_position = {(entry.latitude, entry.longitude, entry.name): entry for entry in entries}
    for town in geonames_cities(500).values():
        position = f"{town['latitude']:.4f}", f"{town['longitude']:.4f}", town["name"]
        entry, population = by_position.get(position), town["population"]
        if entry and (entry.country in countries or entry.country in _LOCAL_SCRIPTS):
            scripts = (ARABIC, *_LOCAL_SCRIPTS.get(entry.country, ()))
            is_spelt_out = population >= LEAST_POPULATION and entry.country in countries
            names = usable_names(town) - {entry.key}
            for name in names if population < LARGE_POPULATION else names & {entry.key[:-1]}:
                is_local = any(ord(name[0]) in script for script in scripts)
                if is_local or (name.isascii() and is_spelt_out):
                    weight = max(population // OTHER_NAME_DISCOUNT, 1)
                    yield entry._replace(key=name, weight=weight)


def _key_and_point(entry: Entry) -> tuple[str, float, float]:
    return entry.key, float(entry.latitude), float(entry.longitude)


def _is_among(town: City, known: dict[str, list[Point]]) -> bool:
    point, namesakes = (town["latitude"], town["longitude"]), known.get(fold(town["name"]), ())
    return any(dist(point, other) < _SAME_PLACE_DEGREES for other in namesakes)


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
