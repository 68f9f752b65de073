"""The words in a date, in English, Indonesian, Malay, Turkish, French and Arabic.

The lists are spelled as `plain_words` gives them, and are model-labelled.
"""

import re
from functools import cache

from salatcli.parsing.spellings import plain_key, plain_words

# Arabic has Egypt's names, the Levant's and the Maghreb's.
_MONTH_WORDS = (
    "january januari ocak janvier يناير كانونثاني جانفي",
    "february februari pebruari subat fevrier فبراير شباط فيفري",
    "march maret mac mart mrt mars مارس اذار",
    "april nisan avril ابريل نيسان افريل",
    "may mei mayis mai مايو ايار ماي",
    "june juni haziran juin يونيو يونيه حزيران جوان",
    "july juli julai temmuz juillet يوليو يوليه يوليوز تموز جويليه",
    "august agustus ogos agustos agt ags agst aout اغسطس اب اوت غشت",
    "september eylul septembre سبتمبر ايلول شتنبر",
    "october oktober ekim octobre اكتوبر تشريناول",
    "november nopember kasim novembre نوفمبر تشرينثاني نونبر",
    "december desember disember aralik decembre ديسمبر كانوناول دجنبر",
)
# From Monday. `mar`, for mardi, is left to March.
_WEEKDAY_WORDS = (
    "monday mon senin sen isnin isn pazartesi pzt lundi lun اثنين",
    "tuesday tue tues selasa sel sali sal mardi ثلاثا",
    "wednesday wed weds rabu rab carsamba car crs mercredi mer اربعا",
    "thursday thu thur thurs kamis kam khamis kha persembe per prs jeudi jeu خميس",
    "friday fri jumat jumaat jumah jumuah jummah jum cuma cum vendredi ven جمعه",
    "saturday sat sabtu sab cumartesi cmt cts samedi sam سبت",
    "sunday sun minggu min mgg ahad ahd aha pazar paz dimanche dim احد",
)
_WEEKDAYS = {word: day for day, known in enumerate(_WEEKDAY_WORDS) for word in known.split()}
_FIRST_HALVES = ("كانون", "تشرين")
_ORDINAL_ENDING = re.compile(r"(?i)(?<=\d)(st|nd|rd|th|er)\b")


def month_number(word: str) -> int | None:
    """1 to 12 for a month's name, or for its first three letters or more."""
    numbers = _month_numbers()
    return numbers.get(word) or numbers.get(plain_key(word))


def is_whole_month_name(word: str) -> bool:
    return any(word in spellings.split() for spellings in _MONTH_WORDS)


def weekday_in(text: str) -> int | None:
    """The weekday that a text names, with Monday as 0."""
    return next((_WEEKDAYS[word] for word in plain_words(text) if word in _WEEKDAYS), None)


def date_tokens(text: str) -> list[str]:
    """The numbers and folded words of a date, without its weekday or ordinal endings."""
    tokens: list[str] = []
    for word in plain_words(_ORDINAL_ENDING.sub("", text)):
        if tokens and tokens[-1] in _FIRST_HALVES:
            tokens[-1] += word
        elif word not in _WEEKDAYS:
            tokens.append(word)
    # Before a whole date, as in `mar. 9 mars`, it is the French Tuesday.
    is_tuesday = tokens[:1] == ["mar"] and (
        any(map(month_number, tokens[1:])) or sum(map(str.isdecimal, tokens)) == 3
    )
    return tokens[is_tuesday:]


@cache
def _month_numbers() -> dict[str, int]:
    """Starts that two months share, such as `jui`, name neither."""
    months: dict[str, set[int]] = {}
    for number, spellings in enumerate(_MONTH_WORDS, start=1):
        for word in spellings.split():
            for length in range(3 if word.isascii() else len(word), len(word) + 1):
                months.setdefault(word[:length], set()).add(number)
    return {start: numbers.pop() for start, numbers in months.items() if len(numbers) == 1}
