import re
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from salatcli.catalog.places.lookup import (
    complete_place,
    find_place,
    places_in_country,
    places_in_province,
    search_places,
)
from salatcli.errors import InputError, SalatError
from tests.support import official_rows


def found(query):
    return find_place(query).place.id


def refusal(query):
    with pytest.raises(InputError) as error:
        find_place(query)
    return str(error.value)


@pytest.mark.parametrize(
    ("place_id", "queries"),
    {
        "kota-bekasi": "bekasi|  BEKASI |Kota Bekasi|kotamadya bekasi|kota-bekasi|bekasi, jabar",
        "kab-bekasi": "Kab. Bekasi|kabupaten bekasi|KAB.BEKASI|kabupatenbekasi|cikarang",
        "kota-jakarta": "jakarta|jakarta selatan|Kota Administrasi Jakarta Timur|jaksel|DKI",
        "kota-yogyakarta": "jogja|yogya|kota jogja",
        "kota-surakarta": "solo",
        "kota-depok": "depok",
        "kota-tangerang-selatan": "tangsel|ciputat",
        "kota-baubau": "Bau-Bau|bau bau",
        "kab-pohuwato": "pohuwato|pahuwato|kabupaten pahuwato",
        "kab-toba": "toba|toba samosir",
        "kab-banyumas": "purwokerto",
        "kab-mimika": "timika|mimika, papua|mimika, papua tengah",
        "kab-kepulauan-seribu": "Kab. Kep. Seribu|Kabupaten Administrasi Kepulauan Seribu",
        "kab-batang": "batang",
        "kab-gianyar": "sukawati",
        "kab-kotabaru": "kotabaru",
        "ktn01": "kota bharu",
        "wly01": "WLY01|wly 01|kuala lumpur|putrajaya",
        "wly02": "labuan",
        "png01": "penang|george town",
        "ngs03": "seremban",
        "singapore": "Singapore|singapura|tampines",
        "istanbul": "İSTANBUL|ıstanbul|istanbul, türkiye",
        "kocaeli": "izmit",
        "sinop": "sinop",
        "london-gb": "london|london, uk|London, England",
        "london-ca": "london, ca|london,canada|london ontario|London, Ontario, CA",
        "los-angeles-us": "los angeles, ca",
        "springfield-us-illinois": "springfield, il",
        "makkah-sa": "Makkah|mecca|mekah|مكة",
        "madinah-sa": "madinah|medina",
        "cairo-eg": "kairo",
        "munich-de": "München|munchen",
        "york-gb": "york",
        "paris-fr": "paris",
        "tromso-no": "Tromsø|tromso",
    }.items(),
)
def test_names(place_id, queries):
    assert {query: found(query) for query in queries.split("|")} == dict.fromkeys(
        queries.split("|"), place_id
    )


@pytest.mark.parametrize(
    ("table", "count"),
    [
        ("kemenag-2024.csv.gz", 517),
        ("jakim-2025.csv.gz", 59),
        ("diyanet-2022.csv.gz", 81),
        ("muis-2022-2024.csv.gz", 1),
    ],
)
def test_every_published_spelling_finds_a_place_of_its_own(table, count):
    names = {row["place"] for row in official_rows(table)}
    places = [find_place(name).place for name in names]
    assert len({place.id for place in places}) == count
    assert {place.method for place in places} == {table.partition("-")[0]}


def test_every_old_province_name_is_accepted():
    for name in {row["province"] for row in official_rows("kemenag-2024.csv.gz")}:
        assert places_in_province(name)


@pytest.mark.parametrize(("code", "count"), [("id", 517), ("Malaysia", 60), ("SG", 1)])
def test_every_id_and_name_finds_its_place(code, count):
    places = places_in_country(code)
    assert len(places) == count
    for place in places:
        assert find_place(place.id).place == place
        assert place.id in (found(place.name), found(f"{place.name}, {place.country}"))


def test_other_candidates_are_named():
    assert find_place("bekasi").others == ("Kab. Bekasi",)
    assert find_place("london").others == ("London, CA",)
    assert find_place("kota-bekasi").others == ()


@pytest.mark.parametrize("query", ["birmingham", "georgetown", "banjar", "washington", "santiago"])
def test_other_candidates_can_be_typed_back(query):
    match = find_place(query)
    assert len({match.place.id, *map(found, match.others)}) == len(match.others) + 1 > 1


@pytest.mark.parametrize("query", ["springfield", "cambridge", "springfield, us", "martapura"])
def test_namesakes_of_like_size_are_refused_with_choices(query):
    choices = re.findall(r"'([^']+)'", refusal(query))[1:]
    assert len(set(map(found, choices))) == len(choices) > 1


