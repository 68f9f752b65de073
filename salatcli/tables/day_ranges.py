"""Rows that stand for several days, such as `1–5` or `Mar 14-27`, written out as a row a day."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise

from salatcli.tables.header import Header
from salatcli.tables.rows import MOST_ROWS_OF_A_PLACE, too_many_rows_of_a_place
from salatcli.tables.sections import Line
from salatcli.tables.titles import date_rank

_RANGE = r"(?i)(?<![\d/.-])(\d\d?) ?(?:[-–]|s[./]?d\.?|to|au) ?(\d\d?)(?![\d/.:-])"
_LONGEST_CELL = 40
_ROWS_TRIED = 12


def with_a_row_a_day(lines: Sequence[Line]) -> Sequence[Line]:
    header = lines[0][0]
    columns = [c for c in _dated_columns(header) if _holds_ranges(lines[:_ROWS_TRIED], c)]
    if not columns:
        return lines
    days = (day for line in lines for day in _days(line, columns[0]))
    written_out = list(islice(days, MOST_ROWS_OF_A_PLACE + 1))
    if len(written_out) > MOST_ROWS_OF_A_PLACE:
        raise too_many_rows_of_a_place()
    return written_out


def _dated_columns(header: Header) -> Iterator[int]:
    return (column for column, title in enumerate(header.titles) if date_rank(title) > 0)


def _holds_ranges(lines: Sequence[Line], column: int) -> bool:
    """`1-5` could be the first of May, but not where most rows start as the one before ends."""
    found = [_range_in(line, column) for line in lines]
    joins = sum(bool(a and b and int(b[1]) == int(a[2]) + 1) for a, b in pairwise(found))
    return 2 * joins >= len(lines)


def _range_in(line: Line, column: int) -> re.Match[str] | None:
    match = re.search(_RANGE, line[1].cell(column)[:_LONGEST_CELL])
    return match if match and int(match[1]) <= int(match[2]) else None


def _days(line: Line, column: int) -> Iterator[Line]:
    header, row, notes = line
    if not (match := _range_in(line, column)):
        yield line
        return
    for day in range(int(match[1]), int(match[2]) + 1):
        cells = row.cells.copy()
        cells[column] = match.string.replace(match[0], str(day), 1)
        yield header, row._replace(cells=cells), notes
        notes = ()
