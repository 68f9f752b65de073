"""The options by which `compare --against` and `calibrate` read a published table."""

import os

from salatcli.catalog.options import Options
from salatcli.cli.flags import Group
from salatcli.cli.invocation import Invocation
from salatcli.parsing.dates import parse_period
from salatcli.tables.table import PublishedTable, read_table

TABLE: Group = (Options.date_order, Options.table_place)


def requested_table(invocation: Invocation, path: str, period: str) -> PublishedTable:
    place = invocation.place
    return read_table(
        os.path.expanduser(path),
        place,
        parse_period(period, invocation.today(place)) if period else None,
        invocation.options.date_order,
        invocation.options.table_place,
    )
