"""The headings and footnotes of timetables, shared by schedules and comparisons."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from salatcli.astronomy.timescales import DAY_S
from salatcli.catalog.methods import built_in_names
from salatcli.language.translation import Language
from salatcli.parsing.dates import Span
from salatcli.prayer.method import Method
from salatcli.prayer.schedule import Schedule
from salatcli.prayer.timetable import Timetable

if TYPE_CHECKING:
    from salatcli.hijri.calendar import HijriCalendar
    from salatcli.prayer.place import Place

_SUPERSCRIPTS = str.maketrans("+-12", "⁺⁻¹²")


def place_words(place: Place) -> str:
    """The name with its region, and any height or air that the user gave."""
    name = place.name if place.region in place.name else f"{place.name}, {place.region}"
    details = ((place.elevation_m, "m"), (place.pressure_hpa, "hPa"), (place.temperature_c, "°C"))
    return " · ".join(
        [name, *(f"{value:g} {unit}" for value, unit in details if value is not None)]
    )


def span_words(lang: Language, span: Span) -> str:
    if span.day_count == 1:
        return lang.date(span.first)
    return f"{lang.date(span.first)} – {lang.date(span.last)}"


def method_line(
    lang: Language, method: Method, override_labels: Sequence[str], basis: str = ""
) -> str:
    name = lang.translate(method.name)
    if override_labels:
        name += f" [{', '.join(override_labels)}]"
    if basis:
        name += f" · {basis_words(lang, basis, method)}"
    return lang.say("Method: {method}", method=name)


def source_line(lang: Language, schedule: Schedule) -> str:
    """Where a schedule's times come from: its method, or a mosque's own table before that."""
    if not schedule.own_table:
        return method_line(lang, schedule.method, schedule.override_labels, schedule.basis)
    method = method_line(lang, schedule.method, schedule.override_labels)
    file = os.path.basename(schedule.own_table.path)
    return f"{lang.say('Timetable: {file}', file=file)} · {method}"


def is_users_own(method: Method) -> bool:
    return method.id not in built_in_names()


def basis_words(lang: Language, basis: str, method: Method) -> str:
    if basis == "angles" and is_users_own(method):
        return lang.say("your own rule")
    return {
        "official": lang.say("fitted to the official table"),
        "copy": lang.say("fitted to a copy of the table"),
        "nearby": lang.say("as at a listed place nearby"),
        "angles": lang.say("angles only"),
    }[basis]


def prayer_list(lang: Language, names: Iterable[str]) -> str:
    return ", ".join(map(lang.prayer, names))


def zone_words(table: Timetable) -> str:
    """`WIB (UTC+7)`, or both zones where the clocks change."""
    offsets_s = table.offsets_s["dhuhr"]
    words = []
    for offset_s in dict.fromkeys(offsets_s):
        name = table.moment("dhuhr", offsets_s.index(offset_s)).tzname() or ""
        hours, minutes = divmod(abs(offset_s) // 60, 60)
        offset = f"UTC{'-' if offset_s < 0 else '+'}{hours}" + (f":{minutes:02}" if minutes else "")
        words.append(f"{name} ({offset})" if name.isalpha() and name != "UTC" else offset)
    return " → ".join(words)


def marks(table: Timetable, name: str, row: int) -> str:
    """`*` for an estimate, and `⁺¹` or `⁻¹` for a time on another day."""
    days = table.days_shifted(name, row)
    star = "*" if name in table.estimates.get(row, ()) else ""
    return star + (f"{days:+}".translate(_SUPERSCRIPTS) if days else "")


def cause_words(lang: Language, cause: str) -> str:
    return {
        "endless-twilight": lang.say("twilight lasts all night"),
        "long-twilight": lang.say("twilight is longer than the rule allows"),
        "near-endless-twilight": lang.say("the nights of endless twilight are near"),
        "midnight-sun": lang.say("the sun does not set, or barely"),
        "polar-night": lang.say("the sun does not rise, or barely"),
        "short-night": lang.say("the night is shorter than the rule allows"),
        "short-day": lang.say("the day is shorter than the rule allows"),
        "low-sun": lang.say("the sun stays too low"),
        "out-of-order": lang.say("the times would fall out of order"),
    }[cause]


def estimate_words(lang: Language, rule: str, causes: Iterable[str]) -> str:
    how = {
        "seasonal-bound": lang.say("Estimated by the method's seasonal bound"),
        "blend": lang.say("Estimated by blending with nearest-latitude"),
        "order": lang.say("Estimated by moving the time"),
    }.get(rule) or lang.say("Estimated by the {rule} rule", rule=rule)
    why = "; ".join(cause_words(lang, cause) for cause in causes)
    return f"{how}: {why}." if why else f"{how}."


def ramadan_note(lang: Language, calendar: HijriCalendar, year: int) -> str:
    if calendar.is_declared(year, 9):
        return lang.say(
            "The first day is as announced, not only computed. For the last, "
            "the government's announcement decides."
        )
    return lang.say("The first day is computed; the government's announcement decides.")


def ramadan_doubts(lang: Language, calendar: HijriCalendar, year: int) -> list[str]:
    """The other possible first day of the fast, and of Eid, where an evening is marginal."""
    from salatcli.reports.wording.calendars import marginal_notes

    return marginal_notes(lang, calendar, [(year, 9), (year, 10)])


def estimate_notes(lang: Language, tables: Iterable[Timetable], names: Sequence[str]) -> list[str]:
    """A footnote for each rule that estimated one of these times."""
    causes_by_rule: dict[str, dict[str, None]] = {}
    for table in tables:
        for estimates in table.estimates.values():
            for cause, rule in (estimates[name] for name in names if name in estimates):
                causes_by_rule.setdefault(rule, {})[cause] = None
    return [f"* {estimate_words(lang, rule, causes)}" for rule, causes in causes_by_rule.items()]


def shift_notes(lang: Language, tables: Iterable[Timetable], names: Sequence[str]) -> list[str]:
    """A footnote for each way in which one of these times leaves its date."""
    clocks_s = [clock_s for table in tables for name in names for clock_s in table.clock_s[name]]
    notes = []
    if max(clocks_s) >= DAY_S:
        notes.append(lang.say("⁺¹ After midnight, on the next day."))
    if min(clocks_s) < 0:
        notes.append(lang.say("⁻¹ Before midnight, on the day before."))
    return notes
