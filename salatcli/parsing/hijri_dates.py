"""Hijri dates, months and years as people type them. A year below 1600 is Hijri."""

import re

from salatcli.errors import InputError
from salatcli.parsing.date_words import date_tokens
from salatcli.parsing.dates import month_and_day
from salatcli.parsing.names import fold

HIJRI_YEARS = range(100, 1600)

# Each month's English, Indonesian and Malay spellings, folded.
_FIRST = "([aeiou]*l?(aw+al|ula)|i)"
_SECOND = "([aeiou]*(l|t[hs])?(akhir(ah?)?|t[hs]ani(y?ah?)?)|ii)"
_DHU = "(d[hz]?|z)u+a?l?"
_MONTH_PATTERNS = (
    "muh+ar+[ao]m",
    "sh?[ao]far",
    f"rabi{_FIRST}",
    f"rabi{_SECOND}",
    f"jumad{_FIRST}|jamad{_FIRST}|jumadai",
    f"jumad{_SECOND}|jamad{_SECOND}|jumadaii",
    "r[aeo]jab",
    "s[hy]a+k?ban",
    "r[ao]m[ao](d[hl]?|z)[ao]n",
    "s[hy]aw+al",
    f"{_DHU}[kq][aeio]+dah?",
    f"{_DHU}hij+ah?",
)


def hijri_month_number(name: str) -> int | None:
    patterns = enumerate(_MONTH_PATTERNS, start=1)
    return next((number for number, pattern in patterns if re.fullmatch(pattern, fold(name))), None)


def parse_hijri_date(text: str, this_year: int) -> tuple[int, int, int] | None:
    """Year, month and day, which may not exist; None if the text is not meant as a Hijri date."""
    numbers, name = _numbers_and_name(text)
    month = hijri_month_number(name)
    if month is None and not any(number in HIJRI_YEARS for number in numbers):
        return None
    match numbers:
        case [day] if month and day <= 31:
            return this_year, month, day
        case [day, year] if month and day <= 31 < year:
            return year, month, day
        case [year, day] if month and day <= 31 < year:
            return year, month, day
        case [year, month_number, day] if not name and year in HIJRI_YEARS:
            return year, month_number, day
        case [first, second, year] if not name and year in HIJRI_YEARS:
            return year, *month_and_day(text, first, second, lambda m, d: f"{year}-{m:02}-{d:02}")
    raise InputError(
        "Cannot read the Hijri date '{text}'. Write it like 1448-09-01 or 1 Ramadan 1448.",
        text=text,
    )


def parse_hijri_month(text: str, coming: tuple[int, int]) -> tuple[int, int]:
    """Year and month. A month without a year is the next of that name, from `coming` on."""
    numbers, name = _numbers_and_name(text)
    month = hijri_month_number(name)
    match numbers:
        case [] if month:
            return coming[0] + (month < coming[1]), month
        case [year] if month and year in HIJRI_YEARS:
            return year, month
        case [year, number] if not name and year in HIJRI_YEARS:
            return year, number
        case [number, year] if not name and year in HIJRI_YEARS:
            return year, number
    raise InputError(
        "Cannot read the Hijri month '{text}'. Write it like 1448-09, ramadan 1448 or ramadan.",
        text=text,
    )


def parse_hijri_year(text: str) -> int | None:
    """None if the text is not a Hijri year alone."""
    numbers, name = _numbers_and_name(text)
    return numbers[0] if len(numbers) == 1 and not name and numbers[0] in HIJRI_YEARS else None


def _numbers_and_name(text: str) -> tuple[list[int], str]:
    tokens = date_tokens(text)
    if tokens and tokens[-1] in ("h", "ah", "hijri", "hijriah", "hijriyah"):
        tokens.pop()
    numbers = [token for token in tokens if re.fullmatch("[0-9]{1,8}", token)]
    return list(map(int, numbers)), "".join(token for token in tokens if token not in numbers)
