"""The days that a table's rows may mean, from their cells, their headings and the rows around."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from salatcli.tables.layout.header import Header, Line, rows_by_header
from salatcli.tables.meaning.date_cells import CellDate
from salatcli.tables.meaning.date_column import LEAP_YEAR, DateColumns
from salatcli.tables.meaning.headings import Stated, month_in_name, stated_in
from salatcli.tables.sources.grid import Row

_MOST_HEADING_ROWS = 20


class Dating(NamedTuple):
    """One reading of the dates, with a day for each line or None where it has none.

    `month_from` is `cells`, `heading`, `name` (a file's or a sheet's) or `sun`.
    """

    days: list[date | None]
    columns: Mapping[Header, DateColumns]
    has_year: bool
    month_from: str
    lines: Sequence[Line]

    @property
    def first(self) -> date:
        return next(filter(None, self.days), date.min)

    def rows_of(self, header: Header) -> list[tuple[date, Row]]:
        pairs = zip(self.days, self.lines, strict=True)
        return [(day, line[1]) for day, line in pairs if day and line[0] is header]

    def from_year(self, year: int) -> "Dating":
        """Of a table without years. 29 February may be lost."""
        first, days = self.first.month, list[date | None]()
        for day in self.days:
            days.append(day and _date(CellDate(day.day, day.month, year + (day.month < first))))
        return self._replace(days=days, has_year=True)


def headings_above(line: Line) -> list[str]:
    return [cell.strip() for note in line[2][-_MOST_HEADING_ROWS:] for cell in note.cells if cell]


def datings(
    lines: Sequence[Line], columns: Mapping[Header, DateColumns], order: str | None
) -> Iterator[Dating]:
    """One for each order of day and month, and for each month where the table names none."""
    by_header = {h: iter(columns[h].dates_in(rows)) for h, rows in rows_by_header(lines).items()}
    read = _without_strays([next(by_header[header]) for header, *_ in lines])
    kept = [index for index, cell in enumerate(read) if cell]
    written = [cell for cell in read if cell]
    numbers = [cell.day for cell in written if cell.month is None]
    # Bare numbers may count down, as after sorting from newest to oldest.
    if len(numbers) == len(kept) > 2 and numbers == list(range(numbers[0], numbers[-1] - 1, -1)):
        kept, written = kept[::-1], written[::-1]

    def dating(cells: Sequence[CellDate], month_from: str) -> Dating:
        by_line = dict(zip(kept, map(_date, cells), strict=True))
        days = _without_stray_days([by_line.get(index) for index in range(len(lines))])
        return Dating(days, columns, bool(cells[0].year), month_from, lines)

    for each in ([order] if order else _orders(written)) if written else ():
        cells = [cell.in_order(each) for cell in written]
        if all(cell.year and cell.month for cell in cells):
            yield dating(cells, "cells")
            continue
        stated = _stated(lines, sorted(kept))
        if (whole := _completed(cells, stated))[0].month:
            yield dating(whole, "cells" if any(cell.month for cell in cells) else "heading")
            continue
        if len({row.sheet for _, row, _ in lines}) > 1:
            named = _completed(cells, _stated(lines, sorted(kept), by_name=True))
            yield dating(named, "name")
        for month in range(1, 13):
            first = whole[0]._replace(month=month)
            yield dating(_carried([first, *cells[1:]], 1), "sun")


def _date(cell: CellDate) -> date | None:
    try:
        return date(cell.year or LEAP_YEAR, cell.month or 0, cell.day)
    except (ValueError, OverflowError):
        return None


def _orders(cells: Sequence[CellDate]) -> list[str]:
    typed = [cell for cell in cells if cell.may_swap]
    orders = ["dmy", *["mdy"] * bool(typed), *["ymd"] * any(c.has_short_year for c in typed)]
    # A spreadsheet of the other order takes the dates up to the 12th, and leaves the rest as text.
    steps = (b.month == (a.month or 0) + 1 and a.day == b.day for a, b in pairwise(cells[:40]))
    is_swapped = any(steps) and any(cell.month and not cell.may_swap for cell in cells)
    return [*orders, *(f"{each} swapped" for each in orders[:2] if is_swapped)]


def _stated(lines: Sequence[Line], kept: Sequence[int], by_name: bool = False) -> list[Stated]:
    """What the headings say above each of these lines. A sheet's name is the first of them."""
    found = []
    for before, index in pairwise([-1, *kept]):
        sheet = lines[index][1].sheet
        is_first = before < 0 or lines[before][1].sheet != sheet
        texts = [text for line in lines[before + 1 : index + 1] for text in headings_above(line)]
        stated = stated_in([sheet] * is_first + texts)
        found.append(
            stated._replace(month=month_in_name(sheet)) if by_name and is_first else stated
        )
    return found


def _completed(cells: Sequence[CellDate], stated: Sequence[Stated]) -> list[CellDate]:
    headed = [_under_heading(cells, index, each) for index, each in enumerate(stated)]
    return _carried(_carried(headed, 1)[::-1], -1)[::-1]


def _under_heading(cells: Sequence[CellDate], index: int, stated: Stated) -> CellDate:
    cell = cells[index]
    if (cell.year and cell.month) or stated == Stated():
        return cell
    if cell.month and stated.month and stated.year:
        # 28 December under `January 2027` is in 2026.
        return cell._replace(year=stated.year + round((stated.month - cell.month) / 12))
    # Under `February–March`, numbers that never start again could be of either, or Hijri.
    if stated.runs_on and all(a.day < b.day for a, b in pairwise(cells[index : index + 32])):
        return cell
    return cell._replace(month=cell.month or stated.month, year=cell.year or stated.year)


def _carried(cells: list[CellDate], step: int) -> list[CellDate]:
    """A missing month or year is the last row's, or the next one where the numbers start again."""
    for index in range(1, len(cells)):
        before, (day, month, year, *_) = cells[index - 1], cells[index]
        if month is None and before.month:
            month = (before.month - 1 + step * ((day - before.day) * step < 0)) % 12 + 1
        if year is None and before.year:
            has_turned = month and before.month and (before.month - month) * step > 6
            year = before.year + step * bool(has_turned)
        cells[index] = CellDate(day, month, year)
    return cells


def _without_strays(cells: list[CellDate | None]) -> list[CellDate | None]:
    """A misprinted day number must not pass for the start of another month."""
    for index, (before, cell, after) in enumerate(
        zip(cells, cells[1:], cells[2:], strict=False), 1
    ):
        if before and cell and after and not cell.month:
            is_stray = after.day == before.day + 2 and cell.day != before.day + 1
            cells[index] = None if is_stray else cell
    return cells


def _without_stray_days(days: list[date | None]) -> list[date | None]:
    """In a table of one day after another, a date that follows neither neighbour is a slip."""
    gaps = [(b - a).days if a and b else None for a, b in pairwise(days)]
    if 2 * gaps.count(1) < len(gaps) - 2 or 1 not in gaps:
        return days
    for index, (before, after) in enumerate(pairwise([None, *gaps, None])):
        if before != 1 and after != 1:
            is_between = before is not None and after is not None and before + after == 2
            is_far = index in (0, len(gaps)) and abs(before or after or 0) > 366
            is_far = is_far and gaps[1 if index == 0 else -2] == 1
            days[index] = None if is_between or is_far else days[index]
    return days
