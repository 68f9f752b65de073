"""A month or less of one place's times, in words, ready for the terminal or for a page."""

from datetime import date
from typing import NamedTuple

FRIDAY = 4


class Row(NamedTuple):
    """`label` and `sublabel` name the day in both calendars; `times` are (text, marks)."""

    day: date
    label: str
    sublabel: str
    times: list[tuple[str, str]]


class Sheet(NamedTuple):
    """`headers` has one entry for the label, one for the sublabel and one for each time."""

    period: str
    other_period: str
    place: str
    zone: str
    method: str
    headers: list[str]
    highlighted: list[int]
    rows: list[Row]
    notes: list[str]
