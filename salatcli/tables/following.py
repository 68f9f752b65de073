"""A mosque's own table, read so that schedules can follow it."""

from datetime import date

from salatcli.parsing.dates import Span, year_span
from salatcli.prayer.method import Method
from salatcli.prayer.mosque.own_table import OwnTable
from salatcli.prayer.place import Place
from salatcli.prayer.settings import ALL_TIMES, PRAYERS
from salatcli.tables.contents import Contents, blaming_file, read_contents
from salatcli.tables.dated import by_date, check_length, check_weekdays, refuse_hijri_numbers
from salatcli.tables.dating import Days, first_date, read_dates
from salatcli.tables.printed_days import LEAP_YEAR, PrintedDays
from salatcli.tables.titles import JUMUAH


def read_own_table(
    path: str,
    place: Place,
    method: Method,
    today: date,
    date_order: str | None = None,
    table_place: str | None = None,
) -> OwnTable:
    """A table without years repeats each year. One without months is for the month that it fits."""
    with blaming_file(path):
        asr_factor = method.for_place(place).rule.asr.shadow_factor
        contents = read_contents(path, place, asr_factor, table_place)
        first = first_date(contents.clues)
        if first.month:
            has_year = first.year is not None
            days = _days(contents, date_order, has_year)
        else:
            from salatcli.tables.unnamed_month import fitted_days

            days, has_year = fitted_days(contents, place, method, today)
        if not has_year:
            days = [day and day.replace(year=LEAP_YEAR) for day in days]
        entries = by_date(contents.entries, days, has_year)
        span = Span(min(entries), max(entries))
        check_length(span)
    taken = contents.columns.taken
    return OwnTable(
        path,
        tuple(name for name in ALL_TIMES if name in taken),
        tuple(prayer for prayer in PRAYERS if f"{prayer}_iqamah" in taken),
        JUMUAH in taken,
        taken,
        contents.columns.left_out,
        span if has_year else None,
        PrintedDays(entries, place, method, repeats=not has_year).within,
        None if first.month else next(iter(entries)).month,
    )


def _days(contents: Contents, date_order: str | None, has_year: bool) -> Days:
    days = read_dates(contents.clues, date_order, None if has_year else year_span(LEAP_YEAR))
    if contents.clues[0].columns.needs_proof:
        refuse_hijri_numbers(contents)
        if has_year:
            check_weekdays(contents.clues, days)
    return days
