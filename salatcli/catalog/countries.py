"""What is usual in each country, from `presets/countries.toml`."""

from functools import cache
from typing import Any

from salatcli.catalog.files import parse_toml, preset_path, read_toml, read_toml_text

_PATH = preset_path("countries.toml")


def methods_in_use(country: str) -> list[str]:
    """The ids of the methods that people follow in a country, the default first."""
    return list(_presets()["methods"].get(country.upper(), _presets()["elsewhere"]))


@cache
def default_method(country: str) -> str:
    """Only the country's own line is parsed, if it has one: the whole file takes milliseconds."""
    for line in read_toml_text(_PATH).splitlines():
        if line.startswith(f"{country.upper()} = [") and line.endswith("]"):
            return str(parse_toml(line, _PATH)[country.upper()][0])
    return methods_in_use(country)[0]


def followed_methods(country: str) -> list[str]:
    """The ids of the methods that people follow anywhere, those of one country first."""
    everywhere = (name for names in _presets()["methods"].values() for name in names)
    return list(dict.fromkeys([*methods_in_use(country), *_presets()["elsewhere"], *everywhere]))


@cache
def _presets() -> dict[str, Any]:
    return read_toml(_PATH)
