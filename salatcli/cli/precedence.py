"""Each option's value by precedence: the flag, the environment, then the config file."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from salatcli.catalog.config import load_config
from salatcli.catalog.files import config_path
from salatcli.catalog.options import PLACE_DETAIL_KEYS, PLACE_KEYS, PREFERENCES
from salatcli.errors import InputError, in_file

FLAG, ENVIRONMENT, CONFIG = "flag", "environment", "config"
ENVIRONMENT_VARIABLES = {"city": "SALAT_CITY", "method": "SALAT_METHOD"}


class Choices:
    def __init__(self, flags: Mapping[str, Any]) -> None:
        self._sources = {
            FLAG: {
                name.replace("_", "-"): list(value) if isinstance(value, tuple) else [str(value)]
                for name, value in flags.items()
                if value is not None and value != ()
            },
            ENVIRONMENT: {
                key: [os.environ[name]]
                for key, name in ENVIRONMENT_VARIABLES.items()
                if os.environ.get(name, "").strip()
            },
            CONFIG: load_config(),
        }
        # A place comes whole from one source, so `--city` never inherits the home's elevation.
        self.place_source = next(
            (name for name, given in self._sources.items() if given.keys() & PLACE_KEYS), None
        )

    def source(self, key: str) -> str | None:
        """Where an option's value comes from, if it has one."""
        for name, given in self._sources.items():
            of_a_place = key in PLACE_KEYS or (key in PLACE_DETAIL_KEYS and name != FLAG)
            if key in given and (not of_a_place or self.place_source in (name, None)):
                return name
        return None

    def texts(self, key: str) -> list[str]:
        """An option as it was typed, once for each time that it was given."""
        source = self.source(key)
        return self._sources[source][key] if source else []

    def values(self, key: str) -> list[Any]:
        """A repeatable option's checked values."""
        return [PREFERENCES[key](f"--{key}", text) for text in self.texts(key)]

    def get(self, key: str, default: Any = None) -> Any:
        """An option's checked value. Lists, such as repeated adjustments, are read as one."""
        texts = self.texts(key)
        if key in ("adjust", "columns"):
            texts = [",".join(texts)] if texts else []
        return PREFERENCES[key](f"--{key}", texts[-1]) if texts else default

    @contextmanager
    def blaming(self, key: str) -> Iterator[None]:
        """Lead an error with the file or variable that gave the value: the user did not type it."""
        try:
            yield
        except InputError as error:
            origin = {CONFIG: config_path(), ENVIRONMENT: ENVIRONMENT_VARIABLES.get(key)}
            if (where := origin.get(self.source(key) or "")) and "path" not in error.values:
                raise in_file(where, error) from None
            raise

    def check_flags(self) -> None:
        """Refuse a bad value even where this run would have no use for it."""
        for key in self._sources[FLAG].keys() & PREFERENCES.keys():
            self.get(key)
