"""`salat qibla`."""

from datetime import date

import click

from salatcli.cli.flags import OUTPUT, POINT, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.output import emit
from salatcli.parsing.dates import parse_date
from salatcli.prayer.place import Place
from salatcli.prayer.qibla import overhead_times, qibla_from, shadow_times
from salatcli.reports.sky.qibla import QiblaDay, qibla_data, qibla_record, qibla_report


@salat_command("qibla", POINT, OUTPUT, example="salat qibla 2027-04-01 --city bandung")
@click.argument("day", metavar="[DATE]", nargs=-1)
def command(invocation: Invocation, day: tuple[str, ...]) -> None:
    """The qibla, and when a shadow shows it."""
    place = invocation.spot
    found = _qibla_day(place, parse_date(" ".join(day) or "today", invocation.today(place)))
    emit(
        invocation,
        lambda lang: qibla_report(lang, found),
        qibla_data(found),
        [qibla_record(found)],
    )


def _qibla_day(place: Place, day: date) -> QiblaDay:
    qibla = qibla_from(place)
    if (bearing := qibla.bearing_degrees) is None:
        return QiblaDay(place, day, qibla)
    return QiblaDay(
        place,
        day,
        qibla,
        shadow_times(place, bearing, day),
        overhead_times(place, bearing, day),
        overhead_times(place, bearing, day, antipode=True),
    )
