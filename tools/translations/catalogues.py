"""Reads, updates and writes the `.po` files."""

import re
from copy import deepcopy
from io import BytesIO, StringIO
from pathlib import Path

from babel import Locale
from babel.messages import Catalog
from babel.messages.pofile import read_po, write_po

from salatcli.language import catalogue
from salatcli.language.compiler import po_text

FOLDER = Path(catalogue.FOLDER)
TEMPLATE = FOLDER / "salat.pot"
_NOTICE = (
    "# The {language} words of salat. They are model-labelled: a language model wrote them, and\n"
    "# no speaker has checked them. docs/languages.md says how to correct one.\n#"
)
# Dates would change the files on every run, and Babel fills the others with invented people.
_UNUSED_HEADERS = (
    r'(?m)^"(POT-Creation-Date|PO-Revision-Date|Report-Msgid-Bugs-To|Generated-By'
    r"|Last-Translator: FULL NAME|Language-Team).*\n"
)


def po_path(code: str) -> Path:
    return FOLDER / f"{code}.po"


def read(code: str) -> Catalog:
    """A language's catalogue, or an empty one for a new language."""
    if not po_path(code).exists():
        notice = _NOTICE.format(language=Locale.parse(code).english_name)
        return Catalog(locale=code, header_comment=notice, fuzzy=False)
    return read_po(StringIO(po_text(str(po_path(code)))), locale=code)


def update(catalog: Catalog, template: Catalog) -> None:
    """Follow the template. A message whose English changed keeps its translation, as fuzzy."""
    # Babel takes over the very message of a new text, so each language needs its own.
    catalog.update(deepcopy(template))
    for message in catalog:
        if message.id and (original := template.get(message.id, message.context)):
            is_doubtful = message.fuzzy and any(message.string or ())
            message.flags = original.flags | ({"fuzzy"} if is_doubtful else set())


def write(catalog: Catalog, path: Path) -> None:
    catalog.project, catalog.version = "salat", "1"
    content = BytesIO()
    write_po(content, catalog, width=100, ignore_obsolete=True, include_lineno=False)
    text = re.sub(_UNUSED_HEADERS, "", content.getvalue().decode())
    path.write_bytes(text.rstrip("\n").encode() + b"\n")
