"""Words about a Hijri calendar: its name, what its dates rest on, and the limits of its use."""

from collections.abc import Iterable
from datetime import timedelta

from salatcli.hijri.calendar import (
    ANNOUNCED,
    COMPUTED,
    PRINTED,
    Edition,
    HijriCalendar,
    Month,
    month_at,
)
from salatcli.language.translation import Language
from salatcli.parsing.dates import Span


def calendar_notes(lang: Language, calendar: HijriCalendar, span: Span) -> list[str]:
    """The footnotes for the Hijri dates of a span; usually none."""
    first, last = (calendar.from_gregorian(day)[:2] for day in span)
    notes = []
    if calendar.borrowed:
        notes.append(
            lang.say(
                "The Hijri dates follow the sighting in {country}, and not a local one.",
                country=calendar.country,
            )
        )
    if calendar.adopted and first < calendar.adopted:
        notes.append(
            lang.say(
                "The {calendar} criterion has been in use since {month}. Earlier Hijri dates are "
                "computed by it too, and may differ from those kept at the time.",
                calendar=lang.translate(calendar.name),
                month=hijri_month_name(lang, calendar.adopted),
            )
        )
    if calendar.table and (first < calendar.table[0] or last > calendar.table[1]):
        notes.append(
            lang.say(
                "The published {calendar} table runs from {first} to {last} AH. Hijri dates "
                "outside it are computed by the calendar's present criterion.",
                calendar=lang.translate(calendar.name),
                first=calendar.table[0][0],
                last=calendar.table[1][0],
            )
        )
    return notes


def marginal_notes(lang: Language, calendar: HijriCalendar, months: Iterable[Month]) -> list[str]:
    """A note for each of these months whose crescent may or may not be seen."""
    notes = []
    for month in months:
        if other := calendar.other_first_day(*month):
            expected = calendar.month_span(*month).first
            notes.append(
                lang.say(
                    "The crescent is marginal on the evening of {evening}, so {month} may start "
                    "on {other} instead of {expected}.",
                    evening=lang.date(min(other, expected) - timedelta(days=1)),
                    month=hijri_month_name(lang, month),
                    other=lang.date(other),
                    expected=lang.date(expected),
                )
            )
    return notes


def calendar_hints(lang: Language, calendar: HijriCalendar, span: Span) -> list[str]:
    """For whoever ran the command: what they set for a former calendar, and that still acts."""
    first, last = (calendar.from_gregorian(day)[:2] for day in span)
    present = Edition(calendar.id, calendar.country).name
    notes = [
        lang.say(
            "A month's start is taken from your calendars/{file}.toml, because {former} was "
            "the calendar here before. Add --calendar {calendar} to leave it out.",
            file=former.id,
            former=former.name,
            calendar=present,
        )
        for former, carried in calendar.formers.items()
        if any(first <= month_at(index) <= last for index in carried)
    ]
    if calendar.formers and calendar.offset_days:
        notes.append(
            lang.say(
                "The Hijri offset is added to {calendar}, which has replaced {former} here. If you "
                "set the offset to correct {former}, remove it.",
                former=next(iter(calendar.formers)).name,
                calendar=present,
            )
        )
    return notes


def hijri_month_name(lang: Language, month: Month) -> str:
    """`Ramadan 1447 AH`."""
    return lang.say("{month} {year} AH", month=lang.hijri_month(month[1]), year=month[0])


def calendar_label(lang: Language, calendar: HijriCalendar) -> str:
    """`MABIMS (ID)`, with any offset."""
    name = lang.translate(calendar.name)
    details = [calendar.country, f"{calendar.offset_days:+}" if calendar.offset_days else ""]
    return f"{name} ({', '.join(filter(None, details))})" if any(details) else name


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
