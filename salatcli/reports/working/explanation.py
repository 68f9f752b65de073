"""A day's working as a textbook would set it out, with the numbers put into each formula."""

from collections.abc import Iterator, Sequence
from datetime import date
from math import cos, isnan, radians

from salatcli.astronomy.crossings import Pass
from salatcli.astronomy.position import SunPosition
from salatcli.astronomy.timescales import DAY_S
from salatcli.formats.report import Block, Facts, Heading, Report
from salatcli.language.translation import Language
from salatcli.prayer.reference_town import whole_minutes_s
from salatcli.prayer.schedule import Schedule
from salatcli.prayer.settings import NIGHT_TIMES
from salatcli.prayer.sun_times import reference_points
from salatcli.prayer.working import DayWorking, SunSteps, TimeWorking
from salatcli.reports.wording.figures import sexagesimal, small_angle
from salatcli.reports.wording.timetables import (
    estimate_words,
    footnotes,
    marks,
    method_line,
    place_words,
    zone_words,
)
from salatcli.reports.working.altitude_diagram import altitude_diagram
from salatcli.reports.working.methods import fixed_year_words, margin_words, rule_words

Pairs = Iterator[tuple[str, str]]

# A model's intermediate values are angles, but for these counts of days and centuries.
_DECIMALS = {"T": 9, "D": 5, "t": 3}


def explanation(lang: Language, schedule: Schedule, working: DayWorking, width: int) -> Report:
    day, table = schedule.span.first, working.table
    blocks: list[Block] = [
        Heading(lang.say("The place and the sun")),
        Facts([*_place_pairs(lang, working), *_sun_pairs(lang, working)]),
    ]
    for name in schedule.names:
        printed = lang.clock(table.moment(name, 0), table.with_seconds) + marks(table, name, 0)
        pairs = _time_pairs(lang, working, working.times[name])
        blocks += [Heading(f"{lang.prayer(name)} {printed}"), Facts(list(pairs))]
    blocks += [
        Heading(lang.say("The sun's altitude through the day")),
        *altitude_diagram(lang, working, width),
    ]
    return Report(
        f"{place_words(schedule.place)} · {zone_words(table)}",
        [lang.weekday_and_date(day), method_line(lang, schedule.method, schedule.override_labels)],
        blocks,
        footnotes(lang, schedule, table),
    )


def _place_pairs(lang: Language, working: DayWorking) -> Pairs:
    points = reference_points(working.table.place, working.method)
    for number, point in enumerate(points, start=1):
        label = lang.say("Point {number}", number=number) if points[1:] else lang.say("Point")
        yield label, _point(point)


def _sun_pairs(lang: Language, working: DayWorking) -> Pairs:
    sun = working.sun
    yield lang.say("Sun model"), f"{working.method.rule.sun.model}, {_ut(working.sun_at_s)}"
    if year := working.method.rule.sun.year:
        yield lang.say("Year"), fixed_year_words(lang, year)
    yield lang.say("Julian day"), f"{working.julian_day:.5f}"
    delta_t = f"{working.delta_t_s:.2f} s"
    unused = lang.say("0 s; this method leaves out the real {delta_t}", delta_t=delta_t)
    yield "ΔT", delta_t if working.uses_delta_t else unused
    if sun.working:
        yield lang.say("Model's steps"), _model_steps(sun)
    yield lang.say("Ecliptic longitude"), sexagesimal(sun.longitude_degrees)
    yield lang.say("Right ascension"), f"α = {sexagesimal(sun.right_ascension_degrees)}"
    yield lang.say("Declination"), f"δ = {sexagesimal(sun.declination_degrees)}"
    yield lang.say("Equation of time"), f"E = {_span(sun.equation_of_time_s)}"
    yield lang.say("Semidiameter"), small_angle(sun.semidiameter_degrees)
    yield lang.say("Distance"), f"{sun.distance_au:.7f} au"
    if noon := working.times["dhuhr"].steps:
        transit_s = noon.result_s - noon.disc_wait_s + working.times["dhuhr"].clock_offset_s
        yield lang.say("Solar noon"), _clock(transit_s)


