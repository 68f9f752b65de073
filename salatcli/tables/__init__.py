"""Reading a published table: sources, layout, meaning and checks, in that order."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from salatcli.errors import InputError, in_file
from salatcli.tables.checks.account import ColumnUse, column_use
from salatcli.tables.layout.header import Header
from salatcli.tables.layout.places import lines_of_place, sheets_of_place
from salatcli.tables.layout.reshaping import with_a_row_a_day
from salatcli.tables.layout.sections import Sections
from salatcli.tables.meaning.reading import Meaning, read_meaning
from salatcli.tables.meaning.titled import given_headings
from salatcli.tables.request import Request
from salatcli.tables.sources.files import file_sheets
from salatcli.tables.sources.grid import Row


class Table(NamedTuple):
    """`notes` are the rows without times. `place_name` is the table's, if it has several places."""

    meaning: Meaning
    columns: ColumnUse
    notes: list[Row]
    place_name: str


def read(request: Request) -> Table:
    place, table_place, given = request.place, request.table_place, request.table_columns
    sections = Sections(Header(given_headings(given)) if given else None)
    with blaming_file(request.path):
        every_sheet = file_sheets(request.path)
        sheets = sheets_of_place(every_sheet, place, table_place)
        name, lines = lines_of_place(sections.lines(sheets), place, table_place)
        if not lines:
            raise sections.no_times()
        meaning = read_meaning(with_a_row_a_day(lines), request)
    notes = [*(row for *_, above in lines for row in above), *sections.closing]
    name = name or (sheets[0].name if len(sheets) < len(every_sheet) else "")
    return Table(meaning, column_use(meaning, notes), notes, name)


@contextmanager
def blaming_file(path: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if "path" in error.values:
            raise
        raise in_file(path, error) from None
