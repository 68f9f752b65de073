"""The published timetables that we are measured against. They are read in place."""

import csv
import gzip
import os
from functools import cache
from pathlib import Path

from tools import ROOT

FOLDER = Path(os.environ.get("SALAT_OFFICIAL") or ROOT.parent / "shared/reference/official")


@cache
def read_rows(name: str) -> list[dict[str, str]]:
    path = FOLDER / name
    if not path.exists():
        raise SystemExit(f"{path} is missing. Set SALAT_OFFICIAL to the folder that holds it.")
    opener = gzip.open if name.endswith(".gz") else open
    with opener(path, "rt", encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
