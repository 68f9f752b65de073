"""What a cell of an Excel workbook holds, as text (ECMA-376, part 1, §18.8.30 and §18.18.11)."""

import re
from datetime import datetime, time, timedelta
from xml.etree.ElementTree import Element

from salatcli.tables.rows import UNSAVED_FORMULA
from salatcli.tables.spreadsheets.cells import cell_text

# Only its format tells that a number is a date or a time. These formats are built in.
_MOMENT_FORMAT_IDS = frozenset(map(str, (*range(14, 23), 45, 46, 47)))
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^]]*\]')
_LONGEST_FORMAT = 255
_ESCAPED = re.compile(r"_x(?![dD][89a-fA-F])([0-9A-Fa-f]{4})_")
_EPOCH_1900, _EPOCH_1904 = datetime(1899, 12, 30), datetime(1904, 1, 1)


class Values:
    def __init__(self, book: Element, styles: Element, strings: Element) -> None:
        is_1904 = any(p.get("date1904") in ("1", "true") for p in book.iterfind("{*}workbookPr"))
        self._epoch = _EPOCH_1904 if is_1904 else _EPOCH_1900
        self._strings = strings
        self._moment_styles = _moment_styles(styles)
        # A year of times has only a few hundred different ones.
        self._texts: dict[tuple[str, bool, str], str] = {}

    def text(self, cell: Element) -> str:
        """A formula gives the value with which it was last saved."""
        kind, stored, formula = cell.get("t", "n"), "", ""
        for child in cell:
            if child.tag.endswith("}v"):
                stored = child.text or ""
            elif child.tag.endswith("}f"):
                formula = UNSAVED_FORMULA
            elif child.tag.endswith("}is"):
                return _string(child)
        if not stored:
            return "" if kind == "str" else formula
        key = kind, cell.get("s", "0") in self._moment_styles, stored
        if key not in self._texts:
            self._texts[key] = self._stored_text(*key)
        return self._texts[key]

    def _stored_text(self, kind: str, is_moment: bool, stored: str) -> str:
        try:
            if kind == "s":
                return _string(self._strings[int(stored)])
            if kind == "b":
                return str(stored == "1")
            if kind == "d":
                return cell_text((datetime if "-" in stored else time).fromisoformat(stored))
            if kind == "n" and is_moment:
                return cell_text(self._epoch + timedelta(float(stored)))
            # Excel stores 4.1 as 4.0999999999999996.
            return f"{float(stored):.15g}" if kind == "n" else stored
        except (ValueError, OverflowError):
            return stored


def _moment_styles(styles: Element) -> set[str]:
    is_moment: dict[str | None, bool] = dict.fromkeys(_MOMENT_FORMAT_IDS, True)
    for each in styles.iterfind("{*}numFmts/*"):
        code = _LITERAL.sub("", each.get("formatCode", "")[:_LONGEST_FORMAT].lower())
        is_moment[each.get("numFmtId")] = not set(code.partition(";")[0]).isdisjoint("dmyhs")
    every_style = enumerate(styles.iterfind("{*}cellXfs/*"))
    return {str(index) for index, style in every_style if is_moment.get(style.get("numFmtId"))}


def _string(item: Element) -> str:
    """Plain, or in runs of several fonts. A guide to its pronunciation is no part of it."""
    parts = (each for child in item if not child.tag.endswith("}rPh") for each in child.iter())
    text = "".join(part.text or "" for part in parts if part.tag.endswith("}t"))
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16) or ord(" ")), text)
