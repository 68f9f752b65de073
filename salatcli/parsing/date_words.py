"""The words in a date, in English, Indonesian, Malay, Turkish, French and Arabic.

The lists are spelled as `plain_words` gives them, and are model-labelled.
"""

from functools import lru_cache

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
_ORDINAL_ENDINGS = ("st", "nd", "rd", "th", "er")


@lru_cache(1024)
def month_number(word: str) -> int | None:
    """1 to 12 for a month's name or its first three letters or more, unless two share them."""
    key = plain_key(word)
    start = f" {key}" if key.isascii() and len(key) >= 3 else f" {key} "
    numbers = [number for number, known in enumerate(_MONTH_WORDS, 1) if start in f" {known} "]
    return numbers[0] if len(numbers) == 1 else None


def is_whole_month_name(word: str) -> bool:
    return any(word in spellings.split() for spellings in _MONTH_WORDS)


def weekday_in(text: str) -> int | None:
    """The weekday that a text names, with Monday as 0."""
    return next((_WEEKDAYS[word] for word in _words(text) if word in _WEEKDAYS), None)


def date_tokens(text: str) -> list[str]:
    """The numbers and folded words of a date, without its weekday or ordinal endings."""
    tokens: list[str] = []
    for word in _words(text):
        if tokens and tokens[-1] in _FIRST_HALVES:
            tokens[-1] += word
        elif word not in _WEEKDAYS:
            tokens.append(word)
    # Before a whole date, as in `mar. 9 mars`, it is the French Tuesday.
    is_tuesday = tokens[:1] == ["mar"] and (
        any(map(month_number, tokens[1:])) or sum(map(str.isdecimal, tokens)) == 3
    )
    return tokens[is_tuesday:]


def _words(text: str) -> list[str]:
    """A year of dates is written in a few dozen pieces, so each is folded only once."""
    pieces = text.replace("-", " ").replace("/", " ").split()
    return [word for piece in pieces for word in _piece_words(piece)]


@lru_cache(1024)
def _piece_words(piece: str) -> list[str]:
    words = plain_words(piece)
    return [
        word
        for before, word in zip(["", *words], words, strict=False)
        if not (word in _ORDINAL_ENDINGS and before.isdecimal())
    ]
