"""What the screen in a mosque's hall holds. Its script only looks things up here, and counts."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from salatcli.formats.page import render
from salatcli.formats.sheet import Letterhead
from salatcli.language.translation import Language


class ScreenDay(NamedTuple):
    """Its instants count in seconds from 0 h UT of its date. Its lists follow the screen's times.

    `marks` is empty on a day without any. `jumuahs_s` stand in place of dhuhr's iqamah.
    """

    date: str
    hijri_date: str
    times_s: Sequence[int]
    marks: Sequence[str]
    iqamahs_s: Sequence[int | None]
    jumuahs_s: Sequence[int]


class ScreenTime(NamedTuple):
    """`iqamah` is what its iqamah is called. It is empty for a time that has no adhan."""

    name: str
    iqamah: str


class Screen(NamedTuple):
    """`first_day` counts from 1970. `offsets_s` pairs a Unix time with the zone's offset after."""

    letterhead: Letterhead
    place: str
    notes: Sequence[str]
    times: Sequence[ScreenTime]
    jumuah_at: int
    with_seconds: bool
    offsets_s: Sequence[tuple[int, int]]
    first_day: int
    days: Sequence[ScreenDay]


def screen_page(screen: Screen, lang: Language, logo: str) -> Iterator[str]:
    first, last = screen.days[0].date, screen.days[-1].date
    data = {
        "times": [time._asdict() for time in screen.times],
        "jumuahAt": screen.jumuah_at,
        "withSeconds": screen.with_seconds,
        "halves": [lang.half_of_day(0), lang.half_of_day(12)] if lang.clock_hours == 12 else None,
        "offsets": screen.offsets_s,
        "firstDay": screen.first_day,
        "words": {
            "iqamah": lang.iqamah(),
            "jumuah": lang.jumuah(),
            "countdown": lang.say("{name} in", name="{name}"),
            "now": lang.say("It is time: {alarm}", alarm="{name}"),
            "early": lang.say("These times begin on {date}.", date=first),
            "ending": lang.say("These times end on {date}.", date=last),
            "ended": lang.say("These times ended on {date}. Please tell the caretaker.", date=last),
        },
        "days": screen.days,
    }
    return render("screen.html", lang, screen=screen, data=data, logo=logo)
