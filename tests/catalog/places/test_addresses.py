import re

import pytest

from salatcli.catalog.places.home_country import home_country
from salatcli.catalog.places.lookup import complete_place, find_place
from salatcli.errors import InputError
from tests.support import day_row, salat

ISTANBUL = (
    "Adalar Arnavutköy Ataşehir Avcılar Bağcılar Bahçelievler Bakırköy Başakşehir Bayrampaşa "
    "Beşiktaş Beykoz Beylikdüzü Beyoğlu Büyükçekmece Çatalca Çekmeköy Esenler Esenyurt Eyüpsultan "
    "Fatih Gaziosmanpaşa Güngören Kadıköy Kağıthane Kartal Küçükçekmece Maltepe Pendik Sancaktepe "
    "Sarıyer Silivri Sultanbeyli Sultangazi Şile Şişli Tuzla Ümraniye Üsküdar Zeytinburnu"
).split()


def offered(query, home=""):
    with pytest.raises(InputError) as error:
        find_place(query, home=lambda: home)
    return re.findall(r"'([^']+)'", str(error.value))[1:]


@pytest.mark.parametrize(
    ("place_id", "queries"),
    {
        "kota-bekasi": "jatiasih|pondok gede|bekasi timur|kec. bekasi timur|17113|Jatiasih 17423",
        "kab-sumedang": "jatinangor|Kecamatan Jatinangor Sumedang Jawa Barat",
        "kota-jakarta": "cibubur, jakarta|Kel. Cibubur, Ciracas, Jakarta Timur|Bintaro, DKI",
        "kab-ponorogo": (
            "Mlarak, Kabupaten Ponorogo|mlarak jatim|Desa Gontor|"
            "Ds. Gontor, Kec. Mlarak, Kab. Ponorogo, Provinsi Jawa Timur 63472, Indonesia"
        ),
        "kab-sleman": "Kec. Depok, Sleman|Kapanewon Depok, DIY",
        "kab-serang": "Bandung, Serang",
        "kab-bekasi": "cikarang, bekasi",
        "kota-tangerang-selatan": "BSD|bsd city|bintaro",
        "kab-penajam-paser-utara": "IKN|Ibu Kota Nusantara",
        "pulau-midai": "Suak Midai, Natuna",
        "kadikoy-tr": "kadıköy|KADIKÖY, İstanbul, Türkiye|kadikoy-tr",
        "saint-andrews-gb": "st andrews, gb|St. Andrews, Scotland",
        "st-louis-us": "saint louis, missouri",
        "fort-worth-us": "Ft Worth",
        "mount-vernon-us-new-york": "Mt. Vernon, NY",
        "sainte-julie-ca": "Ste-Julie, Canada",
        "kas-tr": "Kaş, Antalya",
        "rabat-ma": "Rabat, Maroc|الرباط, المغرب",
        "alexandria-eg": "الاسكندريه",
        "phg06": "Brinchang",
    }.items(),
)
def test_names_as_people_write_them(place_id, queries):
    found = {query: find_place(query).place.id for query in queries.split("|")}
    assert found == dict.fromkeys(found, place_id)


@pytest.mark.parametrize(
    ("query", "official", "heading"),
    [
        ("jatinangor", "kab-sumedang", "Jatinangor, Kab. Sumedang"),
        ("17113", "kota-bekasi", "17113, Kota Bekasi"),
        ("kadıköy", "istanbul", "Kadıköy"),
        ("üsküdar", "istanbul", "Üsküdar"),
    ],
)
def test_a_district_has_its_official_table_under_its_own_name(query, official, heading):
    def times(city):
        rows = salat("month", "2027-02", "--city", city, "--format", "csv").rows
        return [(row["fajr"], row["asr"], row["maghrib"]) for row in rows]

    assert times(query) == times(official)
    assert heading in salat("today", "--city", query).out


def test_every_district_of_istanbul_is_found_there():
    places = [find_place(f"{name}, İstanbul").place for name in ISTANBUL]
    assert len({place.id for place in places}) == 39
    assert all(40.8 < place.latitude < 41.3 and 28 < place.longitude < 30 for place in places)


