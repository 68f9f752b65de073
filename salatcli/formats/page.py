"""Self-contained HTML pages. Jinja2 escapes every value."""

import os
from collections.abc import Iterable, Iterator
from itertools import chain

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from salatcli.formats.report import Report
from salatcli.formats.sheet import FRIDAY, Sheet
from salatcli.formats.text import printable
from salatcli.language.translation import Language


def sheets_page(sheets: Iterable[Sheet], lang: Language, title: str) -> Iterator[str]:
    """Each sheet prints on a page of its own."""
    pages = iter(sheets)
    first = next(pages)
    return _render(
        "timetable.html",
        lang=lang,
        title=title,
        tab_title=f"{title or first.place} · {first.period}",
        sheets=chain([first], pages),
        width_characters=_width_characters,
        friday=FRIDAY,
    )


def report_page(lang: Language, report: Report) -> Iterator[str]:
    blocks = [(type(block).__name__, block) for block in report.blocks]
    return _render("report.html", lang=lang, tab_title=report.title, report=report, blocks=blocks)


def _width_characters(sheet: Sheet) -> int:
    """How wide a row is, from which the page picks a type size that fits a phone or A4."""
    columns = zip(*(row.times for row in sheet.rows), strict=True)
    times = sum(max(len(text) + bool(marks) for text, marks in column) + 1 for column in columns)
    return times + max(len(row.label + row.sublabel) for row in sheet.rows)


def _render(template_name: str, **values: object) -> Iterator[str]:
    environment = Environment(
        loader=FileSystemLoader(os.path.join(os.path.dirname(__file__), "templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    return environment.get_template(template_name).generate(**values)
