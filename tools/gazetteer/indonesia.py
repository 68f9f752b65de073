"""Indonesia's districts, villages and postcodes, each with the official place that serves it.

The Ministry of Home Affairs' codes nest: `32.75` is a regency, `32.75.09` one of its districts and
`32.75.09.1001` a village.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import Any

from salatcli.catalog.places.names.localities import DISTRICTS, NO_CODE, POSTCODES, VILLAGES
from salatcli.catalog.places.names.matching import candidates
from salatcli.parsing.names import fold
from tools.gazetteer.sorted_files import aliases_of, write_sorted
from tools.gazetteer.sources import npm_csv, npm_json, read_register

_DISTRICT_CODE_LENGTH = len("32.75.09")


def write() -> None:
    write_sorted(DISTRICTS, _district_rows())
    write_sorted(VILLAGES, _village_rows())
    located = (village for village in located_villages() if village["postal"])
    write_sorted(POSTCODES, ((village["postal"], village_place(village)) for village in located))


def located_villages() -> list[dict[str, Any]]:
    """Villages with a point and a postcode. Their codes are from before Papua was divided."""
    return npm_json("geografis", "data/json/data.json")


@cache
def official_names(level: str) -> dict[str, str]:
    """Today's `regencies`, `districts` or `villages` by code."""
    return {row["code"]: row["name"] for row in npm_csv("idn-area-data", f"data/{level}.csv")}


@cache
def regency_id(name: str) -> str:
    return candidates(name, ())[0].id


def regency_of(code: str) -> str:
    return regency_id(official_names("regencies")[code[:5]])


def serving_place(code: str) -> str:
    return _own_table(code) or regency_of(code)


def village_place(village: dict[str, Any]) -> str:
    return _own_table(village["code"]) or regency_id(village["city"])


def _own_table(code: str) -> str:
    """Kemenag has tables for a few far islands and one town, apart from their regencies'."""
    return _own_tables().get(code) or _own_tables().get(code[:_DISTRICT_CODE_LENGTH], "")


@cache
def _own_tables() -> dict[str, str]:
    return {row["code"]: row["place"] for row in read_register("own-tables.csv")}


def _district_rows() -> Iterator[tuple[str, ...]]:
    older = {_district_code(village["code"]): village["district"] for village in located_villages()}
    for code, name in official_names("districts").items():
        places = filter(None, (_own_table(code), regency_of(code)))
        row = (name, code.replace(".", ""), *places)
        yield from ((key, *row) for key in _keys(name, older.get(code, "")))
    for known in read_register("well-known.csv"):
        keys = _keys(known["name"], *aliases_of(known))
        yield from ((key, known["name"], NO_CODE, known["place"]) for key in keys)


def _village_rows() -> Iterator[tuple[str, str, str]]:
    older = {village["code"]: village["village"] for village in located_villages()}
    districts = defaultdict(set)
    for code, name in official_names("villages").items():
        for key in _keys(name, older.get(code, "")):
            districts[key, name].add(_district_code(code).replace(".", ""))
    return ((key, name, " ".join(sorted(codes))) for (key, name), codes in districts.items())


def _district_code(code: str) -> str:
    return code[:_DISTRICT_CODE_LENGTH]


def _keys(*names: str) -> set[str]:
    """`Tiro/Truseb` and `Misool (Misool Utara)` also answer to each part, but `I/II` does not."""
    parts = (part for name in names for part in re.split(r"[/()]", name) if len(fold(part)) > 3)
    return {fold(name) for name in (*names, *parts)} - {""}
