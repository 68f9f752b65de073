"""A table pasted from a page or a PDF, with only spaces between its cells."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.tables.clock_cells import plain_figures
from salatcli.tables.rows import MOST_ROWS_OF_A_PLACE, Row, too_many_rows_of_a_place
from salatcli.tables.spaced_cells import (
    date_cells,
    date_titles,
    names_times,
    spaced_header,
)
from salatcli.tables.titles import IQAMAH, read_title

_LONGEST_LINE = 400
_ROWS_COUNTED = 40
_HALF = r"(?: ?(?:[ap]\.?m\b\.?|[صم](?!\w)))?[*†]?"
_TIME = re.compile(rf"(?i)(?<![\w:./-])\d\d?(?: ?[:h] ?|\.)\d\d(?::\d\d)?(?![\d/-]|\.\d){_HALF}")
_STAND_IN = re.compile(r"""(?<!\S)(?:["“”〃]|''|-+|[–—]|--:--|\+\d\d?)(?!\S)""")


class _Times(NamedTuple):
    """A line's times, where each one starts, and the text beside them."""

    cells: list[str]
    starts: list[int]
    rest: str


def has_spaced_header(lines: Sequence[str]) -> bool:
    return any(len(line) <= _LONGEST_LINE and names_times(line) for line in lines)


def spaced_rows(text: str) -> Iterator[Row]:
    """Rows as if the cells had been separated: those of the date first, then the times."""
    found = ((n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip())
    lines = list(islice(found, 2 * MOST_ROWS_OF_A_PLACE + 1))
    if len(lines) > 2 * MOST_ROWS_OF_A_PLACE:
        raise too_many_rows_of_a_place()
    lines = [(n, plain_figures(line[:_LONGEST_LINE])) for n, line in lines]
    starts = [i for i, (_, line) in enumerate(lines) if _is_header(line)]
    yield from (Row(number, [line]) for number, line in lines[: next(iter(starts), None)])
    for start, end in zip(starts, [*starts[1:], None], strict=False):
        yield from _section(lines[start:end])


def _is_header(line: str) -> bool:
    return sum(map(str.isdecimal, line)) < 8 and not _TIME.search(line) and names_times(line)


def _section(lines: Sequence[tuple[int, str]]) -> Iterator[Row]:
    (header_number, header_line), *body = lines
    counts = Counter(len(_clocks(line)) for _, line in body[:_ROWS_COUNTED] if _clocks(line))
    usual_count = max(counts, key=counts.__getitem__, default=0)
    header = spaced_header(header_line, body[0][1] if body else "", usual_count)
    found = [_times(line, len(header.times)) for _, line in body]
    if sum(map(bool, found)) > MOST_ROWS_OF_A_PLACE:
        raise too_many_rows_of_a_place()
    if not any(found):
        yield from (Row(number, [line]) for number, line in lines)
        return
    full = next((t for t in found if t and len(t.cells) == len(header.times)), None)
    *dates, _ = date_cells((full or next(filter(None, found))).rest)
    has_weekdays = any(date_cells(times.rest)[-1] for times in found[:_ROWS_COUNTED] if times)
    titles = date_titles(header.others, len(dates))
    yield Row(header_number, [*titles, *[""] * has_weekdays, *header.times])
    for (number, line), times in zip(body, found, strict=True):
        if times:
            *dates, weekday = date_cells(times.rest)
            dates = [*dates, *[""] * len(titles)][: len(titles)]
            cells = _placed(times, full, len(header.times), number)
            yield Row(number, [*dates, *[weekday] * has_weekdays, *cells])
        elif line != header.second_line:
            yield Row(number, [line])


def _clocks(line: str) -> list[re.Match[str]]:
    found = list(_TIME.finditer(line))
    # Beside `04:42`, `10.03` is a date.
    return [match for match in found if "." not in match[0][:3]] if ":" in line else found


def _times(line: str, count: int) -> _Times | None:
    """None for a line of text, even one that mentions a time or two."""
    if not (found := _clocks(line)):
        return _spaced_times(line, count)
    found += [match for match in _STAND_IN.finditer(line) if match.start() > found[0].start()]
    found.sort(key=re.Match.start)
    before, after = line[: found[0].start()], line[found[-1].end() :]
    between = "".join(line[one.end() : other.start()] for one, other in pairwise(found))
    starts_with_date = any(map(str.isdecimal, before))
    if len(found) < min(count, 3) and (any(map(str.isalpha, between)) or not starts_with_date):
        return None
    if not starts_with_date and read_title(before.strip()).role == IQAMAH:
        return None
    rest = before if starts_with_date else f"{before} {after}"
    return _Times([match[0] for match in found], [match.start() for match in found], rest)


def _spaced_times(line: str, count: int) -> _Times | None:
    """`4 42 5 54`: the last pairs of numbers, as many as the header names."""
    words = line.split()
    tail = " ".join(words[-4 * count :])
    pairs: list[str] = []
    while len(pairs) < count and (pair := re.search(rf"(?i)(?<!\S)\d\d? [0-5]\d{_HALF}$", tail)):
        pairs.insert(0, pair[0])
        tail = tail[: pair.start()].rstrip()
    if len(pairs) < min(count, 3):
        # With a cell lost in the middle, it is still a row of the table and must not be skipped.
        is_row = len(words) > 2 * count - 2 > 2 and sum(map(str.isdecimal, words)) > 2 * count - 3
        return _Times(pairs, [], line) if is_row else None
    return _Times(pairs, [], " ".join([*words[: -4 * count], tail]))


def _placed(times: _Times, full: _Times | None, count: int, number: int) -> list[str]:
    """A short row's times go under the columns that they line up with."""
    if len(times.cells) == count:
        return times.cells
    if full and times.starts and _is_aligned(full):
        columns = [
            next((c for c, usual in enumerate(full.starts) if abs(usual - start) <= 2), None)
            for start in times.starts
        ]
        if None not in columns and len(set(columns)) == len(columns):
            by_column = dict(zip(columns, times.cells, strict=True))
            return [by_column.get(column, "") for column in range(count)]
    raise InputError(
        "row {row} has {found} times and the header names {count}, so with only spaces between "
        "them they cannot be matched. Put commas or tabs between the cells.",
        row=number,
        found=len(times.cells),
        count=count,
    )


def _is_aligned(times: _Times) -> bool:
    """Whether the columns are padded. With single spaces, a missing cell leaves no gap."""
    ends = [start + len(cell) for start, cell in zip(times.starts, times.cells, strict=False)]
    return len(ends) > 1 and all(
        s - end > 1 for end, s in zip(ends, times.starts[1:], strict=False)
    )
