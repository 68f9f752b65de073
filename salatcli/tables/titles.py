"""What one column's title says that it holds. The lists of words are model-labelled."""

from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from salatcli.parsing.date_words import month_number
from salatcli.parsing.spellings import plain_words
from salatcli.parsing.time_names import time_name

JUMUAH = "jumuah"
# What a time is to its prayer. `SALAH` is the iqamah only beside a column for the start.
BEGINS, ADHAN, SALAH, IQAMAH, SERMON, OTHER = "begins adhan salah iqamah sermon other".split()  # noqa: SIM905
LONGEST_TITLE = 60


def _by_word(lists: dict[str, str]) -> dict[str, str]:
    return {word: meaning for meaning, known in lists.items() for word in known.split()}


_ROLES = _by_word(
    {
        BEGINS: "begins begin beginning beginnings start starts mula masuk debut beginn دخول",
        ADHAN: "adhan azan adzan athan azaan adhaan athaan ezan ezani اذان",
        SALAH: "salah salat salaah prayer namaz صلاه",
        IQAMAH: "iqamah iqama iqaamah iqomah iqomat iqamat ikamah ikama ikamat ikamet kamet kameti "
        "iq iqm jamaah jamaat jamah jamat jammat jamaa jemaah berjamaah berjemaah j "
        "congregation congregational cemaat اقامه جماعه جماعت",
        SERMON: "khutbah khutba khotbah hutbe sermon خطبه",
        OTHER: "end ends ending akhir fin difference zawal zawaal نهايه",
    }
)
_ROLE_ORDER = (OTHER, IQAMAH, SERMON, BEGINS, ADHAN, SALAH)
# These stand for a time only in a table that has no column under the time's own name.
_STAND_INS = _by_word(
    {
        "imsak": "suhoor suhur sahur sehri sehar sahri sahoor سحور",
        "fajr": "dawn aube",
        "sunrise": "sun sonne lever soleil",
        "dhuhr": "noon",
        "maghrib": "iftar iftaar iftari berbuka buka ftour sunset افطار غروب",
        JUMUAH: "jumuah jumua jummah jumma jumah juma jumuaah jumaah jumuha jumat jumaat friday "
        "cuma joumoua joumouaa djoumoua vendredi dzuma جمعه",
    }
)
_ASR_FACTORS = _by_word(
    {
        "1": "1 i s std standard shafi shafii shafai shafie syafii awal awwal evvel اول شافعي",
        "2": "2 ii h hanafi hanafy hanefi sani thani tsani mithlayn ثاني حنفي",
    }
)
_ASR_WORDS = ("hanafi", "shafi", "shafii", "mithl")
# Where two names share a title, as in `Imsak/Subuh` or `Zuhr/Jumu'ah`, these give way.
_LESSER_NAMES = ("imsak", JUMUAH)
_MOST_UNKNOWN_WORDS = 2
_MOST_DIGITS = 7

_HIJRI_STARTS = ("hijr", "hicr", "hijir", "hegir", "islam", "ramad", "ramaz", "romad", "puasa")
_HIJRI_WORDS = ("h", "ah", "hij", "rumi", "ه", "هجري", "هجريه", "رمضان")
_COUNT_WORDS = ("no", "nomor", "nomer", "nr", "n", "number", "bil", "sira", "sn", "رقم")
# From the weakest sign of a Gregorian date to the strongest.
_DATE_WORDS = _by_word(
    {
        "1": "day hari gun jour tag يوم",
        "2": "date dates tanggal tgl tarikh tarih datum data تاريخ",
        "3": "gregorian masehi masihi miladi m gregorien gregorienne ميلادي ميلاديه موافق",
    }
)
HIJRI_RANK, COUNT_RANK = -2, -1


class Title(NamedTuple):
    """`name` is a time's or `jumuah`. `asr_factor` is 0 where the title does not tell.

    `doubt` is 0 for the name alone, 1 beside words that we don't know, and 2 for a stand-in.
    """

    name: str = ""
    role: str = ""
    asr_factor: int = 0
    doubt: int = 0

    @property
    def says_anything(self) -> bool:
        return bool(self.name or self.role or self.asr_factor)


@lru_cache(4096)
def read_title(text: str) -> Title:
    """`Subuh`, `Fajr begins`, `Subuh (WIB)` and `Fajr الفجر` all name fajr."""
    if not may_be_title(text):
        return Title()
    words = plain_words(text)
    if name := time_name("".join(words)):
        return Title(name)
    words = _with_names_joined(words)
    own = {name for name in map(time_name, words) if name}
    stand_ins = {_STAND_INS[word] for word in words if word in _STAND_INS}
    names = own or stand_ins
    names = names if len(names) == 1 else names.difference(_LESSER_NAMES)
    unknown = [word for word in words if not _is_known(word)]
    if len(unknown) > _MOST_UNKNOWN_WORDS or len(names) > 1:
        return Title()
    roles = {_ROLES.get(word) for word in words}
    role = next((each for each in _ROLE_ORDER if each in roles), "")
    name = next(iter(names), JUMUAH if role == SERMON else "")
    if stand_ins == {"imsak"} and role == OTHER:
        role = ""  # `Sehri ends`.
    factor = next((int(_ASR_FACTORS[word]) for word in words if word in _ASR_FACTORS), 0)
    return Title(name, role, factor, 2 if not own else int(bool(unknown)))


def may_be_title(text: str) -> bool:
    """A quick test that spares most dates, amounts and sentences a closer reading."""
    return len(text) <= LONGEST_TITLE and sum(map(str.isdecimal, text)) <= _MOST_DIGITS


def names_only_an_asr(text: str) -> bool:
    """`Hanafi` or `Mithl 2`, as the title of a second asr."""
    return bool(read_title(text).asr_factor) and any(w in _ASR_WORDS for w in plain_words(text))


@lru_cache(4096)
def date_rank(title: str) -> int:
    """How surely a title names the Gregorian date: 0 says nothing, and below 0 speaks against."""
    words = plain_words(title[:LONGEST_TITLE])
    if any(word in _HIJRI_WORDS or word.startswith(_HIJRI_STARTS) for word in words):
        return HIJRI_RANK
    if title == "#" or any(word in _COUNT_WORDS for word in words):
        return COUNT_RANK
    return max((3 if month_number(w) else int(_DATE_WORDS.get(w, 0)) for w in words), default=0)


def _is_known(word: str) -> bool:
    return word in _ROLES or word in _STAND_INS or word in _ASR_FACTORS or bool(time_name(word))


def _with_names_joined(words: list[str]) -> list[str]:
    """`Sun rise` and `Matahari terbit` as one word."""
    for index, pair in enumerate(pairwise(words)):
        if time_name("".join(pair)):
            return [*words[:index], "".join(pair), *words[index + 2 :]]
    return words
