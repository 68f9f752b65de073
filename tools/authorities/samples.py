"""The few published values in an authority's `samples.csv`, which are tested without its tables."""

import csv
from collections import defaultdict
from datetime import date

from salatcli.catalog.methods import load_method
from salatcli.catalog.places.official import official_place
from salatcli.compare.cells import differences_minutes
from tools.authorities.published import PublishedPlace, distinct_tables
from tools.authorities.recipe import FOLDER, Authority
from tools.reference.official import read_rows

SAMPLES = "samples.csv"
_ROWS = 3


def write_samples_if_absent(authority: Authority) -> None:
    """Samples are never rewritten, or they would follow the very mistake that they are to catch."""
    path = FOLDER / authority.name / SAMPLES
    if path.exists() or not authority.tables:
        return
    places = distinct_tables(authority.name)
    rows = [_sample(places[len(places) * part // _ROWS], part / _ROWS) for part in range(_ROWS)]
    times = [name for name in authority.scored_times if any(name in row for row in rows)]
    with open(path, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, ["id", "date", *times, "collected_by"], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def _sample(published: PublishedPlace, start_share: float) -> dict[str, str]:
    """Of the days in one part of the table, the first with most times that we give exactly."""
    listed = published.listed
    place, method = official_place(listed.place.id), load_method(listed.authority.method)
    cells = published.cells(published.best_year(place, method))
    exact: dict[date, dict[str, str]] = defaultdict(dict)
    for cell, minutes in zip(cells, differences_minutes(place, method, cells), strict=True):
        if minutes == 0:
            exact[cell.day][cell.name] = "{:02}:{:02}".format(*divmod(cell.minute, 60))
    days = sorted(exact)[int(len(exact) * start_share) :][: len(exact) // _ROWS or 1]
    day = max(days, key=lambda day: len(exact[day]))
    collected_by = next(
        source.collected_by
        for table, source in listed.authority.tables.items()
        if any(row["place"] == listed.published_name for row in read_rows(table))
    )
    return {"id": place.id, "date": day.isoformat(), **exact[day], "collected_by": collected_by}
