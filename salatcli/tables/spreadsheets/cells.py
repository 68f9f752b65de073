"""What the two kinds of spreadsheet share: their cells as text, and their refusals."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta
from xml.etree.ElementTree import Element, fromstring

from salatcli.errors import InputError, SalatError
from salatcli.tables.clock_cells import is_clock

# A spreadsheet shows a bare time as a moment on its first day, in 1899, 1900 or 1904.
_LAST_EPOCH_YEAR = 1904
# Opening a part costs as much as so many tags, and so many bytes of plain text as much as one.
_MARKS_OF_A_PART, _MARK_BYTES = 100, 200


class Budget:
    """Parsing takes time and memory by the tags and attributes, so they are counted first."""

    def __init__(self, most_cells: int, marks_of_a_cell: int) -> None:
        self._most_cells, self._marks_left = most_cells, most_cells * marks_of_a_cell

    def parsed(self, xml: bytes) -> Element:
        if b"<!ENTITY" in xml.replace(b"\0", b""):
            raise ValueError("entities could make it any size")
        self.spend(_MARKS_OF_A_PART + xml.count(b"<") + xml.count(b"=") + len(xml) // _MARK_BYTES)
        return fromstring(xml)

    def spend(self, marks: int) -> None:
        self._marks_left -= marks
        if self._marks_left < 0:
            raise InputError(
                "the workbook has more than about {limit} cells, or too many styles or sheets. "
                "Save the timetable alone, as CSV.",
                limit=self._most_cells,
            )


def cell_text(value: object) -> str:
    if isinstance(value, timedelta):
        value = datetime.min + value % timedelta(days=1)
    elif isinstance(value, time):
        value = datetime.combine(datetime.min, value)
    if not isinstance(value, datetime):
        return str(value)
    # A fraction of a day is seldom a whole number of seconds.
    moment = (value + timedelta(seconds=0.5)).replace(microsecond=0)
    if moment.year <= _LAST_EPOCH_YEAR:
        return str(moment.time())
    return str(moment.date()) if moment.time() == time() else str(moment)


def without_last_blanks(cells: list[str]) -> list[str]:
    while cells and not cells[-1].strip():
        cells.pop()
    return cells


def merged_text(text: str) -> str:
    """What the later rows of a cell that is merged downwards hold: a time is theirs too."""
    return text if is_clock(text) else ""


@contextmanager
def damaged() -> Iterator[None]:
    """zipfile and the XML parser answer a damaged file with errors of any type."""
    try:
        yield
    except SalatError:
        raise
    except Exception as error:
        raise InputError(
            "it is not an .xlsx or .ods workbook, or is damaged. Save it again, or as CSV."
        ) from error