def _time_pairs(lang: Language, working: DayWorking, time: TimeWorking) -> Pairs:
    method, name = working.method, time.name
    if name in NIGHT_TIMES:
        share = "1/2" if name == "midnight" else "2/3"
        yield (
            lang.say("Rule"),
            lang.say("{share} of the way from maghrib to the next fajr", share=share)
            if method.rule.night.end == "fajr"
            else lang.say("{share} of the way from maghrib to the next sunrise", share=share),
        )
    else:
        yield lang.say("Rule"), rule_words(lang, method, name)
    before_margin_s = time.unrounded_clock_s - time.margin_s
    if time.steps:
        yield from _step_pairs(lang, working, time, time.steps)
    elif name in method.intervals_s and not time.estimate:
        anchor, interval_s = method.intervals_s[name]
        anchor_s = working.times[anchor].unrounded_clock_s
        yield (
            lang.prayer(anchor),
            f"{_clock(anchor_s)} {_term(interval_s)} = {_clock(before_margin_s)}",
        )
    if time.estimate:
        why = estimate_words(lang, time.estimate.rule, [time.estimate.cause])
        yield lang.say("Estimate"), f"{why} → {_clock(before_margin_s)}"
    if time.margin_s:
        added = f"{_clock(before_margin_s)} {margin_words(lang, time.margin_s)}"
        yield lang.say("Margin"), f"{added} = {_clock(time.unrounded_clock_s)}"
    if name not in NIGHT_TIMES and not working.table.with_seconds:
        labels = {
            "up": lang.say("Rounded up"),
            "down": lang.say("Rounded down"),
            "nearest": lang.say("Nearest minute"),
        }
        printed = _clock(working.table.clock_s[name][0])[:5]
        yield labels[method.rounding(name)], f"{_clock(time.unrounded_clock_s)} → {printed}"


def _step_pairs(lang: Language, working: DayWorking, time: TimeWorking, steps: SunSteps) -> Pairs:
    if time.town_difference:
        yield lang.say("Reference town"), _point(steps.point)
    elif len(working.method.rule.points) > 1:
        yield lang.say("Deciding point"), _point(steps.point)
    if time.name != "dhuhr":
        yield from _altitude_pairs(lang, working, steps)
    if steps.sun and steps.sun.working and steps.sun != working.sun:
        yield lang.say("Model's steps"), _model_steps(steps.sun)
    if isnan(steps.result_s):
        noon_s = working.noon_s + time.clock_offset_s
        yield (
            lang.say("No solution"),
            lang.say(
                "the sun stays between {lowest} and {highest} on this day",
                lowest=sexagesimal(working.altitude_degrees(noon_s + DAY_S / 2)),
                highest=sexagesimal(working.altitude_degrees(noon_s)),
            ),
        )
        return
    if time.name != "dhuhr":
        yield lang.say("Hour angle"), "cos t = (sin h − sin φ sin δ) / (cos φ cos δ)"
    for number, step in enumerate(steps.passes, start=1):
        first, *rest = _pass_lines(lang, time, steps, step)
        yield lang.say("Pass {number}", number=number), first
        yield from (("", line) for line in rest)
    if steps.disc_wait_s:
        yield lang.say("Whole disc"), f"SD × sec δ = {_span(steps.disc_wait_s)}"
    yield from _adjustment_pairs(lang, working, time, steps)


def _adjustment_pairs(
    lang: Language, working: DayWorking, time: TimeWorking, steps: SunSteps
) -> Pairs:
    """What the rule does to the sun's own time, before the margin."""
    rule, result_s = working.method.rule, steps.result_s + time.clock_offset_s
    if steps.edge_s is not None and (factor := rule.twilights[time.name].twilight_factor) != 1:
        edge_s, length_s = steps.edge_s + time.clock_offset_s, steps.result_s - steps.edge_s
        result_s = edge_s + factor * length_s
        if isnan(result_s):
            return
        product = f"{_clock(edge_s)} {_term(length_s)} × {factor:g}"
        yield lang.say("Twilight"), f"{product} = {_clock(result_s)}"
    offset_s: float = rule.offset_minutes * 60
    if (difference := time.town_difference) and difference.seconds:
        offset_s += whole_minutes_s(rule, difference.seconds)
        yield (
            lang.say("Difference"),
            lang.say(
                "{time} here less {time} there, on {date}: {difference}",
                time=lang.prayer(difference.name),
                date=date.fromordinal(difference.ordinal).isoformat(),
                difference=_span(difference.seconds),
            ),
        )
    if offset_s:
        added = f"{_clock(result_s)} {margin_words(lang, offset_s)}"
        yield lang.say("This place"), f"{added} = {_clock(result_s + offset_s)}"


