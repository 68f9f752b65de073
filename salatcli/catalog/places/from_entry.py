"""An entry of the gazetteer becomes a place."""

from collections.abc import Mapping
from dataclasses import replace

from salatcli.catalog.places.files import Record
from salatcli.catalog.places.gazetteer import Entry, official_entry
from salatcli.catalog.places.names.matching import full_name
from salatcli.catalog.places.official import at_elevation, official_place
from salatcli.prayer.place import Place


def load_place(entry: Entry, own: Mapping[str, Record], elevation_m: float | None = None) -> Place:
    """The user's own place with the entry's id, else the authority's, else the town itself."""
    if entry.id in own:
        from salatcli.catalog.places.user_places import user_place

        return user_place(own[entry.id], elevation_m)
    if entry.file:
        return at_elevation(_under_its_name(entry), elevation_m)
    if official_entry(entry.id):
        return at_elevation(official_place(entry.id), elevation_m)
    if entry.table:
        served = replace(
            official_place(entry.table), id=entry.id, name=entry.name, within=entry.table
        )
        return at_elevation(_at_its_position(served, entry), elevation_m)
    return _unlisted_town(entry, elevation_m)


def _under_its_name(entry: Entry) -> Place:
    place = official_place(entry.id)
    if entry.locality:
        return replace(place, name=full_name(entry))
    if not entry.latitude:
        return place
    # The zone's own name goes in the footnote, since people check their times by its code.
    return _at_its_position(replace(place, name=entry.name, note=place.note or place.name), entry)


def _at_its_position(place: Place, town: Entry) -> Place:
    """This moves the qibla but not the times, which are computed at the table's own points."""
    return replace(place, latitude=float(town.latitude), longitude=float(town.longitude))


def _unlisted_town(entry: Entry, elevation_m: float | None) -> Place:
    from salatcli.catalog.places.geography.surroundings import in_its_surroundings

    position = float(entry.latitude), float(entry.longitude)
    town = Place(entry.id, entry.name, *position, entry.timezone, elevation_m, region=entry.region)
    return in_its_surroundings(town, entry.country)