@pytest.mark.parametrize(
    ("query", "suggestion"),
    [
        ("bekassi", "Kota Bekasi"),
        ("surabya", "Kota Surabaya"),
        ("londn", "London, GB"),
        ("london, fr", "London, GB"),
        ("kota garut", "Kab. Garut"),
        ("tanjung jabung", "Kab. Tanjung Jabung Barat"),
    ],
)
def test_a_near_match_is_only_suggested(query, suggestion):
    assert f"Did you mean '{suggestion}'" in refusal(query)


@pytest.mark.parametrize("query", ["bali", "jawa barat", "sabah"])
def test_a_province_is_not_a_city(query):
    assert "--province" in refusal(query)


def test_a_town_has_its_own_position_and_its_zones_table():
    town, zone = find_place("rawang").place, find_place("sgr01").place
    assert (town.id, town.name, town.overrides) == ("sgr01", "Rawang", zone.overrides)
    assert (town.latitude, town.longitude) == pytest.approx((3.32, 101.58), abs=0.02)


def test_towns_without_a_table_keep_their_point_and_the_national_method():
    district, borderline = find_place("alanya").place, find_place("sunggal").place
    assert (district.id, district.method, district.note) == ("alanya-tr", "diyanet", "")
    assert (borderline.id, borderline.method) == ("sunggal-id", "kemenag")
    assert {borderline.within, borderline.neighbour} == {"kota-medan", "kab-deli-serdang"}


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("jabar", 27),
        ("Provinsi Jawa Barat", 27),
        ("DIY", 5),
        ("NTB", 10),
        ("papua selatan", 4),
        ("selangor", 3),
        ("Negeri Sembilan", 3),
        ("wilayah persekutuan", 2),
        ("İçel", 14),
    ],
)
def test_provinces(name, count):
    assert len(places_in_province(name)) == count


def test_every_turkish_district_is_found_with_its_province():
    places = places_in_country("TR")
    assert len(places) > 869
    for place in places:
        assert found(place.id) == place.id
        # A central district may be found as its city, whose table it has.
        assert find_place(f"{place.name}, {place.region}, TR").place.overrides == place.overrides


def test_indonesia_has_38_provinces():
    assert len({place.region for place in places_in_country("ID")}) == 38


def test_unknown_areas_are_refused():
    with pytest.raises(InputError, match="Did you mean 'Jawa Barat'"):
        places_in_province("jawa barta")
    with pytest.raises(InputError, match="no national list of places for FR"):
        places_in_country("fr")
    with pytest.raises(InputError, match="Unknown country"):
        places_in_country("atlantis")


def test_search_puts_whole_names_before_parts():
    assert [place.id for place in search_places("solo", 2)] == ["kota-surakarta", "kota-solok"]
    assert "east-london-za" in [place.id for place in search_places("london", 10)]
    assert search_places("", 10) == []


@pytest.mark.parametrize("prefix", ["bek", "Kab", "kota-ba", "lond", "kuala-", ""])
def test_completions_start_as_typed_and_resolve(prefix):
    offered = complete_place(prefix)
    assert offered
    for text in offered:
        assert text.startswith(prefix)
        assert find_place(text)


def test_finding_a_place_imports_nothing_slow():
    script = (
        "import sys; before = set(sys.modules)\n"
        "from salatcli.catalog.places.lookup import find_place\n"
        "find_place('bekasi'); find_place('oslo')\n"
        "find_place('-6.92, 107.62'); find_place('51.5, -0.12'); find_place('jatiasih')\n"
        "print(*set(sys.modules) - before)"
    )
    modules = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"difflib", "tzfpy", "importlib.resources"} & set(modules)


def test_an_official_name_reads_no_village():
    script = (
        "import sys; opened = []\n"
        "sys.addaudithook(lambda event, args: event == 'open' and opened.append(args[0]))\n"
        "from salatcli.catalog.places.lookup import find_place\n"
        "find_place('bekasi'); print(*opened)"
    )
    opened = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert set(re.findall(r"([\w-]+)\.tsv", opened)) == {"authorities", "cities", "other-names"}


WORDS = st.sampled_from(["kota", "kab.", "bekasi", "london", "ca", "id", "-", ",", "İ", "\t", "\0"])
LETTERS = st.sampled_from([*"aZ0 -.,'{}%/\\\nıßŉé\u0301\u202e½㍿東م🕌\udc80"])


@settings(max_examples=25)
@given(st.lists(LETTERS).map("".join) | st.lists(WORDS).map(" ".join))
def test_any_text_gives_a_result_or_our_error(text):
    for function in (find_place, places_in_province, places_in_country, complete_place):
        try:
            function(text)
        except SalatError as error:
            assert str(error)
