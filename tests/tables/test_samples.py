"""Bekasi's times, in shapes that mosques and ministries publish."""

import pytest

from tests.support import salat
from tests.tables.forms import SAMPLES

BEKASI = ("--city", "kota bekasi")


def against(name, *more):
    return salat("compare", *more, "--against", SAMPLES / name, *BEKASI)


@pytest.mark.parametrize(
    ("name", "period", "count"),
    [
        ("arabic.tsv", "2027", 60),
        ("arabic-digits.tsv", "2027", 60),
        ("french.csv", "", 60),
        ("spaces-am-pm.txt", "", 60),
        ("spaces-in-times.txt", "", 60),
        ("sun-column.tsv", "", 60),
        ("two-asrs.csv", "2027-03", 60),
        ("two-row-header.csv", "", 50),
        ("number-and-weekday.csv", "2027-03", 60),
        ("month-sections.csv", "2027", 60),
        ("month-sections.csv", "2027-03", 30),
        ("month-sections.csv", "2027-04", 30),
    ],
)
def test_every_time_is_exact(name, period, count):
    data = against(name, *period.split(), "--format", "json").json
    assert (data["exact"], data["times"]) == (count, count)


def test_compare_reports_the_misprint():
    [row] = against("one-misprint.csv", "--format", "json").json["differences"]
    assert (row["date"], row["prayer"], row["difference_minutes"]) == (
        "2027-03-13",
        "maghrib",
        -180,
    )


def test_a_running_number_is_no_date_in_a_month_with_other_weekdays():
    assert "weekday in 'Mon'" in against("number-and-weekday.csv", "2027-04").err


def test_every_report_names_the_columns():
    text = " ".join(against("two-asrs.csv", "2027-03").out.split())
    assert "Asr = G (Asr (S))" in text and "not used: H (Asr (H))" in text
    assert "H (Asr (H))" in against("two-asrs.csv", "2027-03", "--format", "csv").err
    data = against("two-asrs.csv", "2027-03", "--asr", "hanafi", "--format", "json").json
    assert (data["columns"]["asr"], data["columns_left_out"]) == ("H (Asr (H))", ["G (Asr (S))"])
    fitted = salat("calibrate", SAMPLES / "two-asrs.csv", "2027-03", *BEKASI, "-o", "m.toml")
    assert "H (Asr (H))" in fitted.err
