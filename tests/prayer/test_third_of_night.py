"""Diyanet's northern rule."""

from datetime import date, timedelta

import pytest

import salatcli
from salatcli.catalog.methods import load_method
from salatcli.prayer.settings import SOLAR_TIMES
from tests.support import assert_refused, day_row, minutes, salat

PRINTED = ("fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha")
DIYANET = ("--method", "diyanet")
TROMSO = salatcli.Place("p", "p", 69.65, 18.96, "+01:00")

# From Diyanet's own table for 2026, as killingmelo/gebetszeiten keeps it. Nothing was fitted to it.
HUSUM = {
    "01-01": "06:31 08:39 12:32 13:58 16:16 18:09",
    "04-14": "04:03 06:18 13:29 17:15 20:30 22:26",
    "04-16": "04:01 06:13 13:29 17:17 20:34 22:29",
    "05-01": "03:49 05:39 13:26 17:30 21:03 22:41",
    "05-20": "03:31 05:04 13:25 17:44 21:37 22:59",
    "06-21": "03:20 04:41 13:31 17:59 22:10 23:22",
    "07-25": "03:42 05:16 13:35 17:53 21:45 23:08",
    "08-20": "04:03 06:02 13:32 17:29 20:53 22:42",
    "09-03": "04:18 06:27 13:28 17:09 20:19 22:10",
    "11-15": "05:47 07:46 12:13 14:05 16:31 18:16",
}


def test_friedrichshafen_at_midsummer():
    row = day_row("2026-06-21", "--city", "friedrichshafen", *DIYANET)
    assert (row["fajr"], row["isha"], row["estimated"]) == ("03:31", "23:05", "imsak fajr isha")


@pytest.mark.parametrize("day", HUSUM)
def test_a_town_that_was_not_fitted_is_within_a_minute(day):
    row = day_row(f"2026-{day}", "--lat", 54.4858, "--lon", 9.0524, "--tz", "CET", *DIYANET)
    printed = list(map(minutes, HUSUM[day].split()))
    assert [minutes(row[name]) for name in PRINTED] == pytest.approx(printed, abs=1)


def test_turkiye_and_the_far_south_keep_the_plain_rule():
    for place in ("sinop", "punta arenas"):
        northern, plain = (
            salatcli.schedule(place, date(2027, 1, 1), date(2027, 12, 31), name, seconds=True)
            for name in ("diyanet", "diyanet-basic")
        )
        assert northern == plain


def test_the_basic_method_gives_the_times_of_version_1():
    point = ("--lat", 47.6569, "--lon", 9.4755, "--tz", "CET")
    row = day_row("2026-06-21", *point, "--method", "diyanet-basic")
    assert (row["fajr"], row["isha"]) == ("03:00", "23:40")


def test_day_and_night_last_five_hours_and_are_marked():
    summer = salatcli.prayer_times(TROMSO, date(2027, 6, 21), "diyanet")
    assert summer.maghrib - summer.dhuhr == summer.dhuhr - summer.sunrise == timedelta(hours=9.5)
    assert {"fajr", "sunrise", "maghrib", "isha"} <= set(summer.estimated)
    winter = salatcli.prayer_times(TROMSO, date(2027, 12, 21), "diyanet")
    assert winter.maghrib - winter.dhuhr == winter.dhuhr - winter.sunrise == timedelta(hours=2.5)
    assert winter.asr - winter.dhuhr == timedelta(minutes=2)
    assert set(winter.estimated) & set(PRINTED) == {"sunrise", "asr", "maghrib"}


@pytest.mark.parametrize("adjusted", SOLAR_TIMES)
def test_an_adjustment_moves_its_own_time_alone(adjusted):
    place, method = salatcli.Place("p", "p", 61, 15, "+01:00"), load_method("diyanet")
    before, after = (
        salatcli.prayer_times(place, date(2027, 6, 1), each)
        for each in (method, method.adjusted({adjusted: 3}))
    )
    for name in SOLAR_TIMES:
        moved = getattr(after, name) - getattr(before, name)
        assert moved == timedelta(minutes=3 if name == adjusted else 0)


def test_an_isha_by_interval_follows_the_limited_maghrib():
    method = load_method("gulf").with_settings({"high_latitude.rule": "third-of-night"})
    day = salatcli.prayer_times(TROMSO, date(2027, 6, 21), method)
    assert day.isha - day.maghrib == timedelta(minutes=90)
    assert "isha" in day.estimated


def test_the_working_shows_the_share_the_line_and_the_limit():
    args = ("explain", "2026-06-01", "--city", "friedrichshafen", *DIYANET, "--prayer", "isha")
    text = " ".join(salat(*args).out.split())
    assert "the true fajr on 2026-06-21" in text
    assert "a straight line moves 20 min" in text
    assert salat(*args, "--format", "json").json["night_share"] == {
        "share": pytest.approx(0.203, abs=0.001),
        "measured_on": "2026-06-21",
    }
    text = " ".join(salat("explain", "2026-06-01", "--city", "umea", *DIYANET).out.split())
    assert "at least five hours" in text
    assert "so the time stays at" in text


@pytest.mark.parametrize("day", ["2027-01-01", "2027-02-20", "2027-06-21", "2027-10-05"])
@pytest.mark.parametrize("latitude", [67.2, 78, 84, 90])
def test_the_working_ends_at_the_printed_minute_in_the_far_north(latitude, day):
    args = ("--lat", latitude, "--lon", 15, "--tz", "+1", *DIYANET)
    text, row = salat("explain", day, *args).out, day_row(day, *args)
    assert all(f"→ {row[name]}\n" in text for name in PRINTED)


def test_a_flag_or_an_extending_file_wins_over_a_band(tmp_path):
    (tmp_path / "m.toml").write_text('extends = "diyanet"\nisha.angle = 17')
    day = ("2027-01-10", "--city", "berlin")
    at_17 = day_row(*day, "--method", "mwl")["isha"]
    assert minutes(day_row(*day, *DIYANET)["isha"]) < minutes(at_17) - 5
    for args in ((*DIYANET, "--isha-angle", 17), ("--method", "m.toml")):
        assert minutes(day_row(*day, *args)["isha"]) == pytest.approx(minutes(at_17), abs=1)


@pytest.mark.parametrize(
    "lines", ["isha.angle = 16", 'north_of = "45"', 'north_of = 45\ncalendar = "khgt"']
)
def test_a_wrong_band_is_refused(tmp_path, lines):
    (tmp_path / "m.toml").write_text(f'extends = "mwl"\n[[bands]]\n{lines}')
    assert_refused(salat("methods", "m.toml"), "[[bands]]")
