"""Sending a result to stdout or to `-o`, in the format asked for."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import chain
from typing import TYPE_CHECKING

from salatcli.cli.invocation import Request
from salatcli.cli.precedence import FLAG
from salatcli.errors import InputError

if TYPE_CHECKING:
    from salatcli.formats.report import Report

_EXTENSIONS = {".txt": "table", ".csv": "csv", ".tsv": "csv", ".json": "json", ".ics": "ics"} | {
    ".html": "html",
    ".htm": "html",
}
_BYTE_ORDER_MARK = "\ufeff"


def output_path(request: Request) -> str | None:
    """Where `-o` points; None for stdout."""
    texts = request.choices.texts("output")
    if texts and not texts[0].strip():
        raise InputError("-o needs a file name, such as -o jadwal.csv.")
    return os.path.expanduser(texts[0]) if texts and texts[0] != "-" else None


def output_format(request: Request, offered: Sequence[str]) -> str:
    """`--format`, else the file's extension, else the config's format if offered, else a table."""
    chosen: str = request.choices.get("format", "table")
    if request.choices.source("format") != FLAG:
        extension = os.path.splitext(output_path(request) or "")[1].lower()
        if not extension:
            return chosen if chosen in offered else "table"
        if extension not in _EXTENSIONS:
            raise InputError(
                "Cannot tell the format from '{extension}'. Add --format with one of: {offered}.",
                extension=extension,
                offered=", ".join(offered),
            )
        chosen = _EXTENSIONS[extension]
    if chosen not in offered:
        raise InputError(
            "This command cannot write {format}. Choose one of: {offered}.",
            format=chosen,
            offered=", ".join(offered),
        )
    return chosen


def csv_delimiter(request: Request) -> str:
    is_tsv = (output_path(request) or "").lower().endswith(".tsv")
    return str(request.choices.get("delimiter", "\t" if is_tsv else ","))


def report_width(request: Request) -> int:
    """How wide a drawing may be."""
    from salatcli.formats.terminal.printing import PLAIN_WIDTH, stdout_width

    return PLAIN_WIDTH if output_path(request) else stdout_width()


def emit(
    request: Request,
    report: Callable[[], Report],
    data: object,
    records: Sequence[Mapping[str, object]] | None = None,
) -> None:
    """Show a report as a table or a page, `data` as JSON, or flat `records` (if any) as CSV."""
    offered = ("table", "json", "html") if records is None else ("table", "csv", "json", "html")
    chosen, path = output_format(request, offered), output_path(request)
    if chosen == "json":
        import json

        send(path, [json.dumps(data, ensure_ascii=False, indent=2, allow_nan=False), "\n"])
    elif chosen == "csv":
        from salatcli.formats.records_csv import records_csv

        send_csv(request, path, [records_csv(records or (), csv_delimiter(request))])
    elif chosen == "html":
        from salatcli.formats.page import report_page

        send(path, report_page(request.lang, _with_other_places(request, report())))
    else:
        send_reports(path, [_with_other_places(request, report())])


def _with_other_places(request: Request, report: Report) -> Report:
    """A footnote names the other places that a name might have meant."""
    from salatcli.reports.wording.places import others_note

    others = tuple(name for names in request.other_candidates.values() for name in names)
    return report._replace(notes=[*report.notes, *others_note(request.lang, others)])


def send_csv(request: Request, path: str | None, chunks: Iterable[str]) -> None:
    send(path, chain([_BYTE_ORDER_MARK], chunks) if request.choices.get("excel") else chunks)


def send_reports(path: str | None, reports: Iterable[Report]) -> None:
    """Tables for people: fitted to the terminal and its encoding, or 80 columns in a file."""
    from salatcli.formats.terminal import printing as terminal
    from salatcli.formats.terminal.wrapping import Layout

    if path:
        send(path, terminal.plain_text(reports, Layout(terminal.PLAIN_WIDTH, "utf-8")))
    elif terminal.wants_colour():
        terminal.print_in_colour(reports)
    else:
        sys.stdout.writelines(terminal.plain_text(reports, terminal.stdout_layout()))


def send_line(text: str) -> None:
    """One line for people on stdout."""
    from salatcli.formats.text import encodable

    print(encodable(text, sys.stdout.encoding or "ascii"), flush=True)


def send(path: str | None, chunks: Iterable[str]) -> None:
    """Text as UTF-8 with its line ends untouched, whatever the platform and the locale."""
    encoded = (chunk.encode("utf-8", "replace") for chunk in chunks)
    if path is None:
        sys.stdout.buffer.writelines(encoded)
        return
    import signal

    from salatcli.formats.atomic_files import write_file

    # Being told to stop must unwind like Ctrl-C, so that the draft file is removed.
    previous = signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    try:
        write_file(path, encoded)
    finally:
        signal.signal(signal.SIGTERM, previous)
