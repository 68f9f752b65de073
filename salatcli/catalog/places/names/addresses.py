"""Names as people write them in an address: `Ds. Mlarak, Kec. Mlarak, Kab. Ponorogo, Jatim`.

A name is read in this way only if no official place or city has it, so the many small places take
no name from a large one.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice, product

from salatcli.catalog.places.gazetteer import MOST_WORDS, Entry, country_code
from salatcli.catalog.places.names import cyrillic
from salatcli.catalog.places.names.matching import PROVINCE_TITLES, candidates, named, ranked
from salatcli.catalog.places.names.sources import DISTRICTS, POSTCODES, TOWNS, VILLAGES, sources
from salatcli.parsing.names import fold, words

Words = tuple[str, ...]

_DISTRICT_TITLES = ("kec", "kecamatan", "distrik", "kapanewon", "kemantren")
_VILLAGE_TITLES = ("desa", "ds", "kel", "kelurahan", "kalurahan", "nagari", "gampong", "pekon")

_SOURCES_BY_TITLE = {
    **dict.fromkeys(_DISTRICT_TITLES, DISTRICTS),
    **dict.fromkeys(_VILLAGE_TITLES, VILLAGES),
}
_SAME_WORDS = (
    ("st", "saint", "sankt"),
    ("ste", "sainte"),
    ("mt", "mount", "mont"),
    ("ft", "fort"),
    ("kg", "kp", "kampung", "kampong"),
    ("sg", "sei", "sungai"),
    ("tg", "tj", "tanjung", "tanjong"),
    ("bkt", "bukit"),
)
# Arabic is often typed with or without the dots of a word's last letter.
_SAME_ENDINGS = ("ةه", "يى")
# The same name from an Arabic, a Persian, an Urdu and two Kurdish keyboards.
_KEYBOARDS = [
    str.maketrans(typed, filed)
    for typed, filed in (
        ("یکہھەێۆ", "يكهههيو"),
        ("يكہھة", "یکههه"),
        ("يكهة", "یکہہ"),
        ("يكھ", "یکه"),
        ("يكه", "یکھ"),
    )
]
# The Arabic article, as it is written in Latin letters. Before some letters its l becomes them.
_ARTICLES = ("al", "el")
_ARABIC_ARTICLE = "ال"
_MOST_VARIANTS = 16
_MOST_ADDRESS_WORDS = 2 * MOST_WORDS
# Other countries' towns came later, and so did names without their last letter, such as `Basra`.
# So that a stored name keeps its place, they count only where a name means nothing else.
_FIRST_COUNTRIES = (
    "AE BA BH BN DE DZ EG EH ID IL JO KW LY MA ME MV MY OM PS QA RS SA SE SG TN TR XK"
)
_LARGE = sources((), small=False)


def address_candidates(query: str, own: Sequence[Entry]) -> list[Entry]:
    """The places that a name means, in the areas that follow it, likeliest first."""
    parts = tuple(words(query))
    if len(parts) > _MOST_ADDRESS_WORDS:
        return []
    before_comma = len(words(query.partition(",")[0]))
    cuts = dict.fromkeys((before_comma, *range(len(parts), 0, -1)))
    for cut in filter(None, cuts):
        later: list[Entry] = []
        for entries in _readings(parts[:cut], own):
            found = [entry for entry in entries if lies_in(entry, parts[cut:])]
            later += filter(_came_later, found)
            if earlier := [entry for entry in found if entry not in later]:
                return ranked([*earlier, *(entry._replace(weight=0) for entry in later)])
        if later:
            return ranked(later)
    return _in_latin_letters(query, own)


def overlooked_namesakes(query: str, found: list[Entry]) -> list[Entry]:
    """What else a city's name may have meant: a district, or a city with `Saint` or an article."""
    name = tuple(words(query))
    keys = ["".join(variant) for variant in _variants(name)]
    entries = [*DISTRICTS.named(keys[0]), *(e for key in keys[1:] for e in named(key, _LARGE))]
    entries += _with_any_article(name)
    ids = {entry.id for entry in found}
    return [entry for entry in ranked(entries) if entry.id not in ids]


def lies_in(entry: Entry, areas: Words) -> bool:
    """Whether the words are all names of areas that hold the place, in any order."""
    if not areas:
        return True
    own_areas = {entry.id, entry.country, fold(entry.region), *entry.region_keys.split()}
    # The places in the words up to which all has been accounted for.
    reached = [0]
    for end in range(1, len(areas) + 1):
        if any(own_areas & _meanings(areas[start:end]) for start in reached):
            reached.append(end)
    return reached[-1] == len(areas)


def without_title(name: Words) -> Words:
    is_titled = len(name) > 1 and name[0] in (*_SOURCES_BY_TITLE, *PROVINCE_TITLES)
    return name[1:] if is_titled else name


def _came_later(entry: Entry) -> bool:
    is_clipped = entry.key == fold(entry.name)[:-1]
    is_new = is_clipped or entry.country not in _FIRST_COUNTRIES
    return is_new and entry in named(entry.key, TOWNS)


def _in_latin_letters(query: str, own: Sequence[Entry]) -> list[Entry]:
    for text in () if query.isascii() else cyrillic.romanised(query):
        found = candidates(text, own) or address_candidates(text, own)
        if there := [entry for entry in found if entry.country in cyrillic.COUNTRIES]:
            return there
    return []


def _readings(name: Words, own: Sequence[Entry]) -> Iterator[list[Entry]]:
    """What the words name: as typed, after a title, with other forms of a word or the article."""
    for variant in _variants(name):
        yield named("".join(variant), sources(own))
        if len(variant) > 1 and variant[0] in _SOURCES_BY_TITLE:
            yield _SOURCES_BY_TITLE[variant[0]].named("".join(variant[1:]))
    yield _with_any_article(name)


def _with_any_article(name: Words) -> list[Entry]:
    """`Muharraq` is Al Muharraq, and `Al Salt` is As Salt."""
    bare = "".join(name[1:] if name[1:] and name[0] in _ARTICLES else name)
    if not (bare and bare.isascii()):
        return named(_ARABIC_ARTICLE + bare, _LARGE)
    articles = dict.fromkeys((*_ARTICLES, f"a{bare[0]}", f"a{bare[:2]}"))
    return [
        entry
        for article in articles
        for entry in named(article + bare, (*_LARGE, *TOWNS))
        if words(entry.name)[0] == article
    ]


def _variants(name: Words) -> list[Words]:
    forms = (name, *islice(product(*map(_forms, name)), _MOST_VARIANTS))
    retyped = (tuple(word.translate(keys) for word in name) for keys in _KEYBOARDS)
    return list(dict.fromkeys((*forms, *retyped)))


def _forms(word: str) -> Words:
    for letters in _SAME_ENDINGS:
        if word[-1] in letters:
            return tuple(word[:-1] + letter for letter in letters)
    return next((same for same in _SAME_WORDS if word in same), (word,))


@lru_cache(maxsize=512)
def _meanings(area: Words) -> frozenset[str]:
    """The area's folded name, and the country and official places that it may stand for."""
    key = "".join(area)
    places = named(key, (*_LARGE, POSTCODES))
    ids = (entry.id for entry in places if entry.file)
    return frozenset({key, "".join(without_title(area)), country_code(key), *ids} - {""})
