import tomllib
from pathlib import Path

import pytest

from tests.support import salat

BANDUNG = ("--city", "kota bandung")
MOSQUE = ("--fajr-angle", "18", "--adjust", "maghrib=2")


@pytest.fixture(autouse=True)
def table():
    salat("range", "2027-01-01", "2027-04-30", *BANDUNG, *MOSQUE, "-o", "table.csv")


def test_preset_keeps_the_places_own_horizon_and_works_at_once():
    assert salat("calibrate", "table.csv", *BANDUNG, "-o", "mosque.toml") == (0, "", "")
    preset = tomllib.loads(Path("mosque.toml").read_text("utf-8"))
    assert (preset["format_version"], "extends" in preset) == (2, False)
    assert (preset["fajr"], preset["maghrib"]) == (
        {"angle": 18, "margin_minutes": 2},
        {"margin_minutes": 4},
    )
    assert preset["horizon"] == {"angle": 2}
    assert "Unseen rows: 240 of 240" in preset["notes"]
    year = ("year", "2028", *BANDUNG, "--format", "csv")
    assert salat(*year, "--method", "mosque.toml").rows == salat(*year, *MOSQUE).rows


def test_score_is_that_of_the_written_preset():
    near = ("--lat", "-7", "--lon", "107.7")
    fitted = salat("calibrate", "table.csv", *near, "-o", "mosque.toml", "--format", "json").json
    against = ("--against", "table.csv", *near, "--method", "mosque.toml", "--format", "json")
    assert salat("compare", *against).json["exact"] == fitted["fitted"]["exact"]
    assert fitted["held_out"]["share"] > 0.95


def test_without_a_file_the_preset_is_the_only_output():
    result = salat("calibrate", "table.csv", "2027-03", *BANDUNG)
    assert "too short" in tomllib.loads(result.out)["notes"]
    assert "Unseen rows" in result.err


def test_one_row_of_bare_day_numbers():
    Path("day.csv").write_text("Tgl;Subuh;Magrib\n3;04.40;18.15")
    data = salat("calibrate", "day.csv", "--period", "2027-03", *BANDUNG, "--format", "json").json
    assert (data["first"], data["held_out"], data["too_short"]) == ("2027-03-03", None, True)


def test_a_table_that_fits_nothing_is_not_passed_in_silence():
    result = salat("calibrate", "table.csv", "2027-03", "--city", "cairo", "-o", "mosque.toml")
    assert result.code == 0 and "follows no rule" in result.err


def test_starts_from_a_preset_in_another_folder():
    Path("start.toml").write_text('extends = "kemenag"\nfajr.angle = 18')
    salat("calibrate", "table.csv", *BANDUNG, "--method", "start.toml", "-o", "out/mosque.toml")
    against = ("--against", "table.csv", "--tolerance", "0", "--method", "out/mosque.toml")
    assert salat("compare", *against, *BANDUNG).code == 0


@pytest.mark.parametrize("name", ["table.csv", "kemenag.toml"])
def test_output_names_that_would_not_work_are_refused(name):
    before = Path("table.csv").read_bytes()
    assert salat("calibrate", "table.csv", *BANDUNG, "-o", name).code == 2
    assert Path("table.csv").read_bytes() == before
