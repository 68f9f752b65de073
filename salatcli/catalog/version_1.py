"""What users' files of format version 1 rest on. `presets/version-1/README.md` says why."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from salatcli.catalog.files import preset_path, read_toml, toml_files

LISTED_THEN = preset_path("version-1", "listed.tsv")


def was_released(method_id: str) -> bool:
    return any(method_id in ids for ids in _releases()["methods"].values())


def may_be_replaced(method_id: str) -> bool:
    """In 1.0.0, a user's file with a built-in method's name stood in for it in every way."""
    return method_id in _releases()["methods"]["1.0"]


def changed_since(method_ids: Iterable[str]) -> list[str]:
    """Those of these built-in methods whose times are no longer 1.1.0's."""
    return sorted(_files_then().keys() & method_ids)


def file_then(method_id: str, path: str) -> str:
    """The file of a built-in method as it was released, given its present one."""
    return _files_then().get(method_id, path)


def fitted_later() -> list[str]:
    return list(_releases()["fitted_later"])


def former_default(country: str) -> str:
    return str(_releases()["former_defaults"].get(country, ""))


def _files_then() -> dict[str, str]:
    return toml_files(preset_path("version-1", "methods"))


@cache
def _releases() -> dict[str, Any]:
    return read_toml(preset_path("version-1", "releases.toml"))
