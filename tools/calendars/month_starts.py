"""Compute month starts into presets/calendars/months/, for the calendars named or for all.

Takes about a minute.
"""

import sys
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from itertools import pairwise

from hijridate import ummalqura

from salatcli.catalog.calendars import calendar_names, calendar_preset
from salatcli.catalog.criteria import criterion_for
from salatcli.catalog.month_tables import table_stem
from salatcli.hijri.calendar import (
    DOUBT_DAYS,
    FIRST_HIJRI_YEAR,
    month_at,
    month_from_key,
    month_index,
)
from salatcli.hijri.criteria import doubt_days, next_month_start
from tools import ROOT

LAST_HIJRI_YEAR = 1524

# A day near 1 Muharram of the year before the first. A wrong guess heals within a few months.
RUN_UP = date(1898, 5, 22)

# From a reduced Julian day number to a date's ordinal.
_REDUCED_JULIAN_TO_ORDINAL = 2_400_000 - 1_721_425

HEADER = """\
# Written by `python -m tools.calendars.month_starts`; do not edit.
# Hijri year, its first day, and the last digit of each month's length: 9 for 29, 0 for 30.
"""
DOUBT_HEADER = "# Then each month's doubt: - may start a day earlier, + a day later, . neither.\n"


def published_starts(calendar_id: str) -> dict[int, date]:
    """By month index. Umm al-Qura's is the only table, and the hijridate package carries it."""
    if (table := calendar_preset(calendar_id)[1].get("table")) is None:
        return {}
    first_index = month_index(*month_from_key(table["first"]))
    return {
        index: date.fromordinal(day + _REDUCED_JULIAN_TO_ORDINAL)
        for index, day in enumerate(ummalqura.MONTH_STARTS, first_index)
    }


def month_starts(calendar_id: str, country: str) -> Iterator[tuple[date, str]]:
    """Each first day, 29 or 30 days after the last, and its mark of doubt if the rule has any."""
    published, start = published_starts(calendar_id), RUN_UP
    marks = {days: mark for mark, days in DOUBT_DAYS.items()}
    for index in range(-11, month_index(LAST_HIJRI_YEAR + 1, 1) + 1):
        criterion = criterion_for(calendar_id, country, month_at(index))
        following = published.get(index) or next_month_start(criterion, start)
        start += timedelta(days=min(max((following - start).days, 29), 30))
        if index >= 0:
            yield start, marks[doubt_days(criterion, start)] if criterion.doubt else ""


def table_text(months: Sequence[tuple[date, str]]) -> str:
    starts = [start for start, _ in months]
    marks = "".join(mark for _, mark in months)
    digits = "".join(str((after - first).days % 10) for first, after in pairwise(starts))
    lines = (
        f"{FIRST_HIJRI_YEAR + i // 12} {starts[i]} {digits[i : i + 12]} {marks[i : i + 12]}".strip()
        for i in range(0, len(digits), 12)
    )
    return HEADER + DOUBT_HEADER * bool(marks) + "\n" + "\n".join(lines) + "\n"


def every_table() -> list[tuple[str, str]]:
    """Each calendar with each country that has a table of it."""
    return [
        (name, country)
        for name in calendar_names()
        for country in calendar_preset(name)[1].get("countries", [""])
    ]


def main() -> None:
    """All tables advance together, so that each evening's sun and moon are computed once."""
    names = sys.argv[1:] or calendar_names()
    tables = [(name, country) for name, country in every_table() if name in names]
    by_month = list(zip(*(month_starts(*table) for table in tables), strict=True))
    for table, months in zip(tables, zip(*by_month, strict=True), strict=True):
        path = ROOT / "presets/calendars/months" / f"{table_stem(*table)}.txt"
        path.write_text(table_text(months), encoding="utf-8", newline="\n")
        print(path.relative_to(ROOT))


if __name__ == "__main__":
    main()
