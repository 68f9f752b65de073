"""The one reader of published tables: all that a file says for one place, before it is dated."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from salatcli.errors import InputError, in_file
from salatcli.parsing.date_words import date_tokens
from salatcli.prayer.place import Place
from salatcli.tables.clock_cells import is_clock
from salatcli.tables.columns import ColumnUse, column_use, gives_jumuah
from salatcli.tables.date_column import DateColumns, date_columns, no_date_column, unreadable_date
from salatcli.tables.dating import Clue
from salatcli.tables.day_ranges import with_a_row_a_day
from salatcli.tables.entries import Entry, read_entries
from salatcli.tables.files import file_sheets
from salatcli.tables.header import Header
from salatcli.tables.headings import Stated, mentions_ramadan, stated_in
from salatcli.tables.places import lines_of_place, sheets_of_place
from salatcli.tables.rows import UNSAVED_FORMULA, Row
from salatcli.tables.sections import Line, Sections
from salatcli.tables.titles import IQAMAH, date_rank, read_title

# A page's box of today's times has a header too, but no dates.
_MOST_ROWS_OF_A_BOX = 2
_MOST_HEADING_ROWS = 20


class Contents(NamedTuple):
    """`entries` and `clues` have one item for each row of times.

    `empty_rows` have a date and no times. `is_of_ramadan` warns that bare numbers may be Hijri.
    """

    entries: list[Entry]
    clues: list[Clue]
    empty_rows: list[Clue]
    columns: ColumnUse
    place_name: str
    is_of_ramadan: bool


@contextmanager
def blaming_file(path: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if "path" in error.values:
            raise
        raise in_file(path, error) from None


def read_contents(path: str, place: Place, asr_factor: float, table_place: str | None) -> Contents:
    every_sheet, sections = file_sheets(path), Sections(asr_factor)
    sheets = sheets_of_place(every_sheet, place, table_place)
    every_line = (line for sheet in sheets for line in sections.lines(sheet.rows))
    name, lines = lines_of_place(every_line, place, table_place)
    if sections.header is None:
        raise sections.no_header()
    if not lines:
        raise _no_times(sections.header, sections.closing)
    lines = [(header, _with_weekday_rejoined(header, row), notes) for header, row, notes in lines]
    for header, row, _ in lines:
        _refuse_formulas(header, row)
    lines = list(with_a_row_a_day(lines))
    dates = _date_columns(lines)
    clues = list(_clues([line for line in lines if line[0] in dates], dates))
    if _run_backwards(clues):
        clues = [clues[-1]._replace(stated=clues[0].stated), *clues[-2::-1]]
    entries: dict[int, Entry] = {}
    rows = _rows_by_header([(clue.header, clue.row, ()) for clue in clues])
    for header in rows:
        entries |= {id(entry.row): entry for entry in read_entries(header, rows[header])}
    closing = (lines[-1][0], lines[-1][1], sections.closing)
    undated = [row for _, row, _ in lines if id(row) not in entries]
    if not any(header.jumuah_columns for header in rows):
        undated += (row for *_, notes in (*lines, closing) for row in notes if gives_jumuah(row))
    return Contents(
        [entries[id(clue.row)] for clue in clues],
        clues,
        list(_empty_rows([*lines, closing], dates, clues[0], name)),
        column_use(rows, dates, undated),
        name or (sheets[0].name if len(sheets) < len(every_sheet) else ""),
        clues[0].cell.month is None and mentions_ramadan(_headings(lines[0], is_first=True)),
    )


def _rows_by_header(lines: Sequence[Line]) -> dict[Header, list[Row]]:
    rows: dict[Header, list[Row]] = {}
    for header, row, _ in lines:
        rows.setdefault(header, []).append(row)
    return rows


def _date_columns(lines: Sequence[Line]) -> dict[Header, DateColumns]:
    rows = _rows_by_header(lines)
    dates = {h: columns for h in rows if (columns := date_columns(h, _fullest(h, rows[h])))}
    for header in sorted(rows.keys() - dates.keys(), key=lambda each: -len(rows[each])):
        is_dated = any(date_rank(title) > 1 for title in header.titles)
        if not dates or is_dated or len(rows[header]) > _MOST_ROWS_OF_A_BOX:
            raise no_date_column(header, rows[header])
    return dates


def _fullest(header: Header, rows: list[Row]) -> list[Row]:
    return rows if len(rows) > 40 else [row for row in rows if not _is_sparse(header, row)] or rows


def _is_sparse(header: Header, row: Row) -> bool:
    columns = header.times or header.iqamahs
    return 2 * sum(is_clock(row.cell(column)) for _, column in columns) < len(columns)


def _clues(lines: Sequence[Line], dates: dict[Header, DateColumns]) -> Iterator[Clue]:
    sheet, headings = None, list[str]()
    for line in lines:
        header, row, notes = line
        columns = dates[header]
        cell = columns.date_in(row)
        if notes or sheet != row.sheet:
            headings += _headings(line, is_first=sheet != row.sheet)
            sheet = row.sheet
        if cell:
            is_whole = cell.year and not cell.may_swap
            stated = stated_in(headings) if headings and not is_whole else Stated()
            yield Clue(cell, stated, header, columns, row)
            headings = []
        elif not _is_note(header, row, row.cell(columns.day)):
            raise unreadable_date(header, row, columns.day)


def _is_note(header: Header, row: Row, date_text: str) -> bool:
    """Of a row with times and no date: `Jumu'ah, 13:30`, or a row titled Iqamah."""
    if any(read_title(cell.strip()).role == IQAMAH for cell in row.cells):
        return True
    return _is_sparse(header, row) and not date_text[:2].isdecimal()


def _headings(line: Line, is_first: bool) -> list[str]:
    _, row, notes = line
    texts = [cell.strip() for note in notes[-_MOST_HEADING_ROWS:] for cell in note.cells if cell]
    return [row.sheet, *texts] if is_first else texts


def _run_backwards(clues: Sequence[Clue]) -> bool:
    """Whether bare day numbers count down, as after sorting from newest to oldest."""
    if not clues:
        raise InputError("it has no times under its header. Write them like 04:05.")
    days = [clue.cell.day for clue in clues if clue.cell.month is None]
    return len(days) == len(clues) > 2 and days == list(range(days[0], days[-1] - 1, -1))


def _empty_rows(
    lines: Sequence[Line], dates: dict[Header, DateColumns], usual: Clue, name: str
) -> Iterator[Clue]:
    """Rows without times whose date is written as fully as the others'. Any other is a note."""
    for header, _, notes in lines:
        for row in notes if header in dates else ():
            cell, column = dates[header].date_in(row), header.place_column
            is_own = column is None or row.cell(column) in ("", name)
            if cell and is_own and cell.detail == usual.cell.detail and len(row.cells) > 1:
                _refuse_formulas(header, row)
                read_entries(header, [row])  # Refuses a time that cannot be read.
                yield Clue(cell, Stated(), header, dates[header], row)


