"""`salat year`."""

from typing import Any

import click

from salatcli.cli.flags import SCHEDULE, salat_command
from salatcli.cli.invocation import Request
from salatcli.cli.schedule_output import write_spans
from salatcli.parsing.dates import parse_year


@salat_command("year", SCHEDULE, example="salat year 2027 --city bekasi --alarm 10 -o bekasi.ics")
@click.argument("year", default="this", metavar="[YEAR]")
def command(year: str, **flags: Any) -> None:
    """A year's times.

    YEAR is like 2027, or next.
    """
    request = Request(flags)
    write_spans(request, lambda place: parse_year(year, request.today(place)))
