"""Days as a table labels them, and Solar Hijri dates for the languages that show them."""

from collections.abc import Sequence
from datetime import date

from salatcli.formats.text import width_cells
from salatcli.language.translation import Language
from salatcli.parsing.dates import Span


def with_weekdays(
    lang: Language, days: Sequence[date], labels: Sequence[str], is_narrow: bool
) -> list[str]:
    """Each label after its weekday, padded for a column."""
    # Beside a third date there is room only for the initial, which is how Persian calendars do it.
    letters = 1 if is_narrow and lang.shows_solar_hijri else None
    names = {day.weekday(): lang.short_weekday(day)[:letters] for day in days}
    width = max(map(width_cells, names.values()))
    padded = {n: name + " " * (width - width_cells(name)) for n, name in names.items()}
    return [f"{padded[day.weekday()]} {label}" for day, label in zip(days, labels, strict=True)]


def gregorian_label(lang: Language, day: date, with_month: bool, is_narrow: bool) -> str:
    """` 5` or ` 5 Mar`. Where months have no short names, a narrow column has ` 5/3`."""
    if not with_month:
        return f"{day.day:2}"
    if is_narrow and lang.shows_solar_hijri:
        return f"{day.month:02}/{day.day:02}"  # In the order of the solar date beside it.
    if is_narrow and not lang.has_short_months:
        return f"{day.day:2}/{day.month}"
    return f"{day.day:2} {lang.short_month(day.month)}"


def solar_label(lang: Language, day: date, is_narrow: bool) -> str:
    """The day and its month, which in figures comes first, as in `1405/10/03`."""
    _, month, number, name = _solar(lang, day)
    return f"{month:02}/{number:02}" if is_narrow else f"{number:2} {name}"


def solar_date_words(lang: Language, day: date) -> str:
    year, _, number, name = _solar(lang, day)
    return lang.say("{day} {month} {year}", day=number, month=name, year=year)


def solar_span_words(lang: Language, span: Span) -> str:
    """A day with its weekday, or else the months that the span touches."""
    if span.day_count == 1:
        words = solar_date_words(lang, span.first)
        return lang.say("{weekday}, {date}", weekday=lang.weekday(span.first), date=words)
    (first_year, *_, first), (year, *_, last) = (_solar(lang, day) for day in span)
    if first_year != year:
        return f"{first} {first_year} – {last} {year}"
    return f"{last} {year}" if first == last else f"{first} – {last} {year}"


def _solar(lang: Language, day: date) -> tuple[int, int, int, str]:
    """Year, month, day, and the month's name. Only Persian pays to load the calendar."""
    from salatcli.parsing.solar_hijri import MONTHS, solar_date

    year, month, number = solar_date(day)
    return year, month, number, MONTHS[lang.country or "IR"][month - 1]
