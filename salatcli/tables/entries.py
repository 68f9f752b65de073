"""The times, iqamahs and Jumu'ahs in a table's rows."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from salatcli.astronomy.timescales import DAY_S
from salatcli.errors import InputError
from salatcli.parsing.spellings import western_digits
from salatcli.tables.clock_cells import (
    Reading,
    after_s,
    clock_times_s,
    is_blank,
    number_form,
    read_clock,
)
from salatcli.tables.header import Header
from salatcli.tables.rows import Row, is_ditto, shortened
from salatcli.tables.titles import JUMUAH, read_title

# Our own files have this column. In them an empty iqamah means that there is none.
_SOURCE_TITLES = "source sumber kaynak مصدر"
_MINUTES_LATER = r"\+ ?(\d\d?)(?: ?m[a-z]*\.?|')?|(\d\d?) ?(?:min|men|dk)[a-z. ]*"
_ONE_OF_SEVERAL = r"(?i)\d\d?[:.h]\d\d(?::\d\d)?(?: ?[ap]\.?m\.?| ?[صم])?"


class Entry(NamedTuple):
    """A row's cells in seconds after midnight. Jumu'ahs are by column.

    `unread` are the congregations' cells that hold no time. `also` are later rows of the same date.
    """

    header: Header
    row: Row
    times_s: dict[str, int]
    iqamahs_s: dict[str, int]
    jumuahs_s: dict[int, list[int]]
    unread: list[tuple[str, int]]
    also: tuple["Entry", ...] = ()


def read_entries(header: Header, rows: Sequence[Row]) -> Iterator[Entry]:
    columns = {name: _readings(header, rows, column) for name, column in header.times}
    never_sure = {n for n, cells in columns.items() if not any(c and c.is_sure for c in cells)}
    blanks_repeat = header.column_titled(_SOURCE_TITLES) is None
    texts = {c: _repeated(rows, c, blanks_repeat) for c in header.columns[len(header.times) :]}
    forms = {column: number_form(cells) for column, cells in texts.items()}
    for index, row in enumerate(rows):
        readings = {name: found for name, cells in columns.items() if (found := cells[index])}
        entry = Entry(header, row, clock_times_s(readings, never_sure), {}, {}, [])
        for prayer, column in header.iqamahs:
            _add_iqamah(entry, prayer, column, texts[column][index], forms[column])
        for column in header.jumuah_columns:
            _add_jumuahs(entry, column, texts[column][index], forms[column])
        yield entry


def _readings(header: Header, rows: Sequence[Row], column: int) -> list[Reading | None]:
    texts = _repeated(rows, column, blanks_repeat=False)
    form = number_form(texts)
    by_text = {text: read_clock(text, form) for text in dict.fromkeys(texts)}
    for text, reading in by_text.items():
        # On Fridays some tables print the word in place of dhuhr's time.
        if reading is None and not is_blank(text) and read_title(text).name != JUMUAH:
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
        elif read_title(text).name != JUMUAH:
            above = text
    return texts


def _add_iqamah(entry: Entry, prayer: str, column: int, text: str, form: str) -> None:
    start_s = entry.times_s.get(prayer)
    if reading := read_clock(text, form):
        entry.iqamahs_s[prayer] = after_s(reading, prayer, start_s)
    elif not is_blank(text) and read_title(text).name != JUMUAH:
        later_s = _later_s(text, prayer, entry.times_s)
        if later_s is None:
            entry.unread.append((f"{prayer}_iqamah", column))
        else:
            entry.iqamahs_s[prayer] = later_s


def _later_s(text: str, prayer: str, times_s: Mapping[str, int]) -> int | None:
    """`+10` or `10 min` after the prayer's time, or that very time, as with `Sunset`."""
    if prayer not in times_s:
        return None
    if minutes := re.fullmatch(_MINUTES_LATER, western_digits(text[:40]).lower()):
        return (times_s[prayer] + 60 * int(minutes[1] or minutes[2])) % DAY_S
    return times_s[prayer] if text.lower() in ("sunset", "at sunset") else None


def _add_jumuahs(entry: Entry, column: int, text: str, form: str) -> None:
    if is_blank(text):
        return
    parts = [text] if read_clock(text, form) else re.findall(_ONE_OF_SEVERAL, text[:200])
    readings = [reading for part in parts if (reading := read_clock(part, form))]
    if not readings or len(readings) < len(parts):
        entry.unread.append((JUMUAH, column))
    else:
        noon_s = entry.times_s.get("dhuhr")
        entry.jumuahs_s[column] = [after_s(reading, "dhuhr", noon_s) for reading in readings]
