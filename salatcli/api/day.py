"""One date's times as a program gets them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import date, datetime

from salatcli.hijri.calendar import HijriDate
from salatcli.prayer.schedule import Schedule, ScheduleDays
from salatcli.prayer.settings import ALL_TIMES


@dataclass(frozen=True)
class Day:
    """One date's times in the place's zone. `estimated` names those that a rule had to supply.

    `hijri` is the date during daylight. The iqamahs and `jumuah` are set where the mosque has them,
    and `source` is `table` on a date that its own timetable gave.
    """

    date: date
    imsak: datetime
    fajr: datetime
    sunrise: datetime
    dhuha: datetime
    dhuhr: datetime
    asr: datetime
    maghrib: datetime
    isha: datetime
    midnight: datetime
    last_third: datetime
    estimated: tuple[str, ...]
    hijri: HijriDate = field(default=HijriDate(0, 0, 0), compare=False)
    fajr_iqamah: datetime | None = None
    dhuhr_iqamah: datetime | None = None
    asr_iqamah: datetime | None = None
    maghrib_iqamah: datetime | None = None
    isha_iqamah: datetime | None = None
    jumuah: tuple[datetime, ...] = ()
    source: str = "computed"


def as_days(schedule: Schedule, days: ScheduleDays) -> list[Day]:
    table = days.times
    dates, rows = table.span.dates(), range(table.span.day_count)
    estimated: list[tuple[str, ...]] = [()] * len(dates)
    for row, found in table.estimates.items():
        estimated[row] = tuple(filter(found.__contains__, ALL_TIMES))
    columns: dict[str, Iterable[object]] = {
        "date": dates,
        **{name: table.moments(name) for name in ALL_TIMES},
        "estimated": estimated,
        "hijri": schedule.calendar.dates(table.span),
        **{f"{prayer}_iqamah": moments for prayer, moments in days.iqamahs.items()},
    }
    if schedule.congregation:
        columns["jumuah"] = [tuple(days.jumuahs.get(row, ())) for row in rows]
        columns["source"] = map(days.source, rows)
    made = [object.__new__(Day) for _ in rows]
    # A frozen dataclass's own __init__ takes longer than computing the day does.
    for day, values in zip(made, zip(*columns.values(), strict=True), strict=True):
        day.__dict__.update(zip(columns, values, strict=False))
    return made
