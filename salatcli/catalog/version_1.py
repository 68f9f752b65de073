"""What users' files of format version 1 rest on. `presets/version-1/README.md` says why."""

from functools import cache
from typing import Any

from salatcli.catalog.files import preset_path, read_toml, toml_files

LISTED_THEN = preset_path("version-1", "listed.tsv")


def was_released(method_id: str) -> bool:
    return any(method_id in ids for ids in _releases()["methods"].values())


def may_be_replaced(method_id: str) -> bool:
    """In 1.0.0, a user's file with a built-in method's name stood in for it in every way."""
    return method_id in _releases()["methods"]["1.0"]


def file_then(method_id: str, path: str) -> str:
    """The file of a built-in method as it was released, given its present one."""
    return toml_files(preset_path("version-1", "methods")).get(method_id, path)


def fitted_later() -> list[str]:
    return list(_releases()["fitted_later"])


def former_default(country: str) -> str:
    return str(_releases()["former_defaults"].get(country, ""))


@cache
def _releases() -> dict[str, Any]:
    return read_toml(preset_path("version-1", "releases.toml"))
