from datetime import UTC, datetime, timedelta

from icalendar import Calendar

from tests.support import salat


def eclipses(*args):
    return salat("eclipses", *args, "--format", "json").json


def test_2026_from_jayapura():
    found = eclipses(2026, "--city", "jayapura")
    assert [(each["peak"][:13], each["body"], each["kind"], each["visible"]) for each in found] == [
        ("2026-02-17T21", "sun", "annular", False),
        ("2026-03-03T20", "moon", "total", True),
        ("2026-08-13T02", "sun", "total", False),
        ("2026-08-28T13", "moon", "partial", False),
    ]
    assert found[1]["contacts"]["peak"]["time"].startswith("2026-03-03T20:33")
    assert found[1]["hijri"] == "1447-09-14"


def test_a_hijri_year():
    days = [each["peak"][:10] for each in eclipses(1447, "--city", "london")]
    assert days == ["2025-09-07", "2025-09-21", "2026-02-17", "2026-03-03"]


def test_this_year_by_default():
    assert {each["peak"][:4] for each in eclipses("--city", "bekasi")} == {"2025"}


def test_a_penumbral_eclipse_is_noted_as_too_faint():
    assert "barely dims" in salat("eclipses", 2023, "--city", "bekasi").out


def test_a_year_out_of_range():
    assert salat("eclipses", 1800, "--city", "bekasi").code == 2


def test_a_year_as_a_calendar():
    text = salat("eclipses", 2026, "--city", "jayapura", "--format", "ics").out
    events = {event["UID"]: event for event in Calendar.from_ical(text).walk("VEVENT")}
    assert len(events) == 4
    # NASA's canon has the partial phases of 3 March 2026 from 09:50 to 13:17 UT.
    seen = events["20260303-moon-eclipse-kota-jayapura@salat"]
    assert seen["SUMMARY"] == "Total lunar eclipse"
    assert abs(seen.start - datetime(2026, 3, 3, 9, 50, tzinfo=UTC)) < timedelta(minutes=1)
    assert abs(seen.end - datetime(2026, 3, 3, 13, 17, tzinfo=UTC)) < timedelta(minutes=1)
    assert "not visible here" in events["20260812-sun-eclipse-kota-jayapura@salat"]["SUMMARY"]
