"""An official place by its id, and what another place takes from it."""

from dataclasses import replace
from functools import lru_cache

from salatcli.catalog.places.files import preset_place
from salatcli.catalog.places.gazetteer import official_entry
from salatcli.errors import InputError
from salatcli.prayer.method import POSITION_KEYS
from salatcli.prayer.place import Place
from salatcli.prayer.settings import claimed_keys, without


@lru_cache(maxsize=64)
def official_place(place_id: str) -> Place:
    """The built-in place, even where one of the user's own has taken its id."""
    entry = official_entry(place_id)
    if entry is None:
        raise InputError("No authority lists a place with the id '{id}'.", id=place_id)
    return preset_place(entry.file, place_id)


def with_settings_of(official: Place, place: Place) -> Place:
    """The place with the official one's horizon, angles and sun, unless it gives its own."""
    overrides, fitted = dict(place.overrides), dict(place.fitted)
    for method, settings in official.overrides.items():
        own = overrides.get(method, {})
        decided = POSITION_KEYS | claimed_keys(own)
        if place.elevation_m is not None:
            decided |= {key for key in settings if key.startswith("horizon.")}
        if borrowed := without(settings, decided):
            overrides[method] = borrowed | dict(own)
            fitted[method] = borrowed | dict(fitted.get(method, {}))
    elevation_m = official.elevation_m if place.elevation_m is None else place.elevation_m
    return replace(
        place,
        elevation_m=elevation_m,
        overrides=overrides,
        fitted=fitted,
        within=official.id,
        basis=place.basis or "nearby",
    )


def standing_at(official: Place, height_m: int) -> Place:
    """The official place as its authority would reckon it at another height."""
    settings = {**official.overrides.get(official.method, {}), "horizon.elevation_m": height_m}
    return replace(official, overrides={**official.overrides, official.method: settings})


def fitted_method(official: Place) -> str:
    """The method that was fitted to a place's table. In Karbala it is not the default."""
    if official.method in official.overrides:
        return official.method
    from salatcli.catalog.countries import default_method

    usual = default_method(official.country)
    return usual if usual in official.overrides else official.method


def at_elevation(place: Place, elevation_m: float | None) -> Place:
    return place if elevation_m is None else replace(place, elevation_m=elevation_m)
