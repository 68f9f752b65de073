"""What a reader needs to trust a sheet: its marks, changes of rule, and caveats."""

from itertools import pairwise

from salatcli.language.translation import Language
from salatcli.prayer.schedule import Schedule, ScheduleDays
from salatcli.prayer.timetable import Timetable
from salatcli.reports.wording.basis import basis_notes
from salatcli.reports.wording.calendars import calendar_notes
from salatcli.reports.wording.timetables import (
    estimate_notes,
    prayer_list,
    ramadan_doubts,
    ramadan_note,
    shift_notes,
)

# On a time that the mosque's table has a column for, but that had to be computed.
COMPUTED_MARK = "†"

_ENDS = dict(pairwise(("dhuhr", "asr", "maghrib", "isha")), fajr="sunrise")


def footnotes(lang: Language, schedule: Schedule, days: ScheduleDays) -> list[str]:
    table = days.times
    notes = estimate_notes(lang, [table], schedule.names)
    notes += shift_notes(lang, [table], schedule.names)
    notes += _own_table_notes(lang, schedule, days)
    if late := [prayer for prayer in days.iqamahs if _has_late_iqamah(days, prayer)]:
        notes.append(
            lang.say(
                "On some days the iqamah falls after the prayer's time has ended: {prayers}.",
                prayers=prayer_list(lang, late),
            )
        )
    if "dhuhr" in schedule.names and _has_early_jumuah(days):
        notes.append(lang.say("On some Fridays, Jumu'ah is set before the time of Dhuhr."))
    notes += _period_notes(lang, table)
    if schedule.ramadan_year:
        notes.append(lang.say("The fast runs from Fajr to iftar, which is at Maghrib."))
        notes.append(ramadan_note(lang, schedule.calendar, schedule.ramadan_year))
        notes += ramadan_doubts(lang, schedule.calendar, schedule.ramadan_year)
    if schedule.place.note:
        notes.append(lang.translate(schedule.place.note))
    notes += basis_notes(lang, schedule, table)
    return notes + calendar_notes(lang, schedule.calendar, table.span)


def is_stand_in(schedule: Schedule, days: ScheduleDays, name: str, row: int) -> bool:
    """Whether this time was computed although the mosque's table has a column for it."""
    own = schedule.own_table
    return own is not None and name in own.names and name not in days.followed.get(row, ())


def _own_table_notes(lang: Language, schedule: Schedule, days: ScheduleDays) -> list[str]:
    if not (own := schedule.own_table):
        return []
    from salatcli.reports.wording.own_table import file_name, gap_notes
    from salatcli.reports.wording.table_columns import columns_note, left_out_notes

    span = days.times.span
    cells = ((name, row) for name in schedule.names for row in range(span.day_count))
    has_marks = any(is_stand_in(schedule, days, *cell) for cell in cells)
    unmoved = lang.say("The changes in brackets do not move the timetable's own times.")
    return [
        *[f"{COMPUTED_MARK} {lang.say('Computed, and not from the timetable.')}"] * has_marks,
        *[unmoved] * bool(schedule.override_labels),
        *gap_notes(lang, schedule, span),
        columns_note(lang, file_name(own), own.headings),
        *left_out_notes(lang, file_name(own), own.left_out),
    ]


def _has_late_iqamah(days: ScheduleDays, prayer: str) -> bool:
    return prayer in _ENDS and any(
        iqamah and iqamah >= days.times.moment(_ENDS[prayer], row)
        for row, iqamah in enumerate(days.iqamahs[prayer])
    )


def _has_early_jumuah(days: ScheduleDays) -> bool:
    return any(min(times) < days.times.moment("dhuhr", row) for row, times in days.jumuahs.items())


def _period_notes(lang: Language, table: Timetable) -> list[str]:
    dates = table.span.dates()
    periods = [period for period in table.method.periods if any(map(period.covers, dates))]
    return [lang.translate(period.note) for period in periods if period.note]
