"""Where one title or date ends and the next begins, in a line that has only spaces."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from salatcli.parsing.date_words import date_tokens, month_number, weekday_in
from salatcli.parsing.hijri_dates import hijri_month_number
from salatcli.parsing.time_names import time_name
from salatcli.prayer.settings import PRAYERS
from salatcli.tables.date_cells import cell_date
from salatcli.tables.titles import ADHAN, BEGINS, HIJRI_RANK, IQAMAH, JUMUAH, date_rank, read_title

_LONGEST_DATE_WORDS = 6


class SpacedHeader(NamedTuple):
    """The titles of the times, and the words before or after them."""

    times: list[str]
    others: list[str]
    second_line: str = ""


def names_times(line: str) -> bool:
    """Whether a line is mostly titles, and so no sentence that mentions some prayers."""
    words = line.split()
    names = [name for word in words if (name := read_title(word).name) and name != JUMUAH]
    known = sum(read_title(word).says_anything or date_rank(word) != 0 for word in words)
    return len(set(names)) > 1 and 2 * known > len(words)


def spaced_header(line: str, next_line: str, time_count: int) -> SpacedHeader:
    """A second line of `Begins Jamaah …` gives each prayer two columns."""
    words = line.split()
    places = [index for index, word in enumerate(words) if read_title(word).name]
    first, last = places[0], places[-1] + 1
    while last < len(words) and read_title(words[last]).says_anything:
        last += 1
    times, before, after = _time_titles(words[first:last]), words[:first], words[last:]
    # Times that we have no name for, such as a last column for Tahajjud.
    missing = time_count - len(times)
    if before and len(after) == missing:
        times += after
    elif not after and 0 < missing < len(before) and not any(map(date_rank, before[-missing:])):
        times, before = before[-missing:] + times, before[:-missing]
    others = before or after
    roles = [word for word in next_line.split() if read_title(word).role]
    prayers = [title for title in times if read_title(title).name in PRAYERS]
    if len(roles) != 2 * len(prayers):
        return SpacedHeader(times, others)
    each = iter(roles)
    halves = [[f"{t} {next(each)}", f"{t} {next(each)}"] if t in prayers else [t] for t in times]
    return SpacedHeader([title for pair in halves for title in pair], others, next_line)


def date_titles(words: Sequence[str], count: int) -> list[str]:
    """Titles for so many cells of dates, or blanks where the words cannot be shared out."""
    titles: list[str] = []
    for word in words:
        ranks = (date_rank(titles[-1]), date_rank(word)) if titles else (0, 0)
        if ranks in ((HIJRI_RANK, 2), (3, 2)) or (titles and word.isdecimal()):
            titles[-1] += f" {word}"
        else:
            titles.append(word)
    without_weekday = [t for t in titles if date_rank(t) not in (0, 1)]
    return next((each for each in (titles, without_weekday) if len(each) == count), [""] * count)


def date_cells(text: str) -> list[str]:
    """The dates and numbers beside a row's times, and last its weekday."""
    words = text.split()
    weekday = next((word for word in words if _is_weekday(word)), "")
    words = [word for word in words if not _is_weekday(word)]
    cells = []
    while words:
        length = _date_length(words)
        if any(map(str.isdecimal, "".join(words[:length]))):
            cells.append(" ".join(words[:length]))
        del words[:length]
    return [*cells, weekday]


def _time_titles(words: Sequence[str]) -> list[str]:
    titles: list[str] = []
    for word in words:
        if titles and _continues(titles, word):
            titles[-1] += f" {word}"
        else:
            titles.append(word)
    return titles


def _continues(titles: Sequence[str], word: str) -> bool:
    """Whether a word is more of the last title: `Asr (H)`, `Fajr begins`, `Iqamah Subuh`."""
    own, last = read_title(word), read_title(titles[-1])
    earlier = {read_title(title).name for title in titles[:-1]}
    if time_name(titles[-1] + word) or word.startswith("("):
        return True
    if own.name:
        is_translation = own.name == last.name and word.isascii() != titles[-1].isascii()
        return is_translation or (not last.name and last.role == IQAMAH and own.name in earlier)
    if own.role == IQAMAH:
        return bool(last.name) and last.name in earlier and not last.role and not last.asr_factor
    return (own.role in (BEGINS, ADHAN) and not last.role) or (
        bool(own.asr_factor) and not last.asr_factor
    )


@lru_cache(1024)
def _is_weekday(word: str) -> bool:
    return weekday_in(word) is not None and not date_tokens(word)


def _date_length(words: Sequence[str]) -> int:
    """How many of the first words are one date with a named month, Gregorian or Hijri."""
    if not any(map(_is_word, words[:2])):
        return 1
    for length in range(min(len(words), _LONGEST_DATE_WORDS), 1, -1):
        if _is_named_date(" ".join(words[:length])):
            return length
    return 1


def _is_word(text: str) -> bool:
    return not re.search(r"\d", text)


@lru_cache(4096)
def _is_named_date(text: str) -> bool:
    tokens = date_tokens(text)
    if all(token.isdecimal() or month_number(token) for token in tokens):
        return bool((found := cell_date(text)) and found.month and not found.may_swap)
    hijri = re.fullmatch(r"\d\d? (\D+?)( 1[345]\d\d( h| ah| ه)?)?", " ".join(tokens))
    return bool(hijri and hijri_month_number(hijri[1]))
