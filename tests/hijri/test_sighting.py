from datetime import date

import pytest
from icalendar import Calendar

from salatcli.catalog.calendars import choose_calendar, country_calendar, load_calendar
from salatcli.catalog.criteria import load_criterion
from salatcli.catalog.methods import load_method
from salatcli.errors import InputError
from tests.support import ROOT, salat
from tools.calendars.defaults import Contest, contest

RAMADAN = (1448, 9)


@pytest.fixture
def announce(config_folder):
    def write(name, text):
        (config_folder / "calendars").mkdir(exist_ok=True)
        (config_folder / f"calendars/{name}.toml").write_text(text, encoding="utf-8")

    return write


def uids(*args):
    text = salat("hijri", "--year", 1448, *args, "--format", "ics").out
    return [event["UID"] for event in Calendar.from_ical(text).walk("VEVENT")]


def test_every_country_with_a_city_is_judged_from_its_own():
    lines = (ROOT / "presets/gazetteer/cities.tsv").read_text(encoding="utf-8").splitlines()
    countries = {line.split("\t")[4] for line in lines}
    lent = {code: load_calendar("sighting", code).country for code in countries}
    assert {code: lender for code, lender in lent.items() if code != lender}.items() <= {
        "EH": "MA",
        "SJ": "NO",
    }.items()


@pytest.mark.parametrize(
    "city, hijri, listed",
    [
        # As the holidays package lists them, a day after Umm al-Qura's.
        ("dar es salaam", "1444-12-10", "2023-06-29"),
        ("yangon", "1445-12-10", "2024-06-17"),
    ],
)
def test_a_countrys_own_eid_by_default(city, hijri, listed):
    data = salat("hijri", hijri, "--city", city, "--format", "json").json
    assert (data["calendar"], data["gregorian"]) == ("sighting", listed)


def test_hilal_names_a_town_of_the_country():
    out = salat("hilal", "1448-09", "--city", "nairobi", "--calendar", "sighting").out
    assert "Sighting (KE)" in out and "not a local one" not in out
    assert any(site.name in out for site in load_criterion(load_calendar("sighting", "KE")).sites)


def test_samoa_is_judged_on_its_own_side_of_the_date_line():
    # Apia's clock is a day ahead of Pago Pago's, which is 130 km away.
    apia, pago_pago = (load_calendar("sighting", country) for country in ("WS", "AS"))
    months = [(1448, month) for month in range(1, 13)]
    gaps = [apia.month_span(*each).first - pago_pago.month_span(*each).first for each in months]
    assert {gap.days for gap in gaps} == {1}


def test_the_chance_of_a_run_of_wins():
    assert Contest("", 6, 6, 0).chance == 1 / 64
    assert Contest("", 6, 5, 1).chance == 7 / 64


@pytest.mark.parametrize("country", ["TZ", "MM", "GY", "KE", "SA", "EG", "NG", "UZ", "GB"])
def test_sighting_is_the_default_only_where_it_is_clearly_better(country):
    assert contest(country).is_clear == (country_calendar(country) == "sighting")


@pytest.mark.parametrize(
    "args, series",
    [
        (["--city", "dar es salaam"], "umm-al-qura"),
        (["--city", "nairobi", "--calendar", "sighting"], "sighting-ma"),
        (["--city", "laayoune"], "sighting-ma"),
        (["--city", "dili"], "mabims-id"),
        (["--city", "london", "--calendar", "sighting-za"], "sighting-za"),
        (["--city", "bekasi", "--calendar", "muhammadiyah"], "khgt"),
    ],
)
def test_a_released_command_keeps_its_uids(args, series):
    assert f"14480901-hijri-{series}@salat" in uids(*args)


def test_a_new_default_method_keeps_the_months_and_uids_of_the_countrys_calendar(announce):
    announce("umm-al-qura", "[declared]\n1448-09 = 2027-02-09\n")
    calendar = choose_calendar("DE", load_method("diyanet"), is_default_method=True)
    assert (calendar.id, calendar.series) == ("diyanet", "umm-al-qura")
    assert calendar.month_span(*RAMADAN).first == date(2027, 2, 9)
    for country, is_default in (("DE", False), ("TR", True)):
        calendar = choose_calendar(country, load_method("diyanet"), is_default_method=is_default)
        assert calendar.series == "diyanet" and not calendar.is_declared(*RAMADAN)


def test_months_announced_for_umm_al_qura_hold_under_the_new_default(announce):
    announce("umm-al-qura", "[declared]\n1448-09 = 2027-02-07\n")
    out = " ".join(salat("hijri", "1448-09-01", "--city", "dar es salaam").out.split())
    assert "7 February 2027" in out and "Add --calendar sighting-tz" in out


def test_moroccos_months_hold_only_where_they_did(announce):
    announce("sighting", "[declared.MA]\n1448-09 = 2027-02-09\n")
    assert load_calendar("sighting", "SN").is_declared(*RAMADAN)
    assert not load_calendar("sighting-sn", "SN").is_declared(*RAMADAN)
    assert not load_calendar("sighting", "PK").is_declared(*RAMADAN)
    assert not choose_calendar("TZ", load_method("mwl")).is_declared(*RAMADAN)


def test_any_country_may_have_its_own_announcements(announce):
    announce("sighting", "[declared.MA]\n1448-09 = 2027-02-09\n[declared.SN]\n1448-09 = 2027-02-07")
    assert load_calendar("sighting", "SN").month_span(*RAMADAN).first == date(2027, 2, 7)


def test_a_date_that_was_near_enough_to_moroccos_still_opens(announce):
    assert load_calendar("sighting", "JP").month_span(*RAMADAN).first == date(2027, 2, 9)
    announce("sighting", "[declared]\n1448-09 = 2027-02-06\n")
    assert load_calendar("sighting", "JP").month_span(*RAMADAN).first == date(2027, 2, 6)


def test_a_file_named_by_an_alias_is_told_its_name(announce):
    announce("muhammadiyah", "[declared]\n1448-09 = 2027-02-09\n")
    with pytest.raises(InputError, match=r"Did you mean khgt\.toml"):
        load_calendar("muhammadiyah")
