"""Reading a mosque's table: what it adds to `next`, and how it grows with the rows."""

import shlex
from pathlib import Path
from tempfile import TemporaryDirectory

from tools.bench.processes import median_seconds, run_seconds, salat
from tools.manual.sections import markdown_table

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
        pairs = {
            ("`next` with a year's CSV", "no timetable"): (following, salat(f"next {PLACE}")),
            ("ten years of rows, all followed", "one year"): (ten, one),
        }
        seconds = median_seconds([each for pair in pairs.values() for each in pair], ROUNDS)
    rows = [
        [label, f"{own * 1e3:.0f}", beside, f"{other * 1e3:.0f}", f"{own / other:.2f}"]
        for (label, beside), pair in pairs.items()
        for own, other in [map(seconds.__getitem__, pair)]
    ]
    return markdown_table(["Reading a table", "ms", "Beside", "Its ms", "Ratio"], rows)
