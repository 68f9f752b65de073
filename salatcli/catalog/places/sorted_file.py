"""Tab-separated files sorted by their first column, searched without reading them whole."""

import os
from collections.abc import Iterator
from io import BufferedReader


def rows_with_key(path: str, key: str) -> list[list[str]]:
    return list(rows_with_prefix(path, key + "\t"))


def rows_with_prefix(path: str, prefix: str) -> Iterator[list[str]]:
    """The rows whose line starts with the prefix. Lines must be sorted by their UTF-8 bytes."""
    wanted = prefix.encode(errors="replace")
    with open(path, "rb") as file:
        low, high = 0, file.seek(0, os.SEEK_END)
        while low < high:
            middle = (low + high) // 2
            _seek_line(file, middle)
            if b"" < file.readline() < wanted:
                low = middle + 1
            else:
                high = middle
        _seek_line(file, low)
        for line in file:
            if not line.startswith(wanted):
                return
            yield line.decode().rstrip("\r\n").split("\t")


def _seek_line(file: BufferedReader, offset: int) -> None:
    """Go to the first line that starts at the offset or after it."""
    file.seek(max(offset - 1, 0))
    if offset:
        file.readline()
