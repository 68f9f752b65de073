"""A user's changes to a method, as settings and as the words shown beside its name."""

from collections.abc import Mapping
from typing import Any

from salatcli.catalog.options import ASR_RULES
from salatcli.prayer.method import Method
from salatcli.prayer.place import Place

_SETTING_FOR_OPTION = {
    "fajr-angle": "fajr.angle",
    "isha-angle": "isha.angle",
    "high-latitude": "high_latitude.rule",
    "sun": "sun.model",
}
OVERRIDE_KEYS = ("asr", *_SETTING_FOR_OPTION, "adjust")


def overridden(method: Method, place: Place, overrides: Mapping[str, Any]) -> Method:
    """The method for a place, with the options named in OVERRIDE_KEYS applied."""
    if not overrides:
        return method
    settings = {
        key: overrides[option] for option, key in _SETTING_FOR_OPTION.items() if option in overrides
    }
    settings |= ASR_RULES.get(overrides.get("asr", ""), {})
    return method.for_place(place).with_settings(settings).adjusted(overrides.get("adjust", {}))


def override_labels(overrides: Mapping[str, Any]) -> tuple[str, ...]:
    """Each override much as it was typed: `asr hanafi`, `fajr-angle 18`, `isha +2`."""
    labels = [
        f"{key} {value:g}" if isinstance(value, float) else f"{key} {value}"
        for key, value in overrides.items()
        if key != "adjust"
    ]
    adjustments = overrides.get("adjust", {}).items()
    return (*labels, *(f"{name} {minutes:+g}" for name, minutes in adjustments))
