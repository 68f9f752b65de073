"""Choosing among the readings of a table's dates: by the sun, the weekdays and the file's name."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta
from itertools import pairwise
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.parsing.dates import Span
from salatcli.tables.layout.header import Header, Line, rows_by_header
from salatcli.tables.layout.titles import IQAMAH, names_iqamahs
from salatcli.tables.meaning.date_column import DateColumns
from salatcli.tables.meaning.datings import Dating, datings, headings_above
from salatcli.tables.meaning.headings import mentions_ramadan, month_in_name, stated_in
from salatcli.tables.meaning.sample import Sample
from salatcli.tables.meaning.sky import Sky
from salatcli.tables.sources.grid import Row, shortened

# Costs are in minutes of disagreement with the sun, or what we think as unlikely.
_ALL_LOST, _ALL_JUMPS, _ALL_WRONG_WEEKDAYS, _UNVOUCHED, _AGAINST_A_HINT = 80, 12, 20, 1, 4
_HOPELESS, _ABOUT_AS_GOOD, _CLOSE_FIT = 30, 2, 5
_MARGIN_WEIGHT = 0.3
_YEARS_AROUND = 2
_DAYS_OFF = (-30, -22, -15, -10, -5, 5, 10, 15, 22, 30)


class Hints(NamedTuple):
    """What is known from outside the table."""

    file_name: str
    today: date
    period: Span | None
    order: str | None
    are_columns_given: bool
    is_followed: bool


class DateChooser:
    def __init__(
        self, lines: Sequence[Line], timed: Mapping[Header, list[int]], sky: Sky, hints: Hints
    ) -> None:
        self._lines, self._timed, self._sky, self._hints = lines, timed, sky, hints
        rows = rows_by_header(lines)
        # The starts of the prayers tell the date, and iqamahs hardly do.
        self.header = max(rows, key=lambda h: (self._has_starts(h, rows[h][0]), len(rows[h])))
        self._has_sun = self._has_starts(self.header, rows[self.header][0])
        self._stated_month = stated_in(headings_above(lines[0])).month

    def chosen(self, choices: Mapping[Header, Sequence[DateColumns]], flag: str) -> Dating | None:
        """None if no row has a date. `flag` is the `--table-columns` that a doubt ends with."""
        found = [
            dating
            for n in range(max(map(len, choices.values())))
            for dating in datings(
                self._lines,
                {h: each[n % len(each)] for h, each in choices.items()},
                self._hints.order,
            )
            if any(
                day and line[0] is self.header
                for day, line in zip(dating.days, self._lines, strict=True)
            )
        ]
        if len(found) > 1:
            priors = list(map(self._unlikeliness, found))
            rated = [
                (prior + self._misfit(dating), index)
                for index, (prior, dating) in enumerate(zip(priors, found, strict=True))
                if prior <= min(priors) + _HOPELESS
            ]
            found = [found[i] for cost, i in sorted(rated) if cost < min(rated)[0] + _ABOUT_AS_GOOD]
        if not found:
            return None
        best = self._with_year(found) if found[0].month_from == "sun" else found[0]
        self._refuse_ties(best, found, flag)
        self._check_numbers(best, flag)
        return best

    def is_named(self, dating: Dating) -> bool:
        """Whether the period or the file's name gives the month that the sun does."""
        period = self._hints.period
        is_month = period and period.day_count < 365
        month = period.first.month if period and is_month else month_in_name(self._hints.file_name)
        return dating.first.month == month

    def days_off(self, dating: Dating) -> int:
        """How many days later or earlier the rows' times fit far better than at their dates."""
        if not self._has_sun or (misfit := self._misfit(dating)) < _CLOSE_FIT:
            return 0
        best, days = min((self._misfit(dating, days), days) for days in _DAYS_OFF)
        return days if 2 * best < misfit - _ABOUT_AS_GOOD else 0

    def _has_starts(self, header: Header, row: Row) -> bool:
        roles = (header[column].title.role for column in self._timed[header])
        return any(role != IQAMAH for role in roles) and not names_iqamahs(row.sheet)

    def _unlikeliness(self, dating: Dating) -> float:
        days, period = [day for day in dating.days if day], self._hints.period
        jumps = sum(not 0 < abs((b - a).days) <= 7 for a, b in pairwise(days))
        wrong_count = len(self._wrong_weekdays(dating)) if dating.has_year else 0
        if dating.month_from == "sun":
            # A period is the user's own word.
            weight = _HOPELESS + 1 if period and period.day_count < 365 else _AGAINST_A_HINT
            against = weight * (not self.is_named(dating))
        else:
            is_outside = period and dating.has_year and not period.first <= days[0] <= period.last
            is_unlike = dating.first.month != (self._stated_month or dating.first.month)
            against = _AGAINST_A_HINT * (bool(is_outside) + is_unlike)
        return (
            _ALL_LOST * (1 - len(days) / len(dating.days))
            + (_ALL_JUMPS * jumps + _ALL_WRONG_WEEKDAYS * wrong_count) / len(days)
            + _UNVOUCHED * (not dating.columns[self.header].is_vouched_for)
            + against
        )

    def _misfit(self, dating: Dating, days_later: int = 0) -> float:
        if not self._has_sun:
            return 0
        dated = [
            (day + timedelta(days_later), row)
            for day, (header, row, _) in zip(dating.days, self._lines, strict=True)
            if day and header is self.header
        ]
        sample = Sample(self.header, self._timed[self.header], dated, self._sky)
        cost = sample.cost
        for name in ("fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha"):
            fits = [sample.margin_and_drift(column, name) for column in sample.candidates(name)]
            # Methods differ most at twilight and at asr.
            most = 12 if name in ("sunrise", "dhuhr", "maghrib") else 4
            cost += min(
                (_MARGIN_WEIGHT * min(abs(m), most) + min(d, most) for m, d in fits), default=0
            )
        return cost

    def _wrong_weekdays(self, dating: Dating) -> list[tuple[date, Line]]:
        return [
            (day, line)
            for day, line in zip(dating.days, self._lines, strict=True)
            if day and dating.columns[line[0]].weekday_of(line[1]) not in (None, day.weekday())
        ]

    def _with_year(self, found: Sequence[Dating]) -> Dating:
        """Weekdays put a table without month or year in the period, or the nearest year."""
        best, (_, today, period, *_) = found[0], self._hints
        if not (self._has_sun or self.is_named(best)):
            raise InputError("its day numbers have no month. Write it above the table: March 2027.")
        if best.has_year or best.columns[self.header].weekday is None:
            return best
        near = range(today.year - _YEARS_AROUND, today.year + _YEARS_AROUND + 1)
        tried = [
            dating._replace(days=list(days_from(dating.days, year)), has_year=True)
            for dating in found
            for year in (
                [period.first.year]
                if period
                else sorted(near, key=lambda y: abs(date(y, dating.first.month, 1) - today))
            )
        ]
        return min(tried, key=lambda dating: len(self._wrong_weekdays(dating)))

    def _refuse_ties(self, best: Dating, found: Sequence[Dating], flag: str) -> None:
        """A month that is only fitted is told as such, so its rivals need no refusal."""
        for other in (each for each in found if "sun" not in (best.month_from, each.month_from)):
            for day, rival, (header, row, _) in zip(
                best.days, other.days, self._lines, strict=True
            ):
                first, second = best.columns[header].day or 0, other.columns[header].day or 0
                if day and rival and day != rival and first != second:
                    raise InputError(
                        "columns {first} and {second} may both be the date. "
                        "Name one, as in --table-columns {columns}",
                        first=header.label(first),
                        second=header.label(second),
                        columns=flag,
                    )
                if day and rival and day != rival and best.order != other.order:
                    raise InputError(
                        "'{text}' in row {row} may be {first} or {second}, and neither the other "
                        "rows nor the sun tell which. Add --date-order dmy, mdy or ymd.",
                        text=shortened(row.cell(first)),
                        row=row.label,
                        first=day,
                        second=rival,
                    )

    def _check_numbers(self, dating: Dating, flag: str) -> None:
        """Bare numbers may count the rows or the days of Ramadan, and not those of the month."""
        columns = dating.columns[self.header]
        if dating.month_from == "cells" or self._hints.are_columns_given:
            return
        wrong = self._wrong_weekdays(dating) if dating.has_year else []
        # One misprinted weekday passes.
        if 2 * len(wrong) > len(dating.days) and (
            dating.month_from == "sun" or not columns.is_vouched_for
        ):
            day, (header, row, _) = wrong[0]
            raise InputError(
                "row {row}: the weekday in '{text}' is not that of {date}, so the numbers in "
                "column {column} are not days of that month. "
                "Check the month, or add a column of dates.",
                row=row.label,
                text=shortened(row.cell(columns.weekday or 0)),
                date=day,
                column=header.label(columns.day or 0),
            )
        texts = [self._lines[0][1].sheet, *headings_above(self._lines[0])]
        may_be_hijri = dating.first.day == 1 and mentions_ramadan(texts)
        needs_proof = not columns.is_vouched_for or (
            dating.month_from == "sun" and not self._hints.period
        )
        is_too_short = (
            not columns.is_vouched_for and columns.weekday is None and len(dating.days) < 5
        )
        if needs_proof and (may_be_hijri or is_too_short or self.days_off(dating)):
            raise InputError(
                "the numbers in column {column} may count the rows, or the days of Ramadan. "
                "Add a column of Gregorian dates, like 2027-02-08. "
                "If they are days of the month, add --table-columns {columns}",
                column=self.header.label(columns.day or 0),
                columns=flag,
            )


def days_from(days: Sequence[date | None], year: int) -> Iterator[date | None]:
    """The days of a table without years, from this year on. 29 February may be lost."""
    month = 0
    for day in days:
        if day:
            year, month = year + (month - day.month > 6), day.month
        try:
            yield day and day.replace(year=year)
        except ValueError:
            yield None
