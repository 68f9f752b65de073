"""Choosing among the readings of a table's dates: by the sun, the weekdays and the file's name."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta
from itertools import pairwise

from salatcli.errors import InputError
from salatcli.tables.layout.header import Header, Line, rows_by_header
from salatcli.tables.layout.titles import IQAMAH, names_iqamahs
from salatcli.tables.meaning.date_column import DateColumns
from salatcli.tables.meaning.datings import Dating, datings, headings_above
from salatcli.tables.meaning.headings import mentions_ramadan, month_in_name, stated_in
from salatcli.tables.meaning.sample import Sample
from salatcli.tables.meaning.sky import Sky
from salatcli.tables.request import Request
from salatcli.tables.sources.grid import Row, shortened

# Costs are in minutes of disagreement with the sun, or what we think as unlikely.
_ALL_LOST, _ALL_JUMPS, _ALL_WRONG_WEEKDAYS, _UNVOUCHED, _AGAINST_A_HINT = 80, 12, 20, 1, 4
_HOPELESS, _ABOUT_AS_GOOD, _CLOSE_FIT = 30, 2, 5
_MARGIN_WEIGHT, _OTHER_CLOCK = 0.3, 1
# What a column can cost as each time. Methods differ most at twilight and at asr.
_MOST_MINUTES = {"fajr": 4, "sunrise": 10, "dhuhr": 10, "asr": 4, "maghrib": 10, "isha": 4}
_YEARS_AROUND = 2
_FEWEST_TO_PROVE = 5
_DAYS_OFF = (-30, -22, -15, -10, -5, 5, 10, 15, 22, 30)


class DateChooser:
    """`header` is the one whose rows are tried against the sun. Iqamahs hardly tell a date."""

    def __init__(
        self, lines: Sequence[Line], timed: Mapping[Header, list[int]], sky: Sky, request: Request
    ) -> None:
        self._lines, self._timed, self._sky, self._request = lines, timed, sky, request
        rows, period = rows_by_header(lines), request.period
        self.header = max(rows, key=lambda h: (self._has_starts(h, rows[h][0]), len(rows[h])))
        self._has_sun = self._has_starts(self.header, rows[self.header][0])
        # Two or three columns fit some month or other by chance.
        self._has_few_times = len(timed[self.header]) < 4
        self._headings = [lines[0][1].sheet, *headings_above(lines[0])]
        self._asked_month = period.first.month if period and period.day_count < 365 else None
        self.doubts: list[InputError] = []
        self.named_month = self._asked_month or month_in_name(request.file_name)

    def chosen(self, choices: Mapping[Header, Sequence[DateColumns]], flag: str) -> Dating | None:
        """None if no row has a date. `flag` is the `--table-columns` that a doubt ends with."""
        found = list[Dating]()
        for n in range(max(map(len, choices.values()))):
            columns = {header: each[n % len(each)] for header, each in choices.items()}
            found += datings(self._lines, columns, self._request.date_order)
        if not (found := [dating for dating in found if dating.rows_of(self.header)]):
            return None
        if len(found) > 1:
            priors = dict(enumerate(map(self._unlikeliness, found)))
            hopeful = [n for n in priors if priors[n] <= min(priors.values()) + _HOPELESS]
            rated = sorted(
                (priors[n] + (len(hopeful) > 1 and self._misfit(found[n])), n) for n in hopeful
            )
            is_weak = self._has_few_times and found[rated[0][1]].month_from == "sun"
            most = rated[0][0] + (_HOPELESS if is_weak else _ABOUT_AS_GOOD)
            found = [found[n] for cost, n in rated if cost < most]
        best = self._with_year(found) if found[0].month_from == "sun" else found[0]
        # Times that fit two months equally do no harm in either, so that doubt is only told.
        for other in (each for each in found if "sun" not in (best.month_from, each.month_from)):
            _refuse_tie(best, other, flag)
        if best.month_from != "cells" and not self._request.table_columns:
            self._check_numbers(best, flag)
        self.doubts += self._month_doubts(best, found)
        return best

    def _month_doubts(self, best: Dating, found: Sequence[Dating]) -> Iterator[InputError]:
        if rivals := [m for m in self._rival_months(best, found) if m != best.first.month]:
            yield InputError(
                "it is taken for month {first}, but may be for month {second}. "
                "Check the month, and write it above the table.",
                first=best.first.month,
                second=rivals[0],
            )
        elif best.month_from == "sun" and best.first.month != self.named_month:
            misfit = self._misfit(best)
            if misfit > _CLOSE_FIT or any(self._misfit(best, days) < misfit for days in _DAYS_OFF):
                yield InputError(
                    "its numbers are taken for the days of month {month}, but fit it loosely. "
                    "Write the month above the table, or add a column of dates.",
                    month=best.first.month,
                )

    def _rival_months(self, best: Dating, found: Sequence[Dating]) -> list[int]:
        """Those that the file's name gives, that fit about as well, or that belie its heading."""
        if best.month_from == "heading" and (days := self._days_off(best)):
            return [(best.first + timedelta(15 + days)).month]
        if best.month_from != "sun" or best.first.month == self.named_month:
            return []
        return [self.named_month or best.first.month, *(each.first.month for each in found)]

    def _days_off(self, dating: Dating) -> int:
        """How many days later or earlier the rows' times fit far better than at their dates."""
        if not self._has_sun or (misfit := self._misfit(dating)) < _CLOSE_FIT:
            return 0
        best, days = min((self._misfit(dating, days), days) for days in _DAYS_OFF)
        return days if 2 * best < misfit - _ABOUT_AS_GOOD else 0

    def _has_starts(self, header: Header, row: Row) -> bool:
        roles = (header[column].title.role for column in self._timed[header])
        return any(role != IQAMAH for role in roles) and not names_iqamahs(row.sheet)

    def _unlikeliness(self, dating: Dating) -> float:
        days, period = [day for day in dating.days if day], self._request.period
        jumps = sum(not 0 < abs((b - a).days) <= 7 for a, b in pairwise(days))
        wrong_count = len(self._wrong_weekdays(dating))
        if dating.month_from == "sun":
            # A period is the user's own word.
            weight = _HOPELESS + 1 if self._asked_month else _AGAINST_A_HINT
            against = weight * (dating.first.month != self.named_month)
        else:
            is_outside = period and dating.has_year and not period.first <= days[0] <= period.last
            is_unlike = stated_in(self._headings).month not in (None, dating.first.month)
            against = _AGAINST_A_HINT * (bool(is_outside) + is_unlike)
        is_count = days[0].day == 1
        return (
            _ALL_LOST * (1 - len(days) / len(dating.days))
            + (_ALL_JUMPS * jumps + _ALL_WRONG_WEEKDAYS * wrong_count) / len(days)
            + _UNVOUCHED * (not dating.columns[self.header].is_vouched_for) * (1 + 3 * is_count)
            + against
        )

    def _misfit(self, dating: Dating, days_later: int = 0) -> float:
        if not self._has_sun:
            return 0
        dated = [(day + timedelta(days_later), row) for day, row in dating.rows_of(self.header)]
        sample = Sample(self.header, self._timed[self.header], dated, self._sky)
        costs: dict[str, dict[int, float]] = {}
        for name, most in _MOST_MINUTES.items():
            costs[name] = {c: _cost(sample, c, name, most) for c in sample.candidates(name)}
        other_clock = _OTHER_CLOCK * any(sample.shifts)
        # Each time has its best column, or in a table of few, each column its best time.
        if self._has_few_times:
            by_column = ([each[c] for each in costs.values() if c in each] for c in sample.columns)
            return sum(min(each, default=0) for each in by_column) + other_clock
        return sum(min(each.values(), default=0) for each in costs.values()) + other_clock

    def _wrong_weekdays(self, dating: Dating) -> list[tuple[date, Row]]:
        weekday_of = dating.columns[self.header].weekday_of
        dated = dating.rows_of(self.header) if dating.has_year else ()
        return [(day, row) for day, row in dated if weekday_of(row) not in (None, day.weekday())]

    def _with_year(self, found: Sequence[Dating]) -> Dating:
        """Weekdays put a table without month or year in the period, or the nearest year."""
        best, today, period = found[0], self._request.today, self._request.period
        if not self._has_sun and best.first.month != self.named_month:
            raise InputError("its day numbers have no month. Write it above the table: March 2027.")
        if best.has_year or best.columns[self.header].weekday is None:
            return best
        near = range(today.year - _YEARS_AROUND, today.year + _YEARS_AROUND + 1)
        years = sorted(near, key=lambda year: abs(date(year, best.first.month, 1) - today))
        tried = (
            each.from_year(y) for each in found for y in ([period.first.year] if period else years)
        )
        return min(tried, key=lambda dating: len(self._wrong_weekdays(dating)))

    def _check_numbers(self, dating: Dating, flag: str) -> None:
        """Bare numbers may count the rows or the days of Ramadan, and not those of the month."""
        columns, is_fitted = dating.columns[self.header], dating.month_from == "sun"
        label, wrong = self.header.label(columns.day or 0), self._wrong_weekdays(dating)
        if 2 * len(wrong) > len(dating.days) and (is_fitted or not columns.is_vouched_for):
            day, row = wrong[0]
            raise InputError(
                "row {row}: the weekday in '{text}' is not that of {date}, so the numbers in "
                "column {column} are not days of that month. "
                "Check the month, or add a column of dates.",
                row=row.label,
                text=shortened(row.cell(columns.weekday or 0)),
                date=day,
                column=label,
            )
        has_weekdays = columns.weekday is not None
        is_dated = columns.is_vouched_for or (has_weekdays and dating.has_year and not wrong)
        if is_dated and (not is_fitted or self._request.period):
            return
        has_proof = has_weekdays or len(dating.days) >= _FEWEST_TO_PROVE
        is_unproved = is_fitted and self._has_few_times and not columns.is_vouched_for
        may_be_hijri = dating.first.day == 1 and (is_unproved or mentions_ramadan(self._headings))
        if may_be_hijri or not (has_proof or columns.is_vouched_for) or self._days_off(dating):
            raise InputError(
                "the numbers in column {column} may count the rows, or the days of Ramadan. "
                "Add a column of Gregorian dates, like 2027-02-08. "
                "If they are days of the month, add --table-columns {columns}",
                column=label,
                columns=flag,
            )


def _cost(sample: Sample, column: int, name: str, most: float) -> float:
    margin, drift = sample.margin_and_drift(column, name)
    beyond_any_method = min(sample.misfit(column, name), abs(margin), 2 * most)
    return _MARGIN_WEIGHT * min(abs(margin), most) + min(drift, most) + beyond_any_method


def _refuse_tie(best: Dating, other: Dating, flag: str) -> None:
    for day, rival, (_, row, _) in zip(best.days, other.days, best.lines, strict=True):
        if day and rival and day != rival:
            raise InputError(
                "row {row} may be for {first} or {second}, and the sun does not tell which. "
                "Add --date-order dmy, mdy or ymd. "
                "If two columns look like the date, name one: --table-columns {columns}",
                row=row.label,
                first=day,
                second=rival,
                columns=flag,
            )
