"""What goes to stderr: errors, warnings and progress."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from itertools import pairwise
from typing import TYPE_CHECKING, TypeVar

from salatcli.catalog.files import config_path, read_toml
from salatcli.errors import SalatError
from salatcli.language.locales import find_language, locale_language
from salatcli.language.translation import Language

if TYPE_CHECKING:
    from rich.progress import Progress

Item = TypeVar("Item")

PATIENCE_S = 1.0
_LONGEST_MESSAGE = 2000


def warn(message: str) -> None:
    from salatcli.formats.text import encodable, printable

    if len(message) > _LONGEST_MESSAGE:
        # A huge value is being quoted; the cause comes before it and the cure after.
        message = f"{message[:400]}…{message[-400:]}"
    lines = "\n".join(map(printable, message.split("\n")))
    try:
        print(encodable(f"salat: {lines}", sys.stderr.encoding or "ascii"), file=sys.stderr)
    except OSError:
        # A message that nobody can read must cost neither the output nor the exit code.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())


def error_language(args: Sequence[str]) -> Language:
    """The reader's language, even when the command line or the config is what failed."""
    wanted = [value for flag, value in pairwise(args) if flag == "--lang"]
    wanted += [arg.removeprefix("--lang=") for arg in args if arg.startswith("--lang=")]
    with suppress(SalatError):
        configured = read_toml(config_path()).items()
        wanted += [text for key, text in configured if key.lower() == "lang" and type(text) is str]
    return Language(next(filter(None, map(find_language, wanted)), locale_language(os.environ)))


@contextmanager
def progress(total: int, label: str, show: bool = True) -> Iterator[Callable[[int], None]]:
    """A function to count work with. After a second at a terminal, a bar appears on stderr."""
    started, done = time.monotonic(), 0
    bar: Progress | None = None

    def advance(amount: int) -> None:
        nonlocal bar, done
        done += amount
        if bar:
            bar.update(bar.task_ids[0], completed=done)
        elif show and time.monotonic() - started > PATIENCE_S and sys.stderr.isatty():
            bar = cleanup.enter_context(_bar())
            bar.add_task(label, total=total, completed=done)

    with ExitStack() as cleanup:
        yield advance


def with_progress(items: Sequence[Item], label: str) -> Iterator[Item]:
    with progress(len(items), label) as advance:
        for item in items:
            yield item
            advance(1)


def _bar() -> Progress:
    from rich.console import Console
    from rich.progress import Progress

    return Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)
