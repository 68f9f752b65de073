"""The built-in tables of month starts, in `presets/calendars/months/` and `declared/`."""

import os
from datetime import date
from itertools import accumulate

from salatcli.catalog.files import preset_path
from salatcli.hijri.calendar import month_from_key, month_index

# A month's length is written as its last digit.
_DAYS = bytes.maketrans(b"90", bytes([29, 30]))


def table_stem(calendar_id: str, country: str) -> str:
    """The name of a calendar's files in `months/` and `declared/`."""
    return f"{calendar_id}-{country.lower()}" if country else calendar_id


def computed_starts(stem: str) -> tuple[list[int], str]:
    """Each month's first day as an ordinal, and its mark of doubt if the table has them.

    A line of the file has a year, its first day, its twelve month lengths and then any marks.
    """
    fields = table_fields(preset_path("calendars", "months", f"{stem}.txt"))
    per_line = 3 if fields[3].isdigit() else 4
    lengths = "".join(fields[2::per_line]).encode().translate(_DAYS)
    starts = list(accumulate(lengths, initial=date.fromisoformat(fields[1]).toordinal()))
    return starts, "".join(fields[3::per_line]) if per_line == 4 else ""


def declared_starts(stem: str) -> tuple[dict[int, int], dict[int, str]]:
    """By month index: the first days that an authority gave, and what each rests on."""
    path = preset_path("calendars", "declared", f"{stem}.txt")
    fields = table_fields(path) if os.path.exists(path) else []
    indexes = [month_index(*month_from_key(text)) for text in fields[::3]]
    ordinals = [date.fromisoformat(text).toordinal() for text in fields[1::3]]
    return dict(zip(indexes, ordinals, strict=True)), dict(zip(indexes, fields[2::3], strict=True))


def table_fields(path: str) -> list[str]:
    """The words of a table after its opening comment, which ends at the first empty line."""
    with open(path, encoding="utf-8") as file:
        return file.read().partition("\n\n")[2].split()
