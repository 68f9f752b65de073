"""The shipped presets against what the authorities printed."""

from datetime import date

import pytest

import salatcli
from salatcli.compare.cells import differences_minutes, score
from salatcli.prayer.settings import SOLAR_TIMES
from salatcli.tables.cells import Cell
from tests.support import day_row, minutes, official_rows
from tools.authorities.published import distinct_tables
from tools.authorities.recipe import load_authority
from tools.authorities.scoring import held_out_differences, shipped_differences, tally


def places_of(authority):
    for table in load_authority(authority).tables:
        official_rows(table)
    return distinct_tables(authority)


@pytest.mark.parametrize(
    ("authority", "least_share", "worst_minutes"),
    [("kemenag", 0.995, 1), ("diyanet", 0.99, 1), ("muis", 0.99, 2), ("jakim", 0.96, None)],
)
def test_shipped_places_give_the_printed_minute(authority, least_share, worst_minutes):
    by_place = []
    for published in places_of(authority):
        place = salatcli.find_place(published.listed.published_name)
        assert place.id == published.listed.place.id
        by_place.append(shipped_differences(published, place))
        own = tally(by_place[-1:])
        assert own.exact_share > (0.6 if place.region == "Kedah" else 0.97), place.id
    assert tally(by_place).exact_share >= least_share
    # JAKIM's table has misprints of hours.
    assert worst_minutes is None or tally(by_place).worst_minutes <= worst_minutes


@pytest.mark.parametrize(
    ("authority", "step", "least_share"),
    [("kemenag", 40, 0.994), ("diyanet", 8, 0.98), ("muis", 1, 0.98), ("jakim", 12, 0.92)],
)
def test_a_fit_on_odd_days_predicts_the_even_days(authority, step, least_share):
    assert tally(map(held_out_differences, places_of(authority)[::step])).exact_share >= least_share


def test_kemenag_imsak_is_ten_minutes_before_fajr():
    row = official_rows("kemenag-2024.csv.gz")[0]
    assert day_row(row["date"], "--city", row["place"])["imsak"] == row["imsak"]


def test_spot_checks_within_two_minutes():
    rows = official_rows("spot-checks.csv")
    assert len(rows) == 72
    for row in rows:
        point = ("--lat", row["latitude"], "--lon", row["longitude"], "--tz", row["timezone"])
        ours = day_row(row["date"], *point, "--method", row["method"], "--asr", row["asr_rule"])
        for name in row.keys() & SOLAR_TIMES:
            assert minutes(ours[name]) == pytest.approx(minutes(row[name]), abs=2), (row, name)


def app_differences(source):
    differences = {}
    for row in official_rows("apps-2022.csv"):
        if row["source"] == source:
            place = salatcli.Place("p", "p", float(row["latitude"]), float(row["longitude"]), "WIB")
            day = date.fromisoformat(row["date"])
            cells = [Cell(day, name, int(minutes(row[name]))) for name in SOLAR_TIMES]
            found = differences_minutes(place, salatcli.find_method(source), cells)
            differences |= {
                (row["place"], row["date"], c.name): d for c, d in zip(cells, found, strict=True)
            }
    return differences


def test_persis_app():
    assert score(app_differences("persis").values()).share >= 0.95


def test_digital_falak_within_a_minute_but_for_misread_cells():
    far = {
        cell for cell, difference in app_differences("digital-falak").items() if abs(difference) > 1
    }
    assert far == {("Sukabumi", "2022-04-06", "dhuhr"), ("Sukabumi", "2022-04-14", "maghrib")}
