"""Print where a country's listed Eids clearly favour `sighting` over Umm al-Qura.

Only the Eids that one calendar gives and the other misses count. `sighting` is clearly better if it
wins so many of them that tossing a coin would do as well less than one time in twenty (a sign
test). Its sites and its least V are the general ones, so nothing is fitted to these dates.
A country that passes belongs in presets/calendars/countries.txt.
"""

from math import comb
from typing import NamedTuple

import holidays

from salatcli.catalog.calendars import CALENDAR_ELSEWHERE, choose_calendar, load_calendar
from salatcli.catalog.methods import load_method
from tools.manual.sections import markdown_table
from tools.reference.listed_holidays import eid_month_starts

YEARS = range(2001, 2027)
LARGEST_CHANCE = 0.05


class Contest(NamedTuple):
    country: str
    eids: int
    wins: int
    losses: int

    @property
    def chance(self) -> float:
        """Of at least so many wins, if the two calendars were equally good."""
        tosses = self.wins + self.losses
        return sum(comb(tosses, heads) for heads in range(self.wins, tosses + 1)) / (1 << tosses)

    @property
    def is_clear(self) -> bool:
        return self.chance < LARGEST_CHANCE


def contest(country: str) -> Contest:
    listed = eid_month_starts(country, YEARS)
    sighted, usual = (
        {month for month, day in listed.items() if calendar.month_span(*month).first == day}
        for calendar in (
            load_calendar(name, country, declared=False)
            for name in ("sighting", CALENDAR_ELSEWHERE)
        )
    )
    return Contest(country, len(listed), len(sighted - usual), len(usual - sighted))


def candidates() -> list[str]:
    """The countries that had no calendar of their own in version 1.1."""
    method = load_method("mwl")
    return [
        country
        for country in holidays.list_supported_countries(include_aliases=False)
        if choose_calendar(country, method).series == CALENDAR_ELSEWHERE
    ]


def main() -> None:
    contests = sorted(map(contest, candidates()), key=lambda each: each.chance)
    rows = [[*each, f"{each.chance:.3f}", "yes" * each.is_clear] for each in contests if each.eids]
    headers = ["Country", "Eids", "Sighting alone", "Umm al-Qura alone", "Chance", "Clear"]
    print(markdown_table(headers, rows))


if __name__ == "__main__":
    main()
