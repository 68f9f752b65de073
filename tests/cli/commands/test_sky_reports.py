"""What the calendar and sky commands have in common."""

import pytest

from salatcli.formats.text import width_cells
from salatcli.language.translation import language_codes
from tests.support import salat

COMMANDS = ["hijri", "hijri --year", "hilal", "qibla", "sky", "sky --hourly", "eclipses"]


@pytest.mark.parametrize("command", COMMANDS)
def test_tables_fit_and_data_ignores_the_language(command):
    def run(*more):
        result = salat(*command.split(), "--city", "bekasi", *more)
        assert (result.code, result.err) == (0, "")
        return result.out

    last = ("--lang", language_codes()[-1], "--clock", 12)
    for more in ((), last):
        assert max(map(width_cells, run(*more).splitlines())) <= 80
    for data_format in ("json", "csv"):
        assert run("--format", data_format) == run("--format", data_format, *last)


@pytest.mark.parametrize(
    "point", [(90, 0, "UTC"), (-78, 166, "+12:00"), (1.87, -157.4, "Pacific/Kiritimati")]
)
@pytest.mark.parametrize("now", ["1900-01-01T12:00Z", "2100-11-30T12:00Z"])
def test_the_ends_of_the_earth_and_of_the_years(monkeypatch, point, now):
    monkeypatch.setenv("SALAT_NOW", now)
    for command in COMMANDS:
        result = salat(*command.split(), "--lat", point[0], "--lon", point[1], "--tz", point[2])
        assert result.code == 0, (command, result.err)
