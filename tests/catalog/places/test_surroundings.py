import random

import pytest

from salatcli.catalog.places.geography.borders import area_and_neighbour
from salatcli.catalog.places.geography.landmarks import Landmark
from salatcli.catalog.places.geography.points import place_at
from salatcli.catalog.places.geography.zone_grid import zone_by_outline, zone_in_grid
from salatcli.catalog.places.lookup import find_place
from salatcli.catalog.places.official import official_place
from tests.support import day_row, minutes, official_rows, salat
from tools.gazetteer.sorted_files import covered_towns

BANDUNG = (-6.9175, 107.6191)


@pytest.mark.parametrize(
    ("point", "place_id"),
    [
        (BANDUNG, "kota-bandung"),
        ((-6.1702, 106.8314), "kota-jakarta"),  # Istiqlal
        ((-7.6079, 110.2038), "kab-magelang"),  # Borobudur
        ((-6.8117, 107.6175), "kab-bandung-barat"),  # Lembang
        ((-4.0969, 138.9447), "kab-jayawijaya"),  # Wamena
        ((3.0, 107.78), "pulau-midai"),
        ((3.139, 101.687), "wly01"),
        ((4.4706, 101.3769), "phg06"),  # Tanah Rata
        ((1.4571, 103.7511), "jhr02"),  # Johor Bahru, in sight of Singapore
        ((1.4360, 103.7860), "singapore"),  # Woodlands, in sight of Johor Bahru
        ((39.9166, 32.8608), "cankaya-tr"),  # Kocatepe
        ((41.1670, 29.0570), "istanbul"),  # Sarıyer
    ],
)
def test_a_point_knows_its_official_place(point, place_id):
    place = place_at(*point)
    assert (place.within, place.basis) == (place_id, "nearby")
    assert (place.latitude, place.longitude) == point
    assert find_place("{}, {}".format(*point)).place.id == place_id


def test_a_point_in_the_highlands_takes_the_highland_rule():
    row = day_row("2027-02-10", "--lat", BANDUNG[0], "--lon", BANDUNG[1])
    assert (row["place"], row["maghrib"]) == ("6.9175s-107.6191e", "18:22")


def test_a_highland_point_keeps_to_the_published_table():
    rows = [row for row in official_rows("kemenag-2024.csv.gz") if row["place"] == "KOTA BANDUNG"]
    for published in rows[::61]:
        row = day_row(published["date"], "--lat", BANDUNG[0], "--lon", BANDUNG[1])
        assert abs(minutes(row["maghrib"]) - minutes(published["maghrib"])) <= 1


def test_a_point_takes_its_zones_sun_but_not_its_points():
    settings = dict(official_place("sgr01").overrides["jakim"])
    assert settings.pop("points")
    assert place_at(3.32, 101.58).overrides == {"jakim": settings}


def test_a_given_elevation_wins_over_the_borrowed_horizon():
    place = place_at(*BANDUNG, elevation_m=0)
    assert (place.within, place.elevation_m, place.overrides) == ("kota-bandung", 0, {})


@pytest.mark.parametrize(
    ("more", "horizon"),
    [
        ("", 2),
        ('timezone = "WIB"\ncountry = "ID"\nmethod = "kemenag"', 2),
        ("overrides.kemenag.isha.angle = 17", 2),
        ("overrides.kemenag.horizon.angle = 1.5", 1.5),
        ("elevation_m = 700", None),
    ],
)
def test_an_own_place_borrows_what_it_does_not_give(config_folder, more, horizon):
    (config_folder / "places").mkdir()
    text = "latitude = {}\nlongitude = {}\n".format(*BANDUNG) + more
    (config_folder / "places" / "home.toml").write_text(text)
    place = find_place("home").place
    assert place.within == "kota-bandung"
    assert place.overrides.get("kemenag", {}).get("horizon.angle") == horizon


def test_an_own_place_abroad_borrows_nothing_from_the_country_that_it_names(config_folder):
    (config_folder / "places").mkdir()
    text = 'latitude = -8.56\nlongitude = 125.57\ncountry = "ID"'
    (config_folder / "places" / "home.toml").write_text(text)
    place = find_place("home").place
    assert (place.country, place.timezone, place.within) == ("ID", "Asia/Dili", "")


def test_only_a_point_near_a_border_has_a_neighbour():
    # Bandung's western edge runs between Cijerah and Cimahi's Melong.
    for place in (place_at(-6.918, 107.566), find_place("-6.918, 107.566").place):
        assert {place.within or place.id, place.neighbour} == {"kota-bandung", "kota-cimahi"}
    assert place_at(*BANDUNG).neighbour == ""


