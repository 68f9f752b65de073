"""Months, or halves of one, that are printed side by side, put below one another."""

from collections.abc import Iterator, Sequence

from salatcli.tables.clock_cells import is_clock
from salatcli.tables.date_cells import cell_date
from salatcli.tables.header_rows import Heading
from salatcli.tables.rows import MOST_COLUMNS, Row


def block_width(headings: Sequence[Heading], first_row: Row) -> int | None:
    """The number of columns after which the same times come again, with dates of their own."""
    names = [heading.title.name for heading in headings]
    columns = [column for column, name in enumerate(names) if name]
    again = [column for column in columns[1:] if names[column] == names[columns[0]]]
    # The columns past the limit are never read, so their months would be lost.
    for width in (column - columns[0] for column in again if len(names) < MOST_COLUMNS):
        is_repeated = all(name == names[column % width] for column, name in enumerate(names))
        dates = (first_row.cell(column) for column in range(width, width + columns[0]))
        same_roles = headings[columns[0]].title == headings[columns[0] + width].title
        if is_repeated and same_roles and any(cell_date(t) for t in dates if not is_clock(t)):
            return width
    return None


def one_below_another(rows: Sequence[Row], width: int) -> Iterator[Row]:
    """Each cell keeps its row and column, so that a message can still name it."""
    for band in _bands(rows):
        for start in range(0, max(len(row.cells) for row in band), width):
            for row in band:
                if any(cells := row.cells[start : start + width]):
                    yield row._replace(cells=[*[""] * start, *cells])


def _bands(rows: Sequence[Row]) -> Iterator[list[Row]]:
    """Runs of rows with times, each with the headings above it."""
    band: list[Row] = []
    had_times = False
    for row in rows:
        has_times = any(map(is_clock, row.cells))
        if had_times and not has_times:
            yield band
            band = []
        band.append(row)
        had_times = has_times
    yield band
