"""The entry point of `salat`, and of `python -m salatcli`."""

import gc
import os
import sys
from typing import NoReturn

# Imports make many objects and no garbage; at Python's 700, collecting slows a short run.
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def run() -> NoReturn:
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    from salatcli.cli.main import main

    for stream in ("stdout", "stderr"):
        if getattr(sys, stream) is None:
            setattr(sys, stream, open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
    code = main(sys.argv[1:])
    # Nor is there any point in collecting what the process is about to give back.
    gc.freeze()
    sys.exit(code)


if __name__ == "__main__":
    run()
