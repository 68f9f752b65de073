import pytest

from salatcli.catalog.methods import method_names
from tests.support import assert_refused, day_row, minutes, salat


def test_every_step_is_shown():
    out = salat("explain", "--city", "bekasi", "--elevation", "700", "--prayer", "maghrib").out
    # JD 2461000.5 is 0 h UT on 2025-11-21; the dip is 1.76′ × √700.
    for part in ("2461000.69", "ΔT", "δ = -19°57′", "E = +14m 09", "Solar noon", "dip -0°46′34″"):
        assert part in " ".join(out.split())
    for part in ("cos t = (sin (-1°36′34″)", "Pass 2", "+2 min", "Rounded up", "6=Maghrib"):
        assert part in out
    assert "Fajr 04" not in out
    assert max(map(len, out.splitlines())) <= 80


@pytest.mark.parametrize("method", method_names())
@pytest.mark.parametrize("city", ["shah alam", "apia", "tromso"])
def test_the_steps_lead_to_the_tables_times(method, city):
    args = ("--city", city, "--method", method, "--seconds")
    row = day_row("2027-03-01", *args)
    for name, time in (
        salat("explain", "2027-03-01", *args, "--format", "json").json["times"].items()
    ):
        assert time["time"][11:19] == row[name]
        if time.get("passes") and not time["estimate"]:
            offset_s = minutes(time["time"][20:]) * 60
            sun_s = time["passes"][-1]["result_s"]
            if twilight := time.get("twilight"):
                sun_s = twilight["edge_s"] + twilight["factor"] * (sun_s - twilight["edge_s"])
            ending_s = sun_s + offset_s + time["margin_s"]
            assert ending_s % 86400 == pytest.approx(minutes(row[name]) * 60, abs=0.51)


@pytest.mark.parametrize(
    ("day", "why"),
    [
        ("2027-04-15", "twilight lasts all night"),
        ("2027-06-21", "the sun does not set"),
        ("2027-12-21", "the sun does not rise"),
    ],
)
def test_a_rule_says_why_it_applied(day, why):
    out = salat("explain", day, "--city", "tromso", "--columns", "isha,asr,midnight").out
    assert why in " ".join(out.split())
    assert "Estimate " in out


def test_an_unknown_prayer():
    assert_refused(salat("explain", "--city", "bekasi", "--prayer", "fjr"), "fajr")
