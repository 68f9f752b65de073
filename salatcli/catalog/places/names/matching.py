"""Which places a typed name may mean, which one it does mean, and what to call the others."""

from collections.abc import Callable, Iterable, Sequence

from salatcli.catalog.places.gazetteer import (
    MOST_WORDS,
    Entry,
    country_code,
    entries_named,
    entry_with_id,
)
from salatcli.parsing.names import fold, words

# How many times the runner-up's weight a candidate needs in order to stand out.
STAND_OUT_RATIO = 3
PROVINCE_TITLES = ("provinsi", "propinsi", "prov", "negeri")

# Indonesia's cities and regencies are filed under the short forms of their titles.
_SHORT_TITLES = {
    "kabupatenadministrasi": "kab",
    "kabupatenadm": "kab",
    "kabupaten": "kab",
    "kabadm": "kab",
    "kotaadministrasi": "kota",
    "kotaadm": "kota",
    "kotamadya": "kota",
    "kodya": "kota",
}


def name_key(name: str) -> str:
    """The folded name or, for one without letters or digits, the name itself."""
    return fold(name) or "".join(name.split())


def spellings(key: str) -> list[str]:
    """The key as typed, and with its title shortened."""
    titles = (title for title in _SHORT_TITLES if key.startswith(title))
    return [key, *(_SHORT_TITLES[title] + key.removeprefix(title) for title in titles)]


def candidates(query: str, own: Sequence[Entry]) -> list[Entry]:
    """The places that a query names, likeliest first. It may end in a region, a country or both."""
    typed = query.strip().lower()
    if "-" in typed:
        entry = next((entry for entry in own if entry.id == typed), None) or entry_with_id(typed)
        if entry:
            return [entry]
    if whole := named(name_key(query), own):
        return ranked(whole)
    parts = words(query)
    for count in range(min(len(parts) - 1, MOST_WORDS), 0, -1):
        if within := _within(named("".join(parts[:count]), own), parts[count:]):
            return ranked(within)
    return []


def stand_out(entries: Sequence[Entry]) -> Entry | None:
    """The first of the ranked candidates, if it is much the likeliest."""
    if len(entries) > 1 and entries[0].weight < STAND_OUT_RATIO * entries[1].weight:
        return None
    return entries[0] if entries else None


def label(entry: Entry, find: Callable[[str], list[Entry]]) -> str:
    """The plainest text by which `find` gives this place."""
    name = full_name(entry)
    with_country = f"{name}, {entry.country}"
    with_region = f"{name}, {entry.region}, {entry.country}"
    for text in (with_country, with_region) if entry.timezone else (name, with_country):
        found = stand_out(find(text))
        if found and found.id == entry.id:
            return text
    return entry.id


def full_name(entry: Entry) -> str:
    return f"{entry.locality}, {entry.name}" if entry.locality else entry.name


def ranked(entries: Iterable[Entry]) -> list[Entry]:
    """Each place once, by its heaviest entry."""
    best: dict[str, Entry] = {}
    for entry in sorted(entries, key=lambda entry: -entry.weight):
        best.setdefault(entry.id, entry)
    return list(best.values())


def named(key: str, own: Sequence[Entry]) -> list[Entry]:
    """Every entry for a folded name, the user's own first."""
    keys = spellings(key)
    mine = [entry for entry in own if set(spellings(entry.key)) & set(keys)]
    return [*mine, *(entry for key in keys for entry in entries_named(key))]


def _within(entries: list[Entry], area: list[str]) -> list[Entry]:
    """The entries in an area. A country comes before a region, so `ca` is first of all Canada."""
    if not entries or len(area) > MOST_WORDS:
        return []
    readings = [([], area), (area, [])]
    for cut in range(1, len(area)):
        readings += [(area[:cut], area[cut:]), (area[cut:], area[:cut])]
    for region, country in readings:
        code = country_code("".join(country))
        found = [
            entry
            for entry in entries
            if (not country or (code and code in (entry.country, _publishing_country(entry))))
            and (not region or "".join(region) in (fold(entry.region), *entry.region_keys.split()))
        ]
        if found:
            return found
    return []


def _publishing_country(entry: Entry) -> str:
    """Morocco's ministry lists Laayoune, so `laayoune, morocco` finds it."""
    return entry.file.partition("/")[0].upper()
