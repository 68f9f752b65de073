"""The names of holy days and voluntary fasts."""

from datetime import date

from salatcli.hijri.observances import Fast
from salatcli.language.translation import Language


def occasion_name(lang: Language, occasion: str) -> str:
    return {
        "new-year": lang.say("Islamic New Year"),
        "tasua": lang.say("Tasua"),
        "ashura": lang.say("Ashura"),
        "arbaeen": lang.say("Arbaeen"),
        "mawlid": lang.say("Mawlid"),
        "miraj": lang.say("Isra and Miraj"),
        "mid-shaban": lang.say("Mid-Shaban"),
        "ramadan": lang.say("First day of fasting"),
        "nuzul": lang.say("Nuzul al-Quran"),
        "fitr": lang.say("Eid al-Fitr"),
        "arafah": lang.say("Day of Arafah"),
        "adha": lang.say("Eid al-Adha"),
        "tashriq": lang.say("Day of Tashriq"),
        "ghadir": lang.say("Eid al-Ghadir"),
        "white-day": lang.say("White day"),
    }[occasion]


def fast_name(lang: Language, day: date, fast: Fast) -> str:
    """`White day, Monday`."""
    names = [occasion_name(lang, fast.occasion)] if fast.occasion else []
    return ", ".join(names + [lang.weekday(day)] * fast.is_weekly)
