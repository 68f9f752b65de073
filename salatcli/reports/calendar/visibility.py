"""Whether and where the crescent can be seen: the classes in words, and the world map."""

from collections.abc import Sequence
from datetime import date, datetime
from textwrap import wrap

from salatcli.astronomy.visibility import (
    IMPOSSIBLE,
    NAKED_EYE,
    NOT_VISIBLE,
    OPTICAL_AID,
    PERHAPS_NAKED_EYE,
)
from salatcli.catalog.coastlines import load_coastlines
from salatcli.formats.charts.world_map import (
    Shade,
    WorldMap,
    Zone,
    colour_key,
    letter_key,
    map_letters,
    map_svg,
)
from salatcli.formats.report import Block, Drawing, Heading
from salatcli.hijri.visibility_zones import LATITUDES, eastern_edges
from salatcli.language.translation import Language
from salatcli.prayer.place import Place
from salatcli.reports.wording.places import place_name

# The colours grow lighter as the crescent grows harder, which also serves in black and white.
# A, B and C are Odeh's own names for his zones.
_LOOKS = {
    NAKED_EYE: ("#4aa877", "A:"),
    PERHAPS_NAKED_EYE: ("#a9d58a", "B-"),
    OPTICAL_AID: ("#f7e79a", "C."),
    NOT_VISIBLE: ("#ffffff", "o "),
    IMPOSSIBLE: ("#f6dfe2", "x "),
}


def grade_words(lang: Language, grade: str) -> str:
    return {
        NAKED_EYE: lang.say("visible to the naked eye"),
        PERHAPS_NAKED_EYE: lang.say("visible with optical aid, and perhaps to the eye"),
        OPTICAL_AID: lang.say("visible only with optical aid"),
        NOT_VISIBLE: lang.say("not visible, even with optical aid"),
        IMPOSSIBLE: lang.say("impossible: the moon sets first, or is not yet new"),
    }[grade]


def map_blocks(
    lang: Language, place: Place, evenings: Sequence[date], conjunction: datetime, width: int
) -> list[Block]:
    """A map for each evening. In a terminal, one key follows the last."""
    shades = {grade: Shade(grade_words(lang, grade), *look) for grade, look in _LOOKS.items()}
    coastlines = load_coastlines()
    name = place_name(lang, place)
    blocks: list[Block] = []
    for evening in evenings:
        title = lang.say("Where the crescent can be seen on {date}", date=lang.date(evening))
        edges = eastern_edges(evening, conjunction)
        zones = [Zone(shades[grade], edge) for grade, edge in edges.items()]
        point = place.longitude, place.latitude
        world = WorldMap(title, LATITUDES, zones, shades[IMPOSSIBLE], coastlines, point, name)
        lines = map_letters(world, width)
        if evening == evenings[-1]:
            lines += _key_lines(lang, world, width)
        blocks += [Heading(title), Drawing(lines, map_svg(world), colour_key(world))]
    return blocks


def _key_lines(lang: Language, world: WorldMap, width: int) -> list[str]:
    entries = [f"{letters}  {label}" for letters, label in letter_key(world)]
    entries.append(lang.say("Letters are land; the marks beside them are sea."))
    return [
        line for text in entries for line in wrap(text, max(width, 20), subsequent_indent="     ")
    ]
