"""Every place that a text may mean, and the text that means one place alone."""

from collections.abc import Sequence

from salatcli.catalog.places.gazetteer import Entry
from salatcli.catalog.places.names.matching import candidates, full_name, stand_out


def any_candidates(query: str, own: Sequence[Entry]) -> list[Entry]:
    """A place's own name, or else an address or a small place. Most runs need only the first."""
    if found := candidates(query, own):
        return found
    from salatcli.catalog.places.names.addresses import address_candidates

    return address_candidates(query, own)


def label(entry: Entry, own: Sequence[Entry]) -> str:
    """The plainest text that finds this place."""
    name = full_name(entry)
    with_country = f"{name}, {entry.country}"
    with_region = f"{name}, {entry.region}, {entry.country}"
    for text in (with_country, with_region) if entry.timezone else (name, with_country):
        found = stand_out(any_candidates(text, own))
        if found and found.id == entry.id:
            return text
    return entry.id
