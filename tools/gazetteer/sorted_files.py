"""What the gazetteer's two writers share: the registers, and the form of a sorted file."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from tools.authorities.recipe import all_authorities


def covered_towns() -> list[dict[str, str]]:
    """The towns that an authority's table covers, each with the id of that table's place."""
    return [town for authority in all_authorities() for town in authority.register("towns.csv")]


def aliases_of(row: dict[str, str]) -> list[str]:
    return [alias for alias in row["aliases"].split(";") if alias]


def sorted_text(rows: Iterable[Sequence[object]]) -> bytes:
    """Tab-separated lines in byte order, as `salatcli.catalog.places.sorted_file` searches them."""
    lines = {("\t".join(map(str, row)).rstrip("\t") + "\n").encode() for row in rows}
    return b"".join(sorted(lines))


def write_sorted(path: str, rows: Iterable[Sequence[object]]) -> None:
    Path(path).write_bytes(sorted_text(rows))
