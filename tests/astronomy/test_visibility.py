import math
import warnings
from datetime import date, timedelta

import pytest

from salatcli.astronomy.crescent import mean_noon, sunset_after
from salatcli.astronomy.moon import conjunction_near
from salatcli.astronomy.vectors import Viewpoint
from salatcli.astronomy.visibility import Visibility, visibility_at


def odeh_by_jpl(evening, latitude, longitude):
    """V and the lag in hours from Skyfield and JPL's DE421."""
    api = pytest.importorskip("skyfield.api")
    from skyfield import almanac
    from skyfield_data import get_skyfield_data_path

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        bodies = api.load_file(f"{get_skyfield_data_path()}/de421.bsp")
    observer = bodies["earth"] + api.wgs84.latlon(latitude, longitude)
    noon = api.load.timescale().from_datetime(mean_noon(evening, longitude))
    sunset, moonset = (
        almanac.find_settings(observer, bodies[name], noon, noon + timedelta(hours=12))[0][0]
        for name in ("sun", "moon")
    )
    at_best_time = observer.at(sunset + (moonset - sunset) * 4 / 9)
    sun, moon = (at_best_time.observe(bodies[name]).apparent() for name in ("sun", "moon"))
    bodies.close()
    semidiameter = math.degrees(1737.4 / moon.distance().km) * 60
    w = semidiameter * (1 - math.cos(sun.separation_from(moon).radians))
    arc_of_vision = moon.altaz()[0].degrees - sun.altaz()[0].degrees
    value = arc_of_vision - (-0.1018 * w**3 + 0.7319 * w**2 - 6.3226 * w + 7.1651)
    return value, (moonset - sunset) * 24


@pytest.mark.parametrize(
    "evening, latitude, longitude",
    [
        (date(2026, 3, 19), 34.02, -6.84),
        (date(2026, 2, 18), 23.81, 90.41),
        (date(2026, 2, 19), -36.85, 174.76),
        (date(2026, 6, 15), 55.0, -130.0),
    ],
)
def test_against_an_independent_ephemeris(evening, latitude, longitude):
    viewpoint = Viewpoint(latitude, longitude)
    sunset = sunset_after(mean_noon(evening, longitude), viewpoint)
    ours = visibility_at(sunset, viewpoint, conjunction_near(sunset))
    value, lag_hours = odeh_by_jpl(evening, latitude, longitude)
    assert ours.value == pytest.approx(value, abs=0.03)
    assert ours.lag_hours == pytest.approx(lag_hours, abs=0.05)


@pytest.mark.parametrize(
    "visibility, grade",
    [
        (Visibility(5.65, 1, 20), "naked-eye"),
        (Visibility(5.6, 1, 20), "perhaps-naked-eye"),
        (Visibility(1.9, 1, 20), "optical-aid"),
        (Visibility(-1, 1, 20), "not-visible"),
        (Visibility(-8, -0.1, 20), "impossible"),
        (Visibility(0, 1, -2), "impossible"),
    ],
)
def test_odehs_zones(visibility, grade):
    assert visibility.grade == grade
