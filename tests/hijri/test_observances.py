from datetime import date

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from icalendar import Calendar

from salatcli.catalog.calendars import load_calendar
from salatcli.hijri.calendar import HijriDate
from salatcli.hijri.observances import TRADITIONS
from salatcli.prayer.settings import SETTINGS
from salatcli.reports.calendar.year import Year
from tests.support import salat
from tools.calendars.month_starts import every_edition

FASTS = ("hijri", "--year", 1447, "--fasts", "--city", "bekasi")


def events(*args):
    text = salat(*args, "--format", "ics").out
    found = Calendar.from_ical(text).walk("VEVENT")
    by_uid = {event["UID"]: event for event in found}
    assert len(by_uid) == len(found)
    return by_uid


@settings(max_examples=60)
@given(
    st.sampled_from(every_edition()),
    st.integers(1319, 1522),
    st.integers(-3, 3),
    st.sampled_from(list(TRADITIONS.values())),
)
def test_no_fast_falls_in_ramadan_or_on_a_forbidden_day(edition, year, offset_days, tradition):
    calendar = load_calendar(*edition, offset_days)
    days = Year(calendar, calendar.year_span(year), tradition, True).notable_days()
    fasted = {day.gregorian for day in days if day.fast}
    feasts = [(10, 1), (12, 10), (12, 11), (12, 12), (12, 13)]
    forbidden = {calendar.to_gregorian(HijriDate(year, *feast)) for feast in feasts}
    assert len(fasted) > 100
    assert fasted.isdisjoint({*forbidden, *calendar.month_span(year, 9).dates()})


def test_every_tradition_that_a_method_may_name_is_declared():
    assert set(SETTINGS["holy_days"].expected.split(", ")) == set(TRADITIONS)


def test_the_fasts_of_a_year():
    # By Kemenag's calendar, Muharram 1447 began on 27 June 2025 and Dhu al-Hijjah on 18 May 2026.
    data = salat(*FASTS, "--format", "json").json
    fasts = {day["gregorian"]: day["fast"] for day in data["fasts"]}
    assert [(day[5:], name) for day, name in fasts.items() if day < "2025-07-15"] == [
        ("06-30", "Monday"),
        ("07-03", "Thursday"),
        ("07-05", "Tasua"),
        ("07-06", "Ashura"),
        ("07-07", "Monday"),
        ("07-09", "White day"),
        ("07-10", "White day, Thursday"),
        ("07-11", "White day"),
        ("07-14", "Monday"),
    ]
    assert [(day[5:], name) for day, name in fasts.items() if "05-25" < day[5:] < "06-02"] == [
        ("05-26", "Day of Arafah"),
        ("05-31", "White day"),
        ("06-01", "White day, Monday"),
    ]


def test_every_format_has_the_same_fasts():
    days = [day["gregorian"] for day in salat(*FASTS, "--format", "json").json["fasts"]]
    rows = salat(*FASTS, "--format", "csv").rows
    assert [row["gregorian"] for row in rows if row["fast"]] == days
    assert [str(event.start) for uid, event in events(*FASTS).items() if "-fast-" in uid] == days
    for chosen in ("table", "html"):
        listed = salat(*FASTS, "--format", chosen).out.partition("Voluntary fasts")[2]
        assert all(day in listed for day in days)


def test_fasts_only_add_to_the_year():
    plain = ("hijri", "--year", 1447, "--city", "bekasi")
    assert "fast" not in salat(*plain, "--format", "csv").rows[0]
    assert "fasts" not in salat(*plain, "--format", "json").json
    assert {uid for uid in events(*FASTS) if "-fast-" not in uid} == set(events(*plain))


def test_an_announcement_moves_a_dated_fast_and_leaves_a_weekly_one(config_folder):
    (config_folder / "calendars").mkdir()
    (config_folder / "calendars/mabims.toml").write_text("[declared]\n1447-01 = 2025-06-26\n")
    moved = events(*FASTS)
    assert moved["14470110-fast-mabims-id@salat"].start == date(2025, 7, 5)
    assert moved["20250630-fast-mabims-id@salat"].start == date(2025, 6, 30)


def test_the_flag_alone_lists_this_year_but_the_config_does_not(config_folder):
    assert "Voluntary fasts" in salat("hijri", "--fasts").out
    assert "Cannot read the year" in salat("hijri", "2027-01-05", "--fasts").err
    (config_folder / "config.toml").write_text("fasts = true\n")
    assert "Voluntary fasts" not in salat("hijri").out
    assert "Voluntary fasts" in salat("hijri", "--year").out


@pytest.mark.parametrize("place", [["--city", "tehran"], ["--method", "jafari"]])
def test_shia_holy_days_and_fasts(place):
    data = salat("hijri", "--year", 1446, "--fasts", *place, "--format", "json").json
    days = {day["holy_day"]: day["hijri"] for day in data["holy_days"]}
    assert (days["Arbaeen"], days["Eid al-Ghadir"]) == ("1446-02-20", "1446-12-18")
    assert not {"1446-01-09", "1446-01-10"} & {day["hijri"] for day in data["fasts"]}


def test_arbaeen_on_irans_public_holiday_and_not_under_another_method():
    asked = ("hijri", "2024-08-25", "--city", "tehran", "--format", "json")
    assert salat(*asked).json["holy_day"] == "Arbaeen"
    assert salat(*asked, "--method", "mwl").json["holy_day"] is None
