"""The words in a date: the names of months and weekdays."""

import re
from functools import cache

from salatcli.parsing.names import fold

# English, Indonesian, Malay and Turkish, folded. The first three letters or more name a month.
_MONTH_WORDS = (
    "january januari ocak",
    "february februari pebruari subat",
    "march maret mac mart mrt",
    "april nisan",
    "may mei mayis",
    "june juni haziran",
    "july juli julai temmuz",
    "august agustus ogos agustos agt ags agst",
    "september eylul",
    "october oktober ekim",
    "november nopember kasim",
    "december desember disember aralik",
)
_WEEKDAY_WORDS = (
    "monday mon tuesday tue tues wednesday wed thursday thu thur thurs friday fri saturday sat "
    "sunday sun senin sen isnin selasa sel rabu rab kamis kam khamis jumat jumaat jum sabtu sab "
    "minggu min ahad pazartesi sali carsamba persembe cuma cumartesi pazar"
)


def month_number(word: str) -> int | None:
    """1 to 12 for a month's name or abbreviation."""
    return _month_numbers().get(fold(word))


def date_tokens(text: str) -> list[str]:
    """The numbers and folded words of a date, without its weekday or ordinal endings."""
    text = re.sub(r"(?i)(?<=\d)(st|nd|rd|th)\b|['’`]", "", text)
    tokens = (fold(token) for token in re.findall(r"[0-9]+|[^\W\d_]+", text))
    weekdays = _WEEKDAY_WORDS.split()
    return [token for token in tokens if token not in weekdays]


@cache
def _month_numbers() -> dict[str, int]:
    return {
        word[:length]: number
        for number, spellings in enumerate(_MONTH_WORDS, start=1)
        for word in spellings.split()
        for length in range(3, len(word) + 1)
    }
