"""The index of the names of the authorities' places, towns and provinces."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from salatcli.catalog.files import preset_path
from salatcli.catalog.places.files import Record, read_place_file
from salatcli.catalog.places.gazetteer import AUTHORITIES, LISTED_TOWNS, Entry
from salatcli.catalog.places.names.matching import STAND_OUT_RATIO
from salatcli.parsing.names import fold, words
from salatcli.prayer.place import Place
from tools.authorities.recipe import all_authorities
from tools.authorities.register import listed_places, world_cities
from tools.gazetteer.cities import OTHER_NAME_DISCOUNT
from tools.gazetteer.sorted_files import aliases_of, covered_towns, sorted_text

# A weight is set against the populations of world cities, and three times the next one wins.
FULL_NAME_WEIGHT = 10**10
BARE_NAME_WEIGHTS = {"kota": 10**9, "kab": 10**8}
ALIAS_WEIGHT = 2_000_000
# A town's weight for each inhabitant, and its least weight. Singapore's are only neighbourhoods.
TOWN_WEIGHTS = {"ID": (10, 600_000), "MY": (10, 100_000)}
PLAIN_TOWN_WEIGHTS = (1, 1)
# A place with an id like a world city's (`rabat-ma`) is ranked by the world gazetteer, so that its
# names take nothing from a city that had them first.
# Among such places, a city stands out from a village of the same name.
CITY_WEIGHT, VILLAGE_WEIGHT = STAND_OUT_RATIO, 1

_ABBREVIATIONS = {"kepulauan": "kep"}


def index_text(index: str = AUTHORITIES) -> bytes:
    """One of the two files of names. Those in `LISTED_TOWNS` take no name from another place."""
    folder = Path(preset_path("places"))
    records = [
        (record, path.relative_to(folder).as_posix())
        for path in sorted(folder.glob("*/*.toml"))
        for record in read_place_file(str(path))
    ]
    region_sizes = Counter(
        (record.place.country, record.place.region)
        for record, _ in records
        if not _is_like_a_world_city(record.place)
    )
    populations = {
        listed.place.id: listed.population
        for authority in all_authorities()
        for listed in listed_places(authority)
    }
    places: dict[str, Entry] = {}
    entries: list[Entry] = []
    small_towns: list[Entry] = []
    for record, file in records:
        place, province = record.place, _province(record, file)
        entry = places[place.id] = province._replace(id=place.id, name=place.name)
        entries += _province_entries(province)
        if (population := populations[place.id]) is not None:
            entries.append(entry._replace(key=fold(place.id), weight=VILLAGE_WEIGHT))
            small_towns += _small_town_entries(entry._replace(weight=population), record)
            continue
        if _is_like_a_world_city(place):
            names = (place.id, place.name, *record.aliases)
            weight = CITY_WEIGHT if place.id in world_cities() else VILLAGE_WEIGHT
            entries += [entry._replace(key=fold(name), weight=weight) for name in names]
            continue
        entries += _place_entries(entry, record)
        if region_sizes[place.country, place.region] == 1:
            # A province with a single table is one more name for that table.
            keys = (name.key for name in _province_entries(province))
            entries += [entry._replace(key=key, weight=ALIAS_WEIGHT) for key in keys]
    for town in covered_towns():
        entries += _town_entries(places[town["place"]], town)
    return _text({AUTHORITIES: entries, LISTED_TOWNS: small_towns}[index])


def _text(entries: list[Entry]) -> bytes:
    by_key: dict[tuple[str, ...], list[Entry]] = defaultdict(list)
    for entry in entries:
        by_key[entry.key, entry.id, entry.file, entry.region].append(entry)
    return sorted_text(_best(group) for group in by_key.values())


def _best(entries: list[Entry]) -> Entry:
    """One entry for a name of a place: the town's if there is one, at the greatest weight."""
    best = max(entries, key=lambda entry: (bool(entry.latitude), entry.weight))
    return best._replace(weight=max(entry.weight for entry in entries))


def _province(record: Record, file: str) -> Entry:
    place = record.place
    row = _province_row(place.country, place.region)
    keys = " ".join(map(fold, [*aliases_of(row), row["split_from"]])).strip()
    return Entry("", 0, "", place.region, place.country, place.region, keys, file)


@cache
def _province_row(country: str, region: str) -> dict[str, str]:
    authorities = (authority for authority in all_authorities() if authority.country == country)
    rows = (row for authority in authorities for row in authority.register("provinces.csv"))
    return next((row for row in rows if row["region"] == region), {"aliases": "", "split_from": ""})


def _province_entries(province: Entry) -> list[Entry]:
    aliases = aliases_of(_province_row(province.country, province.region))
    return [province._replace(key=fold(name)) for name in (province.region, *aliases) if name]


def _is_like_a_world_city(place: Place) -> bool:
    return place.id in world_cities() or place.id.endswith(f"-{place.country.lower()}")


def _place_entries(place: Entry, record: Record) -> Iterator[Entry]:
    published, *aliases = record.aliases
    names = [(alias, ALIAS_WEIGHT) for alias in aliases]
    names += [(name, FULL_NAME_WEIGHT) for name in (place.id, place.name, published)]
    title = words(place.name)[0]
    if title in BARE_NAME_WEIGHTS:
        names += [(f"{title} {alias}", ALIAS_WEIGHT) for alias in aliases]
        bare = [name.partition(" ")[2] for name in (place.name, published)]
        names += [(name, BARE_NAME_WEIGHTS[title]) for name in bare]
    for name, weight in names:
        short = "".join(_ABBREVIATIONS.get(word, word) for word in words(name))
        yield from (place._replace(key=key, weight=weight) for key in (fold(name), short))


def _small_town_entries(town: Entry, record: Record) -> list[Entry]:
    alias_weight = town.weight // OTHER_NAME_DISCOUNT or min(town.weight, 1)
    aliases = (town._replace(key=fold(alias), weight=alias_weight) for alias in record.aliases)
    return [town._replace(key=fold(town.name)), *aliases]


def _town_entries(place: Entry, town: dict[str, str]) -> list[Entry]:
    per_person, least = TOWN_WEIGHTS.get(place.country, PLAIN_TOWN_WEIGHTS)
    entry = place._replace(weight=max(least, per_person * int(town["population"])))
    if town.get("latitude"):
        entry = entry._replace(
            name=town["name"], latitude=town["latitude"], longitude=town["longitude"]
        )
    return [entry._replace(key=fold(name)) for name in (town["name"], *aliases_of(town))]
