"""Differences and scores as figures."""

from salatcli.compare.cells import Score
from salatcli.language.translation import Language


def signed(value: float, places: int = 0) -> str:
    """`+2`, `-0.5`, and a plain `0`."""
    return f"{value:+.{places}f}" if round(value, places) else f"{0:.{places}f}"


def difference_text(difference_s: float, with_seconds: bool) -> str:
    """Whole minutes, or minutes and seconds: `+8`, `-0:07`."""
    if not with_seconds:
        return signed(difference_s / 60)
    minutes, seconds = divmod(round(abs(difference_s)), 60)
    sign = "" if not round(difference_s) else "+" if difference_s > 0 else "-"
    return f"{sign}{minutes}:{seconds:02}"


def percent(share: float) -> str:
    """Never 100.0% while anything differs."""
    return f"{min(share, 0.999) if share < 1 else 1:.1%}"


def score_words(lang: Language, score: Score) -> str:
    return lang.say(
        "{exact} of {times} times exact ({share}), at worst {minutes} min off",
        exact=score.exact,
        times=score.times,
        share=percent(score.share),
        minutes=score.worst_minutes,
    )


def score_data(score: Score) -> dict[str, object]:
    return {**score._asdict(), "share": round(score.share, 4)}
