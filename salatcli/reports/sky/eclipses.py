"""A year's eclipses, as one place sees them."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime, time, timedelta

from salatcli.astronomy.crescent import sunset_after
from salatcli.astronomy.eclipses import Eclipse
from salatcli.astronomy.vectors import Viewpoint
from salatcli.formats.ics import CalendarEvent, calendar_ics
from salatcli.formats.report import Block, Grid, Heading, Paragraph, Report
from salatcli.hijri.calendar import HijriCalendar, HijriDate
from salatcli.language.translation import Language
from salatcli.prayer.place import Place
from salatcli.reports.wording.figures import clock_text, degrees_text, iso_instant, local_time
from salatcli.reports.wording.places import place_name, position_line


def eclipse_record(place: Place, calendar: HijriCalendar, eclipse: Eclipse) -> dict[str, object]:
    seen = [iso_instant(edge, place.zone) for edge in eclipse.seen or ()]
    return {
        "place": place.id,
        "body": eclipse.body,
        "kind": eclipse.kind,
        "peak": iso_instant(eclipse.peak, place.zone),
        "hijri": _hijri_date(place, calendar, eclipse).isoformat(),
        "visible": bool(seen),
        "local_kind": eclipse.local_kind,
        "visible_from": seen[0] if seen else None,
        "visible_until": seen[1] if seen else None,
        "obscuration": round(eclipse.obscuration, 4),
    }


def eclipse_data(place: Place, calendar: HijriCalendar, eclipse: Eclipse) -> dict[str, object]:
    contacts = {
        contact.name: {
            "time": iso_instant(contact.instant, place.zone),
            "altitude": round(contact.altitude_degrees, 2),
        }
        for contact in eclipse.contacts
    }
    return eclipse_record(place, calendar, eclipse) | {"contacts": contacts}


def eclipses_report(
    lang: Language, place: Place, calendar: HijriCalendar, year: str, eclipses: Sequence[Eclipse]
) -> Report:
    blocks = [block for each in eclipses for block in _blocks(lang, place, calendar, each)]
    title = lang.say("Eclipses of {year} at {place}", year=year, place=place_name(lang, place))
    return Report(title, [position_line(place)], blocks, _penumbral_notes(lang, eclipses))


def eclipses_ics(
    lang: Language,
    place: Place,
    calendar: HijriCalendar,
    eclipses: Sequence[Eclipse],
    now: datetime,
) -> Iterator[str]:
    events = (_event(lang, place, calendar, each) for each in eclipses)
    return calendar_ics(
        lang.say("Eclipses at {place}", place=place_name(lang, place)), "", events, now
    )


def _event(
    lang: Language, place: Place, calendar: HijriCalendar, eclipse: Eclipse
) -> CalendarEvent:
    """For as long as the place sees the eclipse; for one that it does not see, at the peak."""
    start, end = eclipse.seen or (eclipse.peak, eclipse.peak + timedelta(minutes=1))
    summary = _kind_words(lang, eclipse.body, eclipse.local_kind or eclipse.kind)
    if eclipse.seen is None:
        summary = lang.say("{eclipse} (not visible here)", eclipse=summary)
    hijri = lang.hijri_date(*_hijri_date(place, calendar, eclipse))
    remarks = [f"{hijri}.", _sight_words(lang, place, eclipse), *_penumbral_notes(lang, [eclipse])]
    return CalendarEvent(
        f"{eclipse.peak.astimezone(UTC):%Y%m%d}-{eclipse.body}-eclipse-{place.id}@salat",
        local_time(start, place.zone),
        local_time(end, place.zone),
        summary,
        " ".join(remarks),
        place.name,
    )


def _penumbral_notes(lang: Language, eclipses: Sequence[Eclipse]) -> list[str]:
    note = lang.say(
        "A penumbral eclipse barely dims the moon; the eclipse prayer is not usually held for one."
    )
    return [note] if any(each.local_kind == "penumbral" for each in eclipses) else []


def _blocks(lang: Language, place: Place, calendar: HijriCalendar, eclipse: Eclipse) -> list[Block]:
    day = lang.date(eclipse.peak.astimezone(place.zone).date())
    hijri = lang.hijri_date(*_hijri_date(place, calendar, eclipse))
    heading = Heading(f"{_kind_words(lang, eclipse.body, eclipse.kind)} · {day} · {hijri}")
    sight = _sight_words(lang, place, eclipse)
    if eclipse.seen is None:
        return [heading, Paragraph(sight)]
    return [heading, Paragraph(sight, "strong"), _contact_grid(lang, place, eclipse)]


def _sight_words(lang: Language, place: Place, eclipse: Eclipse) -> str:
    if eclipse.seen is None:
        peak = clock_text(lang, eclipse.peak, place.zone)
        return lang.say("Not visible here. Greatest at {time}.", time=peak)
    first, last = (clock_text(lang, edge, place.zone) for edge in eclipse.seen)
    visible = lang.say(
        "Visible here from {first} to {last}: {kind}.",
        first=first,
        last=last,
        kind=_kind_words(lang, eclipse.body, eclipse.local_kind or eclipse.kind).lower(),
    )
    if eclipse.body == "sun" and eclipse.local_kind != "total":
        # Rounded down, since 99.6 % is far from total.
        share = f"{int(eclipse.obscuration * 1000) / 10}%"
        visible += " " + lang.say("Up to {share} covered.", share=share)
    return visible


def _contact_grid(lang: Language, place: Place, eclipse: Eclipse) -> Grid:
    names = _contact_names(lang)
    moments = [local_time(contact.instant, place.zone) for contact in eclipse.contacts]
    rows = [
        [
            names[contact.name],
            f"{moment.day} {lang.month_in_a_date(moment.month)}",
            lang.clock(moment, with_seconds=True),
            degrees_text(contact.altitude_degrees, 1),
        ]
        for contact, moment in zip(eclipse.contacts, moments, strict=True)
    ]
    below = {row: "faint" for row, each in enumerate(eclipse.contacts) if each.altitude_degrees < 0}
    headers = [lang.say("Contact"), lang.say("Date"), lang.say("Time"), lang.say("Altitude")]
    return Grid(headers, rows, "ll", row_styles=below)


def _hijri_date(place: Place, calendar: HijriCalendar, eclipse: Eclipse) -> HijriDate:
    """At the peak. After sunset it is already the next Hijri day."""
    day = eclipse.peak.astimezone(place.zone).date()
    noon = datetime.combine(day, time(12), place.zone).astimezone(UTC)
    sunset = sunset_after(noon, Viewpoint(place.latitude, place.longitude))
    # A solar eclipse seen before sunset belongs to that day, wherever it peaks later.
    by_day = eclipse.body == "sun" and eclipse.seen is not None
    is_evening = not by_day and sunset is not None and eclipse.peak > sunset
    return calendar.from_gregorian(day + timedelta(days=is_evening))


def _kind_words(lang: Language, body: str, kind: str) -> str:
    return {
        ("sun", "partial"): lang.say("Partial solar eclipse"),
        ("sun", "annular"): lang.say("Annular solar eclipse"),
        ("sun", "total"): lang.say("Total solar eclipse"),
        ("moon", "penumbral"): lang.say("Penumbral lunar eclipse"),
        ("moon", "partial"): lang.say("Partial lunar eclipse"),
        ("moon", "total"): lang.say("Total lunar eclipse"),
    }[body, kind]


def _contact_names(lang: Language) -> dict[str, str]:
    return {
        "penumbral_begins": lang.say("Penumbral phase begins"),
        "partial_begins": lang.say("Partial phase begins"),
        "annular_begins": lang.say("Annular phase begins"),
        "total_begins": lang.say("Totality begins"),
        "peak": lang.say("Greatest eclipse"),
        "total_ends": lang.say("Totality ends"),
        "annular_ends": lang.say("Annular phase ends"),
        "partial_ends": lang.say("Partial phase ends"),
        "penumbral_ends": lang.say("Penumbral phase ends"),
    }
