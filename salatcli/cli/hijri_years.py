"""A YEAR argument that may be Gregorian or Hijri."""

from datetime import date

from salatcli.hijri.calendar import HijriCalendar
from salatcli.language.translation import Language
from salatcli.parsing.dates import Span, parse_year
from salatcli.parsing.hijri_dates import parse_hijri_year


def year_of_either_calendar(
    lang: Language, text: str, calendar: HijriCalendar, today: date
) -> tuple[str, Span]:
    """The year's name and its days."""
    if year := parse_hijri_year(text):
        return lang.say("{year} AH", year=year), calendar.year_span(year)
    if not text.isascii():
        from salatcli.parsing.solar_hijri import typed_solar_span

        if solar := typed_solar_span(text, today):
            return text, solar
    span = parse_year(text, today)
    return str(span.first.year), span
