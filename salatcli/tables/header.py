"""Finding the header among a table's rows, and what each of its columns holds."""

from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.parsing.names import fold, words
from salatcli.parsing.time_names import time_name
from salatcli.tables.rows import Row, column_letters

HEADER_WITHIN_ROWS = 100

_LONGEST_TITLE, _LONGEST_HEADER = 40, 1000
_PLACE_TITLES = (
    "place city town location zone tempat kota kabupaten kabkota kotakab kabupatenkota lokasi "
    "daerah wilayah zon zona sehir ilce il"
)
# Beside a time's name, these make it another time: the congregation's, or the time's end.
_OTHER_TIME_WORDS = (
    "iqamah iqama iqomah iqamat ikamet jamaah jamaat jamah jamat jemaah congregation cemaat "
    "end ends akhir difference"
)
_TURKISH_TITLES = frozenset(("gunes", "ogle", "ikindi", "aksam", "yatsi"))
# Saved in Windows-1252, Turkish titles have `?` for the letters that it lacks.
_MENDED = {
    "?msak": "imsak",
    "güne?": "gunes",
    "ö?le": "ogle",
    "?kindi": "ikindi",
    "ak?am": "aksam",
    "yats?": "yatsi",
}


class Header(NamedTuple):
    """`times` pairs our name for each time with its column."""

    titles: tuple[str, ...]
    times: tuple[tuple[str, int], ...]
    place_column: int | None

    def label(self, column: int) -> str:
        """`C (Subuh)`."""
        title = " ".join(self.titles[column].split()) if column < len(self.titles) else ""
        return f"{column_letters(column)} ({title})" if title else column_letters(column)


def time_columns(row: Row) -> dict[int, str]:
    """The cells that name a time, by column."""
    if sum(map(len, row.cells)) > _LONGEST_HEADER:
        return {}
    names = ((column, _time_in(title)) for column, title in enumerate(_titles(row)) if title)
    return {column: name for column, name in names if name}


def read_header(row: Row, above: Row | None) -> Header:
    """A blank title takes the one above it, as where a cell is merged over two rows."""
    titles, names = _titles(row), time_columns(row)
    if above and above.number == row.number - 1 and sum(map(bool, _titles(above))) > 1:
        titles = [own or above.cell(column)[:_LONGEST_TITLE] for column, own in enumerate(titles)]
    keys = list(map(fold, titles))
    is_turkish = any(_TURKISH_TITLES.intersection(words(titles[column])) for column in names)
    if is_turkish and "imsak" in names.values():
        # İmsak is dawn; a Sabah column beside it is the hour of the congregation.
        names = {c: "fajr" if n == "imsak" else n for c, n in names.items() if n != "fajr"}
    times = tuple(
        (name, _only_column(row, [column for column in names if names[column] == name]))
        for name in dict.fromkeys(names.values())
    )
    places = (keys.index(title) for title in _PLACE_TITLES.split() if title in keys)
    return Header(tuple(titles), times, next(places, None))


def _titles(row: Row) -> list[str]:
    titles = (cell.strip() for cell in row.cells)
    return [_MENDED.get(t.lower(), t) if len(t) <= _LONGEST_TITLE else "" for t in titles]


def _time_in(title: str) -> str | None:
    """`Subuh`, `Fajr begins` and `Subuh (WIB)` all name fajr."""
    if name := time_name(title):
        return name
    parts = words(title)
    if len(parts) > 3 or set(parts) & set(_OTHER_TIME_WORDS.split()):
        return None
    names = {name for name in map(time_name, parts) if name}
    return names.pop() if len(names) == 1 else None


def _only_column(row: Row, columns: list[int]) -> int:
    plain = [column for column in columns if time_name(row.cell(column))]
    first, *others = plain or columns
    if others:
        raise InputError(
            "row {row}: columns {first} and {second} both hold '{title}'. "
            "Keep one, and put months below one another, not side by side.",
            row=row.label,
            first=column_letters(first),
            second=column_letters(others[0]),
            title=row.cell(first),
        )
    return first
