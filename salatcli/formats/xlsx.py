"""Worksheets as an Excel workbook, with real dates and times.

Rows go to temporary files as they come, so memory does not grow with them.
"""

import re
from collections.abc import Iterable, Iterator
from contextlib import closing
from datetime import date
from functools import partial
from itertools import count
from tempfile import TemporaryFile
from textwrap import wrap
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from salatcli.astronomy.timescales import DAY_S
from salatcli.formats.text import printable
from salatcli.formats.worksheet import Duration, TimeOfDay, Value, Worksheet
from salatcli.language.translation import Language

# Excel counts a name's length in UTF-16 units, and keeps `History` for itself.
_LONGEST_NAME_UNITS = 31
_RESERVED_NAME = "history"
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\]")
# Excel believes in a 29 February 1900 and LibreOffice does not, so they differ before this date.
_FIRST_SURE_DATE = date(1900, 3, 1)
# In a workbook's text, `_x0041_` stands for the letter A unless its underscore is escaped.
_LOOKS_ESCAPED = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")
_PAPER_CODES = {"letter": 1, "a4": 9}
_HEADER_HEIGHT_PT = 33
_BY_CONTEXT, _LEFT_TO_RIGHT, _RIGHT_TO_LEFT = range(3)
_CHUNK_BYTES = 1 << 16

# Bold or not, size in points, colour of the text, colour of the cell. The colours are the page's.
_LOOKS = {
    "title": (True, 14, "14573F", None),
    "note": (False, 10, "5A6661", None),
    "header": (True, 11, "FFFFFF", "14573F"),
    "plain": (False, 11, "1C2622", None),
    "accent": (True, 11, "14573F", "DCEFE4"),
    "highlight": (True, 11, "1C2622", "F9EDC6"),
}


def workbook_xlsx(worksheets: Iterable[Worksheet], lang: Language) -> Iterator[bytes]:
    book = Workbook(write_only=True)
    book.properties.creator = "salat"
    taken = {_RESERVED_NAME}
    for worksheet in worksheets:
        # Closed at once, since each open sheet holds a file open.
        with closing(book.create_sheet(_free_name(worksheet.name, taken))) as sheet:
            _lay_out(sheet, worksheet, lang)
            _fill(sheet, worksheet, lang)
    with TemporaryFile() as file:
        book.save(file)
        file.seek(0)
        yield from iter(partial(file.read, _CHUNK_BYTES), b"")


def _free_name(wanted: str, taken: set[str]) -> str:
    """The nearest name that a sheet may have. Names must differ in more than their case."""
    words = " ".join(_NOT_IN_A_NAME.sub(" ", printable(wanted)).split())
    words = _LOOKS_ESCAPED.sub(" ", words)
    endings = (f" ({number})" if number > 1 else "" for number in count(1))
    names = (_cut(words, _LONGEST_NAME_UNITS - len(ending)) + ending for ending in endings)
    name = next(name for name in names if name.casefold() not in taken)
    taken.add(name.casefold())
    return name


def _cut(words: str, units: int) -> str:
    return words.encode("utf-16-le")[: 2 * units].decode("utf-16-le", "ignore").strip("' ") or "-"


def _lay_out(sheet: Any, worksheet: Worksheet, lang: Language) -> None:
    header_row = len(worksheet.headings) + 1
    sheet.freeze_panes = f"B{header_row + 1}"
    sheet.sheet_view.rightToLeft = lang.is_right_to_left
    for number, column in enumerate(worksheet.columns, 1):
        sheet.column_dimensions[get_column_letter(number)].width = column.width_characters
    sheet.row_dimensions[header_row].height = _HEADER_HEIGHT_PT
    sheet.print_title_rows = f"{header_row}:{header_row}"
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.paperSize, sheet.page_setup.fitToHeight = _PAPER_CODES[worksheet.paper], 0
    sheet.page_margins.left = sheet.page_margins.right = 0.45
    sheet.page_margins.top = sheet.page_margins.bottom = 0.55


def _fill(sheet: Any, worksheet: Worksheet, lang: Language) -> None:
    cell, columns = _Cells(sheet, lang), worksheet.columns
    for number, heading in enumerate(worksheet.headings):
        sheet.append([cell(0, heading, "note" if number else "title")])
    sheet.append([cell(index, column.header, "header") for index, column in enumerate(columns)])
    for values, is_accented in worksheet.rows:
        look = "accent" if is_accented else "plain"
        sheet.append(
            [
                cell(index, value, "highlight" if column.is_highlighted else look)
                for index, (column, value) in enumerate(zip(columns, values, strict=True))
            ]
        )
    sheet.append([])
    for note in worksheet.notes():
        # A line that ran past the table would shrink the printed sheet.
        for line in wrap(note, max(60, sum(column.width_characters for column in columns))):
            sheet.append([cell(0, line, "note")])


def _marked(number_format: str, marks: str) -> str:
    return f'{number_format}"{marks}"' if marks else number_format


class _Cells:
    """Styling a cell is slow, so each column keeps a cell of each style and refills it."""

    def __init__(self, sheet: Any, lang: Language) -> None:
        self._sheet = sheet
        self._lang = lang
        self._kept: dict[tuple[int, str, str], Any] = {}

    def __call__(self, column: int, value: Value, look: str) -> Any:
        stored, number_format = self._stored(value)
        key = column, look, number_format
        if key not in self._kept:
            self._kept[key] = self._styled(look, number_format)
        cell = self._kept[key]
        cell.value = stored
        if isinstance(stored, str):
            # openpyxl takes `=1+1` for a formula, and `#N/A` for an error.
            cell.data_type = "s"
        return cell

    def _stored(self, value: Value) -> tuple[object, str]:
        """What the file holds for a value, and the format that shows it."""
        if isinstance(value, TimeOfDay):
            # A time after midnight is over 1, so that it sorts and subtracts. None can be below 0.
            days = value.clock_s / DAY_S + (value.clock_s < 0)
            minutes = "mm:ss" if value.with_seconds else "mm"
            clock = f"hh:{minutes}" if self._lang.clock_hours == 24 else f"h:{minutes} AM/PM"
            return days, _marked(clock, value.marks)
        if isinstance(value, Duration):
            return value.length, _marked("[h]:mm", value.marks)
        if isinstance(value, str):
            return _LOOKS_ESCAPED.sub("_x005F_", printable(value)), "@"
        if isinstance(value, date):
            return (value, "ddd yyyy-mm-dd") if value >= _FIRST_SURE_DATE else (str(value), "@")
        return None, "General"

    def _styled(self, look: str, number_format: str) -> Any:
        is_bold, size, colour, fill = _LOOKS[look]
        cell = WriteOnlyCell(self._sheet)
        cell.number_format = number_format
        cell.font = Font(name="Calibri", bold=is_bold, size=size, color=colour)
        if fill:
            cell.fill = PatternFill("solid", fgColor=fill)
        side, order = "left", _BY_CONTEXT
        if self._lang.is_right_to_left:
            side, order = "right", _RIGHT_TO_LEFT if number_format == "@" else _LEFT_TO_RIGHT
        cell.alignment = Alignment(
            side if look in ("title", "note") else "center",
            "center",
            wrap_text=look == "header",
            readingOrder=order,
        )
        return cell
