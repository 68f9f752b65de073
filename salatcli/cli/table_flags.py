"""The options by which `compare --against` and `calibrate` read a published table."""

import os
from collections.abc import Callable
from typing import Any

import click

from salatcli.catalog.options import read_choice
from salatcli.cli.invocation import Request
from salatcli.parsing.dates import parse_period
from salatcli.tables.date_column import DATE_ORDERS
from salatcli.tables.table import PublishedTable, read_table


def table_options(function: Callable[..., Any]) -> Callable[..., Any]:
    date_order = click.option(
        "--date-order", metavar="ORDER", help="dmy or mdy, for a table of dates like 03/04/2027."
    )
    table_place = click.option(
        "--table-place", metavar="NAME", help="Whose rows to read, in a table of several places."
    )
    return date_order(table_place(function))


def requested_table(request: Request, path: str, period: str) -> PublishedTable:
    place = request.place
    order, name = (request.choices.texts(key) for key in ("date-order", "table-place"))
    return read_table(
        os.path.expanduser(path),
        place,
        parse_period(period, request.today(place)) if period else None,
        read_choice("--date-order", order[0], DATE_ORDERS) if order else None,
        name[0] if name else None,
    )
