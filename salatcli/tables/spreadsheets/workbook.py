"""The sheets of an Excel workbook (ECMA-376, part 1, §18), in its usual or its strict form.

openpyxl, which writes ours, is not used to read. Its streaming reader shows neither merged cells
nor which blank is a formula, it cannot open the strict form, and it takes longer to import than
`salat next` takes to run.
"""

import posixpath
import re
from collections.abc import Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from salatcli.tables.rows import MOST_COLUMNS, Row, Sheet
from salatcli.tables.spreadsheets.cells import Budget, damaged, merged_text, without_last_blanks
from salatcli.tables.spreadsheets.workbook_values import Values

# A cell takes four tags and three attributes.
_MOST_CELLS, _MARKS_OF_A_CELL = 250_000, 7
_RANGE = re.compile(r"([A-Z]+)(\d+):([A-Z]+)(\d+)")

_Grid = dict[int, list[str]]


def workbook_sheets(archive: ZipFile) -> list[Sheet]:
    """The visible sheets, each parsed only when its rows are asked for."""
    budget = Budget(_MOST_CELLS, _MARKS_OF_A_CELL)

    def part(path: str) -> Element:
        return budget.parsed(archive.read(path)) if path else Element("absent")

    def links(path: str) -> dict[str, str]:
        """The parts that a part leads to, by their ids and by their kinds."""
        folder, name = posixpath.split(path)
        return {
            key: posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/")
            for link in part(posixpath.join(folder, "_rels", f"{name}.rels"))
            for key in (link.attrib["Id"], posixpath.basename(link.attrib["Type"]))
        }

    def rows(path: str, name: str) -> Iterator[Row]:
        with damaged():
            grid = _grid(part(path), values, budget)
        yield from (Row(n, cells, name) for n, cells in grid.items() if without_last_blanks(cells))

    book_path = links("")["officeDocument"]
    book, paths = part(book_path), links(book_path)
    values = Values(book, part(paths.get("styles", "")), part(paths.get("sharedStrings", "")))
    shown = [
        (sheet.attrib["name"], paths[link])
        for sheet in book.iterfind("{*}sheets/{*}sheet")
        for key, link in sheet.items()
        if key.endswith("}id") and link and sheet.get("state", "visible") == "visible"
    ]
    return [Sheet(name, rows(path, name if len(shown) > 1 else "")) for name, path in shown]


def _grid(sheet: Element, values: Values, budget: Budget) -> _Grid:
    """Rows and cells may leave out their addresses, and then follow the one before."""
    grid: _Grid = {}
    number = 0
    for row in sheet.iterfind("{*}sheetData/*"):
        number = int(row.get("r", number + 1))
        if len(row) and (cells := _cells(row, values)):
            grid[number] = cells
    for merge in sheet.iterfind("{*}mergeCells/*"):
        if corners := _RANGE.fullmatch(merge.get("ref", "")):
            left, top, right, bottom = corners.groups()
            numbers = range(int(top), min(int(bottom), number) + 1)
            columns = range(_column(left), min(_column(right) + 1, MOST_COLUMNS))
            budget.spend(_MARKS_OF_A_CELL * (1 + len(numbers)) + len(numbers) * len(columns))
            _merge(grid, numbers, columns)
    return grid


def _cells(row: Element, values: Values) -> list[str]:
    cells: list[str] = []
    column = -1
    for cell in row:
        address = cell.get("r")
        column = _column(address.rstrip("0123456789")) if address else column + 1
        if column >= MOST_COLUMNS:
            break
        if len(cell) and (text := values.text(cell)):
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text
    return cells


def _merge(grid: _Grid, numbers: range, columns: range) -> None:
    """A cell under a merged one may keep a value that nobody sees."""
    first = "".join(grid.get(numbers.start, [])[columns.start : columns.start + 1])
    for number in numbers:
        if columns and (cells := grid.get(number)):
            text = first if number == numbers.start else merged_text(first)
            cells += [""] * (columns.stop - len(cells))
            cells[columns.start : columns.stop] = [text, *[""] * (len(columns) - 1)]


@lru_cache(256)
def _column(letters: str) -> int:
    """0 for `A`, and 26 for `AA`."""
    return sum((int(each, 36) - 9) * 26**power for power, each in enumerate(letters[:-4:-1])) - 1
