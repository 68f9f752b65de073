"""Names that are not exact: searches, suggestions for a misspelling, and shell completion."""

from collections.abc import Iterator, Sequence

from salatcli.catalog.places.gazetteer import (
    AUTHORITIES,
    CITIES,
    OTHER_NAMES,
    Entry,
    parse_entry,
)
from salatcli.catalog.places.names import candidates, name_key, spellings, stand_out
from salatcli.catalog.places.sorted_file import rows_with_prefix
from salatcli.errors import nearest
from salatcli.parsing.names import fold, slug, words

MOST_COMPLETIONS = 40

_LONGEST_KEY = 60
_LEAST_LIKENESS = 0.72
# Suggestions this much less alike than the best one are noise.
_LIKENESS_SPREAD = 0.12
# Smaller cities are suggested only where the first letter is right.
_WELL_KNOWN_POPULATION = 200_000


def search(query: str, own: Sequence[Entry]) -> list[Entry]:
    """Exact matches, then places with a name, or a word of their name, that starts so."""
    keys = tuple(filter(None, spellings(name_key(query))))
    if not keys:
        return []
    starting = [entry for key in keys for entry in _starting_with(key, own)]
    holding = [entry for entry in (*own, *_holding(keys[0])) if _word_starts(entry, keys[0])]
    found: dict[tuple[str, str], Entry] = {}
    for group in (candidates(query, own), starting, holding):
        for entry in sorted(group, key=lambda entry: -entry.weight):
            # Towns of one zone share its id, and each is worth showing.
            found.setdefault((entry.id, entry.name), entry)
    return list(found.values())


def suggestions(query: str, own: Sequence[Entry]) -> list[Entry]:
    """What a name that means nothing may have been meant for."""
    name = query.partition(",")[0]
    if exact := candidates(name, own):
        return exact
    key = spellings(name_key(name))[-1][:_LONGEST_KEY]
    if not key:
        return []
    alike = [entry for close in _close_keys(key, own) for entry in candidates(close, own)[:2]]
    partial = search(name, own)[:3] if len(key) > 3 else []
    return list({entry.id: entry for entry in (*partial, *alike)}.values())


def nearest_province(key: str) -> str:
    names = {row[0]: row[3] for row in rows_with_prefix(AUTHORITIES, "") if not row[2]}
    return names[nearest(key, names)]


def completions(prefix: str, own: Sequence[Entry]) -> list[str]:
    """Text that starts as typed, since shells drop the rest, and that finds its place."""
    typed = prefix.lower()
    offered: dict[str, str] = {}
    entries = _starting_with(fold(prefix), own, world=bool(prefix))
    for entry in sorted(entries, key=lambda entry: -entry.weight):
        name = slug(entry.name)
        forms = (name, name.partition("-")[2], entry.id, entry.key)
        if form := next((form for form in forms if _finds(form, typed, entry, own)), None):
            offered.setdefault(entry.id + entry.name, prefix + form[len(typed) :])
        if len(offered) == MOST_COMPLETIONS:
            break
    return list(offered.values())


def _finds(text: str, prefix: str, entry: Entry, own: Sequence[Entry]) -> bool:
    found = stand_out(candidates(text, own)) if text.startswith(prefix) else None
    return found is not None and found.id == entry.id


def _starting_with(key: str, own: Sequence[Entry], world: bool = True) -> list[Entry]:
    paths = (AUTHORITIES, CITIES) if world else (AUTHORITIES,)
    built_in = [parse_entry(row) for path in paths for row in rows_with_prefix(path, key) if row[2]]
    return [*(entry for entry in own if entry.key.startswith(key)), *built_in]


def _holding(key: str) -> Iterator[Entry]:
    for path in (AUTHORITIES, CITIES):
        rows = rows_with_prefix(path, "")
        yield from (parse_entry(row) for row in rows if row[2] and key in row[0])


def _word_starts(entry: Entry, key: str) -> bool:
    parts = words(entry.name)
    return any("".join(parts[start:]).startswith(key) for start in range(len(parts)))


def _close_keys(key: str, own: Sequence[Entry]) -> list[str]:
    """The keys most like this one. Weight settles the order among those that are about as alike."""
    from difflib import SequenceMatcher

    weights = {entry.key: entry.weight for entry in own}
    for path in (AUTHORITIES, CITIES, OTHER_NAMES):
        for row in rows_with_prefix(path, key[:1] if path == OTHER_NAMES else ""):
            if row[2] and (int(row[1]) >= _WELL_KNOWN_POPULATION or row[0][:1] == key[:1]):
                weights[row[0]] = max(weights.get(row[0], 0), int(row[1]))
    matcher = SequenceMatcher(b=key)
    likeness = {}
    for known in weights:
        matcher.set_seq1(known)
        if min(matcher.real_quick_ratio(), matcher.quick_ratio()) >= _LEAST_LIKENESS:
            likeness[known] = matcher.ratio()
    least = max(_LEAST_LIKENESS, max(likeness.values(), default=0) - _LIKENESS_SPREAD)
    close = [known for known, ratio in likeness.items() if ratio >= least]
    # A tenfold weight is worth as much as two points of likeness.
    return sorted(close, key=lambda known: -likeness[known] - len(str(weights[known])) / 50)[:4]
