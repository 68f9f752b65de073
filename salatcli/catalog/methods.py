"""Method presets by name or path: the user's own first, then the built-in ones."""

import os
from dataclasses import replace
from datetime import date
from typing import Any

from salatcli.catalog.files import (
    check_format_version,
    preset_path,
    read_toml,
    toml_files,
    user_path,
)
from salatcli.errors import InputError, in_file, nearest, wrong_value
from salatcli.parsing.names import slug
from salatcli.prayer.method import Band, Method, Period
from salatcli.prayer.settings import checked, flatten

LONGEST_CHAIN = 16

_TEXT_KEYS = ("name", "source", "notes", "extends")
# A period changes where the sun must stand, and margins. These belong to the method as a whole.
_NOT_IN_PERIODS = ("calendar", "columns", "rounding", "points", "high_latitude", "imsak", "night")


def method_names() -> list[str]:
    return sorted(_preset_files())


def built_in_names() -> list[str]:
    return list(toml_files(preset_path("methods")))


def other_methods(method: Method) -> list[Method]:
    """The built-in methods but this one."""
    return [load_method(name) for name in built_in_names() if name != method.id]


def load_method(name: str) -> Method:
    """A method by id, alias or `.toml` path."""
    return _load(_locate(name, "", ()), ())


def _preset_files(exclude: tuple[str, ...] = ()) -> dict[str, str]:
    return toml_files(preset_path("methods")) | _own_files(exclude)


def _own_files(exclude: tuple[str, ...]) -> dict[str, str]:
    own = toml_files(user_path("methods"))
    return {name: path for name, path in own.items() if os.path.realpath(path) not in exclude}


def _locate(name: str, folder: str, chain: tuple[str, ...]) -> str:
    """The file for a name. A user's `kemenag.toml` may extend the built-in one that it hides."""
    name = name.strip()
    if name.lower().endswith(".toml"):
        return os.path.join(folder, os.path.expanduser(name))
    # Most names are spelt just as their file is, and then no file's name needs folding.
    if not _own_files(chain) and (path := toml_files(preset_path("methods")).get(name)):
        return path
    files = {slug(stem): path for stem, path in _preset_files(chain).items()}
    if slug(name) in files:
        return files[slug(name)]
    for path in files.values():
        aliases = read_toml(path).get("aliases")
        if isinstance(aliases, list) and slug(name) in aliases:
            return path
    if looped := next((path for path in chain if _method_id(path) == slug(name)), None):
        return looped
    raise InputError(
        "Unknown method '{name}'. Did you mean '{suggestion}'? `salat methods` lists them all.",
        name=name,
        suggestion=nearest(slug(name), files),
    )


def _method_id(path: str) -> str:
    return slug(os.path.splitext(os.path.basename(path))[0]) or "method"


def _load(path: str, chain: tuple[str, ...]) -> Method:
    table = read_toml(path)
    if os.path.realpath(path) in chain or len(chain) >= LONGEST_CHAIN:
        raise InputError(
            "'extends' goes round in a loop, or over {limit} deep, at {path}. "
            "Extend a built-in method instead.",
            path=path,
            limit=LONGEST_CHAIN,
        )
    try:
        return _build(table, path, (*chain, os.path.realpath(path)))
    except InputError as error:
        if "path" in error.values:
            raise
        raise in_file(path, error) from None


def _build(table: dict[str, Any], path: str, chain: tuple[str, ...]) -> Method:
    check_format_version(table, path)
    table.pop("format_version", None)
    _take(table, "aliases", list, [])
    periods = _take(table, "periods", list, [])
    bands = _take(table, "bands", list, None)
    name, source, notes, parent = (_take(table, key, str, "") for key in _TEXT_KEYS)
    settings = checked(flatten(table))
    if "calendar" in settings:
        _check_calendar(settings["calendar"])
    method_id = _method_id(path)
    if parent:
        method = _load(_locate(parent, os.path.dirname(path), chain), chain).with_settings(settings)
    else:
        method = Method(method_id, name, settings)
    return replace(
        method,
        id=method_id,
        name=name or method_id,
        source=source,
        notes=notes.strip(),
        periods=(*method.periods, *(_period(entry, method) for entry in periods)),
        bands=method.bands if bands is None else tuple(map(_band, bands)),
        lineage={**method.lineage, method_id: method.lineage.get(method_id, frozenset())},
    )


def _check_calendar(name: str) -> None:
    known = toml_files(preset_path("calendars"))
    if name not in known:
        raise wrong_value("calendar", name, ", ".join(known))


def _period(entry: object, method: Method) -> Period:
    table = dict(entry) if isinstance(entry, dict) else {}
    note = _take(table, "note", str, "")
    before = _take(table, "before", date, None)
    month = _take(table, "hijri_month", int, None)
    country = _take(table, "calendar_country", str, "")
    settings = checked(flatten(table))
    if not (before or month) or (month is not None and not 1 <= month <= 12):
        raise InputError("each of [[periods]] needs before = YYYY-MM-DD or hijri_month = 1 to 12.")
    for key in settings:
        if set(key.split(".")) & set(_NOT_IN_PERIODS):
            raise InputError("{key} cannot change by period. Move it out of [[periods]].", key=key)
    if month is None:
        return Period(note, settings, before)
    from salatcli.catalog.calendars import load_calendar

    return Period(note, settings, before, month, load_calendar(method.rule.calendar, country))


def _band(entry: object) -> Band:
    table = dict(entry) if isinstance(entry, dict) else {}
    note = _take(table, "note", str, "")
    latitude = table.pop("north_of", None)
    if type(latitude) not in (int, float) or not -90 <= latitude <= 90:
        raise InputError("each of [[bands]] needs north_of = a latitude from -90 to 90.")
    settings = checked(flatten(table))
    if "calendar" in settings:
        raise InputError("calendar cannot change by latitude. Move it out of [[bands]].")
    return Band(note, settings, latitude)


def _take(table: dict[str, Any], key: str, kind: type, default: Any) -> Any:
    if key not in table:
        return default
    value = table.pop(key)
    if type(value) is not kind:
        raise wrong_value(
            key, value, {str: '"…"', list: "[…]", date: "YYYY-MM-DD", int: "1, 2, 3 …"}[kind]
        )
    return value
