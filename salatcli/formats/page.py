"""Self-contained HTML pages, for a browser or for PDF. Jinja2 escapes every value."""

import os
from collections.abc import Iterable, Iterator
from itertools import chain

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from salatcli.formats.direction import isolated, runs_right_to_left
from salatcli.formats.page_layout import grid_width_em, page_layout
from salatcli.formats.report import Report
from salatcli.formats.sheet import Sheet
from salatcli.formats.text import printable
from salatcli.language.translation import Language


def sheets_page(sheets: Iterable[Sheet], lang: Language, title: str) -> Iterator[str]:
    """Each sheet prints on a page of its own."""
    pages = iter(sheets)
    first = next(pages)
    return _render(
        "timetable.html",
        lang,
        tab_title=f"{title or first.place} · {first.period}",
        sheets=((sheet, page_layout(sheet, lang, title)) for sheet in chain([first], pages)),
    )


def report_page(lang: Language, report: Report) -> Iterator[str]:
    blocks = [(type(block).__name__, block) for block in report.blocks]
    return _render(
        "report.html",
        lang,
        tab_title=report.title,
        report=report,
        blocks=blocks,
        grid_width_em=grid_width_em,
    )


def _render(template_name: str, lang: Language, **values: object) -> Iterator[str]:
    environment = Environment(
        loader=FileSystemLoader(os.path.join(os.path.dirname(__file__), "templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    # An element that holds text takes both: `<p{{ text|direction }}>{{ text|words }}</p>`.
    environment.filters["direction"] = lambda text: _direction(text, lang.is_right_to_left)
    environment.filters["words"] = lambda text: _words(text, lang.is_right_to_left)
    return environment.get_template(template_name).generate(lang=lang, **values)


def _direction(text: str, of_page: bool) -> Markup:
    """The attribute of an element whose text runs against the page. WeasyPrint has no `auto`."""
    if runs_right_to_left(text, of_page) == of_page:
        return Markup()
    return Markup(' dir="ltr"' if of_page else ' dir="rtl"')


def _words(text: str, of_page: bool) -> Markup:
    return Markup.escape(isolated(printable(text), runs_right_to_left(text, of_page)))
