"""What the tests share: the command, and the published tables."""

import csv
import io
import json
import os
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import NamedTuple

import pytest

from tools.reference import official

ROOT = Path(__file__).parent.parent
NOW = "2025-11-21T10:00:00+07:00"
COMMAND = [sys.executable, "-m", "salatcli"]


class Result(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        assert self.code == 0, self.err
        return json.loads(self.out)

    @property
    def rows(self):
        assert self.code == 0, self.err
        return list(csv.DictReader(io.StringIO(self.out)))


def salat(*args):
    """Run the command's entry point in this process."""
    from salatcli.cli.main import main

    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True) for _ in range(2))
    with redirect_stdout(out), redirect_stderr(err):
        code = main([str(arg) for arg in args])
    return Result(code, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())


def salat_process(*args, env=None, **options):
    """Run the command as a process of its own."""
    done = subprocess.run(
        [*COMMAND, *map(str, args)], capture_output=True, env=os.environ | (env or {}), **options
    )
    return Result(done.returncode, done.stdout.decode(), done.stderr.decode())


def official_rows(name):
    """The rows of a published table, read in place; skips the test where it is absent."""
    if not (official.FOLDER / name).exists():
        if os.environ.get("SALAT_REQUIRE_OFFICIAL"):
            pytest.fail(f"the published table {name} is required but absent")
        pytest.skip(f"the published table {name} is absent from {official.FOLDER}")
    return official.read_rows(name)


def minutes(text):
    """`HH:MM` or `HH:MM:SS` as minutes after midnight."""
    return sum(int(part) * 60.0 ** (1 - index) for index, part in enumerate(text.split(":")))


def day_row(day, *args):
    """One day's CSV row."""
    [row] = salat("today", day, "--format", "csv", *args).rows
    return row


def assert_refused(result, *words, code=2):
    """One message on stderr that holds these words, and nothing else."""
    assert (result.code, result.out) == (code, "")
    assert result.err.startswith("salat: ")
    assert result.err.count("\n") == 1, result.err
    for word in words:
        assert word in result.err
