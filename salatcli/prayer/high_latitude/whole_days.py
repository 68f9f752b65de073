"""The steps, in their order, that give every day all of its times."""

from salatcli.prayer.day_rules import PlaceRules
from salatcli.prayer.estimates import Estimates
from salatcli.prayer.high_latitude.daylight import Lender, settle_daylight
from salatcli.prayer.high_latitude.days import Days
from salatcli.prayer.high_latitude.night import settle_nights
from salatcli.prayer.sun_times import Columns


def whole_days(rules: PlaceRules, run: range, bare: Columns) -> tuple[Columns, Estimates]:
    """The first and last day only close the nights. The estimates' rows count from the second."""
    days = Days(rules, run, bare)
    lender = Lender(days)
    if rules.takes_third_of_night:
        from salatcli.prayer.high_latitude.third_of_night import apply_third_of_night

        apply_third_of_night(days)
    settle_daylight(days, lender)
    settle_nights(days, lender)

    by_day: Estimates = {day: {} for day in run}
    for name, estimates in days.estimates.items():
        for day, estimate in estimates.items():
            by_day[day][name] = estimate
    return days.times, {row: by_day[day] for row, day in enumerate(run[1:-1]) if by_day[day]}
