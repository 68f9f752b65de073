"""A Hijri calendar as a table of month starts. Converting a date needs no astronomy."""

from collections.abc import Collection, Mapping, Sequence
from datetime import date, timedelta
from typing import NamedTuple

from salatcli.errors import InputError
from salatcli.parsing.dates import Span

Month = tuple[int, int]
"""A Hijri year, and a month from 1 to 12."""

# The tables begin here, eight months before 1900.
FIRST_HIJRI_YEAR = 1317
MEAN_MONTH_DAYS = 29.530589
RAMADAN, SHAWWAL = 9, 10

# What a month's first day rests on.
COMPUTED = "computed"
PRINTED = "printed"
ANNOUNCED = "announced"

# How a table marks a month's start: sure, or it may be a day earlier, or later.
DOUBT_DAYS = {"s": 0, "e": -1, "l": 1}


class HijriDate(NamedTuple):
    year: int
    month: int
    day: int

    def isoformat(self) -> str:
        return f"{self.year:04}-{self.month:02}-{self.day:02}"


class Edition(NamedTuple):
    """A calendar as one country keeps it. The country is empty if all keep it alike."""

    id: str
    country: str = ""

    @property
    def name(self) -> str:
        """`sighting-ma`."""
        return f"{self.id}-{self.country.lower()}" if self.country else self.id


def month_key(month: Month) -> str:
    """`1448-09`."""
    return f"{month[0]:04}-{month[1]:02}"


def month_from_key(key: str) -> Month:
    return int(key[:4]), int(key[5:])


def month_index(year: int, month: int) -> int:
    """A month's position in the tables."""
    return (year - FIRST_HIJRI_YEAR) * 12 + month - 1


def month_at(index: int) -> Month:
    years, months = divmod(index, 12)
    return FIRST_HIJRI_YEAR + years, months + 1


class HijriCalendar:
    """Converts dates both ways.

    `starts` holds the ordinal of each month's first day, and one more to close the last month.
    `bases` holds, by month index, the starts that an authority printed or announced. `adopted` is
    the first month under the criterion; `table` the first and last months of a published table
    that stands in for it. A positive `offset_days` makes the Hijri date later. An `authority`
    fixes its calendar ahead by calculation, and waits for no sighting.

    `doubts` holds the starts as computed, and each one's mark from DOUBT_DAYS. A `borrowed`
    calendar goes by the sighting of another country than the one asked for.

    `formers` holds what earlier releases gave in this calendar's place, the latest first, each with
    the month indexes that the user announced for it. `series` is the name in its events' UIDs,
    which stays as it was released.
    """

    def __init__(
        self,
        id: str,
        name: str,
        starts: Sequence[int],
        *,
        country: str = "",
        authority: str = "",
        offset_days: int = 0,
        bases: Mapping[int, str] | None = None,
        adopted: Month | None = None,
        table: tuple[Month, Month] | None = None,
        doubts: tuple[Sequence[int], str] = ((), ""),
        borrowed: bool = False,
        formers: Mapping[Edition, Collection[int]] | None = None,
        series: str = "",
    ) -> None:
        self.id = id
        self.name = name
        self.country = country
        self.authority = authority
        self.offset_days = offset_days
        self.adopted = adopted
        self.table = table
        self.borrowed = borrowed
        self.formers = formers or {}
        self.series = series
        self._starts = starts
        self._computed, self._doubt_marks = doubts
        self._bases = bases or {}

    def __repr__(self) -> str:
        return f"<HijriCalendar {self.id} {self.country} {self.offset_days:+}>"

    def without_offset(self) -> "HijriCalendar":
        from copy import copy

        calendar = copy(self)
        calendar.offset_days = 0
        return calendar

    def from_gregorian(self, day: date) -> HijriDate:
        """The Hijri date during the daylight of a civil day."""
        ordinal = day.toordinal() + self.offset_days
        if not self._starts[0] <= ordinal < self._starts[-1]:
            raise InputError(
                "{date} is outside the Hijri calendar's range. Give a date from 1900 to 2100.",
                date=day,
            )
        # No month starts a week from where mean months put it, so this is the month or the next.
        index = int((ordinal - self._starts[0] + 7) / MEAN_MONTH_DAYS)
        index -= ordinal < self._starts[index]
        return HijriDate(*month_at(index), ordinal - self._starts[index] + 1)

    def dates(self, span: Span) -> list[HijriDate]:
        """`from_gregorian` for each day, but a month at a time."""
        found: list[HijriDate] = []
        while (days_left := span.day_count - len(found)) > 0:
            year, month, first = self.from_gregorian(span.first + timedelta(len(found)))
            index = month_index(year, month)
            days = range(first, self._starts[index + 1] - self._starts[index] + 1)
            found += [HijriDate(year, month, day) for day in days[:days_left]]
        return found

    def to_gregorian(self, hijri: HijriDate) -> date:
        span = self.month_span(hijri.year, hijri.month)
        if not 1 <= hijri.day <= span.day_count:
            raise InputError(
                "There is no {date} in the {calendar} calendar: that month has {days} days.",
                date=hijri.isoformat(),
                calendar=self.name,
                days=span.day_count,
            )
        return date.fromordinal(span.first.toordinal() + hijri.day - 1)

    def month_span(self, year: int, month: int) -> Span:
        index = self._checked_index(year, month)
        first, after = (start - self.offset_days for start in self._starts[index : index + 2])
        return Span(date.fromordinal(first), date.fromordinal(after - 1))

    def year_span(self, year: int) -> Span:
        return Span(self.month_span(year, 1).first, self.month_span(year, 12).last)

    def basis(self, year: int, month: int) -> str:
        """Whether a month's first day is `computed`, `printed` ahead or `announced`.

        An offset moves the day away from what the authority said, so it leaves only `computed`.
        """
        if self.offset_days:
            return COMPUTED
        in_table = self.table is not None and self.table[0] <= (year, month) <= self.table[1]
        return self._bases.get(month_index(year, month), PRINTED if in_table else COMPUTED)

    def is_declared(self, year: int, month: int) -> bool:
        """Whether the first day was announced. A calendar printed ahead is no announcement."""
        return self.basis(year, month) == ANNOUNCED

    def other_first_day(self, year: int, month: int) -> date | None:
        """The other day on which a month may start, if its crescent is marginal and not declared.

        That day must leave the month before, however it starts, 29 or 30 days, and so too this
        month if its end is declared.
        """
        index = self._checked_index(year, month)
        if not index or (other := self._other_start(index)) is None:
            return None
        if index + 1 in self._bases and not 29 <= self._starts[index + 1] - other <= 30:
            return None
        before = (self._starts[index - 1], self._other_start(index - 1))
        is_possible = any(start and 29 <= other - start <= 30 for start in before)
        return date.fromordinal(other) if is_possible else None

    def _other_start(self, index: int) -> int | None:
        """An offset or a declared date says that the user knows better than the criterion."""
        days = DOUBT_DAYS.get(self._doubt_marks[index : index + 1])
        if not days or self.offset_days or index in self._bases:
            return None
        return self._starts[index] + days if self._starts[index] == self._computed[index] else None

    def _checked_index(self, year: int, month: int) -> int:
        if not 1 <= month <= 12:
            raise InputError("There is no Hijri month {month}. Give 1 to 12.", month=month)
        index = month_index(year, month)
        if not 0 <= index < len(self._starts) - 1:
            raise InputError(
                "The Hijri year {year} is out of range. Give {first} to {last}.",
                year=year,
                first=FIRST_HIJRI_YEAR,
                last=month_at(len(self._starts) - 2)[0],
            )
        return index
