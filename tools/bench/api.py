"""The Python API beside adhanpy.

Each timing has a new process, so nothing is left over in it, and the import is not counted. On
first use, salat must also find the place and read its method and calendar. The other columns are a
second set of dates, thirty years later, for which the sun and the times are computed afresh.
"""

import subprocess
import sys
from collections import defaultdict
from importlib.util import find_spec
from statistics import median

from tools.bench.api_calls import TASKS
from tools.bench.processes import ENVIRONMENT
from tools.manual.sections import markdown_table

ROUNDS = 11


def beside_adhanpy() -> str:
    if not find_spec("adhanpy"):
        print("Skipping the Python API: pip install adhanpy.", file=sys.stderr)
        return ""
    headers = ["365 dates", "ms", "÷ adhanpy's", "First use"]
    return markdown_table(headers, map(_row, TASKS))


def _row(label: str) -> list[str]:
    runs = defaultdict(list)
    for _ in range(ROUNDS):
        for library in ("salat", "adhanpy"):
            line = [sys.executable, "-m", "tools.bench.api_calls", library, label]
            output = subprocess.check_output(line, env=ENVIRONMENT)
            runs[library].append(list(map(float, output.split())))
    (first_s, later_s), (its_first_s, its_later_s) = (
        map(median, zip(*seconds, strict=True)) for seconds in runs.values()
    )
    ratios = (f"{later_s / its_later_s:.2f}", f"{first_s / its_first_s:.2f}")
    return [label, f"{later_s * 1e3:.0f}", *ratios]
