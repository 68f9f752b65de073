"""Each authority's places: its register entry, its printed cells and its recipe for fitting."""

import csv
import tomllib
from collections import defaultdict
from datetime import date
from functools import cache
from typing import Any, NamedTuple

from salatcli.prayer.settings import SOLAR_TIMES
from salatcli.tables.cells import Cell
from tools.official import ROOT, read_rows

AUTHORITIES: dict[str, dict[str, Any]] = tomllib.loads(
    (ROOT / "tools/authorities.toml").read_text(encoding="utf-8")
)

_AFTERNOON_TIMES = ("asr", "maghrib", "isha")


class PublishedPlace(NamedTuple):
    authority: str
    entry: dict[str, str]
    recipe: dict[str, Any]
    cells: list[Cell]

    def on_days(self, parity: int) -> list[Cell]:
        """The cells of the odd (1) or the even (0) days of the year."""
        return [cell for cell in self.cells if cell.day.timetuple().tm_yday % 2 == parity]


@cache
def published_places(authority: str) -> list[PublishedPlace]:
    rows_by_place = defaultdict(list)
    for row in read_rows(AUTHORITIES[authority]["table"]):
        rows_by_place[row["place"]].append(row)
    with open(ROOT / f"tools/registers/{authority}.csv", encoding="utf-8", newline="") as file:
        entries = list(csv.DictReader(file))
    places = []
    for entry in entries:
        recipe = _recipe(AUTHORITIES[authority], entry["published"])
        cells = _cells(rows_by_place[entry["published"]], recipe.get("slips", []))
        places.append(PublishedPlace(authority, entry, recipe, cells))
    return places


def _recipe(authority: dict[str, Any], published: str) -> dict[str, Any]:
    recipe: dict[str, Any] = {"settings": {}} | authority
    for prefixes, group in authority.get("groups", {}).items():
        if published.startswith(tuple(prefixes.split())):
            recipe |= group | {"settings": recipe["settings"] | group.get("settings", {})}
    return recipe


def _cells(rows: list[dict[str, str]], slips: list[list[date]]) -> list[Cell]:
    cells = []
    for row in rows:
        day = date.fromisoformat(row["date"])
        if any(first <= day <= last for first, last in slips):
            continue
        for name in SOLAR_TIMES:
            if name in row:
                hour, minute = map(int, row[name].split(":"))
                # Two Malaysian zones have some weeks on a 12-hour clock.
                hour += 12 if name in _AFTERNOON_TIMES and hour < 12 else 0
                cells.append(Cell(day, name, hour * 60 + minute))
    return cells
