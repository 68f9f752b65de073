"""Have a release make a whole config folder, and record the times that it gives with it.

    python -m tools.release.config_folder PATH_TO_A_CHECKOUT_OF_THE_RELEASE

The folder goes to `tests/released/made-by-VERSION`, and every later release must give its times.
"""

import csv
import io
import json
import os
import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tools import ROOT

FILES = {
    "methods/board.toml": (
        'aliases = ["shia"]\nextends = "mwl"\nfajr.angle = 16\nmaghrib.margin_minutes = 4\n'
    ),
    "methods/london.toml": "fajr.angle = 15\nisha.minutes_after_maghrib = 75\n",
    "methods/jakim.toml": "fajr.angle = 19\nisha.angle = 18\n",
    "methods/ranting.toml": 'extends = "muhammadiyah"\nisha.margin_minutes = 4\n',
    "methods/hoseiniyeh.toml": 'extends = "tehran"\nfajr.angle = 18\n',
    "places/home.toml": 'aliases = ["cumilla"]\nlatitude = -6.25\nlongitude = 107\n',
    "places/masjid.toml": (
        "latitude = 31.52\nlongitude = 74.35\noverrides.karachi.maghrib.margin_minutes = 2\n"
    ),
    "places/verein.toml": "latitude = 52.5\nlongitude = 13.4\noverrides.mwl.fajr.angle = 15\n",
    "calendars/mabims.toml": "[declared]\n1448-10 = 2027-03-09\n",
}
CONFIG = {"city": "home", "adjust": "isha=+1", "title": "Masjid"}
# A preset is fitted at each of these, to the method's own times with a later dhuhr.
FITS = {
    "bandung": ("bandung", "kemenag"),
    "yogya": ("yogyakarta", "muhammadiyah"),
    "gebze": ("gebze", "diyanet"),
    "makkah": ("makkah", "umm-al-qura"),
}
RUNS = [
    "",
    "--city cumilla",
    "--city masjid",
    "--city verein",
    "--city paris --method shia",
    "--city london --method london",
    "--city wly01 --method jakim",
    "--city bandung --method ranting",
    "--city tehran --method hoseiniyeh --columns maghrib,midnight",
    *(f"--city {city} --method {name}" for name, (city, _) in FITS.items()),
]
DAYS = ("2027-03-01", "2027-06-21", "2027-12-01")


def main(checkout: str) -> None:
    version = Path(checkout, "salatcli", "__init__.py").read_text("utf-8")
    [number] = re.findall(r'__version__ = "(.*)"', version)
    folder = ROOT / "tests" / "released" / f"made-by-{number}"

    def salat(*words: str) -> str:
        environment = os.environ | {"PYTHONPATH": checkout, "SALAT_CONFIG": f"{folder}{os.sep}"}
        command = [sys.executable, "-m", "salatcli", *words]
        return subprocess.check_output(command, cwd=checkout, env=environment, text=True)

    for name, text in FILES.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    for name, (city, method) in FITS.items():
        with TemporaryDirectory() as scratch:
            table, chosen = str(Path(scratch, "table.csv")), ("--city", city, "--method", method)
            salat("range", "2027-01-01", "2027-04-30", *chosen, "--adjust", "dhuhr=+4", "-o", table)
            salat("calibrate", table, *chosen, "-o", str(folder / "methods" / f"{name}.toml"))
    for key, value in CONFIG.items():
        salat("config", "set", key, value)
    times = {
        line: times_of(salat(*line.split(), "--format", "csv"))
        for line in (f"today {day} {run}".strip() for run in RUNS for day in DAYS)
    }
    (folder / "times.json").write_text(json.dumps(times, indent=1) + "\n", "utf-8")


def times_of(csv_text: str) -> str:
    [row] = csv.DictReader(io.StringIO(csv_text))
    return " ".join(cell for cell in row.values() if ":" in cell)


if __name__ == "__main__":
    main(os.path.abspath(sys.argv[1]))
