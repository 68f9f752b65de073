"""Telling what kind of file a table came in, by its content and never its name."""

import io
from collections.abc import Iterator

from salatcli.errors import InputError
from salatcli.parsing.decoding import MEGABYTE, read_bytes
from salatcli.tables.delimited import delimited_rows
from salatcli.tables.rows import (
    LIMIT_MB,
    MOST_ROWS,
    Row,
    too_large_unpacked,
    too_many_rows,
)

_ZIP, _GZIP = b"PK\x03\x04", b"\x1f\x8b"
_UNREAD_KINDS = {
    b"%PDF": "PDF",
    b"\xd0\xcf\x11\xe0": ".xls, .doc",
    b"\x89PNG": "PNG",
    b"\xff\xd8\xff": "JPEG",
    b"<!doctype": "HTML",
    b"<!DOCTYPE": "HTML",
    b"<html": "HTML",
    b"<table": "HTML",
    b"<?xml": "XML",
}


def file_rows(path: str) -> Iterator[Row]:
    """The rows that hold anything."""
    for count, row in enumerate(_rows(read_bytes(path, LIMIT_MB), path)):
        if count >= MOST_ROWS:
            raise too_many_rows()
        yield row


def _rows(data: bytes, path: str) -> Iterator[Row]:
    if data.startswith(_ZIP):
        from salatcli.tables.workbook import workbook_rows

        return workbook_rows(data)
    for start, kind in _UNREAD_KINDS.items():
        if data[:100].lstrip().startswith(start):
            raise InputError(
                "this kind of file ({kind}) cannot be read. "
                "Put the table in a spreadsheet and save it as .xlsx or CSV.",
                kind=kind,
            )
    return delimited_rows(_gunzipped(data) if data.startswith(_GZIP) else data, path)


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
