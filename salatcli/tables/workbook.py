"""The rows of an Excel workbook, with its dates and times spelled out as text."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from typing import Any

from salatcli.errors import InputError, SalatError
from salatcli.parsing.decoding import MEGABYTE
from salatcli.tables.rows import (
    LAST_ROW_NUMBER,
    LIMIT_MB,
    MOST_COLUMNS,
    Row,
    too_large_unpacked,
    too_many_rows,
)

# openpyxl's time and memory go by XML tags, not bytes. A cell takes about four, and it holds
# everything but the sheets in memory at once.
_MOST_SHEET_TAGS = 1_000_000
_MOST_OTHER_TAGS = 200_000
_MOST_PARTS = 1000
# Excel shows a bare time as a moment on its first day, in 1899, 1900 or 1904.
_LAST_EPOCH_YEAR = 1904


def workbook_rows(data: bytes) -> Iterator[Row]:
    """The visible sheets, one after another."""
    try:
        _check_archive(zipfile.ZipFile(io.BytesIO(data)))
        from openpyxl import load_workbook

        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
            return iter(list(_rows(book)))
    except SalatError:
        raise
    except Exception as error:  # openpyxl answers a damaged file with errors of any type.
        raise InputError(
            "it is not an .xlsx workbook, or is damaged. Save it again as .xlsx or CSV."
        ) from error


def _check_archive(archive: zipfile.ZipFile) -> None:
    parts = archive.infolist()
    if sum(part.file_size for part in parts) > LIMIT_MB * MEGABYTE:
        raise too_large_unpacked()
    if "content.xml" in archive.namelist():
        raise InputError(
            "this kind of file ({kind}) cannot be read. "
            "Put the table in a spreadsheet and save it as .xlsx or CSV.",
            kind=".ods",
        )
    tags = {True: 0, False: 0}
    for part in parts[:_MOST_PARTS]:
        if part.filename.endswith((".xml", ".rels")):
            content = archive.open(part).read(part.file_size)
            if b"<!ENTITY" in content:
                raise zipfile.BadZipFile("entities could make it any size")
            tags[part.filename.startswith("xl/worksheets/")] += content.count(b"<")
    if len(parts) > _MOST_PARTS or tags[True] > _MOST_SHEET_TAGS or tags[False] > _MOST_OTHER_TAGS:
        raise InputError(
            "the workbook has more than about {limit} cells, or too many styles or sheets. "
            "Save the timetable alone, as CSV.",
            limit=_MOST_SHEET_TAGS // 4,
        )


def _rows(book: Any) -> Iterator[Row]:
    sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    rows_left = LAST_ROW_NUMBER
    for sheet in sheets:
        # The size that a sheet declares may be anything, and would be padded out with blanks.
        sheet.reset_dimensions()
        name = sheet.title if len(sheets) > 1 else ""
        for number, values in enumerate(sheet.iter_rows(max_col=MOST_COLUMNS, values_only=True), 1):
            rows_left -= 1
            if rows_left < 0:
                raise too_many_rows()
            if values.count(None) < len(values):
                cells = ["" if value is None else _text(value) for value in values]
                while cells and not cells[-1].strip():
                    cells.pop()
                if cells:
                    yield Row(number, cells, name)


def _text(value: object) -> str:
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
