"""The likely causes of a table's differences, in plain words."""

from datetime import date

from salatcli.compare.diagnosis import Finding
from salatcli.language.translation import Language
from salatcli.reports.comparison.differences import percent
from salatcli.reports.wording.own_table import dates_words
from salatcli.reports.wording.timetables import prayer_list

# Below this, a lower horizon is more likely a convention than a height.
_LEAST_ELEVATION_M = 20


def finding_words(lang: Language, finding: Finding) -> str:
    cause, names, figures = finding
    if cause == "method":
        return lang.say(
            "Another method fits better: --method {method} gives {share} of the times exactly.",
            method=figures["method"],
            share=percent(figures["share"]),
        )
    if cause in ("zone", "clock-change"):
        return _clock_words(lang, finding)
    if cause == "horizon":
        return _horizon_words(lang, finding)
    values = {"times": prayer_list(lang, names), "shift": _shift(lang, figures["minutes"])}
    if cause == "longitude":
        return lang.say(
            "Every time, sunrise too, is about {shift}: probably a point {degrees}° further "
            "{side}, or one offset added to all.",
            shift=values["shift"],
            degrees=f"{abs(figures['degrees']):g}",
            side=lang.say("east") if figures["degrees"] > 0 else lang.say("west"),
        )
    if cause == "angle":
        return lang.say(
            "{times} is about {shift}: probably a twilight angle of {angle}°. "
            "Try --{name}-angle {angle}.",
            angle=f"{figures['angle']:g}",
            name=names[0],
            **values,
        )
    if cause == "interval":
        return lang.say(
            "{times} is about {shift}: the table puts it {interval} min after maghrib.",
            interval=figures["interval_minutes"],
            **values,
        )
    if cause == "asr-factor" and figures["factor"] == 2:
        return lang.say(
            "{times} is about {shift}: probably the Hanafi asr. Try --asr hanafi.", **values
        )
    if cause == "asr-factor":
        return lang.say(
            "{times} is about {shift}: probably the standard asr. Try --asr standard.", **values
        )
    values["adjustments"] = ",".join(f"{name}={figures['minutes']:+}" for name in names)
    if names == ("maghrib",) and figures["minutes"] > 0:
        return lang.say(
            "{times}: {shift} throughout, probably a margin for elevation. "
            "Try --adjust {adjustments}.",
            **values,
        )
    return lang.say(
        "{times}: {shift} throughout, probably a constant margin. Try --adjust {adjustments}.",
        **values,
    )


def _shift(lang: Language, minutes: float) -> str:
    if minutes < 0:
        return lang.say("{minutes} min earlier", minutes=f"{-minutes:g}")
    return lang.say("{minutes} min later", minutes=f"{minutes:g}")


def _clock_words(lang: Language, finding: Finding) -> str:
    shift = _shift(lang, finding.figures["hours"] * 60)
    if finding.cause == "zone":
        return lang.say(
            "Every time is about {shift}: probably another time zone. Check --tz.", shift=shift
        )
    return lang.say(
        "On {dates} every time is about {shift}: the table probably treats "
        "daylight saving time differently.",
        dates=dates_words(lang, list(map(date.fromisoformat, finding.figures["dates"]))),
        shift=shift,
    )


def _horizon_words(lang: Language, finding: Finding) -> str:
    figures = finding.figures
    shift = f"{lang.prayer('maghrib')} {_shift(lang, figures['minutes'])}"
    if "sunrise" in finding.names:
        shift += f", {lang.prayer('sunrise')} {_shift(lang, -figures['minutes'])}"
    if figures["minutes"] > 0 and figures["elevation_m"] >= _LEAST_ELEVATION_M:
        return lang.say(
            "{shift}: probably elevation. The horizon is near {angle}° down. "
            "Try --elevation {metres}.",
            shift=shift,
            angle=f"{figures['angle']:g}",
            metres=figures["elevation_m"],
        )
    return lang.say(
        "{shift}: probably another horizon, near {angle}° down, as at another elevation.",
        shift=shift,
        angle=f"{figures['angle']:g}",
    )
