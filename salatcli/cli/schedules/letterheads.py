"""What the options put above and below a place's times."""

from salatcli.catalog.options import Option, Options
from salatcli.catalog.sheet_readers import usual_paper
from salatcli.cli.invocation import Invocation
from salatcli.errors import InputError
from salatcli.formats.sheet import Letterhead
from salatcli.prayer.place import Place

# With more, a month would no longer be legible on one sheet.
MOST_LINES = 4


def letterhead_at(invocation: Invocation, place: Place) -> Letterhead:
    options = invocation.scheduler.options_at(place)
    return Letterhead(
        options.title or "",
        _lines(options, Options.subtitle),
        _lines(options, Options.footer),
        options.logo or "",
        options.paper or usual_paper(place.country),
    )


def _lines(options: Options, option: Option[str, None]) -> tuple[str, ...]:
    lines = [line for text in options.every(option) for line in text.splitlines() if line.strip()]
    if len(lines) > MOST_LINES:
        raise InputError(
            "A sheet has room for {limit} lines of {key}. Join some, or leave some out.",
            limit=MOST_LINES,
            key=f"--{option.key}",
        )
    return tuple(lines)
