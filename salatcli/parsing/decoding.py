"""The one place where a user's file becomes text."""

import codecs
import re

from salatcli.errors import FileError, InputError

MEGABYTE = 1_000_000

# A larger file was not edited by hand.
_LARGEST_MENDED_BYTES = 2 * MEGABYTE
# UTF-32's marks come first because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# What other scripts, Turkish and damaged UTF-8 look like when they are read as Windows-1252.
_NOT_WESTERN = r"[^\x00-\x7f]{3}|[ðýþÐÝÞ]|[ÂÃ][^\x00-\x7f]"


def read_bytes(path: str, limit_mb: int) -> bytes:
    """A whole file, refused as soon as it proves larger than the limit."""
    try:
        with open(path, "rb") as file:
            data = file.read(limit_mb * MEGABYTE + 1)
    except (OSError, ValueError) as error:
        raise FileError(
            "Cannot read {path}: {reason}. Check the path and its permissions.",
            path=path,
            reason=getattr(error, "strerror", None) or error,
        ) from error
    if len(data) > limit_mb * MEGABYTE:
        raise InputError(
            "{path} is larger than the limit of {limit} MB. Check that it is the right file.",
            path=path,
            limit=limit_mb,
        )
    return data


def decode(data: bytes, path: str, code_page: str = "cp1252") -> str:
    """Text with plain line feeds, from UTF-8, UTF-16, UTF-32 or else a Windows code page."""
    stops: list[int] = []
    for encoding in _candidates(data, code_page):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            stops.append(error.start)
            continue
        if "\0" not in text:
            # Old DOS tools end a file with Ctrl-Z.
            return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if stops and b"\0" not in data:
        raise _unknown_encoding(path, data.count(b"\n", 0, stops[0]) + 1)
    raise InputError("{path} is not a text file. Save it as UTF-8 text.", path=path)


def with_stray_bytes_mended(data: bytes) -> bytes:
    """UTF-8 with a few bytes of another encoding typed into it must not pass for a code page."""
    if data.isascii() or len(data) > _LARGEST_MENDED_BYTES:
        return data
    text = data.decode(errors="surrogateescape")
    stray_count = len(data) - len(text.encode(errors="ignore"))
    sound_count = len(text) - len(text.encode("ascii", "ignore")) - stray_count
    if not 0 < 2 * stray_count < sound_count:
        return data
    western = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
    return text.translate(western).encode()


def decode_unambiguously(data: bytes, path: str) -> str:
    """As `decode`, for text that is shown again: Windows-1252 only where it reads as Western."""
    text = decode(data, path)
    if not _is_unicode(data) and (garbled := re.search(_NOT_WESTERN, text)):
        raise _unknown_encoding(path, text.count("\n", 0, garbled.start()) + 1)
    return text


def _unknown_encoding(path: str, line: int) -> InputError:
    return InputError(
        "{path}, line {line}: the text is not UTF-8, and its encoding cannot be told. "
        "Save the file as UTF-8.",
        path=path,
        line=line,
    )


def _is_unicode(data: bytes) -> bool:
    try:
        data.decode(_candidates(data, "")[0])
    except UnicodeDecodeError:
        return False
    return True


def _candidates(data: bytes, code_page: str) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    head = data[:400]
    if head.count(0) * 4 > len(head):
        # UTF-16 without a mark: Latin text leaves every other byte zero.
        return ("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be",)
    return ("utf-8", code_page)
