"""The sheets of an Excel workbook."""

import io
import warnings
from collections.abc import Iterator
from itertools import count, islice
from typing import Any

from openpyxl import load_workbook

from salatcli.tables.rows import LAST_ROW_NUMBER, MOST_COLUMNS, Row, Sheet, too_many_rows
from salatcli.tables.spreadsheets.cells import cell_text, damaged, without_last_blanks

_ROWS_AT_ONCE = 200


def workbook_sheets(data: bytes) -> list[Sheet]:
    """The visible sheets. A formula's cell holds the value with which it was last saved."""
    with warnings.catch_warnings(action="ignore"):
        book = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
    sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    rows_read = count(1)
    return [
        Sheet(sheet.title, _rows(sheet, sheet.title if len(sheets) > 1 else "", rows_read))
        for sheet in sheets
    ]


def _rows(sheet: Any, name: str, rows_read: Iterator[int]) -> Iterator[Row]:
    """A few at a time, so that a limit is met before the rest is parsed."""
    rows = _every_row(sheet, name, rows_read)
    while True:
        with damaged(), warnings.catch_warnings(action="ignore"):
            some = list(islice(rows, _ROWS_AT_ONCE))
        if not some:
            return
        yield from some


def _every_row(sheet: Any, name: str, rows_read: Iterator[int]) -> Iterator[Row]:
    # The size that a sheet declares may be anything, and would be padded out with blanks.
    sheet.reset_dimensions()
    for number, values in enumerate(sheet.iter_rows(values_only=True), 1):
        if next(rows_read) > LAST_ROW_NUMBER:
            raise too_many_rows()
        if values:
            texts = ["" if value is None else cell_text(value) for value in values[:MOST_COLUMNS]]
            if cells := without_last_blanks(texts):
                yield Row(number, cells, name)
