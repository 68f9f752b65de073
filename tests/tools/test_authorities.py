"""The authorities' folders, and the presets that are generated from them."""

from dataclasses import replace
from datetime import date

import pytest

import salatcli
from salatcli.tables.cells import Cell
from tools.authorities.accuracy_page import summary
from tools.authorities.countries import COUNTRIES_FILE, countries_text
from tools.authorities.place_files import file_texts, shipped_files, shipped_fits
from tools.authorities.place_fit import fit_place
from tools.authorities.published import PublishedPlace
from tools.authorities.recipe import Fitting, authority_names, load_authority
from tools.authorities.register import ListedPlace
from tools.authorities.scoring import Difference, tally

REGENERATE = "run python -m tools.authorities --keep-fits"
TIMES = ("fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha")
TUNIS = salatcli.Place("t", "t", 36.8, 10.2, "+01:00")


@pytest.mark.parametrize("name", authority_names())
def test_the_place_files_are_current(name):
    authority = load_authority(name)
    shipped = {path: path.read_text("utf-8") for path in shipped_files(authority)}
    is_current = shipped == file_texts(authority, shipped_fits(authority))
    assert is_current, REGENERATE


def test_the_countries_defaults_are_current():
    assert COUNTRIES_FILE.read_text("utf-8") == countries_text(), REGENERATE


def undated_table(place, year, minutes_later, **fitting):
    """Every third day of one year, moved by some minutes, with the year struck out."""
    days = salatcli.schedule(place, date(year, 1, 1), date(year, 12, 31), "mwl")
    cells = [
        Cell(day.date.replace(year=2000), name, time.hour * 60 + time.minute + minutes_later)
        for day in list(days)[::3]
        for name, time in ((name, getattr(day, name)) for name in TIMES)
    ]
    authority = replace(load_authority("muis"), method="mwl")
    return PublishedPlace(ListedPlace(authority, "t", [], TUNIS, True, Fitting(**fitting)), cells)


def test_a_fit_finds_the_year_and_the_point_of_a_table_on_another_clock():
    fit = fit_place(undated_table(replace(TUNIS, longitude=10.3), 2026, 60, own_clock=True))
    assert fit.year == 2026
    assert fit.settings["points"][0] == pytest.approx([36.8, 10.3], abs=0.01)


def test_a_fit_finds_whole_minutes():
    table = undated_table(TUNIS, 2025, -3, points=0, whole_minutes=["fajr isha"], years=[2025])
    assert fit_place(table).settings == {"fajr.margin_minutes": -3, "isha.margin_minutes": -3}


def test_a_fit_that_leans_safe_cuts_no_fast_short():
    table = undated_table(TUNIS, 2025, 0, points=0, lean_safe=True, years=[2025])
    first, second, *_ = (cell for cell in table.printed if cell.name == "maghrib")
    table.printed[table.printed.index(first)] = first._replace(minute=first.minute + 3)
    table.printed[table.printed.index(second)] = second._replace(minute=second.minute + 60)
    [(key, minutes_later)] = fit_place(table).settings.items()
    assert key == "maghrib.margin_minutes"
    assert 1 <= minutes_later <= 2


def test_only_a_good_score_over_a_fair_span_counts_as_matched():
    rows = [
        ["A (its ministry)", "a", "own", "9", "245", "90.00"],
        ["A, the districts", "a", "own", "9", "21", "99.00"],
        ["B", "b", "own", "9", "30", "99.00"],
        ["C", "c", "own", "9", "245", "89.99"],
    ]
    assert [line.rpartition(": ")[2] for line in summary(rows).splitlines()] == ["A.", "B.", "C."]


@pytest.mark.parametrize(
    ("fajr", "maghrib", "days_cut_short"),
    [(-1, 1, 0), (2, -2, 0), (-2, 0, 1), (0, 2, 1), (-2, 2, 1)],
)
def test_a_late_fajr_or_an_early_maghrib_cuts_the_fast_short(fajr, maghrib, days_cut_short):
    day = date(2026, 3, 1)
    differences = [Difference(day, "fajr", fajr), Difference(day, "maghrib", maghrib)]
    assert tally([differences]).days_cut_short == days_cut_short
