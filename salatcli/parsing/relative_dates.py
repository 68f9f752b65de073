"""Days, months and years counted from today: `tomorrow`, `friday`, `+3`, `next`."""

import re
from datetime import date, timedelta

from salatcli.parsing.date_words import date_tokens, weekday_in
from salatcli.parsing.spellings import plain_key, plain_words, western_digits

# In the languages of `date_words`, spelled as `plain_key` gives them, and model-labelled.
# Urdu's `kal` and Bengali's are left out, since they mean both yesterday and tomorrow.
_DAY_WORDS = {
    -1: "yesterday kemarin semalam dun hier امس ديروز গতকাল вчера",
    0: "today hariini bugun aujourdhui يوم امروز اج আজ сегодня",
    1: "tomorrow besok esok yarin demain غدا غد فردا আগামিকাল завтра",
    2: "lusa apresdemain بعدغد پسفردا послезавтра",
}
_STEP_WORDS = {
    -1: "last lalu lepas gecen dernier ماضي ماضيه قبل گذشته پچهلا گزشته গত прошлыи прошлая",
    0: "this ini bu ce هذا هذه اين اس এই этот эта",
    1: "next depan hadapan gelecek prochain prochaine قادم قادمه "
    "اينده اگلا আগামি следующии следующая",
}
_WORDS_FOR_DAY = ("hari", "gunu", "يوم")
# `minggu depan` is next week as often as next Sunday, and so it is with Urdu's Saturday.
_ALSO_A_WEEK = ("minggu", "هفته")
_COUNT = re.compile(r"([+-][0-9]{1,5})")


def signed_count(text: str) -> int | None:
    """3 for `+3`. A number without a sign is no count."""
    count = _COUNT.fullmatch(western_digits(text).strip().replace("−", "-"))
    return int(count[1]) if count else None


def relative_step(text: str) -> int | None:
    """How many months or years from this one: `next`, `last`, `+2`."""
    step = _meaning(plain_key(text), _STEP_WORDS)
    return signed_count(text) if step is None else step


def relative_day(text: str, today: date) -> date | None:
    """A weekday alone is the coming one, or today. With `next` or `last` it is never today."""
    days = _meaning(plain_key(text), _DAY_WORDS)
    if days is None:
        days = signed_count(text)
    return _weekday(text, today) if days is None else today + timedelta(days)


def _weekday(text: str, today: date) -> date | None:
    number = weekday_in(text)
    others = [token for token in date_tokens(text) if token not in _WORDS_FOR_DAY]
    step = _meaning("".join(others), _STEP_WORDS) if others else 0
    names = [word for word in plain_words(text) if weekday_in(word) is not None]
    if number is None or step is None or len(names) > 1 or (step and names[0] in _ALSO_A_WEEK):
        return None
    from dateutil.relativedelta import relativedelta, weekday

    return today + relativedelta(days=step, weekday=weekday(number, step or 1))


def _meaning(key: str, words: dict[int, str]) -> int | None:
    return next((number for number, known in words.items() if key in known.split()), None)
