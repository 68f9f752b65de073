"""`salat range`."""

import click

from salatcli.cli.flags import SCHEDULE, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.schedule_output import write_spans
from salatcli.parsing.dates import checked_span, parse_date


@salat_command("range", SCHEDULE, example="salat range 2027-03-08 2027-03-14 --city jogja")
@click.argument("first")
@click.argument("last")
def command(invocation: Invocation, first: str, last: str) -> None:
    """The times from FIRST to LAST, both included."""
    write_spans(
        invocation,
        lambda place: checked_span(
            *(parse_date(end, invocation.today(place)) for end in (first, last))
        ),
    )
