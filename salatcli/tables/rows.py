"""A file's row as text, whatever it was stored in, and the limits on how many we read."""

from typing import NamedTuple

from salatcli.errors import InputError

LIMIT_MB = 50
# A year of every Indonesian regency takes 189,222.
MOST_ROWS = 250_000
# A spreadsheet may save all of its 1,048,576 rows, empty or not.
LAST_ROW_NUMBER = 1_100_000
MOST_COLUMNS = 64

_LONGEST_QUOTE = 40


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


def column_letters(column: int) -> str:
    """`A` for the first column, as in a spreadsheet."""
    group, letter = divmod(column, 26)
    return (chr(ord("A") + group - 1) if group else "") + chr(ord("A") + letter)


def shortened(text: str) -> str:
    return text if len(text) <= _LONGEST_QUOTE else f"{text[:_LONGEST_QUOTE]}…"


def too_many_rows() -> InputError:
    return InputError(
        "it has more than {limit} rows. Keep only the rows of one place.", limit=MOST_ROWS
    )


def too_large_unpacked() -> InputError:
    return InputError(
        "unpacked, it is larger than the limit of {limit} MB. Save the timetable alone, as CSV.",
        limit=LIMIT_MB,
    )
