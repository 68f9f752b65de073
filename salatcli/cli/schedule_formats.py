"""Schedules to one destination, in each of their formats. Each is imported only when used."""

from collections.abc import Callable, Iterator, Sequence
from math import ceil
from typing import NamedTuple

from salatcli.cli.invocation import Invocation
from salatcli.cli.messages import warn
from salatcli.cli.output import csv_delimiter, send, send_binary, send_csv, send_reports
from salatcli.prayer.schedule import Schedule

GOOGLE_IMPORT_LIMIT_BYTES = 1_000_000


class Job(NamedTuple):
    """`path` is None for stdout. With `one_day`, a table for people has a time on each line."""

    invocation: Invocation
    path: str | None
    schedules: Sequence[Schedule]
    one_day: bool

    @property
    def title(self) -> str:
        return self.invocation.options.title or ""


class ScheduleFormat(NamedTuple):
    """The limits are of places × days, in one run and in one file."""

    write: Callable[[Job], object]
    row_limit: int
    file_row_limit: int | None = None


def _table(job: Job) -> None:
    from salatcli.reports.schedule.tables import day_reports, schedule_reports

    reports = day_reports if job.one_day else schedule_reports
    send_reports(
        job.path, reports(job.schedules, job.invocation.lang, job.title, job.invocation.now)
    )


def _csv(job: Job) -> None:
    from salatcli.formats.schedule_csv import schedules_csv

    send_csv(job.invocation, job.path, schedules_csv(job.schedules, csv_delimiter(job.invocation)))


def _json(job: Job) -> None:
    from salatcli.formats.schedule_json import schedules_json

    send(job.path, schedules_json(job.schedules))


def _ics(job: Job) -> None:
    from salatcli.reports.schedule.events import EventStyle, schedules_ics

    lang, options = job.invocation.lang, job.invocation.options
    title = options.title
    if title is None:
        place_names = [job.schedules[0].place.name] if len(job.schedules) == 1 else []
        title = " · ".join([lang.say("Prayer times"), *place_names])
    style = EventStyle(options.duration, options.alarm, options.sahur, options.busy)
    size = send(job.path, schedules_ics(job.schedules, lang, title, style, job.invocation.now))
    if size > GOOGLE_IMPORT_LIMIT_BYTES:
        warn(
            lang.say(
                "Warning: {file} is {size} MB, and Google Calendar imports at most 1 MB. "
                "Ask for fewer days or times, or split it with -o '{pattern}'.",
                file=job.path or "stdout",
                size=f"{ceil(size / 100_000) / 10:.1f}",
                pattern="{place}-{year}-{month}.ics",
            )
        )


def _page(job: Job) -> Iterator[str]:
    from salatcli.formats.page import sheets_page
    from salatcli.reports.schedule.sheets import sheets

    lang = job.invocation.lang
    return sheets_page(
        (sheet for each in job.schedules for sheet in sheets(lang, each)), lang, job.title
    )


def _html(job: Job) -> None:
    send(job.path, _page(job))


def _pdf(job: Job) -> None:
    from salatcli.formats.pdf import page_pdf

    send_binary(job.path, "pdf", lambda: page_pdf(_page(job)))


def _xlsx(job: Job) -> None:
    from salatcli.reports.schedule.workbook import schedules_xlsx

    send_binary(
        job.path, "xlsx", lambda: schedules_xlsx(job.schedules, job.invocation.lang, job.title)
    )


SCHEDULE_FORMATS = {
    "table": ScheduleFormat(_table, 200_000),
    "csv": ScheduleFormat(_csv, 10_000_000),
    "json": ScheduleFormat(_json, 10_000_000),
    "ics": ScheduleFormat(_ics, 200_000),
    "html": ScheduleFormat(_html, 200_000),
    "xlsx": ScheduleFormat(_xlsx, 200_000),
    # WeasyPrint holds a whole file in memory, at about 10 MB for a month.
    "pdf": ScheduleFormat(_pdf, 20_000, 1_200),
}
