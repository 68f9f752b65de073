"""`salat today`."""

import click

from salatcli.cli.flags import SCHEDULE, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.schedule_output import write_spans
from salatcli.parsing.dates import Span, parse_date


@salat_command("today", SCHEDULE, example="salat today --city bekasi")
@click.argument("words", nargs=-1, metavar="[DATE]")
def command(invocation: Invocation, words: tuple[str, ...]) -> None:
    """One day's times, and what is next.

    DATE is like 2027-03-21, 21 March 2027 or tomorrow.
    """
    text = " ".join(words) or "today"
    write_spans(
        invocation, lambda place: Span.of(parse_date(text, invocation.today(place))), one_day=True
    )
