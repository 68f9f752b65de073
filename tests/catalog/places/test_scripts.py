"""People find their town as they write it."""

import pytest

from salatcli.catalog.places.lookup import find_place
from salatcli.catalog.places.names.local_names import local_name
from salatcli.parsing.names import fold, slug
from tests.support import assert_refused, day_row, salat
from tools.gazetteer.sources import read_register


@pytest.mark.parametrize(
    ("typed", "place_id"),
    [
        ("ঢাকা", "dhaka-bd"),
        ("কুমিল্লা", "comilla-bd"),
        ("हैदराबाद", "hyderabad-in"),
        ("കോഴിക്കോട്", "kozhikode-in"),
        ("മലപ്പുറം", "malappuram-in"),
        ("யாழ்ப்பாணம்", "jaffna-lk"),
        ("කොළඹ", "colombo-lk"),
        ("Тошкент", "tashkent-uz"),
        ("Самарқанд", "samarkand-uz"),
        ("Дербент", "derbent-ru"),
        ("Дербент, Россия", "derbent-ru"),
        ("هەولێر", "erbil-iq"),
        ("لاہور", "lahore-pk"),
        ("basra", "basrah-iq"),
        ("cumilla", "comilla-bd"),
        ("bogura", "bogra-bd"),
        ("khiva", "xiva-uz"),
        ("kottayam", "kottayam-in-kerala-1265911"),
        ("baramulla", "baramula-in"),
        ("brussel", "brussels-be"),
    ],
)
def test_a_name_in_its_script_or_present_spelling(typed, place_id):
    assert find_place(typed).place.id == place_id


def test_a_district_of_a_province():
    assert find_place("atakum, samsun").place.name == "Atakum"


def test_vowel_signs_tell_names_apart_and_keyboards_do_not():
    assert fold("পাবনা") != fold("পবন")
    assert find_place("كراچي").place.id == "karachi-pk"
    assert fold("കണ്ണൂർ") == fold("കണ്ണൂര്\u200d")


def test_ids_stay_as_released():
    assert (slug("ঢাকা"), slug("کراچی")) == ("ঢ-ক", "کراچی")


def test_a_namesake_at_home_is_offered_first(monkeypatch):
    assert day_row("2027-03-01", "--city", "حیدرآباد")["place"] == "hyderabad-in"
    monkeypatch.setenv("LANG", "ur_PK.UTF-8")
    result = salat("today", "--city", "حیدرآباد", "--lang", "en")
    assert_refused(result, "several places: 'Hyderabad, PK', 'Hyderabad, IN'")


def test_a_later_countrys_town_takes_no_name_from_an_earlier_place():
    kanor = find_place("kanor")
    assert (kanor.place.id, kanor.others) == ("kab-bojonegoro", ("Kānor, IN",))
    assert find_place("kanor, in").place.id == "kanor-in"
    assert "several places" in salat("today", "--city", "kandri, in").err
    assert find_place("hallstatt").place.country == "AT"


@pytest.mark.parametrize(
    ("town", "table"),
    [("savar", "dhaka-bd"), ("tungi", "gazipur-bd"), ("croydon, gb", "london-gb")],
)
def test_a_town_takes_its_districts_table_under_its_own_id(town, table):
    ours, theirs = (day_row("2027-03-01", "--city", city) for city in (town, table))
    assert ours.pop("place") != theirs.pop("place")
    assert ours == theirs


@pytest.mark.parametrize(
    ("city", "language", "name"),
    [
        ("dhaka", "bn", "ঢাকা"),
        ("lahore", "ur", "لاہور"),
        ("kazan", "ru", "Казань"),
        ("mashhad", "fa", "مشهد"),
        ("rabat", "ar", "الرباط"),
        ("bekasi", "ru", "Kota Bekasi"),
    ],
)
def test_local_names(city, language, name):
    assert local_name(find_place(city).place, language) == name


def test_an_own_place_keeps_its_name_in_every_language(config_folder):
    (config_folder / "places").mkdir()
    (config_folder / "places/dhaka-bd.toml").write_text('name="Masjid"\nlatitude=23\nlongitude=90')
    assert local_name(find_place("dhaka-bd").place, "bn") == "Masjid"


@pytest.mark.parametrize("row", read_register("released-ids.csv"), ids=lambda row: row["id"])
def test_a_released_id_finds_its_town_beside_a_listed_namesake(row):
    assert find_place(row["id"]).place.id == row["id"]
