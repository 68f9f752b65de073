"""The entry point takes short cuts at both ends of a run, which nobody else may notice."""

import os
import subprocess
import sys

import pytest

DRIVER = """
import atexit, os
import salatcli.cli.main
from salatcli.__main__ import run

def main(args):
    atexit.register(print, "cleaned up", end="")
    print(os.environ.get("PYTHONTZPATH"))
    return int(args[0])

salatcli.cli.main.main = main
run()
"""


def driven(argument, **variables):
    unset = ("PYTHONTZPATH", "PYTHONUNBUFFERED")
    environment = {key: value for key, value in os.environ.items() if key not in unset} | variables
    line = [sys.executable, "-c", DRIVER, argument]
    return subprocess.run(line, capture_output=True, text=True, env=environment)


@pytest.mark.parametrize("code", [0, 3])
def test_exit_handlers_run_and_their_output_and_the_exit_code_arrive(code):
    done = driven(str(code))
    assert (done.returncode, done.stdout, done.stderr) == (code, "None\ncleaned up", "")


def test_a_crash_still_fails_with_its_traceback():
    done = driven("no number")
    assert done.returncode == 1
    assert "ValueError" in done.stderr


def test_the_programs_that_a_run_starts_get_the_users_own_zone_path(tmp_path):
    assert driven("0", PYTHONTZPATH=str(tmp_path)).stdout.splitlines()[0] == str(tmp_path)
