"""The screen in the hall. Chromium shows it with its clock set, on a device in another zone."""

import html
import json
import re
from datetime import datetime

import pytest

from salatcli.language.catalogue import language_codes
from tests.formats.pages import LETTERHEAD, MOSQUE, frame_title
from tests.support import assert_refused, salat

NASTY = "</script><b>\"'\\{name}"
# The page's own timer is kept, and is what each new instant fires.
SET_CLOCK = """<script>
var RealDate = Date, now = 0, timer;
Date = function (value) { return new RealDate(value === undefined ? now : value); };
setTimeout = function (callback) { timer = callback; };
function shownAt(instant) {
  now = instant; timer();
  const shown = {}, text = element => element.innerText.split(/\\s+/).join(" ").trim();
  for (const id of ["head", "clock", "date", "hijri-date", "due", "coming", "left", "notice"]) {
    const element = document.getElementById(id);
    shown[id] = element.offsetWidth ? text(element) : "";
  }
  shown.times = [...document.querySelectorAll(".time")].map(text);
  shown.lit = [...document.querySelectorAll(".coming .name")].map(text);
  shown.zone = new RealDate(instant).getTimezoneOffset();
  shown.fits = [...document.querySelectorAll(".panel")].every(panel =>
    panel.scrollWidth <= panel.offsetWidth + 1
    && panel.firstChild.offsetHeight <= panel.offsetHeight + 1);
  shown.figuresShare = Math.min(...[...document.querySelectorAll(".start")].map(figures =>
    parseFloat(getComputedStyle(figures).fontSize))) / Math.min(innerWidth, innerHeight);
  return shown;
}</script>"""
# One day's rows of a mosque's table, on either side of the night when the clocks go forward.
TABLE = """date,fajr,sunrise,dhuhr,asr,maghrib,isha
2027-03-26,04:12,05:50,12:12,15:29,18:26,19:44
2027-03-27,04:10,05:48,12:11,15:30,18:28,19:46
2027-03-28,05:07,06:45,13:11,16:31,19:29,20:47
"""


def shown(folder, *screens):
    """For each screen, which is a command, a size and instants: what it shows at each of those."""
    frames, calls = [], []
    for number, (args, (width, height), instants) in enumerate(screens):
        page = salat(*args, "--format", "screen").out.replace("<script>", f"{SET_CLOCK}<script>")
        (folder / f"{number}.html").write_text(page, "utf-8")
        frames.append(f'<iframe src="{number}.html" width="{width}" height="{height}"></iframe>')
        milliseconds = [datetime.fromisoformat(each).timestamp() * 1000 for each in instants]
        calls.append(f"{milliseconds}.map(frames[{number}].shownAt)")
    script = f"onload = () => document.title = JSON.stringify([{','.join(calls)}])"
    return json.loads(
        html.unescape(frame_title(folder, f"{''.join(frames)}<script>{script}</script>"))
    )