def _altitude_pairs(lang: Language, working: DayWorking, steps: SunSteps) -> Pairs:
    words = {
        "angle": lang.say("angle"),
        "extra": lang.say("extra"),
        "semidiameter": lang.say("semidiameter"),
        "refraction": lang.say("refraction"),
        "dip": lang.say("dip"),
    }
    parts = [
        f"{words[p]} {sexagesimal(size)}"
        for p, size in steps.altitude_parts_degrees.items()
        if size
    ]
    if steps.shadow_declination_degrees is not None:
        latitude, declination = _angle(steps.point[0]), _angle(steps.shadow_declination_degrees)
        factor = f"{working.method.rule.asr.shadow_factor:g}"
        yield (
            lang.say("Shadow"),
            f"cot h = k + tan|φ − δ| = {factor} + tan|{latitude} − {declination}|",
        )
    if steps.is_topocentric:
        parts.append(lang.say("plus parallax"))
    if not isnan(steps.altitude_degrees):
        made_of = f" ({', '.join(parts)})" if len(parts) > 1 or steps.is_topocentric else ""
        yield lang.say("Altitude"), f"h = {sexagesimal(steps.altitude_degrees)}{made_of}"


def _pass_lines(lang: Language, time: TimeWorking, steps: SunSteps, step: Pass) -> Sequence[str]:
    declination, equation = sexagesimal(step.declination_degrees), _span(step.equation_of_time_s)
    lines = [f"{_ut(step.sun_at_s)}: δ = {declination}, E = {equation}"]
    symbols, numbers = "12h − E", f"12h {_term(-step.equation_of_time_s)}"
    if time.name != "dhuhr":
        h, phi, delta = map(
            _angle, (steps.altitude_degrees, steps.point[0], step.declination_degrees)
        )
        hour_angle_s = step.hour_angle_degrees * 240
        lines += [
            f"cos t = (sin {h} − sin {phi} sin {delta})",
            f"/ (cos {phi} cos {delta}) = {cos(radians(step.hour_angle_degrees)):.6f}",
            f"t = {sexagesimal(step.hour_angle_degrees)} = {_span(hour_angle_s).lstrip('+')}",
        ]
        is_morning = time.name in ("fajr", "sunrise", "dhuha")
        symbols += " − t" if is_morning else " + t"
        numbers += f" {_term(-hour_angle_s if is_morning else hour_angle_s)}"
    correction_s = time.clock_offset_s - steps.point[1] * 240
    result = _clock(step.result_s + time.clock_offset_s)
    return [
        *lines,
        f"{symbols} + ({lang.say('zone')} − λ/15)",
        f"= {numbers} {_term(correction_s)} = {result}",
    ]


def _model_steps(sun: SunPosition) -> str:
    values = [*sun.working, ("α", sun.right_ascension_degrees)]
    return ", ".join(
        f"{symbol}={value:.{_DECIMALS[symbol]}f}"
        if symbol in _DECIMALS
        else f"{symbol}={value:.4f}°"
        for symbol, value in values
    )


def _point(point: tuple[float, float]) -> str:
    return f"φ = {sexagesimal(point[0])}, λ = {sexagesimal(point[1])}"


def _angle(degrees: float) -> str:
    return f"({sexagesimal(degrees)})" if degrees < 0 else sexagesimal(degrees)


def _clock(seconds: float) -> str:
    minutes, tenths = divmod(round(seconds * 10) % (DAY_S * 10), 600)
    return f"{minutes // 60:02}:{minutes % 60:02}:{tenths / 10:04.1f}"


def _ut(seconds: float) -> str:
    days = round(seconds) // DAY_S
    return f"{_clock(round(seconds))[:8]} UT" + (f" ({days:+} d)" if days else "")


def _span(seconds: float) -> str:
    """`+7h 35m 50.2s`."""
    minutes, tenths = divmod(round(abs(seconds) * 10), 600)
    whole = f"{minutes // 60}h {minutes % 60:02}m" if minutes >= 60 else f"{minutes}m"
    return f"{'-' if seconds < 0 else '+'}{whole} {tenths / 10:04.1f}s"


def _term(seconds: float) -> str:
    return f"{'−' if seconds < 0 else '+'} {_span(seconds)[1:]}"
