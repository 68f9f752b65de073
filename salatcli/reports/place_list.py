"""A list of places, for people and for programs."""

from collections.abc import Sequence

from salatcli.formats.report import Grid, Report
from salatcli.language.translation import Language
from salatcli.prayer.place import Place

_FIELDS = ("id", "name", "region", "country", "latitude", "longitude", "timezone", "method", "note")


def place_record(place: Place) -> dict[str, object]:
    return {field: getattr(place, field) for field in _FIELDS}


def places_report(lang: Language, places: Sequence[Place], most: int) -> Report:
    shown = places[:most]
    headers = (lang.say("Id"), lang.say("Name"), lang.say("Region"))
    one_country = len({place.country for place in shown}) == 1
    rows = [(place.id, place.name, _region(place, one_country)) for place in shown]
    notes = [f"{place.name}: {lang.translate(place.note)}" for place in shown if place.note]
    if len(places) > most:
        notes.append(
            lang.say(
                "The first {shown} are shown. Type more of the name, or add --country.", shown=most
            )
        )
    notes.append(lang.say("Give an id or a name to --city."))
    title = lang.say("Places: {count}", count=len(places))
    return Report(title, (), [Grid(headers, rows, align="lww")], notes)


def _region(place: Place, one_country: bool) -> str:
    if one_country and place.region:
        return place.region
    return ", ".join(filter(None, (place.region, place.country)))
