"""Words about a Hijri calendar: its name, what its dates rest on, and the limits of its use."""

from salatcli.hijri.calendar import ANNOUNCED, COMPUTED, PRINTED, HijriCalendar, Month
from salatcli.language.translation import Language
from salatcli.parsing.dates import Span


def calendar_notes(lang: Language, calendar: HijriCalendar, span: Span) -> list[str]:
    """The footnotes for the Hijri dates of a span; usually none."""
    first, last = (calendar.from_gregorian(day)[:2] for day in span)
    notes = []
    if calendar.adopted and first < calendar.adopted:
        notes.append(
            lang.say(
                "The {calendar} criterion has been in use since {month}. Earlier Hijri dates are "
                "computed by it too, and may differ from those kept at the time.",
                calendar=calendar.name,
                month=hijri_month_name(lang, calendar.adopted),
            )
        )
    if calendar.table and (first < calendar.table[0] or last > calendar.table[1]):
        notes.append(
            lang.say(
                "The published {calendar} table runs from {first} to {last} AH. Hijri dates "
                "outside it are computed by the calendar's present criterion.",
                calendar=calendar.name,
                first=calendar.table[0][0],
                last=calendar.table[1][0],
            )
        )
    return notes


def hijri_month_name(lang: Language, month: Month) -> str:
    """`Ramadan 1447 AH`."""
    return lang.say("{month} {year} AH", month=lang.hijri_month(month[1]), year=month[0])


def calendar_label(calendar: HijriCalendar) -> str:
    """`MABIMS (ID)`, with any offset."""
    details = [calendar.country, f"{calendar.offset_days:+}" if calendar.offset_days else ""]
    return (
        f"{calendar.name} ({', '.join(filter(None, details))})" if any(details) else calendar.name
    )


def basis_word(lang: Language, basis: str) -> str:
    return {
        COMPUTED: lang.say("computed"),
        PRINTED: lang.say("printed"),
        ANNOUNCED: lang.say("announced"),
    }[basis]


def basis_note(lang: Language, basis: str) -> str:
    """What it means that a month's first day rests on this."""
    return {
        COMPUTED: lang.say("Computed: by the calendar's criterion; an announcement may differ."),
        PRINTED: lang.say(
            "Printed: as in the authority's calendar, issued ahead; an announcement may differ."
        ),
        ANNOUNCED: lang.say("Announced: as the authority declared it."),
    }[basis]
