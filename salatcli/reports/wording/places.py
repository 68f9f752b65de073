"""The place that a report is for."""

from salatcli.language.translation import Language
from salatcli.prayer.place import Place


def position_line(place: Place) -> str:
    return f"{place.latitude:z.4f}, {place.longitude:z.4f} · {place.timezone}"


def others_note(lang: Language, others: tuple[str, ...]) -> list[str]:
    if not others:
        return []
    return [lang.say("Other places of this name: {others}", others="; ".join(others))]
