"""`salat year`."""

import click

from salatcli.cli.flags import SCHEDULE, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.schedules.output import write_periods
from salatcli.parsing.periods import read_year


@salat_command("year", SCHEDULE, example="salat year 2027 --city bekasi --alarm 10 -o bekasi.ics")
@click.argument("words", nargs=-1, metavar="[YEAR]")
def command(invocation: Invocation, words: tuple[str, ...]) -> None:
    """A year's times.

    YEAR is like 2027 or next; or a Hijri year, like 1448.
    """
    write_periods(invocation, " ".join(words) or "this", read_year)
