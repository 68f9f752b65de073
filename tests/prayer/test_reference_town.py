"""The settings behind almanacs: a reference town, a reckoned height and a lengthened twilight."""

from dataclasses import replace
from datetime import date, timedelta

import pytest

import salatcli
from salatcli.catalog.methods import load_method
from tests.support import assert_refused, salat

TOWN = salatcli.Place("town", "town", 43.87, 18.4, "+01:00")
# Two degrees and a tenth to the west is 8.4 minutes later.
WEST = replace(TOWN, longitude=16.3)
NORTH = replace(TOWN, latitude=44.9)
FOLLOWS = {"reference.point": [TOWN.latitude, TOWN.longitude]}


def june(place, name, settings):
    method = load_method("mwl").with_settings(settings)
    days = salatcli.schedule(place, date(2027, 6, 1), date(2027, 6, 30), method, seconds=True)
    return [getattr(day, name) for day in days]


def minutes_after(later, earlier):
    return [(a - b) / timedelta(minutes=1) for a, b in zip(later, earlier, strict=True)]


@pytest.mark.parametrize(
    ("measured", "rounding", "minutes"),
    [("dhuhr", "nearest", 8), ("dhuhr", "up", 9), ("none", "up", 0)],
)
def test_a_time_is_the_towns_plus_whole_minutes(measured, rounding, minutes):
    settings = {"asr.difference_of": measured, "reference.rounding": rounding}
    ours = june(WEST, "asr", FOLLOWS | settings)
    assert set(minutes_after(ours, june(TOWN, "asr", {}))) == {minutes}


def test_a_time_without_a_difference_stays_the_places_own():
    assert june(WEST, "isha", FOLLOWS | {"asr.difference_of": "dhuhr"}) == june(WEST, "isha", {})


@pytest.mark.parametrize("day_of_month", [1, 15])
def test_one_days_difference_in_another_time_holds_all_month(day_of_month):
    settings = FOLLOWS | {"fajr.difference_of": "sunrise", "reference.day_of_month": day_of_month}
    sunrises = minutes_after(june(NORTH, "sunrise", {}), june(TOWN, "sunrise", {}))
    fajrs = minutes_after(june(NORTH, "fajr", settings), june(TOWN, "fajr", {}))
    assert set(fajrs) == {round(sunrises[day_of_month - 1])}


def test_a_time_that_the_place_lacks_is_estimated_and_not_borrowed():
    far = replace(TOWN, latitude=60)
    assert june(far, "fajr", FOLLOWS | {"fajr.difference_of": "dhuhr"}) == june(far, "fajr", {})


def test_the_reckoned_height_yields_to_a_given_elevation():
    reckoned = {"horizon.elevation_m": 400}
    assert june(TOWN, "maghrib", reckoned) == june(replace(TOWN, elevation_m=400), "maghrib", {})
    assert june(replace(TOWN, elevation_m=0), "maghrib", reckoned) == june(TOWN, "maghrib", {})


def test_the_twilight_is_lengthened_until_an_angle_is_given():
    method = load_method("mwl").with_settings({"fajr.twilight_factor": 1.1})
    plain, longer, own = (
        salatcli.prayer_times(TOWN, date(2027, 3, 1), each, seconds=True)
        for each in ("mwl", method, method.with_settings({"fajr.angle": 18}))
    )
    ratio = (longer.sunrise - longer.fajr) / (plain.sunrise - plain.fajr)
    assert ratio == pytest.approx(1.1, abs=0.001)
    assert own.fajr == plain.fajr


def test_the_working_adds_up(tmp_path):
    (tmp_path / "m.toml").write_text(
        'extends = "mwl"\nreference = { point = [43.87, 18.4], day_of_month = 15 }\n'
        'fajr = { difference_of = "dhuhr", twilight_factor = 1.1 }'
    )
    where = ("--lat", 43.87, "--lon", 16.3, "--tz", "+01:00", "--method", "m.toml")
    lines = salat("explain", "2027-03-01", "--columns", "fajr", *where).out.splitlines()
    twilight, difference, place, rounded = (
        next(line for line in lines if line.strip().startswith(label))
        for label in ("Twilight", "Difference", "This place", "Nearest minute")
    )
    assert "2027-03-15: +8m 2" in difference
    assert f"{twilight.split()[-1]} +8 min" in place
    assert f"{place.split()[-1]} →" in rounded


@pytest.mark.parametrize(
    "line", ["reference.point = [1]", "reference.day_of_month = 31", 'asr.difference_of = "imsak"']
)
def test_a_wrong_value_is_refused(tmp_path, line):
    (tmp_path / "m.toml").write_text(f'extends = "mwl"\n{line}')
    assert_refused(salat("methods", "m.toml"), line.split()[0])
