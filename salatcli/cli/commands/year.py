"""`salat year`."""

import click

from salatcli.cli.flags import SCHEDULE, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.schedule_output import write_spans
from salatcli.parsing.dates import parse_year


@salat_command("year", SCHEDULE, example="salat year 2027 --city bekasi --alarm 10 -o bekasi.ics")
@click.argument("year", default="this", metavar="[YEAR]")
def command(invocation: Invocation, year: str) -> None:
    """A year's times.

    YEAR is like 2027, or next.
    """
    write_spans(invocation, lambda place: parse_year(year, invocation.today(place)))
