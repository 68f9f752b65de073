"""Which of a table's columns is taken for which time."""

from collections.abc import Sequence
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.parsing.spellings import plain_key, plain_words
from salatcli.prayer.settings import PRAYERS
from salatcli.tables.header_rows import Heading
from salatcli.tables.rows import Row, column_letters
from salatcli.tables.titles import (
    ADHAN,
    BEGINS,
    IQAMAH,
    JUMUAH,
    OTHER,
    SALAH,
    SERMON,
    Title,
    names_only_an_asr,
)

_PLACE_TITLES = (
    "place city town location zone tempat kota kabupaten kabkota kotakab kabupatenkota lokasi "
    "daerah wilayah zon zona sehir ilce il yer ville lieu مدينه مكان"
)
# Where the times go by these names, imsak is dawn, and Sabah is an hour for the congregation.
_DIYANET_WORDS = frozenset(("gunes", "ogle", "ikindi", "aksam", "yatsi", "mittag", "dreka"))
_TURKISH_IMSAKS = ("ihtiyat", "temkin")
# From the likeliest to be the time at which a prayer begins.
_START_ROLES = (BEGINS, "", ADHAN, SALAH)
# From the earliest that people must be there.
_JUMUAH_ROLES = (SERMON, "", SALAH, BEGINS, ADHAN, IQAMAH)

Titles = dict[int, Title]


class Header(NamedTuple):
    """`times` and `iqamahs` pair our name for each time or prayer with its column."""

    titles: tuple[str, ...]
    times: tuple[tuple[str, int], ...]
    iqamahs: tuple[tuple[str, int], ...]
    jumuah_columns: tuple[int, ...]
    place_column: int | None

    def label(self, column: int) -> str:
        """`C (Subuh)`."""
        title = self.titles[column] if column < len(self.titles) else ""
        return f"{column_letters(column)} ({title})" if title else column_letters(column)

    def column_titled(self, keys: str) -> int | None:
        return _column_titled(self.titles, keys)

    @property
    def columns(self) -> list[int]:
        return [column for _, column in self.uses]

    @property
    def uses(self) -> list[tuple[str, int]]:
        """Every column taken, under the name that our CSV gives it."""
        iqamahs = ((f"{prayer}_iqamah", column) for prayer, column in self.iqamahs)
        return [*self.times, *iqamahs, *((JUMUAH, column) for column in self.jumuah_columns)]


def read_header(headings: Sequence[Heading], row: Row, asr_factor: float) -> Header:
    """Of two asrs, the one nearer to `asr_factor` is taken."""
    texts = tuple(heading.text for heading in headings)
    titles = _with_iqamahs_named(_titles(headings))
    times, iqamahs = [], []
    for name in dict.fromkeys(title.name for title in titles.values() if title.name != JUMUAH):
        own = {column: title for column, title in titles.items() if title.name == name}
        starts, later = _starts_and_iqamahs(own, name)
        if name == "asr":
            starts, later = _of_factor(starts, asr_factor), _of_factor(later, asr_factor)
        if starts:
            times.append((name, _only_start(starts, texts, row)))
        if later:
            iqamahs.append((name, min(later)))
    place_column = _column_titled(texts, _PLACE_TITLES)
    return Header(texts, tuple(times), tuple(iqamahs), _jumuah_columns(titles), place_column)


def _column_titled(titles: Sequence[str], wanted: str) -> int | None:
    keys = list(map(plain_key, titles))
    return next((keys.index(key) for key in wanted.split() if key in keys), None)


def _titles(headings: Sequence[Heading]) -> Titles:
    titles = {
        column: title._replace(name="asr") if not title.name and names_only_an_asr(text) else title
        for column, (text, title) in enumerate(headings)
    }
    words = {word for text, title in headings if title.name for word in plain_words(text)}
    if words & _DIYANET_WORDS and any(title.name == "imsak" for title in titles.values()):
        for column, title in titles.items():
            if title.name == "imsak":
                titles[column] = title._replace(name="fajr")
            elif title.name == "fajr" and title.role != IQAMAH:
                titles[column] = title._replace(role=OTHER)
            elif plain_key(headings[column].text) in _TURKISH_IMSAKS:
                titles[column] = Title("imsak")
    return titles


def _with_iqamahs_named(titles: Titles) -> Titles:
    """A bare `Iqamah` is the prayer's before it, or after it where an iqamah comes first."""
    in_line = [
        (column, title)
        for column, title in titles.items()
        if title.name in (*PRAYERS, JUMUAH) or (title.role == IQAMAH and not title.name)
    ]
    prayer = Title()
    for column, title in in_line if in_line and in_line[0][1].name else in_line[::-1]:
        if title.name:
            prayer = title
        else:
            titles[column] = prayer._replace(role=IQAMAH)
    return {column: title for column, title in titles.items() if title.name}


def _starts_and_iqamahs(own: Titles, name: str) -> tuple[Titles, Titles]:
    if name not in PRAYERS:
        return {column: title for column, title in own.items() if title.role != OTHER}, {}
    roles = {title.role for title in own.values()}
    iqamah_role = SALAH if IQAMAH not in roles and roles & {BEGINS, ADHAN} else IQAMAH
    return (
        {c: t for c, t in own.items() if t.role in _START_ROLES and t.role != iqamah_role},
        {c: t for c, t in own.items() if t.role == iqamah_role},
    )


def _of_factor(asrs: Titles, asr_factor: float) -> Titles:
    """Beside an asr of the other school, one that names no school is the one wanted."""
    wanted = 2 if asr_factor >= 1.5 else 1
    for factor in (wanted, 0):
        if found := {column: title for column, title in asrs.items() if title.asr_factor == factor}:
            return found
    return asrs


def _only_start(starts: Titles, texts: Sequence[str], row: Row) -> int:
    ranks = {
        column: (title.doubt > 1, (*_START_ROLES, title.role).index(title.role), title.doubt)
        for column, title in starts.items()
    }
    first, *others = (column for column in ranks if ranks[column] == min(ranks.values()))
    if others:
        raise InputError(
            "row {row}: columns {first} and {second} both hold '{title}'. Keep one, or add "
            "Iqamah or Hanafi to a title.",
            row=row.label,
            first=column_letters(first),
            second=column_letters(others[0]),
            title=texts[first],
        )
    return first


def _jumuah_columns(titles: Titles) -> tuple[int, ...]:
    """A sermon and its prayer are one Jumu'ah, so only columns of one kind are taken."""
    for role in _JUMUAH_ROLES:
        if found := [c for c, title in titles.items() if title[:2] == (JUMUAH, role)]:
            return tuple(found)
    return ()
