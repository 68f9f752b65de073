"""`salat methods`."""

import click

from salatcli.catalog.methods import load_method, method_names
from salatcli.cli.flags import OUTPUT, complete, salat_command
from salatcli.cli.invocation import Invocation
from salatcli.cli.output import emit
from salatcli.reports.working.methods import (
    method_data,
    method_record,
    method_report,
    methods_report,
)


@salat_command("methods", OUTPUT, example="salat methods kemenag")
@click.argument(
    "name", required=False, shell_complete=lambda ctx, param, prefix: complete("method", prefix)
)
def command(invocation: Invocation, name: str | None) -> None:
    """List the methods, or show one in words."""
    methods = [load_method(each) for each in ([name] if name else method_names())]
    emit(
        invocation,
        lambda lang: method_report(lang, methods[0]) if name else methods_report(lang, methods),
        [method_data(method) for method in methods],
        [method_record(method) for method in methods],
    )
