"""`salat month`."""

import click

from salatcli.cli.flags import SCHEDULE, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.schedules.output import write_periods
from salatcli.parsing.periods import read_month


@salat_command(
    "month", SCHEDULE, example="salat month next --city bekasi -o 'jadwal/{year}-{month}.csv'"
)
@click.argument("words", nargs=-1, metavar="[MONTH]")
def command(invocation: Invocation, words: tuple[str, ...]) -> None:
    """A month's times.

    MONTH is like 2027-03, maret 2027, march, 3, next or last; or a Hijri month, like rajab or
    1448-09. {place}, {year} and {month} in the name after -o give one file for each.
    """
    write_periods(invocation, " ".join(words) or "this", read_month)
