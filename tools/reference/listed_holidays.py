"""Month starts that follow from the feasts in the `holidays` package, without its estimates."""

from collections.abc import Iterable
from datetime import date, timedelta

import holidays

from salatcli.catalog.calendars import load_calendar
from salatcli.hijri.calendar import Month

# The package's name for each Eid, and its Hijri month and day.
_EIDS = {"eid_al_fitr": (10, 1), "eid_al_adha": (12, 10)}


def eid_month_starts(country: str, years: Iterable[int]) -> dict[Month, date]:
    # The public list mixes the feast with the days off around it; its calendar has the day itself.
    listing = getattr(holidays.country_holidays(country), "_islamic_calendar", None)
    if listing is None:
        return {}
    any_calendar = load_calendar("umm-al-qura", declared=False)
    return {
        (any_calendar.from_gregorian(day).year, month): day - timedelta(days=day_of_month - 1)
        for year in years
        for name, (month, day_of_month) in _EIDS.items()
        for day, is_estimate in getattr(listing, f"{name}_dates")(year)
        if day and day.year == year and not is_estimate
    }
