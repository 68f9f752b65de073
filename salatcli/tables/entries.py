"""The times, iqamahs and Jumu'ahs in a table's rows."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.parsing.spellings import western_digits
from salatcli.tables.clock_cells import (
    Reading,
    after_s,
    clock_times_s,
    is_blank,
    is_clock,
    number_form,
    read_clock,
)
from salatcli.tables.header import Header
from salatcli.tables.rows import Row, is_ditto, shortened
from salatcli.tables.titles import JUMUAH, LONGEST_TITLE, read_title

# Our own files have this column. In them an empty iqamah means that there is none.
_SOURCE_TITLES = "source sumber kaynak مصدر"
_MOST_ROWS_OF_A_DATE = 8
# `+10`, `10'`, `10 min after adhan`, `10 menit`, `10 dk` and the same in Arabic.
_WAIT = r"(?:\+|after|بعد)? ?(\d\d?) ?((?:['’′]|m[a-z]*|d[ak]|د)\D*)?"
_BEFORE = r"before|avant|sebelum|önce|قبل"
_ONE_OF_SEVERAL = (
    r"(?i)\d\d?[:.h]\d\d(?::\d\d)?(?: ?[ap]\.?m\.?| ?[صم](?!\w))?"
    # A whole hour. Without its unit it cannot be read, unlike the 1 of `1st` and `1:`.
    r"|\b\d\d?(?: ?(?:h|[ap]\.?m)\b|(?= ?(?:[&,/]|and|et|dan)))"
)


class _Columns(NamedTuple):
    """What is known of whole columns: the times by name, and the congregations' cells by column."""

    readings: Mapping[str, Sequence[Reading | None]]
    never_sure: set[str]
    texts: Mapping[int, Sequence[str]]
    forms: Mapping[int, str]
    has_only_waits: bool


class Entry:
    """A row's cells in seconds after midnight, worked out on first use: `next` uses few rows.

    `also` are later rows of the same date.
    """

    def __init__(self, header: Header, row: Row, columns: _Columns, index: int) -> None:
        self.header, self.row, self._columns, self._index = header, row, columns, index
        self.also: tuple[Entry, ...] = ()

    @cached_property
    def times_s(self) -> dict[str, int]:
        cells = ((name, column[self._index]) for name, column in self._columns.readings.items())
        return clock_times_s({name: cell for name, cell in cells if cell}, self._columns.never_sure)

    @cached_property
    def iqamahs_s(self) -> dict[str, int]:
        found = ((p, read_clock(*self._cell(c))) for p, c in self.header.iqamahs)
        return {p: after_s(reading, p, self.times_s.get(p)) for p, reading in found if reading}

    @cached_property
    def waits_minutes(self) -> dict[str, int]:
        """The iqamahs that are given as so long after their prayers."""
        texts = ((p, self._cell(c)[0]) for p, c in self.header.iqamahs if p not in self.iqamahs_s)
        found = ((p, _wait_minutes(text, self._columns.has_only_waits)) for p, text in texts)
        return {prayer: minutes for prayer, minutes in found if minutes is not None}

    @cached_property
    def jumuahs_s(self) -> dict[int, list[int]]:
        """By column."""
        noon_s = self.times_s.get("dhuhr")
        found = ((c, _jumuahs_s(*self._cell(c), noon_s)) for c in self.header.jumuah_columns)
        return {column: times_s for column, times_s in found if times_s}

    @property
    def unread(self) -> list[tuple[str, int]]:
        """The names and columns of the congregations' cells that hold something, but no time."""
        read = self.iqamahs_s | self.waits_minutes
        iqamahs = [(f"{p}_iqamah", c) for p, c in self.header.iqamahs if p not in read]
        jumuahs = [(JUMUAH, c) for c in self.header.jumuah_columns if c not in self.jumuahs_s]
        return [(name, c) for name, c in iqamahs + jumuahs if not _is_no_time(self._cell(c)[0])]

    def completed_by(self, other: "Entry") -> "Entry":
        merged = Entry(self.header, self.row, self._columns, self._index)
        merged.times_s = other.times_s | self.times_s
        merged.iqamahs_s = other.iqamahs_s | self.iqamahs_s
        merged.waits_minutes = other.waits_minutes | self.waits_minutes
        merged.jumuahs_s = self.jumuahs_s or other.jumuahs_s
        merged.also = (*self.also[:_MOST_ROWS_OF_A_DATE], other)
        return merged

    def _cell(self, column: int) -> tuple[str, str]:
        return self._columns.texts[column][self._index], self._columns.forms[column]


def read_entries(header: Header, rows: Sequence[Row]) -> list[Entry]:
    """Refuses a prayer's time that cannot be read, in whichever row it is."""
    readings = {name: _readings(header, rows, column) for name, column in header.times}
    never_sure = {n for n, cells in readings.items() if not any(c and c.is_sure for c in cells)}
    blanks_repeat = header.column_titled(_SOURCE_TITLES) is None
    texts = {c: _repeated(rows, c, blanks_repeat) for c in header.columns[len(header.times) :]}
    forms = {column: number_form(cells) for column, cells in texts.items()}
    iqamah_texts = (text for _, column in header.iqamahs for text in texts[column])
    columns = _Columns(readings, never_sure, texts, forms, not any(map(is_clock, iqamah_texts)))
    return [Entry(header, row, columns, index) for index, row in enumerate(rows)]


def _is_no_time(text: str) -> bool:
    """On Fridays some tables print the word in place of dhuhr's time."""
    return is_blank(text) or read_title(text).name == JUMUAH


def _readings(header: Header, rows: Sequence[Row], column: int) -> list[Reading | None]:
    texts = _repeated(rows, column, blanks_repeat=False)
    form = number_form(texts)
    by_text = {text: read_clock(text, form) for text in dict.fromkeys(texts)}
    for text, reading in by_text.items():
        if reading is None and not _is_no_time(text):
            raise InputError(
                "row {row}, column {column}: cannot read '{text}' as a time. "
                "Write it like 04:05, or leave the cell empty.",
                row=rows[texts.index(text)].label,
                column=header.label(column),
                text=shortened(text),
            )
    return [by_text[text] for text in texts]


def _repeated(rows: Sequence[Row], column: int, blanks_repeat: bool) -> list[str]:
    """A column's cells, with ditto marks replaced by what they stand for."""
    texts = [row.cell(column) for row in rows]
    marks = {text for text in set(texts) if is_ditto(text) or (blanks_repeat and not text)}
    above = ""
    for index, text in enumerate(texts if marks else ()):
        if text in marks:
            texts[index] = above
        elif text[:1].isdecimal() or read_title(text).name != JUMUAH:
            above = text
    return texts


def _wait_minutes(text: str, has_only_waits: bool) -> int | None:
    """Beside iqamahs that are times, a bare 8 may be eight o'clock."""
    text = western_digits(text[:LONGEST_TITLE]).lower()
    if text in ("sunset", "at sunset"):
        return 0
    wait = None if re.search(_BEFORE, text) else re.fullmatch(_WAIT, text)
    return int(wait[1]) if wait and (has_only_waits or not text.isdecimal()) else None


def _jumuahs_s(text: str, form: str, noon_s: int | None) -> list[int]:
    """All the times in a cell, or none if one of them cannot be read."""
    parts = [text] if read_clock(text, form) else re.findall(_ONE_OF_SEVERAL, text[:200])
    readings = [reading for part in parts if (reading := read_clock(part, form))]
    return [after_s(each, "dhuhr", noon_s) for each in readings if len(readings) == len(parts)]
