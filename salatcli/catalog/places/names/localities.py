"""Indonesia's districts, villages and postcodes, each as an entry for its regency."""

from functools import cache

from salatcli.catalog.files import preset_path
from salatcli.catalog.places.gazetteer import Entry, official_entry
from salatcli.catalog.places.sorted_file import Row, rows_with_prefix

DISTRICTS = preset_path("gazetteer", "districts.tsv")
VILLAGES = preset_path("gazetteer", "villages.tsv")
POSTCODES = preset_path("gazetteer", "postcodes.tsv")

# A district is listed before a village of its name, but does not stand out from it. A well-known
# name does. It has no code of its own.
VILLAGE_WEIGHT = 2_000
DISTRICT_WEIGHT = 5_000
WELL_KNOWN_WEIGHT = 50_000
NO_CODE = "0"


def district_entries(row: Row) -> list[Entry]:
    """A district, or a well-known name that is filed among them."""
    key, name, code, place_id, *regency_id = row
    weight = WELL_KNOWN_WEIGHT if code == NO_CODE else DISTRICT_WEIGHT
    return [_entry(place_id, key, weight, name, regency_id)]


def village_entries(row: Row) -> list[Entry]:
    key, name, codes = row
    entries = []
    for code in codes.split():
        districts = _districts_by_code()[code]
        _, _, _, place_id, *regency_id = districts[0]
        areas = [*regency_id, *(district[0] for district in districts)]
        entries.append(_entry(place_id, key, VILLAGE_WEIGHT, name, areas))
    return entries


def postcode_entries(row: Row) -> list[Entry]:
    key, place_id = row
    return [_entry(place_id, key, VILLAGE_WEIGHT, key, [])]


@cache
def _districts_by_code() -> dict[str, list[Row]]:
    """A district has a row for each of its spellings."""
    districts: dict[str, list[Row]] = {}
    for row in rows_with_prefix(DISTRICTS, ""):
        districts.setdefault(row[2], []).append(row)
    return districts


def _entry(place_id: str, key: str, weight: int, locality: str, areas: list[str]) -> Entry:
    entry = official_entry(place_id)
    assert entry, f"the gazetteer names {place_id}, which no authority lists"
    region_keys = " ".join([entry.region_keys, *areas])
    return entry._replace(key=key, weight=weight, region_keys=region_keys, locality=locality)
