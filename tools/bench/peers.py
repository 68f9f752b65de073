"""Other prayer-time programs, each with the method that it offers for Indonesia.

A peer gives the seconds that it took and six minutes a day, in UTC, for each place in turn.
Libraries are timed in their inner loop alone, without start-up or output, which favours them.
"""

import json
import re
import shutil
import subprocess
import time
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from pathlib import Path
from typing import Any, NamedTuple

from salatcli.parsing.dates import year_span
from salatcli.prayer.place import Place
from tools import ROOT

NAMES = ("fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha")


class Run(NamedTuple):
    seconds: float
    utc_minutes: list[list[int]]


class MissingPeerError(Exception):
    """Says how to get the peer."""


def offset_minutes(place: Place) -> int:
    return (place.zone.utcoffset(datetime(2024, 1, 1)) or timedelta()) // timedelta(minutes=1)


def adhanpy(places: Sequence[Place], year: int) -> Run:
    try:
        from adhanpy.calculation import CalculationMethod
        from adhanpy.PrayerTimes import PrayerTimes
    except ImportError:
        raise MissingPeerError("pip install adhanpy") from None
    return _python_peer(PrayerTimes, CalculationMethod.SINGAPORE, places, year)


def al_falak(places: Sequence[Place], year: int) -> Run:
    try:
        from alfalak import CalculationMethod, PrayerTimes
    except ImportError:
        raise MissingPeerError("pip install al-falak") from None
    return _python_peer(PrayerTimes, CalculationMethod.SINGAPORE, places, year)


def adhan_js(places: Sequence[Place], year: int) -> Run:
    if not (shutil.which("node") and (ROOT / ".bench/node_modules/adhan").exists()):
        raise MissingPeerError("install Node.js, then npm install --prefix .bench adhan")
    points = [(place.latitude, place.longitude) for place in places]
    task = json.dumps({"points": points, "year": year, "days": year_span(year).day_count})
    script = Path(__file__).with_name("adhan.cjs")
    done = subprocess.run(["node", script], input=task, capture_output=True, text=True, check=True)
    result = json.loads(done.stdout)
    return Run(result["seconds"], result["minutes"])


def ipraytime(places: Sequence[Place], year: int) -> Run:
    """A process for each place, output included: it has no other way in. 20° and 18°."""
    if not shutil.which("ipraytime"):
        raise MissingPeerError("install the itools package")
    seconds, minutes = 0.0, []
    for place in places:
        offset = offset_minutes(place)
        options = {"latitude": place.latitude, "longitude": place.longitude, "year": year}
        options |= {"utcdiff": offset / 60, "anglemethod": 1}
        arguments = [text for key, value in options.items() for text in (f"--{key}", str(value))]
        started = time.perf_counter()
        output = subprocess.run(["ipraytime", *arguments], capture_output=True, check=True).stdout
        seconds += time.perf_counter() - started
        for row in re.findall(rb"^ \[.*", output, re.MULTILINE):
            times = re.findall(rb"(\d+):(\d+)", row)
            minutes.append([int(hour) * 60 + int(minute) - offset for hour, minute in times])
    return Run(seconds, minutes)


def _python_peer(compute: Any, method: Any, places: Sequence[Place], year: int) -> Run:
    days = [datetime(day.year, day.month, day.day) for day in year_span(year).dates()]
    seconds, minutes = 0.0, []
    for place in places:
        started = time.perf_counter()
        results = [compute((place.latitude, place.longitude), day, method) for day in days]
        seconds += time.perf_counter() - started
        minutes += [[int(getattr(r, name).timestamp() // 60) for name in NAMES] for r in results]
    return Run(seconds, minutes)


PEERS: dict[str, Callable[[Sequence[Place], int], Run]] = {
    "adhanpy": adhanpy,
    "al-falak": al_falak,
    "adhan (npm)": adhan_js,
    "ipraytime (C)": ipraytime,
}
