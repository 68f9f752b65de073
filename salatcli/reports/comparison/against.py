"""A published table measured against ours."""

from collections.abc import Iterator, Sequence
from datetime import date, datetime, time

from salatcli.compare.against import Measurement
from salatcli.compare.cells import score
from salatcli.compare.diagnosis import Finding
from salatcli.compare.variants import spread
from salatcli.formats.place_json import place_data
from salatcli.formats.report import Block, Grid, Heading, Paragraph, Report
from salatcli.language.translation import Language
from salatcli.reports.comparison.diagnosis import finding_words
from salatcli.reports.comparison.differences import percent, score_data, score_words, signed
from salatcli.reports.comparison.reading import reading_data, reading_notes
from salatcli.reports.wording.timetables import (
    estimate_notes,
    method_line,
    place_words,
    span_words,
    zone_words,
)
from salatcli.tables.cells import Cell

_MOST_DAYS_SHOWN = 31


def against_report(
    lang: Language,
    path: str,
    measured: Measurement,
    findings: Sequence[Finding],
    override_labels: Sequence[str],
    basis: str,
) -> Report:
    ours = measured.ours
    blocks: list[Block] = [
        Paragraph(f"{score_words(lang, measured.score)}.", "strong"),
        _spread_grid(lang, measured),
    ]
    if findings:
        blocks.append(Heading(lang.say("Likely causes")))
        blocks += [Paragraph(finding_words(lang, finding)) for finding in findings]
    if measured.score.share < 0.9:
        blocks.append(Paragraph(lang.say("`salat calibrate` fits a method to this table.")))
    blocks += _differing_days(lang, measured)
    subtitles = [
        f"{place_words(lang, ours.place)} · {zone_words(ours)}",
        span_words(lang, ours.span),
        method_line(lang, ours.method, override_labels, basis),
    ]
    title = lang.say("{path} against our times", path=path)
    return Report(title, subtitles, blocks, list(_notes(lang, path, measured)))


def against_data(
    measured: Measurement, findings: Sequence[Finding], basis: str
) -> dict[str, object]:
    ours = measured.ours
    return {
        **score_data(measured.score),
        **reading_data(measured.table),
        "first": str(ours.span.first),
        "last": str(ours.span.last),
        "place": place_data(ours.place),
        "method": {"id": ours.method.id, "name": ours.method.name, "basis": basis},
        "prayers": {
            name: score_data(score(column))
            | {"mean_minutes": round(spread(column).mean, 2)}
            | {"lowest_minutes": min(column), "highest_minutes": max(column)}
            for name, column in measured.by_name.items()
        },
        "diagnosis": [
            {"cause": cause, "prayers": names, **figures} for cause, names, figures in findings
        ],
        "differences": [each for each in against_records(measured) if each["difference_minutes"]],
    }


def against_records(measured: Measurement) -> Iterator[dict[str, object]]:
    """A row for each of the table's times."""
    for cell, minutes in zip(measured.table.cells, measured.differences_minutes, strict=True):
        yield {
            "date": str(cell.day),
            "prayer": cell.name,
            "published": f"{_moment(cell.day, cell.minute):%H:%M}",
            "ours": f"{_moment(cell.day, cell.minute - minutes):%H:%M}",
            "difference_minutes": minutes,
            "estimated": _is_estimated(measured, cell),
        }


def _moment(day: date, minute: int) -> datetime:
    return datetime.combine(day, time(minute // 60 % 24, minute % 60))


def _is_estimated(measured: Measurement, cell: Cell) -> bool:
    row = (cell.day - measured.ours.span.first).days
    return cell.name in measured.ours.estimates.get(row, ())


def _is_starred(measured: Measurement, cell: Cell) -> bool:
    return cell.name in measured.ours.starred((cell.day - measured.ours.span.first).days)


def _spread_grid(lang: Language, measured: Measurement) -> Grid:
    estimated = {cell.name for cell in measured.table.cells if _is_starred(measured, cell)}
    rows = [
        (
            lang.prayer(name) + "*" * (name in estimated),
            str(len(column)),
            percent(score(column).share),
            signed(spread(column).mean, 1),
            signed(min(column)),
            signed(max(column)),
        )
        for name, column in measured.by_name.items()
    ]
    figures = (lang.say("Exact"), lang.say("Mean"), lang.say("Lowest"), lang.say("Highest"))
    return Grid(("", lang.say("Times"), *figures), rows, "l")


def _differing_days(lang: Language, measured: Measurement) -> Iterator[Block]:
    """The worst days, if there are too many to show."""
    by_day: dict[date, dict[str, tuple[int, str]]] = {}
    for cell, minutes in zip(measured.table.cells, measured.differences_minutes, strict=True):
        if minutes:
            star = "*" * _is_starred(measured, cell)
            text = f"{lang.clock(_moment(cell.day, cell.minute))} {minutes:+}{star}"
            by_day.setdefault(cell.day, {})[cell.name] = (abs(minutes), text)
    if not by_day:
        return
    shown = sorted(by_day, key=lambda day: -max(by_day[day].values())[0])[:_MOST_DAYS_SHOWN]
    names = [name for name in measured.by_name if any(name in by_day[day] for day in shown)]
    rows = [
        [str(day), *(by_day[day].get(name, (0, ""))[1] for name in names)] for day in sorted(shown)
    ]
    yield Heading(lang.say("Rows that differ, as the table prints them"))
    yield Grid([lang.say("Date"), *map(lang.prayer, names)], rows, "l" * (len(names) + 1))
    if len(by_day) > len(shown):
        yield Paragraph(
            lang.say(
                "These are the worst {shown} of {count} rows. --format csv lists all.",
                shown=len(shown),
                count=len(by_day),
            ),
            "faint",
        )


def _notes(lang: Language, path: str, measured: Measurement) -> Iterator[str]:
    table = measured.table
    yield lang.say("Differences are in minutes; + means that the table is later than ours.")
    yield from reading_notes(lang, path, table)
    if table.with_seconds:
        yield lang.say("The table has seconds, so ours are not rounded; both drop the seconds.")
    yield from estimate_notes(lang, [measured.ours], list(measured.by_name))
