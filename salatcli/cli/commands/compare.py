"""`salat compare`."""

from typing import Any

import click

from salatcli.catalog.methods import other_methods
from salatcli.catalog.overrides import override_labels
from salatcli.cli.compare_variants import requested_variants
from salatcli.cli.flags import METHOD, OUTPUT, POINT, TIMES, salat_command
from salatcli.cli.invocation import Request
from salatcli.cli.messages import warn, with_progress
from salatcli.cli.output import emit, output_format, report_width
from salatcli.cli.precedence import FLAG
from salatcli.cli.table_flags import requested_table, table_options
from salatcli.compare.against import measure
from salatcli.compare.diagnosis import diagnose
from salatcli.compare.sweep import parse_sweep
from salatcli.compare.variants import Comparison, check_size
from salatcli.errors import InputError
from salatcli.parsing.coordinates import parse_number
from salatcli.parsing.dates import parse_period
from salatcli.prayer.timetable import timetable
from salatcli.reports.comparison.against import against_data, against_records, against_report
from salatcli.reports.comparison.side_by_side import comparison_report
from salatcli.reports.comparison.side_by_side_data import comparison_data, comparison_records

OVER_TOLERANCE = 3

_FORMATS = ("table", "csv", "json", "html")
_USUAL_TIMES = ("fajr", "sunrise", "dhuhr", "asr", "maghrib", "isha")


@salat_command(
    "compare",
    POINT,
    METHOD,
    TIMES,
    OUTPUT,
    example="salat compare 2027 --city bekasi --method kemenag --method mwl",
)
@click.argument("words", nargs=-1, metavar="[PERIOD]")
@click.option("--sweep", metavar="OPTION=A..B", help="Step fajr-angle, isha-angle or elevation.")
@click.option("--against", metavar="FILE", help="A published table, as CSV or .xlsx.")
@click.option("--tolerance", metavar="MINUTES", help="Exit with 3 if the table is further off.")
@table_options
def command(words: tuple[str, ...], against: str | None, **flags: Any) -> int:
    """Methods, places or sun models side by side, or ours against a table.

    Repeat --method, --city or --sun; the first is the baseline. With none repeated, the methods in
    use in the place's country are compared. PERIOD is a date, a month, a year or FIRST..LAST.
    """
    request, period = Request(flags), " ".join(words)
    chosen_format = output_format(request, _FORMATS)
    if against is not None:
        return _against(request, against, period, chosen_format)
    for key in ("tolerance", "date-order", "table-place"):
        if request.choices.texts(key):
            raise InputError("--{option} is for a table. Add --against FILE.", option=key)
    _side_by_side(request, period or "today", chosen_format)
    return 0


def _side_by_side(request: Request, period: str, chosen_format: str) -> None:
    choices, lang = request.choices, request.lang
    span = parse_period(period, request.today(request.places[0]))
    sweep = parse_sweep(choices.texts("sweep")[0]) if choices.texts("sweep") else None
    variants = requested_variants(request, sweep)
    check_size(len(variants), span, lists_days=chosen_format in ("csv", "json"))
    names = choices.get("columns", _USUAL_TIMES)
    if sweep and choices.source("columns") != FLAG:
        names = sweep.names
    tables = [
        timetable(place, method, span, choices.get("seconds", False), names)
        for _, place, method in with_progress(variants, lang.say("Comparing"))
    ]
    comparison, swept = Comparison(variants, tables, names), sweep.option if sweep else ""
    varied = (swept, "sun" if len(set(choices.values("sun"))) > 1 else "")
    labels = override_labels({k: v for k, v in request.overrides.items() if k not in varied})
    emit(
        request,
        lambda: comparison_report(lang, comparison, labels, report_width(request), swept),
        comparison_data(comparison) if chosen_format == "json" else None,
        list(comparison_records(comparison)) if chosen_format == "csv" else (),
    )


def _against(request: Request, path: str, period: str, chosen_format: str) -> int:
    choices = request.choices
    repeats = (len(set(choices.texts(key))) > 1 for key in ("city", "method", "sun"))
    if any(repeats) or choices.texts("sweep"):
        raise InputError("--against takes one place, one method and one sun, and no --sweep.")
    tolerance_minutes = _tolerance_minutes(request)
    method, table = request.method_for(request.place), requested_table(request, path, period)
    if choices.source("columns") == FLAG:
        table = table.only(choices.get("columns"))
    measured = measure(request.place, method, table)
    findings = diagnose(measured, other_methods(method))
    emit(
        request,
        lambda: against_report(request.lang, path, measured, findings, request.override_labels),
        against_data(measured, findings) if chosen_format == "json" else None,
        list(against_records(measured)) if chosen_format == "csv" else (),
    )
    if tolerance_minutes is None or measured.score.worst_minutes <= tolerance_minutes:
        return 0
    warn(
        request.lang.say(
            "The table is up to {minutes} min off, and the tolerance is {tolerance}.",
            minutes=measured.score.worst_minutes,
            tolerance=f"{tolerance_minutes:g}",
        )
    )
    return OVER_TOLERANCE


def _tolerance_minutes(request: Request) -> float | None:
    texts = request.choices.texts("tolerance")
    minutes = parse_number(texts[0], "--tolerance") if texts else None
    if minutes is not None and minutes < 0:
        raise InputError("--tolerance cannot be negative. Give 0 or more minutes.")
    return minutes
