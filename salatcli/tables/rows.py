"""A file's row as text, whatever it was stored in, and the limits on how many we read."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from salatcli.errors import InputError

LIMIT_MB = 50
# A year of every Indonesian regency takes 189,222.
MOST_ROWS = 250_000
# A spreadsheet may save all of its 1,048,576 rows, empty or not.
LAST_ROW_NUMBER = 1_100_000
MOST_COLUMNS = 64
# Ten years of days, and as many rows again for headers and notes.
MOST_ROWS_OF_A_PLACE = 7500
# Stands in a cell whose formula has no value, which must not pass for an empty one.
UNSAVED_FORMULA = "=…"

_LONGEST_QUOTE = 40
_SAMPLE_ROWS = 24
_DITTOS = frozenset(('"', '""', "''", "“", "”", "„", "″", "〃", "’’", "»", ",,", "//", "↓"))
_DITTO_WORDS = frozenset(("ditto", "do", "idem", "sda", "same"))


class Row(NamedTuple):
    """`number` counts from 1, as an editor or a spreadsheet shows it."""

    number: int
    cells: list[str]
    sheet: str = ""

    def cell(self, column: int) -> str:
        return self.cells[column].strip() if column < len(self.cells) else ""

    @property
    def label(self) -> str:
        return f"{self.number} ({self.sheet})" if self.sheet else str(self.number)


class Sheet(NamedTuple):
    """A text file is one sheet without a name. Rows are read only when they are asked for."""

    name: str
    rows: Iterable[Row]


def sample_of(rows: Sequence[Row]) -> Sequence[Row]:
    """A few rows from all through a table, enough to tell what a column holds."""
    return rows[:: -(-len(rows) // _SAMPLE_ROWS)]


def is_ditto(text: str) -> bool:
    """Whether a cell says that it is the same as the one above."""
    text = text.strip(" -.")
    return text in _DITTOS or text.lower() in _DITTO_WORDS


def column_letters(column: int) -> str:
    """`A` for the first column, as in a spreadsheet."""
    group, letter = divmod(column, 26)
    return (chr(ord("A") + group - 1) if group else "") + chr(ord("A") + letter)


def shortened(text: str) -> str:
    """A cell's text as a message quotes it, on one line."""
    text = text[: _LONGEST_QUOTE + 1].replace("\n", " ")
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def too_many_rows() -> InputError:
    return InputError(
        "it has more than {limit} rows. Keep only the rows of one place.", limit=MOST_ROWS
    )


def too_many_rows_of_a_place() -> InputError:
    return InputError(
        "it has more than {limit} rows for one place. Keep ten years at most.",
        limit=MOST_ROWS_OF_A_PLACE,
    )


def unread_kind(kind: str) -> InputError:
    return InputError(
        "this kind of file ({kind}) cannot be read. "
        "Put the table in a spreadsheet and save it as .xlsx or CSV.",
        kind=kind,
    )


def too_large_unpacked() -> InputError:
    return InputError(
        "unpacked, it is larger than the limit of {limit} MB. Save the timetable alone, as CSV.",
        limit=LIMIT_MB,
    )
