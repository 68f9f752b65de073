"""The one place where a place, a method and dates become a schedule, for programs and commands."""

from __future__ import annotations

from functools import cache, cached_property, partial
from typing import TYPE_CHECKING

from salatcli.catalog.methods import load_method
from salatcli.catalog.options import Options
from salatcli.catalog.overrides import Overrides
from salatcli.errors import InputError
from salatcli.parsing.dates import Span
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.schedule import Schedule

if TYPE_CHECKING:
    from salatcli.hijri.calendar import HijriCalendar


class Scheduler:
    """Applies one set of options to any place. Each preset is read once, when first needed."""

    def __init__(self, options: Options) -> None:
        self.options = options
        self._load_method = cache(load_method)
        self._calendars: dict[tuple[str, str], HijriCalendar] = {}

    @cached_property
    def overrides(self) -> Overrides:
        return Overrides.among(self.options)

    def schedule(
        self, place: Place, span: Span, names: tuple[str, ...], method: str | Method | None = None
    ) -> Schedule:
        """`names` are the times to give, unless the options choose others."""
        chosen = self.method_for(place, method)
        return Schedule(
            place,
            chosen,
            partial(self.calendar_for, place, chosen),
            span,
            self.options.columns or names,
            self.options.seconds,
            self.overrides.labels(),
        )

    def method_for(
        self, place: Place, method: str | Method | None = None, overrides: Overrides | None = None
    ) -> Method:
        """The given method, else the options', else the place's; with the user's overrides."""
        if method is None and len(self.options.every(Options.method)) > 1:
            raise InputError("This command takes one --method. `salat compare` takes several.")
        if not isinstance(method, Method):
            with self.options.blaming(Options.method):
                method = self._load_method(method or self.options.method or _usual_method(place))
        method.check_serves(place)
        return (overrides or self.overrides).applied(method, place)

    def calendar_for(self, place: Place, method: Method | None = None) -> HijriCalendar:
        """The chosen Hijri calendar, or the method's, as the place's country keeps it."""
        from salatcli.catalog.calendars import load_calendar

        name = self.options.calendar or (method or self.method_for(place)).rule.calendar
        key = (name, place.country)
        if key not in self._calendars:
            with self.options.blaming(Options.calendar):
                self._calendars[key] = load_calendar(*key, self.options.hijri_offset)
        return self._calendars[key]


def _usual_method(place: Place) -> str:
    if place.method:
        return place.method
    from salatcli.catalog.countries import default_method
    from salatcli.catalog.places.points import place_at

    return default_method(place.country or place_at(place.latitude, place.longitude).country)
