"""A table's rows by date, and the checks that its dates must pass."""

from collections.abc import Sequence
from datetime import date

from salatcli.errors import InputError
from salatcli.parsing.dates import Span
from salatcli.tables.contents import Contents
from salatcli.tables.dating import Clue, Days, wrong_weekdays
from salatcli.tables.entries import Entry
from salatcli.tables.rows import shortened

LONGEST_SPAN_DAYS = 3660


def by_date(entries: Sequence[Entry], days: Days, has_year: bool = True) -> dict[date, Entry]:
    """A date may come twice, as under a second header for the iqamahs, but not with other times."""
    seen: dict[date, Entry] = {}
    for entry, day in zip(entries, days, strict=True):
        if day and (first := seen.setdefault(day, entry)) is not entry:
            if any(first.times_s.get(name, s) != s for name, s in entry.times_s.items()):
                raise _conflict(first, entry, str(day) if has_year else f"{day:%m-%d}")
            seen[day] = first.completed_by(entry)
    return seen


def check_length(span: Span) -> None:
    if span.day_count > LONGEST_SPAN_DAYS:
        raise InputError(
            "its rows run from {first} to {last}, which is over ten years. "
            "Look for a mistyped year, or keep fewer years.",
            first=span.first,
            last=span.last,
        )


def check_weekdays(clues: Sequence[Clue], days: Days) -> None:
    """One misprinted weekday passes, unless the weekdays are all that make the numbers dates."""
    wrong = wrong_weekdays(clues, days)
    if wrong and (clues[0].columns.needs_proof or 2 * len(wrong) > len(clues)):
        clue = clues[wrong[0]]
        raise InputError(
            "row {row}: the weekday in '{text}' is not that of {date}, so the numbers in column "
            "{column} are not days of that month. Check the month, or add a column of dates.",
            row=clue.row.label,
            text=shortened(clue.row.cell(clue.columns.weekday or 0)),
            date=days[wrong[0]],
            column=clue.header.label(clue.columns.day),
        )


def refuse_hijri_numbers(contents: Contents) -> None:
    clue = contents.clues[0]
    if contents.is_of_ramadan and clue.cell.day == 1:
        raise InputError(
            "the numbers in column {column} may be the days of Ramadan. "
            "Add a column of Gregorian dates, like 2027-02-08.",
            column=clue.header.label(clue.columns.day),
        )


def _conflict(first: Entry, second: Entry, day: str) -> InputError:
    if first.row.sheet != second.row.sheet:
        return InputError(
            "sheets '{first}' and '{second}' give different times for {date}. "
            "Choose one with --table-place NAME.",
            first=first.row.sheet,
            second=second.row.sheet,
            date=day,
        )
    return InputError(
        "rows {first} and {second} give different times for {date}. Keep one.",
        first=first.row.label,
        second=second.row.label,
        date=day,
    )
