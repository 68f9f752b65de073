"""A point's id, or a pasted point, becomes a place."""

import re
from collections.abc import Mapping
from dataclasses import replace

from salatcli.catalog.places.files import Record
from salatcli.catalog.places.from_entry import load_place
from salatcli.catalog.places.gazetteer import official_entry
from salatcli.catalog.places.geography.points import place_at, surroundings_at
from salatcli.prayer.place import Place


def place_of_text(text: str, own: Mapping[str, Record], elevation_m: float | None) -> Place | None:
    """A point by its id. For a pasted one, the official place that it lies in, if there is one."""
    if point := _place_with_id(text, elevation_m):
        return point
    from salatcli.parsing.pasted_points import pasted_point

    if not (position := pasted_point(text)):
        return None
    around = surroundings_at(*position)
    if around.is_inside and (entry := official_entry(around.official_id)):
        return replace(load_place(entry, own, elevation_m), neighbour=around.neighbour_id)
    return place_at(*position, elevation_m=elevation_m)


def _place_with_id(text: str, elevation_m: float | None) -> Place | None:
    """The point for an id such as `6.2414s-106.9998e`, or None for other text."""
    degrees = r"([0-9]{1,3}(?:\.[0-9]{1,10})?)°?"
    match = re.fullmatch(f"{degrees}([ns])[- ]{degrees}([ew])", text.strip().lower())
    if not match:
        return None
    latitude = -float(match[1]) if match[2] == "s" else float(match[1])
    longitude = -float(match[3]) if match[4] == "w" else float(match[3])
    return place_at(latitude, longitude, elevation_m=elevation_m)
