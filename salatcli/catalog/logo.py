"""A mosque's logo, checked and made ready to stand inside a page."""

import os
import re
import struct
from base64 import b64encode
from xml.etree import ElementTree
from zlib import crc32

from salatcli.errors import InputError
from salatcli.parsing.decoding import read_bytes

LARGEST_LOGO_MB = 2
# A small PNG can unpack to gigabytes.
LONGEST_SIDE_PIXELS = 6000

_SVG = "http://www.w3.org/2000/svg"
_ACTIVE_ELEMENTS = ("script", "foreignobject", "handler", "set", "animate")
_OWN_ADDRESS = r"\s*(?:#|data:(?:image/(?:png|jpeg)|font/|application/(?:x-)?font))"
_FETCHING_STYLE = rf"(?i)@import[^;]*;?|url\((?!\s*[\"']?{_OWN_ADDRESS})[^)]*\)"


def read_logo(path: str) -> str:
    """The image as a `data:` address. Its kind is told by its bytes, and not by its name."""
    data = read_bytes(os.path.expanduser(path), LARGEST_LOGO_MB)
    if _is_whole_png(data):
        kind = "png"
        if max(struct.unpack(">II", data[16:24])) > LONGEST_SIDE_PIXELS:
            raise InputError(
                "{path} is over {limit} pixels wide or high. Scale it down.",
                path=path,
                limit=LONGEST_SIDE_PIXELS,
            )
    elif data.startswith(b"\xff\xd8\xff") and data.rfind(b"\xff\xd9") > data.rfind(b"\xff\xda") > 0:
        kind = "jpeg"
    elif drawing := _inert_svg(data):
        kind, data = "svg+xml", drawing
    else:
        raise InputError(
            "{path} is not a whole PNG, JPEG or SVG image. Save the logo as one of those.",
            path=path,
        )
    return f"data:image/{kind};base64,{b64encode(data).decode()}"


def _is_whole_png(data: bytes) -> bool:
    """Each chunk has a length, a kind, its bytes and a checksum. A header leads, and IEND ends."""
    if not data.startswith(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"):
        return False
    start = 8
    while True:
        end = start + 8 + int.from_bytes(data[start : start + 4])
        if crc32(data[start + 4 : end]).to_bytes(4) != data[end : end + 4]:
            return False
        if data[start + 4 : start + 8] == b"IEND":
            return True
        start = end + 4


def _inert_svg(data: bytes) -> bytes | None:
    """Without its scripts and outside addresses.

    A page shows a logo as an image, in which a browser allows neither. This is a second guard, for
    whoever saves the logo out of the page.
    """
    ElementTree.register_namespace("", _SVG)
    ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")
    try:
        root = ElementTree.fromstring(data.lstrip())
        if root.tag == "svg":
            root.set("xmlns", _SVG)
        elif root.tag != f"{{{_SVG}}}svg":
            return None
        _disarm(root)
        return bytes(ElementTree.tostring(root, "utf-8"))
    except (ElementTree.ParseError, ValueError, LookupError, RecursionError):
        return None


def _disarm(element: ElementTree.Element) -> None:
    element[:] = [child for child in element if _local_name(child.tag) not in _ACTIVE_ELEMENTS]
    element.attrib = {
        key: re.sub(_FETCHING_STYLE, "none", value)
        for key, value in element.attrib.items()
        if not _local_name(key).startswith("on")
        and (_local_name(key) not in ("href", "src") or re.match(_OWN_ADDRESS, value))
    }
    if _local_name(element.tag) == "style":
        element.text = re.sub(_FETCHING_STYLE, "", element.text or "")
    for child in element:
        _disarm(child)


def _local_name(name: str) -> str:
    return name.rpartition("}")[2].lower()
