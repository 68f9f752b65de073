"""Angles, distances and instants as the sky reports print them."""

from datetime import UTC, datetime, timedelta, tzinfo

from salatcli.language.translation import Language


def degrees_text(degrees: float, places: int = 2) -> str:
    return f"{degrees:z.{places}f}°"


def sexagesimal(degrees: float, places: int = 0) -> str:
    """`11°30′29″`, with this many decimals of a second."""
    scale = 10**places
    ticks = round(abs(degrees) * 3600 * scale) % (360 * 3600 * scale)
    minutes, second_ticks = divmod(ticks, 60 * scale)
    seconds = f"{second_ticks / scale:0{places + 3 if places else 2}.{places}f}"
    return f"{'-' if degrees < 0 and ticks else ''}{minutes // 60}°{minutes % 60:02}′{seconds}″"


def small_angle(degrees: float) -> str:
    """`15′55.32″`, for a semidiameter or a parallax."""
    minutes, hundredths = divmod(round(degrees * 360_000), 6000)
    return f"{minutes}′{hundredths / 100:05.2f}″" if minutes else f"{hundredths / 100:.2f}″"


def minutes_seconds(seconds: float) -> str:
    """`+1m 02s`."""
    minutes, rest = divmod(round(abs(seconds)), 60)
    return f"{'-' if round(seconds) < 0 else '+'}{minutes}m {rest:02}s"


def signed_duration(lang: Language, span: timedelta) -> str:
    minutes = round(span.total_seconds() / 60)
    return "-" * (minutes < 0) + lang.duration(abs(minutes) * 60)


def local_time(instant: datetime, zone: tzinfo, unit_s: int = 1) -> datetime:
    """On the zone's clock, to the nearest second or other unit."""
    moment = (instant.astimezone(UTC) + timedelta(seconds=unit_s / 2)).astimezone(zone)
    return moment.replace(second=moment.second // unit_s * unit_s, microsecond=0)


def iso_instant(instant: datetime, zone: tzinfo) -> str:
    return local_time(instant, zone).isoformat()


def clock_text(lang: Language, instant: datetime, zone: tzinfo, with_seconds: bool = False) -> str:
    return lang.clock(local_time(instant, zone, 1 if with_seconds else 60), with_seconds)


def date_and_clock(
    lang: Language, instant: datetime, zone: tzinfo, with_seconds: bool = False
) -> str:
    moment = local_time(instant, zone, 1 if with_seconds else 60)
    return f"{lang.date(moment.date())}, {lang.clock(moment, with_seconds)}"
