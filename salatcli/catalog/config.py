"""The user's `config.toml`: long options as keys."""

import os
from collections.abc import Mapping
from datetime import time
from typing import Any

from salatcli.catalog.files import check_format_version, check_keys, config_path, read_toml
from salatcli.catalog.options import CONFIG_KEYS, OPTIONS
from salatcli.errors import InputError, in_file, wrong_value

# Besides those whose values are joined. Other options repeat only for `compare`.
_LIST_KEYS = ("city", "subtitle", "footer", "label")


def config_key(typed: str) -> str:
    """`fajr_angle` and `--fajr-angle` both mean `fajr-angle`."""
    return typed.strip().lower().removeprefix("--").replace("_", "-")


def names_a_file(key: str, text: str) -> bool:
    return (key in ("timetable", "logo") and bool(text)) or (
        key == "method" and text.lower().endswith(".toml")
    )


def load_config() -> dict[str, list[str]]:
    """Each key's values as they would be typed after its flag; empty where there is no file."""
    path = config_path()
    return config_values(read_toml(path), path) if os.path.exists(path) else {}


def config_values(table: Mapping[str, Any], path: str) -> dict[str, list[str]]:
    check_format_version(table, path)
    entries = {config_key(key): value for key, value in table.items() if key != "format_version"}
    check_keys(entries, CONFIG_KEYS, path)
    try:
        values = {key: _as_typed(key, value) for key, value in entries.items()}
        for key, texts in values.items():
            OPTIONS[key].check(key, texts)
    except InputError as error:
        raise in_file(path, error) from None
    for key, texts in values.items():
        if names_a_file(key, texts[0]):
            # A path in the file must not depend on the folder that cron happens to start in.
            values[key] = [os.path.join(os.path.dirname(path), os.path.expanduser(texts[0]))]
    return values


def _as_typed(key: str, value: Any) -> list[str]:
    option = OPTIONS[key]
    if isinstance(value, dict) and "=" in option.metavar:
        value = [f"{name}={_as_text(name, item, item)}" for name, item in value.items()]
    is_list = isinstance(value, list) and value and (option.joins or key in _LIST_KEYS)
    return [_as_text(key, item, value) for item in (value if is_list else [value])]


def _as_text(key: str, item: object, whole: object) -> str:
    if isinstance(item, time):
        return f"{item:%H:%M}"
    if not (isinstance(item, str) or (isinstance(item, int | float) and abs(item) < 1e9)):
        raise wrong_value(key, whole, '"…", 1.5, true')
    return f"{item:.10f}".rstrip("0").rstrip(".") if isinstance(item, float) else str(item)
