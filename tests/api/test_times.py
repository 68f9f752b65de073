import copy
import doctest
import pickle
import subprocess
import sys
from datetime import UTC, date, datetime

import pytest

import salatcli

DAY = date(2025, 11, 21)


def test_the_packages_own_example():
    assert doctest.testmod(salatcli) == (0, 3)


def test_a_year():
    days = salatcli.schedule("bekasi", date(2025, 1, 1), date(2025, 12, 31))
    assert len(days) == 365
    assert (
        days[324] == salatcli.prayer_times("bekasi", DAY) == pickle.loads(pickle.dumps(days[324]))
    )
    assert copy.deepcopy(days[0]).fajr.tzname() == "WIB"


def test_objects_serve_as_names_do():
    place, method = salatcli.find_place("bandung"), salatcli.find_method("kemenag")
    assert salatcli.prayer_times(place, DAY, method) == salatcli.prayer_times("bandung", DAY)


def test_a_place_and_a_method_of_ones_own():
    place = salatcli.Place("home", "Home", -6.2414, 106.9998, "Asia/Jakarta")
    method = salatcli.Method("mine", "Mine", {"fajr.angle": 20, "isha.angle": 18})
    assert salatcli.prayer_times(place, DAY, method).fajr.strftime("%H:%M") == "04:02"
    assert salatcli.prayer_times(place, DAY) == salatcli.prayer_times("bekasi", DAY)


def test_an_aware_datetime_means_the_places_date():
    assert salatcli.prayer_times("bekasi", datetime(2025, 11, 20, 18, tzinfo=UTC)).date == DAY


@pytest.mark.parametrize(
    "call",
    [
        lambda: salatcli.prayer_times("bekasih", DAY),
        lambda: salatcli.prayer_times("bekasi", DAY, method="nope"),
        lambda: salatcli.prayer_times("bekasi", date(1899, 1, 1)),
        lambda: salatcli.prayer_times("bekasi", "2025-11-21"),
        lambda: salatcli.Place("p", "p", float("nan"), 0, "UTC"),
        lambda: salatcli.Method("m", "m", {}),
    ],
)
def test_errors_derive_from_salat_error(call):
    with pytest.raises(salatcli.SalatError) as caught:
        call()
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)


def test_neither_click_nor_rich_is_imported():
    code = (
        "import sys, datetime, salatcli; salatcli.prayer_times('bekasi', datetime.date.today());"
        "print({'click', 'rich'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
