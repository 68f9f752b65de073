import re

import pytest
import tomlkit
from hypothesis import given
from hypothesis import strategies as st

from salatcli.catalog.places.lookup import find_place, places_in_province, search_places
from salatcli.errors import InputError, SalatError

POINT = "latitude = -6.25\nlongitude = 107.0\n"


@pytest.fixture
def save(config_folder):
    def write(text, name="home", encoding="utf-8"):
        path = config_folder / "places" / f"{name}.toml"
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return path

    return write


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_one_place_takes_its_files_name_and_looks_up_the_rest(save, encoding):
    save('latitude = "6°15\' S"\r\nlongitude = "107 BT"\r\nelevation_m = 20', "My Home", encoding)
    place = find_place("my home").place
    assert (place.id, place.latitude, place.longitude) == ("my-home", -6.25, 107)
    assert (place.timezone, place.country, place.method) == ("Asia/Jakarta", "ID", "kemenag")
    assert place.elevation_m == 20


def test_top_level_keys_are_defaults(save):
    save(
        'format_version = 1\ntimezone = "wita"\nmethod = "persis"\n'
        "overrides.persis.fajr.angle = 19\n"
        f'[places.a]\nname = "Masjid, Raya"\naliases = ["raya"]\n{POINT}'
        "overrides.persis.horizon.angle = 2.0\n"
        f'[places.b]\nmethod = "mwl"\n{POINT}'
    )
    first = find_place("masjid, raya").place
    assert (first.id, first.timezone, first.method) == ("a", "Asia/Makassar", "persis")
    assert first.overrides == {"persis": {"fajr.angle": 19, "horizon.angle": 2.0}}
    assert find_place("raya").place == first == search_places("masjid", 1)[0]
    assert find_place("b").place.method == "mwl"


def test_an_own_name_wins_and_the_built_in_place_stays_in_reach(save):
    save(f'name = "Bekasi"\n{POINT}')
    match = find_place("bekasi")
    assert (match.place.id, match.others) == ("home", ("Kota Bekasi", "Kab. Bekasi"))


def test_an_own_id_replaces_the_built_in_place_everywhere(save):
    save(f'name = "Mine"\n{POINT}', "kota-yogyakarta")
    assert find_place("jogja").place.name == "Mine"
    assert "Mine" in [place.name for place in places_in_province("diy")]


def test_a_method_path_starts_from_the_file(save):
    path = save(f'method = "../mosque.toml"\n{POINT}')
    assert find_place("home").place.method == str(path.parent / "../mosque.toml")


def test_a_mosques_options_are_carried_as_they_would_be_typed(save):
    path = save(
        f'{POINT}timetable = "2027.csv"\niqamah-step = 10\nmidnight = "sunrise"\n'
        '[places.a]\niqamah = ["fajr=+20", "isha=20:00"]\niqamah_step = 5\njumuah = "12:30"\n'
        '[places.b]\niqamah = { fajr = "+20", isha = 20:00:00 }\njumuah = [12:30:00, "13:15"]\n'
    )
    first, second = (find_place(name).place.options for name in "ab")
    assert first == {
        "timetable": (str(path.parent / "2027.csv"),),
        "iqamah": ("fajr=+20", "isha=20:00"),
        "iqamah-step": ("5",),
        "jumuah": ("12:30",),
        "midnight": ("sunrise",),
    }
    assert second == first | {"iqamah-step": ("10",), "jumuah": ("12:30", "13:15")}


@pytest.mark.parametrize("key", ["../../x", "=cmd|' /C'!A0", "🕌", "", "a" * 300])
def test_ids_are_safe_whatever_the_name(save, key):
    save(tomlkit.dumps({"places": {key: {"name": "🕌", "latitude": 1, "longitude": 2}}}))
    place = find_place("🕌").place
    assert re.fullmatch(r"[a-z0-9][a-z0-9-]{0,59}", place.id)
    assert find_place(place.id).place == place


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (POINT + "elevation = 3", "unknown key 'elevation'. Did you mean 'elevation_m'"),
        ("latitude = 1", "'longitude' is missing"),
        ("", "'latitude' is missing"),
        ("latitude = nan\nlongitude = 1", "latitude cannot be nan"),
        ("latitude = true\nlongitude = 1", "latitude cannot be True"),
        ("longitude = 1\nlatitude = 0x" + "f" * 5000, "latitude cannot be"),
        ("latitude = 107\nlongitude = -6", "swapped"),
        ('latitude = "north"\nlongitude = 1', "latitude.*Cannot read"),
        ("latitude = -6,25", "not valid TOML"),
        (POINT + "elevation_m = 99999", "elevation_m = 99999 is out of range"),
        (POINT + 'basis = "best"', "basis cannot be 'best'. It takes: official, copy"),
        (POINT + "jumuah = 12.30", "jumuah cannot be 12.3"),
        (POINT + 'aliases = "x"', "aliases cannot be"),
        (POINT + 'timezone = "Asia/Jakrta"', "timezone: .*Asia/Jakarta"),
        (POINT + 'country = "XX"', "unknown country"),
        (POINT + "format_version = 2\nfuture = 1", "needs a newer salat"),
        (POINT + "overrides.kemenag = 2", "overrides cannot be"),
        (POINT + "overrides.kemenag.horizon.angel = 2", "overrides.kemenag: .*'horizon.angle'"),
        (POINT + "overrides.kemenang.horizon.angle = 2", "Did you mean 'overrides.kemenag'"),
        ("[[places]]\n" + POINT, "places cannot be"),
        ("[places.a]\nlat = 1", r"\[places.a\]: unknown key 'lat'"),
        (POINT + '[places.a]\n[places."A"]', "already used"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_bad_file_is_named_with_its_key(save, text, message):
    save(text)
    with pytest.raises(InputError, match=f"home.toml.*{message}"):
        find_place("bekasi")


KEYS = st.sampled_from(
    "name aliases published latitude longitude timezone country region method note "
    "elevation_m overrides places format_version kemenag points horizon angle".split()
)
TEXT = st.lists(st.sampled_from([*'aS6 -.,{}/\\"\nİ東🕌', "WIB", "ID"]), max_size=4).map("".join)
VALUES = st.recursive(
    TEXT | st.floats() | st.integers() | st.booleans() | st.dates(),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(KEYS, inner, max_size=2),
    max_leaves=4,
)


@given(st.dictionaries(KEYS, VALUES, max_size=2))
def test_any_toml_gives_a_place_or_names_the_file(save, table):
    save(tomlkit.dumps({"latitude": 1, "longitude": 2, "aliases": ["bekasi"]} | table))
    try:
        assert find_place("bekasi").place.method
    except SalatError as error:
        assert "home.toml" in str(error) or "several places" in str(error)
