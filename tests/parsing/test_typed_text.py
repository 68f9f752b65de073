from contextlib import suppress
from datetime import date, datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from salatcli import SalatError
from salatcli.catalog.options import OPTIONS
from salatcli.parsing.coordinates import parse_point
from salatcli.parsing.dates import parse_date, parse_month, parse_year
from salatcli.parsing.decoding import decode
from salatcli.parsing.zones import load_zone, parse_zone

TODAY = date(2026, 12, 21)
PIECES = [*"0123456789 -+/.,:°'\"=", "2027", "31", "..", "mar", "next", "LS", "BT", "nan", "inf"]
PIECES += ["1e999", "UTC", "Asia/", "../", "fajr", "²", "٣", "½", "\0", "9" * 30, "9" * 5000]
TEXT = st.text() | st.lists(st.sampled_from(PIECES), max_size=7).map("".join)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *(
            (text, "2025-11-21")
            for text in ("2025-11-21", "21 Nov 2025", "21/11/2025", "11/21/2025")
        ),
        *(
            (text, "2025-11-21")
            for text in ("Jum'at, 21 Nopember 2025", "Nov 21st, 2025", "20251121")
        ),
        ("21 Desember 2026", "2026-12-21"),
        ("Besok", "2026-12-22"),
        ("tomorrow", "2026-12-22"),
        ("3 mei", "2026-05-03"),
        ("04.04.2027", "2027-04-04"),
    ],
)
def test_dates(text, expected):
    assert str(parse_date(text, TODAY)) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("03/04/2027", "2027-04-03 .* 2027-03-04"),
        ("2027-02-29", "no such date"),
        ("1899-12-31", "1900 to 2100"),
        ("21/11/25", "four digits"),
        ("soon", "Write it like"),
    ],
)
def test_bad_dates(text, cause):
    with pytest.raises(SalatError, match=cause):
        parse_date(text, TODAY)


@pytest.mark.parametrize(
    ("text", "first", "last"),
    [
        ("next", "2027-01-01", "2027-01-31"),
        ("last", "2026-11-01", "2026-11-30"),
        *((text, "2027-03-01", "2027-03-31") for text in ("2027-3", "maret 2027", "03/2027")),
        *((text, "2026-03-01", "2026-03-31") for text in ("march", "3")),
        ("2028-02", "2028-02-01", "2028-02-29"),
    ],
)
def test_months(text, first, last):
    assert tuple(map(str, parse_month(text, TODAY))) == (first, last)


@pytest.mark.parametrize(
    ("latitude", "longitude"),
    [
        ("-6.2414", "107"),
        ("−6,2414", "107,0"),
        ("6°14'29\"S", "107°E"),
        ("6 14 29 LS", "107 BT"),
        ("S 6° 14.484′", "e107"),
        ("-6:14:29", "+107"),
    ],
)
def test_coordinates(latitude, longitude):
    assert parse_point(latitude, longitude) == pytest.approx((-6.2414, 107), abs=1e-4)


@pytest.mark.parametrize(
    "latitude", ["nan", "inf", "91", "6 61", "-6 N", "6 BT", "6.5 30", "", "6 X"]
)
def test_bad_coordinates(latitude):
    with pytest.raises(SalatError):
        parse_point(latitude, "107")


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("wita", "Asia/Makassar"),
        ("asia/kuala lumpur", "Asia/Kuala_Lumpur"),
        ("UTC+7", "+07:00"),
        ("-0330", "-03:30"),
        ("utc", "UTC"),
    ],
)
def test_zones(text, name):
    assert parse_zone(text) == name


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(encoding):
    assert decode('a = "é"\r\nb = 1\r'.encode(encoding), "f") == 'a = "é"\nb = 1\n'


@settings(max_examples=400)
@given(TEXT)
def test_any_text_gives_a_result_or_our_error(text):
    for parse in (parse_month, parse_year):
        with suppress(SalatError):
            span = parse(text, TODAY)
            assert date(1900, 1, 1) <= span.first <= span.last <= date(2100, 12, 31)
    with suppress(SalatError):
        assert 1900 <= parse_date(text, TODAY).year <= 2100
    with suppress(SalatError):
        assert all(abs(value) <= 180 for value in parse_point(text, text))
    with suppress(SalatError):
        assert load_zone(text).utcoffset(datetime(2027, 1, 1)) is not None
    for key, option in OPTIONS.items():
        with suppress(SalatError):
            assert option.read(key, text) is not None
