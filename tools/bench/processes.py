"""Timing whole processes."""

import os
import shlex
import subprocess
import sys
import time
from collections.abc import Iterable
from pathlib import Path
from statistics import median
from typing import NamedTuple

from tools import ROOT

SALAT = str(Path(sys.executable).with_name("salat"))
# This checkout's code, on a fixed day, without the settings of whoever runs the benchmark.
ENVIRONMENT = {
    **{key: value for key, value in os.environ.items() if not key.startswith(("SALAT_", "PYTHON"))},
    "PYTHONPATH": str(ROOT),
    "XDG_CONFIG_HOME": os.devnull,
    "SALAT_NOW": "2027-03-21T12:00:00+07:00",
    "LANGUAGE": "en",
}

# A child inherits its parent's peak memory, so a small launcher stands between it and us.
_LAUNCHER = """
import resource, subprocess, sys, time
started = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
print(time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


class Command(NamedTuple):
    """`config` is the path of a config file, and `exit_code` the one that the run must end in."""

    line: tuple[str, ...]
    config: str = ""
    exit_code: int = 0


def salat(arguments: str, config: str = "", exit_code: int = 0) -> Command:
    return Command((SALAT, *shlex.split(arguments)), config, exit_code)


def seconds_and_megabytes(arguments: str) -> tuple[float, float]:
    """One run of salat, with its peak memory."""
    command = [sys.executable, "-S", "-c", _LAUNCHER, *salat(arguments).line]
    seconds, peak = map(float, subprocess.check_output(command, env=ENVIRONMENT).split())
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3)


def median_seconds(commands: Iterable[Command], rounds: int) -> dict[Command, float]:
    """The commands take turns, so that a busy moment slows them all alike."""
    timings: dict[Command, list[float]] = {command: [] for command in commands}
    for _ in range(rounds):
        for command, seconds in timings.items():
            seconds.append(run_seconds(command))
    return {command: median(seconds) for command, seconds in timings.items()}


def run_seconds(command: Command) -> float:
    environment = ENVIRONMENT | {"SALAT_CONFIG": command.config}
    started = time.perf_counter()
    done = subprocess.run(
        command.line, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, env=environment
    )
    seconds = time.perf_counter() - started
    if done.returncode != command.exit_code:
        sys.exit(f"{shlex.join(command.line)} gave {done.returncode}: {done.stderr.decode()}")
    return seconds
