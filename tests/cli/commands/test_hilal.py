import re
from xml.etree import ElementTree

import pytest

from tests.support import salat

SABANG = ("--lat", 5.89, "--lon", 95.32, "--tz", "WIB")


def hilal(*args):
    return salat("hilal", *args, "--format", "json").json


def test_shawwal_1447_as_kemenag_gave_it():
    data = hilal("1447-10", *SABANG)
    evening = data["evenings"][0]
    assert data["conjunction"].startswith("2026-03-19T08:23")
    assert evening["date"] == "2026-03-19"
    assert evening["sunset"] < evening["moonset"]
    assert evening["altitude"] == pytest.approx(3.13, abs=0.01)
    assert evening["elongation"] == pytest.approx(6.10, abs=0.01)
    assert 10 < evening["age_hours"] < 11
    assert 0 < evening["illumination"] < 0.01


def test_each_calendar_has_a_verdict_and_a_reason():
    verdicts = {each["calendar"]: each for each in hilal("ramadan", *SABANG)["calendars"]}
    assert {name: (each["first_day"], each["met"]) for name, each in verdicts.items()} == {
        "mabims": ("2026-02-19", False),
        "khgt": ("2026-02-18", True),
        "umm-al-qura": ("2026-02-18", True),
        "diyanet": ("2026-02-19", False),
    }
    assert "before conjunction" in verdicts["mabims"]["reason"]
    assert "American mainland" in verdicts["khgt"]["reason"]


def test_the_coming_month_by_default():
    assert hilal(*SABANG)["month"] == "1447-06"


def test_a_declared_start_that_the_criterion_does_not_give():
    assert "declared calendar wins" in hilal("1450-07", *SABANG)["calendars"][1]["reason"]


def test_height_delays_sunset():
    low, high = (hilal(*SABANG, *more)["evenings"][0] for more in ((), ("--elevation", 900)))
    assert low["sunset"] < high["sunset"]


def test_under_the_midnight_sun():
    args = ("1448-01", "--lat", 69.65, "--lon", 18.96, "--tz", "Europe/Oslo")
    assert hilal(*args)["evenings"][0]["sunset"] is None
    assert "does not set" in salat("hilal", *args).out


@pytest.mark.parametrize("month", ["2026-02", "1447-13", "1317-01", "1599-01", "soon"])
def test_bad_months(month):
    assert salat("hilal", month, *SABANG).code == 2


def test_the_class_of_each_evening():
    # Bangladesh began Ramadan 1446 on 2 March 2025.
    evenings = hilal("1446-09", "--city", "dhaka")["evenings"]
    assert [(each["date"], each["visibility"]) for each in evenings] == [
        ("2025-02-28", "not-visible"),
        ("2025-03-01", "naked-eye"),
    ]
    assert hilal("1447-09", *SABANG)["evenings"][0]["visibility"] == "impossible"


def test_a_sighting_calendar_gives_its_value_and_its_doubt():
    own = hilal("1448-09", "--city", "karachi")["calendars"][0]
    assert (own["calendar"], own["other_first_day"]) == ("sighting", "2027-02-09")
    assert own["margin"] == pytest.approx(own["visibility_value"] - 3, abs=0.01)


def test_each_month_is_judged_by_the_criterion_of_its_time():
    assert "8 hours old" in hilal("1435-10", *SABANG)["calendars"][0]["reason"]
    assert "Pacific" in hilal("1460-06", *SABANG, "--calendar", "khgt")["calendars"][0]["reason"]


def test_the_terminals_maps_fit_and_mark_the_place(monkeypatch):
    monkeypatch.setenv("COLUMNS", "60")
    lines = salat("hilal", "1448-09", "--city", "karachi").out.splitlines()
    assert max(map(len, lines)) == 60
    first, second = (line for line in lines if line.startswith("│") and "@" in line)
    assert "@B" in first and "@A" in second


def test_the_page_has_a_map_for_each_evening(config_folder):
    (config_folder / "places").mkdir()
    (config_folder / "places/home.toml").write_text(
        'name = "<b> & co"\nlatitude = 0\nlongitude = 100\ntimezone = "Asia/Jakarta"\n'
    )
    page = salat("hilal", "1448-09", "--city", "home", "--format", "html").out
    maps = [ElementTree.fromstring(svg) for svg in re.findall("<svg.*?</svg>", page, re.S)]
    assert [each[0].text[-15:] for each in maps] == ["6 February 2027", "7 February 2027"]
    assert page.count("</i> <span>&lt;b&gt; &amp; co</span>") == len(maps)