def test_a_stray_landmark_does_not_bend_a_border():
    grid = [(north, east) for north in range(-2, 3) for east in range(-2, 3) if north or east]
    marks = [Landmark(abs(complex(*point)), *point, "ours") for point in grid]
    stray = Landmark(0.9, 0.9, 0, "theirs")
    assert area_and_neighbour(sorted([*marks, stray])) == ("ours", "theirs")
    on_the_spot = Landmark(0.01, 0.01, 0, "theirs")
    assert area_and_neighbour(sorted([*marks, on_the_spot]))[0] == "theirs"


def test_the_regency_decides_the_clock():
    # Gilimanuk in Bali faces Ketapang in Java across three kilometres of water.
    assert place_at(-8.163, 114.437).timezone == "Asia/Makassar"
    assert place_at(-8.144, 114.399).timezone == "Asia/Jakarta"
    assert place_at(-8.163, 114.437, "WIB").timezone == "Asia/Jakarta"


def test_far_from_a_listed_town_a_pasted_point_is_itself():
    taurus = find_place("geo:36.8,32.2").place
    assert (taurus.id, taurus.country, taurus.basis) == ("36.8000n-32.2000e", "TR", "nearby")
    paris = find_place("48.85, 2.35").place
    assert (paris.id, paris.within, paris.basis) == ("48.8500n-2.3500e", "", "")


def test_an_unlisted_town_takes_the_nearest_listed_places_settings():
    town = find_place("mahmutlar").place
    assert (town.id, town.method, town.basis) == ("mahmutlar-tr", "diyanet", "nearby")
    assert abs(official_place(town.within).longitude - town.longitude) < 0.5
    assert "points" not in town.overrides.get("diyanet", {})


def test_an_unlisted_hill_town_gets_its_own_height():
    # Le Kef stands above 600 m, and the highest town in Tunisia's table at about 240 m.
    assert 550 < find_place("el kef").place.overrides["tunisia"]["horizon.elevation_m"] < 800
    at_sea_level = day_row("2027-02-10", "--city", "el kef", "--elevation", "0")
    row = day_row("2027-02-10", "--city", "el kef")
    assert minutes(row["maghrib"]) - minutes(at_sea_level["maghrib"]) in (4, 5)
    assert "allows for a height" in " ".join(salat("today", "--city", "el kef").out.split())
    assert "allows for" not in salat("today", "--city", "el kef", "--elevation", "700").out


def test_an_own_horizon_wins_over_the_towns_height(config_folder):
    (config_folder / "places").mkdir()
    text = "latitude = 36.17\nlongitude = 8.7\noverrides.tunisia.horizon.angle = 1"
    (config_folder / "places" / "home.toml").write_text(text)
    assert find_place("home").place.overrides["tunisia"].get("horizon.elevation_m", 0) < 300


@pytest.mark.parametrize(
    ("point", "place_id", "method"),
    [
        ((35.8892, -5.3204), "ceuta-es", "morocco"),
        ((43.1367, 20.5122), "novi-pazar-rs", "bosnia"),
        ((36.13, -5.45), "", "mwl-safe"),  # Algeciras, across the strait from Ceuta
        ((44.82, 20.46), "", "mwl-safe"),  # Belgrade
    ],
)
def test_a_town_in_another_countrys_table_serves_only_itself(point, place_id, method):
    assert (place_at(*point).within, place_at(*point).method) == (place_id, method)


def test_a_town_keeps_its_own_countrys_clock():
    assert find_place("Kampong Ayer, Brunei").place.timezone == "Asia/Brunei"


def test_a_country_without_a_time_zone_of_its_own_is_told_from_its_neighbour():
    assert place_at(42.66, 21.16).country == "XK"  # Prishtina
    assert place_at(43.32, 21.9).country == "RS"  # Niš


def test_a_registered_towns_point_lies_in_its_zone():
    towns = [town for town in covered_towns() if town.get("latitude")]
    found = [place_at(float(town["latitude"]), float(town["longitude"])).within for town in towns]
    assert found == [town["place"] for town in towns], "run python -m tools.gazetteer"


def test_the_grid_agrees_with_the_zones_outlines():
    chance = random.Random(1)
    points = [(chance.uniform(-56, 71), chance.uniform(-180, 180)) for _ in range(1500)]
    decided = {point: zone for point in points if (zone := zone_in_grid(*point))}
    assert len(decided) > 400
    assert sum(zone != zone_by_outline(*point) for point, zone in decided.items()) <= 2
