"""Laid-out lines as plain text, or in colour for a terminal."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from salatcli.formats.report import Report
from salatcli.formats.terminal.wrapping import Layout, Line

if TYPE_CHECKING:
    from rich.text import Text

PLAIN_WIDTH = 80

_STYLES = {
    "strong": "bold",
    "faint": "dim",
    "accent": "green",
    "highlight": "bold yellow",
    "current": "bold reverse",
}


def stdout_width() -> int:
    """What `COLUMNS` or the terminal says."""
    columns = os.environ.get("COLUMNS", "")
    width = int(columns) if columns.isdecimal() and len(columns) < 5 else 0
    if not width and sys.stdout.isatty():
        width = os.get_terminal_size(sys.stdout.fileno()).columns
    return width or PLAIN_WIDTH


def stdout_layout() -> Layout:
    return Layout(stdout_width(), sys.stdout.encoding or "ascii")


def plain_text(reports: Iterable[Report], layout: Layout) -> Iterator[str]:
    for number, report in enumerate(reports):
        lines = ("".join(text for text, _ in line).rstrip() for line in layout.lines(report))
        yield "\n" * bool(number) + "\n".join(lines) + "\n"


def styled_text(lines: Iterable[Line]) -> Text:
    """Assembled from plain strings, so that nothing in them is taken for markup."""
    from rich.text import Text

    return Text("\n").join(
        Text.assemble(*((text, _STYLES.get(style, "")) for text, style in line)) for line in lines
    )


def wants_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR")


def print_in_colour(reports: Iterable[Report]) -> None:
    from rich.console import Console

    console, layout = Console(soft_wrap=True), stdout_layout()
    for number, report in enumerate(reports):
        if number:
            console.line()
        console.print(styled_text(layout.lines(report)))
