"""One run of a command: its options, the places that they name, its clock and its language."""

import os
from dataclasses import replace
from datetime import UTC, date, datetime
from functools import cached_property

from salatcli.api.scheduler import Scheduler
from salatcli.catalog.option_readers import read_choice
from salatcli.catalog.options import OPTIONS, AnyOption, Options
from salatcli.cli.precedence import FLAG, Precedence, Texts
from salatcli.errors import InputError
from salatcli.language.translation import Language, language_codes, locale_language
from salatcli.parsing.coordinates import parse_point
from salatcli.parsing.dates import check_year
from salatcli.prayer.place import Place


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


class Invocation:
    """Nothing is looked up until it is asked for."""

    def __init__(self, flags: Texts) -> None:
        self.precedence = Precedence(flags)
        self.options = self.precedence.options()
        for key in flags:
            # A bad value is refused even where this run would have no use for it.
            getattr(self.options, OPTIONS[key].name)
        self.scheduler = Scheduler(self.options)
        self.now = current_instant()
        # By place id: the other places that its name might have meant.
        self.other_candidates: dict[str, tuple[str, ...]] = {}
        if self.options.texts(Options.lang):
            with self.options.blaming(Options.lang):
                read_choice("--lang", self.options.lang, language_codes())

    def is_flag(self, option: AnyOption) -> bool:
        """Whether the option was typed on this command line."""
        return self.precedence.source(option) == FLAG

    @cached_property
    def lang(self) -> Language:
        code = self.options.lang.strip().lower() or locale_language(os.environ)
        return Language(code, self.options.clock)

    @property
    def has_place(self) -> bool:
        return self.precedence.place_source is not None

    @cached_property
    def places(self) -> list[Place]:
        """The places in the order given, each once."""
        if not self.has_place:
            raise InputError(
                "No place given. Add --city bekasi, or --lat -6.24 --lon 107, "
                "or set one for good: salat config set city bekasi"
            )
        is_point = self.options.lat is not None or self.options.lon is not None
        places: dict[str, Place] = {}
        for place in [self._point()] if is_point else self._named_places():
            places.setdefault(place.id, self._with_details(place))
        if self.options.tz is not None:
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

    def _with_details(self, place: Place) -> Place:
        options = self.options
        if options.elevation is not None:
            place = replace(place, elevation_m=options.elevation)
        if options.pressure is not None:
            place = replace(place, pressure_hpa=options.pressure)
        if options.temperature is not None:
            place = replace(place, temperature_c=options.temperature)
        return place if options.tz is None else replace(place, timezone=options.tz)

    def _named_places(self) -> list[Place]:
        from salatcli.catalog.places import lookup

        options, places = self.options, []
        for name in options.every(Options.city):
            with options.blaming(Options.city):
                match = lookup.find_place(name)
            self.other_candidates.setdefault(match.place.id, match.others)
            places.append(match.place)
        if options.province is not None:
            places += lookup.places_in_province(options.province)
        if options.country is not None:
            places += lookup.places_in_country(options.country)
        return places

    def _point(self) -> Place:
        from salatcli.catalog.places.points import place_at

        options = self.options
        if (options.city, options.province, options.country) != (None, None, None):
            raise InputError("Give either a place's name or --lat and --lon, not both.")
        if options.lat is None or options.lon is None:
            raise InputError("A point needs both --lat and --lon. Add the missing one.")
        return place_at(*parse_point(options.lat, options.lon), options.tz, options.method is None)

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
