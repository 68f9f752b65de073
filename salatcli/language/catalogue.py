"""Which languages there are, and each one's gettext catalogue.

An installed package holds only compiled `.mo` files. A checkout holds the `.po` sources, and each
is compiled when it is first used or has changed, as Python does with its own source.
"""

import os
from contextlib import suppress
from functools import cache
from gettext import GNUTranslations, NullTranslations
from io import BytesIO

ENGLISH = "en"
FOLDER = os.path.join(os.path.dirname(__file__), "catalogues")


def language_codes() -> list[str]:
    files = map(os.path.splitext, os.listdir(FOLDER))
    return sorted({ENGLISH, *(code for code, extension in files if extension in (".po", ".mo"))})


@cache
def load_catalogue(code: str) -> NullTranslations:
    """English is the language of the source, and needs no file."""
    if code == ENGLISH:
        return NullTranslations()
    source, compiled = (os.path.join(FOLDER, code + extension) for extension in (".po", ".mo"))
    if _modified_ns(source) in (None, _modified_ns(compiled)):
        with open(compiled, "rb") as file:
            return GNUTranslations(file)

    from salatcli.language.compiler import compile_po, save_mo

    content, _ = compile_po(source)
    with suppress(OSError):  # A read-only checkout compiles it on every run.
        save_mo(source, content)
    return GNUTranslations(BytesIO(content))


def _modified_ns(path: str) -> int | None:
    try:
        return os.stat(path).st_mtime_ns
    except FileNotFoundError:
        return None