def _no_times(header: Header, rows: Sequence[Row]) -> InputError:
    dated = [
        row for row in rows[:100] if any(cell.strip()[:1].isdecimal() for cell in row.cells[:3])
    ]
    for row in dated:
        _refuse_formulas(header, row)
    read_entries(header, [row for row in dated if len(row.cells) > 1][-10:])
    return InputError("it has no times under its header. Write them like 04:05.")


def _refuse_formulas(header: Header, row: Row) -> None:
    """A program that writes a workbook may leave its formulas for the spreadsheet to work out."""
    for column, text in enumerate(row.cells) if UNSAVED_FORMULA in row.cells else ():
        title = header.titles[column] if column < len(header.titles) else ""
        if text == UNSAVED_FORMULA and (column in header.columns or date_rank(title) > 1):
            raise InputError(
                "row {row}, column {column}: its formula was saved without a value. "
                "Open the file in Excel or LibreOffice, and save it again.",
                row=row.label,
                column=header.label(column),
            )


def _with_weekday_rejoined(header: Header, row: Row) -> Row:
    """Pasted without quotes into a file of commas, `Jumat, 21/11/2025` became two cells."""
    if row.cell(len(header.titles)):
        for column, title in enumerate(header.titles):
            text, after = row.cell(column), row.cell(column + 1)
            is_cut = not date_tokens(text[:40]) or (len(after) == 4 and after.startswith("20"))
            if date_rank(title) > 1 and text and is_cut:
                cells = [*row.cells[:column], f"{text}, {after}", *row.cells[column + 2 :]]
                return _with_weekday_rejoined(header, row._replace(cells=cells))
    return row
