"""What a command was asked for: its options as places, methods, calendars and a language."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace
from datetime import UTC, date, datetime
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

from salatcli.catalog.methods import load_method
from salatcli.catalog.options import read_choice
from salatcli.catalog.overrides import OVERRIDE_KEYS, overridden, override_labels
from salatcli.cli.precedence import Choices
from salatcli.errors import InputError
from salatcli.language.translation import Language, language_codes, locale_language
from salatcli.parsing.coordinates import parse_point
from salatcli.parsing.dates import check_year
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place

if TYPE_CHECKING:
    from salatcli.hijri.calendar import HijriCalendar

_PLACE_FIELDS = {
    "elevation": "elevation_m",
    "pressure": "pressure_hpa",
    "temperature": "temperature_c",
    "tz": "timezone",
}


def current_instant() -> datetime:
    """The clock, or `SALAT_NOW`."""
    text = os.environ.get("SALAT_NOW", "").strip()
    if not text:
        return datetime.now(UTC)
    try:
        now = datetime.fromisoformat(text)
    except ValueError:
        now = None
    if now is None or now.tzinfo is None:
        raise InputError(
            "SALAT_NOW='{text}' is not an instant with an offset. "
            "Write it like 2027-03-21T04:30:00+07:00.",
            text=text,
        )
    check_year(now.year)
    return now.astimezone(UTC)


class Request:
    """Made from a command's keyword arguments. Nothing is looked up until it is asked for."""

    def __init__(self, flags: Mapping[str, Any]) -> None:
        self.choices = Choices(flags)
        self.choices.check_flags()
        self.now = current_instant()
        # By place id: the other places that its name might have meant.
        self.other_candidates: dict[str, tuple[str, ...]] = {}
        self._load_method = cache(load_method)
        self._calendars: dict[tuple[str, str], HijriCalendar] = {}
        if self.choices.source("lang"):
            with self.choices.blaming("lang"):
                read_choice("--lang", self.choices.get("lang"), language_codes())

    @cached_property
    def lang(self) -> Language:
        code = self.choices.get("lang", "").strip().lower() or locale_language(os.environ)
        return Language(code, self.choices.get("clock", 24))

    @property
    def has_place(self) -> bool:
        return self.choices.place_source is not None

    @cached_property
    def places(self) -> list[Place]:
        """The places in the order given, each once."""
        if not self.has_place:
            raise InputError(
                "No place given. Add --city bekasi, or --lat -6.24 --lon 107, "
                "or set one for good: salat config set city bekasi"
            )
        details = {field: self.choices.get(key) for key, field in _PLACE_FIELDS.items()}
        details = {field: value for field, value in details.items() if value is not None}
        is_point = self.choices.source("lat") or self.choices.source("lon")
        places: dict[str, Place] = {}
        for place in [self._point()] if is_point else self._named_places():
            places.setdefault(place.id, replace(place, **details) if details else place)
        if "timezone" in details:
            self._warn_of_unlikely_zone(next(iter(places.values())))
        return list(places.values())

    @property
    def place(self) -> Place:
        """The place, for a command that takes only one."""
        if len(self.places) > 1:
            raise InputError("This command takes one place. Give a single --city.")
        return self.places[0]

    def today(self, place: Place) -> date:
        """The date in the place's zone, never the machine's."""
        return self.now.astimezone(place.zone).date()

    @cached_property
    def overrides(self) -> dict[str, Any]:
        return {key: self.choices.get(key) for key in OVERRIDE_KEYS if self.choices.source(key)}

    @property
    def override_labels(self) -> tuple[str, ...]:
        return override_labels(self.overrides)

    def method_for(
        self, place: Place, name: str | None = None, more: Mapping[str, Any] | None = None
    ) -> Method:
        """The chosen method, or the named one, with the user's overrides and any `more`."""
        if name is None and len(set(self.choices.texts("method"))) > 1:
            raise InputError("This command takes one --method. `salat compare` takes several.")
        with self.choices.blaming("method"):
            method = self._load_method(name or self.choices.get("method") or place.method)
        method.check_serves(place)
        return overridden(method, place, {**self.overrides, **(more or {})})

    def calendar_for(self, place: Place, method: Method | None = None) -> HijriCalendar:
        """The chosen Hijri calendar, or the method's, as the place's country keeps it."""
        from salatcli.catalog.calendars import load_calendar

        name = self.choices.get("calendar") or (method or self.method_for(place)).rule.calendar
        key = (name, place.country)
        if key not in self._calendars:
            with self.choices.blaming("calendar"):
                self._calendars[key] = load_calendar(*key, self.choices.get("hijri-offset", 0))
        return self._calendars[key]

    def _named_places(self) -> list[Place]:
        from salatcli.catalog.places import lookup as catalog

        places = []
        for name in self.choices.texts("city"):
            with self.choices.blaming("city"):
                match = catalog.find_place(name)
            self.other_candidates.setdefault(match.place.id, match.others)
            places.append(match.place)
        if self.choices.source("province"):
            places += catalog.places_in_province(self.choices.get("province"))
        if self.choices.source("country"):
            places += catalog.places_in_country(self.choices.get("country"))
        return places

    def _point(self) -> Place:
        from salatcli.catalog.places.points import place_at

        source = self.choices.source
        if source("city") or source("province") or source("country"):
            raise InputError("Give either a place's name or --lat and --lon, not both.")
        if not (source("lat") and source("lon")):
            raise InputError("A point needs both --lat and --lon. Add the missing one.")
        latitude, longitude = parse_point(self.choices.get("lat"), self.choices.get("lon"))
        return place_at(latitude, longitude, self.choices.get("tz"), not source("method"))

    def _warn_of_unlikely_zone(self, place: Place) -> None:
        from salatcli.catalog.places.points import zone_is_implausible
        from salatcli.cli.messages import warn

        if zone_is_implausible(place):
            warn(
                self.lang.say(
                    "Warning: the time zone {zone} is hours away from the sun at {place}. "
                    "Check --tz and the sign of --lon.",
                    zone=place.timezone,
                    place=place.name,
                )
            )
