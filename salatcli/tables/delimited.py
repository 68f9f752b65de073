"""Rows of text split by commas, semicolons, tabs or bars."""

import codecs
import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from salatcli.errors import InputError
from salatcli.parsing.decoding import decode
from salatcli.tables.header import HEADER_WITHIN_ROWS, time_columns
from salatcli.tables.rows import (
    LAST_ROW_NUMBER,
    MOST_COLUMNS,
    MOST_ROWS,
    Row,
    too_many_rows,
)

_DELIMITERS = ",;\t|"
_LONGEST_ROW = 20_000


def delimited_rows(data: bytes, path: str) -> Iterator[Row]:
    text = _text(data, path)
    # Counted before parsing, so that a file past the limit is refused at once.
    rows_with_figures = islice(re.finditer(r"[0-9].*", text), MOST_ROWS, None)
    line_count = text.count("\n")
    if line_count > LAST_ROW_NUMBER or (line_count > MOST_ROWS and any(rows_with_figures)):
        raise too_many_rows()
    declared = re.match(r'(?i)"?sep=([^\w\n"])"?[,;\t]*\n', text)
    if declared:
        return _split(text, declared[1])
    return _split(text, max(_DELIMITERS, key=lambda each: _most_time_columns(text, each)))


def _text(data: bytes, path: str) -> str:
    if b"\0" not in data:
        # `decode` would do this too, but on copies of up to four bytes a character.
        data = data.removeprefix(codecs.BOM_UTF8).rstrip(b"\x1a")
        data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    # The Turkish code page is Windows-1252 but for a few letters that no other header uses.
    with suppress(InputError):
        return decode(data, path, "cp1254")
    return decode(data, path)


def _most_time_columns(text: str, delimiter: str) -> int:
    most = 0
    with suppress(InputError):
        for row in islice(_split(text, delimiter), HEADER_WITHIN_ROWS):
            most = max(most, len(time_columns(row)))
    return most


def _split(text: str, delimiter: str) -> Iterator[Row]:
    number, row_start, position = 1, 0, 0

    def lines() -> Iterator[str]:
        nonlocal position
        while position < len(text):
            start, position = position, text.find("\n", position) + 1 or len(text)
            if position - row_start > _LONGEST_ROW:
                raise csv.Error
            yield text[start:position]

    reader = csv.reader(lines(), delimiter=delimiter, skipinitialspace=True)
    try:
        for cells in reader:
            if "".join(cells).strip():
                # An unclosed quote swallows the rows after it, which must not pass for a note.
                if reader.line_num > number and _holds_rows(cells[-1], delimiter):
                    raise csv.Error
                yield Row(number, cells[:MOST_COLUMNS])
            number, row_start = reader.line_num + 1, position
    except csv.Error:
        raise InputError(
            "row {row} does not end. Look for a quotation mark that is never closed.", row=number
        ) from None


def _holds_rows(cell: str, delimiter: str) -> bool:
    return bool(re.search(rf"\d[:.]\d\d{re.escape(delimiter)}", cell.partition("\n")[2]))
