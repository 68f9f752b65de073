"""The Python API: prayer times as aware datetimes."""

from dataclasses import dataclass
from datetime import date, datetime

from salatcli.api.scheduler import Scheduler
from salatcli.catalog.methods import load_method
from salatcli.catalog.options import Options
from salatcli.catalog.places import lookup
from salatcli.errors import InputError
from salatcli.parsing.dates import checked_span
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place
from salatcli.prayer.settings import ALL_TIMES

__all__ = ["Day", "Method", "Place", "find_method", "find_place", "prayer_times", "schedule"]


@dataclass(frozen=True)
class Day:
    """One date's times in the place's zone. `estimated` names those that a rule had to supply."""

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


def find_place(name: str) -> Place:
    """The place that `--city` would find."""
    return lookup.find_place(name).place


def find_method(name: str) -> Method:
    """A method by id or `.toml` path."""
    return load_method(name)


def prayer_times(
    place: str | Place, day: date, method: str | Method | None = None, *, seconds: bool = False
) -> Day:
    """One day. The method defaults to the place's; with `seconds`, times are not rounded."""
    return schedule(place, day, day, method, seconds=seconds)[0]


def schedule(
    place: str | Place,
    first: date,
    last: date,
    method: str | Method | None = None,
    *,
    seconds: bool = False,
) -> list[Day]:
    """Every day from `first` to `last`, both included."""
    if not isinstance(place, Place):
        place = find_place(place)
    span = checked_span(_local_date(first, place), _local_date(last, place))
    scheduler = Scheduler(Options({"seconds": [str(bool(seconds))]}))
    table = scheduler.schedule(place, span, ALL_TIMES, method).timetable(span)
    return [
        Day(
            date=day,
            estimated=tuple(table.estimated(row, ALL_TIMES)),
            **{name: table.moment(name, row) for name in ALL_TIMES},
        )
        for row, day in enumerate(span.dates())
    ]


def _local_date(day: date, place: Place) -> date:
    if isinstance(day, datetime):
        return (day.astimezone(place.zone) if day.tzinfo else day).date()
    if not isinstance(day, date):
        raise InputError("{value} is not a date. Pass a datetime.date.", value=repr(day))
    return day
