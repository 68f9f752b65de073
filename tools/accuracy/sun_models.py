"""Measure each sun model against ERFA from 1900 to 2100, and rewrite that table in the manual.

Run `python -m tools.accuracy.sun_models`. It needs the `jpl` extra, whose ephemeris ends in 2053.
"""

from collections.abc import Sequence
from datetime import date
from math import atan, degrees, radians, sqrt, tan

from salatcli.astronomy.sun import SUN_MODELS, sun_track
from salatcli.astronomy.timescales import DAY_S
from salatcli.errors import SalatError
from salatcli.parsing.dates import Span
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.timetable import unrounded_ut_s
from tools.manual.sections import markdown_table, replace_section
from tools.reference.erfa_sun import erfa_sun

# The place and the angles of Winanda and Damanhuri (2024), whose figures stand beside ours.
PLACE = Place("surabaya", "Surabaya", -7.25, 112.75, "+07:00")
ALTITUDES = {"fajr": -20, "sunrise": -5 / 6, "dhuha": 4.5, "maghrib": -5 / 6, "isha": -18}
PAPER = ["`supplement`, as its paper reports", "10.76", "", "1.02", "", "1.71", "", ""]
STEP_DAYS = 37


def time_error_s(name: str, day: int, time_s: float) -> float:
    """How long after ERFA's sun meets the time's condition ours says that it does."""

    def excess_degrees(seconds: float) -> float:
        sun = erfa_sun(day, seconds / DAY_S)
        if name == "dhuhr":
            return (sun.greenwich_hour_angle_degrees + PLACE.longitude + 180) % 360 - 180
        noon_shadow = tan(radians(abs(PLACE.latitude - sun.declination_degrees)))
        target = degrees(atan(1 / (1 + noon_shadow))) if name == "asr" else ALTITUDES[name]
        return sun.altitude_degrees(PLACE.latitude, PLACE.longitude) - target

    excess = excess_degrees(time_s)
    return excess / (excess_degrees(time_s + 1) - excess)


def measure(model: str) -> list[str]:
    method = Method(model, model, {"sun.model": model, "fajr.angle": 20, "isha.angle": 18})
    declinations, equations, semidiameters = [], [], []
    times: list[float] = []
    for day in range(date(1900, 1, 1).toordinal(), date(2101, 1, 1).toordinal(), STEP_DAYS):
        try:
            times_s = unrounded_ut_s(PLACE, method, Span.of(date.fromordinal(day)))
        except SalatError:
            if not times:
                raise
            break
        ours, reference = sun_track(model).position(day, 0.2), erfa_sun(day, 0.2)
        declinations.append((ours.declination_degrees - reference.declination_degrees) * 3600)
        equations.append(ours.equation_of_time_s - reference.equation_of_time_s)
        semidiameters.append((ours.semidiameter_degrees - reference.semidiameter_degrees) * 3600)
        times += [time_error_s(name, day, time_s) for name, [time_s] in times_s.items()]
    figures = [*_sizes(declinations), *_sizes(equations), _sizes(semidiameters)[0], *_sizes(times)]
    return [f"`{model}`", *(f"{figure:.2f}" for figure in figures)]


def _sizes(errors: Sequence[float]) -> tuple[float, float]:
    return sqrt(sum(error**2 for error in errors) / len(errors)), max(map(abs, errors))


def main() -> None:
    headers = ["Model", "δ RMS, ″", "δ worst", "E RMS, s", "E worst", "Semidiameter RMS, ″"]
    rows = [*map(measure, SUN_MODELS), PAPER]
    text = markdown_table([*headers, "Times RMS, s", "Times worst"], rows)
    print(text)
    replace_section("accuracy.md", "suns", text)


if __name__ == "__main__":
    main()
