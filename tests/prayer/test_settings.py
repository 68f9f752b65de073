"""The settings that serve perpetual tables, towns that follow another, and the night."""

from datetime import date, timedelta

import pytest

import salatcli
from salatcli.catalog.methods import load_method
from salatcli.prayer.settings import DAILY_TIMES
from tests.support import assert_refused, salat

KUWAIT = salatcli.Place("p", "p", 29.37, 47.98, "+03:00")


def clocks(day, **settings):
    method = load_method("mwl").with_settings({f"sun.{k}": v for k, v in settings.items()})
    times = salatcli.prayer_times(KUWAIT, day, method, seconds=True)
    return [getattr(times, name).time() for name in DAILY_TIMES]


@pytest.mark.parametrize("year", [1900, 1960, 2023])
@pytest.mark.parametrize("month_day", [(1, 1), (2, 28), (3, 1), (9, 23), (12, 31)])
def test_a_fixed_year_gives_that_years_times_on_the_same_date(year, month_day):
    then = clocks(date(year, *month_day))
    assert clocks(date(2027, *month_day), year=year) == then
    assert clocks(date(2028, *month_day), year=year) == then


def test_the_leap_day_is_the_fixed_years_own_or_its_28th():
    assert clocks(date(2028, 2, 29), year=1960) == clocks(date(1960, 2, 29))
    assert clocks(date(2028, 2, 29), year=2023) == clocks(date(2023, 2, 28))


def test_a_places_offset_moves_each_time_once():
    method, day = load_method("umm-al-qura"), date(2027, 5, 1)
    plain = salatcli.prayer_times(KUWAIT, day, method)
    moved = salatcli.prayer_times(KUWAIT, day, method.with_settings({"offset_minutes": -3}))
    assert {
        getattr(plain, n) - getattr(moved, n) for n in (*DAILY_TIMES, "midnight", "last_third")
    } == {timedelta(minutes=3)}


@pytest.mark.parametrize("end", ["fajr", "sunrise"])
def test_the_night_is_divided_up_to_its_chosen_end(end):
    method = load_method("mwl").with_settings({"night.end": end})
    day, following = salatcli.schedule(KUWAIT, date(2027, 5, 1), date(2027, 5, 2), method)
    night = getattr(following, end) - day.maghrib
    assert abs(day.midnight - day.maghrib - night / 2) <= timedelta(seconds=30)
    assert abs(day.last_third - day.maghrib - night * 2 / 3) <= timedelta(seconds=30)


def test_fajr_can_come_with_the_first_of_a_places_points():
    def fajr(*longitudes, **settings):
        points = {"points": [[29.37, longitude] for longitude in longitudes]}
        method = load_method("mwl").with_settings(points | settings)
        return salatcli.prayer_times(KUWAIT, date(2027, 5, 1), method).fajr

    assert fajr(47, 48) == fajr(47) > fajr(48) == fajr(47, 48, **{"fajr.at_earliest_point": True})


def test_one_time_can_take_its_equation_of_time_at_another_instant():
    # Late in December the equation of time falls by 30 s a day, and so noon comes later.
    plain, changed = (
        salatcli.prayer_times(KUWAIT, date(2027, 12, 22), method, seconds=True)
        for held in [load_method("mwl").with_settings({"sun.at": "00:00 UT"})]
        for method in (held, held.with_settings({"fajr.equation_of_time_at": "24:00 UT"}))
    )
    assert (changed.fajr - plain.fajr).total_seconds() == pytest.approx(30, abs=1)
    assert changed.sunrise == plain.sunrise


def test_the_working_shows_the_year_and_the_offset(tmp_path):
    (tmp_path / "m.toml").write_text('extends = "mwl"\nsun.year = 2000\noffset_minutes = 4')
    out = salat("explain", "2027-01-01", "--lat", 0, "--lon", 0, "--method", "m.toml").out
    assert "the sun of 2000 serves every year" in out
    assert "2451545.00" in out
    assert "+4 min" in out


@pytest.mark.parametrize(
    "line",
    ["sun.year = 2000.5", "columns = []", 'columns = ["fajr", "fajr"]', 'columns = ["zuhr"]'],
)
def test_a_wrong_value_is_refused(tmp_path, line):
    (tmp_path / "m.toml").write_text(f'extends = "mwl"\n{line}')
    assert_refused(salat("methods", "m.toml"), line.split()[0])
