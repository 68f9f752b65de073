"""`salat today`."""

import click

from salatcli.catalog.options import Options
from salatcli.cli.flags import SCHEDULE, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.schedules.output import write_periods
from salatcli.parsing.dates import Span
from salatcli.parsing.periods import Period, read_day


@salat_command("today", SCHEDULE, [Options.windows], example="salat today --city bekasi")
@click.argument("words", nargs=-1, metavar="[DATE]")
def command(invocation: Invocation, words: tuple[str, ...]) -> None:
    """One day's times, and what is next.

    DATE is like 2027-03-21, 21 March 2027, tomorrow, friday, +3 or 1 ramadan.
    """
    text = " ".join(words) or "today"
    if invocation.options.windows:
        from salatcli.cli.schedules.windows import write_windows

        write_windows(invocation, text)
        return
    write_periods(
        invocation,
        text,
        lambda text, today, calendar: Period(Span.of(read_day(text, today, calendar))),
        one_day=True,
    )
