"""The calendar writer against RFC 5545 and RFC 7986, read back by two parsers."""

from datetime import UTC, date, datetime, timedelta, timezone

import icalendar
import pytest
import vobject
from hypothesis import given, settings
from hypothesis import strategies as st

from salatcli.formats.ics import CalendarEvent, Reminder, calendar_ics

NOW = datetime(2027, 1, 2, 10, 4, 5, 678, timezone(timedelta(hours=7)))
EID = CalendarEvent("eid@salat", date(2027, 3, 10), date(2027, 3, 11), "Eid")


def written(*events, name="Name", description="About"):
    return "".join(calendar_ics(name, description, events, NOW))


def test_an_all_day_event_has_dates_and_no_times():
    text = written(EID)
    assert "DTSTART;VALUE=DATE:20270310\r\nDTEND;VALUE=DATE:20270311\r\n" in text
    assert vobject.readOne(text).vevent.dtstart.value == date(2027, 3, 10)
    assert icalendar.Calendar.from_ical(text).events[0].end == date(2027, 3, 11)


def test_a_timed_event_is_in_utc_to_the_second():
    text = written(CalendarEvent("a@salat", NOW, NOW + timedelta(hours=21), "A", busy=True))
    assert "DTSTAMP:20270102T030405Z\r\n" in text
    assert "DTSTART:20270102T030405Z\r\nDTEND:20270103T000405Z\r\n" in text
    assert vobject.readOne(text, validate=True).vevent.transp.value == "OPAQUE"
    start = icalendar.Calendar.from_ical(text).events[0].start
    assert start == datetime(2027, 1, 2, 3, 4, 5, tzinfo=UTC)


@pytest.mark.parametrize("minutes", [0, 10, 90, 1440])
def test_a_reminder_comes_before_its_event(minutes):
    text = written(EID._replace(reminders=(Reminder("Soon", minutes),)))
    [alarm] = icalendar.Calendar.from_ical(text).walk("VALARM")
    assert alarm["trigger"].dt == timedelta(minutes=-minutes)
    assert vobject.readOne(text).vevent.valarm.trigger.value == timedelta(minutes=-minutes)


def test_a_subscriber_is_told_the_name_and_how_often_to_refresh():
    lines = written(EID).partition("BEGIN:VEVENT")[0].split("\r\n")
    assert {"NAME:Name", "X-WR-CALNAME:Name", "DESCRIPTION:About"} <= set(lines)
    assert {"REFRESH-INTERVAL;VALUE=DURATION:P1D", "X-PUBLISHED-TTL:P1D"} <= set(lines)
    assert "LAST-MODIFIED:20270102T030405Z" in lines


def test_a_calendar_without_events_still_holds_a_component():
    assert [part.name for part in icalendar.Calendar.from_ical(written()).subcomponents] == [
        "VTIMEZONE"
    ]
    assert "vevent" not in vobject.readOne(written(), validate=True).contents


def test_no_event_is_lost_between_chunks():
    uids = [f"{number}@salat" for number in range(1002)]
    text = written(*(EID._replace(uid=uid) for uid in uids))
    assert [line[4:] for line in text.split("\r\n") if line.startswith("UID:")] == uids


def test_text_is_escaped_and_cannot_start_a_line_of_its_own():
    text = written(EID._replace(summary="a\\n;b,c:d\r\nEND:VEVENT\x00\ud800"))
    assert "SUMMARY:a\\\\n\\;b\\,c:d  END:VEVENT  \r\n" in text


@settings(max_examples=60)
@given(st.text("ab ;,:\"'\\é€مس🕌\u0301", min_size=1, max_size=200))
def test_any_text_folds_within_75_octets_and_reads_back(words):
    text = written(EID._replace(uid=words, summary=words, location=words), name=words)
    assert max(len(line.encode()) for line in text.split("\r\n")) <= 75
    event = vobject.readOne(text).vevent
    assert (event.uid.value, event.summary.value, event.location.value) == (words,) * 3
    assert icalendar.Calendar.from_ical(text).events[0]["summary"] == words
