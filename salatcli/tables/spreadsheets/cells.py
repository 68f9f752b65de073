"""What the two kinds of spreadsheet share: their cells as text, and their refusals."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta

from salatcli.errors import InputError, SalatError

# A spreadsheet shows a bare time as a moment on its first day, in 1899, 1900 or 1904.
_LAST_EPOCH_YEAR = 1904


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


def tag_count(xml: bytes) -> int:
    if b"<!ENTITY" in xml:
        raise ValueError("entities could make it any size")
    return xml.count(b"<")


@contextmanager
def damaged() -> Iterator[None]:
    """openpyxl, zipfile and the XML parser answer a damaged file with errors of any type."""
    try:
        yield
    except SalatError:
        raise
    except Exception as error:
        raise InputError(
            "it is not an .xlsx or .ods workbook, or is damaged. Save it again, or as CSV."
        ) from error


def too_many_cells(limit: int) -> InputError:
    return InputError(
        "the workbook has more than about {limit} cells, or too many styles or sheets. "
        "Save the timetable alone, as CSV.",
        limit=limit,
    )
