"""Parts of names: searches and shell completion."""

from collections.abc import Iterator, Sequence

from salatcli.catalog.places.gazetteer import AUTHORITIES, CITIES, TOWNS, Entry, parse_entry
from salatcli.catalog.places.names.addresses import address_candidates, any_candidates
from salatcli.catalog.places.names.localities import DISTRICTS, district_entry
from salatcli.catalog.places.names.matching import (
    candidates,
    full_name,
    name_key,
    spellings,
    stand_out,
)
from salatcli.catalog.places.sorted_file import rows_holding, rows_with_prefix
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
    starting = [entry for key in keys for entry in _starting_with(key, own)]
    holding = [entry for entry in (*own, *_holding(keys[0])) if _word_starts(entry, keys[0])]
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
    entries = [*_starting_with(key, own, world=bool(prefix)), *_small_starting_with(key)]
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


def _starting_with(key: str, own: Sequence[Entry], world: bool = True) -> list[Entry]:
    paths = (AUTHORITIES, CITIES) if world else (AUTHORITIES,)
    built_in = [parse_entry(row) for path in paths for row in rows_with_prefix(path, key) if row[2]]
    return [*(entry for entry in own if entry.key.startswith(key)), *built_in]


def _small_starting_with(key: str) -> list[Entry]:
    if len(key) < _LEAST_LETTERS_OF_A_SMALL_PLACE:
        return []
    districts = map(district_entry, rows_with_prefix(DISTRICTS, key))
    return [*districts, *map(parse_entry, rows_with_prefix(TOWNS, key))]


def _holding(key: str) -> Iterator[Entry]:
    for path in (AUTHORITIES, CITIES):
        yield from (parse_entry(row) for row in rows_holding(path, key) if row[2] and key in row[0])


def _word_starts(entry: Entry, key: str) -> bool:
    parts = words(entry.name)
    return any("".join(parts[start:]).startswith(key) for start in range(len(parts)))
