"""An authority's files in `presets/places`."""

import json
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

from salatcli.catalog.countries import default_method
from salatcli.catalog.files import preset_path
from salatcli.catalog.places.files import read_place_file
from salatcli.catalog.places.geography.regions import regional_method
from salatcli.catalog.places.official import official_place
from salatcli.compare.fitting import POINTS
from salatcli.parsing.names import slug
from tools.authorities.place_fit import Settings
from tools.authorities.recipe import Authority, all_authorities
from tools.authorities.register import ListedPlace, listed_places

# A file says these once, at its top, if they are the same for all its places.
_SHARED_KEYS = ("country", "region", "timezone", "method", "basis")


def file_texts(authority: Authority, fits: Mapping[str, Settings]) -> dict[Path, str]:
    """The text of each file, given each place's settings by its id."""
    if authority.places_of:
        return {}
    guests = _guest_overrides(authority)
    tables_by_file: dict[str, dict[str, dict[str, object]]] = defaultdict(dict)
    # `--country` lists a country region by region, whether it has one file or many.
    for listed in sorted(listed_places(authority), key=_region_file):
        file = _region_file(listed) if authority.file_for_each_region else f"{authority.name}.toml"
        place_id = listed.place.id
        tables_by_file[file][place_id] = _table(listed, dict(fits[place_id])) | guests[place_id]
    return {
        _folder(authority) / file: _text(authority, tables)
        for file, tables in tables_by_file.items()
    }


def write_place_files(authority: Authority, fits: Mapping[str, Settings]) -> None:
    texts = file_texts(authority, fits)
    _folder(authority).mkdir(exist_ok=True)
    for stale in set(shipped_files(authority)) - texts.keys():
        stale.unlink()
    for path, text in texts.items():
        path.write_text(text, encoding="utf-8", newline="\n")


def shipped_files(authority: Authority) -> list[Path]:
    paths = sorted(_folder(authority).glob("*.toml"))
    return [path for path in paths if path.read_text("utf-8").startswith(_header(authority))]


def shipped_fits(authority: Authority) -> dict[str, Settings]:
    """The settings that the files hold now, by the place's id."""
    unlocated = {listed.place.id for listed in listed_places(authority) if not listed.is_located}
    fits = {}
    for path in shipped_files(authority):
        for place in (record.place for record in read_place_file(str(path))):
            fits[place.id] = dict(place.overrides.get(authority.method, {}))
            if place.id in unlocated:
                fits[place.id][POINTS] = [[place.latitude, place.longitude]]
    return fits


def borrowed_fits(authority: Authority, fits: Mapping[str, Settings]) -> dict[str, Settings]:
    """The settings of the places that take another's table, in this folder or in another."""
    own = {listed.place.id: listed.place for listed in listed_places(authority)}
    borrowed = {}
    for listed in listed_places(authority):
        if listed.table:
            lender = own.get(listed.table) or official_place(listed.table)
            settings = fits.get(lender.id) or lender.overrides.get(authority.method, {})
            borrowed[listed.place.id] = {**settings}
            borrowed[listed.place.id].setdefault(POINTS, [[lender.latitude, lender.longitude]])
    return borrowed


def _guest_overrides(host: Authority) -> dict[str, Settings]:
    """What other authorities' recipes set for this one's places, by the place's id."""
    overrides: dict[str, Settings] = defaultdict(dict)
    for guest in all_authorities():
        for listed in listed_places(guest) if guest.places_of == host.name else ():
            overrides[listed.place.id] |= _overrides(guest.method, listed.fitting.settings)
    return overrides


def _overrides(method: str, settings: Mapping[str, object]) -> Settings:
    """TOML gathers the keys of one time when it is read, so they are written gathered."""
    times = [key.partition(".")[0] for key in settings]
    keys = sorted(settings, key=lambda key: times.index(key.partition(".")[0]))
    return {f"overrides.{method}.{key}": settings[key] for key in keys}


def _folder(authority: Authority) -> Path:
    return Path(preset_path("places", authority.country.lower()))


def _region_file(listed: ListedPlace) -> str:
    return f"{slug(listed.place.region)}.toml"


def _header(authority: Authority) -> str:
    return f"# Generated from tools/authorities/{authority.name}; edit that folder instead."


def _table(listed: ListedPlace, settings: Settings) -> dict[str, object]:
    """A place stands at its real position or, if the register has none, at its fitted point."""
    authority, place = listed.authority, listed.place
    latitude, longitude = place.latitude, place.longitude
    if not listed.is_located:
        [(latitude, longitude)] = settings.pop(POINTS)
    return {
        "name": place.name,
        "published": listed.published_name,
        "aliases": listed.aliases,
        "country": place.country,
        "region": place.region,
        "timezone": place.timezone,
        "method": _default_method(authority, latitude, longitude, place.country),
        "basis": authority.basis,
        "latitude": latitude,
        "longitude": longitude,
        "note": place.note,
        **_overrides(authority.method, settings),
    }


def _default_method(authority: Authority, latitude: float, longitude: float, country: str) -> str:
    """A region's own default comes before a national authority, as in Karbala."""
    if authority.is_default_where_listed:
        return authority.method
    national = authority.method if authority.is_default else default_method(country)
    return regional_method(latitude, longitude, country) or national


def _text(authority: Authority, tables: dict[str, dict[str, object]]) -> str:
    first = next(iter(tables.values()))
    shared = {
        key: first[key]
        for key in _SHARED_KEYS
        if all(table[key] == first[key] for table in tables.values())
    }
    lines = [_header(authority), *_assignments(shared)]
    for place_id, table in tables.items():
        own = {key: value for key, value in table.items() if key not in shared}
        lines += ["", f"[places.{place_id}]", *_assignments(own)]
    return "\n".join([*lines, ""])


def _assignments(values: dict[str, object]) -> list[str]:
    """For strings, numbers and lists of them, JSON is TOML too."""
    return [
        f"{key} = {json.dumps(value, ensure_ascii=False)}"
        for key, value in values.items()
        if value not in ("", [])
    ]
