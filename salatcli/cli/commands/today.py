"""`salat today`."""

from typing import Any

import click

from salatcli.cli.flags import SCHEDULE, salat_command
from salatcli.cli.invocation import Request
from salatcli.cli.schedule_output import write_spans
from salatcli.parsing.dates import Span, parse_date


@salat_command("today", SCHEDULE, example="salat today --city bekasi")
@click.argument("words", nargs=-1, metavar="[DATE]")
def command(words: tuple[str, ...], **flags: Any) -> None:
    """One day's times, and what is next.

    DATE is like 2027-03-21, 21 March 2027 or tomorrow.
    """
    request, text = Request(flags), " ".join(words) or "today"
    write_spans(
        request, lambda place: Span.of(parse_date(text, request.today(place))), one_day=True
    )
