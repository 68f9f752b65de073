"""The working of the rule `third-of-night`, Diyanet's for the north."""

from datetime import date

from salatcli.language.translation import Language
from salatcli.prayer.high_latitude.summer import (
    HOLDING_LATITUDE,
    HORIZON_MARGIN_S,
    LINE_RISE_S,
    OUTWARD,
    Share,
    Summer,
    horizon_limits_s,
)
from salatcli.prayer.rule import THIRD_OF_NIGHT
from salatcli.prayer.sun_times import TWILIGHT_EDGES
from salatcli.prayer.working import DayWorking, TimeWorking
from salatcli.reports.working.notation import Pairs, clock_text, span_text, term_text


def third_of_night_pairs(lang: Language, working: DayWorking, time: TimeWorking) -> Pairs:
    """Nothing for a time that another rule estimated, or that only follows another time."""
    if not (time.estimate and time.estimate.rule == THIRD_OF_NIGHT and time.steps):
        return
    if time.name in ("sunrise", "maghrib"):
        yield from _horizon_pairs(lang, working, time, time.estimate.cause)
    elif time.name == "asr":
        yield lang.say("Limit"), lang.say("With no shadow to measure, asr comes just after dhuhr.")
    elif (summer := working.summer) and summer.share and time.name in summer.lines:
        yield from _twilight_pairs(lang, summer, summer.share, working.solar_day, time)


def _horizon_pairs(lang: Language, working: DayWorking, time: TimeWorking, cause: str) -> Pairs:
    shortest_s, longest_s = horizon_limits_s("sunset" if time.name == "maghrib" else time.name)
    from_noon_s = shortest_s if cause in ("short-day", "polar-night") else longest_s
    noon_s = working.noon_s + time.clock_offset_s
    yield (
        lang.say("Limit"),
        lang.say("With their margins, day and night each last at least five hours."),
    )
    limit_s = noon_s + from_noon_s
    yield "", f"{clock_text(noon_s)} {term_text(from_noon_s)} = {clock_text(limit_s)}"
    yield from _held_pairs(lang, limit_s, time.unrounded_clock_s - time.margin_s)


def _twilight_pairs(
    lang: Language, summer: Summer, share: Share, day: int, time: TimeWorking
) -> Pairs:
    name, offset_s = time.name, time.clock_offset_s
    dark, night = span_text(share.dark_s)[1:], span_text(share.night_s)[1:]
    yield (
        lang.say("Share"),
        lang.say(
            "A third of the time from maghrib to the true fajr on {date}, over that day's night.",
            date=_date(share.day),
        ),
    )
    yield "", f"{dark} ÷ 3 ÷ {night} = {share.of_night:.4f}"

    line = next((line for line in summer.lines[name] if line.covers(day)), None)
    on = line.inner_day if line else day
    edge_s = summer.times[TWILIGHT_EDGES[name]][on] - OUTWARD[name] * HORIZON_MARGIN_S + offset_s
    edge, sign = ("sunrise", "−") if name == "fajr" else ("maghrib", "+")
    part = f"{summer.factor(name):.4g} × " * (summer.factor(name) != 1) + f"{share.of_night:.4f}"
    result_s = summer.by_share(name, on, share) + offset_s
    yield _date(on), f"{lang.prayer(edge)} {sign} {part} × {lang.say('night')}"
    night = span_text(summer.night_s(on))[1:]
    yield "", f"= {clock_text(edge_s)} {sign} {part} × {night} = {clock_text(result_s)}"
    yield from _held_pairs(lang, result_s, summer.times[name][on] + offset_s)
    if line:
        yield (
            lang.say("Transition"),
            lang.say(
                "From there a straight line moves {minutes} min, to {time} on {date}, where it "
                "meets the sun's own time. This day is {days}/{length} of the way along it.",
                minutes=LINE_RISE_S // 60,
                time=clock_text(line.outer_s + offset_s),
                date=_date(line.outer_day),
                days=abs(day - on),
                length=abs(line.outer_day - on),
            ),
        )


def _held_pairs(lang: Language, unheld_s: float, held_s: float) -> Pairs:
    if clock_text(unheld_s) != clock_text(held_s):
        yield (
            lang.say("Held"),
            lang.say(
                "From {latitude}° no night is shorter at either end than one nearer midsummer, so "
                "the time stays at {time}.",
                latitude=HOLDING_LATITUDE,
                time=clock_text(held_s),
            ),
        )


def _date(day: int) -> str:
    return date.fromordinal(day).isoformat()
