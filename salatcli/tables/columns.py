"""An account of a table's columns: which was taken for what, and which were left out."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from salatcli.parsing.spellings import plain_words
from salatcli.tables.clock_cells import is_blank, is_clock
from salatcli.tables.date_column import DateColumns
from salatcli.tables.header import Header
from salatcli.tables.rows import Row, is_ditto, shortened
from salatcli.tables.titles import JUMUAH, date_rank, read_title

_ROWS_NAMED = 3
_LONGEST_NOTE = 120
# A length of time is written like a time, as in our own table for Ramadan.
_LENGTH_WORDS = frozenset(
    (
        "fast",
        "duration",
        "length",
        "puasa",
        "lama",
        "durasi",
        "oruc",
        "jeune",
        "duree",
        "صيام",
        "مده",
    )
)


class ColumnUse(NamedTuple):
    """Columns by their labels, such as `C (Subuh)`.

    `taken` is keyed by our CSV's names: `date`, `fajr`, `fajr_iqamah`, `jumuah`. After the
    columns, `left_out` has the first few rows of times without a date, such as `35 (Iqamah)`.
    """

    taken: Mapping[str, str]
    left_out: tuple[str, ...]


def column_use(
    rows: Mapping[Header, Sequence[Row]], dates: Mapping[Header, DateColumns], notes: Sequence[Row]
) -> ColumnUse:
    """Where a table has several headers, each column is told once, by its first title."""
    taken: dict[str, dict[int, str]] = {}
    left_out: dict[str, None] = {}
    for header in rows:
        for name, column in [("date", dates[header].day), *header.uses]:
            taken.setdefault(name, {}).setdefault(column, header.label(column))
        left_out |= dict.fromkeys(_left_out(header, rows[header], dates[header]))
    labels = {name: ", ".join(columns.values()) for name, columns in taken.items()}
    titles = ((row.label, next(filter(str.strip, row.cells))) for row in notes[:_ROWS_NAMED])
    return ColumnUse(labels, (*left_out, *(f"{n} ({shortened(t.strip())})" for n, t in titles)))


def gives_jumuah(note: Row) -> bool:
    """Whether a row without a date is such as `Jumu'ah khutbah starts at 1:15 pm`."""
    text = " ".join(note.cells)[:_LONGEST_NOTE]
    has_time = re.search(r"\d[:.h]\d\d\b(?![./-]\d)", text)
    return bool(has_time) and any(read_title(word).name == JUMUAH for word in text.split())


def _left_out(header: Header, rows: Sequence[Row], dates: DateColumns) -> Iterator[str]:
    used = {*header.columns, dates.day, dates.month, dates.year}
    for column in range(max(len(row.cells) for row in rows)):
        title = header.titles[column] if column < len(header.titles) else ""
        if column in used or not _LENGTH_WORDS.isdisjoint(plain_words(title)):
            continue
        cells = dict.fromkeys(row.cell(column) for row in rows[:400])
        texts = [text for text in cells if not is_blank(text) and not is_ditto(text)][:12]
        # Under a title for a date, `1448` and `17.09` are no times.
        clocks = [t for t in texts if is_clock(t) and (":" in t[:3] or not date_rank(title))]
        if 2 * len(clocks) > len(texts):
            yield header.label(column)
