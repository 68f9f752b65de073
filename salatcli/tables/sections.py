"""Sorting a file's rows under their headers, and keeping those of one place."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from salatcli.catalog.places.names import candidates, stand_out
from salatcli.errors import InputError
from salatcli.parsing.date_words import date_tokens
from salatcli.parsing.names import fold
from salatcli.prayer.place import Place
from salatcli.tables.clock_cells import is_clock
from salatcli.tables.date_column import title_rank
from salatcli.tables.header import HEADER_WITHIN_ROWS, Header, read_header, time_columns
from salatcli.tables.rows import Row, shortened

# Ten years of days, and as many rows again for headers and notes.
MOST_ROWS_OF_A_PLACE = 7500
MOST_PLACES = 2000
MOST_HEADERS = 120

_PLACES_NAMED = 4

Sections = dict[Header, list[Row]]


class Chosen(NamedTuple):
    """`name` is what the table's place column calls the rows, if it has one."""

    name: str
    sections: Sections


def rows_of_place(rows: Iterable[Row], place: Place, table_place: str | None) -> Chosen:
    """All the rows if they are of one place, else those of the place asked for."""
    closeness: dict[str, int] = {}
    kept: dict[str, list[tuple[Header, Row]]] = {}
    for name, header, row in _with_places(_under_headers(rows)):
        if name not in closeness:
            if len(closeness) >= MOST_PLACES:
                raise _which_place(list(closeness), place.name)
            closeness[name] = _closeness(name, place, table_place)
        # The first place is kept in case it proves to be the only one.
        if closeness[name] or len(closeness) == 1:
            kept.setdefault(name, []).append((header, row))
            if sum(map(len, kept.values())) > MOST_ROWS_OF_A_PLACE:
                raise InputError(
                    "it has more than {limit} rows for one place. Keep ten years at most.",
                    limit=MOST_ROWS_OF_A_PLACE,
                )
    if not closeness:
        return Chosen("", {})
    best = [name for name in closeness if closeness[name] == max(closeness.values())]
    if len(best) > 1 or (table_place and best[0] and not closeness[best[0]]):
        raise _which_place(best, table_place or place.name)
    sections: Sections = {}
    for header, row in kept[best[0]]:
        sections.setdefault(header, []).append(_with_weekday_rejoined(header, row))
    if len(sections) > MOST_HEADERS:
        raise InputError(
            "it has more than {limit} different headers. Keep one.", limit=MOST_HEADERS
        )
    return Chosen(best[0], sections)


def has_times(header: Header, row: Row) -> bool:
    return any(is_clock(row.cell(column)) for _, column in header.times)


def _under_headers(rows: Iterable[Row]) -> Iterator[tuple[Header, Row]]:
    """Each row with the header last seen on its sheet."""
    header: Header | None = None
    above: Row | None = None
    found_any, without_times = False, 0
    for row in rows:
        if above and above.sheet != row.sheet:
            header = above = None
        if header and has_times(header, row):
            yield header, row
        elif (without_times := without_times + 1) > MOST_ROWS_OF_A_PLACE:
            raise InputError(
                "more than {limit} of its rows hold no times. Remove them.",
                limit=MOST_ROWS_OF_A_PLACE,
            )
        elif _is_header(row):
            header, found_any = read_header(row, above), True
        elif header:
            yield header, row
        elif not (found_any or row.sheet) and without_times >= HEADER_WITHIN_ROWS:
            break
        above = row
    if not found_any:
        raise InputError(
            "no header found. It needs a row that names the times, such as Date, Fajr, Dhuhr or "
            "Tanggal, Subuh, Zuhur, with commas, semicolons or tabs between them."
        )


def _is_header(row: Row) -> bool:
    """Two times, or one and a date. A note that merely mentions some is no header."""
    columns = time_columns(row)
    if len(columns) != 1:
        return bool(columns)
    others = (cell for column, cell in enumerate(row.cells) if column not in columns)
    return any(len(cell) < 20 and title_rank(cell) > 1 for cell in others)


def _with_places(rows: Iterable[tuple[Header, Row]]) -> Iterator[tuple[str, Header, Row]]:
    """A blank place is the one above it, as where a cell is merged down a table."""
    name: str | None = None
    spellings: dict[str, str] = {}
    for header, row in rows:
        given = "" if header.place_column is None else row.cell(header.place_column)[:200]
        if given != name and (given or name is None) and has_times(header, row):
            name = spellings.setdefault(fold(given), given)
        if name is not None or header.place_column is None:
            yield name or "", header, row


def _closeness(name: str, place: Place, table_place: str | None) -> int:
    """2 for the very name, 1 for another name of the place, else 0."""
    if fold(name) in map(fold, [table_place] if table_place else [place.id, place.name]):
        return 2
    meant = stand_out(candidates(name, ())) if fold(name) and not table_place else None
    return int(meant is not None and meant.id == place.id)


def _with_weekday_rejoined(header: Header, row: Row) -> Row:
    """Pasted without quotes into a file of commas, `Jumat, 21/11/2025` became two cells."""
    if row.cell(len(header.titles)):
        for column, title in enumerate(header.titles):
            text = row.cell(column)
            if title_rank(title) > 1 and text and not date_tokens(text[:40]):
                return row._replace(cells=row.cells[:column] + row.cells[column + 1 :])
    return row


def _which_place(names: list[str], wanted: str) -> InputError:
    shown = ", ".join(f"'{shortened(name)}'" for name in names[:_PLACES_NAMED])
    return InputError(
        "it holds rows for {names}, and which of them are for '{place}' is not clear. "
        "Choose with --table-place NAME.",
        names=shown + (" …" if len(names) > _PLACES_NAMED else ""),
        place=wanted,
    )
