"""The authorities' tables in docs/accuracy.md, and their short version in the README."""

from collections.abc import Mapping, Sequence

from salatcli.prayer.settings import SOLAR_TIMES
from tools.authorities.recipe import Authority, all_authorities
from tools.authorities.scoring import Difference, Tally, tally
from tools.manual.sections import markdown_table, read_section, replace_section

PAGE = "accuracy.md"
README = "../README.md"
WORST_PLACES_SHOWN = 4
# The headers of each measured table, by its marker in the page.
TABLES = {
    "authorities": (
        "Authority",
        "Method",
        "Fitted to",
        "Places",
        "Exact, %",
        "Within a minute, %",
        "Days on which the fast is cut short",
    ),
    "by-time": ("Authority", *SOLAR_TIMES),
    "worst-places": ("Authority", "Worst places: exact % (largest difference, in minutes)"),
    "unlisted": ("Authority", "Exact, %", "Within a minute, %", "Fast cut short, % of days"),
}

_FITTED_TO = {"official": "its own table", "copy": "a copy"}


def result_rows(
    authority: Authority, results: Mapping[str, Sequence[Difference]]
) -> dict[str, list[str]]:
    """An authority's row in each measured table."""
    overall = tally(results.values())
    by_time = (
        tally([each for each in found if each.name == name] for found in results.values())
        for name in SOLAR_TIMES
    )
    by_place = {place_id: tally([found]) for place_id, found in results.items()}
    worst = sorted(by_place.items(), key=lambda item: item[1].exact_share)[:WORST_PLACES_SHOWN]
    return {
        "authorities": [
            authority.title,
            f"`{authority.method}`",
            _FITTED_TO[authority.basis],
            str(len(results)),
            f"**{_exact(overall)}**",
            _percent(overall.within_a_minute, overall.times),
            f"{overall.days_cut_short:,} of {overall.days:,}",
        ],
        "by-time": [authority.title, *(_exact(own) if own.times else "" for own in by_time)],
        "worst-places": [
            authority.title,
            ", ".join(f"{key} {_exact(own)} ({own.worst_minutes})" for key, own in worst),
        ],
    }


def unlisted_row(authority: Authority, result: Tally) -> list[str]:
    near = _percent(result.within_a_minute, result.times)
    return [
        authority.title,
        _exact(result),
        near,
        f"{100 * result.days_cut_short / result.days:.2f}",
    ]


def write_page(new_rows: Mapping[str, list[str]]) -> None:
    """Put in one authority's rows, keep the others', and list every recipe's sources afresh."""
    authorities = sorted(all_authorities(), key=lambda authority: authority.title)
    for marker, new_row in new_rows.items():
        by_title = {row[0]: row for row in (*page_rows(marker), new_row)}
        rows = [by_title[each.title] for each in authorities if each.title in by_title]
        replace_section(PAGE, marker, markdown_table(TABLES[marker], rows))
    replace_section(PAGE, "sources", _sources(authorities))
    replace_section(PAGE, "left-out", _left_out(authorities))
    replace_section(README, "authorities", short_version())


def page_rows(marker: str) -> list[list[str]]:
    lines = read_section(PAGE, marker).strip().splitlines()[2:]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


def short_version() -> str:
    rows = [
        [title, fitted_to, places, exact.strip("*"), cut_short]
        for title, _, fitted_to, places, exact, _, cut_short in page_rows("authorities")
    ]
    return markdown_table(
        ["Where", "Fitted to", "Places", "Exact, %", "Fast cut short, days"], rows
    )


def _sources(authorities: Sequence[Authority]) -> str:
    rows = [
        [authority.title, source.covers, source.collected_by]
        for authority in authorities
        for source in authority.tables.values()
    ]
    return markdown_table(["Authority", "The table covers", "Collected by"], rows)


def _left_out(authorities: Sequence[Authority]) -> str:
    rows = [
        [authority.title, ", ".join(f"`{name}`" for name in names.split("|")), reason]
        for authority in authorities
        for names, reason in authority.left_out.items()
    ]
    return markdown_table(["Authority", "Names in the table", "Why"], rows)


def _exact(result: Tally) -> str:
    return _percent(result.exact, result.times)


def _percent(count: int, total: int) -> str:
    """Rounded down, so that 100 means all."""
    return f"{count * 10_000 // total / 100:.2f}"
