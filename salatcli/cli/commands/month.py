"""`salat month`."""

import click

from salatcli.cli.flags import SCHEDULE, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.schedule_output import write_spans
from salatcli.parsing.dates import parse_month


@salat_command(
    "month", SCHEDULE, example="salat month next --city bekasi -o 'jadwal/{year}-{month}.csv'"
)
@click.argument("words", nargs=-1, metavar="[MONTH]")
def command(invocation: Invocation, words: tuple[str, ...]) -> None:
    """A month's times.

    MONTH is like 2027-03, maret 2027, march, 3, next or last. {place}, {year} and {month} in the
    name after -o give one file for each.
    """
    text = " ".join(words) or "this"
    write_spans(invocation, lambda place: parse_month(text, invocation.today(place)))
