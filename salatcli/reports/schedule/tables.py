"""Schedules as reports for the terminal."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date, datetime

from salatcli.formats.report import Block, Grid, Paragraph, Report
from salatcli.formats.sheet import Row, Sheet
from salatcli.language.translation import Language
from salatcli.prayer.mosque.names import CONGREGATION_PRAYERS
from salatcli.prayer.schedule import Schedule
from salatcli.prayer.settings import PRAYERS
from salatcli.prayer.upcoming import Event, next_event
from salatcli.reports.schedule.next_line import event_time
from salatcli.reports.schedule.sheets import sheets
from salatcli.reports.wording.events import event_name
from salatcli.reports.wording.places import others_note

TODAY_MARK = "▸"
FRIDAY_MARK = "•"


def schedule_reports(
    schedules: Iterable[Schedule], lang: Language, title: str, now: datetime
) -> Iterator[Report]:
    for schedule in schedules:
        today = schedule.date_at(now)
        for sheet in sheets(lang, schedule):
            legend = [lang.say("• Friday")] * any(row.is_friday for row in sheet.rows)
            legend += [lang.say("▸ today")] * any(row.day == today for row in sheet.rows)
            notes = ["   ".join(legend), *sheet.notes, *others_note(lang, schedule.others)]
            yield _report(sheet, title, [_month_grid(lang, sheet, today)], notes)


def day_reports(
    schedules: Iterable[Schedule], lang: Language, title: str, now: datetime
) -> Iterator[Report]:
    for schedule in schedules:
        [sheet] = sheets(lang, schedule)
        coming, countdown = None, ""
        if schedule.span.first == schedule.date_at(now):
            coming = next_event(schedule, PRAYERS, now)
            countdown = countdown_words(lang, coming, lang.duration(coming.seconds_from(now)))
        yield day_report(lang, schedule, sheet, title, coming, countdown)


def day_report(
    lang: Language,
    schedule: Schedule,
    sheet: Sheet,
    title: str,
    coming: Event | None,
    countdown: str,
) -> Report:
    """One day, a time to a line, pointing at the coming one."""
    [day] = sheet.rows
    current = None
    if coming and coming.day == day.day:
        current = CONGREGATION_PRAYERS.get(coming.name, coming.name)
    rows = [
        [f"{TODAY_MARK if name == current else ' '} {lang.prayer(name)}", time]
        for name, time in zip(schedule.names, _aligned(day.times), strict=True)
    ]
    for row, iqamah in zip(rows, day.iqamahs, strict=False):
        row.append(iqamah and lang.say("iqamah {time}", time=iqamah))
    styles = {index: "current" for index, name in enumerate(schedule.names) if name == current}
    blocks: list[Block] = [Grid((), rows, "lrl", row_styles=styles)]
    if day.jumuahs:
        blocks.append(Paragraph(lang.say("Jumu'ah: {times}", times=", ".join(day.jumuahs))))
    if countdown:
        blocks.append(Paragraph(countdown, "accent"))
    return _report(sheet, title, blocks, [*sheet.notes, *others_note(lang, schedule.others)])


def countdown_words(lang: Language, coming: Event, time_left: str) -> str:
    return lang.say(
        "Next: {prayer} at {time}, in {left}",
        prayer=event_name(lang, coming.name),
        time=event_time(lang, coming),
        left=time_left,
    )


def _report(sheet: Sheet, title: str, blocks: list[Block], notes: list[str]) -> Report:
    lines = [
        *([title] if title else []),
        f"{sheet.place} · {sheet.zone}",
        f"{sheet.period} · {sheet.other_period}",
        sheet.method,
    ]
    return Report(lines[0], lines[1:], blocks, [note for note in notes if note])


def _month_grid(lang: Language, sheet: Sheet, today: date) -> Grid:
    """A day's iqamahs and Jumu'ah go on lines below it, so that the table grows no wider."""
    labels: list[tuple[str, str]] = []
    times, styles = [], {}
    for row in sheet.rows:
        mark = " "
        if row.day == today:
            mark, styles[len(labels)] = TODAY_MARK, "current"
        elif row.is_friday:
            mark, styles[len(labels)] = FRIDAY_MARK, "accent"
        labels.append((f"{mark} {row.label}", row.sublabel))
        times.append(row.times)
        for label, texts in _congregation_lines(lang, sheet, row):
            styles[len(labels)] = "faint"
            labels.append(("", label))
            times.append([(text, "") for text in texts])
    columns = [_aligned(column) for column in zip(*times, strict=True)]
    rows = [[*label, *cells] for label, *cells in zip(labels, *columns, strict=True)]
    headers = [sheet.headers[0].rjust(len(rows[0][0])), *sheet.headers[1:]]
    highlights = {2 + index: "highlight" for index in sheet.highlighted}
    for column in highlights:
        # Capitals, so that they stand out on paper and in a pipe too.
        headers[column] = lang.upper(headers[column])
    return Grid(headers, rows, "ll", 2, styles, highlights)


def _congregation_lines(
    lang: Language, sheet: Sheet, row: Row
) -> Iterator[tuple[str, Sequence[str]]]:
    if any(row.iqamahs):
        yield lang.say("Iqamah"), row.iqamahs
    for jumuah in row.jumuahs:
        cells = [jumuah if index == sheet.jumuah_at else "" for index in range(len(row.times))]
        yield lang.say("Jumu'ah"), cells


def _aligned(times: Sequence[tuple[str, str]]) -> list[str]:
    """Times with their marks, padded so that the digits stay in line."""
    width = max(len(marks) for _, marks in times)
    return [text + marks.ljust(width) for text, marks in times]
