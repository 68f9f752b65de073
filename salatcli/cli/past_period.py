"""`salat month january` in December is last January, which is seldom what was meant."""

from salatcli.cli.invocation import Invocation
from salatcli.cli.messages import warn
from salatcli.parsing.periods import coming_instead
from salatcli.prayer.schedule import Schedule


def warn_if_long_past(invocation: Invocation, text: str, schedule: Schedule) -> None:
    today = invocation.today(schedule.place)
    if coming := coming_instead(text, schedule.span, today):
        warn(
            invocation.lang.say(
                "Warning: '{text}' is taken as of {year}, and has passed. "
                "For the coming one, write '{coming}'.",
                text=text,
                year=today.year,
                coming=coming,
            )
        )
