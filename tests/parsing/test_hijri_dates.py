import pytest

from salatcli.errors import InputError
from salatcli.language.catalogue import language_codes
from salatcli.language.translation import Language
from salatcli.parsing.hijri_dates import hijri_month_number, parse_hijri_date, parse_hijri_month

SPELLINGS = [
    "Muharam",
    "Shafar",
    "Rabiulawal, Rabi'ul Awwal, Rabi I, Rabi al-Awal",
    "Rabiulakhir, Rabiuts Tsani, Rabi al-Thani, Rabi II",
    "Jumadilawal, Jamadil Awwal, Jumadal Ula, Jumada I",
    "Jumadilakhir, Jumadats Tsaniyah, Jumada al-Thani, Jumada II",
    "Rejab",
    "Syakban, Sya'ban, Sha'ban, Syaaban",
    "Ramadhan, Romadhon, Ramazan",
    "Syawal",
    "Zulkaidah, Dzulqa'dah, Dhul Qi'dah, Zulkaedah",
    "Zulhijah, Dzulhijjah, Dhu'l-Hijjah",
]


@pytest.mark.parametrize("number", range(1, 13))
def test_month_names_as_people_and_we_spell_them(number):
    ours = [Language(code).hijri_month(number) for code in language_codes()]
    for name in (*SPELLINGS[number - 1].split(", "), *ours):
        assert hijri_month_number(name) == number, name


@pytest.mark.parametrize(
    "text",
    ["1447-09-17", "17 Ramadan 1447 AH", "17 ramadhan 1447H", "Ramadan 17, 1447", "17/9/1447"],
)
def test_dates(text):
    assert parse_hijri_date(text, 1450) == (1447, 9, 17)


@pytest.mark.parametrize("text", ["2026-02-19", "19 Feb", "besok", "20260219"])
def test_gregorian_dates_are_left_alone(text):
    assert parse_hijri_date(text, 1447) is None


@pytest.mark.parametrize(
    "text, message",
    [("1/9/1447", "1447-09-01.*1447-01-09"), ("1 March 1447", "Cannot"), ("ramadan", "Cannot")],
)
def test_unclear_dates(text, message):
    with pytest.raises(InputError, match=message):
        parse_hijri_date(text, 1447)


@pytest.mark.parametrize(
    "text, month",
    [
        ("1448-9", (1448, 9)),
        ("syawal 1446", (1446, 10)),
        ("rajab", (1447, 7)),
        ("safar", (1448, 2)),
    ],
)
def test_months(text, month):
    assert parse_hijri_month(text, (1447, 6)) == month
