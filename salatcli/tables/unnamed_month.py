"""Which month a table of bare day numbers is for, told by its sun and its weekdays."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date

from salatcli.errors import InputError
from salatcli.parsing.dates import year_span
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.timetable import Timetable, timetable
from salatcli.tables.contents import Contents
from salatcli.tables.dated import check_weekdays, refuse_hijri_numbers
from salatcli.tables.dating import Days, first_date, read_dates
from salatcli.tables.misprints import apart_s, middle
from salatcli.tables.printed_days import LEAP_YEAR

_YEARS_AROUND = 2
# A steady difference may be the mosque's margin, so it counts for less than one that drifts.
_MARGIN_WEIGHT = 0.3
_LARGEST_DRIFT_S = 600
_ABOUT_AS_GOOD = 2.0


def fitted_days(contents: Contents, place: Place, method: Method, today: date) -> tuple[Days, bool]:
    """The dates, and whether their year is known: from a heading, or by the rows' weekdays."""
    refuse_hijri_numbers(contents)
    clues, year = contents.clues, first_date(contents.clues).year
    if not any(entry.times_s for entry in contents.entries):
        raise InputError("its day numbers have no month. Write it above the table: March 2027.")
    ours = timetable(place, method, year_span(LEAP_YEAR))
    readings = [*_readings(contents, LEAP_YEAR - 1), *_readings(contents, LEAP_YEAR)]
    if not readings:
        read_dates(clues, None, None, date(LEAP_YEAR, 1, 1))  # Names the row that fits no month.
    misfits_s = {_month(days): _misfit_s(contents, days, ours) for days in readings}
    months = sorted(misfits_s, key=misfits_s.__getitem__)
    if clues[0].columns.weekday is None:
        return next(days for days in readings[::-1] if _month(days) == months[0]), bool(year)
    near = range(today.year - _YEARS_AROUND, today.year + _YEARS_AROUND + 1)
    errors = []
    for month in (m for m in months if misfits_s[m] <= _ABOUT_AS_GOOD * misfits_s[months[0]]):
        for each in sorted(near, key=lambda each: abs(date(each, month, 1) - today)):
            try:
                days = read_dates(clues, None, None, date(each, month, 1))
                check_weekdays(clues, days)
            except InputError as error:
                errors.append(error)
            else:
                return days, True
    raise errors[0]


def _readings(contents: Contents, year: int) -> Iterator[Days]:
    for month in range(1, 13):
        with suppress(InputError):
            yield read_dates(contents.clues, None, None, date(year, month, 1))


def _month(days: Days) -> int:
    return next(day.month for day in days if day)


def _misfit_s(contents: Contents, days: Days, ours: Timetable) -> float:
    errors_s: dict[str, list[int]] = {}
    for entry, day in zip(contents.entries[:62], days, strict=False):
        row = (day.replace(year=LEAP_YEAR) - ours.span.first).days if day else 0
        for name in entry.times_s.keys() & ours.clock_s.keys():
            error_s = apart_s(entry.times_s[name], ours.clock_s[name][row])
            errors_s.setdefault(name, []).append(error_s)
    total_s = 0.0
    for column in errors_s.values():
        margin_s = middle(column)
        drift_s = sum(min(abs(error_s - margin_s), _LARGEST_DRIFT_S) for error_s in column)
        total_s += _MARGIN_WEIGHT * abs(margin_s) + drift_s / len(column)
    return total_s
