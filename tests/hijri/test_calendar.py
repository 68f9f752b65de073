from datetime import date, timedelta

import pytest
from hijridate import Gregorian

from salatcli.catalog.calendars import calendar_names, load_calendar
from salatcli.errors import InputError
from salatcli.hijri.calendar import HijriDate
from salatcli.language.translation import Language
from salatcli.parsing.dates import Span
from salatcli.reports.wording.calendars import calendar_notes
from tools.calendars.month_starts import every_edition

# Of the sightings, one with declared months, one far north and one across the date line.
EDITIONS = [
    each for each in every_edition() if each.id != "sighting" or each.country in ("MA", "IS", "WS")
]
MONTHS = [(year, month) for year in range(1317, 1525) for month in range(1, 13)]


def test_names():
    assert calendar_names() == ["diyanet", "khgt", "mabims", "sighting", "umm-al-qura"]
    assert load_calendar("Umm al Qura").id == "umm-al-qura"
    assert load_calendar("Muhammadiyah").id == "khgt"
    assert load_calendar("Sighting ZA", "GB").country == "ZA"
    with pytest.raises(InputError, match="Did you mean sighting"):
        load_calendar("sighting-zz")
    with pytest.raises(InputError, match="Did you mean mabims"):
        load_calendar("mabim")


@pytest.mark.parametrize("declared", [True, False])
@pytest.mark.parametrize("name, country", EDITIONS)
def test_every_month_has_29_or_30_days(name, country, declared):
    calendar = load_calendar(name, country, declared=declared)
    assert {calendar.month_span(*month).day_count for month in MONTHS} == {29, 30}


@pytest.mark.parametrize("name, country", EDITIONS)
def test_both_ends_of_every_month_round_trip(name, country):
    calendar = load_calendar(name, country)
    assert calendar.year_span(1317).first < date(1899, 12, 1)
    assert calendar.year_span(1524).last > date(2101, 2, 1)
    for month in MONTHS:
        span = calendar.month_span(*month)
        for number, day in ((1, span.first), (span.day_count, span.last)):
            assert calendar.from_gregorian(day) == (*month, number)
            assert calendar.to_gregorian(HijriDate(*month, number)) == day


@pytest.mark.parametrize("declared", [True, False])
@pytest.mark.parametrize(
    "name, country, month, first_day",
    [
        ("mabims", "", (1447, 9), "2026-02-19"),
        ("khgt", "", (1447, 9), "2026-02-18"),
        ("mabims", "ID", (1446, 9), "2025-03-01"),
        ("mabims", "SG", (1446, 9), "2025-03-02"),
        ("mabims", "MY", (1448, 1), "2026-06-17"),
        ("mabims", "GB", (1448, 1), "2026-06-16"),
        ("mabims", "ID", (1437, 12), "2016-09-03"),
        ("mabims", "ID", (1435, 10), "2014-07-28"),
        ("diyanet", "", (1447, 9), "2026-02-19"),
        ("sighting", "OM", (1445, 9), "2024-03-12"),
        ("sighting", "IR", (1446, 9), "2025-03-02"),
        ("sighting", "NZ", (1447, 9), "2026-02-20"),
        ("sighting", "FJ", (1447, 9), "2026-02-20"),
    ],
)
def test_known_month_starts(name, country, month, first_day, declared):
    calendar = load_calendar(name, country, declared=declared)
    assert calendar.month_span(*month).first.isoformat() == first_day


def test_umm_al_qura_is_the_published_table():
    calendar = load_calendar("umm-al-qura")
    for day in Span(date(1946, 1, 1), date(2077, 11, 16)).dates()[::13]:
        assert calendar.from_gregorian(day) == Gregorian.fromdate(day).to_hijri().datetuple()


def test_a_positive_offset_makes_the_hijri_date_later():
    calendar = load_calendar("mabims", offset_days=1)
    assert calendar.from_gregorian(date(2026, 2, 19)).isoformat() == "1447-09-02"
    assert calendar.to_gregorian(HijriDate(1447, 9, 1)) == date(2026, 2, 18)
    assert not calendar.is_declared(1447, 9)
    with pytest.raises(InputError, match="too large"):
        load_calendar("mabims", offset_days=30)


@pytest.mark.parametrize(
    "hijri, message",
    [((1447, 10, 30), "29 days"), ((1447, 13, 1), "1 to 12"), ((1200, 1, 1), "1317 to 1524")],
)
def test_dates_that_do_not_exist(hijri, message):
    with pytest.raises(InputError, match=message):
        load_calendar("mabims").to_gregorian(HijriDate(*hijri))


@pytest.mark.parametrize(
    "name, day, words",
    [
        ("mabims", date(2025, 11, 21), None),
        ("mabims", date(2010, 1, 1), None),
        ("mabims", date(1980, 1, 1), "since Muharram 1413"),
        ("sighting", date(2026, 1, 1), "the sighting in MA"),
        ("khgt", date(2025, 3, 1), "since Muharram 1447"),
        ("umm-al-qura", date(2000, 1, 1), None),
        ("umm-al-qura", date(1910, 1, 1), "1343 to 1500"),
        ("umm-al-qura", date(2077, 11, 1), "1343 to 1500"),
    ],
)
def test_notes_outside_a_calendars_own_years(name, day, words):
    notes = calendar_notes(Language(), load_calendar(name), Span(day, day + timedelta(30)))
    assert [words in note for note in notes] == ([True] if words else [])
