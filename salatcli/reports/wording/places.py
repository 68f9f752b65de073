"""The place that a report is for."""

from salatcli.language.catalogue import ENGLISH
from salatcli.language.translation import Language
from salatcli.prayer.place import Place


def place_name(lang: Language, place: Place) -> str:
    """In the language's own script, where we have it."""
    if lang.code == ENGLISH:
        return place.name
    from salatcli.catalog.places.names.local_names import local_name

    return local_name(place, lang.code)


def position_line(place: Place) -> str:
    return f"{place.latitude:z.4f}, {place.longitude:z.4f} · {place.timezone}"


def others_note(lang: Language, others: tuple[str, ...]) -> list[str]:
    if not others:
        return []
    return [lang.say("Other places of this name: {others}", others="; ".join(others))]
