"""A table pasted from a page or taken from a PDF, with only spaces between its cells."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby, pairwise

from salatcli.parsing.date_parts import date_parts
from salatcli.parsing.date_words import date_tokens, weekday_in
from salatcli.parsing.hijri_dates import hijri_month_number
from salatcli.tables.clocks import apart_s, plain_figures, read_clock
from salatcli.tables.sources.grid import Row, rows_of_a_place

_LONGEST_LINE = 400
_LONGEST_DATE_WORDS, _MOST_WORDS = 6, 14
_HALF = r"(?: ?(?:[ap]\.?m\b\.?|[صم](?!\w)))?[*†]?"
_TIME = re.compile(rf"(?i)(?<![\w:./-])\d\d?(?: ?[:h] ?|\.)\d\d(?::\d\d)?(?![\d/-]|\.\d){_HALF}")
_STAND_IN = re.compile(r"""(?<!\S)(?:["“”〃]|''|-+|[–—]|--:--|\+\d\d?)(?!\S)""")
_PAIR = rf"(?i)(?<!\S)\d\d? [0-5]\d{_HALF}"


def spaced_rows(text: str) -> Iterator[Row]:
    """A row of times has its dates, its weekday and then its times. Any other is one cell."""
    numbered = rows_of_a_place(
        (n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip()
    )
    lines = {n: " ".join(plain_figures(line[:_LONGEST_LINE]).split()) for n, line in numbered}
    split = {number: parts for number, line in lines.items() if (parts := _split(line))}
    count = _usual([len(times) for _, times in split.values()])
    # A cell of two lines breaks its row, and the rest then stands alone on the next.
    for number, (rest, times) in split.items():
        more = _TIME.findall(lines.get(number + 1, "")) if number + 1 not in split else []
        if more and len(times) + len(more) == count:
            split[number], lines[number + 1] = (rest, times + more), ""
    dates = {number: _date_cells(rest) for number, (rest, _) in split.items()}
    width = _usual([len(cells) for cells in dates.values()])
    has_weekdays = any(cells[-1] for cells in dates.values())
    placed: dict[int, list[str]] = {}
    # A line without any time may be the header of another table.
    for _, run in groupby(filter(lines.get, lines), lambda n: n in split or _has_time(lines[n])):
        if numbers := [number for number in run if number in split]:
            placed.update(zip(numbers, _in_columns([split[n][1] for n in numbers]), strict=True))
    for number, line in lines.items():
        if number in split:
            *days, weekday = dates[number]
            days = [*days, *[""] * width][: width - 1]
            yield Row(number, [*days, *[weekday] * has_weekdays, *placed[number]])
        elif line:
            yield Row(number, [line])


def _has_time(line: str) -> bool:
    return bool(_TIME.search(line))


def _usual(counts: Sequence[int]) -> int:
    return max(Counter(counts).most_common(1), default=(0, 0))[0]


def _split(line: str) -> tuple[str, list[str]] | None:
    """The text beside a line's times, and the times. None for a sentence that mentions some."""
    # Beside `04:42`, `10.03` is a date.
    found = [m for m in _TIME.finditer(line) if ":" not in line or "." not in m[0][:3]]
    if not found:
        pairs = re.search(rf"(?i)(?:{_PAIR[4:]}(?: |$)){{3,}}$", line)
        return (line[: pairs.start()], re.findall(_PAIR, pairs[0])) if pairs else None
    found += _STAND_IN.finditer(line, found[0].end())
    found.sort(key=re.Match.start)
    before, after = line[: found[0].start()], line[found[-1].end() :]
    between = "".join(line[one.end() : other.start()] for one, other in pairwise(found))
    rest = before if any(map(str.isdecimal, before)) else f"{before} {after}"
    if len(found) < 3 and (len(found) < 2 or any(map(str.isalpha, between))):
        return None
    return (rest, [match[0] for match in found]) if any(map(str.isdecimal, rest)) else None


def _in_columns(rows: list[list[str]]) -> list[list[str]]:
    """Spaces do not show which cell is empty, so rows are lined up from a full one outwards."""
    counts, placed = list(map(len, rows)), list(rows)
    # The first row may print what the rest leave blank. A later one must not be alone in its width.
    width = max(counts[0], sorted(counts)[-2 if len(counts) > 2 else -1])
    full = counts.index(width)
    for outwards in (range(full, len(rows)), range(full, -1, -1)):
        guide = rows[full]
        for index in outwards:
            placed[index] = _placed(rows[index], guide)
            if len(placed[index]) == width:
                pairs = zip(placed[index], guide, strict=True)
                guide = [new if read_clock(new, "") else old for new, old in pairs]
    return placed


def _placed(times: list[str], guide: Sequence[str]) -> list[str]:
    """A short row's times, in their order, under those of the guide that they are nearest to."""
    if len(times) >= len(guide):
        return times
    # For each number of blanks so far, the least distance and the cells that give it.
    best = [(0.0, [""] * blanks) for blanks in range(len(guide) - len(times) + 1)]
    for index, time in enumerate(times):
        for blanks, (minutes, cells) in enumerate(best):
            best[blanks] = minutes + _minutes_apart(time, guide[index + blanks]), [*cells, time]
            if blanks and best[blanks - 1][0] <= best[blanks][0]:
                best[blanks] = best[blanks - 1][0], [*best[blanks - 1][1], ""]
    return best[-1][1]


def _minutes_apart(time: str, other: str) -> float:
    """On a face of twelve hours. A change of the clocks counts for a few minutes only."""
    one, two = read_clock(time, ""), read_clock(other, "")
    if not (one and two):
        return 30
    minutes = abs(apart_s(one.near_s(two.clock_s), two.clock_s)) / 60
    return min(minutes, abs(minutes - 60) + 5)


def _date_cells(text: str) -> list[str]:
    """The dates and numbers beside a row's times, and last its weekday."""
    weekday = next(filter(_is_weekday, text.split()), "")
    words, cells = [word for word in text.split() if not _is_weekday(word)][:_MOST_WORDS], []
    while words:
        lengths = range(min(len(words), _LONGEST_DATE_WORDS), 1, -1)
        length = next((n for n in lengths if _is_named_date(" ".join(words[:n]))), 1)
        if any(map(str.isdecimal, "".join(words[:length]))):
            cells.append(" ".join(words[:length]))
        del words[:length]
    return [*cells, weekday]


@lru_cache(1024)
def _is_weekday(word: str) -> bool:
    return weekday_in(word) is not None and not date_tokens(word)


@lru_cache(4096)
def _is_named_date(text: str) -> bool:
    """With its month's name, Gregorian or Hijri. A short number after it is another cell."""
    if (parts := date_parts(text)) and parts.month and not parts.may_swap:
        return any(map(str.isalpha, text)) and not 0 <= (parts.year or 2000) < 1900
    hijri = re.fullmatch(r"\d\d? (\D+?)( 1[345]\d\d( h| ah| ه)?)?", " ".join(date_tokens(text)))
    return bool(hijri and hijri_month_number(hijri[1]))
