"""Opening a spreadsheet's zip archive, and refusing one past the limits before it is parsed."""

import io
import zipfile

from salatcli.errors import InputError
from salatcli.parsing.decoding import MEGABYTE
from salatcli.tables.rows import LIMIT_MB, Sheet, too_large_unpacked, unread_kind
from salatcli.tables.spreadsheets.cells import damaged

# Our own workbooks have up to 2,500 sheets.
_MOST_PARTS = 10_000
_PART_MARK = b"PK\x01\x02"
_OTHER_KINDS = {
    "word/document.xml": ".docx",
    "ppt/presentation.xml": ".pptx",
    "xl/workbook.bin": ".xlsb",
    "Index/Document.iwa": ".numbers",
}


def archive_sheets(data: bytes) -> list[Sheet]:
    if data.count(_PART_MARK) > _MOST_PARTS:
        raise unread_kind(".zip")
    with damaged():
        archive = zipfile.ZipFile(io.BytesIO(data))
        names = archive.namelist()
        if sum(part.file_size for part in archive.infolist()) > LIMIT_MB * MEGABYTE:
            raise too_large_unpacked()
        if "content.xml" in names:
            from salatcli.tables.spreadsheets.open_document import document_sheets

            if b"encryption-data" in _manifest(archive):
                raise InputError("it is locked with a password. Save a copy without one.")
            return document_sheets(archive.read("content.xml"))
        if "[Content_Types].xml" not in names or not _OTHER_KINDS.keys().isdisjoint(names):
            raise unread_kind(next((_OTHER_KINDS[n] for n in names if n in _OTHER_KINDS), ".zip"))
        from salatcli.tables.spreadsheets.workbook import workbook_sheets

        return workbook_sheets(archive)


def _manifest(archive: zipfile.ZipFile) -> bytes:
    name = "META-INF/manifest.xml"
    return archive.read(name) if name in archive.namelist() else b""
