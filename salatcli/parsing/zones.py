"""Time zones by name, from the tzdata package rather than a system copy that may be stale."""

import os
import re
from collections.abc import Callable
from datetime import timedelta, timezone, tzinfo
from functools import cache
from zoneinfo import ZoneInfo

import tzdata

from salatcli.errors import InputError, nearest

_TZDATA = os.path.dirname(tzdata.__file__)
_INDONESIAN = {"wib": "Asia/Jakarta", "wita": "Asia/Makassar", "wit": "Asia/Jayapura"}
_OFFSET = r"(?:utc|gmt)? ?(?:([+−-]) ?|(?=\d))(\d{1,2})(?::?([0-5]\d))?"
_LARGEST_OFFSET_MINUTES = 14 * 60


class _PackagedZone(ZoneInfo):
    """A zone read from a file, which unlike a plain one can still be copied and pickled."""

    def __reduce__(self) -> tuple[Callable[[str], tzinfo], tuple[str]]:
        return load_zone, (self.key,)

    def __repr__(self) -> str:
        return f"ZoneInfo(key={self.key!r})"


def parse_zone(text: str) -> str:
    """The IANA name or `+HH:MM` for a zone typed as a name in any case, WIB or an offset."""
    typed = text.strip().lower()
    if typed in _INDONESIAN:
        return _INDONESIAN[typed]
    if offset := re.fullmatch(_OFFSET, typed, re.ASCII):
        sign, hours, minutes = offset[1] or "+", int(offset[2]), int(offset[3] or 0)
        if hours * 60 + minutes > _LARGEST_OFFSET_MINUTES:
            raise InputError(
                "No time zone is {zone} from UTC. Give an offset from -14:00 to +14:00.", zone=text
            )
        return f"{'+' if sign == '+' else '-'}{hours:02}:{minutes:02}"
    names = _iana_names()
    if name := names.get(typed.replace(" ", "_")):
        return name
    raise InputError(
        "Unknown time zone '{zone}'. Did you mean {suggestion}? "
        "Give an IANA name, WIB, WITA, WIT or an offset such as +07:00.",
        zone=text,
        suggestion=names.get(nearest(typed, names), ""),
    )


@cache
def load_zone(text: str) -> tzinfo:
    """The zone for anything that `parse_zone` accepts."""
    name = text if text in _iana_list() else parse_zone(text)
    if name[0] in "+-":
        offset = timedelta(hours=int(name[1:3]), minutes=int(name[4:]))
        return timezone(offset if name[0] == "+" else -offset)
    with open(os.path.join(_TZDATA, "zoneinfo", *name.split("/")), "rb") as file:
        return _PackagedZone.from_file(file, key=name)


@cache
def zone_country(name: str) -> str:
    """The ISO code of the country that an IANA zone lies in, or "" for the open sea."""
    with open(os.path.join(_TZDATA, "zoneinfo", "zone.tab"), encoding="utf-8") as file:
        rows = (line.rstrip("\n").split("\t") for line in file if not line.startswith("#"))
        return next((row[0] for row in rows if row[2] == name), "")


@cache
def _iana_names() -> dict[str, str]:
    return {name.lower(): name for name in _iana_list()}


@cache
def _iana_list() -> list[str]:
    with open(os.path.join(_TZDATA, "zones"), encoding="utf-8") as file:
        return file.read().split()
