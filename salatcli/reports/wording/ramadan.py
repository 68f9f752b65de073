"""What a Ramadan timetable says of its first day and of Eid."""

from salatcli.catalog.calendars import country_calendar, government_announces, load_calendar
from salatcli.hijri.calendar import COMPUTED, RAMADAN, SHAWWAL, HijriCalendar
from salatcli.language.translation import Language
from salatcli.reports.wording.calendars import marginal_notes


def ramadan_notes(lang: Language, calendar: HijriCalendar, country: str, year: int) -> list[str]:
    """Who decides the dates, and then any other days on which they may fall."""
    decider = _who_decides(lang, calendar, country, year)
    return [decider, *ramadan_doubts(lang, calendar, country, year)]


def ramadan_doubts(lang: Language, calendar: HijriCalendar, country: str, year: int) -> list[str]:
    """Another first day of the fast, or of Eid: the government's, or after a marginal evening."""
    marginal = marginal_notes(lang, calendar, [(year, RAMADAN), (year, SHAWWAL)])
    return _government_dates(lang, calendar, country, year) + marginal


def _who_decides(lang: Language, calendar: HijriCalendar, country: str, year: int) -> str:
    if calendar.authority and calendar.basis(year, RAMADAN) == COMPUTED:
        return lang.say(
            "The first day is computed; {authority}'s own calendar decides.",
            authority=calendar.authority,
        )
    if calendar.authority:
        return lang.say(
            "The first day and Eid follow {authority}'s calendar, which is fixed in advance.",
            authority=calendar.authority,
        )
    is_announced = calendar.is_declared(year, RAMADAN)
    if not government_announces(country):
        if is_announced:
            return lang.say(
                "The first day is as announced. For Eid, follow your mosque or Muslim council."
            )
        return lang.say(
            "The first day is computed; follow the announcement of your mosque or Muslim council."
        )
    if is_announced:
        return lang.say(
            "The first day is as announced, not only computed. For the last, "
            "the government's announcement decides."
        )
    return lang.say("The first day is computed; the government's announcement decides.")


def _government_dates(
    lang: Language, calendar: HijriCalendar, country: str, year: int
) -> list[str]:
    official_id = country_calendar(country)
    if calendar.id == official_id or not government_announces(country):
        return []
    official = load_calendar(official_id, country)
    notes = []
    days = {RAMADAN: lang.say("First day of fasting"), SHAWWAL: lang.say("Eid al-Fitr")}
    for month, name in days.items():
        ours, theirs = (each.month_span(year, month).first for each in (calendar, official))
        if ours == theirs:
            continue
        words = {"day": name, "date": lang.date(ours), "other": lang.date(theirs)}
        notes.append(
            lang.say("{day}: {date} in this table. The government announced {other}.", **words)
            if official.is_declared(year, month)
            else lang.say(
                "{day}: {date} in this table. The government is expected to announce {other}.",
                **words,
            )
        )
    return notes
