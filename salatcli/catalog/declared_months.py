"""The month starts that a user has written in `calendars/<id>.toml` in the config folder."""

import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from typing import Any

from salatcli.catalog.files import check_format_version, check_keys, read_toml
from salatcli.catalog.month_tables import computed_starts, declared_starts, edition_countries
from salatcli.errors import InputError, nearest
from salatcli.hijri.calendar import Edition, month_at, month_index, month_key
from salatcli.hijri.declared import first_clash, fix_starts

# No sighting or decree departs further from a computed calendar; more is a slip of the pen.
LARGEST_DEPARTURE_DAYS = 2


def user_starts(
    paths: Mapping[str, str], edition: Edition, readers: Iterable[Edition]
) -> dict[int, int]:
    """Ordinals by month index: those under `[declared]`, then those under `[declared.COUNTRY]`.

    The file may have been written for any of the `readers`, so a date need be near only one's.
    """
    if (path := paths.get(edition.id)) is None:
        return {}
    tables = [_built_in_starts(each) for each in readers if each.id == edition.id]
    entries = _entries(read_toml(path), path, edition)
    fixed = dict(_checked_start(key, value, tables, path) for key, value in entries)
    if clash := first_clash(fixed):
        raise InputError(
            "{path}: {first} and {second} start {days} days apart, but a month has 29 or 30 days. "
            "Correct one of them.",
            path=path,
            first=month_key(month_at(clash[0])),
            second=month_key(month_at(clash[1])),
            days=fixed[clash[1]] - fixed[clash[0]],
        )
    return fixed


def check_file_names(paths: Mapping[str, str], ids_by_name: Mapping[str, str]) -> None:
    for name, path in paths.items():
        if name not in ids_by_name.values():
            raise InputError(
                "{path} is not named after a calendar. Did you mean {suggestion}.toml? "
                "The calendars are {known}.",
                path=path,
                suggestion=ids_by_name.get(nearest(name, ids_by_name), ""),
                known=", ".join(dict.fromkeys(ids_by_name.values())),
            )


def _built_in_starts(edition: Edition) -> list[int]:
    starts = computed_starts(edition)[0]
    fix_starts(starts, declared_starts(edition)[0])
    return starts


def _entries(document: Mapping[str, Any], path: str, edition: Edition) -> list[tuple[str, object]]:
    check_format_version(document, path)
    declared = document.get("declared", {})
    if not isinstance(declared, dict) or any(key[:1].isdigit() for key in document):
        raise InputError(
            "{path}: month starts go under a [declared] line, like 1448-09 = 2027-02-08.", path=path
        )
    check_keys(document, ["declared", "format_version"], path)
    sections = {key.upper(): value for key, value in declared.items() if isinstance(value, dict)}
    known = [f"declared.{code}" for code in edition_countries(edition.id)] or ["declared"]
    check_keys((f"declared.{code}" for code in sections), known, path)
    common = [(key, value) for key, value in declared.items() if not isinstance(value, dict)]
    return [*common, *sections.get(edition.country, {}).items()]


def _checked_start(
    key: str, value: object, tables: Sequence[Sequence[int]], path: str
) -> tuple[int, int]:
    month = re.fullmatch(r"([0-9]{4})-(0?[1-9]|1[0-2])", key)
    index = month_index(int(month[1]), int(month[2])) if month else -1
    day = _day(value)
    if day is None or not 0 <= index < len(tables[0]):
        raise InputError(
            "{path}: cannot read '{key} = {value}'. Give a Hijri month and its first day, "
            "like 1448-09 = 2027-02-08.",
            path=path,
            key=key,
            value=value,
        )
    if all(abs(day.toordinal() - starts[index]) > LARGEST_DEPARTURE_DAYS for starts in tables):
        raise InputError(
            "{path}: {key} cannot start on {day}, more than {limit} days from the expected "
            "{expected}. Check the month and the date.",
            path=path,
            key=key,
            day=day,
            limit=LARGEST_DEPARTURE_DAYS,
            expected=date.fromordinal(tables[0][index]),
        )
    return index, day.toordinal()


def _day(value: object) -> date | None:
    """A date, bare or in quotes."""
    try:
        return date.fromisoformat(str(value))
    except ValueError:
        return None
