"""Sorting a file's rows under their headers."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from salatcli.errors import InputError
from salatcli.tables.clock_cells import is_clock
from salatcli.tables.header import Header, read_header
from salatcli.tables.header_rows import Heading, is_header, main_row, stacked_headings, time_count
from salatcli.tables.rows import MOST_ROWS_OF_A_PLACE, Row, too_many_rows_of_a_place
from salatcli.tables.side_by_side import block_width, one_below_another
from salatcli.tables.titles import may_be_title

MOST_HEADERS = 120

# Any row without times may be a header, and each new text takes a while to read as a title.
_MOST_NOTE_CELLS, _MOST_NOTE_TEXTS = 100_000, 15_000

Line = tuple[Header, Row, Sequence[Row]]
"""A row of times under its header, and the rows without times that lead up to it."""


class Sections:
    """Reads a file's rows once. `closing` then holds the rows after the last one with times."""

    def __init__(self, asr_factor: float) -> None:
        self.header: Header | None = None
        self.closing: list[Row] = []
        self._asr_factor = asr_factor
        self._headers: dict[tuple[Heading, ...], Header] = {}
        self._note_count = self._note_cell_count = 0
        self._note_texts: set[str] = set()

    def lines(self, rows: Iterable[Row]) -> Iterator[Line]:
        """One sheet's rows of times, each with the header last seen on that sheet."""
        rows, notes = iter(rows), list[Row]()
        header: Header | None = None
        columns: Sequence[int] = ()
        header_at: int | None = None
        for row in rows:
            if header_at is not None and any(map(is_clock, row.cells)):
                headings, titles_row = _headings(notes, header_at)
                if width := block_width(headings, row):
                    yield from self._unfolded([*notes, row], rows, width)
                    return
                new, header_at = self._header(headings, titles_row), None
                # A note that names two prayers does not end the table above it.
                if header is None or _has_clock(row.cells, new.columns):
                    header, columns = new, new.columns
            if header and header_at is None and _has_clock(row.cells, columns):
                yield header, row, notes or ()
                notes = notes and []
                continue
            self._count_note(row, notes)
            if is_header(row):
                header_at = len(notes)
            notes.append(row)
        if header_at is not None and header is None:
            self._header(*_headings(notes, header_at))
        self.closing += notes

    def no_header(self) -> InputError:
        return _no_header(self.closing)

    def _unfolded(self, first: list[Row], rest: Iterator[Row], width: int) -> Iterator[Line]:
        rows = [*first, *islice(rest, MOST_ROWS_OF_A_PLACE)]
        if next(rest, None):
            raise too_many_rows_of_a_place()
        return self.lines(one_below_another(rows, width))

    def _header(self, headings: tuple[Heading, ...], row: Row) -> Header:
        if headings not in self._headers:
            self._headers[headings] = read_header(headings, row, self._asr_factor)
        if len(self._headers) > MOST_HEADERS:
            raise InputError(
                "it has more than {limit} different headers. Keep one.", limit=MOST_HEADERS
            )
        self.header = self._headers[headings]
        return self.header

    def _count_note(self, row: Row, notes: Sequence[Row]) -> None:
        texts = list(filter(None, row.cells))
        self._note_count += 1
        self._note_cell_count += len(texts)
        self._note_texts.update(filter(may_be_title, texts))
        if self._note_count > MOST_ROWS_OF_A_PLACE:
            error = InputError(
                "more than {limit} of its rows hold no times. Remove them.",
                limit=MOST_ROWS_OF_A_PLACE,
            )
        elif self._note_cell_count > _MOST_NOTE_CELLS or len(self._note_texts) > _MOST_NOTE_TEXTS:
            error = InputError("its rows without times hold too much text. Remove them.")
        else:
            return
        raise error if self.header or any(map(is_header, notes[:100])) else _no_header(notes)


def _headings(notes: Sequence[Row], last_header: int) -> tuple[tuple[Heading, ...], Row]:
    main = main_row(notes, last_header)
    return stacked_headings(notes, main), notes[main]


def _has_clock(cells: Sequence[str], columns: Sequence[int]) -> bool:
    # A loop, since this runs for each of a ministry's 200,000 rows and any() is twice as slow.
    for column in columns:  # noqa: SIM110
        if column < len(cells) and is_clock(cells[column]):
            return True
    return False


def _no_header(rows: Sequence[Row]) -> InputError:
    first_rows = rows[:100]
    if not rows:
        return InputError("it is empty, so no header is found. Check that it is the right file.")
    if sum(time_count(row) == 1 and any(map(is_clock, row.cells)) for row in first_rows) > 2:
        return InputError(
            "it has a row for each prayer. Turn it round, so that each day is a row and each "
            "prayer a column."
        )
    if any(sum(cell.startswith("???") for cell in row.cells) > 2 for row in first_rows):
        return InputError(
            "its titles were turned into question marks when it was saved. "
            "Save it again as CSV UTF-8 or .xlsx."
        )
    return InputError(
        "no header found. It needs a row that names the times, such as Date, Fajr, Dhuhr, in "
        "English, Indonesian, Malay, Turkish, French or Arabic."
    )
