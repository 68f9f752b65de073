"""Turns a translator's `.po` file into the `.mo` file that gettext reads.

The build compiles with Babel. This is for a checkout, which must use a corrected catalogue with
nothing more installed, and names a translator's mistakes. The build runs this file by its path,
so it imports only the standard library.
The formats are those of the GNU gettext manual, "The Format of PO Files" and "of GNU MO Files".
"""

import os
import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from gettext import GNUTranslations
from io import BytesIO
from string import Formatter

_CHARSET = "Content-Type: text/plain; charset=UTF-8\n"
_MAGIC = 0x950412DE
_HEADER = struct.Struct("<7I")
_LENGTH_AND_OFFSET = struct.Struct("<2I")
_LINE = re.compile(r'(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)?\s*"((?:[^"\\]|\\.)*)"')
_ESCAPES = dict(zip("abfnrtv", "\a\b\f\n\r\t\v", strict=True))
_BYTE_ESCAPE = re.compile(rb"\\(?:([0-3]?[0-7]{1,2})|x([0-9a-fA-F]{1,2})|.)")
_STAY_ESCAPED = {b'"': b'\\"', b"\\": b"\\\\", b"\n": b"\\n", b"\r": b"\\r"}


@dataclass
class _Entry:
    line: int
    flags: str = ""
    texts: dict[str, str] = field(default_factory=dict)
    is_readable: bool = True

    @property
    def forms(self) -> list[str]:
        return [text for keyword, text in self.texts.items() if keyword.startswith("msgstr")]

    @property
    def key(self) -> str:
        context = self.texts["msgctxt"] + "\x04" if "msgctxt" in self.texts else ""
        plural = "\0" + self.texts["msgid_plural"] if "msgid_plural" in self.texts else ""
        return context + self.texts["msgid"] + plural


def compile_po(path: str) -> tuple[bytes, list[str]]:
    """The `.mo` file's bytes, and a line about each entry that was left out for a mistake."""
    messages, mistakes = {"": _CHARSET}, []
    for entry in _entries(po_text(path)):
        if not entry.is_readable or "msgid" not in entry.texts or not entry.forms:
            mistakes.append(f"{path}:{entry.line}: check the quotation marks, and save as UTF-8")
        elif not entry.key:
            header = _CHARSET + "".join(re.findall(r"(?im)^Plural-Forms:.*\n?", entry.forms[0]))
            if _is_usable(header):
                messages[""] = header
            else:
                mistakes.append(f"{path}:{entry.line}: check the formula after Plural-Forms")
        elif "fuzzy" in entry.flags or not all(entry.forms):
            continue
        elif "python-brace-format" in entry.flags and not _keeps_its_fields(entry):
            mistakes.append(f"{path}:{entry.line}: keep the {{fields}} of the English as they are")
        else:
            messages[entry.key] = "\0".join(entry.forms)
    return _packed(messages), mistakes


def po_text(path: str) -> str:
    """With letters in place of octal and hex escapes, which Babel too would leave as they stand."""
    with open(path, "rb") as file:
        return _BYTE_ESCAPE.sub(_escaped_byte, file.read()).decode("utf-8-sig", "replace")


def _escaped_byte(escape: re.Match[bytes]) -> bytes:
    octal, hexadecimal = escape.groups()
    if not (octal or hexadecimal):
        return escape[0]
    byte = bytes([int(octal, 8) if octal else int(hexadecimal, 16)])
    return _STAY_ESCAPED.get(byte, byte)


def save_mo(po_path: str, compiled: bytes) -> None:
    """Write beside the `.po`, whole or not at all. Bearing its time shows it to be fresh."""
    path = po_path.removesuffix(".po") + ".mo"
    temporary, source = f"{path}.{os.getpid()}", os.stat(po_path)
    try:
        with open(temporary, "wb") as file:
            file.write(compiled)
        os.utime(temporary, ns=(source.st_atime_ns, source.st_mtime_ns))
        os.replace(temporary, path)
    finally:
        if os.path.exists(temporary):
            os.remove(temporary)


def _entries(text: str) -> Iterator[_Entry]:
    entry, keyword = _Entry(1), ""
    for number, line in enumerate(map(str.strip, text.split("\n")), start=1):
        is_between = not line or line.startswith("#")
        if entry.forms and (is_between or line.startswith(("msgctxt", "msgid"))):
            yield entry
            entry, keyword = _Entry(number), ""
        if is_between:
            # An obsolete entry is all comments, and its flags must not pass to the next.
            entry.flags = (
                "" if line.startswith("#~") else entry.flags + line * line.startswith("#,")
            )
            entry.line = number + 1
        elif (match := _LINE.fullmatch(line)) and "\ufffd" not in line:
            keyword = match[1] or keyword
            piece = re.sub(r"\\(.)", lambda escape: _ESCAPES.get(escape[1], escape[1]), match[2])
            entry.texts[keyword] = entry.texts.get(keyword, "") + piece
        else:
            entry.is_readable = False
            entry.texts[line.partition(" ")[0]] = ""
    if entry.texts:
        yield entry


def _is_usable(header: str) -> bool:
    try:
        GNUTranslations(BytesIO(_packed({"": header})))
    except (ValueError, IndexError):
        return False
    return True


def _keeps_its_fields(entry: _Entry) -> bool:
    """A plural form may do without the count, as Arabic does for one and for two."""
    english = [
        _fields(text) for keyword, text in entry.texts.items() if keyword.startswith("msgid")
    ]
    if "msgid_plural" in entry.texts:
        english += [{gap for gap in gaps if gap[0] != "count"} for gaps in english]
    try:
        return all(_fields(form) in english for form in entry.forms)
    except ValueError:  # A brace that is never closed.
        return False


def _fields(template: str) -> set[tuple[str | None, ...]]:
    return {gap[1:] for gap in Formatter().parse(template) if gap[1] is not None}


def _packed(messages: dict[str, str]) -> bytes:
    """A header, a table of the sorted keys, one of their translations, and then the texts."""
    pairs = sorted((key.encode(), text.encode()) for key, text in messages.items())
    texts = [key for key, _ in pairs] + [text for _, text in pairs]
    table_size = _LENGTH_AND_OFFSET.size * len(pairs)
    offset = _HEADER.size + 2 * table_size
    parts = [
        _HEADER.pack(_MAGIC, 0, len(pairs), _HEADER.size, _HEADER.size + table_size, 0, offset)
    ]
    for text in texts:
        parts.append(_LENGTH_AND_OFFSET.pack(len(text), offset))
        offset += len(text) + 1
    return b"".join([*parts, *(text + b"\0" for text in texts)])
