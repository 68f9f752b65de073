"""`salat range`."""

from typing import Any

import click

from salatcli.cli.flags import SCHEDULE, salat_command
from salatcli.cli.invocation import Request
from salatcli.cli.schedule_output import write_spans
from salatcli.parsing.dates import checked_span, parse_date


@salat_command("range", SCHEDULE, example="salat range 2027-03-08 2027-03-14 --city jogja")
@click.argument("first")
@click.argument("last")
def command(first: str, last: str, **flags: Any) -> None:
    """The times from FIRST to LAST, both included."""
    request = Request(flags)
    write_spans(
        request,
        lambda place: checked_span(
            *(parse_date(end, request.today(place)) for end in (first, last))
        ),
    )
