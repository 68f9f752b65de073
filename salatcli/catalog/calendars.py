"""Hijri calendars by name: month starts computed ahead, corrected by what was declared."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from salatcli.catalog.files import preset_path, read_toml, toml_files, user_path
from salatcli.catalog.month_tables import computed_starts, declared_starts, table_fields, table_stem
from salatcli.errors import InputError, nearest
from salatcli.hijri.calendar import ANNOUNCED, Former, HijriCalendar, month_from_key
from salatcli.hijri.declared import fix_starts, with_compatible
from salatcli.parsing.names import fold

if TYPE_CHECKING:
    from salatcli.prayer.method import Method

LARGEST_OFFSET_DAYS = 3
CALENDAR_ELSEWHERE = "umm-al-qura"


def calendar_names() -> list[str]:
    return list(toml_files(preset_path("calendars")))


def choose_calendar(
    country: str, method: Method, name: str | None = None, offset_days: int = 0
) -> HijriCalendar:
    """The named calendar, else one that the method names, else the country's.

    Where the default has changed since version 1.0, the months that the user announced for the
    former one still hold.
    """
    if name:
        return load_calendar(name, country, offset_days)
    own = method.settings.get("calendar")
    calendar_id, preset = calendar_preset(own or country_calendar(country))
    former_id = preset.get("replaces", calendar_id) if own else CALENDAR_ELSEWHERE
    return _calendar(calendar_id, preset, country, offset_days, True, former_id)


def country_calendar(country: str) -> str:
    """The id of the calendar that a country keeps."""
    fields = table_fields(preset_path("calendars", "countries.txt"))
    by_country = dict(zip(fields[::2], fields[1::2], strict=True))
    return by_country.get(country.upper(), CALENDAR_ELSEWHERE)


def government_announces(country: str) -> bool:
    """Whether the state announces Ramadan and the Eids, rather than each mosque or council."""
    return country.upper() in table_fields(preset_path("calendars", "governments.txt"))


def load_calendar(
    name: str, country: str = "", offset_days: int = 0, declared: bool = True
) -> HijriCalendar:
    """A calendar as kept in a country; one that does not keep it gets the first that does.

    A positive offset makes the Hijri date later. `declared=False` leaves the bare computation.
    """
    calendar_id, preset = calendar_preset(name)
    return _calendar(calendar_id, preset, country, offset_days, declared, calendar_id)


def other_calendars(calendar: HijriCalendar, country: str) -> list[HijriCalendar]:
    """Those to set beside a calendar, the newer ones last. Another country's sighting is not."""
    presets = [calendar_preset(name) for name in calendar_names() if name != calendar.id]
    presets.sort(key=lambda pair: "replaces" in pair[1])
    others = (_calendar(name, preset, country, 0, True, name) for name, preset in presets)
    return [other for other in others if not other.borrowed]


def calendar_preset(name: str) -> tuple[str, dict[str, Any]]:
    """A calendar's id and its preset, for a name in any case or spacing."""
    paths = toml_files(preset_path("calendars"))
    if name in paths:
        return name, read_toml(paths[name])
    for calendar_id, path in paths.items():
        if fold(name) == fold(calendar_id):
            return calendar_id, read_toml(path)
    raise InputError(
        "Unknown calendar '{name}'. Did you mean {suggestion}? The calendars are {known}.",
        name=name,
        suggestion=nearest(name.lower(), paths),
        known=", ".join(paths),
    )


def _calendar(
    calendar_id: str,
    preset: dict[str, Any],
    country: str,
    offset_days: int,
    declared: bool,
    former_id: str,
) -> HijriCalendar:
    _check_offset(offset_days)
    keeper = _keeper(preset, country)
    stem = table_stem(calendar_id, keeper)
    computed, doubts = computed_starts(stem)
    starts = computed.copy()
    built_in, bases = declared_starts(stem) if declared else ({}, {})
    fix_starts(starts, built_in)
    carried: set[int] = set()
    if declared and (paths := toml_files(user_path("calendars"))):
        fixed = own = _user_starts(paths, calendar_id, preset, country, starts)
        if former_id != calendar_id and former_id in paths:
            fixed = with_compatible(own, _former_starts(paths, former_id, country))
            carried = fixed.keys() - own
        moved = fix_starts(starts, fixed)
        bases = {index: basis for index, basis in bases.items() if index not in moved}
        bases |= dict.fromkeys(fixed, ANNOUNCED)
    table = preset.get("table")
    return HijriCalendar(
        calendar_id,
        preset["name"],
        starts,
        country=keeper,
        authority=preset.get("authority", ""),
        offset_days=offset_days,
        bases=bases,
        adopted=month_from_key(preset["adopted"]) if "adopted" in preset else None,
        table=(month_from_key(table["first"]), month_from_key(table["last"])) if table else None,
        doubts=(computed, doubts),
        borrowed="visibility" in preset["criterion"] and keeper != country.upper(),
        former=Former(former_id, carried) if former_id != calendar_id else None,
    )


def _user_starts(
    paths: dict[str, str], calendar_id: str, preset: dict[str, Any], country: str, starts: list[int]
) -> dict[int, int]:
    from salatcli.catalog.declared_months import user_starts

    countries, keeper = preset.get("countries", [""]), _keeper(preset, country)
    return user_starts(paths, calendar_names(), calendar_id, countries, keeper, starts)


def _former_starts(paths: dict[str, str], former_id: str, country: str) -> dict[int, int]:
    """Checked against the calendar that they were written for, so that the file opens as it did."""
    preset = calendar_preset(former_id)[1]
    stem = table_stem(former_id, _keeper(preset, country))
    starts = computed_starts(stem)[0]
    fix_starts(starts, declared_starts(stem)[0])
    return _user_starts(paths, former_id, preset, country, starts)


def _keeper(preset: dict[str, Any], country: str) -> str:
    """The country whose table serves this one; empty for a calendar with a single table."""
    countries: list[str] = preset.get("countries", [""])
    return country.upper() if country.upper() in countries else countries[0]


def _check_offset(offset_days: int) -> None:
    if abs(offset_days) > LARGEST_OFFSET_DAYS:
        raise InputError(
            "A Hijri offset of {days} days is too large. Give -{limit} to {limit}.",
            days=offset_days,
            limit=LARGEST_OFFSET_DAYS,
        )
