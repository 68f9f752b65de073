"""What holds at every latitude, longitude, date, method and rule."""

from datetime import UTC, date, timedelta
from itertools import pairwise
from math import atan, degrees, radians, tan

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import salatcli
from salatcli.astronomy.timescales import day_and_fraction
from salatcli.catalog.methods import load_method, method_names
from salatcli.catalog.places.points import place_at
from salatcli.parsing.dates import Span, year_span
from salatcli.prayer.rule import HIGH_LATITUDE_RULES
from salatcli.prayer.settings import ALL_TIMES, SOLAR_TIMES
from salatcli.prayer.timetable import timetable
from tools.erfa_sun import erfa_sun

RULES = [{}, *({"high_latitude.rule": rule} for rule in HIGH_LATITUDE_RULES)]
LATITUDES = st.floats(-90, 90) | st.floats(60, 75) | st.floats(-75, -60)
PLACES = st.builds(place_at, LATITUDES, st.floats(-180, 180))
DATES = st.dates(date(1900, 1, 1), date(2100, 12, 28))
METHODS = st.builds(
    lambda name, rule, factor: load_method(name).with_settings(
        rule | {"asr.shadow_factor": factor}
    ),
    st.sampled_from(method_names()),
    st.sampled_from(RULES),
    st.sampled_from([1, 2]),
)
MARGINS = st.dictionaries(st.sampled_from(SOLAR_TIMES), st.integers(-80, 80))


def assert_in_order(days):
    moments = [getattr(day, name).astimezone(UTC) for day in days for name in SOLAR_TIMES]
    assert all(earlier < later for earlier, later in pairwise(moments))


@settings(max_examples=400)
@given(PLACES, DATES, METHODS)
def test_times_exist_in_order_on_the_date_asked_for(place, first, method):
    days = salatcli.schedule(place, first, first + timedelta(days=2), method)
    assert_in_order(days)
    assert all(day.dhuhr.date() == day.date for day in days)


@settings(max_examples=200)
@given(PLACES, DATES, METHODS, MARGINS)
def test_order_survives_any_margins(place, first, method, margins):
    assert_in_order(
        salatcli.schedule(place, first, first + timedelta(days=2), method.adjusted(margins))
    )


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("name", ["kemenag", "umm-al-qura", "tehran", "moonsighting", "diyanet"])
@pytest.mark.parametrize("latitude", [65.7, -67.2, 78.2])
def test_order_holds_through_every_change_of_regime(latitude, name, rule):
    method = load_method(name).with_settings(rule)
    place = salatcli.Place("p", "p", latitude, 18, "Europe/Oslo")
    assert_in_order(salatcli.schedule(place, date(2017, 1, 1), date(2017, 12, 31), method))


@pytest.mark.parametrize("longitude", [0, 15, 45, 180])
def test_every_date_has_its_own_noon_at_the_south_pole(longitude):
    days = salatcli.schedule(place_at(-90, longitude), date(2039, 1, 1), date(2039, 12, 31))
    assert_in_order(days)
    assert all(day.dhuhr.date() == day.date for day in days)


@settings(max_examples=60)
@given(PLACES, DATES, METHODS, st.booleans())
def test_a_day_alone_equals_that_day_in_a_year(place, day, method, with_seconds):
    alone = timetable(place, method, Span.of(day), with_seconds, ALL_TIMES)
    year = timetable(place, method, year_span(day.year), with_seconds, ALL_TIMES)
    row = day.timetuple().tm_yday - 1
    assert {n: c[0] for n, c in alone.clock_s.items()} == {
        n: c[row] for n, c in year.clock_s.items()
    }
    assert alone.estimates.get(0) == year.estimates.get(row)


@settings(max_examples=300)
@given(PLACES, DATES, METHODS)
def test_unmarked_times_put_erfas_sun_at_the_methods_altitude(place, day, method):
    times = salatcli.prayer_times(place, day, method, seconds=True)
    method = method.on(day)
    horizon = method["horizon.angle"] or 5 / 6
    depths = {
        "sunrise": horizon,
        "dhuha": -method["dhuha.angle"],
        "maghrib": method["maghrib.angle"] or horizon,
        **{
            n: (method[f"{n}.angle"] or 0) + method[f"{n}.extra_arcmin"] / 60
            for n in ("fajr", "isha")
        },
    }
    for name in set(SOLAR_TIMES) - {*times.estimated, *method.intervals_s}:
        bare = getattr(times, name).astimezone(UTC) - timedelta(seconds=method.margins_s[name])
        sun = erfa_sun(*day_and_fraction(bare))
        # A method that holds the sun still for a day is off by the sun's motion in that time.
        is_held = method.sun_instants[name] or (name == "asr" and method.sun_instants["shadow"])
        tolerance = 0.7 if is_held else 0.02
        if name == "dhuhr":
            hour_angle = (sun.greenwich_hour_angle_degrees + place.longitude + 180) % 360 - 180
            assert hour_angle == pytest.approx(0, abs=tolerance)
            continue
        noon_shadow = tan(radians(abs(place.latitude - sun.declination_degrees)))
        asr = degrees(atan(1 / (method["asr.shadow_factor"] + noon_shadow)))
        altitude = sun.altitude_degrees(place.latitude, place.longitude)
        assert altitude == pytest.approx(asr if name == "asr" else -depths[name], abs=tolerance), (
            name
        )
