import zlib
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from salatcli.catalog.places.gazetteer import (
    AUTHORITIES,
    CITIES,
    OTHER_NAMES,
    TOWNS,
    official_entry,
    parse_entry,
)
from salatcli.catalog.places.geography.landmarks import LANDMARKS
from salatcli.catalog.places.geography.surroundings import LISTED
from salatcli.catalog.places.lookup import find_place
from salatcli.catalog.places.names.localities import DISTRICTS, POSTCODES
from salatcli.catalog.places.sorted_file import rows_holding, rows_with_key, rows_with_prefix
from salatcli.parsing.zones import load_zone
from tools.authorities.name_index import CITY_WEIGHT, index_text
from tools.gazetteer import listed_points
from tools.gazetteer.sorted_files import covered_towns, sorted_text

FILES = sorted(Path(CITIES).parent.glob("*.tsv"))


@pytest.fixture(scope="module")
def cities():
    return [parse_entry(row) for row in rows_with_prefix(CITIES, "")]


def test_the_index_is_current():
    shipped = Path(AUTHORITIES).read_bytes().replace(b"\r\n", b"\n")
    is_current = shipped == index_text()
    assert is_current, "run python -m tools.authorities --keep-fits"


def test_the_listed_points_are_current():
    is_current = rows_with_prefix(LISTED, "") == sorted(map(list, set(listed_points.rows())))
    assert is_current, "run python -m tools.gazetteer listed"


@pytest.mark.parametrize(("path", "column"), [(DISTRICTS, 3), (POSTCODES, 1), (LANDMARKS, 1)])
def test_small_places_point_at_official_ones(path, column):
    ids = {row[column] for row in rows_with_prefix(path, "") if not row[column].isupper()}
    assert len(ids) > 500
    assert [place_id for place_id in ids if not official_entry(place_id)] == []


def test_a_small_towns_id_is_its_own(cities):
    towns = [town for town in map(parse_entry, rows_with_prefix(TOWNS, "")) if not town.file]
    # A city's further name is a row here too, so an id may recur, but only for the same spot.
    spots = {city.id: (city.name, city.latitude, city.longitude) for city in cities}
    for town in towns:
        spot = town.name, town.latitude, town.longitude
        assert spots.setdefault(town.id, spot) == spot
    with_a_namesake = [town for town in towns if town.key in ("aken", "achim", "bor", "kocaeli")]
    for town in (*towns[::40], *with_a_namesake):
        assert find_place(town.id).place.id == town.id


def test_the_files_are_sorted_and_small():
    contents = [path.read_bytes() for path in FILES]
    assert all(data.splitlines() == sorted(data.splitlines()) for data in contents)
    assert sum(len(zlib.compress(data)) for data in contents) < 5_000_000


def test_ids_are_unique_and_zones_exist(cities):
    assert len({city.id for city in cities}) == len(cities) > 30_000
    assert all(map(load_zone, {city.timezone for city in cities}))


def test_world_ids_find_their_cities(cities):
    for city in cities[::40]:
        assert find_place(city.id).place.id == city.id


def test_other_names_point_at_places(cities):
    known = {city.id for city in cities} | {town["place"] for town in covered_towns()}
    assert {row[2] for row in rows_with_prefix(OTHER_NAMES, "")} <= known


def test_no_authority_name_takes_that_of_a_large_city(cities):
    rows = rows_with_prefix(AUTHORITIES, "")
    keys = {row[0] for row in rows if row[2] and int(row[1]) > CITY_WEIGHT}
    assert [city.name for city in cities if city.weight > 300_000 and city.key in keys] == []


KEYS = st.lists(st.sampled_from("abé"), min_size=1, max_size=3).map("".join)


@given(st.sets(st.tuples(KEYS, KEYS)), KEYS)
def test_seeking_finds_what_a_scan_does(tmp_path, rows, key):
    path = tmp_path / "rows.tsv"
    path.write_bytes(sorted_text(rows))
    assert rows_with_key(str(path), key) == sorted(list(row) for row in rows if row[0] == key)
    held = sorted(list(row) for row in rows if key in "\t".join(row))
    assert rows_holding(str(path), key) == held


def test_a_towns_position_never_moves_its_zones_times():
    zones = {town["place"] for town in covered_towns() if town.get("latitude")}
    for zone in zones:
        place = find_place(zone).place
        assert place.overrides[place.method]["points"]
