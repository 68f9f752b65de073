import pytest

from salatcli.catalog.countries import methods_in_use
from salatcli.catalog.files import preset_path, read_toml
from salatcli.catalog.methods import method_names
from salatcli.catalog.places.geography.points import place_at, zone_is_implausible
from salatcli.catalog.places.lookup import find_country, find_place
from salatcli.errors import InputError


def test_a_point_gets_its_zone_country_and_method():
    place = place_at(-6.2414, 106.9998)
    assert (place.id, place.name) == ("6.2414s-106.9998e", "6.2414°S 106.9998°E")
    assert (place.timezone, place.country, place.method) == ("Asia/Jakarta", "ID", "kemenag")
    assert find_place(place.id).place == place


def test_the_country_is_the_points_whatever_zone_is_given():
    assert place_at(-6.24, 107, "Asia/Bangkok").country == "ID"
    assert place_at(-6.24, 107, "+07:00").method == "kemenag"


def test_the_open_sea_keeps_nautical_time():
    place = place_at(0, -30)
    assert (place.timezone, place.country, place.method) == ("Etc/GMT+2", "", "mwl-safe")


@pytest.mark.parametrize("latitude", [-90, -0.00001, 90])
@pytest.mark.parametrize("longitude", [-180, 0, 180])
def test_the_edges_of_the_map_have_a_zone(latitude, longitude):
    place = place_at(latitude, longitude)
    assert place.zone
    assert not zone_is_implausible(place)


def test_a_point_off_the_globe_is_refused():
    with pytest.raises(InputError, match="swapped"):
        place_at(106.9, -6.2)


@pytest.mark.parametrize(
    ("latitude", "longitude", "zone", "implausible"),
    [
        (-6.24, 107.0, "America/Lima", True),
        (-6.24, -107.0, "WIB", True),
        (-6.24, 107.0, "UTC", True),
        (39.47, 75.99, "Asia/Shanghai", False),
        (-13.83, -171.77, "Pacific/Apia", False),
        (1.87, -157.43, "Pacific/Kiritimati", False),
        (42.24, -8.72, "Europe/Madrid", False),
        (-77.85, 166.67, "UTC", False),
    ],
)
def test_implausible_zones(latitude, longitude, zone, implausible):
    assert zone_is_implausible(place_at(latitude, longitude, zone)) == implausible


@pytest.mark.parametrize(
    ("country", "method"),
    [
        ("YE", "umm-al-qura-safe"),
        ("pk", "karachi-hanafi-safe"),
        ("US", "isna-safe"),
        ("JP", "mwl-safe"),
        ("", "mwl-safe"),
    ],
)
def test_default_methods(country, method):
    assert methods_in_use(country)[0] == method


def test_every_country_has_two_real_methods():
    for code in ("JP", *read_toml(preset_path("countries.toml"))["methods"]):
        assert find_country(code) == code
        assert len(set(methods_in_use(code))) >= 2
        assert set(methods_in_use(code)) <= set(method_names())
