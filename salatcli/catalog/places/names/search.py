"""Parts of names: searches and shell completion."""

from collections.abc import Sequence

from salatcli.catalog.places.gazetteer import Entry
from salatcli.catalog.places.names.addresses import address_candidates
from salatcli.catalog.places.names.keys import name_key, spellings
from salatcli.catalog.places.names.matching import candidates, full_name, stand_out
from salatcli.catalog.places.names.meanings import any_candidates
from salatcli.catalog.places.names.sources import OFFICIAL, OwnNames, Source, sources
from salatcli.parsing.names import fold, slug, words

MOST_COMPLETIONS = 40

# Fewer letters than this would bring up hundreds of districts and small towns.
_LEAST_LETTERS_OF_A_SMALL_PLACE = 4


def search(query: str, own: Sequence[Entry]) -> list[Entry]:
    """Exact matches, then places with a name, or a word of their name, that starts so.

    Small places are left out where an official place or a city has the very name.
    """
    keys = tuple(filter(None, spellings(name_key(query))))
    if not keys:
        return []
    large = _listed(own, small=False)
    starting = [entry for key in keys for source in large for entry in source.starting_with(key)]
    holding = [e for source in large for e in source.holding(keys[0]) if _word_starts(e, keys[0])]
    groups = [candidates(query, own), starting, holding]
    if not groups[0]:
        groups = [address_candidates(query, own), starting, holding, _small_starting_with(keys[0])]
    found: dict[tuple[str, str], Entry] = {}
    for group in groups:
        for entry in sorted(group, key=lambda entry: -entry.weight):
            # Towns of one zone share its id, and each is worth showing.
            found.setdefault((entry.id, full_name(entry)), entry)
    return list(found.values())


def completions(prefix: str, own: Sequence[Entry]) -> list[str]:
    """Text that starts as typed, since shells drop the rest, and that finds its place."""
    typed, key = prefix.lower(), fold(prefix)
    offered: dict[str, str] = {}
    # With nothing typed, the world's cities would be too many to go through.
    large: list[Source] = _listed(own, small=False) if prefix else [OwnNames(own), OFFICIAL]
    entries = [entry for source in large for entry in source.starting_with(key)]
    entries += _small_starting_with(key)
    for entry in sorted(entries, key=lambda entry: -entry.weight):
        name = slug(entry.locality or entry.name)
        forms = (name, name.partition("-")[2], slug(full_name(entry)), entry.id, entry.key)
        if form := next((form for form in forms if _finds(form, typed, entry, own)), None):
            offered.setdefault(entry.id + full_name(entry), prefix + form[len(typed) :])
        if len(offered) == MOST_COMPLETIONS:
            break
    return list(dict.fromkeys(offered.values()))


def _finds(text: str, prefix: str, entry: Entry, own: Sequence[Entry]) -> bool:
    found = stand_out(any_candidates(text, own)) if text.startswith(prefix) else None
    return found is not None and found.id == entry.id


def _listed(own: Sequence[Entry], *, small: bool) -> list[Source]:
    return [source for source in sources(own, small=small) if source.is_listed]


def _small_starting_with(key: str) -> list[Entry]:
    if len(key) < _LEAST_LETTERS_OF_A_SMALL_PLACE:
        return []
    return [entry for source in _listed((), small=True) for entry in source.starting_with(key)]


def _word_starts(entry: Entry, key: str) -> bool:
    parts = words(entry.name)
    return any("".join(parts[start:]).startswith(key) for start in range(len(parts)))
