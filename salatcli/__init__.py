"""Islamic prayer schedules to the authority's own minute, offline.

>>> from datetime import date
>>> import salatcli
>>> salatcli.prayer_times("bekasi", date(2025, 11, 21)).fajr.isoformat()
'2025-11-21T04:05:00+07:00'
"""

from typing import TYPE_CHECKING

from salatcli.errors import FileError, InputError, SalatError

if TYPE_CHECKING:
    from salatcli.api.times import (
        Day,
        Method,
        Place,
        find_method,
        find_place,
        prayer_times,
        schedule,
    )

__version__ = "1.0.0"
__all__ = [
    "Day",
    "FileError",
    "InputError",
    "Method",
    "Place",
    "SalatError",
    "find_method",
    "find_place",
    "prayer_times",
    "schedule",
]


def __getattr__(name: str) -> object:
    # Loaded on first use: every command imports this package, and none needs the API.
    if name not in __all__:
        raise AttributeError(f"module 'salatcli' has no attribute {name!r}")
    from salatcli.api import times

    return getattr(times, name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
