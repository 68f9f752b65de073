"""The built-in tables of month starts, in `presets/calendars/months.tsv` and `declared/`."""

import os
from datetime import date
from itertools import accumulate

from salatcli.catalog.files import preset_path
from salatcli.catalog.places.sorted_file import has_prefix, rows_with_key, rows_with_prefix
from salatcli.hijri.calendar import Edition, month_from_key, month_index

MONTHS = preset_path("calendars", "months.tsv")

# A month is one letter: its start is sure, or may be earlier or later. A capital has 30 days.
_DAYS = bytes.maketrans(b"selSEL", bytes([29, 29, 29, 30, 30, 30]))


def is_computed(edition: Edition) -> bool:
    return has_prefix(MONTHS, f"{edition.name}\t")


def edition_countries(calendar_id: str) -> list[str]:
    """Those that have an edition of their own."""
    return [name[-2:].upper() for name, *_ in rows_with_prefix(MONTHS, f"{calendar_id}-")]


def computed_starts(edition: Edition) -> tuple[list[int], str]:
    """Each month's first day as an ordinal, and its mark of doubt."""
    [(_, first_day, letters)] = rows_with_key(MONTHS, edition.name)
    lengths = letters.encode().translate(_DAYS)
    starts = list(accumulate(lengths, initial=date.fromisoformat(first_day).toordinal()))
    return starts, letters.lower()


def declared_starts(edition: Edition) -> tuple[dict[int, int], dict[int, str]]:
    """By month index: the first days that an authority gave, and what each rests on."""
    path = preset_path("calendars", "declared", f"{edition.name}.txt")
    fields = table_fields(path) if os.path.exists(path) else []
    indexes = [month_index(*month_from_key(text)) for text in fields[::3]]
    ordinals = [date.fromisoformat(text).toordinal() for text in fields[1::3]]
    return dict(zip(indexes, ordinals, strict=True)), dict(zip(indexes, fields[2::3], strict=True))


def table_fields(path: str) -> list[str]:
    """The words of a table after its opening comment, which ends at the first empty line."""
    with open(path, encoding="utf-8") as file:
        return file.read().partition("\n\n")[2].split()
