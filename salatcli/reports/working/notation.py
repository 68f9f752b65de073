"""How the working writes its clock times, spans of time and angles."""

from collections.abc import Iterator

from salatcli.astronomy.position import SunPosition
from salatcli.astronomy.timescales import DAY_S
from salatcli.reports.wording.figures import sexagesimal

Pairs = Iterator[tuple[str, str]]

# A model's intermediate values are angles, but for these counts of days and centuries.
_DECIMALS = {"T": 9, "D": 5, "t": 3}


def model_steps_text(sun: SunPosition) -> str:
    values = [*sun.working, ("α", sun.right_ascension_degrees)]
    return ", ".join(
        f"{symbol}={value:.{_DECIMALS[symbol]}f}"
        if symbol in _DECIMALS
        else f"{symbol}={value:.4f}°"
        for symbol, value in values
    )


def point_text(point: tuple[float, float]) -> str:
    return f"φ = {sexagesimal(point[0])}, λ = {sexagesimal(point[1])}"


def bracketed_angle(degrees: float) -> str:
    return f"({sexagesimal(degrees)})" if degrees < 0 else sexagesimal(degrees)


def clock_text(seconds: float) -> str:
    minutes, tenths = divmod(round(seconds * 10) % (DAY_S * 10), 600)
    return f"{minutes // 60:02}:{minutes % 60:02}:{tenths / 10:04.1f}"


def ut_text(seconds: float) -> str:
    days = round(seconds) // DAY_S
    return f"{clock_text(round(seconds))[:8]} UT" + (f" ({days:+} d)" if days else "")


def span_text(seconds: float) -> str:
    """`+7h 35m 50.2s`."""
    minutes, tenths = divmod(round(abs(seconds) * 10), 600)
    whole = f"{minutes // 60}h {minutes % 60:02}m" if minutes >= 60 else f"{minutes}m"
    return f"{'-' if seconds < 0 else '+'}{whole} {tenths / 10:04.1f}s"


def term_text(seconds: float) -> str:
    return f"{'−' if seconds < 0 else '+'} {span_text(seconds)[1:]}"
