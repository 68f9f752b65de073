import subprocess
import sys
from contextlib import suppress
from datetime import date, timedelta

import pytest
from babel import Locale
from hijridate import Hijri
from hypothesis import given, settings
from hypothesis import strategies as st

from salatcli.catalog.calendars import load_calendar
from salatcli.errors import InputError
from salatcli.parsing.hijri_dates import hijri_month_number
from salatcli.parsing.periods import read_day, read_month, read_period, read_range, read_year
from tests.support import ROOT

MONDAY = date(2026, 12, 21)  # 12 Rajab 1448
CALENDAR = load_calendar("umm-al-qura", "SA")
LOCALES = ["en", "id", "ms", "tr", "fr", "ar", "ar_SY", "ar_DZ", "ar_MA"]


def calendar():
    return CALENDAR


def no_calendar():
    raise AssertionError("a Gregorian period loaded the Hijri calendar")


def hijri(year, month, day):
    return date(*Hijri(year, month, day).to_gregorian().datetuple())


@pytest.mark.parametrize("code", LOCALES)
def test_weekdays_and_months_as_cldr_spells_them(code):
    locale = Locale.parse(code)
    for number, name in locale.days["format"]["wide"].items():
        assert read_day(name, MONDAY, no_calendar) == MONDAY + timedelta(number), name
    for width in ("wide", "abbreviated"):
        for number, name in locale.months["format"][width].items():
            for weekday in locale.days["format"][width].values():
                text = f"{weekday} 9 {name} 2027"
                assert read_day(text, MONDAY, no_calendar) == date(2027, number, 9), text


@pytest.mark.parametrize(
    ("text", "days"),
    [
        *((text, 4) for text in ("friday", "Fri", "jum'at", "hari Jumaat", "يوم الجمعة")),
        *((text, 0) for text in ("monday", "this monday", "+0", "bugün", "aujourd'hui", "اليوم")),
        *((text, 7) for text in ("next monday", "senin depan", "lundi prochain", "+7", "+٧")),
        *((text, 1) for text in ("esok", "yarın", "demain", "غداً")),
        ("last monday", -7),
        ("-3", -3),
        ("+100", 100),
        ("1er janvier 2027", 11),
    ],
)
def test_relative_days(text, days):
    day = MONDAY + timedelta(days)
    assert read_day(text, MONDAY, no_calendar) == day
    assert read_period(text, MONDAY, no_calendar) == (day, day)


@pytest.mark.parametrize(
    "text",
    ["3", "minggu depan", "monday friday", "+99999", "21 27 march", "march 2027", "31 ramadan"],
)
def test_no_day_is_guessed(text):
    with pytest.raises(InputError):
        read_day(text, MONDAY, calendar)


@pytest.mark.parametrize(
    ("text", "year", "month"),
    [
        ("1448-09", 1448, 9),
        ("rajab", 1448, 7),
        ("safar", 1449, 2),
        ("rajab 1447", 1447, 7),
        ("Şevval 1448 H", 1448, 10),
        ("رمضان ١٤٤٨هـ", 1448, 9),
        ("Rabi al-Awwal", 1449, 3),
    ],
)
def test_hijri_months(text, year, month):
    span = (hijri(year, month, 1), hijri(year, month + 1, 1) - timedelta(1))
    assert read_month(text, MONDAY, calendar) == (span, year, month)
    assert read_period(text, MONDAY, calendar) == span


@pytest.mark.parametrize(
    "names",
    [
        "Muharrem,Safer,Rebiülevvel,Rebiülahir,Cemaziyelevvel,Cemaziyelahir,Recep,Şaban,Ramazan,"
        "Şevval,Zilkade,Zilhicce",
        "mouharram,safar,rabia al awal,rabia ath-thani,joumada al oula,joumada ath-thania,rajab,"
        "chaabane,ramadan,chawwal,dhou al qi`da,dhou al-hijja",
        "محرم,صفر,ربيع الأول,ربيع الآخر,جمادى الأولى,جمادى الثانية,رجب,شعبان,رمضان,شوال,"
        "ذو القعدة,ذو الحجة",
    ],
)
def test_hijri_month_names(names):
    assert list(map(hijri_month_number, names.split(","))) == list(range(1, 13))


def test_hijri_years_and_days():
    span = (hijri(1448, 1, 1), hijri(1449, 1, 1) - timedelta(1))
    assert read_year("1448", MONDAY, calendar) == (span, 1448, None)
    assert read_period("1448 AH", MONDAY, calendar) == span
    assert read_day("1448-09-17", MONDAY, calendar) == hijri(1448, 9, 17)
    assert read_day("1 rajab", MONDAY, calendar) == hijri(1449, 7, 1)


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("next", "2027-01-01", "2027-01-31"),
        ("3", "2026-03-01", "2026-03-31"),
        ("maret 2027", "2027-03-01", "2027-03-31"),
        ("2027..2028-02", "2027-01-01", "2028-02-29"),
        ("20270321", "2027-03-21", "2027-03-21"),
        ("3 mei", "2026-05-03", "2026-05-03"),
        ("today..+90", "2026-12-21", "2027-03-21"),
    ],
)
def test_gregorian_periods(text, first, last):
    assert tuple(map(str, read_period(text, MONDAY, no_calendar))) == (first, last)


def test_counts_of_months_and_years():
    assert read_month("+2", MONDAY, no_calendar).span.first == date(2027, 2, 1)
    assert read_year("-1", MONDAY, no_calendar).span.first == date(2025, 1, 1)


def test_a_range_counts_on_from_its_first_day():
    assert read_range("2027-03-01", "+30", MONDAY, no_calendar).last == date(2027, 3, 31)
    assert read_range("friday", "monday", MONDAY, no_calendar).last == date(2026, 12, 28)
    assert read_range("-7", "today", MONDAY, no_calendar).last == MONDAY


def test_plain_dates_do_not_import_dateutil():
    code = (
        "import datetime, sys; from salatcli.parsing.periods import read_period;"
        "[read_period(t, datetime.date.today(), None) for t in ('2027-03-21', 'today', 'next')];"
        "sys.exit('dateutil' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0


PIECES = ["1448", "1317", "1599", "100", "2027", "0", "9", "30", "31", "+", "-", "..", " ", "/"]
PIECES += ["rajab", "mar", "fri", "next", "H", "٣", "²", "كانون", "9" * 9, "9" * 5000]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES), max_size=6).map("".join))
def test_any_text_gives_days_in_range_or_our_error(text):
    with suppress(InputError):
        first, last = read_period(text, MONDAY, calendar)
        assert date(1900, 1, 1) <= first <= last <= date(2100, 12, 31)
