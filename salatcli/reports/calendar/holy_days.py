"""The days of the Hijri year that have names."""

from salatcli.language.translation import Language


def holy_days(lang: Language) -> dict[tuple[int, int], str]:
    """By month and day."""
    return {
        (1, 1): lang.say("Islamic New Year"),
        (1, 10): lang.say("Ashura"),
        (3, 12): lang.say("Mawlid"),
        (7, 27): lang.say("Isra and Miraj"),
        (8, 15): lang.say("Mid-Shaban"),
        (9, 1): lang.say("First day of fasting"),
        (9, 17): lang.say("Nuzul al-Quran"),
        (10, 1): lang.say("Eid al-Fitr"),
        (12, 9): lang.say("Day of Arafah"),
        (12, 10): lang.say("Eid al-Adha"),
        **dict.fromkeys([(12, 11), (12, 12), (12, 13)], lang.say("Day of Tashriq")),
    }
