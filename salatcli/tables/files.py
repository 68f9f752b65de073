"""Telling what kind of file a table came in, by its content and never its name."""

import io
import re
from collections.abc import Iterable, Iterator

from salatcli.errors import InputError
from salatcli.parsing.decoding import MEGABYTE, read_bytes
from salatcli.tables.delimited import table_text, text_rows
from salatcli.tables.rows import LIMIT_MB, Row, Sheet, too_large_unpacked, unread_kind

_ZIP, _GZIP = b"PK\x03\x04", b"\x1f\x8b"
_UNREAD_KINDS = {
    b"\xd0\xcf\x11\xe0": ".xls, .doc",
    b"\x89PNG": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"GIF8": "GIF",
    b"RIFF": "WebP",
    b"{\\rtf": "RTF",
    b"BEGIN:VCALENDAR": ".ics",
}
_HEAD_LENGTH = 4000
_MOST_CELLS_WRITTEN_OUT = 500_000


def file_sheets(path: str) -> list[Sheet]:
    """The visible sheets, with the rows that hold anything."""
    data = read_bytes(path, LIMIT_MB)
    if data.startswith(_GZIP):
        data = _gunzipped(data)
    if data.startswith(_ZIP):
        from salatcli.tables.spreadsheets.archive import archive_sheets

        return _bounded(archive_sheets(data))
    _refuse_other_kinds(data[:_HEAD_LENGTH].lstrip())
    if data.startswith((b"From:", b"MIME-Version:")) and b"multipart/" in data[:_HEAD_LENGTH]:
        from salatcli.tables.web_page import archived_page

        data = archived_page(data)
    text = table_text(data, path)
    head = text[:_HEAD_LENGTH].lstrip().lower()
    if head.startswith(("{", "[")) and re.match(r'[\[{\s]+"[^"\n]*"\s*:', head):
        raise unread_kind("JSON")
    if not head.startswith("<"):
        return [Sheet("", text_rows(text))]
    if "<office:document" in head:
        from salatcli.tables.spreadsheets.open_document import document_sheets

        return _bounded(document_sheets(data))
    if head.startswith("<?xml") and "<html" not in head:
        raise unread_kind("XML")
    from salatcli.tables.web_page import page_rows

    return _bounded([Sheet("", page_rows(text))])


def _bounded(sheets: list[Sheet]) -> list[Sheet]:
    """A small file can repeat or merge a cell into more than any text within the limits holds."""
    cell_count = length = 0

    def counted(rows: Iterable[Row]) -> Iterator[Row]:
        nonlocal cell_count, length
        for row in rows:
            cell_count += len(row.cells)
            length += sum(map(len, row.cells))
            if length > LIMIT_MB * MEGABYTE:
                raise too_large_unpacked()
            if cell_count > _MOST_CELLS_WRITTEN_OUT:
                raise InputError(
                    "with its repeated and merged cells, it has more than {limit} cells. "
                    "Save the timetable alone, as CSV.",
                    limit=_MOST_CELLS_WRITTEN_OUT,
                )
            yield row

    return [Sheet(sheet.name, counted(sheet.rows)) for sheet in sheets]


def _refuse_other_kinds(head: bytes) -> None:
    if head.startswith(b"%PDF"):
        raise InputError(
            "a PDF cannot be read. Copy its table and paste it into a text file or a spreadsheet."
        )
    for start, kind in _UNREAD_KINDS.items():
        if head.startswith(start):
            raise unread_kind(kind)


def _gunzipped(data: bytes) -> bytes:
    import gzip
    import zlib

    try:
        unpacked = gzip.GzipFile(fileobj=io.BytesIO(data)).read(LIMIT_MB * MEGABYTE + 1)
    except (OSError, EOFError, zlib.error):
        raise InputError("it is damaged and cannot be unpacked. Fetch it again.") from None
    if len(unpacked) > LIMIT_MB * MEGABYTE:
        raise too_large_unpacked()
    return unpacked
