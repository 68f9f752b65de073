"""What is usual in each country, from `presets/countries.toml`."""

from functools import cache
from typing import Any

from salatcli.catalog.files import preset_path, read_toml


def methods_in_use(country: str) -> list[str]:
    """The ids of the methods that people follow in a country, the default first."""
    return list(_presets()["methods"].get(country.upper(), _presets()["elsewhere"]))


def default_method(country: str) -> str:
    return methods_in_use(country)[0]


def followed_methods(country: str) -> list[str]:
    """The ids of the methods that people follow anywhere, those of one country first."""
    everywhere = (name for names in _presets()["methods"].values() for name in names)
    return list(dict.fromkeys([*methods_in_use(country), *_presets()["elsewhere"], *everywhere]))


@cache
def _presets() -> dict[str, Any]:
    return read_toml(preset_path("countries.toml"))
