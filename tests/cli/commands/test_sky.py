import pytest

from tests.support import salat

ARCSECOND = 1 / 3600


def sky(*args):
    return salat("sky", *args, "--format", "json").json


def test_the_sun_of_the_worked_example():
    sun = sky("2022-04-20T05:00Z", "--city", "bandung")["sun"]
    for key, (degrees, minutes, seconds) in {
        "ecliptic_longitude": (30, 6, 17),
        "right_ascension": (28, 0, 39),
        "declination": (11, 30, 29),
        "semidiameter": (0, 15, 55.32),
    }.items():
        assert sun[key] == pytest.approx(degrees + minutes / 60 + seconds / 3600, abs=ARCSECOND)
    assert sun["equation_of_time_seconds"] == pytest.approx(62, abs=1)
    assert sun["distance_au"] == pytest.approx(1.0045066, abs=1e-6)


def test_the_moon_of_meeus_example_47a():
    moon = sky("1992-04-11T23:59:01Z", "--city", "london")["moon"]
    expected = {
        "right_ascension": 134.688470,
        "declination": 13.768368,
        "ecliptic_longitude": 133.167265,
        "ecliptic_latitude": -3.229126,
        "parallax": 0.991990,
    }
    assert {key: moon[key] for key in expected} == pytest.approx(expected, abs=15 * ARCSECOND)
    assert "waxing gibbous, 67.9% lit" in salat("sky", "1992-04-12T00:00Z", "--city", "london").out


def test_at_a_shadow_time_the_sun_stands_in_the_qibla():
    [time] = salat("qibla", "2022-04-20", "--city", "bandung", "--format", "json").json[
        "shadow_times"
    ]
    assert sky(time, "--city", "bandung")["sun"]["turn_to_qibla"] == pytest.approx(0, abs=0.01)


def test_sun_and_moon_meet_in_a_total_eclipse():
    data = sky("2024-04-08T18:42:40Z", "--lat", 32.78, "--lon", -96.80)
    for key in ("altitude", "azimuth"):
        assert data["sun"][key] == pytest.approx(data["moon"][key], abs=0.02)


def test_now_by_default():
    assert sky("--city", "bekasi")["time"] == "2025-11-21T10:00:00+07:00"


@pytest.mark.parametrize("day, count", [("2026-03-28", 25), ("2026-03-29", 24), ("2026-10-25", 26)])
def test_hourly_runs_from_midnight_to_midnight(day, count):
    rows = salat("sky", day, "--hourly", "--city", "london", "--format", "csv").rows
    assert len(rows) == count
    assert [row["time"][11:16] for row in (rows[0], rows[-1])] == ["00:00", "00:00"]


def test_an_hour_of_the_table_is_that_hour_alone():
    hour = sky("2022-04-20", "--hourly", "--city", "bandung")["hours"][12]
    assert sky("2022-04-20", "12:00", "--city", "bandung").items() >= hour.items()
