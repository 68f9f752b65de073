"""Commands as a user runs them, each beside the one that it should be about as quick as."""

import shlex
import sys
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from tools.bench.processes import Command, median_seconds, run_seconds, salat
from tools.manual.sections import markdown_table

SHORT_ROUNDS = 41
LONG_ROUNDS = 11
LIBRARIES = "import click, tomllib, zoneinfo"
# Where two regencies meet, a point takes the most work.
BORDER_POINT = ("-6.34", "106.92")


class Pair(NamedTuple):
    label: str
    command: Command
    beside_label: str
    beside: Command


def start_up() -> str:
    floor = Command((sys.executable, "-c", LIBRARIES))
    lines = (
        "month --city bekasi",
        "month --city bekasi --format csv",
        "today --city bekasi",
        "next --city bekasi",
        "month --city london",
    )
    pairs = [Pair(f"`salat {line}`", salat(line), "the libraries", floor) for line in lines]
    return _table(pairs, SHORT_ROUNDS)


def other_places() -> str:
    latitude, longitude = BORDER_POINT
    months = {
        "a village": ("--city 'sukamaju, depok'", 0),
        "a point": (f"--lat {latitude} --lon {longitude}", 0),
        "a misspelt name": ("--city bekasy", 2),
        "a misspelling of many villages' name": ("--city sukamajo", 2),
    }
    bekasi = salat("month --city bekasi")
    pairs = [
        Pair(f"`month` for {what}, `{flags}`", salat(f"month {flags}", "", code), "Bekasi", bekasi)
        for what, (flags, code) in months.items()
    ]
    with TemporaryDirectory() as folder:
        named, point, table = (Path(folder, name) for name in ("a.toml", "b.toml", "year.csv"))
        named.write_text('city = "bekasi"\n', encoding="utf-8")
        point.write_text(f"lat = {latitude}\nlon = {longitude}\n", encoding="utf-8")
        table_path = shlex.quote(str(table))
        run_seconds(salat(f"year 2027 --city bekasi -o {table_path}"))
        plain = salat("next", str(named))
        following = salat(f"next --timetable {table_path}", str(named))
        pairs += [
            Pair("`next` for that point in the config", salat("next", str(point)), "Bekasi", plain),
            Pair("`next` with a year's CSV as `--timetable`", following, "no timetable", plain),
        ]
        return _table(pairs, SHORT_ROUNDS)


def calendars() -> str:
    pairs = [
        Pair(
            f"`salat year 2027 {places} --format ics --alarm 10`",
            salat(f"year 2027 {places} --format ics --alarm 10"),
            "CSV",
            salat(f"year 2027 {places} --format csv"),
        )
        # East Java is the province with the most places.
        for places in ("--city bekasi", "--province 'jawa timur'")
    ]
    return _table(pairs, LONG_ROUNDS)


def _table(pairs: Sequence[Pair], rounds: int) -> str:
    seconds = median_seconds([c for pair in pairs for c in (pair.command, pair.beside)], rounds)
    rows = [
        [
            label,
            f"{seconds[command] * 1e3:.0f}",
            beside_label,
            f"{seconds[beside] * 1e3:.0f}",
            f"{seconds[command] / seconds[beside]:.2f}",
        ]
        for label, command, beside_label, beside in pairs
    ]
    return markdown_table(["Command", "ms", "Beside", "Its ms", "Ratio"], rows)
