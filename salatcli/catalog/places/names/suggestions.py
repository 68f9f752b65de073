"""What to offer for a name that means several places, or none. Each offer can be typed back."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

from salatcli.catalog.places.gazetteer import AUTHORITIES, Entry
from salatcli.catalog.places.names.addresses import lies_in, without_title
from salatcli.catalog.places.names.keys import name_key, spellings
from salatcli.catalog.places.names.meanings import any_candidates, label
from salatcli.catalog.places.names.search import search
from salatcli.catalog.places.names.sources import sources
from salatcli.catalog.places.sorted_file import rows_holding
from salatcli.errors import InputError, nearest
from salatcli.parsing.names import words

MOST_SUGGESTIONS = 6
MOST_NAMESAKES = 10

_LONGEST_KEY = 60
_LEAST_LIKENESS = 0.72
# Suggestions this much less alike than the best one are noise.
_LIKENESS_SPREAD = 0.15
_MOST_CLOSE_KEYS = 12
_MOST_WRONG_LETTERS = 3
_PLACES_FOR_A_KEY = 2


def ambiguous_name(query: str, found: list[Entry], own: Sequence[Entry], home: str) -> InputError:
    shown = _quoted(_home_first(found, home)[:MOST_NAMESAKES], own)
    if len(found) > MOST_NAMESAKES:
        return InputError(
            "'{name}' may mean {count} places, such as {suggestions}. "
            "Add a comma and its regency or region. `salat cities NAME` lists them.",
            name=query,
            count=len(found),
            suggestions=shown,
        )
    return InputError(
        "'{name}' may mean several places: {suggestions}. Give one of those.",
        name=query,
        suggestions=shown,
    )


def unknown_name(query: str, own: Sequence[Entry], home: str) -> InputError:
    if similar := _home_first(_suggestions(query, own), home)[:MOST_SUGGESTIONS]:
        return InputError(
            "Unknown place '{name}'. Did you mean {suggestions}? "
            "Search with `salat cities NAME`, or give --lat and --lon.",
            name=query,
            suggestions=_quoted(similar, own),
        )
    return InputError(
        "Unknown place '{name}'. Search with `salat cities NAME`, or give --lat and --lon.",
        name=query,
    )


def nearest_province(key: str) -> str:
    names = {row[0]: row[3] for row in rows_holding(AUTHORITIES, "\t0\t\t")}
    return names.get(nearest(key, names), "")


def _suggestions(query: str, own: Sequence[Entry]) -> list[Entry]:
    """The name elsewhere or names like it, in the area that follows it if any are there."""
    typed, _, area = query.partition(",")
    name = " ".join(without_title(tuple(words(typed)))) or typed
    key = spellings(name_key(name))[-1][:_LONGEST_KEY]
    if not key:
        return []
    exact = any_candidates(name, own)
    alike = [any_candidates(close, own) for close in _close_keys(key, own)]
    if areas := tuple(words(area)):
        there = [entry for entries in alike for entry in entries if lies_in(entry, areas)]
        # What comes first may be a street or a mosque, with the place after it.
        exact = there or exact or any_candidates(area, own)
    partial = search(name, own)[:3] if len(key) > 3 and not exact else []
    likeliest = (entry for entries in alike for entry in entries[:_PLACES_FOR_A_KEY])
    found: dict[str, Entry] = {}
    for entry in exact or (*partial, *likeliest):
        found.setdefault(entry.id, entry)
    return list(found.values())


def _close_keys(key: str, own: Sequence[Entry]) -> list[str]:
    """The keys most like this one. Weight settles the order among those that are about as alike."""
    if key.isdigit():
        return []
    weights: dict[str, int] = {}
    letters = set(key)
    for known, weight in _keys_with_an_end_of(key, own):
        if max(abs(len(known) - len(key)), len(letters ^ set(known))) <= _MOST_WRONG_LETTERS:
            weights[known] = max(weights.get(known, 0), weight)
    matcher = SequenceMatcher(b=key)
    scores = {}
    for known in weights:
        matcher.set_seq1(known)
        if matcher.quick_ratio() >= _LEAST_LIKENESS and matcher.ratio() >= _LEAST_LIKENESS:
            # A tenfold weight is worth as much as two points of likeness.
            scores[known] = matcher.ratio() + len(str(weights[known])) / 50
    least = max(scores.values(), default=0) - _LIKENESS_SPREAD
    close = (known for known, score in scores.items() if score >= least)
    return sorted(close, key=lambda known: -scores[known])[:_MOST_CLOSE_KEYS]


def _keys_with_an_end_of(key: str, own: Sequence[Entry]) -> Iterator[tuple[str, int]]:
    """One slip leaves the start or the end of a name whole, and both are quick to look for."""
    start, end = (key[:2], key[-3:]) if len(key) < 7 else (key[:3], key[-4:])
    for source in sources(own):
        yield from source.weighted_keys(start, end)


def _home_first(entries: list[Entry], home: str) -> list[Entry]:
    return sorted(entries, key=lambda entry: entry.country != home)


def _quoted(entries: list[Entry], own: Sequence[Entry]) -> str:
    labels = (label(entry, own) for entry in entries)
    return ", ".join(f"'{text}'" for text in dict.fromkeys(labels))
