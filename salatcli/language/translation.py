"""Words for people. English text is its own key; a language is one JSON file in `catalogues/`."""

import json
import os
from collections.abc import Mapping
from datetime import date, datetime
from typing import Any

from salatcli.errors import SalatError

_FOLDER = os.path.join(os.path.dirname(__file__), "catalogues")


def language_codes() -> list[str]:
    return sorted(name[:-5] for name in os.listdir(_FOLDER) if name.endswith(".json"))


def locale_language(environment: Mapping[str, str]) -> str:
    """The language that the locale asks for if we have it, else English."""
    names = ("LC_ALL", "LC_MESSAGES", "LANG")
    setting = next((environment[name] for name in names if environment.get(name)), "")
    if not setting and os.name == "nt":
        import locale

        # Windows spells the language out: `Indonesian_Indonesia`.
        name = (locale.getlocale()[0] or "").partition("_")[0]
        return next((code for code in language_codes() if Language(code).name == name), "en")
    wanted = [*environment.get("LANGUAGE", "").split(":"), setting]
    codes = [entry.replace("-", "_").replace(".", "_").partition("_")[0] for entry in wanted]
    return next((code for code in codes if code in language_codes()), "en")


class Language:
    """Says things in one language, with a 24-hour or 12-hour clock."""

    def __init__(self, code: str = "en", clock_hours: int = 24) -> None:
        self.code = code
        self.clock_hours = clock_hours
        with open(os.path.join(_FOLDER, f"{code}.json"), encoding="utf-8") as file:
            self._words: dict[str, Any] = json.load(file)
        self.name: str = self._words["name"]

    def say(self, template: str, /, **values: object) -> str:
        """An English template with `{named}` gaps, translated and filled in."""
        return self.translate(template).format(**values)

    def translate(self, text: str) -> str:
        """Finished text, such as a preset's note, in this language if its file has it."""
        return str(self._words["messages"].get(text, text))

    def error(self, error: SalatError) -> str:
        """An error's message. An error among its values is translated too."""
        values = {
            name: self.error(value) if isinstance(value, SalatError) else value
            for name, value in error.values.items()
        }
        return self.say(error.template, **values)

    def prayer(self, name: str) -> str:
        return str(self._words["times"][name])

    def month(self, number: int) -> str:
        return str(self._words["months"][number - 1])

    def hijri_month(self, number: int) -> str:
        return str(self._words["hijri_months"][number - 1])

    def short_hijri_month(self, number: int) -> str:
        return str(self._words["short_hijri_months"][number - 1])

    def weekday(self, day: date) -> str:
        return str(self._words["weekdays"][day.weekday()])

    def short_weekday(self, day: date) -> str:
        return str(self._words["short_weekdays"][day.weekday()])

    def weekday_and_date(self, day: date) -> str:
        """`Friday, 21 November 2025`."""
        return f"{self.weekday(day)}, {self.date(day)}"

    def date(self, day: date) -> str:
        """`21 November 2025`."""
        return f"{day.day} {self.month(day.month)} {day.year}"

    def hijri_date(self, year: int, month: int, day: int) -> str:
        """`30 Jumada al-Ula 1447 AH`."""
        return self.say(
            "{day} {month} {year} AH", day=day, month=self.hijri_month(month), year=year
        )

    def clock(self, moment: datetime, with_seconds: bool = False) -> str:
        """The time of day; what is not shown is dropped, not rounded."""
        seconds = f":{moment.second:02}" if with_seconds else ""
        if self.clock_hours == 24:
            return f"{moment.hour:02}:{moment.minute:02}{seconds}"
        half = "am" if moment.hour < 12 else "pm"
        return f"{moment.hour % 12 or 12}:{moment.minute:02}{seconds}{half}"

    def duration(self, seconds: float) -> str:
        """`1h 05m`, rounded up, so that a countdown never says 0m too soon."""
        hours, minutes = divmod(int(-(-seconds // 60)), 60)
        if hours:
            return self.say("{hours}h {minutes}m", hours=hours, minutes=f"{minutes:02}")
        return self.say("{minutes}m", minutes=minutes)
