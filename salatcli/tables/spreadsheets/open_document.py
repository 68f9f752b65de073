"""The sheets of an OpenDocument spreadsheet, as LibreOffice saves it (ODF 1.3, part 3, §9)."""

import re
from collections.abc import Iterator
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from salatcli.tables.rows import MOST_COLUMNS, MOST_ROWS, UNSAVED_FORMULA, Row, Sheet, too_many_rows
from salatcli.tables.spreadsheets.cells import (
    Budget,
    cell_text,
    damaged,
    merged_text,
    without_last_blanks,
)

# The whole document is held in memory. A cell takes four tags and four attributes.
_MOST_CELLS, _MARKS_OF_A_CELL = 100_000, 8
_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style")
)
_CELLS = (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell")
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": " ", f"{_TEXT}line-break": "\n"}
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def document_sheets(xml: bytes) -> list[Sheet]:
    """The visible sheets of `content.xml`, or of a flat .fods file."""
    with damaged():
        document = Budget(_MOST_CELLS, _MARKS_OF_A_CELL).parsed(xml)
    hidden = {
        style.get(f"{_STYLE}name")
        for style in document.iter(f"{_STYLE}style")
        if any(each.get(f"{_TABLE}display") == "false" for each in style)
    }
    tables = document.iterfind(f"{_OFFICE}body/*/{_TABLE}table")
    shown = [table for table in tables if table.get(f"{_TABLE}style-name") not in hidden]
    names = [table.get(f"{_TABLE}name", "") for table in shown]
    return [
        Sheet(name, _rows(table, name if len(shown) > 1 else ""))
        for name, table in zip(names, shown, strict=True)
        if len(table)
    ]


def _rows(table: Element, name: str) -> Iterator[Row]:
    """Like rows and like cells are stored once with a count, which for blanks may be a million."""
    number, merged = 1, dict[int, str]()
    for row in table.iter(f"{_TABLE}table-row"):
        with damaged():
            cells, repeats = _cells(row, merged), int(row.get(f"{_TABLE}number-rows-repeated", 1))
        if cells:
            if repeats > MOST_ROWS:
                raise too_many_rows()
            yield from (Row(number + each, cells, name) for each in range(repeats))
        number += repeats


def _cells(row: Element, merged: dict[int, str]) -> list[str]:
    """`merged` has, by column, what a cell that is merged downwards gives those that it covers."""
    cells: list[str] = []
    for cell in row:
        if cell.tag in _CELLS and len(cells) < MOST_COLUMNS:
            repeats = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            columns = range(len(cells), min(len(cells) + repeats, MOST_COLUMNS))
            if cell.tag != _CELLS[0]:
                # A covered cell may keep a value that nobody sees.
                cells += [merged.get(column, "") for column in columns]
                continue
            cells += [text := _value(cell)] * len(columns)
            spanned = int(cell.get(f"{_TABLE}number-columns-spanned", 1))
            for column in range(columns.start, min(columns.start + spanned, MOST_COLUMNS)):
                merged.pop(column, None)
            if cell.get(f"{_TABLE}number-rows-spanned", "1") != "1":
                merged[columns.start] = merged_text(text)
    return without_last_blanks(cells)


def _value(cell: Element) -> str:
    """What is stored, not what is shown, which depends on the language of the program."""
    if (moment := cell.get(f"{_OFFICE}date-value")) is not None:
        return cell_text(datetime.fromisoformat(moment).replace(tzinfo=None))
    if duration := _DURATION.fullmatch(cell.get(f"{_OFFICE}time-value", "")):
        days, hours, minutes, seconds = (float(part or 0) for part in duration.groups()[1:])
        length = timedelta(days, seconds, minutes=minutes, hours=hours)
        return cell_text(-length if duration[1] else length)
    if cell.get(f"{_OFFICE}value-type") == "float":
        return cell.get(f"{_OFFICE}value", "")
    if text := cell.get(f"{_OFFICE}string-value"):
        return text
    if cell.get(f"{_TABLE}formula") and len(cell) == 0 and not cell.get(f"{_OFFICE}value-type"):
        return UNSAVED_FORMULA
    # Only the cell's own paragraphs: a comment has its paragraphs one level down.
    return "\n".join(_text(paragraph) for paragraph in cell.iterfind(f"{_TEXT}p"))


def _text(element: Element) -> str:
    parts = (_SPACES.get(child.tag, _text(child)) + (child.tail or "") for child in element)
    return (element.text or "") + "".join(parts)
