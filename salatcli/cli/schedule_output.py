"""What `today`, `month`, `year`, `range` and `ramadan` share: from a request to the output."""

import sys
from collections.abc import Callable, Iterable, Sequence

from salatcli.astronomy.sun import sun_track
from salatcli.catalog.options import FORMATS
from salatcli.cli.destinations import by_destination
from salatcli.cli.invocation import Invocation
from salatcli.cli.messages import progress
from salatcli.cli.output import (
    csv_delimiter,
    output_format,
    output_path,
    send,
    send_csv,
    send_reports,
)
from salatcli.errors import InputError
from salatcli.parsing.dates import Span
from salatcli.prayer.place import Place
from salatcli.prayer.schedule import Schedule
from salatcli.prayer.settings import DAILY_TIMES, PRAYERS

# Places × days in one run.
ROW_LIMITS = {"csv": 10_000_000, "json": 10_000_000} | dict.fromkeys(
    ("table", "html", "ics"), 200_000
)


def schedule_for(
    invocation: Invocation, place: Place, span: Span, names: tuple[str, ...]
) -> Schedule:
    schedule = invocation.scheduler.schedule(place, span, names)
    # A calendar that cannot be loaded must fail before any output.
    schedule.load_calendar()
    return schedule._replace(others=invocation.other_candidates.get(place.id, ()))


def write_spans(
    invocation: Invocation, span_for: Callable[[Place], Span], one_day: bool = False
) -> None:
    """The schedule of each place over its span, which may depend on the place's own today."""
    names = PRAYERS if output_format(invocation, FORMATS) == "ics" else DAILY_TIMES
    schedules = [
        schedule_for(invocation, place, span_for(place), names) for place in invocation.places
    ]
    write_schedules(invocation, schedules, one_day)


def write_schedules(
    invocation: Invocation, schedules: Sequence[Schedule], one_day: bool = False
) -> None:
    chosen, path = output_format(invocation, FORMATS), output_path(invocation)
    rows = sum(schedule.span.day_count for schedule in schedules)
    _check_feasible(schedules, rows, chosen)
    files = by_destination(path, schedules)
    # On one terminal with the output itself, a bar would be drawn through it.
    with progress(rows, "salat", show=path is not None or not sys.stdout.isatty()) as advance:
        for name, group in files.items():
            title = invocation.options.title
            if title is None:
                title = _calendar_title(invocation, group) if chosen == "ics" else ""
            counted = (schedule._replace(count_days=advance) for schedule in group)
            _write(invocation, name, counted, chosen, title, one_day)


def _check_feasible(schedules: Sequence[Schedule], rows: int, chosen: str) -> None:
    """Fail now rather than after some of the output."""
    if rows > ROW_LIMITS[chosen]:
        raise InputError(
            "That is {rows} rows, and one run writes at most {limit} as {format}. "
            "Ask for fewer places or days.",
            rows=f"{rows:,}",
            limit=f"{ROW_LIMITS[chosen]:,}",
            format=chosen,
        )
    for method, span in ((schedule.method, schedule.span) for schedule in schedules):
        sun_track(method.rule.sun.model, method.rule.sun.delta_t).arc(span.last.toordinal() + 2)


def _calendar_title(invocation: Invocation, schedules: Sequence[Schedule]) -> str:
    name = invocation.lang.say("Prayer times")
    return f"{name} · {schedules[0].place.name}" if len(schedules) == 1 else name


def _write(
    invocation: Invocation,
    path: str | None,
    schedules: Iterable[Schedule],
    chosen: str,
    title: str,
    one_day: bool,
) -> None:
    if chosen == "csv":
        from salatcli.formats.schedule_csv import schedules_csv

        send_csv(invocation, path, schedules_csv(schedules, csv_delimiter(invocation)))
    elif chosen == "json":
        from salatcli.formats.schedule_json import schedules_json

        send(path, schedules_json(schedules))
    elif chosen == "ics":
        from salatcli.reports.schedule.events import EventStyle, schedules_ics

        options = invocation.options
        style = EventStyle(options.duration, options.alarm, options.sahur, options.busy)
        send(path, schedules_ics(schedules, invocation.lang, title, style, invocation.now))
    elif chosen == "html":
        from salatcli.formats.page import sheets_page
        from salatcli.reports.schedule.sheets import sheets

        pages = (sheet for schedule in schedules for sheet in sheets(invocation.lang, schedule))
        send(path, sheets_page(pages, invocation.lang, title))
    else:
        from salatcli.reports.schedule.tables import day_reports, schedule_reports

        reports = day_reports if one_day else schedule_reports
        send_reports(path, reports(schedules, invocation.lang, title, invocation.now))
