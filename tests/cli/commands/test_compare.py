import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from tests.support import salat

BEKASI = ("--city", "kota bekasi")
TWO_METHODS = ("--method", "kemenag", "--method", "mwl")
EQUATOR = ("--lat", "0", "--lon", "0", "--tz", "UTC")


def compare_json(*args):
    return salat("compare", *args, "--format", "json").json


def publish(*options, place=BEKASI):
    assert salat("month", "2027-03", *place, *options, "-o", "table.csv").code == 0


def test_compares_the_methods_in_use_by_default():
    labels = [variant["label"] for variant in compare_json(*BEKASI)["variants"]]
    assert labels[:3] == ["kemenag", "muhammadiyah", "persis"]


def test_a_day_shows_each_schedule_and_the_difference():
    rows = salat("compare", *BEKASI, *TWO_METHODS, "--format", "csv").rows
    for row in rows:
        [alone] = salat("today", *BEKASI, "--method", row["method"], "--format", "csv").rows
        assert (row["fajr"], row["isha"]) == (alone["fajr"], alone["isha"])
    gap = int(rows[1]["fajr"][3:]) - int(rows[0]["fajr"][3:])
    assert int(rows[1]["fajr_difference"]) == gap
    assert f"{rows[1]['fajr']} {gap:+}" in salat("compare", *BEKASI, *TWO_METHODS).out


def test_summary_of_a_known_difference():
    Path("late.toml").write_text('extends = "mwl"\nasr.margin_minutes = -3')
    data = compare_json("2027", *EQUATOR, "--method", "mwl", "--method", "late.toml")
    asr = data["variants"][1]["prayers"]["asr"]
    assert (asr["mean_minutes"], asr["largest_minutes"], asr["rms_minutes"]) == (-3, -3, 3)


def test_a_degree_costs_four_minutes_at_the_equinox_on_the_equator():
    data = compare_json("2027-03-21", *EQUATOR, "--sweep", "fajr-angle=15..20", "--seconds")
    costs = [variant["prayers"]["fajr"]["mean_minutes"] for variant in data["variants"]]
    assert costs == pytest.approx([0, -4, -8, -12, -16, -20], abs=0.03)


def test_sun_models_differ_by_seconds():
    data = compare_json("2027-03", *BEKASI, "--sun", "vsop87", "--sun", "almanac1990", "--seconds")
    assert [variant["sun"] for variant in data["variants"]] == ["vsop87", "almanac1990"]
    assert 0 < data["variants"][1]["prayers"]["dhuhr"]["rms_minutes"] < 1


def test_places_are_compared_by_clock_and_estimates_stay_marked():
    out = salat("compare", "2027-06-21", "--city", "oslo", *BEKASI).out
    assert "own clocks" in out and "* Estimated" in out and re.search(r"\d\d:\d\d\*", out)
    assert "Fajr*" in salat("compare", "2027-06", "--city", "oslo", *BEKASI).out


@pytest.mark.parametrize("width", [80, 40])
@pytest.mark.parametrize("period", ["2027", "2027-03-01..2027-03-02", "today"])
def test_fits_the_terminal(monkeypatch, width, period):
    monkeypatch.setenv("COLUMNS", str(width))
    assert max(map(len, salat("compare", period, *BEKASI).out.splitlines())) <= width


def test_page_has_well_formed_charts_and_escapes_names():
    Path("odd.toml").write_text('extends = "mwl"\nname = "<b>&"')
    methods = ("--method", "kemenag", "--method", "odd.toml")
    page = salat("compare", "2027", *BEKASI, *methods, "--format", "html").out
    charts = re.findall(r"<svg.*?</svg>", page, re.DOTALL)
    assert len(charts) == 6 and "<b>" not in page
    assert all(len(ElementTree.fromstring(chart)) for chart in charts)


@pytest.mark.parametrize(
    ("args", "words"),
    [
        (["1900..2100"], "shorter period"),
        (["2000..2020", "--format", "json"], "shorter period"),
        (["--sweep", "fajr-angle=15"], "fajr-angle=15..20"),
        (["--sweep", "fajr-angle=15..40"], "out of range"),
        (["--sweep", "fajr-angle=15..20:0"], "2 to 26"),
        (["--sweep", "asr=1..2"], "isha-angle"),
        (["--sweep", "fajr-angle=15..20", *TWO_METHODS], "Give each once"),
        (["--tolerance", "1"], "--against"),
        (["--against", "table.csv", *TWO_METHODS], "one method"),
    ],
)
def test_refusals(args, words):
    result = salat("compare", *BEKASI, *args)
    assert result.code == 2 and words in result.err


@pytest.mark.parametrize(
    "options",
    [
        ["--excel", "--delimiter", ";"],
        ["--seconds"],
        ["--city", "bogor"],
        ["--columns", "fajr,midnight,last_third"],
    ],
)
@pytest.mark.parametrize("city", ["kota bekasi", "tromso"])
def test_our_own_csv_agrees_with_us(city, options):
    salat("range", "2027-05-01", "2027-06-30", "--city", city, *options, "-o", "table.csv")
    data = compare_json("--against", "table.csv", "--city", city)
    assert (data["exact"], data["worst_minutes"]) == (data["times"], 0)
    assert data["prayers"]["fajr"]["times"] == 61


def test_tolerance_sets_the_exit_code():
    publish("--adjust", "asr=2")
    against = ("compare", "--against", "table.csv", *BEKASI)
    assert salat(*against).code == salat(*against, "--tolerance", "2").code == 0
    result = salat(*against, "--tolerance", "1")
    assert result.code == 3 and "2027-03-31" in result.out


@pytest.mark.parametrize(
    ("options", "cause", "words"),
    [
        (["--adjust", "dhuhr=2"], "offset", "--adjust dhuhr=+2"),
        (["--elevation", "900"], "horizon", "probably elevation"),
        (["--fajr-angle", "18"], "angle", "--fajr-angle 18."),
        (["--asr", "hanafi"], "asr-factor", "Hanafi"),
        (["--tz", "WITA"], "zone", "time zone"),
        (["--method", "persis"], "method", "--method persis"),
    ],
)
def test_diagnosis(options, cause, words, monkeypatch):
    monkeypatch.setenv("COLUMNS", "200")
    publish(*options)
    findings = compare_json("--against", "table.csv", *BEKASI)["diagnosis"]
    assert [finding["cause"] for finding in findings] == [cause]
    assert words in salat("compare", "--against", "table.csv", *BEKASI).out


def test_diagnosis_of_a_point_further_west():
    publish(place=("--lat", "0", "--lon", "-0.5", "--tz", "UTC"))
    [finding] = compare_json("--against", "table.csv", *EQUATOR)["diagnosis"]
    assert (finding["cause"], finding["degrees"]) == ("longitude", pytest.approx(-0.5, abs=0.05))


def test_diagnosis_of_a_table_without_summer_time():
    publish("--tz", "UTC", place=("--city", "london"))
    [finding] = compare_json("--against", "table.csv", "--city", "london")["diagnosis"]
    assert (finding["cause"], finding["days"]) == ("clock-change", 4)


def test_only_a_method_that_people_follow_is_recommended():
    cairo = ("--city", "cairo")
    publish("--method", "afandy", place=cairo)
    findings = compare_json("--against", "table.csv", *cairo, "--method", "isna")["diagnosis"]
    assert "afandy" not in [finding.get("method") for finding in findings]
    publish("--method", "karachi-hanafi", place=cairo)
    [finding, *_] = compare_json("--against", "table.csv", *cairo, "--method", "isna")["diagnosis"]
    assert finding["method"] == "karachi-hanafi"
