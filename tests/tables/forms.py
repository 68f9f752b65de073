"""A few days of Bekasi's times, and the means to write them as people do."""

from datetime import date
from pathlib import Path

import pytest

from salatcli.catalog.methods import load_method
from salatcli.catalog.places.lookup import find_place
from salatcli.errors import InputError
from salatcli.parsing.dates import year_span
from salatcli.tables.following import read_own_table

SAMPLES = Path(__file__).parent / "samples"
BEKASI = find_place("kota bekasi").place
NAMES = ("fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha")
HEADER = "Fajr,Sunrise,Dhuhr,Asr,Maghrib,Isha"
# From Saturday 27 February 2027, as in samples/arabic.tsv.
DAYS = [date(2027, 2, 27), date(2027, 2, 28), date(2027, 3, 1), date(2027, 3, 2)]
TIMES = [
    "04:42,05:54,12:08,15:13,18:15,19:24",
    "04:42,05:54,12:08,15:12,18:15,19:24",
    "04:42,05:54,12:08,15:11,18:14,19:23",
    "04:42,05:54,12:08,15:10,18:14,19:23",
]
EXPECTED = {
    day: dict(zip(NAMES, times.split(","), strict=True))
    for day, times in zip(DAYS, TIMES, strict=True)
}


def table(header=f"Date,{HEADER}", dates=None, row="{date},{times}"):
    """`row` may also use each time by its name."""
    rows = (
        row.format(date=text, times=",".join(times.values()), **times)
        for text, times in zip(dates or DAYS, EXPECTED.values(), strict=True)
    )
    return "\n".join([header, *rows]) + "\n"


def own_table(content, place=BEKASI, method="kemenag", today=date(2026, 12, 21), **options):
    Path("table").write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_own_table("table", place, load_method(method), today, **options)


def printed(content, year=2027, **options):
    return own_table(content, **options).printed_in(year_span(year))


def clock(seconds):
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}"


def clocks(times_s):
    return {name: clock(seconds) for name, seconds in times_s.items()}


def times_of(content, **options):
    return {day: clocks(row.times_s) for day, row in printed(content, **options).days.items()}


def refusal(content, **options):
    with pytest.raises(InputError) as caught:
        own_table(content, **options)
    return str(caught.value)
