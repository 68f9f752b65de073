"""Opening a spreadsheet's zip archive, and refusing one past the limits before it is parsed."""

import io
import zipfile

from salatcli.errors import InputError
from salatcli.parsing.decoding import MEGABYTE
from salatcli.tables.rows import LIMIT_MB, Sheet, too_large_unpacked, unread_kind
from salatcli.tables.spreadsheets.cells import damaged, tag_count, too_many_cells

# Time and memory go by XML tags, not bytes. A cell takes about four, and openpyxl holds everything
# but the sheets in memory at once.
_MOST_SHEET_TAGS = 1_000_000
_MOST_OTHER_TAGS = 200_000
_MOST_PARTS = 1000
_OTHER_KINDS = {
    "word/document.xml": ".docx",
    "ppt/presentation.xml": ".pptx",
    "xl/workbook.bin": ".xlsb",
    "Index/Document.iwa": ".numbers",
}


def archive_sheets(data: bytes) -> list[Sheet]:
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
        _check_workbook(archive)
        from salatcli.tables.spreadsheets.workbook import workbook_sheets

        return workbook_sheets(data)


def _manifest(archive: zipfile.ZipFile) -> bytes:
    name = "META-INF/manifest.xml"
    return archive.read(name) if name in archive.namelist() else b""


def _check_workbook(archive: zipfile.ZipFile) -> None:
    parts = archive.infolist()
    tags = {True: 0, False: 0}
    for part in parts[:_MOST_PARTS]:
        if part.filename.endswith((".xml", ".rels")):
            tags[part.filename.startswith("xl/worksheets/")] += tag_count(archive.read(part))
    if len(parts) > _MOST_PARTS or tags[True] > _MOST_SHEET_TAGS or tags[False] > _MOST_OTHER_TAGS:
        raise too_many_cells(_MOST_SHEET_TAGS // 4)
