"""Reading a mosque's table: what it adds to `next`, and how it grows with the rows."""

import shlex
from pathlib import Path
from tempfile import TemporaryDirectory

from tools.bench.commands import Pair, ratio_table
from tools.bench.processes import run_seconds, salat

ROUNDS = 21
PLACE = "--city london"


def reading() -> str:
    with TemporaryDirectory() as folder:
        year, decade = (shlex.quote(str(Path(folder, name))) for name in ("1.csv", "10.csv"))
        spans = {year: "2027-01-01 2027-12-31", decade: "2027-01-01 2036-12-31"}
        for path, span in spans.items():
            run_seconds(salat(f"range {span} {PLACE} --adjust all=+4 -o {path}"))
        one, ten = (
            salat(f"range {span} {PLACE} --timetable {path} --format csv")
            for path, span in spans.items()
        )
        following = salat(f"next {PLACE} --timetable {year}")
        pairs = [
            Pair("`next` with a year's CSV", following, "no timetable", salat(f"next {PLACE}")),
            Pair("ten years of rows, all followed", ten, "one year", one),
        ]
        return ratio_table(pairs, ROUNDS)
