"""What each language promises to translate."""

from fnmatch import fnmatch

from babel.messages import Catalog, Message

COMPLETE_LANGUAGES = ("id",)

# Every language covers what the schedules, ramadan, next, watch, hijri, hilal, eclipses, qibla and
# cities print, and the errors of a command line. These are the files that say it.
_EVERYDAY_FILES = (
    "click",
    "salatcli/errors.py",
    "salatcli/api/*",
    "salatcli/cli/*",
    "salatcli/formats/*",
    "salatcli/hijri/*",
    "salatcli/language/*",
    "salatcli/parsing/*",
    "salatcli/prayer/*",
    "salatcli/catalog/*",
    "salatcli/tables/meaning/*",
    "salatcli/reports/schedule/*",
    "salatcli/reports/wording/*",
    "salatcli/reports/calendar/*",
    "salatcli/reports/sky/compass.py",
    "salatcli/reports/sky/eclipses.py",
    "salatcli/reports/sky/qibla.py",
    "salatcli/reports/place_list.py",
    "presets/*#name",
    "presets/*#note",
)
_EXCEPT_FILES = (
    "salatcli/cli/*compare*",
    "salatcli/cli/commands/calibrate.py",
    "salatcli/parsing/moments.py",
)


def is_promised(code: str, message: Message) -> bool:
    return code in COMPLETE_LANGUAGES or any(
        _matches(path, _EVERYDAY_FILES) and not _matches(path, _EXCEPT_FILES)
        for path, _ in message.locations
    )


def is_translated(message: Message | None) -> bool:
    if message is None or message.fuzzy or not message.string:
        return False
    return all(message.string)


def missing(code: str, catalog: Catalog, template: Catalog) -> list[Message]:
    """The promised messages that a catalogue does not translate."""
    promised = (message for message in template if message.id and is_promised(code, message))
    return [each for each in promised if not is_translated(catalog.get(each.id, each.context))]


def _matches(path: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatch(path, pattern) for pattern in patterns)
