"""Why a calendar starts a month when it does."""

from datetime import UTC, tzinfo

from salatcli.formats.report import Block, Heading, Paragraph
from salatcli.hijri.criteria import Criterion, Sighting, Verdict
from salatcli.hijri.hilal import Ruling
from salatcli.language.translation import Language
from salatcli.reports.wording.calendars import basis_word, calendar_label, marginal_notes
from salatcli.reports.wording.figures import date_and_clock, degrees_text


def ruling_data(ruling: Ruling) -> dict[str, object]:
    best = ruling.verdict.best
    other = ruling.calendar.other_first_day(*ruling.month)
    return {
        "calendar": ruling.calendar.id,
        "first_day": ruling.first_day.isoformat(),
        "basis": ruling.basis,
        "evening": ruling.verdict.evening.isoformat(),
        "met": ruling.verdict.met,
        "site": best.site.name or None,
        "altitude": round(best.altitude_degrees, 3),
        "elongation": round(best.elongation_degrees, 3),
        "margin": round(best.margin_degrees, 3),
        "visibility_value": None if best.visibility is None else round(best.visibility, 2),
        "other_first_day": other and other.isoformat(),
        "reason": _reason(Language(), ruling, UTC),
    }


def ruling_blocks(lang: Language, ruling: Ruling, zone: tzinfo) -> list[Block]:
    heading = lang.say(
        "{calendar}: the month starts on {weekday}, {date} ({basis})",
        calendar=calendar_label(lang, ruling.calendar),
        weekday=lang.weekday(ruling.first_day),
        date=lang.date(ruling.first_day),
        basis=basis_word(lang, ruling.basis),
    )
    return [Heading(heading), Paragraph(_reason(lang, ruling, zone))]


def _reason(lang: Language, ruling: Ruling, zone: tzinfo) -> str:
    verdict, evening = ruling.verdict, lang.date(ruling.verdict.evening)
    sentences = [
        lang.say("The criterion is met on {date}.", date=evening)
        if verdict.met
        else lang.say(
            "The criterion is not met on {date}, so the old month has 30 days.", date=evening
        ),
        _needs(lang, ruling.criterion),
        *_findings(lang, ruling.criterion, verdict, zone),
    ]
    if verdict.first_day != ruling.first_day:
        sentences.append(
            lang.say(
                "That gives {date}, but the declared calendar wins.",
                date=lang.date(verdict.first_day),
            )
        )
    return " ".join(sentences + marginal_notes(lang, ruling.calendar, [ruling.month]))


def _needs(lang: Language, criterion: Criterion) -> str:
    if criterion.visibility is not None:
        return lang.say(
            "It needs a visibility value of {value} or more.", value=f"{criterion.visibility:g}"
        )
    if criterion.elongation_degrees is None:
        return lang.say("The sun must set after conjunction, and the moon after the sun.")
    kinds = {
        "apparent": lang.say("with refraction"),
        "topocentric": lang.say("topocentric"),
        "geocentric": lang.say("geocentric"),
    }
    needs = lang.say(
        "It needs an altitude of {altitude} ({altitude_kind}) "
        "and an elongation of {elongation} ({elongation_kind}).",
        altitude=f"{criterion.altitude_degrees:g}°",
        altitude_kind=kinds[criterion.altitude_kind],
        elongation=f"{criterion.elongation_degrees:g}°",
        elongation_kind=kinds[criterion.elongation_kind],
    )
    if criterion.or_age_hours is None:
        return needs
    age = lang.say(
        "A moon {hours} hours old needs only the altitude.", hours=f"{criterion.or_age_hours:g}"
    )
    return f"{needs} {age}"


def _findings(lang: Language, criterion: Criterion, verdict: Verdict, zone: tzinfo) -> list[str]:
    sentences = []
    if verdict.worldwide:
        figures = _figures(lang, criterion, verdict.worldwide)
        sentences.append(lang.say("Best on Earth before 24:00 UTC: {figures}.", figures=figures))
    if verdict.met_worldwide:
        return sentences
    site, figures = verdict.regional.site.name, _figures(lang, criterion, verdict.regional)
    if criterion.at_sea:
        sentences.append(
            lang.say(
                "Best in the Americas or the Pacific, at {site}: {figures}.",
                site=site,
                figures=figures,
            )
        )
    elif verdict.worldwide:
        sentences.append(
            lang.say(
                "Best on the American mainland, at {site}: {figures}.", site=site, figures=figures
            )
        )
    elif len(criterion.sites) > 1:
        sentences.append(
            lang.say("Best in the country, at {site}: {figures}.", site=site, figures=figures)
        )
    else:
        sentences.append(lang.say("At {site}: {figures}.", site=site, figures=figures))
    if criterion.dawn and verdict.dawn and verdict.regional.passes:
        dawn = {"site": criterion.dawn.site.name, "time": date_and_clock(lang, verdict.dawn, zone)}
        sentences.append(
            lang.say("That counts, as conjunction is before fajr in {site} ({time}).", **dawn)
            if verdict.before_dawn
            else lang.say(
                "That does not count, as conjunction is after fajr in {site} ({time}).", **dawn
            )
        )
    return sentences


def _figures(lang: Language, criterion: Criterion, sighting: Sighting) -> str:
    if not sighting.after_conjunction:
        return lang.say("the sun sets before conjunction")
    if sighting.visibility is not None:
        return lang.say("a visibility value of {value}", value=f"{sighting.visibility:z.2f}")
    # Where two decimals would round a miss up to the limit, show three.
    places = 3 if abs(sighting.margin_degrees) < 0.01 else 2
    altitude = degrees_text(sighting.altitude_degrees, places)
    if criterion.elongation_degrees is None:
        return lang.say("the moon's upper limb is at {altitude} at sunset", altitude=altitude)
    angles = {"altitude": altitude, "elongation": degrees_text(sighting.elongation_degrees, places)}
    if criterion.or_age_hours is None:
        return lang.say("altitude {altitude}, elongation {elongation}", **angles)
    age = lang.duration(sighting.age_hours * 3600)
    return lang.say("altitude {altitude}, elongation {elongation}, age {age}", age=age, **angles)
