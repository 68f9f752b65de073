"""Each authority's method in its country's list, in `presets/countries.toml`."""

from pathlib import Path

import tomlkit

from salatcli.catalog.files import preset_path
from tools.authorities.recipe import all_authorities

COUNTRIES_FILE = Path(preset_path("countries.toml"))


def countries_text() -> str:
    """The file with each default first in its list. The rest of it is edited by hand."""
    document = tomlkit.parse(COUNTRIES_FILE.read_text(encoding="utf-8"))
    values = document.unwrap()
    for authority in all_authorities():
        # A country with no list yet had the usual default, which stays on offer.
        listed = values["methods"].get(authority.country, values["elsewhere"][:1])
        methods = (
            [authority.method, *listed] if authority.is_default else [*listed, authority.method]
        )
        values["methods"][authority.country] = list(dict.fromkeys(methods))
    table = document["methods"]
    assert isinstance(table, dict)
    for country, methods in values["methods"].items():
        if table.get(country) != methods:
            table[country] = methods
    return tomlkit.dumps(document)
