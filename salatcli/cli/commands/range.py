"""`salat range`."""

import click

from salatcli.cli.flags import SCHEDULE, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.schedules.output import write_periods
from salatcli.parsing.periods import Period, read_range


@salat_command("range", SCHEDULE, example="salat range 2027-03-08 2027-03-14 --city jogja")
@click.argument("first")
@click.argument("last")
def command(invocation: Invocation, first: str, last: str) -> None:
    """The times from FIRST to LAST, both included.

    Each is a date as `salat today` takes it. `today +90` runs to 90 days from now.
    """
    write_periods(
        invocation,
        first,
        lambda text, today, calendar: Period(read_range(text, last, today, calendar)),
    )
