from datetime import datetime, timedelta

import pytest

from tests.support import salat

BANDUNG = ("--lat", "6 55 17 LS", "--lon", "107 36 21 BT", "--tz", "WIB")


def qibla(*args):
    return salat("qibla", *args, "--format", "json").json


@pytest.mark.parametrize("day, clock", [("2022-04-01", "13:28"), ("2022-04-20", "14:25")])
def test_bandung(day, clock):
    data = qibla(day, *BANDUNG)
    assert data["bearing"] == pytest.approx(295.17, abs=0.005)
    [ours] = map(datetime.fromisoformat, data["shadow_times"])
    assert abs(ours - datetime.fromisoformat(f"{day}T{clock}+07:00")) < timedelta(minutes=1)
    assert "points away from the qibla" in salat("qibla", day, *BANDUNG).out


@pytest.mark.parametrize(
    "point, bearing, distance_km",
    [((40.7128, -74.0059), 58.48, 10306), ((51.5074, -0.1278), 118.99, 4794)],
)
def test_new_york_and_london(point, bearing, distance_km):
    data = qibla("--lat", point[0], "--lon", point[1])
    assert data["bearing"] == pytest.approx(bearing, abs=0.01)
    assert data["distance_km"] == pytest.approx(distance_km, abs=5)


def test_a_morning_shadow_points_to_the_qibla():
    [shadow] = qibla("2026-12-21", *BANDUNG)["shadows"]
    assert shadow["time"] < "2026-12-21T12" and shadow["points_to_qibla"]


def test_the_sun_over_the_kaaba():
    times = [each["time"][:16] for each in qibla("2024-01-01", *BANDUNG)["sun_over_kaaba"]]
    assert [time[:15] for time in times] == ["2024-05-27T16:1", "2024-07-15T16:2"]


@pytest.mark.parametrize(
    "day, key, months",
    [
        ("2026-12-21", "sun_over_kaaba", ["2027-05", "2027-07"]),
        ("2026-12-21", "sun_over_antipode", ["2027-01", "2027-11"]),
        ("2024-05-27", "sun_over_kaaba", ["2024-05", "2024-07"]),
        ("2024-05-28", "sun_over_kaaba", ["2024-07", "2025-05"]),
        ("2100-12-31", "sun_over_kaaba", ["2101-05", "2101-07"]),
    ],
)
def test_the_next_two_occasions_are_given_and_none_gone_by(day, key, months):
    assert [each["time"][:7] for each in qibla(day, *BANDUNG)[key]] == months


def test_where_the_sun_is_down_by_then_the_antipode_serves():
    out = salat("qibla", "--city", "jayapura").out
    assert "the sun is down here" in out and "antipode" in out


@pytest.mark.parametrize("latitude, longitude", [(21.4225, 39.8262), (-21.4225, -140.1738)])
def test_no_single_direction(latitude, longitude):
    point = ("--lat", latitude, "--lon", longitude)
    assert "no single direction" in salat("qibla", *point).out
    data = qibla(*point)
    assert (data["bearing"], data["shadow_times"]) == (None, [])


def test_a_hundred_metres_from_the_kaaba_there_is_one():
    assert qibla("--lat", 21.4234, "--lon", 39.8262)["bearing"] == pytest.approx(180)


def test_the_compass_points_west_north_west():
    lines = salat("qibla", *BANDUNG).out.splitlines()
    [(tip_row, tip), (hub_row, hub)] = [
        next((row, line.index(mark)) for row, line in enumerate(lines) if mark in line)
        for mark in "●+"
    ]
    assert (tip_row - hub_row, tip - hub) == (-2, -9)
