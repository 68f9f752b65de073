"""A point as it is copied from a map: a pair of coordinates, a `geo:` URI or a link."""

import re
from collections.abc import Iterator

from salatcli.errors import InputError
from salatcli.parsing.coordinates import parse_point

Point = tuple[float, float]

_LONGEST_PAIR = 100
_LONGEST_LINK = 4000
_LINK = r"(?i)(?:geo:|[a-z]+://|[a-z0-9.-]+\.[a-z]{2,}/)"
_LABEL = r"(?i)\b(?:lat(?:itude)?|lintang|lng|long?(?:itude)?|bujur)\b[ :=]*"
_HEMISPHERE = r"(?i)(?<![a-z])(?:LU|LS|BT|BB|[NSEWUTB])(?![a-z])"
# A comma may be a decimal one, and a space may part degrees from minutes, so the clearest is first.
_SEPARATORS = (r"[;/]", r", ", r" ", r",")

_LATITUDE = r"(?P<latitude>-?\d{1,3}(?:\.\d+)?)"
_LONGITUDE = r"(?P<longitude>-?\d{1,3}(?:\.\d+)?)"
_PAIR = rf"{_LATITUDE} ?[,~] *{_LONGITUDE}"
# A link may hold both a pin and the centre of the view. The pin is what was meant.
_IN_A_LINK = (
    rf"yandex\..*[?&](?:pt|whatshere\[point\])={_LONGITUDE},{_LATITUDE}",
    rf"yandex\..*[?&]ll={_LONGITUDE},{_LATITUDE}",
    rf".*!3d{_LATITUDE}!4d{_LONGITUDE}",
    rf"[?&]m?lat={_LATITUDE}&m?(?:lon|lng)={_LONGITUDE}",
    rf"[?&](?:q|query|destination|daddr|coordinate|to)=(?:loc:|ll\.)? *{_PAIR}",
    rf"/(?:place|search)/{_PAIR}",
    # `geo:0,0?q=an address` is Android's way to give no point.
    rf"^geo:(?!0,0\?){_PAIR}",
    rf"(?:@|[?&](?:ll|sll|center|cp|map)=){_PAIR}",
    rf"!2d{_LONGITUDE}!3d{_LATITUDE}",
    rf"map=[\d.]+/{_LATITUDE}/{_LONGITUDE}",
)


def pasted_point(text: str) -> Point | None:
    """Degrees north and east, or None for text that is not meant as a point."""
    typed = " ".join(text.split()).strip("<>()[] ")
    if re.match(_LINK, typed):
        return _linked_point(typed[:_LONGEST_LINK])
    if len(typed) > _LONGEST_PAIR or len(re.findall(r"\d+", typed)) < 2:
        return None
    typed = re.sub(_LABEL, "", typed)
    if any(letter.isalpha() for letter in re.sub(_HEMISPHERE, "", typed).replace("º", "")):
        return None
    return _typed_point(typed)


def _linked_point(link: str) -> Point:
    from urllib.parse import unquote_plus

    plain = unquote_plus(link).lower()
    for pattern in _IN_A_LINK:
        if match := re.search(pattern, plain, re.ASCII):
            return parse_point(match["latitude"], match["longitude"])
    raise InputError(
        "The link '{link}' holds no coordinates, and salat never goes online to follow one. "
        "Open it in a browser, then copy the full address or the coordinates.",
        link=link[:60],
    )


def _typed_point(typed: str) -> Point:
    for separator in _SEPARATORS:
        halves = list(_halves(typed, separator))
        if len(halves) == 1:
            return parse_point(*halves[0])
        points = set(filter(None, (_point_or_none(*pair) for pair in halves)))
        if len(points) == 1:
            return points.pop()
        if points:
            break
    raise InputError(
        "Cannot read '{text}' as one latitude and one longitude. Write it like \"-6.92, 107.62\".",
        text=typed,
    )


def _halves(text: str, separator: str) -> Iterator[tuple[str, str]]:
    for match in re.finditer(separator, text):
        yield text[: match.start()].strip(), text[match.end() :].strip()


def _point_or_none(latitude_text: str, longitude_text: str) -> Point | None:
    try:
        return parse_point(latitude_text, longitude_text)
    except InputError:
        return None
