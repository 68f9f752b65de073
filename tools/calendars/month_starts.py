"""Compute month starts into presets/calendars/months.tsv, for the calendars named or for all.

`sighting` takes about six minutes, and the others one.
"""

import sys
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from itertools import pairwise
from pathlib import Path

from hijridate import ummalqura

from salatcli.catalog.calendars import calendar_names, calendar_preset
from salatcli.catalog.criteria import criterion_for, town_sites
from salatcli.catalog.month_tables import MONTHS
from salatcli.hijri.calendar import (
    DOUBT_DAYS,
    Edition,
    month_at,
    month_from_key,
    month_index,
)
from salatcli.hijri.criteria import doubt_days, next_month_start
from tools import ROOT

REGIONS = ROOT / "presets/calendars/regions"
LAST_HIJRI_YEAR = 1524

# A day near 1 Muharram of the year before the first. A wrong guess heals within a few months.
RUN_UP = date(1898, 5, 22)

# From a reduced Julian day number to a date's ordinal.
_REDUCED_JULIAN_TO_ORDINAL = 2_400_000 - 1_721_425

HEADER = """\
# Written by `python -m tools.calendars.month_starts`; do not edit.
# A calendar, the first day of its year 1317, and a letter for each month until 1524.
# The month's start is s for sure, or may be a day e for earlier or l for later.
# A small letter has 29 days, and a capital 30.
"""


def published_starts(calendar_id: str) -> dict[int, date]:
    """By month index. Umm al-Qura's is the only table, and the hijridate package carries it."""
    if (table := calendar_preset(calendar_id).get("table")) is None:
        return {}
    first_index = month_index(*month_from_key(table["first"]))
    return {
        index: date.fromordinal(day + _REDUCED_JULIAN_TO_ORDINAL)
        for index, day in enumerate(ummalqura.MONTH_STARTS, first_index)
    }


def month_starts(edition: Edition) -> Iterator[tuple[date, str]]:
    """Each first day, 29 or 30 days after the last, and its mark of doubt."""
    published, start = published_starts(edition.id), RUN_UP
    marks = {days: mark for mark, days in DOUBT_DAYS.items()}
    for index in range(-11, month_index(LAST_HIJRI_YEAR + 1, 1) + 1):
        criterion = criterion_for(*edition, month_at(index))
        following = published.get(index) or next_month_start(criterion, start)
        start += timedelta(days=min(max((following - start).days, 29), 30))
        if index >= 0:
            yield start, marks[doubt_days(criterion, start) if criterion.doubt else 0]


def table_line(edition: Edition, months: Sequence[tuple[date, str]]) -> str:
    letters = "".join(
        mark.upper() if (after - first).days == 30 else mark
        for (first, mark), (after, _) in pairwise(months)
    )
    return f"{edition.name}\t{months[0][0]}\t{letters}\n"


def countries_with_files() -> list[str]:
    """Those whose sites were chosen, and not taken from their towns."""
    return sorted(path.stem.upper() for path in REGIONS.glob("??.toml"))


def every_edition() -> list[Edition]:
    """A calendar that goes by visibility has one for every country with sites."""
    editions = []
    for name in calendar_names():
        preset = calendar_preset(name)
        countries = set(preset.get("countries", [""]))
        if "visibility" in preset["criterion"]:
            countries |= {*countries_with_files(), *town_sites()}
        editions += [Edition(name, country) for country in sorted(countries)]
    return editions


def main() -> None:
    """All editions advance together, so that each evening's sun and moon are computed once."""
    names, path = tuple(sys.argv[1:] or calendar_names()), Path(MONTHS)
    editions = [edition for edition in every_edition() if edition.id in names]
    by_month = list(zip(*map(month_starts, editions), strict=True))
    lines = list(map(table_line, editions, zip(*by_month, strict=True)))
    with path.open(encoding="utf-8") as file:
        lines += [line for line in file if not line.startswith(("#", *names))]
    path.write_text(HEADER + "".join(sorted(lines)), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
