"""`salat eclipses`."""

from datetime import datetime, time, timedelta

import click

from salatcli.astronomy.eclipses import eclipses_between
from salatcli.astronomy.vectors import Viewpoint
from salatcli.catalog.options import Options
from salatcli.cli.flags import CALENDAR, OUTPUT, POINT, salat_command
from salatcli.cli.hijri_years import year_of_either_calendar
from salatcli.cli.invocation import Invocation
from salatcli.cli.output import emit
from salatcli.formats.report import Report
from salatcli.language.translation import Language
from salatcli.reports.sky.eclipses import (
    eclipse_data,
    eclipse_record,
    eclipses_ics,
    eclipses_report,
)
from salatcli.reports.wording.calendars import calendar_notes


@salat_command(
    "eclipses",
    POINT,
    [Options.method],
    CALENDAR,
    OUTPUT,
    example="salat eclipses 2026 --city jayapura",
)
@click.argument("year", nargs=-1, metavar="[YEAR]")
def command(invocation: Invocation, year: tuple[str, ...]) -> None:
    """A year's eclipses, and whether a place sees them.

    YEAR is Gregorian, or Hijri if below 1600. -o eclipses.ics writes a calendar for a phone.
    """
    place = invocation.spot
    calendar = invocation.scheduler.calendar_for(place)
    text = " ".join(year) or "this"
    today = invocation.today(place)
    _, span = year_of_either_calendar(invocation.lang, text, calendar, today)
    found = eclipses_between(
        datetime.combine(span.first, time(), place.zone),
        datetime.combine(span.last + timedelta(days=1), time(), place.zone),
        Viewpoint(place.latitude, place.longitude),
    )

    def report(lang: Language) -> Report:
        name, _ = year_of_either_calendar(lang, text, calendar, today)
        plain = eclipses_report(lang, place, calendar, name, found)
        return plain._replace(notes=[*plain.notes, *calendar_notes(lang, calendar, span)])

    emit(
        invocation,
        report,
        [eclipse_data(place, calendar, each) for each in found],
        [eclipse_record(place, calendar, each) for each in found],
        lambda lang: eclipses_ics(lang, place, calendar, found, invocation.now),
    )
