"""The user's country, as far as it can be told. It only puts suggestions in order."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

from salatcli.catalog.places import lookup
from salatcli.catalog.places.geography.points import place_at
from salatcli.errors import SalatError
from salatcli.parsing.coordinates import parse_point

_COUNTRY_OF_LANGUAGE = {"id": "ID", "ms": "MY", "tr": "TR"}


def home_country(
    config: Mapping[str, Sequence[str]], language: str, environment: Mapping[str, str]
) -> str:
    """The country of the configured place, else of the language or the locale, else ""."""
    if city := environment.get("SALAT_CITY", "").strip():
        config = {"city": [city]}
    # The configured place may be the very name that was not found.
    with suppress(SalatError):
        if country := _configured_country(config):
            return country
    return _COUNTRY_OF_LANGUAGE.get(language) or _locale_country(environment)


def _configured_country(config: Mapping[str, Sequence[str]]) -> str:
    if "city" in config:
        return lookup.find_place(config["city"][0]).place.country
    if "lat" in config and "lon" in config:
        return place_at(*parse_point(config["lat"][0], config["lon"][0])).country
    if "province" in config:
        return lookup.places_in_province(config["province"][0])[0].country
    return lookup.find_country(config["country"][0]) if "country" in config else ""


def _locale_country(environment: Mapping[str, str]) -> str:
    locale = (environment.get("LC_ALL") or environment.get("LANG", "")).partition(".")[0]
    # Machines everywhere are left at en_US.
    return "" if locale == "en_US" else locale.partition("_")[2][:2]
