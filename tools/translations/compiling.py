"""Compiles a catalogue with Babel. The build runs this by its path, so it needs Babel alone."""

from datetime import UTC, datetime
from io import BytesIO, StringIO

from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po


def babel_mo(po_text: str) -> bytes:
    catalog = read_po(StringIO(po_text), abort_invalid=True)
    # Babel would fill an empty plural form with English, and stamp each build with its time.
    for message in [each for each in catalog if each.pluralizable and not all(each.string or "")]:
        catalog.delete(message.id, message.context)
    catalog.creation_date = datetime.fromtimestamp(0, UTC)
    content = BytesIO()
    write_mo(content, catalog)
    return content.getvalue()
