"""Compare our month starts, declared dates off, with published ones; writes docs/calendars.md."""

from datetime import date, timedelta
from typing import NamedTuple

from salatcli.catalog.calendars import country_calendar, load_calendar
from salatcli.catalog.criteria import load_criterion
from salatcli.hijri.calendar import HijriCalendar, Month, month_at, month_key
from salatcli.hijri.criteria import Criterion, judge
from tools.calendars.month_starts import published_starts
from tools.manual.sections import markdown_table, replace_section
from tools.reference.listed_holidays import eid_month_starts
from tools.reference.official import read_rows

_FIRST_TABLE, _SECOND_TABLE = "hijri-month-starts.csv", "world/month-starts.csv"

# The publisher, its file and its name there, and the calendar and country that it keeps.
PUBLISHERS = {
    "kemenag": ("Kemenag", _FIRST_TABLE, "kemenag", "mabims", "ID"),
    "muis": ("MUIS", _FIRST_TABLE, "muis", "mabims", "SG"),
    "diyanet": ("Diyanet", _SECOND_TABLE, "diyanet", "diyanet", ""),
    "khgt": ("Muhammadiyah", _FIRST_TABLE, "khgt", "khgt", ""),
    "later-khgt": ("Muhammadiyah", _SECOND_TABLE, "khgt", "khgt", ""),
}

EID_COUNTRIES = {
    "MA": "Morocco",
    "IN": "India",
    "BD": "Bangladesh",
    "IR": "Iran",
    "PK": "Pakistan",
    "OM": "Oman",
    "LK": "Sri Lanka",
    "NP": "Nepal",
    "MU": "Mauritius",
    "TT": "Trinidad and Tobago",
    "TR": "Türkiye",
    "ID": "Indonesia",
    "MY": "Malaysia",
    "SG": "Singapore",
    "BN": "Brunei",
}
FITTED_YEARS, EARLIER_YEARS = range(2012, 2027), range(2001, 2012)

# Umm al-Qura's table has followed its present criterion since this year.
PRESENT_RULE_SINCE = 1423


class Comparison(NamedTuple):
    publisher: str
    calendar: HijriCalendar
    published: dict[Month, date]

    def misses(self) -> list[Month]:
        return [
            month
            for month, day in self.published.items()
            if self.calendar.month_span(*month).first != day
        ]

    def score(self) -> str:
        count = len(self.published)
        return f"{count - len(self.misses())} of {count}" if count else "–"

    def share(self) -> float:
        return 1 - len(self.misses()) / len(self.published)


def comparison(key: str) -> Comparison:
    publisher, file, label, name, country = PUBLISHERS[key]
    published = {
        (int(row["hijri_year"]), int(row["hijri_month"])): date.fromisoformat(row["first_day"])
        for row in read_rows(file)
        if row["calendar"] == label
    }
    return Comparison(publisher, load_calendar(name, country, declared=False), published)


def eid_comparison(country: str, years: range) -> Comparison:
    calendar = load_calendar(country_calendar(country), country, declared=False)
    return Comparison(EID_COUNTRIES[country], calendar, eid_month_starts(country, years))


def agreement_table(comparisons: list[Comparison]) -> str:
    rows = [
        [
            each.publisher,
            f"`{each.calendar.id}` {each.calendar.country}".strip(),
            f"{month_key(min(each.published))} to {month_key(max(each.published))}",
            each.score(),
            f"{each.share():.1%}",
        ]
        for each in comparisons
    ]
    return markdown_table(["Publisher", "Calendar", "Months", "Same day", "Share"], rows)


def miss_table(comparisons: list[Comparison]) -> str:
    headers = ["Publisher", "Month", "Published", "Ours", "Best site", "Altitude", "Elongation"]
    rows = [_miss_row(each, month) for each in comparisons for month in each.misses()]
    return markdown_table([*headers, "Margin"], rows)


def eid_table() -> str:
    headers = ["Country", "Calendar", "Least V", "2012–26", "2001–11", "Misses marked marginal"]
    return markdown_table([*headers, "Umm al-Qura, 2012–26"], map(_eid_row, EID_COUNTRIES))


def khgt_rule_table() -> str:
    """Each of KHGT's two rules against each decade of its table."""
    decades = [comparison("khgt"), comparison("later-khgt")]
    rows = []
    for name, decade in zip(
        ("On the American mainland", "As far as 165° W, land or sea"), decades, strict=True
    ):
        criterion = load_criterion(decade.calendar, min(decade.published))
        days = [each.published.values() for each in decades]
        rows.append(
            [name, *(f"{sum(_gives(criterion, d) for d in ds)} of {len(ds)}" for ds in days)]
        )
    return markdown_table(["After 24:00 UTC, the crescent counts", "1447–56", "1457–66"], rows)


def umm_al_qura_summary() -> str:
    """How well the criterion used beyond the table reproduces it, and where we mend the table."""
    calendar = load_calendar("umm-al-qura", declared=False)
    criterion = load_criterion(calendar)
    published = {month_at(index): day for index, day in published_starts(calendar.id).items()}
    recent = [day for month, day in published.items() if month[0] >= PRESENT_RULE_SINCE][:-1]
    agreed = sum(_gives(criterion, day) for day in recent)
    mended = Comparison("", calendar, published).misses()
    return (
        f"The Umm al-Qura criterion gives {agreed} of the table's {len(recent)} month starts from "
        f"{PRESENT_RULE_SINCE} on.\nTo keep every month at 29 or 30 days, {len(mended)} of the "
        f"table's early starts are moved by a day:\n{', '.join(map(month_key, mended))}."
    )


def _gives(criterion: Criterion, first_day: date) -> bool:
    two_before, eve = (judge(criterion, first_day - timedelta(days)) for days in (2, 1))
    return eve.met and not two_before.met


def _miss_row(each: Comparison, month: Month) -> list[object]:
    """The evening in dispute is the eve of the earlier of the two dates."""
    published, ours = each.published[month], each.calendar.month_span(*month).first
    best = judge(load_criterion(each.calendar, month), min(published, ours) - timedelta(1)).best
    return [
        each.publisher,
        month_key(month),
        published,
        ours,
        best.site.name or "anywhere by 24:00 UTC",
        f"{best.altitude_degrees:.2f}°",
        f"{best.elongation_degrees:.2f}°",
        f"{best.margin_degrees:+.2f}°",
    ]


def _eid_row(country: str) -> list[object]:
    periods = [eid_comparison(country, years) for years in (FITTED_YEARS, EARLIER_YEARS)]
    calendar = periods[0].calendar
    least_value = load_criterion(calendar).visibility
    foreseen = [
        calendar.other_first_day(*month) == each.published[month]
        for each in periods
        for month in each.misses()
    ]
    return [
        periods[0].publisher,
        f"`{calendar.id}`",
        "" if least_value is None else f"{least_value:g}",
        *(each.score() for each in periods),
        "" if least_value is None else f"{sum(foreseen)} of {len(foreseen)}",
        periods[0]._replace(calendar=load_calendar("umm-al-qura", declared=False)).score(),
    ]


def main() -> None:
    comparisons = [comparison(key) for key in PUBLISHERS]
    tables = [agreement_table(comparisons), miss_table(comparisons), umm_al_qura_summary()]
    sections = {
        "calendar-accuracy": "\n\n".join(tables),
        "khgt-rules": khgt_rule_table(),
        "eid-accuracy": eid_table(),
    }
    for marker, text in sections.items():
        replace_section("calendars.md", marker, text)
        print(text, end="\n\n")


if __name__ == "__main__":
    main()
