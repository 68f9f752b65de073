"""Reading a published table: sources, layout, meaning and checks, in that order."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import NamedTuple

from salatcli.errors import InputError, in_file
from salatcli.parsing.dates import Span
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.tables.checks.account import ColumnUse, column_use
from salatcli.tables.layout.places import lines_of_place, sheets_of_place
from salatcli.tables.layout.reshaping import with_a_row_a_day
from salatcli.tables.layout.sections import Sections
from salatcli.tables.meaning.dating import Hints
from salatcli.tables.meaning.reading import Meaning, read_meaning
from salatcli.tables.meaning.sky import Sky
from salatcli.tables.meaning.titled import given_headings
from salatcli.tables.sources.files import file_sheets
from salatcli.tables.sources.grid import Row


class Request(NamedTuple):
    """A table that is only compared with ours keeps its titles, however late its times are."""

    place: Place
    method: Method
    today: date
    date_order: str | None = None
    table_place: str | None = None
    table_columns: str | None = None
    period: Span | None = None
    is_followed: bool = True


class Table(NamedTuple):
    """`notes` are the rows without times. `place_name` is the table's, if it has several places."""

    meaning: Meaning
    columns: ColumnUse
    sky: Sky
    notes: list[Row]
    place_name: str


def read(path: str, request: Request) -> Table:
    place, method, today, date_order, table_place, table_columns, period, is_followed = request
    sections = Sections(given_headings(table_columns) if table_columns else None)
    with blaming_file(path):
        every_sheet = file_sheets(path)
        sheets = sheets_of_place(every_sheet, place, table_place)
        name, lines = lines_of_place(sections.lines(sheets), place, table_place)
        if not lines:
            raise sections.no_times()
        sky, file_name = Sky(place, method), os.path.splitext(os.path.basename(path))[0]
        hints = Hints(file_name, today, period, date_order, bool(table_columns), is_followed)
        meaning = read_meaning(with_a_row_a_day(lines), sky, hints)
    notes = [*(row for *_, above in lines for row in above), *sections.closing]
    name = name or (sheets[0].name if len(sheets) < len(every_sheet) else "")
    return Table(meaning, column_use(meaning, notes), sky, notes, name)


@contextmanager
def blaming_file(path: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if "path" in error.values:
            raise
        raise in_file(path, error) from None
