"""`salat sky`."""

from datetime import UTC, date, datetime, time, timedelta, tzinfo

import click

from salatcli.astronomy.sky import sky_at
from salatcli.astronomy.sun import sun_track
from salatcli.astronomy.vectors import Viewpoint
from salatcli.catalog.options import Options
from salatcli.cli.flags import OUTPUT, POINT, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.output import emit
from salatcli.formats.place_json import place_data
from salatcli.parsing.moments import parse_moment
from salatcli.reports.sky.sun_and_moon import (
    SunChoice,
    hourly_report,
    sky_data,
    sky_record,
    sky_report,
)

_HOUR = timedelta(hours=1)


@salat_command(
    "sky",
    POINT,
    [Options.method, Options.sun],
    OUTPUT,
    example="salat sky 2027-04-20T12:00 --city semarang",
)
@click.argument("moment", metavar="[DATETIME]", nargs=-1)
@click.option("--hourly", is_flag=True, help="The whole day's ephemeris, hour by hour.")
def command(invocation: Invocation, moment: tuple[str, ...], hourly: bool) -> None:
    """Where the sun and moon are.

    DATETIME is on the place's clock unless it has an offset. A date alone means 12:00.
    """
    place = invocation.spot
    instant = parse_moment(" ".join(moment) or "now", invocation.now, place.zone)
    viewpoint = Viewpoint(place.latitude, place.longitude)
    # ΔT follows the method, so that the figures are those behind the place's timetable.
    sun = SunChoice(
        invocation.options.sun or "vsop87", invocation.scheduler.method_for(place).rule.sun.delta_t
    )
    instants = _hours(instant.date(), place.zone) if hourly else [instant]
    skies = [sky_at(each, viewpoint, sun_track(*sun)) for each in instants]
    rows = [sky_data(place, sky) for sky in skies]
    emit(
        invocation,
        lambda lang: (
            hourly_report(lang, place, sun, skies)
            if hourly
            else sky_report(lang, place, sun, skies[0])
        ),
        {
            "place": place_data(place),
            "sun_model": sun.model,
            "sun_delta_t": sun.with_delta_t,
            **({"hours": rows} if hourly else rows[0]),
        },
        [sky_record(place, sky) for sky in skies],
    )


def _hours(day: date, zone: tzinfo) -> list[datetime]:
    """From midnight to midnight, both included, so that any time of the day can be interpolated."""
    start, end = (
        datetime.combine(day + timedelta(days), time(), zone).astimezone(UTC) for days in (0, 1)
    )
    return [*(start + hour * _HOUR for hour in range(-((start - end) // _HOUR))), end]