@pytest.mark.browser
def test_through_adhans_iqamahs_midnight_and_a_change_of_the_clocks(tmp_path, monkeypatch):
    monkeypatch.setenv("TZ", "Asia/Tokyo")
    (tmp_path / "mosque.csv").write_text(TABLE)
    args = ("range", "2027-03-19", "2027-03-28", "--city", "london", "--timetable", "mosque.csv")
    args += ("--iqamah", "all=+10", "--jumuah", "12:30,13:30")
    expected = {
        "03-18T23:59:59": {"notice": "These times begin on Friday, 19 March 2027.", "times": []},
        "03-21T12:00:00": {"notice": "", "zone": -540},
        "03-22T12:00:00": {"notice": "These times end on Sunday, 28 March 2027."},
        "03-26T04:11:59": {"clock": "04:11:59", "coming": "Fajr in", "left": "0:00:01", "due": ""},
        "03-26T04:12:00": {"coming": "Fajr iqamah in", "left": "0:10:00", "lit": ["Fajr"]},
        "03-26T04:12:59": {"due": "It is time: Fajr"},
        "03-26T04:21:59": {"coming": "Fajr iqamah in", "left": "0:00:01", "due": ""},
        "03-26T04:22:00": {"coming": "Dhuhr in", "left": "7:50:00", "lit": ["Dhuhr"]},
        "03-26T12:12:00": {"coming": "Jumu'ah in", "left": "0:18:00"},
        "03-26T12:30:00": {"coming": "Jumu'ah in", "left": "1:00:00"},
        "03-26T23:59:59": {
            "date": "Friday, 26 March 2027",
            "hijri-date": "18 Shawwal 1448 AH",
            "left": "4:10:01",
            "lit": [],
            "times": [
                *("Fajr 04:12 Iqamah 04:22", "Sunrise 05:50", "Dhuhr 12:12 Jumu'ah 12:30 13:30"),
                *("Asr 15:29 Iqamah 15:39", "Maghrib 18:26 Iqamah 18:36"),
                "Isha 19:44 Iqamah 19:54",
            ],
        },
        "03-27T00:00:00": {"date": "Saturday, 27 March 2027", "clock": "00:00:00", "lit": ["Fajr"]},
        "03-27T12:11:00": {"coming": "Dhuhr iqamah in"},
        "03-28T00:59:59": {"clock": "00:59:59", "left": "3:07:01"},
        "03-28T01:00:00": {"clock": "02:00:00", "left": "3:07:00"},
        "03-28T22:59:59": {"date": "Sunday, 28 March 2027", "coming": ""},
        "03-28T23:00:00": {"clock": "00:00:00", "date": "", "times": [], "left": ""},
        "12-01T12:00:00": {
            "clock": "12:00:00",
            "notice": "These times ended on Sunday, 28 March 2027. Please tell the caretaker.",
        },
    }
    instants = [f"2027-{instant}+00:00" for instant in expected]
    # There, that night's isha is at 00:08.
    oslo = (("month", "2027-06", "--city", "oslo", "--method", "mwl"), (1280, 720))
    named = ("today", "--city", "bekasi", "--title", NASTY, "--label", f"dhuhr={NASTY}")
    london, [late], [nasty] = shown(
        tmp_path,
        (args, (1280, 720), instants),
        (*oslo, ["2027-06-12T00:01:00+02:00"]),
        (named, (1280, 720), ["2025-11-21T10:00:00+07:00"]),
    )
    for (instant, wanted), seen in zip(expected.items(), london, strict=True):
        assert {key: seen[key] for key in wanted} == wanted, instant
    assert (late["date"], late["coming"]) == ("Saturday, 12 June 2027", "Isha in")
    assert late["left"].startswith("0:0")
    assert nasty["head"].startswith(NASTY)
    assert nasty["coming"] == f"{NASTY} in"


@pytest.mark.browser
def test_it_reads_from_afar_in_every_language_and_either_way_up(tmp_path):
    day = ("today", "2025-11-21", "--city", "bekasi", "--clock", "12", *LETTERHEAD, *MOSQUE)
    screens = [
        ((*day, "--lang", code), size, ["2025-11-21T11:41:30+07:00"])
        for code in language_codes()
        if "_" not in code
        for size in ((1280, 720), (720, 1280))
    ]
    for screen, [seen] in zip(screens, shown(tmp_path, *screens), strict=True):
        assert seen["fits"] and seen["figuresShare"] > 1 / 20, screen


def test_a_year_is_small_needs_nothing_and_suits_an_old_browser():
    args = ("year", "2028", "--city", "tromso", "--lang", "ar", "--clock", "12", *MOSQUE)
    page = salat(*args, "--format", "screen").out
    assert len(page.encode()) < 300_000
    assert not re.search(r"https?:|src=|href=|url\(|@import|innerHTML", page)
    assert not re.search(r"=>|`|\b(let|const|flex|grid|Intl)\b|var\(|\dv[wh]\b", page)


def test_own_words_cannot_leave_the_script():
    own = ("--title", NASTY, "--subtitle", NASTY, "--footer", NASTY, "--label", f"iqamah={NASTY}")
    page = salat("today", "--city", "bekasi", *own, "--format", "screen").out
    assert (page.count("</script>"), page.count("<b>")) == (1, 0)


def test_a_screen_is_one_places():
    two = ("month", "--city", "bekasi", "--city", "solo", "--format", "screen")
    assert_refused(salat(*two), "one place", "{place}")
    assert salat(*two, "-o", "{place}.html").code == 0