@pytest.mark.parametrize("query", ["kec. depok", "sukamaju", "Desa Sukamaju, Jawa Barat", "ciawi"])
def test_a_name_in_several_regencies_lists_them_as_they_can_be_typed(query):
    choices = offered(query)
    assert len({find_place(choice).place.id for choice in choices}) == len(choices) > 1


def test_a_long_list_says_how_many_there_are_and_cities_has_them_all():
    [count] = re.findall(r"may mean (\d+) places", salat("today", "--city", "sukamaju").err)
    listed = salat("cities", "sukamaju", "--format", "json").json
    assert len({place["id"] for place in listed}) >= int(count) > 50


@pytest.mark.parametrize("query", ["jatiasih, ponorogo", "Kec. Gontor", "17113, malaysia", "99999"])
def test_a_name_in_the_wrong_area_or_under_the_wrong_title_is_refused(query):
    with pytest.raises(InputError, match="Unknown place"):
        find_place(query)


@pytest.mark.parametrize(
    ("query", "place_id", "other"),
    [
        ("salem", "salem-in", "Salem, Kab. Brebes"),
        ("st petersburg", "st-petersburg-us", "Saint Petersburg, RU"),
    ],
)
def test_a_city_keeps_its_name_and_tells_of_what_else_it_may_mean(query, place_id, other):
    match = find_place(query)
    assert (match.place.id, match.others[0]) == (place_id, other)


@pytest.mark.parametrize(
    "query", ["jatiasi", "atiasih", "Kec. Jatiasi, Bekasi", "Jl. Swatantra 5, Jatiasih, Bekasi"]
)
def test_a_district_is_suggested(query):
    assert offered(query)[0] == "Jatiasih, Kota Bekasi"


@pytest.mark.parametrize(("query", "homes"), [("londn", "GB CA"), ("cambridge", "GB US NZ")])
def test_suggestions_put_the_users_country_first(query, homes):
    for home in homes.split():
        assert find_place(offered(query, home)[0]).place.country == home


@pytest.mark.parametrize(
    ("config", "language", "environment", "country"),
    [
        ({"city": ["ankara"]}, "id", {}, "TR"),
        ({"city": ["ankara"]}, "en", {"SALAT_CITY": "london"}, "GB"),
        ({"lat": ["3.1"], "lon": ["101.7"]}, "en", {}, "MY"),
        ({"province": ["bali"]}, "en", {}, "ID"),
        ({"city": ["nowhereville"]}, "id", {}, "ID"),
        ({}, "fr", {"LANG": "fr_MA.UTF-8"}, "MA"),
        ({}, "en", {"LANG": "en_US.UTF-8"}, ""),
    ],
)
def test_the_users_country(config, language, environment, country):
    assert home_country(config, language, environment) == country


def test_the_shell_completes_a_district():
    assert "jatinangor" in complete_place("jatinan")


def test_a_district_gives_the_ministrys_published_row():
    row = day_row("2025-11-21", "--city", "Kec. Jatiasih")
    assert (row["fajr"], row["dhuhr"], row["maghrib"]) == ("04:05", "11:41", "17:54")


@pytest.mark.parametrize(
    ("name", "place_id"),
    [
        ("muharraq", "al-muharraq-bh"),
        ("wakrah", "al-wakrah-qa"),
        ("al salt, jordan", "as-salt-jo"),
        ("salt, jo", "as-salt-jo"),
        ("رياض", "riyadh-sa"),
        ("މާލެ", "male-mv"),
        ("laayoune, morocco", "laayoune-eh"),
        ("العقبة", "aqaba-jo"),
        ("القيروان", "kairouan-tn"),
        ("Jerash", "jarash-jo"),
        ("Taif, Makkah", "taif-sa"),
        ("Åre, SE", "are-se-jamtland"),
        ("are-se", "are-se-jamtland"),
        ("Rompin, Pahang", "phg07"),
        ("قطر", "doha-qa"),
    ],
)
def test_names_as_they_are_said_at_home(name, place_id):
    assert find_place(name).place.id == place_id


def test_only_a_real_article_is_supplied():
    with pytest.raises(InputError):
        find_place("buquerque")
